import Queens.Proof.Digits
/-!
# The ancestors of a column

`ancestor k n` is column `n` without its last `k` digits, and `restOf k n` is the value of those
digits. The model reads digits and counts in them, and this file has the facts that it needs.
-/
namespace Queens
noncomputable section

def ancestor (k n : Nat) : Nat := Classical.choose (exists_ancestor k n)

def restOf (k n : Nat) : Nat := n - descend k (ancestor k n)

theorem ancestor_spec (k n) : descend k (ancestor k n) ≤ n ∧ n < descend k (ancestor k n + 1) :=
  Classical.choose_spec (exists_ancestor k n)

theorem ancestor_eq {k n p} (low : descend k p ≤ n) (high : n < descend k (p + 1)) :
    ancestor k n = p := by
  have := ancestor_spec k n
  have := @descend_le k (ancestor k n + 1) p; have := @descend_le k (p + 1) (ancestor k n)
  omega

theorem ancestor_zero (n) : ancestor 0 n = n := ancestor_eq (Nat.le_refl n) (Nat.lt_add_one n)

theorem restOf_zero (n) : restOf 0 n = 0 := by simp [restOf, ancestor_zero, descend]

theorem ancestor_eq_zero {k n} (small : n < descend k 1) : ancestor k n = 0 :=
  ancestor_eq (by simp [descend_zero]) small

theorem ancestor_add (j k n) : ancestor (j + k) n = ancestor j (ancestor k n) := by
  have inner := ancestor_spec k n
  have outer := ancestor_spec j (ancestor k n)
  have := descend_le k outer.1; have := descend_le k (Nat.succ_le_of_lt outer.2)
  apply ancestor_eq <;> simp only [descend_add, Nat.succ_eq_add_one] at * <;> omega

theorem descend_restOf (k n) : descend k (ancestor k n) + restOf k n = n := by
  have := ancestor_spec k n
  unfold restOf; omega

theorem descend_add_two (depth a) :
    descend (depth + 2) a = descend (depth + 1) a + descend depth a := S_S _

theorem descend_four (p) : descend 4 p = 3 * S p + 2 * p := by
  simp only [descend_add_two]; simp only [descend]; omega

theorem descend_eight (p) : descend 8 p = 21 * S p + 13 * p := by
  simp only [descend_add_two]; simp only [descend]; omega

/-- A column with two children has `weight k` descendants on level `k`. -/
theorem descend_succ {p} (two : hasOne (state p)) : ∀ k, descend k (p + 1) = descend k p + weight k
  | 0 => rfl
  | 1 => by simp [descend, S_succ, two, weight]
  | k + 2 => by
    simp only [descend_add_two, descend_succ two (k + 1), descend_succ two k, weight]; omega

theorem hasOne_zero : hasOne (state 0) := hasOne_first 0

theorem descend_one (k) : descend k 1 = weight k := by
  simpa [descend_zero] using descend_succ hasOne_zero k

/-- A column is the first or the second child of its parent. -/
theorem child_cases (n) :
    n = S (ancestor 1 n) ∧ hasOne (state n) = true ∨
    n = S (ancestor 1 n) + 1 ∧ hasOne (state n) = false ∧ hasOne (state (ancestor 1 n)) = true := by
  have : S (ancestor 1 n) ≤ n ∧ n < S (ancestor 1 n + 1) := ancestor_spec 1 n
  have := S_succ (ancestor 1 n); have := hasOne_first (ancestor 1 n)
  have := @S_second (ancestor 1 n)
  grind

/-- The greedy rule for digits: a digit is 1 if its weight fits in the rest. -/
theorem next_digit (k n) : let parent := ancestor (k + 1) n
    if weight k ≤ restOf (k + 1) n then hasOne (state parent) = true ∧ ancestor k n = S parent + 1 ∧
      restOf k n = restOf (k + 1) n - weight k
    else ancestor k n = S parent ∧ restOf k n = restOf (k + 1) n := by
  have cases := child_cases (ancestor k n)
  rw [← ancestor_add, Nat.add_comm 1 k] at cases
  have bounds := ancestor_spec k n
  have := descend_succ (hasOne_first (ancestor (k + 1) n)) k
  have : descend (k + 1) (ancestor (k + 1) n) = descend k (S (ancestor (k + 1) n)) :=
    Nat.add_comm 1 k ▸ descend_add 1 k _
  have outer := descend_restOf (k + 1) n; have inner := descend_restOf k n
  simp only
  obtain ⟨child, -⟩ | ⟨child, -, two⟩ := cases <;> rw [child] at bounds inner ⊢
  · rw [if_neg (by omega)]; omega
  · rw [if_pos (by omega)]; exact ⟨two, rfl, by omega⟩

