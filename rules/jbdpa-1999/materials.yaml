- clause: materials/sheet-class
  cites: Table 1
  title: {en: Class of the sheet, es: Clase de la lámina}
  for: [each wrap of beam, each wrap of column]
  topic: materials
  note:
    en: The two carbon classes share one range of modulus, so the weaker sets the limit. An aramid's modulus tells its class.
    es: Las dos clases de carbono comparten un rango de módulo, así que la menor fija el límite. El módulo de una aramida indica su clase.
  let:
    sheet_class:
      - {if: sheet.fiber == 'carbon', then: "'carbon'"}
      - {if: sheet.Ef > 93 GPa, then: "'aramid-1'"}
      - {else: "'aramid-2'"}
    class_strength: {table: {carbon: 2900 MPa, aramid-1: 2060 MPa, aramid-2: 2350 MPa}}
    class_modulus_least: {table: {carbon: 215 GPa, aramid-1: 98 GPa, aramid-2: 63 GPa}}
    class_modulus_most: {table: {carbon: 275 GPa, aramid-1: 138 GPa, aramid-2: 93 GPa}}
  require:
    - that: sheet.fiber != 'glass' and sheet.form != 'precured'
      otherwise: review
      because:
        en: The guidelines cover carbon and aramid sheets that cure on the member. Justify this system by tests, or choose another.
        es: La guía cubre láminas de carbono y aramida curadas sobre el elemento. Justifique este sistema con ensayos o elija otro.
    - if: sheet.fiber != 'glass'
      that: sheet.ffu >= class_strength(sheet_class)
      because: &class
        en: The sheet is in no class of Table 1, whose values refer to the thickness of the fibres alone. Check the data sheet, or choose another.
        es: La lámina no está en ninguna clase de la tabla 1, cuyos valores se refieren solo al espesor de las fibras. Revise la ficha técnica o elija otra.
    - if: sheet.fiber != 'glass'
      that: sheet.Ef >= class_modulus_least(sheet_class) and sheet.Ef <= class_modulus_most(sheet_class)
      because: *class
  examples:
    - {from: "Table 1, 2900 / 3400", in: jbdpa-column.yaml, for: column, then: {verdict: pass, utilization: 0.8529}}
    - {from: "Table 1, aramid 1", in: frame.yaml, then: {verdict: pass, utilization: 1}}
    - {from: "Table 1, aramid 2", in: frame.yaml, with: {materials: {A1: {Ef: 78 GPa}}}, then: {verdict: fail, utilization: 1.1408}}
    - {from: "Table 1, between the aramids", in: frame.yaml, with: {materials: {A1: {Ef: 95 GPa}}}, then: {verdict: fail}}
    - {from: "Table 1, high modulus", in: jbdpa-column.yaml, for: column, with: {materials: {F: {Ef: 390 GPa}}}, then: {verdict: fail}}
    - {from: Table 1 has no glass, in: frame.yaml, with: {materials: {A1: {fiber: glass}}}, then: {verdict: review}}

- clause: materials/resin
  cites: Materials; Execution
  title: {en: Compatibility of resin and fibre, es: Compatibilidad entre la resina y la fibra}
  for: [each wrap of beam, each wrap of column]
  topic: materials
  require:
    that: sheet.resin == 'epoxy' or (sheet.resin == 'methacrylate' and sheet.fiber == 'carbon')
    otherwise: review
    because:
      en: The guidelines cover epoxy, and methacrylate with carbon only. Justify this pair by tests.
      es: La guía cubre la resina epóxica, y el metacrilato solo con carbono. Justifique esta combinación con ensayos.
  examples:
    - {from: Aramid with epoxy, in: frame.yaml, then: {verdict: pass}}
    - {from: Aramid with methacrylate, in: frame.yaml, with: {materials: {A1: {resin: methacrylate}}}, then: {verdict: review}}
    - {from: Carbon with methacrylate, in: frame.yaml, with: {materials: {A1: {resin: methacrylate, fiber: carbon}}}, then: {verdict: pass}}

- clause: materials/primer
  cites: Materials
  title: {en: Compatibility of primer and putty with the resin, es: Compatibilidad del imprimante y la masilla con la resina}
  for: [each wrap of beam, each wrap of column]
  topic: materials
  require:
    - that: sheet.primer == sheet.resin
      because:
        en: A primer of another resin can keep the adhesive from hardening. Use one resin for both.
        es: Un imprimante de otra resina puede impedir que el adhesivo endurezca. Use la misma resina en ambos.
    - if: has(sheet.putty)
      that: sheet.putty == sheet.resin
      otherwise: review
      because:
        en: A putty of another resin may bond poorly. Confirm that it is compatible.
        es: Una masilla de otra resina puede adherirse mal. Confirme que es compatible.
  examples:
    - {from: Epoxy throughout, in: frame.yaml, then: {verdict: pass}}
    - {from: Methacrylate under epoxy, in: frame.yaml, with: {materials: {A1: {primer: methacrylate}}}, then: {verdict: fail}}
    - {from: Another putty, in: frame.yaml, with: {materials: {A1: {putty: polyester}}}, then: {verdict: review}}
    - {from: Resins not stated, in: jbdpa-column.yaml, for: column, then: {verdict: missing-data}}
