use crate::run::queens;

#[test]
fn a_bad_number_gets_one_line_wherever_it_stands() {
    for place in
        ["at 1 {}", "column {}", "rows --count={}", "rows --from {}", "move 1 {}", "trace 30 {}"]
    {
        let refused = |number, cause| queens(&place.replace("{}", number)).refused(cause);
        refused("2.5", "'2.5' is not a whole number");
        refused("", "empty");
        refused("1-2", "negative");
        refused("-5", "negative");
        refused("-10^3", "negative");
        refused("1\n2", "'1\\n2' is not a number");
        refused("1e999999999999", "'1e999999999999' is ");
        refused("10^10^10", "'10^10^10' is ");
    }
    queens("rows --threads 0").refused("--threads: '0' is outside the range 1 to 256");
}

#[test]
fn bad_usage_has_status_2_and_no_output() {
    for line in
        ["row", "at", "rows --count 1 --to 1", "rows --format xml", "oeis --count 5", "construct"]
    {
        let output = queens(line).0;
        assert!(output.status.code() == Some(2) && output.stdout.is_empty(), "{line}");
    }
}

#[test]
fn every_command_has_examples_in_its_help() {
    let help = queens("--help").text();
    let listed = help.lines().skip_while(|it| *it != "Commands:").skip(1);
    let names = listed.map_while(|it| it.split_whitespace().next().filter(|it| *it != "help"));
    let has_example =
        |name: &&str| queens(&format!("{name} -h")).text().contains(&format!("\n  queens {name}"));
    assert_eq!(names.filter(has_example).count(), 13);
}
