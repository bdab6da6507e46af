- clause: 6.4.2/method
  cites: 6.4.2 (1) and (2)
  title: {en: Method for the sheet's share of the shear, es: Método para el aporte de la lámina al corte}
  for: [beam, column]
  inputs:
    shear_method:
      is: [efficiency, bond]
      default: efficiency
      means: {en: "method (1), by the efficiency coefficient, or (2), by the bond law", es: "método (1), con el coeficiente de eficiencia, o (2), con la ley de adherencia"}
    gamma_b_sheet: {is: number, least: 1, default: 1.25, means: {en: member factor of the sheet's shear, es: factor de elemento del cortante de la lámina}}
  let:
    wrapped: has(frp.jacket) or has(frp.shear)
  examples:
    - {from: A jacket, in: girder.yaml, then: {wrapped: true, shear_method: efficiency}}

- clause: 6.4.2/wrap
  cites: Eq. (6.4.7) and Figure C6.4.8
  title: {en: The wrap, es: La envoltura}
  for: [beam, column]
  when: wrapped
  let:
    wrap_system: if has(frp.jacket) then frp.jacket.system else frp.shear.system
    nf: {is: if has(frp.jacket) then frp.jacket.plies else frp.shear.plies, means: {en: plies of the wrap, es: capas de la envoltura}}
    tf: {is: wrap_system.tf, means: {en: thickness of one ply, es: espesor de una capa}}
    Ef: {is: wrap_system.Ef, means: {en: modulus of the wrap, es: módulo de elasticidad de la envoltura}}
    ffud: {is: design_strength(wrap_system), means: {en: design strength of the wrap, es: resistencia de diseño de la envoltura}}
    eps_fu: {is: ffud / Ef, means: {en: design rupture strain of the wrap, es: deformación de rotura de diseño de la envoltura}}
    closed: has(frp.jacket) or frp.shear.scheme == 'full-wrap'
    in_strips: not has(frp.jacket) and (has(frp.shear.width) or has(frp.shear.spacing))
    coverage:
      is: if in_strips then frp.shear.width / frp.shear.spacing else 1
      means: {en: width of a strip over its spacing, es: ancho de una banda entre su separación}
    alpha_f:
      is: if has(frp.jacket) then 90 deg else default(frp.shear.angle, 90 deg)
      means: {en: angle of the fibres to the member's axis, es: ángulo de las fibras con el eje del elemento}
  examples:
    - {from: "Computed, 3400 / 1.2 / 230000", in: girder.yaml, then: {ffud: 2833.3 MPa, eps_fu: 0.012319, coverage: 1}}
    - {from: "Computed, 100 / 200", in: girder.yaml, subject: strips, then: {coverage: 0.5, closed: false}}

- clause: 6.4.2/wrap-ratio
  cites: Eq. (6.4.8), and commentary of 6.4.2 and 6.8.5
  title: {en: Ratio of the wrap and scope of the shear formulas, es: Cuantía de la envoltura y alcance de las fórmulas de corte}
  for: [beam, column]
  when: wrapped
  let:
    rho_f: {is: 2 * nf * tf * coverage / bw, means: {en: "ratio of the wrap, on both faces", es: "cuantía de la envoltura, en ambas caras"}}
    each face:
      d_wrap:
        is:
          - {if: closed, then: d}
          - {if: has(frp.shear.depth), then: "min(d, frp.shear.depth)"}
          - {if: section.shape == 'tee', then: d - section.hf}
          - {else: d}
        means: {en: part of the effective depth that the wrap covers, es: parte del peralte efectivo que cubre la envoltura}
  valid:
    - that: wrap_system.fiber != 'glass' and wrap_system.form != 'precured'
      because: {en: the formulas are confirmed for carbon and aramid sheets only, es: las fórmulas solo están confirmadas para láminas de carbono y de aramida}
    - that: closed or frp.shear.anchored
      because: {en: an open wrap needs mechanical anchors to reach this strength, es: una envoltura abierta necesita anclajes mecánicos para alcanzar esta resistencia}
    - that: not (has(frp.jacket) and has(frp.shear))
      because: {en: the formulas take one wrap; only the jacket is counted, es: las fórmulas admiten una sola envoltura; solo se cuenta la camisa}
    - that: not has(retained_finish)
      because: {en: "the bond values are for concrete, not for a finish left under the sheet", es: "los valores de adherencia son para concreto, no para un acabado que queda bajo la lámina"}
  examples:
    - {from: "Computed, 2 × 3 × 0.167 / 800", in: pier.yaml, for: column, then: {rho_f: 0.0012525}}
    - {from: "Computed, 540 − 60", in: girder.yaml, subject: tee, with: {frp: {jacket: none, shear: {system: F, scheme: u-wrap, plies: 1, anchored: true}}}, then: {d_wrap: 480 mm}}
    - {from: As given, in: girder.yaml, subject: strips, with: {frp: {shear: {depth: 400 mm, anchored: true}}}, then: {d_wrap: 400 mm}}

- clause: 6.4.2/efficiency
  cites: Eq. (6.4.8)
  title: {en: Efficiency of the wrap, es: Eficiencia de la envoltura}
  for: [beam, column]
  when: wrapped
  note:
    en: The modulus is in kN/mm² in both places. K is not raised to 0.4, since the commentary excludes the formula below that.
    es: El módulo va en kN/mm² en ambos lugares. K no se eleva a 0.4, pues el comentario excluye la fórmula por debajo de ese valor.
  let:
    R:
      is: (rho_f * Ef[GPa])^(1/4) * (ffud[MPa] / Ef[GPa])^(2/3) * (1 / fcd[MPa])^(1/3)
      means: {en: index of the wrap against the concrete, es: índice de la envoltura frente al concreto}
    K: {is: "clamp(1.68 - 0.67 * R, 0, 0.8)", means: {en: efficiency of the wrap, es: eficiencia de la envoltura}}
  valid:
    - that: K >= 0.4
      because: {en: "Eq. (6.4.8) does not apply where K is below 0.4; use `shear_method: bond`", es: "la ec. (6.4.8) no se aplica si K es menor que 0.4; use `shear_method: bond`"}
    - that: 1.0 <= R <= 1.8
      because: {en: "the tests behind Eq. (6.4.8) have R from 1.0 to 1.8; `shear_method: bond` has no such range", es: "los ensayos de la ec. (6.4.8) tienen R entre 1.0 y 1.8; `shear_method: bond` no tiene ese rango"}
  examples:
    - {from: Computed independently, in: girder.yaml, then: {R: 1.3313, K: 0.7880}}
    - {from: Computed independently, in: pier.yaml, for: column, then: {R: 1.4785, K: 0.6894}}
    - {from: The upper limit holds up to R = 1.313, in: girder.yaml, given: {R: 1.313}, then: {K: 0.8 ± 0.001%}}
    - {from: K reaches 0.4 at R = 1.910, in: girder.yaml, given: {R: 1.910}, then: {K: 0.4003}}

- clause: 6.4.2/sheet-by-efficiency
  cites: Eq. (6.4.7)
  title: {en: Shear carried by the wrap from its efficiency, es: Cortante que resiste la envoltura según su eficiencia}
  for: [each face of beam, each face of column]
  when: wrapped
  let:
    z_f: {is: "min(z, d_wrap)", means: {en: lever arm over which the wrap acts, es: brazo de palanca en el que actúa la envoltura}}
    Vfd_efficiency:
      is: K * rho_f * bw * ffud * (sin(alpha_f) + cos(alpha_f)) * z_f / gamma_b_sheet
      means: {en: the sheet's share by method (1), es: aporte de la lámina por el método (1)}
  valid:
    if: in_strips
    that: frp.shear.spacing <= z_f
    because: {en: the strips are so far apart that a crack can pass between them, es: las bandas están tan separadas que una fisura puede pasar entre ellas}
  examples:
    - {from: Computed independently, in: girder.yaml, then: {Vfd_efficiency: 280.14 kN}}
    - {from: "Computed, 280.14 × √2", in: girder.yaml, subject: strips, with: {frp: {shear: {scheme: full-wrap, angle: 45 deg}}}, then: {Vfd_efficiency: 396.18 kN}}
    - {from: "Computed, 280.14 × 400 / 469.57", in: girder.yaml, subject: strips, with: {frp: {shear: {depth: 400 mm, anchored: true}}}, then: {Vfd_efficiency: 238.64 kN}}

- clause: 6.4.2/bond-law
  cites: Eqs. (C6.4.4) to (C6.4.9) and Figure C6.4.4
  title: {en: Bond law of the wrap, es: Ley de adherencia de la envoltura}
  for: [beam, column]
  when: wrapped and shear_method == 'bond'
  reading: corrected
  note:
    en: >-
      A strip is fully bonded, then peels on its longer side, then on both. Eq. (C6.4.8) needs a leading 1 inside its
      braces to join the stages before and after it.
    es: >-
      Una franja está totalmente adherida, luego se despega en su lado más largo y luego en ambos. La ec. (C6.4.8) necesita
      un 1 inicial dentro de sus llaves para empalmar con las etapas anterior y siguiente.
  inputs:
    tau_u: {is: MPa, default: 7.5 MPa, means: {en: bond stress at peeling, es: esfuerzo de adherencia al despegue}}
    delta_u: {is: mm, default: 0.2 mm, means: {en: slip at peeling, es: deslizamiento al despegue}}
    elements: {is: integer, least: 10, most: 1000, default: 10, means: {en: number of strips along the crack, es: número de franjas a lo largo de la fisura}}
  let:
    root_k: {is: sqrt(tau_u / (Ef * nf * tf * delta_u)), symbol: lambda, means: {en: "rate at which slip dies away, √k", es: "razón a la que se extingue el deslizamiento, √k"}}
    strip(opening [mm], h1 [mm], h2 [mm]): bond_law_strip(opening, h1, h2, Ef, nf * tf, tau_u, delta_u)
  examples:
    - from: Computed independently, in each of the three stages
      in: girder.yaml
      with: {inputs: {jsce-2001: {shear_method: bond}}}
      then:
        root_k * 1 mm: 0.031246
        strip(1 mm, 400 mm, 200 mm).first_peeling_opening: 0.4000 mm
        strip(1 mm, 400 mm, 200 mm).second_peeling_opening: 1.6498 mm
        strip(0.2 mm, 400 mm, 200 mm).strain: 0.003125
        strip(1 mm, 400 mm, 200 mm).strain: 0.006249
        strip(5 mm, 400 mm, 200 mm).strain: 0.008518

- clause: 6.4.2/sheet-by-bond
  cites: 6.4.2 (2), Eqs. (C6.4.1) to (C6.4.3) and (C6.4.10)
  title: {en: Shear carried by the wrap from its bond law, es: Cortante que resiste la envoltura según su ley de adherencia}
  for: [each face of beam, each face of column]
  when: [wrapped and shear_method == 'bond', any(c.side.name == name for c in combinations)]
  reading: interpreted
  note:
    en: >-
      The crack is taken to run to the tension face, as its figure was not available. Eq. (C6.4.10) is used as printed and is
      not confirmed; without its root it would give more strength.
    es: >-
      Se supone que la fisura llega a la cara traccionada, pues no se dispuso de su figura. La ec. (C6.4.10) se usa como está
      impresa y no está confirmada; sin su raíz daría más resistencia.
  let:
    y_e: {is: 0.1 * d, means: {en: depth of the crack's tip, es: profundidad de la punta de la fisura}}
    rho_crushing: {is: 0.0025 / sqrt(y_e / d), means: {en: rotation at which the concrete crushes, es: giro con el que se aplasta el concreto}}
    crack: bond_law_member(h, y_e, 35 deg, elements, Ef, nf * tf, eps_fu, tau_u, delta_u, rho_crushing)
    shear_failure: {is: crack.failure, means: {en: what ends the wrap's strength, es: qué agota la resistencia de la envoltura}}
    rho_peak: {is: crack.rotation, means: {en: rotation at the largest force, es: giro con la mayor fuerza}}
    Vf: {is: coverage * crack.force, means: {en: largest force in the wrap, es: mayor fuerza en la envoltura}}
    Vfd_bond: {is: Vf / gamma_b_sheet, means: {en: the sheet's share by method (2), es: aporte de la lámina por el método (2)}}
  valid:
    - that: coverage == 1 and alpha_f == 90 deg
      because: {en: the method is for a continuous sheet at right angles to the axis, es: el método es para una lámina continua perpendicular al eje}
    - that: d_wrap == d
      because: {en: the method is for a sheet over the whole depth, es: el método es para una lámina en todo el peralte}
  figures:
    - title: {en: Force in the wrap as the shear crack opens, es: Fuerza en la envoltura al abrirse la fisura de corte}
      x: {title: {en: Rotation of the crack (rad), es: Giro de la fisura (rad)}}
      y: {title: {en: Force in the wrap, es: Fuerza en la envoltura}}
      series:
        - {name: {en: Sum over the strips, es: Suma de las franjas}, x: "[p.rotation for p in crack.curve]", y: "[coverage * p.force for p in crack.curve]"}
        - {name: {en: "Design share, Vfd", es: "Aporte de diseño, Vfd"}, style: dashed, x: "[0, rho_crushing]", y: "[Vfd_bond, Vfd_bond]"}
        - {name: {en: Largest force, es: Mayor fuerza}, style: points, x: "[rho_peak]", y: "[Vf]", labels: "['Vf']"}
  examples:
    - from: Computed independently
      in: girder.yaml
      with: {inputs: {jsce-2001: {shear_method: bond}}}
      then: {shear_failure: crushing, rho_crushing: 0.00791, Vf: 419.72 kN, Vfd_bond: 335.78 kN}
    - from: Computed independently, with a sheet that breaks
      in: girder.yaml
      with: {inputs: {jsce-2001: {shear_method: bond}}}
      given: {eps_fu: 0.008}
      then: {shear_failure: rupture, rho_peak: 0.006332, Vf: 380.39 kN}
    - {from: "Computed independently, 0.8 % less than with ten strips", in: girder.yaml, with: {inputs: {jsce-2001: {shear_method: bond, elements: 100}}}, then: {Vf: 416.4 kN}}
    - {from: "Computed independently, with no root in Eq. (C6.4.10)", in: girder.yaml, with: {inputs: {jsce-2001: {shear_method: bond}}}, given: {rho_crushing: 0.025}, then: {shear_failure: rupture, Vf: 482 kN}}
    - {from: Computed independently, in: pier.yaml, for: column, with: {inputs: {jsce-2001: {shear_method: bond}}}, then: {shear_failure: crushing, Vf: 1397.7 kN, Vfd_bond: 1118.2 kN}}
