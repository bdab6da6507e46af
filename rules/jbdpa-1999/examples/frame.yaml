# A made-up column above the balanced force, a beam, and the second of four storeys.
format: 1
codes: [jbdpa-1999]
materials:
  C18: {type: concrete, fc: 18 MPa}
  SD345: {type: steel, fy: 345 MPa, surface: deformed}
  SR295: {type: steel, fy: 295 MPa, surface: round}
  A1: {type: frp, fiber: aramid, form: wet-layup, tf: 0.193 mm, ffu: 2060 MPa, Ef: 118 GPa, resin: epoxy, primer: epoxy}
building:
  inputs: {jbdpa-1999: {SD: 0.95, T: 0.98, alpha2: 0.7}}
  storeys:
    - {id: "1"}
    - {id: "2", inputs: {jbdpa-1999: {groups: [{C: 0.35, F: 1.0}, {C: 0.25, F: 2.5}]}}}
    - {id: "3"}
    - {id: "4"}
members:
  - id: B1
    type: beam
    concrete: C18
    section: {shape: rectangle, b: 350 mm, h: 650 mm, corner_radius: 15 mm}
    clear_span: 3000 mm
    bars:
      - {steel: SD345, area: 1548 mm2, depth: 60 mm}
      - {steel: SD345, area: 1548 mm2, depth: 590 mm}
    stirrups: {steel: SR295, area: 128 mm2, spacing: 250 mm}
    frp: {shear: {system: A1, scheme: u-wrap, plies: 1, anchored: true}}
  - id: C1
    type: column
    storey: "1"
    concrete: C18
    section: {shape: rectangle, b: 500 mm, h: 500 mm, corner_radius: 15 mm}
    clear_height: 3000 mm
    bars:
      - {steel: SD345, area: 1161 mm2, depth: 50 mm}
      - {steel: SD345, area: 774 mm2, depth: 250 mm}
      - {steel: SD345, area: 1161 mm2, depth: 450 mm}
    stirrups: {steel: SR295, area: 128 mm2, spacing: 250 mm}
    frp: {jacket: {system: A1, plies: 2, lap: 250 mm}}
    demands: [{case: seismic, P: 2400 kN}]
