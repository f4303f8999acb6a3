import Queens.Kernel.Walk
/-!
# The check of the inner table

`Proof/InnerTable.lean` says what it means.
-/
namespace Queens
noncomputable section

/-- The symbols of `entry` are those of level 5. They start at least 3/2 times as far along as the
input, less 6. -/
def Inner.isRight (window : List Nat) (place : Place) (entry : Nat) : Bool :=
  force ((SYMBOL_BITS.of entry).div 2) fun count =>
    (Nat.ble 3 count).and' <| (count.ble 12).and' <|
    ((SYMBOL_BITS.of entry).beq (Nat.mul 2 count)).and' <|
    (isInside (level 4 window) place.column count).and' <|
    ((SYMBOLS.of entry).beq (wordAt (level 4 window) place.column count)).and' <|
    (Nat.mul 3 place.read).ble ((Nat.mul 2 place.column).add 12)

def Inner.walk (notes : Lean.RArray (List Note)) : Walk where
  entries := ENTRIES
  isRight := isRight
  next place entry :=
    ⟨NEXT.of entry, place.read.add 4, place.column.add ((SYMBOL_BITS.of entry).div 2), 0, 0⟩
  span past := ⟨0, length (level 4 past), length (level 5 past), 0, 0⟩
  notes := notes

end
end Queens
