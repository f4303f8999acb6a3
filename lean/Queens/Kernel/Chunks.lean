import Queens.Kernel.Packed
/-!
# The check of the chunks

The kernel checks the estimate at both ends of the numbers that start with each chunk, and compares
both tables of chunks with their values. `Proof/Runtime/Automaton/Chunks.lean` says what this
means.
-/
namespace Queens.Model.Chunks
noncomputable section

/-- The number of values of a chunk. -/
def VALUES : Nat := 2584

/-- ⌊x/φ⌋, as `Place::split` computes it. -/
def shortOverPhi (x : Nat) : Nat := (SHORT_INVERSE.mul x).div (Nat.pow 2 32)

/-- The least number that starts with the chunk `value`. -/
def Place.least (place : Place) (value : Nat) : Nat :=
  (place.first.mul value).add (place.second.mul (shortOverPhi value.succ))

def Place.estimate (place : Place) (rest : Nat) : Nat :=
  (place.inverse.mul (rest.add place.bias)).div (Nat.pow 2 72)

/-- The estimate is `value` or one more for the numbers that start with that chunk, and they are far
enough from an overflow. `fill` may look up a block that starts up to 56 columns after the last one. -/
def Place.splits (place : Place) (value : Nat) : Bool :=
  let low := place.least value
  let high := place.least value.succ
  ((LAST_COLUMN + 57).ble low).or' <| (value.ble (place.estimate low)).and' <|
    ((place.estimate (high.sub 1)).ble value.succ).and' <|
    ((high.add (high.sub low)).add place.bias).succ.ble (Nat.pow 2 64)

/-- `place` is the place of the chunk that has `k + 2` digits after it. -/
abbrev Place.IsRight (place : Place) (k : Nat) : Prop :=
  place.first = weight (k + 1) ∧ place.second = weight k ∧ place.first + place.second < 2 ^ 64 ∧
    place.inverse < 2 ^ 64 ∧ allBelow VALUES place.splits

/-- The least number that starts with the stride `value`, and has `s` more strides. -/
def leastOfStride (s value : Nat) : Nat :=
  [[0, 1, 2, 3, 4, 5, 6, 7, 8], [0, 8, 13, 21, 29, 34, 42, 47, 55],
    [0, 55, 89, 144, 199, 233, 288, 322, 377],
    [0, 377, 610, 987, 1364, 1597, 1974, 2207, 2584]].getD s [] |>.getD value 0

/-- The `s` strides are those of `value`. -/
def areStrides (value : Nat) : (s : Nat) → List Nat → Bool
  | 0, [] => true
  | s + 1, first :: later => force first fun first =>
    first < 8 && leastOfStride s first ≤ value && value < leastOfStride s (first + 1) &&
      areStrides (value - leastOfStride s first) s later
  | _, _ => false

def hasRightStrides (value : Nat) : Bool := (strides_of value).any (areStrides value 4)

/-- `CHUNK_NODES` has the nodes of the first columns, which are level 16 under column 0. -/
def nodesAreRight : Bool :=
  (VALUES.ble CHUNK_NODES.size).and' <|
    allLast (fun value s _ => (CHUNK_NODES.get value).beq (pack s).bits) VALUES (level 16 [0])

end
end Queens.Model.Chunks
