import Queens.Model.Automaton.Node
/-!
# Model: the digits of a column, one by one

This follows `src/automaton/small/digits.rs`.
-/
namespace Queens.Model

structure Digits where
  rest : Nat
  weights : Nat × Nat

namespace Digits

def LEN : Nat := nat% "digits::LEN"
def FIRST_WEIGHTS : Words := words% 64 "digits::FIRST_WEIGHTS"

def of (number : Nat) : Digits := ⟨number, FIRST_WEIGHTS.get 0, FIRST_WEIGHTS.get 1⟩

def next (digits : Digits) : Option (Bool × Digits) := do
  let (first, second) := digits.weights
  let one : Bool := first ≤ digits.rest
  return (one, ⟨← minus digits.rest (if one then first else 0), second, ← minus first second⟩)

/-- The first `count` rounds of the loop of `node_of`. -/
def node_loop (digits : Digits) : (count : Nat) → Option (Node × Digits)
  | 0 => some (.START, digits)
  | read + 1 => do
    let (node, digits) ← node_loop digits read
    let (one, digits) ← digits.next
    return (← node.step one, digits)

def node_of (column : Nat) : Option Node := return (← node_loop (of column) LEN).1

end Digits

end Queens.Model
