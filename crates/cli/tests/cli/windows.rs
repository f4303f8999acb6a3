//! Devices, shared files and the shell of Windows.
#![cfg(windows)]

use std::fs::{self, File};
use std::os::windows::fs::OpenOptionsExt;
use std::os::windows::process::CommandExt;
use std::path::Path;
use std::process::Command;

use tempfile::tempdir;

use crate::run::{BINARY, Run, command, in_folder, queens};

const SHARE_READ: u32 = 1;
const SHARE_WRITE: u32 = 2;

/// Runs the program with these `arguments`, as they would be typed into cmd.exe.
fn typed(arguments: &str) -> String {
    let mut shell = Command::new("cmd");
    shell.current_dir(Path::new(BINARY).parent().unwrap());
    Run(shell.raw_arg(format!("/c queens {arguments}")).output().unwrap()).text()
}

#[test]
fn the_shell_leaves_exponents_and_double_quotes_alone() {
    assert_eq!(typed("at 1e18 \"10^18\""), "1618033988749894848\n".repeat(2));
    assert_eq!(typed("find lll --count 1e100"), queens("find lll --count 10^100").text());
    // This is why no example has a bare caret.
    assert_eq!(typed("at 10^18"), queens("at 1018").text());
}

#[test]
fn a_device_is_written_as_it_is() {
    let folder = tempdir().unwrap();
    assert_eq!(in_folder(&folder, "rows 3 -o NUL").text(), "");
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[test]
fn a_file_that_another_program_reads_is_written_if_that_allows_it() {
    let folder = tempdir().unwrap();
    let file = folder.path().join("rows");
    fs::write(&file, "the old contents").unwrap();
    let read = |sharing| File::options().read(true).share_mode(sharing).open(&file).unwrap();

    let exclusive = read(SHARE_READ);
    // This work would never end, so the error must come before it.
    in_folder(&folder, "rows 1e18 -o rows").ended(1, "cannot write rows: ");
    assert_eq!(std::io::read_to_string(exclusive).unwrap(), "the old contents");

    let shared = read(SHARE_READ | SHARE_WRITE);
    in_folder(&folder, "rows 3 -o rows").text();
    assert_eq!(std::io::read_to_string(shared).unwrap(), "0\n2\n4\n");
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}

#[test]
fn every_name_of_a_file_gets_the_new_contents_and_only_of_a_run_that_succeeds() {
    let folder = tempdir().unwrap();
    let path = |name| folder.path().join(name);
    in_folder(&folder, "rows 5 -o rows").text();
    fs::hard_link(path("rows"), path("link")).unwrap();
    for count in [2, 7] {
        in_folder(&folder, &format!("rows {count} -o rows")).text();
        assert_eq!(fs::read(path("link")).unwrap(), queens(&format!("rows {count}")).bytes());
    }
    in_folder(&folder, "construct history --memory 8 -o rows").ended(1, "length 8 fail");
    assert_eq!(fs::read(path("link")).unwrap(), queens("rows 7").bytes());
    assert_eq!(folder.path().read_dir().unwrap().count(), 2);
}

#[test]
fn a_path_longer_than_260_characters_is_written() {
    let root = tempdir().unwrap();
    let folder = (0..8).fold(root.path().to_owned(), |path, _| path.join("d".repeat(50)));
    fs::create_dir_all(&folder).unwrap();
    let file = folder.join("rows");
    for count in [3, 2] {
        Run(command(&format!("rows {count} -o")).arg(&file).output().unwrap()).text();
        assert_eq!(fs::read(&file).unwrap(), queens(&format!("rows {count}")).bytes());
    }
    assert_eq!(folder.read_dir().unwrap().count(), 1);
}
