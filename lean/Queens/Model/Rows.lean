import Queens.Model.Automaton.RowsFrom
import Queens.Model.Chain
/-!
# Model: the outermost reader, and `rows()`

This follows `outermost.rs` and `mod.rs` in `src/stream`.
-/
namespace Queens.Model

def Entry.advance (entry : Entry) (bases : Bases) : Bases :=
  bases.advanced (.ofNat (LOWER_ADVANCE.of entry.bits.toNat))
    (.ofNat (UPPER_ADVANCE.of entry.bits.toNat))

structure Outermost where
  current : Entry
  upcoming : Entry
  chain : Chain

def Outermost.new (T : Target) : Outermost := ⟨.EMPTY, T.first, .UNSTARTED T⟩

def Outermost.next_strip (T : Target) (reader : Outermost) (bases : Bases) :
    Option (List UInt8 × Outermost × Bases) := do
  let (byte, chain) ← reader.chain.next_byte T 0
  let bases := reader.current.advance bases
  let current := reader.upcoming
  let upcoming ← T.lookup current.next byte
  return (← T.codes current, ⟨current, upcoming, chain⟩, bases)

inductive Source (T : Target)
  | Table (reader : Outermost)
  | Automaton (jumper : (Jumper T.IS_WIDE).State)

namespace Source
variable {T : Target}

def next_strip : Source T → Bases → Option (List UInt8 × Source T × Bases)
  | Table reader, bases => do
    let (codes, reader, bases) ← reader.next_strip T bases
    return (codes, Table reader, bases)
  | Automaton jumper, bases => do
    let (codes, jumper, bases) ← (Jumper T.IS_WIDE).next_strip jumper bases
    return (codes, Automaton jumper, bases)

def jump (column : Nat) : Option (Nat × Source T) := do
  let (first, jumper) ← (Jumper T.IS_WIDE).jump (Jumper T.IS_WIDE).initial column
  return (first, Automaton jumper)

abbrev engine (T : Target) : Engine where
  State := Source T
  initial := Table (.new T)
  LONG_JUMP := nat% "Source::LONG_JUMP"
  next_strip := next_strip
  jump _ := jump

end Source

def rows (T : Target) : Cursor (Source.engine T) := .new (Source.engine T).initial 0

end Queens.Model
