- clause: 12.3/concrete-strain
  cites: 12.3; Eqs. (12-6) and (12-12)
  title: {en: Strain of the confined concrete at the displacement demand, es: Deformación del concreto confinado con la demanda de desplazamiento}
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
  title: {en: Shear of a hinging column, es: Cortante de una columna con rótulas}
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

- clause: 12.3/cross-shear-at-hinging
  cites: 12.3; ACI 318-05, 21.4.5
  title: {en: Shear along the width of a hinging column, es: Cortante en la dirección del ancho de una columna con rótulas}
  for: each shear_case of column
  topic: [ductility, shear]
  when: has(frp.jacket) and sheared_across and not bar_ring and plastic_hinge
  note:
    en: Both ends hinge, in the plane of My. Vc is left out under an axial force below Ag f'c / 20.
    es: Ambos extremos forman rótula, en el plano de My. Se omite Vc con una fuerza axial menor que Ag f'c / 20.
  reading: recalled
  let:
    hinges_across: count(axes) > 1 and has(bars_across)
  require:
    - if: not hinges_across
      that: hinges_across
      otherwise: review
      because:
        en: The column may hinge about its other axis too. Give My and bars_across, so that the shear which comes with that is checked.
        es: La columna puede rotularse también en el otro eje. Indique My y bars_across para verificar el cortante que eso produce.
    - if: hinges_across
      that: sum(s.Mpr(Nu) for s in cross_axis.sides) / clear_height <= phi_Vn_across - (if Nu < Ag * fc / 20 then phi_shear * Vc_across else 0 kN)
      otherwise: review
      because:
        en: The column may fail in shear along its width before its hinges form. Add plies, or show that the beams yield first.
        es: La columna puede fallar por cortante en la dirección del ancho antes de formar sus rótulas. Añada capas o demuestre que las vigas fluyen antes.
  examples:
    - {from: The bars' places are unknown, in: columns.yaml, with: {plastic_hinge: true, demands: [{P: 2000 kN, Vy: 50 kN}]}, then: {verdict: review}}
    - from: Computed; this is the column of 12.3/shear-at-hinging, turned
      in: columns.yaml
      with: &turned
        plastic_hinge: true
        section: {b: 500 mm, h: 400 mm}
        bars: [{steel: S, area: 2000 mm2, depth: 60 mm}, {steel: S, area: 2000 mm2, depth: 340 mm}]
        bars_across: [{steel: S, area: 1500 mm2, depth: 60 mm}, {steel: S, area: 1000 mm2, depth: 250 mm}, {steel: S, area: 1500 mm2, depth: 440 mm}]
        stirrups: {area_across: 142 mm2}
        demands: [{P: 2000 kN, My: 10 kN-m, Vy: 50 kN}]
      then: {verdict: pass, utilization: 0.8495 ± 0.3%}
    - {from: Computed; the same column made short, in: columns.yaml, with: {<<: *turned, clear_height: 1.5 m}, then: {verdict: review}}

- clause: 12.3/wrap-in-hinge
  cites: 12.3; ACI 318-05, 21.4.5
  title: {en: Shear of a hinging column that has no jacket, es: Cortante de una columna con rótulas y sin camisa}
  for: column
  topic: [ductility, shear]
  when: has(frp.shear) and not has(frp.jacket) and has(plastic_hinge) and plastic_hinge
  judgement:
    en: Only the stated shears are checked, with all of Vc. Confirm that the column carries the shear of its hinges, or give a continuous wrap as a jacket.
    es: Solo se verifican los cortantes indicados, con todo Vc. Confirme que la columna resiste el cortante de sus rótulas, o indique la envoltura continua como camisa.
  examples:
    - {from: A full wrap in a hinge, in: aci-15-6-and-7.yaml, with: {plastic_hinge: true}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, 15.7", in: aci-15-6-and-7.yaml, then: {verdict: not-applicable}}
