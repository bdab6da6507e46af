- clause: 14.2/drawings
  cites: 14.1 and 14.2
  title: {en: Drawings and specifications, es: Planos y especificaciones}
  for: building
  topic: documents
  when: any_frp
  inputs:
    drawings:
      is: record
      means: {en: what the drawings and specifications show, es: lo que muestran los planos y las especificaciones}
      keys:
        engineer: {is: flag, about: A licensed engineer who knows FRP directed the design and kept its calculations.}
        system: {is: flag, about: "The FRP system, with its properties and those of the substrate."}
        layout: {is: flag, about: "The place, size, direction, number and order of the plies or bars, and their splices and laps."}
        design_notes: {is: flag, about: The design loads and the strains allowed in the FRP.}
        preparation: {is: flag, about: "How the surface, corners and grooves are prepared, and how uneven they may be."}
        installation: {is: flag, about: "How the FRP is installed and cured, with limits of temperature, moisture and time between plies."}
        coatings: {is: flag, about: "Protective coatings and sealants, or that none are needed."}
        handling: {is: flag, about: "Shipping, storage, handling and shelf life."}
        quality_control: {is: flag, about: "Inspection and acceptance criteria, and a load test if one is needed."}
  require:
    - that: drawings.engineer
      because: {en: A licensed engineer who knows FRP must direct the design., es: Un ingeniero colegiado que conozca el FRP debe dirigir el diseño.}
    - that: drawings.system
      because: {en: Name the FRP system and give its properties and those of the concrete., es: Indique el sistema de FRP con sus propiedades y las del concreto.}
    - that: drawings.layout
      because: {en: Draw every ply or bar with its splices and the order of the work., es: Dibuje cada capa o barra con sus empalmes y el orden de colocación.}
    - that: drawings.design_notes
      because: {en: Note the design loads and the strains allowed in the FRP., es: Anote las cargas de diseño y las deformaciones admisibles del FRP.}
    - that: drawings.preparation
      because: {en: Specify how the surface and its corners or grooves are prepared., es: Especifique la preparación de la superficie y de sus esquinas o ranuras.}
    - that: drawings.installation
      because: {en: Specify how the FRP is installed and cured., es: Especifique cómo se instala y se cura el FRP.}
    - that: drawings.coatings
      because: {en: Specify the protective coatings or say that none are needed., es: Especifique los recubrimientos de protección o indique que no se necesitan.}
    - that: drawings.handling
      because: {en: Specify how the materials are shipped and stored and how long they keep., es: Especifique el transporte y el almacenamiento de los materiales y su vida útil.}
    - that: drawings.quality_control
      because: {en: Specify the inspections and what makes the work acceptable., es: Especifique las inspecciones y los criterios de aceptación.}
  examples:
    - {from: "ACI 440.2R-08, 14.2", in: as-built.yaml, then: {verdict: pass}}
    - {from: "ACI 440.2R-08, 14.2", in: as-built.yaml, given: {drawings.layout: false}, then: {verdict: fail}}
    - {from: "ACI 440.2R-08, 14.2", in: aci-15-3.yaml, then: {verdict: missing-data}}

- clause: 14.1/strengthened-members
  cites: 14.1
  title: {en: Whether the project has FRP, es: Si el proyecto tiene FRP}
  for: building
  let:
    any_frp: any(m.has_frp for m in beams) or any(m.has_frp for m in columns)
  examples:
    - {from: "ACI 440.2R-08, 15.3", in: aci-15-3.yaml, then: {any_frp: true}}

- clause: 14.3/submittals
  cites: 4.6, 6.1 and 14.3
  title: {en: Submittals, es: Documentos por entregar}
  for: building
  topic: documents
  stage: as-built
  when: any_frp
  inputs:
    submittals:
      is: record
      means: {en: what the engineer has received and reviewed, es: lo que el ingeniero ha recibido y revisado}
      keys:
        data_sheets: {is: flag, about: "Product and safety data sheets, and tensile properties with their area, test method and statistics."}
        instructions: {is: flag, about: The manufacturer's instructions for installation and maintenance.}
        certificates: {is: flag, about: "Material certificates, and how batches are traced."}
        test_reports: {is: flag, about: "Durability and structural tests that fit this use, and reference projects."}
        contractor: {is: flag, about: "The contractor's training, similar projects and skill in surface preparation."}
        contractor_control: {is: flag, about: The contractor's test procedures and daily forms.}
        inspectors: {is: flag, about: "The inspection agency's staff, forms and projects, or that no agency is used."}
  require:
    - that: submittals.data_sheets
      because: {en: Obtain the manufacturer's data sheets and the basis of the tensile properties., es: Obtenga las fichas del fabricante y el sustento de las propiedades a tracción.}
    - that: submittals.instructions
      because: {en: Obtain the manufacturer's instructions for installation and maintenance., es: Obtenga las instrucciones de instalación y mantenimiento del fabricante.}
    - that: submittals.certificates
      because: {en: Obtain the material certificates and the way that batches are traced., es: Obtenga los certificados de los materiales y la trazabilidad de los lotes.}
    - that: submittals.test_reports
      because: {en: Obtain durability and structural tests of the system and its reference projects., es: Obtenga los ensayos de durabilidad y estructurales del sistema y sus obras de referencia.}
    - that: submittals.contractor
      because: {en: Obtain proof of the contractor's training and experience., es: Obtenga la constancia de capacitación y experiencia del contratista.}
    - that: submittals.contractor_control
      because: {en: Obtain the contractor's test procedures and daily forms., es: Obtenga los procedimientos de ensayo y los formatos diarios del contratista.}
    - that: submittals.inspectors
      because: {en: Obtain the qualifications and forms of the inspection agency., es: Obtenga las calificaciones y los formatos de la entidad de supervisión.}
  examples:
    - {from: "ACI 440.2R-08, 14.3", in: as-built.yaml, then: {verdict: pass}}
    - {from: "ACI 440.2R-08, 14.3", in: as-built.yaml, given: {submittals.contractor: false}, then: {verdict: fail}}
