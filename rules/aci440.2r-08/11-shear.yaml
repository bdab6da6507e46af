- clause: 11.3/web
  cites: 11.3; ACI 318-05, 11.1.2, 11.3.3 and 11.5.7.2
  title: {en: The web and its stirrups, es: El alma y sus estribos}
  for: [beam, column]
  when: has(frp.shear) or has(frp.jacket) or has(frp.flexure)
  note:
    en: >-
      d reaches the centroid of the steel in the stretched half of the section, and is the lesser of the two where the
      moment reverses or is not given. A circle has bw = D and d = 0.8 D. √f'c counts up to 8.3 MPa and the stirrups' yield
      strength up to 420 MPa. The text of ACI 318-05 was not at hand.
    es: >-
      d llega al centroide del acero de la mitad traccionada de la sección, y es el menor de los dos si el momento se
      invierte o no se indica. En un círculo bw = D y d = 0,8 D. √f'c cuenta hasta 8,3 MPa y la fluencia de los estribos
      hasta 420 MPa. No se tuvo a la vista el texto de ACI 318-05.
  reading: recalled
  let:
    wrapped: has(frp.shear) or has(frp.jacket)
    round_web: section.shape == 'circle'
    bw: {is: if round_web then section.D else section.b, means: {en: width of the web, es: ancho del alma}}
    A_gross:
      symbol: A_g
      means: {en: gross area, es: área bruta}
      is:
        - {if: round_web, then: pi * section.D^2 / 4}
        - {if: section.shape == 'tee', then: section.b * section.h + (section.bf - section.b) * section.hf}
        - {else: section.b * section.h}
    # s is 1 for the bottom half and -1 for the top half.
    beyond_middle(y [mm], s): {is: "max(0, s * (y - section.h / 2))", symbol: e}
    half_steel(s):
      symbol: A_s
      is: >-
        sum(r.area for r in bars if beyond_middle(r.depth, s) > 0)
        + (if has(tendons) then sum(t.area for t in tendons if beyond_middle(t.depth, s) > 0) else 0)
    half_depth(s):
      symbol: d
      is: >-
        section.h / 2 + (sum(r.area * beyond_middle(r.depth, s) for r in bars)
        + (if has(tendons) then sum(t.area * beyond_middle(t.depth, s) for t in tendons) else 0)) / half_steel(s)
    steel_halves: "[s for s in [1, -1] if half_steel(s) > 0]"
    stretched_halves: >-
      [s for s in steel_halves if not has(combinations) or any(not has(u.Mu) or s * u.Mu > 0 for u in combinations)]
    d_shear:
      symbol: d
      supplied: true
      means: {en: effective depth for shear, es: peralte efectivo para cortante}
      is:
        - {if: round_web, then: 0.8 * section.D}
        - {if: count(stretched_halves) > 0, then: min(half_depth(s) for s in stretched_halves)}
        - {if: count(steel_halves) > 0, then: min(half_depth(s) for s in steel_halves)}
        - {else: section.h / 2}
    root_fc: {is: "min(sqrt(fc[MPa]), 8.3)", symbol: "√f'_c"}
    Vs:
      is: if stirrups is none then 0 else stirrups.area * min(stirrups.steel.fy, 420 MPa) * d_shear / stirrups.spacing
      supplied: true
      means: {en: the stirrups' share of the shear strength, es: aporte de los estribos a la resistencia a cortante}
  examples:
    - from: Computed, 142 × 420 × 540 / 200 with the stirrups' 500 MPa counted as 420
      in: shear.yaml
      then: {d_shear: 540 mm, Vs: 161.03 kN, A_gross: 180000 mm2}
    - from: Computed; the top steel is stretched, and lies 530 mm from the bottom
      in: shear.yaml
      with: {demands: [{M: -100 kN-m, V: 100 kN}], stirrups: none}
      then: {d_shear: 530 mm, Vs: 0 kN}
    - from: Computed; with no moment the lesser depth counts
      in: shear.yaml
      with: {demands: [{M: 0 kN-m, V: 100 kN}]}
      then: {d_shear: 530 mm}
    - from: Computed, with all the steel at mid-depth
      in: shear.yaml
      with: {bars: [{steel: S, area: 1000 mm2, depth: 300 mm}]}
      then: {d_shear: 300 mm}
    - {from: "Computed, 0.8 × 500", in: shear.yaml, for: column, subject: round, then: {bw: 500 mm, d_shear: 400 mm, A_gross: 196350 mm2}}
    - {from: "ACI 440.2R-08, Table 15.7", in: aci-15-6-and-7.yaml, then: {d_shear: 22 in, Vs: 19.6 kip, A_gross: 684 in2}}

- clause: 11.4.3/reinforcement-share
  cites: Eq. (11-11) and Table 11.1
  title: {en: Shear that steel and FRP may carry, es: Cortante que pueden tomar el acero y el FRP}
  for: [beam, column]
  when: has(frp.shear) or has(frp.jacket) or has(frp.flexure)
  note:
    en: Reinforcement beyond Eq. (11-11) is not a fault, but earns nothing. The excess is taken off the FRP first.
    es: El refuerzo que excede la ec. (11-11) no es una falta, pero no aporta. El exceso se descuenta primero del FRP.
  let:
    Vf:
      means: {en: the FRP's share of the shear strength, es: aporte del FRP a la resistencia a cortante}
      is:
        - {if: has(frp.shear) and has(frp.jacket), then: Vf_wrap + Vf_jacket}
        - {if: has(frp.shear), then: Vf_wrap}
        - {if: has(frp.jacket), then: Vf_jacket}
        - {else: 0 kN}
    psi_shear:
      is: if has(frp.shear) and frp.shear.scheme != 'full-wrap' then 0.85 else 0.95
      symbol: psi_f
      means: {en: further reduction on the FRP's share, es: reducción adicional del aporte del FRP}
    V_cap: {is: 0.66 MPa * root_fc * bw * d_shear, symbol: "V_max", means: {en: most that steel and FRP may carry together, es: máximo que pueden tomar juntos el acero y el FRP}}
    Vs_counted: {is: "min(Vs, V_cap)", symbol: V_s, means: {en: the stirrups' share within the limit, es: aporte de los estribos dentro del límite}}
    Vf_counted: {is: "min(Vf, V_cap - Vs_counted)", symbol: V_f, means: {en: the FRP's share within the limit, es: aporte del FRP dentro del límite}}
    phi_shear: {is: 0.75, symbol: phi, means: {en: strength reduction factor for shear, es: factor de reducción de resistencia a cortante}}
  examples:
    - {from: "Computed, 0.66 × √25 × 300 × 540", in: shear.yaml, then: {V_cap: 534.6 kN, Vf_counted: 69.92 kN, psi_shear: 0.85}}
    - from: Computed; three plies give 2 × 3 × 0.165 × 920 × 540, of which 534.6 − 161.03 counts
      in: shear.yaml
      with: {frp: {shear: none, jacket: {system: F, plies: 3}}}
      then: {Vf: 491.83 kN, Vf_counted: 373.57 kN, psi_shear: 0.95}
    - {from: "Computed, 69.92 + 163.94", in: shear.yaml, with: {frp: {jacket: {system: F, plies: 1}}}, then: {Vf: 233.86 kN, psi_shear: 0.85}}
    - {from: Computed with no wrap, in: aci-15-3.yaml, then: {Vf: 0 kN}}

# Axial force changes Vc, so each load case has its own strength. Without loads there is one case, with no axial force.
- clause: 11.3/shear-cases
  cites: 11.3
  title: {en: Load cases for shear, es: Casos de carga para cortante}
  for: [beam, column]
  when: has(frp.shear) or has(frp.jacket) or has(frp.flexure)
  let:
    shear_cases: {each: shear_case, from: "if has(combinations) then [u.name for u in combinations] else ['unloaded']"}
    each shear_case:
      factored: at(combinations, index)
      Nu:
        is: >-
          if has(factored.Pu) or (type == 'column' and has(combinations)) or (not has(demands) and (has(loads.dead.P) or has(loads.live.P)))
          then factored.Pu else 0 kN
        means: {en: axial force that acts with the shear, es: fuerza axial que actúa con el cortante}
  examples:
    - {from: A beam without P has no axial force, in: shear.yaml, then: {Nu: 0 kN}}
    - {from: A dead tension is not dropped for want of the live one, in: aci-15-3.yaml, with: {loads: {dead: {P: -500 kN}}}, then: {Nu: missing-data}}
    - {from: A column must state its axial force, in: aci-15-6-and-7.yaml, for: column, then: {Nu: missing-data}}

- clause: 11.3/concrete-share
  cites: ACI 318-05, Eqs. (11-3) and (11-9)
  title: {en: Shear that the concrete carries with no axial force, es: Cortante que toma el concreto sin fuerza axial}
  for: [beam, column]
  when: has(frp.shear) or has(frp.jacket) or has(frp.flexure)
  note:
    en: A prestressed beam gets the lower bound of Eq. (11-9), which is the value without prestress. Supply Vc to count more.
    es: Una viga preesforzada recibe el límite inferior de la ec. (11-9), que es el valor sin preesfuerzo. Indique Vc para contar más.
  reading: recalled
  let:
    Vc_basic: {is: 0.17 MPa * root_fc * bw * d_shear, symbol: V_c0, means: {en: the concrete's share with no axial force, es: aporte del concreto sin fuerza axial}}
  valid:
    - if: has(tendons)
      that: all(t.fpe >= 0.4 * t.strand.fpu for t in tendons)
      because: {en: the prestress is under 0.4 fpu; supply Vc, es: "el preesfuerzo es menor que 0,4 fpu; indique Vc"}
    - that: not (has(concrete.lightweight) and concrete.lightweight)
      because: {en: the concrete is lightweight; supply Vc, es: el concreto es liviano; indique Vc}
  examples:
    - {from: "Computed, 0.17 × √25 × 300 × 540", in: shear.yaml, then: {Vc_basic: 137.7 kN}}
    - {from: "ACI 318-05, 11.2", in: shear.yaml, with: {materials: {C: {lightweight: true}}}, then: {Vc_basic: review}}

- clause: 11.3/design-shear
  cites: Eq. (11-2); ACI 318-05, Eqs. (11-4) and (11-8)
  title: {en: Design shear strength, es: Resistencia de diseño a cortante}
  for: [each shear_case of beam, each shear_case of column]
  let:
    axial_factor:
      symbol: k_N
      means: {en: effect of the axial force on Vc, es: efecto de la fuerza axial en Vc}
      is:
        - {if: Nu >= 0, then: 1 + Nu / (14 MPa * A_gross)}
        - {else: "max(0, 1 + 0.29 * Nu / (1 MPa * A_gross))"}
    Vc:
      is: axial_factor * Vc_basic
      supplied: true
      means: {en: the concrete's share of the shear strength, es: aporte del concreto a la resistencia a cortante}
    Vn: {is: Vc + Vs_counted + psi_shear * Vf_counted, means: {en: nominal shear strength, es: resistencia nominal a cortante}}
    phi_Vn: {is: phi_shear * Vn, strength: shear, means: {en: design shear strength, es: resistencia de diseño a cortante}}
    phi_Vn_existing: {is: phi_shear * (Vc + Vs_counted), means: {en: design shear strength without the FRP, es: resistencia de diseño a cortante sin el FRP}}
  examples:
    - {from: "ACI 440.2R-08, 15.6, step 4", in: aci-15-6-and-7.yaml, then: {phi_Vn: 59 kip ± 1%, phi_Vn_existing: 47.85 kip}}
    - {from: "Computed, 0.17 × (1 + 5.093 / 14) × √25 × 500 × 400", in: shear.yaml, for: column, subject: round, then: {Vc: 231.84 kN}}
    - {from: "Computed, 137.7 × (1 − 0.29 × 1)", in: shear.yaml, with: {demands: [{M: 1 kN-m, V: 1 kN, P: -180 kN}]}, then: {Vc: 97.77 kN}}
    - {from: Computed; 4 MPa of tension leaves nothing, in: shear.yaml, with: {demands: [{M: 1 kN-m, V: 1 kN, P: -720 kN}]}, then: {Vc: 0 kN}}

- clause: 11.4.3/shear-bounds
  cites: Eqs. (11-2) and (11-11)
  title: {en: Shear strength at the limit and without stirrups, es: Resistencia a cortante en el límite y sin estribos}
  for: [each shear_case of beam, each shear_case of column]
  let:
    phi_Vn_max: {is: phi_shear * (Vc + V_cap), means: {en: most that any reinforcement can give, es: máximo que puede dar cualquier refuerzo}}
    phi_Vn_no_stirrups:
      is: phi_shear * (Vc + psi_shear * min(Vf, V_cap))
      means: {en: design shear strength without the stirrups, es: resistencia de diseño a cortante sin los estribos}
  examples:
    - {from: "Computed, 0.75 × (137.7 + 534.6) and 0.75 × (137.7 + 59.43)", in: shear.yaml, then: {phi_Vn_max: 504.2 kN, phi_Vn_no_stirrups: 147.85 kN}}

- clause: 11.3/shear-strength
  cites: Eq. (11-1)
  title: {en: Shear strength, es: Resistencia a cortante}
  for: [each shear_case of beam, each shear_case of column]
  topic: shear
  when: wrapped
  require: phi_Vn >= abs(factored.Vu)
  examples:
    - {from: "ACI 440.2R-08, 15.6, step 4", in: aci-15-6-and-7.yaml, then: {verdict: pass, utilization: 0.966 ± 1%, case: factored}}
    - from: ACI 440.2R-08, 15.7, with the φ of 0.75 that 11.3 requires in place of its 0.85
      in: aci-15-6-and-7.yaml
      for: column
      then: {verdict: fail, utilization: 1.032}
    - from: Computed; the smaller shear governs, since tension takes Vc away, 200 / (0.75 × (161.03 + 0.85 × 69.92))
      in: shear.yaml
      with: {demands: [{case: a, M: 1 kN-m, V: 250 kN}, {case: b, M: 1 kN-m, V: -200 kN, P: -720 kN}]}
      then: {verdict: fail, utilization: 1.2096, case: b, Vc: 0 kN}

- clause: 11.4.3/reinforcement-limit
  cites: Eq. (11-11)
  title: {en: Size of the web for the shear, es: Tamaño del alma para el cortante}
  for: [each shear_case of beam, each shear_case of column]
  topic: shear
  when: wrapped
  require:
    that: abs(factored.Vu) <= phi_Vn_max
    because:
      en: The shear needs more reinforcement than the web can use. More FRP cannot mend this; enlarge the section.
      es: El cortante exige más refuerzo del que el alma puede aprovechar. Más FRP no lo corrige; agrande la sección.
  examples:
    - {from: "Computed, 240 / (0.75 × (137.7 + 534.6))", in: shear.yaml, then: {verdict: pass, utilization: 0.476}}
    - {from: "Computed, 550 / 504.2", in: shear.yaml, with: {demands: [{M: 1 kN-m, V: 550 kN}]}, then: {verdict: fail, utilization: 1.0908}}

- clause: 11.3/stirrup-spacing
  cites: 11.3; ACI 318-05, 11.5.5
  title: {en: Spacing of the stirrups, es: Espaciamiento de los estribos}
  for: [each shear_case of beam, each shear_case of column]
  topic: shear
  when: has(stirrups)
  reading: recalled
  note:
    en: The limit applies only where the section needs its stirrups to carry the shear, and is halved where they must carry over 0.33 √f'c bw d.
    es: El límite se aplica solo si la sección necesita sus estribos para resistir el cortante, y baja a la mitad si deben tomar más de 0,33 √f'c bw d.
  require:
    if: abs(factored.Vu) > phi_Vn_no_stirrups
    that: >-
      stirrups.spacing <= min(d_shear / 2, 600 mm)
      * (if min(Vs, (abs(factored.Vu) - phi_Vn_no_stirrups) / phi_shear) > V_cap / 2 then 0.5 else 1)
    otherwise: review
    because:
      en: A crack can pass between stirrups this far apart. Supply a lower Vs, or add FRP that carries their share.
      es: Una grieta puede pasar entre estribos tan separados. Indique un Vs menor o añada FRP que tome su parte.
  examples:
    - {from: "Computed, 200 / 270", in: shear.yaml, then: {verdict: pass, utilization: 0.7407}}
    - {from: "Computed, 400 / 270", in: shear.yaml, with: {stirrups: {spacing: 400 mm}}, then: {verdict: review}}
    - from: Computed; the stirrups must carry (400 − 147.85) / 0.75, over 267.3, so 200 meets a limit of 135
      in: shear.yaml
      with: {stirrups: {area: 400 mm2}, demands: [{M: 1 kN-m, V: 400 kN}]}
      then: {verdict: review}
