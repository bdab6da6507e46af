- clause: 7.1/inspection-records
  cites: 7.1
  title: {en: Daily inspection, es: Inspección diaria}
  for: [beam, column]
  topic: installation
  stage: as-built
  when: has_frp
  require:
    that: inspection.daily_records
    otherwise: review
    because:
      en: Nothing shows how the FRP was installed. Decide which tests can stand in for the records.
      es: Nada muestra cómo se instaló el FRP. Decida qué ensayos pueden suplir los registros.
  examples:
    - {from: "ACI 440.2R-08, 7.1", in: as-built.yaml, then: {verdict: pass}}
    - {from: "ACI 440.2R-08, 7.1", in: as-built.yaml, with: {inspection: {daily_records: false}}, then: {verdict: review}}

- clause: 7.2/placement-and-cure
  cites: 6.9, 7.2, 7.2.4 and 7.2.6
  title: {en: Placement and cure of the FRP, es: Colocación y curado del FRP}
  for: [beam, column]
  topic: installation
  stage: as-built
  when: has_frp
  require:
    - that: inspection.as_drawn
      because:
        en: The FRP that was built is not the FRP that was checked. Correct the work, or describe it as it is and check again.
        es: El FRP construido no es el que se verificó. Corrija la obra, o descríbala como está y verifique de nuevo.
    - that: inspection.cured
      because: {en: Resin that has not cured carries no load. Keep the shoring and verify the cure., es: Una resina sin curar no toma carga. Mantenga el apuntalamiento y verifique el curado.}
  examples:
    - {from: "ACI 440.2R-08, 7.2", in: as-built.yaml, then: {verdict: pass}}
    - {from: "ACI 440.2R-08, 7.2", in: as-built.yaml, with: {inspection: {as_drawn: false}}, then: {verdict: fail}}
    - {from: "ACI 440.2R-08, 7.2.4", in: as-built.yaml, with: {inspection: {cured: false}}, then: {verdict: fail}}

- clause: 7.2.1/witness-panels
  cites: 7.2.1
  title: {en: Strength of the witness panels, es: Resistencia de los paneles testigo}
  for: [each frp_system of beam, each frp_system of column]
  topic: [installation, materials]
  stage: as-built
  when: has(witness_panels)
  note:
    en: The guide leaves the acceptance values to the engineer. Every panel is held to the strength used in design, before its reduction for exposure.
    es: La guía deja los valores de aceptación al ingeniero. A cada panel se le exige la resistencia usada en el diseño, antes de reducirla por exposición.
  require:
    that: min(coupon_stress(value, t) for t in witness_panels) >= system_strength(value)
    because:
      en: The FRP made on site is weaker than the design assumes. Reject it, or check again with its strength.
      es: El FRP hecho en obra es más débil de lo que supone el diseño. Recházelo o verifique de nuevo con su resistencia.
  examples:
    - {from: "Computed, 1050 against 30 000 / (2 × 0.5 × 25)", in: as-built.yaml, with: {materials: {F: {witness_panels: [{plies: 2, width: 25 mm, load: 30 kN}]}}}, then: {verdict: pass, utilization: 0.875}}
    - {from: "Computed, 1050 against 1000", in: as-built.yaml, with: {materials: {F: {witness_panels: [{plies: 2, width: 25 mm, load: 25 kN}]}}}, then: {verdict: fail, utilization: 1.05}}

- clause: 7.2.2/fibre-alignment
  cites: 6.7 and 7.2.2
  title: {en: Alignment of the fibres, es: Alineación de las fibras}
  for: [beam, column]
  topic: installation
  stage: as-built
  when: has_frp
  require:
    that: inspection.misalignment <= 5 deg
    otherwise: review
    because:
      en: Fibres this far off their line lose much strength and stiffness. The design engineer must accept or reject them.
      es: Fibras tan desviadas pierden mucha resistencia y rigidez. El ingeniero proyectista debe aceptarlas o rechazarlas.
  examples:
    - {from: "Computed, 2 against 5", in: as-built.yaml, then: {verdict: pass, utilization: 0.4}}
    - {from: "ACI 440.2R-08, 7.2.2", in: as-built.yaml, with: {inspection: {misalignment: 7 deg}}, then: {verdict: review}}

