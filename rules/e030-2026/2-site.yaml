- {clause: 11/zone-factor, inherits: 2.1/zone-factor, cites: "Article 11, Table 1"}

- clause: 13/site-study
  inherits: 2.2.2/site-study
  cites: Article 13, and Tables 2 and 4
  examples:
    - {from: An exceptional soil with no study, with: {zone: 2, soil: S5, site_study: none}, then: {verdict: fail}}
    - {from: Soft soil in zone 4, with: {zone: 4, soil: S4}, then: {verdict: missing-data}}
    - {from: Soft soil in zone 3, with: {zone: 3, soil: S4}, then: {verdict: not-applicable}}
    - {from: Above the tables, with: {zone: 4, soil: S4, site_study: {S: 1.4, TP: 1.3 s, TL: 1.8 s}}, then: {verdict: pass}}

- {clause: 15/soil-averages, inherits: 2.3.2/soil-averages, cites: Article 15}

- clause: 14/profile-from-data
  inherits: 2.3.1/profile-from-data
  cites: Article 14, Tables 2 and 3
  let:
    class_Vs:
      - {if: Vs_site >= 800 m/s, then: 0}
      - {if: Vs_site >= 550 m/s, then: 1}
      - {if: Vs_site >= 350 m/s, then: 2}
      - {if: Vs_site >= 200 m/s, then: 3}
      - {else: 4}
    class_N60: [{if: N60_mean > 50, then: 1}, {if: N60_mean > 30, then: 2}, {if: N60_mean >= 15, then: 3}, {else: 4}]
    class_Su: [{if: Su_mean > 100 kPa, then: 1}, {if: Su_mean > 80 kPa, then: 2}, {if: Su_mean >= 50 kPa, then: 3}, {else: 4}]
    class_soft: 4
  examples:
    - {from: "E.030-2026, Table 3", with: {Vs30: 800 m/s}, then: {class_data: 0}}
    - {from: "E.030-2026, Table 3", with: {Vs30: 550 m/s}, then: {class_data: 1}}
    - {from: "E.030-2026, Table 3", with: {Vs30: 350 m/s}, then: {class_data: 2}}
    - {from: "E.030-2026, Table 3", with: {Vs30: 200 m/s}, then: {class_data: 3}}
    - {from: "E.030-2026, Table 3", with: {Vs30: 199 m/s}, then: {class_data: 4}}
    - {from: The softer of the two, with: {soil_layers: [{thickness: 15 m, N60: 60}, {thickness: 15 m, Su: 70 kPa}]}, then: {class_N60: 1, class_data: 3}}
    - {from: The softer of the two, with: {soil_layers: [{thickness: 15 m, N60: 10}, {thickness: 15 m, Su: 150 kPa}]}, then: {class_Su: 1, class_data: 4}}
    - {from: "E.030-2026, Table 3", with: {soil_layers: [{thickness: 15 m, N60: 40}, {thickness: 15 m, Su: 40 kPa}]}, then: {class_N60: 2, class_Su: 4}}
    - {from: "E.030-2026, Table 3", with: {soil_layers: [{thickness: 15 m, N60: 20}, {thickness: 15 m, Su: 90 kPa}]}, then: {class_N60: 3, class_Su: 2}}
    - {from: "E.030-2026, Table 2", with: {soil_layers: [{thickness: 4 m, Vs: 150 m/s, Su: 20 kPa}, {thickness: 26 m, Vs: 600 m/s}]}, then: {class_data: 4}}

- {clause: 14/profile-numbers, inherits: 2.3.1/profile-numbers, cites: "Article 14, Table 2"}

