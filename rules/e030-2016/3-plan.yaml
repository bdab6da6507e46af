- clause: 3.6/torsion-ratio
  cites: Table 9
  title: {en: Twist of a storey, es: Torsión de un entrepiso}
  for: storey
  when: rigid_floors
  let:
    torsion_ratio: {is: drift / drift_cm, means: {en: largest drift over that of the centre of mass, es: deriva máxima entre la del centro de masas}}
    torsion_limit: 1.2
    # Whether the test counts depends on the drift multiplier, and so on regularity. That is settled with the multiplier of a regular building.
    twists_if_regular:
      is: torsion_ratio > torsion_limit and drift_factor(true) * analysis.R * drift > 50 % * drift_limit
      means: {en: torsion alone would make the building irregular, es: la torsión por sí sola haría irregular la edificación}
  examples:
    - {from: "Computed, 0.00080 / 0.00072", in: e030-office.yaml, subject: N2/X, then: {torsion_ratio: 1.1111, twists_if_regular: false}}

- clause: 3.6/torsion-factor
  cites: Table 9
  title: {en: Factor for torsion, es: Factor por torsión}
  for: storey
  when: rigid_floors and (model_drifts or drift_inelastic > 50 % * drift_limit)
  let:
    Ip_torsion: [{if: torsion_ratio > 1.5, then: 0.60}, {if: torsion_ratio > torsion_limit, then: 0.75}, {else: 1}]
  examples:
    - {from: Extreme, given: {torsion_ratio: 1.51}, then: {Ip_torsion: 0.60}}
    - {from: Irregular, given: {torsion_ratio: 1.5}, then: {Ip_torsion: 0.75}}
    - {from: At the limit, given: {torsion_ratio: 1.2}, then: {Ip_torsion: 1}}

- clause: 3.6/torsion
  cites: Table 9
  title: {en: Torsional irregularity, es: Irregularidad torsional}
  for: each storey of direction
  topic: seismic
  when: rigid_floors and (model_drifts or drift_inelastic > 50 % * drift_limit)
  note:
    en: The storey model has no torsion, so this test needs the drifts of a three-dimensional model.
    es: El modelo de entrepisos no tiene torsión, así que esta prueba requiere las derivas de un modelo tridimensional.
  require:
    - if: declared.Ip > 0.60
      that: torsion_ratio <= (if declared.Ip > 0.75 then torsion_limit else 1.5)
      because:
        en: The declared Ip ignores this torsion. Stiffen the flexible side, or lower Ip and analyse again.
        es: El Ip declarado no considera esta torsión. Rigidice el lado flexible, o reduzca Ip y repita el análisis.
    - {if: declared.Ip <= 0.60, that: Ip <= 0.60}
  examples:
    - {from: Little twist, in: e030-office.yaml, then: {verdict: pass}}
    - from: Computed, 1.4 at a drift of 0.00735
      in: e030-office.yaml
      with: {nonstructural: none, storeys: [{id: "1", X: {drift: 0.0014, drift_avg: 0.001, drift_cm: 0.001}}]}
      then: {verdict: fail, building.Ip: 0.75, building.regular: false, R: 5.25}
    - from: Computed, 1.4 at a drift of 0.00294
      in: e030-office.yaml
      with: {nonstructural: none, storeys: [{id: "1", X: {drift: 0.00056, drift_avg: 0.0004, drift_cm: 0.0004}}]}
      then: {verdict: not-applicable, building.Ip: 1}
    - {from: The storey model, in: e030-modal.yaml, then: {verdict: missing-data}}

- clause: 3.6/corner-size
  cites: Table 9
  title: {en: Size of the re-entrant corners, es: Tamaño de las esquinas entrantes}
  for: building
  let:
    corner_ratio:
      is: max(0, [min(c.X / plan.X, c.Y / plan.Y) for c in reentrant_corners])
      means: {en: "the largest notch over the plan, in its lesser direction", es: "el mayor entrante entre la planta, en su dirección menor"}
    Ip_corner: if corner_ratio > 20 % then 0.90 else 1
  examples:
    - {from: "Computed, 3/20 and 4/15", in: e030-office.yaml, then: {corner_ratio: 0.15, Ip_corner: 1}}

