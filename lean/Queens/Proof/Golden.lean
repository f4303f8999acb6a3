import Queens.Proof.Greedy
/-!
# The golden lines

The form a² − ab − b² is negative exactly if a < bφ, and changes sign when (a, b) becomes (a + b,
a). By induction on the tree, S(n) + 1 < (n + 1)φ < S(n) + 2. With 1.6 < φ < 1.7, this puts S(n) −
nφ between −0.4 and 0.7. Adding the offsets gives the bounds. Knuth's ranges count from 1, so they
follow directly from the first inequality.
-/
namespace Queens

theorem S_golden (n) : (S n + 1) * (S n + 1) < (S n + 1) * (n + 1) + (n + 1) * (n + 1) ∧
    (S n + 2) * (n + 1) + (n + 1) * (n + 1) < (S n + 2) * (S n + 2) := by
  induction n using tree_induction with
  | root => simp [S_zero]
  | first p ih => have := S_slope (Nat.zero_le p); rw [S_S]; grind [S_zero]
  | second p ih two => have := S_slope (Nat.zero_le p); rw [(S_second two).1, S_S]; grind [S_zero]

variable {a a' : Int} {b : Nat}

theorem BelowPhi.of_le (h : BelowPhi a b) (le : a' ≤ a) : BelowPhi a' b := by
  by_cases negative : a' < 0
  · exact .inl negative
  have form := h.resolve_left (by omega)
  right
  by_cases small : a' < b
  · have := @Int.mul_le_mul_of_nonneg_left a' b a' (by omega) (by omega)
    have := @Int.mul_pos b b (by omega) (by omega)
    omega
  · have := @Int.mul_le_mul a' (a' - b) a (a - b) le (by omega) (by omega) (by omega)
    grind

/-- 8/5 < φ. -/
theorem belowPhi_of_lt (h : 5 * a < 8 * b) : BelowPhi a b := by
  by_cases negative : a < 0
  · exact .inl negative
  have := @Int.mul_pos b b (by omega) (by omega)
  right
  by_cases small : a < b
  · have := @Int.mul_le_mul_of_nonneg_left a b a (by omega) (by omega)
    omega
  · have := @Int.mul_le_mul (5 * a) (5 * (a - b)) (8 * b) (3 * b) (by omega) (by omega) (by omega)
      (by omega)
    grind

/-- φ < 13/8. -/
theorem not_belowPhi_of_le (h : 13 * b ≤ 8 * a) : ¬BelowPhi a b := by
  have := @Int.mul_nonneg b b (by omega) (by omega)
  have := @Int.mul_le_mul (13 * b) (5 * b) (8 * a) (8 * (a - b)) h (by omega) (by omega) (by omega)
  grind [BelowPhi]

theorem S_tenths (n : Nat) :
    ¬BelowPhi (10 * S n - -4) (10 * n) ∧ BelowPhi (10 * S n - 7) (10 * n) := by
  have ⟨below, above⟩ := S_golden n
  have below := Int.ofNat_lt.2 below
  have above := Int.ofNat_lt.2 above
  push_cast at below above
  constructor
  · by_cases 13 * (n + 1) ≤ 8 * (S n + 2)
    · exact not_belowPhi_of_le (by omega)
    · simp only [BelowPhi]; push_cast; grind
  · by_cases 5 * (S n + 1) ≤ 8 * (n + 1)
    · exact belowPhi_of_lt (by omega)
    · right; push_cast; grind

theorem tenths_of_near_S {low high : Int} {x n : Nat} (above : low + 4 ≤ 10 * (x - S n : Int))
    (below : 10 * (x - S n : Int) + 7 ≤ high) : Deviates 10 low high x n :=
  ⟨fun h => (S_tenths n).1 (h.of_le (by omega)), (S_tenths n).2.of_le (by omega)⟩

theorem deviations_are_bounded : DeviationBounds := fun n => by
  have := row_cases n
  simp only [Upper, q_eq_row]
  constructor <;> exact fun _ => tenths_of_near_S (by omega) (by omega)

theorem knuth_of_near_S {low high : Int} {x n : Nat} (above : S n + 2 ≤ x - low)
    (below : x - high ≤ S n + 1) : Deviates 1 low high x (n + 1) := by
  have under : BelowPhi (S n + 1 : Nat) (n + 1) := .inr (mod_cast (S_golden n).1)
  rw [Deviates, Nat.one_mul]
  refine ⟨fun h => ?_, under.of_le (by omega)⟩
  obtain _ | over : BelowPhi (S n + 2 : Nat) (n + 1) := h.of_le (by omega)
  · omega
  · exact Nat.lt_asymm (S_golden n).2 (mod_cast over)

theorem knuths_ranges_hold : KnuthRanges := fun n => by
  have := row_cases n
  simp only [Upper, q_eq_row]
  constructor <;> exact fun _ => knuth_of_near_S (by omega) (by omega)

end Queens
