- clause: 3.1/confined-concrete
  cites: Eqs. (7) and (8b)
  title: {en: Strength and strain of the confined concrete, es: Resistencia y deformación del concreto confinado}
  for: [column, beam]
  inputs:
    eps_cu:
      {is: number, least: 0.003, most: 0.004, default: 0.003, means: {en: failure strain of unconfined concrete, es: deformación de falla del concreto sin confinar}}
  let:
    eps_co: {is: 0.002, means: {en: strain at the peak of unconfined concrete, es: deformación en el pico del concreto sin confinar}}
    fcc: {is: fc + 3 * sigma_lat, symbol: "f'_cc", means: {en: strength of the confined concrete, es: resistencia del concreto confinado}}
    eps_cc: {is: eps_co + 0.015 * 2 * sigma_lat / fc, means: {en: strain at that strength, es: deformación con esa resistencia}}
    eps_ccu:
      is: max(eps_cu, eps_cu + 0.075 * (2 * sigma_lat / fc - 0.1))
      means: {en: failure strain of the confined concrete, es: deformación de falla del concreto confinado}
  examples:
    - {from: Computed independently, in: pilotis.yaml, then: {fcc: 32.804 MPa, eps_cc: 0.0051215, eps_ccu: 0.012107}}
    - {from: "Table 2, with the plies unrounded", in: pilotis.yaml, given: {n: 7.565}, then: {eps_ccu: 0.011 ± 0.0005}}
    - {from: "Computed, light confinement", given: {sigma_lat: 1 MPa, fc: 25 MPa}, then: {eps_ccu: 0.003}}

- clause: 3.1/energy-strain
  cites: Eq. (8a)
  title: {en: Failure strain by energy balance, es: Deformación de falla por balance de energía}
  for: [column, beam]
  when: confines
  note:
    en: For comparison only; the checks use the lower bound of Eq. (8b). The paper divides by f'c, and the work that it cites by f'cc.
    es: Solo para comparar; las verificaciones usan la cota inferior de la ec. (8b). El artículo divide entre f'c, y la obra que cita entre f'cc.
  reading: recalled
  let:
    eps_ccu_energy: {is: 0.004 + 1.25 * 2 * sigma_jacket * eps_closed / fcc, means: {en: failure strain by Eq. (8a), es: deformación de falla según la ec. (8a)}}
  examples:
    - {from: "Computed, 0.004 + 1.25 × 5.2025 × 0.0075 / 32.804", in: pilotis.yaml, then: {eps_ccu_energy: 0.0054868}}

# Each face is worked out as the face in tension, under each axial load. Depths run from the other face.
- clause: 3.1/load-cases
  cites: Section 3.1
  title: {en: Axial loads and senses of bending, es: Cargas axiales y sentidos de flexión}
  for: [column, beam]
  let:
    load_cases: {each: load_case, from: "if has(demands) then [x.name for x in demands] else ['gravity']"}
    each load_case:
      action: at(demands, index)
      P:
        means: {en: axial load, es: carga axial}
        is:
          - {if: type == 'beam', then: "if has(demands) then default(action.P, 0 kN) else 0"}
          - {if: has(demands) or not has(loads), then: action.P}
          - {else: loads.dead.P + loads.live.P}
      faces: {each: face, from: "['bottom', 'top']"}
    each face:
      y(depth [mm]): if name == 'bottom' then depth else h - depth
      d: {is: max(y(r.depth) for r in bars), means: {en: depth of the tension steel, es: peralte del acero en tracción}}
      overhang: if section.shape == 'tee' then section.bf - b else 0
      flange_top: if name == 'top' and section.shape == 'tee' then h - section.hf else 0
      in_flange(a [mm]): if section.shape == 'tee' then clamp(a - flange_top, 0, section.hf) else 0
      arc(a [mm]): acos(1 - 2 * a / h)
      # The concrete within a depth of the compression face, and its first moment about that face.
      area_to(a [mm]):
        - {if: circular, then: "h^2 / 4 * (arc(a)[rad] - sin(arc(a)) * cos(arc(a)))"}
        - {else: b * a + overhang * in_flange(a)}
      first_moment(a [mm]):
        - {if: circular, then: area_to(a) * h / 2 - h^3 / 12 * sin(arc(a))^3}
        - {else: b * a^2 / 2 + overhang * in_flange(a) * (flange_top + in_flange(a) / 2)}
      y_g: {is: first_moment(h) / area_to(h), means: {en: depth of the centroid, es: profundidad del centroide}}
  examples:
    - {from: "Table 1, 0.09 × 280000 × 25", in: pilotis.yaml, then: {P: 630 kN, d: 370 mm, y_g: 200 mm}}
    - {from: "Computed, from unfactored loads", with: {loads: {dead: {P: 200 kN}, live: {P: 50 kN}}}, then: {P: 250 kN}}
    - {from: "Computed, (150000 × 250 + 72000 × 60) / 222000", for: beam, in: tee-beam.yaml, item: bottom, then: {y_g: 188.38 mm}}

