import Queens.Kernel.Triples
/-!
# The check of the intervals

Each state has an interval that contains S(n) − nφ for its columns. `Proof/Sharp.lean` proves what
the check implies.
-/
namespace Queens
noncomputable section

/-- A hint. -/
@[irreducible] def intervals : Lean.RArray (Int × Int) := intervals%

def low (s : Nat) : Int := (intervals.get s).1
def high (s : Nat) : Int := (intervals.get s).2

/-- Both parts of (a + bφ)φ^41 are positive. -/
def isPositive (a b : Int) : Bool :=
  0 < 102334155 * a + 165580141 * b && 0 < 165580141 * a + 267914296 * b

/-- The edge for `digit` maps the interval of `s` into that of `child`. -/
def mapsInto (s child : Nat) (digit : Int) : Bool :=
  isPositive (-high s - unit * digit) (unit * digit - low child) &&
    isPositive (low s + unit * digit) (high child - unit * digit)

/-- The interval of `s`, moved by its offset, lies between these billionths. -/
def liesWithin (s : Nat) (least most : Int) : Bool :=
  let offset := unit * (automaton.get s).offset
  10000 * least ≤ low s + offset && high s + offset ≤ 10000 * most

def intervalIsRight (s : Nat) : Bool :=
  mapsInto s (onZero s) 0 && (!hasOne s || mapsInto s (onOne s) 1) &&
    if isUpper s then liesWithin s (-762211402) 1232556174 else liesWithin s (-2887916663) 3977938567

end
end Queens
