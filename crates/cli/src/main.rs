//! The `queens` command line. `docs/cli.md` is its reference.

mod bounds;
mod certificate;
mod columns;
mod commands;
mod decimal;
mod error;
mod input;
mod list;
mod number;
mod output;
mod page;
mod parallel;
mod progress;

use std::io::{self, IsTerminal};
use std::process::ExitCode;

use clap::Parser;

use commands::Command;
use error::Error;
use output::Output;

/// The greedy queens sequence (OEIS A275895).
///
/// Put a queen in each column of an infinite board, in the lowest row that no earlier queen
/// attacks. The rows are 0, 2, 4, 1, 3, 8, ...; columns and rows count from 0.
#[derive(Parser)]
#[command(name = "queens", version, max_term_width = 100, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Show no progress
    #[arg(short, long, global = true)]
    quiet: bool,
}

const EXAMPLES: &str = "\
Numbers are read exactly: 1000000, 1_000_000, 1,000,000, 1e6, 2.5e9, 10^100, 10**9, 10^18-1,
2.5*10^9, (2^64-1)*3, and F(100) for a Fibonacci number. Put double quotes around any
that has a caret, a star, a comma or parentheses, so that no shell changes it.

Examples:
  queens rows --count 100
  queens at 1e100
  queens find lll --count 1e100
  queens oeis A065188 --count 10000 -o b065188.txt
  queens plot --count 55 -o board.svg";

impl Arguments {
    fn run(self) -> error::Result {
        if self.quiet {
            progress::hide();
        }
        self.command.run()
    }
}

fn main() -> ExitCode {
    let outcome = match Arguments::try_parse() {
        Ok(arguments) => arguments.run(),
        // This is the help or the version. clap would ignore an error in writing it.
        Err(text) if !text.use_stderr() && !io::stdout().is_terminal() => {
            Output::standard().and_then(|output| output.finish_with(&text.to_string()))
        }
        Err(error) => Err(Error::of_arguments(error)),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => ExitCode::from(error.report()),
    }
}
