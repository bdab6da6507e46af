building:
  zone: {is: integer, most: 4, about: Seismic zone of E.030.}
  soil: {is: [S0, S1, S2, S3, S4, S5], about: Soil profile of E.030.}
  category: {is: [A1, A2, B, C, D], about: Category of use of E.030.}
  system:
    is: [rc-frame, rc-dual, rc-wall, rc-limited-ductility-wall, steel-smf, steel-imf, steel-omf, steel-scbf, steel-ocbf, steel-ebf, masonry, timber]
    by_direction: true
    about: The system that resists earthquakes.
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

analysis:
  method: {is: [static, modal, time-history], about: The method of analysis.}
  R: {is: number, least: 1, by_direction: true, about: The reduction coefficient that the analysis used.}
  period: {is: s, by_direction: true, about: The fundamental period from the engineer's model.}
  base_shear: {is: kN, by_direction: true, about: "Base shear of the engineer's dynamic analysis, before any scaling."}
  modes: {is: list of mode, about: The modes of the engineer's model.}

mode:
  period: {is: s, about: The mode's period.}
  mass_ratio: {is: number, sign: non-negative, most: 1, by_direction: true, about: "The mode's own share of the mass, not the running sum."}

storey:
  id: {is: text, required: true, about: The storey's name in results.}
  height: {is: m, about: From floor to floor.}
  weight: {is: kN, about: Seismic weight of the floor at the storey's top.}
  X: {is: storey_direction, about: Results in the X direction.}
  Y: {is: storey_direction, about: Results in the Y direction.}
  inputs: {is: per code, about: "Inputs that only one code knows, for both directions."}

storey_direction:
  drift: {is: number, sign: non-negative, about: Largest drift ratio from the reduced forces.}
  drift_avg: {is: number, sign: non-negative, about: Mean of the drift ratios at the two ends.}
  stiffness: {is: kN/mm, about: Storey shear over the drift of the centre of mass.}
  shear: {is: kN, sign: non-negative, about: Storey shear from the engineer's analysis.}
  inputs: {is: per code, about: Inputs that only one code knows.}
  claims: {is: per code, about: The submitter's own results.}
