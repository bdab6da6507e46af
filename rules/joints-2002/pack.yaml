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
  "1": {title: Introduction, is: informative}
  "2": {title: Mechanics of joints strengthened with strips, is: automated}
  "3": {title: Joints strengthened with flexible sheets or fabrics, is: automated}
  "4": {title: Numerical case studies, is: automated}
  "5": {title: Comparison with test results, is: automated}
  "6": {title: Conclusions, is: informative}
