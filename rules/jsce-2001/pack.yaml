name: JSCE 2001, chapter 6
title:
  en: Recommendations for Upgrading of Concrete Structures with Use of Continuous Fiber Sheets, chapter 6, Performance Verification
  es: Recomendaciones para el reforzamiento de estructuras de concreto con láminas de fibra continua, capítulo 6, Verificación del desempeño
edition: "2001"
kind: guide
remark:
  en: >-
    Only chapter 6 is checked, from a text without its figures. What it takes from the JSCE Standard Specifications is
    recalled, not confirmed, and is marked beside each verdict that rests on it.
  es: >-
    Solo se verifica el capítulo 6, a partir de un texto sin sus figuras. Lo que este toma de las Especificaciones Estándar
    de la JSCE se cita de memoria, sin confirmar, y se señala junto a cada resultado que depende de ello.
sections:
  "6.1": {title: General, is: automated}
  "6.2.1": {title: "Design strength of existing materials: general", is: informative}
  "6.2.2": {title: Concrete, is: automated}
  "6.2.3": {title: Steel, is: automated}
  "6.3": {title: Safety factors, is: automated}
  "6.4.1": {title: Design flexural and axial capacity, is: automated}
  "6.4.2": {title: Design shear capacity of bar members, is: automated}
  "6.4.3": {title: Design flexural fatigue resistance, is: automated}
  "6.4.4": {title: Punching shear fatigue of planar members, is: judgement}
  "6.4.5.1": {title: Design ductility ratio of members, is: automated}
  "6.4.5.2": {title: Member restoring force model, is: not-covered, why: It chooses a model for the structural analysis and refers to the Standard Specifications for it.}
  "6.4.6": {title: Fire safety, is: judgement}
  "6.4.7": {title: Collision safety, is: judgement}
  "6.5.1": {title: Stress level, is: automated}
  "6.5.2": {title: Crack width, is: automated}
  "6.5.3": {title: Displacement and deformation, is: automated}
  "6.6.1": {title: Restorability after an earthquake, is: judgement}
  "6.7.1": {title: "Change of performance with time: general", is: informative}
  "6.7.2": {title: Sheets as a barrier to chloride ions, is: automated}
  "6.8.1": {title: "Structural details: general", is: informative}
  "6.8.2": {title: Corners of members, is: automated}
  "6.8.3": {title: Overlap splices of sheets, is: automated}
  "6.8.4": {title: Anchoring of strands, is: automated}
  "6.8.5": {title: Mechanical anchoring of sheets, is: automated}
