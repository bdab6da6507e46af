name: E.030-2026
title: {en: "Peru's standard for earthquake-resistant design", es: Norma Técnica E.030 Diseño Sismorresistente}
edition: "2026"
kind: code
remark:
  en: Ministerial Resolution 183-2026-VIVIENDA. A project that was approved or in licensing when it came into force keeps the 2018 edition.
  es: Resolución Ministerial 183-2026-VIVIENDA. Un proyecto aprobado o con licencia en trámite a su entrada en vigencia se rige por la edición de 2018.
inherits: e030-2016
sections:
  "1": {is: informative, title: {en: Object, es: Objeto}}
  "2": {is: informative, title: {en: Purpose, es: Finalidad}}
  "3": {is: informative, title: {en: Definitions, es: Definiciones}}
  "4": {is: informative, title: {en: Scope, es: Alcance}}
  "5": {is: informative, title: {en: Notation, es: Nomenclatura}}
  "6": {is: informative, title: {en: Structural conception, es: Concepción estructural}}
  "7": {is: informative, title: {en: Design considerations, es: Consideraciones de diseño}}
  "8":
    title: {en: Approval of other systems, es: Aprobación de otros sistemas}
    is: not-covered
    why: {en: Only the systems of Article 20 can be declared., es: Solo se pueden declarar los sistemas del artículo 20.}
  "9": {is: automated, title: {en: Presentation of the project, es: Presentación del proyecto}}
  "10":
    title: {en: Zones, es: Zonificación}
    is: not-covered
    why: {en: The zone is an input., es: La zona es un dato de entrada.}
  "11": {is: automated, title: {en: Zone factors, es: Factores de zona}}
  "12": {is: informative, title: {en: Microzonation, es: Microzonificación}}
  "13": {is: automated, title: {en: Site studies, es: Estudios de sitio}}
  "14": {is: automated, title: {en: Soil profiles, es: Perfiles de suelo}}
  "15": {is: automated, title: {en: Mean properties of the soil, es: Propiedades promedio del suelo}}
  "16":
    title: {en: The soil study and piles, es: Estudio de suelos y pilotes}
    is: not-covered
    why: {en: The soil study follows E.050. Its strata are an input., es: El estudio de suelos sigue la E.050. Sus estratos son un dato de entrada.}
  "17": {is: automated, title: {en: Site parameters, es: Parámetros de sitio}}
  "18": {is: automated, title: {en: Amplification factor, es: Factor de amplificación sísmica}}
  "19": {is: automated, title: {en: Category and use factor, es: Categoría y factor de uso}}
  "20":
    title: {en: Structural systems, es: Sistemas estructurales}
    is: automated
    why: {en: Earth buildings follow E.080 and are not covered., es: Las edificaciones de tierra siguen la E.080 y no se verifican.}
  "21": {is: automated, title: {en: Systems permitted, es: Sistemas permitidos}}
  "22": {is: automated, title: {en: Basic reduction coefficient, es: Coeficiente básico de reducción}}
  "23": {is: automated, title: {en: Regularity, es: Regularidad}}
  "24": {is: automated, title: {en: Irregularity factors, es: Factores de irregularidad}}
  "25": {is: automated, title: {en: Restrictions on irregularity, es: Restricciones a la irregularidad}}
  "26": {is: automated, title: {en: Reduction coefficient, es: Coeficiente de reducción}}
  "27": {is: judgement, title: {en: Isolation and damping, es: Aislamiento y disipación de energía}}
  "28": {is: automated, title: {en: Directions of the action, es: Direcciones de la acción sísmica}}
  "29":
    title: {en: Allowable-stress design, es: Diseño por esfuerzos admisibles}
    is: automated
    why: {en: 57/element-strength applies the factor to non-structural elements., es: 57/element-strength aplica el factor a los elementos no estructurales.}
  "30": {is: automated, title: {en: Models, es: Modelos}}
  "31": {is: automated, title: {en: Weight, es: Peso}}
  "32": {is: automated, title: {en: Procedures, es: Procedimientos}}
  "33": {is: automated, title: {en: Where static analysis is permitted, es: Dónde se permite el análisis estático}}
  "34": {is: automated, title: {en: Base shear, es: Fuerza cortante en la base}}
  "35": {is: automated, title: {en: Distribution up the height, es: Distribución en altura}}
  "36": {is: automated, title: {en: Fundamental period, es: Periodo fundamental}}
  "37": {is: automated, title: {en: Accidental eccentricity, es: Excentricidad accidental}}
  "38": {is: automated, title: {en: Vertical forces, es: Fuerzas verticales}}
  "39": {is: informative, title: {en: Where modal analysis is permitted, es: Dónde se permite el análisis modal}}
  "40": {is: automated, title: {en: Modes, es: Modos de vibración}}
  "41": {is: automated, title: {en: Spectral acceleration, es: Aceleración espectral}}
  "42": {is: automated, title: {en: Combination of modes, es: Combinación modal}}
  "43":
    title: {en: Combination of directions, es: Combinación direccional}
    is: automated
    why: {en: 28/directions checks it., es: La verifica 28/directions.}
  "44": {is: automated, title: {en: Minimum base shear, es: Fuerza cortante mínima}}
  "45":
    title: {en: Accidental eccentricity in a modal analysis, es: Excentricidad accidental en el análisis modal}
    is: automated
    why: {en: 37/eccentricity checks it for every method., es: 37/eccentricity la verifica para todo método.}
  "46": {is: automated, title: {en: Time-history analysis, es: Análisis tiempo-historia}}
  "47": {is: automated, title: {en: Records, es: Registros}}
  "48": {is: judgement, title: {en: The nonlinear model, es: Modelo no lineal}}
  "49": {is: automated, title: {en: Results of a time history, es: Resultados del análisis tiempo-historia}}
  "50": {is: automated, title: {en: Lateral displacements, es: Desplazamientos laterales}}
  "51": {is: automated, title: {en: Allowable drift, es: Distorsión admisible}}
  "52": {is: automated, title: {en: Separation between buildings, es: Separación entre edificios}}
  "53": {is: automated, title: {en: Redundancy, es: Redundancia}}
  "54": {is: informative, title: {en: Ultimate strength, es: Resistencia última}}
  "55": {is: informative, title: {en: Non-structural elements, es: Elementos no estructurales}}
  "56": {is: informative, title: {en: Professional responsibility, es: Responsabilidad profesional}}
  "57": {is: automated, title: {en: Forces on non-structural elements, es: Fuerzas en elementos no estructurales}}
  "58":
    title: {en: Minimum horizontal force, es: Fuerza horizontal mínima}
    is: automated
    why: {en: 57/element-force applies it., es: La aplica 57/element-force.}
  "59":
    title: {en: Vertical force on elements, es: Fuerza vertical en los elementos}
    is: automated
    why: {en: 57/element-force gives it., es: La da 57/element-force.}
  "60":
    title: {en: Elements at the base and fences, es: Elementos en la base y cercos}
    is: automated
    why: {en: 57/element-force gives their force., es: 57/element-force da su fuerza.}
  "61": {is: judgement, title: {en: "Signs, chimneys and towers", es: "Letreros, chimeneas y torres"}}
  "62":
    title: {en: Supports and soil pressures, es: Apoyos y presiones en el suelo}
    is: not-covered
    why: {en: Soil pressures and tsunami refuges are not checked., es: No se verifican las presiones en el suelo ni los refugios ante tsunamis.}
  "63": {is: judgement, title: {en: Bearing pressure and liquefaction, es: Presión admisible y licuación}}
  "64": {is: automated, title: {en: Overturning, es: Volteo}}
  "65": {is: automated, title: {en: Foundations on soft or weak soil, es: Cimentaciones en suelo blando o de baja capacidad}}
  "66":
    title: {en: Criteria for assessment and repair, es: Criterios de evaluación y reparación}
    is: judgement
    why: {en: 67/assessment asks for it., es: Los pide 67/assessment.}
  "67": {is: judgement, title: {en: Assessment after an earthquake, es: Evaluación después de un sismo}}
  "68": {is: automated, title: {en: Repair and strengthening, es: Reparación y reforzamiento}}
  "69":
    title: {en: Equipment of a station, es: Equipos de una estación}
    is: judgement
    why: {en: 71/station-site asks for it., es: Lo pide 71/station-site.}
  "70": {is: automated, title: {en: Where stations are needed, es: Dónde se requieren estaciones}}
  "71": {is: judgement, title: {en: Siting of stations, es: Ubicación de las estaciones}}
  "72":
    title: {en: Installation of stations, es: Instalación de las estaciones}
    is: judgement
    why: {en: 71/station-site asks for it., es: Lo pide 71/station-site.}
  "73": {is: informative, title: {en: Maintenance of stations, es: Mantenimiento de las estaciones}}
  "74": {is: informative, title: {en: Availability of data, es: Disponibilidad de los datos}}
  "Annex I": {is: informative, title: {en: Optional procedure, es: Procedimiento opcional}}
  "Annex II":
    title: {en: Zones by district, es: Zonas por distrito}
    is: not-covered
    why: {en: The zone is an input., es: La zona es un dato de entrada.}
  "Annex III":
    title: {en: Contents of a microzonation study, es: Contenido de un estudio de microzonificación}
    is: not-covered
    why: {en: Such studies are not checked., es: Esos estudios no se verifican.}
  "Annex IV":
    title: {en: Mounting of accelerometers, es: Montaje de los acelerómetros}
    is: judgement
    why: {en: 71/station-site asks for it., es: Lo pide 71/station-site.}
