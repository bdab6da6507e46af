concrete:
  lightweight: {is: flag, about: Whether the aggregate is lightweight. Without this key it is of normal weight.}

member:
  bars_across:
    is: list of bar
    only: {type: column}
    about: "The same bars again, as layers whose depth runs from the left face. For My, which is positive with tension at the right."

action:
  My: {is: kN-m, sign: any, about: A column's moment about the other axis. Without this key there is none.}
