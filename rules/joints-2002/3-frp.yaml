- clause: 2/strips
  cites: Eqs. (5) and (6)
  title: {en: Strips along the beam and the column, es: Bandas según la viga y la columna}
  for: joint
  when: has(frp.panel.strips)
  let:
    along_beam: frp.panel.strips.horizontal
    along_column: frp.panel.strips.vertical
    t_strip_t: if along_beam is none then 0 else along_beam.plies * frp.panel.system.tf
    t_strip_l: if along_column is none then 0 else along_column.plies * frp.panel.system.tf
    rho_strips_t:
      means: {en: ratio of the horizontal strips, es: cuantía de las bandas horizontales}
      is:
        - {if: along_beam is none, then: 0}
        - {if: has(along_beam.ratio), then: along_beam.ratio}
        - {else: frp.panel.faces * along_beam.count * along_beam.width * t_strip_t / (b * h)}
    rho_strips_l:
      means: {en: ratio of the vertical strips, es: cuantía de las bandas verticales}
      is:
        - {if: along_column is none, then: 0}
        - {if: has(along_column.ratio), then: along_column.ratio}
        - {else: frp.panel.faces * along_column.count * along_column.width * t_strip_l / (b * d)}
  examples:
    - from: Computed, 2 × 3 × 50 × 1 / (250 × 500) and 2 × 2 × 50 × 2 / (250 × 400)
      in: case-study.yaml
      subject: real strips
      then: {rho_strips_t: 0.0024, rho_strips_l: 0.004}
    - {from: "Computed, one direction only", in: case-study.yaml, subject: strips, with: {frp: {panel: {strips: {vertical: none}}}}, then: {rho_strips_t: 0.002, rho_strips_l: 0}}

- clause: 3/laminate
  cites: Eq. (17)
  title: {en: Stiffness of the laminate, es: Rigidez del laminado}
  for: joint
  when: has(frp.panel) and not has(frp.panel.strips)
  let:
    sheet: frp.panel.system
    Q: >-
      laminate_stiffness([x.angle for x in frp.panel.layup], [x.plies for x in frp.panel.layup],
      sheet.Ef, default(sheet.E2, 0 MPa), default(sheet.G12, 0 MPa), default(sheet.nu12, 0))
    Q33: {is: Q.q33, means: {en: stiffness in shear, es: rigidez al corte}}
    t_laminate:
      is: if has(frp.panel.ratio) then frp.panel.ratio * b / frp.panel.faces else sum(x.plies for x in frp.panel.layup) * sheet.tf
      means: {en: thickness on one face, es: espesor en una cara}
    rho_laminate:
      is: if has(frp.panel.ratio) then frp.panel.ratio else frp.panel.faces * t_laminate / b
      means: {en: ratio of the laminate, es: cuantía del laminado}
  examples:
    - from: Table 2, all fibres along the beam
      in: case-study.yaml
      with: {frp: {panel: {layup: [{plies: 1, angle: 0 deg}]}}}
      then: {Q11: 180.63 GPa ± 5 MPa, Q12: 2.51 GPa ± 5 MPa, Q13: 0, Q22: 10.03 GPa ± 5 MPa, Q23: 0, Q33: 5 GPa}
    - from: Table 2, equal shares
      in: case-study.yaml
      then: {Q11: 95.33 GPa ± 5 MPa, Q12: 2.51 GPa ± 5 MPa, Q13: 0, Q22: 95.33 GPa ± 5 MPa, Q23: 0, Q33: 5 GPa, t_laminate: 0.5 mm}
    - from: Table 2, two thirds along the beam; the printed row has shares of 0.33 and 0.66, which add up to 0.99
      in: case-study.yaml
      with: {frp: {panel: {layup: [{plies: 2, angle: 0 deg}, {plies: 1, angle: 90 deg}]}}}
      then: {0.99 * Q11: 122.52 GPa ± 6 MPa, 0.99 * Q12: 2.48 GPa ± 5 MPa, 0.99 * Q22: 66.23 GPa ± 5 MPa, 0.99 * Q33: 4.95 GPa}
    - from: Table 2, all fibres along the column
      in: case-study.yaml
      with: {frp: {panel: {layup: [{plies: 1, angle: 90 deg}]}}}
      then: {Q11: 10.03 GPa ± 5 MPa, Q12: 2.51 GPa ± 5 MPa, Q22: 180.63 GPa ± 5 MPa, Q33: 5 GPa}
    - {from: "Computed, 2 × 5 × 0.165 / 300", in: corner-joint.yaml, then: {t_laminate: 0.825 mm, rho_laminate: 0.0055, Q11: 138 GPa, Q22: 92 GPa}}

