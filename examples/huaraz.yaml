# The retrofit of a six-storey frame in Huaraz, as its 2017 thesis submits it.
# Figures from J. A. Vilca Ames, Diseño del Refuerzo Estructural de un Edificio Mediante Fibras de Carbono Aplicando la
# Norma E.030 2016, Universidad César Vallejo, 2017.
# The thesis takes no strain at installation and no compression steel; neither does this file.
format: 1
project: {name: "Edificio multifamiliar, Huaraz"}
codes: [e030-2016, aci440.2r-08]
materials:
  C240: {type: concrete, fc: 240 kgf/cm2}
  G60: {type: steel, fy: 4200 kgf/cm2, Es: 2000000 kgf/cm2}
  S1214: {type: frp, fiber: carbon, form: precured, tf: 1.4 mm, ffu: 28552.16 kgf/cm2, eps_fu: 0.017, Ef: 1682538 kgf/cm2}
building:
  zone: 3
  soil: S2
  category: C
  system: {X: rc-frame, Y: rc-frame}
  declared: {Ia: 1, Ip: 1}
  analysis: {method: modal, R: {X: 8, Y: 8}}
  storeys:
    - {id: Piso 1, height: 3 m, X: {drift: 0.000923}, Y: {drift: 0.001063}}
    - {id: Piso 2, height: 3 m, X: {drift: 0.001500}, Y: {drift: 0.001757}}
    - {id: Piso 3, height: 3 m, X: {drift: 0.001448}, Y: {drift: 0.001689}}
    - {id: Piso 4, height: 3 m, X: {drift: 0.001215}, Y: {drift: 0.001411}}
    - {id: Piso 5, height: 3 m, X: {drift: 0.000892}, Y: {drift: 0.001032}}
    - {id: Piso 6, height: 3 m, X: {drift: 0.000525}, Y: {drift: 0.000609}}
