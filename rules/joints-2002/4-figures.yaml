- clause: 4/response-curve
  cites: Eqs. (7) to (16)
  title: {en: Response of the panel, es: Respuesta del panel}
  for: joint
  let:
    shown: >-
      if all(has(x.v_u) for x in load_cases) then highest(x.v_u / max(x.v_max, 1 Pa) for x in load_cases)
      else lowest(x.v_max for x in load_cases)
    events: shown.response.events
    path: shown.response.curve
  figures:
    - title: {en: Shear stress against shear strain, es: Esfuerzo cortante frente a distorsión}
      x: {title: {en: Shear strain, es: Distorsión}, unit: "%"}
      y: {title: {en: Shear stress, es: Esfuerzo cortante}}
      series:
        - {name: {en: The joint, es: El nudo}, x: "[p.shear_strain for p in path]", y: "[p.shear_stress for p in path]"}
        - name: {en: Without FRP, es: Sin FRP}
          x: "[p.shear_strain for p in shown.bare.curve if has(frp.panel) and shown.v_bare > 0 and p.shear_strain <= 2 * last(path).shear_strain]"
          y: "[p.shear_stress for p in shown.bare.curve if has(frp.panel) and shown.v_bare > 0 and p.shear_strain <= 2 * last(path).shear_strain]"
        - {name: {en: Demand, es: Demanda}, style: dashed, x: "[0, last(path).shear_strain]", y: "[shown.v_u, shown.v_u]"}
        - name: {en: Horizontal steel yields, es: Fluye el acero horizontal}
          style: points
          x: "[e.shear_strain for e in events if e.name == 'yield-t']"
          y: "[e.shear_stress for e in events if e.name == 'yield-t']"
        - name: {en: Vertical steel yields, es: Fluye el acero vertical}
          style: points
          x: "[e.shear_strain for e in events if e.name == 'yield-l']"
          y: "[e.shear_stress for e in events if e.name == 'yield-l']"
        - name: {en: Crushing by stress, es: Aplastamiento por esfuerzo}
          style: points
          x: "[e.shear_strain for e in events if e.name == 'crushing' and crushing == 'stress']"
          y: "[e.shear_stress for e in events if e.name == 'crushing' and crushing == 'stress']"
        - name: {en: Crushing by strain, es: Aplastamiento por deformación}
          style: points
          x: "[e.shear_strain for e in events if e.name == 'crushing' and crushing == 'strain']"
          y: "[e.shear_stress for e in events if e.name == 'crushing' and crushing == 'strain']"
        - name: {en: The FRP fractures, es: Se rompe el FRP}
          style: points
          x: "[e.shear_strain for e in events if e.name == 'fracture']"
          y: "[e.shear_stress for e in events if e.name == 'fracture']"
        - name: {en: The FRP debonds, es: Se despega el FRP}
          style: points
          x: "[e.shear_strain for e in events if e.name in ['debonding-t', 'debonding-l']]"
          y: "[e.shear_stress for e in events if e.name in ['debonding-t', 'debonding-l']]"
  examples:
    - from: Computed independently; both steels yield before the strut crushes
      in: case-study.yaml
      subject: strips
      then: {count(events): 3, last(events).shear_stress: 7.2699 MPa}
    - {from: "Computed independently, the case that governs", in: corner-joint.yaml, then: {shown.v_max: 4.6112 MPa}}

- clause: 4/amount-of-frp
  cites: Figures 4 to 6
  title: {en: What more or less FRP would give, es: Qué daría más o menos FRP}
  for: joint
  when: has(frp.panel)
  let:
    multiples: steps(0, 3, 24)
    strength_with(k, held): shown.weaker(k, held).strength
  figures:
    - title: {en: Shear strength against the amount of FRP, es: Resistencia a cortante frente a la cantidad de FRP}
      x: {title: {en: FRP ratio, es: Cuantía de FRP}, unit: "%"}
      y: {title: {en: Shear strength, es: Resistencia a cortante}}
      series:
        - {name: {en: Anchored, es: Anclado}, x: "[k * rho_f for k in multiples]", y: "[strength_with(k, 1) for k in multiples]"}
        - {name: {en: Free to debond, es: Sin anclaje}, x: "[k * rho_f for k in multiples]", y: "[strength_with(k, 0) for k in multiples]"}
        - {name: {en: Demand, es: Demanda}, style: dashed, x: "[0, 3 * rho_f]", y: "[shown.v_u / phi, shown.v_u / phi]"}
        - {name: {en: As designed, es: Según el diseño}, style: points, x: "[rho_f]", y: "[shown.v_max]"}
  examples:
    - from: Computed independently
      in: corner-joint.yaml
      with: {frp: {panel: {anchored: false}}}
      then: {"strength_with(0, 0)": 1.1472 MPa, "strength_with(1, 0)": 2.9709 MPa, "strength_with(1, 1)": 4.6112 MPa}
