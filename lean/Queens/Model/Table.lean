import Queens.Model.Integers
import Queens.Statements
/-!
# Model: the table of `rows()`

This follows `src/stream/table.rs`, and loads the numbers of `src/stream/sizes.rs`.
-/
namespace Queens.Model

/-- A kind of target: its table, and the sizes of its chain. -/
structure Target extends Table where
  IS_WIDE : Bool
  DEPTH : Nat
  BYTES : Nat
  budgets : Words
  buffer_starts : Words

def Target.budget (T : Target) (level : Nat) : Nat := T.budgets.get level

def Target.buffer_start (T : Target) (level : Nat) : Nat := T.buffer_starts.get level

def Small : Target where
  toTable := small
  IS_WIDE := false
  DEPTH := nat% "small::DEPTH"
  BYTES := nat% "small::BYTES"
  budgets := words% 16 "small::budget"
  buffer_starts := words% 16 "small::buffer_start"

def Wide : Target where
  toTable := wide
  IS_WIDE := true
  DEPTH := nat% "wide::DEPTH"
  BYTES := nat% "wide::BYTES"
  budgets := words% 16 "wide::budget"
  buffer_starts := words% 16 "wide::buffer_start"

structure Entry where
  bits : UInt64

def Entry.EMPTY : Entry := ⟨0⟩

def Entry.len (entry : Entry) : Nat := LEN.of entry.bits.toNat

def Entry.next (entry : Entry) : Nat := NEXT.of entry.bits.toNat

namespace Target

def first (T : Target) : Entry := ⟨.ofNat T.FIRST⟩

def lookup (T : Target) (displacement : Nat) (byte : UInt8) : Option Entry :=
  let slot := displacement + byte.toNat
  let bits := T.ENTRIES.get slot
  if slot < T.ENTRIES.size ∧ bits ≠ 0 then some ⟨.ofNat bits⟩ else none

def codes (T : Target) (entry : Entry) : Option (List UInt8) :=
  (slice T.CODES (CODES_AT.of entry.bits.toNat) entry.len).map (·.map .ofNat)

def symbols (T : Target) (entry : Entry) : Option (List UInt32) :=
  (slice T.SYMBOLS (SYMBOLS_AT.of entry.bits.toNat) T.WORDS).map (·.map .ofNat)

end Target
end Queens.Model
