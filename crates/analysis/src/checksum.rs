//! The checksum poly63, which the paper's author defined in the program Spire.

use std::num::Wrapping;

use num_bigint::BigUint;
use queens::State;

use crate::fold::{Extent, Question, fold};
use crate::numeral::Numeral;
use crate::tree::side_and_offset;
use crate::{BySide, Side, Stretch};

/// A number modulo 2^64.
type Residue = Wrapping<u64>;

const P: Residue = Wrapping(1_099_511_628_211);

/// Returns the checksum Σ q_n · P^(last − n) mod 2^63 over `stretch`, where P = 1099511628211.
///
/// ```
/// use queens_analysis::{Stretch, poly63};
///
/// let stretch = Stretch::try_from(0..10u64.pow(10))?;
/// assert_eq!(poly63(&stretch, |_| ()), 0x2681_75a7_0feb_c7ec);
/// # Ok::<(), queens_analysis::TooFar>(())
/// ```
pub fn poly63(stretch: &Stretch, progress: impl FnMut(f64)) -> u64 {
    let Numeral { value, shifted, .. } = Numeral::of(stretch.first.clone());
    let bases = Poly63.prepare(&Extent { columns: value, shifted });
    fold(&Poly63, stretch, progress).map_or(0, |sums| sums.on(&bases).0 % (1 << 63))
}

struct Poly63;

#[derive(Clone)]
struct Sums {
    /// The checksum, with both bases 0.
    rows: Residue,
    /// The same sum with 1 in place of each row, over the columns of each side.
    weights: BySide<Residue>,
    /// P to the power of the number of columns.
    power: Residue,
}

impl Sums {
    fn on(&self, bases: &BySide<Residue>) -> Residue {
        self.rows + self.weights.upper * bases.upper + self.weights.lower * bases.lower
    }
}

impl Question for Poly63 {
    type Summary = Sums;
    /// The increase of each base.
    type Move = BySide<Residue>;

    fn column(&self, state: State) -> Sums {
        let (side, offset) = side_and_offset(state);
        let weights = BySide::from_fn(|weighed: Side| Wrapping((weighed == side).into()));
        Sums { rows: Wrapping(offset as u64), weights, power: P }
    }

    fn prepare(&self, extent: &Extent) -> BySide<Residue> {
        let residue = |number: &BigUint| Wrapping(number.iter_u64_digits().next().unwrap_or(0));
        let upper = residue(&extent.shifted);
        BySide { upper, lower: upper - residue(&extent.columns) }
    }

    fn join(&self, left: &Sums, by: &BySide<Residue>, right: &Sums) -> Sums {
        Sums {
            rows: left.rows * right.power + right.on(by),
            weights: BySide::from_fn(|side| left.weights[side] * right.power + right.weights[side]),
            power: left.power * right.power,
        }
    }
}
