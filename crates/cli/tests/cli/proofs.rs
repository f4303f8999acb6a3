use std::fs;
use std::io::{BufRead, BufReader};

use queens::certificate::{AUTOMATON, HISTORY};
use tempfile::tempdir;

use crate::run::{Run, command, in_folder, queens, saved_forms, with_input};

/// Returns the run without the line that says which certificate is replaced.
fn verify(certificate: impl AsRef<[u8]>) -> Run {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("given.json"), certificate).unwrap();
    let Run(mut output) = in_folder(&folder, "verify --certificate given.json");
    if output.stderr.starts_with(b"given.json replaces the embedded ") {
        let end = output.stderr.iter().position(|&byte| byte == b'\n').unwrap();
        output.stderr.drain(..=end);
    }
    Run(output)
}

#[test]
fn verify_prints_a_line_for_each_claim() {
    let few = queens("verify").text();
    let all = queens("verify --catalogues").text();
    assert!(few.starts_with("ok      Proposition 17  histories of 12 symbols, 2092 vertices"));
    assert!(all.starts_with(&few) && few.lines().count() == 8);
    let (claims, items): (Vec<&str>, Vec<&str>) =
        all.lines().partition(|line| line.starts_with("ok "));
    assert!(claims.len() == 28 && items.len() == 156 + 156 + 1 + 588);

    // `--all` is stopped after the first claim that has a catalogue, and the claim after it.
    let count = 1 + all.lines().take_while(|line| line.starts_with("ok ")).count();
    let mut run = command("verify --all").spawn().unwrap();
    let lines = BufReader::new(run.stdout.as_mut().unwrap()).lines().take(count);
    assert!(lines.map(Result::unwrap).eq(claims[..count].iter().copied()));
    run.kill().unwrap();
    run.wait().unwrap();
}

