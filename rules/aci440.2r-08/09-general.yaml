- clause: 9.1/concrete
  cites: ACI 318-05, 8.5.1, 10.2.3 and 10.2.7
  title: {en: Properties of the concrete, es: Propiedades del concreto}
  for: [beam, column]
  let:
    fc: {is: concrete.fc, symbol: "f'_c", means: {en: compressive strength of the concrete, es: resistencia a la compresión del concreto}}
    Ec:
      is: if has(concrete.Ec) then concrete.Ec else 4700 MPa * sqrt(fc[MPa])
      means: {en: modulus of the concrete, es: módulo de elasticidad del concreto}
    eps_cu: {is: 0.003, means: {en: strain at which concrete crushes, es: deformación de aplastamiento del concreto}}
    alpha_whitney: 0.85
    beta_whitney: clamp(1.05 - 0.05 * fc / 6.9 MPa, 0.65, 0.85)
    Es(grade [steel]): default(grade.Es, 200 GPa)
  examples:
    - from: ACI 440.2R-08, 15.3, step 2
      given: {concrete.fc: 34.5 MPa}
      then: {Ec: 27600 MPa, beta_whitney: 0.80}

- clause: 9.1/load-combinations
  cites: ACI 318-05, Eqs. (9-1) and (9-2)
  title: {en: Factored actions, es: Solicitaciones amplificadas}
  for: [beam, column]
  let:
    factor_on_dead(label [text]): if label == '1.4D' then 1.4 else 1.2
    factor_on_live(label [text]): if label == '1.4D' then 0 else 1.6
    combinations:
      each: combination
      from: if has(demands) or not (has(loads.dead) or has(loads.live)) then demands else ['1.4D', '1.2D+1.6L']
    each combination:
      dead_factor: factor_on_dead(name)
      live_factor: factor_on_live(name)
      Mu:
        is: if has(demands) then M else dead_factor * loads.dead.M + live_factor * loads.live.M
        means: {en: factored moment, es: momento amplificado}
      Vu:
        is: if has(demands) then V else dead_factor * loads.dead.V + live_factor * loads.live.V
        means: {en: factored shear, es: cortante amplificado}
      Pu:
        is: if has(demands) then P else dead_factor * loads.dead.P + live_factor * loads.live.P
        means: {en: factored axial force, es: fuerza axial amplificada}
  examples:
    - from: ACI 440.2R-08, Table 15.3
      in: aci-15-3.yaml
      item: 1.2D+1.6L
      then: {Mu: 294.4 kip-ft}
    - from: Computed, 1.4 × 72
      in: aci-15-3.yaml
      item: 1.4D
      then: {Mu: 100.8 kip-ft, Vu: missing-data}

- clause: 9.1/gravity-actions
  cites: ACI 318-05, Eqs. (9-1) and (9-2)
  title: {en: Dead and live loads beside the given demands, es: Cargas muerta y viva frente a las solicitaciones dadas}
  for: [beam, column]
  when: has_frp and has(demands) and has(loads.dead) and has(loads.live)
  let:
    combined_action(label [text], dead, live): factor_on_dead(label) * dead + factor_on_live(label) * live
    gravity(dead, live): combined_action(highest(abs(combined_action(label, dead, live)) for label in ['1.2D+1.6L', '1.4D']), dead, live)
    gravity_M:
      is: gravity(loads.dead.M[kN-m], loads.live.M[kN-m]) * 1 kN-m
      means: {en: moment of the factored dead and live loads, es: momento de las cargas muerta y viva amplificadas}
    gravity_V:
      is: abs(gravity(loads.dead.V[kN], loads.live.V[kN])) * 1 kN
      means: {en: shear of the factored dead and live loads, es: cortante de las cargas muerta y viva amplificadas}
    gravity_P:
      is: gravity(loads.dead.P[kN], loads.live.P[kN]) * 1 kN
      means: {en: axial force of the factored dead and live loads, es: fuerza axial de las cargas muerta y viva amplificadas}
    covered_share: 98 %
    short_M: >-
      type == 'beam' and has(loads.dead.M) and has(loads.live.M) and gravity_M != 0
      and all(has(u.M) and u.M / gravity_M < covered_share for u in demands)
    short_V: has(loads.dead.V) and has(loads.live.V) and all(has(u.V) and abs(u.V) < covered_share * gravity_V for u in demands)
    short_P: >-
      type == 'column' and has(loads.dead.P) and has(loads.live.P) and gravity_P > 0
      and all(has(u.P) and u.P < covered_share * gravity_P for u in demands)
  examples:
    - {from: "Computed, 1.2 × 70 + 1.6 × 80", in: office-beam.yaml, then: {gravity_M: 212 kN-m, short_M: false}}

