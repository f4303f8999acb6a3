//! `queens checksum`.

use clap::{Args, ValueEnum};
use queens_analysis::{poly63, row};

use crate::bounds::Bounds;
use crate::columns::{Columns, Origin};
use crate::error::Result;
use crate::output::Output;
use crate::progress::Progress;

/// Print the last row of a stretch, and a checksum of its rows
#[derive(Args)]
#[command(after_help = "Examples:
  queens checksum --count 1e9
  queens checksum --method poly63 --count 1e100")]
pub struct Arguments {
    #[command(flatten)]
    bounds: Bounds,
    /// The checksum to compute
    #[arg(long, value_enum, default_value_t = Method::Paper)]
    method: Method,
}

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    /// Start with h = 14695981039346656037, and set h = (h xor q) * P mod 2^64 for each row q
    Paper,
    /// The sum of q_n * P^(last - n) mod 2^63, with P = 1099511628211; fast for up to 320 digits
    Poly63,
}

impl Arguments {
    pub fn run(self) -> Result {
        let count = self.bounds.required_count(Origin::Zero)?;
        let last = self.bounds.first(Origin::Zero)? + &count - 1u8;
        let hash = match self.method {
            Method::Paper => walk(self.bounds.walked(count, Origin::Zero)?),
            Method::Poly63 => {
                poly63(&self.bounds.stretch(count, Origin::Zero)?, Progress::of_shares())
            }
        };
        Output::standard()?.finish_with(&format!("last row {}\nchecksum {hash:016x}\n", row(&last)))
    }
}

fn walk(columns: Columns) -> u64 {
    let mut hash = 14_695_981_039_346_656_037;
    let mut progress = Progress::new(columns.count);
    columns.for_each_piece(|_, rows| {
        hash = rows.iter().fold(hash, |hash, row| (hash ^ row).wrapping_mul(1_099_511_628_211));
        progress.advance(rows.len() as u64);
    });
    hash
}
