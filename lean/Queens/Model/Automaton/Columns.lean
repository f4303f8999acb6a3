import Queens.Model.Automaton.Row
import Queens.Model.Cursor
/-!
# Model: the engine of small targets

This follows `src/automaton/columns.rs`.
-/
namespace Queens.Model

/-- The pairs, one after another. -/
@[irreducible] def PAIRS : Words := words% 8 "columns::PAIRS"

structure Columns where
  /-- The state after each digit, the last digit first. -/
  path : List Node
  bases : Bases

namespace Columns

def PATH_LEN : Nat := 4 * Digits.STRIDES - 1

/-- Each call is one round of the `while` loop. The inner `for` loop runs as the calls return. -/
def turn : List Node → Option (List Node)
  | digit :: before :: higher =>
    if !digit.ends_in_one && !before.ends_in_one then return (← before.step true) :: before :: higher
    else do
      let above ← turn (before :: higher)
      return (← (← above.head?).step false) :: above
  | _ => none

/-- `PAIRS[node.step(false).output()][node.step(true).output()]`. -/
def pair (node : Node) : Option (List Nat) := do
  let first := (← node.step false).output
  let second := (← node.step true).output
  guard (first < 16 ∧ second < 16)
  slice PAIRS (2 * (16 * first + second)) 2

def next_strip (columns : Columns) : Option (List UInt8 × Columns × Bases) := do
  let node ← columns.path.head?
  let len := if node.ends_in_one then 1 else 2
  let next := ⟨← turn columns.path, columns.bases.advanced 1 (.ofNat (1 + len))⟩
  return ((← first_of (← pair node) len).map .ofNat, next, columns.bases)

/-- The variables of the `for` loop of `jump`. -/
structure Jumping where
  path : List Node
  node : Node
  value : Nat
  digits : Digits

/-- That loop, over the places below `count`. -/
def jump_loop (digits : Digits) : (count : Nat) → Option Jumping
  | 0 => some ⟨[], .START, 0, digits⟩
  | place + 1 => do
    let now ← jump_loop digits place
    let (value, digits) ←
      (if place % 4 = 0 then now.digits.next_stride else some (now.value, now.digits) : Option _)
    let (node, value) ← now.node.take_digit value (place % 4)
    return ⟨node :: now.path, node, value, digits⟩

def jump (column : Nat) : Option (Nat × Columns) := do
  let done ← jump_loop (← Digits.of false column Digits.STRIDES) PATH_LEN
  let first ← minus column done.value
  return (first, ⟨done.path, ← Bases.of_column first⟩)

abbrev engine : Engine where
  State := Columns
  initial := ⟨.replicate PATH_LEN .BLANK, .BLANK⟩
  LONG_JUMP := nat% "Columns::LONG_JUMP"
  next_strip columns _ := columns.next_strip
  jump _ := jump

end Columns
end Queens.Model
-- Reviewed against the Rust tokens with the hash 9068eca49d7b9346.
