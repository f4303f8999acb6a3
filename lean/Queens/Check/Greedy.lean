import Queens.Kernel.Greedy
/-! The kernel checks the greedy rule under every triple. -/
namespace Queens

-- One chunk at a time keeps the memory low.
set_option Elab.async false
set_option maxHeartbeats 0

theorem triples_are_greedy : HoldsFrom 0 isGreedy := by check_triples 272

end Queens
