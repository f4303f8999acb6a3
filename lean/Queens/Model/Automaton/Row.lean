import Queens.Model.Automaton.Chunks
import Queens.Model.Automaton.Digits
import Queens.Model.Code
/-!
# Model: `row`

This follows `src/automaton/mod.rs`. An argument `wide` stands for `T::IS_WIDE`.
-/
namespace Queens.Model

def row (wide : Bool) (column : Nat) : Option (Option UInt64) :=
  if LAST_COLUMN < column then some none else do
    let node ← (if wide then Chunks.node_of column else Digits.node_of column : Option _)
    return some ((← Bases.of_column column).signed.row (code node.is_upper node.offset))

end Queens.Model
