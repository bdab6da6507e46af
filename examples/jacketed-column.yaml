# A made-up column in a braced building that gets a carbon jacket for an added floor. It bends about both axes.
format: 1
project: {name: Jacketed column}
codes: [aci440.2r-08]
scope: [axial, shear, ductility]
materials:
  C25: {type: concrete, fc: 25 MPa}
  G420: {type: steel, fy: 420 MPa}
  Sheet: {type: frp, fiber: carbon, form: wet-layup, tf: 0.33 mm, ffu: 3900 MPa, eps_fu: 0.017, Ef: 230 GPa}
members:
  - id: C1
    type: column
    exposure: interior
    concrete: C25
    plastic_hinge: false
    clear_height: 2.6 m
    section: {shape: rectangle, b: 400 mm, h: 500 mm, corner_radius: 30 mm}
    bars:
      - {steel: G420, area: 1500 mm2, depth: 60 mm}
      - {steel: G420, area: 1000 mm2, depth: 250 mm}
      - {steel: G420, area: 1500 mm2, depth: 440 mm}
    bars_across:
      - {steel: G420, area: 1500 mm2, depth: 60 mm}
      - {steel: G420, area: 1000 mm2, depth: 200 mm}
      - {steel: G420, area: 1500 mm2, depth: 340 mm}
    transverse: ties
    stirrups: {steel: G420, area: 142 mm2, spacing: 200 mm}
    frp:
      jacket: {system: Sheet, plies: 4, lap: 200 mm}
    loads:
      dead: {P: 1300 kN, M: 45 kN-m, My: 10 kN-m, V: 35 kN}
      live: {P: 850 kN, M: 45 kN-m, My: 20 kN-m, V: 35 kN}
    inputs:
      aci440.2r-08: {braced: true}

# Computed independently.
#> value | C1 | aci440.2r-08/phi_Pn | 3654.7 kN | 0.01%
#> value | C1 | aci440.2r-08/phi_Pn_existing | 3039.4 kN | 0.01%
#> value | C1 | aci440.2r-08/PM_ratio | 0.8586 | 0.1%
#> status | compliant
