import Queens.Proof.Runtime.Bases
/-!
# The cursor is correct for any correct engine

The invariant says that the unread codes are the rows from the cursor's column on, and that the
engine's next strip follows them. The cursor requests a strip only if it starts by the last column.
-/
namespace Queens.Model

/-- What an engine must do. -/
class Engine.Sound (E : Engine) where
  /-- The next strip has `len` columns from `first` on, given the bases of the previous strip. -/
  Ready : E.State → Bases → (first len : Nat) → Prop
  next_strip : ∀ {engine bases first len}, Ready engine bases first len → first ≤ LAST_COLUMN →
    Returns (E.next_strip engine bases) fun (codes, engine, bases) =>
      0 < len ∧ len < 2 ^ 32 ∧ Encodes bases codes first len ∧
        ∃ len', Ready engine bases (first + len) len'
  jump : ∀ engine {column}, column ≤ LAST_COLUMN + 1 →
    Returns (E.jump engine column) fun (first, engine) =>
      ∃ len, first ≤ column ∧ column < first + len ∧ ∀ bases, Ready engine bases first len

namespace Cursor
variable {E : Engine} [sound : E.Sound] {cursor : Cursor E} {n : Nat}

/-- The current strip starts in column `first`. -/
structure InStrip (cursor : Cursor E) (first : Nat) : Prop where
  rows : Encodes cursor.bases cursor.codes first cursor.codes.length
  left : first + cursor.codes.length + cursor.left = LAST_COLUMN + 1
  engine : cursor.left ≠ 0 →
    ∃ len, sound.Ready cursor.engine cursor.bases (first + cursor.codes.length) len

/-- The next row is that of column `n`, or there is none and `n` is past the last column. -/
def At (cursor : Cursor E) (n : Nat) : Prop := ∃ first, cursor.InStrip first ∧
  cursor.read ≤ cursor.codes.length ∧ first + cursor.read = min n (LAST_COLUMN + 1)

theorem InStrip.seek {first} (h : cursor.InStrip first) (read) : InStrip { cursor with read } first :=
  ⟨h.rows, h.left, h.engine⟩

theorem At.cast {m} (h : cursor.At n) (same : min n (LAST_COLUMN + 1) = min m (LAST_COLUMN + 1)) :
    cursor.At m := by
  unfold At at *; rwa [← same]

/-- `refill` moves to the engine's next strip, which it truncates after the last column. -/
theorem refill_ready {first len} (left : first + cursor.left = LAST_COLUMN + 1)
    (ready : cursor.left ≠ 0 → sound.Ready cursor.engine cursor.bases first len) :
    Returns cursor.refill fun (has_more, next) => next.InStrip first ∧ next.read = 0 ∧
      next.codes.length = min len cursor.left ∧ next.codes.length < 2 ^ 32 ∧
      has_more = decide (0 < next.codes.length) ∧ (0 < next.codes.length ↔ first ≤ LAST_COLUMN) := by
  have isEmpty (codes : List UInt8) : (!codes.isEmpty) = decide (0 < codes.length) := by
    cases codes <;> simp
  by_cases ended : cursor.left = 0
  · run [refill, next_codes, isEmpty, List.length_nil]
    exact ⟨⟨rfl, by simpa, fun more => absurd ended more⟩, by omega⟩
  obtain ⟨⟨codes, engine, bases⟩, found, _, _, rows, next⟩ :=
    sound.next_strip (ready ended) (by omega)
  obtain rfl := rows.length
  by_cases whole : codes.length ≤ cursor.left
  · run [refill, next_codes, found, isEmpty]
    exact ⟨⟨rows, by simp only; omega, fun _ => next⟩, by omega⟩
  · run [refill, next_codes, last_codes, found, isEmpty, List.length_take]
    exact ⟨⟨by simpa using rows.take cursor.left, by simp; omega, nofun⟩, by omega⟩

theorem refill_spec {first} (h : cursor.InStrip first) :
    Returns cursor.refill fun (has_more, next) =>
      next.InStrip (first + cursor.codes.length) ∧ next.read = 0 ∧
      has_more = decide (0 < next.codes.length) ∧
      (0 < next.codes.length ↔ first + cursor.codes.length ≤ LAST_COLUMN) := by
  obtain ⟨len, ready⟩ : ∃ len, cursor.left ≠ 0 →
      sound.Ready cursor.engine cursor.bases (first + cursor.codes.length) len := by
    by_cases ended : cursor.left = 0
    · exact ⟨0, fun more => absurd ended more⟩
    · exact (h.engine ended).imp fun _ ready _ => ready
  exact (refill_ready h.left ready).imp fun _ ⟨a, b, _, _, c⟩ => ⟨a, b, c⟩

theorem column_eq (h : cursor.At n) : cursor.column = some (min n (LAST_COLUMN + 1)) := by
  obtain ⟨first, ⟨-, _, -⟩, _, _⟩ := h
  run [column, unread, List.length_drop]
  congr 1; omega

theorem jump_spec (cursor : Cursor E) (column) : Returns (cursor.jump column) (·.At column) := by
  refine (sound.jump cursor.engine (Nat.min_le_right column _)).bind ?_
  rintro ⟨first, engine⟩ ⟨len, _, _, ready⟩
  refine (refill_ready (first := first) (len := len) (by simp only [columns_from]; omega)
    fun _ => ready _).bind ?_
  rintro ⟨_, next⟩ ⟨strip, -, length, _, -⟩
  simp only [columns_from] at length
  run []
  exact ⟨first, strip.seek _, by simp only; omega⟩

