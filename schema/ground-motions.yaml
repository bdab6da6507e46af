# One component of a record. The reader fills `time_step` and `accelerations` from the file, wherever this type stands.
ground_motion:
  file: {is: text, about: "A PEER .AT2, CISMID or plain column file, from the submission's folder."}
  component: {is: text, about: "Which component, by its name in the file or its place from 1. Needed if the file has several."}
  unit: {is: text, about: "The unit of the file's accelerations, if the file does not state it: g, cm/s2, m/s2."}
  time_step: {is: s, about: "The time between samples, if the file does not state it."}
  accelerations: {is: list of mm/s2, sign: any, about: "The samples themselves, in place of a file."}
