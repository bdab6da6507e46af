- clause: 3.1/use-factor
  cites: Table 5
  title: {en: Use factor, es: Factor de uso}
  for: building
  let:
    use_factor: {table: {A1: 1.5, A2: 1.5, B: 1.3, C: 1.0}}
    U: {is: use_factor(category), means: {en: use factor, es: factor de uso}}
  examples:
    - {from: "E.030-2016, Table 5", given: {category: B}, then: {U: 1.3}}

- clause: 3.4/basic-reduction
  cites: Table 7
  title: {en: Basic reduction coefficient, es: Coeficiente básico de reducción}
  for: direction
  let:
    basic_reduction:
      table:
        {steel-smf: 8, steel-imf: 7, steel-omf: 6, steel-scbf: 8, steel-ocbf: 6, steel-ebf: 8,
         rc-frame: 8, rc-dual: 7, rc-wall: 6, rc-limited-ductility-wall: 4, masonry: 3, timber: 7}
    R0: {is: basic_reduction(system), means: {en: basic reduction coefficient, es: coeficiente básico de reducción}}
  examples:
    - {from: "E.030-2016, Table 7", given: {system: rc-dual}, then: {R0: 7}}

- clause: 3.6/drift-ratios
  cites: Table 8
  title: {en: Drift of a storey against those above, es: Deriva de un entrepiso frente a las superiores}
  for: storey
  when: count(above) >= 1
  let:
    exact: has(drift_avg) and all(has(s.drift_avg) for s in take(above, 3))
    ratio_above:
      is: if exact then drift_avg / first(above).drift_avg else drift / first(above).drift
      means: {en: drift over that of the storey above, es: deriva entre la del entrepiso superior}
    ratio_three:
      is:
        - {if: count(above) < 3, then: 0}
        - {if: exact, then: "drift_avg / mean(s.drift_avg for s in take(above, 3))"}
        - {else: "drift / mean(s.drift for s in take(above, 3))"}
      means: {en: drift over the mean of the three storeys above, es: deriva entre el promedio de los tres entrepisos superiores}
    soft_above: 1.4
    soft_three: 1.25
    extreme_above: 1.6
    extreme_three: 1.4
    Ia_soft:
      is:
        - {if: ratio_above > extreme_above or ratio_three > extreme_three, then: 0.50}
        - {if: ratio_above > soft_above or ratio_three > soft_three, then: 0.75}
        - {else: 1}
      means: {en: factor that the storey's drift calls for, es: factor que corresponde a la deriva del entrepiso}
  examples:
    - {from: "Computed, 0.000892 / 0.000525", in: huaraz.yaml, subject: Piso 5/X, then: {ratio_above: 1.699, Ia_soft: 0.50}}

- clause: 3.6/soft-storey
  cites: Table 8
  title: {en: Soft storey, es: Piso blando}
  for: each storey of direction
  topic: seismic
  when: count(above) >= 1
  let:
    indicated: not exact and has(Ia_soft) and Ia_soft < 1
  require:
    - if: exact
      that: declared.Ia <= Ia_soft
      because:
        en: The drifts prove a soft storey that the declared Ia ignores.
        es: Las derivas demuestran un piso blando que el Ia declarado no considera.
    # Only the mean of the two ends decides. The largest drifts can raise a doubt, but never clear a storey.
    - if: not exact and not any(s.indicated for s in storeys if has(s.indicated))
      that: min(drift_avg, [s.drift_avg for s in take(above, 3)]) >= 0
    - if: indicated
      that: ratio_above <= (if ratio_above > extreme_above then extreme_above else soft_above)
      otherwise: review
      because: &indicative
        en: The largest drifts suggest a soft storey. The test needs the mean of the two ends (drift_avg), so Ia stays as declared.
        es: Las derivas máximas sugieren un piso blando. La prueba requiere el promedio de los extremos (drift_avg), así que se mantiene el Ia declarado.
    - if: indicated
      that: ratio_three <= (if ratio_three > extreme_three then extreme_three else soft_three)
      otherwise: review
      because: *indicative
  examples:
    - {from: "Computed, 1.70 against 1.6", in: huaraz.yaml, then: {verdict: review}}
    - from: Computed, 1.5 against 1.4
      with: {declared: {Ia: 1}, storeys: [{id: "1", X: {drift_avg: 0.0015}}, {id: "2", X: {drift_avg: 0.001}}]}
      then: {verdict: fail, building.Ia: 0.75}

- clause: 3.6/irregularity-factors
  cites: 3.5 and 3.6
  title: {en: Irregularity factors, es: Factores de irregularidad}
  for: building
  let:
    Ia:
      is: min(declared.Ia, flatten([s.Ia_soft for s in d.storeys if has(s.exact) and s.exact] for d in directions))
      means: {en: factor for irregularity in height, es: factor de irregularidad en altura}
    Ip: {is: declared.Ip, means: {en: factor for irregularity in plan, es: factor de irregularidad en planta}}
    regular: Ia == 1 and Ip == 1
  examples:
    - {from: "Vilca Ames (2017), Huaraz", in: huaraz.yaml, then: {Ia: 1, regular: true}}

- clause: 3.8/reduction
  cites: "3.8"
  title: {en: Reduction coefficient, es: Coeficiente de reducción}
  for: direction
  let:
    R: {is: R0 * Ia * Ip, means: {en: reduction coefficient, es: coeficiente de reducción}}
  examples:
    - {from: "Computed, 8 × 0.75 × 0.9", given: {R0: 8, Ia: 0.75, Ip: 0.9}, then: {R: 5.4}}

- clause: 3.8/reduction-used
  cites: "3.8"
  title: {en: The analysis used no larger an R than is allowed, es: El análisis no usó un R mayor que el permitido}
  for: direction
  topic: seismic
  require: analysis.R <= R
  examples:
    - {from: "Computed, 8 against 6", given: {analysis.R: 8, R: 6}, then: {verdict: fail}}
