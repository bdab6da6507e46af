concrete:
  pull_off: {is: list of MPa, most: 10 MPa, about: Tensile strengths of the bare surface from pull-off tests.}

member:
  continuous: {is: flag, only: {type: beam}, about: "Whether the beam is continuous or framed at its supports, and not simply supported or a cantilever."}
  concavity: {is: concavity, none: true, only: {type: beam}, about: A concave stretch of the face that carries the flexural FRP.}

concavity:
  length: {is: mm, about: Length of the curved stretch.}
  rise: {is: mm, about: Its greatest departure from a straight line.}
  anchored: {is: flag, about: Whether FRP anchors or U-wraps hold the FRP along it.}

tendon:
  bonded: {is: flag, about: Whether the strands are bonded along their length.}
  radius: {is: m, about: Smallest radius of curvature of a draped or harped tendon; a large one for a straight tendon.}

flexural_frp:
  bonded_length: {is: mm, about: From this section to the nearer end of the shortest ply or bar.}
  cutoff: {is: cutoff, about: "Where it ends, for the less favourable end."}
  anchor: {is: end_anchor, none: true, about: The U-wrap that clamps each end of a laminate.}
  lap: {is: mm, none: true, about: "Length of the lap, if the laminate is spliced."}
  groove: {is: groove, about: The grooves of NSM bars.}

cutoff:
  past_cracking: {is: mm, sign: any, about: How far the shortest ply or bar runs past the point where the moment falls to the cracking moment.}
  past_inflection: {is: mm, sign: any, about: How far the shortest ply or bar runs past the point of zero factored moment.}
  stagger: {is: mm, sign: non-negative, about: How far each ply runs past the one that covers it.}
  V: {is: kN, sign: any, about: Factored shear where the laminate ends.}

end_anchor:
  system: {is: name of frp, required: true, about: The FRP system.}
  plies: {is: integer, about: Number of plies.}
  width: {is: mm, about: Width of the wrap along the member.}
  depth: {is: mm, about: "Effective depth of its legs, from their free edge to the tension steel."}

groove:
  width: {is: mm, about: Width of a groove.}
  depth: {is: mm, about: Depth of a groove.}
  clear_spacing: {is: mm, about: Concrete between neighbouring grooves.}
  edge_distance: {is: mm, about: Concrete between the outer groove and the member's edge.}
