//! `queens at` and `queens column`: an answer for each number of a list.

use clap::Args;
use num_bigint::BigUint;
use queens_analysis::Queen;
use queens_analysis::golden::Rounding;

use crate::error::{Error, Result};
use crate::input::List;
use crate::number::{BadNumber, natural};
use crate::output::Output;
use crate::progress::Progress;

/// Print the row of each column, for numbers of up to 100,000 digits
#[derive(Args)]
#[command(after_help = "Examples:
  queens at 5 1e18 10^100
  queens at --deviation 10^1000
  queens at - < columns.txt")]
pub struct At {
    /// A column, or - for a list on standard input, one a line
    #[arg(value_name = "N", required = true, value_parser = Source::parse)]
    columns: Vec<Source>,
    /// Add the side (upper, lower or origin), and the deviation from n*phi or n/phi
    #[arg(long)]
    deviation: bool,
}

impl At {
    pub fn run(self) -> Result {
        answer_each(self.columns, |column| {
            let row = queens_analysis::row(&column);
            if !self.deviation {
                return row.to_string();
            }
            let queen = Queen { column, row };
            let side = if queen.column == BigUint::ZERO { "origin" } else { queen.side().name() };
            format!("{} {side} {}", queen.row, queen.deviation().decimal(9, Rounding::Nearest))
        })
    }
}

/// Print the column of the queen in each row, for numbers of up to 100,000 digits
#[derive(Args)]
#[command(after_help = "Examples:
  queens column 8 10^100
  queens at 10^50 | queens column -")]
pub struct Column {
    /// A row, or - for a list on standard input, one a line
    #[arg(value_name = "ROW", required = true, value_parser = Source::parse)]
    rows: Vec<Source>,
}

impl Column {
    pub fn run(self) -> Result {
        answer_each(self.rows, |row| queens_analysis::column(&row).to_string())
    }
}

#[derive(Clone)]
enum Source {
    Number(BigUint),
    StandardInput,
}

impl Source {
    fn parse(text: &str) -> std::result::Result<Source, BadNumber> {
        if text == "-" { Ok(Source::StandardInput) } else { natural(text).map(Source::Number) }
    }
}

fn answer_each(sources: Vec<Source>, answer: impl Fn(BigUint) -> String) -> Result {
    let mut output = Output::standard();
    let mut progress = Progress::beside(&output, sources.len() as u64);
    for source in sources {
        match source {
            Source::Number(number) => writeln!(output, "{}", answer(number))?,
            Source::StandardInput => answer_list(&mut output, &answer)?,
        }
        output.flush()?;
        progress.advance(1);
    }
    output.finish()
}

/// Whoever writes the list may wait for each answer, so none is held back while this waits.
fn answer_list(output: &mut Output, answer: impl Fn(BigUint) -> String) -> Result {
    let mut list = List::open()?;
    while let Some(item) = list.next_item()? {
        let refusal = |cause| Error::Refused(format!("{}: {cause}", list.place()));
        writeln!(output, "{}", answer(natural(&item).map_err(refusal)?))?;
        if list.may_wait() || output.is_terminal() {
            output.flush()?;
        }
    }
    Ok(())
}
