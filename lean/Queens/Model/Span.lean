import Queens.Model.Fill
/-!
# Model: `rows_in`

This follows `src/range`.
-/
namespace Queens.Model
variable {wide : Bool} {B : Type}

def BUFFER_LEN : Nat := nat% "span::BUFFER_LEN"
def SHORTEST_BUFFERED : Nat := nat% "span::SHORTEST_BUFFERED"

def strip_through (E : Engine) (column : Nat) : Option (List UInt8 × Bases) := do
  let (first, engine) ← E.jump E.initial column
  let len := (← as_usize (← minus column first)) + 1
  let (codes, _, bases) ← E.next_strip engine .BLANK
  return (← first_of codes len, bases)

/-- The `while` loop of `fold_buffered`. -/
def fold_buffered (wide : Bool) (buffer : List UInt64) (columns : Range) (folded : B)
    (f : B → UInt64 → B) : Option B :=
  if columns.start < columns.end then do
    let rows ← first_of buffer (min (columns.end - columns.start) BUFFER_LEN)
    let (_, rows) ← fill wide columns.start rows
    let columns := { columns with start := ← u64 (columns.start + rows.length) }
    fold_buffered wide (rows ++ buffer.drop rows.length) columns (rows.foldl f folded) f
  else some folded
partial_fixpoint

/-- The `while` loop of `rfold_buffered`. -/
def rfold_buffered (wide : Bool) (buffer : List UInt64) (columns : Range) (folded : B)
    (f : B → UInt64 → B) : Option B :=
  if columns.start < columns.end then do
    let rows ← first_of buffer (min (columns.end - columns.start) BUFFER_LEN)
    let columns := { columns with «end» := ← minus columns.end rows.length }
    let (_, rows) ← fill wide columns.end rows
    rfold_buffered wide (rows ++ buffer.drop rows.length) columns (rows.reverse.foldl f folded) f
  else some folded
partial_fixpoint

structure Span (wide : Bool) where
  len : Nat
  back_codes : List UInt8
  back_bases : Bases
  front : Cursor (Jumper wide)

namespace Span

def new (wide : Bool) (columns : Range) : Option (Span wide) :=
  return ⟨← minus columns.end columns.start, [], .BLANK, ← Cursor.at _ columns.start⟩

def columns (span : Span wide) : Option Range := do
  let start ← span.front.column
  return ⟨start, ← u64 (start + span.len)⟩

def next (span : Span wide) : Option (Option UInt64 × Span wide) :=
  if span.len = 0 then some (none, span) else do
    let (row, front) ← span.front.next
    return (row, { span with len := span.len - 1, front })

def nth (span : Span wide) (n : Nat) : Option (Option UInt64 × Span wide) :=
  let span := { span with len := span.len - n }
  if span.len = 0 then some (none, span) else do
    let (row, front) ← span.front.nth n
    return (row, { span with len := span.len - 1, front })

def next_back (span : Span wide) : Option (Option UInt64 × Span wide) :=
  if span.len = 0 then some (none, span) else do
    let span := { span with len := span.len - 1 }
    let (codes, back_bases) ← (if span.back_codes.isEmpty
      then span.columns.bind (strip_through (Finder wide) ·.end)
      else some (span.back_codes, span.back_bases) : Option _)
    return (some (back_bases.row (← codes.getLast?)),
      { span with back_codes := codes.dropLast, back_bases })

def nth_back (span : Span wide) (n : Nat) : Option (Option UInt64 × Span wide) := do
  let back_codes ← first_of span.back_codes (span.back_codes.length - n)
  next_back { span with len := span.len - n, back_codes }

/-- The `while let` loop of `fold` or `rfold`, where `step` is `next` or `next_back`. -/
def fold_loop (step : Span wide → Option (Option UInt64 × Span wide)) (span : Span wide)
    (folded : B) (f : B → UInt64 → B) : Option B := do
  match ← step span with
  | (some row, span) => fold_loop step span (f folded row) f
  | (none, _) => return folded
partial_fixpoint

def fold (span : Span wide) (folded : B) (f : B → UInt64 → B) : Option B :=
  if wide ∧ SHORTEST_BUFFERED ≤ span.len then do
    fold_buffered wide (.replicate BUFFER_LEN 0) (← span.columns) folded f
  else fold_loop next span folded f

def rfold (span : Span wide) (folded : B) (f : B → UInt64 → B) : Option B :=
  if wide ∧ SHORTEST_BUFFERED ≤ span.len then do
    rfold_buffered wide (.replicate BUFFER_LEN 0) (← span.columns) folded f
  else fold_loop next_back span folded f

/-! `RowsIn` adds these. -/

def size_hint (span : Span wide) (usize_bits : Nat) : Nat × Option Nat :=
  size_hint_of usize_bits span.len

def count (span : Span wide) (usize_bits : Nat) : Nat := (span.size_hint usize_bits).1

def last (span : Span wide) : Option (Option UInt64) := return (← span.next_back).1

end Span

def rows_in (wide : Bool) (start «end» : Bound) : Option (Span wide) := Span.new wide (clip start «end»)

end Queens.Model
