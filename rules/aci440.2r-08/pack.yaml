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
  "1.1": {title: Introduction, is: informative}
  "1.2": {title: Scope and limitations, is: informative}
  "1.3": {title: Applications and use, is: automated}
  "1.3.2": {title: Fire and life safety, is: not-covered, why: Smoke and flame-spread ratings are set by the building code. Strength in a fire is checked under 9.2.1.}
  "1.4": {title: Use of FRP systems, is: informative}
  "2": {title: Notation and definitions, is: informative}
  "3": {title: Background information, is: informative}
  "4.1": {title: Constituent materials, is: informative}
  "4.2": {title: Physical properties, is: informative}
  "4.3": {title: Mechanical properties, is: automated}
  "4.4": {title: Time-dependent behavior, is: informative}
  "4.5": {title: Durability, is: informative}
  "4.6": {title: FRP systems qualification, is: automated, why: The test reports are an item of the checklist of 14.3.}
  "5": {title: "Shipping, storage, and handling", is: informative}
  "6.1": {title: Contractor competency, is: automated, why: It is an item of the checklist of 14.3.}
  "6.2": {title: "Temperature, humidity, and moisture considerations", is: automated}
  "6.3": {title: Equipment, is: informative}
  "6.4": {title: Substrate repair and surface preparation, is: automated}
  "6.5": {title: Mixing of resins, is: informative}
  "6.6": {title: Application of FRP systems, is: informative}
  "6.7": {title: Alignment of FRP materials, is: automated, why: It is checked under 7.2.2.}
  "6.8": {title: Multiple plies and lap splices, is: automated, why: "Lap lengths are checked under 13.2. The stagger of splices is left to the drawings."}
  "6.9": {title: Curing of resins, is: automated, why: It is checked under 7.2.}
  "6.10": {title: Temporary protection, is: informative}
  "7.1": {title: Inspection, is: automated}
  "7.2": {title: Evaluation and acceptance, is: automated}
  "8": {title: Maintenance and repair, is: informative}
  "9.1": {title: Design philosophy, is: automated}
  "9.2": {title: Strengthening limits, is: automated}
  "9.3": {title: Selection of FRP systems, is: informative}
  "9.4": {title: Design material properties, is: automated}
  "10": {title: Flexural strengthening, is: judgement}
  "10.1": {title: Nominal strength, is: automated}
  "10.2": {title: Reinforced concrete members, is: automated}
  "10.2.8": {title: Serviceability, is: automated, why: "Stresses are checked. Deflections and crack widths, for which the guide refers to ACI 318, are not."}
  "10.3": {title: Prestressed concrete members, is: automated}
  "11.1": {title: General considerations, is: automated}
  "11.2": {title: Wrapping schemes, is: automated}
  "11.3": {title: Nominal shear strength, is: automated}
  "11.4": {title: FRP contribution to shear strength, is: automated}
  "12.1": {title: Pure axial compression, is: automated}
  "12.2": {title: Combined axial compression and bending, is: automated}
  "12.3": {title: Ductility enhancement, is: automated}
  "12.4": {title: Pure axial tension, is: automated}
  "13": {title: FRP reinforcement details, is: automated}
  "13.1": {title: Bond and delamination, is: automated}
  "13.2": {title: Detailing of laps and splices, is: automated}
  "13.3": {title: Bond of near-surface-mounted systems, is: automated}
  "14": {title: "Drawings, specifications, and submittals", is: automated}
  "15": {title: Design examples, is: informative}
  "15.1": {title: Calculation of FRP system tensile properties, is: automated}
  "15.2": {title: Comparison of FRP systems' tensile properties, is: automated}
  "16": {title: References, is: informative}
  "A": {title: "Material properties of carbon, glass, and aramid fibers", is: informative}
  "B": {title: Summary of standard test methods, is: informative}
  "C": {title: Areas of future research, is: informative}
  "D": {title: Simplified P-M interaction diagram for noncircular columns, is: automated, why: 12.2/simplified-diagram covers it.}
