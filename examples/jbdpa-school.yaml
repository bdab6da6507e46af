# A made-up two-storey school whose columns fail in shear until they are wrapped. Expected values are computed independently.
format: 1
project: {name: Two-storey school}
codes: [jbdpa-1999]
materials:
  C21: {type: concrete, fc: 21 MPa}
  SD: {type: steel, fy: 296 MPa, surface: deformed}
  SR: {type: steel, fy: 295 MPa, surface: round}
  CF: {type: frp, fiber: carbon, form: wet-layup, tf: 0.167 mm, ffu: 3400 MPa, Ef: 230 GPa, resin: epoxy, primer: epoxy}
inputs:
  jbdpa-1999: {SD: 0.95, T: 0.98, resists: both, identical_columns: 6}
building:
  storeys:
    - {id: Ground, height: 3.4 m, weight: 6000 kN}
    - {id: Upper, height: 3.4 m, weight: 4000 kN}
members:
  - &column
    id: C-ground
    type: column
    storey: Ground
    concrete: C21
    section: {shape: rectangle, b: 650 mm, h: 650 mm, corner_radius: 25 mm}
    clear_height: 2600 mm
    bars:
      - {steel: SD, area: 1548 mm2, depth: 60 mm}
      - {steel: SD, area: 774 mm2, depth: 236.7 mm}
      - {steel: SD, area: 774 mm2, depth: 413.3 mm}
      - {steel: SD, area: 1548 mm2, depth: 590 mm}
    stirrups: {steel: SR, area: 128 mm2, spacing: 200 mm}
    frp: {jacket: {system: CF, plies: 3, lap: 250 mm}}
    demands: [{case: seismic, P: 1965 kN}]
  - <<: *column
    id: C-upper
    storey: Upper
    frp: {jacket: {system: CF, plies: 1, lap: 250 mm}}
    demands: [{case: seismic, P: 800 kN}]

#> status | compliant
#> value | Ground/X | jbdpa-1999/Is_before | 0.30874 | 0.1%
#> value | Ground/Y | jbdpa-1999/Is | 1.0772 | 0.1%
#> value | Upper/X | jbdpa-1999/Is | 1.3691 | 0.1%
