- clause: 2.1/zone-factor
  cites: Table 1
  title: {en: Zone factor, es: Factor de zona}
  for: building
  let:
    zone_factor: {table: {4: 0.45, 3: 0.35, 2: 0.25, 1: 0.10}}
    Z: {is: zone_factor(zone), means: {en: "peak acceleration on stiff ground, in g", es: "aceleración máxima en suelo rígido, en g"}}
  examples:
    - {from: "Vilca Ames (2017), Huaraz", given: {zone: 3}, then: {Z: 0.35}}

- clause: 2.4/site-parameters
  cites: Tables 3 and 4
  title: {en: Site parameters, es: Parámetros de sitio}
  for: building
  let:
    soil_factor:
      table:
        4: {S0: 0.80, S1: 1.00, S2: 1.05, S3: 1.10}
        3: {S0: 0.80, S1: 1.00, S2: 1.15, S3: 1.20}
        2: {S0: 0.80, S1: 1.00, S2: 1.20, S3: 1.40}
        1: {S0: 0.80, S1: 1.00, S2: 1.60, S3: 2.00}
    plateau_end: {table: {S0: 0.3 s, S1: 0.4 s, S2: 0.6 s, S3: 1.0 s}}
    long_period: {table: {S0: 3.0 s, S1: 2.5 s, S2: 2.0 s, S3: 1.6 s}}
    S: {is: "soil_factor(zone, soil)", means: {en: soil factor, es: factor de suelo}}
    TP: {is: plateau_end(soil), means: {en: period at which the plateau ends, es: periodo que define la plataforma}}
    TL: {is: long_period(soil), means: {en: period from which displacement is constant, es: periodo de inicio del desplazamiento constante}}
  examples:
    - {from: "Vilca Ames (2017), Huaraz", given: {zone: 3, soil: S2}, then: {S: 1.15, TP: 0.6 s, TL: 2.0 s}}
    - {from: "E.030-2016, 2.3.1: S4 needs a site study", given: {zone: 3, soil: S4}, then: {S: review}}
