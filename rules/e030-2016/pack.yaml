name: E.030-2016
title: {en: "Peru's standard for earthquake-resistant design", es: Norma Técnica E.030 Diseño Sismorresistente}
edition: "2016"
kind: code
superseded_by: E.030-2018, E.030-2026
sections:
  "1": {title: General, is: informative}
  "2.1": {title: Zones, is: automated}
  "2.2": {title: Microzonation and site studies, is: informative}
  "2.3": {title: Soil profiles, is: not-covered, why: The profile is an input.}
  "2.4": {title: Site parameters, is: automated}
  "2.5": {title: Amplification factor, is: not-covered, why: Forces are not recomputed.}
  "3.1": {title: Category and use factor, is: automated}
  "3.2": {title: Structural systems, is: not-covered, why: The system is an input.}
  "3.3": {title: Systems permitted, is: not-covered, why: It is not checked.}
  "3.4": {title: Basic reduction coefficient, is: automated}
  "3.5": {title: Regularity, is: automated, why: 3.6/irregularity-factors decides it.}
  "3.6": {title: Irregularity factors, is: automated}
  "3.7": {title: Restrictions on irregularity, is: not-covered, why: They are not checked.}
  "3.8": {title: Reduction coefficient, is: automated}
  "3.9": {title: Isolation and damping, is: not-covered, why: It refers to other standards.}
  "4": {title: Structural analysis, is: not-covered, why: Forces are not recomputed.}
  "5.1": {title: Lateral displacements, is: automated}
  "5.2": {title: Allowable drift, is: automated}