# Given demands replace the combinations, so one that was forgotten or left stale would go unchecked.
- clause: 9.1/demands-below-loads
  cites: ACI 318-05, Eqs. (9-1) and (9-2)
  title: {en: Demands below the factored dead and live loads, es: Solicitaciones menores que las cargas muerta y viva amplificadas}
  for: [beam, column]
  topic: [flexure, shear, axial]
  when: applies(short_M) and (short_M or short_V or short_P)
  note:
    en: A shortfall of up to 2 % is taken as rounding.
    es: Una diferencia de hasta 2 % se considera redondeo.
  require:
    - if: short_M
      that: max(0, [if gravity_M < 0 then -u.M else u.M for u in demands]) >= abs(gravity_M)
      otherwise: review
      because: &short
        en: The strength was checked for less than these loads give once factored. Add the gravity combinations to the demands, or correct the loads.
        es: La resistencia se verificó para menos de lo que dan estas cargas amplificadas. Añada las combinaciones de gravedad a las solicitaciones o corrija las cargas.
    - {if: short_V, that: max(abs(u.V) for u in demands) >= gravity_V, otherwise: review, because: *short}
    - {if: short_P, that: "max(0, [u.P for u in demands]) >= gravity_P", otherwise: review, because: *short}
  examples:
    - {from: "Computed, 1.2 × 70 + 1.6 × 80 = 212 against 310", in: office-beam.yaml, then: {verdict: not-applicable}}
    - {from: "Computed, 212 against 209", in: office-beam.yaml, with: {demands: [{M: 209 kN-m}]}, then: {verdict: not-applicable}}
    - {from: "Computed, 212 against 200", in: office-beam.yaml, with: {demands: [{M: 200 kN-m}, {M: -250 kN-m}]}, then: {verdict: review, utilization: 1.06}}
    - {from: "Computed, 1.2 × 70 − 1.6 × 300 hogs, and no demand does", in: office-beam.yaml, with: {loads: {live: {M: -300 kN-m}}}, then: {verdict: review}}
    - {from: "Computed, 1.4 × 200 against 177", in: office-beam.yaml, with: {loads: {dead: {V: -200 kN}, live: {V: -10 kN}}}, then: {verdict: review, utilization: 1.582}}
    - {from: "Computed, 1.2 × 800 + 1.6 × 400 against 1200", for: column, in: wrapped-column.yaml, with: {demands: [{P: 1200 kN}]}, then: {verdict: review, utilization: 1.333}}

- clause: 9.2/reduced-load
  cites: Eq. (9-1)
  title: {en: Load that the member must carry without its FRP, es: Carga que el elemento debe resistir sin el FRP}
  for: [beam, column]
  inputs:
    sustained_live_load:
      is: flag
      default: false
      means:
        en: the live load stays for long periods, as in storage or above 730 kg/m²
        es: la carga viva permanece por largos periodos, como en depósitos o sobre 730 kg/m²
  let:
    limit_dead_factor: 1.1
    limit_live_factor: if sustained_live_load then 1.0 else 0.75
  examples:
    - from: ACI 440.2R-08, 9.2
      given: {sustained_live_load: true}
      then: {limit_live_factor: 1.0}

