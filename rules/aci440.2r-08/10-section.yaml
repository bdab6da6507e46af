# Each face is worked out as the face in tension, with depths from the other one. A reversed moment so meets the
# strength of the face that it really stretches.
- clause: 10.2.1/section
  cites: 10.2 and Fig. 10.2
  title: {en: The section with each face in tension, es: La sección con cada cara en tracción}
  for: beam
  let:
    h: {is: section.h, means: {en: overall depth, es: peralte total}}
    prestressed: has(tendons)
    reinforcement: [{if: prestressed or not (bars is none), then: bars}]
    faces:
      each: face
      from: if has(frp.flexure) and all(f.face == 'top' for f in frp.flexure) then ['top', 'bottom'] else ['bottom', 'top']
    each face:
      sign: {is: if name == 'bottom' then 1 else -1, means: {en: sign of a moment that stretches this face, es: signo del momento que tracciona esta cara}}
      from_compression_face(depth [mm]): {is: if sign > 0 then depth else h - depth, symbol: y}
      b_near:
        is: if section.shape == 'tee' and sign > 0 then section.bf else section.b
        means: {en: width at the compression face, es: ancho en la cara comprimida}
      h_near:
        is:
          - {if: section.shape != 'tee', then: h}
          - {if: sign > 0, then: section.hf}
          - {else: h - section.hf}
        means: {en: depth over which that width holds, es: altura en la que se mantiene ese ancho}
      b_far: if section.shape == 'tee' and sign < 0 then section.bf else section.b
      # The concrete within a depth of the compression face, and its first and second moments about that depth.
      concrete_area(a [mm]): {is: "b_near * a - (b_near - b_far) * max(0, a - h_near)", symbol: A_c}
      first_moment(a [mm]): {is: "(b_near * a^2 - (b_near - b_far) * max(0, a - h_near)^2) / 2", symbol: Q_c}
      second_moment(a [mm]): {is: "(b_near * a^3 - (b_near - b_far) * max(0, a - h_near)^3) / 3", symbol: I_c}
      centroid(a [mm]): {is: a - first_moment(a) / concrete_area(a), symbol: y_c}
      Acg: {is: concrete_area(h), means: {en: gross area, es: área bruta}}
      y_g: {is: centroid(h), means: {en: depth of the gross centroid from the compression face, es: profundidad del centroide bruto desde la cara comprimida}}
      Ig: {is: second_moment(h) - Acg * (h - y_g)^2, means: {en: gross moment of inertia, es: momento de inercia bruto}}
      rebars: {each: rebar, from: sorted(-sign * r.depth for r in reinforcement)}
      cables: {each: cable, from: "if prestressed then sorted(-sign * t.depth for t in tendons) else []"}
      layers: {each: layer, from: "if has(frp.flexure) then [f for f in frp.flexure if f.face == name] else []"}
      strengthened: has(frp.flexure) and any(f.face == name for f in frp.flexure)
    each rebar:
      As: {is: area, means: {en: area of a layer of steel, es: área de una capa de acero}}
      d: {is: from_compression_face(depth), means: {en: depth of the steel from the compression face, es: peralte del acero desde la cara comprimida}}
      fy: {is: steel.fy, means: {en: yield strength of the steel, es: esfuerzo de fluencia del acero}}
      E_s: {is: Es(steel), means: {en: modulus of the steel, es: módulo de elasticidad del acero}}
    each cable:
      Ap: {is: area, means: {en: area of a layer of strand, es: área de una capa de torones}}
      dp: {is: from_compression_face(depth), means: {en: depth of the strand from the compression face, es: peralte de los torones desde la cara comprimida}}
      Ep: {is: "default(strand.Ep, 196500 MPa)", means: {en: modulus of the strand, es: módulo de elasticidad del torón}}
    each layer:
      Af:
        is: if system.form == 'nsm' then count * system.area else plies * system.tf * width
        means: {en: area of the FRP, es: área del FRP}
      df:
        is: if system.form == 'nsm' or has(depth) then from_compression_face(depth) else h
        means: {en: depth of the FRP from the compression face, es: peralte del FRP desde la cara comprimida}
  valid:
    - that: section.shape != 'circle'
      because: {en: chapter 10 covers rectangles and tees, es: el capítulo 10 cubre secciones rectangulares y en T}
    - that: prestressed or not (bars is none)
      because: {en: chapter 10 does not cover plain concrete, es: el capítulo 10 no cubre el concreto simple}
    - if: prestressed
      that: all(default(t.bonded, true) for t in tendons)
      because: {en: the guide has no rules for unbonded tendons, es: la guía no da reglas para tendones no adheridos}
  examples:
    - from: ACI 440.2R-08, 15.3, step 2
      in: aci-15-3.yaml
      then: {Af: 0.96 in2, d: 21.5 in, df: 24 in}
    - from: Computed, 250 × 490 + 500 × 10
      in: tee.yaml
      subject: hogging
      item: top
      then: {d: 500 mm, concrete_area(500 mm): 127500 mm2}
    - {from: "ACI 440.2R-08, 15.5, step 2", in: aci-15-5.yaml, then: {Acg: 852 in2, y_g: 9.39 in, Ig: 51150 in4}}
    - {from: "ACI 440.2R-08, 10.2", in: tee.yaml, with: {bars: none}, then: {phi_Mn: review}}
    - {from: "ACI 440.2R-08, 10.1", in: prestressed.yaml, with: {tendons: [{strand: P, area: 600 mm2, depth: 600 mm, fpe: 1100 MPa, bonded: false}]}, then: {phi_Mn: review}}

