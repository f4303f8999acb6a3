//! Every figure of `docs/performance.md` that concerns the library.
//!
//! `cargo bench --bench speed` runs all parts, in three minutes; add `-- fill` to run one.

mod alignment;
mod knuth;
mod race;
mod ranges;
mod stores;
mod work;

use std::hint::black_box;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::process::Command;
use std::{env, fs};

use race::{Contender, contender, race};
use work::{CHECKSUM_START, FAR, ROWS, by_loop, checksum, knuth, knuth_row, rows_after_a_jump};

const PEAK_OF: &str = "QUEENS_BENCH_PEAK_OF";

fn main() {
    if let Ok(method) = env::var(PEAK_OF) {
        return print_own_peak(&method);
    }
    let parts: [(&str, fn()); 8] = [
        ("stream", stream),
        ("alignment", alignment::run),
        ("ranges", ranges::run),
        ("adapters", adapters),
        ("row", row),
        ("fill", fill),
        ("memory", memory),
        ("flat", flat),
    ];
    race::run_chosen(parts);
}

/// The same through `Rows::fold`, which `take` does not call and which only unwinding can stop.
fn by_fold(count: u64, step: impl Fn(u64, u64) -> u64) -> u64 {
    let fold = || {
        queens::rows().fold((CHECKSUM_START, count), |(folded, left), row| match left {
            0 => resume_unwind(Box::new(folded)),
            _ => (step(folded, row), left - 1),
        })
    };
    *catch_unwind(AssertUnwindSafe(fold)).unwrap_err().downcast().unwrap()
}

fn stream() {
    fn against_knuth(title: &str, step: impl Fn(u64, u64) -> u64 + Copy) {
        let after_a_jump = || by_loop(rows_after_a_jump(), ROWS, step);
        let [by_knuth, by_rows, folded, far, jumped] = race(
            title,
            [
                contender("Knuth's method, packed", ROWS, || by_loop(knuth(ROWS), ROWS, step)),
                contender("rows()", ROWS, || by_loop(queens::rows(), ROWS, step)),
                contender("rows().fold", ROWS, || by_fold(ROWS, step)),
                contender("rows_from(10^18)", ROWS, || by_loop(queens::rows_from(FAR), ROWS, step)),
                contender("rows() after nth(10^18)", ROWS, after_a_jump),
            ],
        );
        assert_eq!([by_rows, folded, jumped], [by_knuth, by_knuth, far], "the methods disagree");
    }
    let floor = contender("the checksum of 0, 1, 2, ...", ROWS, || by_loop(0.., ROWS, checksum));
    race("The floor", [knuth_row(), floor]);
    against_knuth("The checksum of 10^8 rows", checksum);
    against_knuth("The sum of 10^8 rows", u64::wrapping_add);
}

/// Each way to consume the iterator is compiled separately, and may inline it differently.
fn adapters() {
    let rows = || queens::rows().take(black_box(ROWS as usize));
    let for_each = || {
        let mut hash = CHECKSUM_START;
        rows().for_each(|row| hash = checksum(hash, row));
        hash
    };
    let zip = || {
        let mut hash = CHECKSUM_START;
        for (column, row) in (0..black_box(ROWS)).zip(queens::rows()) {
            hash = checksum(hash, row.wrapping_sub(column));
        }
        hash
    };
    // Short vectors reuse their memory, so the system's page faults are not measured.
    let collect = || {
        let mut rows = queens::rows();
        let piece = |_| black_box(rows.by_ref().take(10_000).collect::<Vec<u64>>())[0];
        (0..ROWS / 10_000).map(piece).fold(CHECKSUM_START, checksum)
    };
    race(
        "10^8 rows of rows() through adapters",
        [
            knuth_row(),
            contender("take and fold", ROWS, || rows().fold(CHECKSUM_START, checksum)),
            contender("take and for_each", ROWS, for_each),
            contender("zip", ROWS, zip),
            contender("collect, 10^4 at a time", ROWS, collect),
        ],
    );
}

