import Queens.Statements
import Queens.Hints
/-!
# Lists of states, for the kernel

The files in `Kernel` are the programs that the kernel runs. They use bare recursors, and `Nat.add`
for `+`, which it runs several times faster. `b.rec no yes` is `if b then yes else no`.
`Proof/Stretches.lean` says what the functions of this file mean.

A list holds the states of adjacent columns, with the *last* column first. So the past of a column
is a tail of the list. The kernel caches its results, so it evaluates each past only once.
-/
namespace Queens
noncomputable section

def onZero (s : Nat) : Nat := (automaton.get s).onZero
def hasOne (s : Nat) : Bool := (automaton.get s).onOne.isSome
def onOne (s : Nat) : Nat := (automaton.get s).onOne.getD 0
def isUpper (s : Nat) : Bool := (automaton.get s).upper
def isLower (s : Nat) : Bool := (isUpper s).not'

/-- The offset plus 3, which is not negative. -/
def lift (s : Nat) : Nat := ((automaton.get s).offset + 3).toNat

/-- `f n`. The kernel evaluates `n` first, so it can reuse the cached result of an equal call. -/
def force {α : Type} (n : Nat) (f : Nat → α) : α := n.rec (f 0) fun m _ => f m.succ

def bit (mask index : Nat) : Bool := Nat.beq ((mask.shiftRight index).mod 2) 1

def allBelow (count : Nat) (test : Nat → Bool) : Bool :=
  count.rec true fun index rest => (test index).and' rest

def allOf {α : Type} (l : List α) (test : α → Bool) : Bool :=
  l.rec true fun item _ rest => (test item).and' rest

def anyOf {α : Type} (l : List α) (test : α → Bool) : Bool :=
  l.rec false fun item _ rest => (test item).or' rest

def length (l : List Nat) : Nat := l.rec 0 fun _ _ rest => rest.succ

/-- How many children the columns have. -/
def children (l : List Nat) : Nat := l.rec 0 fun s _ rest => rest.add ((hasOne s).rec 1 2)

/-- The states of those children. -/
def grow (l : List Nat) : List Nat :=
  l.rec [] fun s _ rest => force (onZero s) fun first =>
    (hasOne s).rec (first :: rest) (force (onOne s) fun second => second :: first :: rest)

def level (depth : Nat) (l : List Nat) : List Nat := depth.rec l fun _ above => grow above

def dropLast (count : Nat) (l : List Nat) : List Nat :=
  count.rec l fun _ longer => longer.casesOn [] fun _ past => past

/-- Whether `test` holds for the last `count` columns. It receives the index among those, the state
and the past. -/
def allLast (test : Nat → Nat → List Nat → Bool) (count : Nat) : List Nat → Bool :=
  count.rec (fun _ => true) fun index earlier l =>
    l.casesOn false fun s past => (test index s past).and' (earlier past)

/-- The set of the lines that the queens of one side occupy, as a mask. `line` receives the index of
a column in the list, the index of its first child, and its `lift`. -/
def lines (side : Nat → Bool) (line : Nat → Nat → Nat → Nat) (l : List Nat) : Nat :=
  l.rec 0 fun s past rest =>
    (side s).rec rest (rest.lor (Nat.shiftLeft 1 (line (length past) (children past) (lift s))))

/-- The rows of the upper queens, plus 3, from the first child of the list on. -/
def upperRows (l : List Nat) : Nat := lines isUpper (fun _ child lift => child.add lift) l

/-- How many columns at the end of the list are of one side. -/
def streak (side : Nat → Bool) (l : List Nat) : Nat :=
  l.rec 0 fun s _ rest => (side s).rec 0 rest.succ

end
end Queens
