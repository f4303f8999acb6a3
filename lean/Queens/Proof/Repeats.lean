import Queens.Check.Repeats
import Queens.Proof.Runs
/-!
# Runs of equal run lengths

The lower runs that lie entirely within a stretch are the latest terms of A275885. If the stretch
includes the start of some equal terms, it determines their number. Forty columns are always enough,
and the kernel has checked the forty before every column of every triple's level 7. It found neither
12 equal terms nor exactly 10. For each other count, the automaton gives a stretch that has it.
-/
namespace Queens
noncomputable section

variable {a n : Nat}

theorem leading_eq (terms) : leading terms = repeats terms := by
  induction terms with
  | nil => rfl
  | cons term earlier ih =>
    cases earlier with
    | nil => rfl
    | cons before _ =>
      change ((before.beq term).rec 1 (leading (before :: _) + 1) : Nat) = _
      rw [ih, repeats.eq_2 term]
      cases same : before.beq term
      · simp [Nat.ne_of_beq_eq_false same]
      · simp [Nat.eq_of_beq_eq_true same]

theorem length_eq (l) : length l = l.length := by
  induction l with
  | nil => rfl
  | cons _ _ ih => exact congrArg (· + 1) ih

theorem repeats_le_length (terms) : repeats terms ≤ terms.length := by
  induction terms <;> grind [repeats]

/-- Terms before a different term do not affect the count. -/
theorem repeats_append {terms} (settled : repeats terms < terms.length) (earlier) :
    repeats (terms ++ earlier) = repeats terms := by
  induction terms with
  | nil => cases settled
  | cons term rest ih => cases rest <;> grind [repeats]

theorem runsIn_cons (s past) : runsIn (s :: past) =
    if isUpper s ∧ 1 ≤ streak isLower past ∧ streak isLower past + 1 ≤ length past
    then streak isLower past :: runsIn past else runsIn past := by
  have choice (test : Bool) (no yes : List Nat) : test.rec no yes = if test then yes else no := by
    cases test <;> rfl
  read_kernel [runsIn, choice]

/-- The runs of a stretch are the latest runs. Its streak is the true streak, unless the streak
fills the stretch, which then contains no run. -/
theorem runsIn_stretch (h : a ≤ n) : runsIn (stretch a n) <+: lowerRuns n ∧
    (streak isLower (stretch a n) = n - a ∧ runsIn (stretch a n) = [] ∨
      streak isLower (stretch a n) < n - a ∧ streak isLower (stretch a n) = lowerStreak n) := by
  induction h using le_induction with
  | refl => simp [stretch_self, runsIn, streak]
  | step n h ih =>
    have step : streak isLower (state n :: stretch a n) =
        if isUpper (state n) then 0 else streak isLower (stretch a n) + 1 := by
      cases side : isUpper (state n) <;> simp [streak, isLower, side]
    have side := lower_iff n
    rw [upper_iff] at side
    rw [stretch_succ h, runsIn_cons, length_stretch h, step, lowerRuns, lowerStreak]
    obtain ⟨latest, ⟨whole, none⟩ | ⟨part, same⟩⟩ := ih
    · simp only [none, whole]; grind
    · have : 0 < n := by omega
      cases upper : isUpper (state n) <;> simp [side, upper, this, ← same] <;> grind

/-- If a stretch determines how many terms before the latest are equal, it gives both counts. -/
theorem repeats_of_stretch (h : a ≤ n) {latest earlier}
    (runs : runsIn (stretch a n) = latest :: earlier) (settled : repeats earlier < earlier.length) :
    repeats (lowerRuns n) = repeats (latest :: earlier) ∧
      repeats (lowerRuns n).tail = repeats earlier := by
  obtain ⟨before, whole⟩ := (runsIn_stretch h).1
  rw [← whole, runs]
  exact ⟨repeats_append (by grind [repeats]) _, repeats_append settled _⟩

/-- The property that holds before each column. -/
def FewRepeats (terms : List Nat) : Prop :=
  repeats terms ≤ 11 ∧ repeats terms.tail ≤ 11 ∧ ¬(repeats terms = 1 ∧ repeats terms.tail = 10)

theorem fewRepeats_of_check (h : a ≤ n) (checked : repeatsFit (runsIn (stretch a n))) :
    FewRepeats (lowerRuns n) := by
  cases runs : runsIn (stretch a n) <;> rw [runs] at checked
  · cases checked
  read_kernel [repeatsFit, leading_eq, length_eq, Bool.not'_eq_not, Bool.not_eq_true',
    ← Bool.not_eq_true] at checked
  simpa only [FewRepeats, repeats_of_stretch h runs checked.1] using checked.2

/-- A run and the column that ends it take two columns. -/
theorem length_lowerRuns (n) : 2 * (lowerRuns n).length + min (lowerStreak n) 1 ≤ n := by
  induction n <;> grind [lowerRuns, lowerStreak]

