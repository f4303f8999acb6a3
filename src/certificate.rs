//! The proof data that this build checked and compiled, for those who want to check it again.
//!
//! A program that does not name these texts does not contain them.

/// The history graph, as JSON in the paper's format.
///
/// ```
/// assert!(queens::certificate::HISTORY.starts_with(r#"{"memory": 12,"#));
/// ```
pub const HISTORY: &str = include_str!("../certificate/history.json");

/// The automaton, as JSON.
///
/// ```
/// assert!(queens::certificate::AUTOMATON.starts_with(r#"{"version": 1,"#));
/// ```
pub const AUTOMATON: &str = include_str!("../certificate/automaton.json");