/-- Level `k + 1` under a column starts like the whole tree. -/
theorem S_add {k p j} (within : descend (k + 1) p + j ≤ descend (k + 1) (p + 1)) :
    S (descend (k + 1) p + j) = S (descend (k + 1) p) + S j ∧
    (descend (k + 1) p + j < descend (k + 1) (p + 1) →
      hasOne (state (descend (k + 1) p + j)) = hasOne (state j)) := by
  have sums {a b} (same : ∀ j, a + j < b → hasOne (state (a + j)) = hasOne (state j)) :
      ∀ j, a + j ≤ b → S (a + j) = S a + S j := fun j => by
    induction j with
    | zero => exact fun _ => rfl
    | succ j ih => intro _; rw [← Nat.add_assoc, S_succ, S_succ, same j (by omega)]; omega
  suffices same : ∀ k j, descend (k + 1) p + j < descend (k + 1) (p + 1) →
      hasOne (state (descend (k + 1) p + j)) = hasOne (state j) from
    ⟨sums (same k) j within, same k j⟩
  intro k
  induction k with
  | zero =>
    intro j (_ : S p + j < S (p + 1))
    change hasOne (state (S p + j)) = _
    have := S_succ p; have := hasOne_first p; have := @S_second p
    have := hasOne_zero; have := S_second hasOne_zero; have := S_zero
    obtain rfl | rfl : j = 0 ∨ j = 1 := by grind
    all_goals grind
  | succ k ih =>
    intro j (inside : S (descend (k + 1) p) + j < S (descend (k + 1) (p + 1)))
    change hasOne (state (S (descend (k + 1) p) + j)) = _
    have ordered := descend_le (k + 1) (Nat.le_add_right p 1)
    have last := sums ih (descend (k + 1) (p + 1) - descend (k + 1) p) (by omega)
    rw [Nat.add_sub_cancel' ordered] at last
    have cases := child_cases j
    generalize ancestor 1 j = i at cases
    have parent : descend (k + 1) p + i < descend (k + 1) (p + 1) := by
      have := @S_le_S (descend (k + 1) (p + 1) - descend (k + 1) p) i
      omega
    have sum := sums ih i (Nat.le_of_lt parent)
    obtain ⟨rfl, first⟩ | ⟨rfl, second, two⟩ := cases
    · rw [← sum, first, hasOne_first]
    · rw [← Nat.add_assoc, ← sum, second]
      simpa using (S_second ((ih i parent).trans two)).2

/-- Appending zeros to a number is additive in its last `j + 1` digits. -/
theorem descend_add_within {j p v} (within : descend (j + 1) p + v ≤ descend (j + 1) (p + 1)) :
    ∀ k, descend k (descend (j + 1) p + v) = descend k (descend (j + 1) p) + descend k v
  | 0 => rfl
  | 1 => (S_add within).1
  | k + 2 => by
    simp only [descend_add_two k, descend_add_within within (k + 1), descend_add_within within k]; omega

/-- The last `j + 1 + k` digits of `n` are `j + 1` digits, and then its last `k` digits. -/
theorem restOf_add (j k n) : let v := restOf (j + 1) (ancestor k n)
    restOf (j + 1 + k) n = descend k v + restOf k n ∧ restOf (j + 1 + k) n < descend k (v + 1) := by
  have sum := descend_restOf (j + 1) (ancestor k n); have := ancestor_spec (j + 1) (ancestor k n)
  have whole := descend_restOf (j + 1 + k) n
  rw [ancestor_add (j + 1) k, descend_add (j + 1) k] at whole
  generalize ancestor (j + 1) (ancestor k n) = p at *
  generalize restOf (j + 1) (ancestor k n) = v at *
  have low := @descend_add_within j p v (by omega) k
  have high := @descend_add_within j p (v + 1) (by omega) k
  rw [sum] at low; rw [← Nat.add_assoc, sum] at high
  have := descend_restOf k n; have := ancestor_spec k n
  simp only; omega

theorem descend_succ_le (p) : ∀ k, descend k (p + 1) ≤ descend k p + weight k
  | 0 => Nat.le_refl _
  | 1 => by have := S_slope (Nat.le_add_right p 1); simp only [descend, weight]; omega
  | k + 2 => by
    have := descend_succ_le p (k + 1); have := descend_succ_le p k
    simp only [descend_add_two, weight]; omega

theorem restOf_lt (k n) : restOf k n < weight k := by
  have := descend_succ_le (ancestor k n) k; have := ancestor_spec k n
  unfold restOf; omega

theorem descend_eq_weights {v lower} (sum : S v = v + lower) :
    ∀ k, descend (k + 2) v = weight (k + 1) * v + weight k * lower
  | 0 => by simp only [descend_add_two]; simp only [descend, weight]; omega
  | 1 => by simp only [descend_add_two]; simp only [descend, weight]; omega
  | k + 2 => by
    rw [descend_add_two, descend_eq_weights sum (k + 1), descend_eq_weights sum k]
    simp only [weight, Nat.add_mul]; omega

/-- The value of the last four digits is below this. -/
def fanOf (p : Nat) : Nat := if hasOne (state p) then 8 else 5

theorem descend_four_succ (p) : descend 4 (p + 1) = descend 4 p + fanOf p := by
  simp only [descend_four, S_succ, fanOf]; split <;> omega

/-- The value of the last eight digits is below this. -/
def doubleFanOf (p : Nat) : Nat := if hasOne (state p) then 55 else 34

theorem descend_eight_succ (p) : descend 8 (p + 1) = descend 8 p + doubleFanOf p := by
  simp only [descend_eight, S_succ, doubleFanOf]; split <;> omega

theorem fan_cases (p) : fanOf p = 8 ∧ doubleFanOf p = 55 ∨ fanOf p = 5 ∧ doubleFanOf p = 34 := by
  simp only [fanOf, doubleFanOf]; split <;> simp

theorem restOf_four_lt (n) : restOf 4 n < fanOf (ancestor 4 n) := by
  have := ancestor_spec 4 n; have := descend_four_succ (ancestor 4 n)
  unfold restOf; omega

/-- Appending four zeros to a number is additive in its last four digits. -/
theorem descend_four_add {p v} (small : v ≤ fanOf p) :
    descend 4 (descend 4 p + v) = descend 8 p + descend 4 v := by
  have := (S_add (k := 3) (p := p) (j := v) (by simp only [Nat.reduceAdd, descend_four_succ]; omega)).1
  rw [descend_add 4 4 p, descend_four (_ + v), descend_four (descend 4 p), descend_four v, this]
  simp only [Nat.reduceAdd]
  omega

end
end Queens
