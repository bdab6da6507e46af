# A made-up wrapped pier, 250 m from the sea.
format: 1
codes: [jsce-2001]
materials:
  F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.167 mm, ffu: 3400 MPa, Ef: 230 GPa}
members:
  - id: pier
    type: column
    frp:
      jacket: {system: F, plies: 3}
    inputs:
      jsce-2001:
        gamma_i: 1.0
        coast_distance: 250 m
        climate: ordinary
        Ci: 0.3 kg/m3
        chloride_cover: 55 mm
        water_cement_ratio: 0.5
        cover_cracked: false
        remaining_life: 30 year
