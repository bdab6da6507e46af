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
    combinations:
      each: combination
      from: if has(demands) or not (has(loads.dead) or has(loads.live)) then demands else ['1.4D', '1.2D+1.6L']
    each combination:
      dead_factor: if name == '1.4D' then 1.4 else 1.2
      live_factor: if name == '1.4D' then 0 else 1.6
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
