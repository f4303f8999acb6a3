//! The contents of a plot: the queens, the golden lines, and the rows that they cover.

use std::ops::RangeInclusive;

use crate::columns::Columns;
use queens_analysis::{Queen, Side};

/// The maximum number of queens in a picture.
const MOST_QUEENS: u64 = 20_000;

/// An integer and a small real number. A float could not represent their sum precisely.
#[derive(Clone, Copy)]
pub struct Coordinate(pub i128, pub f64);

/// Returns the height of the golden line of `side` in `column`.
pub fn golden_line(side: Side, column: u64) -> Coordinate {
    const UNIT: i128 = 1 << 32;
    let units = i128::try_from((side.slope() * column * UNIT).floor());
    let units = units.expect("a row has at most 65 bits");
    Coordinate(units / UNIT, (units % UNIT) as f64 / UNIT as f64)
}

/// Returns the height of `queen` above its line.
pub fn above_line(queen: Queen<u64>) -> Coordinate {
    let Coordinate(whole, fraction) = golden_line(queen.side(), queen.column);
    Coordinate(0, (i128::from(queen.row) - whole) as f64 - fraction)
}

pub struct Scene {
    pub columns: Columns,
    pub queens: Vec<Queen<u64>>,
}

impl Scene {
    /// Takes all queens of the `columns`, or one from each of [`MOST_QUEENS`] equal parts.
    pub fn of(columns: Columns) -> Scene {
        let shares = columns.count.min(MOST_QUEENS);
        let start = |share: u64| u128::from(columns.count) * u128::from(share) / u128::from(shares);
        let pick = |share: u64| {
            // Evenly spaced columns could alias with φ, and show a false pattern.
            let scatter = u128::from(share).pow(3) * 0x2545_f491 % 1_000_003;
            let column = start(share) + scatter % (start(share + 1) - start(share));
            let column = columns.first + column as u64;
            Some(Queen { column, row: queens::row(column)? })
        };
        Scene { columns, queens: (0..shares).filter_map(pick).collect() }
    }

    pub fn column_range(&self) -> RangeInclusive<i128> {
        self.columns.first.into()..=self.columns.last().into()
    }

    /// Returns the rows that contain the queens and the lines, from the lowest up. There are two
    /// bands, or one if the gap between them is small.
    pub fn bands(&self) -> Vec<RangeInclusive<i128>> {
        let [lower, upper] = [Side::Lower, Side::Upper].map(|side| {
            let ends =
                [self.columns.first, self.columns.last()].map(|column| golden_line(side, column));
            let (low, high) = (ends[0].0, ends[1].0 + ends[1].1.round() as i128);
            let queens = self.queens.iter().filter(|queen| queen.side() == side);
            queens.fold((low, high), |(low, high), queen| {
                (low.min(queen.row.into()), high.max(queen.row.into()))
            })
        });
        if upper.0 - lower.1 <= (i128::from(self.columns.count) / 2).max(8) {
            Vec::from([lower.0.min(upper.0)..=lower.1.max(upper.1)])
        } else {
            vec![lower.0..=lower.1, upper.0..=upper.1]
        }
    }
}
