use crate::run::queens;

#[test]
fn a_bad_number_gets_one_line_wherever_it_stands() {
    for place in
        ["at 1 {}", "column {}", "rows --count={}", "rows --from {}", "move 1 {}", "trace 30 {}"]
    {
        let rejected = |number, cause| queens(&place.replace("{}", number)).rejected(cause);
        rejected("2.5", "'2.5' is not a whole number");
        rejected("", "empty");
        rejected("1-2", "negative");
        rejected("-5", "negative");
        rejected("-10^3", "negative");
        rejected("1\n2", "'1\\n2' is not a number");
        rejected("1e999999999999", "'1e999999999999' is ");
        rejected("10^10^10", "'10^10^10' is ");
    }
    queens("rows --threads 0").rejected("--threads: '0' is outside the range 1 to 256");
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

/// The names of the commands that the program's own `help` lists.
pub fn commands(help: &str) -> impl Iterator<Item = &str> {
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    // A line with more indentation continues a description.
    let listed = listed.filter(|line| !line.starts_with("   "));
    listed.map_while(|line| line.split_whitespace().next().filter(|name| *name != "help"))
}

#[test]
fn every_command_has_examples_in_its_help() {
    let help = queens("--help").text();
    assert_eq!(commands(&help).next(), Some("rows"));
    for name in commands(&help) {
        let help = queens(&format!("{name} -h")).text();
        assert!(help.contains(&format!("\n  queens {name}")), "{name} has no example");
    }
}

#[test]
fn a_count_can_be_given_in_three_ways() {
    for line in ["rows 3", "rows -n 3", "rows --count 3 --quiet"] {
        assert_eq!(queens(line).text(), "0\n2\n4\n");
    }
    assert_eq!(queens("oeis A275895 -n 1").text(), "0 0\n");
    assert_eq!(queens("rows 3 --to 5").0.status.code(), Some(2));
}

#[test]
fn each_shell_gets_its_completions() {
    for (shell, part) in [
        ("bash", "complete -F"),
        ("zsh", "#compdef queens"),
        ("fish", "complete -c queens"),
        ("powershell", "Register-ArgumentCompleter"),
    ] {
        let script = queens(&format!("completions {shell}")).text();
        assert!(script.contains(part) && script.contains("one-based"), "{shell}");
    }
}
