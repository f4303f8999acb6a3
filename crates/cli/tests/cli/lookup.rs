use std::io::{BufRead, BufReader, Write};

use queens::LAST_COLUMN;

use crate::run::{command, queens, saved_forms, with_input};

const AT_GOOGOL: &str = "16180339887498948482045868343656381177203091798057628621354486227052604628189024497072072041893911375";

#[test]
fn at_gives_the_published_values() {
    assert_eq!(queens("at 5 1e18 10^100").text(), format!("8\n1618033988749894848\n{AT_GOOGOL}\n"));
    assert_eq!(queens(&format!("column 8 {AT_GOOGOL}")).text(), format!("5\n1{:0100}\n", 0));
}

#[test]
fn column_undoes_at_across_the_end_of_the_library_and_far_beyond() {
    let near_end = (0..60).map(|step| (LAST_COLUMN - 30 + step).to_string());
    let far = (0..30).map(|step| format!("7{step:02000}"));
    let columns: String = near_end.chain(far).map(|column| column + "\n").collect();
    let rows = with_input("at -", columns.as_bytes()).bytes();
    assert_eq!(with_input("column -", &rows).text(), columns);
}

#[test]
fn the_longest_number_is_answered_near_its_line() {
    let line = queens("at --deviation 10^100000-1").text();
    let [row, side, deviation] = line.split_whitespace().collect::<Vec<_>>()[..] else { panic!() };
    assert!(row.contains("6180339887498948482045868") && ["upper", "lower"].contains(&side));
    assert!((-2.9..4.0).contains(&deviation.parse::<f64>().unwrap()));
}

#[test]
fn deviations_have_their_side() {
    let expected = "0 origin 0.000000000\n2 upper 0.381966011\n1 lower -0.854101966\n";
    assert_eq!(queens("at 0 1 3 --deviation").text(), expected);
}

#[test]
fn lists_read_the_same_however_they_are_saved() {
    for list in saved_forms("5\n1e3\n\"1,000\"\n3") {
        let row = queens::row(1000).unwrap();
        assert_eq!(with_input("at 2 - 4", &list).text(), format!("4\n8\n{row}\n{row}\n1\n3\n"));
    }
    assert_eq!(queens("at -").text(), "");
}

#[test]
fn a_bad_line_is_reported_with_its_number_after_the_answers_before_it() {
    for list in ["5\n\n2.5\n1\n", "5\r\n\r\n2.5\r\n", "5\r\r2.5"] {
        assert_eq!(with_input("at -", list.as_bytes()).ended(2, "line 3: '2.5' is not"), "8\n");
    }
    with_input("column -", b"\x1b[0m\n").rejected("line 1: '\\u{1b}");
    with_input("at -", &[b'1'; 100_001]).rejected("limit of 100000 digits");
}

#[test]
fn each_answer_comes_before_the_next_question() {
    let mut child = command("at -").spawn().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (question, answer) in [("5\n", "8"), ("3\r\n", "1")] {
        child.stdin.as_mut().unwrap().write_all(question.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    assert!(child.wait().unwrap().success());
}

#[test]
fn moves_lead_to_lost_positions() {
    assert_eq!(
        ["move 5 2", "move 5 1e19", "move 4 3"].map(|line| queens(line).text()),
        ["4 3\n", "5 8\n", "lost\n"]
    );
    let target = queens("move 1e18 1e17").text();
    assert_eq!(queens(&format!("move {}", target.trim())).text(), "lost\n");
    let far = queens("move 10^5000 10^4999").text();
    assert_eq!(queens(&format!("move {}", far.trim())).text(), "lost\n");
}

#[test]
fn ranges_expressions_and_counting_from_one() {
    assert_eq!(queens("at 3..5 F(5) (1+1)*2 .5*10").text(), "1\n3\n8\n8\n3\n8\n");
    assert_eq!(queens("at --one-based 1..4").text(), "1\n3\n5\n2\n");
    assert_eq!(queens("column --one-based 1..4").text(), "1\n4\n2\n5\n");
    assert_eq!(queens("at --one-based --deviation 6").text(), "9 upper -0.708203932\n");
    queens("at --one-based 1 0..2").rejected("start at 1");
    with_input("column --one-based -", b"0").rejected("line 1: 0 is given");
    queens("at 5..3").rejected("ends before it starts");
}
