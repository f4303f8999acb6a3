import Queens.Model.Automaton.Node
/-!
# Model: the digits of a column

This follows `src/automaton/digits.rs`.
-/
namespace Queens.Model

structure Digits where
  rest : Nat
  strides : Nat
  weights : Nat × Nat

namespace Digits

def STRIDES : Nat := nat% "digits::STRIDES"

/-- The pairs, one after another. -/
def TOP_WEIGHTS : Words := words% 64 "digits::TOP_WEIGHTS"

/-- `u64::BITS - number.leading_zeros()`. -/
def bit_length (number : Nat) : Nat := if number = 0 then 0 else number.log2 + 1

def of (wide : Bool) (number fewest : Nat) : Option Digits := do
  let needed := if wide then (9 * bit_length number + 23) / 25 else STRIDES
  let strides := max needed fewest
  return ⟨number, strides, ← TOP_WEIGHTS.get? (2 * strides), ← TOP_WEIGHTS.get? (2 * strides + 1)⟩

def next_weights (first second : Nat) : Nat × Nat :=
  let third := wrapping_sub first second
  (third, wrapping_sub second third)

def take_pair (rest first second : Nat) : Option (Nat × Nat) := do
  let taken := if second ≤ rest then second else 0
  let taken := if first ≤ rest then first else taken
  return (← minus rest taken, (decide (first ≤ rest)).toNat + (decide (second ≤ rest)).toNat)

def take_stride (rest first second : Nat) : Option (Nat × Nat) := do
  let (third, fourth) := next_weights first second
  let (rest, high) ← take_pair rest first second
  let (rest, low) ← take_pair rest third fourth
  return (rest, ← u8 ((← minus (← u8 (3 * high)) (high / 2)) + low))

def next_stride (digits : Digits) : Option (Nat × Digits) := do
  let (first, second) := digits.weights
  let (rest, value) ← take_stride digits.rest first second
  let (third, fourth) := next_weights first second
  return (value, ⟨rest, ← minus digits.strides 1, next_weights third fourth⟩)

end Digits

end Queens.Model
-- Reviewed against the Rust tokens with the hash 5d7e4bc909d0ebde.
