import Queens.Model.Statement
import Queens.Proof.LastColumn
import Queens.Proof.Runtime.Returns
/-!
# Bases, codes and lists of rows

Bases wrap, so they are the true bases modulo 2^64, and so are the rows that are computed from them.
-/
namespace Queens.Model

theorem last_lt : LAST_COLUMN + 1000 < 2 ^ 64 := by decide +kernel

/-- `omega`, for goals on which the kernel would count down from `LAST_COLUMN`. -/
macro "omega_columns" : tactic => `(tactic| (generalize LAST_COLUMN = last at *; omega))

theorem toNat_q {n} (early : n ≤ LAST_COLUMN) : (UInt64.ofNat (q n)).toNat = q n :=
  UInt64.toNat_ofNat_of_lt' (rows_fit_through_last_column.1 n early)

theorem toNat_rowOf (n) :
    (rowOf n).map UInt64.toNat = if n ≤ LAST_COLUMN then some (q n) else none := by
  unfold rowOf
  split
  next early => exact congrArg some (toNat_q early)
  next => rfl

theorem row_eq {lower upper code row : Nat} (byte : code < 256)
    (h : row = rowOfCode lower upper code) :
    (Bases.new (.ofNat lower) (.ofNat upper)).row (.ofNat code) = .ofNat row := by
  have biases : LOWER_BIAS = -124 ∧ UPPER_BIAS = 1 := by decide +kernel
  have wrapped : (UInt64.ofInt (-UPPER_BIAS)).toNat = 2 ^ 64 - 1 ∧
      (UInt64.ofInt (-LOWER_BIAS - UNSIGNED_GAIN)).toNat = 2 ^ 64 - 132 := by decide +kernel
  have exact : (UInt8.ofNat code).toNat = code := UInt8.toNat_ofNat_of_lt' byte
  rw [← UInt64.toNat_inj, Bases.row, Bases.new, exact]
  unfold rowOfCode at h
  split <;>
    simp only [UInt64.toNat_add, UInt64.toNat_ofNat', UInt8.toNat_toUInt64, exact, wrapped] <;>
    omega

theorem advanced_eq (lower upper a b : Nat) :
    (Bases.new (.ofNat lower) (.ofNat upper)).advanced (.ofNat a) (.ofNat b) =
      .new (.ofNat (lower + a)) (.ofNat (upper + b)) := by
  simp only [Bases.new, Bases.advanced, UInt64.ofNat_add]
  rw [Bases.mk.injEq]
  constructor <;> rw [UInt64.add_assoc, UInt64.add_comm (.ofInt _), UInt64.add_assoc]

theorem signed_row (bases : Bases) : bases.signed.row = bases.row := by
  have bytes : ∀ n < 256, let code := UInt8.ofNat n
      if code.toNat / 128 = 0 then ¬code.toInt8.toInt < 0 ∧ .ofInt code.toInt8.toInt = code.toUInt64
      else code.toInt8.toInt < 0 ∧ .ofInt UNSIGNED_GAIN + .ofInt code.toInt8.toInt = code.toUInt64 := by
    decide +kernel
  funext code
  have byte := bytes code.toNat code.toNat_lt
  simp only [UInt8.ofNat_toNat] at byte
  simp only [SignedBases.row, Bases.row, Bases.signed]
  split at byte
  next upper => rw [if_pos upper, if_neg byte.1, byte.2]
  next lower => rw [if_neg lower, if_pos byte.1, UInt64.add_assoc, byte.2]

@[simp] theorem length_trueRows (first count) : (trueRows first count).length = count := by
  simp [trueRows]

@[simp] theorem trueRows_zero (first) : trueRows first 0 = [] := rfl

theorem getElem?_trueRows (first count i) :
    (trueRows first count)[i]? = if i < count then some (.ofNat (q (first + i))) else none := by
  unfold trueRows; split <;> simp [*]

theorem trueRows_add (first a b) :
    trueRows first a ++ trueRows (first + a) b = trueRows first (a + b) := by
  simp [trueRows, ← List.map_append]

theorem take_trueRows (first count k) : (trueRows first count).take k = trueRows first (min k count) :=
  List.ext_getElem? fun i => by simp only [List.getElem?_take, getElem?_trueRows]; grind

theorem drop_trueRows (first count k) :
    (trueRows first count).drop k = trueRows (first + k) (count - k) :=
  List.ext_getElem? fun i => by simp only [List.getElem?_drop, getElem?_trueRows]; grind

theorem getLast?_trueRows (first count) : (trueRows first count).getLast? =
    if 0 < count then some (.ofNat (q (first + count - 1))) else none := by
  rw [List.getLast?_eq_getElem?, getElem?_trueRows, length_trueRows]; grind

/-- On these bases, `codes` are the rows of `len` columns from `first` on. -/
def Encodes (bases : Bases) (codes : List UInt8) (first len : Nat) : Prop :=
  codes.map bases.row = trueRows first len

namespace Encodes
variable {bases : Bases} {codes : List UInt8} {first len : Nat} (h : Encodes bases codes first len)
include h

theorem length : codes.length = len := by simpa using congrArg List.length h

theorem take (k) : Encodes bases (codes.take k) first (min k len) := by
  rw [Encodes, List.map_take, h, take_trueRows]

theorem drop (k) : Encodes bases (codes.drop k) (first + k) (len - k) := by
  rw [Encodes, List.map_drop, h, drop_trueRows]

theorem get {i} (within : i < len) : Returns codes[i]? (bases.row · = .ofNat (q (first + i))) := by
  have := congrArg (·[i]?) h
  rwa [getElem?_trueRows, if_pos within, List.getElem?_map, Option.map_eq_some_iff] at this

theorem cast {first' len'} (sameFirst : 0 < len → first = first') (sameLen : len = len') :
    Encodes bases codes first' len' := by
  subst sameLen
  obtain rfl | positive := len.eq_zero_or_pos
  · exact h
  · exact sameFirst positive ▸ h

end Encodes

theorem size_hint_of_eq (usize_bits len) :
    (size_hint_of usize_bits len, (size_hint_of usize_bits len).1) = sizesOf usize_bits len := by
  simp only [size_hint_of, unsigned, sizesOf]; split <;> rfl

end Queens.Model
