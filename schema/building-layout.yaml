# The parts of a building that schema/building.yaml names.
building_use:
  category: {is: [A1, A2, B, C], required: true, about: The category of this use.}
  area: {is: m2, required: true, about: Its floor area.}

thin_walls:
  density: {is: number, most: 1, by_direction: true, about: "Wall area over floor area, in the storey where it is least."}
  thickness: {is: mm, about: Of the thinnest wall.}

diaphragm:
  rigid: {is: flag, about: Whether the floors act as rigid diaphragms. The default is true.}
  abrupt_change: {is: flag, about: Whether any has an abrupt break or a large change in stiffness.}
  openings: {is: number, sign: non-negative, most: 1, about: Largest share of a floor's gross area that is open.}
  net_section: {is: number, most: 1, about: "Least net cross-section of a floor, over that of the whole plan."}

discontinuity:
  id: {is: text, required: true, about: The member's name in results.}
  storey: {is: name of storey, required: true, about: The storey at whose foot it changes.}
  change: {is: [offset, turned, ends], required: true, about: "Whether its axis shifts, it changes orientation, or nothing stands below it."}
  offset: {is: mm, only: {change: offset}, about: How far its axis shifts.}
  dimension: {is: mm, only: {change: offset}, about: Its dimension along that shift.}
  shear_share: {is: number, sign: non-negative, most: 1, by_direction: true, about: Its share of the storey's shear.}

reentrant_corner:
  X: {is: m, about: The notch's dimension along X.}
  Y: {is: m, about: The notch's dimension along Y.}

skewed_line:
  angle: {is: deg, most: 45 deg, about: Its angle to the nearer of X and Y.}
  shear_share: {is: number, sign: non-negative, most: 1, by_direction: true, about: Its share of the storey's shear.}

neighbour:
  id: {is: text, required: true, about: Its name in results.}
  type: {is: [block, building, lot], required: true, about: "A structure on the same property, one across the property line, or an empty lot."}
  along: {is: [X, Y], required: true, about: The direction in which the gap closes.}
  gap: {is: mm, sign: non-negative, only: {type: [block, building]}, about: Clear distance between the two structures.}
  setback: {is: mm, sign: non-negative, only: {type: [building, lot]}, about: Distance from this building to the property line.}
  height: {is: m, only: {type: [block, building]}, about: The neighbour's height.}
  displacement: {is: mm, sign: non-negative, only: {type: [block, building]}, about: The neighbour's largest inelastic displacement.}
  seismic_joint: {is: flag, only: {type: building}, about: Whether the neighbour keeps its own regulation setback.}

nonstructural_element:
  id: {is: text, required: true, about: Its name in results.}
  type:
    is: [falling-hazard, partition, roof-fixture, rigid-equipment, tower, fence]
    required: true
    about: "What could fall outside; an inner wall; a tank, parapet or plant room on the roof; rigid equipment; a sign, chimney or mast; a fence."
  support: {is: [floor, two-floors, base], about: "On the floor at the storey's top (the default), between both of its floors, or at or below the base."}
  storey: {is: name of storey, about: The storey that supports it.}
  weight: {is: kN, about: Its weight.}
  acceleration: {is: g, about: "Acceleration of its support from a dynamic analysis, in place of the static estimate."}
  strength: {is: kN, about: "Least horizontal design strength of the element, its anchors and connections."}
  vertical_strength: {is: kN, about: "Their vertical design strength, beyond the element's weight. Walls need none."}
  allowable_stress: {is: flag, about: Whether those strengths are allowable loads.}
