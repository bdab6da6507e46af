# What prestress adds to the section. Strength is solved for in 10-flexure.yaml, with the strand as one more force.
- clause: 10.3.1.1/prestress
  cites: 10.3.1.1; example 15.5, steps 2 and 3
  title: {en: The uncracked section under prestress, es: La sección sin fisurar bajo el preesfuerzo}
  for: each face of beam
  when: prestressed
  let:
    Pe: {is: sum(t.Ap * t.fpe for t in cables), means: {en: effective prestressing force, es: fuerza efectiva de preesfuerzo}}
    e_p: {is: sum(t.Ap * t.fpe * t.dp for t in cables) / Pe - y_g, symbol: e, means: {en: eccentricity of the prestress, es: excentricidad del preesfuerzo}}
    uncracked_strain(moment [kN-m], y [mm]): {is: (-Pe / Acg + (moment - Pe * e_p) * (y - y_g) / Ig) / Ec, symbol: eps_g}
    M_decompression:
      is: Pe * (e_p + Ig / (Acg * (h - y_g)))
      means: {en: moment that cancels the prestress at this face, es: momento que anula el preesfuerzo en esta cara}
  examples:
    - {from: "ACI 440.2R-08, 15.5, step 2", in: aci-15-5.yaml, then: {Pe: 126.2 kip, e_p: 13.1 in}}
    - {from: Computed independently, in: prestressed.yaml, then: {M_decompression: 242.0 kN-m}}

