import Queens.Proof.Witness
/-!
# The lengths of runs, and the gaps

The kernel found at most 3 consecutive lower or 5 consecutive upper queens before any column from 20
on, and the earlier columns are checked directly. For each length up to those, the automaton gives a
run. The gaps between the columns of one side are the runs of the other side.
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

/-- The main diagonal is taken by the origin. -/
theorem lower_iff (n) : Lower n ↔ 0 < n ∧ ¬Upper n := by
  have origin : q 0 = 0 := by rw [q_eq_row]; decide +kernel
  have (h : 0 < n) : q n ≠ n := fun _ => (q_greedy n).1 ⟨0, h, by omega⟩
  grind [Lower, Upper]

/-- The automaton shows that column `n` is of this side, and is not the origin. -/
def Shows (n : Nat) (upper : Bool) : Prop := IsSpelled 18 n ∧ isUpper (stateAt 18 n) = upper ∧ 0 < n

theorem Shows.sides {n upper} (h : Shows n upper) : (Upper n ↔ upper) ∧ (Lower n ↔ !upper) := by
  obtain ⟨spelled, side, _⟩ := h
  rw [lower_iff, upper_iff, spelled.state_eq, side]
  grind

/-- A run of one side follows column `n`. -/
def ShowsRun (upper : Bool) (length n : Nat) : Prop :=
  Shows n (!upper) ∧ (∀ i < length, Shows (n + 1 + i) upper) ∧ Shows (n + 1 + length) (!upper)

noncomputable instance (upper length n) : Decidable (ShowsRun upper length n) := by
  unfold ShowsRun Shows; infer_instance

/-- A column after which a lower run of each length comes. -/
def beforeLowerRun (length : Nat) : Nat := [1, 11, 2, 4969].getD length 0

def beforeUpperRun (length : Nat) : Nat := [3, 10, 30, 33, 4, 42].getD length 0

/-- The runs of length 0 are two adjacent columns of the other side. -/
theorem runs_are_shown : (∀ length < 4, ShowsRun false length (beforeLowerRun length)) ∧
    ∀ length < 6, ShowsRun true length (beforeUpperRun length) := by
  decide +kernel

theorem hasRun_lower {length n} (h : ShowsRun false length n) : HasRun Lower length :=
  ⟨n, by simp [h.1.sides], fun i hi => by simp [(h.2.1 i hi).sides], by simp [h.2.2.sides]⟩

theorem hasRun_upper {length n} (h : ShowsRun true length n) : HasRun Upper length :=
  ⟨n, by simp [h.1.sides], fun i hi => by simp [(h.2.1 i hi).sides], by simp [h.2.2.sides]⟩

theorem upper_soon (n) : ∃ i < 4, Upper (n + i) := by
  simpa [isLower_iff, Upper, q_eq_row] using (runs_are_short n).1

theorem lower_soon {n} (positive : 0 < n) : ∃ i < 6, Lower (n + i) := by
  obtain ⟨i, soon, notUpper⟩ : ∃ i < 6, ¬Upper (n + i) := by
    simpa [upper_iff] using (runs_are_short n).2
  exact ⟨i, soon, (lower_iff _).2 ⟨by omega, notUpper⟩⟩

theorem upper_recurs : Recurs Upper := fun n =>
  let ⟨i, _, upper⟩ := upper_soon (n + 1)
  ⟨n + 1 + i, by omega, upper⟩

theorem lower_recurs : Recurs Lower := fun n =>
  let ⟨i, _, lower⟩ := lower_soon (Nat.succ_pos n)
  ⟨n + 1 + i, by omega, lower⟩

theorem runs_have_their_lengths : RunLengths := by
  refine ⟨fun length _ => ⟨⟨?_, fun _ => hasRun_lower (runs_are_shown.1 length (by omega))⟩,
    ⟨?_, fun _ => hasRun_upper (runs_are_shown.2 length (by omega))⟩⟩, fun n => ?_, fun n => ?_⟩
  · rintro ⟨n, _, all, _⟩
    obtain ⟨i, _, upper⟩ := upper_soon (n + 1)
    exact Nat.le_of_not_lt fun _ => Nat.lt_asymm upper (all i (by omega))
  · rintro ⟨n, _, all, _⟩
    obtain ⟨i, _, lower⟩ := lower_soon (Nat.succ_pos n)
    exact Nat.le_of_not_lt fun _ => Nat.lt_asymm lower (all i (by omega))
  · exact (upper_recurs n).imp fun _ h => ⟨h.1, Nat.lt_asymm h.2⟩
  · exact (lower_recurs n).imp fun _ h => ⟨h.1, Nat.lt_asymm h.2⟩

/-- A gap is one more than the run of the other side that fills it. -/
theorem hasGap_of_run {side : Nat → Prop} {upper length n} (h : ShowsRun upper length n)
    (shown : ∀ {n isUpper}, Shows n isUpper → (side n ↔ isUpper = !upper)) :
    HasGap side (length + 1) := by
  refine ⟨n, (shown h.1).2 rfl, fun i _ _ => ?_, ?_⟩
  · rw [show n + i = n + 1 + (i - 1) by omega, shown (h.2.1 (i - 1) (by omega))]
    simp
  · rw [show n + (length + 1) = n + 1 + length by omega, shown h.2.2]

theorem gaps_have_their_lengths : Gaps := by
  refine ⟨?_, upper_recurs, lower_recurs⟩
  rintro (_ | length) positive
  · cases positive
  refine ⟨⟨?_, fun _ => ?_⟩, ⟨?_, fun _ => ?_⟩⟩
  · rintro ⟨n, _, between, _⟩
    obtain ⟨i, _, upper⟩ := upper_soon (n + 1)
    exact Nat.le_of_not_lt fun _ => between (1 + i) (by omega) (by omega) (Nat.add_assoc .. ▸ upper)
  · exact hasGap_of_run (runs_are_shown.1 length (by omega)) fun h => h.sides.1
  · rintro ⟨n, _, between, _⟩
    obtain ⟨i, _, lower⟩ := lower_soon (Nat.add_one_pos n)
    exact Nat.le_of_not_lt fun _ => between (1 + i) (by omega) (by omega) (Nat.add_assoc .. ▸ lower)
  · exact hasGap_of_run (runs_are_shown.2 length (by omega)) fun h => by simp [h.sides.2]

end Queens
