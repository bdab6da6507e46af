- clause: 28/directions
  cites: Articles 28.1, 33.3 and 43
  title: {en: Simultaneous action in both directions, es: Acción simultánea en ambas direcciones}
  for: building
  topic: seismic
  note: {en: The absolute sum is never less than the SRSS., es: La suma absoluta nunca es menor que la SRSS.}
  require:
    that: analysis.directions == 'sum-100-30' or (analysis.directions == 'srss-100-30' and analysis.method != 'static')
    because:
      en: Combine 100 % in one direction with 30 % across it, by absolute sum in a static analysis or by SRSS in a modal one.
      es: Combine el 100 % en una dirección con el 30 % en la perpendicular, por suma absoluta en el análisis estático o por SRSS en el modal.
  examples:
    - {from: Modal with SRSS, given: {analysis.method: modal, analysis.directions: srss-100-30}, then: {verdict: pass}}
    - {from: Static with SRSS, given: {analysis.method: static, analysis.directions: srss-100-30}, then: {verdict: fail}}
    - {from: Each direction alone, given: {analysis.method: modal, analysis.directions: independent}, then: {verdict: fail}}

- clause: 28/skewed-axes
  cites: Article 28.2
  title: {en: Action along the skewed axes, es: Acción en los ejes no paralelos}
  for: building
  topic: seismic
  when: any(d.Ip_skew < 1 for d in directions if has(d.Ip_skew))
  judgement:
    en: Confirm that the analysis also applies the earthquake along each skewed axis.
    es: Confirme que el análisis aplica el sismo también en la dirección de cada eje no paralelo.
  examples:
    - {from: A wall at 40°, with: {skewed_lines: [{angle: 40 deg, shear_share: 20 %}]}, then: {verdict: review}}

- {clause: 28/vertical-action, inherits: 4.1/vertical-action, cites: "Articles 28.4, 28.5 and 38.2"}
- {clause: 30/building-model, inherits: 4.2/building-model, cites: Article 30}
- {clause: 30/floor-level, inherits: 4.2/floor-level, cites: Article 30}
- {clause: 30/source-of-results, inherits: 4.2/source-of-results, cites: Article 30}
- {clause: 30/storey-model, inherits: 4.2/storey-model, cites: Article 30.3}

- clause: 30/infills
  inherits: 4.2/infills
  cites: Article 30.5
  require:
    that: analysis.infills in ['none', 'isolated', 'with-and-without']
    because: {en: "Isolate the infills, or check the structure both with and without them.", es: "Aísle la tabiquería, o verifique la estructura con ella y sin ella."}
  examples:
    - {from: Both models, given: {analysis.infills: with-and-without}, then: {verdict: pass}}
    - {from: Only with them, given: {analysis.infills: modelled}, then: {verdict: fail}}

- {clause: 31/floor-weight, inherits: 4.3/floor-weight, cites: Article 31}
- {clause: 31/seismic-weight, inherits: 4.3/seismic-weight, cites: Article 31}
- {clause: 32/spectrum-used, inherits: 4.4/spectrum-used, cites: "Articles 32, 34 and 41"}
- {clause: 33/static-method, inherits: 4.5.1/static-method, cites: Article 33.2}
- {clause: 34/amplification, inherits: 4.5.2/amplification, cites: Articles 18.3 and 34.1}

- clause: 34/base-shear
  inherits: 4.5.2/base-shear
  cites: Article 34
  let:
    least_C_over_R: {is: 0.11}
  examples:
    - {from: "Palacios, eight storeys", in: e030-static.yaml, then: {V_static: 2161.48 kN}}
    - {from: "Computed, 0.45 × 0.11 × 10000", given: {Z: 0.45, U: 1, S: 1, C: 0.5, R: 8, P: 10000 kN}, then: {V_static: 495 kN}}

- {clause: 34/base-shear-used, inherits: 4.5.2/base-shear-used, cites: Article 34}
- {clause: 35/distribution, inherits: 4.5.3/distribution, cites: Article 35}
- {clause: 35/storey-forces, inherits: 4.5.3/storey-forces, cites: Article 35}
- {clause: 35/storey-shears, inherits: 4.5.3/storey-shears, cites: Articles 35 and 44}
- {clause: 36/period-from-height, inherits: 4.5.4/period-from-height, cites: Article 36.1}
- {clause: 36/rayleigh-period, inherits: 4.5.4/rayleigh-period, cites: Article 36.2}

