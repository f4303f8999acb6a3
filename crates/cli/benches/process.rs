//! The figures of `docs/performance.md` that concern the command line.
//!
//! Each is the time of a whole process, from its start to its exit, with the null device as its
//! standard output. It needs `seq`, `awk`, and GNU time for memory. `-- stretches` runs one part.

#[path = "../../../benches/speed/race.rs"]
mod race;

use std::process::{Command, Stdio};

use queens_analysis::oeis::{ENTRIES, Entry};
use race::{Contender, contender, race};

/// A command line that does `units` of work.
fn process(line: &'static str, units: u64) -> Contender<'static> {
    contender(line, units, move || {
        let mut words = line.split(' ');
        let program = words.next().map(|program| {
            if program == "queens" { env!("CARGO_BIN_EXE_queens") } else { program }
        });
        let status = Command::new(program.unwrap()).args(words).stdout(Stdio::null()).status();
        assert!(status.unwrap().success(), "{line}");
        0
    })
}

/// Prints the peak resident memory of a command line, by GNU time.
fn print_peak(line: &str) {
    let mut time = Command::new("time");
    time.args(["-f", "%M KiB", env!("CARGO_BIN_EXE_queens")]).args(line.split(' ').skip(1));
    let report = time.output().map_or("needs GNU time\n".into(), |output| output.stderr);
    print!("  {line:<50}{:>15}", String::from_utf8_lossy(&report));
}

fn main() {
    let parts: [(&str, fn()); 7] = [
        ("text", text),
        ("list", list),
        ("frequency", frequency),
        ("picture", picture),
        ("stretches", stretches),
        ("oeis", oeis),
        ("long", long),
    ];
    race::run_chosen(parts);
}

/// The baseline of the other commands: a loop over 10^8 rows.
fn baseline() -> Contender<'static> {
    process("queens checksum --count 1e8", 1)
}

fn text() {
    const ROWS: u64 = 100_000_000;
    let lines = [
        "seq 1000000000 1099999999",
        "queens rows --from 2e9 --count 1e8 --threads 1",
        "queens rows --from 2e9 --count 1e8 --threads 2",
    ];
    race("10^8 numbers of ten digits", lines.map(|line| process(line, ROWS)));
    let lines = [
        "queens rows --count 3e7 --format bfile",
        "queens oeis A275895 --count 3e7",
        "queens oeis A065185 --count 3e7",
        "queens oeis A275892 --count 3e7",
    ];
    race("B-files of one row a term", lines.map(|line| process(line, 30_000_000)));
}

fn list() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str, text: String| {
        let path = folder.path().join(name);
        std::fs::write(&path, text).unwrap();
        path.display().to_string()
    };
    let number = |line: u64| 100_000_000 + line * 7919 % 900_000_000;

    const LINES: u64 = 1_000_000;
    let text = |top: &str, end: &str| {
        let rows = (0..LINES).map(|line| format!("{}{end}\n", number(line)));
        top.to_owned() + &String::from_iter(rows)
    };
    let (list, csv) = (text("", ""), text("column,x\n", ",\"a\""));
    let [list_bytes, csv_bytes] = [list.len(), csv.len()].map(|len| len as u64);
    let (list, csv) = (file("list", list), file("table", csv));
    let run = |command: &str, path: &str, units| process(format!("{command} {path}").leak(), units);
    let lines = ["awk {print($1+1)}", "queens at --input", "queens at --input-format list --input"];
    race("A plain list of 10^6 numbers", lines.map(|command| run(command, &list, LINES)));
    let files = [(&list, list_bytes), (&csv, csv_bytes)];
    race(
        "A plain list and CSV, for each byte",
        files.map(|(path, bytes)| run("queens at --input", path, bytes)),
    );

    for (name, flags, top, row) in [
        ("one-line", "", "", "@, "),
        ("list", " --input-format list", "", "@ 7\n"),
        ("csv", "", "column,x\n", "@,\"a\"\n"),
        ("csv", " --input-format csv", "column,x\n", "@,\"a\"\n"),
        ("tsv", " --input-format tsv", "column\tx\n", "@\ta\n"),
        ("markdown", "", "| column | x |\n|---|---|\n", "| @ | a |\n"),
        ("pairs", " --field 1", "", "(@ 1) "),
    ] {
        let lines = [1, 10].map(|megabytes| {
            let rows = (0..).map(|line| row.replace('@', &number(line).to_string()));
            let text = String::from_iter(rows.take(megabytes * 1_000_000 / (row.len() + 8)));
            let path = file(&format!("{name}-{megabytes}"), top.to_owned() + &text);
            (&*format!("queens at -q{flags} --input {path}").leak(), megabytes as u64 * 1_000_000)
        });
        let title = format!("1 MB and 10 MB, for each byte: {name}{flags}");
        race(&title, lines.map(|(line, bytes)| process(line, bytes)));
        lines.into_iter().for_each(|(line, _)| print_peak(line));
    }
}

fn frequency() {
    let letter = |(column, row)| if row >= column { 'u' } else { 'l' };
    let longest: String = (4940..).zip(queens::rows_in(4940..5004)).map(letter).collect();
    let [short, three, longest] =
        ["u", "lll", &longest].map(|word| process(format!("queens frequency {word}").leak(), 1));
    race("Frequencies", [baseline(), short, three, longest]);
    let lines = ["queens find lll --count 1e18", "queens words 12", "queens words 64"];
    race("All words", lines.map(|line| process(line, 1)));
}

fn picture() {
    let folder = tempfile::tempdir().unwrap();
    let [board, far, lines, deviations] =
        ["-n 500", "--from 1e18 -n 500", "-n 1e9", "--view deviations -n 1e9"].map(|options| {
            process(format!("queens plot {options} -o {}/a.png", folder.path().display()).leak(), 1)
        });
    race("The slowest pictures", [baseline(), board, far, lines, deviations]);
}

fn stretches() {
    for count in ["1e18", "1e100", "1e320"] {
        let lines = ["checksum --method poly63", "scan", "find lll", "sum"];
        let lines = lines.map(|command| &*format!("queens {command} --count {count}").leak());
        let [checksum, scan, find, sum] = lines.map(|line| process(line, 1));
        race(&format!("{count} columns at once"), [baseline(), checksum, scan, find, sum]);
        for line in lines {
            print_peak(line);
        }
    }
}

fn oeis() {
    let far =
        |entry: &Entry| process(format!("queens oeis {entry} --from 1e18 --count 10").leak(), 1);
    let all: [_; 27] =
        std::array::from_fn(|at| at.checked_sub(1).map_or_else(baseline, |at| far(&ENTRIES[at])));
    race("Far terms", all);
}

fn long() {
    let lines = ["queens at 10^9999", "queens at 10^99999", "queens at 0"];
    race("One far row", lines.map(|line| process(line, 1)));
}
