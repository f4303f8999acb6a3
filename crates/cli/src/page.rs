//! Formats rows and terms as bytes.

use std::fmt::Display;

use clap::ValueEnum;
use queens_analysis::oeis::Batch;

use crate::columns::{Columns, Origin};
use crate::decimal::{Decimal, SLOT_BYTES};

/// How many lines a thread writes at a time.
pub const LINES: usize = 1 << 16;

/// Two numbers of 20 digits, a sign, a separator and a line feed.
const LONGEST_LINE: usize = 43;

/// The size of a page whose numbers fit in 64 bits. The longest terms need twice as much.
pub const PAGE_BYTES: usize = LINES * LONGEST_LINE;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// One row on each line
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

    /// Returns the character between a column and its row, if the format has both.
    pub fn separator(self) -> Option<u8> {
        match self {
            Format::Bfile => Some(b' '),
            Format::Csv => Some(b','),
            Format::Lines | Format::Binary => None,
        }
    }
}

/// The formatted bytes of a range, in a reusable buffer.
#[derive(Default)]
pub struct Page {
    buffer: Vec<u8>,
    len: usize,
}

impl Page {
    pub fn bytes(&self) -> &[u8] {
        &self.buffer[..self.len]
    }

    pub fn set_rows(&mut self, stretch: Columns, format: Format, origin: Origin) {
        let mut near = Neighbours::new(origin);
        self.len = 0;
        stretch.for_each_piece(|first, rows| {
            let out = self.spare(rows.len() * LONGEST_LINE + SLOT_BYTES);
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

    /// Replaces the contents with `count` lines of a b-file, starting at `index`. The rest of the
    /// last batch is dropped.
    pub fn set_terms(
        &mut self,
        mut index: u128,
        count: usize,
        batches: impl Iterator<Item = Batch>,
    ) {
        let mut near = Neighbours::new(Origin::Zero);
        let end = index + count as u128;
        self.len = 0;
        for batch in batches {
            let left = (end - index) as usize;
            index += match &batch {
                Batch::Small(terms) => {
                    self.add_small(&mut near, index, &terms[..left.min(terms.len())])
                }
                Batch::Large(terms) => self.add_any(index, &terms[..left.min(terms.len())]),
            } as u128;
            if index == end {
                break;
            }
        }
    }

    /// Adds a line for each of `terms`, and returns the number of lines.
    fn add_small(&mut self, near: &mut Neighbours, index: u128, terms: &[i128]) -> usize {
        let widest =
            terms.iter().fold(index + terms.len() as u128, |all, term| all | term.unsigned_abs());
        if u64::try_from(widest).is_err() {
            return self.add_any(index, terms);
        }
        self.len += near.write_terms(
            index as u64,
            terms,
            self.spare(terms.len() * LONGEST_LINE + SLOT_BYTES),
        );
        terms.len()
    }

    /// Does the same for numbers of any size.
    fn add_any(&mut self, index: u128, terms: &[impl Display]) -> usize {
        for (index, term) in (index..).zip(terms) {
            let line = format!("{index} {term}\n");
            self.spare(line.len())[..line.len()].copy_from_slice(line.as_bytes());
            self.len += line.len();
        }
        terms.len()
    }

    /// Returns at least `bytes` bytes of space after the written bytes.
    fn spare(&mut self, bytes: usize) -> &mut [u8] {
        self.buffer.resize((self.len + bytes).max(self.buffer.len()), 0);
        &mut self.buffer[self.len..]
    }
}

/// Columns are near each other; so are lower rows, and so are upper rows.
struct Neighbours {
    columns: Decimal,
    rows: [Decimal; 2],
}

impl Neighbours {
    fn new(origin: Origin) -> Neighbours {
        Neighbours { columns: Decimal::new(origin), rows: [Decimal::new(origin); 2] }
    }

    /// Writes a line for each term from `index` on, and returns their length. All fit in 64 bits.
    #[inline(never)]
    fn write_terms(&mut self, index: u64, terms: &[i128], out: &mut [u8]) -> usize {
        let mut len = 0;
        for (index, &term) in (index..).zip(terms) {
            len += self.columns.write(
                index,
                b' ',
                out[len..].first_chunk_mut().expect("the buffer is long enough"),
            );
            out[len] = b'-';
            let is_negative = term < 0;
            let size = term.unsigned_abs() as u64;
            len += usize::from(is_negative);
            let decimal = &mut self.rows[usize::from(is_negative | (size > index))];
            len += decimal.write(
                size,
                b'\n',
                out[len..].first_chunk_mut().expect("the buffer is long enough"),
            );
        }
        len
    }

    /// Writes a line for each row from column `first` on, and returns their length. A line starts
    /// with its column and the `SEPARATOR`, unless that is 0.
    #[inline(never)]
    fn write<const SEPARATOR: u8>(&mut self, first: u64, rows: &[u64], out: &mut [u8]) -> usize {
        let mut len = 0;
        let last_start = out.len().checked_sub(SLOT_BYTES).expect("the buffer is long enough");
        let mut write = |decimal: &mut Decimal, index: u64, end: u8| {
            assert!(len <= last_start);
            len += decimal.write(
                index,
                end,
                out[len..].first_chunk_mut().expect("the buffer is long enough"),
            );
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
