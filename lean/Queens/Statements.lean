import Queens.Load
/-!
# What is proved

The definitions and the statements. `Queens.lean` has a theorem for each statement.
-/
namespace Queens
noncomputable section

/-! ## The sequence -/

/-- A queen of a column before `n` shares a row, a diagonal or an antidiagonal with `(n, y)`. -/
def Attacked (f : Nat → Nat) (n y : Nat) : Prop :=
  ∃ i < n, f i = y ∨ f i + n = y + i ∨ f i + i = y + n

/-- Each queen stands in the lowest row that no earlier queen attacks. -/
def Greedy (f : Nat → Nat) : Prop := ∀ n, ¬Attacked f n (f n) ∧ ∀ y < f n, Attacked f n y

/-- The row of the queen in each column. -/
def q : Nat → Nat := Classical.epsilon Greedy

def GreedyUnique : Prop := Greedy q ∧ ∀ f, Greedy f → f = q

def Upper (n : Nat) : Prop := n < q n
def Lower (n : Nat) : Prop := q n < n

/-! ## The automaton

A list of digits starts with the least significant. It may end in any number of zeros.
-/

def weight : Nat → Nat
  | 0 => 1
  | 1 => 2
  | k + 2 => weight (k + 1) + weight k

/-- The value of some digits, the first of which has the weight of `place`. -/
def value (place : Nat) : List Bool → Nat
  | [] => 0
  | digit :: higher => digit.toNat * weight place + value (place + 1) higher

/-- No two ones are adjacent. -/
def Zeckendorf : List Bool → Prop
  | [] => True
  | digit :: higher => (digit → higher.head? ≠ some true) ∧ Zeckendorf higher

@[irreducible] def automaton : Lean.RArray State := automaton%

/-- The state in which the automaton ends. It starts in state 0, at the most significant digit. -/
def read : List Bool → Option State
  | [] => automaton.get 0
  | digit :: higher => do
    let s ← read higher
    automaton.get (← if digit then s.onOne else s.onZero)

def AutomatonCorrect : Prop :=
  (∀ n, ∃ digits, Zeckendorf digits ∧ value 0 digits = n) ∧
  ∀ digits, Zeckendorf digits → ∃ s, read digits = some s ∧
    let n := value 0 digits
    (s.upper ↔ Upper n) ∧ q n = value 1 digits - (if s.upper then 0 else n : Int) + s.offset

/-! ## The golden lines -/

/-- a < bφ. For φ is the positive root of x² = x + 1. -/
def BelowPhi (a : Int) (b : Nat) : Prop := a < 0 ∨ a * a < a * b + b * b

/-- low/10 ≤ x − nφ < high/10. -/
def Tenths (low high : Int) (x n : Nat) : Prop :=
  ¬BelowPhi (10 * x - low) (10 * n) ∧ BelowPhi (10 * x - high) (10 * n)

/-- Here q n − n/φ is (q n + n) − nφ. The paper's Theorem 1 has ±3.09… and ±7.09…. -/
def DeviationBounds : Prop :=
  ∀ n, (Upper n → Tenths (-14) 17 (q n) n) ∧ (¬Upper n → Tenths (-34) 47 (q n + n) n)

/-! ## Corollaries -/

def Permutation : Prop := ∀ y, ∃ n, ∀ i, q i = y ↔ i = n

def OneOnEachDiagonal : Prop := ∀ d : Int, ∃ n, ∀ i, q i = i + d ↔ i = n

/-- In the game a queen moves from `(n, y)` to `(i, z)`: down, or to the left along any line. -/
def Move (n y i z : Nat) : Prop :=
  i = n ∧ z < y ∨ i < n ∧ (z = y ∨ z + n = y + i ∨ z + i = y + n)

/-- A position is lost just if no move leads to a lost one. That holds of the queens alone. -/
def LosingPositions : Prop := ∀ lost : Nat → Nat → Prop,
  (∀ n y, lost n y ↔ ∀ i z, Move n y i z → ¬lost i z) ↔ ∀ n y, lost n y ↔ q n = y

/-- Just `length` columns after some column are of this side. Column 0 is of neither. -/
def HasRun (side : Nat → Prop) (length : Nat) : Prop :=
  ∃ n, ¬side n ∧ (∀ i < length, side (n + 1 + i)) ∧ ¬side (n + 1 + length)

def RunLengths : Prop :=
  ∀ length > 0, (HasRun Lower length ↔ length ≤ 3) ∧ (HasRun Upper length ↔ length ≤ 5)

/-! ## The tables of `rows()` -/

