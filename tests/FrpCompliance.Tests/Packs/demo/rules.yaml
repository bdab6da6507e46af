# The check stands before the values that it needs, so only forward chaining can put them in order.
- clause: 1/bending
  cites: Eq. (1)
  title: {en: Bending, es: Flexión}
  for: each demand of beam
  topic: flexure
  when: has(frp.flexure)
  require: {that: abs(M) <= M_R, because: {en: Add plies., es: Añada capas.}}
  examples: [{from: Computed, given: {M: 50 kN-m, M_R: 100 kN-m}, then: {utilization: 0.5}}]

- clause: 1/resistance
  cites: Eq. (2) and Table 1
  title: {en: Resistance, es: Resistencia}
  for: beam
  when: has(frp.flexure)
  inputs:
    gamma: {is: number, default: 1.25, means: {en: safety factor, es: factor de seguridad}}
  let:
    M_R: {is: k_E(exposure) * sum(r.area * r.steel.fy * (r.depth - a / 2) for r in bars) / gamma, supplied: true, means: {en: resistance, es: resistencia}}
    k_E: {table: {interior: 1.0, exterior: 0.8}}
  valid: {that: concrete.fc <= 50 MPa, because: {en: the concrete is too strong, es: el concreto es demasiado resistente}}
  figures:
    - title: {en: Demands, es: Solicitaciones}
      x: {title: {en: Case, es: Caso}}
      y: {title: {en: Moment, es: Momento}}
      series:
        - {name: {en: Demand, es: Demanda}, style: points, x: "[d.index for d in demands]", y: "[d.M for d in demands]", labels: "[d.name for d in demands]"}
        - {name: {en: Resistance, es: Resistencia}, style: dashed, x: "[0, 3]", y: "[M_R, M_R]"}
  examples: [{from: Computed, then: {k_E('exterior'): 0.8}}]

- clause: 1/block
  cites: Eq. (3)
  title: {en: Stress block, es: Bloque de esfuerzos}
  for: beam
  note: {en: The factor is from memory., es: El factor es de memoria.}
  reading: recalled
  let:
    a: {is: solve(0.8 * concrete.fc * section.b * x == sum(r.area * r.steel.fy for r in bars) for x from 0 to section.h), means: {en: depth of the block, es: altura del bloque}}
  examples: [{from: Computed, then: {a: missing-data}}]

- clause: 1/shear
  cites: Eq. (4)
  title: {en: Shear, es: Cortante}
  for: each demand of beam
  topic: shear
  when: has(V)
  require: V <= 0.2 MPa * sqrt(concrete.fc[MPa] - 20) * section.b * section.h
  examples: [{from: Computed, given: {V: 1 kN, concrete.fc: 10 MPa, section.b: 1 m, section.h: 1 m}, then: {verdict: error}}]

- clause: 1/hinge
  cites: "1.5"
  title: {en: Hinges, es: Rótulas}
  for: beam
  topic: general
  when: has(plastic_hinge) and plastic_hinge
  judgement: {en: Study the hinge., es: Estudie la rótula.}
  examples: [{from: Stated, given: {plastic_hinge: true}, then: {verdict: review}}]

- clause: 1/inspection
  cites: "1.6"
  title: {en: Inspection, es: Inspección}
  for: beam
  topic: installation
  stage: as-built
  inputs:
    pull_off: {is: list of MPa, means: {en: pull-off strengths, es: resistencias al arrancamiento}}
  require: min(pull_off) >= 1.4 MPa
  examples: [{from: Computed, with: {stage: as-built}, given: {pull_off: [2 MPa, 1 MPa]}, then: {verdict: fail}}]

- clause: 2/storey-strength
  cites: Eq. (5)
  title: {en: Storey strength, es: Resistencia del entrepiso}
  for: storey
  topic: seismic
  when: has(shear)
  let:
    Q: {is: 2 * sum(b.M_R for b in beams) / height, means: {en: strength of the storey, es: resistencia del entrepiso}}
  require: shear + sum(s.shear for s in above) <= Q
  examples: [{from: Computed, given: {shear: 10 kN, Q: 40 kN}, then: {utilization: 0.25}}]
