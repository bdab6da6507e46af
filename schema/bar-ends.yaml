# Where the longitudinal bars end near the member's critical section.
member:
  lap_splice: {is: lap_splice, none: true, only: {type: [beam, column]}, about: A lap splice of the longitudinal bars where the member hinges.}
  anchorage: {is: bar_anchorage, none: true, only: {type: [beam, column]}, about: "Where the bars end in a footing or joint; none if they run on through it."}

lap_splice:
  length: {is: mm, about: Length of the lap.}

bar_anchorage:
  length: {is: mm, about: Straight embedded length of the bars.}
  cover: {is: mm, about: "Clear cover to the nearest free face there, or half the clear spacing of the bars if that is less."}