- clause: 7.2.3/delaminations
  cites: 7.2.3
  title: {en: Delaminations and voids, es: Delaminaciones y vacíos}
  for: [beam, column]
  topic: installation
  stage: as-built
  when: any(m.form != 'nsm' for m in frp_systems)
  let:
    delaminated: not (inspection.delaminations is none)
    laid_up: all(m.form in ['wet-layup', 'nsm'] for m in frp_systems)
  require:
    - if: not laid_up or not delaminated
      that: not delaminated
      otherwise: review
      because:
        en: The limits are for wet layup. In any other system the design engineer must direct the repair of each delamination.
        es: Los límites son para laminado en húmedo. En otro sistema el ingeniero proyectista debe dirigir la reparación de cada delaminación.
    - if: delaminated
      that: max(inspection.delaminations) <= 16000 mm2
      because: {en: Cut this delamination out and patch it with as many plies., es: Recorte esta delaminación y párchela con igual número de capas.}
    - if: delaminated and laid_up
      that: max(inspection.delaminations) < 1300 mm2
      otherwise: review
      because:
        en: This delamination is above the size that may stay. Decide whether to inject it or to replace the ply.
        es: Esta delaminación supera el tamaño que puede quedar. Decida si se inyecta o se reemplaza la capa.
    - if: delaminated and laid_up
      that: sum(inspection.delaminations) < 0.05 * inspection.frp_area
      because: {en: Too much of the FRP is loose. Repair it and inspect again., es: Hay demasiada área de FRP despegada. Repárela e inspeccione de nuevo.}
    - if: delaminated and laid_up and count(inspection.delaminations) > 10
      that: inspection.delaminations_per_m2 <= 10
      because: {en: The delaminations lie too close together. Repair them and inspect again., es: Las delaminaciones están demasiado juntas. Repárelas e inspeccione de nuevo.}
  examples:
    - {from: "Computed, 650 against 1300", in: as-built.yaml, then: {verdict: pass, utilization: 0.5}}
    - {from: "ACI 440.2R-08, 7.2.3", in: as-built.yaml, with: {inspection: {delaminations: none}}, then: {verdict: pass}}
    - {from: "ACI 440.2R-08, 7.2.3", in: as-built.yaml, with: {inspection: {delaminations: null}}, then: {verdict: missing-data}}
    - {from: "ACI 440.2R-08, 7.2.3", in: as-built.yaml, with: {inspection: {delaminations: [5000 mm2]}}, then: {verdict: review}}
    - {from: "Computed, 20 000 against 16 000", in: as-built.yaml, with: {inspection: {delaminations: [20000 mm2]}}, then: {verdict: fail, utilization: 1.25}}
    - {from: "Computed, 1050 against 5 % of 20 000", in: as-built.yaml, with: {inspection: {frp_area: 0.02 m2}}, then: {verdict: fail, utilization: 1.05}}
    - from: Computed, 11 against 10
      in: as-built.yaml
      with: {inspection: {delaminations: [1 cm2, 1 cm2, 1 cm2, 1 cm2, 1 cm2, 1 cm2, 1 cm2, 1 cm2, 1 cm2, 1 cm2, 1 cm2], delaminations_per_m2: 11}}
      then: {verdict: fail, utilization: 1.1}
    - {from: "ACI 440.2R-08, 7.2.3", in: as-built.yaml, with: {materials: {F: {form: precured}}}, then: {verdict: review}}

- clause: 7.2.5/adhesion
  cites: 7.2.5
  title: {en: Pull-off tests of the FRP, es: Ensayos de arrancamiento del FRP}
  for: [beam, column]
  topic: installation
  stage: as-built
  when: has_frp and surface_bonded
  require:
    - that: min(t.strength for t in inspection.pull_off) > 1.4 MPa
      otherwise: review
      because:
        en: The bond is weaker than the guide asks. The design engineer must accept or reject the FRP.
        es: La adherencia es menor que la que pide la guía. El ingeniero proyectista debe aceptar o rechazar el FRP.
    - that: all(t.failure == 'concrete' for t in inspection.pull_off)
      otherwise: review
      because:
        en: A test broke outside the concrete, which points to a poor bond. The design engineer must accept or reject the FRP.
        es: Un ensayo falló fuera del concreto, lo que indica mala adherencia. El ingeniero proyectista debe aceptar o rechazar el FRP.
  examples:
    - {from: "Computed, 1.4 against 2.0", in: as-built.yaml, then: {verdict: pass, utilization: 0.7}}
    - {from: "ACI 440.2R-08, 7.2.5", in: as-built.yaml, with: {inspection: {pull_off: [{strength: 1.2 MPa, failure: concrete}]}}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, 7.2.5", in: as-built.yaml, with: {inspection: {pull_off: [{strength: 2 MPa, failure: interface}]}}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, 7.2.5", in: aci-15-4.yaml, with: {stage: as-built}, then: {verdict: not-applicable}}
