import Queens.Axioms
import Queens.Proof.Golden
import Queens.Proof.InnerTable
import Queens.Proof.Lines
import Queens.Proof.RunTables
/-!
# The greedy queens sequence

A theorem for each statement of `Queens/Statements.lean`.
-/
namespace Queens

theorem greedy_unique : GreedyUnique := ⟨q_greedy, fun _ greedy => greedy.eq q_greedy⟩
theorem automaton_correct : AutomatonCorrect := automaton_gives_rows
theorem deviation_bounds : DeviationBounds := deviations_are_bounded
theorem permutation : Permutation := rows_are_permuted
theorem one_on_each_diagonal : OneOnEachDiagonal := diagonals_hold_one
theorem losing_positions : LosingPositions := queens_are_lost
theorem run_lengths : RunLengths := runs_have_their_lengths
theorem table_correct : TableCorrect := ⟨Inner.correct, small_correct⟩
theorem fused_table_correct : FusedTableCorrect := wide_correct

#check_axioms

end Queens
