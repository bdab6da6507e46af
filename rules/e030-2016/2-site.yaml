- clause: 2.1/zone-factor
  cites: Table 1
  title: {en: Zone factor, es: Factor de zona}
  for: building
  let:
    zone_factor: {table: {4: 0.45, 3: 0.35, 2: 0.25, 1: 0.10}}
    Z: {is: zone_factor(zone), means: {en: "peak acceleration on stiff ground, in g", es: "aceleración máxima en suelo rígido, en g"}}
  examples:
    - {from: "Vilca Ames (2017), Huaraz", given: {zone: 3}, then: {Z: 0.35}}

- clause: 2.2.2/site-study
  cites: 2.2.2 and 2.3.1 e
  title: {en: Site study, es: Estudio de sitio}
  for: building
  topic: seismic
  when: exceptional or has(site_study)
  require:
    - that: not (site_study is none)
      because: {en: This soil needs a study of the site., es: Este suelo requiere un estudio específico de sitio.}
    - if: has(site_study)
      that: site_study.S >= S_table and site_study.TP >= TP_table and site_study.TP * site_study.TL >= TP_table * TL_table
      because: {en: A site study may not lower the standard's spectrum., es: Un estudio de sitio no puede reducir el espectro de la norma.}
  examples:
    - {from: No study, with: {zone: 4, soil: S4, site_study: none}, then: {verdict: fail}}
    - {from: Nothing is said, with: {zone: 4, soil: S4}, then: {verdict: missing-data}}
    - {from: Above the tables, with: {zone: 4, soil: S4, site_study: {S: 1.4, TP: 1.3 s, TL: 1.8 s}}, then: {verdict: pass}}
    - {from: Below the tables, with: {zone: 3, soil: S2, site_study: {S: 1.0, TP: 0.6 s, TL: 2 s}}, then: {verdict: fail}}

- clause: 2.4/tabulated-parameters
  cites: Tables 3 and 4
  title: {en: Tabulated site parameters, es: Parámetros de sitio tabulados}
  for: building
  note:
    en: For an exceptional soil, the values of the softest tabulated profile are the least that a site study may give.
    es: En un suelo excepcional, los valores del perfil tabulado más flexible son el mínimo para el estudio de sitio.
  let:
    soil_factor:
      table:
        4: {S0: 0.80, S1: 1.00, S2: 1.05, S3: 1.10}
        3: {S0: 0.80, S1: 1.00, S2: 1.15, S3: 1.20}
        2: {S0: 0.80, S1: 1.00, S2: 1.20, S3: 1.40}
        1: {S0: 0.80, S1: 1.00, S2: 1.60, S3: 2.00}
    plateau_end: {table: {S0: 0.3 s, S1: 0.4 s, S2: 0.6 s, S3: 1.0 s}}
    long_period: {table: {S0: 3.0 s, S1: 2.5 s, S2: 2.0 s, S3: 1.6 s}}
    tabulated: if exceptional then 'S3' else profile
    S_table: soil_factor(zone, tabulated)
    TP_table: plateau_end(tabulated)
    TL_table: long_period(tabulated)
  examples:
    - {from: "E.030-2016, Tables 3 and 4", with: {zone: 1, soil: S3}, then: {S_table: 2.0, TP_table: 1.0 s, TL_table: 1.6 s}}
    - {from: "E.030-2016, Tables 3 and 4", with: {zone: 4, soil: S4}, then: {S_table: 1.1}}

- clause: 2.4/site-parameters
  cites: 2.2.2 and 2.4
  title: {en: Site parameters, es: Parámetros de sitio}
  for: building
  let:
    S:
      is: [{if: has(site_study), then: "max(site_study.S, S_table)"}, {if: not exceptional, then: S_table}]
      means: {en: soil factor, es: factor de suelo}
    TP:
      is: [{if: has(site_study), then: "max(site_study.TP, TP_table)"}, {if: not exceptional, then: TP_table}]
      means: {en: period at which the plateau ends, es: periodo que define la plataforma}
    TL:
      is: [{if: has(site_study), then: "max(site_study.TL, TP_table * TL_table / TP, TP)"}, {if: not exceptional, then: TL_table}]
      means: {en: period from which displacement is constant, es: periodo de inicio del desplazamiento constante}
  examples:
    - {from: "Vilca Ames (2017), Huaraz", given: {zone: 3, soil: S2}, then: {S: 1.15, TP: 0.6 s, TL: 2.0 s}}
    - {from: This soil needs a site study, given: {zone: 4, soil: S4}, then: {S: review}}
    - {from: "Computed, a study below the tables in S and TL", with: {zone: 3, soil: S2, site_study: {S: 1.0, TP: 0.8 s, TL: 1.2 s}}, then: {S: 1.15, TP: 0.8 s, TL: 1.5 s}}

- clause: 2.5/amplification
  cites: "2.5"
  title: {en: Amplification factor, es: Factor de amplificación sísmica}
  for: building
  let:
    C_static(T [s]):
      - {if: T <= TP, then: 2.5}
      - {if: T <= TL, then: 2.5 * TP / T}
      - {else: 2.5 * TP * TL / T^2}
    C_rising(T [s]):
      - {if: T < 0.2 * TP, then: 1 + 7.5 * T / TP}
      - {else: C_static(T)}
    # In this edition the rising branch serves only to simulate records.
    C_spectrum(T [s]): C_static(T)
  examples:
    - from: Computed, on each branch
      given: {TP: 0.6 s, TL: 2 s}
      then: {C_spectrum(0.06 s): 2.5, C_rising(0.06 s): 1.75, C_rising(1 s): 1.5, C_spectrum(4 s): 0.1875}