- clause: 14/profile
  inherits: 2.3.1/profile
  cites: Articles 14.6 and 14.8
  let:
    class_first: {is: if has(class_data) then class_data else class_of(soil_declared), means: {en: profile before the ground period is considered, es: perfil antes de considerar el periodo del terreno}}
    needs_ground_period: zone == 4 and category in ['A1', 'A2', 'B'] and 1 <= class_first <= 4
    Ts_limit: {is: "0.65 * TP_of(profile_of(class_first), softness(profile_of(class_first)))", means: {en: limit on the ground's period, es: límite del periodo del terreno}}
    softened: has(ground_period) and needs_ground_period and not has(site_study) and ground_period >= Ts_limit
    class_site:
      - {if: "default(liquefiable, false)", then: 5}
      - {if: softened, then: class_first + 1}
      - {else: class_first}
    soil_class: if has(soil_declared) then max(class_site, class_of(soil_declared)) else class_site
    exceptional: soil_class == 5 or (soil_class == 4 and zone == 4)
  examples:
    - {from: The data are softer, with: {soil: S1, Vs30: 300 m/s}, then: {profile: S3}}
    - {from: "Computed, 0.35 against 0.65 × 0.5", with: {zone: 4, category: B, Vs30: 450 m/s, ground_period: 0.35 s}, then: {Ts_limit: 0.325 s, profile: S3, TP: 0.9 s}}
    - {from: Category C needs no ground period, with: {zone: 4, category: C, Vs30: 450 m/s, ground_period: 0.35 s}, then: {profile: S2}}
    - {from: "E.030-2026, Table 2", with: {zone: 2, soil: S3, liquefiable: true}, then: {profile: S5, exceptional: true}}

- {clause: 14/declared-profile, inherits: 2.3.1/declared-profile, cites: Articles 14 and 15}

- clause: 14/ground-period
  cites: Articles 14.2 and 14.8
  title: {en: Predominant period of the ground, es: Periodo predominante del terreno}
  for: building
  topic: seismic
  when: needs_ground_period
  note:
    en: Where the ground's period is too long and there is no site study, the next softer profile is taken at its soft end.
    es: Si el periodo del terreno es demasiado largo y no hay estudio de sitio, se toma el siguiente perfil más flexible en su extremo blando.
  require:
    - {if: not softened and not has(site_study), that: ground_period < Ts_limit}
    - {if: has(site_study), that: not (ground_period <= 0)}
    - if: softened
      that: not has(soil_declared) or class_of(soil_declared) > class_first
      because:
        en: The ground's period is too long for this profile. Give the soil data and declare the next softer profile, or make a site study.
        es: El periodo del terreno es demasiado largo para este perfil. Indique los datos del suelo y declare el siguiente perfil más flexible, o realice un estudio de sitio.
  examples:
    - {from: "Computed, 0.26 against 0.325", with: {zone: 4, category: A2, Vs30: 450 m/s, ground_period: 0.26 s}, then: {verdict: pass, utilization: 0.8}}
    - {from: Too long for the declared profile, with: {zone: 4, category: A2, soil: S2, Vs30: 450 m/s, ground_period: 0.35 s}, then: {verdict: fail}}
    - {from: The softer profile is declared, with: {zone: 4, category: A2, soil: S3, Vs30: 450 m/s, ground_period: 0.35 s}, then: {verdict: pass, profile: S3}}
    - {from: Not measured, with: {zone: 4, category: B, soil: S1}, then: {verdict: missing-data}}

- clause: 17/site-tables
  cites: Article 17, Tables 4 and 5
  title: {en: Tables of site parameters, es: Tablas de parámetros de sitio}
  for: building
  note:
    en: S2 and S3 span a range, from a stiff end to a soft end. Without a velocity within that range, the soft end is taken.
    es: S2 y S3 abarcan un intervalo, del extremo rígido al blando. Sin una velocidad dentro de ese intervalo se toma el extremo blando.
  let:
    S_stiff:
      table:
        4: {S2: 1.00, S3: 1.10}
        3: {S2: 1.00, S3: 1.15}
        2: {S2: 1.00, S3: 1.30}
        1: {S2: 1.00, S3: 1.30}
    S_soft:
      table:
        4: {S0: 0.80, S1: 1.00, S2: 1.10, S3: 1.20}
        3: {S0: 0.80, S1: 1.00, S2: 1.15, S3: 1.20, S4: 1.30}
        2: {S0: 0.80, S1: 1.00, S2: 1.30, S3: 1.40, S4: 1.70}
        1: {S0: 0.80, S1: 1.00, S2: 1.30, S3: 1.60, S4: 2.40}
    TP_stiff: {table: {S2: 0.4 s, S3: 0.6 s}}
    TP_soft: {table: {S0: 0.3 s, S1: 0.4 s, S2: 0.6 s, S3: 0.9 s, S4: 1.2 s}}
    TL_stiff: {table: {S2: 2.5 s, S3: 2.0 s}}
    TL_soft: {table: {S0: 3.0 s, S1: 2.5 s, S2: 2.0 s, S3: 1.6 s, S4: 1.6 s}}
    place_in_range: {table: {S2: {350 m/s: 1, 550 m/s: 0}, S3: {200 m/s: 1, 350 m/s: 0}}, interpolate: true}
    softness(p [text]): if p in ['S2', 'S3'] and has(Vs_site) and class_Vs == class_of(p) then place_in_range(p, Vs_site) else 1
    S_of(p [text], x): if x == 1 then S_soft(zone, p) else (1 - x) * S_stiff(zone, p) + x * S_soft(zone, p)
    TP_of(p [text], x): if x == 1 then TP_soft(p) else (1 - x) * TP_stiff(p) + x * TP_soft(p)
    TL_of(p [text], x): if x == 1 then TL_soft(p) else (1 - x) * TL_stiff(p) + x * TL_soft(p)
  examples:
    - {from: "Computed, (550 − 500) / 200", with: {Vs30: 500 m/s}, then: {softness('S2'): 0.25, softness('S3'): 1}}

- clause: 17/tabulated-parameters
  inherits: 2.4/tabulated-parameters
  cites: Article 17, Tables 4 and 5
  let:
    soil_factor: null
    plateau_end: null
    long_period: null
    tabulated: if profile == 'S5' then 'S4' else profile
    x_soft: {is: softness(tabulated), means: {en: "place in the profile's range, from 0 (stiff) to 1 (soft)", es: "posición en el intervalo del perfil, de 0 (rígido) a 1 (blando)"}}
    S_table: if zone == 4 and tabulated == 'S4' then S_of('S3', 1) else S_of(tabulated, x_soft)
    TP_table: TP_of(tabulated, x_soft)
    TL_table: TL_of(tabulated, x_soft)
  examples:
    - {from: "Computed, 0.6763 of the way through S2", in: e030-office.yaml, then: {S_table: 1.10144, TP_table: 0.53525 s, TL_table: 2.16187 s}}
    - {from: "Computed, half way through S3", with: {zone: 1, Vs30: 275 m/s}, then: {S_table: 1.45, TP_table: 0.75 s, TL_table: 1.8 s}}
    - {from: "E.030-2026, Tables 4 and 5", with: {zone: 4, soil: S3}, then: {S_table: 1.2, TP_table: 0.9 s, TL_table: 1.6 s}}
    - {from: "E.030-2026, Tables 4 and 5", with: {zone: 2, soil: S4}, then: {S_table: 1.7, TP_table: 1.2 s, TL_table: 1.6 s}}

- {clause: 17/site-parameters, inherits: 2.4/site-parameters, cites: Articles 13 and 17}

- clause: 18/amplification
  inherits: 2.5/amplification
  cites: Article 18, Table 6
  let:
    C_spectrum(T [s]): C_rising(T)
  examples:
    - from: Computed, on each branch
      given: {TP: 0.6 s, TL: 2 s}
      then: {C_spectrum(0.06 s): 1.75, C_static(0.06 s): 2.5, C_spectrum(0.3 s): 2.5, C_spectrum(1 s): 1.5, C_spectrum(4 s): 0.1875}
