# A submission for frpc. Put your own structure in its place, then run: frpc check FILE --out report
# Every number carries its unit, in any system. A key that is left out is unknown, never zero.
# For completion in an editor, run `frpc schema --out frpc.schema.json` and remove the first # of the next line.
## yaml-language-server: $schema=frpc.schema.json
format: 1
project: {name: My project}
codes: [aci440.2r-08]  # `frpc rules` lists them all
# scope: [flexure, shear]  # limits the run to these topics

inputs:  # what only one code asks for; a member may give its own
  aci440.2r-08:
    service_temperature: 35 degC
    fire_rated: false
    drawings: {engineer: true, system: true, layout: true, design_notes: true, preparation: true,
               installation: true, coatings: true, handling: true, quality_control: true}  # what the drawings state

materials:
  C35: {type: concrete, fc: 35 MPa, pull_off: [2.2 MPa, 2.4 MPa, 2.1 MPa]}
  G420: {type: steel, fy: 420 MPa, Es: 200 GPa}
  # As the manufacturer reports it; the code applies its own reductions.
  CFRP: {type: frp, fiber: carbon, form: wet-layup, tf: 1.0 mm, ffu: 900 MPa, eps_fu: 0.012, Ef: 75 GPa, Tg: 70 degC}

# For the seismic checks, add e030-2026 to the codes and describe the building.
# building:
#   zone: 4
#   soil: S2
#   category: C
#   system: {X: rc-frame, Y: rc-frame}
#   declared: {Ia: 1, Ip: 1}
#   analysis: {method: modal, R: {X: 8, Y: 8}}
#   storeys:  # bottom first
#     - {id: Story1, height: 3 m, weight: 3500 kN, X: {drift: 0.0009}, Y: {drift: 0.0011}}

# Storeys, drifts and forces can come from ETABS or SAP2000 instead. `frpc init EXPORT.xlsx` drafts this for you.
# tables:
#   - {file: export.xlsx, cases: {X: EQX, Y: EQY}, combinations: all}

members:
  - id: B1
    type: beam  # or column, or joint
    exposure: interior
    concrete: C35
    steel: G420
    plastic_hinge: false
    clear_span: 7 m
    continuous: false
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    bars:  # depth runs from the top face
      - {bars: 3 Ø 20, depth: 540 mm}
    stirrups: {bars: Ø 10 @ 200 mm, legs: 2}  # or none
    frp:
      flexure:
        - system: CFRP
          face: bottom
          plies: 1
          width: 250 mm
          bonded_length: 3.3 m  # from the section of greatest moment to the nearer end
          cutoff: {past_cracking: 500 mm, V: 100 kN}  # how far it runs past the cracking moment, and the shear at its end
    loads:  # unfactored; M is positive with tension at the bottom
      dead: {M: 60 kN-m, V: 35 kN}
      live: {M: 75 kN-m, V: 40 kN}
      installation: {M: 50 kN-m}
    # demands:  # factored, in place of the code's own combination of the loads
    #   - {case: 1.2D+1.6L, M: 192 kN-m, V: 106 kN}
