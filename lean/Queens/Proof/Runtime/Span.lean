import Queens.Proof.Runtime.Fill
/-!
# `rows_in` is correct

While rows remain, the cursor is at the first of them, and the codes at the back end with the last.
The two ends may overlap, because `len` alone decides when the range is empty.
-/
namespace Queens.Model
variable {wide : Bool} {B : Type} {first len : Nat}

theorem strip_through_spec (E : Engine) [sound : E.Sound] {column} (early : column ≤ LAST_COLUMN) :
    Returns (strip_through E column) fun (codes, bases) =>
      ∃ start count, 0 < count ∧ start + count = column + 1 ∧ Encodes bases codes start count := by
  obtain ⟨⟨start, engine⟩, jumped, len, _, _, ready⟩ := @sound.jump E.initial column (by omega)
  obtain ⟨⟨codes, _, bases⟩, found, _, _, rows, -⟩ := sound.next_strip (ready .BLANK) (by omega)
  have := rows.length
  run [strip_through, jumped, found]
  exact ⟨start, _, by omega, by omega, rows.take _⟩

theorem fill_buffer (wide start) {buffer : List UInt64} {count} (space : count ≤ buffer.length)
    (fits : start + count ≤ LAST_COLUMN + 1) :
    fill wide start (buffer.take count) = some (count, trueRows start count) := by
  have filled := fill_is_correct wide start (buffer.take count)
  simp only [List.length_take_of_le space] at filled
  rw [filled, Nat.min_eq_right (by omega)]
  simp

theorem fold_buffered_eq (wide) (f : B → UInt64 → B) {buffer} (size : buffer.length = BUFFER_LEN)
    {first len} (fits : first + len ≤ LAST_COLUMN + 1) (folded) :
    fold_buffered wide buffer ⟨first, first + len⟩ folded f = some ((trueRows first len).foldl f folded) := by
  have := last_lt; have : BUFFER_LEN = 2048 := rfl
  rw [fold_buffered]
  obtain rfl | _ := len.eq_zero_or_pos
  · simp
  run [Nat.add_sub_cancel_left, fill_buffer, length_trueRows]
  generalize same : min len BUFFER_LEN = count
  rw [show first + len = first + count + (len - count) by omega,
    fold_buffered_eq wide f (by simp; omega) (by omega), ← List.foldl_append, trueRows_add]
  congr 3; omega
termination_by len
decreasing_by omega

theorem rfold_buffered_eq (wide) (f : B → UInt64 → B) {buffer} (size : buffer.length = BUFFER_LEN)
    {len} (fits : first + len ≤ LAST_COLUMN + 1) (folded) :
    rfold_buffered wide buffer ⟨first, first + len⟩ folded f =
      some ((trueRows first len).reverse.foldl f folded) := by
  have : BUFFER_LEN = 2048 := rfl
  rw [rfold_buffered]
  obtain rfl | _ := len.eq_zero_or_pos
  · simp
  run [Nat.add_sub_cancel_left, List.length_take_of_le, fill_buffer, length_trueRows]
  generalize same : min len BUFFER_LEN = count
  rw [Nat.add_sub_assoc (by omega), rfold_buffered_eq wide f (by simp; omega) (by omega),
    ← List.foldl_append, ← List.reverse_append, trueRows_add]
  congr 4; omega
termination_by len
decreasing_by omega

/-- Row `k` of the `len` rows from `first` on, counted from the front or from the back. -/
noncomputable def rowFrom (first len k : Nat) : End → Option UInt64
  | .front => if k < len then some (.ofNat (q (first + k))) else none
  | .back => if k < len then some (.ofNat (q (first + (len - 1 - k)))) else none

theorem callOnList_front (call) : callOnList (trueRows first len) .front call =
    (rowFrom first len call.skipped .front,
      trueRows (first + (call.skipped + 1)) (len - (call.skipped + 1))) := by
  rw [callOnList, getElem?_trueRows, drop_trueRows, rowFrom]

theorem callOnList_back (call) : callOnList (trueRows first len) .back call =
    (rowFrom first len call.skipped .back, trueRows first (len - (call.skipped + 1))) := by
  rw [callOnList, take_trueRows, length_trueRows, Nat.min_eq_left (by omega), rowFrom]
  split
  next within => rw [List.getElem?_reverse (by simpa), getElem?_trueRows, length_trueRows, if_pos (by omega)]
  next => rw [List.getElem?_eq_none (by simp; omega)]

namespace Span
variable {span : Span wide}

