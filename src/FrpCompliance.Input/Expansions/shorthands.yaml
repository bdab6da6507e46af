# Keys that a submission may write and that expansion replaces, so that no rule sees them. The notation is that of schema/.
submission:
  tables: {is: list of analysis_tables, about: Tables exported from ETABS or SAP2000.}
  schedules: {is: list of schedule, about: "Spreadsheets of members, one row for each member or section."}
  sections: {is: record, about: "Sections by name, each with its shape and, if wanted, its concrete, bars and stirrups."}
  frp_layouts: {is: record, about: "FRP layouts by name, each written as a member's frp."}

building:
  tables: {is: list of analysis_tables, about: Tables exported from ETABS or SAP2000.}

analysis_tables:
  file: {is: list of text, required: true, about: "One or more workbooks, CSV files or printed tables, from the submission's folder."}
  sheet: {is: text, about: The only sheet to read. Without it every sheet is searched.}
  cases: {is: list of text, by_direction: true, about: "The seismic cases that give drifts, shears and stiffnesses."}
  combinations: {is: list of text, about: "The factored cases that give members their demands, or 'all' for every combination."}
  loads: {is: load_cases, about: The unfactored cases that give members their loads.}
  modal_case: {is: text, about: "The modal case, where the table has several."}
  ignore_storeys: {is: list of text, about: "Storeys of the model that the submission leaves out, such as basements."}
  ignore_keys:
    is: list of choice
    of: [height, weight, drift, drift_avg, shear, stiffness, base_shear, period, modes]
    about: Keys that these tables must not fill.
  units: {is: table_units, about: The units of tables that have no units row.}
  decimal: {is: [point, comma], about: "The decimal mark, where the file's numbers do not show it."}
  encoding: {is: text, about: "The encoding, such as shift_jis, where the file's bytes do not show it."}

load_cases:
  dead: {is: list of text, about: Cases that add up to the dead load.}
  live: {is: list of text, about: Cases that add up to the live load.}
  installation: {is: list of text, about: Cases that add up to what acts while the FRP is bonded.}

table_units:
  force: {is: [N, kN, kgf, tonf, tf, lb, kip], required: true, about: The unit of force.}
  length: {is: [mm, cm, m, in, ft], required: true, about: The unit of length.}

schedule:
  file: {is: list of text, required: true, about: "One or more workbooks or CSV files, from the submission's folder."}
  sheet: {is: text, about: The only sheet to read. Without it every sheet with an id column is read.}
  defaults: {is: member, about: Keys for every row that does not give them.}
  decimal: {is: [point, comma], about: "The decimal mark, where the file's numbers do not show it."}
  encoding: {is: text, about: "The encoding, such as shift_jis, where the file's bytes do not show it."}

member:
  sections: {is: list of member, about: "Sections along a beam, each with an id and the keys in which it differs."}
  steel: {is: name of steel, about: The steel of the bars and stirrups that name none.}
  label: {is: text, none: true, about: "The member's label in the analysis tables, if it is not its id; none if it takes nothing from them."}
  label_storey: {is: text, about: "The member's storey in the analysis tables, if it is not its own, as for a beam on the base."}
  stations: {is: list of choice, of: [start, middle, end], about: "The stretches whose forces it takes: first quarter, middle half, last quarter."}
  station_from: {is: m, sign: non-negative, about: The first station whose forces it takes.}
  station_to: {is: m, sign: non-negative, about: The last station whose forces it takes.}
  bending: {is: [M3, M2], about: "The moment that bends the section over its depth h: M3 with V2, the default, or M2 with V3."}

bar:
  bars: {is: text, about: 'The bars as drawings write them, such as 5 Ø 3/4", 3#9 or 4-D22, in place of area, count and diameter.'}

stirrups:
  bars: {is: text, about: 'The size and spacing as drawings write them, such as Ø 3/8" @ 15 cm, in place of area and diameter.'}
  legs: {is: integer, about: Legs of one set that cross a shear crack.}
