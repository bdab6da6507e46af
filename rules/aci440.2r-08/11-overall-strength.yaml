# What chapters 9 and 10 ask of a member's shear strength.
- clause: 10.2.2/shear-strength
  cites: 10.2.2 and Eq. (11-1)
  title: {en: Shear strength of a beam strengthened in flexure, es: Resistencia a cortante de una viga reforzada a flexión}
  for: each shear_case of beam
  topic: shear
  when: has(frp.flexure)
  require:
    that: phi_Vn >= abs(factored.Vu)
    because:
      en: The beam cannot carry the shear that comes with its new load. Strengthen it in shear too.
      es: La viga no resiste el cortante que acompaña a su nueva carga. Refuércela también a cortante.
  examples:
    - from: Computed, 240 / (0.75 × (137.7 + 161.03))
      in: shear.yaml
      with: {frp: {shear: none, flexure: [{system: F, face: bottom, plies: 1, width: 200 mm}]}}
      then: {verdict: fail, utilization: 1.0712}
    - from: Computed, with 0.85 × 69.92 more from the strips
      in: shear.yaml
      with: {frp: {flexure: [{system: F, face: bottom, plies: 1, width: 200 mm}]}}
      then: {verdict: pass, utilization: 0.8935}

- clause: 9.2.2/flexure-before-shear
  cites: 9.2.2
  title: {en: Mode of failure under overload, es: Modo de falla ante una sobrecarga}
  for: beam
  topic: shear
  when: has(frp.flexure) or has(frp.shear) or has(frp.jacket)
  note:
    en: >-
      The guide gives no method. The nominal shear strength is compared with the shear at the support when this section
      reaches its nominal moment. The default shear span is that of a uniform load: a quarter of a simple span, and
      otherwise a sixth. Give the stirrups and wraps that stand near the support.
    es: >-
      La guía no da un método. Se compara la resistencia nominal a cortante con el cortante en el apoyo cuando esta sección
      alcanza su momento nominal. La luz de corte por defecto es la de una carga uniforme: un cuarto de la luz en una
      viga simplemente apoyada, y un sexto en otro caso. Indique los estribos y envolturas cercanos al apoyo.
  reading: interpreted
  inputs:
    shear_span:
      is: mm
      default: clear_span / (if hogs then 6 else 4)
      means: {en: largest moment over largest shear along the beam, es: momento máximo entre cortante máximo a lo largo de la viga}
  let:
    Mn_overload:
      is: max(f.Mn for f in faces if f.strengthened or f.sign in stretched_halves or count(stretched_halves) == 0)
      symbol: M_n
      means: {en: nominal flexural strength, es: resistencia nominal a flexión}
    V_overload: {is: Mn_overload / shear_span, means: {en: shear when the beam fails in flexure, es: cortante cuando la viga falla por flexión}}
  require:
    that: V_overload <= min(s.Vn for s in shear_cases)
    otherwise: review
    because:
      en: The beam may fail in shear, without warning, before it reaches its flexural strength. Add shear strength, or give the input shear_span.
      es: La viga puede fallar por cortante, sin aviso, antes de alcanzar su resistencia a flexión. Añada resistencia a cortante o indique el dato shear_span.
  examples:
    - {from: "Computed, 400 / 1.5 against 358.16", in: shear.yaml, given: {Mn_overload: 400 kN-m}, then: {verdict: pass, utilization: 0.7445}}
    - from: Computed, 400 / 1.0 against 358.16
      in: shear.yaml
      given: {Mn_overload: 400 kN-m}
      with: {inputs: {aci440.2r-08: {shear_span: 1 m}}}
      then: {verdict: review}

- clause: 9.2.2/hogging
  cites: 9.2.2
  title: {en: Whether the beam may hog, es: Si la viga puede tener momento negativo}
  for: beam
  when: has(frp.flexure) or has(frp.shear) or has(frp.jacket)
  let:
    hogs: >-
      default(continuous, true) or not has(combinations) or any(not has(u.Mu) or u.Mu < 0 for u in combinations)
      or (has(frp.flexure) and any(f.face == 'top' for f in frp.flexure))
  examples:
    - {from: A sagging moment, in: shear.yaml, then: {hogs: false}}
    - {from: A continuous beam, in: shear.yaml, with: {continuous: true}, then: {hogs: true}}
    - {from: A hogging moment, in: shear.yaml, with: {demands: [{M: -1 kN-m}]}, then: {hogs: true}}

- clause: 9.2/shear-strengthening-limit
  cites: Eq. (9-1)
  title: {en: Shear strength left if the FRP is lost, es: Resistencia a cortante remanente si se pierde el FRP}
  for: [beam, column]
  topic: shear
  when: has(frp.shear) or has(frp.jacket)
  note:
    en: The reduced load compresses the member less than the factored loads do, so Vc takes no gain from compression here.
    es: La carga reducida comprime menos que las cargas amplificadas, por lo que aquí Vc no aumenta por compresión.
  let:
    V_limit:
      is: max(abs(limit_dead_factor * loads.dead.V), abs(limit_dead_factor * loads.dead.V + limit_live_factor * loads.live.V))
      means: {en: shear to be carried without the FRP, es: cortante que debe resistirse sin el FRP}
    Vc_limit: {is: "min(s.Vc / max(1, s.axial_factor) for s in shear_cases)", symbol: V_c, means: {en: the concrete's share, es: aporte del concreto}}
  require:
    that: phi_shear * (Vc_limit + Vs_counted) >= V_limit
    because:
      en: The member would fail in shear if the FRP were damaged. More FRP cannot mend this.
      es: El elemento fallaría por cortante si el FRP se dañara. Más FRP no lo corrige.
  examples:
    - {from: "Computed, (88 + 67.5) / 224.05", in: shear.yaml, then: {verdict: pass, utilization: 0.6940}}
    - {from: "Computed, (88 + 150) / 224.05", in: shear.yaml, with: {loads: {live: {V: 200 kN}}}, then: {verdict: fail, utilization: 1.0623}}
    - {from: "Computed, 0.17 × √25 × 500 × 400", in: shear.yaml, for: column, subject: round, then: {Vc_limit: 170 kN}}
