# Axis t follows the beam and axis l the column.
- clause: 2/panel-size
  cites: Figure 2
  title: {en: Size of the panel, es: Dimensiones del panel}
  for: joint
  note:
    en: The paper takes the beam's width as the panel's thickness. A beam wider than its column counts only as wide as the column.
    es: El artículo toma el ancho de la viga como espesor del panel. Una viga más ancha que su columna cuenta solo con el ancho de la columna.
  let:
    b: {is: "min(panel.beam.b, panel.column.b)", means: {en: thickness of the panel, es: espesor del panel}}
    h: {is: panel.beam.h, means: {en: height of the panel, es: altura del panel}}
    d: {is: panel.column.h, means: {en: length of the panel, es: longitud del panel}}
    fc: {is: concrete.fc, means: {en: strength of the concrete, es: resistencia del concreto}}
  examples:
    - {from: "Computed, the narrower member", in: corner-joint.yaml, then: {b: 300 mm, h: 500 mm, d: 400 mm}}
    - {from: "Computed, the narrower member", in: corner-joint.yaml, with: {panel: {beam: {b: 600 mm}}}, then: {b: 400 mm}}

- clause: 2/steel-ratios
  cites: Eqs. (5) and (6)
  title: {en: Steel that holds the panel together, es: Acero que cose el panel}
  for: joint
  inputs:
    beta_t:
      {is: number, sign: non-negative, most: 1, default: 0,
       means: {en: "bond factor of the beam's bars, from 0 for perfect bond to 1 for none", es: "factor de adherencia de las barras de la viga, de 0 si es perfecta a 1 si es nula"}}
    beta_l:
      {is: number, sign: non-negative, most: 1, default: 0,
       means: {en: "bond factor of the column's outer bars, from 0 for perfect bond to 1 for none", es: "factor de adherencia de las barras exteriores de la columna, de 0 si es perfecta a 1 si es nula"}}
  let:
    hoops: panel_steel.horizontal
    inner: panel_steel.vertical
    beam_bars: panel_steel.beam_bars
    outer: panel_steel.column_bars
    rho_s:
      means: {en: ratio of the stirrups, es: cuantía de estribos}
      is:
        - {if: panel_steel is none or hoops is none, then: 0}
        - {if: has(hoops.ratio), then: hoops.ratio}
        - {else: hoops.sets * hoops.area / (b * h)}
    rho_sv:
      means: {en: volume ratio of the stirrups, es: cuantía volumétrica de estribos}
      is:
        - {if: rho_s == 0, then: 0}
        - {if: has(hoops.ratio), then: "default(hoops.volume_ratio, rho_s)"}
        - {else: "default(hoops.volume_ratio, rho_s * (1 + b / d))"}
    rho_b:
      means: {en: ratio of the beam's bars that may count, es: cuantía de las barras de la viga que puede contar}
      is:
        - {if: beta_t == 0 or panel_steel is none or beam_bars is none, then: 0}
        - {if: has(beam_bars.ratio), then: beam_bars.ratio}
        - {else: beam_bars.area / (b * h)}
    rho_c_in:
      means: {en: ratio of the column's inner bars, es: cuantía de las barras interiores de la columna}
      is:
        - {if: panel_steel is none or inner is none, then: 0}
        - {if: has(inner.ratio), then: inner.ratio}
        - {else: inner.area / (b * d)}
    rho_c:
      means: {en: ratio of the column's outer bars that may count, es: cuantía de las barras exteriores de la columna que puede contar}
      is:
        - {if: beta_l == 0 or panel_steel is none or outer is none, then: 0}
        - {if: has(outer.ratio), then: outer.ratio}
        - {else: outer.area / (b * d)}
    rho_t: {is: rho_s + beta_t * rho_b, means: {en: effective horizontal ratio, es: cuantía horizontal efectiva}}
    rho_l: {is: rho_c_in + beta_l * rho_c, means: {en: effective vertical ratio, es: cuantía vertical efectiva}}
    fys: if rho_s > 0 then hoops.steel.fy else 0
    fyb: if rho_b > 0 then beam_bars.steel.fy else 0
    fyc_in: if rho_c_in > 0 then inner.steel.fy else 0
    fyc: if rho_c > 0 then outer.steel.fy else 0
    fyt:
      is: if rho_t > 0 then (rho_s * fys + beta_t * rho_b * fyb) / rho_t else 0
      means: {en: effective yield stress along the beam, es: esfuerzo de fluencia efectivo según la viga}
    fyl:
      is: if rho_l > 0 then (rho_c_in * fyc_in + beta_l * rho_c * fyc) / rho_l else 0
      means: {en: effective yield stress along the column, es: esfuerzo de fluencia efectivo según la columna}
    Es:
      means: {en: modulus of the steel, es: módulo de elasticidad del acero}
      is:
        - {if: rho_s > 0, then: "default(hoops.steel.Es, 200 GPa)"}
        - {if: rho_c_in > 0, then: "default(inner.steel.Es, 200 GPa)"}
        - {else: 200 GPa}
  examples:
    - from: Computed, 202 / (300 × 500) and 402 / (300 × 400)
      in: corner-joint.yaml
      then: {rho_t: 0.0013467, rho_sv: 0.0023567, rho_l: 0.00335, fyt: 280 MPa, fyl: 420 MPa}
    - from: Computed, with half of 1500 mm² and a quarter of 1200 mm²
      in: corner-joint.yaml
      with:
        panel_steel: {beam_bars: {steel: G420, area: 1500 mm2}, column_bars: {steel: G280, area: 1200 mm2}}
        inputs: {joints-2002: {beta_t: 0.5, beta_l: 0.25}}
      then: {rho_t: 0.0063467, fyt: 390.29 MPa, rho_l: 0.00585, fyl: 360.17 MPa}
    - from: Computed, from ratios
      in: case-study.yaml
      with:
        panel_steel: {beam_bars: {steel: S400, ratio: 0.01}, column_bars: {steel: S400, ratio: 0.02}}
        inputs: {joints-2002: {beta_t: 1, beta_l: 0.5}}
      then: {rho_t: 0.016, fyt: 366.25 MPa, rho_l: 0.025}
    - {from: Steel that is not described is unknown, with: {axial_stress: {column: 1 MPa}}, then: {rho_t: missing-data, rho_l: missing-data}}

- clause: 2/load-cases
  cites: Eqs. (5) and (6); Figure 3
  title: {en: Stresses on the panel, es: Esfuerzos sobre el panel}
  for: joint
  let:
    each demand:
      V_joint:
        is: if has(beam_force) then abs(beam_force) - abs(column_shear) else V
        means: {en: horizontal shear in the joint, es: cortante horizontal en el nudo}
    load_cases: {each: load_case, from: "if has(demands) then [x.name for x in demands] else ['axial_stress']"}
    each load_case:
      action: at(demands, index)
      nv:
        is: if has(action.P) or (has(demands) and not has(axial_stress.column)) then action.P / (b * d) else axial_stress.column
        means: {en: compression from the column, es: compresión de la columna}
      nh:
        is: if has(action.beam_compression) then action.beam_compression / (b * h) else default(axial_stress.beam, 0 MPa)
        means: {en: compression from the beam, es: compresión de la viga}
      v_u:
        is: if has(action.shear_stress) then abs(action.shear_stress) else abs(action.V_joint) / (b * d)
        means: {en: shear stress on the panel, es: esfuerzo cortante en el panel}
  examples:
    - {from: "Computed, (430 − 70) kN on 300 × 400", in: corner-joint.yaml, item: 0.9D+E, then: {v_u: 3 MPa, nv: 2.0833 MPa, nh: 0}}
    - from: Computed, 150 kN on 300 × 500
      in: corner-joint.yaml
      with: {demands: [{P: 120 kN, V: -240 kN, beam_compression: 150 kN}]}
      then: {v_u: 2 MPa, nv: 1 MPa, nh: 1 MPa}
    - {from: The column's force is never assumed, in: corner-joint.yaml, with: {demands: [{V: 240 kN}]}, then: {nv: missing-data}}

- clause: 2/concrete-law
  cites: Eq. (13)
  title: {en: The concrete strut, es: El puntal de concreto}
  for: joint
  note:
    en: >-
      The text crushes the strut when its stress reaches λ fc (crushing: stress). The paper's Table 3 follows only if it
      crushes when its strain reaches λ ε0 (crushing: strain), which gives about 1.44 times the strength.
    es: >-
      Según el texto, el puntal se aplasta cuando su esfuerzo llega a λ fc (crushing: stress). La tabla 3 del artículo solo se
      reproduce si se aplasta cuando su deformación llega a λ ε0 (crushing: strain), lo que da cerca de 1,44 veces la resistencia.
  reading: corrected
  inputs:
    crushing: {is: [stress, strain], default: stress, means: {en: what the crushing of the strut is tested by, es: criterio de aplastamiento del puntal}}
    eps_0t:
      {is: number, sign: non-negative, most: 0.01, default: 0.0002,
       means: {en: strain along the beam when the FRP is bonded, es: deformación según la viga al adherir el FRP}}
  let:
    eps_0: {is: 0.002, means: {en: strain at the concrete's peak stress, es: deformación en el esfuerzo máximo del concreto}}
    Ec: {is: 2 * fc / eps_0, means: {en: modulus of the strut, es: módulo del puntal}}
    k_confinement: {is: 1 + rho_sv * fys / fc, means: {en: gain from the stirrups' confinement, es: ganancia por el confinamiento de los estribos}}
  examples:
    - {from: "Table 3, specimen SF22", in: table-3.yaml, subject: SF22, then: {Ec: 19000 MPa, k_confinement: 1.04742}}
