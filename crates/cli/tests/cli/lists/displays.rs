//! The text that programs display for the columns 5 and 20. It may be rounded or abbreviated.

use super::at_with;

const DISPLAYS: &[&str] = &[
    // pandas
    "   column  row\n0       5    8\n1      20   13",
    "   run id  column  row      who\n0       1       5    8  Ann Lee",
    "   column\n0       5\n1      20\n\n[2 rows x 1 columns]",
    "0     5\n1    20\nName: column, dtype: int64",
    "0    5\ndtype: int64",
    // polars
    "shape: (2, 2)\n┌─────┬────────┐\n│ row ┆ column │\n│ --- ┆ ---    │\n│ i64 ┆ i64    │\n╞═════╪════════╡\n│ 8   ┆ 5      │\n│ 13  ┆ 20     │\n└─────┴────────┘",
    "shape: (2, 1)\n┌────────┐\n│ column │\n│ ---    │\n│ i64    │\n╞════════╡\n│ 5      │\n│ 20     │\n└────────┘",
    "shape: (2,)\nSeries: 'column' [i64]\n[\n\t5\n\t20\n]",
    // NumPy and IPython
    "array([ 5, 20], dtype=uint64)",
    "[np.int64(5), np.int64(20)]",
    "Out[1]: [5, 20]",
    // R
    "[1]  5 20",
    "c(5, 20)",
    "     [,1]\n[1,]    5\n[2,]   20",
    "[[1]]\n[1] 5\n\n[[2]]\n[1] 20",
    "  column row\n1      5   8\n2     20  13",
    // DuckDB
    "┌────────┬───────┐\n│ column │  row  │\n│ int32  │ int32 │\n├────────┼───────┤\n│      5 │     8 │\n│     20 │    13 │\n└────────┴───────┘",
    // PARI and Mathematica
    "%1 = [5, 20]",
    "[5, 20]~",
    "Out[1]= {5, 20}",
    "{5, 2.*^1}",
];

#[test]
fn a_display_is_rejected_with_the_advice_to_save_it() {
    for display in DISPLAYS {
        let run = at_with("", display);
        assert!(!run.0.status.success(), "{display}");
        run.ended(2, "if a program displayed it, save it as CSV");
    }
}

#[test]
fn a_saved_file_does_not_get_that_advice() {
    for (flags, input) in [("", "column,x\nfive,a"), ("--input-format list", "five"), ("", "10-5")]
    {
        let message = String::from_utf8(at_with(flags, input).0.stderr).unwrap();
        assert!(message.starts_with("error: ") && !message.contains("displayed"), "{message}");
    }
}
