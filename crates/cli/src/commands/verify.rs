//! `queens verify`.

use std::io::{self, Write};
use std::process;

use clap::Args;
use queens::certificate::{AUTOMATON, HISTORY};
use queens_generator_compiler::FormatError;
use queens_generator_compiler::automaton::Automaton;
use queens_generator_compiler::history::HistoryGraph;
use queens_theorems::claims::Counts;
use queens_theorems::{Claim, Evidence, Scope, verify};

use crate::certificate::Kind;
use crate::error::{Error, Result};
use crate::input::Source;
use crate::output::Output;

/// The largest certificate that is read, in MiB.
const MOST_MIB: u64 = 8;

/// The exit status when the output pipe closes early, as a shell reports it. It is not 0, because
/// some claims were not checked.
const UNFINISHED: i32 = 141;

/// Check the certificates, and the paper's claims that depend on them
///
/// Prints a line for each claim, with its location in the paper and the computed figures. The exit
/// status is 0 only if every claim holds.
#[derive(Args)]
#[command(after_help = "Examples:
  queens verify --all
  queens construct history --memory 14 -o longer.json
  queens verify --certificate longer.json")]
pub struct Arguments {
    /// Check every claim, and not only those about the certificates
    #[arg(long)]
    all: bool,
    /// Check this history graph or automaton, of at most 8 MiB, in place of the embedded one;
    /// - is standard input
    #[arg(long, value_name = "FILE")]
    certificate: Option<Source>,
    /// List the return words and other catalogues under their claims; implies --all
    #[arg(long)]
    catalogues: bool,
}

impl Arguments {
    pub fn run(self) -> Result {
        let mut evidence = Evidence {
            history: (HISTORY, Counts::Published),
            automaton: (AUTOMATON, Counts::Published),
        };
        let text;
        if let Some(source) = &self.certificate {
            text = source.read_whole(MOST_MIB)?;
            let kind =
                Kind::of(&text).map_err(|cause| Error::Rejected(format!("{source} {cause}")))?;
            match kind {
                Kind::Automaton => {
                    evidence.automaton =
                        (&text, counts(source, &text, AUTOMATON, Automaton::from_json)?)
                }
                Kind::History => {
                    evidence.history =
                        (&text, counts(source, &text, HISTORY, HistoryGraph::from_json)?)
                }
            }
            // A failure to write this does not affect the result.
            let _ = writeln!(io::stderr(), "{source} replaces the embedded {}", kind.name());
        }

        let scope = if self.all || self.catalogues { Scope::All } else { Scope::Certificates };
        let mut output = Output::standard()?;
        let mut failure = None;
        verify(evidence, scope, |claim| {
            match self.print(&claim, &mut output) {
                Ok(()) => {}
                Err(Error::ClosedPipe) => process::exit(UNFINISHED),
                Err(error) => process::exit(error.report().into()),
            }
            failure = failure.take().or(claim.outcome.err());
        });
        match (failure, &self.certificate) {
            (None, _) => output.finish(),
            (Some(cause), Some(source)) => Err(Error::Failed(format!("{source}: {cause}"))),
            (Some(cause), None) => Err(Error::failed(cause)),
        }
    }

    fn print(&self, Claim { place, outcome }: &Claim, output: &mut Output) -> Result {
        match outcome {
            Ok(finding) => {
                writeln!(output, "ok      {place:<14}  {}", finding.statement)?;
                for item in finding.catalogue.iter().filter(|_| self.catalogues) {
                    writeln!(output, "          {item}")?;
                }
            }
            Err(cause) => writeln!(output, "FAILED  {place:<14}  {cause}")?,
        }
        output.flush()
    }
}

/// A certificate that is equivalent to the `embedded` one must have the published counts.
fn counts<T: PartialEq>(
    source: &Source,
    text: &str,
    embedded: &str,
    read: fn(&str) -> std::result::Result<T, FormatError>,
) -> Result<Counts> {
    let given = read(text).map_err(|cause| Error::Failed(format!("{source}: {cause}")))?;
    Ok(if read(embedded) == Ok(given) { Counts::Published } else { Counts::Own })
}
