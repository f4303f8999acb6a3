import Queens.Proof.Runtime.Automaton.Blocks
import Queens.Proof.Runtime.Vicinities
/-!
# `column` and `winning_move` are correct

`find` tests every queen of a vicinity, and the vicinities contain the queen of each line. For
`winning_move`, the invariant is that no attacker in the vicinities searched so far is nearer than the
best one found.
-/
namespace Queens.Model

/-- `found` is a queen whose column has the property, or no column has it. -/
def IsFound (property : Nat → Prop) : Option Queen → Prop
  | some (n, z) => z = q n ∧ n ≤ LAST_COLUMN ∧ property n
  | none => ∀ n ≤ LAST_COLUMN, ¬property n

section
variable {test : Nat → Nat → Option Bool} {P : Nat → Prop} [DecidablePred P]

theorem find_loop_spec {E : Engine} [E.Sound] (count) {rows : Cursor E} {start} (h : rows.At start)
    (tests : ∀ n < start + count, test n (q n) = some (decide (P n))) :
    Returns (find_loop test rows start count) (IsFound fun n => start ≤ n ∧ n < start + count ∧ P n) := by
  induction count generalizing rows start with
  | zero => exact returns_some.2 fun n _ _ => by omega
  | succ count ih =>
    obtain ⟨⟨_, rows⟩, found, rfl, h⟩ := Cursor.next_spec h
    by_cases early : start ≤ LAST_COLUMN
    case neg => run [find_loop, found, rowOf]; exact fun n _ _ => by omega
    run [find_loop, found, rowOf, toNat_q early, tests start, decide_eq_true_eq]
    split
    next passes => exact returns_some.2 ⟨rfl, early, by omega, by omega, passes⟩
    next =>
      refine (ih h fun n _ => tests n (by omega)).imp ?_
      rintro (_ | ⟨n, z⟩) <;> simp only [IsFound] <;> grind

