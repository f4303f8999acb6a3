//! `queens oeis`.

use clap::Args;
use num_bigint::BigUint;
use queens_analysis::oeis::{Batch, ENTRIES, Entry, LAST_START};

use crate::columns::Columns;
use crate::error::{Error, Result, quoted, reject};
use crate::number::{natural, within};
use crate::output::{Destination, Output};
use crate::page::{LINES, Page};
use crate::parallel::Threads;
use crate::progress::Progress;

const _: () = assert!(LINES.is_multiple_of(Batch::LEN), "a page must end with a batch");

const MOST_TERMS: u64 = 10u64.pow(15);

/// Print the b-file of an OEIS entry, or list the entries
#[derive(Args)]
#[command(after_help = "Examples:
  queens oeis
  queens oeis A275888 --to 1e6 -o b275888.txt
  queens oeis A275887 --from 1e18 --count 10")]
pub struct Arguments {
    /// The entry, such as A275895
    #[arg(value_name = "A-NUMBER", value_parser = find)]
    entry: Option<&'static Entry>,
    /// Start at this index, at most 10^33 [default: the first of the entry]
    #[arg(long, value_name = "INDEX", requires = "entry", value_parser = natural)]
    from: Option<BigUint>,
    /// Print K terms
    #[arg(short = 'n', long, value_name = "K", default_value = "10000", requires = "entry")]
    #[arg(value_parser = within(0..=MOST_TERMS))]
    count: u64,
    /// End with this index
    #[arg(long, value_name = "INDEX", requires = "entry", conflicts_with = "count", value_parser = natural)]
    to: Option<BigUint>,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    destination: Destination,
}

impl Arguments {
    pub fn run(self) -> Result {
        let Some(entry) = self.entry else {
            let line =
                |entry: &Entry| format!("{entry}  n >= {}  {}\n", entry.first_index, entry.meaning);
            return self
                .destination
                .open()?
                .finish_with(&ENTRIES.iter().map(line).collect::<String>());
        };
        let from = self
            .from
            .as_ref()
            .map_or(entry.first_index, |index| index.try_into().unwrap_or(u128::MAX));
        let mut terms =
            entry.terms(from).map_err(|cause| Error::Rejected(format!("--from: {cause}")))?;
        let count = self.count_from(from)?;

        let mut output = self.destination.open()?;
        let mut progress = Progress::beside(&output, count);
        let mut write = |part: Columns, page: &Page, output: &mut Output| {
            progress.advance(part.count);
            output.write(page.bytes())
        };
        // The parts count lines from `from`.
        let parts = Columns { first: 0, count }.parts(LINES);
        let index = |part: Columns| from + u128::from(part.first);
        if entry.is_row_by_row && from + u128::from(count) <= LAST_START {
            let make = |part: Columns, page: &mut Page| {
                let terms = entry.terms(index(part)).expect("the index was checked");
                page.set_terms(index(part), part.count as usize, terms);
            };
            self.threads.in_order(parts, make, |part, page| write(part, page, &mut output))?;
        } else {
            let mut page = Page::default();
            for part in parts {
                page.set_terms(index(part), part.count as usize, &mut terms);
                write(part, &page, &mut output)?;
            }
        }
        output.finish()
    }

    /// Returns the number of terms, given the index of the first.
    fn count_from(&self, from: u128) -> Result<u64> {
        let Some(to) = &self.to else { return Ok(self.count) };
        if *to < from.into() {
            reject!("--to is before the first index, {from}");
        }
        match u64::try_from(to - from + 1u8) {
            Ok(count) if count <= MOST_TERMS => Ok(count),
            _ => reject!("--to is past the limit of {MOST_TERMS} terms"),
        }
    }
}

fn find(name: &str) -> std::result::Result<&'static Entry, String> {
    let unknown = || format!("{} is not among the entries that `queens oeis` lists", quoted(name));
    Entry::find(name).ok_or_else(unknown)
}
