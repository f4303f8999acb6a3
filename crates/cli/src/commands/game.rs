//! `queens move`.

use clap::Args;
use num_bigint::BigUint;
use queens_analysis::{Queen, winning_move};

use crate::error::Result;
use crate::number::natural;
use crate::output::Output;

/// Print a winning move in the queen game, as a column and a row, or the word "lost"
///
/// Two players take turns moving one queen down, left, or diagonally to the left (up or down). A
/// player who cannot move loses. The losing positions are the squares of the greedy queens.
#[derive(Args)]
#[command(after_help = "Examples:
  queens move 5 2    prints 4 3
  queens move 5 8    prints lost")]
pub struct Arguments {
    /// The queen's column
    #[arg(value_parser = natural)]
    x: BigUint,
    /// The queen's row
    #[arg(value_parser = natural)]
    y: BigUint,
}

impl Arguments {
    pub fn run(self) -> Result {
        Output::standard()?.finish_with(&match winning_move(&self.x, &self.y) {
            Some(Queen { column, row }) => format!("{column} {row}\n"),
            None => "lost\n".to_owned(),
        })
    }
}
