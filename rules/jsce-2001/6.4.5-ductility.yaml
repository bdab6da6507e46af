- clause: 6.4.5.1/shear-at-flexural-strength
  cites: Notation of Eq. (6.4.9)
  title: {en: Shear when the existing member reaches its flexural strength, es: Cortante cuando el elemento existente alcanza su resistencia a flexión}
  for: [each combination of beam, each combination of column]
  when: wrapped
  note:
    en: >-
      Every factor is 1.0, and the stronger direction counts. Without `shear_span`, a column is taken to bend in double
      curvature over its clear height, which gives the largest shear.
    es: >-
      Todos los factores valen 1.0 y rige el sentido más resistente. Sin `shear_span`, se supone que la columna se flexiona en
      doble curvatura en su altura libre, lo que da el mayor cortante.
  let:
    unfactored: >-
      bonded_section_failure(side.widths, side.bottoms, k_1 * fck, eps_co, eps_cu,
      [r.area for r in side.rebars], [r.y_s for r in side.rebars], [r.E_s for r in side.rebars], [r.steel.fy for r in side.rebars],
      [], [], [], [], [], Nd)
    Mu_existing:
      is: [{if: -N_tension < Nd < N_compression, then: "max(unfactored.moment, -unfactored.reversed_moment)"}]
      means: {en: flexural strength of the existing section, es: resistencia a flexión de la sección existente}
    a_shear:
      is: if has(shear_span) or type == 'beam' then shear_span else clear_height / 2
      symbol: a
      means: {en: shear span, es: luz de corte}
    Vmu_section: {is: Mu_existing / a_shear, means: {en: shear at that strength, es: cortante con esa resistencia}}
  valid:
    - that: not has(frp.flexure)
      because: {en: flexural sheets raise this shear; give it as `Vmu`, es: las láminas a flexión elevan este cortante; indíquelo en `Vmu`}
    - if: -N_tension < Nd < N_compression
      that: any(r.E_s * (unfactored.curvature * r.y_s - unfactored.strain) >= r.steel.fy for r in side.rebars)
      because: {en: the concrete crushes before the tension steel yields, es: el concreto se aplasta antes de que fluya el acero en tracción}
  examples:
    - {from: More load than the section can carry, for: column, in: pier.yaml, with: {demands: [{P: 30000 kN, M: 1 kN-m}]}, then: {Mu_existing: review}}
    - {from: "Computed independently, by strips", in: pier.yaml, for: column, then: {Mu_existing: 1564.7 kN-m, Vmu_section: 625.87 kN}}
    - {from: "Computed, a cantilever of 5 m", in: pier.yaml, for: column, with: {inputs: {jsce-2001: {shear_span: 5 m}}}, then: {Vmu_section: 312.93 kN}}

