- clause: columns/mean-axial-stress
  cites: Notation
  title: {en: Mean axial stress, es: Esfuerzo axial medio}
  for: each load_case of column
  note:
    en: The summary does not name the area. The gross area is recalled from the evaluation standard, and is not confirmed.
    es: El resumen no indica el área. El área bruta se recuerda de la norma de evaluación, sin confirmar.
  reading: recalled
  let:
    sigma_mean: {is: N / (b * D), means: {en: axial force over the gross area, es: fuerza axial entre el área bruta}}
  examples:
    - {from: "Computed, 1965 kN / 650²", in: jbdpa-column.yaml, then: {sigma_mean: 4.651 MPa}}

- clause: columns/axial-tension
  cites: Eq. (6a)
  title: {en: Axial stress of a column in tension, es: Esfuerzo axial de una columna en tracción}
  for: each load_case of column
  when: N < 0
  note:
    en: The summary does not cover shear under tension. The stress keeps its sign, which lowers the strength.
    es: El resumen no trata el cortante con tracción. El esfuerzo conserva su signo, lo que reduce la resistencia.
  reading: interpreted
  let:
    sigma_tension: {is: sigma_mean, means: {en: axial stress in tension, es: esfuerzo axial en tracción}}
  examples:
    - {from: Computed independently, in: jbdpa-column.yaml, subject: three plies, with: {demands: [{P: -500 kN}]}, then: {sigma_tension: -1.1834 MPa, Qsu: 677.12 kN}}

- clause: columns/shear-terms
  cites: Eq. (6a) and Notation
  title: {en: Terms of the shear strength, es: Términos de la resistencia a cortante}
  for: column
  inputs:
    shear_span: {is: mm, default: clear_height / alpha, symbol: M/Q, means: {en: shear span, es: luz de corte}}
  let:
    span_ratio: {is: "clamp(shear_span / d, 1, 3)", symbol: M/Qd, means: {en: shear span over effective depth, es: luz de corte entre el peralte efectivo}}
    j: {is: 0.8 * D, means: {en: lever arm, es: brazo de palanca}}
    tau_c:
      is: 0.053 * pt^0.23 * (17.6 MPa + Fc) / (span_ratio + 0.12)
      means: {en: share of the concrete, es: aporte del concreto}
    each load_case:
      sigma_o:
        means: {en: axial stress that counts for shear, es: esfuerzo axial que cuenta para el cortante}
        is:
          - {if: N < 0, then: sigma_tension}
          - {if: N == 0, then: 0}
          - {else: "min(sigma_mean, 7.84 MPa)"}
  examples:
    - {from: Computed independently, in: jbdpa-column.yaml, then: {span_ratio: 2.203, sigma_o: 4.651 MPa, j: 520 mm}}
    - {from: "Computed, 3.33 held to 3 and 9.6 to 7.84", in: frame.yaml, then: {span_ratio: 3, sigma_o: 7.84 MPa}}
    - {from: "Computed, 0.85 held to 1", in: jbdpa-column.yaml, with: {clear_height: 1000 mm, demands: [{P: 0 kN}]}, then: {span_ratio: 1, sigma_o: 0 MPa}}

- clause: columns/shear-strength
  cites: Eq. (6a)
  title: {en: Ultimate shear strength of the column, es: Resistencia última a cortante de la columna}
  for: each load_case of column
  note:
    en: The summary prints 0.1 σo under the root. It stands outside, as in the authors' own discussion of the equation and in Arakawa's formula.
    es: El resumen imprime 0,1 σo dentro de la raíz. Va fuera, como en la discusión de los propios autores y en la fórmula de Arakawa.
  reading: corrected
  let:
    Qsu:
      strength: shear
      is: (tau_c + 0.845 MPa * sqrt(pw_sigma_wy[MPa]) + 0.1 * sigma_o) * b * j
      means: {en: ultimate shear strength, es: resistencia última a cortante}
    Qsu_before:
      is: (tau_c + 0.845 MPa * sqrt(min(hoop_stress, pw_most)[MPa]) + 0.1 * sigma_o) * b * j
      means: {en: ultimate shear strength without the FRP, es: resistencia última a cortante sin el FRP}
  examples:
    - {from: Computed independently, in: jbdpa-column.yaml, subject: one ply, then: {Qsu: 700.73 kN, Qsu_before: 552.70 kN}}
    - {from: Computed independently, in: jbdpa-column.yaml, with: {frp: {jacket: {plies: 2}}}, then: {Qsu: 797.09 kN}}
    - {from: Computed independently, in: jbdpa-column.yaml, subject: three plies, then: {Qsu: 874.32 kN}}
    - {from: Computed independently, in: jbdpa-column.yaml, with: {frp: {jacket: {plies: 4}}}, then: {Qsu: 940.65 kN}}
    - {from: "Computed independently, at the cap", in: jbdpa-column.yaml, with: {frp: {jacket: {plies: 20}}}, then: {Qsu: 1301.95 kN}}
    - {from: Computed independently, in: frame.yaml, then: {Qsu: 472.93 kN}}

