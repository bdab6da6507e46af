# An irregularity fails its check when the declared factor ignores it. Its own factor flows into R either way.
- clause: 3.6/drift-ratios
  cites: Table 8
  title: {en: Drift of a storey against those above, es: Deriva de un entrepiso frente a las superiores}
  for: storey
  when: count(above) >= 1
  let:
    exact: has(drift_avg) and all(has(s.drift_avg) for s in take(above, 3))
    three_above: if count(above) >= 3 then take(above, 3) else []
    ratio_above:
      is:
        - {if: exact, then: drift_avg / first(above).drift_avg}
        - {if: model_drifts, then: drift_unreduced / first(above).drift_unreduced}
        - {else: drift / first(above).drift}
      means: {en: drift over that of the storey above, es: deriva entre la del entrepiso superior}
    ratio_three:
      is:
        - {if: exact, then: drift_avg / mean(s.drift_avg for s in three_above)}
        - {if: model_drifts, then: drift_unreduced / mean(s.drift_unreduced for s in three_above)}
        - {else: drift / mean(s.drift for s in three_above)}
      means: {en: drift over the mean of the three storeys above, es: deriva entre el promedio de los tres entrepisos superiores}
    Ia_soft:
      is:
        - {if: ratio_above > 1.6 or (has(three_above) and ratio_three > 1.4), then: 0.50}
        - {if: ratio_above > 1.4 or (has(three_above) and ratio_three > 1.25), then: 0.75}
        - {else: 1}
      means: {en: factor that the storey's drift calls for, es: factor que corresponde a la deriva del entrepiso}
    Ia_stiffness: if exact then Ia_soft else 1
  examples:
    - {from: "Computed, 0.000892 / 0.000525", in: huaraz.yaml, subject: Piso 5/X, then: {ratio_above: 1.699, Ia_soft: 0.50, Ia_stiffness: 1}}
    - {from: "Computed, 0.0015 / mean(0.001448, 0.001215, 0.000892)", in: huaraz.yaml, subject: Piso 2/X, then: {ratio_three: 1.2658, Ia_soft: 0.75}}
    - {from: "Computed, 0.00064 / mean(0.00073, 0.00069, 0.00057)", in: e030-office.yaml, subject: N1/X, then: {ratio_three: 0.9648, Ia_soft: 1}}
    - {from: "Computed independently by Holzer's method", in: e030-modal.yaml, subject: N2/X, then: {ratio_above: 1.1591, ratio_three: 1.5932}}

- clause: 3.6/soft-storey
  cites: Table 8
  title: {en: Soft storey, es: Piso blando}
  for: each storey of direction
  topic: seismic
  when: count(above) >= 1
  let:
    indicated: not exact and has(Ia_soft) and Ia_soft < declared.Ia
  require:
    - if: exact and declared.Ia > 0.50
      that: ratio_above <= (if declared.Ia > 0.75 then 1.4 else 1.6)
      because: &proven
        en: The drifts prove a soft storey that the declared Ia ignores. Stiffen the storey, or lower Ia and analyse again.
        es: Las derivas demuestran un piso blando que el Ia declarado no considera. Rigidice el entrepiso, o reduzca Ia y repita el análisis.
    - if: exact and declared.Ia > 0.50 and has(three_above)
      that: ratio_three <= (if declared.Ia > 0.75 then 1.25 else 1.4)
      because: *proven
    - {if: declared.Ia <= 0.50, that: Ia <= 0.50}
    # Only the mean of the two ends decides. Other drifts can raise a doubt, but never clear a storey.
    - if: not exact and declared.Ia > 0.50 and not any(s.indicated for s in storeys if has(s.indicated))
      that: min(drift_avg, [s.drift_avg for s in take(above, 3)]) >= 0
    - if: indicated
      that: ratio_above <= (if ratio_above > 1.6 or declared.Ia <= 0.75 then 1.6 else 1.4)
      otherwise: review
      because: &indicative
        en: These drifts suggest a soft storey. The test needs the mean of the two ends (drift_avg), so Ia stays as declared.
        es: Estas derivas sugieren un piso blando. La prueba requiere el promedio de los extremos (drift_avg), así que se mantiene el Ia declarado.
    - if: indicated and has(three_above)
      that: ratio_three <= (if ratio_three > 1.4 or declared.Ia <= 0.75 then 1.4 else 1.25)
      otherwise: review
      because: *indicative
  examples:
    - {from: "Computed, 0.001448 / mean(0.001215, 0.000892, 0.000525) against 1.4", in: huaraz.yaml, then: {verdict: review, utilization: 1.1789}}
    - {from: "Computed, 0.00069 / 0.00057 against 1.4", in: e030-office.yaml, then: {verdict: pass, utilization: 0.8647}}
    - from: Computed, 1.5 against 1.4
      with: {declared: {Ia: 1}, storeys: [{id: "1", X: {drift_avg: 0.0015}}, {id: "2", X: {drift_avg: 0.001}}]}
      then: {verdict: fail, building.Ia: 0.75}
    - from: Computed, 1.5 against 1.6
      with: {declared: {Ia: 0.75}, storeys: [{id: "1", X: {drift_avg: 0.0015}}, {id: "2", X: {drift_avg: 0.001}}]}
      then: {verdict: pass}
    - from: The largest drifts clear no storey
      with: {declared: {Ia: 1}, storeys: [{id: "1", X: {drift: 0.001}}, {id: "2", X: {drift: 0.001}}]}
      then: {verdict: missing-data}

- clause: 3.6/strength-ratio
  cites: Table 8
  title: {en: Strength of a storey against that above, es: Resistencia de un entrepiso frente a la del superior}
  for: storey
  when: count(above) >= 1
  let:
    strength_ratio: {is: strength / first(above).strength, means: {en: strength over that of the storey above, es: resistencia entre la del entrepiso superior}}
    Ia_weak: [{if: strength_ratio < 0.65, then: 0.50}, {if: strength_ratio < 0.80, then: 0.75}, {else: 1}]
  examples:
    - {from: Extreme, given: {strength_ratio: 0.64}, with: &two {storeys: [{id: "1"}, {id: "2"}]}, then: {Ia_weak: 0.50}}
    - {from: Weak, given: {strength_ratio: 0.65}, with: *two, then: {Ia_weak: 0.75}}
    - {from: At the limit, given: {strength_ratio: 0.80}, with: *two, then: {Ia_weak: 1}}

- clause: 3.6/weak-storey
  cites: Table 8
  title: {en: Weak storey, es: Piso débil}
  for: each storey of direction
  topic: seismic
  when: count(above) >= 1 and (any(has(s.strength) for s in storeys) or 'weak-storey' not in ruled_out)
  require:
    - if: declared.Ia > 0.50
      that: strength_ratio >= (if declared.Ia > 0.75 then 0.80 else 0.65)
      because:
        en: The declared Ia ignores a weak storey. Strengthen it, or lower Ia and analyse again.
        es: El Ia declarado no considera un piso débil. Refuércelo, o reduzca Ia y repita el análisis.
    - {if: declared.Ia <= 0.50, that: Ia <= 0.50}
  examples:
    - from: Computed, 0.70 against 0.80
      with: {declared: {Ia: 1, absent: [weak-storey]}, storeys: &weak [{id: "1", X: {strength: 700 kN}}, {id: "2", X: {strength: 1000 kN}}]}
      then: {verdict: fail, utilization: 1.1429, building.Ia: 0.75}
    - {from: "Computed, 0.70 against 0.65", with: {declared: {Ia: 0.75}, storeys: *weak}, then: {verdict: pass}}
    - {from: No strengths, in: huaraz.yaml, then: {verdict: missing-data}}
    - {from: Ruled out, in: e030-office.yaml, then: {verdict: not-applicable}}

- clause: 3.6/adjacent-floors
  cites: Table 8
  title: {en: Floors that a floor is compared with, es: Pisos con los que se compara un piso}
  for: storey
  let:
    adjacent: if is_roof then [] else [s for s in join(take(below, 1), take(above, 1)) if not s.is_roof]
  examples:
    - {from: The roof is left out, in: e030-office.yaml, subject: N3/X, then: {count(adjacent): 1}}
    - {from: The roof is compared with none, in: e030-office.yaml, subject: N4/X, then: {count(adjacent): 0}}

- clause: 3.6/floor-ratios
  cites: Table 8
  title: {en: Weight and dimension against adjacent floors, es: Peso y dimensión frente a los pisos adyacentes}
  for: storey
  when: has(adjacent)
  let:
    weight_ratio: {is: Pi / min(s.Pi for s in adjacent), means: {en: weight over that of the lighter adjacent floor, es: peso entre el del piso adyacente más liviano}}
    extent_ratio: {is: extent / min(s.extent for s in adjacent), means: {en: dimension over that of the smaller adjacent floor, es: dimensión entre la del piso adyacente menor}}
    Ia_mass: if weight_ratio > 1.5 then 0.90 else 1
    Ia_geometry: if extent_ratio > 1.3 then 0.90 else 1
  examples:
    - from: Computed, 1600 / 1000 and 26 / 20
      with: &stepped
        declared: {Ia: 1}
        storeys:
          - {id: "1", weight: 1600 kN, X: {extent: 26 m}, Y: {extent: 14 m}}
          - {id: "2", weight: 1000 kN, X: {extent: 20 m}, Y: {extent: 10 m}}
          - {id: "3", weight: 200 kN, X: {extent: 5 m}, Y: {extent: 5 m}}
      then: {weight_ratio: 1.6, Ia_mass: 0.90, extent_ratio: 1.3, Ia_geometry: 1}

- clause: 3.6/mass
  cites: Table 8
  title: {en: Irregularity of mass, es: Irregularidad de masa}
  for: each storey of direction
  topic: seismic
  when: has(adjacent)
  require:
    - if: declared.Ia > 0.90
      that: weight_ratio <= 1.5
      because: {en: The declared Ia ignores a heavy floor. Lower Ia and analyse again., es: El Ia declarado no considera un piso pesado. Reduzca Ia y repita el análisis.}
    - {if: declared.Ia <= 0.90, that: Ia <= 0.90}
  examples:
    - {from: "Computed, 1.6 against 1.5", with: *stepped, then: {verdict: fail, utilization: 1.0667, building.Ia: 0.90}}
    - {from: Equal floors, in: e030-office.yaml, then: {verdict: pass}}

- clause: 3.6/vertical-geometry
  cites: Table 8
  title: {en: Vertical geometric irregularity, es: Irregularidad geométrica vertical}
  for: each storey of direction
  topic: seismic
  when: has(adjacent) and (any(has(s.extent) for s in storeys) or 'vertical-geometry' not in ruled_out)
  require:
    - if: declared.Ia > 0.90
      that: extent_ratio <= 1.3
      because: {en: The declared Ia ignores a setback. Lower Ia and analyse again., es: El Ia declarado no considera un cambio de dimensión en planta. Reduzca Ia y repita el análisis.}
    - {if: declared.Ia <= 0.90, that: Ia <= 0.90}
  examples:
    - {from: "Computed, 26 / 20", with: *stepped, then: {verdict: pass}}
    - {from: "Computed, 14 / 10", with: *stepped, subject: building/Y, then: {verdict: fail, utilization: 1.0769}}

- clause: 3.6/discontinuous-members
  cites: Table 8
  title: {en: Shear on discontinuous members, es: Cortante en elementos discontinuos}
  for: storey
  let:
    discontinuous: >-
      [m for m in discontinuities if m.storey.id == id and m.shear_share > 10 %
      and (m.change != 'offset' or m.offset > 25 % * m.dimension)]
    discontinuous_share:
      is: sum(m.shear_share for m in discontinuous)
      means: {en: share of the shear on misaligned members that each take over 10 %, es: fracción de la cortante en elementos desalineados que toman más del 10 % cada uno}
    Ia_discontinuity: [{if: discontinuous_share > 25 %, then: 0.60}, {if: discontinuous_share > 0, then: 0.80}, {else: 1}]
  examples:
    - from: Only W1 counts in X
      with: &shifted
        declared: {Ia: 0.8}
        discontinuities:
          - {id: W1, storey: example, change: offset, offset: 1 m, dimension: 3 m, shear_share: 15 %}
          - {id: W2, storey: example, change: offset, offset: 0.5 m, dimension: 3 m, shear_share: 20 %}
          - {id: C1, storey: example, change: turned, shear_share: {X: 8 %, Y: 12 %}}
      then: {discontinuous_share: 0.15, Ia_discontinuity: 0.80}
    - {from: W1 and C1 count in Y, with: *shifted, subject: example/Y, then: {discontinuous_share: 0.27, Ia_discontinuity: 0.60}}
    - {from: There are none, with: {discontinuities: none}, then: {Ia_discontinuity: 1}}

- clause: 3.6/discontinuity
  cites: Table 8
  title: {en: Discontinuity of the resisting system, es: Discontinuidad en los sistemas resistentes}
  for: each storey of direction
  topic: seismic
  when: has(discontinuities) or 'discontinuity' not in ruled_out
  require:
    - if: declared.Ia > 0.60
      that: discontinuous_share <= (if declared.Ia > 0.80 then 0 else 25 %)
      because:
        en: The declared Ia ignores misaligned columns or walls. Carry them down, or lower Ia and analyse again.
        es: El Ia declarado no considera columnas o muros desalineados. Deles continuidad, o reduzca Ia y repita el análisis.
    - {if: declared.Ia <= 0.60, that: Ia <= 0.60}
  examples:
    - {from: "Computed, 15 against 25 %", with: *shifted, then: {verdict: pass}}
    - {from: "Computed, 27 against 25 %", with: *shifted, subject: building/Y, then: {verdict: fail, building.Ia: 0.60}}
    - {from: Nothing is said, in: huaraz.yaml, then: {verdict: missing-data}}
