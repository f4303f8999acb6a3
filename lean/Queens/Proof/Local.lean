import Queens.Check.Greedy
import Queens.Proof.Triples
/-!
# The greedy rule near each queen

Take a column n on level 6 below a triple, and write T for S(n) − n. The upper queens whose rows are
near T are on level 4, and those whose antidiagonals pass near (n, T) are on level 5. The relevant
lower queens are just before n. So the triple determines which squares near (n, T) are attacked.
This file converts the kernel's masks back into queens, and its check into the facts `Local n`.
-/
namespace Queens
noncomputable section

structure Local (n : Nat) : Prop where
  /-- Row T − 4 is taken. -/
  rowTaken : ∃ i < n, row i + n + 4 = S n
  /-- The diagonal through (n, T + 5) is taken. -/
  diagonalTaken : ∃ i < n, row i + 2 * n = S n + 5 + i
  /-- From T − 3 to T + 4, every square under the queen is attacked. -/
  bandAttacked : ∀ y < row n, S n ≤ y + n + 3 → y + n ≤ S n + 4 → Attacked row n y
  /-- A lower queen is not attacked. -/
  lowerSafe : row n ≤ n → ¬Attacked row n (row n)
  /-- An upper queen is one diagonal above an earlier one, and above all queens since. -/
  upperNext : n < row n → ∃ m < n, m < row m ∧ row m + n + 1 = row n + m ∧
    ∀ i < n, m < i → row i + n < row n + i

/-- Levels 4, 5 and 6 start at `a`, `b` and `c`. The first two end before `a'` and `b'`. -/
structure Levels (a a' b b' c n : Nat) : Prop where
  ordered : a ≤ a'
  start5 : S a = b
  end5 : S a' = b'
  start6 : S b = c
  pastMargin : c + 20 ≤ n
  withinWidest : n ≤ c + 100
  withinLevel : n < S b'

namespace Levels
variable {a a' b b' c n : Nat} (levels : Levels a a' b b' c n)
include levels

theorem sums : c = b + a ∧ S c = c + b ∧ S b' = b' + a' ∧ b ≤ b' ∧ c ≤ n := by
  obtain ⟨ordered, rfl, rfl, rfl, _, _, _⟩ := levels
  exact ⟨S_S a, S_S _, S_S a', S_le_S ordered, by omega⟩

/-- The kernel's row `x` is the row `b + x − 3`. -/
theorem centre_eq : b + centre (stretch c n) + n = S n := by
  have ⟨_, _, _, _, past⟩ := levels.sums
  have := S_slope past
  read_kernel [centre, length_stretch past, children_stretch past]
  omega

