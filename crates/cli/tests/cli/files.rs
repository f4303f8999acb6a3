//! Files, pipes and devices as outputs.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::io::Read;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::{CommandExt, ExitStatusExt};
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

/// An ACL in the kernel's format, which gives `user` read and write access, and the group none.
#[cfg(target_os = "linux")]
fn acl_for(user: u32) -> Vec<u8> {
    const NO_ID: u32 = u32::MAX;
    // The tag, the permissions and the id of the owner, the user, the group, the mask and others.
    let entries = [(1, 6, NO_ID), (2, 6, user), (4, 0, NO_ID), (16, 6, NO_ID), (32, 0, NO_ID)];
    let words =
        entries.into_iter().flat_map(|(tag, permissions, id)| [permissions << 16 | tag, id]);
    [2].into_iter().chain(words).flat_map(u32::to_le_bytes).collect()
}

#[test]
#[cfg(target_os = "linux")]
fn a_file_keeps_its_acl_and_its_other_attributes() {
    const ACL: &str = "system.posix_acl_access";
    // The target directory is more likely to support attributes than the temporary directory.
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let [shared, plain] = ["shared", "plain"].map(|name| folder.path().join(name));
    fs::write(&shared, "old").unwrap();
    fs::write(&plain, "old").unwrap();
    xattr::set(&shared, ACL, &acl_for(0)).unwrap();
    xattr::set(&shared, "user.origin", b"test").unwrap();
    // A new file in the directory would inherit this ACL.
    xattr::set(&folder, "system.posix_acl_default", &acl_for(0)).unwrap();

    for file in [shared, plain] {
        let metadata = || {
            let attributes = [ACL, "user.origin"].map(|name| xattr::get(&file, name).unwrap());
            (attributes, file.metadata().unwrap().mode())
        };
        let (before, inode) = (metadata(), file.metadata().unwrap().ino());
        Run(command("rows 2 -o").arg(&file).output().unwrap()).text();
        assert_eq!((metadata(), fs::read_to_string(&file).unwrap()), (before, "0\n2\n".into()));
        assert_ne!(file.metadata().unwrap().ino(), inode, "the file is replaced atomically");
    }
}

