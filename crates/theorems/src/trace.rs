//! Describes the calculation in text, column by column, with every branch (Section 4.6).

use queens_generator_compiler::calculation::{Attack, Queen};
use queens_generator_compiler::history::{Branch, Ending, HistoryGraph, START_COLUMN, State};
use queens_generator_compiler::transducer::{Counters, Step};

use crate::Failure;
use crate::follow::Follower;

/// The last column that can be traced. The whole board before it is built for comparison.
pub const LAST_TRACED: usize = 10_000_000;

/// Produces a paragraph for each column from `first` through `last`. Both must be between
/// [`START_COLUMN`] and [`LAST_TRACED`].
pub fn trace(
    graph: &HistoryGraph,
    first: usize,
    last: usize,
) -> impl Iterator<Item = Result<String, Failure>> {
    let mut follower = Follower::start(graph);
    let queens =
        queens_reference::by_occupancy(last + 1).into_iter().enumerate().skip(START_COLUMN);
    queens.filter_map(move |(column, row)| {
        if column < first {
            return follower.advance(row).err().map(Err);
        }
        Some(paragraph(graph, &mut follower, row))
    })
}

fn paragraph(graph: &HistoryGraph, follower: &mut Follower, row: usize) -> Result<String, Failure> {
    let state = follower.state;
    let board = &follower.board;
    let at = Counters::of(board);
    let d = board.least_diagonal();
    let n = at.column;
    let m = at.least_row;
    let kappa = board.upper_count(board.least_row() - 1);
    let actual_queue = follower.advance(row)?;

    let mut lines = vec![format!("column {n}: m={m} d={d} U(m-1)={kappa}"), format!("  {state}")];
    let branches = state.branches(graph).chosen;
    let endings = branches
        .iter()
        .flat_map(|branch| branch.endings.iter().map(move |ending| (branch, ending)));
    let count = endings.clone().count();
    for (number, (branch, ending)) in (1..).zip(endings) {
        let mark = if ending.queue == actual_queue { " (actual)" } else { "" };
        lines.push(format!("  branch {number} of {count}{mark}: Q={}", ending.queue));
        lines.extend(
            describe_branch(&state, at, branch, ending).iter().map(|line| format!("    {line}")),
        );
    }
    lines.push(format!("  the board agrees: q_{n} = {row}\n"));
    Ok(lines.join("\n"))
}

/// Describes the steps of one branch, in order.
fn describe_branch(state: &State, at: Counters, branch: &Branch, ending: &Ending) -> Vec<String> {
    let record = &branch.record;
    let choice = branch.choice;
    let n = at.column;
    let m = at.least_row;
    let requests = |offsets: std::ops::Range<usize>| {
        ending.queue.symbols().enumerate().take(offsets.end).skip(offsets.start).map(
            |(h, symbol)| {
                let vertex = record.history.slide(ending.queue.split_at(h).0);
                format!("request for index {}: edge {vertex} -{symbol}->", m + h as i64)
            },
        )
    };

    let mut lines: Vec<String> = requests(state.record.queue.len()..record.queue.len()).collect();
    let last_tested = if let Queen::Lower(offset) = choice.queen { offset } else { record.width };
    for r in 0..=last_tested {
        let row = m + i64::from(r);
        let fate = match record.attack(r).expect("the branch has made these tests") {
            None => "passes all five tests".to_owned(),
            Some(Attack::LowerRow) => format!("falls: a lower queen's row ({r} in R)"),
            Some(Attack::LowerDiagonal) => {
                format!("falls: a lower queen's diagonal ({} in D)", record.width - r)
            }
            Some(Attack::LowerAntidiagonal) => {
                format!("falls: a lower queen's antidiagonal ({r} in A)")
            }
            Some(Attack::UpperRow) => format!("falls: an upper queen's row (b_{row} = 1)"),
            Some(Attack::UpperAntidiagonal(h)) => {
                let x = m + i64::from(h);
                format!("falls: the antidiagonal of the upper queen ({x}, {})", n + row - x)
            }
        };
        lines.push(format!("candidate r={r} ({n}, {row}) {fate}"));
    }
    if last_tested < 0 {
        lines.push("no lower candidate".to_owned());
    }

    let side = if choice.queen == Queen::Upper { "upper" } else { "lower" };
    let mu = ending.row_advance;
    let row = { at }.place(Step { queen: choice.queen, symbol: choice.symbol, row_advance: mu });
    lines.push(format!("{side} queen ({n}, {row}), symbol {}", choice.symbol));
    lines.extend(requests(record.queue.len()..ending.queue.len()));
    let nu = record.width + 1 - mu - ending.successor.record.width;
    lines.push(format!("mu={mu} nu={nu}, then {}", ending.successor));
    lines
}
