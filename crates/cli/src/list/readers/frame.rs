//! What programs print around a table: rules, boxes and footers.

use super::cells::is_boxed;
use super::pattern;

/// The state of the frame, after the lines so far.
#[derive(Clone, Default)]
pub struct Frame {
    /// The length of the last rule above the data. A later rule has the same length, so a cell with
    /// only a dash is not a rule.
    rule_len: Option<usize>,
    is_under_rule: bool,
    /// Whether the lines are inside a box, and above the rule that ends its header.
    is_in_box_header: bool,
    /// The first label of what seems to be a pandas Series, until its footer confirms that.
    series_label: Option<String>,
}

impl Frame {
    pub fn new(series_label: Option<String>) -> Frame {
        Frame { series_label, ..Frame::default() }
    }

    /// Returns whether `line`, which is above the data, belongs to the frame.
    pub fn takes_above(&mut self, line: &str) -> bool {
        let line = line.trim();
        let is_under_rule = std::mem::take(&mut self.is_under_rule);
        let is_row_of_dashes = is_under_rule && is_markdown_row(line);
        if is_rule(line) && !is_row_of_dashes {
            self.is_under_rule = true;
            self.rule_len = Some(line.chars().count());
            // polars has a rule of dashes between its names and its types.
            self.is_in_box_header &= is_boxed(line);
            return true;
        }
        // DuckDB and polars print the type of each field under its name.
        let is_types = self.is_in_box_header && !pattern!(r"[│┆┃║]\s*\d").is_match(line);
        self.is_in_box_header = is_boxed(line);
        // Excel's first line names the separator, and the first line of polars gives the size.
        is_types || pattern!(r"^(sep=\D*|shape: \([\d_]+, ?[\d_]*\))$").is_match(line)
    }

    /// Returns whether `line`, which is within or below the data, belongs to the frame.
    pub fn takes(&mut self, line: &str, is_table: bool) -> bool {
        if !is_table && self.rule_len.is_none() {
            return false;
        }
        let line = line.trim();
        if is_series_footer(line) {
            self.series_label = None;
            return true;
        }
        let is_later_rule =
            is_rule(line) && self.rule_len == Some(line.chars().count()) && !is_markdown_row(line);
        is_later_rule || is_row_count(line)
    }

    pub fn unconfirmed_label(&self) -> Option<&str> {
        self.series_label.as_deref()
    }
}

/// Returns whether `line` is a horizontal rule of Markdown, psql, PowerShell or a box.
fn is_rule(line: &str) -> bool {
    let is_stroke = |c: char| "-=+|: \t".contains(c) || ('\u{2500}'..='\u{257f}').contains(&c);
    line.chars().all(is_stroke) && pattern!(r"--|==|[─━═]|\|[:\s]*-").is_match(line)
}

/// In Markdown, `| --- |` is a row if it follows a rule.
fn is_markdown_row(line: &str) -> bool {
    line.starts_with("| ")
}

/// Returns whether `line` is the row count of psql, pandas, DuckDB or MySQL.
fn is_row_count(line: &str) -> bool {
    line.contains(" row")
        && pattern!(r"^[(\[│]\s*\d+ rows?\b[^,;|│]*[)\]│]$|^\d+ rows? in set\b").is_match(line)
}

/// Returns whether `line` is the footer of a pandas Series, such as `Name: column, dtype: int64`.
pub fn is_series_footer(line: &str) -> bool {
    line.contains("dtype: ") && pattern!(r"^\s*((Name|Length): .*, )?dtype: \S+\s*$").is_match(line)
}
