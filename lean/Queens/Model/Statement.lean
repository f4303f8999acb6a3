import Queens.Model.Rows
/-!
# What is proved of `rows()`

A function of the model gives `none` where the Rust panics, takes a fallback or never returns. So
each `some` below also says that none of those happens.
-/
namespace Queens
open Model

/-- The iterator `rows()` after `n` calls of `next`. -/
def Model.after (T : Target) : Nat → Option Cursor
  | 0 => some (rows T)
  | n + 1 => do
    let (_, cursor) ← (← after T n).next T
    return cursor

/-- What the call after those returns, as a number. -/
def Model.answer (T : Target) (n : Nat) : Option (Option Nat) := do
  let (row, _) ← (← after T n).next T
  return row.map UInt64.toNat

/-- With either table, `rows()` gives q 0, q 1, … through the last column, and nothing after it. -/
def RowsCorrect : Prop := ∀ T ∈ [Small, Wide], ∀ n,
  answer T n = some (if n ≤ LAST_COLUMN then some (q n) else none)

end Queens
