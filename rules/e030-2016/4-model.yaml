- clause: 4.1/directions
  cites: "4.1"
  title: {en: Direction of the seismic action, es: Dirección de la acción sísmica}
  for: building
  topic: seismic
  when: not regular
  require:
    - that: analysis.directions != 'independent'
      because: {en: An irregular building must be analysed along its worst direction., es: Una estructura irregular debe analizarse en la dirección más desfavorable.}
    - if: analysis.directions != 'independent'
      that: analysis.directions == 'worst-direction'
      otherwise: review
      because: {en: Confirm that 100 % with 30 % covers the worst direction., es: Confirme que el 100 % con el 30 % cubre la dirección más desfavorable.}
  examples:
    - {from: Each direction alone, given: {regular: false, analysis.directions: independent}, then: {verdict: fail}}
    - {from: The worst direction, given: {regular: false, analysis.directions: worst-direction}, then: {verdict: pass}}
    - {from: Another rule, given: {regular: false, analysis.directions: srss-100-30}, then: {verdict: review}}

- clause: 4.1/vertical-action
  cites: 4.1 and 4.5.6
  title: {en: Vertical action, es: Acción sísmica vertical}
  for: building
  topic: seismic
  require:
    - that: analysis.vertical != 'ignored'
      because:
        en: Columns, walls, long spans, prestressed members and cantilevers must be designed for the vertical action too.
        es: Las columnas, los muros, las grandes luces, los elementos presforzados y los voladizos deben diseñarse también para la acción vertical.
    - if: default(long_spans, false)
      that: analysis.vertical == 'dynamic'
      because: {en: Long spans and cantilevers need a dynamic analysis with the vertical spectrum., es: Las grandes luces y los volados requieren un análisis dinámico con el espectro vertical.}
  examples:
    - {from: A static force, given: {analysis.vertical: static}, then: {verdict: pass}}
    - {from: A static force on long spans, given: {analysis.vertical: static, long_spans: true}, then: {verdict: fail}}

- clause: 4.2/building-model
  cites: "4.2"
  title: {en: Height and floors, es: Altura y pisos}
  for: building
  let:
    n: {is: count(storeys), means: {en: number of storeys, es: número de pisos}}
    hn: {is: sum(s.height for s in storeys), unit: m, means: {en: height of the building, es: altura de la edificación}}
    rigid_floors:
      is: default(diaphragm.rigid, true)
      means: {en: the floors are rigid diaphragms, es: los pisos son diafragmas rígidos}
  examples:
    - {from: "Vilca Ames (2017), Huaraz", in: huaraz.yaml, then: {n: 6, hn: 18 m}}

- clause: 4.2/floor-level
  cites: "4.2"
  title: {en: Level of a floor, es: Altura de un nivel}
  for: storey
  let:
    h: {is: height + sum(s.height for s in below), symbol: h_i, unit: m, means: {en: height of the floor above the base, es: altura del nivel sobre la base}}
    is_roof:
      is: if has(roof) then roof else count(above) == 0
      means: {en: the floor is a roof, es: el nivel es azotea o techo}
  examples:
    - {from: "Computed, 4 + 3 + 3", in: e030-modal.yaml, subject: N3/X, then: {h: 10 m, is_roof: false}}

- clause: 4.2/source-of-results
  cites: "4.2"
  title: {en: Source of the results, es: Origen de los resultados}
  for: direction
  note:
    en: Where the storeys give stiffnesses and no drifts, a storey model is analysed here. Otherwise the engineer's results are checked.
    es: Si los entrepisos dan rigideces y no derivas, aquí se analiza un modelo de entrepisos. De lo contrario se verifican los resultados del proyectista.
  let:
    has_model:
      is: any(has(s.stiffness) for s in storeys)
      means: {en: the storeys give stiffnesses, es: los entrepisos indican su rigidez}
    model_drifts:
      is: has_model and not any(has(s.drift) for s in storeys)
      means: {en: the drifts are those of the storey model, es: las derivas son las del modelo de entrepisos}
    model_only:
      is: model_drifts and not has(analysis.base_shear) and not has(analysis.modes)
      means: {en: every result is that of the storey model, es: todos los resultados son los del modelo de entrepisos}
  examples:
    - {from: Stiffnesses only, in: e030-modal.yaml, then: {model_drifts: true, model_only: true}}
    - {from: Stiffnesses and drifts, in: e030-office.yaml, then: {has_model: true, model_drifts: false}}

