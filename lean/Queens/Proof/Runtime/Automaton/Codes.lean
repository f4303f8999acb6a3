import Queens.Proof.Codes
import Queens.Proof.Runtime.Automaton.Node
import Queens.Proof.Runtime.Golden
/-!
# The codes of the automaton give the rows

The kernel checked each code relative to the first column under its state. Here the bases of that
column are added.
-/
namespace Queens.Model
noncomputable section

/-- S(n) − n and S(n). -/
def basesAt (n : Nat) : Bases := .new (.ofNat (S n - n)) (.ofNat (S n))

theorem of_column_eq {n} (fits : n + 1 < 2 ^ 64) : Bases.of_column n = some (basesAt n) := by
  run [Bases.of_column, Nat.mod_eq_of_lt fits, over_phi_succ fits, ← UInt64.ofNat_add,
    Nat.sub_add_cancel (n_le_S n), basesAt]

theorem basesAt_advanced {n len lower upper} (moved : S (n + len) = S n + upper)
    (sum : lower + len = upper) :
    (basesAt n).advanced (.ofNat lower) (.ofNat upper) = basesAt (n + len) := by
  have := n_le_S n
  rw [basesAt, advanced_eq, basesAt, moved]
  congr 2; omega

theorem encodes_of_right {depth p codes len} (right : levelHasCodes depth (state p) codes)
    (length : descend depth (p + 1) = descend depth p + len) :
    Encodes (basesAt (descend depth p)) ((List.range len).map fun i => .ofNat (byteAt codes i))
      (descend depth p) len := by
  simp only [Encodes, trueRows, List.range'_eq_map_range, List.map_map]
  refine List.map_congr_left fun i within => row_eq (byteAt_lt codes i) ?_
  rw [levelHasCodes, under_state, length] at right
  exact rows_of_codes (Nat.le_add_right ..) right (by simpa [summaryOf] using within)

theorem single_eq (n) :
    (basesAt n).row (code (nodeAt n).is_upper (nodeAt n).offset) = .ofNat (q n) := by
  have byte (code : UInt8) : byteAt code.toNat 0 = code.toNat := by simp [byteAt, bits_eq_div]
  simpa [Encodes, trueRows, is_upper_eq, offset_eq, descend, byte] using
    encodes_of_right (len := 1) (packed n).2.2.1 rfl

theorem strip_spec (p) : Returns (Columns.strip (state p)) fun codes => codes.length = 8 ∧
    Encodes (basesAt (descend 4 p)) ((codes.take (fanOf p)).map .ofNat) (descend 4 p) (fanOf p) := by
  have right := (packed p).2.2.2.1
  read_kernel [stripIsRight, Nat.blt_eq] at right
  obtain ⟨_, within, codes⟩ := right
  have := fan_cases p; have := Words.hasBytes.le within
  run [Columns.strip, Words.get?, slice]
  refine ⟨by simp, ?_⟩
  rw [List.range'_eq_map_range, ← List.map_take, ← List.map_take, List.take_range,
    Nat.min_eq_left (by omega), List.map_map, List.map_map]
  rw [List.map_congr_left fun i among => ?_]
  · exact encodes_of_right codes (descend_four_succ p)
  · rw [Words.byteAt_bytes within (by have := List.mem_range.1 among; omega)]; rfl

/-- Block `b`: the columns eight levels under column `b`. -/
def blockAt (b : Nat) : Block := ⟨nodeAt b, basesAt (descend 8 b)⟩

theorem block_len (b) : (blockAt b).len = doubleFanOf b := double_fan_eq b

theorem block_codes (b) : Returns (blockAt b).codes fun codes => codes.length = 64 ∧
    Encodes (blockAt b).bases (codes.take (doubleFanOf b)) (descend 8 b) (doubleFanOf b) := by
  have right := (packed b).2.2.2.2
  read_kernel [blockIsRight, Nat.blt_eq] at right
  have := right.1; have := fan_cases b
  run [Block.codes, blockAt, Words.get?, state_nodeAt]
  refine ⟨by simp, ?_⟩
  rw [← List.map_take, List.take_range, Nat.min_eq_left (by omega)]
  exact encodes_of_right right.2 (descend_eight_succ b)

theorem block_strip (b) :
    Returns (blockAt b).strip (Encodes (blockAt b).bases · (descend 8 b) (doubleFanOf b)) := by
  obtain ⟨codes, found, _, rows⟩ := block_codes b
  have := fan_cases b
  run [Block.strip, found, block_len, rows]

theorem next_bases_eq (b) : (blockAt b).next_bases = (blockAt (b + 1)).bases := by
  have nine (p) : S (descend 8 p) = 34 * S p + 21 * p := by
    have := descend_add 1 8 p; have := descend_eight (S p); have := S_S p
    simp only [descend] at *; omega
  have := nine (b + 1); have := nine b; have := S_succ b
  simp only [Block.next_bases, Block.is_long, blockAt, ends_in_one_eq, descend_eight_succ, doubleFanOf,
    SHORT_BLOCK, LONG_BLOCK] at *
  cases two : hasOne (state b) <;> simp only [two] at * <;>
    exact basesAt_advanced (by grind) rfl

end
end Queens.Model
