- clause: 4.6.1/storey-model-modes
  cites: 4.6.1 and 4.6.3
  title: {en: Modes of the storey model, es: Modos del modelo de entrepisos}
  for: direction
  when: has_model
  note:
    en: Rigid floors on storey springs, fixed at the base. The model has no torsion. Every mode counts.
    es: Pisos rígidos sobre resortes de entrepiso, con la base empotrada. El modelo no tiene torsión. Se consideran todos los modos.
  inputs:
    combination: {is: [cqc, alternative], default: cqc, means: {en: rule that combines the modes, es: criterio de combinación modal}}
  let:
    modes:
      is: shear_building_modes([s.stiffness for s in storeys], [s.Pi for s in storeys], 1 g).modes
      means: {en: "the modes, longest period first", es: "los modos, de mayor a menor periodo"}
    T_modes: {is: "[m.period for m in modes]", means: {en: their periods, es: sus periodos}}
    mass_shares: {is: "[m.mass_ratio for m in modes]", means: {en: their shares of the mass, es: sus fracciones de masa}}
    A: {is: "[Sa_elastic(t) / 1 g for t in T_modes]", symbol: A_j, means: {en: "their unreduced accelerations, in g", es: "sus aceleraciones sin reducir, en g"}}
    beta: {is: 0.05, means: {en: fraction of critical damping, es: fracción del amortiguamiento crítico}}
    rho(lambda): 8 * beta^2 * (1 + lambda) * lambda^1.5 / ((1 - lambda^2)^2 + 4 * beta^2 * lambda * (1 + lambda)^2)
    correlations:
      is: flatten([rho(Ti / Tj) for Tj in T_modes] for Ti in T_modes)
      symbol: rho_ij
      means: {en: "correlation of each two modes, row by row", es: "correlación de cada par de modos, fila por fila"}
    combine(r [list of number]):
      - if: combination == 'cqc'
        then: sqrt(sum(at(r, i) * sum(at(correlations, (i - 1) * n + j) * at(r, j) for j in range(1, n)) for i in range(1, n)))
      - else: 0.25 * sum(abs(x) for x in r) + 0.75 * sqrt(sum(x^2 for x in r))
  valid:
    that: rigid_floors
    because: {en: The storey model needs rigid floors., es: El modelo de entrepisos requiere diafragmas rígidos.}
  examples:
    - {from: "Computed independently by Holzer's method", in: e030-modal.yaml, then: {"at(T_modes, 2)": 0.205704 s ± 0.001%}}
    - {from: "Computed, 0.032445 / 0.068590", in: e030-modal.yaml, then: {rho(1): 1, rho(0.9): 0.47303}}

- clause: 4.6.1/fundamental-period
  cites: "4.6.1"
  title: {en: Period of the predominant mode, es: Periodo del modo predominante}
  for: direction
  let:
    own_period:
      is: has(analysis.period) or has(analysis.modes)
      means: {en: the engineer gives the period, es: el proyectista indica el periodo}
    T1:
      is:
        - {if: has(analysis.period), then: analysis.period}
        - {if: has(analysis.modes), then: highest(m.mass_ratio for m in analysis.modes).period}
        - {if: has_model, then: first(T_modes)}
        - {else: analysis.period}
      means: {en: period of the predominant mode, es: periodo del modo predominante}
  examples:
    - {from: The mode with most mass in Y, in: e030-office.yaml, subject: building/Y, then: {T1: 0.33 s}}
    - {from: "Computed independently by Holzer's method", in: e030-modal.yaml, then: {T1: 0.569452 s ± 0.001%}}
    - {from: Given, in: e030-static.yaml, then: {T1: 0.72187 s}}