- clause: 3.1/section-analysis
  cites: Section 3.1
  title: {en: Equilibrium of the section, es: Equilibrio de la sección}
  for: [each face of column, each face of beam]
  note:
    en: >-
      The paper names no stress law. The concrete follows a parabola up to its peak and then stays level, as an equivalent
      block; the steel does not harden. Yield is that of the outer bars, or the concrete's peak strain if that comes first.
    es: >-
      El artículo no fija una ley de esfuerzos. El concreto sigue una parábola hasta su pico y luego se mantiene, como bloque
      equivalente; el acero no endurece. La fluencia es la de las barras exteriores, o el pico del concreto si ocurre antes.
  let:
    # `u` is the strain at the compression face over that at the concrete's peak.
    fullness(u): if u <= 1 then u - u^2 / 3 else 1 - 1 / (3 * u)
    block_share(u): if u <= 1 then (4 - u) / (6 - 2 * u) else (6 * u^2 - 4 * u + 1) / (6 * u^2 - 2 * u)
    block(c [mm], u): min(h, block_share(u) * c)
    bar_stress(c [mm], e, depth [mm], limit [MPa]): clamp(Es * e * (c - y(depth)) / c, -limit, limit)
    axial_force(c [mm], e, f [MPa], peak): >-
      f * fullness(e / peak) / block_share(e / peak) * area_to(block(c, e / peak))
      + sum(r.area * bar_stress(c, e, r.depth, r.steel.fy) for r in bars)
    moment(c [mm], e): >-
      fcc * fullness(e / eps_cc) / block_share(e / eps_cc) * (y_g * area_to(block(c, e / eps_cc)) - first_moment(block(c, e / eps_cc)))
      + sum(r.area * bar_stress(c, e, r.depth, r.steel.fy) * (y_g - y(r.depth)) for r in bars)
    neutral_axis(e): solve(axial_force(c, e, fcc, eps_cc) == P for c from h / 1000 to 2 * h)
    c_u: {is: neutral_axis(eps_ccu), means: {en: depth of the neutral axis at failure, es: profundidad del eje neutro en la falla}}
    Mu: {is: "moment(c_u, eps_ccu)", means: {en: ideal flexural strength, es: resistencia ideal a flexión}}
    strain_at_yield(c [mm]): if c * eps_y < eps_co * (d - c) then eps_y * c / (d - c) else eps_co
    c_y:
      is: solve(axial_force(c, strain_at_yield(c), fc, eps_co) == P for c from h / 1000 to 2 * h)
      means: {en: depth of the neutral axis at yield, es: profundidad del eje neutro en la fluencia}
    phi_y: {is: strain_at_yield(c_y) / c_y, means: {en: curvature at yield, es: curvatura de fluencia}}
  valid:
    - that: not has(frp.flexure) and not has(tendons)
      because:
        en: The section analysis leaves out flexural FRP and tendons, which raise the shear to be resisted. Supply V_flex and Delta_y.
        es: El análisis de la sección omite el FRP de flexión y los tendones, que aumentan el cortante por resistir. Indique V_flex y Delta_y.
    - that: d > h / 2
      because: {en: One face has no bars. Give the bars of both faces., es: Una cara no tiene barras. Indique las barras de ambas caras.}
  examples:
    - {from: "Computed independently, by fibres", in: pilotis.yaml, then: {Mu: 288.65 kN-m, phi_y * 1 m: 0.0081847}}
    - {from: "Computed independently, by fibres; the block is approximate for a circle", in: round-column.yaml, then: {Mu: 241.90 kN-m ± 1%, phi_y * 1 m: 0.009048 ± 2%}}
    - {from: "Computed independently, by fibres", for: beam, in: tee-beam.yaml, item: bottom, then: {Mu: 177.08 kN-m}}
    - {from: "Computed independently, by fibres", for: beam, in: tee-beam.yaml, item: top, then: {Mu: 108.62 kN-m}}
    - {from: More load than the section can carry, in: pilotis.yaml, with: {demands: [{P: 20000 kN}]}, then: {Mu: error}}
    - from: Flexural FRP is left out
      for: beam
      in: tee-beam.yaml
      with: {frp: {flexure: [{system: Carbon, face: bottom, plies: 1, width: 200 mm}]}}
      then: {Mu: review}

