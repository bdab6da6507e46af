# The analysis itself is the engineer's. It complements the modal or static one, whose checks still apply.
- clause: 4.7/time-history
  cites: "4.7"
  title: {en: Time-history analysis, es: Análisis tiempo-historia}
  for: building
  let:
    has_history:
      is: has(analysis.time_history) or (has(analysis.method) and analysis.method == 'time-history')
      means: {en: there is a time-history analysis, es: hay un análisis tiempo-historia}
  examples:
    - {from: Named as the method, given: {analysis.method: time-history}, then: {has_history: true}}

- clause: 4.7.1/number-of-records
  cites: "4.7.1"
  title: {en: Number of records, es: Número de registros}
  for: building
  topic: seismic
  when: has_history
  let:
    pairs_given: {is: count(analysis.time_history.records), means: {en: pairs of components, es: pares de componentes}}
    pairs_needed: 3
  require:
    that: pairs_given >= pairs_needed
    because: {en: "Add pairs of records, simulated if need be.", es: "Agregue pares de registros, simulados si hace falta."}
  examples:
    - {from: Three pairs, given: {has_history: true, pairs_given: 3}, then: {verdict: pass}}
    - {from: Two pairs, with: {analysis: {time_history: {records: [{id: A}, {id: B}]}}}, then: {verdict: fail}}

- clause: 4.7.1/record-spectra
  cites: "4.7.1"
  title: {en: Spectra of the records, es: Espectros de los registros}
  for: direction
  when: has_history
  note:
    en: The range is sampled at 101 periods, each 2 % longer than the last, and at the plateau's end.
    es: El rango se muestrea en 101 periodos, cada uno 2 % mayor que el anterior, y en el final de la plataforma.
  let:
    periods: sorted(t for t in join([0.2 * T1 * (1.5 / 0.2)^x for x in steps(0, 1, 100)], [clamp(TP, 0.2 * T1, 1.5 * T1)]))
    places: range(1, count(periods))
    target: "[Sa_elastic(t) for t in periods]"
    pairs: {each: pair, from: analysis.time_history.records}
    each pair:
      factor: default(scale, 1)
      Sa_X: response_spectrum(X.accelerations, X.time_step, periods, 5 %)
      Sa_Y: response_spectrum(Y.accelerations, Y.time_step, periods, 5 %)
      srss: "[factor * sqrt(at(Sa_X, i)^2 + at(Sa_Y, i)^2) for i in places]"
    srss_mean: "[mean(at(p.srss, i) for p in pairs) for i in places]"
    lowest_place: lowest(at(srss_mean, i) / at(target, i) for i in places)
    T_lowest: {is: "at(periods, lowest_place)", means: {en: period at which the records are weakest against the spectrum, es: periodo en que los registros son más débiles frente al espectro}}
    Sa_records: {is: "at(srss_mean, lowest_place)", unit: g, means: {en: mean SRSS of the scaled pairs, es: promedio SRSS de los pares escalados}}
  figures:
    - title: {en: Records against the spectrum, es: Registros frente al espectro}
      x: {title: {en: Period, es: Periodo}}
      y: {title: {en: Sa, es: Sa}, unit: g}
      series:
        - {name: {en: Mean SRSS of the scaled pairs, es: Promedio SRSS de los pares escalados}, x: periods, y: srss_mean}
        - {name: {en: "Spectrum, R = 1", es: "Espectro, R = 1"}, style: dashed, x: periods, y: target}
  examples:
    - from: A sudden steady acceleration gives 1 + exp(−πβ/√(1 − β²)) = 1.85447 times itself; 2 × 0.5 g × 1.85447
      in: e030-step-records.yaml
      then: {Sa_records: 1.85447 g, first(periods): 0.08 s, last(periods): 0.6 s}

- clause: 4.7.1/record-scaling
  cites: "4.7.1"
  title: {en: Scaling of the records, es: Escalamiento de los registros}
  for: direction
  topic: seismic
  when: has_history
  require:
    that: Sa_records >= Sa_elastic(T_lowest)
    because: {en: The records fall below the spectrum. Scale them up by the utilization and run again., es: Los registros quedan bajo el espectro. Amplifíquelos por la razón demanda/capacidad y repita el análisis.}
  examples:
    - {from: "Computed, 1.125 g against 1.85447 g", in: e030-step-records.yaml, then: {verdict: pass, utilization: 0.60664}}
    - {from: "Computed, 2.25 g against 1.85447 g", in: e030-step-records.yaml, given: {U: 2}, then: {verdict: fail, utilization: 1.21329}}

- clause: 4.7.2/damping
  cites: "4.7.2"
  title: {en: Viscous damping of the model, es: Amortiguamiento viscoso del modelo}
  for: building
  topic: seismic
  when: has_history
  require: analysis.time_history.damping <= 5 %
  examples:
    - {from: 5 %, with: {analysis: {time_history: {damping: 5 %}}}, then: {verdict: pass}}
    - {from: 7 %, with: {analysis: {time_history: {damping: 7 %}}}, then: {verdict: fail}}

- clause: 4.7.2/nonlinear-model
  cites: 4.7.1 to 4.7.3
  title: {en: The nonlinear model and its records, es: El modelo no lineal y sus registros}
  for: building
  topic: seismic
  when: has_history
  judgement:
    en: >-
      Confirm that the records come from separate events like the largest earthquake considered, that the members' hysteresis and
      expected strengths agree with tests, and that members resist the resulting forces divided by 2.
    es: >-
      Confirme que los registros provienen de eventos distintos y afines al máximo sismo considerado, que la histéresis y las resistencias
      esperadas de los elementos concuerdan con ensayos, y que los elementos resisten las fuerzas resultantes divididas entre 2.
  examples:
    - {from: Any such analysis, given: {has_history: true}, then: {verdict: review}}

- clause: 4.7.3/history-drift
  cites: "4.7.3"
  title: {en: Storey drift in the time history, es: Distorsión de entrepiso en el análisis tiempo-historia}
  for: storey
  topic: seismic
  when: has_history
  let:
    drift_history:
      is: if pairs_given >= 7 then mean(history_drifts) else max(history_drifts)
      means: {en: drift ratio over the runs, es: distorsión de los análisis}
  require:
    that: drift_history <= 1.25 * drift_table
    because: {en: The storey needs stiffening., es: El entrepiso requiere rigidización.}
  examples:
    - from: The largest of three, against 0.00875
      given: {has_history: true, pairs_given: 3, system: rc-frame, history_drifts: [0.005, 0.006, 0.009]}
      then: {verdict: fail, utilization: 1.0286}
    - from: The mean of seven, against 0.00875
      given: {has_history: true, pairs_given: 7, system: rc-frame, history_drifts: [0.005, 0.006, 0.009, 0.007, 0.007, 0.008, 0.007]}
      then: {verdict: pass, utilization: 0.8}

- clause: 4.7.3/member-deformation
  cites: "4.7.3"
  title: {en: Deformation of members in the time history, es: Deformación de los elementos en el análisis tiempo-historia}
  for: building
  topic: seismic
  when: has_history
  require: analysis.time_history.deformation_ratio <= 2 / 3
  examples:
    - {from: 0.6 against 2/3, with: {analysis: {time_history: {deformation_ratio: 0.6}}}, then: {verdict: pass}}
    - {from: 0.7 against 2/3, with: {analysis: {time_history: {deformation_ratio: 0.7}}}, then: {verdict: fail}}
