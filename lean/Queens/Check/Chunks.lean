import Queens.Kernel.Chunks
/-! The kernel checks every value of a chunk, at every place. -/
namespace Queens.Model.Chunks

-- One eighth of the values at a time keeps the memory low.
set_option Elab.async false
set_option maxHeartbeats 0

theorem all_of_parts {test : Nat → Bool} (parts : ∀ part < 8, (List.range' (323 * part) 323).all test) :
    (List.range VALUES).all test := by
  refine List.all_eq_true.2 fun value within => ?_
  have : value < 2584 := List.mem_range.1 within
  exact List.all_eq_true.1 (parts (value / 323) (by omega)) value (List.mem_range'_1.2 (by omega))

local macro "check_values" : tactic => `(tactic| (
  refine all_of_parts ?_
  simp only [Nat.forall_lt_succ_right, Nat.not_lt_zero, false_imp_iff, implies_true, true_and, and_assoc]
  refine ⟨?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_⟩ <;> decide +kernel))

local macro "check_place" : tactic => `(tactic|
  exact ⟨by decide +kernel, by decide +kernel, by decide +kernel, by decide +kernel, by check_values⟩)

theorem place_0 : (PLACES 0).IsRight 74 := by check_place
theorem place_1 : (PLACES 1).IsRight 58 := by check_place
theorem place_2 : (PLACES 2).IsRight 42 := by check_place
theorem place_3 : (PLACES 3).IsRight 26 := by check_place
theorem place_4 : (PLACES 4).IsRight 10 := by check_place
theorem list_place : LIST_PLACE.IsRight 14 := by check_place

theorem values_are_right : (List.range VALUES).all (ValueIsRight ·) := by check_values

end Queens.Model.Chunks
