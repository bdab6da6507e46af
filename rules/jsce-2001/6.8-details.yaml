- clause: 6.8.2/corner-radius
  cites: 6.8.2
  title: {en: Radius of the corners, es: Radio de las esquinas}
  for: [beam, column]
  topic: detailing
  when: [wrapped, section.shape != 'circle', closed or frp.shear.scheme == 'u-wrap']
  note:
    en: The commentary gives 10 to 50 mm, by the type and thickness of the sheet. Give a larger radius where the sheet's tests call for it.
    es: El comentario da de 10 a 50 mm, según el tipo y espesor de la lámina. Indique un radio mayor si los ensayos de la lámina lo exigen.
  inputs:
    radius_required: {is: mm, default: 10 mm, means: {en: radius at which the sheet keeps its strength, es: radio con el que la lámina conserva su resistencia}}
  require:
    that: section.corner_radius >= radius_required
    because: {en: A sharp corner cuts the sheet. Round it more., es: Una esquina viva corta la lámina. Redondéela más.}
  examples:
    - {from: "Computed, 10 against 20", in: girder.yaml, then: {verdict: pass, utilization: 0.5}}
    - {from: "Computed, 10 against 5", in: girder.yaml, with: {section: {corner_radius: 5 mm}}, then: {verdict: fail}}
    - {from: A circle, in: pier.yaml, for: column, subject: round, then: {verdict: not-applicable}}

- clause: 6.8.3/wrap-lap
  cites: 6.8.3
  title: {en: Lap of the wrap, es: Traslape de la envoltura}
  for: [beam, column]
  topic: detailing
  when: wrapped
  note:
    en: >-
      The length should come from tests to JSCE-E 542, given as the system's `least_lap`. Without it, carbon and aramid take the
      commentary's length. Stagger the laps of several plies. With one ply, the commentary advises a longer lap under a further ply.
    es: >-
      La longitud debe salir de ensayos según JSCE-E 542 y se indica en `least_lap` del sistema. Sin ella, el carbono y la aramida toman la
      del comentario. Alterne los traslapes de varias capas. Con una sola capa, el comentario aconseja un traslape más largo bajo una capa adicional.
  let:
    lap_needed(sheet [frp]): {is: if has(sheet.least_lap) or sheet.fiber == 'glass' then sheet.least_lap else 200 mm, symbol: l_req}
  require:
    - if: has(frp.jacket)
      that: frp.jacket.lap >= lap_needed(frp.jacket.system)
      because: {en: The lap may open before the sheet reaches its strength. Lengthen it., es: El traslape puede abrirse antes de que la lámina alcance su resistencia. Alárguelo.}
    - if: has(frp.shear) and (frp.shear.scheme == 'full-wrap' or has(frp.shear.lap))
      that: frp.shear.lap >= lap_needed(frp.shear.system)
      because: {en: The lap may open before the sheet reaches its strength. Lengthen it., es: El traslape puede abrirse antes de que la lámina alcance su resistencia. Alárguelo.}
  examples:
    - {from: "Computed, 200 against 250", in: girder.yaml, then: {verdict: pass, utilization: 0.8}}
    - from: Computed, a tested 300 against 250
      in: girder.yaml
      with: {materials: {F: {type: frp, fiber: carbon, form: wet-layup, least_lap: 300 mm}}}
      then: {verdict: fail, utilization: 1.2}
    - {from: A closed wrap without its lap, in: girder.yaml, subject: strips, with: {frp: {shear: {scheme: full-wrap}}}, then: {verdict: missing-data}}
    - {from: An open wrap in one piece, in: girder.yaml, subject: strips, then: {verdict: not-applicable}}

- clause: 6.8.3/flexural-lap
  cites: 6.8.3
  title: {en: Lap of the flexural sheet, es: Traslape de la lámina a flexión}
  for: [each layer of beam, each layer of column]
  topic: detailing
  when: has(lap)
  let:
    lap_required:
      is: if has(system.least_lap) or system.fiber == 'glass' then system.least_lap else 100 mm
      means: {en: lap needed where the stress is low, es: traslape necesario donde el esfuerzo es bajo}
  require:
    - lap >= lap_required
    - if: not laps_at_low_moment
      that: laps_at_low_moment
      otherwise: review
      because: {en: "Move the laps away from large moments, or confirm their strength by test.", es: "Aleje los traslapes de los momentos grandes, o confirme su resistencia con ensayos."}
  examples:
    - {from: "Computed, 100 against 125", in: girder.yaml, given: {lap: 125 mm, laps_at_low_moment: true}, then: {verdict: pass, utilization: 0.8}}
    - {from: "Computed, 100 against 80", in: girder.yaml, given: {lap: 80 mm, laps_at_low_moment: true}, then: {verdict: fail}}
    - {from: A lap at the peak moment, in: girder.yaml, given: {lap: 125 mm, laps_at_low_moment: false}, then: {verdict: review}}
    - {from: A sheet in one piece, in: girder.yaml, then: {verdict: not-applicable}}