- clause: columns/flexure-before-shear
  cites: Eqs. (5), (6) and (8)
  title: {en: Shear strength of the column against its hinging shear, es: Resistencia a cortante de la columna frente al cortante de rotulación}
  for: each load_case of column
  topic: [shear, ductility]
  when: assessed
  require:
    - if: pw_sigma_wy < pw_most
      that: Qsu >= Qmu
      because:
        en: The column fails in shear before it hinges. Add plies.
        es: La columna falla por cortante antes de rotularse. Añada capas.
    - if: pw_sigma_wy >= pw_most
      that: Qsu >= Qmu
      because: &capped
        en: Hoops and sheets have reached the cap of Eq. (6b), so more plies add nothing. Enlarge the section or lengthen the clear height.
        es: Estribos y láminas alcanzaron el tope de la ec. (6b), así que más capas no aportan. Aumente la sección o la altura libre.
  examples:
    - {from: "Computed, 709.05 / 700.73", in: jbdpa-column.yaml, subject: one ply, then: {verdict: fail, utilization: 1.0119}}
    - {from: "Computed, 709.05 / 874.32", in: jbdpa-column.yaml, subject: three plies, then: {verdict: pass, utilization: 0.8110}}
    - {from: "Computed, 709.05 / 552.70", in: jbdpa-column.yaml, with: {frp: none}, then: {verdict: fail, utilization: 1.2829}}
    - {from: "Computed, 3073 kN at the cap", in: jbdpa-column.yaml, with: {clear_height: 600 mm, frp: {jacket: {plies: 20}}}, then: {verdict: fail}}
    - {from: No sheet and no target, with: {frp: none}, then: {verdict: not-applicable}}

- clause: columns/shear-column
  cites: Figure 1
  title: {en: Ductility index of a column that fails in shear, es: Índice de ductilidad de una columna que falla por cortante}
  for: column
  note:
    en: >-
      Eq. (7) would give 1.27, which is not credited. The default of 1.0, or 0.8 where the clear height is at most twice the
      depth, is recalled from the evaluation standard and is not confirmed.
    es: >-
      La ec. (7) daría 1,27, que no se acredita. El valor por defecto de 1,0, o 0,8 si la altura libre no excede el doble del
      peralte, se recuerda de la norma de evaluación, sin confirmar.
  reading: recalled
  inputs:
    F_shear:
      is: number
      most: 1.25
      default: if clear_height <= 2 * D then 0.8 else 1.0
      means: {en: ductility index if the column fails in shear, es: índice de ductilidad si la columna falla por cortante}
  examples:
    - {from: Recalled, in: jbdpa-column.yaml, then: {F_shear: 1.0}}
    - {from: Recalled, in: jbdpa-column.yaml, with: {clear_height: 1200 mm}, then: {F_shear: 0.8}}

- clause: columns/ductility
  cites: Eqs. (7) and (8)
  title: {en: Ductility factor and index, es: Factor e índice de ductilidad}
  for: each load_case of column
  let:
    ductility_factor(Q [kN]): {is: "clamp(10 * (Q / Qmu - 0.9), 1, 5)", symbol: mu}
    ductility_index(m): {is: sqrt(2 * m - 1) / (0.75 * (1 + 0.05 * m)), symbol: F}
    mu: {is: ductility_factor(Qsu), means: {en: ultimate ductility factor, es: factor de ductilidad última}}
    F:
      means: {en: ductility index, es: índice de ductilidad}
      is:
        - {if: Qsu >= Qmu, then: ductility_index(mu)}
        - {else: F_shear}
    F_before:
      means: {en: ductility index without the FRP, es: índice de ductilidad sin el FRP}
      is:
        - {if: Qsu_before >= Qmu, then: ductility_index(ductility_factor(Qsu_before))}
        - {else: F_shear}
  examples:
    - {from: "Computed, the ends of Eq. (7)", then: {ductility_index(1): 1.270, ductility_index(2.781): 2.5, ductility_index(5): 3.200}}
    - {from: Computed independently, in: jbdpa-column.yaml, subject: one ply, then: {mu: 1, F: 1.0, F_before: 1.0}}
    - {from: Computed independently, in: jbdpa-column.yaml, with: {frp: {jacket: {plies: 2}}}, then: {mu: 2.242, F: 2.238}}
    - {from: Computed independently, in: jbdpa-column.yaml, subject: three plies, then: {mu: 3.331, F: 2.720}}
    - {from: Computed independently, in: jbdpa-column.yaml, with: {frp: {jacket: {plies: 4}}}, then: {mu: 4.266, F: 3.016}}
    - {from: "Computed independently, held to 5", in: jbdpa-column.yaml, with: {demands: [{P: 0 kN}]}, then: {mu: 5, F: 3.2, F_before: 2.636}}
    - {from: Computed independently, in: frame.yaml, then: {mu: 4.827, F: 3.160}}