/-- The `len` rows from `first` on remain. -/
structure At (span : Span wide) (first len : Nat) : Prop where
  len_eq : span.len = len
  front : 0 < len → first + len ≤ LAST_COLUMN + 1 ∧ span.front.At first
  back : 0 < len → ∃ start count,
    start + count = first + len ∧ Encodes span.back_bases span.back_codes start count

theorem at_empty (empty : span.len = 0) (none : len = 0) : span.At first len :=
  ⟨by omega, by omega, by omega⟩

theorem columns_eq {span : Span wide} (front : span.front.At first) (fits : first + span.len ≤ LAST_COLUMN + 1) :
    span.columns = some ⟨first, first + span.len⟩ := by
  have := last_lt
  run [columns, Cursor.column_eq front, Nat.min_eq_left]

theorem nth_spec (h : span.At first len) (k) : Returns (span.nth k) fun (row, next) =>
    row = rowFrom first len k .front ∧ next.At (first + (k + 1)) (len - (k + 1)) := by
  by_cases within : k < len
  · obtain ⟨fits, front⟩ := h.front (by omega)
    obtain ⟨start, count, _, rows⟩ := h.back (by omega)
    obtain ⟨⟨_, _⟩, found, rfl, front⟩ := Cursor.nth_spec front k
    run [nth, h.len_eq, found, rowOf, rowFrom]
    exact ⟨rfl, fun _ => ⟨by omega, front⟩, fun _ => ⟨start, count, by omega, rows⟩⟩
  · run [nth, h.len_eq, rowFrom]
    exact at_empty (by simp only; omega) (by omega)

theorem next_spec (h : span.At first len) : Returns span.next fun (row, next) =>
    row = rowFrom first len 0 .front ∧ next.At (first + 1) (len - 1) := by
  by_cases within : 0 < len
  · obtain ⟨fits, front⟩ := h.front within
    obtain ⟨start, count, _, rows⟩ := h.back within
    obtain ⟨⟨_, _⟩, found, rfl, front⟩ := Cursor.next_spec front
    run [next, h.len_eq, found, rowOf, rowFrom, Nat.add_zero]
    exact ⟨rfl, fun _ => ⟨by omega, front⟩, fun _ => ⟨start, count, by omega, rows⟩⟩
  · run [next, h.len_eq, rowFrom]
    exact at_empty (by rw [h.len_eq]; omega) (by omega)

theorem next_back_spec (h : span.At first len) : Returns span.next_back fun (row, next) =>
    row = rowFrom first len 0 .back ∧ next.At first (len - 1) := by
  by_cases empty : len = 0
  · run [next_back, h.len_eq, rowFrom]
    exact at_empty (by rw [h.len_eq]; omega) (by omega)
  obtain ⟨fits, front⟩ := h.front (by omega)
  run [next_back, h.len_eq]
  refine Returns.bind (P := fun (codes, bases) =>
    ∃ start count, 0 < count ∧ start + count = first + (len - 1) + 1 ∧ Encodes bases codes start count) ?_ ?_
  · obtain ⟨start, count, _, rows⟩ := h.back (by omega)
    simp only [List.isEmpty_iff_length_eq_zero, rows.length]
    split
    · rw [columns_eq (first := first) (by exact front) (by simp only; omega)]
      exact strip_through_spec _ (by simp only; omega)
    · exact returns_some.2 ⟨start, count, by omega, by omega, rows⟩
  rintro ⟨codes, bases⟩ ⟨start, count, _, _, rows⟩
  obtain ⟨code, found, row⟩ := @rows.get _ _ _ _ (count - 1) (by omega)
  run [List.getLast?_eq_getElem?, List.dropLast_eq_take, rows.length, found, row, rowFrom]
  exact ⟨by congr 3; omega, rfl, fun _ => ⟨by omega, front⟩, fun _ => ⟨start, _, by omega, rows.take _⟩⟩

theorem nth_back_spec (h : span.At first len) (k) : Returns (span.nth_back k) fun (row, next) =>
    row = rowFrom first len k .back ∧ next.At first (len - (k + 1)) := by
  run [nth_back, h.len_eq]
  refine (next_back_spec (first := first) (len := len - k) ⟨rfl, fun _ => ?_, fun _ => ?_⟩).imp
    fun _ ⟨row, next⟩ => ⟨by rw [row, rowFrom, rowFrom]; grind, next⟩
  · exact (h.front (by omega)).imp_left fun _ => by omega
  · obtain ⟨start, count, _, rows⟩ := h.back (by omega)
    exact ⟨first + (len - k) - (count - k), count - k, by omega,
      (rows.take _).cast (by rw [rows.length]; omega) (by rw [rows.length]; omega)⟩

