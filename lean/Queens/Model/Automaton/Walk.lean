import Queens.Model.Automaton.Row
/-!
# Model: the states of consecutive blocks

This follows `src/automaton/walk.rs`. Its constant `BEFORE` is in `Chunks.lean`.
-/
namespace Queens.Model

def GUESS_AHEAD : Nat := nat% "walk::GUESS_AHEAD"
def LAST_STRIDES : Nat := nat% "walk::LAST_STRIDES"

structure Wheel where
  «from» : Node
  value : Nat

namespace Wheel

def ZERO : Wheel := ⟨.START, 0⟩

def leads_to (wheel : Wheel) (wide : Bool) : Option Node := wheel.from.stride wide wheel.value

def can_turn (wheel : Wheel) : Option Bool := return (← u8 (wheel.value + 1)) < wheel.from.fan

end Wheel

abbrev Listed := Vector Node (LONG_BLOCK + GUESS_AHEAD)

/-- `*window_mut(listed, start)? = nodes`. -/
def Listed.store (listed : Listed) (start : Nat) (nodes : List Node) : Option Listed := do
  guard (start + nodes.length ≤ LONG_BLOCK + GUESS_AHEAD)
  return listed.mapIdx fun index old => if start ≤ index then nodes[index - start]?.getD old else old

structure Walk where
  /-- The last wheel comes first. -/
  wheels : List Wheel
  listed : Listed
  read : Nat
  len : Nat

namespace Walk

def WHEELS : Nat := Digits.STRIDES - LAST_STRIDES

def new : Walk := ⟨.replicate WHEELS ⟨.BLANK, 0⟩, .replicate _ .BLANK, 0, 0⟩

/-- The `for` loop of `list`, over the first `count` of `nodes`. -/
def list_loop (wide : Bool) (nodes : List Node) (listed : Listed) : (count : Nat) → Option Listed
  | 0 => some listed
  | value + 1 => do
    let listed ← list_loop wide nodes listed value
    listed.store (← BEFORE.get? value) (← (← nodes[value]?).strides wide)

def list (walk : Walk) (wide : Bool) : Option Walk := do
  let top ← (← walk.wheels.head?).leads_to wide
  let listed ← list_loop wide (← top.strides wide) walk.listed 8
  return { walk with listed, len := top.double_fan % 2 ^ 8 }

/-- The variables of the `for` loop of `start`. -/
structure Starting where
  wheels : List Wheel
  «from» : Node
  digits : Digits

/-- That loop, over the places below `count`. -/
def start_loop (wide : Bool) (zeros : Nat) (digits : Digits) : (count : Nat) → Option Starting
  | 0 => some ⟨[], .START, digits⟩
  | place + 1 => do
    let now ← start_loop wide zeros digits place
    if zeros ≤ place then
      let (value, digits) ← now.digits.next_stride
      let wheel : Wheel := ⟨now.from, value⟩
      return ⟨wheel :: now.wheels, ← wheel.leads_to wide, digits⟩
    else return { now with wheels := .ZERO :: now.wheels }

def start (walk : Walk) (wide : Bool) (column : Nat) : Option (Nat × Walk) := do
  let digits ← Digits.of wide column LAST_STRIDES
  let done ← start_loop wide (← minus Digits.STRIDES digits.strides) digits WHEELS
  let walk ← list { walk with wheels := done.wheels } wide
  let (high, digits) ← done.digits.next_stride
  let before ← BEFORE.get? (high % 8)
  let (low, digits) ← digits.next_stride
  return (digits.rest, { walk with read := ← u8 (before + low) })

/-- Each call is one step of `rposition`. The `for` loop runs as the calls return. -/
def turn_wheels (wide : Bool) : List Wheel → Option (List Wheel)
  | [] => none
  | wheel :: above => do
    if ← wheel.can_turn then return { wheel with value := ← u8 (wheel.value + 1) } :: above
    else
      let above ← turn_wheels wide above
      return ⟨← (← above.head?).leads_to wide, 0⟩ :: above

def turn (walk : Walk) (wide : Bool) : Option Walk := do
  list { walk with wheels := ← turn_wheels wide walk.wheels } wide

def ensure_listed (walk : Walk) (wide : Bool) : Option Walk :=
  if walk.read = walk.len then return { ← walk.turn wide with read := 0 } else some walk

def advance (walk : Walk) (wide : Bool) : Option (Node × Walk) := do
  let walk ← walk.ensure_listed wide
  return (← walk.listed[walk.read]?, { walk with read := ← u8 (walk.read + 1) })

/-- The guesses are only prefetched, so this checks their range and does not return them. -/
def upcoming (walk : Walk) (wide : Bool) : Option (List Node × Walk) := do
  let walk ← walk.ensure_listed wide
  guard (walk.read ≤ walk.len ∧ walk.len + GUESS_AHEAD ≤ LONG_BLOCK + GUESS_AHEAD)
  return ((walk.listed.toList.drop walk.read).take (walk.len - walk.read), walk)

def pass (walk : Walk) (count : Nat) : Option Walk :=
  return { walk with read := ← u8 (walk.read + count) }

end Walk
end Queens.Model
-- Reviewed against the Rust tokens with the hash a3cdbb26bff3f426.
