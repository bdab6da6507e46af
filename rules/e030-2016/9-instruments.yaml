- clause: 9.1/need-for-stations
  cites: "9.1"
  title: {en: Where stations are needed, es: Cuándo se requieren estaciones}
  for: building
  let:
    needs_roof_station: n > 20 or isolated or default(dampers, false)
    needs_base_station: needs_roof_station or roofed_area >= 10000 m2
  examples:
    - {from: A large low building, with: {roofed_area: 10000 m2}, then: {needs_base_station: true, needs_roof_station: false}}
    - {from: 21 storeys, given: {n: 21}, then: {needs_base_station: true, needs_roof_station: true}}

- clause: 9.1/stations
  cites: "9.1"
  title: {en: Accelerometer stations, es: Estaciones acelerométricas}
  for: building
  topic: seismic
  when: needs_base_station
  require:
    - that: "'base' in stations"
      because: {en: The building needs a station at its base., es: La edificación requiere una estación en la base.}
    - if: needs_roof_station
      that: "'roof' in stations"
      because: {en: The building needs a second station on its roof., es: La edificación requiere otra estación en la azotea.}
  examples:
    - {from: A large low building, with: {roofed_area: 10000 m2, stations: [base]}, then: {verdict: pass}}
    - {from: With dampers, with: {dampers: true, stations: [base]}, then: {verdict: fail}}

- clause: 9.2/station-site
  cites: 9.1 and 9.2
  title: {en: Equipment and siting of the stations, es: Equipo y ubicación de las estaciones}
  for: building
  topic: seismic
  when: has(stations) and needs_base_station
  judgement:
    en: Confirm that the IGP approves the equipment, and that each station is accessible, has steady power and lies away from sources of noise.
    es: Confirme que el IGP aprueba el equipo, y que cada estación es accesible, tiene energía estabilizada y está lejos de fuentes de ruido.
  examples:
    - {from: A station is needed, with: {roofed_area: 10000 m2, stations: [base]}, then: {verdict: review}}
