import Queens.Model.Integers
import Queens.Statements
/-!
# Model: ranges of columns

This follows `src/columns.rs`.
-/
namespace Queens.Model

/-- `start..end`. -/
structure Range where
  start : Nat
  «end» : Nat

inductive Bound
  | Included (column : Nat)
  | Excluded (column : Nat)
  | Unbounded

def columns_from (column : Nat) : Nat := LAST_COLUMN + 1 - column

def clip (start «end» : Bound) : Range :=
  let start := match start with
    | .Included first => first
    | .Excluded before => saturating_add before 1
    | .Unbounded => 0
  let «end» := match «end» with
    | .Included last => saturating_add last 1
    | .Excluded «end» => «end»
    | .Unbounded => 2 ^ 64 - 1
  let «end» := min «end» (LAST_COLUMN + 1)
  ⟨min start «end», «end»⟩

/-- A `usize` has `usize_bits` bits. -/
def size_hint_of (usize_bits len : Nat) : Nat × Option Nat :=
  let exact := unsigned usize_bits len
  (exact.getD (2 ^ usize_bits - 1), exact)

end Queens.Model
