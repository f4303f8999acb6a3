import Queens.Model.Automaton.Row
/-!
# Model: the states of consecutive blocks

This follows `src/automaton/wide/walk.rs`.
-/
namespace Queens.Model

def GUESS_AHEAD : Nat := nat% "walk::GUESS_AHEAD"
def GROUP_LISTS : Words := words% 16 "walk::GROUP_LISTS"
def GROUP_COLUMNS : Words := words% 64 "walk::GROUP_COLUMNS"

def LIST_PLACE : Chunks.Place :=
  let field := (words% 64 "walk::LIST_PLACE").get
  ⟨field 0, field 1, field 2, field 3⟩

abbrev Listed := Vector Node (LONG_BLOCK + GUESS_AHEAD)

/-- `*window_mut(listed, start)? = nodes`. -/
def Listed.store (listed : Listed) (start : Nat) (nodes : List Node) : Option Listed := do
  guard (start + nodes.length ≤ LONG_BLOCK + GUESS_AHEAD)
  return listed.mapIdx fun index old => if start ≤ index then nodes[index - start]?.getD old else old

structure Walk where
  group : Node
  next_group : Nat
  list : Nat
  listed : Listed
  read : Nat
  len : Nat

namespace Walk

def BLANK : Walk := ⟨.BLANK, 0, 0, .replicate _ .BLANK, 0, 0⟩

def strides_below (node : Node) : Option (List Node) :=
  (slice STRIDES (8 * node.state) 8).map (·.map Node.mk)

/-- The `for` loop of `enter_list`, over the first `count` of `nodes`. -/
def list_loop (nodes : List Node) (listed : Listed) : (count : Nat) → Option Listed
  | 0 => some listed
  | value + 1 => do
    let listed ← list_loop nodes listed value
    listed.store (← BEFORE.get? value) (← strides_below (← nodes[value]?))

def enter_list (walk : Walk) (list : Nat) : Option Walk := do
  let [_, a, b, c] ← Chunks.strides_of list | none
  let top ← Chunks.follow walk.group [a, b, c]
  let listed ← list_loop (← strides_below top) walk.listed 8
  return { walk with listed, list, len := top.double_fan % 2 ^ 8 }

def enter_group (walk : Walk) (column : Nat) : Option (Nat × Walk) := do
  let (group, index) ← Chunks.group_of column
  let next_group ← u64 ((← minus column index) + (← GROUP_COLUMNS.get? group.ends_in_one.toNat))
  return (index, { walk with group, next_group })

def start (walk : Walk) (column : Nat) : Option (Nat × Walk) := do
  let (index, walk) ← walk.enter_group column
  let (list, rest) ← LIST_PLACE.split index
  let [a, b, c, d] ← Chunks.strides_of rest | none
  let walk ← walk.enter_list (list % 2 ^ 16)
  let read ← Chunks.joined a b
  return (← Chunks.joined c d, { walk with read })

def turn (walk : Walk) : Option Walk := do
  let list ← u16 (walk.list + 1)
  if list = (← GROUP_LISTS.get? walk.group.ends_in_one.toNat) then
    (← walk.enter_group walk.next_group).2.enter_list 0
  else walk.enter_list list

def ensure_listed (walk : Walk) : Option Walk :=
  if walk.read = walk.len then return { ← walk.turn with read := 0 } else some walk

def advance (walk : Walk) : Option (Node × Walk) := do
  let walk ← walk.ensure_listed
  return (← walk.listed[walk.read]?, { walk with read := ← u8 (walk.read + 1) })

/-- The guesses are only prefetched, so this checks their range and does not return them. -/
def upcoming (walk : Walk) : Option (List Node × Walk) := do
  let walk ← walk.ensure_listed
  guard (walk.read ≤ walk.len ∧ walk.len + GUESS_AHEAD ≤ LONG_BLOCK + GUESS_AHEAD)
  return ((walk.listed.toList.drop walk.read).take (walk.len - walk.read), walk)

def pass (walk : Walk) (count : Nat) : Option Walk :=
  return { walk with read := ← u8 (walk.read + count) }

end Walk
end Queens.Model
