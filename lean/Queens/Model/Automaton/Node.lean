import Queens.Model.Integers
/-!
# Model: the packed automaton

This follows `node.rs`, `state.rs` and `placement.rs` in `src/automaton`.
-/
namespace Queens.Model

@[irreducible] def EDGES : Words := words% 16 "automaton::EDGES"
def STATE : Field := field% "automaton::STATE"
def ENDS_IN_ONE : Field := field% "automaton::ENDS_IN_ONE"
def UPPER : Field := field% "automaton::UPPER"
def OFFSET : Field := field% "automaton::OFFSET"
def OFFSET_BIAS : Int := int% "automaton::OFFSET_BIAS"
def SHORT_BLOCK : Nat := nat% "node::SHORT_BLOCK"
def LONG_BLOCK : Nat := nat% "node::LONG_BLOCK"

structure Node where
  bits : Nat
  deriving DecidableEq

namespace Node

def START : Node := ⟨nat% "automaton::START"⟩

def BLANK : Node := ⟨0⟩

def state (node : Node) : Nat := STATE.of node.bits

def ends_in_one (node : Node) : Bool := ENDS_IN_ONE.of node.bits != 0

def is_upper (node : Node) : Bool := UPPER.of node.bits != 0

def offset (node : Node) : Int := OFFSET.of node.bits - OFFSET_BIAS

def find (table : Words) (index : Nat) : Option Node := (table.get? index).map mk

def step (node : Node) (one : Bool) : Option Node := find EDGES (2 * node.state + one.toNat)

def double_fan (node : Node) : Nat := if node.ends_in_one then SHORT_BLOCK else LONG_BLOCK

end Node

inductive Placement
  | Upper (offset : Int)
  | Lower (offset : Int)
  deriving DecidableEq

/-! The Rust type `State` wraps a node. -/
namespace State

def COUNT : Nat := EDGES.size / 2

def step (node : Node) (one : Bool) : Option (Option Node) :=
  if one && node.ends_in_one then some none else (node.step one).map some

def placement (node : Node) : Placement :=
  if node.is_upper then .Upper node.offset else .Lower node.offset

def index (node : Node) : Nat := node.state

/-- The `try_fold` of `placement`. The most significant digit is the last of the list. -/
def after : List Bool → Option (Option Node)
  | [] => some (some .START)
  | digit :: higher => do (← after higher).elim (some none) (step · digit)

end State

/-- The inner `none` stands for `Err(NotZeckendorf)`. -/
def placement (digits : List Bool) : Option (Option Placement) :=
  return (← State.after digits).map State.placement

end Queens.Model
