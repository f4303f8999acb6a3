//! The figures of `docs/performance.md` that concern the command line.
//!
//! Each is the time of a whole process, from its start to its exit, with the null device as its
//! standard output. It needs `seq`.

#[path = "../../benches/speed/race.rs"]
mod race;

use std::process::{Command, Stdio};

use race::{Contender, contender, race};

/// A command line that does `units` of work.
fn process(line: &'static str, units: u64) -> Contender<'static> {
    contender(line, units, move || {
        let mut words = line.split(' ');
        let program =
            words.next().map(|it| if it == "queens" { env!("CARGO_BIN_EXE_queens") } else { it });
        let status = Command::new(program.unwrap()).args(words).stdout(Stdio::null()).status();
        assert!(status.unwrap().success(), "{line}");
        0
    })
}

fn main() {
    const ROWS: u64 = 100_000_000;
    let text = || process("queens rows --from 2e9 --count 1e8 --threads 1", ROWS);
    race("10^8 numbers of ten digits", [process("seq 1000000000 1099999999", ROWS), text()]);
    race(
        "Text in two threads",
        [text(), process("queens rows --from 2e9 --count 1e8 --threads 2", ROWS)],
    );
    race(
        "A scan in two threads",
        [
            process("queens scan --count 5e8 --threads 1", 5 * ROWS),
            process("queens scan --count 5e8 --threads 2", 5 * ROWS),
        ],
    );
    race(
        "One far row",
        ["queens at 0", "queens at 10^1000", "queens at 10^99999"].map(|line| process(line, 1)),
    );
}
