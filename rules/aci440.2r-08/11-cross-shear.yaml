# Shear along the width b. The guide's equations serve with the section turned.
- clause: 11.3/cross-actions
  cites: "11.3"
  title: {en: Shear along the width and torsion, es: Cortante en la dirección del ancho y torsión}
  for: [beam, column]
  when: has(frp.shear) or has(frp.jacket) or has(frp.flexure)
  let:
    sheared_across: has(demands) and any(has(u.Vy) and u.Vy != 0 for u in demands)
    twisted: has(demands) and any(has(u.T) and u.T != 0 for u in demands)
  examples:
    - {from: A demand without Vy and T has neither, in: shear.yaml, then: {sheared_across: false, twisted: false}}
    - {from: A demand with both, in: shear.yaml, with: {demands: [{Vy: -1 kN, T: -1 kN-m}]}, then: {sheared_across: true, twisted: true}}

- clause: 11.3/sideways-shear
  cites: 11.3 and Fig. 11.2
  title: {en: Sideways shear in a beam, es: Cortante lateral en una viga}
  for: beam
  topic: shear
  when: has_frp and sheared_across
  judgement:
    en: The beam is checked in its own plane only. Confirm that it, or the floor that holds it, carries Vy as well.
    es: La viga se verifica solo en su plano. Confirme que ella, o la losa que la sujeta, resiste también Vy.
  examples:
    - {from: A beam with Vy, in: shear.yaml, with: {demands: [{V: 100 kN, Vy: 20 kN}]}, then: {verdict: review}}
    - {from: A Vy of zero, in: shear.yaml, with: {demands: [{V: 100 kN, Vy: 0 kN}]}, then: {verdict: not-applicable}}

- clause: 11.3/cross-demand
  cites: "11.3"
  title: {en: Factored shear along the width, es: Cortante amplificado en la dirección del ancho}
  for: column
  when: wrapped and sheared_across
  let:
    each combination:
      Vuy: {is: if has(Vy) then Vy else 0 kN, means: {en: factored shear along the width, es: cortante amplificado en la dirección del ancho}}
  examples:
    - {from: A case without Vy has none, in: columns.yaml, with: {demands: [{case: a, Vy: 5 kN}, {case: b}]}, item: b, then: {Vuy: 0 kN}}

