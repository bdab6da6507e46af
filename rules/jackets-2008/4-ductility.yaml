- clause: 3.4/ductility-demand
  cites: Eq. (13)
  title: {en: Curvature and strain that the target ductility needs, es: Curvatura y deformación que exige la ductilidad requerida}
  for: [column, beam]
  let:
    lp: {is: "0.08 * Ls + 0.022 * fy[MPa] * Db", means: {en: length of the plastic hinge, es: longitud de la rótula plástica}}
    k_hinge: {is: 3 * lp / Ls * (1 - 0.5 * lp / Ls), means: {en: displacement ductility for each unit of curvature ductility, es: ductilidad de desplazamiento por unidad de ductilidad de curvatura}}
    mu_phi_required: {is: 1 + (mu_required - 1) / k_hinge, means: {en: curvature ductility needed, es: ductilidad de curvatura necesaria}}
    mu_eps_required: {is: 1.1 * mu_phi_required - 1, means: {en: strain ductility needed of the compressed bars, es: ductilidad de deformación necesaria en las barras comprimidas}}
  valid:
    that: lp <= Ls
    because: {en: The hinge is longer than the shear span., es: La rótula es más larga que la luz de corte.}
  examples:
    - {from: "Table 2, C1", in: pilotis.yaml, then: {mu_phi_required: 4.6 ± 0.05, mu_eps_required: 4.1 ± 0.06}}
    - {from: "Table 2, C2", in: pilotis.yaml, subject: C2, then: {mu_phi_required: 5.1 ± 0.05, mu_eps_required: 4.7 ± 0.06}}
    - {from: "Table 2, C3", in: pilotis.yaml, subject: C3, then: {mu_phi_required: 4.9 ± 0.05, mu_eps_required: 4.4 ± 0.06}}

- clause: 3.4/buckling-strain
  cites: Eq. (12); Figure 6
  title: {en: Strain at which the bars buckle, es: Deformación de pandeo de las barras}
  for: [column, beam]
  note:
    en: >-
      Fig. 6 needs the bar's whole stress-strain curve. Without it, a bar on its own is trusted to yield if it is elastically stable,
      and to the end of its yield plateau if the double modulus holds it there. Supply eps_s_crit for more.
    es: >-
      La fig. 6 requiere toda la curva esfuerzo-deformación de la barra. Sin ella, se admite que la barra sola llega a la fluencia si es
      elásticamente estable, y al final de su meseta si el doble módulo la sostiene allí. Indique eps_s_crit para un valor mayor.
  inputs:
    Eh: {is: MPa, default: 30 GPa, means: {en: slope at which the steel starts to harden, es: pendiente inicial de endurecimiento del acero}}
    eps_sh: {is: number, most: 0.05, default: 0.005, means: {en: strain at which the steel starts to harden, es: deformación al inicio del endurecimiento del acero}}
  let:
    Er: {is: "4 * Es * Eh / (Es + Eh + 2 * sqrt(Es * Eh))", means: {en: double modulus, es: doble módulo}}
    eps_s_crit:
      supplied: true
      means: {en: strain at which a bar buckles between stirrups, es: deformación con la que una barra pandea entre estribos}
      is:
        - {if: stirrups is none, then: 0}
        - {if: stirrups.spacing / Db <= 0.785 * sqrt(Er / fy), then: "max(eps_sh, eps_y)"}
        - {else: "min(eps_y, (0.785 * Db / stirrups.spacing)^2)"}
    eps_buckling: {is: "max(eps_s_crit, eps_ccu)", means: {en: dependable strain of the compressed bars, es: deformación confiable de las barras comprimidas}}
    mu_eps_available: {is: eps_buckling / eps_y, means: {en: strain ductility of the compressed bars, es: ductilidad de deformación de las barras comprimidas}}
    mu_buckling:
      is: 1 + k_hinge * max(0, (mu_eps_available + 1) / 1.1 - 1)
      means: {en: displacement ductility at which the bars buckle, es: ductilidad de desplazamiento con la que pandean las barras}
  examples:
    - {from: "Table 2, with the plies unrounded", in: pilotis.yaml, given: {n: 7.565}, then: {mu_eps_available: 5.6 ± 0.05, eps_s_crit: 0.002}}
    - {from: "Computed, s/Db = 7.5 against 9.8", in: pilotis.yaml, with: {frp: none, stirrups: {spacing: 150 mm}}, then: {mu_eps_available: 2.5, mu_buckling: 1.9104}}
    - {from: "Computed, (0.785 / 25)²", in: pilotis.yaml, with: {stirrups: {spacing: 500 mm}}, then: {eps_s_crit: 0.00098596}}
    - {from: No stirrups, in: pilotis.yaml, with: {stirrups: none}, then: {eps_s_crit: 0}}

