- clause: 2/member
  cites: Section 2
  title: {en: The member, es: El elemento}
  for: [column, beam]
  inputs:
    Ls: {is: mm, default: clear_length / 2, means: {en: shear span, es: luz de corte}}
    ft: {is: MPa, default: "0.5 MPa * sqrt(fc[MPa])", means: {en: tensile strength of the concrete, es: resistencia a tracción del concreto}}
    mu_required: {is: number, least: 1, symbol: mu_Delta_req, means: {en: displacement ductility to be reached, es: ductilidad de desplazamiento requerida}}
  let:
    circular: section.shape == 'circle'
    b: {is: if circular then section.D else section.b, means: {en: width across the load, es: ancho transversal a la carga}}
    h: {is: if circular then section.D else section.h, means: {en: depth along the load, es: peralte en la dirección de la carga}}
    Ag: {is: if circular then pi * h^2 / 4 else b * h, means: {en: "gross area, without a flange", es: "área bruta, sin el ala"}}
    clear_length: if type == 'column' then clear_height else clear_span
    fc: {is: concrete.fc, means: {en: strength of the concrete, es: resistencia del concreto}}
    fy: {is: max(r.steel.fy for r in bars), means: {en: yield strength of the bars, es: esfuerzo de fluencia de las barras}}
    Es: {is: "min(default(r.steel.Es, 200 GPa) for r in bars)", means: {en: modulus of the bars, es: módulo de elasticidad de las barras}}
    eps_y: {is: fy / Es, means: {en: yield strain of the bars, es: deformación de fluencia de las barras}}
    Db: {is: min(r.diameter for r in bars), means: {en: diameter of the thinnest bar, es: diámetro de la barra más delgada}}
    rho_s: {is: sum(r.area for r in bars) / Ag, means: {en: ratio of the longitudinal steel, es: cuantía del acero longitudinal}}
    wrapped: has(frp.jacket) or has(frp.shear)
  examples:
    - {from: "Section 6, column C1", in: pilotis.yaml, then: {Ls: 2500 mm, rho_s: 0.009, eps_y: 0.002, ft: 2.5 MPa}}
    - {from: "Computed, half of the clear span", for: beam, in: tee-beam.yaml, then: {Ls: 2500 mm, Ag: 150000 mm2}}

- clause: 2.1/jacket
  cites: Sections 1 and 2.1
  title: {en: The jacket, es: La camisa}
  for: [column, beam]
  when: wrapped
  let:
    closed: {is: has(frp.jacket) or frp.shear.scheme == 'full-wrap', means: {en: the jacket goes all the way round, es: la camisa rodea toda la sección}}
    sheet: if has(frp.jacket) then frp.jacket.system else frp.shear.system
    n: {is: if has(frp.jacket) then frp.jacket.plies else frp.shear.plies, means: {en: plies, es: número de capas}}
    tf: {is: sheet.tf, means: {en: thickness of one ply, es: espesor de una capa}}
    Ef: {is: sheet.Ef, means: {en: modulus of the FRP, es: módulo de elasticidad del FRP}}
    eps_fu:
      means: {en: rupture strain of the FRP, es: deformación de rotura del FRP}
      is:
        - {if: not has(sheet.ffu), then: sheet.eps_fu}
        - {if: has(sheet.eps_fu), then: "min(sheet.eps_fu, sheet.ffu / Ef)"}
        - {else: sheet.ffu / Ef}
  valid:
    - if: not has(frp.jacket)
      that: frp.shear.scheme != 'two-sides' and default(frp.shear.angle, 90 deg) == 90 deg
      because:
        en: The model is for a jacket on at least three faces, with its fibres across the member.
        es: El modelo es para una camisa en al menos tres caras, con sus fibras transversales al elemento.
    - if: not has(frp.jacket) and (has(frp.shear.width) or has(frp.shear.spacing))
      that: frp.shear.width >= frp.shear.spacing
      because: {en: "The model is for a continuous jacket, not for strips.", es: "El modelo es para una camisa continua, no para bandas."}
    - if: closed
      that: section.shape != 'tee'
      because: {en: A closed jacket cannot confine a tee., es: Una camisa cerrada no puede confinar una sección en T.}
    - that: sheet.form != 'precured'
      because:
        en: Flat precured plates cannot be bent round a section. Confirm that the jacket is a shell cured to this shape.
        es: Las platinas precuradas planas no se pueden doblar alrededor de una sección. Confirme que la camisa es una cáscara curada con esta forma.
  examples:
    - {from: "Section 6, column C1", in: pilotis.yaml, then: {closed: true, eps_fu: 0.015}}
    - {from: "Computed, 2300 / 230000", given: {wrapped: true, sheet.ffu: 2300 MPa, Ef: 230 GPa}, then: {eps_fu: 0.01}}
    - {from: A U-wrap, for: beam, in: tee-beam.yaml, then: {closed: false, n: 2, eps_fu: 0.015}}
    - {from: Two sides are no jacket, for: beam, in: tee-beam.yaml, with: {frp: {shear: {scheme: two-sides}}}, then: {n: review}}
    - {from: Strips are no jacket, for: beam, in: tee-beam.yaml, with: {frp: {shear: {width: 100 mm, spacing: 200 mm}}}, then: {n: review}}

