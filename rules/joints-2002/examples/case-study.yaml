# Case study 1A (Tables 1 and 2), and the same joint with strips. The depths of the members are made up.
format: 1
codes: [joints-2002]
materials:
  C25: {type: concrete, fc: 25 MPa}
  S310: {type: steel, fy: 310 MPa}
  S400: {type: steel, fy: 400 MPa}
  Carbon: {type: frp, fiber: carbon, form: wet-layup, tf: 1 mm, eps_fu: 0.025, Ef: 180 GPa, E2: 10 GPa, G12: 5 GPa, nu12: 0.25}
members:
  - id: 1A
    type: joint
    concrete: C25
    panel: &sizes {beam: {b: 250 mm, h: 500 mm}, column: {b: 250 mm, h: 400 mm}}
    panel_steel: &steel {horizontal: {steel: S310, ratio: 0.006, volume_ratio: 0}, vertical: {steel: S400, ratio: 0.015}}
    axial_stress: {column: 2.5 MPa}
    frp:
      panel: {system: Carbon, ratio: 0.004, faces: 2, anchored: true, layup: [{plies: 1, angle: 0 deg}, {plies: 1, angle: 90 deg}]}
  - id: strips
    type: joint
    concrete: C25
    panel_steel: *steel
    axial_stress: {column: 2.5 MPa}
    frp:
      panel:
        system: Carbon
        anchored: true
        bond_length: {beam: 150 mm, column: 500 mm}
        strips: {horizontal: {plies: 1, ratio: 0.002}, vertical: {plies: 1, ratio: 0.002}}
    inputs:
      joints-2002: {eps_0t: 0, crushing: strain}
  - id: real strips
    type: joint
    panel: *sizes
    frp:
      panel: {system: Carbon, faces: 2, strips: {horizontal: {plies: 1, width: 50 mm, count: 3}, vertical: {plies: 2, width: 50 mm, count: 2}}}
