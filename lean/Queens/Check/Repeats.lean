import Queens.Kernel.Repeats
/-! The kernel counts equal run lengths under every triple. -/
namespace Queens

-- One chunk at a time keeps the memory low.
set_option Elab.async false
set_option maxHeartbeats 0

theorem repeats_are_few : HoldsFrom 0 hasFewRepeats := by check_triples 272

end Queens
