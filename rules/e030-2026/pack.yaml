name: E.030-2026
title: {en: "Peru's standard for earthquake-resistant design", es: Norma Técnica E.030 Diseño Sismorresistente}
edition: "2026"
kind: code
remark:
  en: Ministerial Resolution 183-2026-VIVIENDA. A project that was approved or in licensing when it came into force keeps the 2018 edition.
  es: Resolución Ministerial 183-2026-VIVIENDA. Un proyecto aprobado o con licencia en trámite a su entrada en vigencia se rige por la edición de 2018.
inherits: e030-2016
sections:
  "1": {title: Object, is: informative}
  "2": {title: Purpose, is: informative}
  "3": {title: Definitions, is: informative}
  "4": {title: Scope, is: informative}
  "5": {title: Notation, is: informative}
  "6": {title: Structural conception, is: informative}
  "7": {title: Design considerations, is: informative}
  "8": {title: Approval of other systems, is: not-covered, why: Only the systems of Article 20 can be declared.}
  "9": {title: Presentation of the project, is: automated}
  "10": {title: Zones, is: not-covered, why: The zone is an input.}
  "11": {title: Zone factors, is: automated}
  "12": {title: Microzonation, is: informative}
  "13": {title: Site studies, is: automated}
  "14": {title: Soil profiles, is: automated}
  "15": {title: Mean properties of the soil, is: automated}
  "16": {title: The soil study and piles, is: not-covered, why: The soil study follows E.050. Its strata are an input.}
  "17": {title: Site parameters, is: automated}
  "18": {title: Amplification factor, is: automated}
  "19": {title: Category and use factor, is: automated}
  "20": {title: Structural systems, is: automated, why: Earth buildings follow E.080 and are not covered.}
  "21": {title: Systems permitted, is: automated}
  "22": {title: Basic reduction coefficient, is: automated}
  "23": {title: Regularity, is: automated}
  "24": {title: Irregularity factors, is: automated}
  "25": {title: Restrictions on irregularity, is: automated}
  "26": {title: Reduction coefficient, is: automated}
  "27": {title: Isolation and damping, is: judgement}
  "28": {title: Directions of the action, is: automated}
  "29": {title: Allowable-stress design, is: automated, why: 57/element-strength applies the factor to non-structural elements.}
  "30": {title: Models, is: automated}
  "31": {title: Weight, is: automated}
  "32": {title: Procedures, is: automated}
  "33": {title: Where static analysis is permitted, is: automated}
  "34": {title: Base shear, is: automated}
  "35": {title: Distribution up the height, is: automated}
  "36": {title: Fundamental period, is: automated}
  "37": {title: Accidental eccentricity, is: automated}
  "38": {title: Vertical forces, is: automated}
  "39": {title: Where modal analysis is permitted, is: informative}
  "40": {title: Modes, is: automated}
  "41": {title: Spectral acceleration, is: automated}
  "42": {title: Combination of modes, is: automated}
  "43": {title: Combination of directions, is: automated, why: 28/directions checks it.}
  "44": {title: Minimum base shear, is: automated}
  "45": {title: Accidental eccentricity in a modal analysis, is: automated, why: 37/eccentricity checks it for every method.}
  "46": {title: Time-history analysis, is: automated}
  "47": {title: Records, is: automated}
  "48": {title: The nonlinear model, is: judgement}
  "49": {title: Results of a time history, is: automated}
  "50": {title: Lateral displacements, is: automated}
  "51": {title: Allowable drift, is: automated}
  "52": {title: Separation between buildings, is: automated}
  "53": {title: Redundancy, is: automated}
  "54": {title: Ultimate strength, is: informative}
  "55": {title: Non-structural elements, is: informative}
  "56": {title: Professional responsibility, is: informative}
  "57": {title: Forces on non-structural elements, is: automated}
  "58": {title: Minimum horizontal force, is: automated, why: 57/element-force applies it.}
  "59": {title: Vertical force on elements, is: automated, why: 57/element-force gives it.}
  "60": {title: Elements at the base and fences, is: automated, why: 57/element-force gives their force.}
  "61": {title: "Signs, chimneys and towers", is: judgement}
  "62": {title: Supports and soil pressures, is: not-covered, why: Soil pressures and tsunami refuges are not checked.}
  "63": {title: Bearing pressure and liquefaction, is: judgement}
  "64": {title: Overturning, is: automated}
  "65": {title: Foundations on soft or weak soil, is: automated}
  "66": {title: Criteria for assessment and repair, is: judgement, why: 67/assessment asks for it.}
  "67": {title: Assessment after an earthquake, is: judgement}
  "68": {title: Repair and strengthening, is: automated}
  "69": {title: Equipment of a station, is: judgement, why: 71/station-site asks for it.}
  "70": {title: Where stations are needed, is: automated}
  "71": {title: Siting of stations, is: judgement}
  "72": {title: Installation of stations, is: judgement, why: 71/station-site asks for it.}
  "73": {title: Maintenance of stations, is: informative}
  "74": {title: Availability of data, is: informative}
  "Annex I": {title: Optional procedure, is: informative}
  "Annex II": {title: Zones by district, is: not-covered, why: The zone is an input.}
  "Annex III": {title: Contents of a microzonation study, is: not-covered, why: Such studies are not checked.}
  "Annex IV": {title: Mounting of accelerometers, is: judgement, why: 71/station-site asks for it.}
