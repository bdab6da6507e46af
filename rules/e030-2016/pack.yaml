name: E.030-2016
title: {en: "Peru's standard for earthquake-resistant design", es: Norma Técnica E.030 Diseño Sismorresistente}
edition: "2016"
kind: code
superseded_by: E.030-2018, E.030-2026
sections:
  "1.1": {title: Notation, is: informative}
  "1.2": {title: Scope, is: informative}
  "1.3": {title: Philosophy and principles, is: informative}
  "1.4": {title: Structural conception, is: informative}
  "1.5": {title: General considerations, is: informative}
  "1.6": {title: Presentation of the project, is: automated}
  "2.1": {title: Zones, is: automated}
  "2.2.1": {title: Microzonation, is: informative}
  "2.2.2": {title: Site studies, is: automated}
  "2.3.1": {title: Soil profiles, is: automated}
  "2.3.2": {title: Mean properties of the soil, is: automated}
  "2.4": {title: Site parameters, is: automated}
  "2.5": {title: Amplification factor, is: automated}
  "3.1": {title: Category and use factor, is: automated}
  "3.2.1": {title: Concrete systems, is: automated}
  "3.2.2": {title: Steel systems, is: informative}
  "3.2.3": {title: Masonry, is: informative}
  "3.2.4": {title: Timber, is: informative}
  "3.2.5": {title: Earth, is: not-covered, why: Earth buildings follow E.080.}
  "3.3": {title: Systems permitted, is: automated}
  "3.4": {title: Basic reduction coefficient, is: automated}
  "3.5": {title: Regularity, is: automated}
  "3.6": {title: Irregularity factors, is: automated}
  "3.7.1": {title: Restrictions on irregularity, is: automated}
  "3.7.2": {title: Transfer systems, is: automated}
  "3.8": {title: Reduction coefficient, is: automated}
  "3.9": {title: Isolation and damping, is: judgement}
  "4.1": {title: Directions of the action, is: automated}
  "4.2": {title: Models, is: automated}
  "4.3": {title: Weight, is: automated}
  "4.4": {title: Procedures, is: automated}
  "4.5.1": {title: Where static analysis is permitted, is: automated}
  "4.5.2": {title: Base shear, is: automated}
  "4.5.3": {title: Distribution up the height, is: automated}
  "4.5.4": {title: Fundamental period, is: automated}
  "4.5.5": {title: Accidental eccentricity, is: automated}
  "4.5.6": {title: Vertical forces, is: automated}
  "4.6.1": {title: Modes, is: automated}
  "4.6.2": {title: Spectral acceleration, is: automated}
  "4.6.3": {title: Combination of modes, is: automated}
  "4.6.4": {title: Minimum base shear, is: automated}
  "4.6.5": {title: Accidental eccentricity in a modal analysis, is: automated, why: 4.5.5/eccentricity checks it for every method.}
  "4.7": {title: Time-history analysis, is: automated}
  "4.7.1": {title: Records, is: automated}
  "4.7.2": {title: The nonlinear model, is: judgement}
  "4.7.3": {title: Results of a time history, is: automated}
  "5.1": {title: Lateral displacements, is: automated}
  "5.2": {title: Allowable drift, is: automated}
  "5.3": {title: Separation between buildings, is: automated}
  "5.4": {title: Redundancy, is: automated}
  "5.5": {title: Ultimate strength, is: informative}
  "6.1": {title: Non-structural elements, is: informative}
  "6.2": {title: Professional responsibility, is: informative}
  "6.3": {title: Forces on non-structural elements, is: automated}
  "6.4": {title: Minimum horizontal force, is: automated, why: 6.3/element-force applies it.}
  "6.5": {title: Vertical force on elements, is: automated, why: 6.3/element-force gives it.}
  "6.6": {title: Elements at the base and fences, is: automated, why: 6.3/element-force gives their force.}
  "6.7": {title: "Signs, chimneys and towers", is: judgement}
  "6.8": {title: Allowable-stress design of elements, is: automated, why: 6.3/element-strength applies the factor.}
  "7.1": {title: Supports and soil pressures, is: not-covered, why: Soil pressures are not computed.}
  "7.2": {title: Bearing capacity and liquefaction, is: judgement}
  "7.3": {title: Overturning, is: automated}
  "7.4": {title: Foundations on soft or weak soil, is: automated}
  "8.1": {title: Assessment after an earthquake, is: judgement}
  "8.2": {title: Repair and strengthening, is: automated}
  "9.1": {title: Accelerometer stations, is: automated}
  "9.2": {title: Siting of stations, is: judgement}
  "9.3": {title: Maintenance of stations, is: informative}
  "9.4": {title: Availability of data, is: informative}
  "Annex 1": {title: Zones by district, is: not-covered, why: The zone is an input.}
  "Annex 2": {title: Suggested procedure, is: informative}
