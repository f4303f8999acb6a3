import Queens.Model.Table
/-!
# Model: one link of the chain

This follows `src/stream/link.rs`.
-/
namespace Queens.Model

abbrev Buffers := Array UInt8

/-- The result of `+` or `*` on `u16`, which panics in a debug build if it overflows. -/
def checked (value : Nat) : Option UInt16 := if value < 2 ^ 16 then some (.ofNat value) else none

/-- `*window_mut(buffers, index)? = bits.to_le_bytes()`. -/
def store (buffers : Buffers) (index : Nat) (bits : UInt32) : Option Buffers :=
  if index + 4 ≤ buffers.size then
    some <| buffers
      |>.setIfInBounds index bits.toUInt8
      |>.setIfInBounds (index + 1) (bits >>> 8).toUInt8
      |>.setIfInBounds (index + 2) (bits >>> 16).toUInt8
      |>.setIfInBounds (index + 3) (bits >>> 24).toUInt8
  else none

/-- The `for` loop of `append`. -/
def append_others (used_bits : UInt32) (index : Nat) (bits : UInt32) (buffers : Buffers) :
    List UInt32 → Option Buffers
  | [] => some buffers
  | word :: others => do
    let index := index + 3
    let bits := bits >>> 24 ||| word <<< used_bits
    append_others used_bits index bits (← store buffers index bits) others

def append (T : Target) (entry : Entry) (end_bit : Nat) (buffers : Buffers) :
    Option (Nat × Buffers) := do
  let index := end_bit / 8
  let used_bits := UInt32.ofNat (end_bit % 8)
  let last_byte ← buffers[index]?
  let first :: others ← T.symbols entry | none
  let bits := last_byte.toUInt32 &&& (1 <<< used_bits - 1) ||| first <<< used_bits
  let buffers ← store buffers index bits
  let buffers ← append_others used_bits index bits buffers others
  return (end_bit + 2 * entry.len, buffers)

structure Link where
  displacement : UInt16
  read : UInt16
  end_bit : UInt16

namespace Link

def ZERO : Link := ⟨0, 0, 0⟩

def new (T : Target) (start : Nat) (buffers : Buffers) : Option (Link × Buffers) := do
  let (end_bit, buffers) ← append T T.first (8 * start) buffers
  return (⟨.ofNat T.first.next, .ofNat start, .ofNat end_bit⟩, buffers)

def «end» (link : Link) : Nat := link.end_bit.toNat / 8

def is_drained (link : Link) : Bool := link.read.toNat = link.end

def take (link : Link) (buffers : Buffers) : Option (UInt8 × Link) := do
  guard (link.read.toNat < link.end)
  let byte ← buffers[link.read.toNat]?
  return (byte, { link with read := ← checked (link.read.toNat + 1) })

def rewind (link : Link) (start : Nat) (buffers : Buffers) : Option (Link × Buffers) := do
  let unfinished ← buffers[link.end]?
  guard (start < buffers.size)
  let read := UInt16.ofNat start
  let end_bit ← checked (8 * read.toNat + link.end_bit.toNat % 8)
  return ({ link with read, end_bit }, buffers.setIfInBounds start unfinished)

/-- The variables of the `while` loop of `extend`. -/
structure Extending where
  displacement : Nat
  end_bit : Nat
  read : Nat
  buffers : Buffers

/-- The `while` loop of `extend`. -/
def extend_loop (T : Target) (goal_bit ready : Nat) (now : Extending) : Option Extending :=
  if now.end_bit < goal_bit ∧ now.read < ready then do
    let entry ← T.lookup now.displacement (← now.buffers[now.read]?)
    let (end_bit, buffers) ← append T entry now.end_bit now.buffers
    extend_loop T goal_bit ready ⟨entry.next, end_bit, now.read + 1, buffers⟩
  else some now
termination_by ready - now.read

/-- Returns the link, its input, and the buffers. -/
def extend (T : Target) (link input : Link) (goal : Nat) (buffers : Buffers) :
    Option (Link × Link × Buffers) := do
  guard (goal + 3 * T.WORDS ≤ buffers.size ∧ input.end ≤ buffers.size)
  let goal_bit := 8 * min goal (buffers.size - 3 * T.WORDS)
  let ready := min input.end buffers.size
  let done ← extend_loop T goal_bit ready
    ⟨link.displacement.toNat, link.end_bit.toNat, input.read.toNat, buffers⟩
  return ({ link with displacement := .ofNat done.displacement, end_bit := .ofNat done.end_bit },
    { input with read := .ofNat done.read }, done.buffers)

end Link
end Queens.Model
