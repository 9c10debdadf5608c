//! `tonebrush completions`

use std::io::{self, Write};

use anyhow::Result;
use clap_complete::Shell;

#[derive(clap::Args)]
#[command(
    after_help = "For example: tonebrush completions bash > ~/.local/share/bash-completion/completions/tonebrush"
)]
pub struct Options {
    /// The shell to write them for
    shell: Shell,
}

/// Prints the script that completes `command`.
pub fn run(options: &Options, mut command: clap::Command) -> Result<()> {
    // The generator would panic at a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(options.shell, &mut command, "tonebrush", &mut script);
    Ok(io::stdout().write_all(&script)?)
}
