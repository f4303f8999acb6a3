//! `queens construct`.

use clap::Subcommand;
use queens_generator_compiler::history::{MEMORIES, MEMORY};
use queens_generator_compiler::{construct_automaton, construct_history};

use crate::error::{Error, Result};
use crate::number::within;
use crate::output::Destination;

/// Construct a certificate from the greedy rule alone, check it, and print it
#[derive(Subcommand)]
#[command(after_help = "Examples:
  queens construct history -o history.json
  queens construct automaton -o automaton.json

This one fails, as Appendix A2 of the paper says:
  queens construct history --memory 11")]
pub enum Arguments {
    /// The history graph (Algorithm 2), in the paper's format
    History {
        /// The length of the histories, from 4 to 18; those below 12 fail
        #[arg(long, value_name = "L", default_value_t = MEMORY as u64)]
        #[arg(value_parser = within(*MEMORIES.start() as u64..=*MEMORIES.end() as u64))]
        memory: u64,
        #[command(flatten)]
        destination: Destination,
    },
    /// The minimal automaton over Zeckendorf digits
    Automaton {
        #[command(flatten)]
        destination: Destination,
    },
}

impl Arguments {
    pub fn run(self) -> Result {
        match self {
            Arguments::History { memory, destination } => {
                let failure =
                    |cause| Error::Failed(format!("histories of length {memory} fail: {cause}"));
                destination
                    .open()?
                    .finish_with(&construct_history(memory as usize).map_err(failure)?)
            }
            Arguments::Automaton { destination } => {
                destination.open()?.finish_with(&construct_automaton().map_err(Error::failed)?)
            }
        }
    }
}