fn row() {
    const CALLS: u64 = 1_000_000;
    // Each argument depends on the previous result, so the calls cannot overlap.
    fn at_random(
        name: &'static str,
        mut answer: impl FnMut(u64) -> u64 + 'static,
    ) -> Contender<'static> {
        contender(name, CALLS, move || {
            let next = |hash: u64, _| checksum(hash.rotate_left(29), answer(hash));
            (0..CALLS).fold(CHECKSUM_START, next)
        })
    }
    let independent = || {
        let row = |index: u64| queens::row(index.wrapping_mul(CHECKSUM_START) >> 2).unwrap();
        (0..black_box(CALLS)).map(row).fold(0, u64::wrapping_add)
    };
    let winning_move = |hash: u64| {
        let target = queens::winning_move(hash >> 2, hash.rotate_left(32) >> 2).unwrap();
        target.map_or(1, |(column, row)| column ^ row)
    };
    let step_by = || {
        let rows = queens::rows_from(black_box(FAR)).step_by(1000);
        rows.take(CALLS as usize).fold(0, u64::wrapping_add)
    };
    let mut buffer = [0; 256];
    let fill = move |hash: u64| {
        queens::fill(hash >> 2, black_box(&mut buffer));
        buffer[255]
    };
    race(
        "One answer at a random 62-bit number",
        [
            knuth_row(),
            at_random("row", |hash| queens::row(hash >> 2).unwrap()),
            contender("row, independent calls", CALLS, independent),
            at_random("row at 30 bits", |hash| queens::row(hash >> 34).unwrap()),
            at_random("column", |hash| queens::column(hash >> 2).unwrap()),
            at_random("winning_move", winning_move),
            at_random("the first row of rows_from", |hash| {
                queens::rows_from(hash >> 2).next().unwrap()
            }),
            contender("a row of rows_from(10^18).step_by(1000)", CALLS, step_by),
            at_random("fill of 256 rows", fill),
        ],
    );
}

fn fill() {
    const TOTAL: u64 = 1 << 26;
    for len in [256, 1 << 14, 1 << 24] {
        let buffer = std::cell::RefCell::new(vec![1; len]);
        let calls = |write: fn(u64, &mut [u64])| {
            let buffer = &mut buffer.borrow_mut()[..];
            for start in (FAR..FAR + TOTAL).step_by(len) {
                write(start, black_box(buffer));
            }
            buffer[0]
        };
        race(
            &format!("{len} rows a call from column 10^18, one buffer"),
            [
                contender("a bare store loop", TOTAL, || calls(|at, out| stores::store(out, at))),
                contender("fill", TOTAL, || {
                    calls(|at, out| {
                        queens::fill(at, out);
                    })
                }),
            ],
        );
    }
}

fn flat() {
    // Stepping keeps using the table, but a jump would switch to the automaton.
    let mut rows = queens::rows();
    let mut column = 0;
    let mut until = |name, end: u64| {
        for _ in column..end - ROWS {
            rows.next();
        }
        column = end - ROWS;
        let start = rows.clone();
        contender(name, ROWS, move || by_loop(start.clone(), ROWS, checksum))
    };
    race(
        "The checksum of 10^8 rows of rows(), further on",
        [until("to 10^8", ROWS), until("to 10^9", 10 * ROWS), until("to 10^10", 100 * ROWS)],
    );
}

fn memory() {
    println!("\nPeak resident memory of a process that folds 10^8 rows");
    for method in ["Knuth's method, packed", "rows()"] {
        let child = Command::new(env::current_exe().unwrap()).env(PEAK_OF, method).status();
        assert!(child.unwrap().success());
    }
}

fn print_own_peak(method: &str) {
    black_box(match method {
        "rows()" => by_loop(queens::rows(), ROWS, checksum),
        _ => by_loop(knuth(ROWS), ROWS, checksum),
    });
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    println!("  {method:<50}{:>10}", peak.map_or("not known on this system", str::trim));
}
