- clause: 5/out-of-plane-actions
  cites: Table 3
  title: {en: Shear across the panel and torsion, es: Cortante transversal al panel y torsión}
  for: joint
  topic: joints
  when: has(demands) and any((has(u.Vy) and u.Vy != 0) or (has(u.T) and u.T != 0) for u in demands)
  judgement:
    en: The model takes shear in the panel's plane and no torsion. Confirm that the joint has been assessed for Vy and T, together with V.
    es: El modelo considera cortante en el plano del panel y sin torsión. Confirme que el nudo se evaluó para Vy y T, junto con V.
  examples:
    - {from: Shear both ways, in: corner-joint.yaml, with: {demands: [{P: 120 kN, V: 100 kN, Vy: -50 kN}]}, then: {verdict: review}}
    - {from: Torsion, in: corner-joint.yaml, with: {demands: [{P: 120 kN, V: 100 kN, T: 5 kN-m}]}, then: {verdict: review}}
    - {from: Shear in one plane, in: corner-joint.yaml, then: {verdict: not-applicable}}
