- clause: members/section
  cites: Notation
  title: {en: The section, es: La sección}
  for: [beam, column]
  let:
    Fc: {is: concrete.fc, means: {en: compressive strength of the concrete, es: resistencia a la compresión del concreto}}
    b: {is: if section.shape == 'circle' then section.D * sqrt(pi) / 2 else section.b, means: {en: width, es: ancho}}
    D: {is: if section.shape == 'circle' then b else section.h, means: {en: depth in the direction of loading, es: peralte en la dirección de la carga}}
  valid:
    that: section.shape != 'circle'
    because:
      en: the equations are for rectangles, and these numbers are those of a square of equal area
      es: las ecuaciones son para rectángulos, y estos valores son los de un cuadrado de igual área
  examples:
    - {from: "Fukuyama et al., trial column", in: jbdpa-column.yaml, for: column, then: {b: 650 mm, D: 650 mm, Fc: 21 MPa}}
    - {from: "Notation: only rectangles", given: {section.shape: circle, section.D: 600 mm}, then: {b: review}}

- clause: members/bar-strength
  cites: Notation
  title: {en: Yield strength of the main bars, es: Esfuerzo de fluencia de las barras longitudinales}
  for: [beam, column]
  let:
    bar_strength(grade [steel]): {is: if grade.surface == 'round' then 295 MPa else grade.fy + 49 MPa, symbol: f_y}
    ag: {is: sum(r.area for r in bars), symbol: a_g, means: {en: area of all the main bars, es: área de todas las barras longitudinales}}
    sigma_y:
      is: sum(r.area * bar_strength(r.steel) for r in bars) / ag
      supplied: true
      sign: positive
      means: {en: yield strength of the main bars, es: esfuerzo de fluencia de las barras longitudinales}
  examples:
    - from: Computed, 345 + 49
      in: frame.yaml
      then: {sigma_y: 394 MPa, ag: 3096 mm2}
    - from: Notation, round bars
      in: frame.yaml
      with: {materials: {SD345: {surface: round, fy: 235 MPa}}}
      then: {sigma_y: 295 MPa}

- clause: members/hinges
  cites: Eqs. (5) and (10)
  title: {en: Hinges of the member, es: Rótulas del elemento}
  for: [beam, column]
  inputs:
    alpha:
      is: number
      least: 1
      most: 2
      default: 2
      means: {en: 2 where both ends hinge and 1 for a cantilever, es: 2 si ambos extremos se rotulan y 1 en un voladizo}
  let:
    hinge_shear(M [kN-m], L [mm]): {is: alpha * M / L, symbol: Q}
  examples:
    - {from: "Computed, 2 × 921.77 / 2.6", then: {"hinge_shear(921.77 kN-m, 2600 mm)": 709.05 kN}}

- clause: members/hoops
  cites: Eq. (6b)
  title: {en: Share of the hoops, es: Aporte de los estribos}
  for: [beam, column]
  note:
    en: The notation prints pws as av / (b d) in percent. It is av / (b s), a plain ratio, with every leg counted.
    es: La notación imprime pws como av / (b d) en porcentaje. Es av / (b s), sin porcentaje, contando todas las ramas.
  reading: corrected
  let:
    pws: {is: if stirrups is none then 0 else stirrups.area / (b * stirrups.spacing), symbol: p_ws, means: {en: ratio of the hoops, es: cuantía de estribos}}
    hoop_stress:
      is: if stirrups is none then 0 else pws * stirrups.steel.fy
      symbol: p_ws sigma_wys
      means: {en: share of the hoops, es: aporte de los estribos}
  examples:
    - {from: "Computed, 128 / (650 × 200) × 295", in: jbdpa-column.yaml, for: column, then: {hoop_stress: 0.2905 MPa}}
    - {from: "Computed, no hoops", in: frame.yaml, with: {stirrups: none}, then: {hoop_stress: 0 MPa}}

- clause: members/wraps
  cites: Eq. (6b)
  title: {en: The sheets round the member, es: Las láminas que envuelven el elemento}
  for: [beam, column]
  let:
    wrapped: has(frp.jacket) or has(frp.shear)
    wraps:
      each: wrap
      from: "[w for w in ['jacket', 'shear'] if (w == 'jacket' and has(frp.jacket)) or (w == 'shear' and has(frp.shear))]"
    each wrap:
      sheet: if name == 'jacket' then frp.jacket.system else frp.shear.system
      closed: name == 'jacket' or frp.shear.scheme == 'full-wrap'
      in_strips: name == 'shear' and (has(frp.shear.width) or has(frp.shear.spacing))
  examples:
    - {from: "Fukuyama et al., trial column", in: jbdpa-column.yaml, for: column, subject: three plies, then: {closed: true, in_strips: false}}