- clause: 6.8.3/lap-position
  cites: 6.8.3, commentary
  title: {en: Place of the laps in a flexural sheet, es: Ubicación de los traslapes de una lámina a flexión}
  for: [beam, column]
  inputs:
    laps_at_low_moment: {is: flag, means: {en: the flexural laps are staggered and lie away from large moments, es: los traslapes a flexión están alternados y lejos de los momentos grandes}}
  examples:
    - {from: It has no default, then: {laps_at_low_moment: missing-data}}

- clause: 6.8.4/strand-turns
  cites: 6.8.4
  title: {en: Turns that anchor a fibre strand, es: Vueltas que anclan un cordón de fibra}
  for: [column, beam]
  topic: detailing
  when: has(strand_turns) or has(strand_turns_tested) or has(strand_filaments)
  note:
    en: The number comes from tests. The commentary finds two turns enough for a carbon strand of 12,000 filaments.
    es: El número sale de ensayos. El comentario considera suficientes dos vueltas para un cordón de carbono de 12 000 filamentos.
  inputs:
    strand_turns: {is: number, sign: non-negative, means: {en: turns at the anchored end of a wound strand, es: vueltas en el extremo anclado de un cordón enrollado}}
    strand_turns_tested: {is: number, means: {en: turns that tests show to be enough, es: vueltas que los ensayos muestran suficientes}}
    strand_filaments: {is: integer, means: {en: filaments in one strand, es: filamentos de un cordón}}
  let:
    turns_required:
      is: >-
        if not has(strand_turns_tested) and has(strand_filaments) and strand_filaments == 12000 and wrapped and wrap_system.fiber == 'carbon'
        then 2 else strand_turns_tested
      means: {en: turns needed, es: vueltas necesarias}
  require: strand_turns >= turns_required
  examples:
    - {from: "6.8.4, commentary", in: pier.yaml, given: {strand_turns: 2, strand_filaments: 12000}, then: {verdict: pass, utilization: 1}}
    - {from: "Computed, 3 against 2", in: pier.yaml, given: {strand_turns: 2, strand_turns_tested: 3}, then: {verdict: fail}}
    - {from: Another strand needs tests, in: pier.yaml, given: {strand_turns: 2, strand_filaments: 24000}, then: {verdict: missing-data}}

- clause: 6.8.5/open-wrap-anchored
  cites: 6.8.5, commentary
  title: {en: Anchorage of an open wrap, es: Anclaje de una envoltura abierta}
  for: [beam, column]
  topic: [shear, detailing]
  when: [has(frp.shear), frp.shear.scheme != 'full-wrap']
  require:
    that: frp.shear.anchored
    because: {en: "Anchor the free ends with plates and bolts, or close the wrap.", es: "Ancle los extremos libres con planchas y pernos, o cierre la envoltura."}
  examples:
    - {from: Anchored, in: girder.yaml, subject: strips, with: {frp: {shear: {anchored: true}}}, then: {verdict: pass}}
    - {from: Not anchored, in: girder.yaml, subject: strips, with: {frp: {shear: {anchored: false}}}, then: {verdict: fail}}
    - {from: Not stated, in: girder.yaml, subject: strips, then: {verdict: missing-data}}

- clause: 6.8.5/anchor-strength
  cites: 6.8.5
  title: {en: Strength of the mechanical anchors, es: Resistencia de los anclajes mecánicos}
  for: [beam, column]
  topic: detailing
  when: has(anchor_force) or has(anchor_capacity) or (has(frp.shear.anchored) and frp.shear.anchored)
  inputs:
    anchor_force: {is: kN, means: {en: design force that the sheet puts on one anchorage, es: fuerza de diseño que la lámina transmite a un anclaje}}
    anchor_capacity:
      is: kN
      means: {en: "least design strength of its bond to the plate, its bolts and its concrete", es: "menor resistencia de diseño entre su adherencia a la plancha, sus pernos y su concreto"}
  require: anchor_capacity >= gamma_i * anchor_force
  examples:
    - {from: "Computed, 1.2 × 50 against 80", given: {anchor_force: 50 kN, anchor_capacity: 80 kN}, then: {verdict: pass, utilization: 0.75}}
    - {from: "Computed, 1.2 × 70 against 80", given: {anchor_force: 70 kN, anchor_capacity: 80 kN}, then: {verdict: fail}}
