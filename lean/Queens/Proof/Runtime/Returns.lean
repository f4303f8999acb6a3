import Queens.Model.Integers
/-!
# Reasoning about the model

`Returns call P` says that a function of the model succeeds, and that its result satisfies `P`. The
tactic `run` executes the steps whose checks follow from linear arithmetic.
-/
namespace Queens.Model
variable {α β : Type}

def Returns (call : Option α) (P : α → Prop) : Prop := ∃ result, call = some result ∧ P result

theorem returns_some {result : α} {P : α → Prop} : Returns (some result) P ↔ P result := by
  simp [Returns]

theorem Returns.bind {call : Option α} {rest : α → Option β} {P : α → Prop} {Q : β → Prop}
    (first : Returns call P) (second : ∀ result, P result → Returns (rest result) Q) :
    Returns (call.bind rest) Q := by
  obtain ⟨result, rfl, holds⟩ := first
  exact second result holds

theorem Returns.imp {call : Option α} {P Q : α → Prop} (returns : Returns call P)
    (implies : ∀ result, P result → Q result) : Returns call Q :=
  Exists.imp (fun result h => ⟨h.1, implies result h.2⟩) returns

theorem Returns.eq {call : Option α} {result : α} (returns : Returns call (· = result)) :
    call = some result := by
  obtain ⟨_, found, rfl⟩ := returns
  exact found

theorem unsigned_eq {width value} (h : value < 2 ^ width) : unsigned width value = some value :=
  if_pos h

theorem minus_eq {a b} (h : b ≤ a) : minus a b = some (a - b) := if_pos h

theorem first_of_eq {items : List α} {length} (h : length ≤ items.length) :
    first_of items length = some (items.take length) := if_pos h

theorem rest_of_eq {items : List α} {start} (h : start ≤ items.length) :
    rest_of items start = some (items.drop start) := if_pos h

theorem guard_eq {p : Prop} [Decidable p] (h : p) : (guard p : Option Unit) = some () := if_pos h

-- Each step gets an explicit proof. Otherwise the kernel may unfold arithmetic on large constants.
open Lean.Parser.Tactic in
macro "run" "[" lemmas:simpLemma,* "]" : tactic => `(tactic|
  simp -implicitDefEqProofs (disch := omega) only [
    Option.bind_eq_bind, Option.bind_some, Option.pure_def,
    Option.map_some, Option.elim_some, Option.elim_none, unsigned_eq, minus_eq, first_of_eq,
    rest_of_eq, guard_eq, if_pos, if_neg, Bool.false_eq_true, ↓reduceIte, returns_some, true_and,
    and_true, $lemmas,*])

end Queens.Model
