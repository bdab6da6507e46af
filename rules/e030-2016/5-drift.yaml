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
        - {if: regular, then: 0.75 * analysis.R * drift}
        - {else: analysis.R * drift}
      symbol: Delta_i/h_i
      means: {en: drift ratio in the design earthquake, es: distorsión de entrepiso en el sismo de diseño}
  examples:
    - {from: "Vilca Ames (2017), Huaraz, storey 2", given: {regular: true, analysis.R: 8, drift: 0.0015}, then: {drift_inelastic: 0.009}}
    - {from: "Computed, 6 × 0.0015", given: {regular: false, analysis.R: 6, drift: 0.0015}, then: {drift_inelastic: 0.009}}

- clause: 5.2/drift-limit
  cites: Table 11
  title: {en: Storey drift, es: Distorsión de entrepiso}
  for: storey
  topic: seismic
  let:
    allowable_drift:
      table:
        {rc-frame: 0.007, rc-dual: 0.007, rc-wall: 0.007, rc-limited-ductility-wall: 0.005, masonry: 0.005, timber: 0.010,
         steel-smf: 0.010, steel-imf: 0.010, steel-omf: 0.010, steel-scbf: 0.010, steel-ocbf: 0.010, steel-ebf: 0.010}
    drift_limit: {is: allowable_drift(system), means: {en: allowable drift ratio, es: distorsión admisible}}
  require:
    that: drift_inelastic <= drift_limit
    because:
      en: FRP adds no lateral stiffness, so a storey that fails on drift still fails after wrapping. It needs stiffening.
      es: El FRP no aporta rigidez lateral, así que un entrepiso que excede la deriva la sigue excediendo tras el refuerzo. Requiere rigidización.
  examples:
    - {from: "Vilca Ames (2017), Huaraz, storey 2", in: huaraz.yaml, subject: Piso 2/Y, then: {verdict: fail, utilization: 1.506}}
    - {from: "Computed, exactly at the limit", given: {drift_inelastic: 0.007, system: rc-frame}, then: {verdict: pass}}
