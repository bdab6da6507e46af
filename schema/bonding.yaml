frp:
  resin: {is: [epoxy, methacrylate, vinyl-ester, polyester, other], about: The resin that impregnates and bonds the fibres.}
  primer: {is: [epoxy, methacrylate, vinyl-ester, polyester, other], about: The resin of the primer.}
  putty: {is: [epoxy, methacrylate, vinyl-ester, polyester, other], about: "The resin of the putty, if one is used."}

shear_frp:
  anchored: {is: flag, about: Whether the ends of a wrap that does not close are anchored mechanically.}

member:
  retained_finish: {is: finish, none: true, about: A finish that stays under the FRP. Without this key the FRP is bonded to bare concrete.}

finish:
  kind: {is: [mortar, painted-mortar, plaster, tile, wallpaper], required: true, about: What the finish is.}
  thickness: {is: mm, about: Thickness of the finish.}
  sound: {is: flag, about: "Whether a survey of its age, surface, repairs and strength found that it can stay."}
  cracks_repaired: {is: flag, about: "Whether it has no cracks, or they are repaired before the FRP goes on."}
  paint_bond: {is: MPa, only: {kind: painted-mortar}, about: Bond strength of the paint.}
  paint_inert: {is: flag, only: {kind: painted-mortar}, about: Whether the paint is known not to react with the adhesive.}
