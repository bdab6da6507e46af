- clause: 6.7.2/exposure
  cites: 6.7.2
  title: {en: Exposure to chloride, es: Exposición a cloruros}
  for: [beam, column]
  inputs:
    C0: {is: kg/m3, sign: non-negative, means: {en: "chloride at the surface, in place of Table 6.7.1", es: "cloruros en la superficie, en lugar de la tabla 6.7.1"}}
    splash_zone: {is: flag, default: false, means: {en: the member stands in the splash zone, es: el elemento está en la zona de salpicadura}}
    coast_distance: {is: m, sign: non-negative, means: {en: distance from the shoreline, es: distancia a la orilla del mar}}
    height_above_sea: {is: m, sign: non-negative, default: 0 m, means: {en: height of the member above the sea, es: altura del elemento sobre el mar}}
    Ci: {is: kg/m3, sign: non-negative, means: {en: chloride at the steel when the sheet is bonded, es: cloruros en el acero al adherir la lámina}}
    chloride_cover: {is: mm, means: {en: measured cover of the outermost steel, es: recubrimiento medido del acero más externo}}
    remaining_life: {is: year, means: {en: design life left after upgrading, es: vida útil de diseño que resta tras el reforzamiento}}
    Dd: {is: cm2/year, means: {en: measured diffusion coefficient of the cover, es: coeficiente de difusión medido del recubrimiento}}
    water_cement_ratio: {is: number, most: 1, means: {en: "water-cement ratio, such as 0.5, where Dd is not measured", es: "relación agua-cemento, como 0.5, si no se mide Dd"}}
  let:
    chloride_exposed: has(C0) or has(coast_distance) or has(Ci) or has(Dd) or has(water_cement_ratio) or has(chloride_cover) or splash_zone
  examples:
    - {from: Nothing speaks of chloride, in: girder.yaml, then: {chloride_exposed: false}}
    - {from: A coastal member, given: {coast_distance: 100 m}, then: {chloride_exposed: true}}

- clause: 6.7.2/surface-table
  cites: Table 6.7.1
  title: {en: Chloride at the surface by distance from the sea, es: Cloruros en la superficie según la distancia al mar}
  for: [beam, column]
  when: chloride_exposed and not has(C0)
  reading: corrected
  note:
    en: The table's headings are read in the order of its six values. Beyond 1 km its last value is kept.
    es: Los encabezados de la tabla se leen en el orden de sus seis valores. Más allá de 1 km se mantiene su último valor.
  let:
    C0_splash: 13.0 kg/m3
    surface_chloride:
      symbol: C_0
      table: {0 m: 9.0 kg/m3, 100 m: 4.5 kg/m3, 250 m: 3.0 kg/m3, 500 m: 2.0 kg/m3, 1000 m: 1.5 kg/m3}
      interpolate: true
    L_coast:
      is: min(coast_distance + 25 * height_above_sea, 1000 m)
      unit: m
      means: {en: "distance from the shore, with 25 m for each metre of height", es: "distancia a la orilla, con 25 m por cada metro de altura"}
    tabulated: L_coast in [0 m, 100 m, 250 m, 500 m, 1000 m]
  examples:
    - from: Table 6.7.1
      given: {chloride_exposed: true, coast_distance: 50 m, height_above_sea: 2 m}
      then:
        L_coast: 100 m
        surface_chloride(0 m): 9.0 kg/m3
        surface_chloride(100 m): 4.5 kg/m3
        surface_chloride(250 m): 3.0 kg/m3
        surface_chloride(500 m): 2.0 kg/m3
        surface_chloride(1000 m): 1.5 kg/m3

- clause: 6.7.2/between-distances
  cites: Table 6.7.1
  title: {en: Chloride between the tabulated distances, es: Cloruros entre las distancias tabuladas}
  for: [beam, column]
  when: [chloride_exposed and not has(C0) and not splash_zone, not tabulated]
  reading: interpreted
  note:
    en: The chapter does not say how to read between the distances. A straight line is used.
    es: El capítulo no indica cómo leer entre las distancias. Se interpola linealmente.
  let:
    C0_between: surface_chloride(L_coast)
  examples:
    - {from: "Computed, halfway from 9.0 to 4.5", given: {coast_distance: 50 m}, then: {C0_between: 6.75 kg/m3}}