- clause: 4.6.1/modes
  cites: "4.6.1"
  title: {en: Number of modes, es: Número de modos}
  for: direction
  topic: seismic
  when: analysis.method != 'static'
  note:
    en: A mode is predominant in the direction in which it moves most mass. A building of one or two storeys has only as many.
    es: Un modo es predominante en la dirección en que moviliza más masa. Una edificación de uno o dos pisos solo tiene ese número.
  let:
    mass_counted:
      is: if model_only then sum(mass_shares) else sum(m.mass_ratio for m in analysis.modes)
      means: {en: share of the mass in the modes, es: fracción de la masa en los modos}
    modes_counted:
      is:
        - {if: model_only, then: count(modes)}
        - else: >-
            count([m for m in analysis.modes if m.mass_ratio > 0 and m.mass_ratio >= max(m.mass_ratio.X, m.mass_ratio.Y)
            and (not has(m.rotation_ratio) or m.mass_ratio >= m.rotation_ratio)])
      means: {en: modes that are predominant in this direction, es: modos predominantes en esta dirección}
    modes_needed: min(3, n)
  require:
    - that: mass_counted >= 90 %
      because: &more {en: Analyse again with more modes., es: Repita el análisis con más modos.}
    - {that: not (modes_counted < modes_needed), because: *more}
    - if: not model_only
      that: all(has(m.rotation_ratio) for m in analysis.modes) or count(analysis.modes) >= 3 * modes_needed
      otherwise: review
      because:
        en: Some of the modes counted may be torsional. Give each mode's rotation_ratio.
        es: Algunos de los modos contados pueden ser torsionales. Indique el rotation_ratio de cada modo.
  examples:
    - {from: "Computed, 98 % in three modes", in: e030-office.yaml, then: {verdict: pass, mass_counted: 0.98, modes_counted: 3}}
    - {from: Every mode of the storey model, in: e030-modal.yaml, then: {verdict: pass, mass_counted: 1}}
    - {from: One mode, in: e030-office.yaml, with: {analysis: {modes: [{period: 0.35 s, mass_ratio: {X: 0.92, Y: 0}}]}}, then: {verdict: fail}}
    - from: Three modes that may twist
      in: e030-office.yaml
      with: {analysis: {modes: [{mass_ratio: {X: 0.8, Y: 0}}, {mass_ratio: {X: 0.01, Y: 0}}, {mass_ratio: {X: 0.12, Y: 0}}]}}
      then: {verdict: review}

- clause: 4.6.2/elastic-spectrum
  cites: "4.6.2"
  title: {en: Spectrum without reduction, es: Espectro sin reducir}
  for: building
  let:
    Sa_elastic(T [s]): Z * U * C_spectrum(T) * S * 1 g
  examples:
    - {from: "Computed, 0.35 × 1.5 × 1.15", in: huaraz.yaml, then: {Sa_elastic(1 s): 0.60375 g}}

# `frpc spectrum` writes the lists whose names start with spectrum_.
- clause: 4.6.2/design-spectrum
  cites: "4.6.2"
  title: {en: Design spectrum, es: Espectro de diseño}
  for: direction
  let:
    Sa(T [s]): Sa_elastic(T) / R
    Sa_plateau: {is: Sa(TP), unit: g, means: {en: design acceleration on the plateau, es: aceleración de diseño en la plataforma}}
    spectrum_periods: sorted(t for t in flatten([steps(0 s, 4 s, 200), steps(4.1 s, 10 s, 59), [0.2 * TP, TP, TL]]))
    spectrum_design: "[Sa(t) for t in spectrum_periods]"
    spectrum_vertical: "[2 / 3 * Sa(t) for t in spectrum_periods]"
    spectrum_elastic: "[Sa_elastic(t) for t in spectrum_periods]"
    plotted: "[t for t in spectrum_periods if t <= 3 s or (has(T1) and t <= 1.2 * T1)]"
  figures:
    - title: {en: Design spectrum, es: Espectro de diseño}
      x: {title: {en: Period, es: Periodo}}
      y: {title: {en: Sa, es: Sa}, unit: g}
      series:
        - {name: {en: Design spectrum, es: Espectro de diseño}, x: plotted, y: "[Sa(t) for t in plotted]"}
        - {name: {en: Corner periods, es: Periodos del suelo}, style: points, x: "[TP, TL]", y: "[Sa(TP), Sa(TL)]", labels: "['TP', 'TL']"}
        - {name: {en: Static period, es: Periodo estático}, style: points, x: "[T]", y: "[Sa(T)]"}
        - {name: {en: Predominant mode, es: Modo predominante}, style: points, x: "[T1]", y: "[Sa(T1)]"}
        - name: {en: Higher modes of the storey model, es: Modos superiores del modelo de entrepisos}
          style: points
          x: "[m.period for m in modes if model_drifts and m.number > 1]"
          y: "[Sa(m.period) for m in modes if model_drifts and m.number > 1]"
  examples:
    - {from: "Computed, 0.35 × 2.5 × 1.15 / 8", in: huaraz.yaml, then: {Sa_plateau: 0.125781 g, max(spectrum_vertical): 0.083854 g}}

