- clause: 12.2/other-moment
  cites: 12.2; ACI 318-05, Eqs. (9-1) and (9-2)
  title: {en: Moment about the other axis, es: Momento en el otro eje}
  for: column
  when: has(frp.jacket) or has(frp.flexure)
  let:
    My_dead: {is: if has(loads.dead.My) then loads.dead.My else 0 kN-m, means: {en: dead moment about the other axis, es: momento por carga muerta en el otro eje}}
    My_live: {is: if has(loads.live.My) then loads.live.My else 0 kN-m, means: {en: live moment about the other axis, es: momento por carga viva en el otro eje}}
    each combination:
      Muy:
        means: {en: factored moment about the other axis, es: momento amplificado en el otro eje}
        is:
          - {if: not has(demands), then: dead_factor * My_dead + live_factor * My_live}
          - {if: has(My), then: My}
          - {else: 0 kN-m}
  examples:
    - {from: A demand without My has none, in: columns.yaml, then: {Muy: 0 kN-m}}
    - {from: A demand with My, in: columns.yaml, with: {demands: [{My: -5 kN-m}]}, then: {Muy: -5 kN-m}}
    - {from: "Computed, 1.2 × 10 + 1.6 × 20", in: jacketed-column.yaml, item: 1.2D+1.6L, then: {Muy: 44 kN-m}}

- clause: 12.2/both-axes
  cites: "12.2"
  title: {en: Bending about both axes, es: Flexión biaxial}
  for: column
  when: has(frp.jacket)
  note:
    en: >-
      The guide gives no method. A circle with a ring of bars takes the resultant moment. Otherwise the load is split into one part
      on each axis, both at the relative eccentricity (|M|/h + |My|/b)/P, and their ratios are added. That is a straight load
      contour, which lies inside a convex failure surface. Below the balanced line the rise of φ breaks that convexity, so the
      rise is withdrawn there, fully once the lesser part is 15 % of the load. The diagrams show each demand at that eccentricity.
    es: >-
      La guía no da un método. Un círculo con barras en anillo toma el momento resultante. En otro caso la carga se divide en una
      parte por eje, ambas con la excentricidad relativa (|M|/h + |My|/b)/P, y se suman sus razones. Es un contorno de carga
      recto, interior a una superficie de falla convexa. Bajo la recta balanceada el aumento de φ rompe esa convexidad, por lo
      que allí se retira, del todo cuando la parte menor es el 15 % de la carga. Los diagramas muestran cada solicitación con esa excentricidad.
  let:
    main_axis: first(axes)
    cross_axis: last(axes)
    moment_main(mx [N*mm], my [N*mm]):
      symbol: M_x,eq
      is:
        - {if: my == 0, then: mx}
        - {if: bar_ring, then: (if mx < 0 then -1 else 1) * sqrt(mx^2 + my^2)}
        - {else: (if mx < 0 then -1 else 1) * (abs(mx) + abs(my) * h / cross_axis.H_axis)}
    moment_across(mx [N*mm], my [N*mm]): {is: (if my < 0 then -1 else 1) * (abs(my) + abs(mx) * cross_axis.H_axis / h), symbol: "M_y,eq"}
    main_share(mx [N*mm], my [N*mm]): {is: "if my == 0 or bar_ring then 1 else mx / moment_main(mx, my)", symbol: alpha}
    # The 8 was set against fibre analyses of tied rectangles with up to 6 % of steel, bent on inclined axes.
    phi_loss(force [N], mx [N*mm], my [N*mm]):
      symbol: k_phi
      is:
        - {if: "(if mx >= 0 then first(main_axis.sides) else last(main_axis.sides)).above_line(force, moment_main(mx, my))", then: 1}
        - {else: "1 + (0.90 / phi_axial - 1) * min(1, 8 * main_share(mx, my) * (1 - main_share(mx, my)))"}
    combined_ratio(force [N], mx [N*mm], my [N*mm], with_frp [flag]):
      symbol: u
      is:
        - if: my == 0 or bar_ring
          then: main_axis.axis_ratio(force, moment_main(mx, my), with_frp)
        - else: >-
            phi_loss(force, mx, my) * (main_share(mx, my) * main_axis.axis_ratio(force, moment_main(mx, my), with_frp)
            + (1 - main_share(mx, my)) * cross_axis.axis_ratio(force, moment_across(mx, my), with_frp))
  valid:
    if: count(axes) > 1
    that: all(a.symmetric for a in axes)
    because: {en: the column bends about both axes and its bars are not symmetric, es: la columna tiene flexión biaxial y sus barras no son simétricas}
  examples:
    - from: Computed, 150 + 80 × 500 / 400 and 80 + 150 × 400 / 500
      in: columns.yaml
      with: {demands: [{My: 1 kN-m}]}
      then: {"moment_main(-150 kN-m, 80 kN-m)": -250 kN-m, "moment_across(150 kN-m, 80 kN-m)": 200 kN-m, "main_share(-150 kN-m, 80 kN-m)": 0.6}
    - {from: "Computed, √(150² + 200²)", in: columns.yaml, subject: round, then: {"moment_main(150 kN-m, 200 kN-m)": 250 kN-m}}

