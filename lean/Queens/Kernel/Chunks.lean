import Queens.Model.Automaton.Chunks
import Queens.Model.Code
/-!
# The check of the chunks

The kernel checks the estimate at both ends of the numbers that start with each chunk, and compares
both tables of chunks with `Digits`. `Proof/Runtime/Automaton/Chunks.lean` says what this means.
-/
namespace Queens.Model.Chunks

/-- The number of values of a chunk. -/
def VALUES : Nat := 2584

/-- The least number that starts with the chunk `value`. -/
def Place.least (place : Place) (value : Nat) : Nat :=
  place.first * value + place.second * (over_phi (value + 1)).getD 0

def Place.estimate (place : Place) (rest : Nat) : Nat := place.inverse * (rest + place.bias) / 2 ^ 72

/-- The numbers from `low` to before `high` start with the chunk `value`. -/
abbrev Place.Splits (place : Place) (value low high : Nat) : Prop :=
  low ≤ LAST_COLUMN + 1 → value ≤ place.estimate low ∧ place.estimate (high - 1) ≤ value + 1 ∧
    high + (high - low) + place.bias < 2 ^ 64 ∧
    (place.shifted_and_step value).map (·.1) = some low ∧
    place.shifted_and_step (value + 1) = some (high, high - low)

/-- `place` is the place of the chunk that has `k + 2` digits after it. -/
abbrev Place.IsRight (place : Place) (k : Nat) : Prop :=
  place.first = weight (k + 1) ∧ place.second = weight k ∧ place.first + place.second < 2 ^ 64 ∧
    place.inverse < 2 ^ 64 ∧
    (List.range VALUES).all fun value => place.Splits value (place.least value) (place.least (value + 1))

/-- The next `count` strides of `digits`. -/
def stridesBy (digits : Digits) : (count : Nat) → Option (List Nat)
  | 0 => some []
  | count + 1 => do
    let (value, digits) ← digits.next_stride
    return value :: (← stridesBy digits count)

abbrev ValueIsRight (value : Nat) : Prop :=
  strides_of value = stridesBy ⟨value, 4, weight 15, weight 14⟩ 4 ∧
  (value < weight 12 → strides_of value = (stridesBy ⟨value, 3, weight 11, weight 10⟩ 3).map (0 :: ·)) ∧
  Node.find CHUNK_NODES value = (strides_of value).bind (follow .START)

end Queens.Model.Chunks
