import Queens.Model.Code
import Queens.Model.Columns
/-!
# Model: the cursor

This follows `src/cursor.rs`.
-/
namespace Queens.Model

/-- A type `State` that implements the trait `Engine`. -/
structure Engine where
  State : Type
  /-- Its `Default` value, or its value in `rows()`. -/
  initial : State
  LONG_JUMP : Nat
  next_strip : State → Bases → Option (List UInt8 × State × Bases)
  jump : State → Nat → Option (Nat × State)

structure Cursor (E : Engine) where
  bases : Bases
  codes : List UInt8
  read : Nat
  left : Nat
  engine : E.State

namespace Cursor
variable {E : Engine} {B : Type}

def new (engine : E.State) (column : Nat) : Cursor E := ⟨.ORIGIN, [], 0, columns_from column, engine⟩

def last_codes (cursor : Cursor E) (codes : List UInt8) : Option (List UInt8 × Cursor E) :=
  return (← first_of codes (← as_usize cursor.left), { cursor with left := 0 })

def next_codes (cursor : Cursor E) : Option (List UInt8 × Cursor E) :=
  if cursor.left = 0 then some ([], cursor) else do
    let (codes, engine, bases) ← E.next_strip cursor.engine cursor.bases
    let cursor := { cursor with engine, bases }
    if codes.length ≤ cursor.left then some (codes, { cursor with left := cursor.left - codes.length })
    else cursor.last_codes codes

/-- The `Bool` stands for `Option<()>`: whether there is another strip. -/
def refill (cursor : Cursor E) : Option (Bool × Cursor E) := do
  let (codes, cursor) ← cursor.next_codes
  return (!codes.isEmpty, { cursor with codes, read := 0 })

def unread (cursor : Cursor E) : Option (List UInt8) := rest_of cursor.codes cursor.read

def column (cursor : Cursor E) : Option Nat := do
  minus (← minus (LAST_COLUMN + 1) cursor.left) (← cursor.unread).length

def jump (cursor : Cursor E) (column : Nat) : Option (Cursor E) := do
  let column := min column (LAST_COLUMN + 1)
  let (first, engine) ← E.jump cursor.engine column
  let (_, cursor) ← refill { cursor with engine, left := columns_from first }
  return { cursor with read := ← as_usize (← minus column first) }

def «at» (E : Engine) (column : Nat) : Option (Cursor E) := (new E.initial 0).jump column

def next (cursor : Cursor E) : Option (Option UInt64 × Cursor E) := do
  let (has_more, cursor) ←
    (if cursor.codes.length ≤ cursor.read then cursor.refill else some (true, cursor) : Option _)
  if has_more then
    let code ← cursor.codes[cursor.read]?
    return (some (cursor.bases.row code), { cursor with read := cursor.read + 1 })
  else return (none, cursor)

def fold (cursor : Cursor E) (folded : B) (f : B → UInt64 → B) : Option B := do
  let folded := ((← cursor.unread).map cursor.bases.row).foldl f folded
  let (has_more, cursor) ← cursor.refill
  if has_more then fold cursor folded f else return folded
partial_fixpoint

/-- `nth` from its `while` loop on. -/
def nth_loop (cursor : Cursor E) (n : Nat) : Option (Option UInt64 × Cursor E) := do
  let unread ← cursor.unread
  if unread.length < n then
    let (has_more, cursor) ← cursor.refill
    if has_more then nth_loop cursor (n - unread.length) else return (none, cursor)
  else next { cursor with read := cursor.read + n }
partial_fixpoint

def nth (cursor : Cursor E) (n : Nat) : Option (Option UInt64 × Cursor E) :=
  if E.LONG_JUMP ≤ n then do nth_loop (← cursor.jump (saturating_add (← cursor.column) n)) 0
  else cursor.nth_loop n

def size_hint (cursor : Cursor E) (usize_bits : Nat) : Option (Nat × Option Nat) :=
  return size_hint_of usize_bits (columns_from (← cursor.column))

def has_ended (cursor : Cursor E) : Option Bool := return LAST_COLUMN < (← cursor.column)

/-! The macro `iterator!` adds these. -/

def count (cursor : Cursor E) (usize_bits : Nat) : Option Nat :=
  return (← cursor.size_hint usize_bits).1

def last (cursor : Cursor E) (last_row : Option UInt64) : Option (Option UInt64) :=
  return if ← cursor.has_ended then none else last_row

end Cursor
end Queens.Model
