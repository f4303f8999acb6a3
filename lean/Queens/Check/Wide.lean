import Queens.Kernel.Walk
/-! The kernel runs the fused table under every triple. Its four copies write level 8. -/
namespace Queens

-- One chunk at a time keeps the memory low.
set_option Elab.async false
set_option maxHeartbeats 0

@[irreducible] noncomputable def wideNotes : Lean.RArray (List Note) := notes% "wide" 4

noncomputable def wideWalk : Walk := { table := wide, depth := 7, lead := 188, notes := wideNotes }

theorem wide_passes : HoldsFrom 0 wideWalk.passes := by check_triples 408

end Queens