theorem testBit_takenRows (x) : (takenRows (stretch a a') (stretch c n)).testBit x ↔
    ∃ i, (a ≤ i ∧ i < a' ∧ i < row i ∨ c ≤ i ∧ i < n ∧ row i ≤ i) ∧ row i + 3 = b + x := by
  have ⟨_, _, _, _, past⟩ := levels.sums
  read_kernel [takenRows, Nat.testBit_or, Bool.or_eq_true, testBit_upperRows levels.ordered,
    testBit_lines past, isLower_iff, levels.start5, ← exists_or]
  refine exists_congr fun i => ?_
  have := @lower_row i; have := @S_slope c i
  lia

theorem testBit_takenDiagonals (x) : (takenDiagonals (stretch c n)).testBit x ↔
    ∃ i, (c ≤ i ∧ i < n ∧ row i ≤ i) ∧ row i + n + 3 = b + x + i := by
  have ⟨_, _, _, _, past⟩ := levels.sums
  read_kernel [takenDiagonals, widest, Nat.testBit_shiftRight, testBit_lines past,
    length_stretch past, isLower_iff]
  refine exists_congr fun i => ?_
  have := @lower_row i; have := @S_slope c i; have := levels.withinWidest
  lia

theorem testBit_takenAntidiagonals (x) :
    (takenAntidiagonals (stretch b b') (stretch c n)).testBit x ↔
    ∃ i, (b ≤ i ∧ i < b' ∧ i < row i ∨ c ≤ i ∧ i < n ∧ row i ≤ i) ∧ row i + i + 3 = b + x + n := by
  have ⟨_, _, _, level5, past⟩ := levels.sums
  read_kernel [takenAntidiagonals, Nat.testBit_shiftRight, Nat.testBit_or, Bool.or_eq_true,
    testBit_lines past, testBit_lines level5, length_stretch past, isLower_iff, isUpper_iff,
    ← exists_or]
  refine exists_congr fun i => ?_
  have := @lower_row i; have := @upper_row i; have := @S_le_S b i; have := @S_le_S c i
  have := levels.start6
  lia

omit levels in
theorem testBit_band (level4 level5 past d) : (band level4 level5 past).testBit d ↔
    (takenRows level4 past).testBit (centre past + d) ∨
    (takenDiagonals past).testBit (centre past + d) ∨
      (takenAntidiagonals level5 past).testBit (centre past + d) := by
  simp [band, or_assoc]

/-- From column 20 on, the band lies below the main diagonal. -/
theorem band_is_low : S n + 8 ≤ 2 * n := by
  have := S_slope (show 20 ≤ n by have := levels.pastMargin; omega); have := S_twenty
  omega

theorem attacked_of_band {y d} (square : y + n + 3 = S n + d) (low : d < 8)
    (marked : (band (stretch a a') (stretch b b') (stretch c n)).testBit d) : Attacked row n y := by
  have := levels.centre_eq; have := levels.band_is_low
  rw [testBit_band, levels.testBit_takenRows, levels.testBit_takenDiagonals,
    levels.testBit_takenAntidiagonals] at marked
  obtain ⟨i, _⟩ | ⟨i, _⟩ | ⟨i, _⟩ := marked <;> exact ⟨i, by lia, by lia⟩

/-- Only the queens in the kernel's lists can attack a sheltered square. -/
theorem band_of_attacked {y d} (square : y + n + 3 = S n + d) (low : d < 8)
    (sheltered : isSheltered (stretch b b') (stretch c n) (centre (stretch c n) + d))
    (attacked : Attacked row n y) : (band (stretch a a') (stretch b b') (stretch c n)).testBit d :=
    by
  have ⟨_, _, _, level5, past⟩ := levels.sums
  have := levels.centre_eq; have := levels.band_is_low
  have ⟨_, _, _, _, _, _, _⟩ := levels
  read_kernel [isSheltered, length_stretch past, length_stretch level5,
    children_stretch level5] at sheltered
  rw [testBit_band, levels.testBit_takenRows, levels.testBit_takenDiagonals,
    levels.testBit_takenAntidiagonals]
  obtain ⟨i, _, line⟩ := attacked
  by_cases upper : i < row i
  · obtain _ | _ | _ := line
    · have := upper_row_near upper a; have := upper_row_near upper a'
      exact .inl ⟨i, by lia⟩
    · lia
    · have := upper_row_near upper b; have := upper_row_near upper b'
      exact .inr (.inr ⟨i, by lia⟩)
  by_cases recent : c ≤ i
  · obtain _ | _ | _ := line
    · exact .inl ⟨i, by lia⟩
    · exact .inr (.inl ⟨i, by lia⟩)
    · exact .inr (.inr ⟨i, by lia⟩)
  · have := @S_slope i c (by lia); have := @lower_row i (by lia)
    lia

theorem edges (checked : edgesTaken (stretch a a') (stretch c n)) :
    (∃ i < n, row i + n + 4 = S n) ∧ ∃ i < n, row i + 2 * n = S n + 5 + i := by
  have := levels.centre_eq; have := levels.band_is_low
  read_kernel [edgesTaken, bit_eq, levels.testBit_takenRows,
    levels.testBit_takenDiagonals] at checked
  obtain ⟨_, ⟨i, _⟩, ⟨j, _⟩⟩ := checked
  exact ⟨⟨i, by lia, by lia⟩, ⟨j, by lia, by lia⟩⟩

omit levels in
theorem testBit_of_low_ones {mask width ones} (h : mask % 2 ^ width = 2 ^ ones - 1) {d}
    (low : d < width) :
    mask.testBit d ↔ d < ones := by
  have := congrArg (·.testBit d = true) h
  simpa [low] using this

theorem local_of_lower (edges : edgesTaken (stretch a a') (stretch c n)) (lower : row n ≤ n)
    (checked : lowerIsRight (stretch a a') (stretch b b') (stretch c n) (state n)) : Local n := by
  read_kernel [lowerIsRight] at checked
  have marked {d} := testBit_of_low_ones (d := d) checked.1
  have ⟨square, _⟩ := lower_row lower
  refine ⟨(levels.edges edges).1, (levels.edges edges).2, fun y _ _ _ => ?_, fun _ attacked => ?_,
    by omega⟩
  · exact levels.attacked_of_band (d := y + n + 3 - S n) (by omega) (by omega)
      ((marked (by omega)).2 (by omega))
  · have := (marked (by omega)).1 (levels.band_of_attacked square (by omega) checked.2 attacked)
    omega

theorem local_of_upper (edges : edgesTaken (stretch a a') (stretch c n)) (upper : n < row n)
    (checked : upperIsRight (stretch a a') (stretch b b') (stretch c n) (state n)) : Local n := by
  read_kernel [upperIsRight] at checked
  refine ⟨(levels.edges edges).1, (levels.edges edges).2, fun y _ _ _ => ?_, by omega, fun _ => ?_⟩
  · exact levels.attacked_of_band (d := y + n + 3 - S n) (by omega) (by omega)
      ((testBit_of_low_ones (width := 8) (ones := 8) checked.1 (by omega)).2 (by omega))
  have ⟨_, _, _, _, past⟩ := levels.sums
  have := levels.centre_eq; have := upper_row upper
  -- An upper queen of the past is `d` diagonals above the one below ours only if `d` is 0.
  have highest (d) : (∃ i, c ≤ i ∧ i < n ∧ i < row i ∧ row i + n + 1 = row n + i + d) ↔ d = 0 := by
    rw [← Nat.testBit_one_eq_true_iff_self_eq_zero]
    conv => rhs; rw [← checked.2]
    read_kernel [Nat.testBit_shiftRight, testBit_lines past, isUpper_iff]
    refine exists_congr fun i => ?_
    have := @upper_row i; have := @S_slope c i
    lia
  obtain ⟨m, _, _, _, _⟩ := (highest 0).2 rfl
  refine ⟨m, by omega, by omega, by omega, fun i _ _ => Nat.lt_of_not_le fun _ => ?_⟩
  have := (highest (row i + n + 1 - (row n + i))).1 ⟨i, by omega⟩
  omega

end Levels

/-- The kernel has checked every column from 20 on. -/
theorem column_is_checked {n} (late : 20 ≤ n) : ∃ a a' b b' c, Levels a a' b b' c n ∧
    columnIsRight (stretch a a') (stretch b b') (stretch c n) (state n) := by
  obtain ⟨p, low, high⟩ := exists_ancestor 6 (n - 20)
  have triple : p ≤ p + 3 := by omega
  have level4 := descend_le 4 triple
  have level6 := S_le_S (S_le_S level4)
  have checked := triples_are_greedy.column p
  rw [isGreedy, ← stretch_three, ← stretch_one] at checked
  read_kernel [level_stretch _ triple, level_stretch _ (Nat.le_add_right p 1), grow_stretch level4,
    grow_stretch (S_le_S level4), length_stretch (descend_le 6 (Nat.le_add_right p 1)), margin,
    widest] at checked
  obtain ⟨fits, _, all⟩ := checked
  have start : descend 6 p = S (S (descend 4 p)) := by simp only [descend]
  have right := allLast_dropLast level6 fits all (n - 20 - descend 6 p) (by omega)
  rw [show S (S (descend 4 p)) + 20 + (n - 20 - descend 6 p) = n by omega] at right
  rw [length_stretch level6] at fits
  exact ⟨_, _, _, _, _, ⟨level4, rfl, rfl, rfl, by omega, by omega, by omega⟩, right⟩

theorem local_of_late {n} (late : 20 ≤ n) : Local n := by
  obtain ⟨_, _, _, _, _, levels, checked⟩ := column_is_checked late
  read_kernel [columnIsRight] at checked
  obtain ⟨edges, -, queen⟩ := checked
  obtain ⟨side, upper, -⟩ | ⟨side, lower, -⟩ := row_cases n <;> rw [side] at queen
  · exact levels.local_of_upper edges upper queen
  · exact levels.local_of_lower edges lower queen

end
end Queens
