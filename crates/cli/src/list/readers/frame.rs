//! What programs print around a table: rules, boxes and footers.

use super::cells::is_boxed;
use super::pattern;

/// What the lines so far have shown of a frame.
#[derive(Clone, Default)]
pub struct Frame {
    /// The length of the last rule above the data. A later rule is as long, and so a cell that holds
    /// only a dash is none.
    rule_len: Option<usize>,
    is_under_rule: bool,
    /// Whether the lines are inside a box, and above the rule that ends its header.
    is_in_box_header: bool,
    /// The first label of what seems to be a pandas Series, until its footer confirms that.
    series_label: Option<String>,
}

impl Frame {
    /// Whether `line`, which stands above the data, belongs to the frame.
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
        // Excel's first line names the separator, and that of polars the size.
        is_types || line.starts_with("sep=") || line.starts_with("shape: (")
    }

    /// Whether `line`, which stands among the data or under it, belongs to the frame.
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

    /// The frame of a pandas Series whose first label is `label`.
    pub fn of_series(label: &str) -> Frame {
        Frame { series_label: Some(label.to_owned()), ..Frame::default() }
    }

    pub fn unconfirmed_label(&self) -> Option<String> {
        self.series_label.clone()
    }
}

/// Whether `line` is a rule, as Markdown, psql, PowerShell or a box has it.
fn is_rule(line: &str) -> bool {
    let is_stroke = |c: char| "-=+|: \t".contains(c) || ('\u{2500}'..='\u{257f}').contains(&c);
    line.chars().all(is_stroke) && pattern!(r"--|==|[─━═]|\|[:\s]*-").is_match(line)
}

/// In Markdown, `| --- |` is a row if a rule has already come.
fn is_markdown_row(line: &str) -> bool {
    line.starts_with("| ")
}

/// Whether `line` counts the rows, as psql, pandas, DuckDB or MySQL does.
fn is_row_count(line: &str) -> bool {
    line.contains(" row")
        && pattern!(r"^[(\[│]\s*\d+ rows?\b[^,;|│]*[)\]│]$|^\d+ rows? in set\b").is_match(line)
}

/// Whether `line` is the last of a printed pandas Series, such as `Name: column, dtype: int64`.
pub fn is_series_footer(line: &str) -> bool {
    line.contains("dtype: ") && pattern!(r"^\s*((Name|Length): .*, )?dtype: \S+\s*$").is_match(line)
}
