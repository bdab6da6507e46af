- clause: 6.2.2/core-strength
  cites: Eq. (C6.2.1)
  title: {en: Characteristic strength from cores, es: Resistencia característica a partir de testigos}
  for: [beam, column]
  when: has(concrete.cores)
  note:
    en: The usual coefficient of variation is 10 %. Where the cores scatter more than that, their own coefficient is used.
    es: El coeficiente de variación usual es 10 %. Si los testigos se dispersan más, se usa su propio coeficiente.
  inputs:
    k_cores: {is: number, default: 1.64, means: {en: standard deviations from the mean to the characteristic strength, es: desviaciones estándar entre la media y la resistencia característica}}
  let:
    fcm: {is: mean(concrete.cores), symbol: "f'_cm", means: {en: mean strength of the cores, es: resistencia media de los testigos}}
    s_cores:
      is: sqrt(sum((f - fcm)^2 for f in concrete.cores) / max(1, count(concrete.cores) - 1))
      means: {en: standard deviation of the cores, es: desviación estándar de los testigos}
    delta_cores: {is: "max(0.10, s_cores / fcm)", supplied: true, symbol: delta, means: {en: coefficient of variation, es: coeficiente de variación}}
    fck_cores:
      is: [{if: k_cores * delta_cores < 1, then: fcm * (1 - k_cores * delta_cores)}]
      means: {en: characteristic strength of the cores, es: resistencia característica de los testigos}
  examples:
    - {from: "Computed, 36 × (1 − 1.64 × 0.10)", in: girder.yaml, then: {fck_cores: 30.096 MPa}}
    - {from: "Computed, 30 − 1.64 × 10", given: {concrete.cores: [20 MPa, 30 MPa, 40 MPa]}, then: {delta_cores: 0.3333, fck_cores: 13.6 MPa}}
    - {from: "Computed, one core", given: {concrete.cores: [30 MPa]}, then: {fck_cores: 25.08 MPa}}
    - {from: "Computed, a scatter that leaves no strength", given: {concrete.cores: [5 MPa, 60 MPa]}, then: {fck_cores: review}}

- clause: 6.2.2/concrete-strength
  cites: 6.2.2 and Table C6.2.2
  title: {en: Design strength of the concrete, es: Resistencia de diseño del concreto}
  for: [beam, column]
  inputs:
    gamma_c: {is: number, least: 1, default: 1.5, means: {en: "material factor of the concrete, usually 1.3 or 1.5", es: "factor de material del concreto, usualmente 1.3 o 1.5"}}
  let:
    fck:
      is: if has(concrete.cores) then fck_cores else concrete.fc
      symbol: "f'_ck"
      means: {en: characteristic strength of the concrete, es: resistencia característica del concreto}
    fcd: {is: fck / gamma_c, symbol: "f'_cd", means: {en: design strength of the concrete, es: resistencia de diseño del concreto}}
  valid:
    if: has(concrete.lightweight)
    that: not concrete.lightweight
    because: {en: the chapter makes no allowance for lightweight concrete, es: el capítulo no contempla el concreto liviano}
  examples:
    - {from: "Computed, 30.096 / 1.3", in: girder.yaml, then: {fck: 30.096 MPa, fcd: 23.151 MPa}}
    - {from: "Computed, 24 / 1.5", given: {concrete.fc: 24 MPa}, then: {fcd: 16 MPa}}

- clause: 6.2.2/usual-modulus
  cites: Specifications of JSCE, chapter 3
  title: {en: Usual modulus of the concrete, es: Módulo de elasticidad usual del concreto}
  for: [beam, column]
  when: not has(concrete.Ec)
  reading: recalled
  note:
    en: The chapter refers to the Standard Specifications for the modulus. Give the concrete its `Ec` to replace this value.
    es: El capítulo remite a las Especificaciones Estándar para el módulo. Indique `Ec` en el concreto para reemplazar este valor.
  let:
    Ec_usual:
      - {if: fck < 30 MPa, then: 22 GPa + 500 * (fck - 18 MPa)}
      - {else: "interpolate(fck, [30 MPa, 40 MPa, 70 MPa, 80 MPa], [28 GPa, 31 GPa, 37 GPa, 38 GPa])"}
  examples:
    - {from: "Computed, 22 + 0.5 × 6", given: {fck: 24 MPa}, then: {Ec_usual: 25 GPa}}
    - {from: "Computed, 31 + 0.2 × 10", given: {fck: 50 MPa}, then: {Ec_usual: 33 GPa}}

- clause: 6.2.2/modulus
  cites: 6.5.1, commentary
  title: {en: Modulus of the concrete, es: Módulo de elasticidad del concreto}
  for: [beam, column]
  let:
    Ec: {is: if has(concrete.Ec) then concrete.Ec else Ec_usual, means: {en: modulus of the concrete, es: módulo de elasticidad del concreto}}
  examples:
    - {from: As given, in: girder.yaml, then: {Ec: 28 GPa}}
    - {from: "Computed, for 24 MPa", in: pier.yaml, for: column, then: {Ec: 25 GPa}}

