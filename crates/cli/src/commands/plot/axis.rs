//! An axis of integers, from which a part may be cut out.

use std::ops::RangeInclusive;

use super::scene::Coordinate;

/// The size of a cut, in pixels.
const CUT: f64 = 28.0;

/// Each value is the middle of a cell, `scale` pixels long.
pub struct Axis {
    pub bands: Vec<RangeInclusive<i128>>,
    pub scale: f64,
}

fn cells(band: &RangeInclusive<i128>) -> f64 {
    (band.end() - band.start() + 1) as f64
}

impl Axis {
    /// Creates an axis whose `bands` have a total length of `pixels`.
    pub fn fitted(bands: Vec<RangeInclusive<i128>>, pixels: f64) -> Axis {
        Axis { scale: pixels / bands.iter().map(cells).sum::<f64>(), bands }
    }

    /// Returns the offset and the length of each band, in pixels.
    pub fn extents(&self) -> impl Iterator<Item = (f64, f64)> {
        self.bands.iter().scan(0.0, |next, band| {
            let extent = (*next, cells(band) * self.scale);
            *next += extent.1 + CUT;
            Some(extent)
        })
    }

    pub fn length(&self) -> f64 {
        self.extents().last().map_or(0.0, |(before, length)| before + length)
    }

    /// Returns the distance in pixels from the start of the axis to a coordinate in one of its
    /// bands.
    pub fn position(&self, Coordinate(whole, fraction): Coordinate) -> f64 {
        let bands = self.bands.iter().zip(self.extents());
        let holder = bands.filter(|(band, _)| *band.start() <= whole).last();
        holder.map_or(0.0, |(band, (before, _))| {
            before + ((whole - band.start()) as f64 + fraction + 0.5) * self.scale
        })
    }

    /// Returns round values that are at least `spacing` pixels apart. A band without one gets its
    /// first value.
    pub fn ticks(&self, spacing: f64) -> Vec<i128> {
        let mut steps = (0..30).flat_map(|power| [1, 2, 5].map(|digit| digit * 10i128.pow(power)));
        let step = steps.find(|&step| step as f64 * self.scale >= spacing).unwrap_or(i128::MAX);
        let ticks_of = |band: &RangeInclusive<i128>| {
            let round = band.start() + (-band.start()).rem_euclid(step);
            let first = if band.contains(&round) { round } else { *band.start() };
            let multiples = (0..).map(|index| first + index * step);
            multiples.take_while(|tick| band.contains(tick)).collect::<Vec<_>>()
        };
        self.bands.iter().flat_map(ticks_of).collect()
    }

    /// Returns the number of characters in the longest label.
    pub fn label_len(&self) -> usize {
        let ends = self.bands.iter().flat_map(|band| [band.start(), band.end()]);
        ends.map(|end| end.to_string().len()).max().unwrap_or(1)
    }
}
