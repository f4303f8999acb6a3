//! Files, pipes and devices as outputs.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::io::Read;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Command;

use tempfile::tempdir;

use crate::run::{BINARY, Run, command, in_folder, queens};

#[test]
fn a_file_is_replaced_through_its_link_and_keeps_its_permissions() {
    let folder = tempdir().unwrap();
    let file = folder.path().join("rows");
    assert_eq!(in_folder(&folder, "rows -o rows").text(), "");
    assert_eq!(fs::read(&file).unwrap(), queens("rows -o -").bytes());

    fs::set_permissions(&file, Permissions::from_mode(0o600)).unwrap();
    symlink("rows", folder.path().join("link")).unwrap();
    in_folder(&folder, "rows --count 2 -o link").text();
    assert_eq!(fs::read_to_string(&file).unwrap(), "0\n2\n");
    assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o600);
    assert_eq!(folder.path().read_dir().unwrap().count(), 2);
}

#[test]
fn a_run_that_is_refused_or_fails_leaves_the_file_alone() {
    let folder = tempdir().unwrap();
    let file = folder.path().join("kept");
    fs::write(&file, "precious").unwrap();
    in_folder(&folder, "rows --count 1.5 -o kept").refused("not a whole number");
    in_folder(&folder, "rows --from 1e19 --count 1e19 --format binary -o kept")
        .refused("past the last column");
    in_folder(&folder, "construct history --memory 8 -o kept").ended(1, "length 8 fail");
    // A limit on the size of files stands in for a disk that fills up on the way.
    let limited = "trap '' XFSZ; ulimit -f 100; exec \"$0\" rows --count 1e6 -o kept";
    let run = Command::new("sh").args(["-c", limited, BINARY]).current_dir(&folder).output();
    Run(run.unwrap()).ended(1, "cannot write kept: ");
    assert_eq!(fs::read_to_string(&file).unwrap(), "precious");
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);

    in_folder(&folder, "rows -o missing/rows").ended(1, "cannot write missing/rows: ");
    in_folder(&folder, "rows -o .").ended(1, "cannot write .: ");
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_device_is_reported() {
    queens("rows --count 1e18 -o /dev/full").ended(1, "cannot write /dev/full: ");
    for line in [
        "rows",
        "at 5",
        "move 1 1",
        "oeis",
        "checksum --to 9",
        "scan --to 9",
        "plot",
        "verify",
        "trace 30 30",
    ] {
        let full = fs::File::options().write(true).open("/dev/full").unwrap();
        Run(command(line).stdout(full).output().unwrap())
            .ended(1, "cannot write standard output: ");
    }
}

#[test]
fn a_closed_pipe_ends_endless_work_in_silence() {
    for line in [
        "rows --count 1e18 --threads 1",
        "rows --count 1e18 --threads 3",
        "oeis A275896 --count 1e15",
        "trace 30 1e5",
    ] {
        let mut child = command(line).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        Run(child.wait_with_output().unwrap()).bytes();
    }
    let (_, closed) = std::io::pipe().unwrap();
    let unfinished = command("verify --all").stdout(closed).output().unwrap();
    assert_eq!((unfinished.status.code(), unfinished.stderr.len()), (Some(141), 0));
}