theorem fold_loop_next (f : B → UInt64 → B) (h : span.At first len) (folded) :
    fold_loop next span folded f = some ((trueRows first len).foldl f folded) := by
  induction len generalizing span first folded with
  | zero =>
    obtain ⟨⟨_, _⟩, found, rfl, -⟩ := next_spec h
    rw [fold_loop, found]; rfl
  | succ len ih =>
    obtain ⟨⟨_, _⟩, found, rfl, h⟩ := next_spec h
    rw [fold_loop, Nat.add_comm len, ← trueRows_add, List.foldl_append]
    run [found, rowFrom]
    exact ih h _

theorem fold_loop_next_back (f : B → UInt64 → B) (h : span.At first len) (folded) :
    fold_loop next_back span folded f = some ((trueRows first len).reverse.foldl f folded) := by
  induction len generalizing span folded with
  | zero =>
    obtain ⟨⟨_, _⟩, found, rfl, -⟩ := next_back_spec h
    rw [fold_loop, found]; rfl
  | succ len ih =>
    obtain ⟨⟨_, _⟩, found, rfl, h⟩ := next_back_spec h
    rw [fold_loop, ← trueRows_add, List.reverse_append, List.foldl_append]
    run [found, rowFrom]
    exact ih h _

theorem folds_eq (f : B → UInt64 → B) (h : span.At first len) (init) :
    span.fold init f = some ((trueRows first len).foldl f init) ∧
    span.rfold init f = some ((trueRows first len).reverse.foldl f init) := by
  rw [fold, rfold]
  split
  next long =>
    obtain rfl := h.len_eq
    obtain ⟨fits, front⟩ := h.front (Nat.lt_of_lt_of_le (by decide) long.2)
    rw [columns_eq front fits]
    exact ⟨fold_buffered_eq wide f List.length_replicate fits init,
      rfold_buffered_eq wide f List.length_replicate fits init⟩
  next => exact ⟨fold_loop_next f h init, fold_loop_next_back f h init⟩

theorem behaves (h : span.At first len) (calls) : span.Behaves (trueRows first len) calls := by
  induction calls generalizing span first len with
  | cons call later ih =>
    obtain ⟨_ | _, call⟩ := call
    · obtain ⟨⟨_, next⟩, found, rfl, h⟩ : Returns (span.call .front call) fun (row, next) =>
          row = rowFrom first len call.skipped .front ∧
          next.At (first + (call.skipped + 1)) (len - (call.skipped + 1)) := by
        cases call
        · exact next_spec h
        · exact nth_spec h _
      rw [Behaves, callOnList_front]
      exact ⟨next, found, ih h⟩
    · obtain ⟨⟨_, next⟩, found, rfl, h⟩ : Returns (span.call .back call) fun (row, next) =>
          row = rowFrom first len call.skipped .back ∧ next.At first (len - (call.skipped + 1)) := by
        cases call
        · exact next_back_spec h
        · exact nth_back_spec h _
      rw [Behaves, callOnList_back]
      exact ⟨next, found, ih h⟩
  | nil =>
    refine ⟨?_, fun B init f => folds_eq f h init, fun usize_bits => ?_⟩
    · obtain ⟨⟨_, _⟩, found, rfl, -⟩ := next_back_spec h
      run [last, found, getLast?_trueRows, rowFrom]
      grind
    · rw [count, size_hint, size_hint_of_eq, h.len_eq, length_trueRows]

end Span

theorem clip_spec (start «end») : let columns := clip start «end»
    columns.start ≤ columns.end ∧ columns.end ≤ LAST_COLUMN + 1 ∧
    ∀ n, columns.start ≤ n ∧ n < columns.end ↔ Contains start «end» n ∧ n ≤ LAST_COLUMN := by
  have := last_lt
  refine ⟨Nat.min_le_right .., Nat.min_le_right .., fun n => ?_⟩
  cases start <;> cases «end» <;> simp only [clip, Contains, saturating_add, true_and, and_true] <;> omega

theorem rows_in_is_correct : RowsInCorrect := fun wide start «end» => by
  obtain ⟨_, _, contains⟩ := clip_spec start «end»
  unfold rows_in
  generalize clip start «end» = columns at *
  obtain ⟨front, (found : Cursor.at _ _ = _), stands⟩ := rows_from_spec wide columns.start
  refine ⟨⟨columns.end - columns.start, [], .BLANK, front⟩, columns.start, columns.end - columns.start,
    by run [Span.new, found], fun n => by rw [← contains]; omega, Span.behaves ?_⟩
  exact ⟨rfl, fun _ => ⟨by omega, stands⟩, fun _ => ⟨_, 0, rfl, rfl⟩⟩

end Queens.Model
