- clause: 6.4.1/peeling-stress
  cites: Eq. (6.4.1)
  title: {en: Stress at which the sheet peels, es: Esfuerzo de despegue de la lámina}
  for: [beam, column]
  inputs:
    Gf: {is: N/mm, default: 0.5 N/mm, means: {en: fracture energy of the interface, es: energía de fractura de la interfaz}}
  let:
    each layer:
      # An NSM bar is already out of range. Its side stands for a thickness, so that the verdict is review.
      t_sheet:
        is: if system.form == 'nsm' then sqrt(system.area) else plies * system.tf
        means: {en: thickness of all the plies, es: espesor de todas las capas}
      sigma_peel: {is: sqrt(2 * Gf * system.Ef / t_sheet), means: {en: peeling stress, es: esfuerzo de despegue}}
  examples:
    - {from: "Computed, √(2 × 0.5 × 230000 / 0.167)", in: girder.yaml, then: {sigma_peel: 1173.6 MPa}}

- clause: 6.4.1/axial-levels
  cites: 6.4.1 (1) and 6.3 (3)
  title: {en: Axial forces at which the section is worked out, es: Fuerzas axiales con las que se calcula la sección}
  for: [beam, column]
  note:
    en: >-
      The member factor reduces the axial as well as the flexural capacity. So the section is worked out at the design
      axial force, and again at that force with the factors on it. The weaker result counts.
    es: >-
      El factor de elemento reduce tanto la capacidad axial como la de flexión. Por eso la sección se calcula con la fuerza
      axial de diseño y otra vez con esa fuerza afectada por los factores. Rige el menor resultado.
  inputs:
    gamma_b_flexure: {is: number, least: 1, default: 1.15, means: {en: member factor in flexure, es: factor de elemento en flexión}}
  let:
    peeling_factor: {is: 0.9, means: {en: reduction where the sheet peels in places, es: reducción cuando la lámina se despega localmente}}
    each combination:
      N_raised:
        is: gamma_i * gamma_b_flexure * Nd / (if Nd < 0 and tension_face.strengthened then peeling_factor else 1)
        means: {en: axial force with the factors on it, es: fuerza axial afectada por los factores}
      states: {each: state, from: "if Nd == 0 then ['N'] else ['N', 'γN']"}
    each state:
      Nu: {is: if name == 'N' then Nd else N_raised, symbol: "N'_u", means: {en: axial compression on the section, es: compresión axial en la sección}}
      carried: Nu == 0 or -N_tension < Nu < N_compression
  examples:
    - {from: "Computed, 1.15 × 1200", in: pier.yaml, for: column, then: {N_raised: 1380 kN}}
    - {from: "Computed, 1.15 × 100 / 0.9", in: girder.yaml, with: {demands: [{M: 100 kN-m, P: -100 kN}]}, then: {N_raised: -127.78 kN}}

