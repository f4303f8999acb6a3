//! `queens scan`.

mod survey;

use clap::Args;
use queens_theorems::claims::deviations::{KNUTH_RANGES, one_based_shifts};
use queens_theorems::golden::Rounding;

use crate::error::{Error, Result};
use crate::output::Output;
use crate::parallel::Threads;
use crate::progress::Progress;
use crate::queen::{Queen, Side};
use crate::stretch::{Bounds, Origin};
use survey::Survey;

/// How many columns a thread surveys at a time.
const PART: usize = 1 << 24;

/// Find the extreme deviations from the golden lines, and check Knuth's ranges
///
/// An upper queen (n, q) deviates by q - n*phi, and a lower one by q - n/phi; the origin is left
/// out. Counted from 1, Knuth's ranges are [-2, 1] for upper and [-3, 5] for lower queens. Every
/// comparison is exact. The status is 1 if a queen is outside the range of her side.
#[derive(Args)]
#[command(after_help = "Examples:
  queens scan --count 1e9
  queens scan --from 10^18 --count 1e9 --one-based")]
pub struct Arguments {
    #[command(flatten)]
    bounds: Bounds,
    /// Count columns and rows from 1, in the deviations too
    #[arg(long)]
    one_based: bool,
    #[command(flatten)]
    threads: Threads,
}

impl Arguments {
    pub fn run(self) -> Result {
        let origin = Origin::one_if(self.one_based);
        let stretch = self.bounds.required(origin)?;
        let (mut whole, mut progress) = (Survey::default(), Progress::new(stretch.count));
        self.threads.in_order(
            stretch.parts(PART),
            |part, survey: &mut Survey| {
                *survey = Survey::default();
                part.for_each_piece(|first, rows| survey.add(first, rows));
            },
            |part, survey| {
                whole.append(survey);
                progress.advance(part.count);
                Ok(())
            },
        )?;
        drop(progress);

        let [first, last] = [stretch.first, stretch.last()].map(|column| origin.shown(column));
        let text = format!("columns {first} to {last}\n{}", report(&whole, origin));
        Output::standard().finish_with(&text)?;
        match whole.breaches {
            0 => Ok(()),
            _ => Err(Error::Failed("Knuth's ranges are breached".to_owned())),
        }
    }
}

fn report(survey: &Survey, origin: Origin) -> String {
    let square = |queen: &Queen| {
        format!("column {} row {}", origin.shown(queen.column), origin.shown(queen.row))
    };
    let mut text = String::new();
    let sides =
        Side::BOTH.map(Side::name).into_iter().zip(&survey.extremes).zip(one_based_shifts());
    for ((side, extremes), shift) in sides {
        let Some(extremes) = extremes else {
            text += &format!("{side} none\n");
            continue;
        };
        let shift = if origin == Origin::One { shift } else { Default::default() };
        for (end, queen) in ["least", "greatest"].into_iter().zip(extremes) {
            let deviation = (queen.deviation() + shift.clone()).decimal(12, Rounding::Nearest);
            text += &format!("{side} {end:<8} {deviation:>15} at {}\n", square(queen));
        }
    }
    let [upper, lower] = KNUTH_RANGES.map(|(low, high)| format!("[{low}, {high}]"));
    let first = survey.first_breach.map(|queen| format!(", the first at {}", square(&queen)));
    let (count, first) = (survey.breaches, first.unwrap_or_default());
    text + &format!("breaches of Knuth's one-based ranges {upper} and {lower}: {count}{first}\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_breach_is_reported_with_its_queen() {
        let mut survey = Survey::default();
        survey.add(100, &[170]);
        let text = report(&survey, Origin::One);
        assert!(text.ends_with(": 1, the first at column 101 row 171\n"), "{text}");
        assert!(text.contains("lower none\n"), "{text}");
    }
}
