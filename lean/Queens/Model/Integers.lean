import Queens.Load
/-!
# How the model represents Rust

The files in `Model` follow the Rust code function by function, under the same names.

* A function returns `none` where the Rust function panics in any build, takes a fallback, or never
  returns. An `Option` that the Rust function returns is a second, inner `Option`.
* A value that the Rust code changes through `&mut` is returned instead.
* A loop is a recursive function. If it may not end, it is a `partial_fixpoint`, whose value is then
  `none`.
* Rows and bases, which wrap, are `UInt64`. The registers and buffers of the chain are `UInt8` to
  `UInt32`. All other integers are `Nat`, and each operation that could overflow is checked at the
  width of its Rust type by a function of this file.
* Sums of `usize` values are not checked. Each is the index of a byte or a bit in an array, so none
  comes near 2^32.
-/
namespace Queens.Model

/-- The result of `+` or `*` on an unsigned type of `width` bits. -/
def unsigned (width value : Nat) : Option Nat := if value < 2 ^ width then some value else none

abbrev u8 := unsigned 8
abbrev u16 := unsigned 16
abbrev u64 := unsigned 64
abbrev u128 := unsigned 128

/-- `value as usize`, which must not truncate even on a 32-bit target. -/
abbrev as_usize := unsigned 32

/-- `a - b` on an unsigned type. The `-` of `Nat` is `saturating_sub`. -/
def minus (a b : Nat) : Option Nat := if b ≤ a then some (a - b) else none

/-- `a.saturating_add(b)` on `u64`. -/
def saturating_add (a b : Nat) : Nat := min (a + b) (2 ^ 64 - 1)

/-- `words[index]`. -/
def _root_.Queens.Words.get? (words : Words) (index : Nat) : Option Nat :=
  if index < words.size then some (words.get index) else none

/-- `words.get(start..start + length)`. -/
def slice (words : Words) (start length : Nat) : Option (List Nat) :=
  if start + length ≤ words.size then some ((List.range' start length).map words.get) else none

/-- `items.get(..length)`. -/
def first_of {α : Type} (items : List α) (length : Nat) : Option (List α) :=
  if length ≤ items.length then some (items.take length) else none

/-- `items.get(start..)`. -/
def rest_of {α : Type} (items : List α) (start : Nat) : Option (List α) :=
  if start ≤ items.length then some (items.drop start) else none

end Queens.Model
