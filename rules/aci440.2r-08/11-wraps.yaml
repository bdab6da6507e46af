- clause: 11.4/wrap-geometry
  cites: Eq. (11-4) and Fig. 11.2
  title: {en: Layout of the shear FRP, es: Disposición del FRP a cortante}
  for: [beam, column]
  when: has(frp.shear)
  note:
    en: >-
      A continuous sheet is taken a metre at a time; its width across the fibres is then sf sin α. Without a stated depth a
      full wrap works over d.
    es: >-
      Una lámina continua se toma por metro; su ancho transversal a las fibras es entonces sf sen α. Si no se indica su
      peralte, una envoltura completa trabaja sobre d.
  let:
    closed_wrap: frp.shear.scheme == 'full-wrap'
    in_strips: has(frp.shear.width) or has(frp.shear.spacing)
    alpha_wrap: {is: "default(frp.shear.angle, 90 deg)", symbol: alpha, unit: deg, means: {en: angle of the fibres to the axis, es: ángulo de las fibras con el eje}}
    sf: {is: if in_strips then frp.shear.spacing else 1 m, means: {en: spacing of the strips, es: espaciamiento de las bandas}}
    wf: {is: if in_strips then frp.shear.width else sf * sin(alpha_wrap), means: {en: width of a strip, es: ancho de una banda}}
    dfv:
      is: if closed_wrap then default(frp.shear.depth, d_shear) else frp.shear.depth
      means: {en: effective depth of the shear FRP, es: peralte efectivo del FRP a cortante}
    Afv: {is: wrap_legs * frp.shear.plies * frp.shear.system.tf * wf, means: {en: area of FRP in one spacing, es: área de FRP en un espaciamiento}}
  valid:
    - that: closed_wrap or not round_web
      because: {en: a circle needs a full wrap, es: una sección circular requiere envoltura completa}
    - if: not closed_wrap and not round_web
      that: dfv <= max(d_shear, [half_depth(s) for s in steel_halves]) and (section.shape != 'tee' or dfv <= section.h - section.hf)
      because:
        en: frp.shear.depth reaches past the tension steel or into the flange
        es: frp.shear.depth pasa del acero en tracción o entra en el ala
    - if: alpha_wrap < 90 deg and has(combinations)
      that: all(u.Vu >= 0 for u in combinations) or all(u.Vu <= 0 for u in combinations)
      because:
        en: the shear reverses, and inclined fibres cross the cracks of one direction only
        es: el cortante se invierte, y las fibras inclinadas cruzan solo las grietas de un sentido
  examples:
    - {from: "ACI 440.2R-08, 15.6, step 3", in: aci-15-6-and-7.yaml, then: {Afv: 0.13 in2, dfv: 16 in}}
    - from: Computed, 2 × 0.165 × 1000 × sin 45°
      given: {frp.shear.scheme: full-wrap, frp.shear.angle: 45 deg, frp.shear.plies: 1, frp.shear.system.tf: 0.165 mm, wrap_legs: 2, d_shear: 500 mm}
      then: {Afv: 233.35 mm2, dfv: 500 mm}
    - {from: "ACI 440.2R-08, Fig. 11.2", in: shear.yaml, with: {frp: {shear: {depth: 600 mm}}}, then: {Afv: review}}
    - from: The shear reverses
      in: shear.yaml
      with: {frp: {shear: {angle: 45 deg}}, demands: [{V: 100 kN}, {V: -100 kN}]}
      then: {Afv: review}

- clause: 11.4/legs
  cites: Eq. (11-4)
  title: {en: Legs of FRP that cross a crack, es: Ramas de FRP que cruzan una grieta}
  for: [beam, column]
  when: has(frp.shear) or has(frp.jacket)
  note:
    en: The guide has no rule for circles. A hoop is on average inclined to the shear, so its two legs count as π/2.
    es: La guía no trata secciones circulares. Un aro está en promedio inclinado respecto del cortante, y sus dos ramas cuentan como π/2.
  let:
    wrap_legs: {is: if round_web then pi / 2 else 2, symbol: n_legs, means: {en: effective legs of a wrap, es: ramas efectivas de una envoltura}}
  examples:
    - {from: "ACI 440.2R-08, Eq. (11-4)", in: shear.yaml, then: {wrap_legs: 2}}
    - {from: "Computed, the mean of 2 cos θ over the depth of a circle", in: shear.yaml, for: column, subject: round, then: {wrap_legs: 1.5708}}