- clause: 10.3.1.6/strand
  cites: Eqs. (10-18) and (10-22) to (10-24)
  title: {en: Strain and stress in the strand, es: Deformación y esfuerzo del torón}
  for: each cable of beam
  note:
    en: >-
      Eq. (10-23) is read as in example 15.5. The straight part of Eq. (10-24) takes the strand's own modulus and ends where
      it reaches the first stress of the curve.
    es: >-
      La ec. (10-23) se lee como en el ejemplo 15.5. El tramo recto de la ec. (10-24) usa el módulo del torón y termina al
      alcanzar el primer esfuerzo de la curva.
  reading: corrected
  let:
    eps_pe: {is: fpe / Ep, means: {en: effective strain in the strand after losses, es: deformación efectiva del torón tras las pérdidas}}
    eps_pi: {is: "eps_pe - uncracked_strain(0, dp)", means: {en: strain in the strand when the concrete beside it is unstressed, es: deformación del torón cuando el concreto vecino se descomprime}}
    strand_strain(x [mm], k [1/mm]): {is: "min(eps_pi + k * (dp - x), eps_pu)", symbol: eps_ps}
    strand_stress(e):
      symbol: f_ps
      is:
        - {if: strand.fpu >= 1825 MPa, then: "min(Ep * e, 1860 MPa - 0.276 MPa / (max(e, 0.0086) - 0.007), strand.fpu)"}
        - {else: "min(Ep * e, 1720 MPa - 0.276 MPa / (max(e, 0.0076) - 0.0064), strand.fpu)"}
    strand_force(x [mm], k [1/mm]): {is: "Ap * strand_stress(strand_strain(x, k))", symbol: F_p}
  valid:
    that: 1825 MPa <= strand.fpu <= 1895 MPa or 1690 MPa <= strand.fpu <= 1760 MPa
    because: {en: the guide's curves are for strand of Grades 250 and 270, es: las curvas de la guía son para torones de grados 250 y 270}
  examples:
    - {from: "ACI 440.2R-08, 15.5, steps 8 and 15", in: aci-15-5.yaml, then: {strand_stress(0.016): 1831 MPa, strand_stress(0.0063): 1238 MPa}}
    - {from: Computed independently, in: prestressed.yaml, then: {eps_pi: 0.005884}}
    - {from: "Computed, 1720 − 0.276 / 0.0036", in: prestressed.yaml, with: {materials: {P: {fpu: 250 ksi}}}, then: {strand_stress(0.01): 1643.3 MPa}}
    - {from: "ACI 440.2R-08, 10.3.1.6", in: prestressed.yaml, with: {materials: {P: {fpu: 1600 MPa, fpy: 1400 MPa}}}, then: {phi_Mn: review}}

- clause: 10.3.1.2/rupture-strain
  cites: 10.3.1.2
  title: {en: Strain at which strand breaks, es: Deformación de rotura del torón}
  for: each face of beam
  when: prestressed
  let:
    eps_pu: {is: 0.035, means: {en: rupture strain of the strand, es: deformación de rotura del torón}}
  examples:
    - {from: "ACI 440.2R-08, 10.3.1.2", in: aci-15-5.yaml, then: {eps_pu: 0.035}}

- clause: 10.3.1.2/strand-rupture
  cites: Eq. (10-17)
  title: {en: Curvature at which strand breaks, es: Curvatura a la que se rompe el torón}
  for: each face of beam
  when: prestressed
  let:
    rupture_curvature(x [mm]): {is: "min((eps_pu - t.eps_pi) / max(t.dp - x, 0.001 mm) for t in cables)", symbol: kappa_pu}
  examples:
    - {from: "Computed, (0.035 − 0.005884) / 500", in: prestressed.yaml, then: {rupture_curvature(100 mm) * 1 m: 0.058232}}

- clause: 10.3.1.3/strength-reduction
  cites: Eq. (10-19)
  title: {en: Strength reduction factor with prestress, es: Factor de reducción de resistencia con preesfuerzo}
  for: each face of beam
  when: prestressed
  note:
    en: The middle branch is read as the line between the other two. Where all strand lies in the compressed half, Eq. (10-5) holds for the bars instead.
    es: El tramo central se lee como la recta entre los otros dos. Si todos los torones están en la mitad comprimida, rige la ec. (10-5) para las barras.
  reading: corrected
  let:
    strand_reduction(e): {is: "clamp(0.65 + 0.25 * (e - 0.010) / (0.013 - 0.010), 0.65, 0.90)", symbol: phi}
  examples:
    - {from: "ACI 440.2R-08, 10.3.1.3", in: aci-15-5.yaml, then: {strand_reduction(0.009): 0.65, strand_reduction(0.0115): 0.775, strand_reduction(0.016): 0.90}}

# With the neutral axis at y, the force and the moment each give a curvature. The axis lies where the two agree.
- clause: 10.3.1.8/strain-at-bonding
  cites: 10.3.1.1 and 10.3.1.8
  title: {en: Strain in a prestressed beam when the FRP is bonded, es: Deformación de una viga preesforzada al adherir el FRP}
  for: each face of beam
  when: prestressed
  inputs:
    cracked_before:
      is: flag
      default: false
      means: {en: the prestressed beam has cracked in flexure before, es: la viga preesforzada ya se fisuró antes por flexión}
  let:
    M_open: {is: if cracked_before then M_decompression else Mcr, means: {en: moment above which cracks are open, es: momento a partir del cual las fisuras se abren}}
    P_0: {is: sum(t.Ap * t.Ep * t.eps_pi for t in cables), means: {en: force in the strand at decompression, es: fuerza de los torones en la descompresión}}
    strand_couple(y [mm]): {is: sum(t.Ap * t.Ep * t.eps_pi * (t.dp - y) for t in cables), symbol: M_0}
    bare_curvature(moment [kN-m], y [mm]): {is: (moment - strand_couple(y)) / (Ec * second_moment(y) + steel_inertia(y)), symbol: kappa}
    bare_axis(moment [kN-m]):
      symbol: c
      is: solve_if_any(bare_curvature(moment, y) * (Ec * first_moment(y) - steel_moment(y)) == P_0 for y from kd_existing to h)
    strain_at_bonding(moment [kN-m], y [mm]):
      symbol: eps
      is:
        - {if: moment > M_open and applies(bare_axis(moment)), then: "bare_curvature(moment, bare_axis(moment)) * (y - bare_axis(moment))"}
        - {else: "uncracked_strain(moment, y)"}
  examples:
    - {from: "Computed independently, uncracked", in: prestressed.yaml, then: {M_open: 331.87 kN-m, eps_bi: -1.3505e-4}}
    - {from: "Computed independently, cracked", in: prestressed.yaml, with: {loads: {installation: {M: 400 kN-m}}}, then: {eps_bi: 7.167e-4}}

- clause: 10.3.1.7/service-state
  cites: 10.3.1.7 and 10.3.1.8
  title: {en: The prestressed section in service, es: La sección preesforzada en servicio}
  for: each face of beam
  when: prestressed and strengthened
  note:
    en: A cracked section is solved for equilibrium with its prestress and the FRP's late start, with no tension in the concrete.
    es: La sección fisurada se resuelve por equilibrio con su preesfuerzo y la deformación inicial del FRP, sin tracción en el concreto.
  let:
    M_open_service:
      is: if sign * loads.installation.M > Mcr then M_decompression else M_open
      means: {en: moment above which cracks are open in service, es: momento a partir del cual las fisuras se abren en servicio}
    cracked_in_service: Ms > M_open_service
    rigidity(y [mm]): {is: Ec * second_moment(y) + steel_inertia(y) + sum(l.Af * l.Ef * (l.df - y)^2 for l in layers), symbol: EI}
    I_service: {is: if cracked_in_service then rigidity(kd) / Ec else Ig, symbol: I, means: {en: moment of inertia in service, es: momento de inercia en servicio}}
    cracked_curvature(moment [kN-m], y [mm]):
      symbol: kappa
      is: (moment - strand_couple(y) + sum(l.Af * l.Ef * l.eps_bi * (l.df - y) for l in layers)) / rigidity(y)
    service_axis(moment [kN-m]):
      symbol: c
      is: >-
        solve_if_any(cracked_curvature(moment, y) * (Ec * first_moment(y) - steel_moment(y) - frp_moment(y))
        == P_0 - sum(l.Af * l.Ef * l.eps_bi for l in layers) for y from 0 to h)
    service_strain(moment [kN-m], y [mm]):
      symbol: eps
      is:
        - if: moment > M_open_service and applies(service_axis(moment))
          then: cracked_curvature(moment, service_axis(moment)) * (y - service_axis(moment))
        - else: uncracked_strain(moment, y)
  examples:
    - {from: "ACI 440.2R-08, 15.5, step 14", in: aci-15-5.yaml, then: {cracked_in_service: false, I_service: 51150 in4}}
    - {from: Computed independently, in: prestressed.yaml, with: {loads: {live: {M: 180 kN-m}}}, then: {service_axis(Ms): 357.25 mm, I_service: 2.1411e9 mm4}}
    - {from: "Computed, 300 against 242", in: prestressed.yaml, given: {cracked_before: true}, then: {cracked_in_service: true}}

- clause: 10.3.1.7/strand-in-service
  cites: Eqs. (10-27) and (10-28)
  title: {en: Stress in the strand under service loads, es: Esfuerzo del torón bajo cargas de servicio}
  for: each cable of beam
  when: strengthened
  note:
    en: Eq. (10-28b) takes its lever arm from the gross centroid and can fall short, so the strain from equilibrium counts where it is higher.
    es: La ec. (10-28b) toma el brazo desde el centroide bruto y puede quedarse corta; rige la deformación por equilibrio si es mayor.
  let:
    eps_pnet_service:
      is:
        - {if: not cracked_in_service, then: Ms * (dp - y_g) / (Ec * Ig)}
        - {else: "max((Ms - M_decompression) * (dp - y_g) / (Ec * I_service), service_strain(Ms, dp))"}
      means: {en: strain in the strand beyond decompression, es: deformación del torón más allá de la descompresión}
    fps_service: {is: strand_stress(eps_pi + eps_pnet_service), means: {en: service stress in the strand, es: esfuerzo de servicio del torón}}
  examples:
    - {from: "ACI 440.2R-08, 15.5, step 15, whose prestrain of 0.00589 should be 0.00579", in: aci-15-5.yaml, then: {fps_service: 180 ksi ± 2.5%}}
    - {from: "Computed independently, uncracked", in: prestressed.yaml, then: {fps_service: 1218.0 MPa}}
    - {from: "Computed independently, cracked", in: prestressed.yaml, with: {loads: {live: {M: 180 kN-m}}}, then: {fps_service: 1270.1 MPa}}

- clause: 10.3.1.4/strand-service-stress
  cites: Eq. (10-20)
  title: {en: Service stress in the strand, es: Esfuerzo de servicio en los torones}
  for: each cable of beam
  topic: flexure
  when: strengthened
  require:
    that: fps_service <= min(0.82 * strand.fpy, 0.74 * strand.fpu)
    because:
      en: The strand comes too near yield in service. Add FRP or lower the load.
      es: Los torones se acercan demasiado a la fluencia en servicio. Añada FRP o reduzca la carga.
  examples:
    - {from: "Computed independently, 1218.0 against 0.82 × 1670", in: prestressed.yaml, then: {verdict: pass, utilization: 0.8895}}
    - {from: "Computed, 1400 against 0.74 × 1860", in: prestressed.yaml, given: {fps_service: 1400 MPa, strand.fpy: 1750 MPa}, then: {verdict: fail, utilization: 1.0171}}

- clause: 10.3.1.4/strand-fatigue
  cites: 10.3.1.4
  title: {en: Stress range in the strand, es: Rango de esfuerzos en los torones}
  for: each cable of beam
  topic: [flexure, fatigue]
  when: strengthened and fatigue_loading
  inputs:
    fatigue_loading:
      is: flag
      default: false
      means: {en: "the live load repeats often enough for fatigue, as on a bridge", es: "la carga viva se repite lo bastante para causar fatiga, como en un puente"}
  let:
    fps_range:
      is: Ep * abs(service_strain(M_dead + M_live, dp) - service_strain(M_dead, dp))
      means: {en: stress in the strand from the live load, es: esfuerzo del torón por la carga viva}
    range_allowed: {table: {3.6 m: 70 MPa, 9 m: 125 MPa}, interpolate: true, symbol: Delta_f}
  require:
    that: fps_range <= range_allowed(clamp(default(radius, 3.6 m), 3.6 m, 9 m))
    because:
      en: The strand may break by fatigue. Keep the section uncracked, or stiffen it with more FRP.
      es: Los torones pueden romperse por fatiga. Mantenga la sección sin fisurar o rigidícela con más FRP.
  examples:
    - {from: "Computed independently, 20.6 against 70", in: prestressed.yaml, given: {fatigue_loading: true}, then: {verdict: pass, utilization: 0.2943}}
    - from: Computed independently, 85.23 against 70
      in: prestressed.yaml
      given: {fatigue_loading: true, loads.live.M: 180 kN-m}
      then: {verdict: fail, utilization: 1.2176}
    - from: Computed independently, 85.23 against 97.5
      in: prestressed.yaml
      given: {fatigue_loading: true, loads.live.M: 180 kN-m, radius: 6.3 m}
      then: {verdict: pass, utilization: 0.8742}
