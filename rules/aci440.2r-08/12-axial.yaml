- clause: 12.1/section
  cites: 12.1; ACI 318-05, 9.3.2.2 and 9.4
  title: {en: The column's section, es: La sección de la columna}
  for: column
  let:
    Ag:
      is:
        - {if: section.shape == 'circle', then: pi * section.D^2 / 4}
        - {if: section.shape == 'rectangle', then: section.b * section.h}
      means: {en: gross area, es: área bruta}
    h: {is: if section.shape == 'circle' then section.D else section.h, means: {en: overall depth, es: peralte total}}
    Ast: {is: sum(r.area for r in bars), means: {en: area of the longitudinal steel, es: área del acero longitudinal}}
    yield_of(r [bar]): {is: "min(r.steel.fy, 550 MPa)", symbol: f_y}
    P_steel: {is: sum(yield_of(r) * r.area for r in bars), means: {en: yield force of the steel, es: fuerza de fluencia del acero}}
    phi_axial: {is: if transverse == 'spiral' then 0.70 else 0.65, symbol: phi, means: {en: strength reduction factor, es: factor de reducción de resistencia}}
    axial_strength(f [MPa]):
      symbol: phi_Pn
      is: (if transverse == 'spiral' then 0.85 else 0.80) * phi_axial * (0.85 * f * (Ag - Ast) + P_steel)
    phi_Pn_existing: {is: axial_strength(fc), means: {en: design axial strength without the FRP, es: resistencia axial de diseño sin el FRP}}
  examples:
    - from: ACI 440.2R-08, 15.8
      given: {Ag: 576 in2, Ast: 15.24 in2, P_steel: 914.4 kip, fc: 6.5 ksi, transverse: ties}
      then: {phi_Pn_existing: 2087 kip}

- clause: 12.1.2/shape-factors
  cites: Eqs. (12-8) to (12-11); 12.1.1
  title: {en: How well the jacket confines this shape, es: Eficacia del confinamiento según la forma}
  for: column
  when: has(frp.jacket)
  note:
    en: Eqs. (12-9) to (12-11) are read as in example 15.8, with h the longer side.
    es: Las ecs. (12-9) a (12-11) se leen como en el ejemplo 15.8, con h el lado mayor.
  reading: corrected
  let:
    circular: section.shape == 'circle'
    b_short: if circular then section.D else min(section.b, section.h)
    h_long: if circular then section.D else max(section.b, section.h)
    D_equivalent: {is: if circular then section.D else sqrt(b_short^2 + h_long^2), symbol: D, means: {en: diameter or diagonal, es: diámetro o diagonal}}
    rho_g: Ast / Ag
    confined_share:
      symbol: A_e/A_c
      means: {en: share of the concrete that is confined, es: fracción del concreto que queda confinada}
      is:
        - {if: circular, then: 1}
        - else: >-
            max(0, (1 - (b_short / h_long * (h_long - 2 * section.corner_radius)^2
            + h_long / b_short * (b_short - 2 * section.corner_radius)^2) / (3 * Ag) - rho_g) / (1 - rho_g))
    kappa_a: {is: confined_share * (b_short / h_long)^2, means: {en: shape factor for strength, es: factor de forma para la resistencia}}
    kappa_b: {is: confined_share * sqrt(h_long / b_short), means: {en: shape factor for strain, es: factor de forma para la deformación}}
    shape_confinable: circular or (h_long / b_short <= 2.0 and h_long <= 900 mm)
  examples:
    - from: ACI 440.2R-08, 15.8
      given: {section.shape: rectangle, section.b: 24 in, section.h: 24 in, section.corner_radius: 1 in, Ast: 15.24 in2}
      then: {kappa_a: 0.425, kappa_b: 0.425, shape_confinable: true}

- clause: 12.1/confined-concrete
  cites: Eqs. (12-3) to (12-7)
  title: {en: Strength of the confined concrete, es: Resistencia del concreto confinado}
  for: column
  when: has(frp.jacket)
  note:
    en: >-
      ψf stays in Eq. (12-3), although examples 15.8 and 15.9 fold it into the pressure. No confinement is credited
      below a pressure of 0.08 f'c or beyond the sizes of 12.1.2.
    es: >-
      ψf se mantiene en la ec. (12-3), aunque los ejemplos 15.8 y 15.9 lo incluyen en la presión. No se acredita
      confinamiento con una presión menor que 0,08 f'c ni fuera de las dimensiones de 12.1.2.
  reading: corrected
  let:
    eps_fe_jacket: {is: 0.55 * eps_fu_jacket, means: {en: effective strain in the jacket, es: deformación efectiva de la camisa}}
    pressure(e): {is: 2 * Ef_jacket * frp.jacket.plies * frp.jacket.system.tf * e / D_equivalent, symbol: f_l}
    ultimate_strain(e): {is: 0.002 * (1.50 + 12 * kappa_b * pressure(e) / fc * (e / 0.002)^0.45), symbol: eps_ccu}
    hardening(e): {is: 0.95 * 3.3 * kappa_a * pressure(e) / ultimate_strain(e), symbol: E_2}
    fl: {is: pressure(eps_fe_jacket), means: {en: confining pressure, es: presión de confinamiento}}
    confined: shape_confinable and fl / fc >= 0.08
    eps_ccu:
      is: if confined then min(ultimate_strain(eps_fe_jacket), 0.01) else eps_cu
      means: {en: ultimate strain of the confined concrete, es: deformación última del concreto confinado}
    fcc:
      is: if confined then fc + hardening(eps_fe_jacket) * eps_ccu else fc
      symbol: "f'_cc"
      means: {en: strength of the confined concrete, es: resistencia del concreto confinado}
  valid:
    - if: confined
      that: fc < 70 MPa
      because: {en: confinement is unproven for concrete of 70 MPa or more, es: el confinamiento no está comprobado para concretos de 70 MPa o más}
    - if: confined and has(concrete.lightweight)
      that: not concrete.lightweight
      because: {en: the equations are for normal-weight concrete, es: las ecuaciones son para concreto de peso normal}
  examples:
    - from: ACI 440.2R-08, 15.8
      given:
        {fc: 6.5 ksi, eps_fu_jacket: 0.015865, Ef_jacket: 33000 ksi, frp.jacket.plies: 6, frp.jacket.system.tf: 0.013 in,
         D_equivalent: 33.94 in, kappa_a: 0.425, kappa_b: 0.425, shape_confinable: true}
      then: {fcc: 8.26 ksi}
    - from: Computed; one ply gives a pressure of 0.034 f'c
      given:
        {fc: 6.5 ksi, eps_fu_jacket: 0.015865, Ef_jacket: 33000 ksi, frp.jacket.plies: 1, frp.jacket.system.tf: 0.013 in,
         D_equivalent: 33.94 in, shape_confinable: true}
      then: {fcc: 6.5 ksi}
    - {from: Computed independently; Eq. (12-7) cuts the curve short, in: columns.yaml, subject: round, then: {eps_ccu: 0.01, fcc: 39.541 MPa}}
    - {from: "ACI 440.2R-08, 12.1.2; h/b is over 2", in: columns.yaml, with: {section: {b: 240 mm}}, then: {fcc: 25 MPa}}
    - {from: "ACI 440.2R-08, 12.1", in: columns.yaml, with: {materials: {C: {lightweight: true}}}, then: {fcc: review}}

- clause: 12.1/design-axial-strength
  cites: Eq. (12-1)
  title: {en: Design axial strength of the confined column, es: Resistencia axial de diseño de la columna confinada}
  for: column
  when: has(frp.jacket)
  let:
    phi_Pn: {is: axial_strength(fcc), means: {en: design axial strength, es: resistencia axial de diseño}}
  examples:
    - from: ACI 440.2R-08, 15.8
      given: {Ag: 576 in2, Ast: 15.24 in2, P_steel: 914.4 kip, fcc: 8.26 ksi, transverse: ties}
      then: {phi_Pn: 2523 kip}

- clause: 12.1/axial-strength
  cites: Eq. (12-1)
  title: {en: Axial strength, es: Resistencia axial}
  for: each combination of column
  topic: axial
  when: has(frp.jacket) and Pu >= 0
  require:
    that: phi_Pn >= Pu
    because:
      en: The column cannot carry this load. A jacket adds strength only with a pressure of 0.08 f'c or more, sides within 2 to 1, and no face over 900 mm.
      es: La columna no resiste esta carga. Una camisa aporta solo con una presión de 0,08 f'c o más, lados en razón de hasta 2 a 1 y caras de hasta 900 mm.
  examples:
    - {from: "Computed independently, 4000 / 3654.7", in: columns.yaml, with: {demands: [{P: 4000 kN}]}, then: {verdict: fail, utilization: 1.0945}}
    - {from: "ACI 440.2R-08, 15.8", given: {frp.jacket.plies: 6, phi_Pn: 2523 kip, Pu: 2504 kip}, then: {verdict: pass, utilization: 0.9925}}

- clause: 12.1/slenderness
  cites: 12.1; ACI 318-05, 10.11.2, 10.12.2 and 10.13.2
  title: {en: Slenderness of the column, es: Esbeltez de la columna}
  for: column
  topic: axial
  when: has(frp.jacket)
  note:
    en: >-
      The guide's equations are for nonslender members, judged here about the weaker axis. A slender column passes only if its
      demands include second-order effects and it carries them without confinement.
    es: >-
      Las ecuaciones de la guía son para elementos no esbeltos, lo que aquí se juzga en el eje más débil. Una columna esbelta
      cumple solo si sus solicitaciones incluyen los efectos de segundo orden y las resiste sin confinamiento.
  reading: recalled
  inputs:
    braced: {is: flag, default: false, means: {en: the storey is braced against sway both ways, es: el piso está arriostrado lateralmente en ambas direcciones}}
    k_length:
      is: number
      least: 0.5
      default: if braced then 1.0 else 2.0
      means: {en: effective length factor, es: factor de longitud efectiva}
    end_moment_ratio:
      is: number
      sign: any
      least: -1
      most: 1
      default: 1
      means: {en: "M1/M2 of a braced column, negative in double curvature", es: "M1/M2 de una columna arriostrada, negativo en curvatura doble"}
    second_order: {is: flag, default: false, means: {en: the demands include second-order effects, es: las solicitaciones incluyen los efectos de segundo orden}}
  let:
    r_gyration: {is: (if circular then 0.25 else 0.30) * b_short, symbol: r, means: {en: radius of gyration, es: radio de giro}}
    slenderness: {is: k_length * clear_height / r_gyration, symbol: "kl_u/r", means: {en: slenderness ratio, es: relación de esbeltez}}
    slenderness_limit:
      means: {en: largest slenderness that needs no further study, es: mayor esbeltez que no requiere más estudio}
      is:
        - if: second_order and all(combined_ratio(u.Pu, u.Mu, u.Muy, false) <= 1 for u in combinations)
          then: 100
        - {if: braced, then: "min(34 - 12 * end_moment_ratio, 40)"}
        - {else: 22}
  require:
    that: slenderness <= slenderness_limit
    otherwise: review
    because:
      en: The column may buckle before the jacket confines it. It is taken to sway unless stated; give the inputs braced, k_length or second_order, or study its stability.
      es: La columna puede pandear antes de que la camisa la confine. Se supone no arriostrada si no se indica; dé los datos braced, k_length o second_order, o estudie su estabilidad.
  examples:
    - {from: "Computed, 2 × 2400 / 120", in: columns.yaml, then: {slenderness: 40, verdict: review}}
    - {from: "Computed, 20 / 22", in: columns.yaml, with: {inputs: {aci440.2r-08: {braced: true}}}, then: {verdict: pass, utilization: 0.9091}}
    - from: Computed, 4500 / 125 against 40
      in: columns.yaml
      subject: round
      with: {clear_height: 4.5 m, inputs: {aci440.2r-08: {braced: true, end_moment_ratio: -1}}}
      then: {verdict: pass, utilization: 0.9}
    - {from: Computed independently; the bare column is at 0.96, in: columns.yaml, with: {inputs: {aci440.2r-08: {second_order: true}}}, then: {verdict: pass}}
    - from: Computed independently; the bare column is at 1.13
      in: columns.yaml
      subject: uneven
      with: {inputs: {aci440.2r-08: {second_order: true}}}
      then: {verdict: review}

- clause: 12.1/jacket-form
  cites: 12.1; 3.2.3
  title: {en: Form of the FRP in a jacket, es: Forma del FRP de la camisa}
  for: column
  topic: [axial, shear, detailing]
  when: has(frp.jacket)
  require:
    that: frp.jacket.system.form != 'precured'
    otherwise: review
    because:
      en: Flat precured plates cannot be bent round a column or its corners. Confirm that the jacket is a shell cured to this shape.
      es: Las platinas precuradas planas no se pueden doblar alrededor de una columna ni de sus esquinas. Confirme que la camisa es una cáscara curada con esta forma.
  examples:
    - {from: "ACI 440.2R-08, 3.2.3", given: {frp.jacket.system.form: precured}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, 15.8", given: {frp.jacket.system.form: wet-layup}, then: {verdict: pass}}
