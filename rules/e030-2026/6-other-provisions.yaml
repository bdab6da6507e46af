- {clause: 57/floor-acceleration, inherits: 6.3/floor-acceleration, cites: Articles 57.2 and 57.4}
- {clause: 57/element-force, inherits: 6.3/element-force, cites: "Articles 57 to 61, and Table 15"}
- {clause: 57/element-strength, inherits: 6.3/element-strength, cites: "Articles 29, 57 and 59"}
- {clause: 61/towers-and-signs, inherits: 6.7/towers-and-signs, cites: Article 61}
- {clause: 63/liquefaction, inherits: 7.2/liquefaction, cites: Article 63.2}
- {clause: 64/overturning, inherits: 7.3/overturning, cites: Article 64}

- clause: 65/need-for-ties
  inherits: 7.4/need-for-ties
  cites: Article 65.1
  let:
    needs_ties: separate_footings and ((zone >= 3 and soil_class >= 3) or foundation.allowable_pressure < 0.10 MPa)
    needs_beams: null
  examples:
    - {from: Soft soil in zone 3, with: {zone: 3, soil: S3, foundation: {type: isolated-footings}}, then: {needs_ties: true}}
    - {from: Weak soil in zone 1, with: {zone: 1, soil: S2, foundation: {type: isolated-footings, allowable_pressure: 90 kPa}}, then: {needs_ties: true}}
    - {from: At the limit, with: {zone: 1, soil: S2, foundation: {type: isolated-footings, allowable_pressure: 100 kPa}}, then: {needs_ties: false}}

- clause: 65/tie-beams
  cites: Article 65
  title: {en: Tie beams, es: Vigas de conexión}
  for: building
  topic: seismic
  when: needs_ties or foundation.type == 'piles'
  require:
    that: foundation.ties == 'both-directions'
    because: {en: Tie the footings in both directions., es: Conecte las zapatas en ambas direcciones.}
  examples:
    - {from: Soft soil, in: e030-office.yaml, with: {soil: S3, foundation: {ties: both-directions}}, then: {verdict: pass}}
    - {from: Untied piles, in: e030-office.yaml, with: {foundation: {type: piles, ties: none}}, then: {verdict: fail}}

- clause: 65/footings
  inherits: 7.4/footings
  cites: Article 65.1
  let:
    each footing:
      F_tie: {is: 10 % * factored_load, means: {en: "force in a tie, in tension or compression", es: "fuerza en la conexión, en tracción o compresión"}}
  examples:
    - {from: "Computed, 0.10 × 1500", with: {foundation: {type: piles, footings: [{id: Z1, factored_load: 1500 kN}]}}, then: {F_tie: 150 kN}}

- {clause: 65/tie-strength, inherits: 7.4/tie-strength, cites: Article 65.1}
- {clause: 65/pile-tension, inherits: 7.4/pile-tension, cites: Article 65.2}
- {clause: 67/assessment, inherits: 8.1/assessment, cites: Articles 66 and 67}
- {clause: 68/retrofit, inherits: 8.2/retrofit, cites: Article 68}

- clause: 68/strengthened-stiffness
  inherits: 8.2/strengthened-stiffness
  cites: Articles 68.1 and 68.3
  let:
    strengthened_limit: min(drift_limit, drift_table)
  examples:
    - {from: "Vilca Ames (2017), Huaraz, even as an industrial building", in: huaraz.yaml, given: {industrial_drift_limit: 0.014}, then: {verdict: fail, utilization: 1.2857}}
    - {from: "Computed, 0.0042 against 0.007", in: e030-office.yaml, with: {retrofit: true}, then: {verdict: pass, utilization: 0.6}}

- {clause: 68/strengthening-details, inherits: 8.2/strengthening-details, cites: Article 68.2}

- clause: 70/need-for-stations
  inherits: 9.1/need-for-stations
  cites: Article 70
  let:
    needs_base_station: needs_roof_station or category == 'A1' or roofed_area >= 10000 m2
  examples:
    - {from: A small hospital, with: {category: A1, roofed_area: 2000 m2}, then: {needs_base_station: true, needs_roof_station: false}}

- {clause: 70/stations, inherits: 9.1/stations, cites: Article 70}

- clause: 71/station-site
  inherits: 9.2/station-site
  cites: Articles 69, 71 and 72
  judgement:
    en: Confirm that each station's equipment meets the IGP's guideline, and that its room, power, GPS duct, orientation and mounting are as required.
    es: Confirme que el equipo de cada estación cumple el lineamiento del IGP, y que su ambiente, energía, ducto del GPS, orientación y fijación son los exigidos.
