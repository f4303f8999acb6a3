import Queens.Model.Automaton.Chunks
import Queens.Model.Code
/-!
# Model: `row`

This follows `src/automaton/mod.rs`.
-/
namespace Queens.Model

/-- The `while` loop of `node_by_digits`. -/
def digits_loop (digits : Digits) (node : Node) : Option Node :=
  if 0 < digits.strides then do
    let (value, digits) ← digits.next_stride
    digits_loop digits (← node.stride false value)
  else some node
partial_fixpoint

def node_by_digits (column : Nat) : Option Node := do digits_loop (← Digits.of false column 0) .START

def row (wide : Bool) (column : Nat) : Option (Option UInt64) :=
  if LAST_COLUMN < column then some none else do
    let node ← (if wide then Chunks.node_of column else node_by_digits column : Option _)
    return some ((← Bases.of_column column).signed.row (code node.is_upper node.offset))

end Queens.Model
-- Reviewed against the Rust tokens with the hash 42958e03ecf4ee14.
