# A made-up circular column. It says nothing of how its bars end.
format: 1
codes: [jackets-2008]
materials:
  C21: {type: concrete, fc: 21 MPa}
  G420: {type: steel, fy: 420 MPa, surface: deformed}
  G280: {type: steel, fy: 280 MPa}
  Carbon: {type: frp, fiber: carbon, form: wet-layup, tf: 0.165 mm, eps_fu: 0.015, Ef: 230 GPa}
members:
  - id: C1
    type: column
    concrete: C21
    section: {shape: circle, D: 450 mm}
    clear_height: 2500 mm
    bars:
      - {steel: G420, area: 942 mm2, diameter: 20 mm, depth: 50 mm}
      - {steel: G420, area: 628 mm2, diameter: 20 mm, depth: 225 mm}
      - {steel: G420, area: 942 mm2, diameter: 20 mm, depth: 400 mm}
    stirrups: {steel: G280, area: 101 mm2, spacing: 250 mm}
    frp: {jacket: {system: Carbon, plies: 4}}
    demands: [{P: 300 kN}]
    inputs:
      jackets-2008: {mu_required: 2.5}
