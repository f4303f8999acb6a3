//! One module for each command. The doc comments on its `Arguments` are its `--help`.

mod checksum;
mod completions;
mod construct;
mod export;
mod find;
mod frequency;
mod game;
mod lookup;
mod oeis;
mod plot;
mod rows;
mod scan;
mod sum;
mod trace;
mod verify;
mod words;

use clap::Subcommand;

use crate::error::Result;

#[derive(Subcommand)]
pub enum Command {
    Rows(rows::Arguments),
    At(lookup::At),
    Column(lookup::Column),
    Move(game::Arguments),
    Oeis(oeis::Arguments),
    Sum(sum::Arguments),
    Checksum(checksum::Arguments),
    Scan(scan::Arguments),
    Find(find::Arguments),
    Frequency(frequency::Arguments),
    Words(words::Arguments),
    Plot(plot::Arguments),
    Verify(verify::Arguments),
    Trace(trace::Arguments),
    #[command(subcommand)]
    Construct(construct::Arguments),
    #[command(subcommand)]
    Export(export::Arguments),
    Completions(completions::Arguments),
}

impl Command {
    pub fn run(self) -> Result {
        match self {
            Command::Rows(arguments) => arguments.run(),
            Command::At(arguments) => arguments.run(),
            Command::Column(arguments) => arguments.run(),
            Command::Move(arguments) => arguments.run(),
            Command::Oeis(arguments) => arguments.run(),
            Command::Sum(arguments) => arguments.run(),
            Command::Checksum(arguments) => arguments.run(),
            Command::Scan(arguments) => arguments.run(),
            Command::Find(arguments) => arguments.run(),
            Command::Frequency(arguments) => arguments.run(),
            Command::Words(arguments) => arguments.run(),
            Command::Plot(arguments) => arguments.run(),
            Command::Verify(arguments) => arguments.run(),
            Command::Trace(arguments) => arguments.run(),
            Command::Construct(arguments) => arguments.run(),
            Command::Export(arguments) => arguments.run(),
            Command::Completions(arguments) => arguments.run(),
        }
    }
}