- clause: 6.2.3/steel-strength
  cites: 6.2.3 and Table C6.2.3
  title: {en: Design strength of the steel, es: Resistencia de diseño del acero}
  for: [beam, column]
  note:
    en: Rusted bars keep their nominal area. Allow for the rust with a larger material factor.
    es: Las barras corroídas conservan su área nominal. La corrosión se considera con un factor de material mayor.
  inputs:
    gamma_s: {is: number, least: 1, default: 1.05, means: {en: "material factor of the steel, 1.0 or 1.05 without rust", es: "factor de material del acero, 1.0 o 1.05 sin corrosión"}}
  let:
    design_yield(grade [steel]): {is: grade.fy / gamma_s, symbol: f_yd}
    Es(grade [steel]): default(grade.Es, 200 GPa)
  examples:
    - {from: "Computed, 295 / 1.05", in: girder.yaml, with: {inputs: {jsce-2001: {gamma_s: 1.05}}}, then: {design_yield(stirrups.steel): 280.95 MPa}}

- clause: 6.3/sheet-strength
  cites: 6.3 (2) and 6.4.5.1
  title: {en: Design strength of the sheet, es: Resistencia de diseño de la lámina}
  for: [beam, column]
  note:
    en: Chapter 3 sets the material factor. The default is the value that 6.4.5.1 quotes; `ffu` is taken as the characteristic strength.
    es: El capítulo 3 fija el factor de material. Por defecto se usa el que cita 6.4.5.1; `ffu` se toma como resistencia característica.
  inputs:
    gamma_mf: {is: number, least: 1, default: 1.2, means: {en: material factor of the sheet, es: factor de material de la lámina}}
  let:
    design_strength(sheet [frp]): {is: sheet.ffu / gamma_mf, symbol: f_fud}
  examples:
    - {from: "Computed, 3400 / 1.2", in: girder.yaml, then: {design_strength(frp.jacket.system): 2833.3 MPa}}

- clause: 6.3/structure-factor
  cites: 6.3 (6)
  title: {en: Structure factor, es: Factor de estructura}
  for: [beam, column]
  inputs:
    gamma_i: {is: number, least: 1, default: 1.2, means: {en: "structure factor, from 1.0 to 1.2 by importance", es: "factor de estructura, de 1.0 a 1.2 según la importancia"}}
  examples:
    - {from: "6.3 (6), the upper end", then: {gamma_i: 1.2}}

- clause: 6.3/design-actions
  cites: 6.3 (4) and (5)
  title: {en: Design actions, es: Solicitaciones de diseño}
  for: [beam, column]
  note:
    en: The chapter gives no load factors. Give `demands`, or give `loads` with both load factors.
    es: El capítulo no da factores de carga. Indique `demands`, o bien `loads` con los dos factores de carga.
  inputs:
    gamma_a: {is: number, least: 1, default: 1.0, means: {en: structural analysis factor, es: factor de análisis estructural}}
    gamma_f_dead: {is: number, means: {en: load factor of the dead load, es: factor de la carga muerta}}
    gamma_f_live: {is: number, means: {en: load factor of the live load, es: factor de la carga viva}}
  let:
    from_loads: not has(demands) and (has(loads.dead) or has(loads.live))
    combinations:
      each: combination
      from: if has(demands) then demands else if from_loads then ['D+L', 'D'] else ['-']
    each combination:
      combined_live: if name == 'D' then 0 else 1
      Md:
        is:
          - {if: has(demands), then: gamma_a * M}
          - {if: from_loads, then: gamma_a * (gamma_f_dead * loads.dead.M + combined_live * gamma_f_live * loads.live.M)}
          - {else: first(demands).M}
        means: {en: design moment, es: momento de diseño}
      Vd:
        is:
          - {if: has(demands), then: gamma_a * V}
          - {if: from_loads, then: gamma_a * (gamma_f_dead * loads.dead.V + combined_live * gamma_f_live * loads.live.V)}
          - {else: first(demands).V}
        means: {en: design shear, es: cortante de diseño}
      Nd:
        is:
          - {if: "type == 'beam' and not (if from_loads then has(loads.dead.P) or has(loads.live.P) else has(P))", then: 0}
          - {if: has(demands), then: gamma_a * P}
          - {if: from_loads, then: gamma_a * (gamma_f_dead * loads.dead.P + combined_live * gamma_f_live * loads.live.P)}
          - {else: first(demands).P}
        symbol: "N'_d"
        means: {en: design axial compression; none in a beam that states none, es: compresión axial de diseño; nula en una viga que no la indica}
      moment_given: if from_loads then has(loads.dead.M) or has(loads.live.M) else has(M)
      shear_given: if from_loads then has(loads.dead.V) or has(loads.live.V) else has(V)
  examples:
    - {from: "Computed, 1.1 × the demands", in: girder.yaml, with: {inputs: {jsce-2001: {gamma_a: 1.1}}}, then: {Md: 209 kN-m, Vd: 440 kN, Nd: 0}}
    - from: Computed, 1.1 × 40 + 1.2 × 70
      in: girder.yaml
      subject: loads
      with: {inputs: {jsce-2001: {gamma_f_dead: 1.1, gamma_f_live: 1.2}}}
      then: {Md: 128 kN-m, Vd: missing-data, Nd: 0}
    - {from: Loads without their factors, in: girder.yaml, subject: loads, then: {Md: missing-data}}
    - {from: A column without its axial force, in: pier.yaml, for: column, with: {demands: [{M: 100 kN-m}]}, then: {Nd: missing-data}}
