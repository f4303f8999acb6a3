import Queens.Kernel.Triples
/-! The kernel checks that the triples are closed under taking children. -/
namespace Queens

-- One chunk at a time keeps the memory low.
set_option Elab.async false
set_option maxHeartbeats 0

theorem triples_are_closed : HoldsFrom 0 isClosed := by check_triples 816

end Queens
