- clause: 5.1/drift-factor
  cites: "5.1"
  title: {en: Share of R that turns a displacement inelastic, es: Fracción de R que da el desplazamiento inelástico}
  for: building
  let:
    drift_factor(is_regular [flag]): if is_regular then 0.75 else 1
  examples:
    - {from: "E.030-2016, 5.1", then: {drift_factor(true): 0.75, drift_factor(false): 1}}

- clause: 5.1/model-drift
  cites: "5.1"
  title: {en: Drift of the storey model, es: Deriva del modelo de entrepisos}
  for: storey
  when: model_drifts
  note:
    en: The model has no torsion. The least C/R and the minimum base shear do not apply to displacements.
    es: El modelo no tiene torsión. El C/R mínimo y la cortante mínima no se aplican a los desplazamientos.
  let:
    drift_unreduced:
      is:
        - {if: analysis.method == 'static', then: Z * U * C * S * P * (alpha + sum(s.alpha for s in above)) / (stiffness * height)}
        - {else: drift_modal}
      means: {en: R times the drift ratio from the reduced forces, es: R veces la distorsión debida a las fuerzas reducidas}
  examples:
    - {from: "Computed independently by Holzer's method", in: e030-modal.yaml, then: {drift_unreduced: 0.0073725}}
    - {from: Computed independently, in: e030-modal.yaml, with: {analysis: {method: static}}, subject: N2/X, then: {drift_unreduced: 0.010183}}

- clause: 5.1/inelastic-drift
  cites: "5.1"
  title: {en: Inelastic drift, es: Deriva inelástica}
  for: storey
  note:
    en: The drift is multiplied by the R that the analysis used. Whether that R was right is a check of its own.
    es: La deriva se multiplica por el R que usó el análisis. Que ese R sea correcto se verifica aparte.
  let:
    drift_inelastic:
      is:
        - {if: model_drifts, then: drift_factor(regular) * drift_unreduced}
        - {else: drift_factor(regular) * analysis.R * drift}
      symbol: Delta_i/h_i
      means: {en: drift ratio in the design earthquake, es: distorsión de entrepiso en el sismo de diseño}
  examples:
    - {from: "Vilca Ames (2017), Huaraz, storey 2", given: {regular: true, analysis.R: 8, drift: 0.0015}, then: {drift_inelastic: 0.009}}
    - {from: "Computed, 0.75 × 0.008", given: {regular: true, model_drifts: true, drift_unreduced: 0.008}, then: {drift_inelastic: 0.006}}

- clause: 5.1/top-displacement
  cites: "5.1"
  title: {en: Displacement of the top floor, es: Desplazamiento del último nivel}
  for: direction
  note:
    en: Without the engineer's value, the storeys' largest drifts are added, which is on the safe side.
    es: Sin el valor del proyectista se suman las derivas máximas de los entrepisos, lo que es conservador.
  let:
    D_max:
      is:
        - {if: has(analysis.displacement), then: drift_factor(regular) * analysis.R * analysis.displacement}
        - {if: model_drifts and analysis.method != 'static', then: "drift_factor(regular) * hn * combine([at(A, m.number) * last(m.displacements) / hn for m in modes])"}
        - {else: sum(s.drift_inelastic * s.height for s in storeys)}
      means: {en: largest inelastic displacement, es: desplazamiento inelástico máximo}
  examples:
    - {from: "Computed, 0.75 × 7 × 8", in: e030-office.yaml, with: {analysis: {displacement: 8 mm}}, then: {D_max: 42 mm}}
    - {from: "Computed independently, 0.75 × 104.855", in: e030-modal.yaml, given: {regular: true}, then: {D_max: 78.641 mm}}
    - {from: "Computed, 5.25 × 0.00287 × 3000", in: e030-office.yaml, then: {D_max: 45.2025 mm}}

- clause: 5.2/allowable-drift
  cites: Table 11
  title: {en: Allowable drift, es: Distorsión admisible}
  for: storey
  inputs:
    industrial_drift_limit: {is: number, means: {en: limit that the designer sets for an industrial structure, es: límite que fija el proyectista para una estructura de uso industrial}}
  let:
    allowable_drift:
      table:
        {rc-frame: 0.007, rc-dual: 0.007, rc-wall: 0.007, rc-limited-ductility-wall: 0.005, masonry: 0.005, timber: 0.010,
         steel-smf: 0.010, steel-imf: 0.010, steel-omf: 0.010, steel-scbf: 0.010, steel-ocbf: 0.010, steel-ebf: 0.010}
    drift_table: {is: allowable_drift(system_found), means: {en: tabulated drift limit, es: distorsión límite de la tabla}}
    drift_limit:
      is: if has(industrial_drift_limit) then min(industrial_drift_limit, 2 * drift_table) else drift_table
      means: {en: allowable drift ratio, es: distorsión admisible}
  examples:
    - {from: "E.030-2016, Table 11", given: {system: rc-limited-ductility-wall}, then: {drift_limit: 0.005}}
    - {from: At most twice the table, given: {system: rc-frame, industrial_drift_limit: 0.02}, then: {drift_limit: 0.014}}

