//! `queens words`.

use clap::Args;
use queens_analysis::Word;

use crate::error::{Error, Result};
use crate::number::within;
use crate::output::Output;

/// List every pattern of N upper and lower queens that occurs
///
/// The letter u is an upper queen or the origin, and l is a lower queen. The list is complete for
/// all columns, and is in alphabetical order.
#[derive(Args)]
#[command(after_help = "Examples:
  queens words 4
  queens words 64")]
pub struct Arguments {
    /// The number of letters, from 1 to 64
    #[arg(value_name = "N", value_parser = within(1..=64))]
    len: u64,
}

impl Arguments {
    pub fn run(self) -> Result {
        let mut output = Output::standard()?;
        for word in Word::occurring(self.len as usize).map_err(Error::rejected)? {
            writeln!(output, "{word}")?;
        }
        output.finish()
    }
}
