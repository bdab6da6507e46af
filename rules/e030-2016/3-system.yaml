- clause: 3.1/use-factor
  cites: Table 5
  title: {en: Use factor, es: Factor de uso}
  for: building
  inputs:
    U_temporary: {is: number, means: {en: use factor that the designer sets for a temporary building, es: factor de uso que fija el proyectista para una construcción provisional}}
  let:
    use_factor: {table: {A1: 1.5, A2: 1.5, B: 1.3, C: 1.0}}
    isolated:
      is: default(base_isolation, false)
      means: {en: the base is isolated, es: la base está aislada}
    U:
      is:
        - {if: category == 'D', then: U_temporary}
        - {if: isolated, then: 1}
        - {else: use_factor(category)}
      means: {en: use factor, es: factor de uso}
  examples:
    - {from: "E.030-2016, Table 5", given: {category: B}, then: {U: 1.3}}
    - {from: "E.030-2016, 3.1", given: {category: A1, base_isolation: true}, then: {U: 1}}
    - {from: "E.030-2016, Table 5, note 2", given: {category: D}, then: {U: missing-data}}

- clause: 3.1/temporary-building
  cites: Table 5, note 2
  title: {en: Temporary building, es: Construcción provisional}
  for: building
  topic: seismic
  when: category == 'D'
  judgement:
    en: The designer decides what lateral strength and stiffness a temporary building needs.
    es: El proyectista decide la resistencia y la rigidez lateral que requiere una construcción provisional.
  examples:
    - {from: A site hut, given: {category: D}, then: {verdict: review}}

