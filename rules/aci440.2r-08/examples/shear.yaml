# A made-up beam with U-shaped strips, and a round column in a jacket.
format: 1
codes: [aci440.2r-08]
materials:
  C: {type: concrete, fc: 25 MPa}
  S: {type: steel, fy: 420 MPa}
  S500: {type: steel, fy: 500 MPa}
  F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.165 mm, ffu: 3900 MPa, eps_fu: 0.017, Ef: 230 GPa}
members:
  - id: beam
    type: beam
    exposure: interior
    concrete: C
    plastic_hinge: false
    clear_span: 6 m
    continuous: false
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    bars: [{steel: S, area: 400 mm2, depth: 70 mm}, {steel: S, area: 1500 mm2, depth: 540 mm}]
    stirrups: {steel: S500, area: 142 mm2, spacing: 200 mm}
    frp: {shear: {system: F, scheme: u-wrap, plies: 1, width: 100 mm, spacing: 200 mm, depth: 500 mm}}
    demands: [{case: factored, M: 200 kN-m, V: 240 kN}]
    loads: {dead: {V: 80 kN}, live: {V: 90 kN}}
  - id: round
    type: column
    exposure: interior
    concrete: C
    section: {shape: circle, D: 500 mm}
    stirrups: {steel: S, area: 142 mm2, spacing: 200 mm}
    frp: {jacket: {system: F, plies: 2}}
    demands: [{case: factored, P: 1000 kN, V: 300 kN}]
    loads: {dead: {V: 20 kN}, live: {V: 10 kN}}
