//! The build script's errors for damaged certificates, and its output for valid ones.

use queens_generator_compiler::compile;

const HISTORY: &str = include_str!("../../certificate/history.json");
const AUTOMATON: &str = include_str!("../../certificate/automaton.json");

fn damaged(text: &str, from: &str, to: &str) -> String {
    assert!(text.contains(from), "{from}");
    text.replacen(from, to, 1)
}

fn assert_rejected(history: &str, automaton: &str, file: &str, cause: &str) {
    let message = compile(history, automaton).unwrap_err().to_string();
    assert!(message.starts_with(&format!("certificate/{file}.json: ")), "{message}");
    assert!(message.contains(cause) && message.len() < 200 && !message.contains('\n'), "{message}");
}

#[test]
fn a_damaged_history_graph_is_rejected_with_the_cause() {
    for (from, to, cause) in [
        ("[445326, 8]", "[445326, 0]", "the edge 001230232032 -3-> is missing"),
        ("[445326, 8]", "[445326, 9]", "-0-> 012302320320 leads to no listed vertex"),
        ("[445326, 8]", "[445326, 8], [445326, 8]", "vertex 001230232032 is listed twice"),
        ("[445326, 8]", "[445326, 16]", "entry 0 of \"vertices\" is not"),
        ("[445326, 8]", "[16777216, 8]", "entry 0 of \"vertices\" is not"),
        ("[445326, 8]", "[445326 8]", "not valid JSON: expected `,` or `]` at line 2"),
        ("\"memory\": 12", "\"memory\": 99", "\"memory\" is 99, not 4 to 18"),
        ("\"vertices\"", "\"nodes\"", "\"vertices\" is missing"),
    ] {
        assert_rejected(&damaged(HISTORY, from, to), AUTOMATON, "history", cause);
    }
    assert_rejected("", AUTOMATON, "history", "not valid JSON");
    let empty = r#"{"memory": 12, "vertices": []}"#;
    assert_rejected(empty, AUTOMATON, "history", "is missing; the starting board follows it");
}

#[test]
fn a_damaged_automaton_is_rejected_with_the_cause() {
    let start = r#"[0, 1, "lower", 0]"#;
    for (from, to, cause) in [
        (start, r#"[0, 1, "lower", 1]"#, "state 0 differs from the greedy rule in column 0"),
        (start, r#"[2, 1, "lower", 0]"#, "state 0 is the start, and does not loop on 0"),
        (start, r#"[0, 1632, "lower", 0]"#, "state 0 has an edge to no listed state"),
        (start, r#"[0, null, "lower", 0]"#, "state 0 leads by 0 to a state without an edge for 1"),
        (start, r#"[0, 0, "lower", 0]"#, "state 0 leads by 1 to a state with an edge for 1"),
        (start, r#"[0, 1, "upper", 2]"#, "state 0 has an offset outside the range of its side"),
        (start, r#"[0, 1, "left", 0]"#, "entry 0 of \"states\" is not"),
        ("]}", r#", [0, 1, "lower", 0]]}"#, "state 1632 cannot be reached"),
        ("\"version\": 1", "\"version\": 2", "\"version\" is 2; only 1 is known"),
    ] {
        assert_rejected(HISTORY, &damaged(AUTOMATON, from, to), "automaton", cause);
    }
    assert_rejected(HISTORY, r#"{"version": 1, "states": []}"#, "automaton", "there are 0 states");
}

#[test]
fn the_same_certificates_give_the_same_bytes_however_they_are_saved() {
    let saved_on_windows = |text: &str| format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let again = compile(&saved_on_windows(HISTORY), &saved_on_windows(AUTOMATON)).unwrap();
    assert!(compile(HISTORY, AUTOMATON).unwrap() == again);
}

#[test]
fn the_worked_example_can_be_followed_in_the_generated_table() {
    let sources = compile(HISTORY, AUTOMATON).unwrap();
    let text = &sources.iter().find(|source| source.name == "table.rs").unwrap().text;
    let item = |array: &str, line: usize, place: usize| {
        let mut lines = text[text.find(&format!("static {array}")).unwrap()..].lines();
        let line = lines.find(|text| text.ends_with(&format!("// {line}"))).unwrap();
        line.split(',').nth(place).unwrap().trim()
    };
    assert_eq!(item("ENTRIES", 180, 2), "0x02a2_02e2_0380_b107");
    assert_eq!([item("CODES", 730, 8), item("SYMBOLS", 110, 2)], ["132", "6380"]);
    assert!(text.contains("/// - Bits 48 to 63: `NEXT`") && text.contains("in 11816 bytes"));
}
