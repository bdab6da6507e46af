# The coupons of example 15.1, with made-up strains and moduli, and the two systems of example 15.2.
format: 1
codes: [aci440.2r-08]
materials:
  Five:
    type: frp
    fiber: carbon
    form: wet-layup
    tf: 0.0065 in
    coupons:
      - &T1 {plies: 2, width: 2 in, thickness: 0.055 in, load: 17.8 kip, strain: 0.0205, modulus: 232 GPa}
      - &T2 {plies: 2, width: 2 in, thickness: 0.062 in, load: 16.4 kip, strain: 0.0189, modulus: 228 GPa}
      - &T3 {plies: 2, width: 2 in, thickness: 0.069 in, load: 16.7 kip, strain: 0.0192, modulus: 229 GPa}
      - &T4 {plies: 2, width: 2 in, thickness: 0.053 in, load: 16.7 kip, strain: 0.0193, modulus: 230 GPa}
      - &T5 {plies: 2, width: 2 in, thickness: 0.061 in, load: 17.4 kip, strain: 0.0201, modulus: 231 GPa}
  Twenty:
    type: frp
    fiber: carbon
    form: wet-layup
    tf: 0.0065 in
    coupons: [*T1, *T2, *T3, *T4, *T5, *T1, *T2, *T3, *T4, *T5, *T1, *T2, *T3, *T4, *T5, *T1, *T2, *T3, *T4, *T5]
  A: {type: frp, fiber: carbon, form: wet-layup, tf: 0.013 in, ffu: 550 ksi, eps_fu: 0.016, Ef: 33000 ksi}
  B: {type: frp, fiber: carbon, form: precured, tf: 0.050 in, ffu: 380 ksi, eps_fu: 0.015, Ef: 22000 ksi, compare_with: A}
members:
  - {id: five, type: beam, exposure: interior, frp: {flexure: [{system: Five, face: bottom}]}}
  - {id: twenty, type: beam, exposure: interior, frp: {flexure: [{system: Twenty, face: bottom}]}}
  - {id: plate, type: beam, exposure: interior, frp: {flexure: [{system: B, face: bottom}]}}
