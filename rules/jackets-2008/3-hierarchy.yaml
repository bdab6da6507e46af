- clause: 3/mechanisms
  cites: Eq. (5); Section 3.4
  title: {en: The mechanism that governs, es: El mecanismo que gobierna}
  for: [each face of column, each face of beam]
  note:
    en: >-
      The bars buckle at the strain of Eq. (12), which is on the plateau of the moment. So buckling is judged by strain:
      it governs if it comes before the target ductility.
    es: >-
      Las barras pandean con la deformación de la ec. (12), que está en la meseta del momento. Por eso el pandeo se juzga por
      deformación: gobierna si ocurre antes de la ductilidad requerida.
  let:
    bars_end: not (lap_splice is none and anchorage is none)
    V_buckl:
      is: if eps_buckling == eps_ccu then V_flex else V_flex * moment(neutral_axis(eps_buckling), eps_buckling) / Mu
      means: {en: shear at which the bars buckle, es: cortante con el que pandean las barras}
    V_seismic: {is: V_shear - V_gravity, means: {en: shear strength left for the earthquake, es: resistencia a cortante que queda para el sismo}}
    V_lim:
      is: if bars_end then min(V_flex, V_seismic, V_anch, V_buckl) else min(V_flex, V_seismic, V_buckl)
      means: {en: strength of the weakest mechanism, es: resistencia del mecanismo más débil}
    mechanism:
      means: {en: the mechanism that governs, es: mecanismo que gobierna}
      is:
        - {if: V_seismic < V_flex and V_seismic <= V_lim, then: "'shear'"}
        - {if: bars_end and f_developed < f_needed, then: "'anchorage'"}
        - {if: mu_eps_available < mu_eps_required, then: "'buckling'"}
        - {else: "'flexure'"}
    mu_dependable:
      is: if mechanism in ['shear', 'anchorage'] then V_lim / V_flex else min(mu_required, mu_available, mu_buckling)
      means: {en: displacement that can be relied on over that at yield, es: desplazamiento confiable entre el de fluencia}
  examples:
    - {from: "Section 6, C1 with its jacket", in: pilotis.yaml, then: {mechanism: flexure, V_lim: 103.4 kN, V_buckl: 103.4 kN, mu_dependable: 2.5}}
    - {from: "Section 6, C1 as it was; 0.7 × 77.6 kN", in: pilotis.yaml, with: {frp: none}, then: {mechanism: shear, V_lim: 54.32 kN, mu_dependable: 0.5253}}
    - {from: "Table 2, with too few plies for buckling", in: pilotis.yaml, given: {n: 1}, then: {mechanism: buckling, mu_dependable: 1.3}}
    - {from: "Computed, (286.4 × 439600 + 300000 × 175) / 1250", in: jacketed-frame.yaml, given: {P: 300 kN}, with: {lap_splice: {length: 250 mm}}, then: {mechanism: anchorage, V_lim: 142.72 kN}}
    - {from: "Computed independently, by fibres", for: beam, in: tee-beam.yaml, item: bottom, with: {stirrups: {spacing: 100 mm}}, then: {V_buckl: 71.495 kN}}

- clause: 3/hierarchy
  cites: Eq. (5)
  title: {en: Hierarchy of the failure mechanisms, es: Jerarquía de los mecanismos de falla}
  for: [each face of column, each face of beam]
  topic: [shear, ductility]
  when: wrapped
  require:
    - that: V_flex <= V_seismic
      because: {en: Shear governs. The member breaks before it yields in flexure., es: Gobierna el cortante. El elemento se rompe antes de fluir por flexión.}
    - if: bars_end
      that: f_needed <= f_developed
      because: {en: Bond governs. The bars slip before they yield., es: Gobierna la adherencia. Las barras deslizan antes de fluir.}
    - that: mu_eps_required <= mu_eps_available
      because: {en: Buckling governs. The bars buckle before the target ductility., es: Gobierna el pandeo. Las barras pandean antes de la ductilidad requerida.}
  examples:
    - {from: "Section 6, C1", in: pilotis.yaml, then: {verdict: pass}}
    - {from: "Computed, 103.4 against 80 kN", in: pilotis.yaml, given: {V_shear: 80 kN}, then: {verdict: fail, utilization: 1.2925}}
    - {from: "Computed, 456 against 286.4 MPa", in: jacketed-frame.yaml, given: {P: 300 kN}, with: {lap_splice: {length: 250 mm}}, then: {verdict: fail, utilization: 1.592}}
    - {from: "Computed, 4.054 against 2.151", in: pilotis.yaml, given: {n: 4}, then: {verdict: fail, utilization: 1.8848}}

