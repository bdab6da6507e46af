# A made-up four-storey office with walls and frames that meets both editions of E.030. The results are those of its
# engineer's own modal analysis. Expected values are computed independently.
format: 1
project: {name: Four-storey office}
codes: [e030-2016, e030-2026]
building:
  zone: 3
  soil_layers:
    - {thickness: 6 m, Vs: 250 m/s}
    - {thickness: 10 m, Vs: 400 m/s}
    - {thickness: 20 m, Vs: 600 m/s}
  category: C
  system: rc-dual
  plan: {X: 20 m, Y: 15 m}
  roofed_area: 1200 m2
  declared:
    Ia: 1
    Ip: 1
    absent: [weak-storey, vertical-geometry, discontinuity, transfer, non-parallel]
  reentrant_corners: [{X: 3 m, Y: 4 m}]
  diaphragm: {rigid: true, abrupt_change: false, openings: 8 %, net_section: 70 %}
  analysis:
    method: modal
    R: 7
    spectrum: {Z: 0.35, U: 1, S: 1.15, TP: 0.6 s, TL: 2 s}
    base_shear: {X: 1150 kN, Y: 1050 kN}
    scale_factor: {Y: 1.1}
    wall_share: {X: 55 %, Y: 60 %}
    element_share: {X: 28 %, Y: 32 %}
    element_factor: {Y: 1.25}
    eccentricity: 5 %
    directions: srss-100-30
    vertical: static
    infills: isolated
    modes:
      - {period: 0.350 s, mass_ratio: {X: 0.80, Y: 0}, rotation_ratio: 0.01}
      - {period: 0.330 s, mass_ratio: {X: 0, Y: 0.74}, rotation_ratio: 0.02}
      - {period: 0.250 s, mass_ratio: {X: 0.01, Y: 0.02}, rotation_ratio: 0.76}
      - {period: 0.100 s, mass_ratio: {X: 0.13, Y: 0}, rotation_ratio: 0}
      - {period: 0.090 s, mass_ratio: {X: 0, Y: 0.17}, rotation_ratio: 0}
      - {period: 0.070 s, mass_ratio: {X: 0, Y: 0}, rotation_ratio: 0.15}
      - {period: 0.050 s, mass_ratio: {X: 0.04, Y: 0}, rotation_ratio: 0}
      - {period: 0.045 s, mass_ratio: {X: 0, Y: 0.05}, rotation_ratio: 0}
  storeys:
    - id: N1
      height: 3 m
      dead: 2400 kN
      live: 600 kN
      X: {drift: 0.00070, drift_avg: 0.00064, drift_cm: 0.00063, stiffness: 610 kN/mm}
      Y: {drift: 0.00060, drift_avg: 0.00055, drift_cm: 0.00054, stiffness: 650 kN/mm}
    - id: N2
      height: 3 m
      dead: 2400 kN
      live: 600 kN
      X: {drift: 0.00080, drift_avg: 0.00073, drift_cm: 0.00072, stiffness: 480 kN/mm}
      Y: {drift: 0.00072, drift_avg: 0.00066, drift_cm: 0.00065, stiffness: 485 kN/mm}
    - id: N3
      height: 3 m
      dead: 2400 kN
      live: 600 kN
      X: {drift: 0.00075, drift_avg: 0.00069, drift_cm: 0.00068, stiffness: 390 kN/mm}
      Y: {drift: 0.00069, drift_avg: 0.00063, drift_cm: 0.00062, stiffness: 390 kN/mm}
    - id: N4
      height: 3 m
      dead: 1900 kN
      live: 300 kN
      X: {drift: 0.00062, drift_avg: 0.00057, drift_cm: 0.00056, stiffness: 240 kN/mm}
      Y: {drift: 0.00058, drift_avg: 0.00053, drift_cm: 0.00052, stiffness: 235 kN/mm}
  neighbours:
    - {id: East house, type: building, along: X, gap: 100 mm, setback: 60 mm, height: 6 m, displacement: 25 mm, seismic_joint: true}
  nonstructural:
    - {id: Parapet, type: roof-fixture, storey: N4, weight: 2 kN, strength: 2 kN, vertical_strength: 3 kN}
  foundation: {type: isolated-footings, depth: 1.5 m, allowable_pressure: 250 kPa, resisting_moment: {X: 80000 kN-m, Y: 60000 kN-m}}
  drawings_show: [signature, system, periods, parameters, base-shear, displacements]

#> value | building | e030-2016/P | 9625 kN | 0.01%
#> value | building/X | e030-2016/V_static | 1383.59 kN | 0.01%
#> value | building | e030-2026/S | 1.10144 | 0.01%
#> value | building/X | e030-2026/V_static | 1325.17 kN | 0.01%
#> value | N2/X | e030-2026/drift_inelastic | 0.0042 | 0.01%
#> status | compliant
