//! `tonebrush sensor`

mod analyze;
mod duration;
mod osc;
mod play;
mod scan;
mod search;
mod take_file;
mod warnings;
mod watch;

use anyhow::Result;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Lists the straps nearby
    Scan(scan::Options),
    /// Prints what a strap sends, or records it
    Watch(watch::Options),
    /// Plays live, from straps or a recording
    Play(Box<play::Options>),
    /// Finds the bursts, heartbeats, steps and hits in a recording
    Analyze(analyze::Options),
}

pub fn run(command: &Command) -> Result<()> {
    match command {
        Command::Scan(options) => scan::run(options),
        Command::Watch(options) => watch::run(options),
        Command::Play(options) => play::run(options),
        Command::Analyze(options) => analyze::run(options),
    }
}