- clause: 6.7.2/estimated-diffusion
  cites: Eq. (C6.7.1)
  title: {en: Diffusion coefficient from the water-cement ratio, es: Coeficiente de difusión según la relación agua-cemento}
  for: [beam, column]
  when: has(water_cement_ratio) and not has(Dd)
  reading: interpreted
  note:
    en: The equation is read with common logarithms, the ratio as a fraction, and its result in cm² a year.
    es: La ecuación se lee con logaritmos decimales, la relación como fracción y su resultado en cm² por año.
  inputs:
    cover_cracked: {is: flag, means: {en: the cover is cracked, es: el recubrimiento está fisurado}}
  let:
    Dd_estimated:
      is: 1 cm2/year * 10^(4.5 * water_cement_ratio^2 + 0.14 * water_cement_ratio - 8.47 + log10(3.15e7))
      unit: cm2/year
      means: {en: estimated diffusion coefficient, es: coeficiente de difusión estimado}
  valid:
    that: not cover_cracked
    because: {en: cracks raise the coefficient by an amount that the chapter does not give; give `Dd`, es: las fisuras elevan el coeficiente en una cantidad que el capítulo no da; indique `Dd`}
  examples:
    - {from: Computed independently, given: {water_cement_ratio: 0.5, cover_cracked: false}, then: {Dd_estimated: 1.672 cm2/year}}

- clause: 6.7.2/blocking-period
  cites: Table 6.7.2
  title: {en: Time for which the sheet blocks chloride, es: Tiempo durante el cual la lámina bloquea los cloruros}
  for: [beam, column]
  when: chloride_exposed
  note:
    en: Only a continuous sheet round the member counts as a barrier. For another layout that seals every exposed face, give `barrier_plies`.
    es: Solo una lámina continua alrededor del elemento cuenta como barrera. Para otra disposición que selle todas las caras expuestas, indique `barrier_plies`.
  inputs:
    climate:
      is: [ordinary, harsh]
      default: harsh
      means: {en: "harsh where the member freezes and thaws, or is wetted and dried, again and again", es: "severo (harsh) si el elemento se hiela y deshiela, o se moja y seca, repetidamente"}
  let:
    barrier_plies:
      is: if wrapped and closed and coverage == 1 then nf else 0
      supplied: true
      means: {en: plies that seal the surface, es: capas que sellan la superficie}
    blocking: {table: {ordinary: {1: 10 year, 2: 15 year}, harsh: {1: 5 year, 2: 7.5 year}}, symbol: t_f}
    t_f:
      is: if barrier_plies < 1 then 0 else blocking(climate, min(floor(barrier_plies), 2))
      unit: year
      means: {en: time for which the sheet blocks chloride, es: tiempo durante el cual la lámina bloquea los cloruros}
  examples:
    - {from: Table 6.7.2, in: pier.yaml, for: column, with: {inputs: {jsce-2001: {C0: 3 kg/m3, climate: ordinary}}}, then: {t_f: 15 year}}
    - {from: Table 6.7.2, in: pier.yaml, for: column, with: {inputs: {jsce-2001: {C0: 3 kg/m3}}}, then: {t_f: 7.5 year}}
    - {from: Table 6.7.2, in: girder.yaml, with: {inputs: {jsce-2001: {C0: 3 kg/m3, climate: ordinary}}}, then: {t_f: 10 year}}
    - {from: Table 6.7.2, in: girder.yaml, with: {inputs: {jsce-2001: {C0: 3 kg/m3}}}, then: {t_f: 5 year}}
    - {from: Strips seal nothing, in: girder.yaml, subject: strips, with: {inputs: {jsce-2001: {C0: 3 kg/m3}}}, then: {t_f: 0}}

