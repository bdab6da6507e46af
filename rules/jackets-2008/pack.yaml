name: Tastani and Pantazopoulou (2008)
title:
  en: Detailing procedures for seismic rehabilitation of reinforced concrete members with fiber reinforced polymers
  es: Procedimientos de detallado para la rehabilitación sísmica de elementos de concreto armado con polímeros reforzados con fibras
edition: "2008"
kind: research-model
remark:
  en: Its strengths are nominal, with no safety factors. Members are assessed in the plane of their depth h.
  es: Sus resistencias son nominales, sin factores de seguridad. Los elementos se evalúan en el plano de su peralte h.
inherits: e030-2016
sections:
  "1": {title: Introduction, is: informative}
  "2": {title: Mechanical effects of FRP jacketing, is: automated}
  "2.1": {title: Effectiveness coefficients and effective strain, is: automated}
  "3": {title: Strength assessment, is: automated}
  "3.1": {title: Ideal flexural capacity, is: automated}
  "3.2": {title: Shear strength, is: automated}
  "3.3": {title: Anchorage and lap splices, is: automated}
  "3.4": {title: Buckling of longitudinal bars, is: automated}
  "4": {title: Deformation capacity, is: automated}
  "5": {title: Global considerations, is: automated}
  "6": {title: "Example: a four-storey frame with pilotis", is: automated}
