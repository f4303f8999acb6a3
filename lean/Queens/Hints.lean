import Queens.Load
/-!
# Hints

Searches that run while the proof is compiled. The kernel checks all their results, so a mistake
here can only fail the build. Lists of states in this file start with their first column.
-/
open Lean

namespace Queens

/-- The position of a table before a lookup: the displacement of its class, the next symbol that it
reads, the next column that it writes, and the two bases of its rows. -/
structure Place where
  displacement : Nat
  read : Nat
  column : Nat
  lower : Nat
  upper : Nat
  deriving BEq, ToExpr

/-- A place that a table can have under some state, if the state `second` follows that one. -/
structure Note where
  second : Nat
  place : Place
  deriving BEq, ToExpr

/-- A table reads this level under the columns from which its place is measured. -/
def inputLevel : Nat := 4

/-- The place is measured from a later column once the table has read this far past that column's
start. -/
def handover : Nat := 8

/-- The first lookups are measured from column 0, until the measurement moves to this column. -/
def opening : Nat := 8

/-- The ends of the intervals of the deviations are multiples of 1/`unit`. -/
def unit : Int := 10 ^ 13

namespace Hints
variable (states : Array State)

def level (depth : Nat) (columns : List Nat) : List Nat :=
  depth.repeat (·.flatMap fun s => states[s]!.onZero :: states[s]!.onOne.toList) columns

/-- For each state, the pairs of states that follow it somewhere. -/
def followers : Array (List (Nat × Nat)) := Id.run do
  let mut found := Array.replicate states.size []
  let mut pending := [level states 2 [0]]
  repeat
    let columns :: others := pending | break
    pending := others
    if let x :: y :: z :: more := columns then
      pending := (y :: z :: more) :: pending
      unless (y, z) ∈ found[x]! do
        found := found.modify x ((y, z) :: ·)
        pending := level states 1 [x, y, z] :: pending
  return found

/-- The queen word on the input level below `columns`, without its ends. -/
def symbols (columns : List Nat) : Array Nat := Id.run do
  let mut word := (level states inputLevel columns).toArray.map (2 * states[·]!.upper.toNat)
  let mut child : Int := 0
  for s in (level states (inputLevel - 1) columns).map (states[·]!) do
    if s.upper then word := word.modify (child + s.offset).toNat (· ||| 1)
    child := child + 1 + s.onOne.isSome.toNat
  return word

/-- The parts of a table that the search uses. -/
structure Table where
  start : Place
  /-- The place after a byte. -/
  next : Place → Nat → Place
  /-- How far the origins move past some columns, given the lengths of the levels under them. -/
  span : (Nat → Nat) → Place

def table (name : String) (copies : Nat) : Except String Table := do
  let entries ← Load.item (Array Nat) s!"{name}::ENTRIES"
  let next ← Load.item Field "entry::NEXT"
  let len ← Load.item Field "entry::LEN"
  let lower ← Load.item Field "entry::LOWER_ADVANCE"
  let upper ← Load.item Field "entry::UPPER_ADVANCE"
  let after (place : Place) (entry : Nat) : Place :=
    ⟨next.of entry, place.read + 4, place.column + len.of entry, place.lower + lower.of entry,
      place.upper + upper.of entry⟩
  let output := inputLevel + copies
  return {
    start := { after ⟨0, 0, 0, 0, 0⟩ (← Load.item Nat s!"{name}::FIRST") with read := 0 }
    next place byte := after place (entries.getD (place.displacement + byte) 0)
    span length := ⟨0, length inputLevel, length output, length (output - 1), length (output + 1)⟩ }

/-- Runs `table` below the columns `past`, `y` and `z`, until its place is measured from `y`. -/
def follow (table : Table) (past : List Nat) (y z : Nat) : Place → Note :=
  let word := symbols states (past ++ [y, z])
  let span := table.span fun depth => (level states depth past).length
  fun place => Id.run do
    let mut place := place
    while place.read < span.read + handover do
      let byte := (word.extract place.read (place.read + 4)).foldr (· + 4 * ·) 0
      place := table.next place byte
    return ⟨z, place.displacement, place.read - span.read, place.column - span.column,
      place.lower - span.lower, place.upper - span.upper⟩

/-- A wrong table can have infinitely many places. The search stops at this number. -/
def mostNotes : Nat := 40000

/-- For each state, all places that `table` has under it. -/
def notes (table : Table) : Array (List Note) := Id.run do
  let followers := followers states
  let first := (level states opening [0]).toArray
  let (y, z) := (first[opening]!, first[opening + 1]!)
  let mut found := Array.replicate states.size []
  let mut pending := [(y, follow states table (first.take opening).toList y z table.start)]
  let mut count := 0
  while count < mostNotes do
    let (x, note) :: others := pending | break
    pending := others
    unless found[x]!.contains note do
      (found, count) := (found.modify x (note :: ·), count + 1)
      for (y, z) in followers[x]! do
        if y == note.second then pending := (y, follow states table [x] y z note.place) :: pending
  return found

/-- Starts from [−1, 1] for each state, and maps the intervals along the edges 100 times. -/
def intervals : Array (Int × Int) := Id.run do
  -- The ratio of these Fibonacci numbers is 1/φ to 19 places.
  let overPhi (x : Int) := x * 2971215073 / 4807526976
  let mut intervals := Array.replicate states.size (-unit, unit)
  for _ in [0:100] do
    let mut below := Array.replicate states.size (unit, -unit)
    for (state, low, high) in states.zip intervals do
      for (child, digit) in (state.onZero :: state.onOne.toList).zipIdx do
        let image (e : Int) := unit * digit - overPhi (e + unit * digit)
        below := below.modify child fun (least, most) =>
          (min least (image high - 2), max most (image low + 2))
    intervals := below
  return intervals

elab "stateCount%" : term => do return toExpr (← ofExcept Load.states).size

elab "followers%" : term => do Load.tree (followers (← ofExcept Load.states))

elab "notes%" name:str copies:num : term => do
  Load.tree (notes (← ofExcept Load.states) (← ofExcept (table name.getString copies.getNat)))

elab "intervals%" : term => do Load.tree (intervals (← ofExcept Load.states))

end Hints
end Queens