- clause: 5.2/drift-limit
  cites: Table 11
  title: {en: Storey drift, es: Distorsión de entrepiso}
  for: storey
  topic: seismic
  require:
    that: drift_inelastic <= drift_limit
    because:
      en: FRP adds no lateral stiffness, so a storey that fails on drift still fails after wrapping. It needs stiffening.
      es: El FRP no aporta rigidez lateral, así que un entrepiso que excede la deriva la sigue excediendo tras el refuerzo. Requiere rigidización.
  # Both doubts mean that the true drift is larger, so a failure stands.
  valid:
    - if: model_drifts and drift_inelastic <= drift_limit
      that: Ip > 0.75
      because:
        en: The building is torsionally irregular, and the storey model has no torsion. Give the drifts of a three-dimensional model.
        es: La edificación tiene irregularidad torsional y el modelo de entrepisos no tiene torsión. Indique las derivas de un modelo tridimensional.
    - if: has(drift) and has(drift_avg) and drift_inelastic <= drift_limit
      that: drift_avg <= drift
      because: {en: The mean of the two ends exceeds the largest drift. Check both., es: El promedio de los extremos supera la deriva máxima. Revise ambos.}
  examples:
    - {from: "Vilca Ames (2017), Huaraz, storey 2", in: huaraz.yaml, subject: Piso 2/Y, then: {verdict: fail, utilization: 1.506}}
    - {from: "Computed, exactly at the limit", given: {drift_inelastic: 0.007, system: rc-frame}, then: {verdict: pass}}
    - {from: A storey model of a building that twists, in: e030-modal.yaml, with: {declared: {Ip: 0.75}}, subject: N5/X, then: {verdict: review}}
    - {from: The mean exceeds the largest, in: e030-office.yaml, given: {drift_avg: 0.002}, then: {verdict: review}}

- clause: 5.2/drift-profile
  cites: "5.2"
  title: {en: Drift up the height, es: Distorsiones en altura}
  for: direction
  when: any(has(s.drift_inelastic) for s in storeys)
  let:
    drift_max: {is: max(s.drift_inelastic for s in storeys), means: {en: largest drift ratio of any storey, es: máxima distorsión de entrepiso}}
  figures:
    - title: {en: Drift against the limit, es: Distorsión frente al límite}
      x: {title: {en: Drift ratio, es: Distorsión}}
      y: {title: {en: Height, es: Altura}, unit: m}
      series:
        - name: {en: Inelastic drift, es: Distorsión inelástica}
          x: flatten([s.drift_inelastic, s.drift_inelastic] for s in storeys)
          y: flatten([s.h - s.height, s.h] for s in storeys)
        - name: {en: Limit, es: Límite}
          style: dashed
          x: flatten([s.drift_limit, s.drift_limit] for s in storeys)
          y: flatten([s.h - s.height, s.h] for s in storeys)
  examples:
    - {from: "Vilca Ames (2017), Huaraz", in: huaraz.yaml, then: {drift_max: 0.009}}

- clause: 5.4/redundancy
  cites: "5.4"
  title: {en: Redundancy, es: Redundancia}
  for: direction
  topic: seismic
  require:
    - {if: analysis.element_share < 30 %, that: analysis.element_share < 30 %}
    - if: analysis.element_share >= 30 %
      that: analysis.element_factor >= 1.25
      because: {en: A wall or frame that takes so much of the shear must be designed for 125 % of it., es: Un muro o pórtico que toma tanta cortante debe diseñarse para el 125 % de ella.}
  examples:
    - {from: 28 %, given: {analysis.element_share: 0.28}, then: {verdict: pass}}
    - {from: 30 % with no increase, given: {analysis.element_share: 0.30, analysis.element_factor: 1}, then: {verdict: fail}}
    - {from: 40 % with the increase, given: {analysis.element_share: 0.40, analysis.element_factor: 1.25}, then: {verdict: pass}}
