import Queens.Model.Automaton.Walk
import Queens.Model.Cursor
/-!
# Model: the engine of wide targets

This follows `src/automaton/wide/blocks.rs`.
-/
namespace Queens.Model

/-- The cache lines, each as one number with its first byte lowest. -/
@[irreducible] def BLOCKS : Words := lines% "blocks::BLOCKS"

structure Block where
  node : Node
  bases : Bases

namespace Block

def is_long (block : Block) : Bool := !block.node.ends_in_one

def len (block : Block) : Nat := block.node.double_fan

def codes (block : Block) : Option (List UInt8) := do
  let line ← BLOCKS.get? block.node.state
  return (List.range 64).map fun index => .ofNat (bits line (8 * index) 8)

def strip (block : Block) : Option (List UInt8) := do first_of (← block.codes) block.len

def next_bases (block : Block) : Bases :=
  if block.is_long then block.bases.advanced (.ofNat SHORT_BLOCK) (.ofNat (SHORT_BLOCK + LONG_BLOCK))
  else block.bases.advanced (.ofNat (LONG_BLOCK - SHORT_BLOCK)) (.ofNat LONG_BLOCK)

end Block

structure Blocks where
  walk : Walk
  bases : Bases

namespace Blocks
variable {C : Type}

def default : Blocks := ⟨.BLANK, .BLANK⟩

def next_strip (blocks : Blocks) : Option (List UInt8 × Blocks × Bases) := do
  let (node, walk) ← blocks.walk.advance
  let block : Block := ⟨node, blocks.bases⟩
  return (← block.strip, ⟨walk, block.next_bases⟩, block.bases)

def jump (blocks : Blocks) (column : Nat) : Option (Nat × Blocks) := do
  let (place, walk) ← blocks.walk.start column
  let first ← minus column place
  return (first, ⟨walk, ← Bases.of_column first⟩)

/-- The variables of the loops of `take_while`. The closure `take` holds a value of type `C`. -/
structure Taking (C : Type) where
  is_taken : Bool
  taken : Nat
  bases : Bases
  captured : C

/-- The `for` loop of `take_while`. -/
def offer (take : C → Block → Option (Bool × C)) (now : Taking C) : List Node → Option (Taking C)
  | [] => some now
  | node :: later => do
    let block : Block := ⟨node, now.bases⟩
    let (is_taken, captured) ← take now.captured block
    if is_taken then offer take ⟨true, ← u8 (now.taken + 1), block.next_bases, captured⟩ later
    else return { now with is_taken := false, captured }

def take_while (blocks : Blocks) (take : C → Block → Option (Bool × C))
    (captured : C) : Option (Blocks × C) := do
  let (nodes, walk) ← blocks.walk.upcoming
  let done ← offer take ⟨true, 0, blocks.bases, captured⟩ nodes
  let blocks : Blocks := ⟨← walk.pass done.taken, done.bases⟩
  if done.is_taken then take_while blocks take done.captured else return (blocks, done.captured)
partial_fixpoint

abbrev engine : Engine where
  State := Blocks
  initial := default
  LONG_JUMP := nat% "Blocks::LONG_JUMP"
  next_strip blocks _ := blocks.next_strip
  jump := jump

end Blocks

end Queens.Model
