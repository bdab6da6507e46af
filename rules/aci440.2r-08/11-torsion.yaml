- clause: 11.3/torsion
  cites: 11.3; ACI 318-05, 11.6.1
  title: {en: Torsion, es: Torsión}
  for: [each shear_case of beam, each shear_case of column]
  topic: [shear, flexure]
  when: twisted
  note:
    en: >-
      The guide has no method for torsion, so it passes only where ACI 318 lets it be neglected. Flanges and prestress are not
      counted, and lightweight concrete takes 0.75 of the threshold.
    es: >-
      La guía no tiene un método para torsión, que solo cumple donde ACI 318 permite despreciarla. No se cuentan las alas ni el
      preesfuerzo, y el concreto liviano toma 0,75 del umbral.
  reading: recalled
  let:
    Tu: {is: if has(factored.T) then factored.T else 0 kN-m, means: {en: factored torsion, es: torsión amplificada}}
    Acp: {is: if round_web then A_gross else section.b * section.h, means: {en: area within the web's outline, es: área dentro del contorno del alma}}
    pcp: {is: if round_web then pi * section.D else 2 * (section.b + section.h), means: {en: length of that outline, es: longitud de ese contorno}}
    f_torsion:
      is: (if has(concrete.lightweight) and concrete.lightweight then 0.75 else 1) * root_fc * 1 MPa
      symbol: "λ√f'_c"
    T_threshold:
      is: phi_shear * 0.083 * f_torsion * Acp^2 / pcp * sqrt(max(0, 1 + Nu / (0.33 * f_torsion * A_gross)))
      symbol: phi_Tth
      means: {en: torsion that may be neglected, es: torsión que se puede despreciar}
  require:
    that: abs(Tu) <= T_threshold
    otherwise: review
    because:
      en: The torsion is too large to neglect, and the strengths here leave it out. Design for it together with the shear and moment.
      es: La torsión es demasiado grande para despreciarla, y estas resistencias no la incluyen. Diséñela junto con el cortante y el momento.
  examples:
    - {from: "Computed, 4 / (0.75 × 0.083 × √25 × 180000² / 1800)", in: shear.yaml, with: {demands: [{T: 4 kN-m}]}, then: {verdict: pass, utilization: 0.7140}}
    - {from: "Computed, 6 against 5.6025", in: shear.yaml, with: {demands: [{V: 1 kN}, {T: -6 kN-m}]}, then: {verdict: review}}
    - {from: "Computed, 5.6025 × √(1 − 1 / 1.65)", in: shear.yaml, with: {demands: [{T: 4 kN-m, P: -180 kN}]}, then: {verdict: review, T_threshold: 3.5164 kN-m}}
    - {from: "Computed, 0.75 × 5.6025", in: shear.yaml, with: {demands: [{T: 4 kN-m}], materials: {C: {lightweight: true}}}, then: {T_threshold: 4.2019 kN-m}}
    - from: Computed, 7.639 × √(1 + 5.093 / 1.65)
      in: shear.yaml
      for: column
      subject: round
      with: {demands: [{T: 10 kN-m, P: 1000 kN}]}
      then: {verdict: pass, T_threshold: 15.443 kN-m}
    - {from: No torsion, in: shear.yaml, then: {verdict: not-applicable}}
