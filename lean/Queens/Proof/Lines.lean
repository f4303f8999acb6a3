import Queens.Proof.Runs
/-!
# Rows, diagonals and the game

By the greedy rule, no line contains two queens. Every row and every lower diagonal is eventually
taken. The upper queens take the upper diagonals in order, and there are infinitely many of them.

No move leads from one queen to another. From a square above a queen, a move leads down to it. From
a square below it, a move leads to the queen that attacks that square. These facts determine the losing
positions.

A square is scanned before another on the same line exactly if a move leads to it from the other. So
the scan by antidiagonals follows the same rule as the losing positions.
-/
namespace Queens

/-- A line holds at most one queen. -/
theorem eq_of_same_line {i j} (line : q i = q j ∨ q i + j = q j + i) : i = j := by
  obtain earlier | same | later := Nat.lt_trichotomy i j
  · exact absurd ⟨i, earlier, by omega⟩ (q_greedy j).1
  · exact same
  · exact absurd ⟨j, later, by omega⟩ (q_greedy i).1

theorem rows_are_permuted : Permutation := fun y => by
  have := S_S (y + 20); have := @lt_S (y + 20) (by omega)
  obtain ⟨n, -, taken⟩ := low_rows_taken (n := S (y + 20)) (by omega) y (by omega)
  rw [← q_eq_row] at taken
  exact ⟨n, fun i => ⟨fun _ => eq_of_same_line (by omega), fun same => same ▸ taken⟩⟩

theorem diagonal_taken (d : Int) : ∃ n, row n = n + d := by
  obtain ⟨far, _⟩ : ∃ far, far = d.natAbs + 20 := ⟨_, rfl⟩
  have := S_S far; have := S_S (S far); have := @lt_S far (by omega)
  by_cases d ≤ 0
  · obtain ⟨n, _, _⟩ := lower_diagonals_taken (n := S (S far)) (by omega) d.natAbs (by omega)
    exact ⟨n, by omega⟩
  obtain ⟨i, upper⟩ : ∃ i, S far + i < row (S far + i) :=
    (upper_soon (S far)).imp fun _ h => q_eq_row ▸ h.2
  have := upper_row upper; have := S_slope (Nat.le_add_right (S far) i)
  obtain ⟨n, _, _⟩ := (upper_diagonals_in_order upper).2 d.natAbs (by omega)
  exact ⟨n, by omega⟩

theorem diagonals_hold_one : OneOnEachDiagonal := fun d => by
  obtain ⟨n, taken⟩ := q_eq_row ▸ diagonal_taken d
  exact ⟨n, fun i => ⟨fun _ => eq_of_same_line (by omega), fun same => same ▸ taken⟩⟩

theorem queen_iff_no_move (n y) : q n = y ↔ ∀ i z, Move n y i z → q i ≠ z := by
  constructor
  · rintro rfl i _ (⟨rfl, _⟩ | ⟨earlier, line⟩) rfl
    · omega
    · exact (q_greedy n).1 ⟨i, earlier, line⟩
  intro noMove
  obtain above | on | under := Nat.lt_trichotomy (q n) y
  · exact absurd rfl (noMove n (q n) (.inl ⟨rfl, above⟩))
  · exact on
  · obtain ⟨i, attack⟩ := (q_greedy n).2 y under
    exact absurd rfl (noMove i (q i) (.inr attack))

theorem queens_are_lost : LosingPositions := fun lost => by
  refine ⟨fun rule n => ?_, fun queens n y => by simp only [queens]; exact queen_iff_no_move n y⟩
  induction n using Nat.strongRecOn with | _ n toTheLeft =>
  intro y
  induction y using Nat.strongRecOn with | _ y below =>
  rw [rule, queen_iff_no_move]
  refine forall_congr' fun i => forall_congr' fun z => imp_congr_right fun move => not_congr ?_
  obtain ⟨rfl, down⟩ | ⟨left, -⟩ := move
  · exact below z down
  · exact toTheLeft i left z

theorem scan_places_queens : AntidiagonalOrder := fun placed => by
  have moves (i z n y) : ScannedBefore i z n y ∧ ShareLine i z n y ↔ Move n y i z := by
    simp only [ScannedBefore, ShareLine, Move]; omega
  simpa only [← moves, and_imp] using queens_are_lost placed

end Queens
