import Queens.Kernel.Strips
/-!
# Running a table under a triple

A table reads level 4 under some columns, the *window*, and writes a later level. Its `Place` is
measured from the starts of those levels. `Proof/Walk.lean` says what this means.
-/
namespace Queens
noncomputable section

def Place.add (a b : Place) : Place :=
  ⟨a.displacement.add b.displacement, a.read.add b.read, a.column.add b.column,
    a.lower.add b.lower, a.upper.add b.upper⟩

def Place.same (a b : Place) : Bool :=
  (a.displacement.beq b.displacement).and' <| (a.read.beq b.read).and' <|
    (a.column.beq b.column).and' <| (a.lower.beq b.lower).and' (a.upper.beq b.upper)

/-- The place after a byte for which the table found `entry`. -/
def Place.next (place : Place) (entry : Nat) : Place :=
  ⟨NEXT.of entry, place.read.add 4, place.column.add (LEN.of entry),
    place.lower.add (LOWER_ADVANCE.of entry), place.upper.add (UPPER_ADVANCE.of entry)⟩

/-- The parameters of the check of a table. -/
structure Walk where
  table : Table
  /-- The table writes the level under this one. -/
  depth : Nat
  /-- From the column `opening` on, the levels below a column start at least this many quarters of a
  symbol ahead of the table's rate. -/
  lead : Nat
  /-- A hint: all places that the table has under each state. -/
  notes : Lean.RArray (List Note)

namespace Walk
variable (walk : Walk)

/-- How far the starts of the levels move past these columns. -/
def span (past : List Nat) : Place :=
  let above := summary walk.depth past
  ⟨0, (summary 3 past).children, above.children, above.length, above.children.add above.length⟩

/-- The entry that the table finds at `place`. -/
def lookup (window : List Nat) (place : Place) : Nat :=
  walk.table.ENTRIES.get (place.displacement.add (wordAt (summary 3 window) place.read 4))

/-- The table has kept its rate as far as `place`, its byte there is known, and `entry` is right. -/
def isRight (atOrigin : Bool) (window : List Nat) (place : Place) (entry : Nat) : Bool :=
  let lead : Nat := atOrigin.rec walk.lead 0
  ((walk.table.RATE.mul place.read).ble ((Nat.mul 4 place.column).add lead)).and' <|
    (isInside atOrigin (summary 3 window) place.read 4).and' <|
    stripIsRight walk.table atOrigin walk.depth window place entry

/-- The places that are noted under `x`, if `y` follows it. -/
def placesUnder (x y : Nat) : List Place :=
  (walk.notes.get x).rec [] fun note _ others => (note.second.beq y).rec others (note.place :: others)

/-- `place`, measured from the end of `past`, is noted under `y` and `z`. -/
def isNoted (past : List Nat) (y z : Nat) (place : Place) : Bool :=
  anyOf (walk.placesUnder y z) fun noted => ((walk.span past).add noted).same place

/-- Checks lookups under `past`, `y` and `z`, until the table reaches a noted place under `y`. -/
def follow (atOrigin : Bool) (past : List Nat) (y z fuel : Nat) : Place → Bool :=
  fuel.rec (fun _ => false) fun _ goOn place =>
    force (walk.lookup (z :: y :: past) place) fun entry =>
      (walk.isRight atOrigin (z :: y :: past) place entry).and' <|
      let next := place.next entry
      ((handover.add (walk.span past).read).ble next.read).rec (goOn next)
        (walk.isNoted past y z next)

/-- More lookups than any `follow` needs. -/
def fuel : Nat := 20

/-- Follows the table from each place that is noted under `x` and `y`. -/
def passes (x y z : Nat) : Bool :=
  allOf (walk.placesUnder x y) (walk.follow false [x] y z fuel)

end Walk
end
end Queens
