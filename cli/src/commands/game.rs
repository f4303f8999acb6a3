//! `queens move`.

use clap::Args;
use queens::LAST_COLUMN;

use crate::error::{Error, Result};
use crate::number::within;
use crate::output::Output;

/// Print a winning move in the queen game, as a column and a row, or the word "lost"
///
/// Two players take turns moving one queen down, left, or diagonally to the left (up or down).
/// Whoever cannot move loses. The lost positions are the squares of the greedy queens.
#[derive(Args)]
#[command(after_help = "Examples:
  queens move 5 2    prints 4 3
  queens move 5 8    prints lost")]
pub struct Arguments {
    /// The column where the queen stands
    #[arg(value_parser = within(0..=LAST_COLUMN))]
    x: u64,
    /// Her row
    #[arg(value_parser = within(0..=u64::MAX))]
    y: u64,
}

impl Arguments {
    pub fn run(self) -> Result {
        let target = queens::winning_move(self.x, self.y);
        Output::standard().finish_with(&match target {
            Ok(Some((column, row))) => format!("{column} {row}\n"),
            Ok(None) => "lost\n".to_owned(),
            Err(error) => return Err(Error::Refused(error.to_string())),
        })
    }
}
