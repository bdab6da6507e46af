- clause: 10/outside-plastic-hinge
  cites: Chapter 10, opening paragraphs
  title: {en: Flexural FRP lies outside plastic hinges, es: El FRP a flexión está fuera de las rótulas plásticas}
  for: beam
  topic: flexure
  when: has(frp.flexure)
  require:
    that: not plastic_hinge
    otherwise: review
    because:
      en: Chapter 10 excludes the plastic hinge regions of seismic frames. Study the loss of rotation capacity and load reversal.
      es: El capítulo 10 excluye las zonas de rótula plástica de pórticos sísmicos. Estudie la pérdida de capacidad de giro y la inversión de cargas.
  examples:
    - {from: "ACI 440.2R-08, chapter 10", in: aci-15-3.yaml, with: {plastic_hinge: true}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, chapter 10", in: aci-15-3.yaml, with: {plastic_hinge: false}, then: {verdict: pass}}

- clause: 10.1.1/debonding-strain
  cites: Eq. (10-2)
  title: {en: Strain at which the FRP debonds, es: Deformación de despegue del FRP}
  for: each layer of beam
  let:
    eps_fd:
      is:
        - if: system.form == 'nsm'
          then: 0.7 * eps_fu
        - else: min(0.41 * sqrt(fc[MPa] / (plies * Ef[MPa] * system.tf[mm])), 0.9 * eps_fu)
      means: {en: debonding strain, es: deformación de despegue}
  examples:
    - from: ACI 440.2R-08, 15.3, step 4, which rounds it up
      given: {system.form: wet-layup, fc: 5000 psi, plies: 2, Ef: 5360 ksi, system.tf: 0.04 in, eps_fu: 0.01425}
      then: {eps_fd: 0.009 ± 3%}
    - from: ACI 440.2R-08, 15.4, step 6
      in: aci-15-4.yaml
      then: {eps_fd: 0.00865}

- clause: 10.1/flexural-strength
  cites: Eq. (10-1)
  title: {en: Flexural strength, es: Resistencia a flexión}
  for: each combination of beam
  topic: flexure
  when: has(frp.flexure)
  let:
    tension_face: if Mu == 0 then first(faces) else first(f for f in faces if f.sign * Mu > 0)
  valid:
    - if: has(Pu)
      that: 0 <= Pu <= 0.1 * fc * section.b * h
      because: {en: the beam has axial tension or marked compression, es: la viga tiene tracción axial o compresión apreciable}
    - if: has(My)
      that: My == 0
      because: {en: the beam bends about both axes, es: la viga tiene flexión biaxial}
  require: tension_face.phi_Mn >= abs(Mu)
  examples:
    - from: ACI 440.2R-08, 15.3, step 12
      in: aci-15-3.yaml
      then: {verdict: pass, utilization: 0.900 ± 0.5%, case: 1.2D+1.6L}
    - from: Computed independently; the reversed moment meets the bare top face, 108.18 kN-m
      in: tee.yaml
      with: {demands: [{case: down, M: 400 kN-m}, {case: up, M: -120 kN-m}]}
      then: {verdict: fail, utilization: 1.1093, case: up, phi_Mn: 108.18 kN-m}

- clause: 10.2.5/frp-strain
  cites: Eq. (10-3)
  title: {en: Effective strain in the FRP, es: Deformación efectiva del FRP}
  for: each layer of beam
  let:
    eps_fe:
      is: clamp(curvature * (df - c) - eps_bi, 0, eps_fd)
      means: {en: effective strain in the FRP, es: deformación efectiva del FRP}
  examples:
    - {from: "ACI 440.2R-08, 15.4, step 6", in: aci-15-4.yaml, then: {eps_fe: 0.00865}}

- clause: 10.2.6/frp-stress
  cites: Eq. (10-4), limited by Eq. (10-2)
  title: {en: "Stress that the FRP reaches before it debonds or the concrete crushes", es: Esfuerzo que alcanza el FRP antes del despegue o del aplastamiento}
  for: each layer of beam
  let:
    f_fe: {is: Ef * eps_fe, means: {en: effective stress in the FRP, es: esfuerzo efectivo del FRP}}
  examples:
    - {from: "ACI 440.2R-08, 15.3, step 8", given: {Ef: 5360 ksi, eps_fe: 0.009}, then: {f_fe: 48.2 ksi}}

- clause: 10.2.7/strength-reduction
  cites: Eq. (10-5)
  title: {en: Strength reduction factor, es: Factor de reducción de resistencia}
  for: each face of beam
  let:
    extreme: first(rebars)
    d_t: {is: extreme.d, means: {en: depth of the extreme tension steel, es: peralte del acero extremo en tracción}}
    eps_sy: {is: extreme.fy / extreme.E_s, means: {en: yield strain of the steel, es: deformación de fluencia del acero}}
    reduction(eps_t):
      symbol: phi
      is:
        - {if: eps_t <= eps_sy, then: 0.65}
        - {if: eps_t >= 0.005, then: 0.90}
        - {else: 0.65 + 0.25 * (eps_t - eps_sy) / (0.005 - eps_sy)}
  examples:
    - from: ACI 440.2R-08, Fig. 10.3
      given: {eps_sy: 0.002}
      then: {reduction(0.001): 0.65, reduction(0.0035): 0.775, reduction(0.0083): 0.90}

# Forces for a trial neutral axis x and curvature k. FRP takes no compression.
- clause: 10.2.10/internal-forces
  cites: Eqs. (10-9) to (10-12); 15.3, step 9
  title: {en: Forces in the section, es: Fuerzas en la sección}
  for: each face of beam
  note:
    en: Eq. (10-10) is read as in example 15.3. Concrete displaced by compression steel is not deducted.
    es: La ec. (10-10) se lee como en el ejemplo 15.3. No se descuenta el concreto que ocupa el acero en compresión.
  reading: corrected
  let:
    psi_f: {is: 0.85, means: {en: further reduction on the FRP's share, es: reducción adicional del aporte del FRP}}
    eps_peak: {is: 1.7 * fc / Ec, symbol: "eps'_c", means: {en: strain at the concrete's peak stress, es: deformación en el esfuerzo máximo del concreto}}
    beta_parabola(e): (4 * eps_peak - e) / (6 * eps_peak - 2 * e)
    alpha_parabola(e): (3 * eps_peak * e - e^2) / (3 * beta_parabola(e) * eps_peak^2)
    each rebar:
      steel_force(x [mm], k [1/mm]): {is: "As * clamp(E_s * k * (d - x), -fy, fy)", symbol: F_s}
    each layer:
      frp_force(x [mm], k [1/mm]): {is: "Af * Ef * max(0, k * (df - x) - eps_bi)", symbol: F_f}
    tension(x [mm], k [1/mm]):
      symbol: T
      is: sum(r.steel_force(x, k) for r in rebars) + sum(l.frp_force(x, k) for l in layers)
    whitney_force(x [mm]): {is: alpha_whitney * fc * concrete_area(beta_whitney * x), symbol: C_whitney}
    parabola_force(x [mm], e): {is: alpha_parabola(e) * fc * concrete_area(beta_parabola(e) * x), symbol: C_parabola}
    limit_curvature(x [mm]): {is: min((l.eps_fd + l.eps_bi) / (l.df - x) for l in layers), symbol: kappa_fd}
    trial_strength(x [mm], k [1/mm], beta):
      symbol: phi_Mn
      is: >-
        reduction(k * (d_t - x)) * (sum(r.steel_force(x, k) * (r.d - centroid(beta * x)) for r in rebars)
        + psi_f * sum(l.frp_force(x, k) * (l.df - centroid(beta * x)) for l in layers))
  examples:
    - from: ACI 440.2R-08, 15.3, step 9
      in: aci-15-3.yaml
      then: {eps_peak: 0.0021 ± 1.5%, beta_parabola(0.0021): 0.749 ± 0.5%, alpha_parabola(0.0021): 0.886 ± 0.5%}

- clause: 10.2.10/neutral-axis
  cites: Eq. (10-12)
  title: {en: Neutral axis and mode of failure, es: Eje neutro y modo de falla}
  for: each face of beam
  note:
    en: >-
      The parabolic block serves where the FRP governs and the Whitney block where concrete crushes. They do not meet at
      the balanced depth, so each is solved on its own side. Of two solutions the weaker counts; with none, the Whitney
      block is used with the FRP at its limit.
    es: >-
      Se usa el bloque parabólico si gobierna el FRP y el de Whitney si se aplasta el concreto. No coinciden en la
      profundidad balanceada, así que cada uno se resuelve en su lado. De dos soluciones rige la más débil; sin ninguna,
      se usa el bloque de Whitney con el FRP en su límite.
  let:
    c_balanced:
      is: max(0.001 mm, [eps_cu * l.df / (eps_cu + l.eps_fd + l.eps_bi) for l in layers])
      means: {en: depth at which FRP and concrete fail together, es: profundidad a la que fallan a la vez el FRP y el concreto}
    c_crushing: solve_if_any(whitney_force(x) == tension(x, eps_cu / x) for x from c_balanced to h)
    c_frp: >-
      solve_if_any(parabola_force(x, limit_curvature(x) * x) == tension(x, limit_curvature(x)) for x from 0 to c_balanced)
    failure:
      is:
        - if: applies(c_frp) and applies(c_crushing)
          then: >-
            if trial_strength(c_crushing, eps_cu / c_crushing, beta_whitney)
            <= trial_strength(c_frp, limit_curvature(c_frp), beta_parabola(limit_curvature(c_frp) * c_frp))
            then 'crushing' else 'frp'
        - {if: applies(c_frp), then: "'frp'"}
        - {if: applies(c_crushing) or not strengthened, then: "'crushing'"}
        - {else: "'balanced'"}
      means: {en: what ends the section's strength, es: qué agota la resistencia de la sección}
    c:
      is:
        - {if: failure == 'frp', then: c_frp}
        - {if: failure == 'crushing', then: c_crushing}
        - {else: "solve(whitney_force(x) == tension(x, limit_curvature(x)) for x from 0 to c_balanced)"}
      means: {en: depth of the neutral axis at failure, es: profundidad del eje neutro en la falla}
    curvature: {is: if failure == 'crushing' then eps_cu / c else limit_curvature(c), symbol: kappa, means: {en: curvature at failure, es: curvatura en la falla}}
    eps_c: {is: curvature * c, means: {en: strain at the compression face, es: deformación en la cara comprimida}}
    beta_1: if failure == 'frp' then beta_parabola(eps_c) else beta_whitney
    alpha_1: if failure == 'frp' then alpha_parabola(eps_c) else alpha_whitney
  examples:
    - from: ACI 440.2R-08, 15.3, step 10
      in: aci-15-3.yaml
      then: {failure: frp, c: 5.17 in ± 1%, beta_1: 0.786 ± 1%, alpha_1: 0.928 ± 1%}
    - from: Computed independently; there is a root on both sides
      in: huaraz.yaml
      subject: VS-101 support
      then: {c_frp: 163.60 mm, c_crushing: 168.36 mm, failure: crushing}

- clause: 10.2.10/design-moment
  cites: Eqs. (10-10), (10-11) and (10-13)
  title: {en: Design flexural strength, es: Resistencia de diseño a flexión}
  for: each face of beam
  note:
    en: Eq. (10-13) is read as in example 15.3, with lever arms from the centroid of the stress block.
    es: La ec. (10-13) se lee como en el ejemplo 15.3, con brazos desde el centroide del bloque de esfuerzos.
  reading: corrected
  let:
    each rebar:
      eps_s: {is: curvature * (d - c), means: {en: strain in the steel, es: deformación del acero}}
      fs: {is: "clamp(E_s * eps_s, -fy, fy)", means: {en: stress in the steel, es: esfuerzo del acero}}
    y_c: {is: centroid(beta_1 * c), means: {en: depth of the concrete's force, es: profundidad de la resultante del concreto}}
    Mns: {is: sum(r.As * r.fs * (r.d - y_c) for r in rebars), means: {en: the steel's share of the moment, es: aporte del acero al momento}}
    Mnf: {is: sum(l.Af * l.f_fe * (l.df - y_c) for l in layers), means: {en: the FRP's share of the moment, es: aporte del FRP al momento}}
    Mn: {is: Mns + psi_f * Mnf, means: {en: nominal flexural strength, es: resistencia nominal a flexión}}
    phi: {is: reduction(extreme.eps_s), means: {en: strength reduction factor, es: factor de reducción de resistencia}}
    phi_Mn: {is: phi * Mn, means: {en: design flexural strength, es: resistencia de diseño a flexión}}
  examples:
    - from: ACI 440.2R-08, 15.3, steps 11 and 12, whose Mnf is high from rounding the debonding strain
      in: aci-15-3.yaml
      then: {Mns: 292 kip-ft ± 0.5%, Mnf: 85 kip-ft ± 3%, phi: 0.90, phi_Mn: 327 kip-ft ± 0.5%}
    - {from: Computed independently, in: tee.yaml, then: {c: 131.02 mm, phi_Mn: 455.38 kN-m ± 0.01%}}
    - {from: Computed independently, in: tee.yaml, subject: hogging, then: {c: 81.10 mm, phi_Mn: 188.28 kN-m ± 0.01%}}

- clause: 10.2.10/existing-strength
  cites: ACI 318-05, 10.2
  title: {en: Flexural strength without the FRP, es: Resistencia a flexión sin el FRP}
  for: each face of beam
  let:
    c_existing: solve(whitney_force(x) == sum(r.steel_force(x, eps_cu / x) for r in rebars) for x from 0.001 mm to h)
    Mn_existing: sum(r.steel_force(c_existing, eps_cu / c_existing) * (r.d - centroid(beta_whitney * c_existing)) for r in rebars)
    phi_Mn_existing:
      is: reduction(eps_cu * (d_t - c_existing) / c_existing) * Mn_existing
      means: {en: design flexural strength without the FRP, es: resistencia de diseño a flexión sin el FRP}
  examples:
    - {from: "ACI 440.2R-08, 15.3", in: aci-15-3.yaml, then: {phi_Mn_existing: 266 kip-ft ± 0.5%}}
    - {from: Computed independently, in: tee.yaml, then: {phi_Mn_existing: 406.47 kN-m ± 0.01%}}
