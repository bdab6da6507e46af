- clause: 9/drawings
  inherits: 1.6/drawings
  cites: Article 9
  require:
    - that: "'signature' in drawings_show"
      because: {en: The responsible civil engineer must sign the drawings., es: El ingeniero civil responsable debe firmar los planos.}
    - that: all(item in drawings_show for item in ['system', 'periods', 'parameters', 'base-shear', 'displacements'])
      because:
        en: The drawings must state the system, the periods, the spectrum's parameters, the base shears and the largest displacements.
        es: Los planos deben indicar el sistema, los periodos, los parámetros del espectro, las cortantes basales y los desplazamientos máximos.
  examples:
    - {from: Stations need not be shown, in: e030-office.yaml, with: {roofed_area: 12000 m2}, then: {verdict: pass}}
    - {from: No signature, in: e030-office.yaml, with: {drawings_show: [system, periods, parameters, base-shear, displacements]}, then: {verdict: fail}}