- clause: members/sheet-stress
  cites: Eq. (6b)
  title: {en: Design stress of the sheet, es: Esfuerzo de diseño de la lámina}
  for: [each wrap of beam, each wrap of column]
  let:
    eps_fd: {is: 0.007, means: {en: effective strain of the sheet, es: deformación efectiva de la lámina}}
    sigma_fd:
      is: min(sheet.Ef * eps_fd, 2 / 3 * sheet.ffu)
      means: {en: design stress of the sheet in shear, es: esfuerzo de diseño de la lámina a cortante}
  valid:
    that: sheet.fiber != 'glass' and sheet.form != 'precured'
    because:
      en: the equations were fitted to carbon and aramid sheets that cure on the member
      es: las ecuaciones se ajustaron a láminas de carbono y aramida curadas sobre el elemento
  examples:
    - {from: "Computed, 0.007 × 230 000", in: jbdpa-column.yaml, for: column, then: {sigma_fd: 1610 MPa}}
    - {from: "Computed, 0.007 × 118 000", in: frame.yaml, then: {sigma_fd: 826 MPa}}
    - {from: "Computed, 2/3 × 900", in: frame.yaml, with: {materials: {A1: {ffu: 900 MPa}}}, then: {sigma_fd: 600 MPa}}
    - {from: "Table 1 has no glass", in: frame.yaml, with: {materials: {A1: {fiber: glass}}}, then: {sigma_fd: review}}

- clause: members/sheet-ratio
  cites: Eq. (6b)
  title: {en: Ratio of the sheet, es: Cuantía de la lámina}
  for: [each wrap of beam, each wrap of column]
  note:
    en: The notation prints pwf in percent. It is 2 n tf / b, a plain ratio, and for strips that times width over spacing.
    es: La notación imprime pwf en porcentaje. Es 2 n tf / b, sin porcentaje, y en bandas se multiplica por el ancho entre el espaciamiento.
  reading: corrected
  let:
    n: {is: if name == 'jacket' then frp.jacket.plies else frp.shear.plies, means: {en: number of plies, es: número de capas}}
    pwf:
      is:
        - {if: in_strips, then: 2 * n * sheet.tf / b * frp.shear.width / frp.shear.spacing}
        - {else: 2 * n * sheet.tf / b}
      symbol: p_wf
      means: {en: ratio of the sheet, es: cuantía de la lámina}
  valid:
    - that: closed or held_at_ends
      because:
        en: a sheet that does not close round the section peels off, and counts only on a beam with its ends anchored
        es: una lámina que no cierra alrededor de la sección se despega, y solo cuenta en una viga con sus extremos anclados
    - if: name == 'shear' and has(frp.shear.angle)
      that: frp.shear.angle == 90 deg
      because: {en: the equations are for fibres square to the axis, es: las ecuaciones son para fibras perpendiculares al eje}
    - if: in_strips
      that: frp.shear.spacing - frp.shear.width <= D / 2
      because:
        en: with gaps wider than half the depth a crack may miss the strips
        es: con separaciones libres mayores que medio peralte una grieta puede no cruzar las bandas
  examples:
    - {from: "Computed, 2 × 3 × 0.167 / 650", in: jbdpa-column.yaml, for: column, subject: three plies, then: {pwf: 0.0015415}}
    - from: Computed, 2 × 0.193 / 350 × 100 / 250
      in: frame.yaml
      with: {frp: {shear: {width: 100 mm, spacing: 250 mm}}}
      then: {pwf: 0.00044114}
    - {from: Anchoring systems, in: frame.yaml, with: {frp: {shear: {anchored: false}}}, then: {pwf: review}}
    - {from: Inclined fibres, in: frame.yaml, with: {frp: {shear: {angle: 45 deg}}}, then: {pwf: review}}
    - {from: "Computed, a gap of 400 in a depth of 650", in: frame.yaml, with: {frp: {shear: {width: 100 mm, spacing: 500 mm}}}, then: {pwf: review}}

- clause: members/shear-reinforcement
  cites: Eq. (6b)
  title: {en: Hoops and sheets together, es: Estribos y láminas en conjunto}
  for: [beam, column]
  let:
    pw_most: {is: 10 MPa, means: {en: most that hoops and sheets can give, es: máximo aporte de estribos y láminas}}
    pw_sigma_wy:
      is: min(hoop_stress + sum(w.pwf * w.sigma_fd for w in wraps), pw_most)
      symbol: Σp_w sigma_wy
      means: {en: share of hoops and sheets, es: aporte de estribos y láminas}
  examples:
    - {from: Computed independently, in: jbdpa-column.yaml, for: column, subject: one ply, then: {pw_sigma_wy: 1.1178 MPa}}
    - {from: Computed independently, in: jbdpa-column.yaml, for: column, with: {frp: {jacket: {plies: 2}}}, then: {pw_sigma_wy: 1.9450 MPa}}
    - {from: Computed independently, in: jbdpa-column.yaml, for: column, subject: three plies, then: {pw_sigma_wy: 2.7723 MPa}}
    - {from: Computed independently, in: jbdpa-column.yaml, for: column, with: {frp: {jacket: {plies: 4}}}, then: {pw_sigma_wy: 3.5996 MPa}}
    - {from: Computed independently, in: jbdpa-column.yaml, for: column, with: {frp: none}, then: {pw_sigma_wy: 0.2905 MPa}}
    - {from: "Computed, 10.2 held to 10", in: jbdpa-column.yaml, for: column, with: {frp: {jacket: {plies: 12}}}, then: {pw_sigma_wy: 10 MPa}}
    - {from: Computed independently, in: frame.yaml, for: column, then: {pw_sigma_wy: 1.5774 MPa}}
    - {from: Computed independently, in: frame.yaml, for: beam, then: {pw_sigma_wy: 1.3425 MPa}}
