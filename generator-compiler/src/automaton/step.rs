//! The inductive step, for three adjacent columns n, n + 1 and n + 2.
//!
//! Levels 8 and 9 under them give a window of the queen word. The paused records turn that
//! window into queens, which must be those of level 10 under n + 1.
//!
//! Write N_k for S^k(n). No number here depends on n, as each is measured from some N_k:
//!
//! | From | Quantities |
//! |---|---|
//! | N_8 | U on the window |
//! | N_9 | the window's indices, m, lower rows of level 10, U on level 10 |
//! | N_10 | columns of level 10 |
//! | N_11 | upper rows of level 10 |
//!
//! The identities between them still hold, because N_(k+2) = N_(k+1) + N_k (Lemma A).

use super::levels::{Claim, Levels, Triple};
use super::window::{Pause, Window, WindowError};
use crate::calculation::Queen;
use crate::transducer::Transducer;

/// What the step may assume, and what it must show.
#[derive(Clone, Debug)]
pub(super) struct InductiveStep {
    window: Window,
    /// S^10(n + 1).
    first_column: i64,
    /// Level 10 under n + 1.
    to_prove: Vec<Claim>,
}

impl InductiveStep {
    /// Creates the step for `triple`, given the `levels` below each state.
    pub fn new(triple: Triple, levels: &[Levels]) -> Result<InductiveStep, WindowError> {
        let [left, middle, right] = triple.states().map(|id| &levels[id]);
        // S^k(n + 1) − N_k is the width of level k under n.
        let lower_base = left.ninth.len() as i64;
        let first_column = left.tenth.len() as i64;
        let mut to_prove = middle.tenth.clone();
        for claim in &mut to_prove {
            claim.row += if claim.upper { first_column + lower_base } else { lower_base };
        }
        Ok(InductiveStep { window: Window::under([left, middle, right])?, first_column, to_prove })
    }

