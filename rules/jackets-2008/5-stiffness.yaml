- clause: 5/column-in-storey
  cites: Table 1
  title: {en: What the column brings to its storey, es: Lo que la columna aporta a su entrepiso}
  for: column
  inputs:
    sway: {is: [X, Y, both], means: {en: direction of the building along which the depth h lies, es: dirección del edificio según la que está el peralte h}}
    repeats: {is: integer, default: 1, means: {en: columns of the storey that this one stands for, es: columnas del entrepiso que esta representa}}
  let:
    sways_along:
      - {if: not has(sway) and has(building.system.X) and not has(building.system.Y), then: "'X'"}
      - {if: not has(sway) and has(building.system.Y) and not has(building.system.X), then: "'Y'"}
      - {else: sway}
    states: flatten(x.faces for x in load_cases)
    V_yield: {is: min(x.V_flex for x in states), means: {en: least shear at flexural yield, es: menor cortante en la fluencia por flexión}}
    K_column: {is: min(x.K_secant for x in states), means: {en: least stiffness up to yield, es: menor rigidez hasta la fluencia}}
    Delta_yield: {is: V_yield / K_column, means: {en: displacement at yield, es: desplazamiento de fluencia}}
    Delta_dependable: {is: min(x.mu_dependable * x.Delta_y for x in states), means: {en: displacement that can be relied on, es: desplazamiento confiable}}
    shear_critical: any(x.V_n < x.V_flex for x in states)
    Delta_n:
      is: min(x.V_n / x.K_secant for x in states)
      means: {en: displacement at which shear would fail without the jacket, es: desplazamiento con el que fallaría por cortante sin la camisa}
  examples:
    - {from: "Table 1, C1", in: pilotis.yaml, then: {Delta_n: 27 mm ± 0.02 mm, sways_along: X, Delta_dependable: 89.925 mm}}
    - {from: "Table 1, C2", in: pilotis.yaml, subject: C2, then: {shear_critical: false}}
    - {from: "Table 1, C3", in: pilotis.yaml, subject: C3, then: {Delta_n: 38.55 mm ± 0.02 mm}}
    - {from: "Table 1, C4", in: pilotis.yaml, subject: C4, then: {Delta_n: 25.17 mm ± 0.02 mm}}
    - {from: With two directions the column must name its own, in: round-column.yaml, then: {sways_along: missing-data}}

- clause: 5/storey-yield
  cites: Section 6; Table 1
  title: {en: The storey at yield, es: El entrepiso en la fluencia}
  for: storey
  note:
    en: As in the paper's example, the storey yields when its stiffer columns do, which are taken as those that yield no later than the mean.
    es: Como en el ejemplo del artículo, el entrepiso fluye cuando lo hacen sus columnas más rígidas, que se toman como las que fluyen no después del promedio.
  inputs:
    yield_shear: {is: kN, means: {en: "storey shear at yield, in place of that of its columns", es: "cortante de fluencia del entrepiso, en lugar del de sus columnas"}}
  let:
    resisting: "[c for c in columns if c.sways_along == 'both' or c.sways_along == direction.name]"
    by_columns: not has(yield_shear) and system == 'rc-frame' and count(resisting) > 0
    K_columns: {is: sum(c.repeats * c.K_column for c in resisting), means: {en: stiffness of the columns up to yield, es: rigidez de las columnas hasta la fluencia}}
    K:
      means: {en: stiffness of the storey, es: rigidez del entrepiso}
      is:
        - {if: has(stiffness), then: stiffness}
        - {if: by_columns, then: K_columns}
        - {else: stiffness}
    Delta_mean: sum(c.repeats * c.Delta_yield for c in resisting) / sum(c.repeats for c in resisting)
    stiffer: "[c for c in resisting if c.Delta_yield <= Delta_mean]"
    Delta_stiffer: sum(c.repeats * c.Delta_yield for c in stiffer) / sum(c.repeats for c in stiffer)
    V_y:
      is: if by_columns then sum(c.repeats * min(c.K_column * Delta_stiffer, c.V_yield) for c in resisting) else yield_shear
      means: {en: storey shear at yield, es: cortante de fluencia del entrepiso}
    Delta_y:
      is: if by_columns then max(Delta_stiffer, V_y / K) else V_y / K
      means: {en: displacement of the storey at yield, es: desplazamiento de fluencia del entrepiso}
  examples:
    - {from: "Table 1", in: pilotis.yaml, subject: Pilotis/X, then: {K_columns: 9300 kN/m, Delta_y: 37.55 mm, V_y: 340 kN}}
    - from: Table 1, the shears of C2 and C3 when the stiffer columns yield
      in: pilotis.yaml
      subject: Pilotis/X
      then: {"at(resisting, 2).K_column * Delta_y": 43.9 kN, "at(resisting, 3).K_column * Delta_y": 89.4 kN}
    - {from: "Computed, 500 / 100", with: {storeys: [{id: "1", X: {stiffness: 100 kN/mm, inputs: {jackets-2008: {yield_shear: 500 kN}}}}]}, then: {Delta_y: 5 mm}}
    - {from: A storey with no columns listed, in: pilotis.yaml, subject: 2/X, then: {V_y: missing-data}}

