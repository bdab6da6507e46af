- clause: 12.4/frp-tension
  cites: 12.4; Eqs. (11-6) to (11-9)
  title: {en: Tension that the FRP carries, es: Tracción que toma el FRP}
  for: column
  when: has(frp.flexure)
  note:
    en: >-
      The guide takes k1 as 1 and leaves k2 open. Here k2 is 1, and k1 is at most 1. All the FRP stops at the strain where the
      first laminate debonds, and only what is matched on the opposite face counts.
    es: >-
      La guía toma k1 igual a 1 y no fija k2. Aquí k2 vale 1 y k1 no pasa de 1. Todo el FRP se detiene en la deformación de
      despegue del primer laminado, y solo cuenta lo que tiene su par en la cara opuesta.
  reading: interpreted
  let:
    strip_strain(f [flexural_frp]):
      symbol: eps_fe
      is: >-
        bonded_strain(bond_share(min(1, concrete_bond(fc)), active_length(f.plies, f.system), design_strain(f.system)),
        design_strain(f.system))
    face_stiffness(which [text]): {is: sum(f.plies * f.system.tf * f.width * system_modulus(f.system) for f in frp.flexure if f.face == which), symbol: EA_f}
    eps_fe_tension:
      is:
        - {if: "all(f.system.form != 'nsm' for f in frp.flexure)", then: min(strip_strain(f) for f in frp.flexure)}
      symbol: eps_fe
      means: {en: effective strain in tension, es: deformación efectiva en tracción}
    Tf:
      is: if any(f.system.form == 'nsm' for f in frp.flexure) then 0 kN else 2 * min(face_stiffness('top'), face_stiffness('bottom')) * eps_fe_tension
      means: {en: the FRP's share of the tensile strength, es: aporte del FRP a la resistencia a tracción}
    Ts:
      is: sum(r.area * min(yield_of(r), Es(r.steel) * eps_fe_tension) for r in bars)
      means: {en: force in the steel at that strain, es: fuerza del acero con esa deformación}
  examples:
    - {from: Computed independently, in: tie.yaml, then: {eps_fe_tension: 0.002748, Tf: 125.14 kN, Ts: 336 kN}}
    - {from: FRP on one face only, in: tie.yaml, with: {frp: {flexure: [{system: F, face: top, plies: 1, width: 300 mm}]}}, then: {Tf: 0 kN}}

- clause: 12.4/design-tension
  cites: 12.4; ACI 318-05, 9.3.2.1
  title: {en: Design tensile strength, es: Resistencia de diseño a tracción}
  for: column
  when: has(frp.jacket) or has(frp.flexure)
  note:
    en: A jacket carries no tension. The guide names no factors; φ is 0.90, and the FRP's share takes the 0.85 of bonded FRP.
    es: Una camisa no toma tracción. La guía no indica factores; φ es 0,90 y el aporte del FRP lleva el 0,85 del FRP adherido.
  reading: interpreted
  let:
    phi_Tn_existing: {is: 0.90 * P_steel, means: {en: design tensile strength without the FRP, es: resistencia de diseño a tracción sin el FRP}}
    phi_Tn:
      is: if has(frp.flexure) and Tf > 0 then max(phi_Tn_existing, 0.90 * (Ts + 0.85 * Tf)) else phi_Tn_existing
      means: {en: design tensile strength, es: resistencia de diseño a tracción}
  valid:
    if: has(frp.flexure)
    that: abs(sum(yield_of(r) * r.area * (h / 2 - r.depth) for r in bars)) <= 0.005 * h * P_steel
    because: {en: "the bars are not symmetric, so the tension also bends the section", es: "las barras no son simétricas, así que la tracción también flexiona la sección"}
  examples:
    - {from: "Computed, 0.9 × (336 + 0.85 × 125.14)", in: tie.yaml, then: {phi_Tn: 398.13 kN, phi_Tn_existing: 302.4 kN}}
    - {from: "Computed, 0.9 × 420 × 4000", in: columns.yaml, then: {phi_Tn: 1512 kN}}

- clause: 12.4/axial-tension
  cites: "12.4"
  title: {en: Tensile strength, es: Resistencia a tracción}
  for: each combination of column
  topic: axial
  when: (has(frp.jacket) or has(frp.flexure)) and Pu < 0
  require:
    that: phi_Tn >= -Pu
    because:
      en: Only steel, and laminates along two opposite faces, carry tension.
      es: Solo toman tracción el acero y los laminados longitudinales en dos caras opuestas.
  examples:
    - {from: "Computed, 380 / 398.13", in: tie.yaml, then: {verdict: pass, utilization: 0.9545}}
    - {from: "Computed, 1600 / 1512", in: columns.yaml, with: {demands: [{P: -1600 kN}]}, then: {verdict: fail, utilization: 1.0582}}

- clause: 12.4/bond-length
  cites: 12.4; Eq. (11-8)
  title: {en: Bond length of FRP in tension, es: Longitud de adherencia del FRP en tracción}
  for: column
  topic: [axial, detailing]
  when: has(frp.flexure) and any(u.Pu < 0 for u in combinations) and Tf > 0
  inputs:
    tension_bond_length:
      is: mm
      means: {en: length bonded beyond the section that needs the FRP, es: longitud adherida más allá de la sección que necesita el FRP}
  require: tension_bond_length >= 2 * max(active_length(f.plies, f.system) for f in frp.flexure)
  examples:
    - {from: "Computed, 2 × 34.42 / 300", in: tie.yaml, then: {verdict: pass, utilization: 0.2295}}
    - {from: "Computed, 2 × 34.42 / 50", in: tie.yaml, with: {inputs: {aci440.2r-08: {tension_bond_length: 50 mm}}}, then: {verdict: fail}}

- clause: 9.2/tension-strengthening-limit
  cites: Eq. (9-1)
  title: {en: Tensile strength left if the FRP is lost, es: Resistencia a tracción remanente si se pierde el FRP}
  for: column
  topic: axial
  when: has(frp.flexure)
  let:
    T_limit:
      is: max(0, -limit_dead_factor * loads.dead.P + limit_live_factor * max(0, -loads.live.P))
      means: {en: tension to be carried without the FRP, es: tracción que debe resistirse sin el FRP}
  require:
    that: phi_Tn_existing >= T_limit
    because:
      en: The member would not hold if the FRP were damaged. More FRP cannot mend this.
      es: El elemento no resistiría si el FRP se dañara. Más FRP no lo corrige.
  examples:
    - {from: "Computed, (165 + 93.75) / 302.4", in: tie.yaml, then: {verdict: pass, utilization: 0.8557}}
    - {from: "Computed, (165 + 150) / 302.4", in: tie.yaml, with: {loads: {live: {P: -200 kN}}}, then: {verdict: fail, utilization: 1.0417}}
