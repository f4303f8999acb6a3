//! `queens checksum`.

use clap::Args;

use crate::error::Result;
use crate::output::Output;
use crate::progress::Progress;
use crate::stretch::{Bounds, Origin};

/// Print the last row of a stretch, and the paper's checksum of its rows
///
/// The checksum starts as h = 14695981039346656037. For each row q in turn it becomes
/// (h xor q) * 1099511628211 mod 2^64.
#[derive(Args)]
#[command(after_help = "Examples:
  queens checksum --count 1e9
  queens checksum --from 10^18 --count 1e6")]
pub struct Arguments {
    #[command(flatten)]
    bounds: Bounds,
}

impl Arguments {
    pub fn run(self) -> Result {
        let stretch = self.bounds.required(Origin::Zero)?;
        let mut progress = Progress::new(stretch.count);
        let (mut last, mut hash) = (0, 14_695_981_039_346_656_037);
        stretch.for_each_piece(|_, rows| {
            for &row in rows {
                (last, hash) = (row, (hash ^ row).wrapping_mul(1_099_511_628_211));
            }
            progress.advance(rows.len() as u64);
        });
        drop(progress);
        Output::standard().finish_with(&format!("last row {last}\nchecksum {hash:016x}\n"))
    }
}
