//! `queens scan`.

use clap::Args;
use queens_analysis::golden::Rounding;
use queens_analysis::{Extremes, Queen, Side, Survey};

use crate::bounds::Bounds;
use crate::columns::Origin;
use crate::error::{Error, Result};
use crate::output::Output;
use crate::progress::Progress;

/// Find the extreme deviations from the golden lines, and check Knuth's ranges
///
/// The deviation of an upper queen (n, q) is q - n*phi, and that of a lower queen is q - n/phi. The
/// origin is excluded. Counted from 1, Knuth's ranges are [-2, 1] for upper and [-3, 5] for lower
/// queens. Every comparison is exact. The exit status is 1 if a queen is outside the range of its
/// side. This command does not iterate over the columns, which may have 320 digits.
#[derive(Args)]
#[command(after_help = "Examples:
  queens scan --count 1e9
  queens scan --from 1e18 --count 1e100 --one-based")]
pub struct Arguments {
    #[command(flatten)]
    bounds: Bounds,
    /// Count columns and rows from 1, also in the deviations
    #[arg(long)]
    one_based: bool,
}

impl Arguments {
    pub fn run(self) -> Result {
        let origin = Origin::one_if(self.one_based);
        let stretch = self.bounds.stretch(self.bounds.required_count(origin)?, origin)?;
        let survey = Survey::of(&stretch, Progress::of_shares());
        let [first, last] =
            [stretch.first(), &(stretch.end() - 1u8)].map(|column| origin.shown_big(column));
        Output::standard()?
            .finish_with(&format!("columns {first} to {last}\n{}", report(&survey, origin)))?;
        check_ranges(&survey)
    }
}

/// No real queen is outside its range, so only the unit test of this function covers the failure.
fn check_ranges(survey: &Survey) -> Result {
    match survey.first_breach {
        None => Ok(()),
        Some(_) => Err(Error::failed("Knuth's ranges are breached")),
    }
}

fn report(survey: &Survey, origin: Origin) -> String {
    let square = |queen: &Queen| {
        format!("column {} row {}", origin.shown_big(&queen.column), origin.shown_big(&queen.row))
    };
    let mut text = String::new();
    for side in Side::BOTH {
        let name = side.name();
        let Some(Extremes { least, greatest }) = &survey.extremes[side] else {
            text += &format!("{name} none\n");
            continue;
        };
        for (end, queen) in [("least", least), ("greatest", greatest)] {
            let deviation = origin.deviation(queen).decimal(12, Rounding::Nearest);
            text += &format!("{name} {end:<8} {deviation:>15} at {}\n", square(queen));
        }
    }
    let [upper, lower] = Side::BOTH
        .map(Side::knuth_range)
        .map(|range| format!("[{}, {}]", range.start(), range.end()));
    let first =
        survey.first_breach.as_ref().map(|queen| format!(", the first at {}", square(queen)));
    let count = &survey.breaches;
    let first = first.unwrap_or_default();
    text + &format!("breaches of Knuth's one-based ranges {upper} and {lower}: {count}{first}\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_breach_is_reported_with_its_queen_and_fails_the_run() {
        let first_breach = Some(Queen { column: 100u8.into(), row: 170u8.into() });
        let survey = Survey { extremes: Default::default(), breaches: 1u8.into(), first_breach };
        let text = report(&survey, Origin::One);
        assert!(text.ends_with(": 1, the first at column 101 row 171\n"), "{text}");
        assert!(text.contains("lower none\n"), "{text}");
        assert!(matches!(check_ranges(&survey), Err(Error::Failed(_))));
    }
}
