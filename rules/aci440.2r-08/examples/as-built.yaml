# A made-up beam with the records of its installation.
format: 1
codes: [aci440.2r-08]
stage: as-built
inputs:
  aci440.2r-08:
    drawings:
      {engineer: true, system: true, layout: true, design_notes: true, preparation: true, installation: true,
       coatings: true, handling: true, quality_control: true}
    submittals:
      {data_sheets: true, instructions: true, certificates: true, test_reports: true, contractor: true,
       contractor_control: true, inspectors: true}
materials:
  F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.5 mm, ffu: 1050 MPa, least_surface_temperature: 10 degC}
members:
  - id: B1
    type: beam
    frp: {flexure: [{system: F, face: bottom, plies: 2, width: 250 mm}]}
    inspection:
      substrate_sound: true
      crack_width: 0.15 mm
      surface_profile: 4
      unevenness: 0.5 mm
      surface_dry: true
      surface_temperature: 18 degC
      misalignment: 2 deg
      as_drawn: true
      cured: true
      daily_records: true
      frp_area: 1.5 m2
      delaminations: [650 mm2, 400 mm2]
      pull_off: [{strength: 2.0 MPa, failure: concrete}, {strength: 2.6 MPa, failure: concrete}]
