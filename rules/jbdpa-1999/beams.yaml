- clause: beams/flexural-strength
  cites: Eq. (9)
  title: {en: Ultimate moment of the beam, es: Momento último de la viga}
  for: beam
  note:
    en: Each face that has bars is taken in tension in turn. As in the guidelines, a tee counts as its web, without the slab's bars.
    es: Cada cara con barras se toma en tracción por turno. Como en la guía, una T cuenta como su alma, sin las barras de la losa.
  let:
    face_of(r [bar]): if r.depth < D / 2 then 'top' else 'bottom'
    faces: {each: face, from: "[f for f in ['bottom', 'top'] if any(face_of(r) == f for r in bars)]"}
    stated_actions: {each: stated, from: "if has(demands) then demands else []"}
    each face:
      a_t: {is: sum(r.area for r in bars if face_of(r) == name), means: {en: area of the bars in tension, es: área de las barras en tracción}}
      y_t: sum(r.area * r.depth for r in bars if face_of(r) == name) / a_t
      d: {is: if name == 'bottom' then y_t else D - y_t, means: {en: effective depth, es: peralte efectivo}}
      Mu: {is: 0.9 * a_t * sigma_y * d, strength: flexure, means: {en: ultimate moment, es: momento último}}
  examples:
    - {from: Computed independently, in: frame.yaml, item: bottom, then: {Mu: 323.86 kN-m, d: 590 mm}}
    - from: Computed, 0.9 × 2322 × 394 × 570 for two rows at the top
      in: frame.yaml
      with: {bars: [{steel: SD345, area: 1548 mm2, depth: 60 mm}, {steel: SD345, area: 774 mm2, depth: 120 mm}]}
      then: {Mu: 469.33 kN-m}

- clause: beams/flexural-shear
  cites: Eq. (10)
  title: {en: Shear at the flexural strength, es: Cortante asociado a la resistencia a flexión}
  for: each face of beam
  note:
    en: Lo is the clear span. The end that hinges on the weaker face takes the mean of the two moments. Eq. (10) adds no shear from gravity.
    es: Lo es la luz libre. El extremo que se rotula por la cara más débil toma el promedio de ambos momentos. La ec. (10) no añade cortante de gravedad.
  let:
    Qmu:
      is: hinge_shear(max(Mu, mean(f.Mu for f in faces)), clear_span)
      means: {en: shear when the hinges form, es: cortante al formarse las rótulas}
  valid:
    - that: not has(frp.flexure) and not has(tendons)
      because:
        en: tendons and FRP along the beam raise the moment and the shear that goes with it, and Eq. (9) leaves them out
        es: los tendones y el FRP longitudinal aumentan el momento y el cortante asociado, y la ec. (9) no los incluye
    - if: has(demands)
      that: all(c.P == 0 for c in demands if has(c.P))
      because: {en: Eqs. (9) and (11) are for beams without axial force, es: las ecs. (9) y (11) son para vigas sin fuerza axial}
  examples:
    - {from: Computed independently, in: frame.yaml, then: {Qmu: 215.91 kN}}
    - from: Computed, (323.86 + 161.93) / 3
      in: frame.yaml
      with: {bars: [{steel: SD345, area: 1548 mm2, depth: 60 mm}, {steel: SD345, area: 774 mm2, depth: 590 mm}]}
      item: bottom
      then: {Qmu: 161.93 kN}
    - {from: Axial force, in: frame.yaml, with: {demands: [{P: 100 kN}]}, then: {Qmu: review}}
    - {from: A laminate, in: frame.yaml, with: {frp: {flexure: [{system: A1, face: bottom, plies: 1, width: 300 mm}]}}, then: {Qmu: review}}

- clause: beams/shear-span
  cites: Notation
  title: {en: Shear span of the beam, es: Luz de corte de la viga}
  for: beam
  note:
    en: The summary allows half the height for a column. The default carries this over to a beam's clear span.
    es: El resumen admite la mitad de la altura en una columna. El valor por defecto lo extiende a la luz libre de una viga.
  reading: interpreted
  inputs:
    shear_span: {is: mm, default: clear_span / alpha, symbol: M/Q, means: {en: shear span, es: luz de corte}}
  examples:
    - {from: "Computed, 3000 / 2", in: frame.yaml, then: {shear_span: 1500 mm}}

