import Queens.Check.Packed
import Queens.Proof.Ancestors
import Queens.Proof.Witness
import Queens.Proof.Runtime.Bases
/-!
# The packed automaton follows the tree

`nodeAt n` is the node of column `n`. A step leads to the node of a child, and a stride to that of a
column four levels down. Some lookups use digits that are not Zeckendorf and discard the result.
For those it is enough that the result is `Valid`, so that the next lookup is in range too.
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

theorem fan_eq (n) : (nodeAt n).fan = fanOf n := by
  rw [Node.fan, ends_in_one_eq, fanOf]; cases hasOne (state n) <;> rfl

theorem double_fan_eq (n) : (nodeAt n).double_fan = doubleFanOf n := by
  rw [Node.double_fan, ends_in_one_eq, doubleFanOf]; cases hasOne (state n) <;> rfl

theorem stride_weights : ∀ place < 4, STRIDE_WEIGHTS.get? place = some (weight (3 - place)) := by
  decide +kernel

theorem take_digit_eq (n) {k place} (sum : k + place = 3) :
    (nodeAt (ancestor (k + 1) n)).take_digit (restOf (k + 1) n) place =
      some (nodeAt (ancestor k n), restOf k n) := by
  have digit := next_digit k n
  rw [Node.take_digit, stride_weights place (by omega), show 3 - place = k by omega]
  simp only at digit
  split at digit
  next one => simp [one, step_true, digit, minus]
  next zero => simp [zero, step_false, digit, minus]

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

theorem wide_stride (p) {v} (small : v < 8) :
    (nodeAt p).stride true v = some (if v < fanOf p then nodeAt (descend 4 p + v) else .BLANK) := by
  obtain ⟨_, row⟩ := strides_row p
  run [Node.stride, Node.find, Words.get?, state_nodeAt, row v small]

theorem stride_eq (wide n) : (nodeAt (ancestor 4 n)).stride wide (restOf 4 n) = some (nodeAt n) := by
  cases wide
  · run [Node.stride, Node.four_steps, @take_digit_eq n 3 0 rfl, @take_digit_eq n 2 1 rfl,
      @take_digit_eq n 1 2 rfl, @take_digit_eq n 0 3 rfl, ancestor_zero]
  · have small := restOf_four_lt n; have := fan_cases (ancestor 4 n)
    rw [wide_stride _ (by omega), if_pos small, descend_restOf]

theorem stride_down (wide) {p v} (small : v < fanOf p) :
    (nodeAt p).stride wide v = some (nodeAt (descend 4 p + v)) := by
  simpa only [split_four small] using stride_eq wide (descend 4 p + v)

/-- The node's index is that of a state. -/
def Node.Valid (node : Node) : Prop := ∃ n, node.state = (nodeAt n).state

theorem valid_nodeAt (n) : (nodeAt n).Valid := ⟨n, rfl⟩

theorem valid_or_blank (c : Prop) [Decidable c] (n) : (if c then nodeAt n else .BLANK).Valid := by
  split
  · exact valid_nodeAt n
  · exact ⟨0, by decide +kernel⟩

namespace Node.Valid
variable {node : Node} (valid : node.Valid)
include valid

theorem step (one) : Returns (node.step one) Valid := by
  obtain ⟨n, same⟩ := valid
  rw [Node.step, same]
  cases one
  · exact ⟨_, step_false n, valid_nodeAt _⟩
  · exact ⟨_, step_true n, valid_or_blank ..⟩

theorem take_digit (value) {place} (small : place < 4) :
    Returns (node.take_digit value place) (·.1.Valid) := by
  run [Node.take_digit, stride_weights place small]
  refine (valid.step _).bind fun _ valid => ?_
  by_cases one : weight (3 - place) ≤ value <;> simpa [one, minus, returns_some]

theorem stride (wide) {value} (small : value < 8) : Returns (node.stride wide value) Valid := by
  cases wide
  · exact (valid.take_digit _ (by omega)).bind fun _ valid =>
      (valid.take_digit _ (by omega)).bind fun _ valid =>
      (valid.take_digit _ (by omega)).bind fun _ valid =>
      (valid.take_digit _ (by omega)).bind fun _ valid => returns_some.2 valid
  · obtain ⟨n, same⟩ := valid
    refine ⟨_, Eq.trans ?_ (wide_stride n small), valid_or_blank ..⟩
    simp only [Node.stride, same, if_true]

/-- `strides` lists the eight results of `stride`. -/
theorem strides (wide) : Returns (node.strides wide) fun nodes =>
    nodes.length = 8 ∧ ∀ v < 8, nodes[v]? = node.stride wide v := by
  cases wide
  · have all (count) (few : count ≤ 8) : Returns ((List.range count).mapM node.four_steps) fun nodes =>
        nodes.length = count ∧ ∀ v < count, nodes[v]? = node.four_steps v := by
      induction count with
      | zero => exact ⟨[], rfl, rfl, nofun⟩
      | succ count ih =>
        obtain ⟨nodes, found, length, earlier⟩ := ih (by omega)
        obtain ⟨last, (foundLast : node.four_steps _ = _), -⟩ := valid.stride false few
        exact ⟨nodes ++ [last], by simp [List.range_succ, found, foundLast], by simpa, by grind⟩
    exact all 8 (Nat.le_refl 8)
  · obtain ⟨n, same⟩ := valid
    have := (strides_row n).1
    run [Node.strides, Node.stride, slice, same, state_nodeAt]
    refine ⟨by simp, fun v small => ?_⟩
    run [Node.find, Words.get?]
    simp [small]

end Node.Valid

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