- clause: 11.3/cross-web
  cites: Eqs. (11-3) and (11-11); ACI 318-05, 11.5.5 and 11.5.7.2
  title: {en: The column's web along its width, es: El alma de la columna en la dirección del ancho}
  for: column
  when: wrapped and sheared_across and not round_web
  note:
    en: >-
      The section is turned, with h as its web. Without bars_across, d is 0.8 b, or b less the bars' cover if that is smaller. Without
      area_across, a tie counts two legs of its diameter, or nothing. Ties count if they lie within d/2, and beyond d/4 up to half of Eq. (11-11). Only jackets and full
      wraps square to the axis count, and strips only within d/2 and d/4 + wf.
    es: >-
      La sección se gira, con h como alma. Sin bars_across, d es 0,8 b, o b menos el recubrimiento de las barras si es menor. Sin
      area_across, un estribo cuenta dos ramas de su diámetro, o nada. Los estribos cuentan si distan hasta d/2, y pasado d/4 hasta la mitad de la ec. (11-11). Solo cuentan camisas y
      envolturas completas perpendiculares al eje, y bandas solo hasta d/2 y d/4 + wf.
  reading: interpreted
  let:
    beyond_centre(x [mm], s): {is: "max(0, s * (x - section.b / 2))", symbol: e}
    cross_steel(s): {is: "sum(r.area for r in bars_across if beyond_centre(r.depth, s) > 0)", symbol: A_s}
    cross_depth(s):
      symbol: d
      is: section.b / 2 + (if cross_steel(s) > 0 then sum(r.area * beyond_centre(r.depth, s) for r in bars_across) / cross_steel(s) else 0)
    d_across:
      symbol: d_y
      means: {en: effective depth along the width, es: peralte efectivo en la dirección del ancho}
      is:
        - {if: has(bars_across), then: "min(cross_depth(1), cross_depth(-1))"}
        - {else: "clamp(section.b - min(min(r.depth, section.h - r.depth) for r in bars), 0.5 * section.b, 0.8 * section.b)"}
    s_across: {is: "min(d_across / 2, 600 mm)", symbol: s_max, means: {en: largest spacing that counts, es: mayor espaciamiento que cuenta}}
    ties_across: has(stirrups.spacing) and stirrups.spacing <= s_across
    Av_across:
      symbol: A_vy
      means: {en: area of the legs along the width, es: área de las ramas en la dirección del ancho}
      is:
        - {if: has(stirrups.area_across), then: stirrups.area_across}
        - {if: has(stirrups.diameter), then: "min(2 * pi * stirrups.diameter^2 / 4, stirrups.area)"}
        - {else: 0 mm2}
    wrap_across: >-
      has(frp.shear) and closed_wrap and alpha_wrap == 90 deg and (not in_strips or sf <= min(s_across, d_across / 4 + wf))
    V_cap_across: {is: 0.66 MPa * root_fc * section.h * d_across, symbol: V_max, means: {en: most that steel and FRP may carry together, es: máximo que pueden tomar juntos el acero y el FRP}}
    fyt_across:
      is: min(stirrups.steel.fy, 420 MPa, Vs * stirrups.spacing / (stirrups.area * d_shear))
      symbol: f_yt
      means: {en: "stress in the ties, which a supplied Vs may lower", es: "esfuerzo en los estribos, que un Vs indicado puede reducir"}
    Vs_across:
      is:
        - {if: not ties_across, then: 0 kN}
        - else: min(Av_across * fyt_across * d_across / stirrups.spacing, (if stirrups.spacing <= s_across / 2 then 1 else 0.5) * V_cap_across)
      symbol: V_sy
      means: {en: the ties' share along the width, es: aporte de los estribos en la dirección del ancho}
    Vf_across:
      symbol: V_fy
      means: {en: the FRP's share along the width, es: aporte del FRP en la dirección del ancho}
      is: >-
        min((if has(frp.jacket) then Vf_jacket * d_across / d_shear else 0 kN)
        + (if wrap_across then Vf_wrap * d_across / max(dfv, d_shear) else 0 kN), V_cap_across - Vs_across)
    # Otherwise the strength is only a lower bound, and cannot fail the column.
    known_across: >-
      has(bars_across) and (wrap_across or not has(frp.shear))
      and (if ties_across then has(stirrups.area_across) else not has(stirrups) and Vs == 0)
  valid:
    that: section.shape == 'rectangle'
    because: {en: only a rectangle can be turned, es: solo un rectángulo se puede girar}
  examples:
    - from: Computed; 0.8 × 400, and 0.66 × √25 × 500 × 320 caps the jacket's 777
      in: columns.yaml
      with: {demands: [{Vy: 1 kN}]}
      then: {d_across: 320 mm, Vs_across: 0 kN, Vf_across: 528 kN, known_across: false}
    - {from: "Computed, 250 − 60", in: columns.yaml, with: {section: {b: 250 mm}, demands: [{Vy: 1 kN}]}, then: {d_across: 190 mm}}
    - {from: "Computed, 100.53 × 420 × 320 / 150", in: columns.yaml, with: {stirrups: {diameter: 8 mm}, demands: [{Vy: 1 kN}]}, then: {Vs_across: 90.08 kN}}
    - from: Computed; half of the ties' 174.94 is supplied, so 142 × 210 × 320 / 150
      in: columns.yaml
      with: {stirrups: {area_across: 142 mm2}, demands: [{Vy: 1 kN}], inputs: {aci440.2r-08: {Vs: 87.47 kN}}}
      then: {Vs_across: 63.62 kN}
    - {from: "Computed; ties beyond d/4 carry 528 / 2 at most", in: columns.yaml, with: {stirrups: {area_across: 400 mm2}, demands: [{Vy: 1 kN}]}, then: {Vs_across: 264 kN}}
    - {from: Ties beyond d/2, in: columns.yaml, with: {stirrups: {area_across: 142 mm2, spacing: 200 mm}, demands: [{Vy: 1 kN}]}, then: {Vs_across: 0 kN}}
    - from: Computed, 2 × 0.33 × 920 × 320
      in: columns.yaml
      with: {frp: {jacket: none, shear: {system: F, scheme: full-wrap, plies: 1}}, demands: [{Vy: 1 kN}]}
      then: {Vf_across: 194.3 kN}
    - from: A U-wrap is open along the width
      in: columns.yaml
      with: {frp: {jacket: none, shear: {system: F, scheme: u-wrap, plies: 1, depth: 400 mm}}, demands: [{Vy: 1 kN}]}
      then: {Vf_across: 0 kN}
    - from: Strips beyond d/2
      in: columns.yaml
      with: {frp: {jacket: none, shear: {system: F, scheme: full-wrap, plies: 1, width: 100 mm, spacing: 200 mm}}, demands: [{Vy: 1 kN}]}
      then: {Vf_across: 0 kN}

- clause: 11.3/cross-design-shear
  cites: Eq. (11-2)
  title: {en: Design shear strength along the width, es: Resistencia de diseño a cortante en la dirección del ancho}
  for: each shear_case of column
  when: wrapped and sheared_across
  note:
    en: A supplied Vc may lower the concrete's share along the width, and never raises it. A circle is the same both ways.
    es: Un Vc indicado puede reducir el aporte del concreto en la dirección del ancho, pero nunca lo aumenta. Un círculo es igual en ambas direcciones.
  let:
    Vc_across:
      is: if round_web then Vc else min(Vc / (bw * d_shear), axial_factor * 0.17 MPa * root_fc) * section.h * d_across
      symbol: V_cy
      means: {en: the concrete's share along the width, es: aporte del concreto en la dirección del ancho}
    phi_Vn_across:
      symbol: phi_Vny
      means: {en: design shear strength along the width, es: resistencia de diseño a cortante en la dirección del ancho}
      is: if round_web then phi_Vn else phi_shear * (Vc_across + Vs_across + psi_shear * Vf_across)
    phi_Vn_across_existing:
      symbol: phi_Vny0
      means: {en: design shear strength along the width without the FRP, es: resistencia de diseño a cortante en la dirección del ancho sin el FRP}
      is: if round_web then phi_Vn_existing else phi_shear * (Vc_across + Vs_across)
    V_across:
      symbol: V_uy
      means: {en: "shear along the width, or a circle's resultant", es: "cortante en la dirección del ancho, o la resultante en un círculo"}
      is: if round_web then sqrt(factored.Vu^2 + factored.Vuy^2) else abs(factored.Vuy)
  examples:
    - from: Computed, 0.17 × (1 + 10 / 14) × √25 × 500 × 320, and 0.75 × (233.14 + 0.95 × 528)
      in: columns.yaml
      with: {demands: [{P: 2000 kN, Vy: 1 kN}]}
      then: {Vc_across: 233.14 kN, phi_Vn_across: 551.06 kN}
    - from: Computed, 110 × 500 × 320 / (400 × 440)
      in: columns.yaml
      with: {demands: [{P: 2000 kN, Vy: 1 kN}], inputs: {aci440.2r-08: {Vc: 110 kN}}}
      then: {Vc_across: 100 kN}

- clause: 11.3/cross-shear-strength
  cites: Eq. (11-1); ACI 318-19, 22.5.1.11
  title: {en: Shear strength along the width, es: Resistencia a cortante en la dirección del ancho}
  for: each shear_case of column
  topic: shear
  when: wrapped and sheared_across
  note:
    en: >-
      The guide has no rule for two shears at once. A circle takes their resultant. In a rectangle each is checked alone, and
      their ratios may add up to 1.5, as in ACI 318-19.
    es: >-
      La guía no trata dos cortantes simultáneos. Un círculo toma su resultante. En un rectángulo cada uno se verifica por separado,
      y sus razones pueden sumar 1,5, como en ACI 318-19.
  reading: recalled
  require:
    - if: round_web or known_across
      that: phi_Vn_across >= V_across
      because:
        en: The column cannot carry its shear with Vy. Add plies, or enlarge the section if the web is at its limit.
        es: La columna no resiste su cortante con Vy. Añada capas, o agrande la sección si el alma está en su límite.
    - if: not round_web and not known_across
      that: phi_Vn_across >= V_across
      otherwise: review
      because:
        en: What is known to work along the width does not carry Vy. Give bars_across and the stirrups' area_across, or add a closed wrap.
        es: Lo que se sabe que trabaja en la dirección del ancho no resiste Vy. Indique bars_across y area_across de los estribos, o añada una envoltura cerrada.
    - if: not round_web and 0.5 * phi_Vn < abs(factored.Vu) <= phi_Vn and 0.5 * phi_Vn_across < V_across <= phi_Vn_across
      that: abs(factored.Vu) / phi_Vn + V_across / phi_Vn_across <= 1.5
      otherwise: review
      because:
        en: Both shears are high in the same load case. Add plies, or show that they do not act together.
        es: Ambos cortantes son altos en el mismo caso de carga. Añada capas o demuestre que no actúan a la vez.
    - if: round_web and has(stirrups) and V_across > phi_Vn_no_stirrups
      that: stirrups.spacing <= min(d_shear / 2, 600 mm)
      otherwise: review
      because:
        en: The resultant needs the hoops, and a crack can pass between them. Add FRP that carries their share.
        es: La resultante necesita los aros, y una grieta puede pasar entre ellos. Añada FRP que tome su parte.
  examples:
    - {from: "Computed, 300 / 551.06", in: columns.yaml, with: {demands: [{P: 2000 kN, V: 100 kN, Vy: -300 kN}]}, then: {verdict: pass, utilization: 0.5444}}
    - {from: "Computed, 570 against a lower bound of 551.06", in: columns.yaml, with: {demands: [{P: 2000 kN, V: 100 kN, Vy: 570 kN}]}, then: {verdict: review}}
    - from: Computed, 620 / (0.75 × (247.71 + 135.18 + 0.95 × 425.82))
      in: columns.yaml
      with:
        demands: [{P: 2000 kN, V: 100 kN, Vy: 620 kN}]
        stirrups: {area_across: 142 mm2}
        bars_across: &across [{steel: S, area: 1500 mm2, depth: 60 mm}, {steel: S, area: 1000 mm2, depth: 200 mm}, {steel: S, area: 1500 mm2, depth: 340 mm}]
      then: {verdict: fail, utilization: 1.0498}
    - {from: "Computed, 500 / 612.73 + 450 / 551.06 = 1.63", in: columns.yaml, with: {demands: [{P: 2000 kN, V: 500 kN, Vy: 450 kN}]}, then: {verdict: review}}
    - from: Computed, 500 / (0.75 × (231.84 + 119.28 + 0.95 × 190.76)); each shear alone would pass
      in: shear.yaml
      subject: round
      with: {demands: [{P: 1000 kN, V: 353.55 kN, Vy: 353.55 kN}]}
      then: {verdict: fail, utilization: 1.2523}
    - from: Computed; 320 is over 309.8 without the hoops, which lie 250 apart
      in: shear.yaml
      subject: round
      with: {demands: [{P: 1000 kN, V: 192 kN, Vy: 256 kN}], stirrups: {spacing: 250 mm}}
      then: {verdict: review}
    - {from: No Vy, in: columns.yaml, then: {verdict: not-applicable}}

- clause: 9.2/cross-shear-strengthening-limit
  cites: Eq. (9-1)
  title: {en: Shear strength along the width left if the FRP is lost, es: Resistencia a cortante en la dirección del ancho remanente si se pierde el FRP}
  for: column
  topic: shear
  when: [wrapped and sheared_across, any(s.V_across > s.phi_Vn_across_existing for s in shear_cases)]
  note:
    en: It applies where a factored shear needs the FRP. Vc takes no gain from compression here.
    es: Se aplica si un cortante amplificado necesita el FRP. Aquí Vc no aumenta por compresión.
  inputs:
    Vy_dead: {is: kN, sign: any, means: {en: dead shear along the width, es: cortante por carga muerta en la dirección del ancho}}
    Vy_live: {is: kN, sign: any, means: {en: live shear along the width, es: cortante por carga viva en la dirección del ancho}}
  let:
    Vy_limit:
      is: max(abs(limit_dead_factor * Vy_dead), abs(limit_dead_factor * Vy_dead + limit_live_factor * Vy_live))
      means: {en: shear along the width to be carried without the FRP, es: cortante en la dirección del ancho que debe resistirse sin el FRP}
    Vc_limit_across: {is: "min(s.Vc_across / max(1, s.axial_factor) for s in shear_cases)", symbol: V_cy, means: {en: the concrete's share, es: aporte del concreto}}
  require:
    - if: round_web
      that: phi_shear * (Vc_limit + Vs_counted) >= sqrt(V_limit^2 + Vy_limit^2)
      because: &lost
        en: The column would fail in shear if the FRP were damaged. More FRP cannot mend this.
        es: La columna fallaría por cortante si el FRP se dañara. Más FRP no lo corrige.
    - {if: not round_web and known_across, that: phi_shear * (Vc_limit_across + Vs_across) >= Vy_limit, because: *lost}
    - if: not round_web and not known_across
      that: phi_shear * (Vc_limit_across + Vs_across) >= Vy_limit
      otherwise: review
      because:
        en: What is known to work along the width does not carry this shear without the FRP. Give bars_across and the stirrups' area_across.
        es: Lo que se sabe que trabaja en la dirección del ancho no resiste este cortante sin el FRP. Indique bars_across y area_across de los estribos.
  examples:
    - {from: The bare column carries 174.86, in: columns.yaml, with: {demands: [{P: 2000 kN, Vy: 150 kN}]}, then: {verdict: not-applicable}}
    - from: Computed, (44 + 15) / (0.75 × 136)
      in: columns.yaml
      with: {demands: [{P: 2000 kN, Vy: 300 kN}], inputs: {aci440.2r-08: {Vy_dead: 40 kN, Vy_live: 20 kN}}}
      then: {verdict: pass, utilization: 0.5784}
    - from: Computed, 125 against a lower bound of 102
      in: columns.yaml
      with: {demands: [{P: 2000 kN, Vy: 300 kN}], inputs: {aci440.2r-08: {Vy_dead: 100 kN, Vy_live: 20 kN}}}
      then: {verdict: review}
    - from: Computed, 125 / (0.75 × 144.5)
      in: columns.yaml
      with: {demands: [{P: 2000 kN, Vy: 300 kN}], stirrups: none, bars_across: *across, inputs: {aci440.2r-08: {Vy_dead: 100 kN, Vy_live: 20 kN}}}
      then: {verdict: fail, utilization: 1.1534}
    - from: Computed, √(29.5² + 59²) / (0.75 × (170 + 119.28))
      in: shear.yaml
      subject: round
      with: {demands: [{P: 1000 kN, V: 200 kN, Vy: 200 kN}], inputs: {aci440.2r-08: {Vy_dead: 40 kN, Vy_live: 20 kN}}}
      then: {verdict: pass, utilization: 0.3040}
