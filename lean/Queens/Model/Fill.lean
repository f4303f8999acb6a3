import Queens.Model.Automaton.RowsFrom
/-!
# Model: `fill`, with the portable kernel

This follows `mod.rs` and `kernel.rs` in `src/fill`. A slot is a `UInt64`, so this is also the model
of `fill_uninit`.
-/
namespace Queens.Model

def SHORT : Nat := nat% "kernel::SHORT"
def LONG : Nat := nat% "kernel::LONG"

/-- The length of the array type `BlockSlots`. -/
def BLOCK_SLOTS : Nat := nat% "kernel::BLOCK_SLOTS"

/-- The caller's buffer, split where the slice `out` starts. -/
structure Out where
  before : List UInt64
  slots : List UInt64

/-- `out = &mut out[count..]`, or the empty slice if `out` is shorter. -/
def Out.skip (out : Out) (count : Nat) : Out :=
  ⟨out.before ++ out.slots.take count, out.slots.drop count⟩

def expand (bases : SignedBases) (codes : List UInt8) (out : List UInt64) : List UInt64 :=
  (codes.map bases.row).take out.length ++ out.drop codes.length

def Portable.write (block : Block) (slots : List UInt64) : Option (List UInt64) := do
  let bases := block.bases.signed
  let codes ← block.codes
  let slots := expand bases (← first_of codes SHORT) slots
  if block.is_long then
    let codes ← rest_of (← first_of codes LONG) SHORT
    return slots.take SHORT ++ expand bases codes (← rest_of slots SHORT)
  else return slots

def write_exactly (wide : Bool) (blocks : Blocks) (skipped : Nat) (out : Out) :
    Option (Blocks × Out) := do
  let (codes, blocks, bases) ← blocks.next_strip wide
  let codes ← rest_of codes skipped
  return (blocks, Out.skip { out with slots := expand bases.signed codes out.slots } codes.length)

/-- The closure that `fill_by` passes to `take_while`. -/
def write_block (out : Out) (block : Block) : Option (Bool × Out) :=
  if out.slots.length < BLOCK_SLOTS then some (false, out) else do
    let slots := (← Portable.write block (out.slots.take BLOCK_SLOTS)) ++ out.slots.drop BLOCK_SLOTS
    guard (block.len ≤ slots.length)
    return (true, Out.skip { out with slots } block.len)

/-- The `while` loop of `fill_by`. -/
def write_last (wide : Bool) (blocks : Blocks) (out : Out) : Option (List UInt64) :=
  if out.slots.isEmpty then some out.before else do
    let (blocks, out) ← write_exactly wide blocks 0 out
    write_last wide blocks out
partial_fixpoint

def fill_by (wide : Bool) (start : Nat) (out : List UInt64) : Option (List UInt64) := do
  let (first, blocks) ← Blocks.default.jump wide start
  let (blocks, out) ← write_exactly wide blocks (← as_usize (← minus start first)) ⟨[], out⟩
  let (blocks, out) ← blocks.take_while wide write_block out
  write_last wide blocks out

/-- The `for` loop of `fill_compactly`. -/
def compact_loop (rows : Cursor Columns.engine) : List UInt64 → Option (List UInt64)
  | [] => some []
  | _ :: later => do
    let (row, rows) ← rows.next
    return (← row) :: (← compact_loop rows later)

def fill_compactly (start : Nat) (out : List UInt64) : Option (List UInt64) := do
  compact_loop (← Cursor.at _ start) out

/-- `fill_slots`. It returns the count and the whole buffer. `compact` is `IS_COMPACT`. -/
def fill (wide compact : Bool) (start : Nat) (out : List UInt64) : Option (Nat × List UInt64) :=
  let len := min (columns_from start) out.length
  let write := if compact then fill_compactly else fill_by wide
  if len = 0 then some (0, out)
  else do return (len, (← write start (← first_of out len)) ++ out.drop len)

end Queens.Model
-- Reviewed against the Rust tokens with the hash cf7cacf1827346e0.
