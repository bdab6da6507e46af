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
  "6.1": {is: automated, title: {en: General, es: Generalidades}}
  "6.2.1": {is: informative, title: {en: "Design strength of existing materials: general", es: "Resistencia de diseño de los materiales existentes: generalidades"}}
  "6.2.2": {is: automated, title: {en: Concrete, es: Concreto}}
  "6.2.3": {is: automated, title: {en: Steel, es: Acero}}
  "6.3": {is: automated, title: {en: Safety factors, es: Factores de seguridad}}
  "6.4.1": {is: automated, title: {en: Design flexural and axial capacity, es: Capacidad de diseño a flexión y carga axial}}
  "6.4.2": {is: automated, title: {en: Design shear capacity of bar members, es: Capacidad de diseño a cortante de elementos lineales}}
  "6.4.3": {is: automated, title: {en: Design flexural fatigue resistance, es: Resistencia de diseño a la fatiga por flexión}}
  "6.4.4": {is: judgement, title: {en: Punching shear fatigue of planar members, es: Fatiga por punzonamiento de elementos planos}}
  "6.4.5.1": {is: automated, title: {en: Design ductility ratio of members, es: Ductilidad de diseño de los elementos}}
  "6.4.5.2":
    title: {en: Member restoring force model, es: Modelo de fuerza restauradora del elemento}
    is: not-covered
    why: {en: It chooses a model for the structural analysis and refers to the Standard Specifications for it., es: Elige un modelo para el análisis estructural y lo remite a las Especificaciones Estándar.}
  "6.4.6": {is: judgement, title: {en: Fire safety, es: Seguridad ante el fuego}}
  "6.4.7": {is: judgement, title: {en: Collision safety, es: Seguridad ante colisiones}}
  "6.5.1": {is: automated, title: {en: Stress level, es: Nivel de esfuerzos}}
  "6.5.2": {is: automated, title: {en: Crack width, es: Ancho de fisuras}}
  "6.5.3": {is: automated, title: {en: Displacement and deformation, es: Desplazamiento y deformación}}
  "6.6.1": {is: judgement, title: {en: Restorability after an earthquake, es: Reparabilidad después de un sismo}}
  "6.7.1": {is: informative, title: {en: "Change of performance with time: general", es: "Cambio del desempeño con el tiempo: generalidades"}}
  "6.7.2": {is: automated, title: {en: Sheets as a barrier to chloride ions, es: Láminas como barrera a los cloruros}}
  "6.8.1": {is: informative, title: {en: "Structural details: general", es: "Detalles estructurales: generalidades"}}
  "6.8.2": {is: automated, title: {en: Corners of members, es: Esquinas de los elementos}}
  "6.8.3": {is: automated, title: {en: Overlap splices of sheets, es: Traslapes de las láminas}}
  "6.8.4": {is: automated, title: {en: Anchoring of strands, es: Anclaje de los cordones}}
  "6.8.5": {is: automated, title: {en: Mechanical anchoring of sheets, es: Anclaje mecánico de las láminas}}
