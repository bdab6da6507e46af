- clause: 6.4.2/out-of-plane-actions
  cites: 6.4.2
  title: {en: Shear along the width and torsion, es: Cortante en la dirección del ancho y torsión}
  for: [beam, column]
  topic: shear
  when:
    - wrapped or has(frp.flexure)
    - has(demands) and any((has(u.Vy) and u.Vy != 0) or (has(u.T) and u.T != 0) for u in demands)
  judgement:
    en: The equations take shear in one plane and no torsion. Confirm that the member has been assessed for Vy and T, together with V.
    es: Las ecuaciones consideran cortante en un solo plano y sin torsión. Confirme que el elemento se evaluó para Vy y T, junto con V.
  examples:
    - {from: Shear both ways, in: girder.yaml, with: {demands: [{V: 100 kN, Vy: -50 kN}]}, then: {verdict: review}}
    - {from: Torsion, in: girder.yaml, with: {demands: [{V: 100 kN, T: 5 kN-m}]}, then: {verdict: review}}
    - {from: Both are zero, in: girder.yaml, with: {demands: [{V: 100 kN, Vy: 0 kN, T: 0 kN-m}]}, then: {verdict: not-applicable}}