- clause: 12.2/axial-and-bending
  cites: 12.2 and Fig. 12.4
  title: {en: Strength under axial force and bending, es: Resistencia a flexocompresión}
  for: each combination of column
  topic: [axial, flexure]
  when:
    - has(frp.jacket)
    - not (has(frp.flexure) and Pu < 0 and Mu == 0 and Muy == 0)
  let:
    bent_side: if Mu >= 0 then first(main_axis.sides) else last(main_axis.sides)
    PM_ratio:
      is: combined_ratio(Pu, Mu, Muy, true)
      symbol: u
      means: {en: load over design strength at the same eccentricity, es: carga entre resistencia de diseño con la misma excentricidad}
  require:
    - if: Muy == 0 or cross_axis.located
      that: PM_ratio <= 1
      because:
        en: The load lies outside the diagram. A jacket adds strength only where compression governs.
        es: La carga queda fuera del diagrama. Una camisa añade resistencia solo donde gobierna la compresión.
    - if: Muy != 0 and not cross_axis.located
      that: main_axis.axis_ratio(Pu, Mu, true) <= 1
      because: {en: The load lies outside the diagram even without My., es: La carga queda fuera del diagrama aun sin My.}
    - if: Muy != 0 and not cross_axis.located
      that: PM_ratio <= 1
      otherwise: review
      because:
        en: With all the steel at mid-width the column does not carry My. Give bars_across.
        es: Con todo el acero a medio ancho la columna no resiste My. Indique bars_across.
  examples:
    - from: ACI 440.2R-08, 15.9, at an eccentricity of 0.1 h; 2470 / 2523
      in: aci-15-8-and-9.yaml
      with: {demands: [{P: 2470 kip, M: 494 kip-ft}]}
      then: {verdict: pass, utilization: 0.979}
    - {from: Computed independently, in: columns.yaml, with: {demands: [{P: 2000 kN, M: 400 kN-m}]}, then: {verdict: fail, utilization: 1.1326 ± 0.3%}}
    - from: Computed independently; the reversed moment meets the light steel
      in: columns.yaml
      subject: uneven
      with: {demands: [{case: a, P: 300 kN, M: 250 kN-m}, {case: b, P: 300 kN, M: -250 kN-m}]}
      then: {verdict: fail, utilization: 1.9372 ± 0.5%, case: b}
    - from: Computed independently, with the resultant
      in: columns.yaml
      subject: round
      with: {demands: [{P: 2000 kN, M: 150 kN-m, My: -200 kN-m}]}
      then: {verdict: pass, utilization: 0.8362}
    - from: Computed independently, with the steel at mid-width
      in: columns.yaml
      with: {demands: [{P: 2000 kN, M: 200 kN-m, My: 20 kN-m}]}
      then: {verdict: pass, utilization: 0.7911 ± 0.3%}
    - from: Computed independently, with the steel at mid-width
      in: columns.yaml
      with: {demands: [{P: 2000 kN, M: 150 kN-m, My: 80 kN-m}]}
      then: {verdict: review, PM_ratio: 1.0443 ± 0.3%}
    - from: Computed independently, with the bars in their places
      in: columns.yaml
      with:
        demands: [{P: 2000 kN, M: 200 kN-m, My: -150 kN-m}]
        bars_across: [{steel: S, area: 1500 mm2, depth: 60 mm}, {steel: S, area: 1000 mm2, depth: 200 mm}, {steel: S, area: 1500 mm2, depth: 340 mm}]
      then: {verdict: fail, utilization: 1.0979 ± 0.3%}
    - from: Computed independently, below the balanced line and so with the φ of compression
      in: columns.yaml
      with:
        demands: [{P: 300 kN, M: 150 kN-m, My: 80 kN-m}]
        bars_across: [{steel: S, area: 1500 mm2, depth: 60 mm}, {steel: S, area: 1000 mm2, depth: 200 mm}, {steel: S, area: 1500 mm2, depth: 340 mm}]
      then: {verdict: pass, utilization: 0.9614 ± 1%}
    - {from: M alone is too much, in: columns.yaml, with: {demands: [{P: 2000 kN, M: 400 kN-m, My: 1 kN-m}]}, then: {verdict: fail}}
    - {from: The bars are not symmetric, in: columns.yaml, subject: uneven, with: {demands: [{P: 1000 kN, M: 50 kN-m, My: 10 kN-m}]}, then: {verdict: review}}
    - {from: No moment is given, in: huaraz.yaml, then: {verdict: missing-data}}

