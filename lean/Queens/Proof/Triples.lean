import Queens.Check.Closed
import Queens.Proof.Stretches
/-!
# Every triple is known

The hinted triples include that of columns 0, 1 and 2. The three columns that start at a child of
`p` are children of the three that start at `p`, and the hint is closed under taking children. So
the hint includes the triple of every column, and whatever the kernel checks for the hint is true
everywhere.

The first such fact is the shape of each state. It implies S(S(n)) = S(n) + n. It also implies that
the automaton's row is a natural number, on the side that the automaton gives.
-/
namespace Queens
noncomputable section

theorem triple_of_child {p n} (parent : isTriple (state p) (state (p + 1)) (state (p + 2)))
    (low : S p ≤ n) (high : n < S (p + 1)) : isTriple (state n) (state (n + 1)) (state (n + 2)) :=
    by
  have closed := triples_are_closed _ _ _ (Nat.zero_le _) parent
  have below : S p ≤ S (p + 3) := S_le_S (by omega)
  have space := S_slope (show p + 1 ≤ p + 3 by omega)
  read_kernel [isClosed, ← stretch_three, grow_stretch (Nat.le_add_right p 3),
    length_stretch below] at closed
  have last := allLast_stretch (count := S (p + 3) - S p) (Nat.le_refl (S p))
    (by rw [Nat.add_sub_cancel' below]; exact closed.2) (n + 2 - S p) (by omega)
  rwa [show S p + (n + 2 - S p) = n + 2 by omega, stretch_succ (by omega), stretch_succ low] at last

theorem isTriple_state (n) : isTriple (state n) (state (n + 1)) (state (n + 2)) := by
  induction n using tree_induction with
  | root => decide +kernel
  | first p ih => exact triple_of_child ih (Nat.le_refl _) (S_lt_S (by omega))
  | second p ih two => exact triple_of_child ih (by omega) (by simp [S_succ, two])

/-- What the kernel has checked holds in every column. -/
theorem HoldsFrom.column {test} (checked : HoldsFrom 0 test) (n) :
    test (state n) (state (n + 1)) (state (n + 2)) :=
  checked _ _ _ (Nat.zero_le _) (isTriple_state n)

theorem hasShape_state (n) : hasShape (state n) := by
  have := triples_are_closed.column n
  read_kernel [isClosed] at this
  exact this.1

/-- A first child has two children. -/
theorem hasOne_first (n) : hasOne (state (S n)) := by
  have := hasShape_state n; have := state_children n
  grind [hasShape]

/-- A second child has one. -/
theorem S_second {n} (two : hasOne (state n)) :
    S (S n + 1) = S (S n) + 2 ∧ !hasOne (state (S n + 1)) := by
  have := hasShape_state n; have := state_children n; have := S_succ (S n)
  grind [hasShape]

theorem S_S (n) : S (S n) = S n + n := by
  induction n with
  | zero => rfl
  | succ n ih =>
    have := hasOne_first n; have := @S_second n
    have := S_succ n; have := S_succ (S n); have := S_succ (S n + 1)
    grind

theorem S_twenty : S 20 = 32 := by decide +kernel

theorem lift_eq (n) : lift (state n) = (automaton.get (state n)).offset + 3 ∧ lift (state n) ≤ 7 ∧
    (isUpper (state n) → 2 ≤ lift (state n) ∧ lift (state n) ≤ 4) := by
  have := hasShape_state n
  grind [hasShape, lift]

/-- The row that the automaton gives. -/
def row (n : Nat) : Nat := (if isUpper (state n) then S n else S n - n) + lift (state n) - 3

theorem row_cases (n) :
    isUpper (state n) = true ∧ n < row n ∧ row n + 3 = S n + lift (state n) ∧
      2 ≤ lift (state n) ∧ lift (state n) ≤ 4 ∨
    isUpper (state n) = false ∧ row n ≤ n ∧ row n + n + 3 = S n + lift (state n) ∧
      lift (state n) ≤ 7 := by
  by_cases early : n < 20
  · revert n; decide +kernel
  have := lift_eq n; have := S_slope (Nat.le_of_not_lt early); have := S_twenty
  grind [row]

theorem isUpper_iff (n) : isUpper (state n) ↔ n < row n := by have := row_cases n; grind

theorem isLower_iff (n) : isLower (state n) ↔ row n ≤ n := by
  have := row_cases n
  grind [isLower, Bool.not'_eq_not]

theorem upper_row {n} (h : n < row n) :
    row n + 3 = S n + lift (state n) ∧ 2 ≤ lift (state n) ∧ lift (state n) ≤ 4 := by
  have := row_cases n; omega

theorem lower_row {n} (h : row n ≤ n) :
    row n + n + 3 = S n + lift (state n) ∧ lift (state n) ≤ 7 := by
  have := row_cases n; omega

/-- The upper queens before a column are not above its first child, and the later ones are at most
slightly below it. -/
theorem upper_row_near {i} (h : i < row i) (a) :
    (i < a → row i ≤ S a) ∧ (a ≤ i → S a ≤ row i + 1) := by
  have := upper_row h; have := @S_lt_S i a; have := @S_le_S a i
  omega

theorem testBit_upperRows {a b} (h : a ≤ b) (x) : (upperRows (stretch a b)).testBit x ↔
    ∃ i, a ≤ i ∧ i < b ∧ i < row i ∧ row i + 3 = S a + x := by
  read_kernel [upperRows, testBit_lines h, isUpper_iff]
  refine exists_congr fun i => ?_
  have := @upper_row i; have := @S_le_S a i
  omega

end
end Queens
