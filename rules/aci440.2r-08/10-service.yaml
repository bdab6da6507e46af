- clause: 10.2.10.1/service-section
  cites: 10.2.10.1 and Fig. 10.4
  title: {en: The strengthened section in service, es: La sección reforzada en servicio}
  for: each face of beam
  when: strengthened
  note:
    en: All of the live load is taken as sustained or cyclic.
    es: Toda la carga viva se toma como sostenida o cíclica.
  let:
    Ms: {is: "max(0, M_dead + max(0, M_live))", means: {en: service moment, es: momento de servicio}}
    frp_moment(y [mm]): {is: sum(l.Af * l.Ef * (l.df - y) for l in layers), symbol: Q_f}
    kd:
      is: solve(Ec * first_moment(y) == steel_moment(y) + frp_moment(y) for y from 0 to h)
      means: {en: elastic depth of the neutral axis, es: profundidad elástica del eje neutro}
  examples:
    - {from: "ACI 440.2R-08, 15.3, step 13", in: aci-15-3.yaml, then: {Ms: 202 kip-ft, kd: 7.37 in ± 0.5%}}

- clause: 10.2.10.1/service-curvature
  cites: Eq. (10-14)
  title: {en: Curvature under service loads, es: Curvatura bajo cargas de servicio}
  for: each face of beam
  when: strengthened and not prestressed
  note:
    en: Eq. (10-14) is read as in example 15.3 and summed over the layers.
    es: La ec. (10-14) se lee como en el ejemplo 15.3 y se suma sobre las capas.
  reading: corrected
  let:
    y_service:
      is: kd - second_moment(kd) / first_moment(kd)
      means: {en: "depth of the concrete's force, kd/3 in a rectangle", es: "profundidad de la resultante del concreto, kd/3 en un rectángulo"}
    kappa_service:
      is: >-
        (Ms + sum(l.eps_bi * l.Af * l.Ef * (l.df - y_service) for l in layers))
        / (sum(r.As * r.E_s * (r.d - y_service) * (r.d - kd) for r in rebars)
        + sum(l.Af * l.Ef * (l.df - y_service) * (l.df - kd) for l in layers))
      means: {en: curvature in service, es: curvatura en servicio}
  examples:
    - {from: "ACI 440.2R-08, 15.3, step 13", in: aci-15-3.yaml, then: {y_service: 2.457 in ± 0.5%}}

- clause: 10.2.10.1/service-stresses
  cites: Eqs. (10-14), (10-15) and (10-29)
  title: {en: Stresses under service loads, es: Esfuerzos bajo cargas de servicio}
  for: each face of beam
  when: strengthened
  note:
    en: Eq. (10-15) is read as in example 15.4. Eq. (10-29) leaves the prestress out; the stress from equilibrium counts where it is higher.
    es: La ec. (10-15) se lee como en el ejemplo 15.4. La ec. (10-29) omite el preesfuerzo; rige el esfuerzo por equilibrio si es mayor.
  reading: corrected
  let:
    fc_service:
      is:
        - {if: prestressed, then: "Ec * max(-service_strain(Ms, 0 mm), -service_strain(Ms, h))"}
        - {else: Ec * kappa_service * kd}
      means: {en: service stress in the concrete, es: esfuerzo de servicio del concreto}
    each rebar:
      fs_service:
        is:
          - {if: prestressed, then: "E_s * service_strain(Ms, d)"}
          - {else: E_s * kappa_service * (d - kd)}
        means: {en: service stress in the steel, es: esfuerzo de servicio del acero}
    each layer:
      ff_service:
        is:
          - {if: prestressed, then: "Ef * (max(Ms * (df - y_g) / (Ec * I_service), service_strain(Ms, df)) - eps_bi)"}
          - {else: Ef * (kappa_service * (df - kd) - eps_bi)}
        means: {en: service stress in the FRP, es: esfuerzo de servicio del FRP}
  examples:
    - from: ACI 440.2R-08, 15.3, steps 13 and 14
      in: aci-15-3.yaml
      then: {kd: 7.37 in ± 0.5%, fs_service: 40.4 ksi ± 0.5%, ff_service: 5.60 ksi ± 2%}
    - from: Computed independently, by strips
      in: tee.yaml
      subject: hogging
      then: {kd: 109.67 mm, fs_service: 244.06 MPa, ff_service: 67.60 MPa, fc_service: 8.057 MPa}
    - {from: "Computed independently, prestressed and uncracked", in: prestressed.yaml, then: {fc_service: 8.653 MPa, ff_service: 40.28 MPa}}
    - from: Computed independently, prestressed and cracked
      in: prestressed.yaml
      with: {loads: {live: {M: 180 kN-m}}}
      then: {fc_service: 14.626 MPa, fs_service: 86.21 MPa, ff_service: 165.83 MPa}

