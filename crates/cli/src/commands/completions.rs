//! `queens completions`.

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use crate::error::Result;
use crate::output::Output;

/// Print a script that lets a shell complete commands and options
#[derive(Args)]
#[command(after_help = "In bash, fish or zsh:
  queens completions bash > ~/.local/share/bash-completion/completions/queens
  queens completions fish > ~/.config/fish/completions/queens.fish
  queens completions zsh > ~/.zfunc/_queens

In PowerShell, as a line of the file $PROFILE:
  queens completions powershell | Out-String | Invoke-Expression")]
pub struct Arguments {
    /// The shell
    shell: Shell,
}

impl Arguments {
    pub fn run(self) -> Result {
        let mut script = Vec::new();
        clap_complete::generate(
            self.shell,
            &mut crate::Arguments::command(),
            "queens",
            &mut script,
        );
        Output::standard()?.finish_with(&script)
    }
}