- clause: beams/shear-strength
  cites: Eq. (11)
  title: {en: Ultimate shear strength of the beam, es: Resistencia última a cortante de la viga}
  for: each face of beam
  let:
    pt: {is: 100 * a_t / (b * d), symbol: p_t, means: {en: "ratio of the bars in tension, in percent", es: "cuantía en tracción, en porcentaje"}}
    span_ratio: {is: "clamp(shear_span / d, 1, 3)", symbol: M/Qd, means: {en: shear span over effective depth, es: luz de corte entre el peralte efectivo}}
    j: {is: 7 / 8 * d, means: {en: lever arm, es: brazo de palanca}}
    tau_c:
      is: 0.053 * pt^0.23 * (17.6 MPa + Fc) / (span_ratio + 0.12)
      means: {en: share of the concrete, es: aporte del concreto}
    Qsu:
      strength: shear
      is: (tau_c + 0.845 MPa * sqrt(pw_sigma_wy[MPa])) * b * j
      means: {en: ultimate shear strength, es: resistencia última a cortante}
  examples:
    - {from: Computed independently, in: frame.yaml, then: {Qsu: 296.75 kN}}

- clause: beams/flexure-before-shear
  cites: Eqs. (10) and (11)
  title: {en: Shear strength of the beam against its hinging shear, es: Resistencia a cortante de la viga frente al cortante de rotulación}
  for: each face of beam
  topic: [shear, ductility]
  when: wrapped
  require:
    - if: pw_sigma_wy < pw_most
      that: Qsu >= Qmu
      because:
        en: The beam fails in shear before it hinges. Add plies.
        es: La viga falla por cortante antes de rotularse. Añada capas.
    - if: pw_sigma_wy >= pw_most
      that: Qsu >= Qmu
      because:
        en: Stirrups and sheets have reached the cap of Eq. (6b), so more plies add nothing. Enlarge the section.
        es: Estribos y láminas alcanzaron el tope de la ec. (6b), así que más capas no aportan. Aumente la sección.
  examples:
    - {from: "Computed, 215.91 / 296.75", in: frame.yaml, then: {verdict: pass, utilization: 0.7276}}
    - {from: "Computed, 648 kN on a span of 1 m", in: frame.yaml, with: {clear_span: 1000 mm}, then: {verdict: fail}}
    - {from: "Computed, 1295 kN at the cap", in: frame.yaml, with: {clear_span: 500 mm, frp: {shear: {plies: 20}}}, then: {verdict: fail}}

- clause: beams/stated-actions
  cites: Eqs. (9) and (11)
  title: {en: Stated actions against the strengths, es: Solicitaciones indicadas frente a las resistencias}
  for: each stated of beam
  topic: [shear, flexure]
  when: [wrapped, has(V) or has(M) or has(My)]
  note:
    en: The guidelines compare strengths with each other, not with the forces of an analysis. This keeps a stated force from being passed over.
    es: La guía compara resistencias entre sí, no con las fuerzas de un análisis. Esto evita que una fuerza indicada quede sin revisar.
  require:
    - if: has(V)
      that: abs(V) <= min(f.Qsu for f in faces)
      otherwise: review
      because: &exceeded
        en: The stated action exceeds the ultimate strength. Confirm that it is an elastic seismic force which the member need not carry.
        es: La solicitación indicada excede la resistencia última. Confirme que es una fuerza sísmica elástica que el elemento no necesita resistir.
    - if: has(M)
      that: abs(M) <= sum(f.Mu for f in faces if (f.name == 'bottom' and M >= 0) or (f.name == 'top' and M < 0))
      otherwise: review
      because: *exceeded
    - if: has(My)
      that: My == 0
      otherwise: review
      because: {en: The equations are for bending about one axis., es: Las ecuaciones son para flexión en un eje.}
  examples:
    - {from: "Computed, 300 / 323.86", in: frame.yaml, with: {demands: [{V: 200 kN, M: -300 kN-m}]}, then: {verdict: pass, utilization: 0.9263}}
    - {from: "Computed, 320 / 296.75", in: frame.yaml, with: {demands: [{V: 320 kN}]}, then: {verdict: review}}
    - {from: No demands, in: frame.yaml, then: {verdict: not-applicable}}
