import Queens.Kernel.InnerTable
/-! The kernel runs the inner table under every triple. -/
namespace Queens

-- One chunk at a time keeps the memory low.
set_option Elab.async false
set_option maxHeartbeats 0

@[irreducible] noncomputable def innerNotes : Lean.RArray (List Note) := innerNotes%

theorem inner_passes : HoldsFrom 0 (Inner.walk innerNotes).passes := by check_triples

end Queens
