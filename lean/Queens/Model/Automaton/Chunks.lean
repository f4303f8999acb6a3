import Queens.Model.Automaton.Node
/-!
# Model: the digits of a column, sixteen at a time

This follows `src/automaton/wide/chunks.rs`.
-/
namespace Queens.Model

@[irreducible] def STRIDES : Words := words% 16 "automaton::STRIDES"

/-- The strides of each value, one value after another. -/
@[irreducible] def CHUNK_STRIDES : Words := words% 8 "automaton::CHUNK_STRIDES"
@[irreducible] def CHUNK_NODES : Words := words% 16 "automaton::CHUNK_NODES"
def BEFORE : Words := words% 8 "chunks::BEFORE"

namespace Chunks

def SHORT_INVERSE : Nat := nat% "chunks::SHORT_INVERSE"

structure Place where
  first : Nat
  second : Nat
  bias : Nat
  inverse : Nat

/-- `PLACES[index]`. -/
def PLACES (index : Nat) : Place :=
  let field (at_ : Nat) := (words% 64 "chunks::PLACES").get (4 * index + at_)
  ⟨field 0, field 1, field 2, field 3⟩

def strides_of (value : Nat) : Option (List Nat) := slice CHUNK_STRIDES (4 * value) 4

def joined (high low : Nat) : Option Nat := do u8 ((← BEFORE.get? (high % 8)) + low)

def follow (node : Node) : List Nat → Option Node
  | [] => some node
  | value :: later => do
    guard (8 * node.state + 8 ≤ STRIDES.size)
    follow (← Node.find STRIDES (8 * node.state + value % 8)) later

namespace Place

/-- The variables `shifted` and `step` of `split`. -/
def shifted_and_step (place : Place) (estimate : Nat) : Option (Nat × Nat) := do
  let lower ← u64 (SHORT_INVERSE * (← u64 (estimate + 1)))
  let shifted ← u64 ((← u64 (place.first * estimate)) + (← u64 (place.second * (lower / 2 ^ 32))))
  return (shifted, ← u64 (place.first + if lower % 2 ^ 32 < SHORT_INVERSE then place.second else 0))

/-- The product of two `u64` fits `u128`. -/
def split (place : Place) (rest : Nat) : Option (Nat × Nat) := do
  let estimate := (← u64 place.inverse) * (← u64 (rest + place.bias)) / 2 ^ 72
  let (shifted, step) ← place.shifted_and_step estimate
  if rest < shifted then return (← minus estimate 1, ← minus (← u64 (rest + step)) shifted)
  else return (estimate, ← minus rest shifted)

def read (place : Place) (column : Nat) (before : Option Node × Nat) : Option (Option Node × Nat) := do
  if column < (← u64 (place.first + place.second)) then return (none, before.2) else
  let (value, rest) ← place.split before.2
  let node ← before.1.elim (Node.find CHUNK_NODES value) fun node => (strides_of value).bind (follow node)
  return (some node, rest)

end Place

def read_group (column : Nat) : Option (Option Node × Nat) := do
  let read ← (PLACES 0).read column (none, column)
  let read ← (PLACES 1).read column read
  let read ← (PLACES 2).read column read
  (PLACES 3).read column read

def or_start (read : Option Node × Nat) : Node × Nat := (read.1.getD .START, read.2)

def group_of (column : Nat) : Option (Node × Nat) := return or_start (← read_group column)

def leading (column : Nat) : Option (Node × List Nat) := do
  let (node, last) := or_start (← (PLACES 4).read column (← read_group column))
  return (node, ← strides_of last)

def node_of (column : Nat) : Option Node := do
  let (node, [_, a, b, c]) ← leading column | none
  follow node [a, b, c]

def block_of (column : Nat) : Option (Node × Nat) := do
  let (node, [_, a, b, c]) ← leading column | none
  return (← follow node [a], ← joined b c)

end Chunks
end Queens.Model