- clause: 3.2.1/system-by-shear
  cites: "3.2.1"
  title: {en: System that the walls' share gives, es: Sistema según la cortante de los muros}
  for: direction
  let:
    share_decides: has(analysis.wall_share) and (not has(system) or system in ['rc-frame', 'rc-dual', 'rc-wall'])
    system_found:
      is:
        - {if: not share_decides, then: system}
        - {if: analysis.wall_share <= 20 %, then: "'rc-frame'"}
        - {if: analysis.wall_share < 70 %, then: "'rc-dual'"}
        - {else: "'rc-wall'"}
      means: {en: structural system, es: sistema estructural}
  examples:
    - {from: The frames take 80 %, given: {system: rc-dual, analysis.wall_share: 0.2}, then: {system_found: rc-frame}}
    - {from: The walls take half, given: {analysis.wall_share: 0.5}, then: {system_found: rc-dual}}
    - {from: The walls take 70 %, given: {system: rc-dual, analysis.wall_share: 0.7}, then: {system_found: rc-wall}}
    - {from: Not concrete, given: {system: masonry, analysis.wall_share: 0.1}, then: {system_found: masonry}}

- clause: 3.2.1/declared-system
  cites: "3.2.1"
  title: {en: Declared system against the walls' share, es: Sistema declarado frente a la cortante de los muros}
  for: direction
  topic: seismic
  when: system in ['rc-frame', 'rc-dual', 'rc-wall']
  note:
    en: The frames of a dual system take what its walls do not, which is more than 30 % of the base shear.
    es: Los pórticos de un sistema dual toman lo que no toman sus muros, que es más del 30 % de la cortante basal.
  require:
    - if: system == 'rc-frame'
      that: analysis.wall_share <= 20 %
      because: &more_walls
        en: The walls take more shear than the declared system allows. Declare the system found, with its lower R0.
        es: Los muros toman más cortante de lo que admite el sistema declarado. Declare el sistema hallado, con su menor R0.
    - {if: system == 'rc-dual', that: analysis.wall_share < 70 %, because: *more_walls}
    - if: system != 'rc-frame'
      that: analysis.wall_share > 20 % and (system == 'rc-dual' or analysis.wall_share >= 70 %)
      otherwise: review
      because:
        en: The walls take less shear than the declared system implies. Its R0 is on the safe side, but the frames need the detailing of the system found.
        es: Los muros toman menos cortante de lo que supone el sistema declarado. Su R0 es conservador, pero los pórticos requieren el detallado del sistema hallado.
  examples:
    - {from: "Computed, 35 against 20 %", given: {system: rc-frame, analysis.wall_share: 0.35}, then: {verdict: fail, utilization: 1.75}}
    - {from: "Computed, 55 against 70 %", given: {system: rc-dual, analysis.wall_share: 0.55}, then: {verdict: pass}}
    - {from: "Computed, 55 against 70 %", given: {system: rc-wall, analysis.wall_share: 0.55}, then: {verdict: review}}

- clause: 3.2.1/limited-ductility-walls
  cites: "3.2.1"
  title: {en: Limited-ductility walls, es: Muros de ductilidad limitada}
  for: direction
  topic: seismic
  when: system == 'rc-limited-ductility-wall'
  require:
    that: n <= 8
    because: {en: This system may not have so many storeys., es: Este sistema no admite tantos pisos.}
  examples:
    - {from: Eight storeys, given: {system: rc-limited-ductility-wall, n: 8}, then: {verdict: pass}}
    - {from: Nine storeys, given: {system: rc-limited-ductility-wall, n: 9}, then: {verdict: fail}}

- clause: 3.3/permitted-system
  cites: Table 6
  title: {en: Structural system for the category and zone, es: Sistema estructural según la categoría y la zona}
  for: direction
  topic: seismic
  when: category != 'D'
  let:
    essential_systems: "['steel-scbf', 'steel-ocbf', 'steel-ebf', 'rc-dual', 'rc-wall', 'masonry']"
    listed:
      - {if: category == 'C' or (zone == 1 and category != 'A1'), then: "true"}
      - {if: category == 'B', then: "system_found not in ['steel-omf', 'rc-limited-ductility-wall']"}
      - {else: system_found in essential_systems}
  require:
    - if: category == 'A1' and zone >= 3
      that: isolated
      because: {en: A category A1 building in this zone needs base isolation., es: Una edificación de categoría A1 en esta zona requiere aislamiento en la base.}
    - if: category in ['A2', 'B', 'C'] or zone <= 2
      that: listed
      because:
        en: The category may not have this system in this zone, and FRP does not change the system. Add walls or bracing.
        es: La categoría no admite este sistema en esta zona, y el FRP no cambia el sistema. Agregue muros o arriostres.
  examples:
    - {from: A school of frames, given: {category: A2, zone: 4, system: rc-frame}, then: {verdict: fail}}
    - {from: A school of frames in zone 1, given: {category: A2, zone: 1, system: rc-frame}, then: {verdict: pass}}
    - {from: A dual school whose walls take too little, given: {category: A2, zone: 4, system: rc-dual, analysis.wall_share: 0.1}, then: {verdict: fail}}
    - {from: A hospital on a fixed base, given: {category: A1, zone: 3, system: rc-wall}, then: {verdict: fail}}
    - {from: A hospital of walls in zone 2, given: {category: A1, zone: 2, system: rc-wall}, then: {verdict: pass}}
    - {from: A theatre of thin walls, given: {category: B, zone: 2, system: rc-limited-ductility-wall}, then: {verdict: fail}}

- clause: 3.4/basic-reduction
  cites: Table 7
  title: {en: Basic reduction coefficient, es: Coeficiente básico de reducción}
  for: direction
  let:
    basic_reduction:
      table:
        {steel-smf: 8, steel-imf: 7, steel-omf: 6, steel-scbf: 8, steel-ocbf: 6, steel-ebf: 8,
         rc-frame: 8, rc-dual: 7, rc-wall: 6, rc-limited-ductility-wall: 4, masonry: 3, timber: 7}
    R0_system: if has(system) then min(basic_reduction(system), basic_reduction(system_found)) else basic_reduction(system_found)
    R0: {is: R0_system, means: {en: basic reduction coefficient, es: coeficiente básico de reducción}}
  valid:
    that: not default(inverted_pendulum, false)
    because: {en: The table does not cover an inverted pendulum., es: La tabla no se aplica a un péndulo invertido.}
  examples:
    - {from: "E.030-2016, Table 7", given: {system: rc-dual}, then: {R0: 7}}
    - {from: "Declared a frame, but its walls take 75 %", given: {system: rc-frame, analysis.wall_share: 0.75}, then: {R0: 6}}
    - {from: "E.030-2016, Table 7, note", given: {system: rc-frame, inverted_pendulum: true}, then: {R0: review}}

- clause: 3.9/isolation-and-damping
  cites: "3.9"
  title: {en: Seismic isolation and energy dissipation, es: Aislamiento sísmico y disipación de energía}
  for: building
  topic: seismic
  when: isolated or default(dampers, false)
  judgement:
    en: Check the devices by ASCE/SEI 7-10, and have a civil engineer supervise their installation. Neither is checked here.
    es: Verifique los dispositivos según ASCE/SEI 7-10 y encargue a un ingeniero civil la supervisión de su instalación. Nada de ello se verifica aquí.
  examples:
    - {from: With dampers, given: {dampers: true}, then: {verdict: review}}
