//! `queens at` and `queens column`: an answer for each number of a list.

use std::ffi::OsString;

use clap::Args;
use num_bigint::BigUint;
use queens_analysis::golden::Rounding;
use queens_analysis::{Queen, column, row};

use crate::columns::Origin;
use crate::error::{Result, reject};
use crate::input::Source;
use crate::list::{List, ListOptions};
use crate::number::{BadNumber, Numbers, numbers};
use crate::output::Output;
use crate::progress::Progress;

/// Print the row of each column, for numbers of up to 100,000 digits
#[derive(Args)]
#[command(after_help = "Examples:
  queens at 5 1e18 1e100 3..5 \"F(100)\"
  queens at --deviation 1e1000
  queens at --input columns.csv
  queens at --input columns.csv --input-format csv --field 2
  queens at --input b275895.txt --field 1")]
pub struct At {
    /// A column, a range such as 3..5, or - for a list or table on standard input
    #[arg(value_name = "N", required_unless_present = "input", value_parser = Question::parse)]
    columns: Vec<Question>,
    /// Add the side (upper, lower or origin), and the deviation from n*phi or n/phi
    #[arg(long)]
    deviation: bool,
    #[command(flatten)]
    options: Options,
}

impl At {
    pub fn run(self) -> Result {
        let origin = Origin::one_if(self.options.one_based);
        let near = |column| queens::row(column).filter(|_| !self.deviation);
        self.options.answer_each(self.columns, "column", near, |column| {
            let queen = Queen { row: row(&column), column };
            let shown = origin.shown_big(&queen.row);
            if !self.deviation {
                return shown.to_string();
            }
            let side = if queen.column == BigUint::ZERO { "origin" } else { queen.side().name() };
            format!("{shown} {side} {}", origin.deviation(&queen).decimal(9, Rounding::Nearest))
        })
    }
}

/// Print the column of the queen in each row, for numbers of up to 100,000 digits
#[derive(Args)]
#[command(after_help = "Examples:
  queens column 8 1e100
  queens rows --format csv | queens column -")]
pub struct Column {
    /// A row, a range such as 3..5, or - for a list or table on standard input
    #[arg(value_name = "ROW", required_unless_present = "input", value_parser = Question::parse)]
    rows: Vec<Question>,
    #[command(flatten)]
    options: Options,
}

impl Column {
    pub fn run(self) -> Result {
        let origin = Origin::one_if(self.options.one_based);
        let far = |row| origin.shown_big(&column(&row)).to_string();
        self.options.answer_each(self.rows, "row", queens::column, far)
    }
}

#[derive(Args)]
struct Options {
    /// Read a list or a table from FILE, after the arguments
    #[arg(long, value_name = "FILE")]
    input: Option<OsString>,
    /// Count columns and rows from 1
    #[arg(long)]
    one_based: bool,
    #[command(flatten)]
    list: ListOptions,
}

#[derive(Clone)]
enum Question {
    Numbers(Numbers),
    List(Source),
}

impl Question {
    fn parse(text: &str) -> std::result::Result<Question, BadNumber> {
        if text == "-" {
            Ok(Question::List(Source::StandardInput))
        } else {
            numbers(text).map(Question::Numbers)
        }
    }

    fn numbers(&self) -> Option<&Numbers> {
        if let Question::Numbers(numbers) = self { Some(numbers) } else { None }
    }
}

const STARTS_AT_ONE: &str = "0 is given, but one-based numbers start at 1";

impl Options {
    /// Prints an answer for each number. `what` is the default name of a table's field. `near` is
    /// the fast path, and `answer` is used where it returns `None`. Both take numbers counted from
    /// 0.
    fn answer_each(
        &self,
        mut questions: Vec<Question>,
        what: &'static str,
        near: impl Fn(u64) -> Option<u64>,
        answer: impl Fn(BigUint) -> String,
    ) -> Result {
        questions.extend(self.input.clone().map(|name| Question::List(name.into())));
        let is_too_low = |numbers: &Numbers| self.one_based && numbers.first == BigUint::ZERO;
        if questions.iter().filter_map(Question::numbers).any(is_too_low) {
            reject!("{STARTS_AT_ONE}");
        }
        self.list.validate()?;
        if let Some(flag) = self.list.flag_that_needs_input()
            && questions.iter().all(|question| question.numbers().is_some())
        {
            reject!(
                "{flag} needs a table or a list, from --input FILE or from - for standard input"
            );
        }

        let mut output = Output::standard()?;
        let total = questions
            .iter()
            .try_fold(0u64, |total, question| total.checked_add(question.numbers()?.count));
        let mut progress = Progress::beside(&output, total);
        let origin = Origin::one_if(self.one_based);
        let mut write = |numbers: &Numbers, output: &mut Output| -> Result {
            let shift = u8::from(self.one_based);
            let first = u64::try_from(&numbers.first).ok().map(|first| first - u64::from(shift));
            for step in 0..numbers.count {
                match first.and_then(|first| near(first.checked_add(step)?)) {
                    Some(index) => writeln!(output, "{}", origin.shown(index))?,
                    None => writeln!(output, "{}", answer(&numbers.first + step - shift))?,
                }
                progress.advance(1);
            }
            Ok(())
        };
        for question in questions {
            match question {
                Question::Numbers(numbers) => write(&numbers, &mut output)?,
                Question::List(source) => {
                    let mut list = List::open(source, &self.list, what)?;
                    while list.read_line()? {
                        if self.one_based && list.numbers().any(|numbers| is_too_low(&numbers)) {
                            return Err(list.error(STARTS_AT_ONE));
                        }
                        for numbers in list.numbers() {
                            write(&numbers, &mut output)?;
                        }
                        // The program that writes the list may be waiting for each answer.
                        if list.may_block() || output.is_terminal() {
                            output.flush()?;
                        }
                    }
                }
            }
            output.flush()?;
        }
        output.finish()
    }
}
