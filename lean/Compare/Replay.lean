import Compare.Registers
import Queens.Model.Search
/-!
# The calls of a transcript, on the model

`src/lean_tests/transcript.rs` defines each call and its results. A function of this file returns `none` if
the model fails, or if it does not know the call.
-/
namespace Queens.Model

/-- The transcript is written on a 64-bit host. -/
def USIZE_BITS : Nat := 64

/-- Combines rows so that their order matters. -/
def mix (hash row : UInt64) : UInt64 := hash * 31 + row

def bound : (kind column : Nat) → Bound
  | 0, column => .Included column
  | 1, column => .Excluded column
  | _, _ => .Unbounded

def countingUp (len : Nat) : List UInt64 := (List.range len).map .ofNat

/-- The calls that need no iterator. -/
def answer (T : Target) : String → List Nat → Option (List Nat)
  | "row", [n] => return registers (← row T.IS_WIDE n)
  | "upper_count", [n] => return registers (← upper_count T.IS_WIDE n)
  | "column", [y] => return registers (← column T.IS_WIDE y)
  | "winning_move", [x, y] => do
    match ← winning_move T.IS_WIDE x y with
    | .Ok move => return registers move
    | .OutOfRange => return [0]
  | "placement", digits => do
    let digits := digits.reverse.map (· == 1)
    let numbers : Placement → Nat × UInt64
      | .Upper offset => (1, .ofInt offset)
      | .Lower offset => (0, .ofInt offset)
    return registers ((← placement digits).map numbers, (← State.after digits).map State.index, State.COUNT)
  | "fill", [start, len] => return registers (← fill T.IS_WIDE start (countingUp len))
  | "fill_on", [start, len] => do
    let (count, out) ← fill T.IS_WIDE start (countingUp len)
    return registers (count, out.foldl mix 0)
  | "link", [level, count] => do
    let mut (bytes, chain) := (#[], Chain.UNSTARTED T)
    for _ in [:count] do
      let (byte, next) ← chain.next_byte T level
      (bytes, chain) := (bytes.push byte, next)
    return registers (bytes.toList, chain)
  | _, _ => none

def Cursor.replay {E} [Registers E.State] (cursor : Cursor E) (last_row : Option UInt64) :
    String → List Nat → Option (List Nat × Cursor E)
  | "next", [count] => do
    let mut (hash, cursor) := (0, cursor)
    for _ in [:count] do
      let (row, next) ← cursor.next
      (hash, cursor) := (row.elim hash (mix hash), next)
    return (registers (hash, cursor), cursor)
  | "nth", [n] => do
    let result ← cursor.nth n
    return (registers result, result.2)
  | "fold", [] => return (registers (← cursor.fold 0 mix), cursor)
  | "queries", [] =>
    return (registers (← cursor.column, ← cursor.size_hint USIZE_BITS, ← cursor.count USIZE_BITS,
      ← cursor.last last_row), cursor)
  | _, _ => none

def Span.replay {wide} (span : Span wide) (call : String) (arguments : List Nat) :
    Option (List Nat × Span wide) :=
  let changed (result : Option (Option UInt64 × Span wide)) := result.map fun result =>
    (registers result, result.2)
  match call, arguments with
  | "span.next", [_] => changed span.next
  | "span.next_back", [_] => changed span.next_back
  | "span.nth", [n] => changed (span.nth n)
  | "span.nth_back", [n] => changed (span.nth_back n)
  | "fold", [] => return (registers (← span.fold 0 mix, ← span.rfold 0 mix), span)
  | "queries", [] =>
    return (registers (span.size_hint USIZE_BITS, span.count USIZE_BITS, ← span.last), span)
  | _, _ => none

/-- The iterator that the transcript created last. -/
inductive Current
  | nothing
  | rows (T : Target) (cursor : Cursor (Source.engine T))
  | rowsFrom (wide : Bool) (cursor : Cursor (Jumper wide))
  | rowsIn (wide : Bool) (span : Span wide)

def replay (T : Target) (current : Current) (call : String) (arguments : List Nat) :
    Option (List Nat × Current) := do
  if let some results := answer T call arguments then return (results, current)
  let wide := T.IS_WIDE
  match call, arguments, current with
  | "rows", [], _ => return (registers (rows T), .rows T (rows T))
  | "rows_from", [n], _ => (rows_from wide n).map fun cursor => (registers cursor, .rowsFrom wide cursor)
  | "rows_in", [startKind, start, endKind, «end»], _ =>
    (rows_in wide (bound startKind start) (bound endKind «end»)).map fun span =>
      (registers span, .rowsIn wide span)
  | _, _, .nothing => none
  | _, _, .rows T cursor => (← cursor.replay (← row wide LAST_COLUMN) call arguments).map id (Current.rows T)
  | _, _, .rowsFrom wide cursor =>
    (← cursor.replay (← row wide LAST_COLUMN) call arguments).map id (Current.rowsFrom wide)
  | _, _, .rowsIn wide span => (← span.replay call arguments).map id (Current.rowsIn wide)

end Queens.Model