- clause: 2.1.1/open-jacket
  cites: Eq. (4b)
  title: {en: Effective strain of an open jacket, es: Deformación efectiva de una camisa abierta}
  for: [beam, column]
  when: wrapped and not closed
  let:
    f_fbd: {is: ft / 2, means: {en: design bond stress of the sheet, es: esfuerzo de adherencia de diseño de la lámina}}
    w_cr: {is: 0.3 mm, means: {en: widest crack that the cover can bridge, es: mayor fisura que el recubrimiento puede salvar}}
    df: {is: frp.shear.depth, means: {en: depth of the jacket, es: altura de la camisa}}
    development(plies): {is: sqrt(w_cr * Ef * plies * tf / f_fbd), symbol: L_f}
    open_strain(plies): {is: "min(sqrt(w_cr * f_fbd / (Ef * plies * tf)), 0.004, 0.5 * eps_fu)", symbol: eps_f_eff}
    anchored_share(plies): {is: "max(0, (df - development(plies)) / df)", symbol: k_f}
    Lf_open: {is: development(n), means: {en: development length of the sheet, es: longitud de desarrollo de la lámina}}
    eps_open: {is: open_strain(n), means: {en: effective strain, es: deformación efectiva}}
    kf_shear: {is: anchored_share(n), means: {en: share of the jacket that is anchored, es: fracción de la camisa que queda anclada}}
  examples:
    - from: Section 2.1.1, the open jacket
      given: {wrapped: true, n: 1, tf: 0.13 mm, Ef: 200 GPa, ft: 2 MPa, eps_fu: 0.015}
      then: {eps_open: 0.0034, Lf_open: 88 mm ± 0.5 mm}
    - {from: "Computed, capped at 0.004", given: {wrapped: true, n: 1, tf: 0.13 mm, Ef: 70 GPa, ft: 2 MPa, eps_fu: 0.03}, then: {eps_open: 0.004}}

- clause: 2.1.1/closed-jacket
  cites: Eq. (4c)
  title: {en: Effective strain of a closed jacket, es: Deformación efectiva de una camisa cerrada}
  for: [column, beam]
  when: wrapped and closed
  inputs:
    f_gl: {is: MPa, default: 5 MPa, means: {en: design shear strength of the resin, es: resistencia de diseño a cortante de la resina}}
    s_gl: {is: mm, default: 1 mm, means: {en: slip of the resin at failure, es: deslizamiento de la resina en la falla}}
  let:
    eps_overlap: {is: sqrt(f_gl * s_gl / (Ef * tf)), means: {en: strain at which the overlap fails, es: deformación con la que falla el traslape de la lámina}}
    Lf_overlap: {is: sqrt(s_gl * Ef * tf / f_gl), means: {en: overlap that develops it, es: traslape que la desarrolla}}
    eps_closed: {is: "min(0.5 * eps_fu, eps_overlap)", means: {en: effective strain, es: deformación efectiva}}
  examples:
    - from: Section 2.1.1, the closed jacket; the paper truncates 0.01387
      given: {wrapped: true, tf: 0.13 mm, Ef: 200 GPa, eps_fu: 0.015}
      then: {eps_overlap: 0.0138 ± 0.6%, Lf_overlap: 72 mm ± 0.5 mm, eps_closed: 0.0075}
    - {from: "Computed, a thick ply", given: {wrapped: true, tf: 1 mm, Ef: 200 GPa, eps_fu: 0.015}, then: {eps_closed: 0.005}}