members:
  - id: VP-101 support
    type: beam
    storey: Piso 1
    exposure: interior
    concrete: C240
    plastic_hinge: true
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: [{steel: G60, area: 14.2 cm2, depth: 4.95 cm}]
    frp: {flexure: [{system: S1214, face: top, plies: 1, width: 30 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VP-101 midspan
    type: beam
    storey: Piso 1
    exposure: interior
    concrete: C240
    plastic_hinge: false
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: [{steel: G60, area: 8.52 cm2, depth: 45.05 cm}]
    frp: {flexure: [{system: S1214, face: bottom, plies: 1, width: 30 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VP-201 support
    type: beam
    storey: Piso 2
    exposure: interior
    concrete: C240
    plastic_hinge: true
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: [{steel: G60, area: 11.36 cm2, depth: 4.95 cm}]
    frp: {flexure: [{system: S1214, face: top, plies: 1, width: 30 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VP-201 midspan
    type: beam
    storey: Piso 2
    exposure: interior
    concrete: C240
    plastic_hinge: false
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: [{steel: G60, area: 8.52 cm2, depth: 45.05 cm}]
    frp: {flexure: [{system: S1214, face: bottom, plies: 1, width: 30 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VP-301 support
    type: beam
    storey: Piso 3
    exposure: interior
    concrete: C240
    plastic_hinge: true
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: [{steel: G60, area: 9.62 cm2, depth: 4.95 cm}]
    frp: {flexure: [{system: S1214, face: top, plies: 1, width: 30 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VP-301 midspan
    type: beam
    storey: Piso 3
    exposure: interior
    concrete: C240
    plastic_hinge: false
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: [{steel: G60, area: 8.52 cm2, depth: 45.05 cm}]
    frp: {flexure: [{system: S1214, face: bottom, plies: 1, width: 30 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VP-401 support
    type: beam
    storey: Piso 4
    exposure: interior
    concrete: C240
    plastic_hinge: true
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: [{steel: G60, area: 8.52 cm2, depth: 4.95 cm}]
    frp: {flexure: [{system: S1214, face: top, plies: 1, width: 30 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VP-401 midspan
    type: beam
    storey: Piso 4
    exposure: interior
    concrete: C240
    plastic_hinge: false
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: [{steel: G60, area: 8.52 cm2, depth: 45.05 cm}]
    frp: {flexure: [{system: S1214, face: bottom, plies: 1, width: 30 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VP-501 support
    type: beam
    storey: Piso 5
    exposure: interior
    concrete: C240
    plastic_hinge: true
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: [{steel: G60, area: 7.65 cm2, depth: 4.95 cm}]
    frp: {flexure: [{system: S1214, face: top, plies: 1, width: 30 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VP-501 midspan
    type: beam
    storey: Piso 5
    exposure: interior
    concrete: C240
    plastic_hinge: false
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: [{steel: G60, area: 8.52 cm2, depth: 45.05 cm}]
    frp: {flexure: [{system: S1214, face: bottom, plies: 1, width: 30 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VP-601 support
    type: beam
    storey: Piso 6
    exposure: interior
    concrete: C240
    plastic_hinge: true
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: [{steel: G60, area: 5.68 cm2, depth: 4.95 cm}]
    frp: {flexure: [{system: S1214, face: top, plies: 1, width: 30 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VP-601 midspan
    type: beam
    storey: Piso 6
    exposure: interior
    concrete: C240
    plastic_hinge: false
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: [{steel: G60, area: 8.52 cm2, depth: 45.05 cm}]
    frp: {flexure: [{system: S1214, face: bottom, plies: 1, width: 30 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VS-101 support
    type: beam
    storey: Piso 1
    exposure: interior
    concrete: C240
    plastic_hinge: true
    section: {shape: rectangle, b: 25 cm, h: 40 cm}
    bars: [{steel: G60, area: 11.59 cm2, depth: 4.95 cm}]
    frp: {flexure: [{system: S1214, face: top, plies: 1, width: 25 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VS-101 midspan
    type: beam
    storey: Piso 1
    exposure: interior
    concrete: C240
    plastic_hinge: false
    section: {shape: rectangle, b: 25 cm, h: 40 cm}
    bars: [{steel: G60, area: 5.68 cm2, depth: 35.05 cm}]
    frp: {flexure: [{system: S1214, face: bottom, plies: 1, width: 25 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VS-201 support
    type: beam
    storey: Piso 2
    exposure: interior
    concrete: C240
    plastic_hinge: true
    section: {shape: rectangle, b: 25 cm, h: 40 cm}
    bars: [{steel: G60, area: 9.62 cm2, depth: 4.95 cm}]
    frp: {flexure: [{system: S1214, face: top, plies: 1, width: 25 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VS-201 midspan
    type: beam
    storey: Piso 2
    exposure: interior
    concrete: C240
    plastic_hinge: false
    section: {shape: rectangle, b: 25 cm, h: 40 cm}
    bars: [{steel: G60, area: 5.68 cm2, depth: 35.05 cm}]
    frp: {flexure: [{system: S1214, face: bottom, plies: 1, width: 25 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VS-301 support
    type: beam
    storey: Piso 3
    exposure: interior
    concrete: C240
    plastic_hinge: true
    section: {shape: rectangle, b: 25 cm, h: 40 cm}
    bars: [{steel: G60, area: 7.65 cm2, depth: 4.95 cm}]
    frp: {flexure: [{system: S1214, face: top, plies: 1, width: 25 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VS-301 midspan
    type: beam
    storey: Piso 3
    exposure: interior
    concrete: C240
    plastic_hinge: false
    section: {shape: rectangle, b: 25 cm, h: 40 cm}
    bars: [{steel: G60, area: 5.68 cm2, depth: 35.05 cm}]
    frp: {flexure: [{system: S1214, face: bottom, plies: 1, width: 25 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VS-401 support
    type: beam
    storey: Piso 4
    exposure: interior
    concrete: C240
    plastic_hinge: true
    section: {shape: rectangle, b: 25 cm, h: 40 cm}
    bars: [{steel: G60, area: 5.68 cm2, depth: 4.95 cm}]
    frp: {flexure: [{system: S1214, face: top, plies: 1, width: 25 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VS-401 midspan
    type: beam
    storey: Piso 4
    exposure: interior
    concrete: C240
    plastic_hinge: false
    section: {shape: rectangle, b: 25 cm, h: 40 cm}
    bars: [{steel: G60, area: 5.68 cm2, depth: 35.05 cm}]
    frp: {flexure: [{system: S1214, face: bottom, plies: 1, width: 25 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VS-501 support
    type: beam
    storey: Piso 5
    exposure: interior
    concrete: C240
    plastic_hinge: true
    section: {shape: rectangle, b: 25 cm, h: 40 cm}
    bars: [{steel: G60, area: 5.68 cm2, depth: 4.95 cm}]
    frp: {flexure: [{system: S1214, face: top, plies: 1, width: 25 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VS-501 midspan
    type: beam
    storey: Piso 5
    exposure: interior
    concrete: C240
    plastic_hinge: false
    section: {shape: rectangle, b: 25 cm, h: 40 cm}
    bars: [{steel: G60, area: 5.68 cm2, depth: 35.05 cm}]
    frp: {flexure: [{system: S1214, face: bottom, plies: 1, width: 25 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VS-601 support
    type: beam
    storey: Piso 6
    exposure: interior
    concrete: C240
    plastic_hinge: true
    section: {shape: rectangle, b: 25 cm, h: 40 cm}
    bars: [{steel: G60, area: 5.68 cm2, depth: 4.95 cm}]
    frp: {flexure: [{system: S1214, face: top, plies: 1, width: 25 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: VS-601 midspan
    type: beam
    storey: Piso 6
    exposure: interior
    concrete: C240
    plastic_hinge: false
    section: {shape: rectangle, b: 25 cm, h: 40 cm}
    bars: [{steel: G60, area: 5.68 cm2, depth: 35.05 cm}]
    frp: {flexure: [{system: S1214, face: bottom, plies: 1, width: 25 cm}]}
    loads: {installation: {M: 0 tf-m}}
    claims: {aci440.2r-08: {f_fe: 28552.16 kgf/cm2}}
  - id: C-1 corner 6
    type: column
    storey: Piso 6
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 7419.16 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-1 edge 6
    type: column
    storey: Piso 6
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 11391 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-1 interior 6
    type: column
    storey: Piso 6
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 19316.12 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-2 interior 6
    type: column
    storey: Piso 6
    exposure: interior
    concrete: C240
    section: {shape: circle, D: 60 cm}
    transverse: ties
    bars: [{steel: G60, area: 22.72 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 20844.92 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 396814.24 kgf}}
  - id: C-2 edge 6
    type: column
    storey: Piso 6
    exposure: interior
    concrete: C240
    section: {shape: circle, D: 60 cm}
    transverse: ties
    bars: [{steel: G60, area: 22.72 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 12919.8 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 396814.24 kgf}}
  - id: C-1 corner 5
    type: column
    storey: Piso 5
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 13386.52 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-1 edge 5
    type: column
    storey: Piso 5
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 19875 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-1 interior 5
    type: column
    storey: Piso 5
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 32821.64 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-2 interior 5
    type: column
    storey: Piso 5
    exposure: interior
    concrete: C240
    section: {shape: circle, D: 60 cm}
    transverse: ties
    bars: [{steel: G60, area: 22.72 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 35879.24 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 396814.24 kgf}}
  - id: C-2 edge 5
    type: column
    storey: Piso 5
    exposure: interior
    concrete: C240
    section: {shape: circle, D: 60 cm}
    transverse: ties
    bars: [{steel: G60, area: 22.72 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 22932.6 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 396814.24 kgf}}
  - id: C-1 corner 4
    type: column
    storey: Piso 4
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 19353.88 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-1 edge 4
    type: column
    storey: Piso 4
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 28359 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-1 interior 4
    type: column
    storey: Piso 4
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 46327.16 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-2 interior 4
    type: column
    storey: Piso 4
    exposure: interior
    concrete: C240
    section: {shape: circle, D: 60 cm}
    transverse: ties
    bars: [{steel: G60, area: 22.72 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 50913.56 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 396814.24 kgf}}
  - id: C-2 edge 4
    type: column
    storey: Piso 4
    exposure: interior
    concrete: C240
    section: {shape: circle, D: 60 cm}
    transverse: ties
    bars: [{steel: G60, area: 22.72 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 32945.4 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 396814.24 kgf}}
  - id: C-1 corner 3
    type: column
    storey: Piso 3
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 25321.24 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-1 edge 3
    type: column
    storey: Piso 3
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 36843 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-1 interior 3
    type: column
    storey: Piso 3
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 59832.68 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-2 interior 3
    type: column
    storey: Piso 3
    exposure: interior
    concrete: C240
    section: {shape: circle, D: 60 cm}
    transverse: ties
    bars: [{steel: G60, area: 22.72 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 65947.88 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 396814.24 kgf}}
  - id: C-2 edge 3
    type: column
    storey: Piso 3
    exposure: interior
    concrete: C240
    section: {shape: circle, D: 60 cm}
    transverse: ties
    bars: [{steel: G60, area: 22.72 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 42958.2 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 396814.24 kgf}}
  - id: C-1 corner 2
    type: column
    storey: Piso 2
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 31288.6 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-1 edge 2
    type: column
    storey: Piso 2
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 45327 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-1 interior 2
    type: column
    storey: Piso 2
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 73338.2 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-2 interior 2
    type: column
    storey: Piso 2
    exposure: interior
    concrete: C240
    section: {shape: circle, D: 60 cm}
    transverse: ties
    bars: [{steel: G60, area: 22.72 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 80982.2 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 396814.24 kgf}}
  - id: C-2 edge 2
    type: column
    storey: Piso 2
    exposure: interior
    concrete: C240
    section: {shape: circle, D: 60 cm}
    transverse: ties
    bars: [{steel: G60, area: 22.72 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 52971 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 396814.24 kgf}}
  - id: C-1 corner 1
    type: column
    storey: Piso 1
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 37255.96 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-1 edge 1
    type: column
    storey: Piso 1
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 53811 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-1 interior 1
    type: column
    storey: Piso 1
    exposure: interior
    concrete: C240
    section: {shape: rectangle, b: 30 cm, h: 50 cm, corner_radius: 1.5 cm}
    transverse: ties
    bars: [{steel: G60, area: 50.7 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 86843.72 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 303006.56 kgf}}
  - id: C-2 interior 1
    type: column
    storey: Piso 1
    exposure: interior
    concrete: C240
    section: {shape: circle, D: 60 cm}
    transverse: ties
    bars: [{steel: G60, area: 22.72 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 96016.52 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 396814.24 kgf}}
  - id: C-2 edge 1
    type: column
    storey: Piso 1
    exposure: interior
    concrete: C240
    section: {shape: circle, D: 60 cm}
    transverse: ties
    bars: [{steel: G60, area: 22.72 cm2}]
    frp: {jacket: {system: S1214, plies: 1}}
    demands: [{case: 1.4D+1.7L, P: 62983.8 kgf}]
    claims: {aci440.2r-08: {phi_Pn: 396814.24 kgf}}

# Printed in the thesis.
#> value | Piso 1/X | e030-2016/drift_inelastic | 0.005538 | 0.01%
#> check | Piso 1/X | e030-2016/5.2/drift-limit | pass
#> value | Piso 2/X | e030-2016/drift_inelastic | 0.009 | 0.01%
#> check | Piso 2/X | e030-2016/5.2/drift-limit | fail
#> value | Piso 3/X | e030-2016/drift_inelastic | 0.008688 | 0.01%
#> check | Piso 3/X | e030-2016/5.2/drift-limit | fail
#> value | Piso 4/X | e030-2016/drift_inelastic | 0.00729 | 0.01%
#> check | Piso 4/X | e030-2016/5.2/drift-limit | fail
#> value | Piso 5/X | e030-2016/drift_inelastic | 0.005352 | 0.01%
#> check | Piso 5/X | e030-2016/5.2/drift-limit | pass
#> value | Piso 6/X | e030-2016/drift_inelastic | 0.00315 | 0.01%
#> check | Piso 6/X | e030-2016/5.2/drift-limit | pass
#> value | Piso 1/Y | e030-2016/drift_inelastic | 0.006378 | 0.01%
#> check | Piso 1/Y | e030-2016/5.2/drift-limit | pass
#> value | Piso 2/Y | e030-2016/drift_inelastic | 0.010542 | 0.01%
#> check | Piso 2/Y | e030-2016/5.2/drift-limit | fail
#> value | Piso 3/Y | e030-2016/drift_inelastic | 0.010134 | 0.01%
#> check | Piso 3/Y | e030-2016/5.2/drift-limit | fail
#> value | Piso 4/Y | e030-2016/drift_inelastic | 0.008466 | 0.01%
#> check | Piso 4/Y | e030-2016/5.2/drift-limit | fail
#> value | Piso 5/Y | e030-2016/drift_inelastic | 0.006192 | 0.01%
#> check | Piso 5/Y | e030-2016/5.2/drift-limit | pass
#> value | Piso 6/Y | e030-2016/drift_inelastic | 0.003654 | 0.01%
#> check | Piso 6/Y | e030-2016/5.2/drift-limit | pass
# Computed from the corrected equations.
#> value | building | e030-2016/Z | 0.35 | 0%
#> value | building | e030-2016/S | 1.15 | 0%
#> value | building/X | e030-2016/R | 8 | 0%
#> check | building/X | e030-2016/3.6/soft-storey | review
#> value | VP-101 midspan | aci440.2r-08/f_fe | 6963 kgf/cm2 | 0.5%
#> check | VP-101 midspan | claims/aci440.2r-08/f_fe | review
#> value | VP-101 support | aci440.2r-08/phi_Mn | 26.00 tf-m | 0.5%
#> value | VP-101 midspan | aci440.2r-08/phi_Mn | 19.71 tf-m | 0.5%
#> value | VS-101 support | aci440.2r-08/phi_Mn | 15.25 tf-m | 0.5%
#> value | VS-101 midspan | aci440.2r-08/phi_Mn | 11.16 tf-m | 0.5%
#> check | VP-101 midspan | aci440.2r-08/10.1/flexural-strength | missing-data
#> check | VP-101 support | aci440.2r-08/10/outside-plastic-hinge | review
#> value | C-1 interior 1 | aci440.2r-08/phi_Pn | 284.9 tf | 0.5%
#> check | C-1 interior 1 | aci440.2r-08/12.1/axial-strength | pass
#> check | C-1 interior 1 | claims/aci440.2r-08/phi_Pn | review
#> value | C-2 interior 1 | aci440.2r-08/phi_Pn | 510.0 tf | 0.5%
#> status | non-compliant