theorem next_spec (h : cursor.At n) :
    Returns cursor.next fun (row, next) => row = rowOf n ∧ next.At (n + 1) := by
  obtain ⟨first, strip, _, _⟩ := h
  have := strip.left
  refine Returns.bind (P := fun (has_more, next) => has_more = decide (n ≤ LAST_COLUMN) ∧
    next.At n ∧ (n ≤ LAST_COLUMN → next.read < next.codes.length)) ?_ ?_
  · split
    · refine (refill_spec strip).imp ?_
      rintro ⟨_, next⟩ ⟨strip, _, rfl, _⟩
      exact ⟨by simp only [decide_eq_decide]; omega, ⟨_, strip, by omega⟩, by omega⟩
    · exact returns_some.2 ⟨by simp; omega, ⟨first, strip, by omega⟩, by omega⟩
  rintro ⟨_, next⟩ ⟨rfl, stands, within⟩
  by_cases early : n ≤ LAST_COLUMN
  · obtain ⟨first, strip, _, _⟩ := stands
    obtain ⟨code, found, row⟩ := strip.rows.get (within early)
    run [decide_eq_true_eq, found, rowOf, row]
    exact ⟨by congr 3; omega, first, strip.seek _, by simp only; omega_columns⟩
  · run [decide_eq_true_eq, rowOf]
    exact stands.cast (by omega)

theorem fold_eq {B} (f : B → UInt64 → B) {cursor : Cursor E} {first} (strip : cursor.InStrip first)
    (within : cursor.read ≤ cursor.codes.length) (folded) : cursor.fold folded f =
      some ((trueRows (first + cursor.read) (LAST_COLUMN + 1 - (first + cursor.read))).foldl f folded) := by
  obtain ⟨⟨_, next⟩, found, nextStrip, atStart, rfl, more⟩ := refill_spec strip
  have := strip.left; have := nextStrip.left
  have rows : List.map _ _ = _ := strip.rows.drop cursor.read
  rw [fold]
  by_cases 0 < next.codes.length
  · run [unread, found, rows, decide_eq_true_eq]
    rw [fold_eq f nextStrip (by omega), ← List.foldl_append, atStart,
      show first + cursor.codes.length + 0 = first + cursor.read + (cursor.codes.length - cursor.read)
        by omega, trueRows_add]
    congr 3; omega
  · run [unread, found, rows, decide_eq_true_eq]
    congr 3; omega
termination_by cursor.left
decreasing_by omega

theorem nth_loop_spec {cursor : Cursor E} {n} (h : cursor.At n) (k) :
    Returns (cursor.nth_loop k) fun (row, next) => row = rowOf (n + k) ∧ next.At (n + k + 1) := by
  obtain ⟨first, strip, _, _⟩ := h
  have := strip.left
  rw [nth_loop]
  by_cases far : cursor.codes.length - cursor.read < k
  · obtain ⟨⟨_, next⟩, found, nextStrip, _, rfl, _⟩ := refill_spec strip
    have := nextStrip.left
    by_cases 0 < next.codes.length
    · run [unread, List.length_drop, found, decide_eq_true_eq]
      rw [show n + k = first + cursor.codes.length + (k - (cursor.codes.length - cursor.read)) by omega]
      exact nth_loop_spec ⟨_, nextStrip, by omega⟩ _
    · run [unread, List.length_drop, found, decide_eq_true_eq, rowOf]
      exact ⟨_, nextStrip, by omega_columns⟩
  · run [unread, List.length_drop]
    exact next_spec ⟨first, strip.seek _, by simp only; omega⟩
termination_by cursor.left
decreasing_by omega

theorem nth_spec (h : cursor.At n) (k) :
    Returns (cursor.nth k) fun (row, next) => row = rowOf (n + k) ∧ next.At (n + k + 1) := by
  rw [nth]
  split
  · run [column_eq h]
    have := last_lt
    exact (jump_spec ..).bind fun _ jumped =>
      nth_loop_spec (n := n + k) (jumped.cast (by unfold saturating_add; omega)) 0
  · exact nth_loop_spec h k

theorem behaves (h : cursor.At n) (calls) : cursor.Behaves n calls := by
  induction calls generalizing cursor n with
  | cons call later ih =>
    obtain ⟨⟨_, next⟩, found, rfl, stands⟩ : Returns (cursor.call call) fun (row, next) =>
        row = rowOf (n + call.skipped) ∧ next.At (n + call.skipped + 1) := by
      cases call
      · exact next_spec h
      · exact nth_spec h _
    exact ⟨next, found, ih stands⟩
  | nil =>
    have len : LAST_COLUMN + 1 - min n (LAST_COLUMN + 1) = LAST_COLUMN + 1 - n := by omega
    refine ⟨column_eq h, ?_, fun B init f => ?_, fun usize_bits => ?_⟩
    · run [last, has_ended, column_eq h, getLast?_trueRows, rowOf]
      grind
    · obtain ⟨first, strip, within, column⟩ := h
      rw [fold_eq f strip within, column, len]
      by_cases n ≤ LAST_COLUMN
      · rw [Nat.min_eq_left (by omega)]
      · rw [Nat.sub_eq_zero_of_le (by omega)]; rfl
    · run [count, size_hint, column_eq h, columns_from, len, ← size_hint_of_eq]

theorem answer_eq (h : cursor.At n) (k) :
    cursor.answer k = some (if n + k ≤ LAST_COLUMN then some (q (n + k)) else none) := by
  have reached : Returns (cursor.after k) (·.At (n + k)) := by
    induction k with
    | zero => exact returns_some.2 h
    | succ k ih => exact ih.bind fun _ h => (next_spec h).bind fun _ h => returns_some.2 h.2
  refine Returns.eq (reached.bind fun _ h => (next_spec h).bind fun _ h => returns_some.2 ?_)
  rw [h.1, toNat_rowOf]

end Cursor
end Queens.Model