theorem fewRepeats (n) : FewRepeats (lowerRuns n) := by
  obtain early | middle | late : n < 20 ∨ (20 ≤ n ∧ n < 40) ∨ 40 ≤ n := by omega
  · have := length_lowerRuns n
    have := repeats_le_length (lowerRuns n); have := repeats_le_length (lowerRuns n).tail
    grind [FewRepeats]
  · have checked : ∀ n < 40, 20 ≤ n → repeatsFit (runsIn (stretch 0 n)) := by decide +kernel
    exact fewRepeats_of_check (Nat.zero_le n) (checked n middle.2 middle.1)
  obtain ⟨p, _, _⟩ := exists_ancestor 7 (n - 40)
  have checked := repeats_are_few.column p
  have one := descend_le 7 (Nat.le_add_right p 1)
  have three := descend_le 7 (Nat.le_add_right p 3)
  read_kernel [hasFewRepeats, ← stretch_three] at checked
  rw [← stretch_one, level_stretch 7 (by omega), level_stretch 7 (by omega), length_stretch one,
    repeatsMargin] at checked
  have fits := allLast_dropLast three checked.1 checked.2 (n - 40 - descend 7 p) (by omega)
  rw [show descend 7 p + 40 + (n - 40 - descend 7 p) = n by omega] at fits
  exact fewRepeats_of_check (by omega) fits

/-- The states of `count` columns from `a` on, by their digits. -/
def stretchAt (a : Nat) : Nat → List Nat
  | 0 => []
  | count + 1 => stateAt 18 (a + count) :: stretchAt a count

theorem stretchAt_eq {count} (spelled : ∀ i < count, IsSpelled 18 (a + i)) :
    stretch a (a + count) = stretchAt a count := by
  induction count with
  | zero => exact stretch_self a
  | succ count ih =>
    rw [← Nat.add_assoc, stretch_succ (by omega), (spelled count (by omega)).state_eq,
      ih fun i _ => spelled i (by omega), stretchAt]

/-- The `count` columns from `a` on end a run of exactly `length` equal terms. -/
theorem hasRepeat_of_stretch {length} (a count)
    (shown : (∀ i < count, IsSpelled 18 (a + i)) ∧
      let terms := runsIn (stretchAt a count)
      repeats terms = 1 ∧ repeats terms.tail = length ∧ length < terms.tail.length := by
      decide +kernel) : HasRepeat length := by
  obtain ⟨spelled, shown⟩ := shown
  rw [← stretchAt_eq spelled] at shown
  cases runs : runsIn (stretch a (a + count)) <;> simp only [runs, List.tail] at shown
  · cases shown.1
  have := repeats_of_stretch (Nat.le_add_right a count) runs (by omega)
  exact ⟨a + count, by omega, by omega⟩

theorem lowerRuns_grow {m} (h : n ≤ m) : (lowerRuns n).length ≤ (lowerRuns m).length := by
  induction h <;> grind [lowerRuns]

/-- There is a later lower column, and an upper column soon after it ends a run. -/
theorem another_run (n) : ∃ m, (lowerRuns n).length < (lowerRuns m).length := by
  obtain ⟨start, _, lower⟩ := lower_recurs n
  obtain ⟨distance, -, upper⟩ := upper_soon start
  have notLower : ¬Lower (start + distance) := Nat.lt_asymm upper
  clear upper
  induction distance with
  | zero => exact absurd lower notLower
  | succ distance ih =>
    by_cases still : Lower (start + distance)
    · have := lowerRuns_grow (show n ≤ start + distance + 1 by omega)
      refine ⟨start + distance + 1 + 1, ?_⟩
      rw [lowerRuns.eq_2 (_ + 1), if_pos ⟨notLower, by simp [lowerStreak, still]⟩]
      exact Nat.lt_succ_of_le this
    · exact ih still

theorem repeats_have_their_lengths : RepeatedRuns := by
  refine ⟨fun length _ => ⟨fun ⟨n, _⟩ => ?_, fun _ => ?_⟩, fun count => ?_, fun n => (fewRepeats n).1⟩
  · obtain ⟨_, _, _⟩ := fewRepeats n
    omega
  · match length with
    | 1 => exact hasRepeat_of_stretch 54 11
    | 2 => exact hasRepeat_of_stretch 8 14
    | 3 => exact hasRepeat_of_stretch 224 20
    | 4 => exact hasRepeat_of_stretch 99 19
    | 5 => exact hasRepeat_of_stretch 24 20
    | 6 => exact hasRepeat_of_stretch 149 24
    | 7 => exact hasRepeat_of_stretch 444 28
    | 8 => exact hasRepeat_of_stretch 1235 29
    | 9 => exact hasRepeat_of_stretch 3782 32
    | 11 => exact hasRepeat_of_stretch 1592 36
    | 0 | 10 | _ + 12 => omega
  · induction count with
    | zero => exact ⟨0, Nat.zero_le _⟩
    | succ count ih =>
      obtain ⟨n, _⟩ := ih
      exact (another_run n).imp fun _ _ => by omega

end
end Queens
