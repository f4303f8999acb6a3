import Queens.Kernel.Intervals
/-! The kernel checks the interval of every state. -/
namespace Queens

-- One chunk at a time keeps the memory low.
set_option Elab.async false
set_option maxHeartbeats 0

theorem intervals_are_right : HoldsFrom 0 fun s _ _ => intervalIsRight s := by check_triples 816

end Queens
