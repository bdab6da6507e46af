- clause: 3.3/bond
  cites: Eq. (11)
  title: {en: Bond by friction, es: Adherencia por fricción}
  for: [column, beam]
  when: not (lap_splice is none and anchorage is none)
  note:
    en: The pressures of Eq. (11) are forces per length of bar, and the jacket's term has n·tf. Every bar is taken to be as thick as the thickest.
    es: Las presiones de la ec. (11) son fuerzas por longitud de barra, y el término de la camisa lleva n·tf. Todas las barras se toman tan gruesas como la más gruesa.
  reading: corrected
  inputs:
    friction: {is: number, default: 1.4, symbol: mu, means: {en: friction between bar and concrete, es: fricción entre la barra y el concreto}}
    zeta: {is: number, most: 2, default: 1, means: {en: "1 for an elastic cover, 2 for a plastic one", es: "1 si el recubrimiento es elástico, 2 si es plástico"}}
  let:
    Db_max: {is: max(r.diameter for r in bars), means: {en: diameter of the thickest bar, es: diámetro de la barra más gruesa}}
    bond_stress(clamping [N/mm]): {is: 2 * friction / (pi * Db_max) * clamping, symbol: f_bd}
    pull_out: {is: "1.25 MPa * sqrt(fc[MPa])", means: {en: bond stress beyond which the bar may pull out, es: esfuerzo de adherencia con el que la barra puede arrancarse}}
    each face:
      steel_moment:
        is: sum(r.area * max(0, y(r.depth) - (h - d)) for r in bars)
        symbol: A_s jd
        means: {en: area of the bars in tension times their lever arm, es: área de las barras en tracción por su brazo de palanca}
      f_needed:
        is: max(fy, (V_flex * Ls - P * (d - 0.5 * h)) / steel_moment)
        means: {en: bar stress that flexure needs, es: esfuerzo en las barras que exige la flexión}
  valid:
    that: all(r.steel.surface == 'deformed' for r in bars)
    because:
      en: The model's friction and slip are those of deformed bars. Round bars rely on their hooks; assess them by other means.
      es: La fricción y el deslizamiento del modelo son de barras corrugadas. Las barras lisas dependen de sus ganchos; evalúelas por otros medios.
  examples:
    - {from: "Computed, (252.95 − 300 × 0.175) kN·m / 439600 mm³", in: jacketed-frame.yaml, given: {P: 300 kN}, then: {f_needed: 455.98 MPa, bond_stress(56.1 N/mm): 2.5 MPa}}
    - {from: Round bars, in: jacketed-frame.yaml, with: {materials: {G420: {surface: round}}}, then: {f_needed: review}}
    - {from: Bars that run on, in: pilotis.yaml, then: {f_needed: not-applicable}}

