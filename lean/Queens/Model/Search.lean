import Queens.Model.Automaton.RowsFrom
/-!
# Model: `column`, `upper_count` and `winning_move`

This follows `src/search.rs`.
-/
namespace Queens.Model

structure Vicinity where
  before : Nat
  after : Nat

/-- The vicinity that the Rust code calls `name`. -/
local macro "vicinity%" name:str : term =>
  `(Vicinity.mk (nat% $(Lean.quote s!"search::{name.getString}.before"))
    (nat% $(Lean.quote s!"search::{name.getString}.after")))

def UPPER_ON_ROW : Vicinity := vicinity% "UPPER_ON_ROW"
def LOWER_ON_ROW : Vicinity := vicinity% "LOWER_ON_ROW"
def UPPER_ON_DIAGONAL : Vicinity := vicinity% "UPPER_ON_DIAGONAL"
def LOWER_ON_DIAGONAL : Vicinity := vicinity% "LOWER_ON_DIAGONAL"
def UPPER_ON_ANTIDIAGONAL : Vicinity := vicinity% "UPPER_ON_ANTIDIAGONAL"
def LOWER_ON_ANTIDIAGONAL : Vicinity := vicinity% "LOWER_ON_ANTIDIAGONAL"

def Vicinity.around (vicinity : Vicinity) (column : Nat) : Option Range :=
  return ⟨column - vicinity.before, saturating_add column (← u64 (vicinity.after + 1))⟩

/-- The columns for an upper queen, and those for a lower one. -/
abbrev Candidates := Range × Range

def columns_on_row (y : Nat) : Option Candidates :=
  return (← UPPER_ON_ROW.around (← over_phi y), ← LOWER_ON_ROW.around (← times_phi y))

def columns_on_diagonal (x y : Nat) : Option Candidates :=
  if x ≤ y then return (← UPPER_ON_DIAGONAL.around (← times_phi (y - x)), ⟨0, 0⟩)
  else return (⟨0, 0⟩, ← LOWER_ON_DIAGONAL.around (saturating_add (← times_phi (x - y)) (x - y)))

def columns_on_antidiagonal (x y : Nat) : Option Candidates := do
  let x_part ← over_phi x
  let y_part ← over_phi y
  let upper := saturating_add (← minus x x_part) (← minus y y_part)
  return (← UPPER_ON_ANTIDIAGONAL.around upper,
    ← LOWER_ON_ANTIDIAGONAL.around (saturating_add x_part y_part))

/-- A column and its row. -/
abbrev Queen := Nat × Nat

/-- `columns.zip(rows).find(test)`, for `count` columns from `column` on. -/
def find_loop {E : Engine} (test : Nat → Nat → Option Bool) (rows : Cursor E) (column : Nat) :
    (count : Nat) → Option (Option Queen)
  | 0 => some none
  | count + 1 => do
    let (row, rows) ← rows.next
    row.elim (some none) fun row => do
      if ← test column row.toNat then return some (column, row.toNat)
      else find_loop test rows (column + 1) count

def find (wide : Bool) (columns : Range) (test : Nat → Nat → Option Bool) : Option (Option Queen) :=
  if columns.end ≤ columns.start then some none else do
    find_loop test (← Cursor.at (Finder wide) columns.start) columns.start (columns.end - columns.start)

def column (wide : Bool) (row : Nat) : Option (Option Nat) := do
  let (upper, lower) ← columns_on_row row
  let search (columns) := find wide columns fun _ found => some (found == row)
  let found ← (← search lower).elim (search upper) (some ∘ some)
  return found.map (·.1)

def upper_count (wide : Bool) (column : Nat) : Option (Option Nat) := do
  match ← row wide column with
  | none => return none
  | some row =>
    if column ≤ row.toNat then return some (row.toNat - column)
    else upper_count wide (← minus column 1)
partial_fixpoint

/-- The closure `attacks`. The sum of the two differences is `abs_diff`. -/
def attacks (x y column row : Nat) : Option Bool :=
  if row = y then some true else return (row - y) + (y - row) == (← minus x column)

/-- The inner `loop` of `winning_move`. -/
def nearest_in (wide : Bool) (x y : Nat) (columns : Range) (nearest : Option Queen) :
    Option (Option Queen) := do
  let start := max columns.start (← nearest.elim (some 0) fun queen => u64 (queen.1 + 1))
  match ← find wide { columns with start } (attacks x y) with
  | none => return nearest
  | some queen => nearest_in wide x y { columns with start } (some queen)
partial_fixpoint

inductive Outcome
  | Ok (move : Option Queen)
  | OutOfRange

def winning_move (wide : Bool) (x y : Nat) : Option Outcome := do
  match ← row wide x with
  | none => return .OutOfRange
  | some own =>
    if own.toNat ≤ y then return .Ok (if own.toNat < y then some (x, own.toNat) else none) else
    let lines := [← columns_on_row y, ← columns_on_diagonal x y, ← columns_on_antidiagonal x y]
    let search (nearest) (columns : Range) :=
      nearest_in wide x y ⟨columns.start, min columns.end x⟩ nearest
    return .Ok (← (lines.flatMap fun line => [line.1, line.2]).foldlM search none)

end Queens.Model
