# The frame of section 6 with the jackets of Table 2. The strengths and yield displacements are those of Table 1.
# Not printed, and chosen because they match: corner radius, cover, bar diameters and eps_cu. The overlap is made up.
# The paper gives too little to rebuild its lap splice, so the bars are taken as continuous.
format: 1
codes: [jackets-2008]
inputs:
  jackets-2008: {mu_required: 2.5, eps_cu: 0.004, stirrup_ends: closed}
materials:
  C25: {type: concrete, fc: 25 MPa}
  S400: {type: steel, fy: 400 MPa, surface: deformed}
  S220: {type: steel, fy: 220 MPa}
  Carbon: {type: frp, fiber: carbon, form: wet-layup, tf: 0.13 mm, ffu: 3500 MPa, eps_fu: 0.015, Ef: 230 GPa}
building:
  system: {X: rc-frame}
  storeys:
    - {id: Pilotis, height: 5 m, weight: 964.97 kN, X: {stiffness: 9300 kN/m}}
    - {id: "2", height: 3.6 m, weight: 887.78 kN, X: {stiffness: 827700 kN/m}}
    - {id: "3", height: 3.6 m, weight: 887.78 kN, X: {stiffness: 827700 kN/m}}
    - {id: "4", height: 3.6 m, weight: 810.58 kN, X: {stiffness: 827700 kN/m}}
  inputs:
    jackets-2008: {Sa: 0.088 g}
members:
  - id: C1
    type: column
    storey: Pilotis
    concrete: C25
    section: {shape: rectangle, b: 700 mm, h: 400 mm, corner_radius: 30 mm}
    clear_height: 5 m
    bars: [{steel: S400, area: 1260 mm2, diameter: 20 mm, depth: 30 mm}, {steel: S400, area: 1260 mm2, diameter: 20 mm, depth: 370 mm}]
    stirrups: {steel: S220, area: 56.5 mm2, spacing: 300 mm}
    lap_splice: none
    anchorage: none
    frp: {jacket: {system: Carbon, plies: 8, lap: 200 mm}}
    demands: [{case: gravity, P: 630 kN}]
    inputs:
      jackets-2008: {V_flex: 103.4 kN, Delta_y: 35.97 mm, V_n: 77.6 kN}
  - id: C2
    type: column
    storey: Pilotis
    concrete: C25
    section: {shape: rectangle, b: 350 mm, h: 350 mm, corner_radius: 30 mm}
    clear_height: 5 m
    bars: [{steel: S400, area: 459.4 mm2, diameter: 14 mm, depth: 30 mm}, {steel: S400, area: 459.4 mm2, diameter: 14 mm, depth: 320 mm}]
    stirrups: {steel: S220, area: 56.5 mm2, spacing: 300 mm}
    lap_splice: none
    anchorage: none
    frp: {jacket: {system: Carbon, plies: 4, lap: 200 mm}}
    demands: [{case: gravity, P: 1286 kN}]
    inputs:
      jackets-2008: {V_flex: 74.73 kN, Delta_y: 63.87 mm, V_n: 80.3 kN, V_required: 43.9 kN}
  - id: C3
    type: column
    storey: Pilotis
    concrete: C25
    section: {shape: rectangle, b: 600 mm, h: 400 mm, corner_radius: 30 mm}
    clear_height: 5 m
    bars: [{steel: S400, area: 600 mm2, diameter: 16 mm, depth: 30 mm}, {steel: S400, area: 600 mm2, diameter: 16 mm, depth: 370 mm}]
    stirrups: {steel: S220, area: 56.5 mm2, spacing: 300 mm}
    lap_splice: none
    anchorage: none
    frp: {jacket: {system: Carbon, plies: 7, lap: 200 mm}}
    demands: [{case: gravity, P: 1140 kN}]
    inputs:
      jackets-2008: {V_flex: 96.97 kN, Delta_y: 40.71 mm, V_n: 91.8 kN, V_required: 89.4 kN}
  - id: C4
    type: column
    storey: Pilotis
    concrete: C25
    section: {shape: rectangle, b: 700 mm, h: 400 mm, corner_radius: 30 mm}
    clear_height: 5 m
    bars: [{steel: S400, area: 1260 mm2, diameter: 20 mm, depth: 30 mm}, {steel: S400, area: 1260 mm2, diameter: 20 mm, depth: 370 mm}]
    stirrups: {steel: S220, area: 56.5 mm2, spacing: 300 mm}
    lap_splice: none
    anchorage: none
    frp: {jacket: {system: Carbon, plies: 8, lap: 200 mm}}
    demands: [{case: gravity, P: 490 kN}]
    inputs:
      jackets-2008: {V_flex: 103.4 kN, Delta_y: 35.97 mm, V_n: 72.4 kN}
