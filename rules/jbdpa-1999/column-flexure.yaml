- clause: columns/bars
  cites: Notation
  title: {en: Layout of the main bars, es: Disposición de las barras longitudinales}
  for: column
  note:
    en: >-
      g1 is measured against the depth in the direction of loading. pt is in percent. The tension steel is the outer layer,
      and the smaller one if the two differ.
    es: >-
      g1 se mide respecto del peralte en la dirección de la carga. pt va en porcentaje. El acero en tracción es la capa
      exterior, y la menor si las dos difieren.
  reading: corrected
  let:
    y_first: min(r.depth for r in bars)
    y_last: max(r.depth for r in bars)
    g1: {is: (y_last - y_first) / D, means: {en: distance between the outer layers over the depth, es: distancia entre capas exteriores sobre el peralte}}
    d: {is: "min(y_last, D - y_first)", means: {en: effective depth, es: peralte efectivo}}
    a_t:
      is: min(sum(r.area for r in bars if r.depth == y_first), sum(r.area for r in bars if r.depth == y_last))
      means: {en: area of the bars in tension, es: área de las barras en tracción}
    pt: {is: 100 * a_t / (b * d), symbol: p_t, means: {en: "ratio of the bars in tension, in percent", es: "cuantía en tracción, en porcentaje"}}
  valid:
    - that: section.shape != 'tee'
      because: {en: the equations are for rectangular columns, es: las ecuaciones son para columnas rectangulares}
    - that: y_first < D / 2 < y_last
      because: {en: Eq. (3) needs the bars of both faces, es: la ec. (3) requiere las barras de ambas caras}
  examples:
    - {from: "Computed, 530 / 650 and 1548 / (650 × 590)", in: jbdpa-column.yaml, then: {g1: 0.81538, d: 590 mm, a_t: 1548 mm2, pt: 0.4037}}
    - {from: Bars on one face only, in: jbdpa-column.yaml, with: {bars: [{steel: SD, area: 1548 mm2, depth: 590 mm}]}, then: {g1: review}}

- clause: columns/load-cases
  cites: Eq. (3)
  title: {en: Load cases of the column, es: Casos de carga de la columna}
  for: column
  inputs:
    F_required:
      is: number
      means: {en: ductility index that the column must reach, es: índice de ductilidad que debe alcanzar la columna}
  let:
    assessed: wrapped or has(F_required)
    from_loads: not has(demands) and (has(loads.dead) or has(loads.live))
    load_cases: {each: load_case, from: "if has(demands) then demands else ['D+L+E', 'D+L-E']"}
    each load_case:
      N:
        means: {en: axial force, es: fuerza axial}
        is:
          - {if: has(demands), then: P}
          - {if: from_loads, then: combined_force(name == 'D+L+E')}
          - {else: first(demands).P}
  examples:
    - {from: "Fukuyama et al., trial column", in: jbdpa-column.yaml, then: {N: 1965 kN}}
    - {from: Neither demands nor loads, with: {frp: none}, then: {N: missing-data}}

- clause: columns/load-combination
  cites: Comparison with ACI 440
  title: {en: Axial force from unfactored loads, es: Fuerza axial a partir de cargas sin amplificar}
  for: column
  note:
    en: The summary lists dead, live and seismic forces and no combination. They are added without factors, with the earthquake each way.
    es: El resumen da fuerzas muerta, viva y sísmica, sin combinación. Se suman sin factores, con el sismo en ambos sentidos.
  reading: interpreted
  inputs:
    N_seismic:
      is: kN
      sign: non-negative
      means: {en: "axial force from the earthquake, for a column without demands", es: "fuerza axial de sismo, para una columna sin solicitaciones amplificadas"}
  let:
    combined_force(adds [flag]): {is: loads.dead.P + loads.live.P + (if adds then N_seismic else -N_seismic), symbol: N}
  examples:
    - from: Fukuyama et al., trial column, 1500 + 450 ± 15
      with: {loads: {dead: {P: 1500 kN}, live: {P: 450 kN}}, inputs: {jbdpa-1999: {N_seismic: 15 kN}}}
      then: {"[c.N for c in load_cases]": [1965 kN, 1935 kN]}

- clause: columns/axial-limits
  cites: Eqs. (4a) to (4c)
  title: {en: Balanced and ultimate axial forces, es: Fuerzas axiales balanceada y últimas}
  for: column
  let:
    Nb: {is: 0.22 * (1 + g1) * b * D * Fc, means: {en: balanced axial force, es: fuerza axial balanceada}}
    Nmax: {is: b * D * Fc + ag * sigma_y, means: {en: ultimate force in compression, es: fuerza última en compresión}}
    Nmin: {is: -ag * sigma_y, means: {en: ultimate force in tension, es: fuerza última en tracción}}
  examples:
    - {from: Computed independently, in: jbdpa-column.yaml, then: {Nb: 3543.54 kN, Nmax: 10474.68 kN, Nmin: -1602.18 kN}}
    - {from: Computed independently, in: frame.yaml, then: {Nb: 1782 kN}}

