building:
  zone: {is: integer, most: 4, about: Seismic zone of E.030.}
  soil: {is: [S0, S1, S2, S3, S4, S5], about: Soil profile of E.030.}
  category: {is: [A1, A2, B, C, D], about: Category of use of E.030.}
  uses: {is: list of building_use, about: "The uses of a building that has several, without its basements."}
  system:
    is: [rc-frame, rc-dual, rc-wall, rc-limited-ductility-wall, steel-smf, steel-imf, steel-omf, steel-scbf, steel-ocbf, steel-ebf, masonry, timber]
    by_direction: true
    about: The system that resists earthquakes.
  inverted_pendulum: {is: flag, about: Whether most of the mass stands on cantilever columns.}
  light_roof: {is: flag, about: Whether the roof's live load is at most 0.30 kPa.}
  long_spans: {is: flag, about: Whether there are long-span members or large cantilevers.}
  base_isolation: {is: flag, about: Whether the building stands on seismic isolators.}
  dampers: {is: flag, about: Whether it has energy dissipation devices.}
  thin_walls: {is: thin_walls, about: The walls of a limited-ductility system.}
  plan: {is: m, by_direction: true, about: The overall dimension in plan.}
  roofed_area: {is: m2, about: "The roofed area of all floors, with that of the other buildings of its group."}
  retrofit: {is: flag, about: Whether an existing building is being strengthened. Members with FRP imply it.}
  earthquake_damage: {is: flag, about: Whether an earthquake has damaged it.}
  diaphragm: {is: diaphragm, about: The floors as diaphragms.}
  discontinuities: {is: list of discontinuity, none: true, about: Columns and walls that do not run straight down.}
  transfer_share: {is: number, sign: non-negative, most: 1, about: "Largest share of the gravity or seismic load, in any storey but the top one, on members that do not reach the foundation."}
  reentrant_corners: {is: list of reentrant_corner, none: true, about: The notches in the plan.}
  skewed_lines: {is: list of skewed_line, none: true, about: Frames and walls that are not parallel to X or Y.}
  neighbours: {is: list of neighbour, none: true, about: Adjacent structures and lots.}
  nonstructural: {is: list of nonstructural_element, none: true, about: "Partitions, parapets, equipment and fences."}
  stations: {is: list of choice, of: [base, roof], none: true, about: Where accelerometer stations stand.}
  drawings_show:
    is: list of choice
    of: [signature, system, periods, parameters, base-shear, displacements, stations, strengthening-details]
    none: true
    about: What the structural drawings state of the seismic design.
  declared: {is: declared, about: The irregularity factors that the engineer declares.}
  analysis: {is: analysis, about: The engineer's seismic analysis.}
  storeys: {is: list of storey, each: level, about: "The storeys, bottom first."}
  X: {is: building_direction, about: Inputs and claims for the X direction.}
  Y: {is: building_direction, about: Inputs and claims for the Y direction.}
  inputs: {is: per code, about: Inputs that only one code knows. They serve directions and storeys too.}
  claims: {is: per code, about: The submitter's own results.}

building_direction:
  inputs: {is: per code, about: Inputs that only one code knows.}
  claims: {is: per code, about: The submitter's own results.}

declared:
  Ia: {is: number, most: 1, about: Factor for irregularity in height.}
  Ip: {is: number, most: 1, about: Factor for irregularity in plan.}
  absent:
    is: list of choice
    of: [weak-storey, vertical-geometry, discontinuity, transfer, reentrant-corner, diaphragm-discontinuity, non-parallel]
    about: Irregularities that the engineer rules out without giving their data. Data that are given are still checked.

analysis:
  method: {is: [static, modal, time-history], about: The method of analysis.}
  R: {is: number, least: 1, by_direction: true, about: The reduction coefficient that the analysis used.}
  period: {is: s, by_direction: true, about: The fundamental period from the engineer's model.}
  base_shear: {is: kN, by_direction: true, about: "Base shear of the engineer's analysis, before any scaling."}
  modes: {is: list of mode, about: The modes of the engineer's model.}
  scale_factor: {is: number, by_direction: true, about: The factor put on the dynamic forces to reach the minimum base shear.}
  spectrum: {is: spectrum_parameters, about: The parameters that the analysis used.}
  displacement: {is: mm, by_direction: true, about: Largest displacement of the top floor from the reduced forces.}
  overturning_moment: {is: kN*m, by_direction: true, about: "From a modal analysis, after scaling, about the underside of the foundation."}
  wall_share: {is: number, sign: non-negative, most: 1, by_direction: true, about: The concrete walls' share of the base shear.}
  element_share: {is: number, most: 1, by_direction: true, about: Largest share of a storey's shear on one wall or frame.}
  element_factor: {is: number, by_direction: true, about: The factor put on the design forces of the walls and frames that take a large share.}
  eccentricity: {is: number, sign: non-negative, most: 1, about: "The accidental eccentricity, over the dimension across the direction of analysis."}
  directions:
    is: [independent, worst-direction, sum-100-30, srss-100-30]
    about: "How X and Y act together: each alone, along the worst direction, or 100 % with 30 % added or combined by SRSS."
  vertical: {is: [ignored, static, dynamic], about: How the vertical action was analysed.}
  infills:
    is: [none, isolated, ignored, modelled, with-and-without]
    about: "Partitions and infills: there are none, they are isolated from the structure, or how the model treats them."
  time_history: {is: time_history, about: A nonlinear time-history analysis that complements the static or modal one.}

spectrum_parameters:
  Z: {is: number, most: 1, about: Zone factor.}
  U: {is: number, about: Use factor.}
  S: {is: number, about: Soil factor.}
  TP: {is: s, about: Period at which the plateau ends.}
  TL: {is: s, about: Period from which displacement is constant.}

time_history:
  records: {is: list of record_pair, about: The pairs of horizontal components.}
  matched: {is: flag, about: "Whether the records were matched to the spectrum, and not only scaled."}
  damping: {is: number, sign: non-negative, most: 1, about: "Viscous damping in the model, as a fraction of critical."}
  deformation_ratio: {is: number, sign: non-negative, about: Largest deformation of a member over that at which it loses its vertical capacity or 30 % of its strength.}

record_pair:
  id: {is: text, required: true, about: The pair's name in results.}
  X: {is: ground_motion, about: The component applied along X.}
  Y: {is: ground_motion, about: The component applied along Y.}
  scale: {is: number, about: The factor on both components. The default is 1.}

mode:
  period: {is: s, about: The mode's period.}
  mass_ratio: {is: number, sign: non-negative, most: 1, by_direction: true, about: "The mode's own share of the mass, not the running sum."}
  rotation_ratio: {is: number, sign: non-negative, most: 1, about: Its own share of the rotational mass about the vertical axis.}

storey:
  id: {is: text, required: true, about: The storey's name in results.}
  height: {is: m, about: From floor to floor.}
  weight: {is: kN, about: Seismic weight of the floor at the storey's top.}
  dead: {is: kN, about: "Dead load of that floor, in place of its weight."}
  live: {is: kN, sign: non-negative, about: Its whole live load.}
  stored: {is: kN, sign: non-negative, about: "All that can be stored on it, if it is a warehouse."}
  contents: {is: kN, sign: non-negative, about: All that its tanks and silos can hold.}
  roof: {is: flag, about: "Whether that floor is a roof. Without this key, only the top one is."}
  X: {is: storey_direction, about: Results in the X direction.}
  Y: {is: storey_direction, about: Results in the Y direction.}
  inputs: {is: per code, about: "Inputs that only one code knows, for both directions."}

storey_direction:
  drift: {is: number, sign: non-negative, about: Largest drift ratio from the reduced forces.}
  drift_avg: {is: number, sign: non-negative, about: Mean of the drift ratios at the two ends.}
  drift_cm: {is: number, sign: non-negative, about: Drift ratio at the centre of mass.}
  history_drifts: {is: list of number, sign: non-negative, about: Peak drift ratio in each time-history run.}
  strength: {is: kN, about: The storey's shear strength.}
  extent: {is: m, about: Dimension in plan of the structure that resists lateral loads.}
  stiffness: {is: kN/mm, about: Storey shear over the drift of the centre of mass.}
  shear: {is: kN, sign: non-negative, about: Storey shear from the engineer's analysis.}
  inputs: {is: per code, about: Inputs that only one code knows.}
  claims: {is: per code, about: The submitter's own results.}
