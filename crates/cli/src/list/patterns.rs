//! The shapes of text that lists and tables are known by.

use std::sync::LazyLock;

use regex_lite::Regex;

macro_rules! patterns {
    ($($(#[$doc:meta])* $name:ident = $pattern:literal;)*) => {$(
        $(#[$doc])*
        pub static $name: LazyLock<Regex> =
            LazyLock::new(|| Regex::new($pattern).expect("the pattern is valid"));
    )*};
}

patterns! {
    /// What follows the `#` of a spreadsheet's error, which starts like a comment.
    SPREADSHEET_ERROR = r"^(N/A|NV|[A-Z/0]+[!?])\s*($|[,;\t|])";
    /// The line under a header in Markdown, psql or PowerShell.
    RULE = r"^[-=─┼+|:\s]*(--|==|──|\|[:\s]*-)[-=─┼+|:\s]*$";
    ROW_COUNT = r"^\s*\(\d+ rows?\)\s*$";
    /// pandas leaves the first name empty, and calls a field without a name 0.
    PANDAS_HEADER = r"^[,;\t]0$";
    JSON_OBJECT = r#"\{\s*["'][^"']*["']\s*:"#;
    /// A prompt of Mathematica, IPython, PARI or R; an assignment; a constructor; its options.
    SYNTAX = r"(?x) ^\s*(Out\[\d+\][=:] | %\d+\s*= | \[\d+\]\x20+\b | \w+\s*:?=\s*[\[{])
        | \b(np\.|numpy\.)?(array|u?int\d+|c|List|Vec|Vecsmall)\( | \bdtype=\S* | \]~ | [\[\]{}]";
    /// A line that ends in a comma, or has no closing bracket.
    UNFINISHED = r"\d\s*,\s*$|^[^\]}]*[\[{][^\]}]*$";
    NESTED = r"[\[{(]\s*[\[{(].*[\]})]\s*,?\s*[\[{(]|\[.*\d\s*;";
    /// What starts with a letter and yet stands for a number: mistyped, Fibonacci or missing.
    NUMBER_IN_LETTERS = r"^([OoIlSBeE]*\d[\dOoIlSB]*|[Ff] ?\(\s*[\d(].*|N/?A|(?i:nan|inf|null|none))$";
    OEIS_NAME = r"^A\d{6}\b";
    DATE = r"^\d{4}-(0?[1-9]|1[0-2])-[0-3]?\d$";
    /// As in `4 -2`.
    SIGN_AFTER_BLANK = r"\d\s+[-+\x{2212}]\d";
    /// `1,000 1,618`, and not `1, 2` or `my column,row`.
    GROUPS_BETWEEN_BLANKS = r"^([^,]|,\d)*\d +\d([^,]|,\d)*$";
    /// `1 234 567`, or `1,5`.
    ONE_OR_SEVERAL = r"^\s*(\d+,\d+|[1-9]\d{0,2}( \d{3})+)\s*$";
    /// `5,000`, which is five or five thousand.
    GROUP_OR_DECIMALS = r"^[1-9]\d{0,2},\d{3}([eE]\d+)?$";
    DECIMAL_COMMA = r"^(\d,\d+[eE][-+]\d+|\d+,0+)$";
    /// Groups of three as only some countries write them. A capture has the whole part.
    LOCAL_GROUPS = r"(?x) ^([1-9]\d{0,2}(?:[\x20'\x{a0}\x{2009}\x{202f}\x{2019}]\d{3})+)(?:[,.]0+)?$
        | ^([1-9]\d{0,2}(?:\.\d{3}){2,})(?:,0+)?$ | ^([1-9]\d{0,2}\.\d{3}),0+$";
    /// A float as programs print it, with its decimals and its exponent.
    SCIENTIFIC = r"^\d(?:[.,](\d+))?(?:E\+?|e\+)(\d+)$";
}
