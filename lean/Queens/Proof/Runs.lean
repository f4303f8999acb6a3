import Queens.Proof.Digits
/-!
# The lengths of runs

The kernel saw no more than 3 lower or 5 upper queens before any column from 20 on, and the earlier
ones are decided directly. For each length up to those, the automaton shows a run.
-/
namespace Queens

theorem runs_are_short (n) : ¬(∀ i < 4, isLower (state (n + i))) ∧
    ¬∀ i < 6, isUpper (state (n + i)) := by
  by_cases early : n < 20
  · revert n; decide +kernel
  have bounds (count) (short : count ≤ 6) : ∃ c ≤ n, streak isLower (stretch c (n + count)) ≤ 3 ∧
      streak isUpper (stretch c (n + count)) ≤ 5 := by
    obtain ⟨_, _, _, _, c, levels, checked⟩ := column_is_checked (n := n + count) (by omega)
    read_kernel [columnIsRight, runsAreShort] at checked
    exact ⟨c, by have := levels.pastMargin; omega, checked.2.1⟩
  refine ⟨fun all => ?_, fun all => ?_⟩
  · obtain ⟨c, start, _, -⟩ := bounds 4 (by omega)
    have := le_streak start all
    omega
  · obtain ⟨c, start, -, _⟩ := bounds 6 (by omega)
    have := le_streak start all
    omega

/-- The Zeckendorf digits of `n`, if `places` of them suffice. -/
def digitsOf (n : Nat) : (places : Nat) → List Bool
  | 0 => []
  | place + 1 =>
    if weight place ≤ n then digitsOf (n - weight place) place ++ [true]
    else digitsOf n place ++ [false]

instance decideZeckendorf : DecidablePred Zeckendorf
  | [] => isTrue trivial
  | _ :: higher => @instDecidableAnd _ _ _ (decideZeckendorf higher)

/-- The automaton shows that column `n` is of this side, and is not the origin. -/
def Shows (n : Nat) (upper : Bool) : Prop :=
  let digits := digitsOf n 18
  Zeckendorf digits ∧ value 0 digits = n ∧ (read digits).map (·.upper) = upper ∧ 0 < n

/-- The main diagonal is taken by the origin. -/
theorem lower_iff (n) : Lower n ↔ 0 < n ∧ ¬Upper n := by
  have origin : q 0 = 0 := by rw [q_eq_row]; decide +kernel
  have (h : 0 < n) : q n ≠ n := fun _ => (q_greedy n).1 ⟨0, h, by omega⟩
  grind [Lower, Upper]

theorem Shows.sides {n upper} (h : Shows n upper) : (Upper n ↔ upper) ∧ (Lower n ↔ !upper) := by
  obtain ⟨valid, value_eq, side, _⟩ := h
  obtain ⟨s, read_eq, upper_iff, -⟩ := automaton_gives_rows.2 _ valid
  rw [value_eq] at upper_iff
  rw [read_eq] at side
  grind [lower_iff]

/-- A run of one side follows column `n`. -/
def ShowsRun (upper : Bool) (length n : Nat) : Prop :=
  Shows n (!upper) ∧ (∀ i < length, Shows (n + 1 + i) upper) ∧ Shows (n + 1 + length) (!upper)

noncomputable instance (upper length n) : Decidable (ShowsRun upper length n) := by
  unfold ShowsRun Shows; infer_instance

theorem hasRun_lower {length} (n) (h : ShowsRun false length n := by decide +kernel) :
    HasRun Lower length :=
  ⟨n, by simp [h.1.sides], fun i hi => by simp [(h.2.1 i hi).sides], by simp [h.2.2.sides]⟩

theorem hasRun_upper {length} (n) (h : ShowsRun true length n := by decide +kernel) :
    HasRun Upper length :=
  ⟨n, by simp [h.1.sides], fun i hi => by simp [(h.2.1 i hi).sides], by simp [h.2.2.sides]⟩

theorem runs_have_their_lengths : RunLengths := fun length _ => by
  refine ⟨⟨fun ⟨n, _, all, _⟩ => ?_, fun _ => ?_⟩, ⟨fun ⟨n, _, all, _⟩ => ?_, fun _ => ?_⟩⟩
  · refine Nat.le_of_not_lt fun _ => (runs_are_short (n + 1)).1 fun i _ => ?_
    exact (isLower_iff _).2 (Nat.le_of_lt (q_eq_row ▸ all i (by omega)))
  · obtain rfl | rfl | rfl : length = 1 ∨ length = 2 ∨ length = 3 := by omega
    · exact hasRun_lower 11
    · exact hasRun_lower 2
    · exact hasRun_lower 4969
  · refine Nat.le_of_not_lt fun _ => (runs_are_short (n + 1)).2 fun i _ => ?_
    exact (upper_iff _).1 (all i (by omega))
  · obtain rfl | rfl | rfl | rfl | rfl :
      length = 1 ∨ length = 2 ∨ length = 3 ∨ length = 4 ∨ length = 5 := by omega
    · exact hasRun_upper 10
    · exact hasRun_upper 30
    · exact hasRun_upper 33
    · exact hasRun_upper 4
    · exact hasRun_upper 42

end Queens