- clause: 3.1/flexural-shear
  cites: Eq. (5); Section 4
  title: {en: Shear and displacement at flexural yield, es: Cortante y desplazamiento en la fluencia por flexión}
  for: [each face of column, each face of beam]
  let:
    V_flex: {is: Mu / Ls, supplied: true, means: {en: shear that develops the flexural strength, es: cortante que desarrolla la resistencia a flexión}}
    penetration: {is: "0.022 * fy[MPa] * Db", means: {en: yield penetration into the support, es: penetración de la fluencia en el apoyo}}
    Delta_y:
      is: phi_y * (Ls + penetration)^2 / 3 * clear_length / Ls
      supplied: true
      means: {en: displacement between the member's ends at yield, es: desplazamiento entre los extremos del elemento en la fluencia}
    K_secant: {is: V_flex / Delta_y, means: {en: stiffness up to yield, es: rigidez hasta la fluencia}}
  examples:
    - {from: "Computed independently; Table 1 prints 103.4 kN and 35.97 mm", in: pilotis.yaml, with: {inputs: {jackets-2008: {V_flex: null, Delta_y: null}}}, then: {V_flex: 115.46 kN, Delta_y: 39.073 mm}}
    - {from: "Table 1, C1", in: pilotis.yaml, then: {K_secant: 2880 kN/m ± 0.3%}}

- clause: 3.1/axial-load
  cites: Section 3.1
  title: {en: Axial load on the section, es: Carga axial en la sección}
  for: [each face of column, each face of beam]
  topic: [axial, shear, ductility]
  when: wrapped and P != 0
  let:
    P_steel: {is: sum(r.area * r.steel.fy for r in bars), means: {en: yield force of all the bars, es: fuerza de fluencia de todas las barras}}
    P_squash: {is: fcc * area_to(h) + P_steel, means: {en: load that crushes the confined section, es: carga que aplasta la sección confinada}}
  require:
    - if: P < 0
      that: -P <= P_steel
      because: {en: "The tension yields every bar, which a jacket cannot prevent.", es: "La tracción hace fluir todas las barras, y una camisa no lo evita."}
    - if: P > 0
      that: P <= P_squash
      because: {en: The load crushes the section. Enlarge it., es: La carga aplasta la sección. Agrándela.}
    - if: 0 < P <= P_squash
      that: not (eps_ccu * (d - c_u) / c_u < eps_y)
      otherwise: review
      because:
        en: The confined concrete crushes before the tension steel yields, so the ductility of Eq. (14) is in doubt. Add plies or enlarge the section.
        es: El concreto confinado se aplasta antes de que fluya el acero en tracción, por lo que la ductilidad de la ec. (14) es dudosa. Añada capas o agrande la sección.
  examples:
    - {from: "Table 1, C1", in: pilotis.yaml, then: {verdict: pass}}
    - {from: "Computed, 1200 kN against 2520 × 400", in: pilotis.yaml, with: {demands: [{P: -1200 kN}]}, then: {verdict: fail, utilization: 1.1905}}
    - {from: "Computed, 20000 kN against 30 × 280000 + 2520 × 400", in: pilotis.yaml, given: {fcc: 30 MPa}, with: {demands: [{P: 20000 kN}]}, then: {verdict: fail, utilization: 2.1259}}
    - {from: The whole section is nearly in compression, in: pilotis.yaml, with: {demands: [{P: 8000 kN}]}, then: {verdict: review}}

- clause: 3.1/stated-moment
  cites: Section 3.1
  title: {en: Stated moment against the flexural strength, es: Momento indicado frente a la resistencia a flexión}
  for: [each face of column, each face of beam]
  topic: [flexure, shear, ductility]
  when: wrapped and has(action.M) and (if name == 'bottom' then action.M >= 0 else action.M < 0)
  note:
    en: The model compares strengths with each other, not with the moments of an analysis. This keeps a stated moment from being passed over.
    es: El modelo compara resistencias entre sí, no con los momentos de un análisis. Esto evita pasar por alto un momento indicado.
  require:
    that: abs(action.M) <= V_flex * Ls
    otherwise: review
    because:
      en: The moment exceeds the flexural strength, which a jacket hardly raises. Confirm that it is an elastic seismic moment which the target ductility covers.
      es: El momento supera la resistencia a flexión, que una camisa apenas aumenta. Confirme que es un momento sísmico elástico cubierto por la ductilidad requerida.
  examples:
    - {from: "Table 1, 200 against 103.4 × 2.5", in: pilotis.yaml, with: {demands: [{P: 630 kN, M: 200 kN-m}]}, then: {verdict: pass, utilization: 0.7737}}
    - {from: "Table 1, 300 against 103.4 × 2.5", in: pilotis.yaml, with: {demands: [{P: 630 kN, M: -300 kN-m}]}, then: {verdict: review}}
    - {from: No moment is stated, in: pilotis.yaml, then: {verdict: not-applicable}}

- clause: 3/biaxial-bending
  cites: Eq. (5)
  title: {en: Bending about both axes, es: Flexión en ambos ejes}
  for: [each demand of column, each demand of beam]
  topic: [shear, ductility]
  when: wrapped and has(My) and My != 0
  judgement:
    en: The model works in one plane. Confirm that the member has been assessed in the other, and for both together.
    es: El modelo trabaja en un solo plano. Confirme que el elemento se evaluó en el otro y en ambos a la vez.
  examples:
    - {from: A biaxial load case, in: pilotis.yaml, with: {demands: [{P: 630 kN, My: 80 kN-m}]}, then: {verdict: review}}
    - {from: "Section 6, a plane frame", in: pilotis.yaml, then: {verdict: not-applicable}}