#[test]
fn a_certificate_reads_the_same_however_it_is_saved() {
    let expected = queens("verify").text();
    let reformatted = HISTORY.parse::<serde_json::Value>().unwrap().to_string();
    let remarked = AUTOMATON.replacen('{', r#"{"remark": "vertices", "#, 1);
    for (text, kind) in [(&reformatted, "history graph"), (&remarked, "automaton")] {
        let Run(output) = with_input("verify --certificate -", text.as_bytes());
        assert_eq!(
            output.stderr,
            format!("standard input replaces the embedded {kind}\n").as_bytes()
        );
        assert!(output.status.success() && output.stdout == expected.as_bytes());
    }
    // The failure shows that all of the text was decoded. It comes before the long checks.
    let damaged = HISTORY.replace("[445326, 8]", "[445326, 0]");
    let pretty = format!("{:#}", damaged.parse::<serde_json::Value>().unwrap());
    for form in saved_forms(&damaged).into_iter().chain([pretty.into()]) {
        verify(form).ended(1, "the edge 001230232032 -3-> is missing");
    }
}

#[test]
fn a_damaged_certificate_fails_with_its_edge_or_state() {
    let edge = "the edge 001230232032 -3-> is missing";
    let output = verify(HISTORY.replace("[445326, 8]", "[445326, 0]")).ended(1, edge);
    assert!(output.starts_with("FAILED  Proposition 17") && output.contains(edge));
    let wrong = AUTOMATON.replacen(r#"[0, 1, "lower", 0]"#, r#"[0, 1, "lower", 1]"#, 1);
    verify(wrong).ended(1, "given.json: state 0 differs");
    verify(&HISTORY[..1000]).rejected("given.json is not a certificate: EOF");
    let with_key =
        |key: &str| HISTORY.replacen('{', &format!(r#"{{"{key}": [[0, 0, "junk", 9]], "#), 1);
    verify(with_key("states")).rejected(r#"has both "vertices" and "states""#);
    verify(with_key("st\\u0061tes")).rejected("has both");
    verify(with_key("vertices")).rejected("the key 'vertices' occurs twice");
    verify(format!(r#"{{"states": {}"#, "[".repeat(100_000))).rejected("is not a certificate");
    for other in ["", "5\n20\n", "{}", r#"["states"]"#] {
        verify(other).rejected("given.json is not a certificate");
    }

    let every_word: Vec<String> = (0..1 << 16).map(|word| format!("[{word}, 15]")).collect();
    let permissive = format!(r#"{{"memory": 8, "vertices": [{}]}}"#, every_word.join(","));
    verify(permissive).ended(1, "Condition 15");

    verify(vec![b' '; (8 << 20) + 1]).rejected("past the limit of 8 MiB");
    queens("verify --certificate no/such/file").rejected("cannot read no/such/file");
}

#[test]
fn construct_writes_the_committed_certificates() {
    assert!(queens("construct history").text().lines().eq(HISTORY.lines()));
    assert!(queens("construct automaton").text().lines().eq(AUTOMATON.lines()));
}

#[test]
fn every_history_that_is_written_verifies_with_its_own_counts() {
    for memory in 4..=18 {
        let made = queens(&format!("construct history --memory {memory}"));
        if memory < 12 {
            assert_eq!(made.ended(1, "Condition 15"), "");
        } else {
            let report = verify(made.bytes()).text();
            assert!(report.contains(&format!("histories of {memory} symbols")));
            assert_eq!(report.contains("2092 vertices"), memory == 12);
        }
    }
    queens("construct history --memory 19").rejected("outside the range 4 to 18");
}

#[test]
fn trace_reproduces_the_worked_examples_of_section_4_6() {
    let text = queens("trace 41 53").text();
    let paragraphs: Vec<&str> = text.trim().split("\n\n").collect();
    assert_eq!(paragraphs.len(), 13);
    let tells_in_order = |column: usize, parts: &[&str]| {
        let paragraph = paragraphs[column - 41];
        let rest = parts.iter().try_fold(paragraph, |rest, part| Some(rest.split_once(part)?.1));
        assert!(rest.is_some(), "{paragraph}");
    };
    tells_in_order(
        41,
        &[
            "w=2 z=0 R={} D={1,2} A={} H_in=212223003223 Q=01212 H_out=212203230303",
            "(41, 25) falls: a lower queen's diagonal",
            "(41, 26) falls: a lower queen's diagonal",
            "lower queen (41, 27), symbol 0",
            "mu=0 nu=3, then w=0 z=1 R={2} D={} A={1}",
        ],
    );
    tells_in_order(42, &["lower queen (42, 25)", "mu=4", "z=-3", "H_in=230032230121 Q=2 "]);
    tells_in_order(47, &["(47, 29) falls", "the upper queen (29, 47)", "upper queen (47, 77)"]);
    tells_in_order(
        53,
        &["branch 1 of 2 (actual): Q=20", "request", "branch 2 of 2: Q=230", "request"],
    );
    assert!(paragraphs.iter().all(|paragraph| paragraph.matches("(actual)").count() == 1));

    queens("trace 29 40").rejected("outside the range 30 to 10000000");
    queens("trace 41 40").rejected("TO is before FROM");
}

#[test]
fn the_exported_automata_give_the_rows() {
    let folder = tempdir().unwrap();
    assert_eq!(in_folder(&folder, "export walnut new/proof").text(), "");
    let read = |name| fs::read_to_string(folder.path().join("new/proof").join(name)).unwrap();
    assert_eq!(read("queens_proof.txt").matches("\neval ").count(), 6);
    // Walnut must stay open, so that the predicates can be used.
    assert!(!read("queens_proof.txt").contains("exit"));

    let sides = read("QU.txt");
    let offsets = read("QD.txt");
    let [sides, offsets] = [&sides, &offsets].map(|text| {
        let states = text.strip_prefix("msd_fib\n\n").unwrap().split("\n\n").enumerate();
        let state = |(id, text): (usize, &str)| {
            let (head, edges) = text.split_once('\n').unwrap();
            let output: i64 = head.strip_prefix(&format!("{id} ")).unwrap().parse().unwrap();
            let edge = |(digit, line): (usize, &str)| {
                line.strip_prefix(&format!("{digit} -> "))?.parse().ok()
            };
            (output, edges.lines().enumerate().map(edge).collect::<Option<Vec<usize>>>().unwrap())
        };
        states.map(state).collect::<Vec<_>>()
    });
    assert_eq!(sides.len(), 1632);
    assert!(sides.iter().map(|state| &state.1).eq(offsets.iter().map(|state| &state.1)));

    // The children of the columns, in order, are the columns again; S(n) is the first of n's.
    let level =
        (0..22).fold(vec![0], |ids, _| ids.iter().flat_map(|&id| sides[id].1.clone()).collect());
    let mut shifted = 0;
    for ((column, id), row) in (0..).zip(level).zip(queens::rows()) {
        assert_eq!(shifted - (1 - sides[id].0) * column + offsets[id].0, row as i64);
        shifted += sides[id].1.len() as i64;
    }
}
