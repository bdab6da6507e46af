# Made-up site records, one for each column of Table 2.
format: 1
codes: [jbdpa-1999]
stage: as-built
materials:
  E: {type: frp, fiber: carbon, form: wet-layup, resin: epoxy}
  M: {type: frp, fiber: carbon, form: wet-layup, resin: methacrylate}
inputs:
  jbdpa-1999: {resin_parts: 1, defects: not-found, crew_trained: true}
members:
  - id: epoxy
    type: column
    frp: {jacket: {system: E, plies: 1}}
    inputs:
      jbdpa-1999:
        quantities: {primer: 0.25 kg/m2, undercoat: 0.45 kg/m2, sheet: 1.2, overcoat: 0.35 kg/m2}
        waits: {primer: 12 h, undercoat: 0 min, sheet: 10 min, overcoat: 0 min, rolling: 24 h}
  - id: methacrylate
    type: column
    frp: {jacket: {system: M, plies: 1}}
    inputs:
      jbdpa-1999:
        quantities: {primer: 0.08 kg/m2, undercoat: 0.45 kg/m2, sheet: 1.5, overcoat: 0.45 kg/m2}
        waits: {primer: 90 min, undercoat: 6 min, sheet: 5 min, overcoat: 5 min, rolling: 2 h}
