# Each `most` lies beyond real materials, and catches a figure in kgf/cm2 or psi that is written as MPa.
concrete:
  type: {is: [concrete], required: true, about: The kind of material.}
  fc: {is: MPa, most: 150 MPa, about: Specified compressive strength.}
  Ec: {is: MPa, most: 100 GPa, about: "Modulus of elasticity, if it is known better than the code's formula gives it."}
  cores: {is: list of MPa, most: 150 MPa, about: Compressive strengths of cores.}

steel:
  type: {is: [steel], required: true, about: The kind of material.}
  fy: {is: MPa, most: 2000 MPa, about: Specified yield strength.}
  Es: {is: MPa, most: 300 GPa, about: Modulus of elasticity.}
  surface: {is: [deformed, round], about: The surface of the bars.}

strand:
  type: {is: [strand], required: true, about: The kind of material.}
  fpu: {is: MPa, most: 3000 MPa, about: Tensile strength.}
  fpy: {is: MPa, most: 3000 MPa, about: Yield strength.}
  Ep: {is: MPa, most: 300 GPa, about: Modulus of elasticity.}

frp:
  type: {is: [frp], required: true, about: The kind of material.}
  fiber: {is: [carbon, glass, aramid], about: The fibre.}
  form: {is: [wet-layup, prepreg, precured, nsm], required: true, about: "How the system is made; nsm is a bar or strip set in a groove."}
  tf: {is: mm, most: 50 mm, only: {form: [wet-layup, prepreg, precured]}, about: Thickness of one ply.}
  area: {is: mm2, only: {form: nsm}, about: Area of one bar.}
  ffu: {is: MPa, most: 10 GPa, about: "Tensile strength as the manufacturer reports it, before any reduction."}
  eps_fu: {is: number, most: 0.2, about: "Rupture strain as the manufacturer reports it, such as 0.015 or 1.5 %."}
  Ef: {is: MPa, most: 1000 GPa, about: Modulus along the fibres.}
  E2: {is: MPa, sign: non-negative, about: Modulus across the fibres.}
  G12: {is: MPa, sign: non-negative, about: In-plane shear modulus.}
  nu12: {is: number, sign: non-negative, most: 0.5, about: Major Poisson's ratio.}
