import Queens.Proof.Runtime.Automaton.Columns
import Queens.Proof.Runtime.Automaton.Walk
/-!
# The engines of wide targets are correct, and so is `rows_from`

A strip is one block. The walk finds its node, and the engine keeps its bases.
`Lookups` finds both from the first column of the block.
-/
namespace Queens.Model
noncomputable section

namespace Blocks

/-- The next block is block `b`. -/
def At (blocks : Blocks) (b : Nat) : Prop := blocks.walk.At b ∧ blocks.bases = (blockAt b).bases

theorem next_strip_spec {blocks : Blocks} {b} (h : blocks.At b) (fits : descend 8 b ≤ LAST_COLUMN + 56) :
    Returns (blocks.next_strip) fun (codes, blocks, bases) =>
      Encodes bases codes (descend 8 b) (doubleFanOf b) ∧ blocks.At (b + 1) := by
  obtain ⟨⟨_, walk⟩, advances, rfl, next⟩ := Walk.advance_spec h.1 fits
  obtain ⟨codes, found, rows⟩ := block_strip b
  have block : Block.mk (nodeAt b) (blockAt b).bases = blockAt b := rfl
  run [next_strip, advances, h.2, block, found]
  exact ⟨rows, next, next_bases_eq b⟩

theorem jump_spec (blocks : Blocks) {n} (early : n ≤ LAST_COLUMN + 1) :
    Returns (blocks.jump n) fun (first, blocks) =>
      ∃ b, first = descend 8 b ∧ first ≤ n ∧ n < first + doubleFanOf b ∧ blocks.At b := by
  have := last_lt
  obtain ⟨⟨_, walk⟩, found, rfl, stands⟩ := @Walk.start_spec blocks.walk n (by omega)
  have := descend_restOf 8 n; have := ancestor_spec 8 n; have := descend_eight_succ (ancestor 8 n)
  have first : n - restOf 8 n = descend 8 (ancestor 8 n) := by omega
  run [jump, found, first, of_column_eq]
  exact ⟨_, rfl, by omega, by omega, stands, rfl⟩

instance sound : engine.Sound where
  Ready blocks _ first len := ∃ b, first = descend 8 b ∧ len = doubleFanOf b ∧ Blocks.At blocks b
  next_strip := by
    rintro blocks _ _ _ ⟨b, rfl, rfl, h⟩ early
    have := last_lt; have := fan_cases b
    exact (next_strip_spec h (by omega)).imp fun _ ⟨rows, next⟩ =>
      ⟨by omega, by omega, rows, _, b + 1, (descend_eight_succ b).symm, rfl, next⟩
  jump blocks _ early := (jump_spec blocks early).imp fun _ ⟨b, first, low, high, h⟩ =>
    ⟨_, low, high, fun _ => ⟨b, first, rfl, h⟩⟩

end Blocks

instance Lookups.sound : Lookups.engine.Sound where
  Ready lookups _ first len := ∃ b, first = descend 8 b ∧ len = doubleFanOf b ∧
    (lookups = ⟨first, none⟩ ∨ lookups = ⟨first, some (nodeAt b)⟩)
  next_strip := by
    rintro lookups _ _ _ ⟨b, rfl, rfl, cases⟩ early
    have := last_lt; have := fan_cases b; have next := descend_eight_succ b
    have same : ancestor 8 (descend 8 b) = b := ancestor_eq (Nat.le_refl _) (by omega)
    have block : Block.mk (nodeAt b) (basesAt (descend 8 b)) = blockAt b := rfl
    obtain ⟨codes, found, rows⟩ := block_strip b
    obtain rfl | rfl := cases
    all_goals
      run [Lookups.next_strip, Chunks.block_of_eq, same, of_column_eq, block, found, block_len]
      exact ⟨by omega, by omega, rows, _, b + 1, next.symm, rfl, .inl trivial⟩
  jump := by
    intro _ n early
    have := descend_restOf 8 n; have := ancestor_spec 8 n; have := descend_eight_succ (ancestor 8 n)
    run [Lookups.jump, Chunks.block_of_eq]
    exact ⟨doubleFanOf (ancestor 8 n), by omega, by omega, fun _ => ⟨ancestor 8 n, by omega, rfl, .inr rfl⟩⟩

instance Finder.sound : ∀ wide, (Finder wide).Sound
  | true => Lookups.sound
  | false => Columns.sound

instance Jumper.sound : ∀ wide, (Jumper wide).Sound
  | true => Blocks.sound
  | false => Columns.sound

theorem rows_from_spec (wide column) : Returns (rows_from wide column) (·.At column) :=
  Cursor.jump_spec ..

theorem rows_from_is_correct : RowsFromCorrect := fun wide start =>
  (rows_from_spec wide start).imp fun _ => Cursor.answer_eq

end
end Queens.Model
