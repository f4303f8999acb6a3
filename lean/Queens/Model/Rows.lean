import Queens.Model.Chain
/-!
# The model of `rows()`: the outermost reader and the cursor

The twin of `Bases` in `src/code.rs`, of `src/stream/outermost.rs`, and of `next` in
`src/cursor.rs`. It leaves out jumps, which turn to the automaton.
-/
namespace Queens.Model

/-- The two items of the array: what is added to the codes of upper queens, and of lower ones. -/
structure Bases where
  upper : UInt64
  lower : UInt64

namespace Bases

def UNSIGNED_GAIN : Int := 256

def new (lower upper : UInt64) : Bases :=
  ⟨upper + .ofInt (-UPPER_BIAS), lower + .ofInt (-LOWER_BIAS - UNSIGNED_GAIN)⟩

def ORIGIN : Bases := new 0 0

def advanced (bases : Bases) (lower upper : UInt64) : Bases :=
  ⟨bases.upper + upper, bases.lower + lower⟩

def row (bases : Bases) (code : UInt8) : UInt64 :=
  (if code.toNat / 128 = 0 then bases.upper else bases.lower) + code.toUInt64

end Bases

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

structure Cursor where
  bases : Bases
  codes : List UInt8
  left : UInt64
  engine : Outermost

namespace Cursor

def last_codes (cursor : Cursor) (codes : List UInt8) : Option (List UInt8 × Cursor) := do
  let len := cursor.left.toNat
  guard (len ≤ codes.length)
  return (codes.take len, { cursor with left := 0 })

def next_codes (T : Target) (cursor : Cursor) : Option (List UInt8 × Cursor) := do
  if cursor.left = 0 then return ([], cursor)
  let (codes, engine, bases) ← cursor.engine.next_strip T cursor.bases
  let cursor := { cursor with engine, bases }
  let len := UInt64.ofNat codes.length
  if len ≤ cursor.left then return (codes, { cursor with left := cursor.left - len })
  cursor.last_codes codes

/-- The `Bool` is the Rust's `Option<()>`: whether there is another strip. -/
def refill (T : Target) (cursor : Cursor) : Option (Bool × Cursor) := do
  let (codes, cursor) ← cursor.next_codes T
  return (codes.length > 0, { cursor with codes })

/-- The inner `Option` is the one that the Rust returns. -/
def next (T : Target) (cursor : Cursor) : Option (Option UInt64 × Cursor) :=
  match cursor.codes with
  | code :: codes => some (some (cursor.bases.row code), { cursor with codes })
  | [] => do
    let (has_more, cursor) ← cursor.refill T
    if has_more then next T cursor else return (none, cursor)
partial_fixpoint

end Cursor

def rows (T : Target) : Cursor := ⟨.ORIGIN, [], .ofNat (LAST_COLUMN + 1), .new T⟩

end Queens.Model
