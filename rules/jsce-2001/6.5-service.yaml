- clause: 6.5.1/service-stresses
  cites: 6.5.1 (2)
  title: {en: Stresses under service loads, es: Esfuerzos bajo cargas de servicio}
  for: [each face of beam, each face of column]
  when: strengthened
  note:
    en: What acts at bonding is carried by the existing section, and the rest by the section with its sheet. The stresses are added.
    es: Lo que actúa al adherir lo resiste la sección existente, y el resto, la sección con su lámina. Los esfuerzos se suman.
  let:
    composite(moment [kN-m], force [kN]): >-
      cracked_elastic_section(widths, bottoms, Ec, join([r.area for r in rebars], [l.A_sheet for l in layers]),
      join([r.y_s for r in rebars], [l.y_f for l in layers]), join([r.E_s for r in rebars], [l.system.Ef for l in layers]), force, moment)
    M_dead: {is: sign * loads.dead.M, means: {en: moment of the permanent loads, es: momento de las cargas permanentes}}
    M_live: {is: "max(0, sign * loads.live.M)", means: {en: moment of the variable loads, es: momento de las cargas variables}}
    N_dead:
      is: if type == 'beam' and not has(loads.dead.P) then 0 else loads.dead.P
      means: {en: compression of the permanent loads, es: compresión de las cargas permanentes}
    N_live:
      is: if type == 'beam' and not has(loads.live.P) then 0 else loads.live.P
      means: {en: compression of the variable loads, es: compresión de las cargas variables}
    M_2: {is: "max(0, M_dead + M_live - M_1)", means: {en: moment added after bonding, es: momento que se añade después de adherir}}
    N_2:
      is: N_dead + min(0, N_live) - N_1
      means: {en: "compression added after bonding, without a variable load that relieves the steel", es: "compresión que se añade después de adherir, sin la carga variable que alivia al acero"}
    added: composite(M_2, N_2)
    eps_2: {is: added.strain, means: {en: strain added at the compression face, es: deformación añadida en la cara comprimida}}
    kappa_2: {is: added.curvature, means: {en: curvature added, es: curvatura añadida}}
    eps_2_dead:
      is: composite(max(0, M_dead - M_1), max(0, N_dead - N_1)).strain
      means: {en: strain that the permanent loads add at the compression face, es: deformación que añaden las cargas permanentes en la cara comprimida}
    sigma_c:
      is: Ec * (max(0, eps_1) + eps_2_dead)
      symbol: "sigma'_c"
      means: {en: stress in the concrete under permanent loads, es: esfuerzo del concreto bajo cargas permanentes}
    each rebar:
      sigma_s2: {is: E_s * (kappa_2 * y_s - eps_2), means: {en: stress added in the steel, es: esfuerzo añadido en el acero}}
      sigma_se: {is: sigma_s1 + sigma_s2, means: {en: service stress in the steel, es: esfuerzo de servicio del acero}}
    each layer:
      sigma_fe: {is: "system.Ef * max(0, kappa_2 * y_f - eps_2)", means: {en: service stress in the sheet, es: esfuerzo de servicio de la lámina}}
  valid:
    that: not has(tendons)
    because: {en: prestressing steel is left out of the section, es: el acero de preesfuerzo no se incluye en la sección}
  examples:
    - from: Computed independently, by strips
      in: girder.yaml
      subject: staged
      then: {sigma_s2: 116.81 MPa, sigma_se: 187.00 MPa, sigma_fe: 155.01 MPa, sigma_c: 3.687 MPa}
    - {from: "Computed independently, 3.687 + 6.3045", in: girder.yaml, subject: staged, with: {loads: {dead: {M: 110 kN-m}}}, then: {sigma_c: 9.992 MPa}}

