flexural_frp:
  length: {is: mm, about: "Length along the member, for quantities. Without it the FRP runs the whole clear span or height."}

shear_frp:
  length: {is: mm, about: "Length of the member that it covers, for quantities. Without it the whole clear span or height."}

jacket:
  length: {is: mm, about: "Length of the member that it covers, for quantities. Without it the whole clear span or height."}
