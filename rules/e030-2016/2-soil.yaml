# Profiles are compared by their number: 0 for S0, the stiffest, and so on.
- clause: 2.3.2/soil-averages
  cites: "2.3.2"
  title: {en: Mean properties of the top 30 m, es: Propiedades promedio de los 30 m superiores}
  for: building
  when: has(soil_layers)
  let:
    strata: {each: stratum, from: soil_layers}
    each stratum:
      # In this list, `below` holds the earlier items, which are the shallower strata.
      d: {is: "clamp(30 m - sum(s.thickness for s in below), 0, thickness)", means: {en: thickness within the top 30 m, es: espesor dentro de los 30 m superiores}}
    counted: "[s for s in strata if s.d > 0]"
    Vs_mean: {is: "sum(s.d for s in counted) / sum(s.d / s.Vs for s in counted)", unit: m/s, means: {en: mean shear-wave velocity, es: velocidad promedio de las ondas de corte}}
    N60_mean:
      is: mean(s.d for s in counted if has(s.N60)) / mean(s.d / s.N60 for s in counted if has(s.N60))
      means: {en: mean blow count of the granular strata, es: número de golpes promedio de los estratos granulares}
    Su_mean:
      is: mean(s.d for s in counted if has(s.Su)) / mean(s.d / s.Su for s in counted if has(s.Su))
      unit: kPa
      means: {en: mean undrained strength of the cohesive strata, es: resistencia no drenada promedio de los estratos cohesivos}
    soft_clay:
      is: sum(s.d for s in counted if has(s.Su) and s.Su < 25 kPa and default(s.plasticity_index, 100) > 20 and default(s.moisture, 100 %) > 40 %)
      unit: m
      means: {en: "thickness of soft, wet, plastic clay", es: "espesor de arcilla blanda, húmeda y plástica"}
  examples:
    - {from: "Computed, 30 / (6/250 + 10/400 + 14/600)", in: e030-office.yaml, then: {Vs_mean: 414.75 m/s}}
    - from: Computed, 20 / (10/10 + 10/40) and 10 / (4/20 + 6/120)
      with: {soil_layers: [{thickness: 10 m, N60: 10}, {thickness: 4 m, Su: 20 kPa}, {thickness: 10 m, N60: 40}, {thickness: 9 m, Su: 120 kPa}, {thickness: 5 m, N60: 2}]}
      then: {N60_mean: 16, Su_mean: 40 kPa, soft_clay: 4 m, Vs_mean: missing-data}

- clause: 2.3.1/profile-from-data
  cites: 2.3.1 and Table 2
  title: {en: Profile that the soil data give, es: Perfil según los datos del suelo}
  for: building
  when: has(soil_layers) or has(Vs30)
  note:
    en: The velocity decides where every stratum has one. A value on a boundary that two profiles share takes the softer.
    es: La velocidad decide cuando todos los estratos la tienen. Un valor en el límite común de dos perfiles toma el más flexible.
  let:
    Vs_site: {is: if has(Vs30) then Vs30 else Vs_mean, symbol: V_s30, unit: m/s}
    class_Vs: [{if: Vs_site > 1500 m/s, then: 0}, {if: Vs_site > 500 m/s, then: 1}, {if: Vs_site > 180 m/s, then: 2}, {else: 3}]
    class_N60: [{if: N60_mean > 50, then: 1}, {if: N60_mean >= 15, then: 2}, {else: 3}]
    class_Su: [{if: Su_mean > 100 kPa, then: 1}, {if: Su_mean >= 50 kPa, then: 2}, {else: 3}]
    class_soft: 3
    class_data:
      is:
        - {if: has(soft_clay) and soft_clay > 3 m, then: class_soft}
        - {if: has(Vs_site), then: class_Vs}
        - {else: "max(c for c in [class_N60, class_Su] if has(c))"}
      means: {en: number of the profile that the data give, es: número del perfil que resulta de los datos}
  examples:
    - {from: "E.030-2016, Table 2", with: {Vs30: 1600 m/s}, then: {class_data: 0}}
    - {from: "E.030-2016, Table 2", with: {Vs30: 600 m/s}, then: {class_data: 1}}
    - {from: "E.030-2016, Table 2", with: {Vs30: 300 m/s}, then: {class_data: 2}}
    - {from: "E.030-2016, 2.3.1 d", with: {Vs30: 180 m/s}, then: {class_data: 3}}
    - {from: The softer of the two, with: {soil_layers: [{thickness: 15 m, N60: 60}, {thickness: 15 m, Su: 70 kPa}]}, then: {class_N60: 1, class_data: 2}}
    - {from: The softer of the two, with: {soil_layers: [{thickness: 15 m, N60: 10}, {thickness: 15 m, Su: 150 kPa}]}, then: {class_Su: 1, class_data: 3}}
    - {from: "E.030-2016, Table 2", with: {soil_layers: [{thickness: 15 m, N60: 20}, {thickness: 15 m, Su: 40 kPa}]}, then: {class_N60: 2, class_Su: 3}}
    - {from: "E.030-2016, 2.3.1 d", with: {soil_layers: [{thickness: 4 m, Vs: 150 m/s, Su: 20 kPa}, {thickness: 26 m, Vs: 600 m/s}]}, then: {class_Vs: 2, class_data: 3}}