- clause: 6/plies-needed
  cites: Table 2
  title: {en: Plies needed for each action, es: Capas necesarias para cada acción}
  for: [column, beam]
  when: wrapped
  note:
    en: Where no number of plies can do, as for ductility with an open jacket or for a very short splice, none is given.
    es: Cuando ningún número de capas basta, como para la ductilidad con una camisa abierta o un empalme muy corto, no se indica ninguno.
  let:
    all_faces: flatten(x.faces for x in load_cases)
    sigma_required:
      is: if mu_required <= 1.3 then 0 else fc * (0.1 + (mu_required - 1.3) / 12.4)
      means: {en: pressure that the target ductility needs, es: presión que exige la ductilidad requerida}
    plies_confinement:
      means: {en: plies for the displacement ductility, es: capas para la ductilidad de desplazamiento}
      is:
        - {if: sigma_required <= sigma_stirrups, then: 0}
        - {if: sigma_ply > 0, then: (sigma_required - sigma_stirrups) / (2 * sigma_ply)}
    rho_fv_required: {is: plies_confinement * rho_ply, unit: "%", means: {en: volume ratio of those plies, es: cuantía volumétrica de esas capas}}
    sigma_buckling:
      is: if mu_eps_required * eps_y <= max(eps_s_crit, eps_cu) then 0 else fc / 2 * (0.1 + (mu_eps_required * eps_y - eps_cu) / 0.075)
      means: {en: pressure that holds off buckling, es: presión que retrasa el pandeo}
    plies_buckling:
      means: {en: plies against buckling, es: capas contra el pandeo}
      is:
        - {if: sigma_buckling <= sigma_stirrups, then: 0}
        - {if: sigma_ply > 0, then: (sigma_buckling - sigma_stirrups) / sigma_ply}
    V_jacket_needed: max(x.V_shortfall for x in all_faces)
    plies_shear:
      means: {en: plies for shear, es: capas para el cortante}
      is:
        - {if: closed, then: V_jacket_needed / jacket_shear(1)}
        - {if: V_jacket_needed <= jacket_shear(0.01), then: 0}
        - {else: solve_if_any(jacket_shear(k) == V_jacket_needed for k from 0.01 to 20)}
    f_b_needed: max(x.f_b_splice for x in all_faces)
    plies_splice:
      means: {en: plies for the lap splice, es: capas para el empalme por traslape}
      is:
        - {if: lap_splice is none, then: 0}
        - {if: "f_b_needed <= min(pull_out, bond_stress(clamp_existing))", then: 0}
        - {if: clamp_ply > 0 and f_b_needed <= pull_out, then: (f_b_needed - bond_stress(clamp_existing)) / bond_stress(clamp_ply)}
    plies_most: max(plies_confinement, plies_buckling, plies_shear, plies_splice)
    plies_required: {is: ceil(plies_most), means: {en: plies for all actions, es: capas para todas las acciones}}
    governing_action:
      means: {en: the action that needs most plies, es: acción que necesita más capas}
      is:
        - {if: plies_most == 0, then: "'none'"}
        - {if: plies_most == plies_confinement, then: "'confinement'"}
        - {if: plies_most == plies_buckling, then: "'buckling'"}
        - {if: plies_most == plies_shear, then: "'shear'"}
        - {else: "'splice'"}
  figures:
    - title: {en: Plies needed for each action, es: Capas necesarias para cada acción}
      x: {title: {en: Action, es: Acción}}
      y: {title: {en: Plies, es: Capas}}
      series:
        - {name: {en: 1 Confinement, es: 1 Confinamiento}, style: bars, x: "[1]", y: "[plies_confinement]"}
        - {name: {en: 2 Buckling, es: 2 Pandeo}, style: bars, x: "[2]", y: "[plies_buckling]"}
        - {name: {en: 3 Shear, es: 3 Cortante}, style: bars, x: "[3]", y: "[plies_shear]"}
        - {name: {en: 4 Lap splice, es: 4 Empalme}, style: bars, x: "[4]", y: "[plies_splice]"}
        - {name: {en: Provided, es: Provistas}, style: dashed, x: "[0.5, 4.5]", y: "[n, n]"}
  examples:
    - from: Table 2, C1
      in: pilotis.yaml
      then:
        {sigma_required / fc: 0.2 ± 0.005, rho_fv_required: 0.008 ± 0.0005, plies_confinement: 7.5 ± 0.07, plies_shear: 0.3 ± 0.05,
         plies_required: 8, governing_action: confinement}
    - {from: "Table 2, C2", in: pilotis.yaml, subject: C2, then: {rho_fv_required: 0.005 ± 0.0005, plies_confinement: 3.6 ± 0.05, plies_shear: 0}}
    - {from: "Table 2, C3", in: pilotis.yaml, subject: C3, then: {rho_fv_required: 0.007 ± 0.0005, plies_confinement: 6.1 ± 0.05, plies_shear: 0.2 ± 0.06}}
    - {from: "Table 2, C4", in: pilotis.yaml, subject: C4, then: {plies_confinement: 7.5 ± 0.07, plies_shear: 0.3 ± 0.05}}
    - {from: "Computed, 1.9348 / 0.32516 MPa", in: pilotis.yaml, then: {plies_buckling: 5.950}}
    - from: Computed, (5.25 − 4.639) / 1.128 MPa
      in: jacketed-frame.yaml
      given: {f_needed: 420 MPa, mu_required: 1, V_n: 400 kN}
      with: {lap_splice: {length: 400 mm}}
      then: {plies_splice: 0.5416, plies_confinement: 0, plies_buckling: 0, governing_action: splice}
    - {from: "Computed, the shear that two open plies carry", for: beam, in: tee-beam.yaml, given: {V_jacket_needed: 61.06 kN}, then: {plies_shear: 2 ± 1%, governing_action: shear}}
    - {from: An open jacket gives no ductility, for: beam, in: tee-beam.yaml, given: {mu_required: 2}, then: {plies_confinement: review}}