- clause: 3/frp-on-panel
  cites: Eqs. (17), (19) and (20)
  title: {en: The FRP as the panel feels it, es: El FRP tal como actúa en el panel}
  for: joint
  when: has(frp.panel)
  note:
    en: Fracture is tested by the strain along each ply's fibres since bonding, so that it holds for any lay-up.
    es: La rotura se verifica con la deformación de las fibras de cada capa desde que se adhirió, de modo que vale para cualquier laminado.
  let:
    striped: has(frp.panel.strips)
    Ef: {is: frp.panel.system.Ef, means: {en: modulus along the fibres, es: módulo en la dirección de las fibras}}
    rho_ft: {is: if striped then rho_strips_t else rho_laminate, means: {en: FRP ratio along the beam, es: cuantía de FRP según la viga}}
    rho_fl: {is: if striped then rho_strips_l else rho_laminate, means: {en: FRP ratio along the column, es: cuantía de FRP según la columna}}
    rho_f: {is: if striped then rho_ft + rho_fl else rho_laminate, means: {en: volume of FRP over that of the panel, es: volumen de FRP entre el del panel}}
    Q11: {is: if striped then Ef else Q.q11, means: {en: stiffness along the beam, es: rigidez según la viga}}
    Q22: {is: if striped then Ef else Q.q22, means: {en: stiffness along the column, es: rigidez según la columna}}
    Q12: if striped then 0 else Q.q12
    Q13: if striped then 0 else Q.q13
    Q23: if striped then 0 else Q.q23
    angles: "if striped then [0 deg, 90 deg] else [x.angle for x in frp.panel.layup]"
    inclined: any(abs(sin(2 * x)) > 1e-9 for x in angles)
    eps_fu:
      means: {en: rupture strain of the fibres, es: deformación de rotura de las fibras}
      is:
        - {if: not has(frp.panel.system.ffu), then: frp.panel.system.eps_fu}
        - {if: has(frp.panel.system.eps_fu), then: "min(frp.panel.system.eps_fu, frp.panel.system.ffu / Ef)"}
        - {else: frp.panel.system.ffu / Ef}
    anchored: {is: "default(frp.panel.anchored, false)", means: {en: the FRP cannot debond, es: el FRP no puede despegarse}}
  examples:
    - {from: "Computed, 3450 / 230000", in: table-3.yaml, then: {eps_fu: 0.015, rho_ft: 0.0026, rho_fl: 0.0026, inclined: false}}
    - {from: "Computed, the lesser of 0.017 and 3450 / 230000", in: corner-joint.yaml, then: {eps_fu: 0.015}}
    - {from: "Case study 1, as strips", in: case-study.yaml, subject: strips, then: {Q11: 180 GPa, Q12: 0, rho_f: 0.004, eps_fu: 0.025}}

- clause: 2/debonding-stress
  cites: Eqs. (14) to (16)
  title: {en: Stress at which the FRP debonds, es: Esfuerzo de despegue del FRP}
  for: joint
  when: has(frp.panel) and not anchored
  inputs:
    fctm: {is: MPa, default: "0.23 MPa * fc[MPa]^(2/3)", means: {en: mean tensile strength of the concrete, es: resistencia media a tracción del concreto}}
  let:
    bond_reach(E [MPa], t [mm]): {is: "1 mm * sqrt(E[MPa] * t[mm] / (2 * fctm[MPa]))", symbol: l_bmax}
    bond_strength(E [MPa], t [mm]): {is: "0.64 MPa * sqrt(E[MPa] * fctm[MPa] / t[mm])", symbol: f_fmax}
    debonding(E [MPa], t [mm], l [mm]):
      symbol: f_fdeb
      is:
        - {if: t == 0, then: 0}
        - {if: "l >= bond_reach(E, t)", then: "bond_strength(E, t)"}
        - {else: "bond_strength(E, t) * l / bond_reach(E, t) * (2 - l / bond_reach(E, t))"}
    tf_t: if striped then t_strip_t else t_laminate
    tf_l: if striped then t_strip_l else t_laminate
    lb_t: {is: "default(frp.panel.bond_length.beam, d / 2)", means: {en: bond length along the beam, es: longitud adherida según la viga}}
    lb_l: {is: "default(frp.panel.bond_length.column, h / 2)", means: {en: bond length along the column, es: longitud adherida según la columna}}
    f_deb_t: {is: "debonding(Q11, tf_t, lb_t)", means: {en: debonding stress along the beam, es: esfuerzo de despegue según la viga}}
    f_deb_l: {is: "debonding(Q22, tf_l, lb_l)", means: {en: debonding stress along the column, es: esfuerzo de despegue según la columna}}
  valid:
    that: frp.panel.system.fiber == 'carbon'
    because:
      en: The constants of the bond model were fitted to carbon. Anchor the FRP, or confirm them by tests.
      es: Las constantes del modelo de adherencia se ajustaron para carbono. Ancle el FRP o confírmelas con ensayos.
  examples:
    - from: Computed independently, with bond lengths of 150 and 500 mm; the default fctm is that of Table 1
      in: case-study.yaml
      subject: strips
      with: {frp: {panel: {anchored: false}}}
      then: {fctm: 1.97 MPa ± 0.2%, f_deb_t: 347.2 MPa ± 0.2%, f_deb_l: 381.1 MPa ± 0.2%}
    - from: Computed independently, for a laminate that ends at the panel's edges
      in: corner-joint.yaml
      with: {frp: {panel: {anchored: false}}}
      then: {f_deb_t: 346.33 MPa, f_deb_l: 282.78 MPa}
    - from: Glass is outside the bond model
      in: corner-joint.yaml
      with: {frp: {panel: {anchored: false}}, materials: {Carbon: {fiber: glass}}}
      then: {f_deb_t: review}
