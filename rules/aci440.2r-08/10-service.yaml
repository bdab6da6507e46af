- clause: 10.2.10.1/service-stresses
  cites: Eqs. (10-14) and (10-15)
  title: {en: Stresses under service loads, es: Esfuerzos bajo cargas de servicio}
  for: each face of beam
  when: strengthened
  note:
    en: Eq. (10-14) is read as in example 15.3 and summed over the layers. All of the live load is taken as sustained or cyclic.
    es: La ec. (10-14) se lee como en el ejemplo 15.3 y se suma sobre las capas. Toda la carga viva se toma como sostenida o cíclica.
  reading: corrected
  let:
    Ms: {is: "max(0, sign * loads.dead.M + max(0, sign * loads.live.M))", means: {en: service moment, es: momento de servicio}}
    kd:
      is: >-
        solve(Ec * first_moment(y) == sum(r.As * r.E_s * (r.d - y) for r in rebars) + sum(l.Af * l.Ef * (l.df - y) for l in layers)
        for y from 0 to h)
      means: {en: elastic depth of the neutral axis, es: profundidad elástica del eje neutro}
    y_service:
      is: kd - second_moment(kd) / first_moment(kd)
      means: {en: "depth of the concrete's force, kd/3 in a rectangle", es: "profundidad de la resultante del concreto, kd/3 en un rectángulo"}
    kappa_service:
      is: >-
        (Ms + sum(l.eps_bi * l.Af * l.Ef * (l.df - y_service) for l in layers))
        / (sum(r.As * r.E_s * (r.d - y_service) * (r.d - kd) for r in rebars)
        + sum(l.Af * l.Ef * (l.df - y_service) * (l.df - kd) for l in layers))
      means: {en: curvature in service, es: curvatura en servicio}
    fc_service: {is: Ec * kappa_service * kd, means: {en: service stress in the concrete, es: esfuerzo de servicio del concreto}}
    each rebar:
      fs_service: {is: E_s * kappa_service * (d - kd), means: {en: service stress in the steel, es: esfuerzo de servicio del acero}}
    each layer:
      ff_service: {is: Ef * (kappa_service * (df - kd) - eps_bi), means: {en: service stress in the FRP, es: esfuerzo de servicio del FRP}}
  examples:
    - from: ACI 440.2R-08, 15.3, steps 13 and 14
      in: aci-15-3.yaml
      then: {kd: 7.37 in ± 0.5%, fs_service: 40.4 ksi ± 0.5%, ff_service: 5.60 ksi ± 2%}
    - from: Computed independently, by strips
      in: tee.yaml
      subject: hogging
      then: {kd: 109.67 mm, fs_service: 244.06 MPa, ff_service: 67.60 MPa, fc_service: 8.057 MPa}

- clause: 10.2.8/steel-service-stress
  cites: Eq. (10-6)
  title: {en: Service stress in the steel, es: Esfuerzo de servicio en el acero}
  for: each rebar of beam
  topic: flexure
  when: strengthened
  require: abs(fs_service) <= 0.80 * fy
  examples:
    - {from: "ACI 440.2R-08, 15.3, step 13", in: aci-15-3.yaml, then: {verdict: pass, utilization: 0.842 ± 0.5%}}

- clause: 10.2.8/concrete-service-stress
  cites: Eq. (10-7)
  title: {en: Service stress in the concrete, es: Esfuerzo de servicio en el concreto}
  for: each face of beam
  topic: flexure
  when: strengthened
  require: fc_service <= 0.45 * fc
  examples:
    - from: Computed from example 15.3, which omits this check and does not meet it
      in: aci-15-3.yaml
      then: {verdict: fail, utilization: 1.30 ± 1%}

- clause: 10.2.9/creep-rupture
  cites: Eq. (10-8) and Table 10.1
  title: {en: Creep rupture and fatigue of the FRP, es: Rotura por fluencia lenta y fatiga del FRP}
  for: each layer of beam
  topic: [flexure, fatigue]
  let:
    creep_share: {table: {glass: 0.20, aramid: 0.30, carbon: 0.55}, symbol: k_creep}
  require: ff_service <= creep_share(system.fiber) * ffu
  examples:
    - {from: "ACI 440.2R-08, 15.3, step 14", in: aci-15-3.yaml, then: {verdict: pass, utilization: 0.119 ± 2%}}
    - from: Computed, 130 against 0.20 × 600
      given: {ff_service: 130 MPa, ffu: 600 MPa, system.fiber: glass}
      then: {verdict: fail, utilization: 1.0833}
