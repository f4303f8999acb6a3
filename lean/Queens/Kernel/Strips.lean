import Queens.Kernel.Codes
/-!
# The check of one strip

The strip lies on the level under the columns `above`. `Proof/Strips.lean` says what the check means.
-/
namespace Queens
noncomputable section

/-- `count` symbols of the queen word on that level, from symbol `j` on. -/
def wordAt (above : Summary) (j count : Nat) : Nat :=
  bits above.word ((Nat.mul 2 j).add 6) (Nat.mul 2 count)

/-- Those symbols are not at the ends of the level, whose rows may contain queens from outside
`above`. There is no queen before the origin. -/
def isInside (atOrigin : Bool) (above : Summary) (j count : Nat) : Bool :=
  (atOrigin.or' (Nat.ble 1 j)).and' ((j.add count).succ.ble above.children)

/-- The strip of `entry` is not empty, and the pools contain it. -/
def isInPools (table : Table) (entry : Nat) : Bool :=
  let count := LEN.of entry
  (Nat.ble 1 count).and' <| (table.CODES.hasBytes (CODES_AT.of entry) count).and' <|
    (table.SYMBOLS.width.beq 24).and' <| (count.ble (Nat.mul 12 table.WORDS)).and' <|
    ((SYMBOLS_AT.of entry).add table.WORDS).ble table.SYMBOLS.size

/-- The codes of `entry` give the rows of `output` from `place` on. -/
def rowsAreRight (table : Table) (output : Summary) (place : Place) (entry : Nat) : Bool :=
  codesAreRight output place.column place.lower place.upper
    (table.CODES.bytes (CODES_AT.of entry) (LEN.of entry)) (LEN.of entry)

/-- The symbols of `entry` are those under `above` from `column` on. -/
def symbolsAreRight (table : Table) (atOrigin : Bool) (above : Summary) (column entry : Nat) :
    Bool :=
  let count := LEN.of entry
  (isInside atOrigin above column count).and' <|
    (bits table.SYMBOLS.digits (Nat.mul 24 (SYMBOLS_AT.of entry)) (Nat.mul 2 count)).beq
      (wordAt above column count)

/-- The columns `above` are level `depth` under `window`. -/
def stripIsRight (table : Table) (atOrigin : Bool) (depth : Nat) (window : List Nat) (place : Place)
    (entry : Nat) : Bool :=
  (isInPools table entry).and' <|
    (rowsAreRight table (summary depth.succ window) place entry).and' <|
    symbolsAreRight table atOrigin (summary depth window) place.column entry

end
end Queens