- clause: 6.7.2/concentration
  cites: Eq. (6.7.2)
  title: {en: Chloride at the steel, es: Cloruros en el acero}
  for: [beam, column]
  when: chloride_exposed
  note:
    en: While the sheet blocks, the concentration keeps its first value. The largest value over the remaining life is checked.
    es: Mientras la lámina bloquea, la concentración conserva su valor inicial. Se verifica el mayor valor de la vida útil restante.
  inputs:
    gamma_cl: {is: number, least: 1, default: 1.3, means: {en: safety factor on the concentration, es: factor de seguridad de la concentración}}
  let:
    C_surface:
      is:
        - {if: has(C0), then: C0}
        - {if: splash_zone, then: C0_splash}
        - {if: tabulated, then: surface_chloride(L_coast)}
        - {else: C0_between}
      symbol: C_0
      means: {en: chloride at the surface, es: cloruros en la superficie}
    D_cover:
      is: if has(water_cement_ratio) and not has(Dd) then Dd_estimated else Dd
      symbol: D_d
      unit: cm2/year
      means: {en: diffusion coefficient of the cover, es: coeficiente de difusión del recubrimiento}
    chloride(t [year]):
      symbol: C
      is:
        - {if: t <= t_f, then: gamma_cl * Ci}
        - {else: gamma_cl * ((C_surface - Ci) * (1 - erf(chloride_cover / (2 * sqrt(D_cover * (t - t_f))))) + Ci)}
    Cd: {is: "max(chloride(remaining_life), gamma_cl * Ci)", means: {en: design concentration at the steel, es: concentración de diseño en el acero}}
  examples:
    - from: Computed independently
      in: coast.yaml
      for: column
      then: {C_surface: 3.0 kg/m3, chloride(10 year): 0.390 kg/m3, chloride(20 year): 1.017 kg/m3, Cd: 1.925 kg/m3}
    - {from: Table 6.7.1, given: {splash_zone: true}, then: {C_surface: 13 kg/m3}}
    - {from: Table 6.7.1 beyond its end, given: {coast_distance: 3 km}, then: {C_surface: 1.5 kg/m3}}
    - {from: "Computed, halfway from 3.0 to 2.0", given: {coast_distance: 375 m}, then: {C_surface: 2.5 kg/m3}}
    - {from: "Computed, 1.3 × 0.3 under a clean surface", in: coast.yaml, for: column, with: {inputs: {jsce-2001: {C0: 0 kg/m3}}}, then: {Cd: 0.39 kg/m3}}

- clause: 6.7.2/chloride-limit
  cites: Eq. (6.7.1)
  title: {en: Corrosion of the steel by chloride, es: Corrosión del acero por cloruros}
  for: [column, beam]
  topic: durability
  when: chloride_exposed
  inputs:
    C_lim: {is: kg/m3, default: 1.2 kg/m3, means: {en: concentration at which steel corrodes, es: concentración con la que se corroe el acero}}
    gamma_i_chloride: {is: number, least: 1, default: gamma_i, means: {en: "structure factor for chloride, usually 1.0", es: "factor de estructura para cloruros, usualmente 1.0"}}
  let:
    C_allowed: {is: C_lim / gamma_i_chloride, means: {en: allowable concentration, es: concentración admisible}}
  require:
    that: Cd <= C_allowed
    because:
      en: The steel would corrode within the remaining life. Remove the chloride, add cover, or plan to renew the sheet.
      es: El acero se corroería dentro de la vida útil restante. Extraiga los cloruros, aumente el recubrimiento o prevea renovar la lámina.
  figures:
    - title: {en: Chloride at the steel over the remaining life, es: Cloruros en el acero durante la vida útil restante}
      x: {title: {en: Time since upgrading, es: Tiempo desde el reforzamiento}, unit: year}
      y: {title: {en: Chloride, es: Cloruros}, unit: kg/m3}
      series:
        - {name: {en: At the steel, es: En el acero}, x: "steps(0 year, remaining_life, 100)", y: "[chloride(t) for t in steps(0 year, remaining_life, 100)]"}
        - {name: {en: Allowable, es: Admisible}, style: dashed, x: "[0 year, remaining_life]", y: "[C_allowed, C_allowed]"}
        - {name: {en: The sheet stops blocking, es: La lámina deja de bloquear}, style: points, x: "[t for t in [t_f] if 0 < t < remaining_life]", y: "[chloride(t) for t in [t_f] if 0 < t < remaining_life]"}
  examples:
    - {from: "Computed independently, 1.925 against 1.2", in: coast.yaml, then: {verdict: fail, utilization: 1.604}}
    - {from: "Computed independently, 1.017 against 1.2", in: coast.yaml, with: {inputs: {jsce-2001: {remaining_life: 20 year}}}, then: {verdict: pass, utilization: 0.8475}}
    - {from: A cracked cover, in: coast.yaml, with: {inputs: {jsce-2001: {remaining_life: 20 year, cover_cracked: true}}}, then: {verdict: review}}
    - {from: Nothing speaks of chloride, in: pier.yaml, then: {verdict: not-applicable}}
