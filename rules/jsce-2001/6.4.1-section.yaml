# Each face is worked out as the face in tension, with depths from the other one.
- clause: 6.4.1/section
  cites: 6.4.1
  title: {en: The section with each face in tension, es: La sección con cada cara en tracción}
  for: [beam, column]
  let:
    h: {is: if section.shape == 'circle' then section.D else section.h, means: {en: overall depth, es: peralte total}}
    faces:
      each: face
      from: if has(frp.flexure) and all(f.face == 'top' for f in frp.flexure) then ['top', 'bottom'] else ['bottom', 'top']
    each face:
      sign: {is: if name == 'bottom' then 1 else -1, means: {en: sign of a moment that stretches this face, es: signo del momento que tracciona esta cara}}
      from_compression_face(depth [mm]): {is: if sign > 0 then depth else h - depth, symbol: y}
      # The concrete as bands from the compression face. A circle is cut into 40.
      bottoms:
        - {if: section.shape == 'rectangle', then: "[h]"}
        - {if: section.shape == 'tee', then: "[from_compression_face(section.hf), h]"}
        - {else: "steps(h / 40, h, 39)"}
      widths:
        - {if: section.shape == 'rectangle', then: "[section.b]"}
        - {if: section.shape == 'tee', then: "if sign > 0 then [section.bf, section.b] else [section.b, section.bf]"}
        - {else: "[2 * sqrt((y - h / 80) * (h - y + h / 80)) for y in bottoms]"}
      y_g: {is: from_compression_face(y_top), means: {en: depth of the centroid from the compression face, es: profundidad del centroide desde la cara comprimida}}
      rebars: {each: rebar, from: sorted(-sign * r.depth for r in bars)}
      layers: {each: layer, from: "if has(frp.flexure) then [f for f in frp.flexure if f.face == name] else []"}
      strengthened: has(frp.flexure) and any(f.face == name for f in frp.flexure)
    A_flange: if section.shape == 'tee' then (section.bf - section.b) * section.hf else 0
    Ac:
      is: if section.shape == 'circle' then pi * h^2 / 4 else section.b * h + A_flange
      means: {en: gross area, es: área bruta}
    y_top:
      is: if section.shape == 'tee' then (section.b * h^2 + A_flange * section.hf) / (2 * Ac) else h / 2
      means: {en: depth of the centroid from the top face, es: profundidad del centroide desde la cara superior}
    Ig:
      is:
        - {if: section.shape == 'circle', then: pi * h^4 / 64}
        - {if: section.shape == 'tee', then: (section.b * h^3 + A_flange * section.hf^2) / 3 - Ac * y_top^2}
        - {else: section.b * h^3 / 12}
      means: {en: gross moment of inertia, es: momento de inercia bruto}
    each rebar:
      y_s: {is: from_compression_face(depth), means: {en: depth of the steel from the compression face, es: peralte del acero desde la cara comprimida}}
      fyd: {is: design_yield(steel), means: {en: design yield strength of the steel, es: esfuerzo de fluencia de diseño del acero}}
      E_s: {is: Es(steel), means: {en: modulus of the steel, es: módulo de elasticidad del acero}}
  examples:
    - {from: Computed independently, in: girder.yaml, subject: tee, then: {Ac: 198000 mm2, y_g: 275.45 mm, Ig: 6.5983e9 mm4, y_s: 540 mm}}
    - {from: Computed independently, in: girder.yaml, subject: tee, item: top, then: {y_g: 324.55 mm, y_s: 550 mm}}
    - {from: "Computed, a circle of 800 mm", in: pier.yaml, for: column, subject: round, then: {Ac: 502655 mm2, Ig: 2.0106e10 mm4}}

- clause: 6.4.1/sheets
  cites: 6.4.1 (1)
  title: {en: The flexural sheets, es: Las láminas a flexión}
  for: [each layer of beam, each layer of column]
  let:
    A_sheet:
      is: if system.form == 'nsm' then count * system.area else plies * system.tf * width
      means: {en: area of the flexural sheet, es: área de la lámina a flexión}
    y_f:
      is: if system.form == 'nsm' or has(depth) then from_compression_face(depth) else h
      means: {en: depth of the sheet from the compression face, es: peralte de la lámina desde la cara comprimida}
    f_sheet: {is: design_strength(system), symbol: f_fud, means: {en: design strength of the flexural sheet, es: resistencia de diseño de la lámina a flexión}}
  valid:
    - that: system.form in ['wet-layup', 'prepreg']
      because: {en: "the chapter covers sheets, not precured plates or NSM bars", es: "el capítulo cubre láminas, no platinas precuradas ni barras NSM"}
    - that: section.shape != 'circle'
      because: {en: a sheet on a round face does not lie at one depth, es: una lámina sobre una cara curva no queda a un solo peralte}
    - that: not has(retained_finish)
      because: {en: "the bond values are for concrete, not for a finish left under the sheet", es: "los valores de adherencia son para concreto, no para un acabado que queda bajo la lámina"}
    - that: not (bars is none)
      because: {en: the chapter is for reinforced concrete, es: el capítulo es para concreto armado}
  examples:
    - {from: "Computed, 0.167 × 250", in: girder.yaml, then: {A_sheet: 41.75 mm2, y_f: 600 mm, f_sheet: 2833.3 MPa}}

