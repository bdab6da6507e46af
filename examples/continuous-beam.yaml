# A made-up continuous tee, checked at a support and at midspan. Each section inherits the member's keys.
format: 1
project: {name: Continuous floor beam}
codes: [aci440.2r-08]
scope: [flexure, detailing]
materials:
  C25: {type: concrete, fc: 25 MPa}
  G420: {type: steel, fy: 420 MPa}
  Sheet: {type: frp, fiber: carbon, form: wet-layup, tf: 0.5 mm, ffu: 1050 MPa, eps_fu: 0.015, Ef: 70 GPa}
members:
  - id: B1
    type: beam
    exposure: interior
    concrete: C25
    plastic_hinge: false
    continuous: true
    section: {shape: tee, b: 250 mm, h: 550 mm, bf: 500 mm, hf: 60 mm}
    bars:
      - {steel: G420, area: 600 mm2, depth: 50 mm}
      - {steel: G420, area: 2400 mm2, depth: 490 mm}
    sections:
      - id: support
        frp:
          flexure:
            - {system: Sheet, face: top, plies: 2, width: 400 mm, bonded_length: 1.8 m,
               cutoff: {past_inflection: 200 mm, stagger: 150 mm, V: 55 kN}}
        loads: {installation: {M: -20 kN-m}, dead: {M: -50 kN-m}, live: {M: -45 kN-m}}
      - id: midspan
        frp:
          flexure:
            - {system: Sheet, face: bottom, plies: 2, width: 250 mm, bonded_length: 2.6 m,
               cutoff: {past_inflection: 200 mm, stagger: 150 mm, V: 65 kN}}
        loads: {installation: {M: 60 kN-m}, dead: {M: 90 kN-m}, live: {M: 70 kN-m}}

# Computed independently.
#> value | B1/support | aci440.2r-08/phi_Mn | 188.28 kN-m | 0.01%
#> value | B1/midspan | aci440.2r-08/phi_Mn | 455.38 kN-m | 0.01%
#> check | B1/support | aci440.2r-08/13.1.2/cut-off | pass
#> status | compliant
