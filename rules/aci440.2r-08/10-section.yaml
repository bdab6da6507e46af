# Each face is worked out as the face in tension, with depths from the other one. A reversed moment so meets the
# strength of the face that it really stretches.
- clause: 10.2.1/section
  cites: 10.2 and Fig. 10.2
  title: {en: The section with each face in tension, es: La sección con cada cara en tracción}
  for: beam
  let:
    h: {is: section.h, means: {en: overall depth, es: peralte total}}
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
      rebars: {each: rebar, from: sorted(-sign * r.depth for r in bars)}
      layers: {each: layer, from: "if has(frp.flexure) then [f for f in frp.flexure if f.face == name] else []"}
      strengthened: has(frp.flexure) and any(f.face == name for f in frp.flexure)
    each rebar:
      As: {is: area, means: {en: area of a layer of steel, es: área de una capa de acero}}
      d: {is: from_compression_face(depth), means: {en: depth of the steel from the compression face, es: peralte del acero desde la cara comprimida}}
      fy: {is: steel.fy, means: {en: yield strength of the steel, es: esfuerzo de fluencia del acero}}
      E_s: {is: Es(steel), means: {en: modulus of the steel, es: módulo de elasticidad del acero}}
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
    - that: not has(tendons)
      because: {en: prestressed beams (10.3) are not covered, es: no se cubren las vigas preesforzadas (10.3)}
  examples:
    - from: ACI 440.2R-08, 15.3, step 2
      in: aci-15-3.yaml
      then: {Af: 0.96 in2, d: 21.5 in, df: 24 in}
    - from: Computed, 250 × 490 + 500 × 10
      in: tee.yaml
      subject: hogging
      item: top
      then: {d: 500 mm, concrete_area(500 mm): 127500 mm2}

- clause: 10.2.3/cracked-section
  cites: 10.2.3
  title: {en: Cracked section before strengthening, es: Sección fisurada antes del refuerzo}
  for: each face of beam
  let:
    kd_existing:
      is: solve(Ec * first_moment(y) == sum(r.As * r.E_s * (r.d - y) for r in rebars) for y from 0 to h)
      means: {en: elastic depth of the neutral axis, es: profundidad elástica del eje neutro}
    Icr:
      is: second_moment(kd_existing) + sum(r.As * r.E_s / Ec * (r.d - kd_existing)^2 for r in rebars)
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
        - {if: M_installation >= 0, then: M_installation * (df - kd_existing) / (Icr * Ec)}
        - {else: M_installation * (opposite.kd_existing - (h - df)) / (opposite.Icr * Ec)}
      means: {en: strain in the substrate at bonding, es: deformación inicial del sustrato}
  examples:
    - from: ACI 440.2R-08, 15.3, step 3
      in: aci-15-3.yaml
      then: {eps_bi: 0.00061 ± 1%}
    - from: Computed independently, with the substrate in compression
      in: tee.yaml
      with: {loads: {installation: {M: -20 kN-m}}}
      then: {eps_bi: -9.077e-5}
