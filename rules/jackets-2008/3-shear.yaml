- clause: 3.2/concrete-moehle
  cites: Eq. (9)
  title: {en: Shear carried by the concrete after Moehle et al., es: Cortante que resiste el concreto según Moehle et al.}
  for: [each face of column, each face of beam]
  when: concrete_shear == 'moehle'
  note:
    en: The paper prints Ag and no limit on a/d. The work that it cites has 0.8 Ag and takes a/d as at least 2, which is safer and is used.
    es: El artículo indica Ag y no limita a/d. La obra que cita usa 0,8 Ag y toma a/d como mínimo 2, lo que es más seguro y se adopta.
  reading: recalled
  inputs:
    concrete_shear: {is: [ekos, moehle], default: ekos, means: {en: formula for the concrete's share, es: fórmula del aporte del concreto}}
  let:
    f_diagonal: {is: "6 psi * sqrt(fc[psi])", means: {en: diagonal tensile strength, es: resistencia a tracción diagonal}}
    Vc_moehle: f_diagonal / max(2, Ls / d) * sqrt(max(0, 1 + P / (f_diagonal * Ag))) * 0.8 * Ag
  examples:
    - {from: "Computed, 2.491 / 6.757 × 1.3796 × 224000", in: pilotis.yaml, given: {concrete_shear: moehle}, then: {Vc_moehle: 113.93 kN, Vc: 113.93 kN}}

- clause: 3.2/existing-shear
  cites: Eq. (9)
  title: {en: Shear strength without the jacket, es: Resistencia a cortante sin la camisa}
  for: [each face of column, each face of beam]
  note:
    en: β is 0.3 at any axial load, as in the paper's example. Stirrups further apart than d may miss the crack, and are left out.
    es: β vale 0,3 con cualquier carga axial, como en el ejemplo del artículo. Los estribos separados más que d pueden no cruzar la fisura y se omiten.
  inputs:
    beta_shear: {is: number, most: 1, default: 0.3, symbol: beta, means: {en: seismic factor on the concrete's share, es: factor sísmico del aporte del concreto}}
    stirrup_ends:
      {is: [closed, open], default: open, means: {en: whether the stirrups are closed and well anchored, es: si los estribos son cerrados y están bien anclados}}
  let:
    d_shear: if circular then min(d, 0.8 * h) else d
    rho_l: {is: "min(0.02, sum(r.area for r in bars if y(r.depth) > h / 2) / (b * d_shear))", means: {en: ratio of the tension steel, es: cuantía del acero en tracción}}
    k_size: {is: "max(1, 1.6 - d_shear[m])", symbol: k, means: {en: size factor, es: factor de tamaño}}
    Vc:
      means: {en: the concrete's share, es: aporte del concreto}
      is:
        - {if: concrete_shear == 'moehle', then: Vc_moehle}
        - {else: "max(0, beta_shear * (0.25 * ft * k_size * (1.2 + 40 * rho_l) + 0.15 * P / Ag) * b * d_shear)"}
    Vs:
      means: {en: the stirrups' share, es: aporte de los estribos}
      is:
        - {if: stirrups is none or stirrups.spacing > d_shear, then: 0}
        - {else: (if stirrup_ends == 'closed' then 1 else 0.5) * stirrups.area * stirrups.steel.fy * d_shear / stirrups.spacing}
    V_n: {is: Vc + Vs, supplied: true, means: {en: shear strength before any degradation, es: resistencia a cortante antes de degradarse}}
  examples:
    - {from: "Computed independently; Table 1 prints 77.6 kN for the sum", in: pilotis.yaml, then: {Vc: 109.53 kN, Vs: 15.330 kN}}
    - {from: "Computed independently, with open stirrups", in: jacketed-frame.yaml, given: {P: 300 kN}, then: {Vc: 64.313 kN, Vs: 22.624 kN, V_n: 86.937 kN}}
    - {from: Stirrups that may miss the crack, in: pilotis.yaml, with: {stirrups: {spacing: 400 mm}}, then: {Vs: 0}}

- clause: 3.2/degradation
  cites: Eqs. (9) and (10)
  title: {en: Loss of shear strength with ductility, es: Pérdida de resistencia a cortante con la ductilidad}
  for: [column, beam]
  inputs:
    mu_past:
      {is: number, sign: non-negative, default: 6,
       means: {en: "ductility suffered in past earthquakes: 1 if undamaged, 6 for the full loss", es: "ductilidad sufrida en sismos anteriores: 1 sin daño, 6 para la pérdida total"}}
  let:
    softening(mu): {is: "clamp(1.15 - 0.075 * mu, 0.7, 1)", symbol: lambda}
    lambda: {is: "min(softening(mu_past), softening(mu_required))", means: {en: share of the existing strength that remains, es: fracción que queda de la resistencia existente}}
  examples:
    - {from: "Table 2, whose shears follow from 0.7", in: pilotis.yaml, then: {lambda: 0.7}}
    - {from: "Computed, undamaged", given: {mu_past: 1, mu_required: 2.5}, then: {lambda: 0.9625}}
    - {from: "Computed, undamaged and nearly elastic", given: {mu_past: 1, mu_required: 1.5}, then: {lambda: 1}}

- clause: 3.2/jacketed-shear
  cites: Eqs. (1) and (10)
  title: {en: Shear strength with the jacket, es: Resistencia a cortante con la camisa}
  for: [column, beam]
  note:
    en: An open jacket acts over its own depth, not over the whole section.
    es: Una camisa abierta actúa en su propia altura, no en toda la sección.
  let:
    jacket_shear(plies):
      symbol: V_wf
      is:
        - {if: closed, then: 2 * plies * tf * Ef * eps_closed / b * Ag}
        - {else: 2 * anchored_share(plies) * plies * tf * Ef * open_strain(plies) * df}
    V_wf: {is: if wrapped then jacket_shear(n) else 0, means: {en: the jacket's share, es: aporte de la camisa}}
    V_gravity:
      is: if type == 'beam' then abs(loads.dead.V + loads.live.V) else 0
      means: {en: shear from gravity loads along the member, es: cortante de las cargas de gravedad sobre el elemento}
    each face:
      V_shear: {is: lambda * V_n + V_wf, means: {en: shear strength, es: resistencia a cortante}}
      V_required:
        is: if has(action.V) then max(V_flex + V_gravity, abs(action.V)) else V_flex + V_gravity
        supplied: true
        means: {en: shear to be resisted, es: cortante por resistir}
      V_shortfall: {is: "max(0, V_required - lambda * V_n)", means: {en: shear that the jacket must carry, es: cortante que debe tomar la camisa}}
  examples:
    - {from: "Table 2, C1; the jacket's share is computed independently", in: pilotis.yaml, then: {V_shortfall: 49.1 kN ± 0.1 kN, V_wf: 1435.2 kN}}
    - {from: "Table 2, C2", in: pilotis.yaml, subject: C2, then: {V_shortfall: 0}}
    - {from: "Table 2, C3", in: pilotis.yaml, subject: C3, then: {V_shortfall: 25.2 kN ± 0.1 kN}}
    - {from: "Table 2, C4", in: pilotis.yaml, subject: C4, then: {V_shortfall: 52.8 kN ± 0.1 kN}}
    - {from: "Computed independently, a circle", in: round-column.yaml, then: {V_wf: 804.76 kN}}
    - {from: "Computed, 2 × 161.51 N/mm × (330 − 140.98) mm; 177.08 / 2.5 + 45", for: beam, in: tee-beam.yaml, item: bottom, then: {V_wf: 61.06 kN, V_required: 115.83 kN}}
    - {from: An analysis that gives more shear than flexure, in: jacketed-frame.yaml, with: {demands: [{P: 100 kN, V: -400 kN}]}, then: {V_required: 400 kN}}

- clause: 3.2/shear-strength
  cites: Eq. (10)
  title: {en: Shear strength at the target ductility, es: Resistencia a cortante con la ductilidad requerida}
  for: [each face of column, each face of beam]
  topic: shear
  when: wrapped
  note:
    en: The paper sets no upper limit. The one used against crushing of the web is that of ACI 318 for concrete and stirrups together.
    es: El artículo no fija un límite superior. Contra el aplastamiento del alma se usa el de ACI 318 para el concreto y los estribos juntos.
  require:
    - that: V_required <= V_shear
      because: {en: The member fails in shear. Add plies or close the jacket., es: El elemento falla por cortante. Añada capas o cierre la camisa.}
    - if: V_required > V_web
      that: V_required <= V_web
      otherwise: review
      because:
        en: The web may crush, which more plies do not prevent. Check its struts or enlarge the section.
        es: El alma puede aplastarse, y más capas no lo evitan. Verifique sus puntales o agrande la sección.
  let:
    V_web: {is: "0.83 MPa * sqrt(fc[MPa]) * b * d_shear", means: {en: shear at which the web may crush, es: cortante con el que el alma puede aplastarse}}
  examples:
    - {from: "Computed, 103.4 against 54.32 + 1435.2 kN", in: pilotis.yaml, then: {verdict: pass, utilization: 0.06942}}
    - {from: "Computed, 200 against 0.7 × 50 + 61.06 kN", for: beam, in: tee-beam.yaml, given: {V_required: 200 kN, V_n: 50 kN}, then: {verdict: fail, utilization: 2.082}}
    - {from: "Computed, 1200 against 1074.9 kN", in: pilotis.yaml, given: {V_required: 1200 kN}, then: {verdict: review}}
    - {from: No jacket, in: pilotis.yaml, with: {frp: none}, then: {verdict: not-applicable}}
