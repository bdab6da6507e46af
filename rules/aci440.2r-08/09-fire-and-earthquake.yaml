- clause: 9.2.1/fire-rating
  cites: 9.2.1
  title: {en: Whether the member has a fire rating, es: Si el elemento tiene exigencia de resistencia al fuego}
  for: [beam, column]
  inputs:
    fire_rated:
      is: flag
      means: {en: the building code asks a fire-resistance rating of the member, es: el reglamento exige al elemento un tiempo de resistencia al fuego}
    Vn_fire:
      is: kN
      means: {en: nominal shear strength at the end of the rated fire (ACI 216R), es: resistencia nominal a cortante al final del incendio exigido (ACI 216R)}
  let:
    fire_applies: has_frp and fire_rated
  examples:
    - {from: "ACI 440.2R-08, 9.2.1", in: aci-15-3.yaml, then: {fire_applies: missing-data}}

# Until fire_rated is given the check lacks that alone; has(fire_rated) keeps the strengths off the list of missing inputs.
- clause: 9.2.1/fire-endurance
  cites: Eq. (9-2)
  title: {en: Strength in a fire, es: Resistencia en un incendio}
  for: each face of beam
  topic: fire
  when: fire_applies
  inputs:
    Mn_fire:
      is: kN-m
      means: {en: nominal flexural strength at the end of the rated fire (ACI 216R), es: resistencia nominal a flexión al final del incendio exigido (ACI 216R)}
  require:
    - if: has(fire_rated) and strengthened
      that: Mn_fire >= Ms
      because: &fire
        en: The member would not carry its service load once a fire has taken the FRP. Insulate it, or lower the load.
        es: El elemento no resistiría su carga de servicio cuando el fuego anule el FRP. Aíslelo o reduzca la carga.
    - if: has(fire_rated) and strengthened and Ms > Mn_existing
      that: Mn_existing >= Ms
      otherwise: review
      because:
        en: Even when cold the beam needs its FRP for this load. Show that the FRP stays below its glass-transition temperature throughout the fire.
        es: Aun en frío la viga necesita el FRP para esta carga. Demuestre que el FRP no alcanza su temperatura de transición vítrea durante el incendio.
    - if: has(fire_rated) and (has(frp.shear) or has(frp.jacket))
      that: Vn_fire >= max(abs(loads.dead.V), abs(loads.dead.V + loads.live.V))
      because: *fire
  examples:
    - {from: "Computed, 72 + 130 against 250", in: aci-15-3.yaml, given: {fire_rated: true, Mn_fire: 250 kip-ft}, then: {verdict: pass, utilization: 0.808}}
    - {from: "Computed, 72 + 130 against 200", in: aci-15-3.yaml, given: {fire_rated: true, Mn_fire: 200 kip-ft}, then: {verdict: fail, utilization: 1.01}}
    - {from: "Computed, 302 against 296 without the FRP", in: aci-15-3.yaml, given: {fire_rated: true, Mn_fire: 350 kip-ft, loads.live.M: 230 kip-ft}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, 9.2.1", in: aci-15-3.yaml, given: {fire_rated: false}, then: {verdict: not-applicable}}
    - {from: The rating is unknown, in: aci-15-3.yaml, then: {verdict: missing-data}}
    - from: Computed, 60 + 50 against 100
      in: aci-15-3.yaml
      with: {frp: {flexure: none, shear: {system: F}}, loads: {dead: {V: 60 kN}, live: {V: 50 kN}}, inputs: {aci440.2r-08: {fire_rated: true, Vn_fire: 100 kN}}}
      then: {verdict: fail, utilization: 1.1}

- clause: 9.2.1/fire-endurance
  cites: Eq. (9-2)
  title: {en: Strength in a fire, es: Resistencia en un incendio}
  for: column
  topic: fire
  when: fire_applies
  inputs:
    Pn_fire:
      is: kN
      means:
        en: nominal axial strength at the end of the rated fire, with the service moment acting (ACI 216R)
        es: resistencia axial nominal al final del incendio exigido, con el momento de servicio actuando (ACI 216R)
  require:
    - if: has(fire_rated)
      that: Pn_fire >= max(abs(loads.dead.P), abs(loads.dead.P + loads.live.P))
      because: *fire
    - if: has(fire_rated) and (has(frp.shear) or has(loads.dead.V) or has(loads.live.V))
      that: Vn_fire >= max(abs(loads.dead.V), abs(loads.dead.V + loads.live.V))
      because: *fire
  examples:
    - {from: The rating is unknown, in: wrapped-column.yaml, then: {verdict: missing-data}}
    - {from: "Computed, 800 + 400 against 1500", in: wrapped-column.yaml, given: {fire_rated: true, Pn_fire: 1500 kN}, then: {verdict: pass, utilization: 0.8}}
    - {from: "Computed, 800 + 400 against 1000", in: wrapped-column.yaml, given: {fire_rated: true, Pn_fire: 1000 kN}, then: {verdict: fail, utilization: 1.2}}

- clause: 9.2.3/strong-column
  cites: 9.2.3; ACI 318-05, Eq. (21-1)
  title: {en: Strength of the columns against the strengthened beam, es: Resistencia de las columnas frente a la viga reforzada}
  for: beam
  topic: seismic
  when: has(frp.flexure) and seismic_frame
  note:
    en: The guide asks for this check without a number. The ratio of 6/5 is that of ACI 318-05 for special moment frames.
    es: La guía pide esta verificación sin dar un valor. La razón de 6/5 es la de ACI 318-05 para pórticos especiales.
  reading: recalled
  inputs:
    seismic_frame:
      is: flag
      default: plastic_hinge or has(building.zone)
      means: {en: the beam is part of a frame that resists earthquakes, es: la viga forma parte de un pórtico sismorresistente}
    column_to_beam_strength:
      is: number
      means:
        en: least ratio, at the beam's joints, of the columns' nominal moments to those of the strengthened beams
        es: menor razón, en los nudos de la viga, entre los momentos nominales de las columnas y los de las vigas reforzadas
  require:
    that: column_to_beam_strength >= 1.2
    otherwise: review
    because:
      en: The stronger beam may push the hinge into a column or the joint. Strengthen those too, or show that the frame keeps a sound mechanism.
      es: La viga más fuerte puede llevar la rótula a una columna o al nudo. Refuércelos también o demuestre que el pórtico conserva un mecanismo adecuado.
  examples:
    - {from: "Computed, 1.2 against 1.5", in: aci-15-3.yaml, given: {plastic_hinge: true, column_to_beam_strength: 1.5}, then: {verdict: pass, utilization: 0.8}}
    - {from: "Computed, 1.2 against 1.0", in: aci-15-3.yaml, given: {plastic_hinge: true, column_to_beam_strength: 1.0}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, 9.2.3", in: aci-15-3.yaml, given: {plastic_hinge: false}, then: {verdict: not-applicable}}
