//! `queens trace`.

use clap::Args;
use queens_generator_compiler::history::{HistoryGraph, START_COLUMN};
use queens_theorems::trace::{LAST_TRACED, trace};

use crate::error::{Error, Result, reject};
use crate::number::within;
use crate::output::Output;
use crate::progress::Progress;

/// Show the paper's local calculation column by column, with every branch
///
/// For each column, this shows the eight records, the requests, the candidates and why each was
/// rejected, the queen and the new symbol. The actual branch is marked, and is checked against the
/// board.
#[derive(Args)]
#[command(after_help = "Example:
  queens trace 41 53    the worked examples of Section 4.6")]
pub struct Arguments {
    /// The first column, at least 30
    #[arg(value_parser = within(START_COLUMN as u64..=LAST_TRACED as u64))]
    from: u64,
    /// The last column, at most 10^7
    #[arg(value_parser = within(START_COLUMN as u64..=LAST_TRACED as u64))]
    to: u64,
}

impl Arguments {
    pub fn run(self) -> Result {
        if self.to < self.from {
            reject!("TO is before FROM");
        }
        let graph = HistoryGraph::from_json(queens::certificate::HISTORY).map_err(Error::failed)?;
        let mut output = Output::standard()?;
        let mut progress = Progress::beside(&output, self.to - self.from + 1);
        for paragraph in trace(&graph, self.from as usize, self.to as usize) {
            writeln!(output, "{}", paragraph.map_err(Error::failed)?)?;
            progress.advance(1);
        }
        output.finish()
    }
}
