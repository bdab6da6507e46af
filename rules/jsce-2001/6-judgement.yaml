# The chapter gives no formula for these. Each applies only where the submission says that it matters.
- clause: 6.1/workmanship
  cites: 6.1, commentary
  title: {en: Workmanship under chapter 7, es: Ejecución según el capítulo 7}
  for: [beam, column]
  topic: installation
  stage: as-built
  when: wrapped or has(frp.flexure)
  judgement:
    en: The formulas rest on tests made to the methods of chapter 7. Confirm that the work followed them, or that the design documents record each departure.
    es: Las fórmulas se basan en ensayos hechos con los métodos del capítulo 7. Confirme que la obra los siguió, o que el expediente registra cada diferencia.
  examples:
    - {from: As built, in: girder.yaml, with: {stage: as-built}, then: {verdict: review}}
    - {from: In design, in: girder.yaml, then: {verdict: not-applicable}}

- clause: 6.4.3/fatigue-resistance
  cites: 6.4.3
  title: {en: Flexural fatigue resistance, es: Resistencia a la fatiga por flexión}
  for: [beam, column]
  topic: fatigue
  when: fatigue_loading
  inputs:
    fatigue_loading: {is: flag, default: false, means: {en: traffic or machinery loads the member many times, es: el tránsito o una maquinaria cargan el elemento muchas veces}}
  judgement:
    en: Show from tests that the existing section, the sheet and any anchors resist the repeated load, with a member factor of 1.0 to 1.1.
    es: Demuestre con ensayos que la sección existente, la lámina y los anclajes resisten la carga repetida, con un factor de elemento de 1.0 a 1.1.
  examples:
    - {from: A bridge girder, given: {fatigue_loading: true}, then: {verdict: review}}
    - {from: Not stated, in: girder.yaml, then: {verdict: not-applicable}}

- clause: 6.4.4/punching-fatigue
  cites: 6.4.4
  title: {en: Punching fatigue of a deck slab, es: Fatiga por punzonamiento de una losa de tablero}
  for: beam
  topic: fatigue
  when: deck_slab
  inputs:
    deck_slab: {is: flag, default: false, means: {en: the member is a strip of a deck under running wheels, es: el elemento es una franja de tablero bajo ruedas en movimiento}}
  judgement:
    en: Show from running-wheel tests that the slab resists punching fatigue, given its present damage, the sheet's stiffness and peeling under repeated load.
    es: Demuestre con ensayos de rueda móvil que la losa resiste la fatiga por punzonamiento, según su daño actual, la rigidez de la lámina y el despegue por carga repetida.
  examples:
    - {from: A deck, given: {deck_slab: true}, then: {verdict: review}}
    - {from: Not stated, in: girder.yaml, then: {verdict: not-applicable}}

- clause: 6.4.6/fire-safety
  cites: 6.4.6 and Table C6.4.1
  title: {en: Fire safety, es: Seguridad ante incendios}
  for: [beam, column]
  topic: fire
  when: has(fire_level)
  inputs:
    fire_level:
      is: [flame-retardant, noncombustible, fire-resistant-1, fire-resistant-2]
      means: {en: level of fire safety that is required, es: nivel de seguridad ante incendios que se exige}
  judgement:
    en: >-
      Show by fire tests of the sheet with its covering that the required level is met. Except at fire-resistant-2, show also
      that the structure stands in a fire without the sheet.
    es: >-
      Demuestre con ensayos de fuego de la lámina con su revestimiento que se cumple el nivel exigido. Salvo en fire-resistant-2,
      demuestre además que la estructura se mantiene en pie en un incendio sin la lámina.
  examples:
    - {from: A level is required, given: {fire_level: noncombustible}, then: {verdict: review}}
    - {from: Not stated, in: girder.yaml, then: {verdict: not-applicable}}

