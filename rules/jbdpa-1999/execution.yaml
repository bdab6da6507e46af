- clause: execution/site-record
  cites: Table 2
  title: {en: Record of the work, es: Registro de la obra}
  for: [beam, column]
  inputs:
    resin_parts: {is: integer, most: 2, means: {en: "parts of the resin, 1 or 2", es: "componentes de la resina, 1 o 2"}}
    quantities:
      is: record
      keys: {primer: {is: kg/m2}, undercoat: {is: kg/m2}, sheet: {is: number}, overcoat: {is: kg/m2}}
      means:
        en: primer, first resin coat, sheet and second resin coat used for each unit of area and ply
        es: imprimante, primera mano de resina, lámina y segunda mano usados por unidad de área y por capa
    waits:
      is: record
      keys:
        primer: &wait {is: min, sign: non-negative}
        undercoat: *wait
        sheet: *wait
        overcoat: *wait
        rolling: *wait
      means: {en: time from each step to the next, es: tiempo entre cada paso y el siguiente}
  let:
    each wrap:
      tabulated: resin_parts == 1 and sheet.resin in ['epoxy', 'methacrylate']
  examples:
    - {from: Table 2, in: as-built.yaml, for: column, then: {tabulated: true}}

- clause: execution/quantities
  cites: Table 2
  title: {en: Quantities of primer and resin, es: Cantidades de imprimante y resina}
  for: [each wrap of beam, each wrap of column]
  stage: as-built
  topic: installation
  note:
    en: The table's 1.5 m² of sheet for each m² with methacrylate may be a misprint of 1.15. Less sheet than is printed gives review.
    es: Los 1,5 m² de lámina por m² con metacrilato pueden ser una errata de 1,15. Menos lámina que la impresa da revisión.
  let:
    least_used:
      table:
        epoxy: {primer: 0.2 kg/m2, undercoat: 0.4 kg/m2, overcoat: 0.3 kg/m2}
        methacrylate: {primer: 0.075 kg/m2, undercoat: 0.4 kg/m2, overcoat: 0.4 kg/m2}
    most_used:
      table:
        epoxy: {primer: 0.3 kg/m2, undercoat: 0.5 kg/m2, overcoat: 0.4 kg/m2}
        methacrylate: {primer: 0.1 kg/m2, undercoat: 0.5 kg/m2, overcoat: 0.5 kg/m2}
    sheet_used: {table: {epoxy: 1.15, methacrylate: 1.5}}
  require:
    - &tabulated
      that: tabulated
      otherwise: review
      because:
        en: Table 2 is for one-part epoxy and methacrylate. Compare the record with the maker's specification.
        es: La tabla 2 es para resinas epóxica y de metacrilato de un componente. Compare el registro con la especificación del fabricante.
    - if: tabulated
      that: least_used(sheet.resin, 'primer') <= quantities.primer <= most_used(sheet.resin, 'primer')
      because: {en: The primer used lies outside the range of Table 2., es: El imprimante usado está fuera del rango de la tabla 2.}
    - if: tabulated
      that: least_used(sheet.resin, 'undercoat') <= quantities.undercoat <= most_used(sheet.resin, 'undercoat')
      because: {en: The first coat of resin lies outside the range of Table 2., es: La primera mano de resina está fuera del rango de la tabla 2.}
    - if: tabulated
      that: least_used(sheet.resin, 'overcoat') <= quantities.overcoat <= most_used(sheet.resin, 'overcoat')
      because: {en: The second coat of resin lies outside the range of Table 2., es: La segunda mano de resina está fuera del rango de la tabla 2.}
    - if: tabulated
      that: quantities.sheet >= sheet_used(sheet.resin)
      otherwise: review
      because:
        en: Less sheet was used than Table 2 allows for. Confirm that every ply and lap is in place.
        es: Se usó menos lámina que la prevista en la tabla 2. Confirme que están todas las capas y los traslapes.
  examples:
    - {from: "Table 2, epoxy", in: as-built.yaml, for: column, then: {verdict: pass}}
    - {from: "Table 2, methacrylate", in: as-built.yaml, for: column, subject: methacrylate, then: {verdict: pass}}
    - {from: "Table 2, too little primer", in: as-built.yaml, for: column, with: {inputs: {jbdpa-1999: {quantities: {primer: 0.1 kg/m2}}}}, then: {verdict: fail}}
    - {from: "Table 2, too much resin", in: as-built.yaml, for: column, with: {inputs: {jbdpa-1999: {quantities: {overcoat: 0.45 kg/m2}}}}, then: {verdict: fail}}
    - {from: "Table 2, too little sheet", in: as-built.yaml, for: column, with: {inputs: {jbdpa-1999: {quantities: {sheet: 1.05}}}}, then: {verdict: review}}
    - {from: A two-part resin, in: as-built.yaml, for: column, with: {inputs: {jbdpa-1999: {resin_parts: 2}}}, then: {verdict: review}}
    - {from: At design, in: frame.yaml, then: {verdict: not-applicable}}

