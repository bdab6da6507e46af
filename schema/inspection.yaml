member:
  inspection: {is: inspection, about: What was recorded while the FRP was installed and after it cured.}

inspection:
  substrate_sound: {is: flag, about: "Whether corrosion was stopped, and unsound concrete and plaster were removed or repaired, before the FRP went on."}
  crack_width: {is: mm, sign: non-negative, about: Width of the widest crack under the FRP that was not injected.}
  surface_profile: {is: integer, most: 10, about: "The ICRI concrete surface profile (CSP) of the prepared surface."}
  unevenness: {is: mm, sign: non-negative, about: "Largest local step or ridge, such as a form line."}
  surface_convex: {is: flag, about: "Whether the surface under a jacket is flat or convex, with its large voids patched."}
  surface_dry: {is: flag, about: "Whether the surface was as dry as the resin needs, with no vapour coming through it."}
  surface_temperature: {is: degC, sign: any, about: Lowest temperature of the surface during installation.}
  grooves_filled: {is: flag, about: "Whether NSM grooves were cut without harm to the steel, cleaned, and filled with adhesive."}
  misalignment: {is: deg, sign: non-negative, most: 90 deg, about: Largest angle between the fibres and their direction on the drawings.}
  as_drawn: {is: flag, about: "Whether plies, widths, spacings, corner radii and laps were found as this submission gives them."}
  cured: {is: flag, about: Whether the cure of the resin was verified as its manufacturer asks.}
  daily_records: {is: flag, about: Whether a qualified inspector kept a record of each day's work.}
  frp_area: {is: m2, about: Area of the FRP that was sounded for delaminations.}
  delaminations: {is: list of mm2, none: true, about: Area of each delamination that remains unrepaired.}
  delaminations_per_m2: {is: integer, about: The most delaminations found within any one square metre.}
  pull_off: {is: list of pull_off_test, about: Pull-off tests through the cured FRP.}

pull_off_test:
  id: {is: text, about: The test's name or place.}
  strength: {is: MPa, most: 10 MPa, about: Stress at failure.}
  failure: {is: [concrete, interface, plies], about: "Where it broke: in the concrete, between concrete and FRP, or between plies."}
