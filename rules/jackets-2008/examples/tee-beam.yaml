# A made-up tee beam with an open jacket.
format: 1
codes: [jackets-2008]
materials:
  C21: {type: concrete, fc: 21 MPa}
  G420: {type: steel, fy: 420 MPa, surface: deformed}
  G280: {type: steel, fy: 280 MPa}
  Carbon: {type: frp, fiber: carbon, form: wet-layup, tf: 0.165 mm, eps_fu: 0.015, Ef: 230 GPa}
members:
  - id: B1
    type: beam
    concrete: C21
    section: {shape: tee, b: 300 mm, h: 500 mm, bf: 900 mm, hf: 120 mm}
    clear_span: 5 m
    bars:
      - {steel: G420, area: 603 mm2, diameter: 16 mm, depth: 50 mm}
      - {steel: G420, area: 942 mm2, diameter: 20 mm, depth: 450 mm}
    stirrups: {steel: G280, area: 101 mm2, spacing: 300 mm}
    lap_splice: none
    anchorage: none
    frp: {shear: {system: Carbon, scheme: u-wrap, plies: 2, depth: 330 mm}}
    loads: {dead: {V: 30 kN}, live: {V: 15 kN}}
    inputs:
      jackets-2008: {mu_required: 1.1}
