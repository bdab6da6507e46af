# The ground and the foundation.
building:
  soil_layers: {is: list of soil_layer, about: "The strata from the underside of the foundation, or the heads of its piles, downwards."}
  Vs30: {is: m/s, about: "Mean shear-wave velocity of the top 30 m, in place of the layers' own."}
  ground_period: {is: s, about: "Predominant period of the ground, from H/V spectral ratios."}
  liquefiable: {is: flag, about: Whether the soil can liquefy.}
  site_study: {is: site_study, none: true, about: The parameters from a study of this site.}
  foundation: {is: foundation, about: The foundation.}

soil_layer:
  thickness: {is: m, required: true, about: The stratum's thickness.}
  Vs: {is: m/s, about: Shear-wave velocity.}
  N60: {is: number, about: Corrected SPT blow count of a granular stratum.}
  Su: {is: kPa, about: Undrained shear strength of a cohesive stratum.}
  plasticity_index: {is: number, sign: non-negative, about: "Plasticity index, such as 25."}
  moisture: {is: number, sign: non-negative, about: "Water content, such as 45 %."}

site_study:
  S: {is: number, about: Soil factor.}
  TP: {is: s, about: Period at which the plateau ends.}
  TL: {is: s, about: Period from which displacement is constant.}

foundation:
  type: {is: [isolated-footings, strip-footings, raft, piles], about: "The kind of foundation. Piers and caissons count as piles."}
  depth: {is: m, sign: non-negative, about: From the foot of the first storey to the foundation's underside.}
  allowable_pressure: {is: kPa, about: Allowable bearing pressure of the soil.}
  resisting_moment: {is: kN*m, by_direction: true, about: "The moment that resists overturning, about the edge where it is least."}
  ties: {is: [both-directions, one-direction, none], about: The tie beams between footings or pile caps.}
  footings: {is: list of footing, about: "The footings or pile caps, or those that govern."}

footing:
  id: {is: text, required: true, about: Its name in results.}
  load: {is: kN, about: Its unfactored vertical load.}
  factored_load: {is: kN, about: Its factored vertical load.}
  tie_strength: {is: kN, about: "Design strength of its weakest tie, in tension or compression."}
  pile_tension: {is: kN, about: Tensile strength of all its piles.}
