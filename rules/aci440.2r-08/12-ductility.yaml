- clause: 12.3/concrete-strain
  cites: 12.3; Eqs. (12-6) and (12-12)
  title: {en: The confined concrete reaches the strain of the displacement demand, es: El concreto confinado alcanza la deformación de la demanda de desplazamiento}
  for: column
  topic: ductility
  when: has(frp.jacket) and (has(strain_demand) or plastic_hinge)
  note:
    en: A hinge bends, so the jacket's strain is that of Eq. (12-12).
    es: Una rótula trabaja a flexión, por lo que la deformación de la camisa es la de la ec. (12-12).
  reading: interpreted
  inputs:
    strain_demand:
      is: number
      most: 0.1
      means: {en: concrete strain at the displacement demand, es: deformación del concreto con la demanda de desplazamiento}
  require:
    that: eps_ccu_bending >= strain_demand
    because:
      en: The concrete would crush before the demand is met. Add plies or round the section; no jacket gives more than 0.01.
      es: El concreto se aplastaría antes de alcanzar la demanda. Añada capas o redondee la sección; ninguna camisa da más de 0,01.
  examples:
    - {from: "Computed independently, 0.005 / 0.00573", in: columns.yaml, with: {inputs: {aci440.2r-08: {strain_demand: 0.005}}}, then: {verdict: pass, utilization: 0.8726}}
    - {from: "Computed independently, 0.008 / 0.00573", in: columns.yaml, with: {inputs: {aci440.2r-08: {strain_demand: 0.008}}}, then: {verdict: fail}}
    - {from: A hinge with no stated demand, in: columns.yaml, with: {plastic_hinge: true}, then: {verdict: missing-data}}

- clause: 12.3/probable-moment
  cites: 12.3; ACI 318-05, 21.4.5.1
  title: {en: Probable moment of a hinging column, es: Momento probable de una columna con rótulas}
  for: each side of column
  when: has(frp.jacket) and plastic_hinge
  reading: recalled
  note:
    en: With the concrete of Eq. (12-2), the steel at 1.25 fy and no φ.
    es: Con el concreto de la ec. (12-2), el acero a 1,25 fy y sin φ.
  let:
    probable_points(n): "curve_forces(E2_bending, eps_ccu_bending, 1.25, join(steps(0.001 mm, 1.2 * H_axis, n), [4 * H_axis]))"
    probable_P: "[p.axial for p in probable_points(48)]"
    probable_M: "[p.moment for p in probable_points(48)]"
    Mpr(force [N]): interpolate(force, probable_P, probable_M)
  examples:
    - {from: "Computed independently, by fibres", in: columns.yaml, with: {plastic_hinge: true}, then: {Mpr(2000 kN): 624.58 kN-m ± 0.3%, Mpr(100 kN): 436.07 kN-m ± 0.3%}}

- clause: 12.3/shear-at-hinging
  cites: 12.3; ACI 318-05, 21.4.5
  title: {en: A hinging column does not fail in shear, es: Una columna con rótulas no falla por cortante}
  for: each shear_case of column
  topic: [ductility, shear]
  when: has(frp.jacket) and plastic_hinge
  note:
    en: >-
      Both ends hinge, in the plane of M. Vc is left out under an axial force below Ag f'c / 20. Beams that yield first limit this
      shear, so exceeding it gives review.
    es: >-
      Ambos extremos forman rótula, en el plano de M. Se omite Vc con una fuerza axial menor que Ag f'c / 20. Si las vigas fluyen
      antes limitan este cortante, por lo que excederlo da revisión.
  reading: recalled
  let:
    Ve: {is: sum(s.Mpr(Nu) for s in main_axis.sides) / clear_height, means: {en: shear when both ends hinge, es: cortante con rótulas en ambos extremos}}
  require:
    that: Ve <= phi_Vn_hinge
    otherwise: review
    because:
      en: The column may fail in shear before its hinges form. Add plies, or show that the beams yield first.
      es: La columna puede fallar por cortante antes de formar sus rótulas. Añada capas o demuestre que las vigas fluyen antes.
  examples:
    - {from: "Computed independently, 2 × 624.58 / 2.4 against 0.75 × (256.46 + 174.94 + 0.95 × 405.86)", in: columns.yaml, with: {plastic_hinge: true}, then: {verdict: pass, utilization: 0.8495 ± 0.3%}}
    - {from: "Computed independently, for a short column", in: columns.yaml, with: {plastic_hinge: true, clear_height: 1.5 m}, then: {verdict: review}}

- clause: 12.3/hinge-shear-strength
  cites: Eq. (11-2); ACI 318-05, 21.4.5.2
  title: {en: Shear strength in a hinge, es: Resistencia a cortante en una rótula}
  for: each shear_case of column
  when: has(frp.jacket) and plastic_hinge
  let:
    phi_Vn_hinge:
      is: if Nu < Ag * fc / 20 then phi_Vn - phi_shear * Vc else phi_Vn
      means: {en: design shear strength in the hinge, es: resistencia de diseño a cortante en la rótula}
  examples:
    - {from: "Computed, 0.75 × (174.94 + 0.95 × 405.86)", in: columns.yaml, with: {plastic_hinge: true, demands: [{P: 100 kN}]}, then: {phi_Vn_hinge: 420.38 kN}}
