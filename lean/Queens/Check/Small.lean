import Queens.Kernel.RunTables
/-! The kernel runs the small targets' table under every triple. Its one copy writes level 5. -/
namespace Queens

-- One chunk at a time keeps the memory low.
set_option Elab.async false
set_option maxHeartbeats 0

@[irreducible] noncomputable def smallNotes : Lean.RArray (List Note) := runNotes% "small" 1

theorem small_passes : HoldsFrom 0 (small.walk 4 smallNotes).passes := by check_triples

end Queens
