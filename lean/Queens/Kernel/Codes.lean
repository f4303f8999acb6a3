import Queens.Kernel.Summary
/-!
# The check of consecutive codes

The kernel converts the codes to the digits that their columns must have in a `Summary`, and then
compares all digits at once. `Proof/Codes.lean` says what the check means.
-/
namespace Queens
noncomputable section

def byteAt (bytes i : Nat) : Nat := bits bytes (Nat.mul 8 i) 8

/-- `count` bytes from `start` on, as one number. -/
def Words.bytes (words : Words) (start count : Nat) : Nat :=
  bits words.digits (Nat.mul 8 start) (Nat.mul 8 count)

def Words.hasBytes (words : Words) (start count : Nat) : Bool :=
  (words.width.beq 8).and' ((start.add count).ble words.size)

/-- The `heightDigit` that code `i` requires if the bases and the index of code 0 are 0. The number
131 is the 129 of that digit, and the 3 in `lift`, less the upper bias. -/
def codeDigit (codes i : Nat) : Nat :=
  force (byteAt codes i) fun code =>
    (code.ble 127).rec (Nat.mul 2 (code.add i)) (Nat.mul 2 (code.add 131)).succ

/-- The bytes of `codes` give the rows of `count` columns, from the index `column` on. The bases are
measured from those of the first of all `columns`. -/
def codesAreRight (columns : Summary) (column lower upper codes count : Nat) : Bool :=
  force codes fun codes => force count fun count =>
    let digits := ofDigits (codeDigit codes) count
    let ones := ofDigits (fun _ => 1) count
    let uppers := digits.land ones
    let bases := ((column.add lower).mul (ones.sub uppers)).add (upper.mul uppers)
    -- With this bound, no digit carries.
    (((columns.children.add lower).add upper).ble 30000).and' <|
      ((column.add count).ble columns.length).and' <|
      (bits columns.heights (Nat.mul 16 column) (Nat.mul 16 count)).beq (digits.add (Nat.mul 2 bases))

end
end Queens