- clause: 3.4/bar-buckling
  cites: Eqs. (12) and (13)
  title: {en: Buckling of the bars, es: Pandeo de las barras}
  for: [column, beam]
  topic: ductility
  when: wrapped
  require:
    that: mu_eps_required <= mu_eps_available
    because:
      en: The bars buckle before the target ductility. Add plies of a closed jacket, or stiffen the storey so that less ductility is needed.
      es: Las barras pandean antes de la ductilidad requerida. Añada capas de una camisa cerrada o rigidice el entrepiso para necesitar menos ductilidad.
  examples:
    - {from: "Computed independently, 4.054 against 6.054", in: pilotis.yaml, then: {verdict: pass, utilization: 0.6697}}
    - {from: "Computed, 4.054 against 2.151", in: pilotis.yaml, given: {n: 4}, then: {verdict: fail, utilization: 1.8848}}

- clause: 4/available-ductility
  cites: Eq. (14)
  title: {en: Displacement ductility from confinement, es: Ductilidad de desplazamiento por confinamiento}
  for: [column, beam]
  note:
    en: Eq. (14) was fitted with the full rupture strain, so the jacket's pressure counts twice as much as in Eqs. (7) and (8b).
    es: La ec. (14) se ajustó con toda la deformación de rotura, así que la presión de la camisa cuenta el doble que en las ecs. (7) y (8b).
  let:
    sigma_ductility: {is: 2 * sigma_jacket + sigma_stirrups, means: {en: confining pressure at the full rupture strain, es: presión de confinamiento con toda la deformación de rotura}}
    mu_available: {is: "max(1.3, 1.3 + 12.4 * (sigma_ductility / fc - 0.1))", means: {en: dependable displacement ductility, es: ductilidad de desplazamiento confiable}}
  examples:
    - {from: Computed independently, in: pilotis.yaml, then: {mu_available: 2.6404}}
    - {from: No jacket, in: pilotis.yaml, with: {frp: none}, then: {mu_available: 1.3}}

- clause: 4/displacement-ductility
  cites: Eq. (14); Section 3.2
  title: {en: Displacement ductility, es: Ductilidad de desplazamiento}
  for: [column, beam]
  topic: ductility
  when: wrapped
  require:
    - that: mu_required <= mu_available
      because:
        en: The confinement is too light. Add plies of a closed jacket or round the corners more. On a long, thin section no jacket will do, and the storey needs stiffening.
        es: El confinamiento es insuficiente. Añada capas de una camisa cerrada o redondee más las esquinas. En una sección alargada ninguna camisa basta y el entrepiso requiere rigidización.
    - if: mu_required > 4
      that: mu_required <= 4
      otherwise: review
      because:
        en: The model assumes a target ductility of at most 4. Stiffen the storey so that less is needed.
        es: El modelo supone una ductilidad requerida de 4 como máximo. Rigidice el entrepiso para necesitar menos.
  examples:
    - {from: "Computed independently, 2.5 against 2.640", in: pilotis.yaml, then: {verdict: pass, utilization: 0.9468}}
    - {from: "Table 2: C1 needs 7.5 plies", in: pilotis.yaml, given: {n: 7}, then: {verdict: fail}}
    - {from: "Computed independently, 5 against 6.036", in: round-column.yaml, given: {mu_required: 5}, then: {verdict: review}}
