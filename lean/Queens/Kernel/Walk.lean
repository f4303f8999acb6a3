import Queens.Kernel.Triples
/-!
# Running a table under a triple

A table reads level 4 under some columns, the *window*, and writes a later level. Its `Place` is
measured from the starts of those levels. `Proof/Walk.lean` says what this means.
-/
namespace Queens
noncomputable section

def Place.add (a b : Place) : Place :=
  ⟨a.base.add b.base, a.read.add b.read, a.column.add b.column, a.lower.add b.lower,
    a.upper.add b.upper⟩

def Place.same (a b : Place) : Bool :=
  (a.base.beq b.base).and' <| (a.read.beq b.read).and' <| (a.column.beq b.column).and' <|
    (a.lower.beq b.lower).and' (a.upper.beq b.upper)

/-- `f place`, evaluated first. -/
def Place.force (place : Place) (f : Place → Bool) : Bool :=
  Queens.force place.base fun base => Queens.force place.read fun read =>
  Queens.force place.column fun column => Queens.force place.lower fun lower =>
  Queens.force place.upper fun upper => f ⟨base, read, column, lower, upper⟩

/-- The symbol of column `j` of the level under `above`. -/
def symbolAt (above : List Nat) (j : Nat) : Nat :=
  Nat.add ((bit (lines isUpper (fun j _ _ => j) (grow above)) j).rec 0 2)
    ((bit (upperRows above) (j.add 3)).rec 0 1)

/-- `count` symbols from there on. -/
def wordAt (above : List Nat) (j count : Nat) : Nat :=
  count.rec 0 fun i earlier => (Nat.mul 4 earlier).add (force (j.add i) (symbolAt above))

/-- Those symbols avoid the ends of the level, whose rows queens outside `above` can hold. -/
def isInside (above : List Nat) (j count : Nat) : Bool :=
  (Nat.ble 1 j).and' ((j.add count).succ.ble (children above))

/-- The entry that a table finds at `place`. -/
def lookup (entries : Words) (window : List Nat) (place : Place) : Nat :=
  entries.get (place.base.add (wordAt (level 3 window) place.read 4))

/-- What is to be checked of a table. -/
structure Walk where
  entries : Words
  /-- Whether an entry is the right one at this place under this window. -/
  isRight : List Nat → Place → Nat → Bool
  /-- The place after an entry. -/
  next : Place → Nat → Place
  /-- How far the origins move past these columns. -/
  span : List Nat → Place
  /-- A hint: all places that the table has under each state. -/
  notes : Lean.RArray (List Note)

/-- `place`, measured from the end of `past`, is noted under `y` and `z`. -/
def Walk.isNoted (walk : Walk) (past : List Nat) (y z : Nat) (place : Place) : Bool :=
  (walk.notes.get y).any fun note =>
    (note.second.beq z).and' (((walk.span past).add note.place).same place)

/-- Checks lookups under `past`, `y` and `z`, until the table reaches a noted place under `y`. -/
def Walk.follow (walk : Walk) (past : List Nat) (y z fuel : Nat) : Place → Bool :=
  fuel.rec (fun _ => false) fun _ goOn place =>
    force (lookup walk.entries (z :: y :: past) place) fun entry =>
      (isInside (level 3 (z :: y :: past)) place.read 4).and' <|
      (walk.isRight (z :: y :: past) place entry).and' <| (walk.next place entry).force fun next =>
        ((handover.add (walk.span past).read).ble next.read).rec (goOn next)
          (walk.isNoted past y z next)

/-- More lookups than any `follow` needs. -/
def fuel : Nat := 16

/-- Follows the table from each place that is noted under `x` and `y`. -/
def Walk.passes (walk : Walk) (x y z : Nat) : Bool :=
  (walk.notes.get x).all fun note =>
    (note.second.beq y).not'.or' (note.place.force (walk.follow [x] y z fuel))

end
end Queens
