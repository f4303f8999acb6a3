//! Work on the parts of a stretch in several threads, with the results taken in order.

use std::sync::mpsc::channel;
use std::thread;

use clap::Args;

use crate::error::{Error, Result};
use crate::number::within;
use crate::stretch::Stretch;

const MOST_THREADS: u64 = 256;

/// How many results each thread owns. It works on one while the others wait their turn.
const RESULTS_EACH: usize = 4;

/// The option `--threads`.
#[derive(Args)]
pub struct Threads {
    /// Work in T threads; the output is the same [default: one for each core]
    #[arg(long, value_name = "T", value_parser = within(1..=MOST_THREADS))]
    threads: Option<u64>,
}

impl Threads {
    /// Lets `make` turn each part into a result, and passes the results to `take` in order.
    ///
    /// Results are used again, so memory does not grow. An error of `take` ends all threads.
    pub fn in_order<T: Default + Send>(
        &self,
        parts: impl Iterator<Item = Stretch> + Clone + Send,
        make: impl Fn(Stretch, &mut T) + Sync,
        mut take: impl FnMut(Stretch, &T) -> Result,
    ) -> Result {
        let cores = || thread::available_parallelism().map_or(1, usize::from);
        let count = parts.clone().take(self.threads.map_or_else(cores, |it| it as usize)).count();
        if count <= 1 {
            let mut result = T::default();
            return { parts }.try_for_each(|part| {
                make(part, &mut result);
                take(part, &result)
            });
        }
        thread::scope(|scope| {
            let mut workers = Vec::new();
            for index in 0..count {
                let ((give_back, used), (hand_over, made)) = (channel(), channel());
                let (own_parts, make) = (parts.clone().skip(index).step_by(count), &make);
                let work = move || {
                    let fresh = std::iter::repeat_with(T::default).take(RESULTS_EACH);
                    own_parts.zip(fresh.chain(used)).all(|(part, mut result)| {
                        make(part, &mut result);
                        hand_over.send(result).is_ok()
                    })
                };
                let started = thread::Builder::new().spawn_scoped(scope, work);
                started
                    .map_err(|error| Error::Failed(format!("cannot start a thread: {error}")))?;
                workers.push((made, give_back));
            }
            for (part, (made, give_back)) in parts.zip(workers.iter().cycle()) {
                let result = made.recv().expect("a worker makes all its parts");
                take(part, &result)?;
                // A worker that has made its last part no longer listens.
                let _ = give_back.send(result);
            }
            Ok(())
        })
    }
}
