//! Writes a table of `rows()` so that a person can read it. Each line ends with the index of its
//! first item, in a comment. prettyplease cannot write comments, so this module writes text.

use crate::layout::{Field, code, entry, symbols};
use crate::table::StripTable;

/// Returns the module `name`, which has the `table` for these `targets`.
pub fn module(name: &str, targets: &str, table: &StripTable) -> String {
    let bits = |Field { name, shift, width }: Field| {
        format!("\n    /// - Bits {shift} to {}: `{name}`", shift + width - 1)
    };
    let layout = String::from_iter(entry::FIELDS.map(bits));
    let (upper_bias, lower_bias) = (code::UPPER_BIAS, code::LOWER_BIAS + 256);
    let per_word = symbols::PER_WORD;

    let StripTable { words, first, .. } = *table;
    let (first, rate) = (hexadecimal(first), table.rate.0);
    let entries = array("ENTRIES", "u64", &table.entries, 4, hexadecimal);
    let codes = array("CODES", "u8", &table.codes, 10, |code| format!("{code:3}"));
    let symbols = array("SYMBOLS", "u32", &table.symbols, 10, |word| format!("{word:8}"));
    format!(
        "
/// The table of `rows()` for {targets}.
pub mod {name} {{
    /// The entry of the strip that starts in column 0.
    pub const FIRST: u64 = {first};
    /// The number of words of symbols in the longest strip.
    pub const WORDS: usize = {words};
    /// The fewest symbols that the table writes for each byte that it has read.
    pub const RATE: u64 = {rate};

    /// The entries. Each describes a strip of consecutive columns. The next entry is at the index
    /// `NEXT` plus the next byte of input, which is four symbols. An unused slot is 0.
    ///{layout}
{entries}
    /// The rows of the strips, as one code for each column. A code c below 128 is the upper base
    /// plus c - {upper_bias}. Any other is the lower base plus c - {lower_bias}.
{codes}
    /// The symbols of the strips, at most {per_word} in each word. They are its digits in base
    /// four, starting with the lowest.
{symbols}}}
"
    )
}

/// Returns a `static`, after a last paragraph of its doc comment that has its size.
fn array<T: Copy>(
    name: &str,
    of_type: &str,
    items: &[T],
    per_line: usize,
    show: impl Fn(T) -> String,
) -> String {
    let (len, bytes) = (items.len(), size_of_val(items));
    let mut text = format!("    ///\n    /// {len} items, in {bytes} bytes.\n");
    text += &format!("    pub static {name}: [{of_type}; {len}] = [\n");
    for (line, items) in items.chunks(per_line).enumerate() {
        let items = Vec::from_iter(items.iter().copied().map(&show)).join(", ");
        text += &format!("        {items}, // {}\n", line * per_line);
    }
    text + "    ];\n"
}

fn hexadecimal(entry: u64) -> String {
    let [a, b, c, d] = [48, 32, 16, 0].map(|shift| (entry >> shift) as u16);
    format!("0x{a:04x}_{b:04x}_{c:04x}_{d:04x}")
}
