- clause: 1.6/drawings
  cites: "1.6"
  title: {en: What the drawings state, es: Información de los planos}
  for: building
  topic: documents
  require:
    - that: "'signature' in drawings_show"
      because: {en: The responsible civil engineer must sign the drawings., es: El ingeniero civil responsable debe firmar los planos.}
    - that: all(item in drawings_show for item in ['system', 'periods', 'parameters', 'base-shear', 'displacements'])
      because:
        en: The drawings must state the system, the periods, the spectrum's parameters, the base shears and the largest displacements.
        es: Los planos deben indicar el sistema, los periodos, los parámetros del espectro, las cortantes basales y los desplazamientos máximos.
    - if: needs_base_station
      that: "'stations' in drawings_show"
      because: {en: The drawings must locate the accelerometer stations., es: Los planos deben ubicar las estaciones acelerométricas.}
  examples:
    - {from: Every item is stated, in: e030-office.yaml, then: {verdict: pass}}
    - {from: The periods are left out, in: e030-office.yaml, with: {drawings_show: [signature, system, parameters, base-shear, displacements]}, then: {verdict: fail}}
    - {from: A station is needed and not located, in: e030-office.yaml, with: {roofed_area: 12000 m2}, then: {verdict: fail}}
