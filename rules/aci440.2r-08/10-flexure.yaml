- clause: 10.1.1/debonding-strain
  cites: Eq. (10-2)
  title: {en: Strain at which the FRP debonds, es: Deformación de despegue del FRP}
  for: each layer of beam
  note:
    en: The strain is also held to ffu/Ef, so that a data sheet whose values disagree cannot lift the stress above the strength.
    es: La deformación se limita además a ffu/Ef, para que una ficha con valores discordantes no lleve el esfuerzo por encima de la resistencia.
  let:
    eps_fd:
      is:
        - if: system.form == 'nsm'
          then: min(0.7 * eps_fu, ffu / Ef)
        - else: min(0.41 * sqrt(fc[MPa] / (plies * Ef[MPa] * system.tf[mm])), 0.9 * eps_fu, ffu / Ef)
      means: {en: debonding strain, es: deformación de despegue}
  examples:
    - from: ACI 440.2R-08, 15.3, step 4, which rounds it up
      given: {system.form: wet-layup, fc: 5000 psi, plies: 2, Ef: 5360 ksi, system.tf: 0.04 in, eps_fu: 0.01425, ffu: 85 ksi}
      then: {eps_fd: 0.009 ± 3%}
    - from: ACI 440.2R-08, 15.4, step 6
      in: aci-15-4.yaml
      then: {eps_fd: 0.00865}
    - {from: "Computed, 0.9 × 0.01425", in: tee.yaml, given: {system.tf: 0.1 mm}, then: {eps_fd: 0.012825}}
    - {from: "Computed, 0.95 × 700 / 70 000", in: tee.yaml, with: {materials: {F: {tf: 0.1 mm, ffu: 700 MPa}}}, then: {eps_fd: 0.0095}}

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
  cites: Eq. (10-4) with Eq. (10-2)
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
    d_t:
      is: "max([r.d for r in rebars], [t.dp for t in cables])"
      means: {en: depth of the extreme tension steel, es: peralte del acero extremo en tracción}
    eps_sy: {is: extreme.fy / extreme.E_s, means: {en: yield strain of the steel, es: deformación de fluencia del acero}}
    reduction(eps_t):
      symbol: phi
      is:
        - {if: eps_t <= eps_sy, then: 0.65}
        - {if: eps_t >= 0.005, then: 0.90}
        - {else: 0.65 + 0.25 * (eps_t - eps_sy) / (0.005 - eps_sy)}
    # Strand near the compression face says nothing of the section's ductility.
    strand_governs: prestressed and (first(cables).dp >= h / 2 or not has(rebars))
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
    steel_tension(x [mm], k [1/mm]):
      symbol: T_s
      is: sum(r.steel_force(x, k) for r in rebars) + (if prestressed then sum(t.strand_force(x, k) for t in cables) else 0)
    steel_couple(x [mm], k [1/mm], y [mm]):
      symbol: M_s
      is: >-
        sum(r.steel_force(x, k) * (r.d - y) for r in rebars)
        + (if prestressed then sum(t.strand_force(x, k) * (t.dp - y) for t in cables) else 0)
    tension(x [mm], k [1/mm]):
      symbol: T
      is: steel_tension(x, k) + sum(l.frp_force(x, k) for l in layers)
    whitney_force(x [mm]): {is: alpha_whitney * fc * concrete_area(beta_whitney * x), symbol: C_whitney}
    parabola_force(x [mm], e): {is: alpha_parabola(e) * fc * concrete_area(beta_parabola(e) * x), symbol: C_parabola}
    frp_curvature(x [mm]): {is: "min((l.eps_fd + l.eps_bi) / max(l.df - x, 0.001 mm) for l in layers)", symbol: kappa_fd}
    limit_curvature(x [mm]): {is: "if prestressed then min(frp_curvature(x), rupture_curvature(x)) else frp_curvature(x)", symbol: kappa_u}
    trial_phi(x [mm], k [1/mm]):
      symbol: phi
      is: if strand_governs then strand_reduction(first(cables).strand_strain(x, k)) else reduction(k * (extreme.d - x))
    trial_strength(x [mm], k [1/mm], beta):
      symbol: phi_Mn
      is: >-
        trial_phi(x, k) * (steel_couple(x, k, centroid(beta * x))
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
      is: >-
        max(0.001 mm, [eps_cu * l.df / (eps_cu + l.eps_fd + l.eps_bi) for l in layers],
        [eps_cu * t.dp / (eps_cu + eps_pu - t.eps_pi) for t in cables if strengthened])
      means: {en: depth at which FRP and concrete fail together, es: profundidad a la que fallan a la vez el FRP y el concreto}
    c_crushing: solve_if_any(whitney_force(x) == tension(x, eps_cu / x) for x from c_balanced to h)
    c_frp: >-
      solve_if_any(parabola_force(x, limit_curvature(x) * x) == tension(x, limit_curvature(x)) for x from 0 to c_balanced)
    first_to_break: if prestressed and applies(c_frp) and rupture_curvature(c_frp) < frp_curvature(c_frp) then 'strand' else 'frp'
    failure:
      is:
        - if: applies(c_frp) and applies(c_crushing)
          then: >-
            if trial_strength(c_crushing, eps_cu / c_crushing, beta_whitney)
            <= trial_strength(c_frp, limit_curvature(c_frp), beta_parabola(limit_curvature(c_frp) * c_frp))
            then 'crushing' else first_to_break
        - {if: applies(c_frp), then: first_to_break}
        - {if: applies(c_crushing) or not strengthened, then: "'crushing'"}
        - {else: "'balanced'"}
      means: {en: what ends the section's strength, es: qué agota la resistencia de la sección}
    parabolic: failure in ['frp', 'strand']
    c:
      is:
        - {if: parabolic, then: c_frp}
        - {if: failure == 'crushing', then: c_crushing}
        - {else: "solve(whitney_force(x) == tension(x, limit_curvature(x)) for x from 0 to c_balanced)"}
      means: {en: depth of the neutral axis at failure, es: profundidad del eje neutro en la falla}
    curvature: {is: if failure == 'crushing' then eps_cu / c else limit_curvature(c), symbol: kappa, means: {en: curvature at failure, es: curvatura en la falla}}
    eps_c: {is: curvature * c, means: {en: strain at the compression face, es: deformación en la cara comprimida}}
    beta_1: {is: if parabolic then beta_parabola(eps_c) else beta_whitney, means: {en: depth of the stress block over c, es: altura del bloque de esfuerzos entre c}}
    alpha_1: {is: if parabolic then alpha_parabola(eps_c) else alpha_whitney, means: {en: "stress of the block over f'c", es: "esfuerzo del bloque entre f'c"}}
  valid:
    if: parabolic
    that: eps_c <= 2 * eps_peak
    because: {en: the concrete is strained beyond the end of its parabola, es: el concreto se deforma más allá del final de su parábola}
  examples:
    - from: ACI 440.2R-08, 15.3, step 10
      in: aci-15-3.yaml
      then: {failure: frp, c: 5.17 in ± 1%, beta_1: 0.786 ± 1%, alpha_1: 0.928 ± 1%}
    - from: Computed independently; there is a root on both sides
      in: huaraz.yaml
      subject: VS-101 support
      then: {c_frp: 163.60 mm, c_crushing: 168.36 mm, failure: crushing}
    - {from: "ACI 440.2R-08, 15.5, step 11", in: aci-15-5.yaml, then: {failure: frp, c: 1.86 in ± 1%, beta_1: 0.698 ± 0.5%, alpha_1: 0.577 ± 1.5%}}
    - {from: Computed independently, in: prestressed.yaml, subject: slab, then: {failure: strand, c: 14.089 mm, eps_fe: 0.030285}}

- clause: 10.2.10/design-moment
  cites: Eqs. (10-10), (10-11), (10-13) and (10-26)
  title: {en: Design flexural strength, es: Resistencia de diseño a flexión}
  for: each face of beam
  note:
    en: Eqs. (10-13) and (10-26) are read as in examples 15.3 and 15.5, with lever arms from the centroid of the stress block.
    es: Las ecs. (10-13) y (10-26) se leen como en los ejemplos 15.3 y 15.5, con brazos desde el centroide del bloque de esfuerzos.
  reading: corrected
  let:
    each rebar:
      eps_s: {is: curvature * (d - c), means: {en: strain in the steel, es: deformación del acero}}
      fs: {is: "clamp(E_s * eps_s, -fy, fy)", means: {en: stress in the steel, es: esfuerzo del acero}}
    each cable:
      eps_ps: {is: "strand_strain(c, curvature)", means: {en: strain in the strand, es: deformación del torón}}
      fps: {is: strand_stress(eps_ps), means: {en: stress in the strand, es: esfuerzo del torón}}
    y_c: {is: centroid(beta_1 * c), means: {en: depth of the concrete's force, es: profundidad de la resultante del concreto}}
    Mns: {is: sum(r.As * r.fs * (r.d - y_c) for r in rebars), means: {en: the steel's share of the moment, es: aporte del acero al momento}}
    Mnp: {is: sum(t.Ap * t.fps * (t.dp - y_c) for t in cables), means: {en: the strand's share of the moment, es: aporte de los torones al momento}}
    Mnf: {is: sum(l.Af * l.f_fe * (l.df - y_c) for l in layers), means: {en: the FRP's share of the moment, es: aporte del FRP al momento}}
    Mn: {is: if prestressed then Mns + Mnp + psi_f * Mnf else Mns + psi_f * Mnf, means: {en: nominal flexural strength, es: resistencia nominal a flexión}}
    phi: {is: if strand_governs then strand_reduction(first(cables).eps_ps) else reduction(extreme.eps_s), means: {en: strength reduction factor, es: factor de reducción de resistencia}}
    phi_Mn: {is: phi * Mn, strength: flexure, means: {en: design flexural strength, es: resistencia de diseño a flexión}}
  examples:
    - from: ACI 440.2R-08, 15.3, steps 11 and 12, whose Mnf is high from rounding the debonding strain
      in: aci-15-3.yaml
      then: {Mns: 292 kip-ft ± 0.5%, Mnf: 85 kip-ft ± 3%, phi: 0.90, phi_Mn: 327 kip-ft ± 0.5%}
    - {from: Computed independently, in: tee.yaml, then: {c: 131.02 mm, phi_Mn: 455.38 kN-m ± 0.01%}}
    - {from: Computed independently, in: tee.yaml, subject: hogging, then: {c: 81.10 mm, phi_Mn: 188.28 kN-m ± 0.01%}}
    - from: ACI 440.2R-08, 15.5, steps 11 to 13, whose debonding strain is 1.7 % higher by the inch-pound constant
      in: aci-15-5.yaml
      then: {eps_ps: 0.016 ± 1.5%, fps: 265.6 ksi ± 0.2%, Mnp: 370 kip-ft ± 0.2%, Mnf: 118 kip-ft ± 2%, phi_Mn: 423 kip-ft ± 0.5%}
    - {from: "Computed independently, with bars and strand", in: prestressed.yaml, then: {c: 198.70 mm, phi: 0.8119, phi_Mn: 604.99 kN-m}}
    - {from: "Computed independently, with Grade 250 strand", in: prestressed.yaml, with: {materials: {P: {fpu: 250 ksi}}}, then: {phi_Mn: 607.63 kN-m}}

- clause: 10.2.10/existing-strength
  cites: ACI 318-05, 10.2
  title: {en: Flexural strength without the FRP, es: Resistencia a flexión sin el FRP}
  for: each face of beam
  let:
    c_existing:
      is: solve(whitney_force(x) == steel_tension(x, eps_cu / x) for x from 0.001 mm to h)
      means: {en: depth of the neutral axis without the FRP, es: profundidad del eje neutro sin el FRP}
    Mn_existing:
      is: steel_couple(c_existing, eps_cu / c_existing, centroid(beta_whitney * c_existing))
      means: {en: nominal flexural strength without the FRP, es: resistencia nominal a flexión sin el FRP}
    phi_Mn_existing:
      is: trial_phi(c_existing, eps_cu / c_existing) * Mn_existing
      means: {en: design flexural strength without the FRP, es: resistencia de diseño a flexión sin el FRP}
  examples:
    - {from: "ACI 440.2R-08, 15.3", in: aci-15-3.yaml, then: {phi_Mn_existing: 266 kip-ft ± 0.5%}}
    - {from: Computed independently, in: tee.yaml, then: {phi_Mn_existing: 406.47 kN-m ± 0.01%}}
    - {from: "ACI 440.2R-08, 15.5, which does not show its method", in: aci-15-5.yaml, then: {phi_Mn_existing: 336 kip-ft ± 2%}}
    - {from: Computed independently, in: prestressed.yaml, then: {phi_Mn_existing: 606.55 kN-m}}
