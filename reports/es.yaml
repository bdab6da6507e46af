# The keys of en.yaml, then the words of citations.
report_title: Verificación normativa del refuerzo con FRP
compliant: Conforme
non-compliant: No conforme
incomplete: Incompleto
bad-input: Entrada inválida
pass: Cumple
fail: No cumple
review: Revisar
missing-data: Faltan datos
not-applicable: No aplica
error: Error
summary: Resumen
contents: Contenido
failures: Incumplimientos
disputed: Resultados declarados que no coinciden
errors: Cálculos que fallaron
reviews: Para revisión del ingeniero
attested: Resueltos por declaración firmada
attested_mark: declarado
attested_by: "Declarado por {0}: {1}"
unconfirmed_mark: lectura no confirmada
missing_title: Datos faltantes, y a cuántos elementos les falta cada uno
missing: Falta
nothing_checked: Ninguna disposición tuvo algo que verificar
passed_title: Mayor relación demanda/capacidad entre lo que cumple
scope_and_editions: Alcance y ediciones
whole_scope: No se excluyó ningún tema.
limited_to: Limitado a
left_out: Fuera del alcance
nothing: nada
not_covered: Secciones no verificadas
superseded_by: "Reemplazada por {0}."
research_warning: Modelo de investigación, no es una norma.
local_rules: "Reglas locales, SHA-256 {0}."
kind_code: norma
kind_guide: guía
kind_research-model: modelo de investigación
see_all: ver todos
all_findings: Hallazgos agrupados, completos
claim_title: "{1} declarado: {0}"
claim_numbers: "declarado {0}, recalculado {1}"
map: Demanda/capacidad por piso
map_hint: Cada casilla lleva el signo de su veredicto más urgente y la mayor relación demanda/capacidad entre las verificaciones evaluadas.
by_subject: Por elemento
brief_hint: Esta copia abreviada tiene todas las verificaciones. La memoria de cálculo de cada número y el texto de las reglas están en el informe HTML completo.
by_clause: Por disposición
listing: El expediente
comparison: Las normas lado a lado
comparison_note: Cada resistencia lleva los factores de seguridad de su norma, o ninguno si se llama última.
strength_shear: Cortante
strength_flexure: Flexión
beyond_range: fuera del rango de la fórmula
strength_by_plies: "Resistencia a cortante según las capas de {0}"
shear_strength: Resistencia a cortante
plies: Capas
as_submitted: Según lo presentado
search: Buscar elementos y disposiciones
shown: "{0} de {1} visibles"
working: Memoria de cálculo
inputs: Datos de entrada
not_applicable_title: No aplica, según la condición que no se cumple
not_computed: No calculado
assumptions: Valores por defecto y valores proporcionados
default: por defecto
supplied: proporcionado
supplied_instead: proporcionado, no calculado
out_of_range: fuera de rango
reading_note: Nota
reading_corrected: Lectura corregida
reading_interpreted: Interpretado
reading_recalled: Citado de memoria, sin confirmar
applies_when: aplica cuando
valid_for: válido para
requires: exige
judgement: criterio del ingeniero
input: dato
table: tabla
name: Nombre
value: Valor
origin: Origen
subject: Elemento
subjects: Elementos
code: Norma
clause: Disposición
clause_id: Id de la disposición
citation: Referencia
verdict: Veredicto
status: Estado
file: Archivo
case: Caso
utilization: Demanda/capacidad
demand: Demanda
capacity: Capacidad
unit: Unidad
detail: Detalle
rule: Regla
meaning: Significado
checks: Verificaciones
values: Valores
as_above: ver arriba
disclaimer: Este informe verifica los datos presentados frente a las disposiciones indicadas. No reemplaza al ingeniero responsable del proyecto.
stage_design: Etapa de diseño
stage_as-built: Conforme a obra
units_si: Unidades SI
units_us: Unidades inglesas
units_mks: Unidades kgf y tf
years: años
"yes": sí
"no": "no"
none: ninguno
kernel_result: solución numérica
one_subject: 1 elemento
many_subject: "{0} elementos"
one_check: 1 verificación
many_check: "{0} verificaciones"
one_item: 1 valor
many_item: "{0} valores"
a_building: edificio
a_direction: dirección
a_storey: entrepiso
a_beam: viga
a_column: columna
a_joint: nudo
all_submission: Expediente
all_building: Edificio
all_direction: Direcciones
all_storey: Entrepisos
all_member: Elementos
all_beam: Vigas
all_column: Columnas
all_joint: Nudos
project_location: Ubicación
project_client: Cliente
project_engineer: Ingeniero
project_revision: Revisión
project_date: Fecha
topic_flexure: flexión
topic_shear: cortante
topic_axial: carga axial
topic_ductility: ductilidad
topic_joints: nudos
topic_seismic: diseño sísmico
topic_materials: materiales
topic_detailing: detallado
topic_durability: durabilidad
topic_fatigue: fatiga
topic_fire: incendio
topic_installation: instalación
topic_documents: documentos
word_and: y
word_or: o
word_not: "no"
word_if: si
word_for: para
word_otherwise: en otro caso
word_such_that: tal que
word_since: pues
word_has: tiene
word_applies: aplica
word_default: por defecto
word_any: alguno
word_all: todos
word_count: cantidad
word_mean: promedio
word_first: primero
word_last: último
word_lowest: menor
word_highest: mayor
word_sorted: ordenados
word_clamp: acotar
word_within: dentro
word_interpolate: interpolar
word_sin: sen
item_bottom: cara inferior
item_top: cara superior
item_rebar: acero
item_bar: acero
item_layer: FRP
item_tendon: tendón
item_demand: solicitación
item_combination: combinación
item_level: nivel
item_jacket: camisa
item_shear: envoltura
item_after: después
item_before: antes
item_load_case: caso de carga
item_stated: solicitación
item_mode: modo
cite_eq: ec
cite_eqs: ecs
cite_table: tabla
cite_tables: tablas
cite_and: y
cite_to: a
cite_article: artículo
cite_articles: artículos
cite_chapter: capítulo
cite_section: sección
cite_sections: secciones
cite_figure: figura
cite_figures: figuras
cite_specifications: especificaciones
cite_step: paso
cite_steps: pasos
cite_appendix: apéndice
cite_annex: anexo
cite_notation: notación
cite_materials: materiales
cite_comparison: comparación
cite_evaluation: evaluación
cite_procedure: procedimiento
cite_execution: ejecución
cite_finishing: acabados
cite_anchoring: anclajes
cite_qualifications: calificaciones
cite_note: nota
cite_notes: notas
cite_commentary: comentario
cite_paragraph: párrafo
cite_paragraphs: párrafos
cite_example: ejemplo
cite_with: con
cite_of: de
cite_in: en
cite_introduction: introducción
