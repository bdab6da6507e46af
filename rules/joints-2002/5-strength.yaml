- clause: 3/panel-strength
  cites: Eqs. (1) to (7), (13) and (17) to (20)
  title: {en: Shear strength of the panel, es: Resistencia a cortante del panel}
  for: each load_case of joint
  note:
    en: >-
      Equilibrium and compatibility are solved directly, for all four states of the steel, in place of Eqs. (9) to (12) and
      (21) to (30). The shear reverses, so inclined plies count in their weaker sense.
    es: >-
      El equilibrio y la compatibilidad se resuelven directamente, para los cuatro estados del acero, en lugar de las ecs. (9) a (12)
      y (21) a (30). El cortante se invierte, así que las capas inclinadas cuentan en su sentido más débil.
  reading: corrected
  let:
    # With nothing along the column, a bare panel cannot hold a strain along the beam.
    eps_bonding: if rho_l == 0 and nv == 0 then 0 else eps_0t
    bare: >-
      joint_panel(fc, Ec, eps_0, crushing, k_confinement, 0.8, 0.34 / eps_0, nh, nv, Es, rho_t, fyt, rho_l, fyl, eps_bonding,
      0, 0, 0, 0, 0, 0, 0, [0 deg], 1, true, 0, 0)
    # `k` multiplies the FRP's thickness, `sense` is that of the shear, and `held` is 1 where the FRP cannot debond.
    loaded(k, sense, held): >-
      joint_panel(fc, Ec, eps_0, crushing, k_confinement, 0.8, 0.34 / eps_0, nh, nv, Es, rho_t, fyt, rho_l, fyl, eps_bonding,
      k * rho_ft, k * rho_fl, Q11, Q12, sense * Q13, Q22, sense * Q23, [sense * x for x in angles], eps_fu, held == 1,
      if held == 1 then 0 else debonding(Q11, k * tf_t, lb_t), if held == 1 then 0 else debonding(Q22, k * tf_l, lb_l))
    weaker(k, held): "lowest(x.strength for x in [loaded(k, sense, held) for sense in (if inclined then [1, -1] else [1])])"
    response:
      - {if: not has(frp.panel), then: bare}
      - {if: anchored, then: "weaker(1, 1)"}
      - {else: "weaker(1, 0)"}
    v_bare: {is: bare.strength, means: {en: shear strength without the FRP, es: resistencia a cortante sin el FRP}}
    v_max:
      is: [{if: nv >= 0 or -nv < rho_l * fyl, then: response.strength}]
      means: {en: shear strength of the panel, es: resistencia a cortante del panel}
    failure: {is: response.failure, means: {en: how the panel fails, es: modo de falla del panel}}
    V_max: {is: v_max * b * d, means: {en: shear force at that strength, es: fuerza cortante con esa resistencia}}
    eps_0l: {is: response.initial.strain_l, means: {en: strain along the column at bonding, es: deformación según la columna al adherir}}
    gamma_0: {is: response.initial.shear_strain, means: {en: shear strain at bonding, es: distorsión al adherir}}
    eps_t: {is: response.at_failure.strain_t, means: {en: strain along the beam at failure, es: deformación según la viga en la falla}}
    eps_l: {is: response.at_failure.strain_l, means: {en: strain along the column at failure, es: deformación según la columna en la falla}}
    lambda: {is: response.softening, means: {en: softening of the strut at failure, es: ablandamiento del puntal en la falla}}
  valid:
    that: nv >= 0
    because:
      en: The model is for a column in compression. Assess this load case by other means.
      es: El modelo es para una columna en compresión. Evalúe este caso de carga por otros medios.
  examples:
    - {from: "Table 3, AT(F11)", in: table-3.yaml, subject: F11, then: {v_max: 4.50 MPa ± 0.2%, failure: crushing, v_bare: 0}}
    - {from: "Table 3, AT(F22)", in: table-3.yaml, subject: F22, then: {v_max: 6.62 MPa ± 0.2%}}
    - {from: "Table 3, AT(F21)", in: table-3.yaml, subject: F21, then: {v_max: 5.75 MPa ± 0.2%}}
    - {from: "Table 3, AT(F12)", in: table-3.yaml, subject: F12, then: {v_max: 5.84 MPa ± 0.2%}}
    - {from: "Table 3, AT(F22W)", in: table-3.yaml, subject: F22W, then: {v_max: 6.88 MPa ± 0.2%}}
    - {from: "Table 3, AT(GL)", in: table-3.yaml, subject: GL, then: {v_max: 4.36 MPa ± 0.2%}}
    - {from: "Table 3, AT(SF22)", in: table-3.yaml, subject: SF22, then: {v_max: 5.68 MPa ± 0.2%}}
    - {from: "Table 3, AT(T-F33)", in: table-3.yaml, subject: T-F33, then: {v_max: 5.66 MPa ± 0.2%}}
    - {from: "Table 3, AT(T-F22S2)", in: table-3.yaml, subject: T-F22S2, then: {v_max: 4.42 MPa ± 0.2%}}
    - {from: "Computed independently; Table 3 prints 3.04 for GPR(4)", in: table-3.yaml, subject: GPR 20, then: {v_max: 5.2217 MPa}}
    - {from: "Computed independently; Table 3 prints 3.04 for GPR(12)", in: table-3.yaml, subject: GPR 34, then: {v_max: 7.0348 MPa}}
    - {from: "Computed independently, by stress", in: table-3.yaml, subject: GPR 20, given: {crushing: stress}, then: {v_max: 3.5187 MPa}}
    - {from: "Computed independently, by stress", in: table-3.yaml, subject: GPR 34, given: {crushing: stress}, then: {v_max: 4.7922 MPa}}
    - {from: "Computed independently, by stress", in: table-3.yaml, subject: F11, given: {crushing: stress}, then: {v_max: 3.1479 MPa}}
    - {from: "Case study 1A, initial strains", in: case-study.yaml, then: {eps_0l: -6.97e-5, gamma_0: 1.95e-4}}
    - {from: "Case study 1B, initial strains", in: case-study.yaml, with: {axial_stress: {column: 10 MPa}}, then: {eps_0l: -3.52e-4, gamma_0: 1.86e-4}}
    - {from: "Computed independently, anchored strips", in: case-study.yaml, subject: strips, then: {v_max: 7.2699 MPa, v_bare: 3.9762 MPa}}
    - from: Computed independently; the strips debond at 3.635 MPa and the bare joint carries on
      in: case-study.yaml
      subject: strips
      with: {frp: {panel: {anchored: false}}}
      then: {v_max: 3.9762 MPa, response.peak_stress: 3.635 MPa, failure: debonding-t}
    - from: Computed independently; light column steel yields and the vertical strips debond
      in: case-study.yaml
      subject: strips
      with:
        axial_stress: {column: 0 MPa}
        panel_steel: {horizontal: {ratio: 0.015}, vertical: {ratio: 0.002}}
        frp: {panel: {anchored: false, bond_length: {beam: 500 mm}}}
      then: {v_max: 2.2274 MPa, failure: debonding-l}
    - from: Computed independently, with fibres that break at 0.005
      in: table-3.yaml
      given: {crushing: stress, eps_fu: 0.005}
      then: {v_max: 1.8951 MPa, failure: fracture}
    - from: Computed independently; the stronger sense gives 3.4715 MPa
      in: table-3.yaml
      given: {crushing: stress}
      with: {frp: {panel: {layup: [{plies: 1, angle: 30 deg}, {plies: 1, angle: 0 deg}, {plies: 1, angle: 90 deg}]}}}
      then: {v_max: 2.8116 MPa}
    - {from: "Computed independently, with no FRP", in: corner-joint.yaml, with: {frp: none}, item: 0.9D+E, then: {v_max: 1.1472 MPa}}
    - {from: A column in tension, in: corner-joint.yaml, with: {demands: [{P: -50 kN}]}, then: {v_max: review}}
    - {from: An axial stress above the concrete's strength has no solution, in: table-3.yaml, with: {axial_stress: {column: 90 MPa}}, then: {v_max: error}}

- clause: 5/joint-shear
  cites: Table 3
  title: {en: Shear in the joint, es: Cortante en el nudo}
  for: each load_case of joint
  topic: joints
  inputs:
    phi: {is: number, most: 1, default: 1, means: {en: strength reduction factor, es: factor de reducción de resistencia}}
  require:
    - if: crushing == 'stress'
      that: v_u <= phi * v_max
      because:
        en: With crushing tested by stress, the panel is too weak. Add FRP, anchor it if it debonds, or enlarge the joint.
        es: Con el aplastamiento verificado por esfuerzo, el panel no resiste. Añada FRP, ánclelo si se despega o agrande el nudo.
    - if: crushing == 'strain'
      that: v_u <= phi * v_max
      because:
        en: Even with crushing tested by strain, the panel is too weak. Add FRP, anchor it if it debonds, or enlarge the joint.
        es: Aun con el aplastamiento verificado por deformación, el panel no resiste. Añada FRP, ánclelo si se despega o agrande el nudo.
    - if: crushing == 'strain'
      that: v_u <= v_max / 1.23
      otherwise: review
      because:
        en: Crushing by strain overestimated the paper's tests by up to 23 %, and this joint has less margin. Check it by stress.
        es: El aplastamiento por deformación sobrestimó hasta en 23 % los ensayos del artículo, y este nudo tiene menos margen. Verifíquelo por esfuerzo.
    - if: has(frp.panel) and inclined and anchored
      that: v_u <= v_max / (if crushing == 'stress' then 1.86 else 2.73)
      otherwise: review
      because:
        en: With debonding ruled out, the model overestimates the paper's only tests with inclined plies by more than this joint's margin. Check it unanchored, or use plies at 0° and 90°.
        es: Si se descarta el despegue, el modelo sobrestima los únicos ensayos del artículo con capas inclinadas en más que el margen de este nudo. Verifíquelo sin anclaje o use capas a 0° y 90°.
  examples:
    - {from: "Computed independently, 3.0 against 4.6112 MPa", in: corner-joint.yaml, then: {verdict: pass, utilization: 0.6506, case: 0.9D+E}}
    - from: Computed independently, 3.0 against 2.9709 MPa at debonding
      in: corner-joint.yaml
      with: {frp: {panel: {anchored: false}}}
      then: {verdict: fail, utilization: 1.0098, failure: debonding-t}
    - {from: "Computed, 3.0 against 0.6 × 4.6112 MPa", in: corner-joint.yaml, given: {phi: 0.6}, then: {verdict: fail, utilization: 1.0843}}
    - {from: "Table 3, F22 under its measured strength", in: table-3.yaml, subject: F22, with: {demands: [{shear_stress: 5.4 MPa}]}, then: {verdict: review}}
    - {from: "Table 3, F11 under its measured strength", in: table-3.yaml, with: {demands: [{shear_stress: 4.64 MPa}]}, then: {verdict: fail}}
    - {from: "Table 3, F11 with no FRP has no strength", in: table-3.yaml, with: {frp: none, demands: [{shear_stress: 1 MPa}]}, then: {verdict: fail}}
    - {from: "Table 3, GPR(13) just over its measured strength", in: table-3.yaml, subject: GPR 34, given: {crushing: stress}, with: {demands: [{shear_stress: 2.6 MPa}]}, then: {verdict: review}}
    - {from: "Table 3, GPR(13) at half of it", in: table-3.yaml, subject: GPR 34, with: {demands: [{shear_stress: 1.3 MPa}]}, then: {verdict: pass}}
    - {from: No demand is given, in: table-3.yaml, then: {verdict: missing-data}}
    - {from: More tension than the panel's steel can hold, in: corner-joint.yaml, with: {demands: [{P: -300 kN, V: 1 kN}]}, then: {verdict: review}}
    - {from: No solution gives no verdict, in: corner-joint.yaml, with: {demands: [{P: 9000 kN, V: 1 kN}]}, then: {verdict: error}}
