import Queens.Model.Rows
import Queens.Model.Span
/-!
# The complete state of each iterator

The numbers are in the order of `src/lean_tests/registers.rs`.
-/
namespace Queens.Model

class Registers (α : Type) where
  registers : α → List Nat

export Registers (registers)

/-- The registers of several values, one after another. -/
local macro "joined[" values:term,* "]" : term => do
  let lists ← values.getElems.mapM fun value => `(registers $value)
  `(List.flatten [$lists,*])

instance : Registers Nat := ⟨([·])⟩
instance : Registers UInt8 := ⟨([·.toNat])⟩
instance : Registers UInt16 := ⟨([·.toNat])⟩
instance : Registers UInt64 := ⟨([·.toNat])⟩
instance {α} [Registers α] : Registers (List α) := ⟨(·.flatMap registers)⟩
instance {α} [Registers α] : Registers (Option α) := ⟨(registers ·.toList)⟩
instance {α β} [Registers α] [Registers β] : Registers (α × β) := ⟨fun (a, b) => joined[a, b]⟩

instance : Registers Bases := ⟨fun bases => joined[bases.upper, bases.lower]⟩
instance : Registers Node := ⟨([·.bits])⟩
instance : Registers Columns := ⟨fun columns => joined[columns.path, columns.bases]⟩

instance : Registers Blocks where
  registers := fun ⟨walk, bases⟩ =>
    joined[walk.group, walk.next_group, walk.list, walk.listed.toList, walk.read, walk.len, bases]

instance : ∀ wide, Registers (Jumper wide).State
  | true => inferInstanceAs (Registers Blocks)
  | false => inferInstanceAs (Registers Columns)

instance : Registers Link := ⟨fun link => joined[link.displacement, link.read, link.end_bit]⟩
instance : Registers Chain := ⟨fun chain => joined[chain.links.toList, chain.buffers.toList]⟩

instance {T} : Registers (Source T) where
  registers
    | .Table reader => joined[reader.current.bits, reader.upcoming.bits, reader.chain]
    | .Automaton jumper => registers jumper

instance {E} [Registers E.State] : Registers (Cursor E) where
  registers cursor := joined[cursor.bases, cursor.codes, cursor.read, cursor.left, cursor.engine]

instance {wide} : Registers (Span wide) where
  registers span := joined[span.len, span.back_codes, span.back_bases, span.front]

end Queens.Model
