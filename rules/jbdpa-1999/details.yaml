- clause: finishes/retained-finish
  cites: Finishing
  title: {en: Finish left under the sheet, es: Acabado que queda bajo la lámina}
  for: column
  topic: detailing
  when: [wrapped, has(retained_finish)]
  let:
    on_mortar: retained_finish.kind in ['mortar', 'painted-mortar']
  require:
    - that: on_mortar
      because: {en: "Remove plaster, tiles and wallpaper before bonding.", es: "Retire el yeso, las baldosas y el papel mural antes de adherir."}
    - that: section.shape == 'rectangle' and all(w.closed for w in wraps)
      because:
        en: Mortar may stay only on a rectangular column that is wrapped all round. Remove it.
        es: El tarrajeo solo puede quedar en una columna rectangular envuelta por completo. Retírelo.
    - if: on_mortar
      that: retained_finish.sound and retained_finish.cracks_repaired
      because:
        en: Mortar may stay only if a survey finds it sound and its cracks are repaired first.
        es: El tarrajeo solo puede quedar si una inspección lo halla sano y sus fisuras se reparan antes.
    - if: on_mortar
      that: retained_finish.thickness <= max(b, D) / 15
      otherwise: review
      because:
        en: Mortar thicker than a fifteenth of the longer side must be removed, unless a special study supports it.
        es: Un tarrajeo más grueso que un quinceavo del lado mayor debe retirarse, salvo que un estudio especial lo sustente.
    - if: retained_finish.kind == 'painted-mortar'
      that: retained_finish.paint_bond >= 1 MPa
      because: &paint
        en: Paint may stay only if it bonds with 1 MPa and does not react with the adhesive. Remove it.
        es: La pintura solo puede quedar si se adhiere con 1 MPa y no reacciona con el adhesivo. Retírela.
    - {if: retained_finish.kind == 'painted-mortar', that: retained_finish.paint_inert, because: *paint}
  examples:
    - from: Computed, 25 / (500 / 15)
      in: frame.yaml
      with: {retained_finish: {kind: mortar, thickness: 25 mm, sound: true, cracks_repaired: true}}
      then: {verdict: pass, utilization: 0.75}
    - from: Computed, 40 against 33.3
      in: frame.yaml
      with: {retained_finish: {kind: mortar, thickness: 40 mm, sound: true, cracks_repaired: true}}
      then: {verdict: review}
    - {from: Open cracks, in: frame.yaml, with: {retained_finish: {kind: mortar, thickness: 25 mm, sound: true, cracks_repaired: false}}, then: {verdict: fail}}
    - from: Computed, 1 / 0.8
      in: frame.yaml
      with: {retained_finish: {kind: painted-mortar, thickness: 25 mm, sound: true, cracks_repaired: true, paint_bond: 0.8 MPa, paint_inert: true}}
      then: {verdict: fail, utilization: 1.25}
    - {from: Tiles, in: frame.yaml, with: {retained_finish: {kind: tile}}, then: {verdict: fail}}
    - {from: Bare concrete, in: frame.yaml, then: {verdict: not-applicable}}

- clause: finishes/retained-finish
  cites: Finishing
  title: {en: Finish left under the sheet, es: Acabado que queda bajo la lámina}
  for: beam
  topic: detailing
  when: [wrapped, has(retained_finish)]
  judgement:
    en: The guidelines let a finish stay on rectangular columns only. Remove it, or show by tests that the sheet works over it.
    es: La guía solo permite dejar el acabado en columnas rectangulares. Retírelo, o demuestre con ensayos que la lámina funciona sobre él.
  examples:
    - {from: Mortar on a beam, in: frame.yaml, with: {retained_finish: {kind: mortar}}, then: {verdict: review}}

