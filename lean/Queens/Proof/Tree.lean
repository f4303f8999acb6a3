import Queens.Kernel.Triples
/-!
# The tree of columns

Column 0 has state 0. The children of a column have the states that its edges lead to, and the
children of the columns 0, 1, 2, … are again the columns 0, 1, 2, …. That defines the `state` of
each column, and its first child `S n`. `Digits.lean` shows that this is the state in which the
automaton ends, and that `S` appends a zero.
-/
namespace Queens
noncomputable section

theorem grow_cons (s l) :
    grow (s :: l) = if hasOne s then onOne s :: onZero s :: grow l else onZero s :: grow l := by
  cases h : hasOne s <;> simp [grow, h]

theorem children_cons (s l) : children (s :: l) = children l + if hasOne s then 2 else 1 := by
  cases h : hasOne s <;> simp [children, h]

theorem length_grow (l) : (grow l).length = children l := by
  induction l with
  | nil => rfl
  | cons s l ih => rw [grow_cons, children_cons]; split <;> simp [ih]

/-- The states before column `n`. Each column but 0 is a child of an earlier one. -/
def statesBefore : Nat → List Nat
  | 0 => []
  | n + 1 => (grow (statesBefore n)).reverse.getD n 0 :: statesBefore n

def state (n : Nat) : Nat := (grow (statesBefore n)).reverse.getD n 0

def S (n : Nat) : Nat := children (statesBefore n)

theorem S_zero : S 0 = 0 := rfl

theorem S_succ (n) : S (n + 1) = S n + if hasOne (state n) then 2 else 1 := children_cons ..

/-- A column has one child or two. -/
theorem S_slope {a b} (h : a ≤ b) : S a + b ≤ S b + a ∧ S b + 2 * a ≤ S a + 2 * b := by
  induction h with
  | refl => omega
  | @step b _ ih => have := S_succ b; grind

theorem S_le_S {a b} (h : a ≤ b) : S a ≤ S b := by have := S_slope h; omega

theorem S_lt_S {a b} (h : a < b) : S a < S b := by have := S_slope (Nat.le_of_lt h); omega

theorem lt_S {n} (h : 0 < n) : n < S n := by
  have : S 1 = 2 := by decide +kernel
  have := S_slope h
  grind

/-- Later columns only add children after those of the columns through `n`. -/
theorem grow_statesBefore {n m} (h : n < m) :
    ∃ later, grow (statesBefore m) = later ++ grow (state n :: statesBefore n) := by
  induction h with
  | refl => exact ⟨[], rfl⟩
  | step _ ih =>
    obtain ⟨later, ih⟩ := ih
    rw [statesBefore, grow_cons, ih]
    split
    · exact ⟨_ :: _ :: later, rfl⟩
    · exact ⟨_ :: later, rfl⟩

theorem state_children (n) :
    state (S n) = onZero (state n) ∧ (hasOne (state n) → state (S n + 1) = onOne (state n)) := by
  obtain rfl | positive := n.eq_zero_or_pos
  · decide +kernel
  obtain ⟨_, first⟩ := grow_statesBefore (lt_S positive)
  obtain ⟨_, second⟩ := grow_statesBefore (Nat.lt_add_right 1 (lt_S positive))
  have count : S n = (grow (statesBefore n)).reverse.length := by simp [length_grow, S]
  rw [state.eq_1 (S n), state.eq_1 (S n + 1), first, second, grow_cons, count]
  split <;> simp [*, List.getElem?_append_right]

/-- Where level `depth` under column `n` starts. -/
def descend : (depth n : Nat) → Nat
  | 0, n => n
  | depth + 1, n => S (descend depth n)

theorem descend_zero (depth) : descend depth 0 = 0 := by
  induction depth <;> simp [descend, S_zero, *]

theorem descend_add (j k p) : descend (j + k) p = descend k (descend j p) := by
  induction k with
  | zero => rfl
  | succ k ih => exact congrArg S ih

theorem descend_lt (depth) {a b} (h : a < b) : descend depth a < descend depth b := by
  induction depth with
  | zero => exact h
  | succ depth ih => exact S_lt_S ih

theorem descend_le (depth) {a b} (h : a ≤ b) : descend depth a ≤ descend depth b := by
  obtain rfl | h := Nat.eq_or_lt_of_le h
  · exact Nat.le_refl _
  · exact Nat.le_of_lt (descend_lt depth h)

theorem exists_ancestor (depth n) : ∃ p, descend depth p ≤ n ∧ n < descend depth (p + 1) := by
  have grows (p) := descend_lt depth (Nat.lt_add_one p)
  induction n with
  | zero => exact ⟨0, by have := grows 0; have := descend_zero depth; omega⟩
  | succ n ih =>
    obtain ⟨p, _⟩ := ih
    by_cases n + 1 < descend depth (p + 1)
    · exact ⟨p, by omega⟩
    · exact ⟨p + 1, by have := grows (p + 1); omega⟩

/-- A property that holds for column 0, and passes from a column to its children, holds for all
columns. -/
theorem tree_induction {P : Nat → Prop} (root : P 0) (first : ∀ p, P p → P (S p))
    (second : ∀ p, P p → hasOne (state p) → P (S p + 1)) (n) : P n := by
  induction n using Nat.strongRecOn with | _ n ih =>
  obtain rfl | positive := n.eq_zero_or_pos
  · exact root
  obtain ⟨p, (_ : S p ≤ n), (_ : n < S (p + 1))⟩ := exists_ancestor 1 n
  have parent := ih p (by have := @lt_S p; omega)
  obtain rfl | ⟨rfl, two⟩ : n = S p ∨ n = S p + 1 ∧ hasOne (state p) := by have := S_succ p; grind
  · exact first p parent
  · exact second p parent two

end
end Queens
