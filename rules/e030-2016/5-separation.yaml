- clause: 5.3/least-gap
  cites: "5.3"
  title: {en: Least seismic gap, es: Junta sísmica mínima}
  for: direction
  let:
    least_gap(h [m]): max(0.006 * h, 30 mm)
    s_top: {is: least_gap(hn), means: {en: least gap at the top of the building, es: junta mínima en lo alto de la edificación}}
  examples:
    - {from: "Computed, 0.006 × 18 m", in: huaraz.yaml, then: {s_top: 108 mm, least_gap(3 m): 30 mm}}

- clause: 5.3/neighbours
  cites: "5.3"
  title: {en: Neighbours in this direction, es: Vecinos en esta dirección}
  for: direction
  let:
    facing: {each: neighbour, from: "[other for other in neighbours if other.along == name]"}
    each neighbour:
      s_contact:
        is: if has(height) then least_gap(min(hn, height)) else s_top
        symbol: s
        means: {en: least gap at the highest level of contact, es: junta mínima en el nivel más alto de contacto}
  examples:
    - {from: The lower building sets the level, in: e030-office.yaml, then: {s_contact: 36 mm}}

- clause: 5.3/separation
  cites: "5.3"
  title: {en: Separation from neighbours, es: Separación entre edificios}
  for: each neighbour of direction
  topic: seismic
  require:
    - if: type != 'lot'
      that: gap >= max(2 / 3 * (D_max + displacement), s_contact)
      because: {en: The two structures may pound. Widen the gap or stiffen them., es: Las dos estructuras pueden golpearse. Amplíe la junta o rigidícelas.}
    - if: type != 'block'
      that: setback >= max(2 / 3 * D_max, s_contact / 2)
      because: {en: The building stands too near the property line., es: La edificación está demasiado cerca del límite de propiedad.}
    - if: type == 'building' and not seismic_joint
      that: gap >= s_top / 2 + least_gap(height) / 2
      because: {en: "The neighbour keeps no setback, so this building must leave both halves of the gap.", es: "El vecino no tiene junta reglamentaria, así que esta edificación debe dejar ambas mitades."}
  examples:
    - {from: "Computed, 2/3 × 45.2 against 60", in: e030-office.yaml, then: {verdict: pass, utilization: 0.50225}}
    - from: Computed, 2/3 × (45.2 + 60) against 60
      in: e030-office.yaml
      with: {neighbours: [{id: B, type: block, along: X, gap: 60 mm, height: 6 m, displacement: 60 mm}]}
      then: {verdict: fail, utilization: 1.1689}
    - {from: On the line, in: e030-office.yaml, with: {neighbours: [{id: L, type: lot, along: X, setback: 0 mm}]}, then: {verdict: fail}}
    - from: No joint next door
      in: e030-office.yaml
      with: {neighbours: [{id: B, type: building, along: X, gap: 50 mm, setback: 50 mm, height: 6 m, displacement: 10 mm, seismic_joint: false}]}
      then: {verdict: fail}
    - {from: There are none, with: {neighbours: none}, then: {verdict: not-applicable}}
    - {from: Nothing is said, in: huaraz.yaml, then: {verdict: missing-data}}
