import Queens.Axioms
import Queens.Proof.Golden
import Queens.Proof.LastColumn
import Queens.Proof.Lines
import Queens.Proof.Repeats
import Queens.Proof.Runtime.Rows
import Queens.Proof.Runtime.Search
import Queens.Proof.Runtime.Span
import Queens.Proof.Runtime.UpperCount
import Queens.Proof.Sharp
import Queens.Proof.Tables
/-!
# The greedy queens sequence

A theorem for each statement of `Queens/Statements.lean`, and for each of
`Queens/Model/Statement.lean`.
-/
namespace Queens

theorem greedy_unique : GreedyUnique := ⟨q_greedy, fun _ greedy => greedy.eq q_greedy⟩
theorem automaton_correct : AutomatonCorrect := automaton_gives_rows
theorem deviation_bounds : DeviationBounds := deviations_are_bounded
theorem knuth_ranges : KnuthRanges := knuths_ranges_hold
theorem sharp_deviations : SharpDeviations := deviations_are_sharp
theorem permutation : Permutation := rows_are_permuted
theorem one_on_each_diagonal : OneOnEachDiagonal := diagonals_hold_one
theorem losing_positions : LosingPositions := queens_are_lost
theorem antidiagonal_order : AntidiagonalOrder := scan_places_queens
theorem run_lengths : RunLengths := runs_have_their_lengths
theorem gaps : Gaps := gaps_have_their_lengths
theorem repeated_runs : RepeatedRuns := repeats_have_their_lengths
theorem table_correct : TableCorrect := small_correct
theorem fused_table_correct : FusedTableCorrect := wide_correct
theorem last_column : LastColumn := rows_fit_through_last_column

theorem row_correct : RowCorrect := Model.row_is_correct
theorem placement_correct : PlacementCorrect := Model.placements_are_correct
theorem rows_correct : RowsCorrect := Model.rows_of_correct_tables table_correct fused_table_correct
theorem rows_from_correct : RowsFromCorrect := Model.rows_from_is_correct
theorem jumps_correct : JumpsCorrect := Model.jumps_of_correct_tables table_correct fused_table_correct
theorem rows_in_correct : RowsInCorrect := Model.rows_in_is_correct
theorem fill_correct : FillCorrect := Model.fill_is_correct
theorem column_correct : ColumnCorrect := Model.column_is_correct
theorem upper_count_correct : UpperCountCorrect := Model.upper_count_is_correct
theorem winning_move_correct : WinningMoveCorrect := Model.winning_move_is_correct

#check_axioms

end Queens
