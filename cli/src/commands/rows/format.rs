//! Rows as bytes.

use clap::ValueEnum;

use super::decimal::{Decimal, ROOM};
use crate::stretch::{Origin, Stretch};

/// Two numbers of 20 digits, and what ends them.
const LONGEST_LINE: usize = 42;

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
        let mut near =
            Neighbours { columns: Decimal::new(origin), rows: [Decimal::new(origin); 2] };
        self.len = 0;
        stretch.for_each_piece(|first, rows| {
            let needed = self.len + rows.len() * LONGEST_LINE + ROOM;
            self.buffer.resize(needed.max(self.buffer.len()), 0);
            let out = &mut self.buffer[self.len..];
            self.len += match format {
                Format::Lines => near.write::<0>(first, rows, out),
                Format::Bfile => near.write::<b' '>(first, rows, out),
                Format::Csv => near.write::<b','>(first, rows, out),
                Format::Binary => {
                    for (bytes, row) in out.as_chunks_mut().0.iter_mut().zip(rows) {
                        *bytes = (row + origin as u64).to_le_bytes();
                    }
                    size_of_val(rows)
                }
            };
        });
    }
}

/// Columns are near each other; so are lower rows, and so are upper rows.
struct Neighbours {
    columns: Decimal,
    rows: [Decimal; 2],
}

impl Neighbours {
    /// Writes a line for each row from column `first` on, and returns their length. A line starts
    /// with its column and the `SEPARATOR`, unless that is 0.
    #[inline(never)]
    fn write<const SEPARATOR: u8>(&mut self, first: u64, rows: &[u64], out: &mut [u8]) -> usize {
        let (mut len, last_room) = (0, out.len().checked_sub(ROOM).expect("there is room"));
        let mut write = |decimal: &mut Decimal, index: u64, end: u8| {
            assert!(len <= last_room);
            len += decimal.write(index, end, out[len..].first_chunk_mut().expect("there is room"));
        };
        for (column, &row) in (first..).zip(rows) {
            if SEPARATOR != 0 {
                write(&mut self.columns, column, SEPARATOR);
            }
            write(&mut self.rows[usize::from(row > column)], row, b'\n');
        }
        len
    }
}
