import Queens.Check.Small
import Queens.Check.Wide
import Queens.Proof.Ancestors
import Queens.Proof.Walk
/-!
# Both tables are correct

The kernel has run each table, so only its lead remains to be proved. Each level starts at the sum
of the starts of the two levels before it, so the lead below column a is a linear combination of a
and S(a).
-/
namespace Queens

theorem S_opening {a} (late : opening ≤ a) : 8 ≤ a ∧ 13 ≤ S a :=
  ⟨late, Nat.le_trans (by decide +kernel) (S_le_S late)⟩

theorem small_leads : smallWalk.Leads := fun a late => by
  have rate : smallWalk.table.RATE = 6 := by decide +kernel
  change _ * descend 4 a + 26 ≤ 4 * descend 5 a
  have := S_opening late
  simp only [rate, descend_add_two]
  simp only [descend]
  omega

theorem wide_leads : wideWalk.Leads := fun a late => by
  have rate : wideWalk.table.RATE = 24 := by decide +kernel
  change _ * descend 4 a + 188 ≤ 4 * descend 8 a
  have := S_opening late
  simp only [rate, descend_add_two]
  simp only [descend]
  omega

theorem small_correct : small.Correct := Walk.correct small_leads small_passes (by decide +kernel)

theorem wide_correct : wide.Correct := Walk.correct wide_leads wide_passes (by decide +kernel)

end Queens