theorem find_spec (wide) (columns : Range) (tests : ∀ n < columns.end, test n (q n) = some (decide (P n))) :
    Returns (find wide columns test) (IsFound fun n => columns.Has n ∧ P n) := by
  rw [find]
  split
  · exact returns_some.2 fun n _ ⟨⟨_, _⟩, _⟩ => by omega
  refine (Cursor.jump_spec ..).bind fun _ h => ?_
  have loop := @find_loop_spec test P _ _ _ (columns.end - columns.start) _ _ h fun n _ => tests n (by omega)
  simpa only [Range.Has, and_assoc, Nat.add_sub_cancel' (Nat.le_of_not_le ‹_›)] using loop

end

theorem column_is_correct : ColumnCorrect := fun wide y fits n row => by
  obtain ⟨⟨upper, lower⟩, found, contains⟩ := columns_on_row_spec fits
  have search (columns) := @find_spec (fun _ found => some (found == y)) (q · = y) _ wide columns
    fun _ _ => rfl
  have only {i} (same : q i = y) : i = n := eq_of_same_line (by omega)
  obtain ⟨_ | ⟨i, _⟩, first, lowerIs⟩ := search lower
  · obtain ⟨_ | ⟨i, _⟩, second, upperIs⟩ := search upper
    · have : ¬n ≤ LAST_COLUMN := fun early => (contains n early row).elim
        (fun has => upperIs n early ⟨has, row⟩) fun has => lowerIs n early ⟨has, row⟩
      simp [column, found, first, second, this]
    · obtain rfl := only upperIs.2.2.2
      simp [column, found, first, second, upperIs.2.1]
  · obtain rfl := only lowerIs.2.2.2
    simp [column, found, first, lowerIs.2.1]

variable {x y : Nat}

/-- The queen of column `n` is on the row, the diagonal or the antidiagonal of `(x, y)`. -/
abbrev Attacks (x y n : Nat) : Prop := q n = y ∨ q n + x = y + n ∨ q n + n = y + x

theorem attacks_eq {n} (left : n < x) : attacks x y n (q n) = some (decide (Attacks x y n)) := by
  rw [attacks]
  split
  next same => simp [Attacks, same]
  next => run []; rw [Option.some_inj, Bool.eq_iff_iff, beq_iff_eq, decide_eq_true_eq, Attacks]; omega

/-- The column after the nearest attacker that has been found. -/
def reach (nearest : Option Queen) : Nat := nearest.elim 0 (·.1 + 1)

def IsAttacker (x y : Nat) (nearest : Option Queen) : Prop :=
  ∀ queen ∈ nearest, queen.2 = q queen.1 ∧ queen.1 < x ∧ Attacks x y queen.1

theorem nearest_in_spec (wide) (early : x ≤ LAST_COLUMN) {start «end» nearest} (left : «end» ≤ x)
    (valid : IsAttacker x y nearest) :
    Returns (nearest_in wide x y ⟨start, «end»⟩ nearest) fun result => IsAttacker x y result ∧
      reach nearest ≤ reach result ∧ ∀ n, start ≤ n → n < «end» → Attacks x y n → n < reach result := by
  have after : nearest.elim (some 0) (fun queen => u64 (queen.1 + 1)) = some (reach nearest) := by
    obtain _ | queen := nearest
    · rfl
    · have := (valid queen rfl).2.1; have := last_lt
      run [reach]
  obtain ⟨_ | ⟨n, z⟩, found, result⟩ := @find_spec (attacks x y) (Attacks x y) _ wide
    ⟨max start (reach nearest), «end»⟩ fun n (_ : n < «end») => attacks_eq (by omega)
  all_goals rw [nearest_in]; run [after, found]; simp only [IsFound, Range.Has] at result
  · exact ⟨valid, Nat.le_refl _, fun n _ _ _ => by have := result n; omega⟩
  · have : reach (some (n, z)) = n + 1 := rfl
    have decreases : «end» - reach (some (n, z)) < «end» - reach nearest := by omega
    refine (nearest_in_spec wide early left (nearest := some (n, z)) ?_).imp
      fun _ ⟨valid, _, all⟩ => ⟨valid, by omega, fun i _ _ _ => by have := all i; omega⟩
    rintro _ ⟨⟩
    exact ⟨result.1, by simp only; omega, result.2.2.2⟩
termination_by «end» - reach nearest
decreasing_by exact decreases

theorem nearest_of_all (wide) (early : x ≤ LAST_COLUMN) (vicinities : List Range) {nearest}
    (valid : IsAttacker x y nearest) :
    Returns (vicinities.foldlM (fun nearest columns =>
      nearest_in wide x y ⟨columns.start, min columns.end x⟩ nearest) nearest) fun result =>
      IsAttacker x y result ∧ reach nearest ≤ reach result ∧
      ∀ columns ∈ vicinities, ∀ n < x, columns.Has n → Attacks x y n → n < reach result := by
  induction vicinities generalizing nearest with
  | nil => exact returns_some.2 ⟨valid, Nat.le_refl _, nofun⟩
  | cons columns later ih =>
    refine (nearest_in_spec wide early (Nat.min_le_right ..) valid).bind fun _ ⟨valid, _, first⟩ => ?_
    refine (ih valid).imp fun _ ⟨valid, _, others⟩ => ⟨valid, by omega, ?_⟩
    refine List.forall_mem_cons.2 ⟨fun n _ ⟨low, _⟩ attacks => ?_, others⟩
    have := first n low (by omega) attacks
    omega

theorem winning_move_is_correct : WinningMoveCorrect := fun wide x y fits => by
  have := last_lt
  split
  case isFalse => run [winning_move, row_eq_rowOf, rowOf]
  case isTrue early =>
  obtain above | on | below := Nat.lt_trichotomy (q x) y
  · refine ⟨some (x, q x), by run [winning_move, row_eq_rowOf, rowOf, toNat_q early], rfl, .inl ⟨rfl, above⟩, ?_⟩
    simp only [Move]; omega
  · exact ⟨none, by run [winning_move, row_eq_rowOf, rowOf, toNat_q early], on⟩
  obtain ⟨a, rowFound, onRow⟩ := columns_on_row_spec fits
  obtain ⟨b, diagonalFound, onDiagonal⟩ := @columns_on_diagonal_spec x y (by omega) fits
  obtain ⟨c, antidiagonalFound, onAntidiagonal⟩ := @columns_on_antidiagonal_spec x y (by omega) fits
  obtain ⟨move, found, valid, -, all⟩ :=
    @nearest_of_all x y wide early ([a, b, c].flatMap fun line => [line.1, line.2]) none nofun
  refine ⟨move, by run [winning_move, row_eq_rowOf, rowOf, toNat_q early, rowFound, diagonalFound,
    antidiagonalFound, found], ?_⟩
  have nearest (n) (left : n < x) (attacks : Attacks x y n) : n < reach move := by
    have : a.Has n ∨ b.Has n ∨ c.Has n :=
      attacks.imp (onRow n (by omega)) (.imp (onDiagonal n (by omega)) (onAntidiagonal n (by omega)))
    obtain (has | has) | (has | has) | has | has := this <;> exact all _ (by simp) n left has attacks
  obtain _ | ⟨n, z⟩ := move
  · obtain ⟨n, left, attacks⟩ := (q_greedy x).2 y below
    exact absurd (nearest n left attacks) (Nat.not_lt_zero n)
  obtain ⟨(rfl : z = q n), attacks⟩ := valid _ rfl
  refine ⟨rfl, .inr attacks, ?_⟩
  rintro i (⟨rfl, _⟩ | ⟨left, attacks⟩)
  · omega
  · exact Nat.le_of_lt_succ (nearest i left attacks)

end Queens.Model
