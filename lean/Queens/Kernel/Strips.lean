import Queens.Kernel.Triples
/-!
# The check of one strip

The strip lies on the level under the columns `above`. `Proof/Strips.lean` says what the check means.
-/
namespace Queens
noncomputable section

/-- The queen word on the level below `above`, as one number with two bits for each symbol. The 6
cancels the 3 in `lift`. -/
def wordUnder (above : List Nat) : Nat :=
  let columnBits := lines isUpper (fun j _ _ => (Nat.mul 2 j).succ) (grow above)
  let rowBits := lines isUpper (fun _ child lift => Nat.mul 2 (child.add lift)) above
  columnBits.lor (rowBits.shiftRight 6)

/-- `count` symbols of that word, from symbol `j` on. -/
def wordAt (above : List Nat) (j count : Nat) : Nat :=
  bits (wordUnder above) (Nat.mul 2 j) (Nat.mul 2 count)

/-- Those symbols are not at the ends of the level, whose rows may contain queens from outside
`above`. There is no queen before the origin. -/
def isInside (atOrigin : Bool) (above : List Nat) (j count : Nat) : Bool :=
  (atOrigin.or' (Nat.ble 1 j)).and' ((j.add count).succ.ble (children above))

/-- `code` gives the row of the column with the state `s`. The numbers 129 and 2 are what remains
of the biases, and of the 3 in `lift`. -/
def codeIsRight (lower upper code s : Nat) (past : List Nat) : Bool :=
  let height := (children past).add (lift s)
  (isUpper s).rec
    ((Nat.ble 128 code).and' ((height.add 129).beq (((length past).add lower).add code)))
    ((code.ble 127).and' (height.beq ((upper.add code).add 2)))

/-- The codes of `entry` give the rows of `output` from `place` on. -/
def rowsAreRight (codes : Words) (output : List Nat) (place : Place) (entry : Nat) : Bool :=
  force (LEN.of entry) fun count => force (CODES_AT.of entry) fun start =>
  force codes.width fun width => force place.lower fun lower => force place.upper fun upper =>
  force (bits codes.digits (width.mul start) (width.mul count)) fun strip =>
    (Nat.ble 1 count).and' <| ((start.add count).ble codes.size).and' <|
    ((place.column.add count).ble (length output)).and' <|
    allLast (fun i => codeIsRight lower upper (bits strip (width.mul i) width)) count
      (dropLast ((length output).sub (place.column.add count)) output)

/-- The symbols of `entry` are those under `above` from `column` on. -/
def symbolsAreRight (table : Table) (atOrigin : Bool) (above : List Nat) (column entry : Nat) :
    Bool :=
  force (LEN.of entry) fun count => force (SYMBOLS_AT.of entry) fun start =>
    (table.SYMBOLS.width.beq 24).and' <| (count.ble (Nat.mul 12 table.WORDS)).and' <|
    ((start.add table.WORDS).ble table.SYMBOLS.size).and' <|
    (isInside atOrigin above column count).and' <|
    (bits table.SYMBOLS.digits (Nat.mul 24 start) (Nat.mul 2 count)).beq (wordAt above column count)

def stripIsRight (table : Table) (atOrigin : Bool) (above : List Nat) (place : Place)
    (entry : Nat) : Bool :=
  (rowsAreRight table.CODES (grow above) place entry).and'
    (symbolsAreRight table atOrigin above place.column entry)

end
end Queens
