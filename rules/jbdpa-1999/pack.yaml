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
  introduction: {title: Abstract and introduction, is: informative}
  seismic-index: {title: Seismic capacity evaluation, is: automated}
  procedures:
    title: The first and third evaluation procedures
    is: not-covered
    why: The summary gives no equations for them. Is from members assumes rigid beams, as the second does; give the others' results as groups.
  scope: {title: Scope of the guidelines, is: informative}
  src: {title: Steel-encased (SRC) members, is: not-covered, why: The summary names them and gives no equations.}
  materials: {title: Materials, is: automated}
  density: {title: Fibre density in Table 1 and resin viscosity, is: not-covered, why: A submission states neither; see the product's data sheet.}
  members: {title: "Notation, and the terms that columns and beams share", is: automated}
  columns: {title: "Columns: flexure, shear, ductility factor and index", is: automated}
  beams: {title: "Beams: flexure and shear", is: automated}
  finishes: {title: Strengthening without removal of mortar finishing, is: automated}
  details: {title: Laps and corner radii, is: automated}
  anchorage: {title: Anchoring systems, is: judgement}
  execution: {title: Execution and inspection of the work, is: automated}
  contractors-law: {title: Compliance with the Contractors Law of Japan, is: not-covered, why: The summary only refers to it.}
  qualifications: {title: Contractor qualifications, is: automated}
  comparison: {title: Comparison with the ACI 440 guidelines, is: informative}
  closing: {title: Final remarks and references, is: informative}
