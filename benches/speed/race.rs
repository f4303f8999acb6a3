//! Times contenders in alternation, so that a change in the machine's speed affects them all
//! equally.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// A comparison continues for at least this many rounds and this much time.
const ROUNDS: usize = 3;
const TIME: Duration = Duration::from_secs(8);

/// A named piece of work.
pub struct Contender<'a> {
    name: String,
    rows: u64,
    work: Box<dyn FnMut() -> u64 + 'a>,
}

/// `work` computes `rows` rows, and returns a value that depends on all of them.
pub fn contender<'a>(
    name: impl Into<String>,
    rows: u64,
    work: impl FnMut() -> u64 + 'a,
) -> Contender<'a> {
    Contender { name: name.into(), rows, work: Box::new(work) }
}

/// Prints each contender's median time for a row, and the median over the rounds of its ratio to
/// the first one's. Returns their results.
///
/// The last column compares the fastest rounds. It depends least on other users of the processor.
pub fn race<const N: usize>(title: &str, mut contenders: [Contender; N]) -> [u64; N] {
    let start = Instant::now();
    let mut rounds = Vec::new();
    while rounds.len() < ROUNDS || start.elapsed() < TIME {
        rounds.push(contenders.each_mut().map(Contender::run));
    }
    let fastest = |index: usize| {
        rounds.iter().map(|laps| laps[index].nanoseconds).fold(f64::INFINITY, f64::min)
    };
    println!("\n{title:<52}{:>14}{:>10}{:>10}{:>10}", "ns per row", "time", "speed", "at best");
    for (index, Contender { name, .. }) in contenders.iter().enumerate() {
        let time = median(rounds.iter().map(|laps| laps[index].nanoseconds));
        let ratio = median(rounds.iter().map(|laps| laps[index].nanoseconds / laps[0].nanoseconds));
        let (speed, at_best) = (1.0 / ratio, fastest(0) / fastest(index));
        println!("  {name:<50}{time:>14.3}{ratio:>9.2}x{speed:>9.2}x{at_best:>9.2}x");
    }
    rounds[0].each_ref().map(|lap| lap.result)
}

/// One run of a contender.
struct Lap {
    nanoseconds: f64,
    result: u64,
}

impl Contender<'_> {
    fn run(&mut self) -> Lap {
        let start = Instant::now();
        let result = black_box((self.work)());
        Lap { nanoseconds: start.elapsed().as_secs_f64() * 1e9 / self.rows as f64, result }
    }
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Runs the `parts` that the command line names, or all of them.
pub fn run_chosen<const N: usize>(parts: [(&str, fn()); N]) {
    let chosen: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    for (name, part) in parts {
        if chosen.is_empty() || chosen.iter().any(|choice| choice == name) {
            part();
        }
    }
}