- clause: 3.3/splice-bond
  cites: Eq. (11)
  title: {en: Bond along the lap splice, es: Adherencia en el empalme por traslape}
  for: [column, beam]
  when: not (lap_splice is none)
  inputs:
    u_r: {is: mm, most: 0.1 mm, default: 0.05 mm, means: {en: radial displacement at the bar's surface, es: desplazamiento radial en la superficie de la barra}}
    crack_path: {is: mm, default: cover, symbol: p, means: {en: length of the splitting crack for each bar, es: longitud de la fisura de hendimiento por barra}}
  let:
    cover:
      is: min(min(r.depth, h - r.depth) - r.diameter / 2 for r in bars)
      symbol: c
      means: {en: clear cover of the bars, es: recubrimiento libre de las barras}
    bars_in(area [mm2], diameter [mm]): area / (pi * diameter^2 / 4)
    Nb:
      means: {en: bars that the splitting crack crosses, es: barras que cruza la fisura de hendimiento}
      is:
        - {if: circular, then: "sum(bars_in(r.area, r.diameter) for r in bars) / 2"}
        - {else: "max(sum(bars_in(r.area, r.diameter) for r in bars if abs(r.depth - x.depth) <= Db_max) for x in bars)"}
    eps_splice: {is: u_r / (cover + Db_max / 2), means: {en: strain of the jacket when the bond peaks, es: deformación de la camisa en el pico de adherencia}}
    clamp_existing:
      means: {en: clamping of one bar by cover and stirrups, es: apriete de una barra por el recubrimiento y los estribos}
      is:
        - {if: stirrups is none, then: zeta * crack_path * ft}
        - {else: "zeta * crack_path * ft + 0.33 * stirrups.area * min(200 GPa * 0.1 mm / Db_max, stirrups.steel.fy) / (Nb * stirrups.spacing)"}
    clamp_ply:
      is: if confines then 2 * tf * Ef * min(eps_splice, eps_closed) / Nb else 0
      means: {en: clamping of one bar by one ply, es: apriete de una barra por una capa}
    f_bd_splice:
      is: bond_stress(clamp_existing + (if confines then n * clamp_ply else 0))
      means: {en: bond strength of the splice, es: resistencia por adherencia del empalme}
    each face:
      f_b_splice: {is: f_needed * Db_max / (4 * lap_splice.length), means: {en: bond stress that the splice needs, es: adherencia que necesita el empalme}}
  examples:
    - {from: "Section 3.3, c = Db = 20 mm", given: {lap_splice.length: 400 mm, cover: 20 mm, Db_max: 20 mm}, then: {eps_splice: 0.0017 ± 0.00005}}
    - {from: "Section 3.3, the larger slip", given: {lap_splice.length: 400 mm, cover: 20 mm, Db_max: 20 mm, u_r: 0.1 mm}, then: {eps_splice: 0.003 ± 0.0005}}
    - from: Computed, 0.044563 × (91.65 + 12.45 + 4 × 25.31)
      in: jacketed-frame.yaml
      then: {cover: 40 mm, Nb: 2.9985, clamp_existing: 104.10 N/mm, clamp_ply: 25.313 N/mm, f_bd_splice: 9.151 MPa}
    - {from: "Computed, half of eight bars", in: round-column.yaml, with: {lap_splice: {length: 600 mm}, stirrups: none}, then: {Nb: 3.998, clamp_existing: 91.65 N/mm}}

- clause: 3.3/lap-splice
  cites: Eq. (11)
  title: {en: Lap splice, es: Empalme por traslape}
  for: [each face of column, each face of beam]
  topic: [ductility, detailing]
  when: wrapped and not (lap_splice is none)
  note: &pull_out
    en: Eq. (11) has no upper limit. The one used is the pull-out strength of the fib Model Code 2010 for other than good bond conditions.
    es: La ec. (11) no tiene límite superior. Se usa la resistencia al arrancamiento del Código Modelo fib 2010 para condiciones de adherencia no buenas.
  require:
    - that: f_b_splice <= f_bd_splice
      because:
        en: The splice slips before the member reaches its flexural strength. Add plies of a closed jacket.
        es: El empalme desliza antes de que el elemento alcance su resistencia a flexión. Añada capas de una camisa cerrada.
    - that: f_b_splice <= pull_out
      otherwise: review
      because: &too_short
        en: The bars are so short that they may pull out however well they are clamped. Lengthen, weld or couple them.
        es: Las barras son tan cortas que pueden arrancarse por más que se las apriete. Alárguelas, suéldelas o use conectores.
  examples:
    - {from: "Computed, 455.98 × 20 / 2000 against 5.728 MPa", in: jacketed-frame.yaml, given: {P: 300 kN}, then: {verdict: pass, utilization: 0.7960}}
    - {from: "Computed, 5.25 against 4.639 MPa", in: jacketed-frame.yaml, given: {f_needed: 420 MPa, n: 0}, with: {lap_splice: {length: 400 mm}}, then: {verdict: fail, utilization: 1.1317}}
    - {from: "Computed, 7.0 MPa is past pull-out", in: jacketed-frame.yaml, given: {f_needed: 420 MPa}, with: {lap_splice: {length: 300 mm}}, then: {verdict: review}}
    - {from: A splice is never assumed away, in: round-column.yaml, then: {verdict: missing-data}}

- clause: 3.3/anchorage-bond
  cites: Eq. (11); Section 4
  title: {en: Bond in the footing or joint, es: Adherencia en la zapata o el nudo}
  for: [column, beam]
  when: not (anchorage is none)
  let:
    f_bd_anchorage:
      is: bond_stress(zeta * anchorage.cover * ft)
      means: {en: "bond strength of the anchorage, which the jacket does not reach", es: "resistencia por adherencia del anclaje, al que no llega la camisa"}
    each face:
      f_b_anchorage: {is: f_needed * Db_max / (4 * anchorage.length), means: {en: bond stress that the anchorage needs, es: adherencia que necesita el anclaje}}
  examples:
    - {from: "Computed, 0.044563 × 75 × 2.2913", in: jacketed-frame.yaml, then: {f_bd_anchorage: 7.658 MPa}}

- clause: 3.3/bar-anchorage
  cites: Eq. (11); Section 4
  title: {en: Anchorage of the bars, es: Anclaje de las barras}
  for: [each face of column, each face of beam]
  topic: [ductility, detailing]
  when: wrapped and not (anchorage is none)
  note: *pull_out
  require:
    - that: f_b_anchorage <= f_bd_anchorage
      because:
        en: The bars slip out of the support before the member reaches its flexural strength. A jacket cannot help there.
        es: Las barras deslizan en el apoyo antes de que el elemento alcance su resistencia a flexión. Allí una camisa no ayuda.
    - {that: f_b_anchorage <= pull_out, otherwise: review, because: *too_short}
  examples:
    - {from: "Computed, 3.5 against 5.728 MPa", in: jacketed-frame.yaml, given: {f_needed: 420 MPa}, then: {verdict: pass, utilization: 0.6110}}
    - {from: "Computed, 3.5 against 3.063 MPa", in: jacketed-frame.yaml, given: {f_needed: 420 MPa}, with: {anchorage: {cover: 30 mm}}, then: {verdict: fail, utilization: 1.1426}}

- clause: 3.3/anchorage-shear
  cites: Section 3.3
  title: {en: Shear at which the bars slip, es: Cortante con el que deslizan las barras}
  for: [each face of column, each face of beam]
  when: not (lap_splice is none and anchorage is none)
  note:
    en: The lever arm of P is d − 0.5 h, and jd is 2 d − h to match it. Inner layers of bars count by their own lever arms.
    es: El brazo de P es d − 0,5 h, y jd vale 2 d − h en concordancia. Las capas interiores de barras cuentan con su propio brazo.
  reading: corrected
  let:
    developed(length [mm], bond [MPa]): 4 * length * min(bond, pull_out) / Db_max
    f_developed:
      means: {en: bar stress that the bond can develop, es: esfuerzo que la adherencia puede desarrollar en las barras}
      is:
        - {if: anchorage is none, then: "developed(lap_splice.length, f_bd_splice)"}
        - {if: lap_splice is none, then: "developed(anchorage.length, f_bd_anchorage)"}
        - {else: "min(developed(lap_splice.length, f_bd_splice), developed(anchorage.length, f_bd_anchorage))"}
    V_anch: {is: (f_developed * steel_moment + P * (d - 0.5 * h)) / Ls, means: {en: shear at which the bars slip, es: cortante con el que deslizan las barras}}
  examples:
    - {from: "Computed, (572.8 × 439600 + 300000 × 175) / 1250", in: jacketed-frame.yaml, given: {P: 300 kN}, then: {f_developed: 572.82 MPa, V_anch: 243.45 kN}}
    - {from: "Computed, 4 × 600 × 5.728 / 20", in: jacketed-frame.yaml, with: {lap_splice: none}, then: {f_developed: 687.39 MPa}}
    - {from: "Computed, 4 × 500 × 4.639 / 20", in: jacketed-frame.yaml, given: {n: 0}, with: {anchorage: none}, then: {f_developed: 463.9 MPa}}
