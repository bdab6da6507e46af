# A beam-column joint, described by its sizes, bars and forces, or by ratios and stresses.
member:
  panel: {is: panel, only: {type: joint}, about: The members that meet at the joint.}
  panel_steel: {is: panel_steel, none: true, only: {type: joint}, about: The steel that crosses the joint's panel.}
  axial_stress: {is: axial_stress, only: {type: joint}, about: "Mean axial stresses on the panel, for load cases that give no forces."}

panel:
  beam: {is: framing_section, about: The beam at the face of the column.}
  column: {is: framing_section, about: The column at the face of the beam.}

framing_section:
  b: {is: mm, about: Width across the plane of the frame.}
  h: {is: mm, about: Depth in the plane of the frame.}

panel_steel:
  horizontal: {is: panel_hoops, none: true, about: Stirrups within the beam's depth.}
  vertical: {is: panel_bars, none: true, about: Column bars between the two outer layers.}
  beam_bars: {is: panel_bars, none: true, about: "The beam's top and bottom bars together. They count only by a bond factor."}
  column_bars: {is: panel_bars, none: true, about: "The column's two outer layers together. They count only by a bond factor."}

panel_hoops:
  steel: {is: name of steel, about: The stirrups' steel.}
  area: {is: mm2, about: Area of the legs of one set that run along the beam.}
  sets: {is: integer, about: Number of sets within the beam's depth.}
  ratio: {is: number, sign: non-negative, most: 0.1, about: "In place of area and sets: all those legs over the panel's thickness times its height."}
  volume_ratio: {is: number, sign: non-negative, most: 0.2, about: Volume of the stirrups over that of the panel.}

panel_bars:
  steel: {is: name of steel, about: The bars' steel.}
  area: {is: mm2, about: Area of all these bars.}
  ratio: {is: number, sign: non-negative, most: 0.1, about: "In place of area: that area over the section of the panel that the bars cross."}

axial_stress:
  column: {is: MPa, sign: any, about: "The column's force over the panel's plan area, positive in compression."}
  beam: {is: MPa, sign: non-negative, about: The beam's compression over the panel's thickness times its height.}

strengthening:
  panel: {is: panel_frp, none: true, about: Sheets or strips on the faces of a joint.}

panel_frp:
  system: {is: name of frp, required: true, about: The FRP system.}
  layup: {is: list of panel_layer, about: Continuous sheets stacked into a laminate.}
  strips: {is: panel_strips, about: "In place of a layup: separate strips along the beam and the column."}
  faces: {is: integer, most: 2, about: "Faces of the joint that are covered: 1 or 2."}
  ratio: {is: number, most: 0.1, about: "Thickness of the laminate on all faces over that of the panel. With it, the layup's plies are only proportions."}
  anchored: {is: flag, about: Whether wraps or mechanical anchors keep the FRP from debonding in both directions.}
  bond_length: {is: panel_bond, about: From the middle of the panel to the nearer end of the FRP.}

panel_layer:
  plies: {is: integer, about: Plies at this angle on one face.}
  angle: {is: deg, sign: any, least: -180 deg, most: 180 deg, about: Angle of the fibres to the beam's axis.}

panel_strips:
  horizontal: {is: panel_strip, none: true, about: Strips along the beam.}
  vertical: {is: panel_strip, none: true, about: Strips along the column.}

panel_strip:
  plies: {is: integer, about: Plies in one strip.}
  width: {is: mm, about: Width of one strip.}
  count: {is: integer, about: Strips that cross the panel on one face.}
  ratio: {is: number, most: 0.1, about: "In place of width and count: the strips' area on all faces over the section of the panel that they cross."}

panel_bond:
  beam: {is: mm, about: Along the beam.}
  column: {is: mm, about: Along the column.}

demand:
  beam_force: {is: kN, sign: any, about: "On a joint, in place of V: the force that the beams' top bars and compression zone put into it."}
  column_shear: {is: kN, sign: any, about: "On a joint, with beam_force: the column's shear, which relieves it."}
  shear_stress: {is: MPa, sign: any, about: "On a joint, in place of V: the mean shear stress on the panel."}
  beam_compression: {is: kN, sign: non-negative, about: "On a joint: the beam's axial compression. P is the column's."}
