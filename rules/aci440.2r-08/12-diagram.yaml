# The P–M diagram is built once for each axis of a column. Each side is worked out as the side in tension.
- clause: 12.2/confined-concrete
  cites: Eqs. (12-2) and (12-12)
  title: {en: Confined concrete under axial force and bending, es: Concreto confinado en flexocompresión}
  for: column
  when: has(frp.jacket)
  note:
    en: >-
      Eq. (12-2) is read as a parabola and then a line, which gives points B and C of example 15.9 within 1.5 %. The least
      pressure of 0.08 f'c must hold at the strain of Eq. (12-12), as in that example.
    es: >-
      La ec. (12-2) se lee como una parábola seguida de una recta, lo que da los puntos B y C del ejemplo 15.9 con un error
      menor que 1,5 %. La presión mínima de 0,08 f'c debe cumplirse con la deformación de la ec. (12-12), como en ese ejemplo.
  reading: corrected
  let:
    eps_fe_bending: {is: "min(0.004, eps_fe_jacket)", means: {en: effective strain in the jacket with bending, es: deformación efectiva de la camisa con flexión}}
    fl_bending: {is: pressure(eps_fe_bending), means: {en: confining pressure with bending, es: presión de confinamiento con flexión}}
    confined_bending: confined and fl_bending / fc >= 0.08
    E2_bending:
      is: if confined_bending then hardening(eps_fe_bending) else 0 MPa
      symbol: E_2
      means: {en: slope of the curve's straight part, es: pendiente del tramo recto de la curva}
    eps_ccu_bending:
      is: if confined_bending then min(ultimate_strain(eps_fe_bending), 0.01) else eps_cu
      means: {en: ultimate strain of the concrete with bending, es: deformación última del concreto con flexión}
    fcc_bending:
      is: fc + E2_bending * eps_ccu_bending
      symbol: "f'_cc,bending"
      means: {en: strength of the confined concrete with bending, es: resistencia del concreto confinado con flexión}
    transition(slope [MPa]): {is: 2 * fc / (Ec - slope), symbol: "eps'_t"}
    concrete_stress(e, slope [MPa]):
      symbol: f_c
      is:
        - {if: e <= transition(slope), then: Ec * e - (Ec - slope)^2 * e^2 / (4 * fc)}
        - {else: fc + slope * e}
    curve_strains(slope [MPa], e_last): {is: "join(steps(0, min(transition(slope), e_last), 50), [e_last])", symbol: eps_c}
  examples:
    - from: ACI 440.2R-08, 15.9, step 2, whose strain is lower from folding ψf into the pressure
      in: aci-15-8-and-9.yaml
      then: {fcc_bending: 7.31 ksi ± 0.5%, eps_ccu_bending: 0.0042 ± 3%, transition(E2_bending): 0.003 ± 3%}
    - {from: Computed independently, in: columns.yaml, then: {eps_ccu_bending: 0.005730, E2_bending: 651.96 MPa, fcc_bending: 28.736 MPa}}
    - from: Computed; two plies give 0.166 f'c in pure compression and 0.076 with bending
      in: columns.yaml
      with: {frp: {jacket: {plies: 2}}}
      then: {confined: true, fcc_bending: 25 MPa, eps_ccu_bending: 0.003}

- clause: 12.2/axes
  cites: 12.2; Fig. D.1
  title: {en: The column's axes of bending, es: Los ejes de flexión de la columna}
  for: column
  when: has(frp.jacket)
  note:
    en: >-
      Without bars_across, bending about the other axis is checked with all the steel at mid-width and no confinement. A
      circle whose bars form a ring is the same about every axis.
    es: >-
      Sin bars_across, la flexión en el otro eje se verifica con todo el acero a medio ancho y sin confinamiento. Un círculo
      con las barras en anillo es igual en todos los ejes.
  let:
    bent_across: (has(combinations) and any(u.Muy != 0 for u in combinations)) or My_dead != 0 or My_live != 0
    # Evenly spaced bars have a mean square offset of at most two thirds of the largest.
    bar_ring: >-
      circular and count(bars) >= 3 and abs(sum(r.area * (h / 2 - r.depth) for r in bars)) <= 0.01 * h * Ast
      and sum(r.area * (h / 2 - r.depth)^2 for r in bars) <= 0.67 * Ast * max((h / 2 - r.depth)^2 for r in bars)
    axes: {each: axis, from: "if bent_across and not bar_ring then ['M', 'My'] else ['M']"}
    each axis:
      H_axis:
        is: if name == 'M' or circular then h else section.b
        symbol: h
        means: {en: size in the plane of bending, es: dimensión en el plano de flexión}
      B_axis: {is: Ag / H_axis, symbol: b, means: {en: mean size across that plane, es: dimensión media transversal a ese plano}}
      located: name == 'M' or has(bars_across)
      axis_bars: if name == 'My' and located then bars_across else bars
      bar_areas: "[r.area for r in axis_bars]"
      bar_depths: "[if located then r.depth else H_axis / 2 for r in axis_bars]"
      bar_yields: "[yield_of(r) for r in axis_bars]"
      bar_moduli: "[Es(r.steel) for r in axis_bars]"
      e_plastic:
        means: {en: offset of the plastic centroid, es: excentricidad del centroide plástico}
        is: >-
          if located then sum((yield_of(r) - 0.85 * fc) * r.area * (H_axis / 2 - r.depth) for r in axis_bars)
          / (0.85 * fc * (Ag - Ast) + P_steel) else 0 mm
      symmetric: abs(e_plastic) <= 0.005 * H_axis
      sides: {each: side, from: "if name == 'M' then ['bottom', 'top'] else ['right', 'left']"}
    each side:
      side_depths: "[if index == 1 then y else H_axis - y for y in bar_depths]"
      d_side: {is: max(side_depths), symbol: d, means: {en: depth of the extreme tension steel, es: peralte del acero extremo en tracción}}
      eps_y_side:
        is: max(at(bar_yields, i) / at(bar_moduli, i) for i in range(1, count(bar_areas)) if at(side_depths, i) == d_side)
        symbol: eps_sy
        means: {en: its yield strain, es: su deformación de fluencia}
      depth_for(e_top, e_steel): {is: d_side * e_top / (e_top + e_steel), symbol: c}
      # Eq. (12-2) over the section, as in Appendix D, for each depth of the neutral axis.
      curve_forces(slope [MPa], e_last, overstrength, cs [list of mm]):
        symbol: F
        is: >-
          section_forces(circular, B_axis, H_axis, bar_areas, side_depths, [overstrength * f for f in bar_yields], bar_moduli,
          curve_strains(slope, e_last), [concrete_stress(e, slope) for e in curve_strains(slope, e_last)], false, cs)
  examples:
    - {from: "Computed, 398.75 × (600 − 3000) × 190 / 5685500", in: columns.yaml, subject: uneven, then: {e_plastic: -31.98 mm, d_side: 440 mm, count(axes): 1}}
    - {from: Eight bars in a ring, in: columns.yaml, subject: round, with: {demands: [{My: 1 kN-m}]}, then: {bar_ring: true, count(axes): 1}}
    - {from: A rectangle with My, in: columns.yaml, with: {demands: [{My: 1 kN-m}]}, item: right, then: {d_side: 200 mm}}

- clause: 12.2/unconfined-diagram
  cites: 12.2; ACI 318-05, 9.3.2, 10.2 and 10.3
  title: {en: Diagram of the unconfined column, es: Diagrama de la columna sin confinar}
  for: each axis of column
  note:
    en: >-
      By strain compatibility with the rectangular stress block, less the concrete that the bars displace. φ rises to 0.90 as
      the extreme steel strains from yield to 0.005. Straight lines join the computed points, which loses up to about 1 %.
    es: >-
      Por compatibilidad de deformaciones con el bloque rectangular, descontando el concreto que ocupan las barras. φ sube a
      0,90 cuando el acero extremo pasa de la fluencia a 0,005. Los puntos calculados se unen con rectas, con lo que se pierde hasta cerca del 1 %.
  let:
    each side:
      phi_at(x [mm]):
        symbol: phi
        is: phi_axial + (0.90 - phi_axial) * clamp((eps_cu * (d_side - x) / x - eps_y_side) / (0.005 - eps_y_side), 0, 1)
      # n points each where tension and where compression governs, and half as many between.
      bare_points(n): >-
        section_forces(circular, B_axis, H_axis, bar_areas, side_depths, bar_yields, bar_moduli,
        [(1 - beta_whitney) * eps_cu, eps_cu], [alpha_whitney * fc, alpha_whitney * fc], true,
        flatten([take(steps(0.001 mm, depth_for(eps_cu, 0.005), n), n),
        take(steps(depth_for(eps_cu, 0.005), depth_for(eps_cu, eps_y_side), n / 2), n / 2),
        steps(depth_for(eps_cu, eps_y_side), H_axis / beta_whitney, n), [4 * H_axis]]))
    bare_M: >-
      join([first(sides).phi_at(p.depth) * p.moment for p in first(sides).bare_points(14)],
      reverse([-last(sides).phi_at(p.depth) * p.moment for p in last(sides).bare_points(14)]))
    bare_P: >-
      join([first(sides).phi_at(p.depth) * p.axial for p in first(sides).bare_points(14)],
      reverse([last(sides).phi_at(p.depth) * p.axial for p in last(sides).bare_points(14)]))
    bare_factor(force [N], moment [N*mm]): {is: "load_factor_to_outline(bare_M, bare_P, moment, force)", symbol: lambda_bare}
  examples:
    - from: Computed independently, by fibres
      in: columns.yaml
      then: {"1 / bare_factor(2000 kN, 250 kN-m)": 0.9607 ± 0.5%, "1 / bare_factor(0 kN, 200 kN-m)": 0.6696 ± 0.5%, "1 / bare_factor(-500 kN, 100 kN-m)": 0.6501 ± 0.5%}
    - from: Computed independently, by fibres
      in: columns.yaml
      subject: uneven
      then: {"1 / bare_factor(300 kN, 250 kN-m)": 0.6602 ± 0.5%, "1 / bare_factor(300 kN, -250 kN-m)": 1.9372 ± 0.5%}
    - from: Computed independently, by fibres
      in: columns.yaml
      subject: round
      then: {"1 / bare_factor(2000 kN, 250 kN-m)": 1.0400 ± 0.5%, "1 / bare_factor(0 kN, 200 kN-m)": 0.7910 ± 1%}

- clause: 12.2/simplified-diagram
  cites: 12.2, Fig. 12.4 and Appendix D
  title: {en: Points B and C of the confined column, es: Puntos B y C de la columna confinada}
  for: each side of column
  note:
    en: >-
      Eq. (12-2) is integrated over the section in place of Eqs. (D-1) to (D-3), so circles are covered too. At B the extreme
      steel has no strain, and at C it yields.
    es: >-
      La ec. (12-2) se integra sobre la sección en lugar de las ecs. (D-1) a (D-3), por lo que también cubre círculos. En B el
      acero extremo no se deforma y en C fluye.
  reading: corrected
  let:
    points_BC: "curve_forces(E2_bending, eps_ccu_bending, 1, [d_side, depth_for(eps_ccu_bending, eps_y_side)])"
    points_BC_existing: "curve_forces(0 MPa, eps_cu, 1, [d_side, depth_for(eps_cu, eps_y_side)])"
    phi_Pn_B: {is: phi_axial * first(points_BC).axial, means: {en: axial strength at point B, es: resistencia axial en el punto B}}
    phi_Mn_B: {is: phi_axial * first(points_BC).moment, means: {en: moment at point B, es: momento en el punto B}}
    phi_Pn_C: {is: phi_axial * last(points_BC).axial, means: {en: axial strength at point C, es: resistencia axial en el punto C}}
    phi_Mn_C: {is: phi_axial * last(points_BC).moment, means: {en: moment at point C, es: momento en el punto C}}
    phi_Pn_B_existing: {is: phi_axial * first(points_BC_existing).axial, means: {en: axial strength at B without the FRP, es: resistencia axial en B sin el FRP}}
    phi_Mn_B_existing: {is: phi_axial * first(points_BC_existing).moment, means: {en: moment at B without the FRP, es: momento en B sin el FRP}}
    phi_Pn_C_existing: {is: phi_axial * last(points_BC_existing).axial, means: {en: balanced axial strength without the FRP, es: resistencia axial balanceada sin el FRP}}
    phi_Mn_C_existing: {is: phi_axial * last(points_BC_existing).moment, means: {en: balanced moment without the FRP, es: momento balanceado sin el FRP}}
  examples:
    - from: ACI 440.2R-08, 15.9, step 3
      in: aci-15-8-and-9.yaml
      then:
        {phi_Pn_B: 2210 kip ± 1.5%, phi_Mn_B: 682 kip-ft ± 1.5%, phi_Pn_C: 1320 kip ± 1.5%, phi_Mn_C: 992 kip-ft ± 1.5%,
         phi_Pn_B_existing: 1858 kip ± 1%, phi_Mn_B_existing: 644 kip-ft ± 1%, phi_Pn_C_existing: 928 kip ± 1%, phi_Mn_C_existing: 884 kip-ft ± 1%}
    - from: Computed independently, by fibres
      in: columns.yaml
      subject: round
      then: {phi_Pn_B: 4780.2 kN, phi_Mn_B: 205.66 kN-m, phi_Pn_C: 3617.2 kN, phi_Mn_C: 337.06 kN-m}
    - from: Computed independently, by fibres; the moment stretches the top
      in: columns.yaml
      subject: uneven
      with: {demands: [{P: 2000 kN, M: -250 kN-m}]}
      then: {phi_Pn_B: 3529.4 kN, phi_Mn_B: 317.38 kN-m, phi_Pn_C: 2639.2 kN, phi_Mn_C: 406.34 kN-m}

- clause: 12.2/limits
  cites: 12.2 and Fig. 12.4
  title: {en: Where confinement counts, es: Dónde cuenta el confinamiento}
  for: each axis of column
  note:
    en: >-
      Eq. (12-1) holds within an eccentricity of 0.1 h, from the centre and from the plastic centroid, so the strength steps
      down just beyond it. The confined diagram counts only above the line from the origin to the unconfined balanced point. It runs
      straight from C to where that line meets the unconfined diagram, and never above A.
    es: >-
      La ec. (12-1) vale hasta una excentricidad de 0,1 h, desde el centro y desde el centroide plástico, por lo que la
      resistencia cae justo después. El diagrama confinado cuenta solo sobre la recta del origen al punto balanceado sin confinar.
      Va recto de C al cruce de esa recta con el diagrama sin confinar, y nunca pasa de A.
  reading: interpreted
  let:
    each side:
      side_sign: if index == 1 then 1 else -1
      to_bare: bare_factor(phi_Pn_C_existing, side_sign * phi_Mn_C_existing)
      side_M: "[side_sign * m for m in [phi_Mn_B, phi_Mn_C, to_bare * phi_Mn_C_existing]]"
      side_P: "[phi_Pn_B, phi_Pn_C, to_bare * phi_Pn_C_existing]"
      above_line(force [N], moment [N*mm]): force > 0 and side_sign * moment * phi_Pn_C_existing <= force * phi_Mn_C_existing
    enhanced: confined_bending and located
    e_A: {is: if symmetric then 0 mm else e_plastic, means: {en: eccentricity of point A, es: excentricidad del punto A}}
    confined_M: "flatten([[0 kN-m], reverse(last(sides).side_M), [e_A * phi_Pn], first(sides).side_M])"
    confined_P: "flatten([[0 N], reverse(last(sides).side_P), [phi_Pn], first(sides).side_P])"
    # The load over the strength at the same eccentricity.
    axis_ratio(force [N], moment [N*mm], with_frp [flag]):
      symbol: u
      is:
        - {if: force == 0 and moment == 0, then: 0}
        - if: with_frp and max(abs(moment), abs(moment - force * e_A)) <= 0.1 * H_axis * force
          then: force / phi_Pn
        - if: with_frp and enhanced and (if moment >= 0 then first(sides) else last(sides)).above_line(force, moment)
          then: max(force / phi_Pn, 1 / max(load_factor_to_outline(confined_M, confined_P, moment, force), bare_factor(force, moment)))
        - else: max(force / phi_Pn_existing, 1 / bare_factor(force, moment))
  figures:
    - title: {en: Interaction diagram, es: Diagrama de interacción}
      x: {title: {en: Moment, es: Momento}}
      y: {title: {en: Axial force, es: Fuerza axial}}
      series:
        - name: {en: Unconfined, es: Sin confinar}
          x: join(bare_M, [first(bare_M)])
          y: "[min(p, phi_Pn_existing) for p in join(bare_P, [first(bare_P)])]"
        - name: {en: Confined, es: Confinada}
          x: "[at(confined_M, i) for i in range(2, 8) if enhanced]"
          y: "[min(at(confined_P, i), phi_Pn) for i in range(2, 8) if enhanced]"
        - name: {en: "Eq. (12-1), e ≤ 0.1 h", es: "Ec. (12-1), e ≤ 0,1 h"}
          style: dashed
          x: "[e * phi_Pn for e in [0 mm, max(e_A, 0) - 0.1 * H_axis, min(e_A, 0) + 0.1 * H_axis, 0 mm]]"
          y: "[0 N, phi_Pn, phi_Pn, 0 N]"
        - name: {en: No gain below this line, es: Sin ganancia bajo esta recta}
          style: dashed
          x: "[at(confined_M, i) for i in [2, 1, 8] if enhanced]"
          y: "[at(confined_P, i) for i in [2, 1, 8] if enhanced]"
        - name: {en: Demands, es: Solicitaciones}
          style: points
          x: "[if name == 'M' then moment_main(u.Mu, u.Muy) else moment_across(u.Mu, u.Muy) for u in combinations]"
          y: "[u.Pu for u in combinations]"
          labels: "[u.name for u in combinations]"
  examples:
    - from: Computed independently; on A–B, on B–C, past C, below the line, and with no load
      in: columns.yaml
      then:
        axis_ratio(2800 kN, 190 kN-m, true): 0.8231
        axis_ratio(2000 kN, 250 kN-m, true): 0.7680
        axis_ratio(1400 kN, 320 kN-m, true): 0.9516 ± 0.3%
        axis_ratio(300 kN, -250 kN-m, true): 0.6754 ± 1%
        axis_ratio(0 kN, 0 kN-m, true): 0
    - from: Computed independently; the same eccentricity is within 0.1 h of the plastic centroid on one side only
      in: columns.yaml
      subject: uneven
      then: {"axis_ratio(2800 kN, -120 kN-m, true)": 0.7836, "axis_ratio(2800 kN, 200 kN-m, true)": 0.9947}