- clause: 6.4.1/tension-face
  cites: 6.4.1 (1)
  title: {en: The face that a load case stretches, es: La cara que tracciona un caso de carga}
  for: [each combination of beam, each combination of column]
  let:
    bent: has(Md) and Md != 0
    tension_face: if bent then first(f for f in faces if f.sign * Md > 0) else first(faces)
  examples:
    - {from: A hogging moment, in: girder.yaml, with: {demands: [{M: -10 kN-m}]}, then: {tension_face.sign: -1}}

- clause: 6.4.1/concrete-curve
  cites: Specifications of JSCE, 3.2.3 and 6.2.1
  title: {en: Stress and strain of the concrete at failure, es: Curva esfuerzo-deformación del concreto en la falla}
  for: [beam, column]
  reading: recalled
  note:
    en: The chapter refers to the Standard Specifications. Their curve is taken as a parabola up to 0.002, then a plateau at 0.85 f'cd up to 0.0035.
    es: El capítulo remite a las Especificaciones Estándar. Su curva se toma como una parábola hasta 0.002 y una meseta en 0.85 f'cd hasta 0.0035.
  let:
    k_1: {is: 0.85, means: {en: the plateau's share of the strength, es: fracción de la resistencia en la meseta}}
    eps_co: {is: 0.002, symbol: "eps'_co", means: {en: strain at which the plateau begins, es: deformación al inicio de la meseta}}
    eps_cu: {is: 0.0035, symbol: "eps'_cu", means: {en: strain at which concrete crushes, es: deformación de aplastamiento del concreto}}
  valid:
    - that: fck <= 50 MPa
      because: {en: the curve holds for concrete of up to 50 MPa, es: la curva vale para concretos de hasta 50 MPa}
    - that: not has(tendons)
      because: {en: prestressing steel is left out of the section, es: el acero de preesfuerzo no se incluye en la sección}
  examples:
    - {from: As recalled, in: girder.yaml, then: {k_1: 0.85, eps_co: 0.002, eps_cu: 0.0035}}

- clause: 6.4.1/axial-limits
  cites: 6.4.1 (1) (i)
  title: {en: Axial strength of the existing section, es: Resistencia axial de la sección existente}
  for: [beam, column]
  let:
    N_compression:
      is: k_1 * fcd * Ac + sum(r.area * min(design_yield(r.steel), Es(r.steel) * eps_cu) for r in bars)
      means: {en: strength in pure compression, es: resistencia a compresión pura}
    N_tension: {is: sum(r.area * design_yield(r.steel) for r in bars), means: {en: strength of the steel in pure tension, es: resistencia del acero a tracción pura}}
  examples:
    - {from: "Computed, 0.85 × 18.46 × 640000 + 10278 × 345", in: pier.yaml, for: column, then: {N_compression: 13589 kN, N_tension: 3545.9 kN}}

- clause: 6.5.1/before-bonding
  cites: 6.5.1 (2)
  title: {en: The existing section when the sheet is bonded, es: La sección existente al adherir la lámina}
  for: [each face of beam, each face of column]
  when: strengthened
  let:
    M_1: {is: sign * loads.installation.M, means: {en: moment while the sheet is bonded, es: momento al adherir la lámina}}
    N_1:
      is: if type == 'beam' and not has(loads.installation.P) then 0 else loads.installation.P
      means: {en: axial compression while the sheet is bonded, es: compresión axial al adherir la lámina}
    unloaded: M_1 == 0 and N_1 == 0
    existing: >-
      cracked_elastic_section(widths, bottoms, Ec, [r.area for r in rebars], [r.y_s for r in rebars], [r.E_s for r in rebars], N_1, M_1)
    eps_1: {is: if unloaded then 0 else existing.strain, means: {en: strain of the compression face at bonding, es: deformación de la cara comprimida al adherir}}
    kappa_1: {is: if unloaded then 0 else existing.curvature, means: {en: curvature at bonding, es: curvatura al adherir}}
    each rebar:
      sigma_s1: {is: E_s * (kappa_1 * y_s - eps_1), means: {en: stress in the steel at bonding, es: esfuerzo del acero al adherir}}
    each layer:
      eps_0: {is: kappa_1 * y_f - eps_1, means: {en: strain of the substrate at bonding, es: deformación inicial del sustrato}}
  valid:
    that: all(abs(r.sigma_s1) <= r.steel.fy for r in rebars)
    because: {en: the steel has yielded before the sheet is bonded, es: el acero ha fluido antes de adherir la lámina}
  examples:
    - {from: "Computed independently, by strips", in: girder.yaml, subject: staged, then: {sigma_s1: 70.19 MPa, eps_0: 0.00040455}}
    - from: Computed independently, with the substrate in compression
      in: girder.yaml
      with: {loads: {installation: {M: -5 kN-m}}}
      then: {eps_0: -0.000686 ± 0.2%}
    - from: Computed independently, by strips, with axial force
      in: pier.yaml
      for: column
      with: {frp: {flexure: [{system: F, face: bottom, plies: 1, width: 600 mm}]}, loads: {installation: {M: 400 kN-m, P: 1000 kN}}}
      then: {eps_1: 0.00025112, eps_0: 0.0002526}
