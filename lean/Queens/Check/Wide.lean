import Queens.Kernel.RunTables
/-! The kernel runs the fused table under every triple. Its four copies write level 8. -/
namespace Queens

-- One chunk at a time keeps the memory low.
set_option Elab.async false
set_option maxHeartbeats 0

@[irreducible] noncomputable def wideNotes : Lean.RArray (List Note) := runNotes% "wide" 4

theorem wide_passes : HoldsFrom 0 (wide.walk 7 wideNotes).passes := by check_triples

end Queens