- clause: 6.5.1/usual-limits
  cites: Specifications of JSCE, 7.3
  title: {en: Usual limits of stress, es: Límites usuales de esfuerzo}
  for: [beam, column]
  reading: recalled
  note:
    en: The chapter refers to the Standard Specifications. Give `sigma_c_limit` and `sigma_s_limit` to replace these limits.
    es: El capítulo remite a las Especificaciones Estándar. Indique `sigma_c_limit` y `sigma_s_limit` para reemplazar estos límites.
  inputs:
    sigma_c_limit: {is: MPa, means: {en: limit of the concrete's stress under permanent loads, es: límite del esfuerzo del concreto bajo cargas permanentes}}
    sigma_s_limit: {is: MPa, means: {en: limit of the steel's service stress, es: límite del esfuerzo de servicio del acero}}
  let:
    sigma_c_usual: {is: 0.4 * fck, means: {en: usual limit for the concrete, es: límite usual del concreto}}
    each rebar:
      sigma_s_usual: {is: steel.fy, means: {en: usual limit for the steel, es: límite usual del acero}}
  examples:
    - {from: "Computed, 0.4 × 30.096", in: girder.yaml, then: {sigma_c_usual: 12.038 MPa, sigma_s_usual: 345 MPa}}

- clause: 6.5.1/concrete-stress
  cites: 6.5.1
  title: {en: Service stress in the concrete, es: Esfuerzo de servicio en el concreto}
  for: [each face of beam, each face of column]
  topic: flexure
  when: strengthened
  let:
    sigma_ca: {is: if has(sigma_c_limit) then sigma_c_limit else sigma_c_usual, means: {en: limit for the concrete, es: límite del concreto}}
  require: sigma_c <= sigma_ca
  examples:
    - {from: "Computed, 3.687 against 12.038", in: girder.yaml, subject: staged, then: {verdict: pass, utilization: 0.3063}}
    - {from: "Computed, 3.687 against 3", in: girder.yaml, subject: staged, with: {inputs: {jsce-2001: {sigma_c_limit: 3 MPa}}}, then: {verdict: fail}}

- clause: 6.5.1/steel-stress
  cites: 6.5.1
  title: {en: Service stress in the steel, es: Esfuerzo de servicio en el acero}
  for: [each rebar of beam, each rebar of column]
  topic: flexure
  when: strengthened
  let:
    sigma_sa: {is: "if has(sigma_s_limit) then min(sigma_s_limit, steel.fy) else sigma_s_usual", means: {en: limit for the steel, es: límite del acero}}
  require: abs(sigma_se) <= sigma_sa
  examples:
    - {from: "Computed, 187.0 against 345", in: girder.yaml, subject: staged, then: {verdict: pass, utilization: 0.5420}}
    - {from: "Computed, 187.0 against 180", in: girder.yaml, subject: staged, with: {inputs: {jsce-2001: {sigma_s_limit: 180 MPa}}}, then: {verdict: fail}}

- clause: 6.4.3/fatigue-peeling-limit
  cites: Eq. (C6.4.11)
  title: {en: Peeling by fatigue, es: Despegue por fatiga}
  for: [beam, column]
  when: has(frp.flexure)
  note:
    en: All of the variable load is taken to repeat.
    es: Se considera que toda la carga variable se repite.
  inputs:
    mu_fatigue: {is: number, most: 1, default: 0.7, means: {en: share of the fracture energy left under fatigue, es: fracción de la energía de fractura que queda bajo fatiga}}
  let:
    each layer:
      sigma_peel_fatigue: {is: sqrt(2 * mu_fatigue * Gf * system.Ef / t_sheet), means: {en: peeling stress under fatigue, es: esfuerzo de despegue bajo fatiga}}
  examples:
    - {from: "Computed, 1173.6 × √0.7", in: girder.yaml, then: {sigma_peel_fatigue: 981.9 MPa}}

- clause: 6.4.3/fatigue-peeling
  cites: Eq. (C6.4.11)
  title: {en: Stress in the sheet under repeated load, es: Esfuerzo de la lámina bajo carga repetida}
  for: [each layer of beam, each layer of column]
  topic: [flexure, fatigue]
  require:
    that: sigma_fe <= sigma_peel_fatigue
    because: {en: "Repeated load would peel the sheet. Use fewer, wider plies.", es: La carga repetida despegaría la lámina. Use menos capas y más anchas.}
  valid:
    that: all(r.sigma_se <= r.steel.fy for r in rebars)
    because: {en: "the steel yields in service, so the sheet's stress is more than the elastic one", es: "el acero fluye en servicio, así que el esfuerzo de la lámina supera al elástico"}
  examples:
    - {from: "Computed, 155.01 against 981.9", in: girder.yaml, subject: staged, then: {verdict: pass, utilization: 0.1579}}
    - {from: "Computed, 1000 against 981.9", in: girder.yaml, given: {sigma_fe: 1000 MPa}, then: {verdict: fail}}
    - {from: Steel that yields in service, in: girder.yaml, with: {loads: {live: {M: 200 kN-m}}}, then: {verdict: review}}

- clause: 6.5.2/crack-formula
  cites: Eq. (C6.5.1)
  title: {en: Width of flexural cracks, es: Ancho de las fisuras de flexión}
  for: [beam, column]
  reading: recalled
  note:
    en: The chapter does not define the symbols. Their meanings, the surface factor and the shrinkage strain are those of the Standard Specifications.
    es: El capítulo no define los símbolos. Su significado, el factor de superficie y la deformación por contracción son los de las Especificaciones Estándar.
  inputs:
    eps_cs: {is: number, sign: non-negative, most: 0.01, default: 0.00015, means: {en: strain from shrinkage and creep, es: deformación por contracción y flujo plástico}}
    cracked_under_dead_load:
      is: flag
      default: true
      means: {en: a large dead load had cracked the member before bonding, es: una carga muerta grande había fisurado el elemento antes de adherir}
  let:
    dispersion: {is: if cracked_under_dead_load then 1 else 0.7, means: {en: reduction for the cracks that the sheet spreads, es: reducción por las fisuras que la lámina distribuye}}
    each face:
      outer: first(rebars)
      c_bar: {is: h - outer.y_s - outer.diameter / 2, symbol: c, means: {en: cover of the tension bars, es: recubrimiento de las barras en tracción}}
      Cs:
        is: if outer.count > 1 then max(outer.diameter, (last(widths) - 2 * c_bar - outer.diameter) / (outer.count - 1)) else last(widths)
        supplied: true
        means: {en: "spacing of the tension bars, spread over the face", es: "separación de las barras en tracción, repartidas en la cara"}
      k_bond: {is: if outer.steel.surface == 'deformed' then 1.0 else 1.3, symbol: k, means: {en: factor for the bars' surface, es: factor de superficie de las barras}}
      w:
        is: dispersion * k_bond * (4 * c_bar + 0.7 * (Cs - outer.diameter)) * (max(0, outer.sigma_se) / outer.E_s + eps_cs)
        means: {en: width of the cracks, es: ancho de las fisuras}
  examples:
    - from: Computed independently
      in: girder.yaml
      subject: staged
      with: {inputs: {jsce-2001: {cracked_under_dead_load: false}}}
      then: {c_bar: 49 mm, Cs: 90 mm, w: 0.185 mm}
    - from: Computed, 1.3 × 243.6 × 0.001085
      in: girder.yaml
      subject: staged
      with: {materials: {SD345: {type: steel, fy: 345 MPa, surface: round}}}
      then: {w: 0.3436 mm}
    - {from: A single bar, in: girder.yaml, with: {bars: [{steel: SD345, area: 1140 mm2, depth: 540 mm, diameter: 38 mm, count: 1}]}, then: {Cs: 300 mm}}

- clause: 6.5.2/allowable-width
  cites: 6.5.2, commentary
  title: {en: Allowable width of cracks, es: Ancho admisible de las fisuras}
  for: [beam, column]
  note:
    en: The commentary waives the check where the sheet protects the surface. It runs where an allowable width is given.
    es: El comentario exime de la verificación si la lámina protege la superficie. Se verifica cuando se indica un ancho admisible.
  inputs:
    w_allowable: {is: mm, means: {en: allowable width of flexural cracks, es: ancho admisible de las fisuras de flexión}}
  examples:
    - {from: It has no default, then: {w_allowable: missing-data}}

- clause: 6.5.2/crack-width
  cites: Eq. (C6.5.1)
  title: {en: Crack width, es: Ancho de fisura}
  for: [each face of beam, each face of column]
  topic: [flexure, durability]
  when: [strengthened, has(w_allowable)]
  require: w <= w_allowable
  examples:
    - {from: "Computed, 0.2643 against 0.3", in: girder.yaml, subject: staged, with: {inputs: {jsce-2001: {w_allowable: 0.3 mm}}}, then: {verdict: pass, utilization: 0.881}}
    - {from: "Computed, 0.2643 against 0.2", in: girder.yaml, subject: staged, with: {inputs: {jsce-2001: {w_allowable: 0.2 mm}}}, then: {verdict: fail}}

- clause: 6.5.3/deflection
  cites: 6.5.3
  title: {en: Deflection, es: Deflexión}
  for: [beam, column]
  topic: flexure
  when: has(deflection) or has(deflection_limit)
  inputs:
    deflection: {is: mm, sign: non-negative, means: {en: "deflection from the analysis, with cracking, creep and shrinkage", es: "deflexión del análisis, con fisuración, flujo plástico y contracción"}}
    deflection_limit: {is: mm, means: {en: allowable deflection, es: deflexión admisible}}
  require: deflection <= deflection_limit
  examples:
    - {from: "Computed, 12 against 20", given: {deflection: 12 mm, deflection_limit: 20 mm}, then: {verdict: pass, utilization: 0.6}}
    - {from: "Computed, 25 against 20", given: {deflection: 25 mm, deflection_limit: 20 mm}, then: {verdict: fail}}
    - {from: A limit alone, given: {deflection_limit: 20 mm}, then: {verdict: missing-data}}
