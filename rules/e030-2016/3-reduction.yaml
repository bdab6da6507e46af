- clause: 3.5/declared-irregularities
  cites: "3.5"
  title: {en: Irregularities that the engineer rules out, es: Irregularidades que descarta el proyectista}
  for: building
  let:
    ruled_out:
      is: if has(declared.absent) then declared.absent else []
      means: {en: irregularities declared absent, es: irregularidades declaradas ausentes}
  examples:
    - {from: Five are listed, in: e030-office.yaml, then: {count(ruled_out): 5}}

- clause: 3.6/storey-factor
  cites: Table 8
  title: {en: Lowest factor that a storey's data prove, es: Menor factor que demuestran los datos de un entrepiso}
  for: storey
  let:
    Ia_storey:
      is: min(1, [factor for factor in [Ia_stiffness, Ia_weak, Ia_mass, Ia_geometry, Ia_discontinuity] if has(factor)])
      means: {en: lowest factor that the storey's data prove, es: menor factor que demuestran los datos del entrepiso}
  examples:
    - {from: The lower of two, given: {Ia_weak: 0.75, Ia_mass: 0.9}, then: {Ia_storey: 0.75}}

- clause: 3.5/storey-data
  cites: 3.5 and Table 8
  title: {en: Storey data for the irregularities, es: Datos de los entrepisos para las irregularidades}
  for: direction
  note:
    en: Data for only some storeys leave regularity unknown, since the gap may hide the irregular one.
    es: Con datos de solo algunos entrepisos no se conoce la regularidad, pues el que falta puede ser el irregular.
  let:
    stiffnesses_known: not any(has(s.drift_avg) for s in storeys) or all(s.drift_avg >= 0 for s in storeys)
    strengths_known: not any(has(s.strength) for s in storeys) or all(s.strength > 0 for s in storeys)
    extents_known: not any(has(s.extent) for s in storeys) or all(s.is_roof or s.extent > 0 for s in storeys)
    twists_known: not any(has(s.torsion_ratio) for s in storeys) or count([s for s in storeys if s.twists_if_regular]) >= 0
    surveyed:
      is: stiffnesses_known and strengths_known and extents_known and twists_known
      means: {en: what is given for one storey is given for all, es: lo indicado para un entrepiso se indica para todos}
  examples:
    - {from: Every storey has its drifts, in: e030-office.yaml, then: {surveyed: true}}
    - from: Only the upper storey has a strength
      with: {storeys: [{id: N1, height: 3 m}, {id: N2, height: 3 m, X: {strength: 900 kN}}]}
      then: {surveyed: missing-data}
    - from: Only the upper storey has the drifts for torsion
      with:
        system: rc-frame
        analysis: {R: 8}
        storeys: [{id: N1, height: 3 m, X: {drift: 0.001}}, {id: N2, height: 3 m, X: {drift: 0.001, drift_cm: 0.001}}]
      then: {twists_known: missing-data}

- clause: 3.5/regularity
  cites: 3.5 and 3.6
  title: {en: Regularity, es: Regularidad estructural}
  for: building
  note:
    en: Each factor is the lower of the declared one and what the data prove, in either direction.
    es: Cada factor es el menor entre el declarado y el que demuestran los datos, en cualquiera de las direcciones.
  let:
    all_storeys:
      is: if has(storeys) then flatten(d.storeys for d in directions) else []
      means: {en: the storeys in both directions, es: los entrepisos en ambas direcciones}
    Ia:
      is: min(declared.Ia, [s.Ia_storey for s in all_storeys])
      means: {en: factor for irregularity in height, es: factor de irregularidad en altura}
    Ip_layout:
      is: min(declared.Ip, [factor for factor in join([Ip_corner, Ip_diaphragm], [d.Ip_skew for d in directions]) if has(factor)])
      means: {en: "factor for irregularity in plan, before torsion", es: "factor de irregularidad en planta, sin la torsión"}
    regular:
      is: >-
        Ia == 1 and Ip_layout == 1 and not any(s.twists_if_regular for s in all_storeys if has(s.torsion_ratio))
        and (not has(storeys) or all(d.surveyed for d in directions))
      means: {en: the building has no irregularity, es: la edificación no tiene irregularidades}
  examples:
    - {from: "Vilca Ames (2017), Huaraz", in: huaraz.yaml, then: {Ia: 1, regular: true}}
    - {from: Declared irregular in plan, with: {declared: {Ia: 1, Ip: 0.9}}, then: {regular: false}}
    - from: A storey twists, and without R it is not known whether that counts
      with:
        system: rc-frame
        declared: {Ia: 1, Ip: 1}
        storeys: [{id: N1, height: 3 m, X: {drift: 0.001, drift_avg: 0.0006, drift_cm: 0.0006}}]
      then: {regular: missing-data}

- clause: 3.6/irregularity-factors
  cites: "3.6"
  title: {en: Factor for irregularity in plan, es: Factor de irregularidad en planta}
  for: building
  let:
    Ip:
      is: min(Ip_layout, [s.Ip_torsion for s in all_storeys if has(s.torsion_ratio) and s.torsion_ratio > s.torsion_limit and applies(s.Ip_torsion)])
      means: {en: factor for irregularity in plan, es: factor de irregularidad en planta}
    extreme:
      is: Ia <= 0.60 or Ip <= 0.60
      means: {en: it has an extreme irregularity, es: tiene una irregularidad extrema}
  examples:
    - {from: "Vilca Ames (2017), Huaraz", in: huaraz.yaml, then: {Ip: 1, extreme: false}}
    - from: A storey twists, and without R it is not known whether that counts
      with:
        system: rc-frame
        declared: {Ia: 1, Ip: 1}
        storeys: [{id: N1, height: 3 m, X: {drift: 0.001, drift_avg: 0.0006, drift_cm: 0.0006}}]
      then: {extreme: missing-data}

- clause: 3.7.1/irregularity-restrictions
  cites: Table 10
  title: {en: Restrictions on irregularity, es: Restricciones a la irregularidad}
  for: building
  topic: seismic
  when: category != 'D' and (zone >= 2 or category in ['A1', 'A2'])
  require:
    - if: category in ['A1', 'A2'] and zone >= 2
      that: regular
      because: {en: An essential building in this zone may have no irregularity. Remove it., es: Una edificación esencial en esta zona no admite irregularidades. Elimínelas.}
    - that: not extreme or (category == 'C' and zone == 2 and (n <= 2 or hn <= 8 m))
      because: {en: This category and zone allow no extreme irregularity. Remove it., es: Esta categoría y zona no admiten irregularidades extremas. Elimínelas.}
    - {if: has(storeys), that: all(d.surveyed for d in directions)}
  examples:
    - {from: An irregular school, with: {zone: 2, category: A2, declared: {Ia: 0.9, Ip: 1}}, then: {verdict: fail}}
    - {from: An irregular school in zone 1, with: {zone: 1, category: A2, declared: {Ia: 0.75, Ip: 1}}, then: {verdict: pass}}
    - {from: An extreme house in zone 3, with: {zone: 3, category: C, declared: {Ia: 1, Ip: 0.6}}, then: {verdict: fail}}
    - {from: An extreme low house in zone 2, with: {zone: 2, category: C, declared: {Ia: 0.5, Ip: 1}}, then: {verdict: pass}}
    - from: The storey without a strength may be extremely weak
      with: {zone: 3, category: C, declared: {Ia: 1, Ip: 1}, storeys: [{id: N1, height: 3 m}, {id: N2, height: 3 m, X: {strength: 900 kN}}]}
      then: {verdict: missing-data}
    - {from: An extreme office in zone 2, in: e030-office.yaml, with: {zone: 2, declared: {Ia: 0.5}}, then: {verdict: fail}}

- clause: 3.7.2/transfer-system
  cites: "3.7.2"
  title: {en: Transfer systems, es: Sistemas de transferencia}
  for: building
  topic: seismic
  when: zone >= 2 and (has(transfer_share) or 'transfer' not in ruled_out)
  require:
    that: transfer_share <= 25 %
    because: {en: Too much load rests on members that do not reach the foundation. Carry them down., es: Demasiada carga se apoya en elementos que no llegan a la cimentación. Deles continuidad.}
  examples:
    - {from: "Computed, 30 against 25 %", given: {zone: 2, transfer_share: 0.3}, then: {verdict: fail}}
    - {from: At the limit, given: {zone: 4, transfer_share: 0.25}, then: {verdict: pass}}

- clause: 3.8/reduction
  cites: "3.8"
  title: {en: Reduction coefficient, es: Coeficiente de reducción}
  for: direction
  let:
    R: {is: R0 * Ia * Ip, means: {en: reduction coefficient, es: coeficiente de reducción}}
  valid:
    that: not isolated
    because: {en: An isolated building takes its reduction from the standard for isolation., es: Una edificación aislada toma su reducción de la norma de aislamiento.}
  examples:
    - {from: "Computed, 8 × 0.75 × 0.9", given: {R0: 8, Ia: 0.75, Ip: 0.9}, then: {R: 5.4}}

- clause: 3.8/reduction-used
  cites: "3.8"
  title: {en: Reduction coefficient used in the analysis, es: Coeficiente de reducción usado en el análisis}
  for: direction
  topic: seismic
  when: has(analysis.R) or not model_only
  require:
    - that: analysis.R <= R
      because: {en: The design forces are too low. Analyse again with this R., es: Las fuerzas de diseño son insuficientes. Repita el análisis con este R.}
    - {if: has(storeys), that: all(d.surveyed for d in directions)}
  examples:
    - from: The storey without a strength may be weak
      with: {system: rc-frame, analysis: {R: 8}, declared: {Ia: 1, Ip: 1}, storeys: [{id: N1, height: 3 m}, {id: N2, height: 3 m, X: {strength: 900 kN}}]}
      then: {verdict: missing-data}
    - {from: "Computed, 8 against 6", given: {analysis.R: 8, R: 6}, then: {verdict: fail}}
    - {from: Equal, in: huaraz.yaml, then: {verdict: pass}}
