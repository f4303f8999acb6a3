import Queens.Model.Rows
import Queens.Model.Search
import Queens.Model.Span
/-!
# What is proved of the library's functions

Compare each statement with the rustdoc of its function.

A function of the model returns `none` where the Rust code panics, overflows, takes a fallback or
never returns. So each outer `some` below also says that none of those happens. `wide` is the kind
of target, and `usize_bits` is the width of `usize`; the statements hold for all their values.
-/
namespace Queens
open Model
noncomputable section

/-- The result of `row(n)`. By `LastColumn`, the conversion to `UInt64` loses nothing. -/
def rowOf (n : Nat) : Option UInt64 := if n ≤ LAST_COLUMN then some (.ofNat (q n)) else none

/-- The rows of `count` columns from `first` on. -/
def trueRows (first count : Nat) : List UInt64 := (List.range' first count).map (.ofNat <| q ·)

/-! ## Single answers -/

def RowCorrect : Prop := ∀ wide n, ∃ result, Model.row wide n = some result ∧
  result.map UInt64.toNat = if n ≤ LAST_COLUMN then some (q n) else none

/-- `value 0 digits` is the column n, and `value 1 digits` is S(n). -/
def IsPlacement (digits : List Bool) : Placement → Prop
  | .Upper offset => Upper (value 0 digits) ∧ -1 ≤ offset ∧ offset ≤ 1 ∧
    q (value 0 digits) = value 1 digits + offset
  | .Lower offset => ¬Upper (value 0 digits) ∧ -3 ≤ offset ∧ offset ≤ 4 ∧
    q (value 0 digits) = value 1 digits - (value 0 digits : Int) + offset

/-- `State.after` makes one call of `State::step` for each digit. Two states that have the same
index are equal. -/
def PlacementCorrect : Prop :=
  (∀ digits, ¬Zeckendorf digits → State.after digits = some none ∧ placement digits = some none) ∧
  (∀ digits, Zeckendorf digits → ∃ node, State.after digits = some (some node) ∧
    placement digits = some (some (State.placement node)) ∧
    IsPlacement digits (State.placement node) ∧ State.index node < State.COUNT) ∧
  ∀ first second a b, State.after first = some (some a) → State.after second = some (some b) →
    State.index a = State.index b → a = b

def ColumnCorrect : Prop := ∀ wide, ∀ y < 2 ^ 64, ∀ n, q n = y →
  column wide y = some (if n ≤ LAST_COLUMN then some n else none)

open Classical in
/-- U(n): the number of upper queens in the columns through `n`. -/
def upperCount (n : Nat) : Nat := total (fun i => if Upper i then 1 else 0) (n + 1)

def UpperCountCorrect : Prop := ∀ wide n,
  upper_count wide n = some (if n ≤ LAST_COLUMN then some (upperCount n) else none)

/-- No move if the position is lost. Otherwise a move to the queen in the greatest column that can
be reached, which is column `x` itself if its queen is below `y`. -/
def IsWinningMove (x y : Nat) : Option (Nat × Nat) → Prop
  | none => q x = y
  | some (n, z) => q n = z ∧ Move x y n z ∧ ∀ i, Move x y i (q i) → i ≤ n

def WinningMoveCorrect : Prop := ∀ wide x, ∀ y < 2 ^ 64,
  if x ≤ LAST_COLUMN then ∃ move, winning_move wide x y = some (.Ok move) ∧ IsWinningMove x y move
  else winning_move wide x y = some .OutOfRange

/-! ## Rows in bulk -/

def FillCorrect : Prop := ∀ wide start (out : List UInt64),
  let count := min (LAST_COLUMN + 1 - start) out.length
  fill wide start out = some (count, trueRows start count ++ out.drop count)

/-! ## `Rows` and `RowsFrom` -/

/-- The cursor after `n` calls of `next`. -/
def Model.Cursor.after {E} (cursor : Cursor E) : Nat → Option (Cursor E)
  | 0 => some cursor
  | n + 1 => return (← (← cursor.after n).next).2

/-- The result of the call after those, as a number. -/
def Model.Cursor.answer {E} (cursor : Cursor E) (n : Nat) : Option (Option Nat) :=
  return (← (← cursor.after n).next).1.map UInt64.toNat

/-- With either table, `rows()` yields q 0, q 1, … through the last column, and nothing after it. -/
def RowsCorrect : Prop := ∀ T ∈ [Small, Wide], ∀ n,
  (rows T).answer n = some (if n ≤ LAST_COLUMN then some (q n) else none)

def RowsFromCorrect : Prop := ∀ wide start, ∃ cursor, rows_from wide start = some cursor ∧ ∀ n,
  cursor.answer n = some (if start + n ≤ LAST_COLUMN then some (q (start + n)) else none)

/-- The results of `size_hint` and `count` when `len` rows remain. -/
def sizesOf (usize_bits len : Nat) : (Nat × Option Nat) × Nat :=
  if len < 2 ^ usize_bits then ((len, some len), len)
  else ((2 ^ usize_bits - 1, none), 2 ^ usize_bits - 1)

/-- A call that advances an iterator from one end. -/
inductive Call
  | next
  | nth (n : Nat)

/-- The number of rows that it skips. -/
def Call.skipped : Call → Nat
  | .next => 0
  | .nth n => n

def Model.Cursor.call {E} (cursor : Cursor E) : Call → Option (Option UInt64 × Cursor E)
  | .next => cursor.next
  | .nth n => cursor.nth n

/-- The cursor behaves like an iterator at `column` during all these calls, and after them. `last`
gets the constant `LAST_ROW`, which is `row(LAST_COLUMN)`. -/
def Model.Cursor.Behaves {E} (cursor : Cursor E) (column : Nat) : List Call → Prop
  | call :: later => ∃ cursor', cursor.call call = some (rowOf (column + call.skipped), cursor') ∧
    cursor'.Behaves (column + call.skipped + 1) later
  | [] =>
    let len := LAST_COLUMN + 1 - column
    cursor.column = some (min column (LAST_COLUMN + 1)) ∧
    cursor.last (rowOf LAST_COLUMN) = some (trueRows column len).getLast? ∧
    (∀ (B : Type) (init : B) f, cursor.fold init f = some ((trueRows column len).foldl f init)) ∧
    ∀ usize_bits, cursor.size_hint usize_bits = some (sizesOf usize_bits len).1 ∧
      cursor.count usize_bits = some (sizesOf usize_bits len).2