- clause: 4.6.3/modal-response
  cites: "4.6.3"
  title: {en: Modal response of a storey, es: Respuesta modal de un entrepiso}
  for: storey
  when: has_model
  note:
    en: Each response is found in every mode and then combined. These values are for R = 1.
    es: Cada respuesta se calcula en cada modo y luego se combina. Estos valores corresponden a R = 1.
  let:
    drift_modal:
      is: combine([at(A, m.number) * at(m.inter_storey_displacements, index) / height for m in modes])
      means: {en: unreduced drift ratio, es: distorsión sin reducir}
    V_modal: {is: stiffness * height * drift_modal, means: {en: unreduced storey shear, es: cortante de entrepiso sin reducir}}
  examples:
    - {from: "Computed independently by Holzer's method", in: e030-modal.yaml, then: {V_modal: 11796 kN ± 0.01%}}
    - {from: "Computed independently by Holzer's method", in: e030-modal.yaml, subject: N5/X, then: {drift_modal: 0.0030754 ± 0.02%}}
    - {from: "Computed independently by Holzer's method", in: e030-modal.yaml, given: {combination: alternative}, then: {V_modal: 12206 kN ± 0.02%}}

- clause: 4.6.4/minimum-base-shear
  cites: "4.6.4"
  title: {en: Minimum base shear, es: Fuerza cortante mínima}
  for: direction
  topic: seismic
  when: analysis.method != 'static'
  note: {en: The scale factor applies to forces and never to displacements., es: El factor de escala se aplica a las fuerzas y nunca a los desplazamientos.}
  let:
    V_dynamic:
      is: if model_drifts and not has(analysis.base_shear) then first(storeys).V_modal / R else analysis.base_shear
      means: {en: dynamic base shear before scaling, es: cortante basal dinámica sin escalar}
    V_min: {is: (if regular then 80 % else 90 %) * V_static, means: {en: least base shear for design, es: cortante basal mínima de diseño}}
    scale_required: {is: "max(V_min / V_dynamic, 1)", means: {en: factor that the forces need, es: factor de escala que requieren las fuerzas}}
    scale_used:
      - {if: has(analysis.scale_factor), then: analysis.scale_factor}
      - {if: model_only or scale_required == 1, then: scale_required}
      - {else: analysis.scale_factor}
    V_design: {is: scale_used * V_dynamic, means: {en: base shear for design, es: cortante basal de diseño}}
  require:
    that: V_design >= V_min
    because: {en: Scale the forces of the dynamic analysis by scale_required., es: Escale las fuerzas del análisis dinámico por scale_required.}
  examples:
    - {from: "Computed, 0.8 × 1000 against 1150", in: e030-office.yaml, given: {V_static: 1000 kN}, then: {verdict: pass, V_min: 800 kN, scale_required: 1}}
    - from: Computed, 0.9 × 1400 against 1.1 × 1050
      in: e030-office.yaml
      subject: building/Y
      given: {V_static: 1400 kN, regular: false}
      then: {verdict: fail, scale_required: 1.2, utilization: 1.0909}
    - {from: It needs a scale and states none, in: e030-office.yaml, given: {V_static: 1500 kN}, then: {verdict: missing-data}}
    - {from: "Computed, 11796 / 6", in: e030-modal.yaml, given: {R: 6, V_static: 3000 kN, regular: true}, then: {verdict: pass, V_dynamic: 1966 kN, V_design: 2400 kN}}

- clause: 4.6.4/scaled-shear
  cites: "4.6.4"
  title: {en: Scaled shear of a storey, es: Cortante escalada de un entrepiso}
  for: storey
  when: model_only and analysis.method != 'static'
  let:
    V_scaled: {is: scale_required * V_modal / R, means: {en: storey shear for design, es: cortante de entrepiso de diseño}}
  examples:
    - {from: "Computed, 1.2 × 2768 / 6", in: e030-modal.yaml, subject: N5/X, given: {R: 6, scale_required: 1.2}, then: {V_scaled: 553.6 kN}}
