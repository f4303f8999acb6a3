import Queens.Kernel.Walk
/-!
# The check of a table of runs

`Proof/RunTables.lean` says what it means.
-/
namespace Queens
noncomputable section
namespace RunTable

/-- `code` gives the row of the column with the state `s`. The numbers 129 and 2 are what remains
of the biases, and of the 3 in `lift`. -/
def codeIsRight (lower upper code s : Nat) (past : List Nat) : Bool :=
  let height := (children past).add (lift s)
  (isUpper s).rec
    ((Nat.ble 128 code).and' ((height.add 129).beq (((length past).add lower).add code)))
    ((code.ble 127).and' (height.beq ((upper.add code).add 2)))

/-- The codes of `entry` give the rows of `output` from `place` on. -/
def isRight (codes : Words) (output : List Nat) (place : Place) (entry : Nat) : Bool :=
  force (LEN.of entry) fun count => force (CODES_AT.of entry) fun start =>
  force codes.width fun width => force place.lower fun lower => force place.upper fun upper =>
  force (bits codes.digits (width.mul start) (width.mul count)) fun run =>
    (Nat.ble 1 count).and' <| ((start.add count).ble codes.size).and' <|
    ((place.column.add count).ble (length output)).and' <|
    allLast (fun i => codeIsRight lower upper (bits run (width.mul i) width)) count
      (dropLast ((length output).sub (place.column.add count)) output)

def next (place : Place) (entry : Nat) : Place :=
  ⟨NEXT.of entry, place.read.add 4, place.column.add (LEN.of entry),
    place.lower.add (LOWER_ADVANCE.of entry), place.upper.add (UPPER_ADVANCE.of entry)⟩

/-- The walk of a table that writes the level under level `depth`. -/
def walk (table : RunTable) (depth : Nat) (notes : Lean.RArray (List Note)) : Walk where
  entries := table.runs
  isRight window := isRight table.codes (grow (level depth window))
  next := next
  span past :=
    let above := level depth past
    ⟨0, length (level 4 past), children above, length above, children (grow above)⟩
  notes := notes

end RunTable
end
end Queens
