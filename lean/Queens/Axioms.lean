import Lean.Elab.Command
import Lean.Util.CollectAxioms
/-! A command that fails the build if anything in `Queens` depends on a non-standard axiom. -/
open Lean Elab Command

namespace Queens

/-- `sorry` and `native_decide` each introduce an axiom that is not among these. -/
def usualAxioms : List Name := [``propext, ``Classical.choice, ``Quot.sound]

/-- Checks every theorem of the current file, and everything that it uses. -/
elab "#check_axioms" : command => do
  for (name, info) in (← getEnv).constants.map₂ do
    if info matches .thmInfo _ then
      for used in ← collectAxioms name do
        unless used ∈ usualAxioms do throwError "{name} rests on the axiom {used}"

end Queens