- clause: 5/secant-stiffness
  cites: Section 5
  title: {en: Stiffness given for the storey, es: Rigidez indicada para el entrepiso}
  for: storey
  topic: seismic
  when: has(stiffness) and by_columns
  require:
    that: stiffness <= 1.1 * K_columns
    otherwise: review
    because:
      en: The stiffness given is above that of the cracked columns, so displacements come out too small. List every column, or give the stiffness up to yield.
      es: La rigidez indicada supera la de las columnas fisuradas, así que los desplazamientos resultan menores. Incluya todas las columnas o indique la rigidez secante a la fluencia.
  examples:
    - {from: Table 1, in: pilotis.yaml, subject: Pilotis/X, then: {verdict: pass}}
    - {from: "Computed, twice as stiff", in: pilotis.yaml, subject: Pilotis/X, given: {K_columns: 4650 kN/m}, then: {verdict: review}}

- clause: 5/first-mode
  cites: Section 5
  title: {en: First mode of the building, es: Primer modo del edificio}
  for: direction
  let:
    Ns: {is: count(storeys), means: {en: number of storeys, es: número de pisos}}
    H: {is: sum(s.height for s in storeys), means: {en: height of the building, es: altura del edificio}}
    mode: first(shear_building_modes([s.K for s in storeys], [s.weight for s in storeys], 1 g).modes)
    T1: {is: mode.period, means: {en: fundamental period, es: periodo fundamental}}
    Gamma: {is: mode.participation, means: {en: participation factor, es: factor de participación}}
    Phi: {is: mode.shape, means: {en: "mode shape, bottom first", es: "forma modal, desde abajo"}}
  valid:
    that: not isolated
    because: {en: The model is for a building fixed at its base., es: El modelo es para un edificio empotrado en su base.}
  figures:
    - title: {en: Shape of the first mode, es: Forma del primer modo}
      x: {title: {en: Displacement over that of the roof, es: Desplazamiento entre el del techo}}
      y: {title: {en: Height, es: Altura}, unit: m}
      series:
        - {name: {en: First mode, es: Primer modo}, x: "join([0], Phi)", y: "join([0 m], [s.height + sum(t.height for t in s.below) for s in storeys])"}
        - {name: {en: Uniform drift, es: Deriva uniforme}, style: dashed, x: "[x * last(Phi) for x in [0, 1]]", y: "[0 m, H]"}
  examples:
    - {from: Section 6, in: pilotis.yaml, then: {T1: 1.24 s ± 0.5%, Phi: [0.984, 0.992, 0.997, 1]}}
    - {from: An isolated building, in: pilotis.yaml, with: {base_isolation: true}, then: {T1: review}}

- clause: 5/period-limit
  cites: Section 5 (i)
  title: {en: Fundamental period, es: Periodo fundamental}
  for: direction
  topic: seismic
  let:
    period_per_storey: {table: {rc-frame: 0.1 s, rc-dual: 0.075 s}}
    T_limit: {is: period_per_storey(system) * Ns, means: {en: longest period expected of such a building, es: mayor periodo que se espera de un edificio así}}
  require:
    that: T1 < T_limit
    because:
      en: The building is too flexible, and jackets add no stiffness. It needs stiffening, as with walls, braces or concrete jackets.
      es: El edificio es demasiado flexible, y las camisas no aportan rigidez. Requiere rigidización, por ejemplo con muros, arriostres o encamisados de concreto.
  examples:
    - {from: "Section 6, 1.24 against 0.4 s", in: pilotis.yaml, then: {verdict: fail, T_limit: 0.4 s}}
    - {from: "Computed, 0.25 against 0.3 s", given: {T1: 0.25 s, Ns: 4, system: rc-dual}, then: {verdict: pass, utilization: 0.8333}}
    - {from: The paper gives no limit for masonry, given: {T1: 0.25 s, Ns: 4, system: masonry}, then: {verdict: review}}