- clause: 9.2/strengthening-limit
  cites: Eq. (9-1)
  title: {en: Strength left if the FRP is lost, es: Resistencia remanente si se pierde el FRP}
  for: each face of beam
  topic: flexure
  when: strengthened
  let:
    M_limit:
      is: max(0, limit_dead_factor * M_dead + limit_live_factor * max(0, M_live))
      means: {en: moment to be carried without the FRP, es: momento que debe resistirse sin el FRP}
  require:
    that: phi_Mn_existing >= M_limit
    because:
      en: The beam would not stand if the FRP were damaged. More FRP cannot mend this.
      es: La viga no resistiría si el FRP se dañara. Más FRP no lo corrige.
  examples:
    - from: ACI 440.2R-08, 15.3
      in: aci-15-3.yaml
      then: {M_limit: 177 kip-ft ± 0.5%, verdict: pass}
    - from: Computed, 1.1 × 72 + 200 against 266
      in: aci-15-3.yaml
      with: {loads: {live: {M: 200 kip-ft}}, inputs: {aci440.2r-08: {sustained_live_load: true}}}
      then: {verdict: fail, utilization: 1.05 ± 0.5%}

- clause: 9.2/strengthening-limit
  cites: Eq. (9-1)
  title: {en: Strength left if the FRP is lost, es: Resistencia remanente si se pierde el FRP}
  for: column
  topic: axial
  when: has(frp.jacket)
  let:
    P_limit: limit_dead_factor * loads.dead.P + limit_live_factor * max(0, loads.live.P)
  require:
    that: phi_Pn_existing >= P_limit
    because:
      en: The column would not stand if the FRP were damaged. More FRP cannot mend this.
      es: La columna no resistiría si el FRP se dañara. Más FRP no lo corrige.
  examples:
    - from: Computed, 1.1 × 1000 + 0.75 × 800 against 2087
      given: {frp.jacket.plies: 6, phi_Pn_existing: 2087 kip, loads.dead.P: 1000 kip, loads.live.P: 800 kip}
      then: {verdict: pass, utilization: 0.8146}

- clause: 9.4/environmental-factor
  cites: Table 9.1
  title: {en: Environmental reduction factor, es: Factor de reducción ambiental}
  for: [beam, column]
  let:
    environmental_factor:
      symbol: C_E
      table:
        interior: {carbon: 0.95, glass: 0.75, aramid: 0.85}
        exterior: {carbon: 0.85, glass: 0.65, aramid: 0.75}
        aggressive: {carbon: 0.85, glass: 0.50, aramid: 0.70}
  examples:
    - from: ACI 440.2R-08, 15.3 and 15.7, step 1
      then:
        environmental_factor('interior', 'carbon'): 0.95
        environmental_factor('exterior', 'glass'): 0.65

- clause: 9.4/design-properties
  cites: Eqs. (9-3) to (9-5)
  title: {en: Design properties of the flexural FRP, es: Propiedades de diseño del FRP a flexión}
  for: each layer of beam
  let:
    CE: {is: "environmental_factor(exposure, system.fiber)", means: {en: environmental reduction factor, es: factor de reducción ambiental}}
    ffu: {is: CE * system_strength(system), means: {en: design tensile strength of the FRP, es: resistencia de diseño a tracción del FRP}}
    eps_fu: {is: CE * system_strain(system), means: {en: design rupture strain of the FRP, es: deformación de rotura de diseño del FRP}}
    Ef: {is: system_modulus(system), means: {en: modulus of the FRP, es: módulo de elasticidad del FRP}}
  examples:
    - from: ACI 440.2R-08, 15.3, step 1
      in: aci-15-3.yaml
      then: {ffu: 85 ksi ± 1%, eps_fu: 0.0142 ± 0.5%}
