import Queens.Kernel.Triples
/-!
# Levels as numbers

An operation on a large number takes the kernel hardly longer than one on a small number. So the
checks of the tables do not visit the columns of a level. They use a `Summary` of the level, which
has a digit for each column. `Proof/Summary.lean` says what it means.
-/
namespace Queens
noncomputable section

/-- The number with `count` digits in base 2^16, the lowest first. -/
def ofDigits (digit : Nat → Nat) (count : Nat) : Nat :=
  count.rec 0 fun i lower => lower.add ((digit i).shiftLeft (Nat.mul 16 i))

/-- Some adjacent columns. -/
structure Summary where
  length : Nat
  children : Nat
  /-- The `heightDigit` of each column. -/
  heights : Nat
  /-- The `wordUnder` the columns. -/
  word : Nat

/-- The side of a column, in the lowest bit, and its *height*: the index of its first child plus its
`lift`. The number 129 keeps the digit of a lower code from being negative. -/
def heightDigit (child s : Nat) : Nat :=
  (Nat.mul 2 ((child.add (lift s)).add 129)).add (isUpper s).toNat

/-- The queen word on the level below `above`, with two bits for each symbol. It starts three symbols
early, because of the 3 in `lift`. -/
def wordUnder (above : List Nat) : Nat :=
  let columnBits := lines isUpper (fun j _ _ => (Nat.mul 2 j).add 7) (grow above)
  let rowBits := lines isUpper (fun _ child lift => Nat.mul 2 (child.add lift)) above
  columnBits.lor rowBits

namespace Summary

def ofColumn (s : Nat) : Summary := ⟨1, Queens.children [s], heightDigit 0 s, wordUnder [s]⟩

/-- The columns of `left`, and then those of `right`. -/
def append (left right : Summary) : Summary :=
  let shift := Nat.mul 2 left.children
  let raised := right.heights.add (shift.mul (force right.length (ofDigits fun _ => 1)))
  { length := left.length.add right.length
    children := left.children.add right.children
    heights := left.heights.add (raised.shiftLeft (Nat.mul 16 left.length))
    word := left.word.lor (right.word.shiftLeft shift) }

/-- Level `depth` under one state. In each chunk, the kernel computes it once for a depth and state. -/
def under (depth : Nat) : Nat → Summary :=
  depth.rec ofColumn fun _ below s => force (onZero s) fun first =>
    (hasOne s).rec (below first) (force (onOne s) fun second => (below first).append (below second))

end Summary

/-- Level `depth` under a list of states. -/
def summary (depth : Nat) (l : List Nat) : Summary :=
  force depth fun depth => l.rec ⟨0, 0, 0, 0⟩ fun s _ past => past.append (.under depth s)

end
end Queens
