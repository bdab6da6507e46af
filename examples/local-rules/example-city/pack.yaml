# A made-up by-law. It takes every clause of ACI 440.2R-08, changes one and adds one.
name: Example City by-law 12
title: {en: FRP strengthening in Example City, es: Reforzamiento con FRP en Ciudad Ejemplo}
edition: "2026"
kind: code
amends: aci440.2r-08
sections:
  "L1": {title: Existing concrete, is: automated}
