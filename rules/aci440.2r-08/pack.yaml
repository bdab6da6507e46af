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
  "1.1": {is: informative, title: {en: Introduction, es: Introducción}}
  "1.2": {is: informative, title: {en: Scope and limitations, es: Alcance y limitaciones}}
  "1.3": {is: automated, title: {en: Applications and use, es: Aplicaciones y uso}}
  "1.3.2":
    title: {en: Fire and life safety, es: Fuego y seguridad de las personas}
    is: not-covered
    why: {en: Smoke and flame-spread ratings are set by the building code. Strength in a fire is checked under 9.2.1., es: El reglamento de edificación fija los índices de humo y de propagación de llama. La resistencia en un incendio se verifica en 9.2.1.}
  "1.4": {is: informative, title: {en: Use of FRP systems, es: Uso de los sistemas de FRP}}
  "2": {is: informative, title: {en: Notation and definitions, es: Notación y definiciones}}
  "3": {is: informative, title: {en: Background information, es: Antecedentes}}
  "4.1": {is: informative, title: {en: Constituent materials, es: Materiales constituyentes}}
  "4.2": {is: informative, title: {en: Physical properties, es: Propiedades físicas}}
  "4.3": {is: automated, title: {en: Mechanical properties, es: Propiedades mecánicas}}
  "4.4": {is: informative, title: {en: Time-dependent behavior, es: Comportamiento en el tiempo}}
  "4.5": {is: informative, title: {en: Durability, es: Durabilidad}}
  "4.6":
    title: {en: FRP systems qualification, es: Calificación de los sistemas de FRP}
    is: automated
    why: {en: The test reports are an item of the checklist of 14.3., es: Los informes de ensayo figuran en la lista de 14.3.}
  "5": {is: informative, title: {en: "Shipping, storage, and handling", es: "Transporte, almacenamiento y manipulación"}}
  "6.1":
    title: {en: Contractor competency, es: Competencia del contratista}
    is: automated
    why: {en: It is an item of the checklist of 14.3., es: Figura en la lista de 14.3.}
  "6.2": {is: automated, title: {en: "Temperature, humidity, and moisture considerations", es: Temperatura y humedad}}
  "6.3": {is: informative, title: {en: Equipment, es: Equipos}}
  "6.4": {is: automated, title: {en: Substrate repair and surface preparation, es: Reparación del sustrato y preparación de la superficie}}
  "6.5": {is: informative, title: {en: Mixing of resins, es: Mezcla de resinas}}
  "6.6": {is: informative, title: {en: Application of FRP systems, es: Aplicación de los sistemas de FRP}}
  "6.7":
    title: {en: Alignment of FRP materials, es: Alineamiento del FRP}
    is: automated
    why: {en: It is checked under 7.2.2., es: Se verifica en 7.2.2.}
  "6.8":
    title: {en: Multiple plies and lap splices, es: Capas múltiples y traslapes}
    is: automated
    why: {en: Lap lengths are checked under 13.2. The stagger of splices is left to the drawings., es: Las longitudes de traslape se verifican en 13.2. El desfase de los empalmes queda para los planos.}
  "6.9":
    title: {en: Curing of resins, es: Curado de resinas}
    is: automated
    why: {en: It is checked under 7.2., es: Se verifica en 7.2.}
  "6.10": {is: informative, title: {en: Temporary protection, es: Protección temporal}}
  "7.1": {is: automated, title: {en: Inspection, es: Inspección}}
  "7.2": {is: automated, title: {en: Evaluation and acceptance, es: Evaluación y aceptación}}
  "8": {is: informative, title: {en: Maintenance and repair, es: Mantenimiento y reparación}}
  "9.1": {is: automated, title: {en: Design philosophy, es: Filosofía de diseño}}
  "9.2": {is: automated, title: {en: Strengthening limits, es: Límites del reforzamiento}}
  "9.3": {is: informative, title: {en: Selection of FRP systems, es: Selección del sistema de FRP}}
  "9.4": {is: automated, title: {en: Design material properties, es: Propiedades de diseño de los materiales}}
  "10": {is: judgement, title: {en: Flexural strengthening, es: Reforzamiento a flexión}}
  "10.1": {is: automated, title: {en: Nominal strength, es: Resistencia nominal}}
  "10.2": {is: automated, title: {en: Reinforced concrete members, es: Elementos de concreto armado}}
  "10.2.8":
    title: {en: Serviceability, es: Condiciones de servicio}
    is: automated
    why: {en: "Stresses are checked. Deflections and crack widths, for which the guide refers to ACI 318, are not.", es: "Se verifican los esfuerzos, pero no las deflexiones ni el ancho de fisuras, que la guía remite al ACI 318."}
  "10.3": {is: automated, title: {en: Prestressed concrete members, es: Elementos de concreto preesforzado}}
  "11.1": {is: automated, title: {en: General considerations, es: Consideraciones generales}}
  "11.2": {is: automated, title: {en: Wrapping schemes, es: Esquemas de envoltura}}
  "11.3": {is: automated, title: {en: Nominal shear strength, es: Resistencia nominal a cortante}}
  "11.4": {is: automated, title: {en: FRP contribution to shear strength, es: Aporte del FRP a la resistencia a cortante}}
  "12.1": {is: automated, title: {en: Pure axial compression, es: Compresión axial pura}}
  "12.2": {is: automated, title: {en: Combined axial compression and bending, es: Flexocompresión}}
  "12.3": {is: automated, title: {en: Ductility enhancement, es: Mejora de la ductilidad}}
  "12.4": {is: automated, title: {en: Pure axial tension, es: Tracción axial pura}}
  "13": {is: automated, title: {en: FRP reinforcement details, es: Detalles del refuerzo de FRP}}
  "13.1": {is: automated, title: {en: Bond and delamination, es: Adherencia y delaminación}}
  "13.2": {is: automated, title: {en: Detailing of laps and splices, es: Detalles de traslapes y empalmes}}
  "13.3": {is: automated, title: {en: Bond of near-surface-mounted systems, es: Adherencia de barras insertadas en ranuras (NSM)}}
  "14": {is: automated, title: {en: "Drawings, specifications, and submittals", es: "Planos, especificaciones y entregables"}}
  "15": {is: informative, title: {en: Design examples, es: Ejemplos de diseño}}
  "15.1": {is: automated, title: {en: Calculation of FRP system tensile properties, es: Cálculo de las propiedades a tracción del FRP}}
  "15.2": {is: automated, title: {en: Comparison of FRP systems' tensile properties, es: Comparación de sistemas de FRP a tracción}}
  "16": {is: informative, title: {en: References, es: Referencias}}
  "A": {is: informative, title: {en: "Material properties of carbon, glass, and aramid fibers", es: "Propiedades de las fibras de carbono, vidrio y aramida"}}
  "B": {is: informative, title: {en: Summary of standard test methods, es: Resumen de los métodos de ensayo}}
  "C": {is: informative, title: {en: Areas of future research, es: Temas por investigar}}
  "D":
    title: {en: Simplified P-M interaction diagram for noncircular columns, es: Diagrama de interacción simplificado de columnas no circulares}
    is: automated
    why: {en: 12.2/simplified-diagram covers it., es: Lo cubre 12.2/simplified-diagram.}