    /// Runs the true calculation through the window, and compares its queens with the claims.
    pub fn check(&self, transducer: &Transducer) -> Result<(), WindowError> {
        let pause @ Pause { mut record, position } = self.window.synchronise(transducer)?;
        let mut counters = self.window.counters(transducer, pause)?;
        if counters.column > self.first_column {
            return Err(WindowError::NotCovered);
        }
        let mut unproved = &self.to_prove[..];
        for &symbol in &self.window.symbols[position..self.window.trusted().end] {
            let edge = transducer.edge(record, symbol).ok_or(WindowError::MissingEdge)?;
            record = edge.target;
            for &step in &edge.steps {
                let (column, row) = (counters.column, counters.place(step));
                let [claim, rest @ ..] = unproved else { break };
                if column < self.first_column {
                    continue;
                }
                if claim.upper != matches!(step.queen, Queen::Upper) || claim.row != row {
                    return Err(WindowError::WrongQueen(claim.state));
                }
                unproved = rest;
            }
            if unproved.is_empty() {
                return Ok(());
            }
        }
        Err(WindowError::NotCovered)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::{shift, shift_by};
    use crate::board::Board;
    use crate::evidence::{TRANSDUCER, automaton};
    use crate::transducer::Counters;
    use crate::word::Symbol;

    /// The true steps for the first `count` columns.
    fn steps(count: usize) -> Vec<InductiveStep> {
        let automaton = automaton();
        let levels = Levels::of_each_state(&automaton);
        let states = automaton.first_columns(count + 2);
        Triple::all_in(&states).map(|triple| InductiveStep::new(triple, &levels).unwrap()).collect()
    }

    /// Returns the error of the step for n = 4, which passes until it is changed.
    fn error_of(change: impl FnOnce(&mut InductiveStep, Pause)) -> Result<(), WindowError> {
        let mut step = steps(5).pop().unwrap();
        assert_eq!(step.check(&TRANSDUCER), Ok(()));
        let pause = step.window.synchronise(&TRANSDUCER).unwrap();
        change(&mut step, pause);
        step.check(&TRANSDUCER)
    }

    #[test]
    fn the_trusted_symbols_are_those_of_the_board() {
        let board = Board::greedy(shift_by(30, 9) as usize);
        for (n, InductiveStep { window, .. }) in (0..).zip(steps(25)) {
            let is_true = |at| window.symbols[at] == board.symbol(shift_by(n, 9) as usize + at);
            assert!(window.trusted().all(is_true), "{n}");
        }
    }

    #[test]
    fn the_margin_is_just_the_rows_that_the_neighbours_can_reach() {
        let mut quiet = Levels::of_each_state(&automaton()).swap_remove(1);
        for claim in &mut quiet.eighth {
            claim.upper = false;
        }
        // Every queen of this window is upper, with the most extreme δ.
        let reaching = |offset: i64| {
            let claim = |j| Claim { state: 0, upper: true, row: shift(j) as i64 + offset };
            Levels { eighth: (0..34).map(claim).collect(), ..quiet.clone() }
        };
        let width = quiet.ninth.len();
        let reached = |columns, part: usize| {
            let symbols = Window::under(columns).unwrap().symbols;
            (0..width).filter(|at| symbols[part * width + at].upper_row()).collect::<Vec<_>>()
        };
        let (before, after) = (reaching(1), reaching(-1));
        assert_eq!(reached([&before, &quiet, &quiet], 1), [0]);
        assert_eq!(reached([&quiet, &quiet, &after], 1), [width - 1]);
        assert_eq!(Window::under([&quiet; 3]).unwrap().trusted(), 1..3 * width - 1);
    }

    #[test]
    fn the_counters_are_those_of_the_board() {
        let window = steps(5).pop().unwrap().window;
        let pause = window.synchronise(&TRANSDUCER).unwrap();
        let measured = window.counters(&TRANSDUCER, pause).unwrap();
        let ninth = shift_by(4, 9) as i64;
        let tenth = shift(shift_by(4, 9)) as i64;
        let Counters { least_row, uppers, .. } =
            Counters::of(&Board::greedy((tenth + measured.column) as usize));
        assert_eq!([measured.least_row, measured.uppers], [least_row - ninth, uppers - ninth]);
    }

    #[test]
    fn a_window_needs_an_upper_queen() {
        let mut levels = Levels::of_each_state(&automaton()).swap_remove(0);
        for claim in &mut levels.ninth {
            claim.upper = false;
        }
        assert_eq!(Window::under([&levels; 3]).unwrap_err(), WindowError::NoUpperQueen);
    }

    #[test]
    fn some_record_must_survive() {
        let mut stuck = TRANSDUCER.clone();
        stuck.edges.fill(Default::default());
        assert_eq!(steps(1)[0].check(&stuck), Err(WindowError::NoSurvivor));
    }

    #[test]
    fn only_one_record_may_survive() {
        let cut_short = error_of(|step, pause| step.window.symbols.truncate(pause.position));
        assert_eq!(cut_short, Err(WindowError::NoConvergence));
    }

    #[test]
    fn m_must_lie_in_the_window() {
        let record =
            TRANSDUCER.records.iter().position(|paused| paused.record().queue.len() == 2).unwrap();
        let counters =
            |position| steps(1)[0].window.counters(&TRANSDUCER, Pause { record, position });
        assert_eq!(counters(1), Err(WindowError::OutsideWindow));
        assert_eq!(counters(2).unwrap().least_row, 0);
    }

    #[test]
    fn the_survivor_must_have_every_edge() {
        let unreadable = error_of(|step, Pause { mut record, position }| {
            for symbol in &mut step.window.symbols[position..] {
                match Symbol::ALL
                    .into_iter()
                    .find(|&symbol| TRANSDUCER.edge(record, symbol).is_none())
                {
                    Some(lacking) => return *symbol = lacking,
                    None => record = TRANSDUCER.edge(record, *symbol).unwrap().target,
                }
            }
        });
        assert_eq!(unreadable, Err(WindowError::MissingEdge));
    }

    #[test]
    fn the_queens_must_start_by_the_first_column() {
        let late_by = |columns: i64| {
            error_of(|step, pause| {
                let start = step.window.counters(&TRANSDUCER, pause).unwrap().column;
                (step.first_column, step.to_prove) = (start - columns, Vec::new());
            })
        };
        assert_eq!([late_by(0), late_by(1)], [Ok(()), Err(WindowError::NotCovered)]);
    }

    #[test]
    fn the_queens_must_reach_the_last_column() {
        let cut_short = error_of(|step, _| step.window.symbols.truncate(100));
        assert_eq!(cut_short, Err(WindowError::NotCovered));
    }

    #[test]
    fn the_first_and_the_last_queen_must_agree_in_side_and_in_row() {
        let changes: [fn(&mut Claim); 2] = [|claim| claim.upper ^= true, |claim| claim.row += 1];
        for (change, is_last) in
            changes.into_iter().flat_map(|change| [(change, false), (change, true)])
        {
            let wrong = error_of(|step, _| {
                let index = if is_last { step.to_prove.len() - 1 } else { 0 };
                step.to_prove[index].state = 9999;
                change(&mut step.to_prove[index]);
            });
            assert_eq!(wrong, Err(WindowError::WrongQueen(9999)));
        }
    }
}
