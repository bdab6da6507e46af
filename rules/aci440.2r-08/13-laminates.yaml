- clause: 13.1.3/development
  cites: Eqs. (13-2) to (13-4)
  title: {en: Length that develops the FRP, es: Longitud que desarrolla el FRP}
  for: each layer of beam
  note:
    en: >-
      Eq. (13-2) is read with the root of f'c inside the outer root, as its two constants require. Eqs. (13-3) and (13-4)
      follow from the equilibrium of the bar.
    es: >-
      La ec. (13-2) se lee con la raíz de f'c dentro de la raíz exterior, como exigen sus dos constantes. Las ecs. (13-3) y
      (13-4) salen del equilibrio de la barra.
  reading: corrected
  let:
    nsm: system.form == 'nsm'
    round_bar: not (has(system.thickness) or has(system.breadth))
    tau_b: {is: 6.9 MPa, means: {en: mean bond strength of an NSM bar, es: adherencia media de una barra NSM}}
    l_df:
      is:
        - {if: not nsm, then: "1 mm * sqrt(plies * Ef[MPa] * system.tf[mm] / sqrt(fc[MPa]))"}
        - {if: round_bar, then: system.diameter / (4 * tau_b) * Ef * eps_fd}
        - {else: system.thickness * system.breadth / (2 * (system.thickness + system.breadth) * tau_b) * Ef * eps_fd}
      means: {en: development length of the FRP, es: longitud de desarrollo del FRP}
  examples:
    - {from: "Computed, √(2 × 70 000 × 0.5 / √25)", in: tee.yaml, then: {l_df: 118.32 mm}}
    - {from: "Computed with the inch-pound form, 0.057 √(2 × 5 360 000 × 0.04 / √5000)", in: aci-15-3.yaml, then: {l_df: 4.44 in ± 1%}}
    - {from: "Computed, 0.375 × 166.2 / (4 × 1.0)", in: aci-15-4.yaml, given: {system.diameter: 0.375 in}, then: {l_df: 15.59 in ± 0.2%}}
    - {from: "Computed, 2 × 16 × 1146.2 / (2 × 18 × 6.9)", in: aci-15-4.yaml, given: {system.thickness: 2 mm, system.breadth: 16 mm}, then: {l_df: 147.66 mm}}

- clause: 13.1.3/development-length
  cites: 13.1.3 and 13.3
  title: {en: Bonded length beyond the section, es: Longitud adherida más allá de la sección}
  for: each layer of beam
  topic: detailing
  require:
    that: bonded_length >= l_df
    because:
      en: The FRP ends too close to this section to reach its design stress here. Lengthen it.
      es: El FRP termina muy cerca de esta sección para alcanzar aquí su esfuerzo de diseño. Prolónguelo.
  examples:
    - {from: "Computed, 118.32 against 2000", in: tee.yaml, given: {bonded_length: 2 m}, then: {verdict: pass, utilization: 0.05916}}
    - {from: "Computed, 118.32 against 100", in: tee.yaml, given: {bonded_length: 100 mm}, then: {verdict: fail, utilization: 1.1832}}