- clause: 6.4.5.1/design-ductility
  cites: Eq. (6.4.9)
  title: {en: Design ductility ratio, es: Ductilidad de diseño}
  for: [beam, column]
  when: wrapped
  reading: corrected
  note:
    en: The equation is read with the wrap's ratio and with Vmu in both places, as its list of symbols has them.
    es: La ecuación se lee con la cuantía de la envoltura y con Vmu en ambos lugares, como en su lista de símbolos.
  inputs:
    gamma_bf: {is: number, least: 1, default: 1.3, means: {en: member factor of the ductility ratio, es: factor de elemento de la ductilidad}}
  let:
    alpha_0:
      is: if stirrups is none then 0 else Es(stirrups.steel)
      means: {en: modulus of the ties, es: módulo de elasticidad de los estribos}
    each combination:
      Vmu: {is: Vmu_section, supplied: true, means: {en: shear at the existing flexural strength, es: cortante con la resistencia a flexión existente}}
      Vc: {is: beta_d * beta_p * beta_n * shear_strength(fck) * bw * side.d, means: {en: the concrete's share without factors, es: aporte del concreto sin factores}}
      Vs:
        is: >-
          if stirrups is none then 0
          else stirrups.area * min(stirrups.steel.fy, 400 MPa) * (sin(alpha_s) + cos(alpha_s)) / stirrups.spacing * side.z
        means: {en: the ties' share without factors, es: aporte de los estribos sin factores}
      mu_fd:
        is: min((1.16 * (0.5 * Vc + Vs) / Vmu * (1 + alpha_0 * eps_fu * rho_f / (Vmu / (bw * side.z))) + 3.58) / gamma_bf, 10)
        means: {en: design ductility ratio, es: ductilidad de diseño}
  valid:
    - that: 80 GPa <= Ef <= 235 GPa and rho_f <= 0.00254
      because: {en: the tests cover moduli of 80 to 235 GPa and wrap ratios up to 0.00254, es: los ensayos cubren módulos de 80 a 235 GPa y cuantías de envoltura de hasta 0.00254}
    - that: type == 'column' and section.shape == 'rectangle' and not (stirrups is none)
      because: {en: the tests were on rectangular columns with ties, es: los ensayos fueron en columnas rectangulares con estribos}
    - that: closed and alpha_f == 90 deg
      because: {en: the tests had closed wraps at right angles to the axis, es: los ensayos tuvieron envolturas cerradas perpendiculares al eje}
  examples:
    - from: Computed independently
      in: pier.yaml
      for: column
      with: {inputs: {jsce-2001: {Vmu: 640 kN}}}
      then: {Vc: 382.00 kN, Vs: 273.67 kN, rho_f: 0.0012525, mu_fd: 4.966}
    - {from: The upper limit, in: pier.yaml, for: column, with: {inputs: {jsce-2001: {Vmu: 200 kN}}}, then: {mu_fd: 10}}
    - {from: "The least value, 3.58 / 1.3", in: pier.yaml, for: column, with: {inputs: {jsce-2001: {Vmu: 10000 MN}}}, then: {mu_fd: 2.754}}

- clause: 6.4.5.1/ductility-demand
  cites: 6.4.5.1
  title: {en: Ductility that the member needs, es: Ductilidad que necesita el elemento}
  for: [beam, column]
  inputs:
    mu_required: {is: number, least: 1, means: {en: ductility ratio that the seismic analysis asks of the member, es: ductilidad que el análisis sísmico exige al elemento}}
  let:
    needs_ductility: has(mu_required) or (type == 'column' and has(plastic_hinge) and plastic_hinge)
  examples:
    - {from: A column that hinges, in: pier.yaml, for: column, with: {plastic_hinge: true}, then: {needs_ductility: true}}
    - {from: No ductility is asked for, in: pier.yaml, for: column, then: {needs_ductility: false}}

- clause: 6.4.5.1/ductility-ratio
  cites: Eq. (6.4.9)
  title: {en: Ductility ratio, es: Ductilidad}
  for: [each combination of column, each combination of beam]
  topic: [ductility, seismic]
  when: [wrapped, needs_ductility]
  require:
    - that: mu_fd >= gamma_i * mu_required
      because: {en: The member is not ductile enough. Add plies., es: El elemento no es lo bastante dúctil. Agregue capas.}
    - if: Vyd < Vmu
      that: Vyd >= Vmu
      otherwise: review
      because:
        en: The member may fail in shear before it yields, which Eq. (6.4.9) cannot show. Add plies.
        es: El elemento puede fallar por corte antes de fluir, lo que la ec. (6.4.9) no detecta. Agregue capas.
  examples:
    - {from: "Computed, 4 against 4.966", in: pier.yaml, with: {inputs: {jsce-2001: {Vmu: 640 kN, mu_required: 4}}}, then: {verdict: pass, utilization: 0.8055}}
    - {from: "Computed, 6 against 4.966", in: pier.yaml, with: {inputs: {jsce-2001: {Vmu: 640 kN, mu_required: 6}}}, then: {verdict: fail}}
    - {from: "Computed, shear fails first at 1487 kN", in: pier.yaml, with: {inputs: {jsce-2001: {Vmu: 1600 kN, mu_required: 2}}}, then: {verdict: review}}
    - {from: A wrap ratio of 0.0029, in: pier.yaml, with: {frp: {jacket: {plies: 7}}, inputs: {jsce-2001: {shear_method: bond, mu_required: 2}}}, then: {verdict: review}}
    - {from: Axial force above the balanced point, in: pier.yaml, with: {demands: [{M: 100 kN-m, P: 9000 kN}], inputs: {jsce-2001: {mu_required: 2}}}, then: {verdict: review}}
    - {from: A hinge without its demand, in: pier.yaml, with: {plastic_hinge: true}, then: {verdict: missing-data}}
