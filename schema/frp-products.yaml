frp:
  diameter: {is: mm, only: {form: nsm}, about: Diameter of a round bar.}
  thickness: {is: mm, only: {form: nsm}, about: Smaller side of a rectangular bar.}
  breadth: {is: mm, only: {form: nsm}, about: Larger side of a rectangular bar.}
  Tg: {is: degC, about: "Lowest glass-transition temperature of the system's parts; the wet value where it will be moist."}
  least_lap: {is: mm, about: "Shortest lap along the fibres that the manufacturer allows, backed by independent tests."}
  least_surface_temperature: {is: degC, sign: any, about: Coldest surface to which the manufacturer allows it to be bonded.}
  coupons: {is: list of coupon, about: "Tension tests of the system. They stand in for ffu, eps_fu and Ef where those are not given."}
  witness_panels: {is: list of coupon, about: Tension tests of panels made on site.}
  compare_with: {is: name of frp, only: {form: [wet-layup, prepreg, precured]}, about: Another system to compare it with by strength and stiffness per width.}

coupon:
  id: {is: text, about: The coupon's name.}
  plies: {is: integer, about: Plies in a laminate coupon.}
  width: {is: mm, about: Width of a laminate coupon.}
  thickness: {is: mm, about: "Measured thickness of the cured coupon, with its resin."}
  load: {is: kN, about: Load at rupture.}
  strain: {is: number, most: 0.2, about: Strain at rupture.}
  modulus: {is: MPa, most: 1000 GPa, about: "Chord modulus between strains of 0.003 and 0.006, on the same area as the system's tf."}
