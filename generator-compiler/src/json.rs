//! The syntax of both certificate formats: JSON with named fields and rows of integers.

use std::fmt;

use serde_json::Value;

/// The error for a certificate that cannot be parsed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FormatError(pub(crate) String);

impl fmt::Display for FormatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for FormatError {}

/// A parsed JSON document.
pub(crate) struct Document(Value);

impl Document {
    pub fn parse(text: &str) -> Result<Document, FormatError> {
        serde_json::from_str(text.trim_start_matches('\u{feff}'))
            .map(Document)
            .map_err(|error| FormatError(format!("not valid JSON: {error}")))
    }

    /// Returns the field `name`, which must be a natural number.
    pub fn number(&self, name: &str) -> Result<u64, FormatError> {
        let number = self.0[name].as_u64();
        number.ok_or_else(|| FormatError(format!("\"{name}\" is missing or not a whole number")))
    }

    /// Returns the field `name`, which must be a list of lists that `read` accepts. `form`
    /// describes one inner list, for the error message.
    pub fn rows<T>(
        &self,
        name: &str,
        form: &str,
        read: impl Fn(&[Value]) -> Option<T>,
    ) -> Result<Vec<T>, FormatError> {
        let Some(rows) = self.0[name].as_array() else {
            return Err(FormatError(format!("\"{name}\" is missing or not a list")));
        };
        let read_row = |(index, row): (usize, &Value)| {
            let row = row.as_array().and_then(|row| read(row));
            row.ok_or_else(|| FormatError(format!("entry {index} of \"{name}\" is not {form}")))
        };
        rows.iter().enumerate().map(read_row).collect()
    }
}

/// Writes a document with one number and one list. Each row has its own line, so a diff shows
/// changes clearly.
pub(crate) fn write(
    (number_name, number): (&str, usize),
    list_name: &str,
    rows: impl Iterator<Item = String>,
) -> String {
    let rows = rows.collect::<Vec<_>>().join(",\n");
    format!("{{\"{number_name}\": {number}, \"{list_name}\": [\n{rows}\n]}}\n")
}
