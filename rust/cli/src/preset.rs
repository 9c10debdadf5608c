//! `tonebrush preset`

use std::io::{Write, stdout};

use anyhow::Result;
use tonebrush_stage::{Preset, Scene};

use crate::scene_options::scene_names;

#[derive(clap::Args)]
pub struct Options {
    /// The scene whose preset is printed
    #[arg(value_parser = scene_names(), ignore_case = true)]
    scene: Scene,
}

pub fn run(options: &Options) -> Result<()> {
    Ok(stdout().write_all(Preset::built_in(options.scene).write().as_bytes())?)
}
