- clause: 19/use-factor
  inherits: 3.1/use-factor
  cites: Article 19, Table 7
  let:
    U_uses:
      is: if has(uses) then max(1, [use_factor(u.category) for u in uses if area_share(u.category) > 15 %]) else 1
      means: {en: highest factor among the uses that cover over 15 % of the area, es: mayor factor entre los usos que superan el 15 % del área}
    area_share(kind [text]): sum(u.area for u in uses if use_factor(u.category) >= use_factor(kind)) / sum(u.area for u in uses)
    U:
      is:
        - {if: category == 'D', then: U_temporary}
        - {if: isolated and category == 'A1' and zone >= 3, then: 1}
        - {else: "max(use_factor(category), U_uses)"}
  examples:
    - {from: "E.030-2026, Table 7", given: {category: B}, then: {U: 1.3}}
    - {from: "E.030-2026, Table 7, note", given: {category: A1, zone: 4, base_isolation: true}, then: {U: 1}}
    - {from: "E.030-2026, Article 19.3", given: {category: D}, then: {U: missing-data}}
    - from: Shops on 20 % of the area, a clinic on 10 %
      with: &mixed {category: C, uses: [{category: C, area: 700 m2}, {category: B, area: 200 m2}, {category: A2, area: 100 m2}]}
      then: {U: 1.3}

- clause: 19/mixed-uses
  cites: Article 19.2
  title: {en: Category of a building with several uses, es: Categoría de una edificación de usos combinados}
  for: building
  topic: seismic
  when: has(uses) and category != 'D'
  note:
    en: The area of a use includes that of every use with a higher factor.
    es: El área de un uso incluye la de todos los usos de mayor factor.
  require:
    that: use_factor(category) >= U_uses
    because: {en: A use of a higher category covers over 15 % of the area. Declare that category., es: Un uso de mayor categoría supera el 15 % del área. Declare esa categoría.}
  examples:
    - {from: Shops on 20 % of the area, with: *mixed, then: {verdict: fail}}
    - {from: Shops on 15 % of the area, with: {category: C, uses: [{category: C, area: 850 m2}, {category: B, area: 150 m2}]}, then: {verdict: pass}}

- {clause: 19/temporary-building, inherits: 3.1/temporary-building, cites: Article 19.3}
- {clause: 20/system-by-shear, inherits: 3.2.1/system-by-shear, cites: "Article 20, Table 8"}
- clause: 20/declared-system
  inherits: 3.2.1/declared-system
  cites: Article 20, Table 8
  note: {en: The frames take the shear that the walls do not., es: Los pórticos toman la cortante que no toman los muros.}

- clause: 20/limited-ductility-walls
  inherits: 3.2.1/limited-ductility-walls
  cites: Article 20, Table 8
  require:
    - that: n <= 5
      because: {en: This system may not have so many storeys., es: Este sistema no admite tantos pisos.}
    - that: thin_walls.density > 2.5 %
      because: {en: This system needs more wall., es: Este sistema requiere más muros.}
    - that: thin_walls.thickness >= 100 mm
      because: {en: The walls are too thin., es: Los muros son demasiado delgados.}
  examples:
    - {from: Five storeys, given: {system: rc-limited-ductility-wall, n: 5, thin_walls.density: 0.03, thin_walls.thickness: 100 mm}, then: {verdict: pass}}
    - {from: Six storeys, given: {system: rc-limited-ductility-wall, n: 6}, then: {verdict: fail}}
    - {from: A density of 2.5 %, given: {system: rc-limited-ductility-wall, n: 4, thin_walls.density: 0.025}, then: {verdict: fail}}

- clause: 21/permitted-system
  inherits: 3.3/permitted-system
  cites: Article 21, Table 9
  let:
    essential_systems: "['steel-scbf', 'steel-ebf', 'rc-dual', 'rc-wall', 'masonry']"
    lightly_roofed: default(light_roof, false)
  require:
    - if: category == 'A1' and zone >= 3
      that: isolated
      because: {en: A category A1 building in this zone needs base isolation., es: Una edificación de categoría A1 en esta zona requiere aislamiento en la base.}
    - if: (category != 'A1' or zone <= 2) and not lightly_roofed
      that: listed
      because:
        en: The category may not have this system in this zone, and FRP does not change the system. Add walls or bracing.
        es: La categoría no admite este sistema en esta zona, y el FRP no cambia el sistema. Agregue muros o arriostres.
    - if: (category != 'A1' or zone <= 2) and lightly_roofed
      that: listed or n == 1
      otherwise: review
      because:
        en: A light roof frees the choice of system. Decide whether that extends to the storeys under the heavy floors.
        es: La cobertura liviana permite cualquier sistema. Decida si ello alcanza a los entrepisos bajo las losas.
  examples:
    - {from: A school with ordinary bracing, given: {category: A2, zone: 4, system: steel-ocbf}, then: {verdict: fail}}
    - {from: The same under a light roof, given: {category: A2, zone: 4, system: steel-ocbf, light_roof: true}, then: {verdict: pass}}
    - {from: A light roof on three storeys, given: {category: A2, zone: 4, system: rc-frame, light_roof: true, n: 3}, then: {verdict: review}}
    - {from: A hospital on a fixed base, given: {category: A1, zone: 3, system: rc-wall}, then: {verdict: fail}}
    - {from: A theatre with ordinary bracing, given: {category: B, zone: 4, system: steel-ocbf}, then: {verdict: pass}}