- clause: 3.6/reentrant-corner
  cites: Table 9
  title: {en: Re-entrant corners, es: Esquinas entrantes}
  for: building
  topic: seismic
  when: has(reentrant_corners) or 'reentrant-corner' not in ruled_out
  require:
    - if: declared.Ip > 0.90
      that: corner_ratio <= 20 %
      because: {en: The declared Ip ignores a re-entrant corner. Lower Ip and analyse again., es: El Ip declarado no considera una esquina entrante. Reduzca Ip y repita el análisis.}
    - {if: declared.Ip <= 0.90, that: Ip <= 0.90}
  examples:
    - {from: "Computed, 15 against 20 %", in: e030-office.yaml, then: {verdict: pass, utilization: 0.75}}
    - {from: "Computed, 25 against 20 %", in: e030-office.yaml, with: {reentrant_corners: [{X: 5 m, Y: 4 m}]}, then: {verdict: fail, Ip: 0.90}}
    - {from: Declared, with: {declared: {Ip: 0.9}}, then: {verdict: pass}}

- clause: 3.6/diaphragm-factor
  cites: Table 9
  title: {en: Factor for the diaphragms, es: Factor por los diafragmas}
  for: building
  let:
    least_net_section: 25 %
    Ip_diaphragm: if diaphragm.abrupt_change or diaphragm.openings > 50 % or diaphragm.net_section < least_net_section then 0.85 else 1
  examples:
    - {from: A net section of 40 %, in: e030-office.yaml, with: {diaphragm: {net_section: 40 %}}, then: {Ip_diaphragm: 1}}
    - {from: Openings of 55 %, with: {diaphragm: {openings: 55 %}}, then: {Ip_diaphragm: 0.85}}

- clause: 3.6/diaphragm-discontinuity
  cites: Table 9
  title: {en: Discontinuity of the diaphragm, es: Discontinuidad del diafragma}
  for: building
  topic: seismic
  when: has(diaphragm.abrupt_change) or has(diaphragm.openings) or has(diaphragm.net_section) or 'diaphragm-discontinuity' not in ruled_out
  require:
    - if: declared.Ip > 0.85
      that: diaphragm.openings <= 50 %
      because: &broken
        en: The declared Ip ignores a discontinuous diaphragm. Lower Ip and analyse again.
        es: El Ip declarado no considera un diafragma discontinuo. Reduzca Ip y repita el análisis.
    - {if: declared.Ip > 0.85, that: diaphragm.net_section >= least_net_section, because: *broken}
    - {if: declared.Ip > 0.85, that: not diaphragm.abrupt_change, because: *broken}
    - {if: declared.Ip <= 0.85, that: Ip <= 0.85}
  examples:
    - {from: Small openings, in: e030-office.yaml, then: {verdict: pass}}
    - {from: A net section of 20 %, in: e030-office.yaml, with: {diaphragm: {net_section: 20 %}}, then: {verdict: fail, Ip: 0.85}}

- clause: 3.6/skewed-share
  cites: Table 9
  title: {en: Shear on skewed frames and walls, es: Cortante en pórticos y muros no paralelos}
  for: direction
  let:
    skewed_share:
      is: sum(line.shear_share for line in skewed_lines if line.angle >= 30 deg)
      means: {en: share of the shear on lines at 30° or more, es: fracción de la cortante en ejes a 30° o más}
    Ip_skew:
      is: if skewed_share >= 10 % then 0.90 else 1
      means: {en: factor for non-parallel systems, es: factor por sistemas no paralelos}
  examples:
    - from: The line at 20° does not count
      with: &skewed {declared: {Ip: 1}, skewed_lines: [{angle: 20 deg, shear_share: 30 %}, {angle: 30 deg, shear_share: {X: 6 %, Y: 10 %}}]}
      then: {skewed_share: 0.06, Ip_skew: 1}

- clause: 3.6/non-parallel
  cites: Table 9
  title: {en: Non-parallel systems, es: Sistemas no paralelos}
  for: direction
  topic: seismic
  when: has(skewed_lines) or 'non-parallel' not in ruled_out
  require:
    - if: declared.Ip > 0.90
      that: skewed_share < 10 %
      because: {en: The declared Ip ignores skewed frames or walls. Lower Ip and analyse again., es: El Ip declarado no considera pórticos o muros no paralelos. Reduzca Ip y repita el análisis.}
    - {if: declared.Ip <= 0.90, that: Ip <= 0.90}
  examples:
    - {from: "Computed, 6 against 10 %", with: *skewed, then: {verdict: pass}}
    - {from: Exactly 10 %, with: *skewed, subject: building/Y, then: {verdict: fail, building.Ip: 0.90}}