- clause: 4.2/storey-model
  cites: "4.2"
  title: {en: Lack of torsion in the storey model, es: Ausencia de torsión en el modelo de entrepisos}
  for: direction
  topic: seismic
  when: model_drifts
  judgement:
    en: >-
      The drifts come from rigid floors on storey springs, swaying in one direction. That model has no torsion, so the edges of the
      building drift more. Give the drifts of a three-dimensional model, or confirm that the margin covers torsion.
    es: >-
      Las derivas provienen de pisos rígidos sobre resortes de entrepiso, en una sola dirección. Ese modelo no tiene torsión, así que los bordes
      del edificio se desplazan más. Indique las derivas de un modelo tridimensional, o confirme que el margen cubre la torsión.
  examples:
    - {from: Stiffnesses only, in: e030-modal.yaml, then: {verdict: review}}
    - {from: The engineer's drifts, in: e030-office.yaml, then: {verdict: not-applicable}}

- clause: 4.2/infills
  cites: "4.2"
  title: {en: Infills in the model, es: Tabiquería en el modelo}
  for: building
  topic: seismic
  require:
    that: analysis.infills != 'ignored'
    because: {en: Isolate the infills from the structure or put them in the model., es: Aísle la tabiquería de la estructura o inclúyala en el modelo.}
  examples:
    - {from: Modelled, given: {analysis.infills: modelled}, then: {verdict: pass}}
    - {from: Neither isolated nor modelled, given: {analysis.infills: ignored}, then: {verdict: fail}}

- clause: 4.3/floor-weight
  cites: "4.3"
  title: {en: Seismic weight of a floor, es: Peso sísmico de un nivel}
  for: storey
  let:
    live_share: {table: {A1: 0.50, A2: 0.50, B: 0.50, C: 0.25}}
    goods:
      is: (if has(stored) then 80 % * stored else 0 kN) + (if has(contents) then contents else 0 kN)
      means: {en: what counts of stores and tanks, es: aporte de depósitos y tanques}
    Pi:
      is:
        - {if: not (has(dead) or has(live)), then: weight}
        - {if: is_roof, then: dead + 25 % * live + goods}
        - {else: dead + live_share(category) * live + goods}
      symbol: P_i
      means: {en: seismic weight of the floor, es: peso sísmico del nivel}
  examples:
    - {from: "Computed, 2400 + 0.25 × 600", in: e030-office.yaml, then: {Pi: 2550 kN}}
    - {from: "Computed, 2400 + 0.50 × 600", in: e030-office.yaml, with: {category: B}, then: {Pi: 2700 kN}}
    - {from: "Computed, 1900 + 0.25 × 300", in: e030-office.yaml, with: {category: B}, subject: N4/X, then: {Pi: 1975 kN}}
    - {from: "Computed, 1000 + 25 + 400 + 200", with: {storeys: [{id: "1", dead: 1000 kN, live: 100 kN, stored: 500 kN, contents: 200 kN}]}, then: {Pi: 1625 kN}}
    - {from: Given, in: e030-modal.yaml, then: {Pi: 3000 kN}}

- clause: 4.3/seismic-weight
  cites: "4.3"
  title: {en: Seismic weight, es: Peso sísmico}
  for: building
  let:
    P: {is: sum(s.Pi for s in first(directions).storeys), means: {en: seismic weight of the building, es: peso sísmico de la edificación}}
  examples:
    - {from: "Computed, 3 × 2550 + 1975", in: e030-office.yaml, then: {P: 9625 kN}}

- clause: 4.4/spectrum-used
  cites: 4.4, 4.5.2 and 4.6.2
  title: {en: Spectrum used in the analysis, es: Espectro usado en el análisis}
  for: building
  topic: seismic
  when: has(analysis.spectrum) or not all(d.model_only for d in directions)
  require:
    - that: analysis.spectrum.Z * analysis.spectrum.U * analysis.spectrum.S >= Z * U * S
      because: &low
        en: The engineer's forces and drifts rest on too low a spectrum. Analyse again with this edition's parameters.
        es: Las fuerzas y derivas del proyectista se basan en un espectro insuficiente. Repita el análisis con los parámetros de esta edición.
    - {that: analysis.spectrum.TP >= TP, because: *low}
    - {that: analysis.spectrum.TP * analysis.spectrum.TL >= TP * TL, because: *low}
  examples:
    - {from: The right parameters, in: e030-office.yaml, then: {verdict: pass}}
    - {from: The plateau of a stiffer soil, in: e030-office.yaml, with: {analysis: {spectrum: {TP: 0.4 s}}}, then: {verdict: fail}}
