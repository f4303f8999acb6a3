//! The verifier on the repository's certificate. The published package does not contain that file.

use std::collections::BTreeSet;

#[test]
fn the_committed_certificate_has_the_papers_sizes() {
    let reached =
        queens_reference::explore(include_str!("../../../certificate/history.json")).unwrap();
    assert_eq!((reached.len(), reached.values().map(BTreeSet::len).sum()), (7014, 8327));
}
