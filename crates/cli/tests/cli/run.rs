use std::io::Write;
use std::path::Path;
use std::process::{Command, Output, Stdio};

pub const BINARY: &str = env!("CARGO_BIN_EXE_queens");

/// Returns the command for a `line` of arguments. It runs outside the checkout.
pub fn command(line: &str) -> Command {
    command_with(&Vec::from_iter(line.split(' ')))
}

fn command_with(arguments: &[&str]) -> Command {
    let mut command = Command::new(BINARY);
    command.args(arguments).current_dir(std::env::temp_dir());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub struct Run(pub Output);

pub fn queens(line: &str) -> Run {
    with_input(line, b"")
}

pub fn in_folder(folder: impl AsRef<Path>, line: &str) -> Run {
    Run(command(line).current_dir(folder).output().unwrap())
}

pub fn with_input(line: &str, input: &[u8]) -> Run {
    with_arguments(&Vec::from_iter(line.split(' ')), input)
}

pub fn with_arguments(arguments: &[&str], input: &[u8]) -> Run {
    let mut child = command_with(arguments).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    std::thread::scope(|scope| {
        // The program does not read all of an input that it rejects, so this write may fail.
        scope.spawn(move || stdin.write_all(input));
        Run(child.wait_with_output().unwrap())
    })
}

impl Run {
    /// Returns the output of a run that succeeded with nothing on standard error.
    #[track_caller]
    pub fn bytes(self) -> Vec<u8> {
        assert_eq!(
            (self.0.status.code(), &*String::from_utf8_lossy(&self.0.stderr)),
            (Some(0), "")
        );
        self.0.stdout
    }

    #[track_caller]
    pub fn text(self) -> String {
        String::from_utf8(self.bytes()).unwrap()
    }

    /// The output of a run that ended with `status`, and named its `cause` on one short line.
    #[track_caller]
    pub fn ended(self, status: i32, cause: &str) -> String {
        let message = String::from_utf8(self.0.stderr).unwrap();
        assert!(message.starts_with("error: ") && message.contains(cause), "{message}");
        assert!(message.lines().count() == 1 && message.len() < 330, "{message}");
        assert_eq!(self.0.status.code(), Some(status));
        String::from_utf8(self.0.stdout).unwrap()
    }

    #[track_caller]
    pub fn rejected(self, cause: &str) {
        assert_eq!(self.ended(2, cause), "");
    }
}

/// The same `text`, as different programs save it.
pub fn saved_forms(text: &str) -> Vec<Vec<u8>> {
    let crlf = text.replace('\n', "\r\n");
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    vec![
        text.into(),
        text.replace('\n', "\r").into(),
        format!("\n \n{}\n", text.replace('\n', " \t\n\n  ")).into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        crlf.into(),
        marked.into(),
    ]
}