- clause: 10.2.8/steel-service-stress
  cites: Eq. (10-6)
  title: {en: Service stress in the steel, es: Esfuerzo de servicio en el acero}
  for: each rebar of beam
  topic: flexure
  when: strengthened
  require:
    that: abs(fs_service) <= 0.80 * fy
    because:
      en: The steel comes too near yield in service. Add FRP, or prop the beam while the FRP is bonded.
      es: El acero se acerca demasiado a la fluencia en servicio. Añada FRP o apuntale la viga mientras se adhiere el FRP.
  examples:
    - {from: "ACI 440.2R-08, 15.3, step 13", in: aci-15-3.yaml, then: {verdict: pass, utilization: 0.842 ± 0.5%}}
    - {from: "Computed, 357 against 0.80 × 420", in: tee.yaml, given: {fs_service: 357 MPa}, then: {verdict: fail, utilization: 1.0625}}

- clause: 10.2.8/concrete-service-stress
  cites: Eq. (10-7); 10.3.1.4
  title: {en: Service stress in the concrete, es: Esfuerzo de servicio en el concreto}
  for: each face of beam
  topic: flexure
  when: strengthened
  require:
    that: fc_service <= 0.45 * fc
    because:
      en: The concrete is overstressed in service. FRP does little for this; lower the load or enlarge the section.
      es: El concreto está sobresforzado en servicio. El FRP ayuda poco en esto; reduzca la carga o agrande la sección.
  examples:
    - {from: "Computed independently, 8.057 against 0.45 × 25", in: tee.yaml, subject: hogging, then: {verdict: pass, utilization: 0.7162}}
    - from: Computed from example 15.3, which omits this check and does not meet it
      in: aci-15-3.yaml
      then: {verdict: fail, utilization: 1.30 ± 1%}

- clause: 10.2.9/creep-rupture
  cites: Eq. (10-8) and Table 10.1; 10.3.1.5
  title: {en: Creep rupture and fatigue of the FRP, es: Rotura por fluencia lenta y fatiga del FRP}
  for: each layer of beam
  topic: [flexure, fatigue]
  let:
    creep_share: {table: {glass: 0.20, aramid: 0.30, carbon: 0.55}, symbol: k_creep}
  require:
    that: ff_service <= creep_share(system.fiber) * ffu
    because:
      en: The FRP may break under a lasting or repeated stress this high. Add FRP, or use a fibre that creeps less.
      es: El FRP puede romperse bajo un esfuerzo sostenido o repetido tan alto. Añada FRP o use una fibra con menos fluencia lenta.
  examples:
    - {from: "ACI 440.2R-08, 15.3, step 14", in: aci-15-3.yaml, then: {verdict: pass, utilization: 0.119 ± 2%}}
    - from: Computed, 130 against 0.20 × 600
      given: {ff_service: 130 MPa, ffu: 600 MPa, system.fiber: glass}
      then: {verdict: fail, utilization: 1.0833}
