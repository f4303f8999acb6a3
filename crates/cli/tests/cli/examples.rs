//! The `console` examples of `docs/cli.md` print what they show.
//!
//! Every example means the same in bash, cmd.exe and PowerShell, unless it is marked for one of
//! them.
//!
//! In Markdown the mark is the language of its block, such as `bash`; a block of `sh` or `console`
//! is for all. In `--help` it is a heading that starts with "In".

use std::fs;
use std::path::{Path, PathBuf};

use crate::run::{queens, with_input};
use crate::usage::commands;

/// A piece of code within a sentence is an example if it starts with one of these.
const PROGRAMS: [&str; 7] = ["queens ", "cargo ", "pip ", "npm ", "make ", "jq ", "rustup "];

/// Returns the first character of `line` that the shells interpret differently.
fn unportable(line: &str) -> Option<char> {
    let special = |(index, part): (usize, &str)| {
        let is_quoted = index % 2 == 1;
        let characters = if is_quoted { "$%`\\!" } else { "$%`\\!^'<&;#~*(){}," };
        part.chars().find(|&character| characters.contains(character))
    };
    line.split('"').enumerate().find_map(special)
}

fn examples_of_markdown(text: &str) -> Vec<&str> {
    let mut examples = Vec::new();
    for (index, part) in text.split("```").enumerate() {
        if index % 2 == 0 {
            let spans = part.split('`').skip(1).step_by(2);
            examples
                .extend(spans.filter(|span| PROGRAMS.iter().any(|name| span.starts_with(name))));
            continue;
        }
        let mut lines = part.lines();
        match lines.next() {
            Some("sh") => examples.extend(lines),
            Some("console") => examples.extend(lines.filter_map(|line| line.strip_prefix("$ "))),
            _ => {}
        }
    }
    examples
}

fn examples_of_help(text: &str) -> impl Iterator<Item = &str> {
    let unmarked = text.split("\n\n").filter(|paragraph| !paragraph.starts_with("In "));
    unmarked.flat_map(str::lines).map(str::trim).filter(|line| line.starts_with("queens "))
}

/// Returns the Markdown files under `folder`, except those that tools created.
fn pages(folder: &Path) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_name().unwrap().to_str().unwrap();
        let is_ours =
            !name.starts_with(['.', '_']) && !["target", "node_modules", "dist"].contains(&name);
        let is_python_environment = path.join("pyvenv.cfg").exists();
        if is_ours && path.is_dir() && !is_python_environment {
            found.extend(pages(&path));
        } else if name.ends_with(".md") {
            found.push(path);
        }
    }
    found
}

#[track_caller]
fn assert_portable<'a>(examples: impl Iterator<Item = &'a str>, fewest: usize) {
    let examples = Vec::from_iter(examples);
    assert!(examples.len() >= fewest, "only {} examples were found", examples.len());
    let unportable =
        Vec::from_iter(examples.iter().filter_map(|line| Some((unportable(line)?, line))));
    assert!(unportable.is_empty(), "some shell changes these: {unportable:#?}");
}

#[test]
fn the_console_examples_print_what_they_show() {
    let page = include_str!("../../../../docs/cli.md").replace("\r\n", "\n");
    let blocks = page.split("```").filter_map(|part| part.strip_prefix("console\n"));
    let examples = Vec::from_iter(blocks.flat_map(|block| block.split("$ ").skip(1)));
    assert!(examples.len() >= 7, "only {} examples were found", examples.len());
    for example in examples {
        let (pipeline, shown) = example.split_once('\n').unwrap();
        let run = |input: String, command: &str| {
            with_input(&command.strip_prefix("queens ").unwrap().replace('"', ""), input.as_bytes())
                .text()
        };
        assert_eq!(pipeline.split(" | ").fold(String::new(), run), shown, "{pipeline}");
    }
}

#[test]
fn what_a_shell_would_change_is_noticed() {
    let page = "Run `queens at 10^18`, not `10^18`.\n```sh\nqueens at 'F(9)'\n```\n```bash\nx=$y\n```\n\
                ```console\n$ queens at - < list\n5^2\n$ queens at 1e18 \"10^18\" \"F(9)\" 3..5\n```";
    let found = Vec::from_iter(examples_of_markdown(page).into_iter().map(unportable));
    assert_eq!(found, [Some('^'), Some('\''), Some('<'), None]);
    let help = "Examples:\n  queens at 2^5\n\nIn bash:\n  queens at ~";
    assert!(examples_of_help(help).map(unportable).eq([Some('^')]));
}

#[test]
fn the_examples_of_the_docs_suit_every_shell() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let texts = Vec::from_iter(pages(&root).iter().map(|page| fs::read_to_string(page).unwrap()));
    assert_portable(texts.iter().flat_map(|text| examples_of_markdown(text)), 60);
}

#[test]
fn the_examples_of_the_help_suit_every_shell() {
    let overview = queens("--help").text();
    let names =
        commands(&overview).chain(["construct history", "construct automaton", "export walnut"]);
    let mut helps = Vec::from_iter(names.map(|name| queens(&format!("{name} --help")).text()));
    helps.push(overview.clone());
    assert_portable(helps.iter().flat_map(|help| examples_of_help(help)), 30);
}
