# The keys of a submission. docs/rules.md ("Declaring a key") explains the notation.
# A number must be positive unless `sign` says otherwise.
submission:
  format: {is: integer, required: true, about: "The version of this format: 1."}
  project: {is: project, about: What the report is titled.}
  codes: {is: list of text, required: true, about: "The codes to check against, as `frpc rules` lists them."}
  stage: {is: [design, as-built], about: Installation and inspection clauses apply only as built. The default is design.}
  scope:
    is: list of choice
    of: [flexure, shear, axial, ductility, joints, seismic, materials, detailing, durability, fatigue, fire, installation, documents]
    about: Limits the run to these topics. The report says what was left out.
  materials: {is: materials, of: [concrete, steel, strand, frp], about: Materials by name.}
  building: {is: building, about: The site and the storeys.}
  members: {is: list of member, about: "Beams, columns and joints."}
  inputs: {is: per code, about: Pack inputs for every subject that does not give its own.}
  attestations: {is: list of attestation, about: Named statements that settle review items.}

project:
  name: {is: text, about: The project's name.}
  location: {is: text, about: Where the structure stands.}
  client: {is: text, about: Who commissioned the work.}
  engineer: {is: text, about: The engineer of record.}
  revision: {is: text, about: The revision of this submission.}
  date: {is: text, about: The date of this revision. It is printed as written.}

attestation:
  clause: {is: text, required: true, about: The id of the check to settle.}
  subjects: {is: list of text, about: The subjects that it covers. Without this key it covers all.}
  by: {is: text, required: true, about: Who takes responsibility.}
  reason: {is: text, required: true, about: Why the item is acceptable.}
