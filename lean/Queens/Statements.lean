import Queens.Load
/-!
# What is proved

This file has the definitions and statements about the sequence and the tables. The statements about
the library's functions are in `Model/Statement.lean`. `Queens.lean` has a theorem for each.
-/
namespace Queens
noncomputable section

/-! ## The sequence -/

/-- A queen of a column before `n` shares a row, a diagonal or an antidiagonal with `(n, y)`. -/
def Attacked (f : Nat → Nat) (n y : Nat) : Prop :=
  ∃ i < n, f i = y ∨ f i + n = y + i ∨ f i + i = y + n

/-- Each queen is in the lowest row that no earlier queen attacks. -/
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

/-- The value of some digits, where the first has the weight of `place`. -/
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

/-- a < bφ, where φ is the positive root of x² = x + 1. -/
def BelowPhi (a : Int) (b : Nat) : Prop := a < 0 ∨ a * a < a * b + b * b

/-- low/scale ≤ x − nφ < high/scale. -/
def Deviates (scale : Nat) (low high : Int) (x n : Nat) : Prop :=
  ¬BelowPhi (scale * x - low) (scale * n) ∧ BelowPhi (scale * x - high) (scale * n)

/-- Here q n − n/φ is (q n + n) − nφ. The paper's Theorem 1 has ±3.09… and ±7.09…. -/
def DeviationBounds : Prop :=
  ∀ n, (Upper n → Deviates 10 (-14) 17 (q n) n) ∧ (¬Upper n → Deviates 10 (-34) 47 (q n + n) n)

/-- Knuth counts from 1: the queen of column c = n + 1 is in row s = q n + 1. Then s − cφ is in
[−2, 1), or s − c/φ is in [−3, 5). -/
def KnuthRanges : Prop := ∀ n,
  (Upper n → Deviates 1 (-2) 1 (q n + 1) (n + 1)) ∧
  (¬Upper n → Deviates 1 (-3) 5 (q n + 1 + (n + 1)) (n + 1))

/-- In the columns of `side`, x n − nφ is between `low` and `high` billionths. Neither bound can be
improved by a billionth. -/
def SharpBounds (side : Nat → Prop) (x : Nat → Nat) (low high : Int) : Prop :=
  (∀ n, side n → Deviates (10 ^ 9) low high (x n) n) ∧
  (∃ n, side n ∧ Deviates (10 ^ 9) low (low + 1) (x n) n) ∧
  (∃ n, side n ∧ Deviates (10 ^ 9) (high - 1) high (x n) n)

/-- a < b√5. -/
def BelowRootFive (a b : Int) : Prop := 0 < b ∧ (a < 0 ∨ a * a < 5 * b * b)

/-- a > b√5. -/
def AboveRootFive (a b : Int) : Prop := 0 < a ∧ 5 * b * b < a * a

/-- The four bounds, and that they lie inside those of Theorem 2 of the revised paper. -/
def SharpDeviations : Prop :=
  let billion := 10 ^ 9
  SharpBounds Upper q (-762211402) 1232556174 ∧
  SharpBounds (¬Upper ·) (fun n => q n + n) (-2887916663) 3977938567 ∧
  -- (19√5 − 49)/8 < −0.762211402, and 1.232556174 < √5 − 1.
  AboveRootFive (8 * -762211402 + 49 * billion) (19 * billion) ∧
  BelowRootFive (1232556174 + billion) billion ∧
  -- 15 − 8√5 < −2.887916663, and 3.977938567 < 13 − 4√5.
  BelowRootFive (15 * billion + 2887916663) (8 * billion) ∧
  AboveRootFive (13 * billion - 3977938567) (4 * billion)

/-! ## Corollaries -/

def Permutation : Prop := ∀ y, ∃ n, ∀ i, q i = y ↔ i = n

def OneOnEachDiagonal : Prop := ∀ d : Int, ∃ n, ∀ i, q i = i + d ↔ i = n

/-- In the game a queen moves from `(n, y)` to `(i, z)`: down, or to the left along any line. -/
def Move (n y i z : Nat) : Prop :=
  i = n ∧ z < y ∨ i < n ∧ (z = y ∨ z + n = y + i ∨ z + i = y + n)

