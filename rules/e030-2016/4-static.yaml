- clause: 4.5.1/static-method
  cites: "4.5.1"
  title: {en: Use of the static method, es: Uso del método estático}
  for: direction
  topic: seismic
  when: analysis.method == 'static'
  let:
    bearing_walls: system_found in ['rc-wall', 'rc-limited-ductility-wall', 'masonry']
  require:
    - that: zone == 1 or regular or bearing_walls
      because: {en: An irregular building of this system needs a modal analysis., es: Una estructura irregular de este sistema requiere un análisis modal.}
    - if: zone > 1 and (regular or bearing_walls)
      that: hn <= (if regular then 30 m else 15 m)
      because: {en: A building of this height needs a modal analysis., es: Una edificación de esta altura requiere un análisis modal.}
  examples:
    - {from: "Palacios, eight storeys, 24 against 30 m", in: e030-static.yaml, then: {verdict: pass, utilization: 0.8}}
    - {from: An irregular frame, in: e030-static.yaml, with: {declared: {Ip: 0.9}}, then: {verdict: fail}}
    - {from: "Irregular walls, 24 against 15 m", in: e030-static.yaml, with: {system: rc-wall, declared: {Ip: 0.9}}, then: {verdict: fail, utilization: 1.6}}
    - {from: An irregular frame in zone 1, in: e030-static.yaml, with: {zone: 1, declared: {Ip: 0.9}}, then: {verdict: pass}}