- clause: 6/second-order
  cites: Section 6; Table 1
  title: {en: Second-order moment at yield, es: Momento de segundo orden en la fluencia}
  for: each face of column
  topic: seismic
  when: wrapped
  let:
    P_Delta_ratio: {is: P * Delta_y / (V_flex * Ls), means: {en: second-order moment over the yield moment, es: momento de segundo orden entre el de fluencia}}
  require:
    that: P_Delta_ratio <= 0.10
    otherwise: review
    because:
      en: The column is slender for its load, and a jacket does not stiffen it. Enlarge it, add a wall, or show by a second-order analysis that it is stable.
      es: La columna es esbelta para su carga, y una camisa no la rigidiza. Agrándela, añada un muro o demuestre con un análisis de segundo orden que es estable.
  examples:
    - {from: "Table 1, C1", in: pilotis.yaml, then: {P_Delta_ratio: 0.09 ± 0.005, verdict: pass}}
    - {from: "Table 1, C2", in: pilotis.yaml, subject: C2, then: {P_Delta_ratio: 0.43 ± 0.011, verdict: review}}
    - {from: "Table 1, C3", in: pilotis.yaml, subject: C3, then: {P_Delta_ratio: 0.19 ± 0.005}}
    - {from: "Table 1, C4", in: pilotis.yaml, subject: C4, then: {P_Delta_ratio: 0.07 ± 0.005}}
