# A made-up bridge pier with a three-ply wrap.
format: 1
codes: [jsce-2001]
materials:
  C: {type: concrete, fc: 24 MPa}
  SD345: {type: steel, fy: 345 MPa}
  F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.167 mm, ffu: 3400 MPa, Ef: 230 GPa}
inputs:
  jsce-2001: {gamma_c: 1.3, gamma_s: 1.0, gamma_i: 1.0}
members:
  - &pier
    id: pier
    type: column
    concrete: C
    section: {shape: rectangle, b: 800 mm, h: 800 mm, corner_radius: 30 mm}
    clear_height: 5 m
    bars: [{steel: SD345, area: 5139 mm2, depth: 80 mm}, {steel: SD345, area: 5139 mm2, depth: 720 mm}]
    stirrups: {steel: SD345, area: 253.4 mm2, spacing: 200 mm}
    frp:
      jacket: {system: F, plies: 3, lap: 250 mm}
    demands: [{case: seismic, M: 1600 kN-m, V: 640 kN, P: 1200 kN}]
  - <<: *pier
    id: round
    section: {shape: circle, D: 800 mm}
