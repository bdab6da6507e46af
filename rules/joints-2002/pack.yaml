name: Antonopoulos and Triantafillou (2002)
title:
  en: Analysis of FRP-Strengthened RC Beam-Column Joints
  es: Análisis de nudos viga-columna de concreto armado reforzados con FRP
edition: "2002"
kind: research-model
remark:
  en: It predicts the strength of a joint's panel and sets no safety factors.
  es: Predice la resistencia del panel del nudo y no fija factores de seguridad.
# The paper does not number its sections. These follow its headings in order.
sections:
  "1": {is: informative, title: {en: Introduction, es: Introducción}}
  "2": {is: automated, title: {en: Mechanics of joints strengthened with strips, es: Mecánica de nudos reforzados con bandas}}
  "3": {is: automated, title: {en: Joints strengthened with flexible sheets or fabrics, es: Nudos reforzados con láminas o tejidos flexibles}}
  "4": {is: automated, title: {en: Numerical case studies, es: Casos numéricos}}
  "5": {is: automated, title: {en: Comparison with test results, es: Comparación con ensayos}}
  "6": {is: informative, title: {en: Conclusions, es: Conclusiones}}
