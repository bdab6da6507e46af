- clause: 13/wraps
  cites: Chapter 13, introduction
  title: {en: FRP that goes round the section, es: FRP que rodea la sección}
  for: [beam, column]
  let:
    closed_shear_wrap: has(frp.shear) and frp.shear.scheme == 'full-wrap'
    turns_corners: has(frp.jacket) or has(anchor_systems) or (has(frp.shear) and frp.shear.scheme != 'two-sides')
    spliced: has(frp.flexure) and any(has(f.lap) for f in frp.flexure)
  examples:
    - {from: "ACI 440.2R-08, 15.3", in: aci-15-3.yaml, then: {turns_corners: false}}
    - {from: "ACI 440.2R-08, 11.2", in: aci-15-3.yaml, with: {frp: {shear: {system: F, scheme: u-wrap}}}, then: {turns_corners: true, closed_shear_wrap: false}}

- clause: 13/corner-radius
  cites: Chapter 13, introduction; 6.4.2.1
  title: {en: Radius of wrapped corners, es: Radio de las esquinas envueltas}
  for: [beam, column]
  topic: detailing
  when: turns_corners and section.shape != 'circle'
  note:
    en: The guide rounds its half inch to 13 mm. Either meets this check.
    es: La guía redondea su media pulgada a 13 mm. Ambos valores cumplen esta verificación.
  require:
    that: section.corner_radius >= 12.7 mm
    because: {en: A sharp corner cuts the fibres. Round it before wrapping., es: Una esquina viva corta las fibras. Redondéela antes de envolver.}
  examples:
    - {from: "Computed, 12.7 against 25", for: column, in: wrapped-column.yaml, then: {verdict: pass, utilization: 0.508}}
    - {from: "Computed, 12.7 against 10", for: column, in: wrapped-column.yaml, with: {section: {corner_radius: 10 mm}}, then: {verdict: fail, utilization: 1.27}}

- clause: 13/inside-corners
  cites: Chapter 13, introduction
  title: {en: FRP at inside corners, es: FRP en esquinas entrantes}
  for: [beam, column]
  topic: detailing
  when: (has(frp.jacket) or closed_shear_wrap) and section.shape == 'tee'
  judgement:
    en: A wrap that follows the corner between web and flange pulls away from it. Confirm that it passes through slots in the flange.
    es: Una envoltura que sigue la esquina entre el alma y el ala se despega de ella. Confirme que pasa por ranuras abiertas en el ala.
  examples:
    - {from: "ACI 440.2R-08, chapter 13", in: tee.yaml, with: {frp: {shear: {system: F, scheme: full-wrap}}}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, chapter 13", in: tee.yaml, with: {frp: {shear: {system: F, scheme: u-wrap}}}, then: {verdict: not-applicable}}

- clause: 13.2/laps
  cites: 13.2 and 6.8
  title: {en: Length of laps, es: Longitud de los traslapes}
  for: [beam, column]
  topic: detailing
  when: has(frp.jacket) or closed_shear_wrap or spliced
  require:
    - if: has(frp.jacket)
      that: frp.jacket.lap >= frp.jacket.system.least_lap
      because: &short
        en: The lap would slip before the fibres break. Make it as long as the manufacturer's tests ask.
        es: El traslape se deslizaría antes de que rompan las fibras. Dele la longitud que piden los ensayos del fabricante.
    - if: closed_shear_wrap
      that: frp.shear.lap >= frp.shear.system.least_lap
      because: *short
    - if: spliced
      that: max(f.system.least_lap / f.lap for f in frp.flexure if has(f.lap)) <= 1
      because: *short
  examples:
    - {from: "Computed, 150 against 200", for: column, in: wrapped-column.yaml, then: {verdict: pass, utilization: 0.75}}
    - {from: "Computed, 150 against 100", for: column, in: wrapped-column.yaml, with: {frp: {jacket: none, shear: {system: F, scheme: full-wrap, lap: 100 mm}}}, then: {verdict: fail, utilization: 1.5}}
    - from: Computed, 150 against 120
      in: tee.yaml
      with: {materials: {F: {least_lap: 150 mm}}, frp: {flexure: [{system: F, face: bottom, lap: 120 mm}]}}
      then: {verdict: fail, utilization: 1.25}