- clause: 11.4.1/strain-limits
  cites: Eqs. (11-6) to (11-9)
  title: {en: Strain that bonded FRP can reach, es: Deformación que puede alcanzar el FRP adherido}
  for: [beam, column]
  note:
    en: The rupture strain is held so that 0.75 of it cannot stress the FRP beyond its strength, where a data sheet's values disagree.
    es: La deformación de rotura se limita para que 0,75 de ella no lleve al FRP sobre su resistencia si los valores de la ficha discrepan.
  let:
    design_strain(product [frp]):
      symbol: eps_fu
      is: >-
        environmental_factor(exposure, product.fiber)
        * min(system_strain(product), system_strength(product) / (0.75 * system_modulus(product)))
    closed_strain(e): {is: "min(0.004, 0.75 * e)", symbol: eps_fe}
    active_length(n, product [frp]): {is: "23300 mm / (n * product.tf[mm] * system_modulus(product)[MPa])^0.58", symbol: L_e}
    bond_share(k, length [mm], e): {is: "min(k * length[mm] / (11900 * e), 0.75)", symbol: kappa_v}
    bonded_strain(kappa, e): {is: "min(kappa * e, 0.004)", symbol: eps_fe}
    concrete_bond(f [MPa]): {is: (f / 27 MPa)^(2 / 3), symbol: k_1}
  examples:
    - from: ACI 440.2R-08, 15.6 and 15.7, step 2
      then: {closed_strain(0.013): 0.004, closed_strain(0.004): 0.003, concrete_bond(20.7 MPa): 0.838, "bond_share(1, 100 mm, 0.005)": 0.75}

