name: ACI 440.2R-08
title:
  en: Guide for the Design and Construction of Externally Bonded FRP Systems for Strengthening Concrete Structures
  es: Guía para el diseño y la construcción de sistemas de FRP adheridos externamente para reforzar estructuras de concreto
edition: "2008"
kind: guide
superseded_by: ACI 440.2R-17, ACI PRC-440.2-23
remark:
  en: The guide's SI equations are used whatever the input units; its inch-pound constants differ by up to 3 %.
  es: Se usan las ecuaciones SI de la guía con cualquier unidad de entrada; sus constantes en pulgadas y libras difieren hasta en 3 %.
sections:
  "1": {title: Introduction and scope, is: not-covered, why: The limits of use in 1.3 are not checked.}
  "2": {title: Notation and definitions, is: informative}
  "3": {title: Background information, is: informative}
  "4": {title: Constituent materials and properties, is: not-covered, why: Material values are taken as reported.}
  "5": {title: "Shipping, storage, and handling", is: informative}
  "6": {title: Installation, is: not-covered, why: As-built data is not read.}
  "7": {title: "Inspection, evaluation, and acceptance", is: not-covered, why: As-built data is not read.}
  "8": {title: Maintenance and repair, is: informative}
  "9.1": {title: Design philosophy, is: automated}
  "9.2": {title: Strengthening limits, is: automated}
  "9.3": {title: Selection of FRP systems, is: informative}
  "9.4": {title: Design material properties, is: automated}
  "10": {title: Flexural strengthening, is: judgement}
  "10.1": {title: Nominal strength, is: automated}
  "10.2": {title: Reinforced concrete members, is: automated}
  "10.3": {title: Prestressed concrete members, is: not-covered, why: A beam with tendons gets review.}
  "11.1": {title: General considerations, is: automated}
  "11.2": {title: Wrapping schemes, is: automated}
  "11.3": {title: Nominal shear strength, is: automated}
  "11.4": {title: FRP contribution to shear strength, is: automated}
  "12.1": {title: Pure axial compression, is: automated}
  "12.2": {title: Combined axial compression and bending, is: not-covered, why: An eccentric load gets review.}
  "12.3": {title: Ductility enhancement, is: not-covered, why: Ductility is not checked.}
  "12.4": {title: Pure axial tension, is: not-covered, why: A column in tension gets review.}
  "13": {title: FRP reinforcement details, is: not-covered, why: Detailing is not checked.}
  "14": {title: "Drawings, specifications, and submittals", is: not-covered, why: Documents are not checked.}
  "15": {title: Design examples, is: informative}
  "16": {title: References, is: informative}