#[test]
fn a_run_that_is_rejected_or_fails_leaves_the_file_alone() {
    let folder = tempdir().unwrap();
    let file = folder.path().join("kept");
    fs::write(&file, "precious").unwrap();
    in_folder(&folder, "rows --count 1.5 -o kept").rejected("not a whole number");
    in_folder(&folder, "rows --from 1e19 --count 1e19 --format binary -o kept")
        .rejected("past the last column");
    in_folder(&folder, "construct history --memory 8 -o kept").ended(1, "length 8 fail");
    // A limit on the file size simulates a disk that becomes full.
    for trap in ["trap '' XFSZ", "trap - XFSZ"] {
        let limited = format!("{trap}; ulimit -f 100; exec \"$0\" rows --count 1e6 -o kept");
        let run = Command::new("sh").args(["-c", &limited, BINARY]).current_dir(&folder).output();
        Run(run.unwrap()).ended(1, "cannot write kept: ");
    }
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
fn a_closed_pipe_ends_endless_work_silently() {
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

#[test]
fn links_lead_through_and_the_owner_stays() {
    let folder = tempdir().unwrap();
    let path = |name| folder.path().join(name);
    symlink("rows", path("dangling")).unwrap();
    let line = "umask 027; exec \"$0\" rows 9 -o dangling";
    Run(Command::new("sh").args(["-c", line, BINARY]).current_dir(&folder).output().unwrap())
        .text();
    assert!(path("dangling").is_symlink());
    assert_eq!(path("rows").metadata().unwrap().mode() & 0o777, 0o640);

    // Only root can change the owner of a file.
    let _ = chown(path("rows"), Some(12), Some(34));
    let owner =
        || path("rows").metadata().map(|file| (file.uid(), file.gid(), file.mode())).unwrap();
    let before = owner();
    in_folder(&folder, "rows 5 -o rows").text();
    fs::hard_link(path("rows"), path("link")).unwrap();
    for count in [2, 7] {
        in_folder(&folder, &format!("rows {count} -o rows")).text();
        assert_eq!(fs::read(path("link")).unwrap(), queens(&format!("rows {count}")).bytes());
    }
    in_folder(&folder, "construct history --memory 8 -o rows").ended(1, "length 8 fail");
    assert_eq!(fs::read(path("link")).unwrap(), queens("rows 7").bytes());
    assert_eq!((owner(), folder.path().read_dir().unwrap().count()), (before, 3));
}

#[test]
fn a_writable_file_in_a_read_only_folder_is_written() {
    let folder = tempdir().unwrap();
    let file = folder.path().join("rows");
    let binary = folder.path().join("queens");
    fs::write(&file, "old").unwrap();
    assert!(Command::new("cp").arg(BINARY).arg(&binary).status().unwrap().success());
    fs::set_permissions(&file, Permissions::from_mode(0o666)).unwrap();
    fs::set_permissions(&folder, Permissions::from_mode(0o555)).unwrap();
    let mut command = Command::new(binary);
    // No folder is read-only to root.
    if file.metadata().unwrap().uid() == 0 {
        command.uid(65_534).env_remove("TMPDIR");
    }
    Run(command.args(["rows", "2", "-o"]).arg(&file).output().unwrap()).text();
    fs::set_permissions(&folder, Permissions::from_mode(0o755)).unwrap();
    assert_eq!(fs::read_to_string(file).unwrap(), "0\n2\n");
}

#[test]
#[cfg(target_os = "linux")]
fn descriptors_are_written_and_folders_rejected() {
    assert_eq!(queens("rows 2 -o /dev/fd/1").text(), "0\n2\n");
    let mut held = tempfile::NamedTempFile::new().unwrap();
    Run(command("rows 2 -o /proc/self/fd/1").stdout(held.reopen().unwrap()).output().unwrap())
        .text();
    assert_eq!(std::io::read_to_string(&mut held).unwrap(), "0\n2\n");
    queens("rows 1e18 -o new/").rejected("'new/' is not the name of a file");
}

#[test]
#[cfg(target_os = "linux")]
fn a_signal_leaves_the_old_file_and_nothing_else() {
    for signal in [1, 2, 3, 14, 15] {
        let folder = tempdir().unwrap();
        fs::write(folder.path().join("kept"), "precious").unwrap();
        // The tests themselves may run with these signals ignored.
        let mut command = Command::new("sh");
        command.args(["-c", "ulimit -c 0; exec env \"$@\"", "sh"]).args([
            "--default-signal",
            BINARY,
            "rows",
            "--from",
            "10^999",
            "-n",
            "1e6",
            "-o",
            "kept",
        ]);
        let mut child = command.current_dir(&folder).spawn().unwrap();
        while folder.path().read_dir().unwrap().count() == 1 {
            assert_eq!(child.try_wait().unwrap(), None);
            std::thread::yield_now();
        }
        let kill = format!("kill -{signal} {}", child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        assert_eq!(child.wait().unwrap().signal(), Some(signal));
        assert_eq!(fs::read_to_string(folder.path().join("kept")).unwrap(), "precious");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn many_threads_take_bounded_memory() {
    let mut child =
        command("rows --from 1e19 --count 1e18 --format bfile --threads 256").spawn().unwrap();
    let mut output = child.stdout.take().unwrap();
    std::io::copy(&mut output.by_ref().take(400 << 20), &mut std::io::sink()).unwrap();
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB"));
    drop(output);
    child.wait().unwrap();
    assert!(peak.unwrap().trim().parse::<u32>().unwrap() < 250_000, "{peak:?}");
}

#[test]
fn a_draft_that_a_killed_run_left_does_not_block_the_next() {
    let folder = tempdir().unwrap();
    let line = "echo old > queens-$$.partial; exec \"$0\" rows 2 -o rows";
    Run(Command::new("sh").args(["-c", line, BINARY]).current_dir(&folder).output().unwrap())
        .text();
    assert_eq!(fs::read_to_string(folder.path().join("rows")).unwrap(), "0\n2\n");
    assert_eq!(folder.path().read_dir().unwrap().count(), 2);
}

#[test]
fn an_ignored_signal_stays_ignored() {
    let folder = tempdir().unwrap();
    let line = "trap '' HUP; exec \"$0\" rows --from 10^999 -n 1e6 -o rows";
    let mut child =
        Command::new("sh").args(["-c", line, BINARY]).current_dir(&folder).spawn().unwrap();
    while folder.path().read_dir().unwrap().count() == 0 {
        assert_eq!(child.try_wait().unwrap(), None);
        std::thread::yield_now();
    }
    let kill = format!("kill -HUP {0}; sleep 0.1; kill -TERM {0}", child.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    assert_eq!(child.wait().unwrap().signal(), Some(15));
}

#[test]
fn a_standard_stream_that_cannot_be_used_is_an_error() {
    for line in ["rows 3", "at 5", "--help", "--version", "rows --help"] {
        let read_only = fs::File::open("/dev/null").unwrap();
        Run(command(line).stdout(read_only).output().unwrap())
            .ended(1, "cannot write standard output");
    }
    let write_only = fs::File::create("/dev/null").unwrap();
    Run(command("at -").stdin(write_only).output().unwrap()).rejected("cannot read standard input");
}

#[test]
fn a_file_is_written_if_no_thread_can_start() {
    let folder = tempdir().unwrap();
    // No system has room for a stack of this size.
    let mut rows = command("rows 2 -o rows");
    rows.env("RUST_MIN_STACK", (isize::MAX / 2).to_string()).current_dir(&folder);
    assert_eq!(Run(rows.output().unwrap()).text(), "");
    assert_eq!(fs::read_to_string(folder.path().join("rows")).unwrap(), "0\n2\n");
}
