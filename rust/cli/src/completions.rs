//! `tonebrush completions`

use std::io::{self, Write};

use anyhow::Result;
use clap::CommandFactory;
use clap_complete::Shell;

#[derive(clap::Args)]
#[command(
    after_help = "For example: tonebrush completions bash > ~/.local/share/bash-completion/completions/tonebrush"
)]
pub struct Options {
    /// The shell to write them for
    shell: Shell,
}

pub fn run(options: &Options) -> Result<()> {
    // The generator would panic at a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(
        options.shell,
        &mut crate::Command::command(),
        "tonebrush",
        &mut script,
    );
    Ok(io::stdout().write_all(&script)?)
}
