# A made-up bridge pier near the sea, wrapped for shear and ductility. It meets every clause.
format: 1
project: {name: Coastal bridge pier}
codes: [jsce-2001]
materials:
  C24: {type: concrete, fc: 24 MPa}
  SD345: {type: steel, fy: 345 MPa}
  Sheet: {type: frp, fiber: carbon, form: wet-layup, tf: 0.167 mm, ffu: 3400 MPa, Ef: 230 GPa}
members:
  - id: P1
    type: column
    concrete: C24
    plastic_hinge: true
    section: {shape: rectangle, b: 800 mm, h: 800 mm, corner_radius: 30 mm}
    bars:
      - {steel: SD345, area: 5139 mm2, depth: 80 mm}
      - {steel: SD345, area: 5139 mm2, depth: 720 mm}
    stirrups: {steel: SD345, area: 253.4 mm2, spacing: 200 mm}
    frp:
      jacket: {system: Sheet, plies: 3, lap: 250 mm}
    demands:
      - {case: seismic, M: 1280 kN-m, V: 640 kN, P: 1200 kN}
    inputs:
      jsce-2001:
        gamma_c: 1.3
        gamma_s: 1.0
        gamma_i: 1.0
        shear_method: bond
        shear_span: 2.5 m
        mu_required: 4
        coast_distance: 250 m
        climate: ordinary
        Ci: 0.3 kg/m3
        chloride_cover: 55 mm
        water_cement_ratio: 0.5
        cover_cracked: false
        remaining_life: 20 year

# Computed independently.
#> value | P1 | jsce-2001/Mud | 1347.4 kN-m | 0.1%
#> value | P1 | jsce-2001/Vfd | 1118.2 kN | 0.1%
#> value | P1 | jsce-2001/Cd | 1.017 kg/m3 | 0.1%
#> check | P1 | jsce-2001/6.4.5.1/ductility-ratio | pass
#> status | compliant
