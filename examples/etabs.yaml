# Two simply supported beams of a made-up building, read from tables in the layout of ETABS 22. docs/tables.md walks through it.
format: 1
project: {name: Two storeys from ETABS}
codes: [aci440.2r-08]
scope: [flexure, shear]
tables:
  - file: etabs-export.csv
    cases: {X: EQX, Y: EQY}
    combinations: [1.4D+1.7L]
    loads: {dead: Dead, live: Live, installation: Dead}
materials:
  C35: {type: concrete, fc: 35 MPa}
  G420: {type: steel, fy: 420 MPa, Es: 200 GPa}
  CFRP: {type: frp, fiber: carbon, form: wet-layup, tf: 1.0 mm, ffu: 900 MPa, eps_fu: 0.012, Ef: 75 GPa}
frp_layouts:
  soffit: {flexure: [{system: CFRP, face: bottom, plies: 1, width: 250 mm}]}
sections:
  V30x60:
    exposure: interior
    plastic_hinge: false
    clear_span: 7 m
    steel: G420
    bars: [{bars: 2 Ø 1", depth: 54 cm}]
    stirrups: {bars: Ø 3/8" @ 20 cm, legs: 2}
members:
  - {id: B1 Story1, type: beam, storey: Story1, label: B1, section: V30x60, frp: soffit}
  - {id: B1 Story2, type: beam, storey: Story2, label: B1, section: V30x60, frp: soffit}

#> check | B1 Story1 | aci440.2r-08/10.1/flexural-strength | pass
#> status | compliant
