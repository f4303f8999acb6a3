import Queens.Kernel.Codes
import Queens.Model.Automaton.RowsFrom
/-!
# The check of the packed tables

For each state, the kernel compares `EDGES`, `STRIDES`, `STRIPS` and `BLOCKS` with the certificate.
`Proof/Runtime/Automaton/Node.lean` and `Proof/Runtime/Automaton/Codes.lean` say what this means.
-/
namespace Queens.Model
noncomputable section

/-- State `s` of the certificate, packed. -/
def pack (s : Nat) : Node :=
  ⟨s <<< STATE.shift + (!hasOne s).toNat <<< ENDS_IN_ONE.shift + (isUpper s).toNat <<< UPPER.shift +
    ((automaton.get s).offset + OFFSET_BIAS).toNat <<< OFFSET.shift⟩

/-- The fields of the node read back, and its edges are those of the certificate. -/
abbrev NodeIsRight (s : Nat) : Prop :=
  (pack s).state = s ∧ s < State.COUNT ∧ (pack s).ends_in_one = !hasOne s ∧
  (pack s).is_upper = isUpper s ∧ (pack s).offset = (automaton.get s).offset ∧
  (pack s).step false = some (pack (onZero s)) ∧
  (pack s).step true = some (if hasOne s then pack (onOne s) else .BLANK)

/-- The row of `STRIDES` has the nodes four levels down, and then blanks. -/
def stridesAreRight (s : Nat) : Bool :=
  let below := level 4 [s]
  let entry (value : Nat) := force (Nat.add (Nat.mul 8 s) value) STRIDES.get
  ((Nat.add (Nat.mul 8 s) 8).ble STRIDES.size).and' <|
    (allLast (fun value x _ => (entry value).beq (pack x).bits) (length below) below).and' <|
      (List.range 8).all fun value => (value.blt (length below)).or' ((entry value).beq 0)

/-- The bytes of `codes` give the rows of level `depth` under `s`, from the bases of its first column. -/
def levelHasCodes (depth s codes : Nat) : Bool :=
  let columns := Summary.under depth s
  codesAreRight columns 0 0 0 codes columns.length

def stripIsRight (s : Nat) : Bool :=
  (s.blt STRIP_INDICES.size).and' <| force (Nat.mul 8 (STRIP_INDICES.get s)) fun start =>
    (STRIPS.hasBytes start 8).and' (levelHasCodes 4 s (STRIPS.bytes start 8))

def blockIsRight (s : Nat) : Bool := (s.blt BLOCKS.size).and' (levelHasCodes 8 s (BLOCKS.get s))

/-- The code that `row` makes from the node. -/
def singleIsRight (s : Nat) : Bool :=
  levelHasCodes 0 s (code (isUpper s) (automaton.get s).offset).toNat

def isPacked (s : Nat) : Bool :=
  (decide (NodeIsRight s)).and' <| (stridesAreRight s).and' <| (singleIsRight s).and' <|
    (stripIsRight s).and' (blockIsRight s)

end
end Queens.Model
