//! Rows as bytes.

use clap::ValueEnum;

use super::decimal::{Decimal, ROOM};
use crate::stretch::{Origin, Stretch};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// One row a line
    Lines,
    /// The column, a space and the row, as in an OEIS b-file
    Bfile,
    /// The column, a comma and the row, under a header
    Csv,
    /// Each row as an unsigned little-endian integer of 8 bytes
    Binary,
}

impl Format {
    pub fn header(self) -> &'static str {
        if self == Format::Csv { "column,row\n" } else { "" }
    }
}

/// The bytes of a stretch, in a buffer that is used again.
#[derive(Default)]
pub struct Page {
    buffer: Vec<u8>,
    len: usize,
}

impl Page {
    pub fn bytes(&self) -> &[u8] {
        &self.buffer[..self.len]
    }

    pub fn set(&mut self, stretch: Stretch, format: Format, origin: Origin) {
        // Lower rows are near each other, and so are upper rows.
        let mut sides = [Decimal::new(origin), Decimal::new(origin)];
        let mut line = |column: u64, row: u64, out: &mut [u8]| {
            sides[usize::from(row > column)].write(row, b'\n', out)
        };
        match format {
            Format::Lines => self.set_by(stretch, line),
            Format::Bfile | Format::Csv => {
                let mut columns = Decimal::new(origin);
                let separator = if format == Format::Csv { b',' } else { b' ' };
                self.set_by(stretch, |column, row, out| {
                    let len = columns.write(column, separator, out);
                    len + line(column, row, &mut out[len..])
                });
            }
            Format::Binary => self.set_by(stretch, |_, row, out| {
                out[..8].copy_from_slice(&(row + origin as u64).to_le_bytes());
                8
            }),
        }
    }

    /// `write` gets a column, its row and room for two numbers, and tells how much it used.
    fn set_by(&mut self, stretch: Stretch, mut write: impl FnMut(u64, u64, &mut [u8]) -> usize) {
        self.len = 0;
        stretch.for_each_piece(|first, rows| {
            let (mut len, needed) = (self.len, self.len + rows.len() * 2 * ROOM);
            self.buffer.resize(needed.max(self.buffer.len()), 0);
            let buffer = &mut self.buffer[..];
            for (column, &row) in (first..).zip(rows) {
                len += write(column, row, &mut buffer[len..len + 2 * ROOM]);
            }
            self.len = len;
        });
    }
}
