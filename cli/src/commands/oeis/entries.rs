//! The entries of the OEIS that follow from the sequence.
//!
//! Their pages swap "above" and "below" between entries, and the formula of A065188 has a wrong
//! sign. The definitions here follow the entries' data.

use super::terms::*;

pub struct Entry {
    pub number: u32,
    pub first_index: u64,
    pub meaning: &'static str,
    pub terms: fn() -> Box<dyn Iterator<Item = Term>>,
}

macro_rules! entries {
    ($($number:literal from $first_index:literal, $meaning:literal: $terms:expr;)*) => {
        [$(Entry {
            number: $number,
            first_index: $first_index,
            meaning: $meaning,
            terms: || Box::new($terms),
        }),*]
    };
}

const UP: bool = true;
const LOW: bool = false;

pub static ENTRIES: [Entry; 26] = entries! {
    65_185 from 1, "q(n-1) - (n-1)": by_column().map(|it| it.y - it.x);
    65_188 from 1, "q(n-1) + 1: the rows, counted from 1": by_column().map(|it| it.y + 1);
    65_189 from 1, "the inverse of A065188": by_row().map(|it| it.x + 1);
    199_134 from 1, "A275893 + 1": columns(LOW).map(|x| x + 1);
    275_884 from 1, "A275894 + 1": columns(UP).map(|x| x + 1);
    275_885 from 1, "the lengths of the runs of columns with q(n) < n": runs(LOW);
    275_886 from 1, "the lengths of the runs of columns with q(n) >= n": runs(UP);
    275_887 from 1, "the lengths of the runs in A275885": lengths_of_equal_runs(runs(LOW));
    275_888 from 1, "the differences of A275894": differences(columns(UP));
    275_889 from 1, "the differences of A275893": differences(columns(LOW));
    275_890 from 1, "how many terms of A275894 are below n": tally(1, 0);
    275_891 from 1, "how many terms of A275893 are below n": tally(0, 1);
    275_892 from 1, "A275890 - A275891": tally(1, -1);
    275_893 from 0, "the columns with q(n) < n": columns(LOW);
    275_894 from 0, "the columns with q(n) >= n": columns(UP);
    275_895 from 0, "q(n): the rows": by_column().map(|it| it.y);
    275_896 from 0, "the inverse of A275895": by_row().map(|it| it.x);
    275_897 from 1, "(x+y)(x+y+1)/2 + x, for the queens (x, y) by increasing x+y":
        by_antidiagonal().map(Queen::square);
    275_898 from 1, "A275897 + 1": by_antidiagonal().map(|it| it.square() + 1);
    275_899 from 1, "A275901 + 1": by_antidiagonal().map(|it| it.x + 1);
    275_900 from 1, "A275902 + 1": by_antidiagonal().map(|it| it.y + 1);
    275_901 from 0, "x, for the queens (x, y) by increasing x+y": by_antidiagonal().map(|it| it.x);
    275_902 from 0, "y, for the queens (x, y) by increasing x+y": by_antidiagonal().map(|it| it.y);
    276_324 from 1, "A276783 + 1": by_antidiagonal().map(|it| it.x + it.y + 1);
    276_325 from 1, "x - y, for the queens (x, y) by increasing x+y":
        by_antidiagonal().map(|it| it.x - it.y);
    276_783 from 0, "the sums x+y of the queens (x, y), in increasing order":
        by_antidiagonal().map(|it| it.x + it.y);
};
