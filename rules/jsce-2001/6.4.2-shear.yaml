- clause: 6.4.2/web
  cites: Eqs. (6.4.4) and (6.4.6)
  title: {en: The web and its tension steel, es: El alma y su acero en tracción}
  for: [beam, column]
  let:
    bw: {is: if section.shape == 'circle' then sqrt(Ac) else section.b, means: {en: width of the web, es: ancho del alma}}
    each face:
      As: {is: sum(r.area for r in rebars if r.y_s > h / 2), means: {en: steel in the tension half, es: acero en la mitad traccionada}}
      d:
        is: if As > 0 then sum(r.area * r.y_s for r in rebars if r.y_s > h / 2) / As else h / 2
        means: {en: effective depth, es: peralte efectivo}
      z: {is: d / 1.15, means: {en: lever arm, es: brazo de palanca}}
  valid:
    that: section.shape != 'circle'
    because: {en: the chapter gives no web width for a circle, es: el capítulo no da un ancho de alma para una sección circular}
  examples:
    - {from: "Computed, 720 / 1.15", in: pier.yaml, for: column, then: {bw: 800 mm, As: 5139 mm2, d: 720 mm, z: 626.09 mm}}
    - from: Computed, the centroid of two layers
      in: girder.yaml
      with: {bars: [{steel: SD345, area: 1000 mm2, depth: 540 mm}, {steel: SD345, area: 500 mm2, depth: 480 mm}, {steel: SD345, area: 400 mm2, depth: 300 mm}]}
      then: {As: 1500 mm2, d: 520 mm}

- clause: 6.4.2/shear-face
  cites: Eq. (6.4.4)
  title: {en: The tension side for shear, es: El lado en tracción para el cortante}
  for: [each combination of beam, each combination of column]
  note:
    en: Without a moment, the side with less steel is taken as the one in tension.
    es: Sin un momento, se toma como traccionado el lado con menos acero.
  let:
    side: if bent then tension_face else lowest(if f.As > 0 then f.As else Ac for f in faces)
  valid:
    - that: side.As > 0
      because: {en: the side in tension has no steel, es: el lado en tracción no tiene acero}
    - that: not has(tendons)
      because: {en: prestressing steel is left out of the section, es: el acero de preesfuerzo no se incluye en la sección}
  examples:
    - {from: No moment, in: girder.yaml, subject: tee, with: {demands: [{V: 100 kN}]}, then: {side.As: 400 mm2}}
    - {from: No moment and no top steel, in: girder.yaml, with: {demands: [{V: 100 kN}]}, then: {side.As: 1161 mm2}}

- clause: 6.4.2/decompression-moment
  cites: Notation of Eq. (6.4.5)
  title: {en: Decompression moment, es: Momento de descompresión}
  for: [each combination of beam, each combination of column]
  let:
    M0: {is: Nd * Ig / (Ac * (h - side.y_g)), means: {en: moment that cancels the axial stress at the tension face, es: momento que anula el esfuerzo axial en la cara traccionada}}
  examples:
    - {from: "Computed, 1200 × 0.8 / 6", in: pier.yaml, for: column, then: {M0: 160 kN-m}}

- clause: 6.4.2/axial-factor-limits
  cites: Notation of Eq. (6.4.5)
  title: {en: "Axial factor under tension, and its upper limit", es: Factor axial en tracción y su límite superior}
  for: [each combination of beam, each combination of column]
  when: Nd < 0 or (Nd > 0 and M0 > abs(Md))
  reading: recalled
  note:
    en: The text gives both formulas for compression and garbles their limits. The second is taken for tension, and the factor is kept between 0 and 2.
    es: El texto da ambas fórmulas para compresión y sus límites son ilegibles. La segunda se toma para tracción, y el factor se mantiene entre 0 y 2.
  let:
    beta_n_bounded:
      - {if: Nd > 0, then: 2}
      - {if: abs(Md) > -2 * M0, then: 1 + 2 * M0 / abs(Md)}
      - {else: 0}
  examples:
    - {from: "Computed, 1 − 2 × 10 / 100", given: {Nd: -100 kN, M0: -10 kN-m, Md: 100 kN-m}, then: {beta_n_bounded: 0.8}}
    - {from: The lower limit, given: {Nd: -100 kN, M0: -10 kN-m, Md: 0}, then: {beta_n_bounded: 0}}
    - {from: The upper limit, given: {Nd: 100 kN, M0: 10 kN-m, Md: 5 kN-m}, then: {beta_n_bounded: 2}}

