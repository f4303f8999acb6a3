import Queens.Proof.Runtime.Automaton.Row
import Queens.Proof.Runtime.Cursor
/-!
# The engine of small targets is correct

A strip is the columns four levels under one column p. The path holds the nodes of p and of its ancestors.
-/
namespace Queens.Model.Columns
noncomputable section

def pathOf : (count p : Nat) → List Node
  | 0, _ => []
  | count + 1, p => nodeAt p :: pathOf count (ancestor 1 p)

/-- `turn` adds one, provided that the carry does not reach the first digit. -/
theorem turn_eq {count p} (fits : p + 1 < descend count 1) :
    turn (pathOf (count + 1) p) = some (pathOf (count + 1) (p + 1)) := by
  induction count generalizing p with
  | zero => simp [descend] at fits
  | succ count ih =>
    have cases := child_cases p
    have ih := @ih (ancestor 1 p)
    simp only [pathOf] at ih ⊢
    generalize ancestor 1 p = a at *
    have := S_succ a; have := S_slope (Nat.le_add_right (a + 1) 1)
    rw [turn, ends_in_one_eq, ends_in_one_eq]
    split
    next stops =>
      obtain ⟨rfl, two⟩ : p = S a ∧ hasOne (state a) := by grind
      have : ancestor 1 (S a + 1) = a := ancestor_eq (Nat.le_succ _) (by simp only [descend]; grind)
      run [step_true, two, this]
    next carries =>
      have first : p + 1 = S (a + 1) := by grind
      have : ancestor 1 (S (a + 1)) = a + 1 := ancestor_eq (Nat.le_refl _) (by simp only [descend]; omega)
      have small : a + 1 < descend count 1 := by
        have := @S_le_S (descend count 1) (a + 1); simp only [descend] at fits; omega
      run [ih small, List.head?_cons, step_false, first, this]

theorem jump_loop_eq {n} (fits : n < 2 ^ 64) (count) : ∀ left, count + left = 92 →
    jump_loop (.of n) count = some (pathOf count (ancestor left n), .at n left) := by
  induction count with
  | zero =>
    intro left sum
    obtain rfl : left = 92 := by omega
    rw [jump_loop, Digits.of_eq fits]; rfl
  | succ place ih =>
    intro left sum
    obtain ⟨⟨_, _⟩, found, rfl, steps⟩ := Digits.next_spec n left
    have head : (pathOf place (ancestor (left + 1) n)).headD .START = nodeAt (ancestor (left + 1) n) := by
      cases place
      · rw [show left + 1 = 92 by omega, (ancestor_of_u64 fits).1]; exact start_eq
      · rfl
    run [jump_loop, ih (left + 1) (by omega), found, head, steps, pathOf, ← ancestor_add, Nat.add_comm 1]

instance sound : engine.Sound where
  Ready columns _ first len := ∃ p, first = descend 4 p ∧ len = fanOf p ∧
    columns = ⟨pathOf 88 p, basesAt first⟩
  next_strip := by
    rintro _ _ _ _ ⟨p, rfl, rfl, rfl⟩ early
    have next := descend_four_succ p; have := fan_cases p
    have fits : p + 1 < descend 87 1 := by
      have space : LAST_COLUMN + 8 < descend (87 + 4) 1 := by rw [descend_one]; decide +kernel
      rw [descend_add 87 4] at space
      have := @descend_le 4 (descend 87 1) (p + 1)
      omega
    obtain ⟨lower, sizes, moved⟩ : ∃ lower,
        (if (nodeAt p).ends_in_one then (3, 5) else (5, 8)) = (lower, fanOf p) ∧
        S (descend 4 (p + 1)) = S (descend 4 p) + (lower + fanOf p) := by
      have five (p) : S (descend 4 p) = 5 * S p + 3 * p := by
        have := descend_add 1 4 p; have := descend_four (S p); have := S_S p
        simp only [descend] at *; omega
      rw [five, five, S_succ, ends_in_one_eq, fanOf]
      cases hasOne (state p) <;> exact ⟨_, rfl, by simp; omega⟩
    obtain ⟨codes, found, _, rows⟩ := strip_spec p
    have head : (pathOf 88 p).head? = some (nodeAt p) := rfl
    run [next_strip, head, sizes, turn_eq fits, state_nodeAt, found, basesAt_advanced (next ▸ moved) rfl]
    exact ⟨by omega, by omega, rows, _, p + 1, next.symm, rfl, rfl⟩
  jump := by
    intro _ column early
    have := last_lt
    have loop := @jump_loop_eq column (by omega) DIGITS 4 rfl
    have := descend_restOf 4 column; have := restOf_four_lt column
    show Returns (jump column) _
    rw [jump, loop]
    run [Digits.at, of_column_eq]
    exact ⟨fanOf (ancestor 4 column), by omega, by omega, fun _ => ⟨ancestor 4 column, by omega, rfl, rfl⟩⟩

end
end Queens.Model.Columns
