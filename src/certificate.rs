//! The certificates that this build checked and compiled. Use them to repeat the check.
//!
//! A program links these texts only if it uses them.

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
