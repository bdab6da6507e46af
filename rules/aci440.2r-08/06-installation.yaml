- clause: 6.2/surface-conditions
  cites: 6.2
  title: {en: Temperature and moisture of the surface, es: Temperatura y humedad de la superficie}
  for: [each frp_system of beam, each frp_system of column]
  topic: installation
  stage: as-built
  require:
    - that: inspection.surface_temperature > 0 degC and inspection.surface_temperature >= least_surface_temperature
      because:
        en: The surface was frozen or colder than the manufacturer allows, so the resin may not have wetted out or cured.
        es: La superficie estaba congelada o más fría de lo que admite el fabricante; la resina pudo no impregnar ni curar.
    - that: inspection.surface_dry
      because:
        en: Moisture in the surface spoils the bond. Dry it and install the FRP again.
        es: La humedad de la superficie daña la adherencia. Séquela e instale el FRP de nuevo.
  examples:
    - {from: "ACI 440.2R-08, 6.2", in: as-built.yaml, then: {verdict: pass}}
    - {from: "ACI 440.2R-08, 6.2", in: as-built.yaml, with: {inspection: {surface_temperature: 4 degC}}, then: {verdict: fail}}
    - {from: "ACI 440.2R-08, 6.2", in: as-built.yaml, with: {inspection: {surface_dry: false}}, then: {verdict: fail}}
    - {from: "ACI 440.2R-08, 6.2", in: as-built.yaml, with: {stage: design}, then: {verdict: not-applicable}}

- clause: 6.4.1/substrate-repair
  cites: 1.3.4, 6.4.1.1 and 6.4.1.2
  title: {en: Repair of the substrate and its cracks, es: Reparación del sustrato y de sus fisuras}
  for: [beam, column]
  topic: installation
  stage: as-built
  when: has_frp
  require:
    - that: inspection.substrate_sound
      because:
        en: FRP does not stop corrosion or mend bad concrete. Both must be dealt with before it goes on.
        es: El FRP no detiene la corrosión ni sanea el concreto dañado. Ambos deben tratarse antes de instalarlo.
    - that: inspection.crack_width <= 0.3 mm
      because:
        en: A crack this wide can lift or crush the fibres. It must be injected with epoxy first.
        es: Una fisura de este ancho puede despegar o aplastar las fibras. Debe inyectarse antes con epóxico.
  examples:
    - {from: "Computed, 0.15 against 0.3", in: as-built.yaml, then: {verdict: pass, utilization: 0.5}}
    - {from: "Computed, 0.45 against 0.3", in: as-built.yaml, with: {inspection: {crack_width: 0.45 mm}}, then: {verdict: fail, utilization: 1.5}}
    - {from: "ACI 440.2R-08, 6.4.1.1", in: as-built.yaml, with: {inspection: {substrate_sound: false}}, then: {verdict: fail}}

- clause: 6.4.2/bare-concrete
  cites: 6.4.2.1 and 6.4.2.2
  title: {en: Finishes under the FRP, es: Acabados bajo el FRP}
  for: [beam, column]
  topic: general
  when: has_frp and has(retained_finish)
  require:
    - that: not bond_critical and retained_finish.kind != 'plaster'
      because:
        en: The guide bonds FRP to freshly exposed concrete and wraps no jacket over plaster. Remove the finish.
        es: La guía adhiere el FRP a concreto recién expuesto y no admite camisas sobre yeso. Retire el acabado.
    - that: not has(retained_finish)
      otherwise: review
      because:
        en: A soft finish lets the concrete swell before the jacket acts. Remove it, or show that it is strong and stiff enough.
        es: Un acabado blando deja que el concreto se expanda antes de que actúe la camisa. Retírelo o demuestre que es resistente y rígido.
  examples:
    - {from: "ACI 440.2R-08, 6.4.2.1", in: tee.yaml, with: {retained_finish: {kind: mortar}}, then: {verdict: fail}}
    - {from: "ACI 440.2R-08, 6.4.2.2", for: column, in: wrapped-column.yaml, with: {retained_finish: {kind: mortar}}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, 6.4.2.1", in: tee.yaml, then: {verdict: not-applicable}}

- clause: 6.4.2/surface-preparation
  cites: 6.4.2.1, 6.4.2.2 and 6.4.3
  title: {en: Preparation of the surface, es: Preparación de la superficie}
  for: [beam, column]
  topic: installation
  stage: as-built
  when: has_frp
  inputs:
    unevenness_allowed:
      is: mm
      default: 1 mm
      means: {en: largest step in the surface; the manufacturer may set another, es: mayor resalte de la superficie; el fabricante puede fijar otro}
  let:
    surface_bonded: has(frp.shear) or any(m.form != 'nsm' for m in flexural_systems)
  require:
    - if: surface_bonded
      that: inspection.surface_profile >= 3
      because: {en: The surface is too smooth to bond to. It needs blasting to CSP 3 or rougher., es: La superficie es muy lisa para adherir. Necesita un arenado hasta CSP 3 o más.}
    - if: surface_bonded
      that: inspection.unevenness <= unevenness_allowed
      because: {en: A step in the surface starts peeling. It must be ground or filled., es: Un resalte en la superficie inicia el despegue. Debe esmerilarse o rellenarse.}
    - if: has(frp.jacket)
      that: inspection.surface_convex
      because: {en: A jacket does not press on a hollow surface. It must be built up first., es: Una camisa no presiona sobre una superficie cóncava. Debe rellenarse antes.}
    - if: any(m.form == 'nsm' for m in flexural_systems)
      that: inspection.grooves_filled
      because: {en: NSM bars need clean and full grooves and unharmed steel., es: Las barras NSM requieren ranuras limpias y llenas y el acero sin daño.}
  examples:
    - {from: "ACI 440.2R-08, 6.4.2.1", in: as-built.yaml, then: {verdict: pass}}
    - {from: "Computed, 3 against 2", in: as-built.yaml, with: {inspection: {surface_profile: 2}}, then: {verdict: fail, utilization: 1.5}}
    - {from: "Computed, 2 against 1", in: as-built.yaml, with: {inspection: {unevenness: 2 mm}}, then: {verdict: fail, utilization: 2}}
    - {from: "ACI 440.2R-08, 6.4.2.2", for: column, in: wrapped-column.yaml, with: {stage: as-built, inspection: {surface_convex: false}}, then: {verdict: fail}}
    - {from: "ACI 440.2R-08, 6.4.3", in: aci-15-4.yaml, with: {stage: as-built, inspection: {grooves_filled: true}}, then: {verdict: pass}}
