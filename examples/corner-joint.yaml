# A made-up corner joint with two light stirrups, covered on both faces with anchored carbon sheets.
format: 1
project: {name: Corner joint}
codes: [joints-2002]
materials:
  C21: {type: concrete, fc: 21 MPa}
  G280: {type: steel, fy: 280 MPa}
  G420: {type: steel, fy: 420 MPa}
  Carbon: {type: frp, fiber: carbon, form: wet-layup, tf: 0.165 mm, ffu: 3450 MPa, eps_fu: 0.017, Ef: 230 GPa}
members:
  - id: J1
    type: joint
    concrete: C21
    panel:
      beam: {b: 300 mm, h: 500 mm}
      column: {b: 400 mm, h: 400 mm}
    panel_steel:
      horizontal: {steel: G280, area: 101 mm2, sets: 2}
      vertical: {steel: G420, area: 402 mm2}
    frp:
      panel:
        system: Carbon
        faces: 2
        anchored: true
        layup: [{plies: 3, angle: 0 deg}, {plies: 2, angle: 90 deg}]
    demands:
      - {case: 1.25(D+L)+E, P: 700 kN, V: 380 kN}
      - {case: 0.9D+E, P: 250 kN, beam_force: 430 kN, column_shear: 70 kN}

# Computed independently.
#> value | J1 | joints-2002/v_max | 4.6112 MPa | 0.01%
#> value | J1 | joints-2002/v_bare | 1.1472 MPa | 0.01%
#> check | J1 | joints-2002/5/joint-shear | pass
#> status | compliant
