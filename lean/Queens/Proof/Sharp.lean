import Queens.Check.Intervals
import Queens.Proof.Positive
import Queens.Proof.Witness
/-!
# The sharp bounds

Let e(n) = S(n) − nφ. On either side, a queen's deviation is e(n) plus its offset. The child of n by
the digit d has φe = −e(n) + d(φ − 1). The kernel has checked that this maps the interval of each
state into those of its children. The first interval contains e(0) = 0, so by induction on the tree,
the interval of each column's state contains its e. Four columns are within a billionth of the four
bounds.
-/
namespace Queens
noncomputable section

theorem positive_of_check {a b} (checked : isPositive a b) : Positive a b := by
  simp only [isPositive, Bool.and_eq_true, decide_eq_true_eq] at checked
  exact .of_power 40 (f := 102334155) (g := 165580141) (by decide +kernel)
    (.parts (by omega) (by omega))

/-- e(n) lies in the interval of its state. -/
def InInterval (n : Nat) : Prop :=
  Positive (unit * S n - low (state n)) (-(unit * n)) ∧
    Positive (high (state n) - unit * S n) (unit * n)

/-- The map reverses an interval, so each end of the child's interval comes from the opposite end.
-/
theorem InInterval.child {n child} (parent : InInterval n) (digit : Int)
    (column : (child : Nat) = S n + digit) (shifted : S child = S n + n + 2 * digit)
    (checked : mapsInto (state n) (state child) digit) : InInterval child := by
  obtain ⟨lowEnd, highEnd⟩ := Bool.and_eq_true_iff.1 checked
  constructor <;> refine .step ?_
  · exact (parent.2.add (positive_of_check lowEnd)).congr (by grind) (by grind)
  · exact (parent.1.add (positive_of_check highEnd)).congr (by grind) (by grind)

theorem inInterval (n) : InInterval n := by
  have checked (n) := intervals_are_right.column n
  simp only [intervalIsRight, Bool.and_eq_true] at checked
  induction n using tree_induction with
  | root => constructor <;> exact positive_of_check (by decide +kernel)
  | first p ih =>
    exact ih.child 0 (by omega) (by have := S_S p; omega) ((state_children p).1 ▸ (checked p).1.1)
  | second p ih two =>
    refine ih.child 1 (by omega) (by have := S_S p; have := S_second two; omega) ?_
    simpa [two, (state_children p).2 two] using (checked p).1.2

theorem deviates_of_check {n x : Nat} {least most}
    (height : x = S n + (automaton.get (state n)).offset)
    (checked : liesWithin (state n) least most) : Deviates (10 ^ 9) least most x n := by
  obtain ⟨above, below⟩ := inInterval n
  simp only [liesWithin, Bool.and_eq_true, decide_eq_true_eq] at checked
  generalize (automaton.get (state n)).offset = offset at *
  have above := above.add_parts (Int.sub_nonneg_of_le checked.1) (Int.le_refl 0)
  have below := below.add_parts (Int.sub_nonneg_of_le checked.2) (Int.le_refl 0)
  unfold unit at above below
  exact ⟨(above.of_multiple (factor := 10000) (by omega) (by omega) (by omega)).not_belowPhi,
    (below.of_multiple (factor := 10000) (by omega) (by omega) (by omega)).belowPhi⟩

theorem sharply_bounded (n) :
    (Upper n → Deviates (10 ^ 9) (-762211402) 1232556174 (q n) n) ∧
    (¬Upper n → Deviates (10 ^ 9) (-2887916663) 3977938567 (q n + n) n) := by
  have checked := (Bool.and_eq_true_iff.1 (intervals_are_right.column n)).2
  have := (lift_eq n).1
  rw [upper_iff, q_eq_row]
  obtain ⟨side, _⟩ | ⟨side, _⟩ := row_cases n <;> rw [side] at checked ⊢
  · exact ⟨fun _ => deviates_of_check (by omega) checked, fun lower => absurd rfl lower⟩
  · exact ⟨nofun, fun _ => deviates_of_check (by omega) checked⟩

instance (scale low high x n) : Decidable (Deviates scale low high x n) := by
  unfold Deviates BelowPhi; infer_instance

theorem upper_witness {low high} (n)
    (shown : IsSpelled 64 n ∧ n < rowAt 64 n ∧ Deviates (10 ^ 9) low high (rowAt 64 n) n := by
      decide +kernel) : ∃ n, Upper n ∧ Deviates (10 ^ 9) low high (q n) n :=
  ⟨n, by simpa only [Upper, shown.1.q_eq] using shown.2⟩

theorem lower_witness {low high} (n)
    (shown : IsSpelled 64 n ∧ ¬n < rowAt 64 n ∧ Deviates (10 ^ 9) low high (rowAt 64 n + n) n := by
      decide +kernel) : ∃ n, ¬Upper n ∧ Deviates (10 ^ 9) low high (q n + n) n :=
  ⟨n, by simpa only [Upper, shown.1.q_eq] using shown.2⟩

theorem deviations_are_sharp : SharpDeviations := by
  refine ⟨⟨fun n => (sharply_bounded n).1, upper_witness 1313760198076, upper_witness 2070773416945⟩,
    ⟨fun n => (sharply_bounded n).2, lower_witness 1547697718235, lower_witness 2883621208055⟩, ?_⟩
  simp [AboveRootFive, BelowRootFive]

end
end Queens
