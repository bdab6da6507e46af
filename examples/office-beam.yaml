# A made-up office beam that gets one carbon plate for a higher live load. It meets every clause.
format: 1
project: {name: Office floor beam}
codes: [aci440.2r-08]
inputs:
  aci440.2r-08:
    service_temperature: 35 degC
    fire_rated: false
    drawings:
      {engineer: true, system: true, layout: true, design_notes: true, preparation: true, installation: true,
       coatings: true, handling: true, quality_control: true}
materials:
  C30: {type: concrete, fc: 30 MPa, pull_off: [2.3 MPa, 2.1 MPa, 2.6 MPa]}
  G420: {type: steel, fy: 420 MPa}
  Plate: {type: frp, fiber: carbon, form: precured, tf: 1.2 mm, ffu: 2800 MPa, eps_fu: 0.017, Ef: 165 GPa, Tg: 62 degC}
  Sheet: {type: frp, fiber: carbon, form: wet-layup, tf: 0.33 mm, ffu: 3800 MPa, eps_fu: 0.0167, Ef: 227 GPa, Tg: 70 degC}
members:
  - id: B1
    type: beam
    exposure: interior
    concrete: C30
    plastic_hinge: false
    clear_span: 7 m
    continuous: false
    section: {shape: rectangle, b: 300 mm, h: 600 mm, corner_radius: 20 mm}
    bars:
      - {steel: G420, area: 402 mm2, depth: 50 mm}
      - {steel: G420, area: 1473 mm2, depth: 540 mm}
    stirrups: {steel: G420, area: 142 mm2, spacing: 150 mm}
    frp:
      flexure:
        - system: Plate
          face: bottom
          plies: 1
          width: 200 mm
          bonded_length: 3.4 m
          cutoff: {past_cracking: 260 mm, V: 170 kN}
          anchor: {system: Sheet, plies: 3, width: 1100 mm, depth: 420 mm}
    demands:
      - {case: 1.2D+1.6L+E, M: 310 kN-m, V: 177 kN}
    loads:
      dead: {M: 70 kN-m}
      live: {M: 80 kN-m}
      installation: {M: 70 kN-m}

# Computed independently.
#> value | B1 | aci440.2r-08/phi_Mn | 353.28 kN-m | 0.01%
#> value | B1 | aci440.2r-08/phi_Mn_existing | 280.26 kN-m | 0.01%
#> value | B1 | aci440.2r-08/fc_service | 11.737 MPa | 0.01%
#> status | compliant
