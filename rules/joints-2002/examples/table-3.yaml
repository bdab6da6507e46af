# The specimens of Table 3. The matrix's constants are those of the case studies. FRP strengths are assumed and do not govern.
format: 1
codes: [joints-2002]
inputs:
  joints-2002: {eps_0t: 0, crushing: strain}
materials:
  S: {type: steel, fy: 265 MPa}
  Carbon: {type: frp, fiber: carbon, form: wet-layup, ffu: 3450 MPa, Ef: 230 GPa, E2: 10 GPa, G12: 5 GPa, nu12: 0.25}
  Glass: {type: frp, fiber: glass, form: wet-layup, ffu: 2170 MPa, Ef: 70 GPa, E2: 10 GPa, G12: 5 GPa, nu12: 0.25}
  Composite: {type: frp, fiber: carbon, form: wet-layup, eps_fu: 0.05, Ef: 64.7 GPa, E2: 10 GPa, G12: 5 GPa, nu12: 0.25}
  C22.8: {type: concrete, fc: 22.8 MPa}
  C27.2: {type: concrete, fc: 27.2 MPa}
  C27.0: {type: concrete, fc: 27.0 MPa}
  C29.5: {type: concrete, fc: 29.5 MPa}
  C29.2: {type: concrete, fc: 29.2 MPa}
  C19.5: {type: concrete, fc: 19.5 MPa}
  C19.0: {type: concrete, fc: 19.0 MPa}
  C26.0: {type: concrete, fc: 26.0 MPa}
  C22.0: {type: concrete, fc: 22.0 MPa}
  C20.0: {type: concrete, fc: 20.0 MPa}
  C34.0: {type: concrete, fc: 34.0 MPa}
members:
  - {id: F11, type: joint, concrete: C22.8, axial_stress: {column: 1.15 MPa}, panel_steel: none,
     frp: {panel: {system: Carbon, ratio: 0.0026, anchored: true, layup: [{plies: 2, angle: 0 deg}, {plies: 2, angle: 90 deg}]}}}
  - {id: F22, type: joint, concrete: C27.2, axial_stress: {column: 1.15 MPa}, panel_steel: none,
     frp: {panel: {system: Carbon, ratio: 0.0052, anchored: true, layup: [{plies: 4, angle: 0 deg}, {plies: 4, angle: 90 deg}]}}}
  - {id: F21, type: joint, concrete: C27.0, axial_stress: {column: 1.15 MPa}, panel_steel: none,
     frp: {panel: {system: Carbon, ratio: 0.0039, anchored: true, layup: [{plies: 4, angle: 0 deg}, {plies: 2, angle: 90 deg}]}}}
  - {id: F12, type: joint, concrete: C29.5, axial_stress: {column: 1.15 MPa}, panel_steel: none,
     frp: {panel: {system: Carbon, ratio: 0.0039, anchored: true, layup: [{plies: 2, angle: 0 deg}, {plies: 4, angle: 90 deg}]}}}
  - {id: F22W, type: joint, concrete: C29.2, axial_stress: {column: 1.15 MPa}, panel_steel: none,
     frp: {panel: {system: Carbon, ratio: 0.0052, anchored: true, layup: [{plies: 4, angle: 0 deg}, {plies: 4, angle: 90 deg}]}}}
  - {id: GL, type: joint, concrete: C19.5, axial_stress: {column: 1.15 MPa}, panel_steel: none,
     frp: {panel: {system: Glass, ratio: 0.0084, anchored: true, layup: [{plies: 5, angle: 0 deg}, {plies: 5, angle: 90 deg}]}}}
  - {id: SF22, type: joint, concrete: C19.0, axial_stress: {column: 1.15 MPa}, panel_steel: {horizontal: {steel: S, ratio: 0.0017, volume_ratio: 0.0034}, vertical: none},
     frp: {panel: {system: Carbon, ratio: 0.0052, anchored: true, layup: [{plies: 4, angle: 0 deg}, {plies: 4, angle: 90 deg}]}}}
  - {id: T-F33, type: joint, concrete: C26.0, axial_stress: {column: 1.15 MPa}, panel_steel: none,
     frp: {panel: {system: Carbon, ratio: 0.0038, anchored: true, layup: [{plies: 3, angle: 0 deg}, {plies: 3, angle: 90 deg}]}}}
  - {id: T-F22S2, type: joint, concrete: C22.0, axial_stress: {column: 1.15 MPa}, panel_steel: none,
     frp: {panel: {system: Carbon, ratio: 0.0026, anchored: true, layup: [{plies: 2, angle: 0 deg}, {plies: 2, angle: 90 deg}]}}}
  - {id: GPR 20, type: joint, concrete: C20.0, axial_stress: {column: 0 MPa}, panel_steel: none,
     frp: {panel: {system: Composite, ratio: 0.015, anchored: true, layup: [{plies: 2, angle: 45 deg}, {plies: 2, angle: -45 deg}]}}}
  - {id: GPR 34, type: joint, concrete: C34.0, axial_stress: {column: 0 MPa}, panel_steel: none,
     frp: {panel: {system: Composite, ratio: 0.015, anchored: true, layup: [{plies: 2, angle: 45 deg}, {plies: 2, angle: -45 deg}]}}}