open Classical in
/-- The queen word: whether column n has an upper queen, and whether row n has one. -/
def σ (n : Nat) : Nat := (if Upper n then 2 else 0) + if ∃ i, Upper i ∧ q i = n then 1 else 0

/-- Some symbols from σ n on, as a number in base four. -/
def word (n : Nat) : Nat → Nat
  | 0 => 0
  | length + 1 => 4 * word n length + σ (n + length)

/-- The bytes that a table is fed. -/
def input (k : Nat) : Nat := word (30 + 4 * k) 4

/-- The sum of `f` below `k`. -/
def total (f : Nat → Nat) : Nat → Nat
  | 0 => 0
  | k + 1 => total f k + f k

namespace Inner

def SYMBOL_BITS : Field := field% "inner::SYMBOL_BITS"
def SYMBOLS : Field := field% "inner::SYMBOLS"
def NEXT : Field := field% "inner::NEXT"
def START_BASE : Nat := nat% "inner::START_BASE"
def SEED_SYMBOL_BITS : Nat := nat% "inner::SEED_SYMBOL_BITS"
def SEED_SYMBOLS : Nat := nat% "inner::SEED_SYMBOLS"
@[irreducible] def ENTRIES : Words := words% 64 "inner::ENTRIES"

/-- The base of an inner copy before byte `k`. -/
def base : Nat → Nat
  | 0 => START_BASE
  | k + 1 => NEXT.of (ENTRIES.get (base k + input k))

def entry (k : Nat) : Nat := ENTRIES.get (base k + input k)

/-- How many symbols it has written before byte `k`. -/
def written (k : Nat) : Nat := SEED_SYMBOL_BITS / 2 + total (SYMBOL_BITS.of <| entry ·) k / 2

/-- The seed, and then 3 to 12 symbols for each byte, spell the word from σ 30 on. The copy is
always three bytes ahead of its input. -/
def Correct : Prop :=
  SEED_SYMBOL_BITS = 2 * written 0 ∧ SEED_SYMBOLS = word 30 (written 0) ∧
  ∀ k, ∃ count, 3 ≤ count ∧ count ≤ 12 ∧ SYMBOL_BITS.of (entry k) = 2 * count ∧
    SYMBOLS.of (entry k) = word (30 + written k) count ∧ 4 * (k + 3) ≤ written k

end Inner

structure RunTable where
  first : Nat
  runs : Words
  codes : Words

namespace RunTable

def LEN : Field := field% "run::LEN"
def LOWER_ADVANCE : Field := field% "run::LOWER_ADVANCE"
def UPPER_ADVANCE : Field := field% "run::UPPER_ADVANCE"
def CODES_AT : Field := field% "run::CODES_AT"
def NEXT : Field := field% "run::NEXT"
def LOWER_BIAS : Int := int% "code::LOWER_BIAS"
def UPPER_BIAS : Int := int% "code::UPPER_BIAS"

/-- The row that a code stands for. A byte from 128 on is negative. -/
def rowOfCode (lower upper code : Nat) : Int :=
  if code < 128 then upper + code - UPPER_BIAS else lower + (code - 256) - LOWER_BIAS

/-- The entry of run `k`. -/
def entry (table : RunTable) : Nat → Nat
  | 0 => table.first
  | k + 1 => table.runs.get (NEXT.of (table.entry k) + input k)

/-- The sum of a field over the runs before run `k`. -/
def before (table : RunTable) (field : Field) : Nat → Nat := total (field.of <| table.entry ·)

/-- Run `k` is not empty, and its codes give the rows of the next columns. -/
def RunCorrect (table : RunTable) (k : Nat) : Prop :=
  let length := LEN.of (table.entry k)
  let start := CODES_AT.of (table.entry k)
  0 < length ∧ start + length ≤ table.codes.size ∧ ∀ i < length,
    q (table.before LEN k + i) = rowOfCode (table.before LOWER_ADVANCE k)
      (table.before UPPER_ADVANCE k) (table.codes.get (start + i))

end RunTable

@[irreducible] def small : RunTable :=
  ⟨nat% "small::FIRST", words% 64 "small::RUNS", words% 8 "small::CODES"⟩

@[irreducible] def wide : RunTable :=
  ⟨nat% "wide::FIRST", words% 64 "wide::RUNS", words% 8 "wide::CODES"⟩

def TableCorrect : Prop := Inner.Correct ∧ ∀ k, small.RunCorrect k

def FusedTableCorrect : Prop := ∀ k, wide.RunCorrect k

end
end Queens
