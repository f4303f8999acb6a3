import Queens.Model.Automaton.RowsFrom
/-!
# Model: `fill`, with the portable kernel

This follows `mod.rs`, `strips.rs` and `kernel.rs` in `src/fill`. A slot is a `UInt64`, so this is also
the model of `fill_uninit`.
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

def write_strip (E : Engine) (engine : E.State) (skipped : Nat) (out : Out) :
    Option (E.State × Out) := do
  let (codes, engine, bases) ← E.next_strip engine .ORIGIN
  let codes ← rest_of codes skipped
  return (engine, Out.skip { out with slots := expand bases.signed codes out.slots } codes.length)

/-- The `while` loop of `fill_by_strips`, and that of `fill_by`, which skips nothing. -/
def write_strips (E : Engine) (engine : E.State) (skipped : Nat) (out : Out) : Option (List UInt64) :=
  if out.slots.isEmpty then some out.before else do
    let (engine, out) ← write_strip E engine skipped out
    write_strips E engine 0 out
partial_fixpoint

def fill_by_strips (start : Nat) (out : List UInt64) : Option (List UInt64) := do
  let (first, columns) ← Columns.jump start
  write_strips Columns.engine columns (← as_usize (← minus start first)) ⟨[], out⟩

/-- The closure that `fill_by` passes to `take_while`. -/
def write_block (out : Out) (block : Block) : Option (Bool × Out) :=
  if out.slots.length < BLOCK_SLOTS then some (false, out) else do
    let slots := (← Portable.write block (out.slots.take BLOCK_SLOTS)) ++ out.slots.drop BLOCK_SLOTS
    guard (block.len ≤ slots.length)
    return (true, Out.skip { out with slots } block.len)

def fill_by (start : Nat) (out : List UInt64) : Option (List UInt64) := do
  let (first, blocks) ← Blocks.default.jump start
  let (blocks, out) ← write_strip Blocks.engine blocks (← as_usize (← minus start first)) ⟨[], out⟩
  let (blocks, out) ← Blocks.take_while blocks write_block out
  write_strips Blocks.engine blocks 0 out

/-- `fill_on`. It returns the count and the whole buffer. -/
def fill (wide : Bool) (start : Nat) (out : List UInt64) : Option (Nat × List UInt64) :=
  let len := min (columns_from start) out.length
  let write := if wide then fill_by else fill_by_strips
  if len = 0 then some (0, out)
  else do return (len, (← write start (← first_of out len)) ++ out.drop len)

end Queens.Model
