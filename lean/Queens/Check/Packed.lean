import Queens.Kernel.Packed
/-! The kernel checks the packed tables at every state that starts a triple. -/
namespace Queens.Model

-- One chunk at a time keeps the memory low.
set_option Elab.async false
set_option maxHeartbeats 0

theorem states_are_packed : HoldsFrom 0 fun s _ _ => isPacked s := by check_triples 408

end Queens.Model