/-- A position is losing if and only if no move leads to a losing position. The squares of the
queens are the only set with this property. -/
def LosingPositions : Prop := ∀ lost : Nat → Nat → Prop,
  (∀ n y, lost n y ↔ ∀ i z, Move n y i z → ¬lost i z) ↔ ∀ n y, lost n y ↔ q n = y

/-- Square `(i, z)` comes before `(n, y)` when the antidiagonals are scanned in order, each from
column 0 on. -/
def ScannedBefore (i z n y : Nat) : Prop := i + z < n + y ∨ i + z = n + y ∧ i < n

/-- Two squares share a column, a row, a diagonal or an antidiagonal. -/
def ShareLine (i z n y : Nat) : Prop := i = n ∨ z = y ∨ z + n = y + i ∨ z + i = y + n

/-- Scan the board by antidiagonals, and place a queen on each square that no queen placed so far
attacks. This places exactly the greedy queens. The result is due to Dekking, Shallit and Sloane. -/
def AntidiagonalOrder : Prop := ∀ placed : Nat → Nat → Prop,
  (∀ n y, placed n y ↔ ∀ i z, ScannedBefore i z n y → ShareLine i z n y → ¬placed i z) ↔
    ∀ n y, placed n y ↔ q n = y

/-! ## Runs and gaps -/

/-- There is no last column with this property. -/
def Recurs (property : Nat → Prop) : Prop := ∀ n, ∃ later > n, property later

/-- Exactly `length` consecutive columns are on this side, somewhere. Column 0 is on neither. -/
def HasRun (side : Nat → Prop) (length : Nat) : Prop :=
  ∃ n, ¬side n ∧ (∀ i < length, side (n + 1 + i)) ∧ ¬side (n + 1 + length)

/-- The possible lengths of finite runs, and that every run is finite. -/
def RunLengths : Prop :=
  (∀ length > 0, (HasRun Lower length ↔ length ≤ 3) ∧ (HasRun Upper length ↔ length ≤ 5)) ∧
  Recurs (¬Lower ·) ∧ Recurs (¬Upper ·)

/-- After some column of this side, the next one comes `gap` columns later. -/
def HasGap (side : Nat → Prop) (gap : Nat) : Prop :=
  ∃ n, side n ∧ (∀ i, 0 < i → i < gap → ¬side (n + i)) ∧ side (n + gap)

/-- The values of A275888 and A275889, and that there always is a next column of each side. -/
def Gaps : Prop :=
  (∀ gap > 0, (HasGap Upper gap ↔ gap ≤ 4) ∧ (HasGap Lower gap ↔ gap ≤ 6)) ∧
  Recurs Upper ∧ Recurs Lower

open Classical in
/-- The number of consecutive lower columns immediately before column `n`. -/
def lowerStreak : Nat → Nat
  | 0 => 0
  | n + 1 => if Lower n then lowerStreak n + 1 else 0

open Classical in
/-- The lengths of the lower runs that end before column `n`, the latest first. They are
the first terms of A275885. -/
def lowerRuns : Nat → List Nat
  | 0 => []
  | n + 1 => if ¬Lower n ∧ 0 < lowerStreak n then lowerStreak n :: lowerRuns n else lowerRuns n

/-- The number of equal terms at the head of a list. -/
def repeats : List Nat → Nat
  | [] => 0
  | term :: earlier => if earlier.head? = some term then repeats earlier + 1 else 1

/-- `length` is a term of A275887: some term of A275885 ends a run of exactly that many equal
terms. -/
def HasRepeat (length : Nat) : Prop :=
  ∃ n, repeats (lowerRuns n) = 1 ∧ repeats (lowerRuns n).tail = length

/-- The values of A275887; that A275885 is infinite; and that every run in it is finite. -/
def RepeatedRuns : Prop :=
  (∀ length > 0, HasRepeat length ↔ length ≤ 9 ∨ length = 11) ∧
  (∀ count, ∃ n, count ≤ (lowerRuns n).length) ∧ ∀ n, repeats (lowerRuns n) ≤ 11

/-! ## The tables of `rows()`

A table reads the queen word one byte at a time. For each byte it finds an entry, which describes a
strip of columns: their rows and their symbols. Strip 0 needs no input.
-/

open Classical in
/-- The queen word: whether column n has an upper queen, and whether row n has one. -/
def σ (n : Nat) : Nat := (if Upper n then 2 else 0) + if ∃ i, Upper i ∧ q i = n then 1 else 0

