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
  "1": {is: informative, title: {en: Introduction, es: Introducción}}
  "2": {is: automated, title: {en: Mechanical effects of FRP jacketing, es: Efectos mecánicos del encamisado con FRP}}
  "2.1": {is: automated, title: {en: Effectiveness coefficients and effective strain, es: Coeficientes de eficacia y deformación efectiva}}
  "3": {is: automated, title: {en: Strength assessment, es: Evaluación de la resistencia}}
  "3.1": {is: automated, title: {en: Ideal flexural capacity, es: Capacidad ideal a flexión}}
  "3.2": {is: automated, title: {en: Shear strength, es: Resistencia a cortante}}
  "3.3": {is: automated, title: {en: Anchorage and lap splices, es: Anclaje y empalmes por traslape}}
  "3.4": {is: automated, title: {en: Buckling of longitudinal bars, es: Pandeo de las barras longitudinales}}
  "4": {is: automated, title: {en: Deformation capacity, es: Capacidad de deformación}}
  "5": {is: automated, title: {en: Global considerations, es: Consideraciones globales}}
  "6": {is: automated, title: {en: "Example: a four-storey frame with pilotis", es: "Ejemplo: pórtico de cuatro pisos con planta baja libre"}}
