- clause: 5/design-earthquake
  cites: Section 5
  title: {en: The design earthquake, es: El sismo de diseño}
  for: direction
  note:
    en: "The first of these that is given is used: Sa, a spectrum, a record, or the elastic spectrum of E.030-2016 for the building's zone, soil and category."
    es: "Se usa el primero que se indique: Sa, un espectro, un registro o el espectro elástico de la E.030-2016 para la zona, el suelo y la categoría del edificio."
  inputs:
    Sa: {is: g, means: {en: elastic spectral acceleration at the fundamental period, es: aceleración espectral elástica en el periodo fundamental}}
    spectrum:
      {is: list of record, keys: {T: {is: s, sign: non-negative}, Sa: {is: g}}, means: {en: elastic spectrum, es: espectro elástico}}
    record: {is: ground_motion, means: {en: record of the ground's acceleration, es: registro de aceleraciones del suelo}}
    damping: {is: number, most: 0.3, default: 0.05, means: {en: damping ratio under a record, es: fracción de amortiguamiento con un registro}}
    T_corner: {is: s, means: {en: period at which the spectrum's plateau ends, es: periodo en el que termina la plataforma del espectro}}
  let:
    earthquake:
      means: {en: where the demand comes from, es: origen de la demanda}
      is:
        - {if: has(Sa), then: "'Sa'"}
        - {if: has(spectrum), then: "'spectrum'"}
        - {if: has(record), then: "'record'"}
        - {if: has(zone), then: "'E.030'"}
        - {else: "'Sa'"}
    ordinates: sorted(p.T for p in spectrum)
    elastic(T [s]):
      symbol: S_a
      is:
        - {if: earthquake == 'spectrum', then: "interpolate(T, [p.T for p in ordinates], [p.Sa for p in ordinates])"}
        - {if: earthquake == 'record', then: "first(response_spectrum(record.accelerations, record.time_step, [T], damping))"}
        - {if: earthquake == 'E.030', then: Z * U * C_spectrum(T) * S * 1 g}
    Tc:
      means: {en: period below which yielding increases the displacement, es: periodo por debajo del cual la fluencia aumenta el desplazamiento}
      is:
        - {if: has(T_corner) or earthquake == 'Sa', then: T_corner}
        - {if: earthquake == 'spectrum', then: max(p.Sa * p.T for p in spectrum) / max(p.Sa for p in spectrum)}
        - {if: earthquake == 'E.030', then: TP}
    Sa_1: {is: if earthquake == 'Sa' then Sa else elastic(T1), unit: g, means: {en: elastic spectral acceleration, es: aceleración espectral elástica}}
    displacement(a [g], T [s]): {is: a * (T / (2 * pi))^2, symbol: S_d}
    Sd: {is: "displacement(Sa_1, T1)", means: {en: elastic spectral displacement, es: desplazamiento espectral elástico}}
    Delta_elastic: {is: Gamma * Sd, means: {en: elastic displacement of the roof, es: desplazamiento elástico del techo}}
    V_elastic: {is: first(mode.shears) * Sa_1 / 1 g, means: {en: elastic base shear, es: cortante basal elástico}}
  examples:
    - {from: Section 6, in: pilotis.yaml, then: {Sd: 34 mm ± 0.3%, Delta_elastic: 34.34 mm ± 0.6%, V_elastic: 314.4 kN ± 0.7%}}
    - {from: "Computed, 0.45 × 1.5 × 2.5 × 1.05", in: jacketed-frame.yaml, then: {Sa_1: 1.7719 g, Tc: 0.6 s}}
    - {from: "Computed, 0.45 × 1.5 × 2.5 × 0.6 / 1.2 × 1.05", in: jacketed-frame.yaml, given: {T1: 1.2 s}, then: {Sa_1: 0.88594 g}}
    - from: Computed, halfway between two ordinates
      in: jacketed-frame.yaml
      given: {T1: 0.75 s}
      with: &spectrum {inputs: {jackets-2008: {spectrum: [{T: 1 s, Sa: 0.5 g}, {T: 0 s, Sa: 1 g}, {T: 0.5 s, Sa: 1 g}]}}}
      then: {Sa_1: 0.75 g, Tc: 0.5 s}
    - {from: A period beyond the spectrum, in: jacketed-frame.yaml, given: {T1: 2 s}, with: *spectrum, then: {Sa_1: review}}
    - from: Computed, a sudden 0.3 g gives 0.3 × (1 + exp(−π × 0.05 / √(1 − 0.05²)))
      in: jacketed-frame.yaml
      with: {inputs: {jackets-2008: {record: {time_step: 1 s, accelerations: [0.3 g, 0.3 g, 0.3 g]}}}}
      then: {Sa_1: 0.55634 g}
    - {from: No earthquake is assumed, given: {T1: 1 s}, then: {Sa_1: missing-data}}

- clause: 5/equivalent-system
  cites: Section 5; Figure 10
  title: {en: The equivalent system if this storey yields, es: El sistema equivalente si fluye este entrepiso}
  for: storey
  note:
    en: >-
      The paper's equal-displacement rule is used above the corner period. Below it that rule is unsafe, and the ductility is that of
      Eurocode 8, Annex B. A record is integrated directly. All displacement past yield is put in the storey that yields.
    es: >-
      La regla de igual desplazamiento del artículo se usa por encima del periodo de esquina. Por debajo es insegura, y la ductilidad es la del
      Eurocódigo 8, anexo B. Un registro se integra directamente. Todo el desplazamiento posterior a la fluencia se asigna al entrepiso que fluye.
  let:
    V_el: {is: "at(mode.shears, index) * Sa_1 / 1 g", means: {en: elastic shear in the storey, es: cortante elástico del entrepiso}}
    Delta_el: {is: V_el / K, means: {en: elastic displacement of the storey, es: desplazamiento elástico del entrepiso}}
    R: {is: V_el / V_y, means: {en: elastic shear over that at yield, es: cortante elástico entre el de fluencia}}
    A_y: {is: Sa_1 / R, unit: g, means: {en: yield acceleration of the equivalent system, es: aceleración de fluencia del sistema equivalente}}
    mu:
      means: {en: ductility of the equivalent system, es: ductilidad del sistema equivalente}
      is:
        - {if: R <= 1, then: R}
        - {if: earthquake == 'record', then: "max(1, ductility_demand(record.accelerations, record.time_step, T1, damping, A_y))"}
        - {if: T1 >= Tc, then: R}
        - {else: 1 + (R - 1) * Tc / T1}
    Delta_roof: {is: mu / R * Delta_elastic, means: {en: displacement of the roof, es: desplazamiento del techo}}
    Delta_u:
      is: if R <= 1 then Delta_el else (Delta_el + (mu - 1) * Delta_elastic) / R
      means: {en: displacement of the storey in the design earthquake, es: desplazamiento del entrepiso en el sismo de diseño}
  examples:
    - {from: "Section 6, 314.4 / 340", in: pilotis.yaml, subject: Pilotis/X, then: {mu: 0.9 ± 0.025, Delta_u: 33.8 mm ± 0.6%}}
    - from: Computed, equal displacement
      given: {R: 2, T1: 1 s, Tc: 0.6 s, earthquake: Sa, Delta_el: 30 mm, Delta_elastic: 50 mm}
      then: {mu: 2, Delta_roof: 50 mm, Delta_u: 40 mm}
    - from: Computed, 1 + 0.6 / 0.3
      given: {R: 2, T1: 0.3 s, Tc: 0.6 s, earthquake: Sa, Delta_el: 30 mm, Delta_elastic: 50 mm}
      then: {mu: 3, Delta_roof: 75 mm, Delta_u: 65 mm}
    - from: Computed; a sudden load of 0.75 of the strength gives 1 / (2 × (1 − 0.75)) without damping
      given: {R: 1.5, A_y: 0.4 g, T1: 0.5 s, damping: 0}
      with: {inputs: {jackets-2008: {record: {time_step: 1 s, accelerations: [0.3 g, 0.3 g]}}}}
      then: {mu: 2 ± 0.5%}

- clause: 5/storey-drift
  cites: Sections 5 and 6
  title: {en: Drift of the storey in the design earthquake, es: Deriva del entrepiso en el sismo de diseño}
  for: storey
  topic: seismic
  require:
    that: Delta_u <= 0.02 * height
    because: &second_order
      en: Past a drift of 2 %, second-order effects take over, which jackets cannot remedy. Stiffening is needed.
      es: Pasada una deriva de 2 % dominan los efectos de segundo orden, que las camisas no remedian. Se requiere rigidización.
  examples:
    - {from: "Section 6, 33.6 against 100 mm", in: pilotis.yaml, subject: Pilotis/X, then: {verdict: pass}}
    - {from: "Computed, 65 against 60 mm", given: {Delta_u: 65 mm, height: 3 m}, then: {verdict: fail, utilization: 1.0833}}

- clause: 5/storey-ductility
  cites: Section 5
  title: {en: Displacement capacity of the storey, es: Capacidad de desplazamiento del entrepiso}
  for: storey
  topic: seismic
  inputs:
    displacement_capacity:
      {is: mm, means: {en: "displacement that the storey can take, for members that are not listed", es: "desplazamiento que admite el entrepiso, para los elementos que no se incluyen"}}
  let:
    Delta_capacity:
      means: {en: displacement that every member can take, es: desplazamiento que admiten todos los elementos}
      is:
        - {if: by_columns and not has(displacement_capacity), then: min(c.Delta_dependable for c in resisting)}
        - {else: "min(displacement_capacity, [c.Delta_dependable for c in resisting])"}
  require:
    that: Delta_u <= Delta_capacity
    because:
      en: A member fails before the storey reaches its displacement. Jacket every column for a higher mu_required, or stiffen the storey.
      es: Un elemento falla antes de que el entrepiso alcance su desplazamiento. Encamise todas las columnas para un mu_required mayor o rigidice el entrepiso.
  examples:
    - {from: "Section 6, 33.6 against 2.5 × 35.97 mm", in: pilotis.yaml, subject: Pilotis/X, then: {verdict: pass, Delta_capacity: 89.925 mm}}
    - {from: "Computed, 33.6 against 30 mm", in: pilotis.yaml, subject: Pilotis/X, given: {displacement_capacity: 30 mm}, then: {verdict: fail}}

- clause: 5/building-drift
  cites: Section 5; Figure 10
  title: {en: Drift of the building in the design earthquake, es: Deriva del edificio en el sismo de diseño}
  for: direction
  topic: seismic
  let:
    Delta_target: {is: max(s.Delta_roof for s in storeys), means: {en: displacement of the roof, es: desplazamiento del techo}}
  require: {that: Delta_target <= 0.02 * H, because: *second_order}
  examples:
    - {from: "Computed, 34.2 against 316 mm", in: pilotis.yaml, given: {Delta_target: 34.2 mm}, then: {verdict: pass, utilization: 0.1082}}
    - {from: "Computed, 130 against 120 mm", given: {Delta_target: 130 mm, H: 6 m}, then: {verdict: fail}}

- clause: 5/yield-point-spectrum
  cites: Figure 10
  title: {en: Yield point spectrum, es: Espectro de puntos de fluencia}
  for: direction
  when: has(Sd)
  let:
    Sd_limit: {is: 0.02 * H / Gamma, means: {en: spectral displacement at a building drift of 2 %, es: desplazamiento espectral con 2 % de deriva del edificio}}
    Sd_storey_limit:
      is: min(0.02 * s.height * Sd / s.Delta_el for s in storeys)
      means: {en: spectral displacement at which a storey reaches 2 %, es: desplazamiento espectral con el que un entrepiso llega a 2 %}
    yield_acceleration(T [s], ductility):
      - {if: earthquake == 'record', then: "first(yield_point_spectrum(record.accelerations, record.time_step, [T], damping, ductility).yield_accelerations)"}
      - {else: "elastic(T) / (1 + (ductility - 1) * min(1, T / Tc))"}
    grid: "[0.1 s * (max(1.5 s, 2 * T1) / 0.1 s)^x for x in steps(0, 1, 32)]"
    periods:
      - {if: earthquake == 'spectrum', then: "[T for T in grid if first(ordinates).T <= T <= last(ordinates).T]"}
      - {else: "[T for T in grid if earthquake != 'Sa']"}
    top: 1.05 * max(Sa_1, [elastic(T) for T in periods])
    # A storey far stronger than the demand would lie off the page.
    yielding: "[s for s in storeys if has(s.A_y) and s.A_y <= 2 * top]"
  figures:
    - title: {en: Yield point spectrum, es: Espectro de puntos de fluencia}
      x: {title: {en: Yield displacement, es: Desplazamiento de fluencia}, unit: mm}
      y: {title: {en: Yield strength over mass, es: Resistencia de fluencia entre la masa}, unit: g}
      series:
        - {name: {en: Elastic, es: Elástico}, x: "[displacement(elastic(T), T) for T in periods]", y: "[elastic(T) for T in periods]"}
        - {name: {en: Ductility 2, es: Ductilidad 2}, x: "[displacement(yield_acceleration(T, 2), T) for T in periods]", y: "[yield_acceleration(T, 2) for T in periods]"}
        - {name: {en: Ductility 4, es: Ductilidad 4}, x: "[displacement(yield_acceleration(T, 4), T) for T in periods]", y: "[yield_acceleration(T, 4) for T in periods]"}
        - {name: {en: The building's period, es: Periodo del edificio}, style: dashed, x: "[0 mm, Sd]", y: "[0 g, Sa_1]"}
        - {name: {en: Elastic demand, es: Demanda elástica}, style: points, x: "[Sd]", y: "[Sa_1]"}
        - {name: {en: Yield of a storey, es: Fluencia de un entrepiso}, style: points, x: "[displacement(s.A_y, T1) for s in yielding]", y: "[s.A_y for s in yielding]", labels: "[s.name for s in yielding]"}
        - {name: {en: 2 % drift of the building, es: Deriva de 2 % del edificio}, style: dashed, x: "[Sd_limit, Sd_limit]", y: "[0 g, top]"}
        - {name: {en: 2 % drift of a storey, es: Deriva de 2 % de un entrepiso}, style: dashed, x: "[Sd_storey_limit, Sd_storey_limit]", y: "[0 g, top]"}
  examples:
    - {from: "Computed, 316 / 1.0069 and 100 / (1.0069 × 0.9841)", in: pilotis.yaml, then: {Sd_limit: 313.8 mm, Sd_storey_limit: 100.92 mm, top: 0.0924 g, count(yielding): 1}}
    - {from: "Computed, 1.7719 / 2.5 and 0.88594 / 4", in: jacketed-frame.yaml, then: {"yield_acceleration(0.3 s, 4)": 0.70875 g, "yield_acceleration(1.2 s, 4)": 0.22148 g}}
    - from: Computed; a sudden 0.3 g needs a strength of 0.3 / (1 − 1 / (2 × 2)) without damping
      in: jacketed-frame.yaml
      given: {damping: 0}
      with: {inputs: {jackets-2008: {record: {time_step: 1 s, accelerations: [0.3 g, 0.3 g]}}}}
      then: {"yield_acceleration(0.5 s, 2)": 0.4 g ± 0.5%}

- clause: 6/unstrengthened-storey
  cites: Section 6; Figure 10(b)
  title: {en: Shear failure of the storey without jackets, es: Falla por cortante del entrepiso sin camisas}
  for: storey
  when: by_columns and any(c.shear_critical for c in resisting)
  note:
    en: The paper mixes the roof's displacement with the storey's and gets 45 mm for its example. Storey values are used throughout.
    es: El artículo mezcla el desplazamiento del techo con el del entrepiso y obtiene 45 mm en su ejemplo. Aquí se usan solo valores del entrepiso.
  reading: corrected
  let:
    brittle: "[c for c in resisting if c.shear_critical]"
    earliest: "[c for c in brittle if c.Delta_n <= mean(x.Delta_n for x in brittle)]"
    Delta_failure: {is: mean(c.Delta_n for c in earliest), means: {en: displacement at shear failure, es: desplazamiento en la falla por cortante}}
    V_failure: {is: "sum(c.repeats * min(c.K_column * Delta_failure, c.V_yield) for c in resisting)", means: {en: storey shear at that failure, es: cortante del entrepiso en esa falla}}
    Delta_collapse:
      is: if Delta_el <= Delta_failure then Delta_el else Delta_failure + (V_el + V_failure) * (Delta_el - Delta_failure) / V_failure
      means: {en: displacement that absorbs the earthquake's energy, es: desplazamiento que absorbe la energía del sismo}
  examples:
    - {from: "Table 1; the last value is computed independently", in: pilotis.yaml, subject: Pilotis/X, then: {Delta_failure: 26.1 mm, V_failure: 242.6 kN, Delta_collapse: 43.3 mm ± 0.2%}}
    - from: Table 1, the columns' forces at failure
      in: pilotis.yaml
      subject: Pilotis/X
      then: {"[c.K_column * Delta_failure for c in resisting]": [75.0 kN, 30.5 kN, 62.1 kN, 75.0 kN]}
    - {from: "Section 6, with its own elastic response", in: pilotis.yaml, subject: Pilotis/X, given: {Delta_el: 34.34 mm, V_el: 314.4 kN}, then: {Delta_collapse: 45 mm}}
