# A made-up code that uses each feature of the engine and the report once. It is no method of design.
name: Demo 1
title: {en: A code for tests, es: Una norma para pruebas}
edition: "1"
kind: research-model
superseded_by: Demo 2
sections:
  "1": {title: Beams, is: automated}
  "2": {title: Storeys, is: automated}
  "3": {title: Fire, is: not-covered, why: It is not needed.}
