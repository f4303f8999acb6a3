import Queens.Kernel.Walk
/-! The kernel runs the small targets' table under every triple. Its one copy writes level 5. -/
namespace Queens

-- One chunk at a time keeps the memory low.
set_option Elab.async false
set_option maxHeartbeats 0

@[irreducible] noncomputable def smallNotes : Lean.RArray (List Note) := notes% "small" 1

noncomputable def smallWalk : Walk := { table := small, depth := 4, lead := 26, notes := smallNotes }

theorem small_passes : HoldsFrom 0 smallWalk.passes := by check_triples 408

end Queens