/-- Byte `k` of the queen word. -/
def input (k : Nat) : Nat :=
  σ (4 * k) + 4 * σ (4 * k + 1) + 16 * σ (4 * k + 2) + 64 * σ (4 * k + 3)

/-- The sum of `f` below `k`. -/
def total (f : Nat → Nat) : Nat → Nat
  | 0 => 0
  | k + 1 => total f k + f k

def LEN : Field := field% "entry::LEN"
def LOWER_ADVANCE : Field := field% "entry::LOWER_ADVANCE"
def UPPER_ADVANCE : Field := field% "entry::UPPER_ADVANCE"
def SYMBOLS_AT : Field := field% "entry::SYMBOLS_AT"
def CODES_AT : Field := field% "entry::CODES_AT"
def NEXT : Field := field% "entry::NEXT"
def LOWER_BIAS : Int := int% "code::LOWER_BIAS"
def UPPER_BIAS : Int := int% "code::UPPER_BIAS"

/-- The row that a code represents. A byte of 128 or more is negative. -/
def rowOfCode (lower upper code : Nat) : Int :=
  if code < 128 then upper + code - UPPER_BIAS else lower + (code - 256) - LOWER_BIAS

structure Table where
  FIRST : Nat
  ENTRIES : Words
  CODES : Words
  /-- Twelve symbols in each word, with the first in the lowest bits. -/
  SYMBOLS : Words
  WORDS : Nat
  RATE : Nat

namespace Table
variable (table : Table)

/-- The entry of strip `k`, if the table's input is the true word. -/
def entry : Nat → Nat
  | 0 => table.FIRST
  | k + 1 => table.ENTRIES.get (NEXT.of (entry k) + input k)

/-- The sum of a field over the strips before strip `k`. -/
def before (field : Field) : Nat → Nat := total (field.of <| table.entry ·)

/-- Strip `k` is not empty, and its codes give the rows of the next columns. -/
def WritesRows (k : Nat) : Prop :=
  let length := LEN.of (table.entry k)
  let start := CODES_AT.of (table.entry k)
  0 < length ∧ start + length ≤ table.CODES.size ∧ ∀ i < length,
    q (table.before LEN k + i) = rowOfCode (table.before LOWER_ADVANCE k)
      (table.before UPPER_ADVANCE k) (table.CODES.get (start + i))

/-- `WORDS` words of the pool hold the symbols of strip `k`, which are those of the same columns. -/
def WritesSymbols (k : Nat) : Prop :=
  let length := LEN.of (table.entry k)
  let start := SYMBOLS_AT.of (table.entry k)
  length ≤ 12 * table.WORDS ∧ start + table.WORDS ≤ table.SYMBOLS.size ∧ ∀ i < length,
    σ (table.before LEN k + i) = bits (table.SYMBOLS.get (start + i / 12)) (2 * (i % 12)) 2

/-- The table writes the true rows and the true word. It stays ahead of its input: after reading `k`
bytes, of four symbols each, it has written at least `RATE` times `k` symbols. -/
def Correct : Prop :=
  4 < table.RATE ∧
  ∀ k, table.WritesRows k ∧ table.WritesSymbols k ∧ table.RATE * k ≤ table.before LEN (k + 1)

end Table

@[irreducible] def small : Table where
  FIRST := nat% "small::FIRST"
  ENTRIES := words% 64 "small::ENTRIES"
  CODES := words% 8 "small::CODES"
  SYMBOLS := words% 24 "small::SYMBOLS"
  WORDS := nat% "small::WORDS"
  RATE := nat% "small::RATE"

@[irreducible] def wide : Table where
  FIRST := nat% "wide::FIRST"
  ENTRIES := words% 64 "wide::ENTRIES"
  CODES := words% 8 "wide::CODES"
  SYMBOLS := words% 24 "wide::SYMBOLS"
  WORDS := nat% "wide::WORDS"
  RATE := nat% "wide::RATE"

def TableCorrect : Prop := small.Correct

def FusedTableCorrect : Prop := wide.Correct

/-! ## The last column -/

def LAST_COLUMN : Nat := nat% "LAST_COLUMN"

def LastColumn : Prop := (∀ n ≤ LAST_COLUMN, q n < 2 ^ 64) ∧ 2 ^ 64 ≤ q (LAST_COLUMN + 1)

end
end Queens