- clause: 36/period
  inherits: 4.5.4/period
  cites: Article 36
  let:
    infills_left_out: analysis.infills == 'ignored'

- {clause: 37/accidental-torsion, inherits: 4.5.5/accidental-torsion, cites: Article 37}
- {clause: 37/eccentricity, inherits: 4.5.5/eccentricity, cites: Articles 37 and 45}
- {clause: 38/vertical-force, inherits: 4.5.6/vertical-force, cites: Article 38.1}
- {clause: 40/storey-model-modes, inherits: 4.6.1/storey-model-modes, cites: Articles 40 and 42}
- {clause: 40/fundamental-period, inherits: 4.6.1/fundamental-period, cites: Article 40}
- {clause: 40/modes, inherits: 4.6.1/modes, cites: Article 40.2}
- {clause: 41/elastic-spectrum, inherits: 4.6.2/elastic-spectrum, cites: Article 41}
- {clause: 41/design-spectrum, inherits: 4.6.2/design-spectrum, cites: Article 41}
- {clause: 42/modal-response, inherits: 4.6.3/modal-response, cites: Article 42}
- {clause: 44/minimum-base-shear, inherits: 4.6.4/minimum-base-shear, cites: Article 44}
- {clause: 44/scaled-shear, inherits: 4.6.4/scaled-shear, cites: Article 44.2}
- {clause: 46/time-history, inherits: 4.7/time-history, cites: Article 46}

- clause: 47/number-of-records
  inherits: 4.7.1/number-of-records
  cites: Article 47.1
  let:
    pairs_needed: 7
  examples:
    - {from: Seven pairs, given: {has_history: true, pairs_given: 7}, then: {verdict: pass}}
    - {from: Six pairs, given: {has_history: true, pairs_given: 6}, then: {verdict: fail}}

- {clause: 47/record-spectra, inherits: 4.7.1/record-spectra, cites: Articles 47.4 to 47.6}
- {clause: 47/record-scaling, inherits: 4.7.1/record-scaling, cites: Articles 47.5 and 47.6}

- clause: 47/matched-records
  cites: Article 47.6
  title: {en: Each matched record, es: Cada registro espectro-compatible}
  for: each pair of direction
  topic: seismic
  when: analysis.time_history.matched
  let:
    Sa_along: if direction.name == 'X' then Sa_X else Sa_Y
    match_ratio:
      is: min(factor * at(Sa_along, i) / at(target, i) for i in places)
      means: {en: least ratio of the record's spectrum to the standard's, es: menor razón entre el espectro del registro y el de la norma}
  require:
    that: match_ratio >= 90 %
    because: {en: This record dips too far below the spectrum. Match it again., es: Este registro cae demasiado bajo el espectro. Ajústelo de nuevo.}
  examples:
    - from: A sudden steady acceleration, 0.8 × 1.85447 / 1.125
      with: &steps
        zone: 4
        soil: S1
        category: C
        analysis:
          period: 0.4 s
          time_history:
            matched: true
            records:
              - id: Step
                X: {time_step: 0.05 s, accelerations: [0.8 g, 0.8 g, 0.8 g, 0.8 g, 0.8 g, 0.8 g, 0.8 g, 0.8 g]}
                Y: {time_step: 0.05 s, accelerations: [0.5 g, 0.5 g, 0.5 g, 0.5 g, 0.5 g, 0.5 g, 0.5 g, 0.5 g]}
      then: {verdict: pass, match_ratio: 1.31873}
    - {from: "The same, 0.5 × 1.85447 / 1.125", with: *steps, subject: building/Y, then: {verdict: fail, match_ratio: 0.82421}}

- {clause: 48/damping, inherits: 4.7.2/damping, cites: Article 48.5}
- {clause: 48/nonlinear-model, inherits: 4.7.2/nonlinear-model, cites: "Articles 47.3, 48 and 49.4"}

- clause: 49/history-drift
  inherits: 4.7.3/history-drift
  cites: Articles 49.1 and 49.2
  note:
    en: The runs are averaged once there are the seven pairs required. With fewer, the largest is taken.
    es: Los análisis se promedian cuando se tienen los siete pares exigidos. Con menos se toma el mayor.

- {clause: 49/member-deformation, inherits: 4.7.3/member-deformation, cites: Article 49.3}
