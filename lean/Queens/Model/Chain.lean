import Queens.Model.Link
/-!
# Model: the chain of `rows()`

This follows `src/stream/chain.rs`.
-/
namespace Queens.Model

structure Chain where
  links : Array Link
  buffers : Buffers

namespace Chain

def UNSTARTED (T : Target) : Chain := ⟨.replicate T.DEPTH .ZERO, .replicate T.BYTES 0⟩

/-- The `for` loop of `start`, over the levels below `count`. -/
def start_below (T : Target) (chain : Chain) : (count : Nat) → Option Chain
  | 0 => some chain
  | level + 1 => do
    let chain ← start_below T chain level
    let (link, buffers) ← Link.new T (T.buffer_start level) chain.buffers
    return ⟨chain.links.setIfInBounds level link, buffers⟩

def start (T : Target) (chain : Chain) : Option Chain := start_below T chain chain.links.size

def turn (T : Target) (chain : Chain) (level : Nat) : Option (Bool × Chain) := do
  let link ← chain.links[level]?
  let input ← chain.links[level + 1]?
  let start := T.buffer_start level
  let (link, buffers) ←
    if link.is_drained then link.rewind start chain.buffers else some (link, chain.buffers)
  let goal := start + T.budget level
  let (link, input, buffers) ← link.extend T input goal buffers
  let links := (chain.links.setIfInBounds level link).setIfInBounds (level + 1) input
  return (goal ≤ link.end, ⟨links, buffers⟩)

/-- The `loop` of `refill`. If it never ends, `partial_fixpoint` makes its value `none`. -/
def refill_loop (T : Target) (top : Nat) (chain : Chain) (level : Nat) : Option Chain := do
  let (is_full, chain) ← chain.turn T level
  if !is_full then refill_loop T top chain (level + 1)
  else if level > top then refill_loop T top chain (level - 1)
  else return chain
partial_fixpoint

def refill (T : Target) (chain : Chain) (top : Nat) : Option Chain := do
  let first ← chain.links[0]?
  if first.end_bit = 0 then chain.start T else refill_loop T top chain top

def next_byte (T : Target) (chain : Chain) (top : Nat) : Option (UInt8 × Chain) := do
  let link ← chain.links[top]?
  let chain ← if link.is_drained then chain.refill T top else some chain
  let link ← chain.links[top]?
  let (byte, link) ← link.take chain.buffers
  return (byte, { chain with links := chain.links.setIfInBounds top link })

end Chain
end Queens.Model
