# Records whose spectra have a closed form: a sudden steady acceleration, which outlasts half of any period checked.
format: 1
codes: [e030-2016]
building:
  zone: 4
  soil: S1
  category: C
  system: rc-frame
  analysis:
    period: 0.4 s
    time_history:
      records:
        - id: Step
          scale: 2
          X: {time_step: 0.05 s, accelerations: [0.4 g, 0.4 g, 0.4 g, 0.4 g, 0.4 g, 0.4 g, 0.4 g, 0.4 g]}
          Y: {time_step: 0.05 s, accelerations: [0.3 g, 0.3 g, 0.3 g, 0.3 g, 0.3 g, 0.3 g, 0.3 g, 0.3 g]}
  storeys: [{id: "1"}]
