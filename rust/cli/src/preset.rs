//! `tonebrush preset`

use std::io::{Write, stdout};

use anyhow::Result;
use tonebrush_stage::SceneInfo;

use crate::scene_options::scene_names;

#[derive(clap::Args)]
pub struct Options {
    /// The scene whose preset is printed
    #[arg(value_parser = scene_names(), ignore_case = true)]
    scene: &'static SceneInfo,
}

pub fn run(options: &Options) -> Result<()> {
    Ok(stdout().write_all(options.scene.built_in_preset().write().as_bytes())?)
}
