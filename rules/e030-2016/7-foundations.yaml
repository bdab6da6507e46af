- clause: 7.2/liquefaction
  cites: "7.2"
  title: {en: Liquefaction, es: Licuación del suelo}
  for: building
  topic: seismic
  when: default(liquefiable, false)
  judgement:
    en: A geotechnical investigation must assess liquefaction and choose the remedy.
    es: Una investigación geotécnica debe evaluar la licuación y definir la solución.
  examples:
    - {from: Loose saturated sand, given: {liquefiable: true}, then: {verdict: review}}

- clause: 7.3/overturning
  cites: "7.3"
  title: {en: Overturning, es: Momento de volteo}
  for: direction
  topic: seismic
  let:
    M_overturning:
      is:
        - {if: has(analysis.overturning_moment) and analysis.method != 'static', then: analysis.overturning_moment}
        - {else: sum(s.F * (s.h + foundation.depth) for s in storeys)}
      means: {en: overturning moment at the foundation's underside, es: momento de volteo en el fondo de la cimentación}
  require:
    - that: foundation.resisting_moment >= 1.2 * M_overturning
      because: {en: Widen or anchor the foundation., es: Amplíe o ancle la cimentación.}
    - {if: has(storeys), that: all(d.surveyed for d in directions)}
  examples:
    - from: The storey without a strength may be weak, which would raise the moment
      given: {M_overturning: 100 kN-m}
      with:
        storeys: [{id: N1, height: 3 m}, {id: N2, height: 3 m, X: {strength: 900 kN}}]
        foundation: {resisting_moment: 200 kN-m}
      then: {verdict: missing-data}
    - {from: Computed independently, in: e030-office.yaml, given: {V_static: 1383.59 kN}, then: {verdict: pass, M_overturning: 14116.2 kN*m}}
    - {from: "Computed, 1.2 × 70000 against 80000", in: e030-office.yaml, with: {analysis: {overturning_moment: 70000 kN-m}}, then: {verdict: fail, utilization: 1.05}}

- clause: 7.4/need-for-ties
  cites: "7.4"
  title: {en: Where footings need ties, es: Cuándo las zapatas requieren conexión}
  for: building
  let:
    separate_footings: foundation.type in ['isolated-footings', 'piles']
    needs_ties: separate_footings and zone >= 3 and soil_class >= 3
    needs_beams: foundation.type != 'raft' and foundation.allowable_pressure < 0.15 MPa
  examples:
    - {from: Soft soil in zone 3, with: {zone: 3, soil: S3, foundation: {type: isolated-footings, allowable_pressure: 150 kPa}}, then: {needs_ties: true, needs_beams: false}}

- clause: 7.4/tie-beams
  cites: "7.4"
  title: {en: Tie beams, es: Vigas de conexión}
  for: building
  topic: seismic
  when: needs_ties or needs_beams or foundation.type == 'piles'
  require:
    - if: needs_ties or needs_beams
      that: foundation.ties == 'both-directions'
      because: {en: Tie the footings in both directions., es: Conecte las zapatas en ambas direcciones.}
    - if: foundation.type == 'piles'
      that: foundation.ties == 'both-directions'
      otherwise: review
      because:
        en: Without tie beams, the piles and caps must be designed for the rotations that the horizontal force causes.
        es: Sin vigas de conexión, los pilotes y las zapatas deben diseñarse para los giros que causa la fuerza horizontal.
  examples:
    - {from: Weak soil, in: e030-office.yaml, with: {foundation: {allowable_pressure: 90 kPa, ties: one-direction}}, then: {verdict: fail}}
    - {from: Soft soil, in: e030-office.yaml, with: {soil: S3, foundation: {ties: both-directions}}, then: {verdict: pass}}
    - {from: Untied piles, in: e030-office.yaml, with: {foundation: {type: piles, ties: none}}, then: {verdict: review}}
    - {from: Good soil, in: e030-office.yaml, then: {verdict: not-applicable}}

- clause: 7.4/footings
  cites: "7.4"
  title: {en: Force in a footing's ties, es: Fuerza en las conexiones de una zapata}
  for: building
  when: needs_ties or foundation.type == 'piles'
  let:
    footings: {each: footing, from: foundation.footings}
    each footing:
      F_tie: {is: 10 % * load, means: {en: "force in a tie, in tension or compression", es: "fuerza en la conexión, en tracción o compresión"}}
  examples:
    - from: Computed, 0.10 × 1000
      with: &piled
        zone: 4
        soil: S3
        foundation: {type: piles, footings: [{id: Z1, load: 1000 kN, factored_load: 1500 kN, tie_strength: 160 kN, pile_tension: 140 kN}]}
      then: {F_tie: 100 kN}

- clause: 7.4/tie-strength
  cites: "7.4"
  title: {en: Strength of the ties, es: Resistencia de las conexiones}
  for: each footing of building
  topic: seismic
  when: needs_ties
  require: tie_strength >= F_tie
  examples:
    - {from: Strong enough, with: *piled, then: {verdict: pass}}
    - {from: 200 against 160, with: *piled, given: {F_tie: 200 kN}, then: {verdict: fail}}

- clause: 7.4/pile-tension
  cites: "7.4"
  title: {en: Tensile strength of the piles, es: Resistencia en tracción de los pilotes}
  for: each footing of building
  topic: seismic
  when: foundation.type == 'piles'
  require: pile_tension >= 15 % * load
  examples:
    - {from: 150 against 140, with: *piled, then: {verdict: fail, utilization: 1.0714}}
    - {from: 120 against 140, with: *piled, given: {load: 800 kN}, then: {verdict: pass}}
