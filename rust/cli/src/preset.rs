//! `tonebrush preset`

use std::io::{Write, stdout};

use anyhow::Result;
use tonebrush_stage::{Preset, Scene};

#[derive(clap::Args)]
pub struct Options {
    /// melody, glide, quartet, pulse, air-drum, blocks or wind
    scene: Scene,
}

pub fn run(options: &Options) -> Result<()> {
    Ok(stdout().write_all(Preset::built_in(options.scene).write().as_bytes())?)
}
