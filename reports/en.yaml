# The words of the reports. {0} and {1} stand for what the report puts in.
report_title: Compliance check of FRP strengthening
compliant: Compliant
non-compliant: Non-compliant
incomplete: Incomplete
bad-input: Bad input
pass: Pass
fail: Fail
review: Review
missing-data: Missing data
not-applicable: Not applicable
error: Error
summary: Summary
contents: Contents
failures: Failures
disputed: Disputed claims
errors: Calculations that failed
reviews: For an engineer to review
attested: Settled by attestation
attested_mark: attested
attested_by: "Attested by {0}: {1}"
unconfirmed_mark: unconfirmed reading
missing_title: Missing inputs, and how many subjects lack each
missing: Missing
nothing_checked: No clause had anything to check
passed_title: Highest utilization among the passes
scope_and_editions: Scope and editions
whole_scope: No topic was left out.
limited_to: Limited to
left_out: Out of scope
nothing: nothing
not_covered: Sections not checked
superseded_by: "Superseded by {0}."
research_warning: A research model, not a code.
local_rules: "Local rules, SHA-256 {0}."
kind_code: code
kind_guide: guide
kind_research-model: research model
see_all: see all
all_findings: Grouped findings in full
claim_title: "Claimed {1}: {0}"
claim_numbers: "claimed {0}, recomputed {1}"
map: Utilization by storey
map_hint: Each tile has the sign of its most urgent verdict and the highest utilization among the checks that could be evaluated.
by_subject: By member
brief_hint: This brief copy has every check. The working behind each number, and the rule text, are in the full HTML report.
by_clause: By clause
listing: The submission
comparison: The codes side by side
comparison_note: Each strength carries its own code's safety factors, or none where it is called ultimate.
strength_shear: Shear
strength_flexure: Flexure
beyond_range: outside the formula's range
strength_by_plies: "Shear strength against the plies of {0}"
shear_strength: Shear strength
plies: Plies
as_submitted: As submitted
search: Search members and clauses
shown: "{0} of {1} shown"
working: Working
inputs: Inputs
not_applicable_title: Not applicable, by the condition that is false
not_computed: Not computed
assumptions: Defaults and supplied values
default: default
supplied: supplied
supplied_instead: supplied, not computed
out_of_range: out of range
reading_note: Note
reading_corrected: Corrected reading
reading_interpreted: Interpreted
reading_recalled: Recalled, not confirmed
applies_when: applies when
valid_for: valid for
requires: requires
judgement: judgement
input: input
table: table
name: Name
value: Value
origin: Origin
subject: Subject
subjects: Subjects
code: Code
clause: Clause
clause_id: Clause id
citation: Citation
verdict: Verdict
status: Status
file: File
case: Case
utilization: Utilization
demand: Demand
capacity: Capacity
unit: Unit
detail: Detail
rule: Rule
meaning: Meaning
checks: Checks
values: Values
as_above: as above
disclaimer: This report checks the figures submitted against the clauses listed. It does not replace the engineer of record.
stage_design: Design stage
stage_as-built: As built
units_si: SI units
units_us: Inch-pound units
units_mks: kgf and tf units
years: years
"yes": "yes"
"no": "no"
none: none
kernel_result: numerical solution
one_subject: 1 subject
many_subject: "{0} subjects"
one_check: 1 check
many_check: "{0} checks"
one_item: 1 item
many_item: "{0} items"
a_building: building
a_direction: direction
a_storey: storey
a_beam: beam
a_column: column
a_joint: joint
all_submission: Submission
all_building: Building
all_direction: Directions
all_storey: Storeys
all_member: Members
all_beam: Beams
all_column: Columns
all_joint: Joints
project_location: Location
project_client: Client
project_engineer: Engineer
project_revision: Revision
project_date: Date
topic_flexure: flexure
topic_shear: shear
topic_axial: axial load
topic_ductility: ductility
topic_joints: joints
topic_seismic: seismic design
topic_materials: materials
topic_detailing: detailing
topic_durability: durability
topic_fatigue: fatigue
topic_fire: fire
topic_installation: installation
topic_documents: documents
word_and: and
word_or: or
word_not: not
word_if: if
word_for: for
word_otherwise: otherwise
word_such_that: such that
word_since: since
word_has: has
word_applies: applies
word_default: default
word_any: any
word_all: all
word_count: count
word_mean: mean
word_first: first
word_last: last
word_lowest: lowest
word_highest: highest
word_sorted: sorted
word_clamp: clamp
word_within: within
word_interpolate: interpolate
word_sin: sin
item_bottom: bottom
item_top: top
item_rebar: steel
item_bar: steel
item_layer: FRP
item_tendon: tendon
item_demand: demand
item_combination: combination
item_level: level
item_mode: mode
