# A made-up column with a jacket.
format: 1
codes: [aci440.2r-08]
materials:
  C: {type: concrete, fc: 25 MPa}
  S: {type: steel, fy: 420 MPa}
  F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.5 mm, ffu: 1050 MPa, eps_fu: 0.015, Ef: 70 GPa, least_lap: 150 mm}
members:
  - id: C1
    type: column
    exposure: interior
    concrete: C
    section: {shape: rectangle, b: 400 mm, h: 400 mm, corner_radius: 25 mm}
    transverse: ties
    bars: [{steel: S, area: 1000 mm2, depth: 50 mm}, {steel: S, area: 1000 mm2, depth: 350 mm}]
    frp: {jacket: {system: F, plies: 3, lap: 200 mm}}
    loads: {dead: {P: 800 kN}, live: {P: 400 kN}}
