- clause: 8.1/assessment
  cites: "8.1"
  title: {en: Assessment after an earthquake, es: Evaluación después de un sismo}
  for: building
  topic: seismic
  when: default(earthquake_damage, false)
  judgement:
    en: A civil engineer must assess the structure and its ground, and the repair must correct the defects that caused the damage.
    es: Un ingeniero civil debe evaluar la estructura y su suelo, y la reparación debe corregir los defectos que causaron el daño.
  examples:
    - {from: A damaged building, given: {earthquake_damage: true}, then: {verdict: review}}

- clause: 8.2/retrofit
  cites: "8.2"
  title: {en: Whether the building is being strengthened, es: Si la edificación se refuerza}
  for: building
  let:
    strengthened:
      is: any(has(m.frp) for m in beams) or any(has(m.frp) for m in columns) or any(has(m.frp) for m in joints) or default(retrofit, false)
      means: {en: the building is being strengthened, es: la edificación se refuerza}
  examples:
    - {from: "Vilca Ames (2017), Huaraz", in: huaraz.yaml, then: {strengthened: true}}
    - {from: A new building, in: e030-office.yaml, then: {strengthened: false}}

- clause: 8.2/strengthened-stiffness
  cites: "8.2"
  title: {en: Stiffness of the strengthened building, es: Rigidez de la edificación reforzada}
  for: each storey of direction
  topic: seismic
  when: strengthened
  note:
    en: Strengthening must also give strength and ductility. The codes for the members check those.
    es: El reforzamiento debe aportar también resistencia y ductilidad. Eso lo verifican las normas de los elementos.
  let:
    strengthened_limit: drift_limit
  require:
    that: drift_inelastic <= strengthened_limit
    because:
      en: The strengthening leaves the building too flexible, since FRP adds no lateral stiffness. Add walls or bracing, or enlarge the columns.
      es: El reforzamiento deja la edificación demasiado flexible, pues el FRP no aporta rigidez lateral. Agregue muros o arriostres, o ensanche las columnas.
  examples:
    - {from: "Vilca Ames (2017), Huaraz", in: huaraz.yaml, then: {verdict: fail, case: Piso 2}}
    - {from: "Computed, 0.0042 against 0.007", in: e030-office.yaml, with: {retrofit: true}, then: {verdict: pass, utilization: 0.6}}

- clause: 8.2/strengthening-details
  cites: "8.2"
  title: {en: Details of the strengthening, es: Detalles del reforzamiento}
  for: building
  topic: documents
  when: strengthened
  require:
    that: "'strengthening-details' in drawings_show"
    because: {en: "The project must give the details, procedures and methods of construction.", es: "El proyecto debe incluir los detalles, procedimientos y sistemas constructivos."}
  examples:
    - {from: Given, with: {retrofit: true, drawings_show: [strengthening-details]}, then: {verdict: pass}}
    - {from: Left out, in: e030-office.yaml, with: {retrofit: true}, then: {verdict: fail}}
