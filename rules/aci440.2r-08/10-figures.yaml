# The section stands as it is built, with depths from the top face, whichever face is in tension.
- clause: 10.2.10/strain-profile
  cites: Fig. 10.5
  title: {en: The section and its strains at failure, es: La sección y sus deformaciones en la falla}
  for: each face of beam
  when: strengthened and section.shape != 'circle'
  let:
    strain_at(y [mm]): {is: curvature * (from_compression_face(y) - c), symbol: eps}
    half_width(y [mm]): {is: (if section.shape == 'tee' and y <= section.hf then section.bf else section.b) / 2, symbol: b/2}
  figures:
    - title: {en: Section, es: Sección}
      to_scale: true
      x: {title: {en: Width, es: Ancho}}
      y: {title: {en: Depth, es: Profundidad}, reversed: true}
      series:
        - name: {en: Concrete, es: Concreto}
          style: area
          x: >-
            [-half_width(0 mm), half_width(0 mm), half_width(0 mm), half_width(h), half_width(h), -half_width(h), -half_width(h), -half_width(0 mm)]
          y: >-
            if section.shape == 'tee' then [0 mm, 0 mm, section.hf, section.hf, h, h, section.hf, section.hf] else [0 mm, 0 mm, h, h, h, h, h, h]
        - name: {en: Neutral axis, es: Eje neutro}
          style: dashed
          x: "[-half_width(from_compression_face(c)), half_width(from_compression_face(c))]"
          y: "[from_compression_face(c), from_compression_face(c)]"
        - {name: {en: Layers of bars, es: Capas de barras}, style: points, x: "[0 mm for r in rebars]", y: "[r.depth for r in rebars]"}
        - {name: {en: Strand, es: Torones}, style: points, x: "[0 mm for t in cables]", y: "[t.depth for t in cables]"}
        - {name: {en: FRP, es: FRP}, style: points, x: "[0 mm for l in layers]", y: "[from_compression_face(l.df) for l in layers]"}
        - name: {en: Width of the laminates, es: Ancho de los laminados}
          x: "[s * sum(l.width for l in layers if not l.nsm) / 2 for s in [-1, 1]]"
          y: "[from_compression_face(max(l.df for l in layers if not l.nsm)) for s in [-1, 1]]"
    - title: {en: Strains at failure, es: Deformaciones en la falla}
      x: {title: {en: "Strain, positive in tension", es: "Deformación, positiva en tracción"}}
      y: {title: {en: Depth, es: Profundidad}, reversed: true}
      series:
        - {name: {en: Section, es: Sección}, style: area, x: "[0, strain_at(0 mm), strain_at(h), 0]", y: "[0 mm, 0 mm, h, h]"}
        - {name: {en: Bars, es: Barras}, style: points, x: "[r.eps_s for r in rebars]", y: "[r.depth for r in rebars]"}
        - {name: {en: "Strand, with its prestrain", es: "Torones, con su deformación inicial"}, style: points, x: "[t.eps_ps for t in cables]", y: "[t.depth for t in cables]"}
        - {name: {en: "FRP, since it was bonded", es: "FRP, desde que se adhirió"}, style: points, x: "[l.eps_fe for l in layers]", y: "[from_compression_face(l.df) for l in layers]"}
  examples:
    - {from: "ACI 440.2R-08, 15.3, step 10", in: aci-15-3.yaml, then: {strain_at(21.5 in): 0.0083 ± 2.5%}}
    - {from: "Computed; the neutral axis is 81.10 mm above the bottom", in: tee.yaml, subject: hogging, then: {from_compression_face(c): 468.9 mm, half_width(50 mm): 250 mm}}
