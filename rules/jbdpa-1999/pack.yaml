name: JBDPA 1999
title:
  en: Seismic Retrofitting Design and Construction Guidelines for Existing RC and SRC Buildings with FRP Materials
  es: Guía de diseño y construcción para el reforzamiento sísmico con FRP de edificios existentes de concreto armado y de concreto con perfiles de acero
edition: "1999"
kind: guide
remark:
  en: >-
    These rules follow a published summary of the guidelines by Fukuyama, Tumialan and Nanni, without its figures. They have not
    been compared with the guidelines themselves. A verdict that rests on a recalled or interpreted provision is marked so.
  es: >-
    Estas reglas siguen un resumen publicado de la guía, de Fukuyama, Tumialan y Nanni, sin sus figuras. No se han cotejado con
    la guía misma. Todo veredicto que depende de una disposición recordada o interpretada lleva esa marca.
# The summary does not number its sections, so each has a word.
sections:
  introduction: {is: informative, title: {en: Abstract and introduction, es: Resumen e introducción}}
  seismic-index: {is: automated, title: {en: Seismic capacity evaluation, es: Evaluación de la capacidad sísmica}}
  procedures:
    title: {en: The first and third evaluation procedures, es: Primer y tercer procedimiento de evaluación}
    is: not-covered
    why: {en: "The summary gives no equations for them. Is from members assumes rigid beams, as the second does; give the others' results as groups.", es: "El resumen no da sus ecuaciones. El Is a partir de los elementos supone vigas rígidas, como el segundo; dé los resultados de los otros como grupos."}
  scope: {is: informative, title: {en: Scope of the guidelines, es: Alcance de la guía}}
  src:
    title: {en: Steel-encased (SRC) members, es: Elementos con perfiles de acero embebidos (SRC)}
    is: not-covered
    why: {en: The summary names them and gives no equations., es: El resumen los menciona y no da ecuaciones.}
  materials: {is: automated, title: {en: Materials, es: Materiales}}
  density:
    title: {en: Fibre density in Table 1 and resin viscosity, es: Densidad de la fibra de la tabla 1 y viscosidad de la resina}
    is: not-covered
    why: {en: A submission states neither; see the product's data sheet., es: El expediente no las indica; vea la hoja técnica del producto.}
  members: {is: automated, title: {en: "Notation, and the terms that columns and beams share", es: Notación y términos comunes a columnas y vigas}}
  columns: {is: automated, title: {en: "Columns: flexure, shear, ductility factor and index", es: "Columnas: flexión, cortante, factor e índice de ductilidad"}}
  beams: {is: automated, title: {en: "Beams: flexure and shear", es: "Vigas: flexión y cortante"}}
  finishes: {is: automated, title: {en: Strengthening without removal of mortar finishing, es: Reforzamiento sin retirar el tarrajeo}}
  details: {is: automated, title: {en: Laps and corner radii, es: Traslapes y radios de esquina}}
  anchorage: {is: judgement, title: {en: Anchoring systems, es: Sistemas de anclaje}}
  execution: {is: automated, title: {en: Execution and inspection of the work, es: Ejecución e inspección de la obra}}
  contractors-law:
    title: {en: Compliance with the Contractors Law of Japan, es: Cumplimiento de la ley japonesa de contratistas}
    is: not-covered
    why: {en: The summary only refers to it., es: El resumen solo la menciona.}
  qualifications: {is: automated, title: {en: Contractor qualifications, es: Calificación del contratista}}
  comparison: {is: informative, title: {en: Comparison with the ACI 440 guidelines, es: Comparación con la guía ACI 440}}
  closing: {is: informative, title: {en: Final remarks and references, es: Comentarios finales y referencias}}
