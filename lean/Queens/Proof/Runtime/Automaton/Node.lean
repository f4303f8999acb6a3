import Queens.Check.Packed
import Queens.Proof.Ancestors
import Queens.Proof.Witness
import Queens.Proof.Runtime.Bases
/-!
# The packed automaton follows the tree

`nodeAt n` is the node of column `n`. A step leads to the node of a child, and a stride to that of a
column four levels down. A stride that is not made of Zeckendorf digits leads to a blank node.
-/
namespace Queens.Model
noncomputable section

def nodeAt (n : Nat) : Node := pack (state n)

theorem packed (n) : NodeIsRight (state n) ∧ stridesAreRight (state n) ∧ singleIsRight (state n) ∧
    stripIsRight (state n) ∧ blockIsRight (state n) := by
  have := states_are_packed.column n
  read_kernel [isPacked, decide_eq_true_eq] at this
  exact this

theorem start_eq : Node.START = nodeAt 0 := by decide +kernel

theorem state_nodeAt (n) : (nodeAt n).state = state n := (packed n).1.1

theorem ends_in_one_eq (n) : (nodeAt n).ends_in_one = !hasOne (state n) := (packed n).1.2.2.1

theorem is_upper_eq (n) : (nodeAt n).is_upper = isUpper (state n) := (packed n).1.2.2.2.1

theorem offset_eq (n) : (nodeAt n).offset = (automaton.get (state n)).offset :=
  (packed n).1.2.2.2.2.1

theorem step_false (n) : (nodeAt n).step false = some (nodeAt (S n)) := by
  rw [nodeAt, nodeAt, (state_children n).1]; exact (packed n).1.2.2.2.2.2.1

theorem step_true (n) :
    (nodeAt n).step true = some (if hasOne (state n) then nodeAt (S n + 1) else .BLANK) := by
  rw [nodeAt, (packed n).1.2.2.2.2.2.2]
  split
  next two => rw [nodeAt, (state_children n).2 two]
  next => rfl

theorem double_fan_eq (n) : (nodeAt n).double_fan = doubleFanOf n := by
  rw [Node.double_fan, ends_in_one_eq, doubleFanOf]; cases hasOne (state n) <;> rfl

theorem level_state (depth p) : level depth [state p] = stretch (descend depth p) (descend depth (p + 1)) := by
  rw [← stretch_one, level_stretch depth (Nat.le_add_right p 1)]

/-- What `allLast` checks of a whole stretch. -/
theorem all_stretch {test a count} (all : allLast test (length (stretch a (a + count))) (stretch a (a + count))) :
    ∀ i < count, test i (state (a + i)) (stretch a (a + i)) := by
  rw [length_stretch (by omega), Nat.add_sub_cancel_left] at all
  exact allLast_stretch (Nat.le_refl a) all

theorem strides_row (p) : 8 * state p + 8 ≤ STRIDES.size ∧ ∀ v < 8,
    Node.mk (STRIDES.get (8 * state p + v)) = if v < fanOf p then nodeAt (descend 4 p + v) else .BLANK := by
  have checked := (packed p).2.1
  read_kernel [stridesAreRight, level_state, descend_four_succ, List.all_eq_true, List.mem_range,
    Bool.or'_eq_or, Bool.or_eq_true, Nat.blt_eq] at checked
  obtain ⟨size, nodes, blanks⟩ := checked
  rw [length_stretch (by omega)] at blanks
  refine ⟨size, fun v small => ?_⟩
  split
  next within => exact congrArg Node.mk (Nat.eq_of_beq_eq_true (all_stretch nodes v within))
  next => exact congrArg Node.mk ((blanks v small).resolve_left (by omega))

theorem stride_eq (p) {v} (small : v < 8) : Node.find STRIDES (8 * state p + v) =
    some (if v < fanOf p then nodeAt (descend 4 p + v) else .BLANK) := by
  obtain ⟨_, row⟩ := strides_row p
  run [Node.find, Words.get?, row v small]

theorem after_eq (digits) :
    State.after digits = some (if Zeckendorf digits then some (nodeAt (value 0 digits)) else none) := by
  induction digits with
  | nil => exact congrArg (some ∘ some) start_eq
  | cons digit higher ih =>
    by_cases valid : Zeckendorf higher
    · obtain ⟨n, reached⟩ := valid.reached
      have := reached.hasOne_iff
      rw [State.after, ih, if_pos valid, reached.value_eq]
      cases digit
      · simp [State.step, step_false, Zeckendorf, valid, reached.zero.value_eq]
      by_cases two : hasOne (state n)
      · simp_all [State.step, step_true, ends_in_one_eq, Zeckendorf, (reached.one two).value_eq]
      · simp_all [State.step, ends_in_one_eq, Zeckendorf]
    · simp [State.after, ih, valid, Zeckendorf]

theorem placements_are_correct : PlacementCorrect := by
  refine ⟨fun digits invalid => by simp [placement, after_eq, invalid], fun digits valid => ?_,
    fun first second a b => ?_⟩
  · obtain ⟨n, reached⟩ := valid.reached
    refine ⟨nodeAt n, by simp [after_eq, valid, reached.value_eq],
      by simp [placement, after_eq, valid, reached.value_eq], ?_, ?_⟩
    · have := row_cases n; have := (lift_eq n).1
      rw [State.placement, is_upper_eq, offset_eq]
      split <;> simp only [IsPlacement, reached.value_eq, reached.shifted_eq, Upper, q_eq_row] <;> grind
    · rw [State.index, state_nodeAt]; exact (packed n).1.2.1
  · simp only [after_eq, Option.some.injEq, Option.ite_none_right_eq_some]
    rintro ⟨-, rfl⟩ ⟨-, rfl⟩ same
    simp only [State.index, state_nodeAt] at same
    exact congrArg pack same

end
end Queens.Model