- clause: execution/intervals
  cites: Table 2
  title: {en: Time between the steps, es: Tiempo entre los pasos}
  for: [each wrap of beam, each wrap of column]
  stage: as-built
  topic: installation
  note:
    en: Each interval is taken to follow its step. The table puts no number on "immediately", so any wait recorded there gives review.
    es: Cada intervalo se toma como posterior a su paso. La tabla no cuantifica «de inmediato», así que toda espera registrada ahí da revisión.
  let:
    with_epoxy: tabulated and sheet.resin == 'epoxy'
    with_methacrylate: tabulated and sheet.resin == 'methacrylate'
  require:
    - *tabulated
    - if: with_epoxy
      that: 4 h <= waits.primer <= 3 days
      because: {en: Epoxy primer rests from 4 hours to 3 days., es: El imprimante epóxico reposa de 4 horas a 3 días.}
    - if: with_epoxy
      that: (if sheet.form == 'prepreg' then 20 min else 2 min) <= waits.sheet <= 90 min
      because:
        en: A sheet soaks in epoxy for 2 minutes, or 20 if it is prepreg, and for no more than 90.
        es: La lámina se impregna de resina epóxica 2 minutos, o 20 si es preimpregnada, y no más de 90.
    - if: with_epoxy
      that: 4 h <= waits.rolling <= 3 days
      because: {en: Epoxy rests from 4 hours to 3 days once the air is rolled out., es: La resina epóxica reposa de 4 horas a 3 días tras eliminar el aire.}
    - if: with_epoxy
      that: waits.undercoat == 0 and waits.overcoat == 0
      otherwise: review
      because:
        en: The next step follows each coat of epoxy at once. Confirm that the resin was still workable.
        es: El paso siguiente va de inmediato tras cada mano de resina epóxica. Confirme que la resina seguía trabajable.
    - if: with_methacrylate
      that: waits.primer >= 60 min and waits.undercoat >= 5 min and waits.rolling >= 60 min
      because:
        en: Methacrylate rests 60 minutes after priming, 5 after the first coat and 60 once the air is rolled out.
        es: El metacrilato reposa 60 minutos tras imprimar, 5 tras la primera mano y 60 tras eliminar el aire.
    - if: with_methacrylate
      that: max(waits.sheet, waits.overcoat) <= 10 min
      because:
        en: With methacrylate the next step follows the sheet and the second coat within 10 minutes.
        es: Con metacrilato, el paso siguiente va a menos de 10 minutos de la lámina y de la segunda mano.
  examples:
    - {from: "Table 2, epoxy", in: as-built.yaml, for: column, then: {verdict: pass}}
    - {from: "Table 2, methacrylate", in: as-built.yaml, for: column, subject: methacrylate, then: {verdict: pass}}
    - {from: "Table 2, old primer", in: as-built.yaml, for: column, with: {inputs: {jbdpa-1999: {waits: {primer: 4 days}}}}, then: {verdict: fail}}
    - {from: "Table 2, prepreg after 10 minutes", in: as-built.yaml, for: column, with: {materials: {E: {form: prepreg}}}, then: {verdict: fail}}
    - {from: "Table 2, a wait", in: as-built.yaml, for: column, with: {inputs: {jbdpa-1999: {waits: {undercoat: 15 min}}}}, then: {verdict: review}}
    - {from: "Computed, 15 / 10", in: as-built.yaml, for: column, subject: methacrylate, with: {inputs: {jbdpa-1999: {waits: {sheet: 15 min}}}}, then: {verdict: fail, utilization: 1.5}}

- clause: execution/inspection
  cites: Execution
  title: {en: Inspection and repair of the sheet, es: Inspección y reparación de la lámina}
  for: [beam, column]
  stage: as-built
  topic: installation
  when: wrapped
  inputs:
    defects:
      is: [not-found, made-good, patched, remaining]
      means:
        en: what became of blisters, peeling and surplus resin; patched where new sheet was laid
        es: qué se hizo con ampollas, despegues y resina sobrante; patched si se colocó lámina nueva
    patch_lap: {is: mm, means: {en: least overlap of a patch, es: traslape mínimo de un parche}}
  require:
    - that: defects != 'remaining'
      because:
        en: Inject the blisters, replace the sheet where it has peeled, and sand off surplus resin.
        es: Inyecte las ampollas, reemplace la lámina despegada y lije la resina sobrante.
    - if: defects == 'patched'
      that: patch_lap >= 200 mm
      because: {en: A patch must overlap the sheet by 200 mm., es: Un parche debe traslapar 200 mm sobre la lámina.}
  examples:
    - {from: No defects, in: as-built.yaml, for: column, then: {verdict: pass}}
    - {from: Defects left, in: as-built.yaml, for: column, with: {inputs: {jbdpa-1999: {defects: remaining}}}, then: {verdict: fail}}
    - {from: "Computed, 200 / 150", in: as-built.yaml, for: column, with: {inputs: {jbdpa-1999: {defects: patched, patch_lap: 150 mm}}}, then: {verdict: fail, utilization: 1.3333}}

- clause: qualifications/training
  cites: Qualifications
  title: {en: Training of the crew, es: Capacitación del personal}
  for: [beam, column]
  stage: as-built
  topic: installation
  when: wrapped
  inputs:
    crew_trained:
      is: flag
      means: {en: the engineers and installers are trained in this system, es: los ingenieros e instaladores están capacitados en este sistema}
  require:
    that: crew_trained
    because:
      en: The work must be done by people trained in handling and installing the system.
      es: La obra debe ejecutarla personal capacitado en el manejo y la instalación del sistema.
  examples:
    - {from: A trained crew, in: as-built.yaml, for: column, then: {verdict: pass}}
    - {from: An untrained crew, in: as-built.yaml, for: column, with: {inputs: {jbdpa-1999: {crew_trained: false}}}, then: {verdict: fail}}
