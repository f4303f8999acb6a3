//! `queens export`.

use std::fs;
use std::path::PathBuf;

use clap::Subcommand;
use queens_generator_compiler::automaton::Automaton;
use queens_theorems::walnut;

use crate::error::{Error, Result};
use crate::output::Output;

/// Write the automaton for another program
#[derive(Subcommand)]
#[command(after_help = "Example:
  queens export walnut proof")]
pub enum Arguments {
    /// QU.txt, QD.txt and queens_proof.txt, for the theorem prover Walnut
    Walnut {
        /// The directory for the files; it is created if it does not exist
        dir: PathBuf,
    },
}

impl Arguments {
    pub fn run(self) -> Result {
        let Arguments::Walnut { dir } = self;
        let automaton =
            Automaton::from_json(queens::certificate::AUTOMATON).map_err(Error::failed)?;
        let failure = |error| Error::Failed(format!("cannot make {}: {error}", dir.display()));
        fs::create_dir_all(&dir).map_err(failure)?;
        for (name, text) in walnut::files(&automaton) {
            Output::file(&dir.join(name))?.finish_with(&text)?;
        }
        Ok(())
    }
}
