- clause: 12.1.3/service-stresses
  cites: 12.1.3
  title: {en: Stresses in the column under service loads, es: Esfuerzos en la columna bajo cargas de servicio}
  for: column
  when: has(frp.jacket)
  note:
    en: >-
      The section is elastic and cracks where it is stretched, under the dead load with and without the live load. Creep is not
      counted. Moments about both axes are split as in 12.2, which is exact for an uncracked rectangle and approximate otherwise.
    es: >-
      La sección es elástica y se fisura donde está traccionada, bajo la carga muerta con y sin la carga viva. No se cuenta el flujo
      plástico. Los momentos biaxiales se dividen como en 12.2, lo que es exacto en un rectángulo sin fisurar y aproximado en otro caso.
  reading: interpreted
  let:
    each axis:
      elastic(force [N], moment [N*mm]):
        is: elastic_section_strains(circular, B_axis, H_axis, bar_areas, bar_depths, bar_moduli, Ec, force, moment)
        symbol: eps
    service_cases: {each: service_case, from: "['D+L', 'D']"}
    each service_case:
      live_share: if name == 'D' then 0 else 1
      P_service: {is: loads.dead.P + live_share * loads.live.P, symbol: P_s, means: {en: service axial force, es: fuerza axial de servicio}}
      M_service: {is: loads.dead.M + live_share * loads.live.M, symbol: M_s, means: {en: service moment, es: momento de servicio}}
      My_service: {is: My_dead + live_share * My_live, symbol: M_sy, means: {en: service moment about the other axis, es: momento de servicio en el otro eje}}
      service_share: {is: "main_share(M_service, My_service)", symbol: alpha}
      strains_main: main_axis.elastic(P_service, moment_main(M_service, My_service))
      strains_across: if service_share < 1 then cross_axis.elastic(P_service, moment_across(M_service, My_service)) else strains_main
      eps_c_service:
        is: >-
          service_share * max(0, strains_main.top, strains_main.bottom)
          + (1 - service_share) * max(0, strains_across.top, strains_across.bottom)
        means: {en: largest service strain in the concrete, es: mayor deformación de servicio del concreto}
      bar_strain(top, bottom, y): {is: abs(top + (bottom - top) * y), symbol: eps_s}
      # Bars whose places across are unknown are taken at the faces.
      eps_s_service:
        is: >-
          service_share * max(bar_strain(strains_main.top, strains_main.bottom, y / h) for y in main_axis.bar_depths)
          + (1 - service_share) * max(bar_strain(strains_across.top, strains_across.bottom, y / cross_axis.H_axis)
          for y in (if cross_axis.located then cross_axis.bar_depths else [0 mm, cross_axis.H_axis]))
        means: {en: largest service strain in the steel, es: mayor deformación de servicio del acero}
      fc_service: {is: Ec * eps_c_service, means: {en: service stress in the concrete, es: esfuerzo de servicio del concreto}}
      fs_service: {is: max(Es(r.steel) for r in bars) * eps_s_service, means: {en: service stress in the steel, es: esfuerzo de servicio del acero}}
  examples:
    - {from: "Computed independently, by fibres", in: columns.yaml, then: {fc_service: 12.110 MPa, fs_service: 90.76 MPa}}
    - {from: "Computed independently, by fibres", in: columns.yaml, subject: round, then: {fc_service: 14.678 MPa, fs_service: 107.41 MPa}}
    - from: Computed independently, by fibres
      in: columns.yaml
      with:
        loads: {live: {My: 40 kN-m}}
        bars_across: [{steel: S, area: 1500 mm2, depth: 60 mm}, {steel: S, area: 1000 mm2, depth: 200 mm}, {steel: S, area: 1500 mm2, depth: 340 mm}]
      then: {fc_service: 15.120 MPa, fs_service: 108.21 MPa}

- clause: 12.1.3/axial-service-strain
  cites: 12.1.3
  title: {en: Service strain from the axial force alone, es: Deformación de servicio por la sola fuerza axial}
  for: column
  when: has(frp.jacket)
  note:
    en: This fails a column that is overstressed even where its moments or bar positions are not given.
    es: Así no cumple una columna sobreesforzada aunque no se indiquen sus momentos ni la posición de sus barras.
  let:
    eps_axial_service:
      is: max(0, loads.dead.P + max(0, loads.live.P)) / (Ec * (Ag - Ast) + sum(Es(r.steel) * r.area for r in bars))
      means: {en: mean service strain, es: deformación media de servicio}
  examples:
    - {from: "Computed, 1400 kN / (23500 × 196000 + 200000 × 4000)", in: columns.yaml, then: {eps_axial_service: 0.00025897}}

