import Queens.Kernel.Lists
/-!
# Checks of all triples of adjacent states

`Proof/Triples.lean` says what they mean.
-/
namespace Queens
noncomputable section

def stateCount : Nat := stateCount%

/-- A hint: for each state, the pairs of states that follow it somewhere. -/
@[irreducible] def followers : Lean.RArray (List (Nat × Nat)) := followers%

def isTriple (x y z : Nat) : Bool := (x.blt stateCount).and' ((followers.get x).elem (y, z))

/-- `test` holds of the triples that start with the state `start` or a later one. -/
def HoldsFrom (start : Nat) (test : Nat → Nat → Nat → Bool) : Prop :=
  ∀ x y z, start ≤ x → isTriple x y z → test x y z

def chunkPasses (start size : Nat) (test : Nat → Nat → Nat → Bool) : Bool :=
  (List.range' start size).all fun x => force x fun x =>
    (followers.get x).all fun pair => force pair.1 fun y => force pair.2 fun z => test x y z

@[simp] theorem force_eq {α : Type} (n : Nat) (f : Nat → α) : force n f = f n := by
  cases n <;> rfl

theorem HoldsFrom.done {start test} (h : stateCount ≤ start) : HoldsFrom start test := by
  intro x y z _ triple
  simp only [isTriple, Bool.and'_eq_and, Bool.and_eq_true, Nat.blt_eq] at triple
  omega

theorem HoldsFrom.chunk {start test} (size) (passes : chunkPasses start size test)
    (rest : HoldsFrom (start + size) test) : HoldsFrom start test := by
  intro x y z _ triple
  by_cases later : start + size ≤ x
  · exact rest x y z later triple
  simp only [isTriple, Bool.and'_eq_and, Bool.and_eq_true, List.elem_iff] at triple
  simp only [chunkPasses, force_eq, List.all_eq_true, Prod.forall, List.mem_range'_1] at passes
  exact passes x (by omega) y z triple.2

/-- Proves `HoldsFrom 0 test` by running `test` on the triples of `size` states at a time. The kernel
frees its cache after each chunk, so larger chunks take less time and more memory. The tactic stops
at the first chunk that fails. -/
macro "check_triples" size:num : tactic => `(tactic| (
  repeat first
    | (apply HoldsFrom.done; decide +kernel)
    | (apply HoldsFrom.chunk $size; decide +kernel)
  all_goals fail "the check of a triple fails"))

/-- After a 0 there is an edge for 1, and after a 1 there is none. The offset lies in −1 … 1 for an
upper queen, and in −3 … 4 for a lower one. -/
def hasShape (s : Nat) : Bool :=
  let offset := (automaton.get s).offset
  hasOne (onZero s) && !(hasOne s && hasOne (onOne s)) &&
    if isUpper s then -1 ≤ offset ∧ offset ≤ 1 else -3 ≤ offset ∧ offset ≤ 4

/-- The last three states of a list are a known triple. -/
def endsInTriple : List Nat → Bool
  | z :: y :: x :: _ => isTriple x y z
  | _ => true

/-- All triples among the children of a triple are known, and its first state has the shape. -/
def isClosed (x y z : Nat) : Bool :=
  let below := grow [z, y, x]
  (hasShape x).and' (allLast (fun _ s past => endsInTriple (s :: past)) (length below) below)

end
end Queens
