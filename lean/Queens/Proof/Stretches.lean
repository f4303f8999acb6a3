import Queens.Proof.Tree
/-!
# What the kernel's lists mean

The kernel works only with the states of a stretch of columns. This file states what each function
of `Kernel/Lists.lean` returns for such a list. In particular, `grow` returns the stretch of the
children.
-/
namespace Queens
noncomputable section

open Lean.Parser.Tactic in
/-- `simp only`, which also turns the kernel's notation into the usual one. -/
macro "read_kernel" "[" lemmas:simpLemma,* "]" place:(location)? : tactic => `(tactic|
  simp only [force_eq, Bool.and'_eq_and, Bool.and_eq_true, Nat.ble_eq, Nat.beq_eq, Nat.add_eq,
    Nat.sub_eq, Nat.mul_eq, Nat.lor_eq, Nat.shiftRight_eq', Nat.succ_eq_add_one,
    $lemmas,*] $[$place]?)

theorem allBelow_iff {count test} : allBelow count test ↔ ∀ i < count, test i := by
  induction count with
  | zero => exact ⟨nofun, fun _ => rfl⟩
  | succ count ih =>
    rw [Nat.forall_lt_succ_right, ← ih, and_comm, ← Bool.and_eq_true, ← Bool.and'_eq_and]
    rfl

theorem allOf_iff {α} {l : List α} {test} : allOf l test ↔ ∀ item ∈ l, test item := by
  induction l <;> simp_all [allOf]

theorem anyOf_iff {α} {l : List α} {test} : anyOf l test ↔ ∃ item ∈ l, test item := by
  induction l <;> simp_all [anyOf]

/-- The states of the columns from `a` to before `b`, the last first. -/
def stretch (a : Nat) : Nat → List Nat
  | 0 => []
  | b + 1 => if a ≤ b then state b :: stretch a b else []

theorem stretch_succ {a b} (h : a ≤ b) : stretch a (b + 1) = state b :: stretch a b := if_pos h

theorem stretch_self (a) : stretch a a = [] := by cases a <;> simp [stretch]

theorem stretch_one (a) : stretch a (a + 1) = [state a] := by simp [stretch, stretch_self]

theorem stretch_three (a) : stretch a (a + 3) = [state (a + 2), state (a + 1), state a] := by
  simp [stretch, stretch_self]

@[elab_as_elim]
theorem le_induction {a} {P : ∀ b, a ≤ b → Prop} (refl : P a (Nat.le_refl a))
    (step : ∀ b h, P b h → P (b + 1) (Nat.le_succ_of_le h)) {b} (h : a ≤ b) : P b h := by
  induction h with
  | refl => exact refl
  | step h ih => exact step _ h ih

variable {a b : Nat}

theorem length_stretch (h : a ≤ b) : length (stretch a b) = b - a := by
  induction h using le_induction with
  | refl => simp [stretch_self, length]
  | step b h ih =>
    rw [stretch_succ h]
    change length (stretch a b) + 1 = _
    omega

theorem children_stretch (h : a ≤ b) : children (stretch a b) = S b - S a := by
  induction h using le_induction with
  | refl => simp [stretch_self, children]
  | step b h ih => rw [stretch_succ h, children_cons, S_succ]; have := S_le_S h; omega

theorem grow_stretch (h : a ≤ b) : grow (stretch a b) = stretch (S a) (S b) := by
  induction h using le_induction with
  | refl => simp [stretch_self, grow]
  | step b h ih =>
    have below := S_le_S h
    obtain ⟨first, second⟩ := state_children b
    rw [stretch_succ h, grow_cons, S_succ, ih]
    split
    next two =>
      rw [stretch_succ (Nat.le_add_right_of_le below), stretch_succ below, first, second two]
    next => rw [stretch_succ below, first]

theorem level_stretch (depth) (h : a ≤ b) :
    level depth (stretch a b) = stretch (descend depth a) (descend depth b) := by
  induction depth with
  | zero => rfl
  | succ depth ih => exact (congrArg grow ih).trans (grow_stretch (descend_le depth h))

theorem dropLast_stretch (count) (h : a ≤ b) :
    dropLast count (stretch a (b + count)) = stretch a b := by
  induction count generalizing b with
  | zero => rfl
  | succ count ih =>
    have drop (l) : dropLast (count + 1) l = (dropLast count l).casesOn [] fun _ past => past := rfl
    rw [drop, show b + (count + 1) = b + 1 + count by omega, ih (by omega), stretch_succ h]

theorem allLast_stretch {test count} (h : a ≤ b)
    (all : allLast test count (stretch a (b + count))) :
    ∀ i < count, test i (state (b + i)) (stretch a (b + i)) := by
  induction count with
  | zero => nofun
  | succ count ih =>
    rw [← Nat.add_assoc, stretch_succ (by omega)] at all
    change (test count _ _).and' (allLast test count _) at all
    grind [Bool.and'_eq_and]

/-- How the kernel tests `count` columns of a list, from the one at `start` on. -/
theorem allLast_dropLast {test start count} (h : a ≤ b)
    (fits : start + count ≤ length (stretch a b))
    (all : allLast test count (dropLast (length (stretch a b) - (start + count)) (stretch a b))) :
    ∀ i < count, test i (state (a + start + i)) (stretch a (a + start + i)) := by
  rw [length_stretch h] at fits all
  obtain ⟨rest, rfl⟩ := Nat.exists_eq_add_of_le (show a + start + count ≤ b by omega)
  rw [show a + start + count + rest - a - (start + count) = rest by omega,
    dropLast_stretch rest (by omega)] at all
  exact allLast_stretch (by omega) all

theorem bit_eq (mask index) : bit mask index = mask.testBit index := by
  rw [← Nat.decide_shiftRight_mod_two_eq_one, Bool.eq_iff_iff, bit, Nat.beq_eq, decide_eq_true_eq]
  rfl

theorem testBit_lines (h : a ≤ b) (side line x) : (lines side line (stretch a b)).testBit x ↔
    ∃ i, a ≤ i ∧ i < b ∧ side (state i) ∧ line (i - a) (S i - S a) (lift (state i)) = x := by
  induction h using le_induction with
  | refl => simp [stretch_self, lines]; omega
  | step b h ih =>
    have step : lines side line (stretch a (b + 1)) = lines side line (stretch a b) |||
        if side (state b) then 2 ^ line (b - a) (S b - S a) (lift (state b)) else 0 := by
      rw [stretch_succ h, ← length_stretch h, ← children_stretch h]
      cases isOfSide : side (state b) <;> simp [lines, isOfSide, Nat.one_shiftLeft]
    rw [step, Nat.testBit_or, Bool.or_eq_true, ih]
    split <;> simp only [Nat.testBit_two_pow, Nat.zero_testBit] <;> grind

theorem le_streak {side : Nat → Bool} {count} (h : a ≤ b) (all : ∀ i < count,
    side (state (b + i))) :
    count ≤ streak side (stretch a (b + count)) := by
  induction count with
  | zero => omega
  | succ count ih =>
    rw [← Nat.add_assoc, stretch_succ (by omega)]
    simp only [streak, all count (by omega)]
    exact Nat.succ_le_succ (ih fun i _ => all i (by omega))

end
end Queens