- clause: 5/yield-drift
  cites: Section 5 (ii)
  title: {en: Drift at yield, es: Deriva de fluencia}
  for: storey
  topic: seismic
  let:
    yield_drift_bound: {table: {rc-frame: 0.005, rc-dual: 0.0025, rc-wall: 0.0025, rc-limited-ductility-wall: 0.0025}}
    drift_yield: {is: Delta_y / height, unit: "%", means: {en: drift ratio at yield, es: deriva de fluencia}}
  require:
    that: drift_yield <= yield_drift_bound(system)
    because: &stiffen_storey
      en: The storey is too flexible, and jackets add no stiffness. It needs stiffening, as with walls, braces or concrete jackets.
      es: El entrepiso es demasiado flexible, y las camisas no aportan rigidez. Requiere rigidización, por ejemplo con muros, arriostres o encamisados de concreto.
  examples:
    - {from: "Section 6, 0.75 %", in: pilotis.yaml, subject: Pilotis/X, then: {verdict: fail, drift_yield: 0.0075 ± 0.2%}}
    - {from: "Computed, 0.2 against 0.25 %", given: {Delta_y: 6 mm, height: 3 m, system: rc-wall}, then: {verdict: pass, utilization: 0.8}}

- clause: 5/soft-storey
  cites: Section 5 (iii)
  title: {en: Soft storey, es: Piso blando}
  for: storey
  topic: seismic
  when: Ns > 1
  note:
    en: >-
      The paper asks that no storey's share of the roof displacement be well above 1/Ns, and gives no figure. The first storey of a
      uniform building takes up to 1.57/Ns, so the limit is set at 1.75/Ns, and at no more than three quarters.
    es: >-
      El artículo pide que ningún entrepiso tome mucho más que 1/Ns del desplazamiento del techo, sin dar una cifra. El primer entrepiso de
      un edificio uniforme toma hasta 1,57/Ns, así que el límite se fija en 1,75/Ns y en no más de tres cuartos.
  reading: interpreted
  inputs:
    soft_factor: {is: number, least: 1, default: 1.75, means: {en: largest share of the roof displacement over the mean, es: mayor fracción del desplazamiento del techo entre el promedio}}
  let:
    drift_share:
      is: at(Phi, index) - (if index > 1 then at(Phi, index - 1) else 0)
      means: {en: the storey's share of the roof displacement, es: fracción del desplazamiento del techo que toma el entrepiso}
  require:
    that: drift_share <= min(soft_factor / Ns, 0.75)
    because:
      en: The sway gathers in this storey. Jackets would leave it soft; it needs stiffening.
      es: El desplazamiento se concentra en este entrepiso. Con camisas seguiría siendo blando; requiere rigidización.
  examples:
    - {from: Section 6, in: pilotis.yaml, subject: Pilotis/X, then: {verdict: fail, drift_share: 0.984}}
    - {from: Section 6, in: pilotis.yaml, subject: 2/X, then: {verdict: pass, drift_share: 0.008 ± 0.0005}}

- clause: 6/stability-index
  cites: Section 6
  title: {en: Stability index, es: Índice de estabilidad}
  for: storey
  topic: seismic
  let:
    P_total: {is: weight + sum(s.weight for s in above), means: {en: weight on the storey, es: peso sobre el entrepiso}}
    Q: {is: P_total * Delta_y / (V_y * height), means: {en: stability index, es: índice de estabilidad}}
  require: {that: Q <= 0.05, because: *stiffen_storey}
  examples:
    - {from: Section 6, in: pilotis.yaml, subject: Pilotis/X, then: {verdict: fail, Q: 0.08 ± 0.005}}
    - {from: "Computed, 2000 × 10 / (500 × 3000)", given: {P_total: 2000 kN, Delta_y: 10 mm, V_y: 500 kN, height: 3 m}, then: {verdict: pass, Q: 0.013333}}
