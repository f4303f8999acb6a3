import Queens.Proof.Greedy
/-!
# From the tree to the digits

Each weight is the sum of the two before it, and S(S(n)) = S(n) + n. So, by induction on the digits,
`S` appends a zero, and a digit d leads from column n to its child S(n) + d. Only a second child
lacks the edge for 1. Hence the automaton reads all Zeckendorf digits, and ends in the `state` of
their value.
-/
namespace Queens

theorem value_add_two (place digits) :
    value (place + 2) digits = value (place + 1) digits + value place digits := by
  induction digits generalizing place with
  | nil => rfl
  | cons digit higher ih =>
    have := ih (place + 1)
    cases digit <;> simp [value, weight] <;> grind

/-- The number of the state in which the automaton ends. -/
noncomputable def stateOf : List Bool → Nat
  | [] => 0
  | false :: higher => onZero (stateOf higher)
  | true :: higher => onOne (stateOf higher)

/-- The invariant of the automaton after some digits. -/
structure Reached (digits : List Bool) (n : Nat) : Prop where
  value_eq : value 0 digits = n
  shifted_eq : value 1 digits = S n
  state_eq : stateOf digits = state n
  read_eq : read digits = some (automaton.get (state n))
  hasOne_iff : hasOne (state n) ↔ digits.head? ≠ some true

theorem Reached.nil : Reached [] 0 := ⟨rfl, rfl, rfl, rfl, by decide +kernel⟩

theorem Reached.zero {digits n} (h : Reached digits n) : Reached (false :: digits) (S n) where
  value_eq := by simp [value, h.shifted_eq]
  shifted_eq := by simp [value, value_add_two 0, h.shifted_eq, h.value_eq, S_S]
  state_eq := by rw [stateOf, h.state_eq, (state_children n).1]
  read_eq := by simp [read, h.read_eq, (state_children n).1, onZero]
  hasOne_iff := by simp [hasOne_first]

theorem Reached.one {digits n} (h : Reached digits n) (two : hasOne (state n)) :
    Reached (true :: digits) (S n + 1) where
  value_eq := by simp [value, weight, h.shifted_eq, Nat.add_comm]
  shifted_eq := by
    simp [value, weight, value_add_two 0, h.shifted_eq, h.value_eq, (S_second two).1, S_S]
    omega
  state_eq := by rw [stateOf, h.state_eq, (state_children n).2 two]
  read_eq := by
    obtain ⟨s, edge⟩ := Option.isSome_iff_exists.1 two
    simp [read, h.read_eq, (state_children n).2 two, onOne, edge]
  hasOne_iff := by simpa using (S_second two).2

theorem Zeckendorf.reached {digits} (h : Zeckendorf digits) : ∃ n, Reached digits n := by
  induction digits with
  | nil => exact ⟨0, .nil⟩
  | cons digit higher ih =>
    obtain ⟨n, reached⟩ := ih h.2
    cases digit
    · exact ⟨_, reached.zero⟩
    · exact ⟨_, reached.one (reached.hasOne_iff.2 (h.1 rfl))⟩

theorem exists_digits (n) : ∃ digits, Zeckendorf digits ∧ Reached digits n := by
  induction n using tree_induction with
  | root => exact ⟨[], trivial, .nil⟩
  | first p ih =>
    obtain ⟨digits, valid, reached⟩ := ih
    exact ⟨false :: digits, ⟨nofun, valid⟩, reached.zero⟩
  | second p ih two =>
    obtain ⟨digits, valid, reached⟩ := ih
    exact ⟨true :: digits, ⟨fun _ => reached.hasOne_iff.1 two, valid⟩, reached.one two⟩

theorem automaton_gives_rows : AutomatonCorrect := by
  refine ⟨fun n => ?_, fun digits valid => ?_⟩
  · obtain ⟨digits, valid, reached⟩ := exists_digits n
    exact ⟨digits, valid, reached.value_eq⟩
  obtain ⟨n, reached⟩ := valid.reached
  refine ⟨_, reached.read_eq, ?_⟩
  simp only [reached.value_eq, reached.shifted_eq, upper_iff, q_eq_row]
  have := row_cases n; have := (lift_eq n).1
  grind [isUpper]

end Queens