- clause: columns/ductility-index
  cites: Eq. (7)
  title: {en: Ductility index of the column, es: Índice de ductilidad de la columna}
  for: each load_case of column
  topic: ductility
  when: has(F_required)
  require:
    - if: F_required > ductility_index(5)
      that: F >= F_required
      because:
        en: Eq. (8) holds μ to 5, so no amount of FRP gives an index above 3.2.
        es: La ec. (8) limita μ a 5, así que ninguna cantidad de FRP da un índice mayor que 3,2.
    - if: pw_sigma_wy < pw_most
      that: F >= F_required
      because:
        en: The margin of shear strength over flexure is too small for this ductility. Add plies.
        es: El margen de la resistencia a cortante sobre la flexión no basta para esta ductilidad. Añada capas.
    - {if: pw_sigma_wy >= pw_most, that: F >= F_required, because: *capped}
  examples:
    - {from: "Computed, 2.5 / 2.720", in: jbdpa-column.yaml, subject: three plies, then: {verdict: pass, utilization: 0.9191}}
    - {from: "Computed, 2.5 / 2.238", in: jbdpa-column.yaml, with: {frp: {jacket: {plies: 2}}}, then: {verdict: fail, utilization: 1.1171}}
    - from: Computed, 2.5 / 2.340 above Nb
      in: jbdpa-column.yaml
      subject: three plies
      with: {demands: [{case: light, P: 500 kN}, {case: heavy, P: 5000 kN}]}
      then: {verdict: fail, case: heavy, utilization: 1.0684}

- clause: columns/stated-actions
  cites: Eqs. (3) and (6)
  title: {en: Stated actions against the strengths, es: Solicitaciones indicadas frente a las resistencias}
  for: each load_case of column
  topic: [shear, flexure]
  when: [assessed, has(V) or has(M) or has(My)]
  note:
    en: The guidelines compare strengths with each other, not with the forces of an analysis. This keeps a stated force from being passed over.
    es: La guía compara resistencias entre sí, no con las fuerzas de un análisis. Esto evita que una fuerza indicada quede sin revisar.
  require:
    - if: has(V)
      that: abs(V) <= Qsu
      otherwise: review
      because: &exceeded
        en: The stated action exceeds the ultimate strength. Confirm that it is an elastic seismic force which the member need not carry.
        es: La solicitación indicada excede la resistencia última. Confirme que es una fuerza sísmica elástica que el elemento no necesita resistir.
    - {if: has(M), that: abs(M) <= Mu, otherwise: review, because: *exceeded}
    - if: has(My)
      that: My == 0
      otherwise: review
      because:
        en: The equations are for bending about one axis. Check the other axis as a member of its own.
        es: Las ecuaciones son para flexión en un eje. Verifique el otro eje como un elemento aparte.
  examples:
    - {from: "Computed, 600 / 700.73", in: jbdpa-column.yaml, with: {demands: [{P: 1965 kN, V: -600 kN, M: 500 kN-m}]}, then: {verdict: pass, utilization: 0.8563}}
    - {from: "Computed, 800 / 700.73", in: jbdpa-column.yaml, with: {demands: [{P: 1965 kN, V: 800 kN}]}, then: {verdict: review}}
    - {from: "Computed, 1000 / 921.77", in: jbdpa-column.yaml, with: {demands: [{P: 1965 kN, M: -1000 kN-m}]}, then: {verdict: review}}
    - {from: Biaxial bending, in: jbdpa-column.yaml, with: {demands: [{P: 1965 kN, My: 50 kN-m}]}, then: {verdict: review}}