- clause: 6.4.6/sheet-temperature
  cites: 6.4.6, commentary
  title: {en: Temperature of the sheet in a fire, es: Temperatura de la lámina en un incendio}
  for: [beam, column]
  topic: fire
  when: has(fire_level) and fire_level in ['fire-resistant-1', 'fire-resistant-2']
  inputs:
    fire_temperature: {is: degC, means: {en: highest temperature of the sheet in the fire test, es: mayor temperatura de la lámina en el ensayo de fuego}}
    resin_decomposition: {is: degC, default: 260 degC, means: {en: temperature at which the resin decomposes; the default is for epoxy, es: temperatura a la que se descompone la resina; por defecto la del epóxico}}
  require:
    that: fire_temperature < resin_decomposition
    because: {en: The resin would decompose. About 50 mm of mortar usually prevents it., es: La resina se descompondría. Unos 50 mm de mortero suelen evitarlo.}
  examples:
    - {from: "Computed, 200 against 260", given: {fire_level: fire-resistant-1, fire_temperature: 200 degC}, then: {verdict: pass}}
    - {from: "Computed, 300 against 260", given: {fire_level: fire-resistant-2, fire_temperature: 300 degC}, then: {verdict: fail}}

- clause: 6.4.7/collision
  cites: 6.4.7
  title: {en: Collision safety, es: Seguridad ante impactos}
  for: [beam, column]
  topic: durability
  when: impact_possible
  inputs:
    impact_possible: {is: flag, default: false, means: {en: "vehicles, ships, boulders or debris may strike the member", es: "vehículos, naves, rocas o escombros pueden golpear el elemento"}}
  judgement:
    en: Show by impact tests that the member still performs, or that it is protected. For a very rare impact, show that it can be repaired quickly.
    es: Demuestre con ensayos de impacto que el elemento conserva su desempeño, o que está protegido. Ante un impacto muy raro, demuestre que se puede reparar pronto.
  examples:
    - {from: A pier in a river, given: {impact_possible: true}, then: {verdict: review}}
    - {from: Not stated, in: girder.yaml, then: {verdict: not-applicable}}

- clause: 6.6.1/restorability
  cites: 6.6.1
  title: {en: Restorability after an earthquake, es: Reparabilidad después de un sismo}
  for: [beam, column]
  topic: seismic
  when: must_be_restorable
  inputs:
    must_be_restorable: {is: flag, default: false, means: {en: the structure must be repairable after the design earthquake, es: la estructura debe poder repararse tras el sismo de diseño}}
  judgement:
    en: Judge from the peak and residual displacements, the place of the damage and the method of repair whether the structure can be restored.
    es: Evalúe con los desplazamientos máximo y residual, la ubicación del daño y el método de reparación si la estructura puede restituirse.
  examples:
    - {from: Required, given: {must_be_restorable: true}, then: {verdict: review}}
    - {from: Not stated, in: girder.yaml, then: {verdict: not-applicable}}

- clause: 6.6.1/residual-displacement
  cites: 6.6.1, commentary
  title: {en: Displacement left after an earthquake, es: Desplazamiento remanente después de un sismo}
  for: [beam, column]
  topic: seismic
  when: has(residual_displacement) or has(residual_limit)
  inputs:
    residual_displacement: {is: mm, sign: non-negative, means: {en: residual displacement from a dynamic analysis, es: desplazamiento residual de un análisis dinámico}}
    residual_limit: {is: mm, means: {en: largest residual displacement that can be repaired, es: mayor desplazamiento residual que se puede reparar}}
  require: gamma_i * residual_displacement <= residual_limit
  examples:
    - {from: "Computed, 1.2 × 30 against 50", given: {residual_displacement: 30 mm, residual_limit: 50 mm}, then: {verdict: pass, utilization: 0.72}}
    - {from: "Computed, 1.2 × 45 against 50", given: {residual_displacement: 45 mm, residual_limit: 50 mm}, then: {verdict: fail}}
