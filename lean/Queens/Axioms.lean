import Lean
/-! A command that fails the build if anything in `Queens` rests on an unusual axiom. -/
open Lean Elab Command

namespace Queens

/-- `sorry` and `native_decide` each bring an axiom that is not among these. -/
def usualAxioms : List Name := [``propext, ``Classical.choice, ``Quot.sound]

/-- Checks every theorem of this file, with all that it uses. -/
elab "#check_axioms" : command => do
  for (name, info) in (← getEnv).constants.map₂ do
    if info matches .thmInfo _ then
      for used in ← collectAxioms name do
        unless used ∈ usualAxioms do throwError "{name} rests on the axiom {used}"

end Queens
