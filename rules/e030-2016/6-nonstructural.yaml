- clause: 6.3/floor-acceleration
  cites: "6.3"
  title: {en: Acceleration of a floor, es: Aceleración de un nivel}
  for: storey
  let:
    a_floor: {is: F / Pi, means: {en: "acceleration of the floor, in g", es: "aceleración del nivel, en g"}}
    a_wall:
      is: if count(below) == 0 then a_floor else (a_floor + first(below).a_floor) / 2
      means: {en: mean for the storey's two floors, es: promedio de los dos niveles del entrepiso}
  examples:
    - {from: Computed independently, in: e030-office.yaml, subject: N4/X, given: {V_static: 1383.59 kN}, then: {a_floor: 0.23855, a_wall: 0.20873}}

- clause: 6.3/element-force
  cites: 6.3 to 6.8, and Table 12
  title: {en: Force on a non-structural element, es: Fuerza en un elemento no estructural}
  for: building
  let:
    element_coefficient: {table: {falling-hazard: 3.0, partition: 2.0, roof-fixture: 3.0, rigid-equipment: 1.5, tower: 3.0}}
    elements: {each: element, from: nonstructural}
    each element:
      held_by: default(support, 'floor')
      a:
        is:
          - {if: has(acceleration), then: acceleration / 1 g}
          - {if: held_by == 'base', then: 0.5 * Z * U * S}
          - {if: held_by == 'two-floors', then: max(s.a_wall for s in all_storeys if s.id == storey.id)}
          - {else: max(s.a_floor for s in all_storeys if s.id == storey.id)}
        symbol: a_i/g
        means: {en: "acceleration of its support in the worse direction, in g", es: "aceleración de su apoyo en la dirección más desfavorable, en g"}
      F_least: 0.5 * Z * U * S * weight
      F_element:
        is:
          - {if: type == 'fence' or (held_by == 'base' and type != 'tower'), then: F_least}
          - {else: "max(a * element_coefficient(type) * weight, F_least)"}
        means: {en: horizontal force, es: fuerza horizontal}
      Fv_element: {is: 2 / 3 * F_element, means: {en: vertical force, es: fuerza vertical}}
      load_level: if default(allowable_stress, false) then 0.8 else 1
  examples:
    - {from: "Computed, 0.23855 × 3 × 2", in: e030-office.yaml, given: {V_static: 1383.59 kN}, then: {F_element: 1.4313 kN, Fv_element: 0.9542 kN}}
    - from: Computed, 0.20873 × 2 × 10
      in: e030-office.yaml
      with: {nonstructural: [{id: W, type: partition, support: two-floors, storey: N4, weight: 10 kN}]}
      given: {V_static: 1383.59 kN}
      then: {F_element: 4.1746 kN}
    - from: The minimum, 0.5 × 0.35 × 1.15 × 10
      in: huaraz.yaml
      with: {nonstructural: [{id: E, type: rigid-equipment, acceleration: 0.1 g, weight: 10 kN}]}
      then: {F_element: 2.0125 kN}
    - {from: "A fence, 0.5 × 0.35 × 1.15 × 10", in: huaraz.yaml, with: {nonstructural: [{id: F, type: fence, weight: 10 kN}]}, then: {F_element: 2.0125 kN}}

- clause: 6.3/element-strength
  cites: 6.3, 6.5 and 6.8
  title: {en: Strength of non-structural elements, es: Resistencia de los elementos no estructurales}
  for: each element of building
  topic: seismic
  require:
    - that: strength >= load_level * F_element
      because: &anchor {en: Brace the element or strengthen its anchors., es: Arriostre el elemento o refuerce sus anclajes.}
    - {if: "type not in ['partition', 'fence']", that: vertical_strength >= load_level * Fv_element, because: *anchor}
    - {if: has(storeys), that: all(d.surveyed for d in directions)}
  examples:
    - from: The storey without a strength may be weak, which would raise the force
      given: {F_element: 1 kN}
      with:
        storeys: [{id: N1, height: 3 m}, {id: N2, height: 3 m, X: {strength: 900 kN}}]
        nonstructural: [{id: Wall, type: partition, storey: N1, weight: 1 kN, strength: 2 kN}]
      then: {verdict: missing-data}
    - {from: "Computed, 1.4313 against 2", in: e030-office.yaml, given: {V_static: 1383.59 kN}, then: {verdict: pass, utilization: 0.71565}}
    - from: Computed, 0.8 × 2.0125 against 1.5
      in: huaraz.yaml
      with: {nonstructural: [{id: F, type: fence, weight: 10 kN, strength: 1.5 kN, allowable_stress: true}]}
      then: {verdict: fail, utilization: 1.0733}

- clause: 6.7/towers-and-signs
  cites: "6.7"
  title: {en: "Signs, chimneys, towers and masts", es: "Letreros, chimeneas, torres y antenas"}
  for: building
  topic: seismic
  when: has(nonstructural) and any(item.type == 'tower' for item in nonstructural)
  judgement:
    en: The force found here is a minimum. Confirm that the design allows for the dynamics of both the element and the building.
    es: La fuerza hallada aquí es un mínimo. Confirme que el diseño considera la dinámica del elemento y de la edificación.
  examples:
    - {from: A mast, with: {nonstructural: [{id: M, type: tower}]}, then: {verdict: review}}
