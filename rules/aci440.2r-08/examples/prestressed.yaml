# A made-up prestressed beam with bars, and a wide slab whose strand breaks before its thin, stretchy FRP.
format: 1
codes: [aci440.2r-08]
materials:
  C: {type: concrete, fc: 35 MPa}
  S: {type: steel, fy: 420 MPa}
  P: {type: strand, fpu: 1860 MPa, fpy: 1670 MPa}
  F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.5 mm, ffu: 1050 MPa, eps_fu: 0.015, Ef: 70 GPa}
  G: {type: frp, fiber: glass, form: wet-layup, tf: 0.1 mm, ffu: 1200 MPa, eps_fu: 0.06, Ef: 20 GPa}
members:
  - id: beam
    type: beam
    exposure: interior
    concrete: C
    section: {shape: rectangle, b: 300 mm, h: 700 mm}
    bars: [{steel: S, area: 400 mm2, depth: 650 mm}]
    tendons: [{strand: P, area: 600 mm2, depth: 600 mm, fpe: 1100 MPa}]
    frp: {flexure: [{system: F, face: bottom, plies: 2, width: 300 mm}]}
    loads: {installation: {M: 150 kN-m}, dead: {M: 200 kN-m}, live: {M: 100 kN-m}}
  - id: slab
    type: beam
    exposure: interior
    concrete: C
    section: {shape: rectangle, b: 3000 mm, h: 700 mm}
    bars: none
    tendons: [{strand: P, area: 200 mm2, depth: 680 mm, fpe: 1100 MPa}]
    frp: {flexure: [{system: G, face: bottom, plies: 1, width: 300 mm}]}
    loads: {installation: {M: 0 kN-m}}
