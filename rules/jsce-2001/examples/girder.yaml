# A made-up girder with one ply on its soffit and a one-ply wrap.
format: 1
codes: [jsce-2001]
materials:
  C: {type: concrete, cores: [33 MPa, 36 MPa, 39 MPa], Ec: 28000 MPa}
  SD345: {type: steel, fy: 345 MPa, surface: deformed}
  SD295: {type: steel, fy: 295 MPa}
  F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.167 mm, ffu: 3400 MPa, Ef: 230 GPa}
inputs:
  jsce-2001: {gamma_c: 1.3, gamma_s: 1.0, gamma_i: 1.0, shear_span: 2500 mm}
members:
  - &girder
    id: girder
    type: beam
    concrete: C
    section: {shape: rectangle, b: 300 mm, h: 600 mm, corner_radius: 20 mm}
    bars: [{steel: SD345, area: 1161 mm2, depth: 540 mm, diameter: 22 mm, count: 3}]
    stirrups: {steel: SD295, area: 142.7 mm2, spacing: 250 mm}
    frp:
      flexure: [{system: F, face: bottom, plies: 1, width: 250 mm}]
      jacket: {system: F, plies: 1, lap: 250 mm}
    loads: {installation: {M: 0 kN-m}, dead: {M: 40 kN-m}, live: {M: 70 kN-m}}
    demands: [{case: ultimate, M: 190 kN-m, V: 400 kN}]
  - <<: *girder
    id: staged
    loads: {installation: {M: 40 kN-m}, dead: {M: 40 kN-m}, live: {M: 70 kN-m}}
  - <<: *girder
    id: tee
    section: {shape: tee, b: 300 mm, h: 600 mm, bf: 600 mm, hf: 60 mm, corner_radius: 20 mm}
    bars: [{steel: SD345, area: 400 mm2, depth: 50 mm}, {steel: SD345, area: 3000 mm2, depth: 540 mm}]
  - <<: *girder
    id: strips
    frp:
      shear: {system: F, scheme: u-wrap, plies: 2, width: 100 mm, spacing: 200 mm}
  - id: loads
    type: beam
    loads: {dead: {M: 40 kN-m}, live: {M: 70 kN-m}}