- clause: 22/basic-reduction
  inherits: 3.4/basic-reduction
  cites: Article 22, Table 10
  let:
    basic_reduction:
      table:
        {steel-smf: 8, steel-imf: 5, steel-omf: 4, steel-scbf: 7, steel-ocbf: 4, steel-ebf: 8,
         rc-frame: 8, rc-dual: 7, rc-wall: 6, rc-limited-ductility-wall: 3.5, masonry: 3, timber: 7}
    R0: {is: "if default(inverted_pendulum, false) then 2.5 else R0_system"}
  valid: []
  examples:
    - {from: "E.030-2026, Table 10", given: {system: rc-limited-ductility-wall}, then: {R0: 3.5}}
    - {from: "E.030-2026, Article 22.3", given: {system: rc-frame, inverted_pendulum: true}, then: {R0: 2.5}}

- {clause: 23/declared-irregularities, inherits: 3.5/declared-irregularities, cites: Article 23}

- clause: 23/storey-data
  inherits: 3.5/storey-data
  cites: Article 23 and Table 11
  let:
    stiffnesses_known: not any(has(s.K) for s in storeys) or all(s.K > 0 for s in storeys)
  examples:
    - {from: Every storey has its stiffness, in: e030-modal.yaml, then: {surveyed: true}}
    - from: Only the upper storey has a stiffness
      with: {storeys: [{id: N1, height: 3 m}, {id: N2, height: 3 m, X: {stiffness: 400 kN/mm}}]}
      then: {surveyed: missing-data}

- {clause: 23/regularity, inherits: 3.5/regularity, cites: Articles 23 and 24}

- clause: 24/storey-stiffness
  cites: Article 24, Table 11
  title: {en: Lateral stiffness of a storey, es: Rigidez lateral de un entrepiso}
  for: storey
  let:
    K:
      is: if not has(stiffness) and has(shear) and has(drift_cm) then shear / (drift_cm * height) else stiffness
      unit: kN/mm
      means: {en: storey shear over the drift of the centre of mass, es: cortante del entrepiso entre el desplazamiento relativo del centro de masas}
  examples:
    - {from: "Computed, 900 / (0.001 × 3000)", with: {storeys: [{id: "1", height: 3 m, X: {shear: 900 kN, drift_cm: 0.001}}]}, then: {K: 300 kN/mm}}
    - {from: Given, in: e030-modal.yaml, then: {K: 400 kN/mm}}

