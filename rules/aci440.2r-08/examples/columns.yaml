# Made-up jacketed columns: a rectangle with symmetric bars, one with more steel at the bottom, and a circle.
format: 1
codes: [aci440.2r-08]
materials:
  C: {type: concrete, fc: 25 MPa}
  S: {type: steel, fy: 420 MPa}
  F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.33 mm, ffu: 3900 MPa, eps_fu: 0.017, Ef: 230 GPa}
members:
  - &even
    id: even
    type: column
    exposure: interior
    concrete: C
    transverse: ties
    plastic_hinge: false
    clear_height: 2.4 m
    section: {shape: rectangle, b: 400 mm, h: 500 mm, corner_radius: 30 mm}
    bars: [{steel: S, area: 1500 mm2, depth: 60 mm}, {steel: S, area: 1000 mm2, depth: 250 mm}, {steel: S, area: 1500 mm2, depth: 440 mm}]
    stirrups: {steel: S, area: 142 mm2, spacing: 150 mm}
    frp: {jacket: {system: F, plies: 4}}
    demands: [{case: factored, P: 2000 kN, M: 250 kN-m, V: 100 kN}]
    loads: {dead: {P: 900 kN, M: 60 kN-m}, live: {P: 500 kN, M: 60 kN-m}}
  - <<: *even
    id: uneven
    bars: [{steel: S, area: 600 mm2, depth: 60 mm}, {steel: S, area: 3000 mm2, depth: 440 mm}]
  - <<: *even
    id: round
    transverse: spiral
    section: {shape: circle, D: 500 mm}
    bars:
      - {steel: S, area: 500 mm2, depth: 60 mm}
      - {steel: S, area: 1000 mm2, depth: 115.6 mm}
      - {steel: S, area: 1000 mm2, depth: 250 mm}
      - {steel: S, area: 1000 mm2, depth: 384.4 mm}
      - {steel: S, area: 500 mm2, depth: 440 mm}