- clause: 10.2.1/axial-force
  cites: 10.2.1
  title: {en: Service moments with the axial force of a beam, es: Momentos de servicio con la fuerza axial de la viga}
  for: each face of beam
  note:
    en: >-
      Chapter 10 has no axial force, and a beam that gives none has none. Under unfactored loads a tension adds its moment about
      the compression face, and a compression its moment about the other face. Both overstate the stresses.
    es: >-
      El capítulo 10 no considera fuerza axial, y una viga que no la indica no la tiene. Con cargas sin amplificar, una tracción
      suma su momento respecto de la cara comprimida, y una compresión, respecto de la otra cara. Ambas sobrestiman los esfuerzos.
  let:
    axial_moment(force [kN]): {is: "max(-force * y_g, force * (h - y_g))", symbol: M_P}
    M_dead:
      is: if has(loads.dead.P) then sign * loads.dead.M + axial_moment(loads.dead.P) else sign * loads.dead.M
      means: {en: dead-load moment that stretches this face, es: momento por carga muerta que tracciona esta cara}
    M_live:
      is: if has(loads.live.P) then sign * loads.live.M + axial_moment(loads.live.P) else sign * loads.live.M
      means: {en: live-load moment that stretches this face, es: momento por carga viva que tracciona esta cara}
  examples:
    - from: Computed, 120 + 20 × 0.2509 and 80 + 10 × 0.2991
      in: tee.yaml
      with: {loads: {dead: {P: -20 kN}, live: {P: 10 kN}}}
      then: {M_dead: 125.02 kN-m, M_live: 82.99 kN-m}

- clause: 10.2.3/cracking-moment
  cites: Example 15.5, step 14; ACI 318-05, Eqs. (9-9) and (9-10)
  title: {en: Cracking moment, es: Momento de agrietamiento}
  for: each face of beam
  let:
    fr: {is: "0.62 MPa * sqrt(fc[MPa])", means: {en: modulus of rupture, es: módulo de rotura}}
    Mcr:
      is: if prestressed then fr * Ig / (h - y_g) + M_decompression else fr * Ig / (h - y_g)
      means: {en: cracking moment, es: momento de agrietamiento}
  examples:
    - {from: "ACI 440.2R-08, 15.5, step 14", in: aci-15-5.yaml, then: {Mcr: 308 kip-ft ± 0.5%}}
    - {from: Computed independently, in: tee.yaml, then: {Mcr: 44.385 kN-m}}

- clause: 10.2.3/cracked-section
  cites: 10.2.3
  title: {en: Cracked section before strengthening, es: Sección fisurada antes del refuerzo}
  for: each face of beam
  let:
    # The first and second moments of the steel's stiffness about a depth.
    steel_moment(y [mm]):
      symbol: Q_s
      is: sum(r.As * r.E_s * (r.d - y) for r in rebars) + (if prestressed then sum(t.Ap * t.Ep * (t.dp - y) for t in cables) else 0)
    steel_inertia(y [mm]):
      symbol: I_s
      is: sum(r.As * r.E_s * (r.d - y)^2 for r in rebars) + (if prestressed then sum(t.Ap * t.Ep * (t.dp - y)^2 for t in cables) else 0)
    kd_existing:
      is: solve(Ec * first_moment(y) == steel_moment(y) for y from 0 to h)
      means: {en: elastic depth of the neutral axis, es: profundidad elástica del eje neutro}
    Icr:
      is: second_moment(kd_existing) + steel_inertia(kd_existing) / Ec
      means: {en: cracked moment of inertia, es: momento de inercia fisurado}
  examples:
    - from: ACI 440.2R-08, 15.3, step 3
      in: aci-15-3.yaml
      then: {kd_existing: 7.18 in ± 0.5%, Icr: 5937 in4 ± 1%}
    - from: Computed independently, by strips
      in: tee.yaml
      then: {kd_existing: 172.53 mm, Icr: 2.8726e9 mm4}

- clause: 10.2.3/substrate-strain
  cites: 10.2.3
  title: {en: Strain in the concrete when the FRP is bonded, es: Deformación del concreto al adherir el FRP}
  for: each layer of beam
  let:
    M_installation: {is: sign * loads.installation.M, means: {en: moment while the FRP is bonded, es: momento al adherir el FRP}}
    opposite: first(f for f in faces if f.sign != sign)
    eps_bi:
      is:
        - {if: prestressed, then: "strain_at_bonding(M_installation, df)"}
        - {if: M_installation >= 0, then: M_installation * (df - kd_existing) / (Icr * Ec)}
        - {else: M_installation * (opposite.kd_existing - (h - df)) / (opposite.Icr * Ec)}
      means: {en: strain in the substrate at bonding, es: deformación inicial del sustrato}
  valid:
    - if: M_installation > 0 and not prestressed
      that: all(r.E_s * M_installation * (r.d - kd_existing) / (Icr * Ec) <= r.fy for r in rebars)
      because: {en: the steel has yielded before the FRP is bonded, es: el acero ya fluyó antes de adherir el FRP}
    - if: prestressed
      that: -M_installation <= opposite.M_open
      because: {en: the other face is cracked when the FRP is bonded, es: la otra cara está fisurada al adherir el FRP}
  examples:
    - from: ACI 440.2R-08, 15.3, step 3
      in: aci-15-3.yaml
      then: {eps_bi: 0.00061 ± 1%}
    - from: Computed independently, with the substrate in compression
      in: tee.yaml
      with: {loads: {installation: {M: -20 kN-m}}}
      then: {eps_bi: -9.077e-5}
    - {from: "ACI 440.2R-08, 15.5, step 3, which prints one digit", in: aci-15-5.yaml, then: {eps_bi: -3e-5 ± 10%}}
    - {from: "Computed; the beam yields at about 290 kip-ft", in: aci-15-3.yaml, with: {loads: {installation: {M: 310 kip-ft}}}, then: {eps_bi: review}}