- clause: 2.3.1/profile-numbers
  cites: "2.3.1"
  title: {en: Declared profile, es: Perfil declarado}
  for: building
  let:
    class_of: {table: {S0: 0, S1: 1, S2: 2, S3: 3, S4: 4, S5: 5}}
    profile_of: {table: {0: S0, 1: S1, 2: S2, 3: S3, 4: S4, 5: S5}}
    soil_declared: {is: soil, supplied: true, means: {en: profile that the engineer declares, es: perfil que declara el proyectista}}
  examples:
    - {from: The order of the profiles, with: {soil: S2}, then: {class_of(soil_declared): 2}}

- clause: 2.3.1/profile
  cites: "2.3.1"
  title: {en: Soil profile, es: Perfil de suelo}
  for: building
  let:
    soil_class:
      - {if: not has(class_data), then: class_of(soil_declared)}
      - {if: has(soil_declared), then: "max(class_data, class_of(soil_declared))"}
      - {else: class_data}
    profile: {is: profile_of(soil_class), means: {en: the softer of the declared profile and that of the data, es: el más flexible entre el perfil declarado y el de los datos}}
    exceptional: soil_class >= 4
  examples:
    - {from: Declared only, with: {soil: S2}, then: {profile: S2}}
    - {from: The data are softer, with: {soil: S1, Vs30: 400 m/s}, then: {profile: S2}}
    - {from: Data only, with: {Vs30: 400 m/s}, then: {profile: S2}}

- clause: 2.3.1/declared-profile
  cites: 2.3.1 and 2.3.2
  title: {en: Declared profile against the soil data, es: Perfil declarado frente a los datos del suelo}
  for: building
  topic: seismic
  when: has(soil_layers) or has(Vs30)
  require:
    - that: not has(soil_declared) or class_of(soil_declared) >= class_data
      because: {en: The data give a softer profile than the declared one. Analyse with it., es: Los datos dan un perfil más flexible que el declarado. Analice con ese perfil.}
    - that: has(Vs30) or sum(s.d for s in counted) >= 30 m
      otherwise: review
      because: {en: The strata stop short of 30 m. The soil engineer must judge the rest., es: Los estratos no llegan a 30 m. El responsable del estudio de suelos debe estimar el resto.}
    - that: has(Vs_site) or all(has(s.N60) or has(s.Su) for s in counted)
      otherwise: review
      because: {en: "No one method covers every stratum. Give Vs for all, or N60 or Su for each.", es: "Ningún método abarca todos los estratos. Indique Vs en todos, o N60 o Su en cada uno."}
  examples:
    - {from: "Computed, 415 m/s is S2", in: e030-office.yaml, with: {soil: S2}, then: {verdict: pass}}
    - {from: "Computed, 415 m/s is S2", in: e030-office.yaml, with: {soil: S1}, then: {verdict: fail}}
    - {from: Only 12 m are known, with: {soil_layers: [{thickness: 12 m, Vs: 400 m/s}]}, then: {verdict: review}}
    - {from: Two methods, with: {soil_layers: [{thickness: 15 m, Vs: 150 m/s}, {thickness: 15 m, N60: 60}]}, then: {verdict: review}}