- clause: 6.4.1/full-bond
  cites: 6.4.1 (1) (i)
  title: {en: Flexural strength with the sheet fully bonded, es: Resistencia a flexión con la lámina totalmente adherida}
  for: [each state of beam, each state of column]
  when: carried
  note:
    en: Plane sections, up to the first of crushing and rupture. Moments are about the centroid of the gross section.
    es: Secciones planas, hasta el aplastamiento o la rotura, lo que ocurra primero. Los momentos se toman respecto al centroide de la sección bruta.
  let:
    steel_layers: tension_face.rebars
    sheets: tension_face.layers
    ultimate: >-
      bonded_section_failure(tension_face.widths, tension_face.bottoms, k_1 * fcd, eps_co, eps_cu,
      [r.area for r in steel_layers], [r.y_s for r in steel_layers], [r.E_s for r in steel_layers], [r.fyd for r in steel_layers],
      [l.A_sheet for l in sheets], [l.y_f for l in sheets], [l.system.Ef for l in sheets], [l.f_sheet for l in sheets],
      [l.eps_0 for l in sheets], Nu)
    failure: {is: ultimate.mode, means: {en: what ends the strength with full bond, es: qué agota la resistencia con adherencia total}}
    kappa_u: {is: ultimate.curvature, means: {en: curvature at failure, es: curvatura en la falla}}
    x: {is: ultimate.strain / kappa_u, means: {en: depth of the neutral axis at failure, es: profundidad del eje neutro en la falla}}
    bar_stress(r [rebar]): {is: "clamp(r.E_s * kappa_u * (r.y_s - x), -r.fyd, r.fyd)", symbol: sigma_s}
    sheet_stress(l [layer]): {is: "l.system.Ef * max(0, kappa_u * (l.y_f - x) - l.eps_0)", symbol: sigma_f}
    sigma_f: {is: "max(0, [sheet_stress(l) for l in sheets])", means: {en: stress in the sheet at failure, es: esfuerzo de la lámina en la falla}}
    Muc: {is: ultimate.concrete_moment, means: {en: the concrete's share of the moment, es: aporte del concreto al momento}}
    Mus:
      is: sum(r.area * bar_stress(r) * (r.y_s - tension_face.y_g) for r in steel_layers)
      means: {en: the steel's share of the moment, es: aporte del acero al momento}
    Muf:
      is: sum(l.A_sheet * sheet_stress(l) * (l.y_f - tension_face.y_g) for l in sheets)
      means: {en: the sheet's share of the moment, es: aporte de la lámina al momento}
    Mu: {is: Muc + Mus + Muf, means: {en: flexural strength with full bond, es: resistencia a flexión con adherencia total}}
    peels: {is: any(sheet_stress(l) > l.sigma_peel for l in sheets), means: {en: the sheet passes the stress of Eq. (6.4.1), es: la lámina supera el esfuerzo de la ec. (6.4.1)}}
  examples:
    - {from: Computed independently, in: girder.yaml, then: {failure: rupture, x: 114.18 mm, sigma_f: 2833.3 MPa, Mu: 263.45 kN-m ± 0.01%, peels: true}}
    - from: Computed independently
      in: girder.yaml
      with: {bars: [{steel: SD345, area: 3800 mm2, depth: 540 mm}]}
      then: {failure: crushing, x: 282.24 mm, sigma_f: 906.3 MPa, Mu: 572.28 kN-m ± 0.01%, peels: false}
    - {from: "Computed independently, by strips", in: girder.yaml, subject: staged, then: {x: 113.38 mm, Mu: 263.51 kN-m ± 0.01%}}
    - {from: "Computed independently, by strips", in: girder.yaml, subject: tee, then: {x: 137.29 mm, sigma_f: 2713.2 MPa, Mu: 571.87 kN-m ± 0.01%}}
    - from: Computed independently, by strips, with the flange in tension
      in: girder.yaml
      subject: tee
      with: {frp: {flexure: [{system: F, face: top, plies: 1, width: 250 mm}]}, demands: [{M: -100 kN-m}]}
      then: {x: 63.56 mm, Mu: 139.19 kN-m}
    - {from: "Computed independently, by strips", in: pier.yaml, for: column, then: {x: 140.34 mm, Mu: 1549.5 kN-m}}
    - {from: "Computed independently, by strips", in: pier.yaml, for: column, subject: round, then: {Mu: 1491.9 kN-m}}

- clause: 6.4.1/crack-spacing
  cites: 6.4.1, commentary of (1) (ii) 2
  title: {en: Spacing of the cracks and slope of the moment, es: Separación de las fisuras y pendiente del momento}
  for: [beam, column]
  inputs:
    crack_spacing:
      is: mm
      means:
        en: spacing of flexural cracks; below three plies it is 150 to 250 mm, and 250 mm is used if it is not given
        es: separación de las fisuras de flexión; con menos de tres capas es de 150 a 250 mm, y se usa 250 mm si no se indica
    shear_span:
      is: mm
      means: {en: "distance in which the peak moment would fall to zero, at its steepest slope", es: "distancia en la que el momento máximo caería a cero, con su mayor pendiente"}
  let:
    each layer:
      s_crack:
        is: if has(crack_spacing) or system.form == 'nsm' or plies >= 3 then crack_spacing else 250 mm
        means: {en: spacing of the cracks, es: separación de las fisuras}
  examples:
    - {from: The upper end of the usual range, in: girder.yaml, then: {s_crack: 250 mm}}
    - from: The usual range does not hold for three plies
      in: girder.yaml
      with: {frp: {flexure: [{system: F, face: bottom, plies: 3, width: 250 mm}]}}
      then: {s_crack: missing-data}

- clause: 6.4.1/peeling-moment
  cites: Eq. (6.4.2)
  title: {en: Moment at which the sheet peels between two cracks, es: Momento con el que la lámina se despega entre dos fisuras}
  for: [each state of beam, each state of column]
  when: carried and peels
  reading: interpreted
  note:
    en: >-
      The chapter gives the limit but no procedure. The peak moment is raised until the sheet's stress there exceeds that at
      the next crack by the limit. That crack lies on the falling side of a straight moment diagram.
    es: >-
      El capítulo da el límite pero no un procedimiento. Se aumenta el momento máximo hasta que el esfuerzo de la lámina allí
      supera en ese límite al de la fisura siguiente, ubicada en el tramo descendente de un diagrama de momentos recto.
  let:
    stress_at(moment [kN-m], l [layer]):
      is: interpolate(max(moment, first(ultimate.moments)), ultimate.moments, at(ultimate.sheets, l.index).stresses)
      symbol: sigma_f
    stress_difference(moment [kN-m], l [layer]):
      is: stress_at(moment, l) - stress_at(moment * max(0, 1 - l.s_crack / shear_span), l)
      symbol: Delta_sigma_f
    M_delta:
      is: solve_if_any(max(stress_difference(m, l) / l.sigma_peel for l in sheets) == 1 for m from 0 to ultimate.moment)
      means: {en: moment at which the stress difference reaches the limit, es: momento con el que la diferencia de esfuerzos llega al límite}
  examples:
    - {from: Computed independently, in: girder.yaml, with: {inputs: {jsce-2001: {crack_spacing: 200 mm}}}, then: {M_delta: not-applicable}}
    - {from: Computed independently, in: girder.yaml, with: {inputs: {jsce-2001: {crack_spacing: 200 mm, shear_span: 1000 mm}}}, then: {M_delta: 235.01 kN-m ± 0.01%}}
    - {from: "Computed independently, by strips", in: girder.yaml, with: {inputs: {jsce-2001: {shear_span: 1000 mm}}}, then: {s_crack: 250 mm, M_delta: 234.28 kN-m ± 0.01%}}

- clause: 6.4.1/design-moment
  cites: 6.4.1 (1) (i) and (ii)
  title: {en: Design flexural capacity, es: Capacidad de diseño a flexión}
  for: [each combination of beam, each combination of column]
  let:
    each state:
      M_capacity:
        is:
          - {if: not carried, then: 0}
          - {if: not peels, then: Mu}
          - {if: applies(M_delta), then: "min(peeling_factor * Mu, M_delta)"}
          - {else: peeling_factor * Mu}
        means: {en: flexural strength with peeling allowed for, es: resistencia a flexión considerando el despegue}
    weakest: lowest(s.M_capacity for s in states)
    Mud: {is: weakest.M_capacity / gamma_b_flexure, strength: flexure, means: {en: design flexural capacity, es: capacidad de diseño a flexión}}
    M_least:
      is: max(if s.carried then s.ultimate.reversed_moment else 0 for s in states)
      means: {en: least moment with which the section carries the axial force, es: menor momento con el que la sección resiste la fuerza axial}
  valid:
    if: has(My)
    that: My == 0
    because: {en: the member bends about both axes, es: el elemento tiene flexión biaxial}
  examples:
    - {from: "Computed independently, branch (ii) (1)", in: girder.yaml, with: {inputs: {jsce-2001: {crack_spacing: 200 mm}}}, then: {Mud: 206.18 kN-m ± 0.01%}}
    - {from: "Computed independently, branch (ii) (2)", in: girder.yaml, with: {inputs: {jsce-2001: {crack_spacing: 200 mm, shear_span: 1000 mm}}}, then: {Mud: 204.36 kN-m ± 0.01%}}
    - {from: "Computed independently, branch (i)", in: girder.yaml, with: {bars: [{steel: SD345, area: 3800 mm2, depth: 540 mm}]}, then: {Mud: 497.64 kN-m ± 0.01%}}
    - {from: "Computed independently, 0.9 × 305.21 / 1.15", in: girder.yaml, with: {demands: [{M: 100 kN-m, P: 300 kN}]}, then: {Mud: 238.86 kN-m}}
    - {from: "Computed independently, 0.9 × 234.87 / 1.15", in: girder.yaml, with: {demands: [{M: 100 kN-m, P: -100 kN}]}, then: {Mud: 183.81 kN-m}}
    - {from: "Computed independently, 1276.3 / 1.15 at 9200 kN", in: pier.yaml, for: column, with: {demands: [{M: 100 kN-m, P: 8000 kN}]}, then: {Mud: 1109.8 kN-m}}
    - {from: More than the squash load, in: pier.yaml, for: column, with: {demands: [{M: 100 kN-m, P: 12000 kN}]}, then: {Mud: 0}}

- clause: 6.4.1/flexural-capacity
  cites: 6.4.1 (1)
  title: {en: Flexural and axial capacity, es: Capacidad a flexión y carga axial}
  for: [each combination of beam, each combination of column]
  topic: flexure
  when: has(frp.flexure)
  require:
    - that: Mud >= gamma_i * abs(Md)
      because:
        en: The moment exceeds the capacity. Where peeling governs, a wider sheet gains more than further plies.
        es: El momento excede la capacidad. Si gobierna el despegue, una lámina más ancha aporta más que otras capas.
    - if: Nd != 0
      that: all(s.carried for s in states) and gamma_i * gamma_b_flexure * abs(Md) >= M_least
      because: {en: The section cannot carry this axial force., es: La sección no resiste esta fuerza axial.}
  examples:
    - {from: "Computed, 190 against 206.18", in: girder.yaml, then: {verdict: pass, utilization: 0.9215}}
    - {from: "Computed, 1.2 × 190 against 206.18", in: girder.yaml, with: {inputs: {jsce-2001: {gamma_i: 1.2}}}, then: {verdict: fail, utilization: 1.1058}}
    - from: Computed independently; the reversed moment meets the bare top face, 9.086 / 1.15
      in: girder.yaml
      with: {demands: [{case: down, M: 190 kN-m}, {case: up, M: -20 kN-m}]}
      then: {verdict: fail, case: up, utilization: 2.5313}
    - {from: A central pull on a beam without top steel, in: girder.yaml, with: {demands: [{M: 1 kN-m, P: -200 kN}]}, then: {verdict: fail}}
    - {from: More than the squash load, in: girder.yaml, with: {demands: [{M: 0 kN-m, P: 5000 kN}]}, then: {verdict: fail}}
    - {from: Plain concrete, in: girder.yaml, with: {bars: none}, then: {verdict: review}}
    - {from: A sheet over mortar, in: girder.yaml, with: {retained_finish: {kind: mortar}}, then: {verdict: review}}
    - {from: Lightweight concrete, in: girder.yaml, with: {materials: {C: {type: concrete, fc: 30 MPa, lightweight: true}}}, then: {verdict: review}}
    - {from: Bending about both axes, in: girder.yaml, with: {demands: [{M: 100 kN-m, My: 10 kN-m}]}, then: {verdict: review}}
    - from: A precured plate
      in: girder.yaml
      with: {materials: {F: {type: frp, fiber: carbon, form: precured, tf: 0.167 mm, ffu: 3400 MPa, Ef: 230 GPa}}}
      then: {verdict: review}
    - {from: No flexural sheet, in: girder.yaml, subject: strips, then: {verdict: not-applicable}}

- clause: 6.1/existing-flexure
  cites: 6.1 and 6.4.1
  title: {en: Flexural capacity of a member that is only wrapped, es: Capacidad a flexión de un elemento que solo se envuelve}
  for: [each combination of beam, each combination of column]
  topic: flexure
  when: [wrapped and not has(frp.flexure), moment_given]
  require:
    - that: Mud >= gamma_i * abs(Md)
      because: {en: The existing section cannot carry the moment. The chapter credits a wrap with no flexural strength., es: La sección existente no resiste el momento. El capítulo no atribuye resistencia a flexión a la envoltura.}
    - if: Nd != 0
      that: all(s.carried for s in states) and gamma_i * gamma_b_flexure * abs(Md) >= M_least
      because: {en: The section cannot carry this axial force., es: La sección no resiste esta fuerza axial.}
  examples:
    - {from: "Computed independently, 190 against 202.33 / 1.15", in: girder.yaml, subject: strips, then: {verdict: fail, utilization: 1.0799}}
    - {from: "Computed independently, 1200 against 1549.5 / 1.15", in: pier.yaml, for: column, with: {demands: [{M: 1200 kN-m, P: 1200 kN}]}, then: {verdict: pass, utilization: 0.8906}}