- clause: 6.4.2/concrete-share
  cites: Eqs. (6.4.4) and (6.4.5)
  title: {en: Shear carried by the concrete, es: Cortante que resiste el concreto}
  for: [beam, column]
  reading: corrected
  note:
    en: Eq. (6.4.5) is read with a cube root; with a square root no concrete could reach its limit.
    es: La ec. (6.4.5) se lee con raíz cúbica; con raíz cuadrada ningún concreto alcanzaría su límite.
  inputs:
    gamma_b_concrete: {is: number, least: 1, default: 1.3, means: {en: member factor of the concrete's shear, es: factor de elemento del cortante del concreto}}
  let:
    shear_strength(f [MPa]): {is: "min(0.20 MPa * cbrt(f[MPa]), 0.72 MPa)", symbol: f_vc}
    fvcd: {is: shear_strength(fcd), means: {en: design shear strength of the concrete, es: resistencia de diseño al corte del concreto}}
    each combination:
      beta_d: {is: "min((1 m / side.d)^(1/4), 1.5)", means: {en: factor for size, es: factor de tamaño}}
      p_w: {is: side.As / (bw * side.d), means: {en: ratio of tension steel, es: cuantía de acero en tracción}}
      beta_p: {is: "min(cbrt(100 * p_w), 1.5)", means: {en: factor for the tension steel, es: factor del acero en tracción}}
      beta_n:
        is:
          - {if: Nd == 0, then: 1}
          - {if: Nd > 0 and M0 <= abs(Md), then: 1 + M0 / abs(Md)}
          - {else: beta_n_bounded}
        means: {en: factor for axial force, es: factor de la fuerza axial}
      Vcd: {is: beta_d * beta_p * beta_n * fvcd * bw * side.d / gamma_b_concrete, means: {en: the concrete's share, es: aporte del concreto}}
  examples:
    - {from: Computed independently, in: girder.yaml, then: {fvcd: 0.5700 MPa, beta_d: 1.1665, beta_p: 0.8949, beta_n: 1, Vcd: 74.15 kN}}
    - {from: Computed independently, in: pier.yaml, for: column, then: {fvcd: 0.5286 MPa, beta_d: 1.0856, beta_p: 0.9627, beta_n: 1.1, Vcd: 269.24 kN}}
    - from: The upper limits
      in: girder.yaml
      given: {fcd: 60 MPa, d: 150 mm, As: 2000 mm2}
      then: {fvcd: 0.72 MPa, beta_d: 1.5, beta_p: 1.5}
    - {from: "Computed, 1 − 2 × 160 / 1600", in: pier.yaml, for: column, with: {demands: [{M: -1600 kN-m, P: -1200 kN}]}, then: {beta_n: 0.8}}

- clause: 6.4.2/steel-share
  cites: Eq. (6.4.6)
  title: {en: Shear carried by the stirrups, es: Cortante que resisten los estribos}
  for: [beam, column]
  inputs:
    gamma_b_steel: {is: number, least: 1, default: 1.15, means: {en: member factor of the stirrups' shear, es: factor de elemento del cortante de los estribos}}
    alpha_s: {is: deg, most: 90 deg, default: 90 deg, means: {en: angle of the stirrups to the member's axis, es: ángulo de los estribos con el eje del elemento}}
  let:
    fwyd: {is: "min(design_yield(stirrups.steel), 400 MPa)", means: {en: design yield strength of the stirrups, es: esfuerzo de fluencia de diseño de los estribos}}
    each combination:
      Vsd:
        is: if stirrups is none then 0 else stirrups.area * fwyd * (sin(alpha_s) + cos(alpha_s)) / stirrups.spacing * side.z / gamma_b_steel
        means: {en: the stirrups' share, es: aporte de los estribos}
  examples:
    - {from: Computed independently, in: girder.yaml, then: {Vsd: 68.75 kN}}
    - {from: Computed independently, in: pier.yaml, for: column, then: {Vsd: 237.98 kN}}
    - {from: "Computed, 68.75 × √2", in: girder.yaml, with: {inputs: {jsce-2001: {alpha_s: 45 deg}}}, then: {Vsd: 97.23 kN}}
    - {from: "Computed, 68.75 × 400 / 295", in: girder.yaml, with: {materials: {SD295: {type: steel, fy: 490 MPa}}}, then: {fwyd: 400 MPa, Vsd: 93.22 kN}}
    - {from: No stirrups, in: girder.yaml, with: {stirrups: none}, then: {Vsd: 0}}

- clause: 6.4.2/design-shear
  cites: Eq. (6.4.3)
  title: {en: Design shear capacity, es: Capacidad de diseño al corte}
  for: [each combination of beam, each combination of column]
  let:
    Vfd:
      is:
        - {if: not wrapped, then: 0}
        - {if: shear_method == 'bond', then: side.Vfd_bond}
        - {else: side.Vfd_efficiency}
      means: {en: the sheet's share, es: aporte de la lámina}
    Vyd: {is: Vcd + Vsd + Vfd, symbol: V_fyd, strength: shear, means: {en: design shear capacity, es: capacidad de diseño al corte}}
  examples:
    - {from: Computed independently, in: girder.yaml, then: {Vfd: 280.14 kN, Vyd: 423.04 kN}}
    - {from: Computed independently, in: pier.yaml, for: column, then: {Vfd: 980.27 kN, Vyd: 1487.49 kN}}
    - {from: Computed independently, in: girder.yaml, with: {inputs: {jsce-2001: {shear_method: bond}}}, then: {Vfd: 335.78 kN}}
    - {from: "Computed, 74.15 + 68.75", in: girder.yaml, with: {frp: none}, then: {Vyd: 142.90 kN}}

- clause: 6.4.2/shear-capacity
  cites: Eq. (6.4.3)
  title: {en: Shear capacity, es: Capacidad al corte}
  for: [each combination of beam, each combination of column]
  topic: shear
  when: wrapped
  require:
    that: Vyd >= gamma_i * abs(Vd)
    because: {en: The shear exceeds the capacity. Add plies or close the gaps between strips., es: El cortante excede la capacidad. Agregue capas o reduzca la separación entre bandas.}
  examples:
    - {from: "Computed, 400 against 423.04", in: girder.yaml, then: {verdict: pass, utilization: 0.9455}}
    - {from: "Computed, 450 against 423.04", in: girder.yaml, with: {demands: [{M: 190 kN-m, V: -450 kN}]}, then: {verdict: fail, utilization: 1.0637}}
    - {from: R = 2.08 with six plies, in: girder.yaml, with: {frp: {jacket: {plies: 6}}}, then: {verdict: review}}
    - {from: U-wraps without anchors, in: girder.yaml, subject: strips, with: {frp: {shear: {anchored: false}}}, then: {verdict: review}}
    - {from: Anchored U-wraps, in: girder.yaml, subject: strips, with: {frp: {shear: {anchored: true}}}, then: {verdict: pass, utilization: 0.9455}}
    - {from: A circle, in: pier.yaml, for: column, subject: round, then: {verdict: review}}
    - {from: A hogging moment without top steel, in: girder.yaml, with: {demands: [{M: -5 kN-m, V: 10 kN}]}, then: {verdict: review}}

- clause: 6.1/existing-shear
  cites: 6.1 and Eq. (6.4.3)
  title: {en: Shear capacity of a member that has only flexural sheets, es: Capacidad al corte de un elemento que solo tiene láminas a flexión}
  for: [each combination of beam, each combination of column]
  topic: shear
  when: [has(frp.flexure) and not wrapped, shear_given]
  require:
    that: Vyd >= gamma_i * abs(Vd)
    because: {en: The existing member cannot carry the shear. Wrap it., es: El elemento existente no resiste el cortante. Envuélvalo con láminas.}
  examples:
    - {from: "Computed, 400 against 142.90", in: girder.yaml, with: {frp: {jacket: none}}, then: {verdict: fail, utilization: 2.799}}
    - {from: "Computed, 100 against 142.90", in: girder.yaml, with: {frp: {jacket: none}, demands: [{M: 100 kN-m, V: 100 kN}]}, then: {verdict: pass}}

- clause: 6.4.2/web-crushing
  cites: Specifications of JSCE, 6.3.3
  title: {en: Crushing of the web, es: Aplastamiento del alma}
  for: [each combination of beam, each combination of column]
  topic: shear
  when: wrapped
  reading: recalled
  note:
    en: The chapter sets no upper limit on the shear. This one is that of the Standard Specifications.
    es: El capítulo no fija un límite superior al cortante. Este es el de las Especificaciones Estándar.
  let:
    fwcd:
      is: min(1.25 MPa * sqrt(fcd[MPa]), 7.8 MPa)
      supplied: true
      means: {en: design crushing strength of the web, es: resistencia de diseño al aplastamiento del alma}
    Vwcd: {is: fwcd * bw * side.d / gamma_b_concrete, means: {en: design crushing capacity of the web, es: capacidad de diseño por aplastamiento del alma}}
  require:
    that: Vwcd >= gamma_i * abs(Vd)
    because: {en: The web would crush. More sheet cannot mend this., es: El alma se aplastaría. Más lámina no lo corrige.}
  examples:
    - {from: "Computed, 1.25 × √23.151 × 300 × 540 / 1.3", in: girder.yaml, then: {Vwcd: 749.49 kN, verdict: pass}}
    - {from: "Computed, 7.8 × 300 × 540 / 1.3", in: girder.yaml, given: {fcd: 45 MPa}, with: {demands: [{V: 1000 kN}]}, then: {Vwcd: 972 kN, verdict: fail}}
