import Queens.Model.Automaton.Blocks
/-!
# Model: the engine of wide targets for a few columns

This follows `src/automaton/wide/lookups.rs`.
-/
namespace Queens.Model

structure Lookups where
  first : Nat
  node : Option Node

namespace Lookups

def next_strip (lookups : Lookups) : Option (List UInt8 × Lookups × Bases) := do
  let node ← lookups.node.elim ((Chunks.block_of lookups.first).map (·.1)) some
  let block : Block := ⟨node, ← Bases.of_column lookups.first⟩
  return (← block.strip, ⟨← u64 (lookups.first + block.len), none⟩, block.bases)

def jump (column : Nat) : Option (Nat × Lookups) := do
  let (node, index) ← Chunks.block_of column
  let first ← minus column index
  return (first, ⟨first, some node⟩)

abbrev engine : Engine where
  State := Lookups
  initial := ⟨0, none⟩
  LONG_JUMP := nat% "Lookups::LONG_JUMP"
  next_strip lookups _ := lookups.next_strip
  jump _ := jump

end Lookups
end Queens.Model
