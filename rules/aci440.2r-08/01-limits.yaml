- clause: 1.3/application
  cites: 1.3.4 and 6.4.2
  title: {en: How the FRP takes its load, es: Cómo toma carga el FRP}
  for: [beam, column]
  let:
    has_frp: has(frp.flexure) or has(frp.shear) or has(frp.jacket)
    bond_critical: has(frp.flexure) or has(frp.shear)
    flexural_systems: if has(frp.flexure) then [f.system for f in frp.flexure] else []
    anchor_systems: if has(frp.flexure) then [f.anchor.system for f in frp.flexure if has(f.anchor)] else []
    wrap_systems: join(if has(frp.shear) then [frp.shear.system] else [], if has(frp.jacket) then [frp.jacket.system] else [])
    frp_systems: {each: frp_system, from: "join(join(flexural_systems, wrap_systems), anchor_systems)"}
  examples:
    - {from: "ACI 440.2R-08, 15.3", in: aci-15-3.yaml, then: {bond_critical: true, count(frp_systems): 1}}
    - {from: "ACI 440.2R-08, 6.4.2", for: column, in: wrapped-column.yaml, then: {has_frp: true, bond_critical: false}}

- clause: 1.3.4/substrate-strength
  cites: 1.3.4
  title: {en: Compressive strength of the substrate, es: Resistencia a compresión del sustrato}
  for: [beam, column]
  topic: [materials, flexure, shear]
  when: has_frp
  require:
    - if: bond_critical
      that: fc >= 17 MPa
      because:
        en: The concrete is too weak for FRP that works through its bond. Strengthen the member by another means.
        es: El concreto es muy débil para un FRP que trabaja por adherencia. Refuerce el elemento por otro medio.
    - if: not bond_critical and fc < 17 MPa and (has(loads.dead.V) or has(loads.live.V) or (has(demands) and any(has(u.V) for u in demands)))
      that: fc >= 17 MPa
      otherwise: review
      because:
        en: Only confinement is exempt from the least strength. Decide whether this jacket may also carry shear.
        es: Solo el confinamiento está exento de la resistencia mínima. Decida si esta camisa puede tomar también cortante.
  examples:
    - {from: "Computed, 17 against 34.47", in: aci-15-3.yaml, then: {verdict: pass, utilization: 0.4931}}
    - {from: "Computed, 17 against 14", in: aci-15-3.yaml, with: {materials: {C: {fc: 14 MPa}}}, then: {verdict: fail, utilization: 1.2143}}
    - {from: "ACI 440.2R-08, 1.3.4", for: column, in: wrapped-column.yaml, with: {materials: {C: {fc: 14 MPa}}}, then: {verdict: not-applicable}}
    - from: ACI 440.2R-08, 1.3.4
      for: column
      in: wrapped-column.yaml
      with: {materials: {C: {fc: 14 MPa}}, demands: [{P: 500 kN, V: 50 kN}]}
      then: {verdict: review}

- clause: 1.3.4/substrate-tension
  cites: 1.3.4
  title: {en: Tensile strength of the substrate, es: Resistencia a tracción del sustrato}
  for: [beam, column]
  topic: materials
  when: bond_critical
  require:
    that: min(concrete.pull_off) >= 1.4 MPa
    because:
      en: The surface cannot hand its stress to the FRP. Cut back to sound concrete, repair it and test again.
      es: La superficie no puede transmitir esfuerzos al FRP. Pique hasta el concreto sano, repárelo y vuelva a ensayar.
  examples:
    - {from: "Computed, 1.4 against 2.0", given: {bond_critical: true, concrete.pull_off: [2.4 MPa, 2.0 MPa]}, then: {verdict: pass, utilization: 0.7}}
    - {from: "Computed, 1.4 against 1.25", given: {bond_critical: true, concrete.pull_off: [2.4 MPa, 1.25 MPa]}, then: {verdict: fail, utilization: 1.12}}

- clause: 1.3.3/service-temperature
  cites: 1.3.3
  title: {en: Service temperature, es: Temperatura de servicio}
  for: [each frp_system of beam, each frp_system of column]
  topic: durability
  inputs:
    service_temperature:
      is: degC
      sign: any
      means: {en: highest temperature of the FRP in service, es: temperatura máxima del FRP en servicio}
  require:
    that: service_temperature <= Tg - 15 degC
    because:
      en: The resin would soften. Choose one with a higher glass-transition temperature, or shield the FRP from the heat.
      es: La resina se ablandaría. Elija una con mayor temperatura de transición vítrea o proteja el FRP del calor.
  examples:
    - {from: "Computed, 45 against 60 − 15", given: {service_temperature: 45 degC, Tg: 60 degC}, then: {verdict: pass}}
    - {from: "Computed, 120 °F is 48.9 °C against 45", given: {service_temperature: 120 degF, Tg: 140 degF}, then: {verdict: fail}}
