# One made-up wrapped beam under three codes. Its report sets their strengths side by side.
format: 1
project: {name: One beam under three codes}
codes: [aci440.2r-08, jbdpa-1999, jsce-2001]
scope: [shear]
materials:
  C: {type: concrete, fc: 21 MPa}
  SD345: {type: steel, fy: 345 MPa, surface: deformed}
  SR295: {type: steel, fy: 295 MPa, surface: round}
  CF: {type: frp, fiber: carbon, form: wet-layup, tf: 0.167 mm, ffu: 3400 MPa, eps_fu: 0.0148, Ef: 230 GPa, resin: epoxy, primer: epoxy}
members:
  - id: B1
    type: beam
    exposure: interior
    concrete: C
    plastic_hinge: false
    section: {shape: rectangle, b: 350 mm, h: 650 mm, corner_radius: 25 mm}
    clear_span: 3000 mm
    bars:
      - {steel: SD345, area: 1548 mm2, depth: 60 mm}
      - {steel: SD345, area: 1548 mm2, depth: 590 mm}
    stirrups: {steel: SR295, area: 128 mm2, spacing: 250 mm}
    frp:
      jacket: {system: CF, plies: 1, lap: 250 mm}
    demands:
      - {case: seismic, M: 200 kN-m, V: 280 kN, P: 0 kN}
    loads:
      dead: {V: 60 kN}
      live: {V: 40 kN}

# Computed independently.
#> value | B1 | jbdpa-1999/Qsu | 344.12 kN | 0.1%
#> value | B1 | aci440.2r-08/phi_Vn | 316.66 kN | 0.1%