def JumpsCorrect : Prop := ∀ calls,
  (∀ T ∈ [Small, Wide], (rows T).Behaves 0 calls) ∧
  ∀ wide start, ∃ cursor, rows_from wide start = some cursor ∧ cursor.Behaves start calls

/-! ## `RowsIn` -/

inductive End
  | front
  | back

def Model.Span.call {wide} (span : Span wide) : End → Call → Option (Option UInt64 × Span wide)
  | .front, .next => span.next
  | .front, .nth n => span.nth n
  | .back, .next => span.next_back
  | .back, .nth n => span.nth_back n

/-- The result of a call on an iterator over the list `rows`, and the rows that then remain. -/
def callOnList (rows : List UInt64) : End → Call → Option UInt64 × List UInt64
  | .front, call => (rows[call.skipped]?, rows.drop (call.skipped + 1))
  | .back, call => (rows.reverse[call.skipped]?, rows.take (rows.length - (call.skipped + 1)))

/-- The span behaves like an iterator over `rows` during all these calls, and after them. -/
def Model.Span.Behaves {wide} (span : Span wide) (rows : List UInt64) : List (End × Call) → Prop
  | (side, call) :: later =>
    ∃ span', span.call side call = some ((callOnList rows side call).1, span') ∧
      span'.Behaves (callOnList rows side call).2 later
  | [] =>
    span.last = some rows.getLast? ∧
    (∀ (B : Type) (init : B) f, span.fold init f = some (rows.foldl f init) ∧
      span.rfold init f = some (rows.reverse.foldl f init)) ∧
    ∀ usize_bits, (span.size_hint usize_bits, span.count usize_bits) = sizesOf usize_bits rows.length

/-- `RangeBounds::contains`. -/
def Contains (start «end» : Bound) (n : Nat) : Prop :=
  (match start with | .Included a => a ≤ n | .Excluded a => a < n | .Unbounded => True) ∧
  (match «end» with | .Included b => n ≤ b | .Excluded b => n < b | .Unbounded => True)

def RowsInCorrect : Prop := ∀ wide start «end», ∃ span first len,
  rows_in wide start «end» = some span ∧
  (∀ n, first ≤ n ∧ n < first + len ↔ Contains start «end» n ∧ n ≤ LAST_COLUMN) ∧
  ∀ calls, span.Behaves (trueRows first len) calls

end
end Queens
