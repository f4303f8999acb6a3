import Queens.Model.Rows
/-!
# The model beside the Rust

`write_moments` in `src/stream/tests/lean.rs` writes down all that `rows()` holds, at many moments.
This program takes the model to each of those moments, and fails if it holds anything else. It is a
test, and no part of the proof. `scripts/check lean` runs both.
-/
open Queens.Model

/-- The model at work. -/
structure Life where
  cursor : Cursor
  calls : Nat := 0
  lastRow : Option UInt64 := none

def Life.advance (T : Target) (life : Life) (calls : Nat) : IO Life := do
  let mut life := life
  while life.calls < calls do
    let some (lastRow, cursor) := life.cursor.next T
      | throw (.userError s!"the model stops after {life.calls} calls")
    life := { cursor, lastRow, calls := life.calls + 1 }
  return life

/-- Every register and buffer, as the Rust prints them. -/
def Life.state (life : Life) : String :=
  let ⟨bases, codes, left, reader⟩ := life.cursor
  let row := life.lastRow.elim "none" toString
  let entries := [reader.current.bits, reader.upcoming.bits]
  let links := reader.chain.links.toList.map fun link => [link.displacement, link.read, link.end_bit]
  let buffers := reader.chain.buffers.toList
  s!"{row} {[bases.upper, bases.lower]} {codes} {left} {entries} {links} {buffers}"

def main (arguments : List String) : IO Unit := do
  let [file] := arguments | throw (.userError "give the file of moments")
  let lines ← IO.FS.lines file
  if lines.isEmpty then throw (.userError s!"{file} holds no moment")
  let mut life : Life := { cursor := rows Small }
  for line in lines do
    let target :: columns :: calls :: state := line.splitOn " "
      | throw (.userError s!"this is no moment: {line}")
    let T := if target == "wide" then Wide else Small
    if calls == "0" then life := { cursor := { rows T with left := .ofNat columns.toNat! } }
    life ← life.advance T calls.toNat!
    unless life.state == " ".intercalate state do
      throw (.userError s!"the model differs from the Rust's {target} table after {calls} calls")
  IO.println s!"  they agree at {lines.size} moments"