- clause: details/lap
  cites: Finishing
  title: {en: Lap of the sheet, es: Traslape de la lámina}
  for: [each wrap of beam, each wrap of column]
  topic: detailing
  when: closed
  let:
    lap_length: {is: if name == 'jacket' then frp.jacket.lap else frp.shear.lap, means: {en: lap along the fibres, es: traslape en la dirección de las fibras}}
  require:
    that: lap_length > 200 mm
    because: {en: The lap must be longer than 200 mm., es: El traslape debe ser mayor que 200 mm.}
  examples:
    - {from: "Computed, 200 / 250", in: jbdpa-column.yaml, for: column, then: {verdict: pass, utilization: 0.8}}
    - {from: The limit itself, in: jbdpa-column.yaml, for: column, with: {frp: {jacket: {lap: 200 mm}}}, then: {verdict: fail}}
    - {from: An open wrap, in: frame.yaml, then: {verdict: not-applicable}}

- clause: details/corner-radius
  cites: Finishing
  title: {en: Radius of the corners, es: Radio de las esquinas}
  for: [each wrap of beam, each wrap of column]
  topic: detailing
  when: [section.shape != 'circle', closed or frp.shear.scheme == 'u-wrap']
  let:
    radius_least: {table: {aramid: 10 mm, carbon: 20 mm}}
  require:
    - that: section.corner_radius > radius_least(sheet.fiber)
      because:
        en: A sharp corner cuts the fibres. Round it to more than 20 mm for carbon, or 10 mm for aramid.
        es: Una esquina viva corta las fibras. Redondéela a más de 20 mm para carbono, o 10 mm para aramida.
    - that: section.corner_radius <= 30 mm
      because: {en: A radius above 30 mm takes too much of the cover., es: Un radio mayor que 30 mm reduce demasiado el recubrimiento.}
  examples:
    - {from: "Computed, 25 / 30", in: jbdpa-column.yaml, for: column, then: {verdict: pass, utilization: 0.8333}}
    - {from: "Computed, 10 / 15 for aramid", in: frame.yaml, then: {verdict: pass, utilization: 0.6667}}
    - {from: "Computed, 20 / 15 for carbon", in: jbdpa-column.yaml, for: column, with: {section: {corner_radius: 15 mm}}, then: {verdict: fail, utilization: 1.3333}}
    - {from: "Computed, 35 / 30", in: frame.yaml, with: {section: {corner_radius: 35 mm}}, then: {verdict: fail, utilization: 1.1667}}

- clause: anchorage/held-ends
  cites: Anchoring
  title: {en: Ends of an open wrap, es: Extremos de una envoltura abierta}
  for: each wrap of beam
  let:
    held_at_ends: not closed and frp.shear.anchored
  examples:
    - {from: An anchored U-wrap, in: frame.yaml, then: {held_at_ends: true}}

- clause: anchorage/held-ends
  cites: Anchoring
  title: {en: Ends of an open wrap, es: Extremos de una envoltura abierta}
  for: each wrap of column
  let:
    # The anchors of Figure 5 are for beams under a slab.
    held_at_ends: false
  examples:
    - {from: An open wrap, in: frame.yaml, with: {frp: {jacket: none, shear: {system: A1, scheme: u-wrap, plies: 2, anchored: true}}}, then: {pwf: review}}

- clause: anchorage/open-wrap
  cites: Anchoring and Figure 5
  title: {en: Anchors of a wrap that does not close, es: Anclajes de una envoltura que no cierra}
  for: [each wrap of beam, each wrap of column]
  topic: [detailing, shear]
  when: not closed
  judgement:
    en: >-
      An open wrap peels off unless its ends are anchored. Confirm the number and strength of the bolts, that the angles
      neither turn nor yield, how the corners are prepared, and that the beam will not split from the slab.
    es: >-
      Una envoltura abierta se despega si sus extremos no se anclan. Confirme el número y la resistencia de los pernos, que los
      ángulos no giran ni fluyen, cómo se preparan las esquinas y que la viga no se separará de la losa.
  examples:
    - {from: An anchored U-wrap, in: frame.yaml, then: {verdict: review}}
    - {from: A jacket, in: frame.yaml, for: column, then: {verdict: not-applicable}}
