- clause: 6.4.1/existing-axial-capacity
  cites: Specifications of JSCE, 6.2.1
  title: {en: Design axial capacity without confinement, es: Capacidad axial de diseño sin confinamiento}
  for: column
  reading: recalled
  note:
    en: The member factor of 1.3 for compression is that of the Standard Specifications.
    es: El factor de elemento de 1.3 para compresión es el de las Especificaciones Estándar.
  let:
    Noud: {is: N_compression / 1.3, symbol: "N'_oud", means: {en: design axial capacity of the existing section, es: capacidad axial de diseño de la sección existente}}
  examples:
    - {from: "Computed, 13589 / 1.3", in: pier.yaml, then: {Noud: 10453 kN}}

- clause: 6.4.1/axial-capacity
  cites: 6.4.1 (2)
  title: {en: Axial capacity, es: Capacidad axial}
  for: column
  topic: axial
  when: wrapped or has(frp.flexure)
  inputs:
    Nud_tested: {is: kN, means: {en: "design axial capacity of the wrapped column, from tests", es: "capacidad axial de diseño de la columna envuelta, según ensayos"}}
  let:
    Nd_max: {is: "max(0, [c.Nd for c in combinations])", means: {en: largest design compression, es: mayor compresión de diseño}}
    Nd_pull: {is: "max(0, [-c.Nd for c in combinations])", means: {en: largest design tension, es: mayor tracción de diseño}}
  require:
    - if: not (wrapped and has(Nud_tested))
      that: Noud >= gamma_i * Nd_max
      because:
        en: The existing section cannot carry the load. The chapter credits confinement only from tests; give their result as `Nud_tested`.
        es: La sección existente no resiste la carga. El capítulo solo admite el confinamiento con ensayos; indique su resultado en `Nud_tested`.
    - if: wrapped and has(Nud_tested)
      that: Nud_tested >= gamma_i * Nd_max
    - if: Nd_pull > 0
      that: N_tension / gamma_b_flexure >= gamma_i * Nd_pull
  examples:
    - {from: "Computed, 1200 against 10453", in: pier.yaml, then: {verdict: pass, utilization: 0.1148}}
    - {from: "Computed, 11000 against 10453", in: pier.yaml, with: {demands: [{P: 11000 kN}]}, then: {verdict: fail}}
    - {from: "Computed, 11000 against 12500", in: pier.yaml, with: {demands: [{P: 11000 kN}], inputs: {jsce-2001: {Nud_tested: 12500 kN}}}, then: {verdict: pass, utilization: 0.88}}
    - {from: "Computed, 3200 against 3545.9 / 1.15", in: pier.yaml, with: {demands: [{P: -3200 kN}]}, then: {verdict: fail, utilization: 1.0378}}
