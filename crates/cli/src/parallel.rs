//! Processes the parts of a range in several threads, and consumes the results in order.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Condvar, Mutex};
use std::thread;

use clap::Args;

use crate::columns::Columns;
use crate::error::{Error, Result};
use crate::number::within;
use crate::page::PAGE_BYTES;

const MOST_THREADS: u64 = 256;

/// The number of result buffers for each thread, so that a thread can run ahead of a slower one.
const RESULTS_EACH: usize = 4;

/// The maximum total size of the results, for any number of threads.
const MOST_BYTES: usize = 96 << 20;

/// The option `--threads`.
#[derive(Args)]
pub struct Threads {
    /// Use T threads; the output is the same [default: one for each core]
    #[arg(long, value_name = "T", value_parser = within(1..=MOST_THREADS))]
    threads: Option<u64>,
}

impl Threads {
    /// Calls `make` on each part to produce a result of about one page, and passes the results to
    /// `take` in order.
    ///
    /// The result buffers are reused, so memory does not grow. An error from `take` stops all
    /// threads.
    pub fn in_order<T: Default + Send>(
        &self,
        parts: impl Iterator<Item = Columns> + Clone + Send,
        make: impl Fn(Columns, &mut T) + Sync,
        take: impl FnMut(Columns, &T) -> Result + Send,
    ) -> Result {
        let cores = || thread::available_parallelism().map_or(1, usize::from);
        let asked = self.threads.map_or_else(cores, |threads| threads as usize);
        let most_results = MOST_BYTES / PAGE_BYTES;
        let count = parts.clone().take(asked.min(most_results)).count().max(1);
        let spare = std::iter::repeat_with(T::default)
            .take(most_results.min(count * RESULTS_EACH))
            .collect();
        let parts = (0..).zip(parts);
        let waiting = BTreeMap::new();
        let queue = Queue { parts, spare, waiting, taken: 0, take, outcome: Ok(()) };
        let shared = Mutex::new(queue);
        let changed = Condvar::new();

        // This returns `None` when no work is left, or when a panic has poisoned the lock.
        let do_one_part = || {
            let mut queue =
                changed.wait_while(shared.lock().ok()?, |queue| queue.is_full()).ok()?;
            queue.outcome.as_ref().ok()?;
            let ((index, part), mut result) = (queue.parts.next()?, queue.spare.pop()?);
            drop(queue);
            let made = catch_unwind(AssertUnwindSafe(|| make(part, &mut result)));
            shared.lock().ok()?.accept(index, part, made.ok().map(|()| result));
            changed.notify_all();
            Some(())
        };
        let work = || while do_one_part().is_some() {};
        thread::scope(|scope| {
            // If the system allows fewer threads, the others do all the work.
            for _ in 1..count {
                let _ = thread::Builder::new().spawn_scoped(scope, work);
            }
            work();
        });
        shared.into_inner().map_err(Error::failed)?.outcome
    }
}

/// The parts that have not been passed to `take`. The thread that completes the next result passes
/// it on, so no thread has to wake another.
struct Queue<P, T, F> {
    /// The parts that no thread has started, each with its index.
    parts: P,
    spare: Vec<T>,
    /// The results that were completed early, by the index of their part.
    waiting: BTreeMap<u64, (Columns, T)>,
    taken: u64,
    take: F,
    outcome: Result,
}

impl<P, T, F: FnMut(Columns, &T) -> Result> Queue<P, T, F> {
    fn is_full(&self) -> bool {
        self.spare.is_empty() && self.outcome.is_ok()
    }

    fn accept(&mut self, index: u64, part: Columns, result: Option<T>) {
        match result {
            Some(result) => drop(self.waiting.insert(index, (part, result))),
            None => self.outcome = Err(Error::failed("a thread panicked")),
        }
        while self.outcome.is_ok()
            && let Some((part, result)) = self.waiting.remove(&self.taken)
        {
            self.outcome = (self.take)(part, &result);
            self.spare.push(result);
            self.taken += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_come_in_order_until_an_error_or_a_panic() {
        for (fatal, taken_at_most) in [(u64::MAX, 500), (300, 300)] {
            let mut taken = Vec::new();
            let outcome = Threads { threads: Some(7) }.in_order(
                Columns { first: 0, count: u64::MAX }.parts(1),
                |part, result: &mut u64| {
                    assert_ne!(part.first, fatal);
                    *result = part.first;
                },
                |_, &result| {
                    taken.push(result);
                    if taken.len() < 500 { Ok(()) } else { Err(Error::ClosedPipe) }
                },
            );
            assert_eq!(matches!(outcome.unwrap_err(), Error::ClosedPipe), fatal == u64::MAX);
            assert!(
                taken.len() <= taken_at_most && taken.iter().copied().eq(0..taken.len() as u64)
            );
        }
    }
}