- clause: 12.1.3/concrete-service-stress
  cites: 12.1.3
  title: {en: Service stress in the confined concrete, es: Esfuerzo de servicio en el concreto confinado}
  for: each service_case of column
  topic: axial
  when: has(frp.jacket)
  require:
    - that: fc_service <= 0.65 * fc
      because: &cracks
        en: The concrete would crack radially in service. More FRP cannot mend this.
        es: El concreto se fisuraría radialmente en servicio. Más FRP no lo corrige.
    - {if: not has(fc_service), that: Ec * eps_axial_service <= 0.65 * fc, because: *cracks}
  examples:
    - {from: "Computed independently, 12.110 / 16.25", in: columns.yaml, then: {verdict: pass, utilization: 0.7452, case: D+L}}
    - {from: "Computed independently, 17.144 / 16.25", in: columns.yaml, with: {loads: {live: {M: 140 kN-m}}}, then: {verdict: fail, utilization: 1.0550}}
    - from: Computed; no moments are given, and 3000 kip alone gives 4.57 ksi
      in: aci-15-8-and-9.yaml
      with: {loads: {dead: {P: 2000 kip}, live: {P: 1000 kip}}}
      then: {verdict: fail}

- clause: 12.1.3/steel-service-stress
  cites: 12.1.3
  title: {en: Service stress in the column's steel, es: Esfuerzo de servicio en el acero de la columna}
  for: each service_case of column
  topic: axial
  when: has(frp.jacket)
  let:
    fy_least: {is: min(yield_of(r) for r in bars), symbol: f_y, means: {en: yield strength of the weakest bars, es: fluencia de las barras más débiles}}
  require:
    - fs_service <= 0.60 * fy_least
    - {if: not has(fs_service), that: max(Es(r.steel) for r in bars) * eps_axial_service <= 0.60 * fy_least}
  examples:
    - {from: "Computed independently, 90.76 / 252", in: columns.yaml, then: {verdict: pass, utilization: 0.3602}}
    - from: Computed independently, by fibres; the dead load alone cracks the section, 2 × 216.14 / 252
      in: columns.yaml
      with: {loads: {dead: {P: 200 kN, M: 320 kN-m}, live: {M: 0 kN-m}}}
      then: {verdict: fail, utilization: 1.7154, case: D}

- clause: 12.1.3/jacket-creep-rupture
  cites: 12.1.3 and Table 10.1
  title: {en: Creep rupture of the jacket, es: Rotura por fluencia lenta de la camisa}
  for: each service_case of column
  topic: [axial, fatigue]
  when: has(frp.jacket)
  note:
    en: The jacket follows the sound concrete's lateral strain, with a Poisson's ratio of 0.2.
    es: La camisa sigue la deformación lateral del concreto sano, con un coeficiente de Poisson de 0,2.
  reading: interpreted
  let:
    jacket_creep_share: {table: {glass: 0.20, aramid: 0.30, carbon: 0.55}, symbol: k_creep}
    ff_jacket: {is: 0.2 * eps_c_service * Ef_jacket, means: {en: service stress in the jacket, es: esfuerzo de servicio de la camisa}}
    ffu_jacket:
      is: environmental_factor(exposure, frp.jacket.system.fiber) * system_strength(frp.jacket.system)
      means: {en: design tensile strength of the jacket, es: resistencia de diseño a tracción de la camisa}
  require: ff_jacket <= jacket_creep_share(frp.jacket.system.fiber) * ffu_jacket
  examples:
    - {from: "Computed, 0.2 × 12.110 / 23500 × 230000 against 0.55 × 3705", in: columns.yaml, then: {verdict: pass, utilization: 0.011633}}
    - {from: "Computed, 70 against 0.20 × 300", given: {ff_jacket: 70 MPa, ffu_jacket: 300 MPa, frp.jacket.system.fiber: glass}, then: {verdict: fail, utilization: 1.1667}}
