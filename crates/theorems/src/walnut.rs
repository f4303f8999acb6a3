//! The automaton for the theorem prover Walnut, which can prove it again without the paper.

use queens_generator_compiler::automaton::{Automaton, Output};

/// The commands that make the proof.
const COMMANDS: &str = include_str!("queens_proof.txt");

/// Returns the names and contents of the two word automata, and of the commands of the proof.
pub fn files(automaton: &Automaton) -> [(&'static str, String); 3] {
    [
        ("QU.txt", word_automaton(automaton, |output| output.upper.into())),
        ("QD.txt", word_automaton(automaton, |output| output.offset)),
        // Walnut's `load` rejects a name with a hyphen.
        ("queens_proof.txt", COMMANDS.to_owned()),
    ]
}

fn word_automaton(automaton: &Automaton, value: impl Fn(Output) -> i8) -> String {
    let mut text = "msd_fib\n".to_owned();
    for (id, state) in automaton.states().iter().enumerate() {
        text += &format!("\n{id} {}\n", value(state.output));
        for (digit, target) in automaton.children(id).enumerate() {
            text += &format!("{digit} -> {target}\n");
        }
    }
    text
}
