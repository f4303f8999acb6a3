import Queens.Model.Automaton.Row
import Queens.Model.Cursor
/-!
# Model: the engine of small targets

This follows `src/automaton/small/columns.rs`.
-/
namespace Queens.Model

/-- The strips, one after another. -/
@[irreducible] def STRIPS : Words := words% 8 "automaton::STRIPS"
@[irreducible] def STRIP_INDICES : Words := words% 8 "automaton::STRIP_INDICES"

structure Columns where
  /-- The state after each digit, the last digit first. -/
  path : List Node
  bases : Bases

namespace Columns

def DIGITS : Nat := Digits.LEN - 4

/-- Each call is one round of the `while` loop. The inner `for` loop runs as the calls return. -/
def turn : List Node → Option (List Node)
  | digit :: before :: higher =>
    if !digit.ends_in_one && !before.ends_in_one then return (← before.step true) :: before :: higher
    else do
      let above ← turn (before :: higher)
      return (← (← above.head?).step false) :: above
  | _ => none

/-- `STRIPS[STRIP_INDICES[state]]`. -/
def strip (state : Nat) : Option (List Nat) := do slice STRIPS (8 * (← STRIP_INDICES.get? state)) 8

def next_strip (columns : Columns) : Option (List UInt8 × Columns × Bases) := do
  let node ← columns.path.head?
  let (lower, len) := if node.ends_in_one then (3, 5) else (5, 8)
  let next := ⟨← turn columns.path, columns.bases.advanced (.ofNat lower) (.ofNat (lower + len))⟩
  return ((← first_of (← strip node.state) len).map .ofNat, next, columns.bases)

/-- The first `count` rounds of the `for` loop of `jump`. The variable `node` is the head of the path. -/
def jump_loop (digits : Digits) : (count : Nat) → Option (List Node × Digits)
  | 0 => some ([], digits)
  | place + 1 => do
    let (path, digits) ← jump_loop digits place
    let (one, digits) ← digits.next
    return ((← (path.headD .START).step one) :: path, digits)

def jump (column : Nat) : Option (Nat × Columns) := do
  let (path, digits) ← jump_loop (.of column) DIGITS
  let first ← minus column digits.rest
  return (first, ⟨path, ← Bases.of_column first⟩)

abbrev engine : Engine where
  State := Columns
  initial := ⟨.replicate DIGITS .BLANK, .BLANK⟩
  LONG_JUMP := nat% "Columns::LONG_JUMP"
  next_strip columns _ := columns.next_strip
  jump _ := jump

end Columns
end Queens.Model
