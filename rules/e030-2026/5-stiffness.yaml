- clause: 50/drift-factor
  inherits: 5.1/drift-factor
  cites: Articles 50.1 and 50.2
  let:
    drift_factor(is_regular [flag]): if is_regular then 0.75 else 0.85
  examples:
    - {from: "E.030-2026, Article 50", then: {drift_factor(true): 0.75, drift_factor(false): 0.85}}

- {clause: 50/model-drift, inherits: 5.1/model-drift, cites: Article 50}
- {clause: 50/inelastic-drift, inherits: 5.1/inelastic-drift, cites: Article 50}
- {clause: 50/top-displacement, inherits: 5.1/top-displacement, cites: Article 50}

- clause: 51/allowable-drift
  inherits: 5.2/allowable-drift
  cites: Article 51, Table 14
  let:
    allowable_drift:
      table:
        {rc-frame: 0.007, rc-dual: 0.007, rc-wall: 0.007, rc-limited-ductility-wall: 0.004, masonry: 0.005, timber: 0.010,
         steel-smf: 0.010, steel-imf: 0.010, steel-omf: 0.010, steel-scbf: 0.010, steel-ocbf: 0.010, steel-ebf: 0.010}
  examples:
    - {from: "E.030-2026, Table 14", given: {system: rc-limited-ductility-wall}, then: {drift_limit: 0.004}}
    - {from: At most twice the table, given: {system: rc-frame, industrial_drift_limit: 0.02}, then: {drift_limit: 0.014}}

- {clause: 51/drift-limit, inherits: 5.2/drift-limit, cites: "Article 51, Table 14"}
- {clause: 51/drift-profile, inherits: 5.2/drift-profile, cites: Article 51}

- clause: 52/least-gap
  inherits: 5.3/least-gap
  cites: Article 52.2
  let:
    least_gap(h [m]): max(0.02 * Z * S * h, 30 mm)
  examples:
    - {from: "Computed, 0.02 × 0.35 × 1.15 × 18 m", in: huaraz.yaml, then: {s_top: 144.9 mm, least_gap(3 m): 30 mm}}

- clause: 52/neighbours
  inherits: 5.3/neighbours
  cites: Article 52
  examples:
    - {from: "Computed, 0.02 × 0.35 × 1.10144 × 6 m", in: e030-office.yaml, then: {s_contact: 46.26 mm}}

- {clause: 52/separation, inherits: 5.3/separation, cites: Article 52}
- {clause: 53/redundancy, inherits: 5.4/redundancy, cites: Article 53}
