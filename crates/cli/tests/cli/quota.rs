//! A file system that reports a full quota only when a file is closed or synced, as NFS may.
#![cfg(all(target_os = "linux", target_env = "gnu"))]

use std::fs::{self, File};
use std::process::Command;

use tempfile::tempdir;

use crate::run::{Run, command};

#[test]
fn a_late_error_fails_the_run_and_changes_no_file() {
    let build = tempdir().unwrap();
    let library = build.path().join("full_quota.so");
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/quota/full_quota.rs");
    let mut rustc = Command::new("rustc");
    rustc.args(["--edition=2024", "--crate-type=cdylib", "-Dwarnings", source, "-o"]).arg(&library);
    assert!(rustc.status().unwrap().success());

    let folder = tempdir().unwrap();
    let failing = |call: &str, line: &str| {
        let mut command = command(line);
        command.current_dir(&folder).env("LD_PRELOAD", &library).env("FAILING_CALL", call);
        command
    };
    fs::write(folder.path().join("old"), "precious").unwrap();
    fs::write(folder.path().join("linked"), "precious").unwrap();
    fs::hard_link(folder.path().join("linked"), folder.path().join("link")).unwrap();
    for call in ["close", "fsync"] {
        for name in ["new", "old", "linked"] {
            let run = Run(failing(call, &format!("rows 1000 -o {name}")).output().unwrap());
            run.ended(1, &format!("cannot write {name}: Disk quota exceeded"));
            let files = folder.path().read_dir().unwrap();
            let texts = files.map(|file| fs::read_to_string(file.unwrap().path()).unwrap());
            assert_eq!(Vec::from_iter(texts), ["precious"; 3], "{call}, {name}");
        }
    }
    let redirected = File::create(folder.path().join("redirected")).unwrap();
    let run = Run(failing("close", "rows 1000").stdout(redirected).output().unwrap());
    run.ended(1, "cannot write standard output: Disk quota exceeded");
}