- clause: 24/stiffness-ratios
  cites: Article 24, Table 11
  title: {en: Stiffness of a storey against those above, es: Rigidez de un entrepiso frente a las superiores}
  for: storey
  when: count(above) >= 1
  let:
    three_above: if count(above) >= 3 then take(above, 3) else []
    ratio_above: {is: K / first(above).K, means: {en: stiffness over that of the storey above, es: rigidez entre la del entrepiso superior}}
    ratio_three: {is: K / mean(s.K for s in three_above), means: {en: stiffness over the mean of the three storeys above, es: rigidez entre el promedio de los tres entrepisos superiores}}
    Ia_stiffness:
      is:
        - {if: ratio_above < 0.60 or (has(ratio_three) and ratio_three < 0.70), then: 0.50}
        - {if: ratio_above < 0.70 or (has(ratio_three) and ratio_three < 0.80), then: 0.75}
        - {else: 1}
      means: {en: factor that the storey's stiffness calls for, es: factor que corresponde a la rigidez del entrepiso}
  examples:
    - {from: "Computed, 270 / 400 and 270 / 373.3", in: e030-modal.yaml, subject: N1/Y, then: {ratio_above: 0.675, ratio_three: 0.7232, Ia_stiffness: 0.75}}
    - {from: Extreme against the three above, in: e030-modal.yaml, given: {ratio_three: 0.69}, then: {Ia_stiffness: 0.50}}
    - {from: At both limits, in: e030-modal.yaml, given: {ratio_above: 0.7, ratio_three: 0.8}, then: {Ia_stiffness: 1}}

- clause: 24/soft-storey
  cites: Article 24, Table 11
  title: {en: Soft storey, es: Piso blando}
  for: each storey of direction
  topic: seismic
  when: count(above) >= 1
  require:
    - if: declared.Ia > 0.50
      that: ratio_above >= (if declared.Ia > 0.75 then 0.70 else 0.60)
      because: &proven
        en: The stiffnesses prove a soft storey that the declared Ia ignores. Stiffen the storey, or lower Ia and analyse again.
        es: Las rigideces demuestran un piso blando que el Ia declarado no considera. Rigidice el entrepiso, o reduzca Ia y repita el análisis.
    - if: declared.Ia > 0.50 and has(three_above)
      that: ratio_three >= (if declared.Ia > 0.75 then 0.80 else 0.70)
      because: *proven
    - {if: declared.Ia <= 0.50, that: Ia <= 0.50}
  examples:
    - {from: "Computed, 0.7232 against 0.80", in: e030-modal.yaml, subject: building/Y, then: {verdict: fail, utilization: 1.1062, case: N1}}
    - {from: Declared, in: e030-modal.yaml, with: {declared: {Ia: 0.75}}, subject: building/Y, then: {verdict: pass}}
    - {from: Drifts do not serve, in: huaraz.yaml, then: {verdict: missing-data}}

- {clause: 24/strength-ratio, inherits: 3.6/strength-ratio, cites: &height "Article 24, Table 11"}
- {clause: 24/weak-storey, inherits: 3.6/weak-storey, cites: *height}
- {clause: 24/adjacent-floors, inherits: 3.6/adjacent-floors, cites: *height}
- {clause: 24/floor-ratios, inherits: 3.6/floor-ratios, cites: *height}
- {clause: 24/mass, inherits: 3.6/mass, cites: *height}
- {clause: 24/vertical-geometry, inherits: 3.6/vertical-geometry, cites: *height}
- {clause: 24/discontinuous-members, inherits: 3.6/discontinuous-members, cites: *height}
- {clause: 24/discontinuity, inherits: 3.6/discontinuity, cites: *height}
- {clause: 24/storey-factor, inherits: 3.6/storey-factor, cites: *height}

- clause: 24/torsion-ratio
  inherits: 3.6/torsion-ratio
  cites: &plan Article 24, Table 12
  let:
    torsion_ratio: {is: drift / drift_avg, means: {en: largest drift over the mean of the two ends, es: deriva máxima entre el promedio de los extremos}}
    torsion_limit: 1.3
  examples:
    - {from: "Computed, 0.00080 / 0.00073", in: e030-office.yaml, subject: N2/X, then: {torsion_ratio: 1.0959, twists_if_regular: false}}

- {clause: 24/torsion-factor, inherits: 3.6/torsion-factor, cites: *plan}
- {clause: 24/torsion, inherits: 3.6/torsion, cites: *plan}
- {clause: 24/corner-size, inherits: 3.6/corner-size, cites: *plan}
- {clause: 24/reentrant-corner, inherits: 3.6/reentrant-corner, cites: *plan}

- clause: 24/diaphragm-factor
  inherits: 3.6/diaphragm-factor
  cites: *plan
  let:
    least_net_section: 50 %
  examples:
    - {from: A net section of 40 %, in: e030-office.yaml, with: {diaphragm: {net_section: 40 %}}, then: {Ip_diaphragm: 0.85}}
    - {from: A net section of 70 %, in: e030-office.yaml, then: {Ip_diaphragm: 1}}

- {clause: 24/diaphragm-discontinuity, inherits: 3.6/diaphragm-discontinuity, cites: *plan}
- {clause: 24/skewed-share, inherits: 3.6/skewed-share, cites: *plan}
- {clause: 24/non-parallel, inherits: 3.6/non-parallel, cites: *plan}
- {clause: 24/irregularity-factors, inherits: 3.6/irregularity-factors, cites: Article 24}
- {clause: 25/irregularity-restrictions, inherits: 3.7.1/irregularity-restrictions, cites: "Article 25.1, Table 13"}
- {clause: 25/transfer-system, inherits: 3.7.2/transfer-system, cites: Article 25.2}
- {clause: 26/reduction, inherits: 3.8/reduction, cites: Article 26}
- {clause: 26/reduction-used, inherits: 3.8/reduction-used, cites: Article 26}

- clause: 27/isolation-and-damping
  inherits: 3.9/isolation-and-damping
  cites: Article 27
  judgement:
    en: Check isolators by E.031 and dampers by chapter 18 of ASCE/SEI 7-22, and have a civil engineer supervise their installation. None of it is checked here.
    es: Verifique los aisladores según la E.031 y los disipadores según el capítulo 18 de ASCE/SEI 7-22, y encargue a un ingeniero civil la supervisión de su instalación. Nada de ello se verifica aquí.
