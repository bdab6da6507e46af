member:
  id: {is: text, required: true, about: The member's name in results.}
  type: {is: [beam, column, joint], required: true, about: The kind of member.}
  storey: {is: name of storey, about: The storey that it belongs to.}
  exposure: {is: [interior, exterior, aggressive], about: The environment of the FRP.}
  concrete: {is: name of concrete, about: The member's concrete.}
  section: {is: section, about: The cross-section.}
  clear_height: {is: mm, only: {type: column}, about: Height between the faces of the beams or slabs.}
  clear_span: {is: mm, only: {type: beam}, about: Span between the faces of the supports.}
  plastic_hinge: {is: flag, about: Whether the section lies where a seismic moment frame is expected to hinge.}
  bars: {is: list of bar, none: true, each: bar, only: {type: [beam, column]}, about: Layers of longitudinal steel.}
  tendons: {is: list of tendon, none: true, each: tendon, only: {type: beam}, about: Layers of prestressing steel.}
  stirrups: {is: stirrups, none: true, only: {type: [beam, column]}, about: Transverse steel.}
  transverse: {is: [ties, spiral], only: {type: column}, about: The form of the transverse steel.}
  frp: {is: strengthening, none: true, about: The FRP on the member.}
  demands: {is: list of demand, each: demand, about: "Factored actions, one item for each load case."}
  loads: {is: loads, about: Unfactored actions. Without demands the code combines them.}
  inputs: {is: per code, about: Inputs that only one code knows.}
  claims: {is: per code, about: "The submitter's own results, to compare with the recomputed ones."}

section:
  shape: {is: [rectangle, tee, circle], required: true, about: The shape.}
  b: {is: mm, required: true, only: {shape: [rectangle, tee]}, about: "Width, or web width."}
  h: {is: mm, required: true, only: {shape: [rectangle, tee]}, about: Overall depth in the plane of bending.}
  bf: {is: mm, required: true, only: {shape: tee}, about: Effective width of the flange at the top.}
  hf: {is: mm, required: true, only: {shape: tee}, about: Thickness of the flange.}
  D: {is: mm, required: true, only: {shape: circle}, about: Diameter.}
  corner_radius: {is: mm, sign: non-negative, only: {shape: [rectangle, tee]}, about: Radius of the corners under the FRP.}

bar:
  steel: {is: name of steel, about: The bars' steel.}
  area: {is: mm2, about: Area of all the bars in the layer.}
  depth: {is: mm, about: From the top face to the layer's centre.}
  diameter: {is: mm, about: Diameter of one bar.}
  count: {is: integer, about: Number of bars in the layer.}

tendon:
  strand: {is: name of strand, about: The strand.}
  area: {is: mm2, about: Area of all the strands in the layer.}
  depth: {is: mm, about: From the top face to the layer's centre.}
  fpe: {is: MPa, about: Effective prestress after losses.}

stirrups:
  steel: {is: name of steel, about: The stirrups' steel.}
  area: {is: mm2, about: Area of every leg of one set together.}
  spacing: {is: mm, about: Spacing along the member.}
  diameter: {is: mm, about: Diameter of one leg.}
  area_across: {is: mm2, about: "Area of the legs of one set that run along the width b, for a column's Vy."}

strengthening:
  flexure: {is: list of flexural_frp, none: true, about: Laminates or NSM bars along the member. Items on one face lie side by side.}
  shear: {is: shear_frp, none: true, about: Strips or wraps across the member.}
  jacket: {is: jacket, none: true, about: "A continuous closed wrap, which serves both shear and confinement."}

flexural_frp:
  system: {is: name of frp, required: true, about: The FRP system.}
  face: {is: [bottom, top], required: true, about: The face whose tension it resists.}
  plies: {is: integer, about: Plies of a laminate.}
  width: {is: mm, about: Width of a laminate.}
  count: {is: integer, about: Number of NSM bars.}
  depth: {is: mm, about: From the top face to the FRP's centre. A laminate without it lies on its face.}

shear_frp:
  system: {is: name of frp, required: true, about: The FRP system.}
  scheme: {is: [full-wrap, u-wrap, two-sides], about: How it goes round the section.}
  plies: {is: integer, about: Number of plies.}
  width: {is: mm, about: Width of a strip. Without width and spacing the sheet is continuous.}
  spacing: {is: mm, about: From centre to centre of the strips along the member.}
  depth: {is: mm, about: "Effective depth of the FRP, from its upper edge to the tension steel."}
  angle: {is: deg, most: 90 deg, about: Angle of the fibres to the member's axis.}
  lap: {is: mm, about: Length of the lap along the fibres.}

jacket:
  system: {is: name of frp, required: true, about: The FRP system.}
  plies: {is: integer, about: Number of plies.}
  lap: {is: mm, about: Length of the lap along the fibres.}

demand:
  case: {is: text, about: The name of the load case.}
  M: {is: kN-m, sign: any, about: "Moment, positive with tension at the bottom."}
  V: {is: kN, sign: any, about: Shear.}
  P: {is: kN, sign: any, about: "Axial force, positive in compression."}
  My: {is: kN-m, sign: any, about: Moment about the other axis.}
  Vy: {is: kN, sign: any, about: "Shear along the width b, which goes with My. Without this key there is none."}
  T: {is: kN-m, sign: any, about: Torsion. Without this key there is none.}

loads:
  dead: {is: action, about: Dead load after strengthening.}
  live: {is: action, about: Live load after strengthening.}
  installation: {is: action, about: What acts while the FRP is bonded.}

action:
  M: {is: kN-m, sign: any, about: "Moment, positive with tension at the bottom."}
  V: {is: kN, sign: any, about: Shear.}
  P: {is: kN, sign: any, about: "Axial force, positive in compression."}
