# A made-up hanger with a carbon sheet along two faces.
format: 1
codes: [aci440.2r-08]
materials:
  C: {type: concrete, fc: 25 MPa}
  S: {type: steel, fy: 420 MPa}
  F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.33 mm, ffu: 3900 MPa, eps_fu: 0.017, Ef: 230 GPa}
members:
  - id: hanger
    type: column
    exposure: interior
    concrete: C
    transverse: ties
    section: {shape: rectangle, b: 300 mm, h: 300 mm}
    bars: [{steel: S, area: 400 mm2, depth: 50 mm}, {steel: S, area: 400 mm2, depth: 250 mm}]
    frp: {flexure: [{system: F, face: top, plies: 1, width: 300 mm}, {system: F, face: bottom, plies: 1, width: 300 mm}]}
    demands: [{case: factored, P: -380 kN, M: 0 kN-m}]
    loads: {dead: {P: -150 kN}, live: {P: -125 kN}}
    inputs: {aci440.2r-08: {tension_bond_length: 300 mm}}