- clause: 2.1.1/jacket-overlap
  cites: Eq. (4c)
  title: {en: Overlap of the jacket's end, es: Traslape del extremo de la camisa}
  for: [column, beam]
  topic: [detailing, shear, ductility]
  when: wrapped and closed
  let:
    overlap: {is: if has(frp.jacket) then frp.jacket.lap else frp.shear.lap, means: {en: overlap provided, es: traslape provisto}}
  require:
    that: overlap >= Lf_overlap
    because: {en: The jacket would open at its end. Lengthen the overlap., es: La camisa se abriría por su extremo. Alargue el traslape.}
  examples:
    - {from: "Computed, 77.3 against 200 mm", in: pilotis.yaml, then: {verdict: pass, utilization: 0.3867}}
    - {from: "Computed, 77.3 against 50 mm", in: pilotis.yaml, with: {frp: {jacket: {lap: 50 mm}}}, then: {verdict: fail}}

- clause: 2.1/confining-pressure
  cites: Eq. (2)
  title: {en: Confining pressure, es: Presión de confinamiento}
  for: [column, beam]
  note:
    en: kf is not taken below zero. An open jacket confines nothing.
    es: kf no se toma menor que cero. Una camisa abierta no confina.
  inputs:
    kst_confinement:
      {is: number, sign: non-negative, most: 1, default: 0,
       means: {en: share of the core that the stirrups confine, es: fracción del núcleo que confinan los estribos}}
  let:
    confines: wrapped and closed
    kf_confinement:
      means: {en: share of the section that the jacket confines, es: fracción de la sección que confina la camisa}
      is:
        - {if: not confines, then: 0}
        - {if: circular, then: 1}
        - {else: "max(0, 1 - ((b - 2 * section.corner_radius)^2 + (h - 2 * section.corner_radius)^2) / (3 * Ag * (1 - rho_s)))"}
    rho_ply: {is: if confines then 2 * tf * (b + h) / (b * h) else 0, means: {en: volume ratio of one ply, es: cuantía volumétrica de una capa}}
    sigma_ply:
      is: if confines then 0.5 * kf_confinement * rho_ply * Ef * eps_closed else 0
      means: {en: mean pressure from one ply, es: presión media de una capa}
    sigma_jacket: {is: if confines then n * sigma_ply else 0, means: {en: mean pressure from the jacket, es: presión media de la camisa}}
    sigma_stirrups:
      means: {en: mean pressure from the stirrups, es: presión media de los estribos}
      is:
        - {if: kst_confinement == 0 or stirrups is none, then: 0}
        - {else: 0.5 * kst_confinement * (b + h) * stirrups.area / (b * h * stirrups.spacing) * stirrups.steel.fy}
    sigma_lat: {is: sigma_jacket + sigma_stirrups, means: {en: mean confining pressure, es: presión media de confinamiento}}
  examples:
    - {from: "Table 2, C1; the pressure is computed independently", in: pilotis.yaml, then: {kf_confinement: 0.37 ± 0.005, sigma_lat: 2.6012 MPa}}
    - {from: "Table 2, C2", in: pilotis.yaml, subject: C2, then: {kf_confinement: 0.54 ± 0.005}}
    - {from: "Table 2, C3", in: pilotis.yaml, subject: C3, then: {kf_confinement: 0.43 ± 0.005}}
    - {from: "Computed independently, a circle", in: round-column.yaml, then: {kf_confinement: 1, sigma_lat: 5.06 MPa}}
    - {from: "Computed, a wall-like section", in: pilotis.yaml, with: {section: {b: 2000 mm}}, then: {kf_confinement: 0}}
    - {from: "Computed, 0.5 × 0.5 × 0.00074 × 220", in: pilotis.yaml, given: {kst_confinement: 0.5}, then: {sigma_stirrups: 0.040693 MPa}}
    - {from: An open jacket, for: beam, in: tee-beam.yaml, then: {sigma_lat: 0}}
