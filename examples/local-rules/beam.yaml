# A made-up beam under a made-up by-law: frpc check examples/local-rules/beam.yaml --rules examples/local-rules
format: 1
project: {name: Office floor beam}
codes: [example-city]
scope: [flexure]
materials:
  C30: {type: concrete, fc: 30 MPa}
  G420: {type: steel, fy: 420 MPa}
  Plate: {type: frp, fiber: carbon, form: precured, tf: 1.2 mm, ffu: 2800 MPa, eps_fu: 0.017, Ef: 165 GPa}
members:
  - id: B1
    type: beam
    exposure: interior
    concrete: C30
    plastic_hinge: false
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    bars:
      - {steel: G420, area: 402 mm2, depth: 50 mm}
      - {steel: G420, area: 1473 mm2, depth: 540 mm}
    frp:
      flexure:
        - {system: Plate, face: bottom, plies: 1, width: 200 mm}
    demands:
      - {case: 1.2D+1.6L+E, M: 310 kN-m}
    loads:
      dead: {M: 70 kN-m}
      live: {M: 80 kN-m}
      installation: {M: 70 kN-m}