- clause: 9.2/bending-strengthening-limit
  cites: Eq. (9-1)
  title: {en: Strength with bending left if the FRP is lost, es: Resistencia a flexocompresión remanente si se pierde el FRP}
  for: column
  topic: [axial, flexure]
  when: has(frp.jacket)
  let:
    reduced_ratio(live):
      symbol: u
      is: >-
        combined_ratio(limit_dead_factor * loads.dead.P + live * loads.live.P, limit_dead_factor * loads.dead.M + live * loads.live.M,
        limit_dead_factor * My_dead + live * My_live, false)
    PM_ratio_limit:
      is: max(reduced_ratio(0), reduced_ratio(limit_live_factor))
      symbol: u
      means: {en: reduced load over the strength without the FRP, es: carga reducida entre la resistencia sin el FRP}
  valid:
    if: My_dead != 0 or My_live != 0
    that: cross_axis.located or PM_ratio_limit <= 1
    because: {en: the steel was taken at mid-width; give bars_across, es: el acero se tomó a medio ancho; indique bars_across}
  require:
    that: PM_ratio_limit <= 1
    because:
      en: The column would not stand if the FRP were damaged. More FRP cannot mend this.
      es: La columna no resistiría si el FRP se dañara. Más FRP no lo corrige.
  examples:
    - {from: Computed independently for 1365 kN and 111 kN-m, in: columns.yaml, then: {verdict: pass, utilization: 0.5311 ± 0.5%}}
    - {from: Computed independently for 1365 kN and 366 kN-m, in: columns.yaml, with: {loads: {live: {M: 400 kN-m}}}, then: {verdict: fail, utilization: 1.1338 ± 0.5%}}

- clause: 12.4/longitudinal-frp
  cites: 12.1, 12.2 and 12.4
  title: {en: FRP along a column under compression or bending, es: FRP longitudinal de una columna en compresión o flexión}
  for: each combination of column
  topic: [axial, flexure]
  when: has(frp.flexure)
  require:
    that: Mu == 0 and Muy == 0 and (Pu <= 0 or Pu <= phi_Pn_existing or has(frp.jacket))
    otherwise: review
    because:
      en: The guide gives fibres along a column no share in compression and no method in bending. They are not counted for this load.
      es: La guía no da a las fibras longitudinales de una columna aporte en compresión ni un método en flexión. No se cuentan para esta carga.
  examples:
    - {from: "ACI 440.2R-08, 12.2", in: tie.yaml, with: {demands: [{P: 100 kN, M: 10 kN-m}]}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, 12.4", in: tie.yaml, then: {verdict: pass}}
