name: E.030-2016
title: {en: "Peru's standard for earthquake-resistant design", es: Norma Técnica E.030 Diseño Sismorresistente}
edition: "2016"
kind: code
superseded_by: E.030-2018, E.030-2026
sections:
  "1.1": {is: informative, title: {en: Notation, es: Nomenclatura}}
  "1.2": {is: informative, title: {en: Scope, es: Alcance}}
  "1.3": {is: informative, title: {en: Philosophy and principles, es: Filosofía y principios}}
  "1.4": {is: informative, title: {en: Structural conception, es: Concepción estructural}}
  "1.5": {is: informative, title: {en: General considerations, es: Consideraciones generales}}
  "1.6": {is: automated, title: {en: Presentation of the project, es: Presentación del proyecto}}
  "2.1": {is: automated, title: {en: Zones, es: Zonificación}}
  "2.2.1": {is: informative, title: {en: Microzonation, es: Microzonificación}}
  "2.2.2": {is: automated, title: {en: Site studies, es: Estudios de sitio}}
  "2.3.1": {is: automated, title: {en: Soil profiles, es: Perfiles de suelo}}
  "2.3.2": {is: automated, title: {en: Mean properties of the soil, es: Propiedades promedio del suelo}}
  "2.4": {is: automated, title: {en: Site parameters, es: Parámetros de sitio}}
  "2.5": {is: automated, title: {en: Amplification factor, es: Factor de amplificación sísmica}}
  "3.1": {is: automated, title: {en: Category and use factor, es: Categoría y factor de uso}}
  "3.2.1": {is: automated, title: {en: Concrete systems, es: Sistemas de concreto armado}}
  "3.2.2": {is: informative, title: {en: Steel systems, es: Sistemas de acero}}
  "3.2.3": {is: informative, title: {en: Masonry, es: Albañilería}}
  "3.2.4": {is: informative, title: {en: Timber, es: Madera}}
  "3.2.5":
    title: {en: Earth, es: Tierra}
    is: not-covered
    why: {en: Earth buildings follow E.080., es: Las edificaciones de tierra siguen la E.080.}
  "3.3": {is: automated, title: {en: Systems permitted, es: Sistemas permitidos}}
  "3.4": {is: automated, title: {en: Basic reduction coefficient, es: Coeficiente básico de reducción}}
  "3.5": {is: automated, title: {en: Regularity, es: Regularidad}}
  "3.6": {is: automated, title: {en: Irregularity factors, es: Factores de irregularidad}}
  "3.7.1": {is: automated, title: {en: Restrictions on irregularity, es: Restricciones a la irregularidad}}
  "3.7.2": {is: automated, title: {en: Transfer systems, es: Sistemas de transferencia}}
  "3.8": {is: automated, title: {en: Reduction coefficient, es: Coeficiente de reducción}}
  "3.9": {is: judgement, title: {en: Isolation and damping, es: Aislamiento y disipación de energía}}
  "4.1": {is: automated, title: {en: Directions of the action, es: Direcciones de la acción sísmica}}
  "4.2": {is: automated, title: {en: Models, es: Modelos}}
  "4.3": {is: automated, title: {en: Weight, es: Peso}}
  "4.4": {is: automated, title: {en: Procedures, es: Procedimientos}}
  "4.5.1": {is: automated, title: {en: Where static analysis is permitted, es: Dónde se permite el análisis estático}}
  "4.5.2": {is: automated, title: {en: Base shear, es: Fuerza cortante en la base}}
  "4.5.3": {is: automated, title: {en: Distribution up the height, es: Distribución en altura}}
  "4.5.4": {is: automated, title: {en: Fundamental period, es: Periodo fundamental}}
  "4.5.5": {is: automated, title: {en: Accidental eccentricity, es: Excentricidad accidental}}
  "4.5.6": {is: automated, title: {en: Vertical forces, es: Fuerzas verticales}}
  "4.6.1": {is: automated, title: {en: Modes, es: Modos de vibración}}
  "4.6.2": {is: automated, title: {en: Spectral acceleration, es: Aceleración espectral}}
  "4.6.3": {is: automated, title: {en: Combination of modes, es: Combinación modal}}
  "4.6.4": {is: automated, title: {en: Minimum base shear, es: Fuerza cortante mínima}}
  "4.6.5":
    title: {en: Accidental eccentricity in a modal analysis, es: Excentricidad accidental en el análisis modal}
    is: automated
    why: {en: 4.5.5/eccentricity checks it for every method., es: 4.5.5/eccentricity la verifica para todo método.}
  "4.7": {is: automated, title: {en: Time-history analysis, es: Análisis tiempo-historia}}
  "4.7.1": {is: automated, title: {en: Records, es: Registros}}
  "4.7.2": {is: judgement, title: {en: The nonlinear model, es: Modelo no lineal}}
  "4.7.3": {is: automated, title: {en: Results of a time history, es: Resultados del análisis tiempo-historia}}
  "5.1": {is: automated, title: {en: Lateral displacements, es: Desplazamientos laterales}}
  "5.2": {is: automated, title: {en: Allowable drift, es: Distorsión admisible}}
  "5.3": {is: automated, title: {en: Separation between buildings, es: Separación entre edificios}}
  "5.4": {is: automated, title: {en: Redundancy, es: Redundancia}}
  "5.5": {is: informative, title: {en: Ultimate strength, es: Resistencia última}}
  "6.1": {is: informative, title: {en: Non-structural elements, es: Elementos no estructurales}}
  "6.2": {is: informative, title: {en: Professional responsibility, es: Responsabilidad profesional}}
  "6.3": {is: automated, title: {en: Forces on non-structural elements, es: Fuerzas en elementos no estructurales}}
  "6.4":
    title: {en: Minimum horizontal force, es: Fuerza horizontal mínima}
    is: automated
    why: {en: 6.3/element-force applies it., es: La aplica 6.3/element-force.}
  "6.5":
    title: {en: Vertical force on elements, es: Fuerza vertical en los elementos}
    is: automated
    why: {en: 6.3/element-force gives it., es: La da 6.3/element-force.}
  "6.6":
    title: {en: Elements at the base and fences, es: Elementos en la base y cercos}
    is: automated
    why: {en: 6.3/element-force gives their force., es: 6.3/element-force da su fuerza.}
  "6.7": {is: judgement, title: {en: "Signs, chimneys and towers", es: "Letreros, chimeneas y torres"}}
  "6.8":
    title: {en: Allowable-stress design of elements, es: Diseño de los elementos por esfuerzos admisibles}
    is: automated
    why: {en: 6.3/element-strength applies the factor., es: 6.3/element-strength aplica el factor.}
  "7.1":
    title: {en: Supports and soil pressures, es: Apoyos y presiones en el suelo}
    is: not-covered
    why: {en: Soil pressures are not computed., es: No se calculan las presiones en el suelo.}
  "7.2": {is: judgement, title: {en: Bearing capacity and liquefaction, es: Capacidad portante y licuación}}
  "7.3": {is: automated, title: {en: Overturning, es: Volteo}}
  "7.4": {is: automated, title: {en: Foundations on soft or weak soil, es: Cimentaciones en suelo blando o de baja capacidad}}
  "8.1": {is: judgement, title: {en: Assessment after an earthquake, es: Evaluación después de un sismo}}
  "8.2": {is: automated, title: {en: Repair and strengthening, es: Reparación y reforzamiento}}
  "9.1": {is: automated, title: {en: Accelerometer stations, es: Estaciones acelerométricas}}
  "9.2": {is: judgement, title: {en: Siting of stations, es: Ubicación de las estaciones}}
  "9.3": {is: informative, title: {en: Maintenance of stations, es: Mantenimiento de las estaciones}}
  "9.4": {is: informative, title: {en: Availability of data, es: Disponibilidad de los datos}}
  "Annex 1":
    title: {en: Zones by district, es: Zonas por distrito}
    is: not-covered
    why: {en: The zone is an input., es: La zona es un dato de entrada.}
  "Annex 2": {is: informative, title: {en: Suggested procedure, es: Procedimiento sugerido}}
