//! `queens oeis`.

mod entries;
mod terms;

use clap::Args;

use crate::error::{Result, quoted};
use crate::number::within;
use crate::output::{Destination, Output};
use crate::progress::Progress;
use entries::{ENTRIES, Entry};

/// No entry needs a column past the last for so many terms.
const MOST_TERMS: u64 = 10u64.pow(15);

/// Print the b-file of an OEIS entry, or list the entries
#[derive(Args)]
#[command(after_help = "Examples:
  queens oeis
  queens oeis A275888 --count 1e6 -o b275888.txt")]
pub struct Arguments {
    /// The entry, such as A275895
    #[arg(value_name = "A-NUMBER", value_parser = find)]
    entry: Option<&'static Entry>,
    /// Print K terms
    #[arg(long, value_name = "K", default_value = "10000", requires = "entry")]
    #[arg(value_parser = within(0..=MOST_TERMS))]
    count: u64,
    #[command(flatten)]
    destination: Destination,
}

impl Arguments {
    pub fn run(self) -> Result {
        let mut output = self.destination.open()?;
        match self.entry {
            Some(entry) => write_b_file(entry, self.count, &mut output)?,
            None => {
                ENTRIES.iter().try_for_each(|Entry { number, first_index, meaning, .. }| {
                    writeln!(output, "A{number:06}  n >= {first_index}  {meaning}")
                })?
            }
        }
        output.finish()
    }
}

fn find(name: &str) -> std::result::Result<&'static Entry, String> {
    let number = name.trim().trim_start_matches(['A', 'a']).parse().ok();
    let unknown = || format!("{} is not among the entries that `queens oeis` lists", quoted(name));
    ENTRIES.iter().find(|entry| Some(entry.number) == number).ok_or_else(unknown)
}

fn write_b_file(entry: &Entry, count: u64, output: &mut Output) -> Result {
    const STEP: u64 = 1 << 16;
    let mut progress = Progress::beside(output, count);
    for (index, term) in (entry.first_index..entry.first_index + count).zip((entry.terms)()) {
        writeln!(output, "{index} {term}")?;
        if index % STEP == STEP - 1 {
            progress.advance(STEP);
        }
    }
    Ok(())
}
