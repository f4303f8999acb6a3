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
def shortOverPhi (x : Nat) : Nat := SHORT_INVERSE * x / 2 ^ 32

/-- The least number that starts with the chunk `value`. -/
def Place.least (place : Place) (value : Nat) : Nat :=
  place.first * value + place.second * shortOverPhi (value + 1)

def Place.estimate (place : Place) (rest : Nat) : Nat := place.inverse * (rest + place.bias) / 2 ^ 72

/-- The estimate is `value` or one more for the numbers that start with that chunk, and they are far
enough from an overflow. `fill` may look up a block that starts up to 56 columns after the last one. -/
abbrev Place.Splits (place : Place) (value : Nat) : Prop :=
  let low := place.least value
  let high := place.least (value + 1)
  low ≤ LAST_COLUMN + 56 → value ≤ place.estimate low ∧ place.estimate (high - 1) ≤ value + 1 ∧
    high + (high - low) + place.bias < 2 ^ 64

/-- `place` is the place of the chunk that has `k + 2` digits after it. -/
abbrev Place.IsRight (place : Place) (k : Nat) : Prop :=
  place.first = weight (k + 1) ∧ place.second = weight k ∧ place.first + place.second < 2 ^ 64 ∧
    place.inverse < 2 ^ 64 ∧ allBelow VALUES (place.Splits ·)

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
