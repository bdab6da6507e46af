# What the elastic spectrum of E.030-2016 rests on. Each clause is that pack's own.
- {clause: 5/e030-zone-factor, inherits: 2.1/zone-factor, cites: "E.030-2016, Table 1"}
- {clause: 5/e030-soil-averages, inherits: 2.3.2/soil-averages, cites: "E.030-2016, 2.3.2"}
- {clause: 5/e030-profile-from-data, inherits: 2.3.1/profile-from-data, cites: "E.030-2016, 2.3.1 and Table 2"}
- {clause: 5/e030-profile-numbers, inherits: 2.3.1/profile-numbers, cites: "E.030-2016, 2.3.1"}
- {clause: 5/e030-profile, inherits: 2.3.1/profile, cites: "E.030-2016, 2.3.1"}
- {clause: 5/e030-tabulated-parameters, inherits: 2.4/tabulated-parameters, cites: "E.030-2016, Tables 3 and 4"}
- {clause: 5/e030-site-parameters, inherits: 2.4/site-parameters, cites: "E.030-2016, 2.2.2 and 2.4"}
- {clause: 5/e030-amplification, inherits: 2.5/amplification, cites: "E.030-2016, 2.5"}
- {clause: 5/e030-use-factor, inherits: 3.1/use-factor, cites: "E.030-2016, Table 5"}
