# a = 1000 × 400 / (0.8 × 25 × 250) = 80 mm; M_R = 1000 × 400 × (440 − 40) / 1.25 = 128 kN-m.
format: 1
project: {name: Demo}
codes: [demo]
materials:
  C: {type: concrete, fc: 25 MPa}
  S: {type: steel, fy: 400 MPa}
  F: {type: frp, form: precured}
building:
  storeys:
    - {id: L1, height: 3.2 m, X: {shear: 100 kN}}
members:
  - id: B1
    type: beam
    storey: L1
    exposure: interior
    concrete: C
    section: {shape: rectangle, b: 250 mm, h: 500 mm}
    bars: [{steel: S, area: 1000 mm2, depth: 440 mm}]
    frp: {flexure: [{system: F, face: bottom}]}
    demands: [{case: gravity, M: 64 kN-m}, {case: quake, M: -96 kN-m, V: 40 kN}]
    claims: {demo: {M_R: 129 kN-m}}
