//! A line as cells.

use csv_core::{Reader, ReaderBuilder};

/// Splits lines at one delimiter, as CSV. With a space, any run of blanks is one delimiter.
pub struct Splitter {
    delimiter: u8,
    reader: Reader,
}

impl Splitter {
    pub fn new(delimiter: u8) -> Splitter {
        Splitter { delimiter, reader: ReaderBuilder::new().delimiter(delimiter).build() }
    }

    /// The delimiter that `line` seems to have. The others may then stand inside its cells.
    pub fn delimiter_of(line: &str) -> u8 {
        let unquoted: String = line.trim().split('"').step_by(2).collect();
        // In `1,000 1,618` the blank divides; in `1, 2` and `my column,row` the comma does.
        let is_grouped = shape!(r"\d +\d", &unquoted) && !shape!(r",(\D|$)", &unquoted);
        let candidates = if is_grouped { &b"\t;|"[..] } else { b"\t;|," };
        candidates.iter().copied().find(|&it| unquoted.contains(char::from(it))).unwrap_or(b' ')
    }

    pub fn delimiter(&self) -> u8 {
        self.delimiter
    }

    /// The cells of `line`, without the blanks and quotes around them.
    pub fn cells(&mut self, line: &str) -> Vec<String> {
        let line = match self.delimiter {
            b' ' => line.split_ascii_whitespace().collect::<Vec<_>>().join(" "),
            _ => line.to_owned(),
        };
        let (mut bytes, mut ends) = (vec![0; line.len() + 1], vec![0; line.len() + 2]);
        self.reader.reset();
        let (_, _, written, ended) =
            self.reader.read_record(line.as_bytes(), &mut bytes, &mut ends);
        // No input ends the record.
        let (.., last) = self.reader.read_record(&[], &mut bytes[written..], &mut ends[ended..]);
        let mut start = 0;
        let cell = |&end: &usize| {
            unquoted(&String::from_utf8_lossy(&bytes[std::mem::replace(&mut start, end)..end]))
                .to_owned()
        };
        ends[..ended + last].iter().map(cell).collect()
    }
}

/// `text` without the blanks and the pair of quotes around it.
pub fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).map_or(text, str::trim)
}
