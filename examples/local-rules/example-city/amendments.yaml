# A changed clause keeps its id, and gives only what differs.
- clause: 9.2/reduced-load
  inherits: 9.2/reduced-load
  cites: By-law 12, article 2
  let:
    limit_dead_factor: 1.2
  examples:
    - from: By-law 12, article 2
      then: {limit_dead_factor: 1.2, limit_live_factor: 0.75}

- clause: L1/concrete-strength
  cites: By-law 12, article 1
  title: {en: Least strength of the existing concrete, es: Resistencia mínima del concreto existente}
  for: [beam, column]
  topic: general
  when: has(frp)
  require:
    that: concrete.fc >= 21 MPa
    because:
      en: The concrete is too weak for bonded FRP. Strengthen the member in another way.
      es: El concreto es demasiado débil para FRP adherido. Refuerce el elemento de otra manera.
  examples:
    - from: Computed, 21 against 28
      given: {concrete.fc: 28 MPa}
      then: {verdict: pass, utilization: 0.75}
    - from: Computed, 21 against 17.5
      given: {concrete.fc: 17.5 MPa}
      then: {verdict: fail, utilization: 1.2}
