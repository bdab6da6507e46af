- clause: 10/outside-plastic-hinge
  cites: Chapter 10, introduction
  title: {en: Flexural FRP in a plastic hinge region, es: FRP a flexión en una zona de rótula plástica}
  for: beam
  topic: flexure
  when: has(frp.flexure)
  require:
    that: not plastic_hinge
    otherwise: review
    because:
      en: Chapter 10 excludes the plastic hinge regions of seismic frames. Study the loss of rotation capacity and load reversal.
      es: El capítulo 10 excluye las zonas de rótula plástica de pórticos sísmicos. Estudie la pérdida de capacidad de giro y la inversión de cargas.
  examples:
    - {from: "ACI 440.2R-08, chapter 10", in: aci-15-3.yaml, with: {plastic_hinge: true}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, chapter 10", in: aci-15-3.yaml, with: {plastic_hinge: false}, then: {verdict: pass}}

- clause: 10.1/flexural-strength
  cites: Eq. (10-1)
  title: {en: Flexural strength, es: Resistencia a flexión}
  for: each combination of beam
  topic: flexure
  when: has(frp.flexure)
  note:
    en: >-
      The guide has no axial force in a beam. A tension is added as its moment about the compression face, with each face tried
      in turn. A compression never raises the strength, and lowers it where the section turns brittle.
    es: >-
      La guía no considera fuerza axial en vigas. Una tracción se suma como su momento respecto de la cara comprimida, probando
      cada cara. Una compresión nunca aumenta la resistencia, y la reduce donde la sección se vuelve frágil.
  let:
    tension_face:
      - {if: P_beam < 0, then: "highest((f.sign * Mu - P_beam * f.y_g) / max(f.phi_Mn, 1 N-mm) for f in faces)"}
      - {if: Mu == 0 or first(faces).sign * Mu > 0, then: first(faces)}
      - {else: last(faces)}
  valid:
    - if: P_beam != 0
      that: abs(P_beam) <= P_beam_limit
      because: {en: "the axial force is above 0.1 f'c b h, too much for a beam", es: "la fuerza axial supera 0,1 f'c b h, demasiado para una viga"}
    - if: has(My)
      that: My == 0
      because: {en: the beam bends about both axes, es: la viga tiene flexión biaxial}
  require:
    - if: P_beam == 0
      that: tension_face.phi_Mn >= abs(Mu)
      because: &weak
        en: The section is too weak for this moment. Add FRP to the face in tension, unless the concrete crushes first.
        es: La sección no resiste este momento. Añada FRP en la cara traccionada, salvo que antes se aplaste el concreto.
    - if: P_beam < 0
      that: tension_face.phi_Mn >= tension_face.sign * Mu + abs(P_beam) * tension_face.y_g
      because: *weak
    - if: P_beam > 0
      that: min(tension_face.phi_Mn, tension_face.phi_Mn_compressed) >= abs(Mu)
      because: *weak
  examples:
    - from: ACI 440.2R-08, 15.3, step 12
      in: aci-15-3.yaml
      then: {verdict: pass, utilization: 0.900 ± 0.5%, case: 1.2D+1.6L}
    - {from: "ACI 440.2R-08, 15.5, step 13", in: aci-15-5.yaml, then: {verdict: pass, utilization: 0.9385 ± 1%}}
    - from: Computed independently; the reversed moment meets the bare top face, 108.18 kN-m
      in: tee.yaml
      with: {demands: [{case: down, M: 400 kN-m}, {case: up, M: -120 kN-m}]}
      then: {verdict: fail, utilization: 1.1093, case: up, phi_Mn: 108.18 kN-m}
    - from: Computed, 400 + 100 × 0.2509 against 455.38; by strain compatibility the section carries 438.9 with this tension
      in: tee.yaml
      with: {demands: [{M: 400 kN-m, P: -100 kN}]}
      then: {verdict: pass, utilization: 0.9335}
    - from: Computed, 440 + 100 × 0.2509 against 455.38
      in: tee.yaml
      with: {demands: [{M: 440 kN-m, P: -100 kN}]}
      then: {verdict: fail, utilization: 1.0213}
    - from: Computed; under a small sagging moment the tension falls on the top bars, 300 × 0.2991 − 10 against 108.18
      in: tee.yaml
      with: {demands: [{M: 10 kN-m, P: -300 kN}]}
      then: {verdict: pass, utilization: 0.7370}
    - from: Computed independently; compression takes this heavily reinforced tee from 531.36 to 408.90 kN-m
      in: tee.yaml
      with: {bars: [{steel: S, area: 600 mm2, depth: 50 mm}, {steel: S, area: 3200 mm2, depth: 490 mm}], demands: [{M: 450 kN-m, P: 300 kN}]}
      then: {verdict: fail, utilization: 1.1005}
    - {from: "Computed, 400 against 0.1 × 25 × 250 × 550", in: tee.yaml, with: {demands: [{M: 100 kN-m, P: -400 kN}]}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, 10.2", in: tee.yaml, with: {demands: [{M: 100 kN-m, My: 20 kN-m}]}, then: {verdict: review}}
    - {from: "Absent is not zero", in: tee.yaml, with: {loads: {dead: {P: -20 kN}}}, then: {verdict: missing-data}}

- clause: 10.1/axial-force
  cites: ACI 318-05, 10.3.5
  title: {en: Axial force in the beam, es: Fuerza axial en la viga}
  for: beam
  when: has(frp.flexure)
  let:
    axial_loads: not has(demands) and (has(loads.dead.P) or has(loads.live.P))
    P_beam_limit: {is: 0.1 * fc * section.b * h, means: {en: largest axial force for which a member is taken as a beam, es: mayor fuerza axial con la que el elemento se trata como viga}}
    each combination:
      P_beam: {is: if has(Pu) or axial_loads then Pu else 0 kN, symbol: P_u, means: {en: factored axial force, es: fuerza axial amplificada}}
  examples:
    - {from: "Computed, 0.1 × 25 × 250 × 550", in: tee.yaml, then: {P_beam_limit: 343.75 kN, P_beam: 0 kN}}

- clause: 10.1/axial-envelope
  cites: ACI 318-05, 10.3.5
  title: {en: Largest compression in the beam, es: Mayor compresión en la viga}
  for: beam
  when: has(frp.flexure)
  let:
    Pu_max: {is: "if has(combinations) then max(0, [u.P_beam for u in combinations]) else 0", means: {en: largest factored compression, es: mayor compresión amplificada}}
  examples:
    - {from: Computed, in: tee.yaml, with: {demands: [{P: 30 kN}, {P: -20 kN}, {M: 1 kN-m}]}, then: {Pu_max: 30 kN}}

- clause: 10.1/strength-under-compression
  cites: Eqs. (10-12) and (10-13)
  title: {en: Flexural strength under the largest compression, es: Resistencia a flexión con la mayor compresión}
  for: each face of beam
  when: has(frp.flexure) and Pu_max > 0
  note:
    en: The Whitney block serves for either mode of failure, and the moment is taken about the gross centroid.
    es: Se usa el bloque de Whitney para ambos modos de falla, y el momento se toma respecto del centroide bruto.
  let:
    P_counted: {is: "min(Pu_max, P_beam_limit)", symbol: P_u}
    failure_curvature(x [mm]): {is: "if x < c_balanced then limit_curvature(x) else eps_cu / x", symbol: kappa}
    c_compressed:
      is: >-
        solve(whitney_force(x) == tension(x, failure_curvature(x)) + P_counted / trial_phi(x, failure_curvature(x)) for x from 0.001 mm to h)
      means: {en: depth of the neutral axis under that compression, es: profundidad del eje neutro con esa compresión}
    phi_Mn_compressed:
      is: >-
        trial_strength(c_compressed, failure_curvature(c_compressed), beta_whitney) + P_counted * (y_g - centroid(beta_whitney * c_compressed))
      means: {en: design flexural strength under that compression, es: resistencia de diseño a flexión con esa compresión}
  examples:
    - {from: Computed independently, in: tee.yaml, with: {demands: [{M: 1 kN-m, P: 300 kN}]}, then: {c_compressed: 193.77 mm, phi_Mn_compressed: 458.18 kN-m}}
    - {from: Computed independently, in: tee.yaml, with: {demands: [{M: 1 kN-m, P: 20 kN}]}, then: {c_compressed: 140.26 mm, phi_Mn_compressed: 455.30 kN-m}}

- clause: 10.2.4/concave-soffit
  cites: 10.2.4
  title: {en: FRP on a concave face, es: FRP sobre una cara cóncava}
  for: beam
  topic: [flexure, detailing]
  when: has(frp.flexure) and has(concavity)
  require:
    - if: not concavity.anchored and concavity.length > 1 m
      that: concavity.rise < 5 mm
      because:
        en: The FRP would straighten and pull away. Make the face flat, or hold the FRP with anchors or U-wraps.
        es: El FRP se enderezaría y se despegaría. Nivele la cara o sujete el FRP con anclajes o envolturas en U.
    - if: not concavity.anchored and concavity.length <= 1 m
      that: concavity.rise < 5 mm
      otherwise: review
      because:
        en: This hollow is shorter than the guide's metre but more sharply curved. Fill it, or show that the FRP stays on.
        es: Esta concavidad es más corta que el metro de la guía, pero más curva. Rellénela o demuestre que el FRP no se despega.
    - if: concavity.anchored
      that: concavity.anchored
  examples:
    - {from: "Computed, 4 against 5", in: tee.yaml, with: {concavity: {length: 2 m, rise: 4 mm, anchored: false}}, then: {verdict: pass, utilization: 0.8}}
    - {from: "Computed, 8 against 5", in: tee.yaml, with: {concavity: {length: 2 m, rise: 8 mm, anchored: false}}, then: {verdict: fail, utilization: 1.6}}
    - {from: "ACI 440.2R-08, 10.2.4", in: tee.yaml, with: {concavity: {length: 0.5 m, rise: 8 mm, anchored: false}}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, 10.2.4", in: tee.yaml, with: {concavity: {length: 2 m, rise: 8 mm, anchored: true}}, then: {verdict: pass}}