- clause: 13.1.2/cut-off
  cites: 13.1.2 and Fig. 13.3; example 15.4
  title: {en: Cut-off points of the FRP, es: Puntos de corte del FRP}
  for: each layer of beam
  topic: detailing
  note:
    en: In a continuous beam the ply on the concrete runs at least d/2 past the inflection point, however many plies there are. NSM bars end as a single ply does.
    es: En una viga continua la capa pegada al concreto pasa al menos d/2 del punto de inflexión, con cualquier número de capas. Las barras NSM terminan como una sola capa.
  let:
    tapered: not nsm and plies > 1
    taper: {is: if tapered then (plies - 1) * cutoff.stagger else 0, means: {en: from the end of the outer ply to that of the inner, es: del extremo de la capa exterior al de la interior}}
  require:
    - if: not continuous
      that: cutoff.past_cracking >= l_df
      otherwise: review
      because:
        en: The FRP ends where the concrete may crack. Run it further, or show by analysis that its end does not peel.
        es: El FRP termina donde el concreto puede fisurarse. Prolónguelo o demuestre con un análisis que su extremo no se despega.
    - if: continuous
      that: cutoff.past_inflection >= max(150 mm, d_t / 2 - taper)
      otherwise: review
      because:
        en: The FRP ends too near the inflection point, or short of it. Run it further, or show by analysis that its end does not peel.
        es: El FRP termina muy cerca del punto de inflexión o antes de él. Prolónguelo o demuestre con un análisis que su extremo no se despega.
    - if: tapered
      that: cutoff.stagger >= 150 mm
      otherwise: review
      because:
        en: The plies end too close together. Taper them, or show by analysis that their ends do not peel.
        es: Las capas terminan muy juntas. Escalónelas o demuestre con un análisis que sus extremos no se despegan.
  examples:
    - {from: "Computed, 118.32 against 130", in: tee.yaml, given: {continuous: false, cutoff.past_cracking: 130 mm, cutoff.stagger: 200 mm}, then: {verdict: pass, utilization: 0.9102}}
    - {from: "Computed, 118.32 against 100", in: tee.yaml, given: {continuous: false, cutoff.past_cracking: 100 mm, cutoff.stagger: 200 mm}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, 13.1.2, three plies", in: tee.yaml, given: {continuous: true, plies: 3, cutoff.past_inflection: 150 mm, cutoff.stagger: 150 mm}, then: {verdict: pass}}
    - {from: "Computed, 490 / 2 against 200", in: tee.yaml, given: {continuous: true, plies: 1, cutoff.past_inflection: 200 mm}, then: {verdict: review, utilization: 1.225}}
    - {from: "ACI 440.2R-08, 13.1.2", in: tee.yaml, given: {continuous: true, cutoff.past_inflection: 400 mm, cutoff.stagger: 0 mm}, then: {verdict: review}}

- clause: 13.1.2/anchor-area
  cites: Eq. (13-1), with Eqs. (11-7) to (11-10)
  title: {en: Area of the U-wrap that clamps an end, es: Área de la envoltura en U que sujeta un extremo}
  for: each layer of beam
  when: not nsm and has(anchor)
  note:
    en: The wrap clamps every laminate of its face, and both of its legs count.
    es: La envoltura sujeta todos los laminados de su cara, y cuentan sus dos ramas.
  let:
    Ef_anchor: system_modulus(anchor.system)
    eps_fu_anchor: environmental_factor(exposure, anchor.system.fiber) * system_strain(anchor.system)
    Le_anchor: {is: "active_length(anchor.plies, anchor.system)", means: {en: active bond length of the wrap, es: longitud activa de adherencia de la envoltura}}
    kappa_v_anchor:
      is: bond_share(concrete_bond(fc) * max(0, 1 - Le_anchor / anchor.depth), Le_anchor, eps_fu_anchor)
      means: {en: bond-reduction coefficient of the wrap, es: coeficiente de reducción por adherencia de la envoltura}
    Af_anchor: {is: 2 * anchor.plies * anchor.system.tf * anchor.width, means: {en: area of the wrap, es: área de la envoltura}}
    anchor_force: {is: Af_anchor * Ef_anchor * kappa_v_anchor * eps_fu_anchor, means: {en: force that the wrap develops, es: fuerza que desarrolla la envoltura}}
  examples:
    - from: Computed independently
      in: tee.yaml
      with: {frp: {flexure: [{system: F, face: bottom, plies: 2, width: 250 mm, anchor: {system: F, plies: 2, width: 700 mm, depth: 400 mm}}]}}
      then: {Le_anchor: 36.075 mm, kappa_v_anchor: 0.18387, Af_anchor: 1400 mm2, anchor_force: 256.77 kN}

- clause: 13.1.2/end-peeling
  cites: 13.1.2 and Eq. (13-1)
  title: {en: Peeling of the cover at a laminate's end, es: Desprendimiento del recubrimiento en el extremo del laminado}
  for: each layer of beam
  topic: detailing
  when: not nsm
  note:
    en: Vc is the least of this section's load cases, with no gain from compression.
    es: Vc es el menor de los casos de carga de esta sección, sin ganancia por compresión.
  let:
    Vc_end:
      is: min(s.Vc / max(1, s.axial_factor) for s in shear_cases)
      means: {en: shear strength of the concrete where the laminate ends, es: resistencia a cortante del concreto donde termina el laminado}
    peels: abs(cutoff.V) > 0.67 * Vc_end
  require:
    - if: not (peels and has(anchor))
      that: abs(cutoff.V) <= 0.67 * Vc_end
      because:
        en: The shear at the end can peel the cover off. Clamp the end with a U-wrap, or move it to where the shear is lower.
        es: El cortante en el extremo puede desprender el recubrimiento. Sujete el extremo con una envoltura en U o llévelo a donde el cortante sea menor.
    - if: peels and has(anchor)
      that: anchor_force >= sum(l.Af * l.ffu for l in layers if not l.nsm)
      because: {en: The U-wrap is too small to clamp the laminate. Widen it or add plies., es: La envoltura en U es muy pequeña para sujetar el laminado. Ensánchela o añada capas.}
  examples:
    - {from: "Computed, 60 against 0.67 × 104.125", in: tee.yaml, given: {cutoff.V: 60 kN}, then: {verdict: pass, utilization: 0.8600}}
    - {from: "Computed, 90 against 0.67 × 104.125", in: tee.yaml, given: {cutoff.V: -90 kN}, then: {verdict: fail, utilization: 1.2901}}
    - from: Computed, 250 × 997.5 against 256.77 kN
      in: tee.yaml
      with: {frp: {flexure: [{system: F, face: bottom, plies: 2, width: 250 mm, cutoff: {V: 90 kN}, anchor: {system: F, plies: 2, width: 700 mm, depth: 400 mm}}]}}
      then: {verdict: pass, utilization: 0.9712}
    - from: Computed, with half of that width
      in: tee.yaml
      with: {frp: {flexure: [{system: F, face: bottom, plies: 2, width: 250 mm, cutoff: {V: 90 kN}, anchor: {system: F, plies: 2, width: 350 mm, depth: 400 mm}}]}}
      then: {verdict: fail, utilization: 1.9424}

- clause: 13.3/grooves
  cites: 13.3 and Fig. 13.4
  title: {en: Size and spacing of NSM grooves, es: Dimensiones y separación de las ranuras NSM}
  for: each layer of beam
  topic: detailing
  when: nsm
  require:
    - if: round_bar
      that: min(groove.width, groove.depth) >= 1.5 * system.diameter
      because: &small {en: The groove leaves too little adhesive round the bar. Enlarge it., es: La ranura deja muy poco adhesivo alrededor de la barra. Agrándela.}
    - if: not round_bar
      that: min(groove.width, groove.depth) >= min(3.0 * system.thickness, 1.5 * system.breadth)
      because: *small
    - if: not round_bar
      that: max(groove.width, groove.depth) >= max(3.0 * system.thickness, 1.5 * system.breadth)
      because: *small
    - if: sum(l.count for l in layers if l.nsm) > 1
      that: groove.clear_spacing > 2 * groove.depth
      because: {en: The bond stresses of neighbouring bars overlap. Space the grooves further apart., es: Los esfuerzos de adherencia de barras vecinas se superponen. Separe más las ranuras.}
    - that: groove.edge_distance >= 4 * groove.depth
      because: {en: The corner of the member may split off. Move the groove inwards., es: La esquina del elemento puede desprenderse. Aleje la ranura del borde.}
  examples:
    - from: Computed, 15 against 16
      in: aci-15-4.yaml
      given: {system.diameter: 10 mm, groove.width: 16 mm, groove.depth: 16 mm, groove.clear_spacing: 50 mm, groove.edge_distance: 78 mm}
      then: {verdict: pass, utilization: 0.9375}
    - from: Computed, 4 × 16 against 50
      in: aci-15-4.yaml
      given: {system.diameter: 10 mm, groove.width: 16 mm, groove.depth: 16 mm, groove.clear_spacing: 50 mm, groove.edge_distance: 50 mm}
      then: {verdict: fail, utilization: 1.28}
    - from: Computed, 2 × 16 against 25
      in: aci-15-4.yaml
      given: {system.diameter: 10 mm, groove.width: 16 mm, groove.depth: 16 mm, groove.clear_spacing: 25 mm, groove.edge_distance: 78 mm}
      then: {verdict: fail, utilization: 1.28}
    - from: Computed, 1.5 × 16 against 20
      in: aci-15-4.yaml
      given: {system.thickness: 2 mm, system.breadth: 16 mm, groove.width: 6 mm, groove.depth: 20 mm, groove.clear_spacing: 50 mm, groove.edge_distance: 90 mm}
      then: {verdict: fail, utilization: 1.2}
