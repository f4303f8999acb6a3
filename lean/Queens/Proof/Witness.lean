import Queens.Proof.Digits
/-!
# Single columns

Some theorems state that a value occurs, and need a column as a witness. The kernel converts such a
column to Zeckendorf digits, checks the conversion, and runs the automaton on the digits.
-/
namespace Queens
noncomputable section

/-- The Zeckendorf digits of `n`, if `places` of them suffice. -/
def digitsOf : (places n : Nat) → List Bool
  | 0, _ => []
  | place + 1, n =>
    if weight place ≤ n then digitsOf place (n - weight place) ++ [true]
    else digitsOf place n ++ [false]

instance decideZeckendorf : DecidablePred Zeckendorf
  | [] => isTrue trivial
  | _ :: higher => @instDecidableAnd _ _ _ (decideZeckendorf higher)

/-- `places` digits are sufficient for `n`. -/
abbrev IsSpelled (places n : Nat) : Prop :=
  Zeckendorf (digitsOf places n) ∧ value 0 (digitsOf places n) = n

def stateAt (places n : Nat) : Nat := stateOf (digitsOf places n)

def rowAt (places n : Nat) : Nat :=
  let shifted := value 1 (digitsOf places n)
  (if isUpper (stateAt places n) then shifted else shifted - n) + lift (stateAt places n) - 3

variable {places n : Nat}

theorem IsSpelled.reached (h : IsSpelled places n) : Reached (digitsOf places n) n := by
  obtain ⟨_, reached⟩ := h.1.reached
  rwa [← reached.value_eq, h.2] at reached

theorem IsSpelled.state_eq (h : IsSpelled places n) : state n = stateAt places n :=
  h.reached.state_eq.symm

theorem IsSpelled.q_eq (h : IsSpelled places n) : q n = rowAt places n := by
  rw [q_eq_row, row, rowAt, h.state_eq, h.reached.shifted_eq]

end
end Queens
