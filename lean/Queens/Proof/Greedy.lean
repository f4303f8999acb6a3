import Queens.Proof.Local
/-!
# The automaton's rows obey the greedy rule

Two inductions extend the local facts to the whole column. Write T for S(n) − n.

* Row T − 4 is taken before each column n, and T grows by at most one. So all rows through T − 4 are
  taken. Likewise all diagonals are, from the main one down to that through (n, T + 5).
* The upper queens take the upper diagonals in order.

So every square below a queen is attacked, and the queen's own square is not. The first 20 columns
are checked directly.
-/
namespace Queens

instance (f n y) : Decidable (Attacked f n y) := by unfold Attacked; infer_instance

theorem low_rows_taken {n} (late : 20 ≤ n) : ∀ y, y + n + 4 ≤ S n → ∃ i < n, row i = y := by
  induction late with
  | refl =>
    have early : ∀ y < 9, ∃ i < 20, row i = y := by decide +kernel
    exact fun y _ => early y (by have := S_twenty; omega)
  | @step n late ih =>
    intro y _
    have := (local_of_late (Nat.le_succ_of_le late)).rowTaken
    have := ih y; have := S_succ n
    grind

theorem lower_diagonals_taken {n} (late : 20 ≤ n) :
    ∀ d, d + S n + 5 ≤ 2 * n → ∃ i < n, row i + d = i := by
  induction late with
  | refl =>
    have early : ∀ d < 4, ∃ i < 20, row i + d = i := by decide +kernel
    exact fun d _ => early d (by have := S_twenty; omega)
  | @step n late ih =>
    intro d _
    have := (local_of_late (Nat.le_succ_of_le late)).diagonalTaken
    have := ih d; have := S_succ n
    grind

/-- An upper queen's diagonal is above those of all earlier queens, which occupy all diagonals in
between. -/
theorem upper_diagonals_in_order {n} (upper : n < row n) :
    (∀ i < n, row i + n < row n + i) ∧ ∀ d < row n - n, ∃ i < n, row i = i + d := by
  induction n using Nat.strongRecOn with | _ n ih =>
  by_cases early : n < 20
  · clear ih; revert upper; revert n; decide +kernel
  obtain ⟨m, earlier, alsoUpper, _, since⟩ := (local_of_late (by omega)).upperNext upper
  obtain ⟨above, between⟩ := ih m earlier alsoUpper
  refine ⟨fun i _ => by have := above i; have := since i; grind, fun d _ => ?_⟩
  by_cases under : d < row m - m
  · obtain ⟨i, _, _⟩ := between d under
    exact ⟨i, by omega, by omega⟩
  · exact ⟨m, earlier, by omega⟩

theorem queen_is_safe {n} (late : 20 ≤ n) : ¬Attacked row n (row n) := by
  by_cases lower : row n ≤ n
  · exact (local_of_late late).lowerSafe lower
  · rintro ⟨i, earlier, _⟩
    have := (upper_diagonals_in_order (n := n) (by omega)).1 i earlier
    omega

theorem attacked_under_queen {n y} (late : 20 ≤ n) (under : y < row n) : Attacked row n y := by
  by_cases belowBand : y + n + 4 ≤ S n
  · obtain ⟨i, earlier, _⟩ := low_rows_taken late y belowBand
    exact ⟨i, earlier, by omega⟩
  by_cases inBand : y + n ≤ S n + 4
  · exact (local_of_late late).bandAttacked y under (by omega) inBand
  by_cases y ≤ n
  · obtain ⟨i, earlier, _⟩ := lower_diagonals_taken late (n - y) (by omega)
    exact ⟨i, earlier, by omega⟩
  · obtain ⟨i, earlier, _⟩ := (upper_diagonals_in_order (n := n) (by omega)).2 (y - n) (by omega)
    exact ⟨i, earlier, by omega⟩

theorem row_greedy : Greedy row := fun n => by
  by_cases early : n < 20
  · revert n; decide +kernel
  exact ⟨queen_is_safe (by omega), fun _ => attacked_under_queen (by omega)⟩

/-- The greedy rule determines the sequence. -/
theorem Greedy.eq {f g} (hf : Greedy f) (hg : Greedy g) : f = g := by
  funext n
  induction n using Nat.strongRecOn with | _ n ih =>
  have same (y) : Attacked f n y ↔ Attacked g n y :=
    exists_congr fun i => and_congr_right fun earlier => by rw [ih i earlier]
  have := hf n; have := hg n
  obtain _ | _ | _ := Nat.lt_trichotomy (f n) (g n) <;> grind

theorem q_greedy : Greedy q := Classical.epsilon_spec ⟨row, row_greedy⟩

theorem q_eq_row : q = row := q_greedy.eq row_greedy

theorem upper_iff (n) : Upper n ↔ isUpper (state n) := by rw [isUpper_iff, Upper, q_eq_row]

end Queens
