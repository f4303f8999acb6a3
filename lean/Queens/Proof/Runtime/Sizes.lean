import Queens.Model.Table
/-!
# The conditions on the sizes of the chain

The buffers must not overlap, their bit indices must fit in a `u16`, and the chain must be deep
enough. `asked` bounds the number of bytes that are ever taken from each link, as `depth_for` does
in the Rust code. The chain is deep enough if the first strip contains everything that the last link
is asked for. The kernel computes these facts from the loaded numbers.
-/
namespace Queens.Model.Target

/-- The index after the last byte that the link at `level` may touch. -/
def limit (T : Target) (level : Nat) : Nat := T.buffer_start level + T.budget level + 3 * T.WORDS

/-- An upper bound on the bytes that are taken from the link at `level`, through the last column. -/
def asked (T : Target) : (level : Nat) → Nat
  | 0 => LAST_COLUMN / T.RATE + 2
  | level + 1 => (4 * (T.asked level - 1 + (T.budget level - 1)) + 3) / T.RATE + 1

structure Fits (T : Target) : Prop where
  widths : T.ENTRIES.width = 64 ∧ T.CODES.width = 8 ∧ T.SYMBOLS.width = 24 := by decide +kernel
  entries_end : T.ENTRIES.digits < 2 ^ (64 * T.ENTRIES.size) := by decide +kernel
  first_lt : T.FIRST < 2 ^ 64 := by decide +kernel
  first_byte : 4 ≤ LEN.of T.FIRST := by decide +kernel
  words_pos : 0 < T.WORDS := by decide +kernel
  depth_pos : 0 < T.DEPTH := by decide +kernel
  bits_lt : 8 * T.BYTES < 2 ^ 16 := by decide +kernel
  in_buffers : ∀ level < T.DEPTH, 0 < T.budget level ∧ T.limit level ≤ T.BYTES := by decide +kernel
  apart : ∀ lower < T.DEPTH, ∀ upper < lower, T.limit upper ≤ T.buffer_start lower := by
    decide +kernel
  deep : T.asked (T.DEPTH - 1) ≤ LEN.of T.FIRST / 4 := by decide +kernel

theorem small_fits : Small.Fits := {}

theorem wide_fits : Wide.Fits := {}

/-- The properties of a target that the proof of the chain uses. -/
class Sound (T : Target) : Prop extends T.Fits where
  correct : T.Correct

end Queens.Model.Target
