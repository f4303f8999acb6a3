import Queens.Model.Integers
import Queens.Statements
/-!
# Model: division by φ, and rows as bytes

This follows `src/golden.rs` and `src/code.rs`.
-/
namespace Queens.Model

def HIGH : Nat := nat% "golden::HIGH"
def LOW : Nat := nat% "golden::LOW"

/-- The constants come first in the products. Otherwise the kernel would unfold a product by counting
down from the constant. -/
def over_phi (x : Nat) : Option Nat := do
  let sum ← u128 ((← u128 (HIGH * x)) + (← u128 (LOW * x)) / 2 ^ 64)
  return sum / 2 ^ 64

def times_phi (x : Nat) : Option Nat := return saturating_add x (← over_phi x)

def UNSIGNED_GAIN : Int := int% "code::UNSIGNED_GAIN"

/-- The two items of the array: what is added to the codes of upper queens, and of lower ones. -/
structure Bases where
  upper : UInt64
  lower : UInt64

structure SignedBases where
  lower : UInt64
  upper : UInt64

namespace Bases

def new (lower upper : UInt64) : Bases :=
  ⟨upper + .ofInt (-UPPER_BIAS), lower + .ofInt (-LOWER_BIAS - UNSIGNED_GAIN)⟩

def ORIGIN : Bases := new 0 0

def BLANK : Bases := ⟨0, 0⟩

def of_column (column : Nat) : Option Bases := do
  let lower ← over_phi ((column + 1) % 2 ^ 64)
  return new (.ofNat lower) (.ofNat lower + .ofNat column)

def advanced (bases : Bases) (lower upper : UInt64) : Bases :=
  ⟨bases.upper + upper, bases.lower + lower⟩

def row (bases : Bases) (code : UInt8) : UInt64 :=
  (if code.toNat / 128 = 0 then bases.upper else bases.lower) + code.toUInt64

def signed (bases : Bases) : SignedBases := ⟨bases.lower + .ofInt UNSIGNED_GAIN, bases.upper⟩

end Bases

def SignedBases.row (bases : SignedBases) (code : UInt8) : UInt64 :=
  let code := code.toInt8.toInt
  (if code < 0 then bases.lower else bases.upper) + .ofInt code

def code (is_upper : Bool) (offset : Int) : UInt8 :=
  .ofInt (offset + if is_upper then UPPER_BIAS else LOWER_BIAS)

end Queens.Model