- clause: 11.4.1.2/bond-reduction
  cites: Eqs. (11-7) to (11-10)
  title: {en: Bond of a U-wrap or of side strips, es: Adherencia de una envoltura en U o de bandas laterales}
  for: [beam, column]
  when: has(frp.shear) and frp.shear.scheme != 'full-wrap'
  note:
    en: Eq. (11-10) is read as in example 15.6, with 2 Le for two sides. FRP too shallow to bond (k2 ≤ 0) carries nothing.
    es: La ec. (11-10) se lee como en el ejemplo 15.6, con 2 Le para dos caras. El FRP muy corto para adherirse (k2 ≤ 0) no aporta.
  reading: corrected
  let:
    Le: {is: "active_length(frp.shear.plies, frp.shear.system)", means: {en: active bond length, es: longitud activa de adherencia}}
    k1: {is: concrete_bond(fc), means: {en: factor for the concrete's strength, es: factor por la resistencia del concreto}}
    k2:
      means: {en: factor for the wrapping scheme, es: factor por el esquema de envoltura}
      is:
        - {if: frp.shear.scheme == 'u-wrap', then: "max(0, (dfv - Le) / dfv)"}
        - {else: "max(0, (dfv - 2 * Le) / dfv)"}
    kappa_v: {is: "bond_share(k1 * k2, Le, eps_fu_wrap)", means: {en: bond-reduction coefficient, es: coeficiente de reducción por adherencia}}
  examples:
    - {from: "ACI 440.2R-08, 15.6, step 2", in: aci-15-6-and-7.yaml, then: {Le: 2.0 in ± 3%, k1: 0.825 ± 2%, k2: 0.875 ± 0.5%, kappa_v: 0.193 ± 3%}}
    - {from: Computed independently, in: shear.yaml, with: {frp: {shear: {scheme: two-sides}}}, then: {Le: 51.45 mm, k2: 0.7942, kappa_v: 0.2020}}
    - {from: Computed; 100 mm is under 2 Le, in: shear.yaml, with: {frp: {shear: {scheme: two-sides, depth: 100 mm}}}, then: {kappa_v: 0}}

- clause: 11.4/design-strain
  cites: Eq. (9-4)
  title: {en: Design rupture strain of the shear FRP, es: Deformación de rotura de diseño del FRP a cortante}
  for: [beam, column]
  when: has(frp.shear)
  let:
    eps_fu_wrap: {is: design_strain(frp.shear.system), symbol: eps_fu, means: {en: design rupture strain of the FRP, es: deformación de rotura de diseño del FRP}}
  examples:
    - {from: "ACI 440.2R-08, 15.7, step 1", in: aci-15-6-and-7.yaml, for: column, then: {eps_fu_wrap: 0.013}}
    - {from: "Computed, 0.95 × 690 / (0.75 × 230000)", in: shear.yaml, with: {materials: {F: {ffu: 690 MPa}}}, then: {eps_fu_wrap: 0.0038}}

- clause: 11.4/frp-share
  cites: Eqs. (11-3), (11-5) and (11-6)
  title: {en: Shear that the strips or wrap carry, es: Cortante que toman las bandas o la envoltura}
  for: [beam, column]
  when: has(frp.shear)
  note: {en: Eq. (11-3) is read as in example 15.6., es: La ec. (11-3) se lee como en el ejemplo 15.6.}
  reading: corrected
  let:
    eps_fe_wrap:
      is: if closed_wrap then closed_strain(eps_fu_wrap) else bonded_strain(kappa_v, eps_fu_wrap)
      symbol: eps_fe
      means: {en: effective strain in the shear FRP, es: deformación efectiva del FRP a cortante}
    f_fe_wrap: {is: eps_fe_wrap * system_modulus(frp.shear.system), symbol: f_fe, means: {en: effective stress in the shear FRP, es: esfuerzo efectivo del FRP a cortante}}
    Vf_wrap:
      is: Afv * f_fe_wrap * (sin(alpha_wrap) + cos(alpha_wrap)) * dfv / sf
      means: {en: shear that the strips or wrap carry, es: cortante que toman las bandas o la envoltura}
  examples:
    - {from: "ACI 440.2R-08, 15.6, step 3", in: aci-15-6-and-7.yaml, then: {f_fe_wrap: 102 ksi ± 3.5%, Vf_wrap: 17.7 kip ± 3.5%}}
    - {from: "Computed, 2 × 2 × 0.051 × 16 × 24", in: aci-15-6-and-7.yaml, for: column, then: {eps_fe_wrap: 0.004, Vf_wrap: 78.34 kip}}
    - {from: "Computed independently, 69.92 × √2", in: shear.yaml, with: {frp: {shear: {angle: 45 deg}}}, then: {Vf_wrap: 98.88 kN}}

- clause: 11.4.1.1/jacket-share
  cites: Eqs. (11-3) and (11-6a)
  title: {en: Shear that the jacket carries, es: Cortante que toma la camisa}
  for: [beam, column]
  when: has(frp.jacket)
  note:
    en: A jacket is a continuous full wrap with its fibres across the member. It works over d.
    es: Una camisa es una envoltura completa y continua con las fibras transversales al elemento. Trabaja sobre d.
  let:
    eps_fu_jacket:
      is: design_strain(frp.jacket.system)
      means: {en: design rupture strain of the jacket, es: deformación de rotura de diseño de la camisa}
    Ef_jacket: {is: system_modulus(frp.jacket.system), symbol: E_f, means: {en: modulus of the jacket, es: módulo de elasticidad de la camisa}}
    Vf_jacket:
      is: wrap_legs * frp.jacket.plies * frp.jacket.system.tf * Ef_jacket * closed_strain(eps_fu_jacket) * d_shear
      means: {en: shear that the jacket carries, es: cortante que toma la camisa}
  examples:
    - {from: "Computed, π/2 × 2 × 0.165 × 920 × 400", in: shear.yaml, for: column, subject: round, then: {Vf_jacket: 190.76 kN}}

- clause: 11.1/strip-spacing
  cites: "11.1"
  title: {en: Spacing of the strips, es: Espaciamiento de las bandas}
  for: [beam, column]
  topic: [shear, detailing]
  when: has(frp.shear) and in_strips
  require:
    that: sf <= d_shear / 4 + wf
    because: {en: A crack can pass between the strips. Widen them or bring them closer., es: Una grieta puede pasar entre las bandas. Ensánchelas o júntelas.}
  examples:
    - {from: "ACI 440.2R-08, 15.6; 12 / (5.5 + 10)", in: aci-15-6-and-7.yaml, then: {verdict: pass, utilization: 0.7742}}
    - {from: "Computed, 250 / (135 + 100)", in: shear.yaml, with: {frp: {shear: {spacing: 250 mm}}}, then: {verdict: fail, utilization: 1.0638}}

- clause: 11.4.2/spacing-as-stirrups
  cites: 11.4.2; ACI 318-05, 11.5.5
  title: {en: Spacing of the strips against the limit for stirrups, es: Espaciamiento de las bandas frente al límite para estribos}
  for: [beam, column]
  topic: [shear, detailing]
  when: has(frp.shear) and in_strips
  note:
    en: Example 15.6 meets 11.1 but not this limit, so exceeding it gives review.
    es: El ejemplo 15.6 cumple 11.1 pero no este límite, por lo que excederlo da revisión.
  reading: recalled
  let:
    s_max:
      is: if Vs + Vf > 0.33 MPa * root_fc * bw * d_shear then min(d_shear / 4, 300 mm) else min(d_shear / 2, 600 mm)
      means: {en: largest spacing of stirrups, es: espaciamiento máximo de estribos}
  require:
    - that: sf <= s_max
      otherwise: review
      because:
        en: The strips are further apart, centre to centre, than stirrups may be. Bring them closer, or justify it by their width.
        es: Las bandas están más separadas, entre ejes, de lo permitido a los estribos. Júntelas o justifíquelo por su ancho.
    - if: alpha_wrap < 90 deg
      that: wf <= sf * sin(alpha_wrap)
      otherwise: review
      because:
        en: Inclined strips this wide overlap. For a continuous sheet leave out width and spacing.
        es: Las bandas inclinadas de este ancho se traslapan. Para una lámina continua omita el ancho y el espaciamiento.
  examples:
    - {from: "ACI 440.2R-08, 15.6; 12 in against 11", in: aci-15-6-and-7.yaml, then: {verdict: review, s_max: 11 in}}
    - {from: "Computed, 200 / 270", in: shear.yaml, then: {verdict: pass, utilization: 0.7407}}
    - {from: "Computed; 322 + 70 kN is over 267", in: shear.yaml, with: {stirrups: {spacing: 100 mm}}, then: {verdict: review, s_max: 135 mm}}
    - {from: "Computed, 200 against 200 sin 45°", in: shear.yaml, with: {frp: {shear: {width: 200 mm, angle: 45 deg}}, stirrups: none}, then: {verdict: review}}

- clause: 11.1/full-wrap-in-hinge
  cites: "11.1"
  title: {en: Wrapping scheme at hinges and under stress reversal, es: Esquema de envoltura en rótulas y con inversión de esfuerzos}
  for: [beam, column]
  topic: shear
  when: has(frp.shear)
  require:
    - that: closed_wrap or not plastic_hinge
      because:
        en: U-wraps and side strips come off in a plastic hinge. Wrap the section completely.
        es: Las envolturas en U y las bandas laterales se despegan en una rótula plástica. Envuelva toda la sección.
    - if: not closed_wrap and has(demands) and count(demands) > 1
      that: all(u.Mu >= 0 for u in combinations) or all(u.Mu <= 0 for u in combinations)
      otherwise: review
      because:
        en: The moment reverses. If the member is part of a seismic frame, wrap the section completely.
        es: El momento se invierte. Si el elemento es parte de un pórtico sísmico, envuelva toda la sección.
  examples:
    - {from: "ACI 440.2R-08, 11.1", in: shear.yaml, then: {verdict: pass}}
    - {from: "ACI 440.2R-08, 11.1", in: shear.yaml, with: {plastic_hinge: true}, then: {verdict: fail}}
    - {from: "ACI 440.2R-08, 11.1", in: shear.yaml, with: {plastic_hinge: true, frp: {shear: {scheme: full-wrap}}}, then: {verdict: pass}}
    - {from: "ACI 440.2R-08, 11.1", in: shear.yaml, with: {demands: [{M: 10 kN-m}, {M: -10 kN-m}]}, then: {verdict: review}}

- clause: 11.2/wrap-form
  cites: 11.2; 3.2.3
  title: {en: Form of the FRP in a wrap, es: Forma del FRP de la envoltura}
  for: [beam, column]
  topic: [shear, detailing]
  # 12.1/jacket-form covers a column's jacket.
  when: (type == 'beam' and has(frp.jacket)) or (has(frp.shear) and frp.shear.scheme != 'two-sides')
  require:
    that: >-
      not (has(frp.jacket) and frp.jacket.system.form == 'precured')
      and not (has(frp.shear) and frp.shear.scheme != 'two-sides' and frp.shear.system.form == 'precured')
    otherwise: review
    because:
      en: Flat precured plates cannot be bent round a section. Confirm that the pieces are cured to this shape.
      es: Las platinas precuradas planas no se pueden doblar alrededor de una sección. Confirme que las piezas se curan con esta forma.
  examples:
    - {from: "ACI 440.2R-08, 3.2.3", in: shear.yaml, with: {materials: {F: {form: precured}}}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, 15.6", in: aci-15-6-and-7.yaml, then: {verdict: pass}}
