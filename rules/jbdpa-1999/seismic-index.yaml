- clause: seismic-index/column-share
  cites: Evaluation, procedure 2
  title: {en: What a column gives its storey, es: Aporte de una columna a su entrepiso}
  for: column
  note:
    en: Strength and ductility index are each the least over the load cases. The strength uses the true moment, also above Nb.
    es: La resistencia y el índice de ductilidad son los menores de todos los casos de carga. La resistencia usa el momento real, también sobre Nb.
  inputs:
    resists:
      is: [X, Y, both]
      means: {en: direction of the building in which the section's depth lies, es: dirección del edificio en que está el peralte de la sección}
    identical_columns:
      is: integer
      default: 1
      means: {en: columns of the storey that this member stands for, es: columnas del entrepiso que representa este elemento}
  let:
    Qu:
      is: min(min(c.Qsu, hinge_shear(c.Mu, clear_height)) for c in load_cases)
      means: {en: lateral strength, es: resistencia lateral}
    Qu_before:
      is: min(min(c.Qsu_before, hinge_shear(c.Mu, clear_height)) for c in load_cases)
      means: {en: lateral strength without the FRP, es: resistencia lateral sin el FRP}
    Fu: {is: min(c.F for c in load_cases), means: {en: least ductility index, es: menor índice de ductilidad}}
    Fu_before: {is: min(c.F_before for c in load_cases), means: {en: least ductility index without the FRP, es: menor índice de ductilidad sin el FRP}}
  valid:
    if: has(resists) and resists == 'both'
    that: b == D
    because:
      en: an oblong column is not as strong one way as the other, so give it as one member for each direction
      es: una columna oblonga no resiste igual en ambas direcciones, así que descríbala como un elemento por dirección
  examples:
    - {from: An oblong column, in: jbdpa-school.yaml, with: {section: {b: 500 mm}}, then: {Qu: review}}
    - {from: Computed independently, in: jbdpa-column.yaml, subject: three plies, then: {Qu: 709.05 kN, Qu_before: 552.70 kN, Fu: 2.720, Fu_before: 1.0}}
    - {from: "Computed independently, above Nb", in: frame.yaml, then: {Qu: 290.08 kN}}

- clause: seismic-index/strength-index
  cites: Eq. (2)
  title: {en: Strength index, es: Índice de resistencia}
  for: storey
  note:
    en: The summary does not define C. That it is the lateral strength over the weight carried is recalled, and is not confirmed.
    es: El resumen no define C. Que sea la resistencia lateral entre el peso soportado se recuerda, sin confirmar.
  reading: recalled
  let:
    W: {is: weight + sum(s.weight for s in above), means: {en: weight that the storey carries, es: peso que soporta el entrepiso}}
    strength_index(Q [kN]): {is: Q / W, symbol: C}
  examples:
    - {from: "Computed, 709.05 / (6000 + 4000)", in: jbdpa-school.yaml, then: {W: 10000 kN, strength_index(709.05 kN): 0.070905}}

- clause: seismic-index/elements
  cites: Figure 1
  title: {en: The storey's vertical members, es: Elementos verticales del entrepiso}
  for: storey
  inputs:
    groups:
      is: list of record
      keys: &group {C: {is: number}, F: {is: number, most: 3.2}}
      means:
        en: strength and ductility indices after the retrofit, in place of the members'
        es: índices de resistencia y ductilidad tras el refuerzo, en lugar de los de los elementos
    groups_before:
      is: list of record
      keys: *group
      means:
        en: strength and ductility indices before the retrofit, in place of the members'
        es: índices de resistencia y ductilidad antes del refuerzo, en lugar de los de los elementos
    walls:
      is: list of record
      keys: *group
      means:
        en: strength and ductility indices of walls and other members that act beside the columns
        es: índices de resistencia y ductilidad de muros y otros elementos que actúan junto con las columnas
  let:
    acting: "[c for c in columns if c.resists == 'both' or c.resists == direction.name]"
    wall_C: "if has(walls) then [w.C for w in walls] else []"
    wall_F: "if has(walls) then [w.F for w in walls] else []"
    states: {each: state, from: "['after', 'before']"}
    each state:
      from_groups: has(groups) or (name == 'before' and has(groups_before)) or count(acting) == 0
      Cs:
        - {if: from_groups and name == 'after', then: "[g.C for g in groups]"}
        - {if: from_groups, then: "[g.C for g in groups_before]"}
        - {if: name == 'after', then: "join([strength_index(c.identical_columns * c.Qu) for c in acting], wall_C)"}
        - {else: "join([strength_index(c.identical_columns * c.Qu_before) for c in acting], wall_C)"}
      Fs:
        - {if: from_groups and name == 'after', then: "[g.F for g in groups]"}
        - {if: from_groups, then: "[g.F for g in groups_before]"}
        - {if: name == 'after', then: "join([c.Fu for c in acting], wall_F)"}
        - {else: "join([c.Fu_before for c in acting], wall_F)"}
      F_yield: {is: 1 / (0.75 * 1.05), means: {en: index of Eq. (7) at first yield, es: índice de la ec. (7) en la primera fluencia}}
      F1: {is: min(Fs), means: {en: ductility index of the first group, es: índice de ductilidad del primer grupo}}
      C_from(f): {is: "sum(at(Cs, k) for k in range(1, count(Fs)) if at(Fs, k) >= f)", symbol: ΣC}
  examples:
    - {from: Computed independently, in: jbdpa-school.yaml, item: after, then: {Cs: [0.425431], Fs: [2.720]}}
    - {from: Computed independently, in: jbdpa-school.yaml, item: before, then: {Cs: [0.331618], Fs: [1.0]}}
    - {from: Supplied groups, in: frame.yaml, subject: 2/X, item: after, then: {C_from(1): 0.60, C_from(2): 0.25}}

- clause: seismic-index/grouping
  cites: Figure 1
  title: {en: Members sorted into groups, es: Agrupación de los elementos}
  for: each state of storey
  note:
    en: >-
      The summary gives no rule for grouping. Each group takes the least index in it. Members that fail before they yield are
      kept apart from the rest, and the rest are split where that gives the largest E0.
    es: >-
      El resumen no da una regla de agrupación. Cada grupo toma su menor índice. Los elementos que fallan antes de fluir se
      separan de los demás, y estos se dividen donde resulta el mayor E0.
  reading: interpreted
  let:
    split(low, f): >-
      if f > low then ((C_from(low) - C_from(f)) * low)^2 + (C_from(f) * f)^2 else (C_from(low) * low)^2
    best_cut(low): highest(split(low, f) for f in Fs if f >= low)
    second_cut:
      - {if: F1 >= F_yield, then: best_cut(F1)}
      - {else: "min(max(Fs), [f for f in Fs if f > F1])"}
    third_cut:
      - {if: second_cut >= F_yield, then: best_cut(second_cut)}
      - {else: "min(max(Fs), [f for f in Fs if f >= F_yield])"}
  examples:
    - from: Computed; (0.2 × 1.5)² + (0.3 × 3)² beats 0.5 × 1.5 and the other cuts
      given: {Cs: [0.3, 0.1, 0.1, 0.2, 0.1], Fs: [1.0, 1.5, 1.6, 3.0, 3.2]}
      then: {second_cut: 1.5, third_cut: 3.0}
    - from: Computed; 0.4 × 2 beats any cut
      given: {Cs: [0.2, 0.2], Fs: [2.0, 2.1]}
      then: {second_cut: 2.0, third_cut: 2.0}
    - from: Two kinds of brittle member stay apart from the ductile ones
      given: {Cs: [0.1, 0.5, 0.1], Fs: [0.8, 1.0, 1.3]}
      then: {second_cut: 1.0, third_cut: 1.3}

- clause: seismic-index/groups
  cites: Figure 1
  title: {en: Indices of the three groups, es: Índices de los tres grupos}
  for: each state of storey
  let:
    keep_groups: count(Fs) == 1 or (from_groups and count(Fs) <= 3)
    F2:
      is: if keep_groups then min(max(Fs), [f for f in Fs if f > F1]) else second_cut
      means: {en: ductility index of the second group, es: índice de ductilidad del segundo grupo}
    F3: {is: if keep_groups then max(Fs) else third_cut, means: {en: ductility index of the third group, es: índice de ductilidad del tercer grupo}}
    C3: {is: if F3 > F2 then C_from(F3) else 0, means: {en: strength index of the third group, es: índice de resistencia del tercer grupo}}
    C2: {is: if F2 > F1 then C_from(F2) - C3 else 0, means: {en: strength index of the second group, es: índice de resistencia del segundo grupo}}
    C1: {is: sum(Cs) - C2 - C3, means: {en: strength index of the first group, es: índice de resistencia del primer grupo}}
  examples:
    - {from: Supplied groups, in: frame.yaml, subject: 2/X, then: {C1: 0.35, F1: 1.0, C2: 0.25, F2: 2.5, C3: 0}}
    - from: Computed, five members in three groups
      given: {Cs: [0.3, 0.1, 0.1, 0.2, 0.1], Fs: [1.0, 1.5, 1.6, 3.0, 3.2], from_groups: false}
      then: {C1: 0.3, C2: 0.2, C3: 0.3, F2: 1.5, F3: 3.0}

- clause: seismic-index/storey-factor
  cites: Eq. (2)
  title: {en: Factor for the storey's place, es: Factor por la ubicación del entrepiso}
  for: storey
  let:
    storey_factor: (count(storeys) + 1) / (count(storeys) + index)
  examples:
    - {from: "Computed, 5 / 6", in: frame.yaml, subject: 2/X, then: {storey_factor: 0.83333}}

- clause: seismic-index/basic-index
  cites: Eq. (2) and Figure 1
  title: {en: Basic seismic index, es: Índice sísmico básico}
  for: each state of storey
  note:
    en: The two forms of f(C, F) stand in a figure that was not available. They are recalled from the evaluation standard, and are not confirmed.
    es: Las dos formas de f(C, F) están en una figura que no estuvo disponible. Se recuerdan de la norma de evaluación, sin confirmar.
  reading: recalled
  inputs:
    alpha2:
      is: number
      sign: non-negative
      most: 1
      symbol: alpha_2
      means: {en: share of its strength that the second group gives when the first fails, es: fracción de su resistencia que aporta el segundo grupo al fallar el primero}
    alpha3:
      is: number
      sign: non-negative
      most: 1
      symbol: alpha_3
      means: {en: share of its strength that the third group gives when the first fails, es: fracción de su resistencia que aporta el tercer grupo al fallar el primero}
  let:
    E_ductility:
      is: storey_factor * sqrt((C1 * F1)^2 + (C2 * F2)^2 + (C3 * F3)^2)
      means: {en: basic index by ductility, es: índice básico por ductilidad}
    E_strength:
      means: {en: basic index by strength, es: índice básico por resistencia}
      is:
        - {if: F3 > F2, then: storey_factor * (C1 + alpha2 * C2 + alpha3 * C3) * F1}
        - {if: F2 > F1, then: storey_factor * (C1 + alpha2 * C2) * F1}
        - {else: storey_factor * C1 * F1}
    E0: {is: "max(E_ductility, E_strength)", means: {en: basic seismic index, es: índice sísmico básico}}
  examples:
    - {from: "Computed independently, storey 2 of 4", in: frame.yaml, subject: 2/X, then: {E_ductility: 0.5969, E_strength: 0.4375, E0: 0.5969}}
    - from: Computed, (0.6 + 0.7 × 0.2 + 0.5 × 0.1) × 0.8 against 0.5571
      with: {inputs: {jbdpa-1999: {alpha2: 0.7, alpha3: 0.5, groups: [{C: 0.1, F: 2}, {C: 0.6, F: 0.8}, {C: 0.2, F: 1}]}}}
      then: {E_ductility: 0.5571, E0: 0.632}

- clause: seismic-index/index
  cites: Eq. (1)
  title: {en: Seismic index of the storey, es: Índice sísmico del entrepiso}
  for: storey
  topic: seismic
  inputs:
    SD: {is: number, most: 1.2, symbol: S_D, means: {en: index of structural design and irregularity, es: índice de configuración e irregularidad}}
    T: {is: number, most: 1, means: {en: index of age and deterioration, es: índice de antigüedad y deterioro}}
    Is0: {is: number, default: 0.6, symbol: I_s0, means: {en: target seismic index, es: índice sísmico objetivo}}
  let:
    Is: {is: first(states).E0 * SD * T, means: {en: seismic index after the retrofit, es: índice sísmico tras el refuerzo}}
    Is_before: {is: last(states).E0 * SD * T, means: {en: seismic index before the retrofit, es: índice sísmico antes del refuerzo}}
  require:
    that: Is >= Is0
    because:
      en: The storey needs more ductility or more strength. A sheet gives a column neither beyond its flexural strength and an index of 3.2.
      es: El entrepiso necesita más ductilidad o más resistencia. Una lámina no lleva a la columna más allá de su resistencia a flexión ni de un índice de 3,2.
  examples:
    - {from: "Computed independently, storey 2 of 4", in: frame.yaml, subject: 2/X, then: {Is: 0.556, Is_before: missing-data, verdict: fail}}
    - {from: Computed independently, in: jbdpa-school.yaml, subject: Ground/X, then: {Is: 1.0772, Is_before: 0.30874, verdict: pass}}
    - {from: Neither groups nor columns, in: frame.yaml, subject: 3/X, then: {verdict: missing-data}}

- clause: seismic-index/brittle-members
  cites: Figure 1
  title: {en: Brittle members of the storey, es: Elementos frágiles del entrepiso}
  for: storey
  topic: seismic
  when: [first(states).F1 < first(states).F_yield, Is >= Is0]
  require:
    that: first(states).E_strength * SD * T >= Is0
    otherwise: review
    because:
      en: The storey reaches its target only after its brittle members have failed. Confirm that their gravity load has another path.
      es: El entrepiso alcanza su objetivo solo después de fallar sus elementos frágiles. Confirme que su carga de gravedad tiene otro camino.
  examples:
    - from: Computed, 0.41 by strength and 0.922 by ductility
      with: {inputs: {jbdpa-1999: {SD: 1, T: 1, alpha2: 0.7, groups: [{C: 0.2, F: 1}, {C: 0.3, F: 3}]}}}
      then: {verdict: review}
    - from: Computed, 0.6 / 0.81
      with: {inputs: {jbdpa-1999: {SD: 1, T: 1, alpha2: 0.7, groups: [{C: 0.6, F: 1}, {C: 0.3, F: 3}]}}}
      then: {verdict: pass, utilization: 0.7407}

- clause: seismic-index/profile
  cites: Eq. (1)
  title: {en: Seismic index over the height, es: Índice sísmico en la altura}
  for: direction
  when: has(storeys)
  let:
    Is_least: {is: min(s.Is for s in storeys), means: {en: least seismic index after the retrofit, es: menor índice sísmico tras el refuerzo}}
  figures:
    - title: {en: Seismic index by storey, es: Índice sísmico por entrepiso}
      x: {title: {en: Seismic index Is, es: Índice sísmico Is}}
      y: {title: {en: Storey, es: Entrepiso}}
      series:
        - {name: {en: Before the retrofit, es: Antes del refuerzo}, style: points, x: "[s.Is_before for s in storeys]", y: "[s.index for s in storeys]"}
        - name: {en: After the retrofit, es: Tras el refuerzo}
          style: points
          x: "[s.Is for s in storeys]"
          y: "[s.index for s in storeys]"
          labels: "[s.name for s in storeys]"
        - name: {en: Target, es: Objetivo}
          style: dashed
          x: "flatten([s.Is0, s.Is0] for s in storeys)"
          y: "flatten([s.index - 0.5, s.index + 0.5] for s in storeys)"
  examples:
    - {from: Computed independently, in: jbdpa-school.yaml, then: {Is_least: 1.0772}}