- clause: 4.5.2/amplification
  cites: 2.5 and 4.5.2
  title: {en: Amplification at the building's period, es: Amplificación en el periodo de la edificación}
  for: direction
  let:
    C: {is: C_static(T), means: {en: amplification factor, es: factor de amplificación sísmica}}
  examples:
    - {from: "Computed, 2.5 × 0.4 / 0.72187", in: e030-static.yaml, then: {C: 1.38529}}
    - {from: The plateau reaches zero, given: {T: 0.05 s, TP: 0.6 s}, then: {C: 2.5}}

- clause: 4.5.2/base-shear
  cites: "4.5.2"
  title: {en: Static base shear, es: Fuerza cortante estática en la base}
  for: direction
  let:
    least_C_over_R: {is: 0.125, means: {en: least value of C/R, es: valor mínimo de C/R}}
    V_static: {is: "Z * U * S * max(C / R, least_C_over_R) * P", means: {en: static base shear, es: cortante basal estática}}
  examples:
    - {from: "Palacios, eight storeys", in: e030-static.yaml, then: {V_static: 2161.48 kN}}
    - {from: "Computed, 0.45 × 0.125 × 10000", given: {Z: 0.45, U: 1, S: 1, C: 0.5, R: 8, P: 10000 kN}, then: {V_static: 562.5 kN}}

- clause: 4.5.2/base-shear-used
  cites: "4.5.2"
  title: {en: Base shear used in the static analysis, es: Cortante basal usada en el análisis estático}
  for: direction
  topic: seismic
  when: analysis.method == 'static' and not model_only
  note:
    en: A shortfall of up to 2 %, which rounding can cause, is left to an engineer.
    es: Un déficit de hasta 2 %, que puede deberse al redondeo, queda a juicio de un ingeniero.
  require:
    - if: analysis.base_shear < 98 % * V_static
      that: analysis.base_shear >= V_static
      because: &short
        en: The engineer's forces are below the static base shear. Check the weight, the period and R.
        es: Las fuerzas del proyectista no alcanzan la cortante basal estática. Revise el peso, el periodo y R.
    - {if: analysis.base_shear >= 98 % * V_static, that: analysis.base_shear >= V_static, otherwise: review, because: *short}
  examples:
    - {from: 2200 against 2161.48, in: e030-static.yaml, with: {analysis: {base_shear: 2200 kN}}, then: {verdict: pass}}
    - {from: 2160 against 2161.48, in: e030-static.yaml, with: {analysis: {base_shear: 2160 kN}}, then: {verdict: review}}
    - {from: 2000 against 2161.48, in: e030-static.yaml, with: {analysis: {base_shear: 2000 kN}}, then: {verdict: fail}}

- clause: 4.5.3/distribution
  cites: "4.5.3"
  title: {en: Distribution up the height, es: Distribución en altura}
  for: direction
  let:
    k: {is: [{if: T <= 0.5 s, then: 1}, {else: "min(0.75 + 0.5 * T[s], 2)"}], means: {en: exponent of the height, es: exponente de la altura}}
    weighted_heights: {is: "sum(s.Pi * s.h[m]^k for s in storeys)", means: {en: sum over the floors, es: suma de todos los niveles}}
    each storey:
      alpha: {is: "Pi * h[m]^k / weighted_heights", symbol: alpha_i, means: {en: the floor's share of the base shear, es: fracción de la cortante basal en el nivel}}
  examples:
    - {from: "Palacios, eight storeys", in: e030-static.yaml, then: {k: 1.110936}}
    - {from: A short period, given: {T: 0.5 s}, then: {k: 1}}
    - {from: A long period, given: {T: 3 s}, then: {k: 2}}

- clause: 4.5.3/storey-forces
  cites: "4.5.3"
  title: {en: Static force and shear of a storey, es: Fuerza y cortante estáticas de un entrepiso}
  for: storey
  let:
    F: {is: alpha * V_static, symbol: F_i, means: {en: force on the floor, es: fuerza en el nivel}}
    V: {is: F + sum(s.F for s in above), symbol: V_i, means: {en: storey shear, es: cortante del entrepiso}}
  examples:
    - {from: "Palacios, eight storeys", in: e030-static.yaml, subject: N8/X, then: {F: 460.32 kN}}
    - {from: "Palacios, eight storeys", in: e030-static.yaml, subject: N5/X, then: {V: 1586.84 kN}}

- clause: 4.5.3/storey-shears
  cites: 4.5.3 and 4.6.4
  title: {en: Storey shears, es: Cortantes de entrepiso}
  for: direction
  when: has(V_static) or any(has(s.shear) for s in storeys)
  let:
    edges: flatten([s.h - s.height, s.h] for s in storeys)
  figures:
    - title: {en: Storey shears, es: Cortantes de entrepiso}
      x: {title: {en: Shear, es: Cortante}}
      y: {title: {en: Height, es: Altura}, unit: m}
      series:
        - {name: {en: Static, es: Estática}, x: "flatten([s.V, s.V] for s in storeys)", y: edges}
        - {name: {en: "Storey model, scaled", es: "Modelo de entrepisos, escalada"}, x: "flatten([s.V_scaled, s.V_scaled] for s in storeys)", y: edges}
        - {name: {en: Submitted, es: Presentada}, style: dashed, x: "flatten([s.shear, s.shear] for s in storeys)", y: edges}
  examples:
    - {from: Four storeys of 3 m, in: e030-office.yaml, then: {edges: [0 m, 3 m, 3 m, 6 m, 6 m, 9 m, 9 m, 12 m]}}

- clause: 4.5.4/period-from-height
  cites: "4.5.4"
  title: {en: Period from the height, es: Periodo según la altura}
  for: direction
  let:
    period_coefficient:
      table:
        {rc-frame: 35, steel-smf: 35, steel-imf: 35, steel-omf: 35, steel-scbf: 45, steel-ocbf: 45, steel-ebf: 45,
         rc-dual: 60, rc-wall: 60, rc-limited-ductility-wall: 60, masonry: 60}
    CT:
      is:
        - {if: system_found == 'rc-frame' and has(analysis.wall_share) and analysis.wall_share > 0, then: 45}
        - {else: period_coefficient(system_found)}
      symbol: C_T
    T_height: {is: "1 s * hn[m] / CT", means: {en: period from the height, es: periodo según la altura}}
  examples:
    - {from: "Computed, 24 / 35", in: e030-static.yaml, then: {T_height: 0.6857 s}}
    - {from: A frame with stair walls, given: {system: rc-frame, analysis.wall_share: 0.1}, then: {CT: 45}}
    - {from: Timber has no coefficient, given: {system: timber}, then: {CT: review}}

- clause: 4.5.4/rayleigh-period
  cites: "4.5.4"
  title: {en: Period by Rayleigh's formula, es: Periodo por la fórmula de Rayleigh}
  for: direction
  let:
    each storey:
      f: {is: Pi * h / hn, symbol: f_i, means: {en: trial force in the shape of the first mode, es: fuerza de prueba con la forma del primer modo}}
      sway:
        is: (f + sum(s.f for s in above)) / stiffness
        means: {en: storey's own displacement under the trial forces, es: desplazamiento relativo por las fuerzas de prueba}
      d: {is: sway + sum(s.sway for s in below), symbol: d_i, means: {en: displacement under the trial forces, es: desplazamiento por las fuerzas de prueba}}
    T_rayleigh: {is: "2 * pi * sqrt(sum(s.Pi * s.d^2 for s in storeys) / (1 g * sum(s.f * s.d for s in storeys)))", means: {en: period by Rayleigh's formula, es: periodo por la fórmula de Rayleigh}}
  examples:
    - {from: Computed independently, in: e030-modal.yaml, then: {T_rayleigh: 0.569307 s ± 0.001%}}

- clause: 4.5.4/period
  cites: "4.5.4"
  title: {en: Period for the static analysis, es: Periodo para el análisis estático}
  for: direction
  inputs:
    period_formula:
      is: [height, rayleigh]
      default: height
      means: {en: formula for the period where the engineer gives none, es: fórmula del periodo cuando el proyectista no lo indica}
  note:
    en: The engineer's period stands for Rayleigh's. It is shortened where the submission says that the model leaves out the infills.
    es: El periodo del proyectista reemplaza al de Rayleigh. Se reduce cuando el expediente indica que el modelo omite la tabiquería.
  let:
    infills_left_out: analysis.infills in ['ignored', 'isolated']
    T:
      is:
        - {if: own_period and has(infills_left_out) and infills_left_out, then: 0.85 * T1}
        - {if: own_period, then: T1}
        - {if: period_formula == 'height', then: T_height}
        - {if: infills_left_out, then: 0.85 * T_rayleigh}
        - {else: T_rayleigh}
      means: {en: fundamental period, es: periodo fundamental}
  examples:
    - {from: "Palacios, eight storeys", in: e030-static.yaml, then: {T: 0.72187 s}}
    - {from: "Computed, 0.85 × 0.72187", in: e030-static.yaml, with: {analysis: {infills: ignored}}, then: {T: 0.61359 s}}
    - {from: "Computed, 16 / 35", in: e030-modal.yaml, then: {T: 0.45714 s}}
    - {from: "Computed, 0.85 × 0.5693", in: e030-modal.yaml, with: {analysis: {infills: ignored}}, given: {period_formula: rayleigh}, then: {T: 0.48391 s}}
    - {from: Computed independently, in: e030-modal.yaml, with: {analysis: {infills: none}}, given: {period_formula: rayleigh}, then: {T: 0.5693 s}}
    - {from: No stiffnesses, in: huaraz.yaml, given: {period_formula: rayleigh}, then: {T: missing-data}}

- clause: 4.5.5/accidental-torsion
  cites: "4.5.5"
  title: {en: Accidental torsion, es: Momento torsor accidental}
  for: storey
  when: rigid_floors
  let:
    e: {is: least_eccentricity * (if direction.name == 'X' then plan.Y else plan.X), symbol: e_i, means: {en: accidental eccentricity, es: excentricidad accidental}}
    Mt: {is: F * e, symbol: M_ti, means: {en: "accidental torque on the floor, of either sign", es: "momento torsor accidental en el nivel, con ambos signos"}}
  examples:
    - {from: "Computed, 100 × 0.05 × 15", in: e030-office.yaml, given: {F: 100 kN}, then: {Mt: 75 kN*m}}
    - {from: "Computed, 0.05 × 20", in: e030-office.yaml, subject: N1/Y, then: {e: 1 m}}

- clause: 4.5.5/eccentricity
  cites: 4.5.5 and 4.6.5
  title: {en: Accidental eccentricity, es: Excentricidad accidental}
  for: building
  topic: seismic
  when: rigid_floors
  let:
    least_eccentricity:
      is: 0.05
      means: {en: accidental eccentricity over the dimension in plan, es: excentricidad accidental entre la dimensión en planta}
  require:
    that: analysis.eccentricity >= least_eccentricity
    because: {en: Analyse again with the full accidental eccentricity., es: Repita el análisis con toda la excentricidad accidental.}
  examples:
    - {from: 5 %, given: {analysis.eccentricity: 0.05}, then: {verdict: pass}}
    - {from: Left out, given: {analysis.eccentricity: 0}, then: {verdict: fail}}

- clause: 4.5.6/vertical-force
  cites: "4.5.6"
  title: {en: Vertical force, es: Fuerza sísmica vertical}
  for: building
  let:
    vertical_share: {is: 2 / 3 * Z * U * S, means: {en: vertical force over weight, es: fuerza vertical entre el peso}}
    V_vertical: {is: vertical_share * P, means: {en: vertical force on the whole building, es: fuerza vertical en toda la edificación}}
  examples:
    - {from: "Computed, 2/3 × 0.45 × 1.5", given: {Z: 0.45, U: 1.5, S: 1, P: 1000 kN}, then: {vertical_share: 0.45, V_vertical: 450 kN}}