- clause: columns/axial-range
  cites: Eqs. (3) and (4)
  title: {en: Axial force on the column, es: Fuerza axial en la columna}
  for: each load_case of column
  topic: [axial, shear, ductility]
  when: assessed
  require:
    - if: N >= 0
      that: N <= Nmax
      because: &no-axial-gain
        en: These guidelines credit a sheet with no axial strength, so more FRP cannot mend this.
        es: Esta guía no atribuye resistencia axial a la lámina, así que más FRP no lo corrige.
    - {if: N < 0, that: -N <= -Nmin, because: *no-axial-gain}
  examples:
    - {from: "Computed, 1965 / 10474.68", in: jbdpa-column.yaml, then: {verdict: pass, utilization: 0.1876}}
    - {from: "Computed, 11000 / 10474.68", in: jbdpa-column.yaml, with: {demands: [{P: 11000 kN}]}, then: {verdict: fail, utilization: 1.0502, Mu: review, Qmu: review}}
    - {from: "Computed, 1700 / 1602.18", in: jbdpa-column.yaml, with: {demands: [{P: -1700 kN}]}, then: {verdict: fail, utilization: 1.0611, Mu: review}}

- clause: columns/flexural-strength
  cites: Eqs. (3a) to (3c)
  title: {en: Ultimate moment of the column, es: Momento último de la columna}
  for: each load_case of column
  let:
    M_bars: {is: 0.5 * ag * sigma_y * g1 * D, means: {en: share of the bars, es: aporte de las barras}}
    Mu:
      strength: flexure
      means: {en: ultimate moment, es: momento último}
      is:
        - {if: Nb < N <= Nmax, then: (M_bars + 0.024 * (1 + g1) * (3.6 - g1) * b * D^2 * Fc) * (Nmax - N) / (Nmax - Nb)}
        - {if: 0 <= N <= Nb, then: M_bars + 0.5 * N * D * (1 - N / (b * D * Fc))}
        - {if: Nmin <= N < 0, then: M_bars + 0.5 * N * g1 * D}
  valid:
    that: not has(frp.flexure)
    because:
      en: FRP along the member raises the moment and the shear that goes with it, and Eq. (3) leaves it out
      es: el FRP longitudinal aumenta el momento y el cortante asociado, y la ec. (3) no lo incluye
  examples:
    - {from: Computed independently, in: jbdpa-column.yaml, then: {Mu: 921.77 kN-m}}
    - {from: "Computed independently, just below Nb", in: jbdpa-column.yaml, with: {demands: [{P: 3543.53 kN}]}, then: {Mu: 1116.28 kN-m}}
    - {from: "Computed independently, just above Nb", in: jbdpa-column.yaml, with: {demands: [{P: 3543.55 kN}]}, then: {Mu: 1124.27 kN-m}}
    - {from: "Computed independently, in tension", in: jbdpa-column.yaml, with: {demands: [{P: -500 kN}]}, then: {Mu: 292.08 kN-m}}
    - {from: "Computed independently, above Nb", in: frame.yaml, then: {Mu: 435.12 kN-m}}

- clause: columns/balanced-moment
  cites: Eq. (8)
  title: {en: Balanced moment, es: Momento balanceado}
  for: each load_case of column
  when: N > Nb
  note:
    en: The summary does not say which equation gives the balanced moment. Eq. (3b) at Nb keeps Qmu continuous; Eq. (3a) gives about 1 % more.
    es: El resumen no dice qué ecuación da el momento balanceado. La ec. (3b) en Nb mantiene continuo Qmu; la ec. (3a) da cerca de 1 % más.
  reading: interpreted
  let:
    Mb: {is: M_bars + 0.5 * Nb * D * (1 - Nb / (b * D * Fc)), means: {en: moment at the balanced axial force, es: momento con la fuerza axial balanceada}}
  examples:
    - {from: Computed independently, in: frame.yaml, then: {Mb: 513.05 kN-m}}

- clause: columns/flexural-shear
  cites: Eqs. (5) and (8)
  title: {en: Shear at the flexural strength, es: Cortante asociado a la resistencia a flexión}
  for: each load_case of column
  let:
    Qmu:
      means: {en: shear when the hinges form, es: cortante al formarse las rótulas}
      is:
        - {if: N <= Nb, then: "hinge_shear(Mu, clear_height)"}
        - {if: N <= Nmax, then: "hinge_shear(Mb, clear_height)"}
  examples:
    - {from: Computed independently, in: jbdpa-column.yaml, then: {Qmu: 709.05 kN}}
    - {from: "Computed independently, above Nb", in: frame.yaml, then: {Qmu: 342.03 kN, "hinge_shear(Mu, clear_height)": 290.08 kN}}
    - {from: "Computed, a cantilever", in: jbdpa-column.yaml, with: {inputs: {jbdpa-1999: {alpha: 1}}}, then: {Qmu: 354.53 kN}}
