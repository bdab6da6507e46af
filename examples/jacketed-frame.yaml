# A made-up frame of two storeys on four equal columns. Those of the ground storey have lap splices and get carbon jackets.
format: 1
project: {name: Two-storey frame with jackets}
codes: [jackets-2008]
materials:
  C21: {type: concrete, fc: 21 MPa}
  G420: {type: steel, fy: 420 MPa, surface: deformed}
  G280: {type: steel, fy: 280 MPa}
  Carbon: {type: frp, fiber: carbon, form: wet-layup, tf: 0.165 mm, eps_fu: 0.015, Ef: 230 GPa}
building:
  zone: 4
  soil: S2
  category: A2
  system: {X: rc-frame, Y: rc-frame}
  storeys:
    - {id: Ground, height: 3 m, weight: 260 kN}
    - id: Upper
      height: 3 m
      weight: 160 kN
      X: {stiffness: 60 kN/mm}
      Y: {stiffness: 60 kN/mm}
      inputs:
        jackets-2008: {yield_shear: 600 kN, displacement_capacity: 13 mm}
members:
  - id: C1
    type: column
    storey: Ground
    concrete: C21
    section: {shape: rectangle, b: 450 mm, h: 450 mm, corner_radius: 30 mm}
    clear_height: 2500 mm
    bars:
      - {steel: G420, area: 942 mm2, diameter: 20 mm, depth: 50 mm}
      - {steel: G420, area: 628 mm2, diameter: 20 mm, depth: 225 mm}
      - {steel: G420, area: 942 mm2, diameter: 20 mm, depth: 400 mm}
    stirrups: {steel: G280, area: 101 mm2, spacing: 250 mm}
    lap_splice: {length: 500 mm}
    anchorage: {length: 600 mm, cover: 75 mm}
    frp:
      jacket: {system: Carbon, plies: 4, lap: 200 mm}
    demands:
      - {case: 0.9D+E, P: 60 kN}
      - {case: 1.25(D+L)+E, P: 170 kN}
    inputs:
      jackets-2008: {mu_required: 2.5, mu_past: 1, sway: both, repeats: 4}

# Computed independently.
#> value | C1 | jackets-2008/mu_available | 3.0058 | 0.01%
#> value | C1 | jackets-2008/plies_confinement | 3.3132 | 0.01%
#> value | building/X | jackets-2008/T1 | 0.1766 s | 0.1%
#> value | Ground/X | jackets-2008/Delta_u | 13.345 mm | 0.2%
#> status | compliant
