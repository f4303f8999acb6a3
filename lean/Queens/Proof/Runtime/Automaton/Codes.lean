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

theorem encodes_of_right {codeAt a len} (right : codesAreRight codeAt (stretch a (a + len))) :
    Encodes (basesAt a) ((List.range len).map fun i => .ofNat (codeAt i)) a len := by
  simp only [Encodes, trueRows, List.range'_eq_map_range, List.map_map]
  refine List.map_congr_left fun i within => ?_
  have checked := all_stretch right i (List.mem_range.1 within)
  read_kernel [children_stretch (Nat.le_add_right a i)] at checked
  have := S_slope (Nat.le_add_right a i); have := n_le_S a
  obtain ⟨side, _⟩ | ⟨side, _⟩ := row_cases (a + i)
  all_goals
    simp only [side, isCode, decide_eq_true_eq, rowOfCode, Bool.true_eq, Bool.false_eq,
      decide_eq_false_iff_not] at checked
    obtain ⟨byte, _, lifted⟩ := checked
    refine row_eq byte ?_
    simp (disch := omega) only [rowOfCode, q_eq_row, if_pos, if_neg] at lifted ⊢
    omega

theorem single_eq (n) :
    (basesAt n).row (code (nodeAt n).is_upper (nodeAt n).offset) = .ofNat (q n) := by
  have right := (packed n).2.2.1
  rw [singleIsRight, ← stretch_one] at right
  simpa [Encodes, trueRows, is_upper_eq, offset_eq] using encodes_of_right right

theorem strip_spec (p) : Returns (Columns.strip (state p)) fun codes => codes.length = 8 ∧
    Encodes (basesAt (descend 4 p)) ((codes.take (fanOf p)).map .ofNat) (descend 4 p) (fanOf p) := by
  have right := (packed p).2.2.2.1
  read_kernel [stripIsRight, level_state, descend_four_succ, Nat.blt_eq] at right
  obtain ⟨_, _, codes⟩ := right
  have := fan_cases p
  run [Columns.strip, Words.get?, slice]
  refine ⟨by simp, ?_⟩
  rw [List.range'_eq_map_range, ← List.map_take, ← List.map_take, List.take_range,
    Nat.min_eq_left (by omega), List.map_map, List.map_map]
  exact encodes_of_right codes

/-- Block `b`: the columns eight levels under column `b`. -/
def blockAt (b : Nat) : Block := ⟨nodeAt b, basesAt (descend 8 b)⟩

theorem block_len (b) : (blockAt b).len = doubleFanOf b := double_fan_eq b

theorem block_codes (b) : Returns (blockAt b).codes fun codes => codes.length = 64 ∧
    Encodes (blockAt b).bases (codes.take (doubleFanOf b)) (descend 8 b) (doubleFanOf b) := by
  have right := (packed b).2.2.2.2
  read_kernel [blockIsRight, level_state, descend_eight_succ, Nat.blt_eq] at right
  have := right.1; have := fan_cases b
  run [Block.codes, blockAt, Words.get?, state_nodeAt]
  refine ⟨by simp, ?_⟩
  rw [← List.map_take, List.take_range, Nat.min_eq_left (by omega)]
  exact encodes_of_right right.2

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
