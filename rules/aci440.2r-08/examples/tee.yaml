# A made-up tee whose stress block is deeper than its flange, with compression steel. One section sags and one hogs.
format: 1
codes: [aci440.2r-08]
materials:
  C: {type: concrete, fc: 25 MPa}
  S: {type: steel, fy: 420 MPa}
  F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.5 mm, ffu: 1050 MPa, eps_fu: 0.015, Ef: 70 GPa}
members:
  - &sagging
    id: sagging
    type: beam
    exposure: interior
    concrete: C
    section: {shape: tee, b: 250 mm, h: 550 mm, bf: 500 mm, hf: 60 mm}
    bars: [{steel: S, area: 600 mm2, depth: 50 mm}, {steel: S, area: 2400 mm2, depth: 490 mm}]
    frp: {flexure: [{system: F, face: bottom, plies: 2, width: 250 mm}]}
    loads: {installation: {M: 60 kN-m}, dead: {M: 120 kN-m}, live: {M: 80 kN-m}}
  - <<: *sagging
    id: hogging
    frp: {flexure: [{system: F, face: top, plies: 2, width: 400 mm}]}
    loads: {installation: {M: -20 kN-m}, dead: {M: -50 kN-m}, live: {M: -30 kN-m}}
