//! `tonebrush instruments`

use std::io::{Write, stdout};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde::Serialize;
use tonebrush_score::Pitch;
use tonebrush_synth::{Font, Instrument};

#[derive(clap::Args)]
pub struct Options {
    /// A SoundFont, whose presets are listed instead: {"bank", "program", "name"}
    font: Option<PathBuf>,
    /// Print an array of {"id", "name", "kind", "low_hz", "high_hz", "strings"}
    #[arg(long)]
    json: bool,
    /// List also the classroom instruments and the rest of General MIDI
    #[arg(long, conflicts_with = "font")]
    all: bool,
}

#[derive(Serialize)]
struct Row {
    id: &'static str,
    name: &'static str,
    kind: &'static str,
    low_hz: f64,
    high_hz: f64,
    strings: Vec<String>,
}

pub fn run(options: &Options) -> Result<()> {
    if let Some(font) = &options.font {
        return list_presets(font, options.json);
    }
    let listed = if options.all {
        Instrument::bundled()
    } else {
        Instrument::built_in()
    };
    let width = listed
        .iter()
        .map(|it| it.id.as_str().len())
        .fold(14, usize::max);
    let rows = listed.iter().map(|instrument| Row {
        id: instrument.id.as_str(),
        name: &instrument.name,
        kind: instrument.kind(),
        low_hz: instrument.range[0].hertz().0,
        high_hz: instrument.range[1].hertz().0,
        strings: instrument.strings.iter().map(Pitch::to_string).collect(),
    });

    let mut out = stdout().lock();
    if options.json {
        return Ok(writeln!(
            out,
            "{}",
            serde_json::to_string_pretty(&rows.collect::<Vec<_>>())?
        )?);
    }
    writeln!(out, "{:width$} kind        low Hz   high Hz  strings", "id")?;
    for Row {
        id,
        kind,
        low_hz,
        high_hz,
        strings,
        ..
    } in rows
    {
        writeln!(
            out,
            "{}",
            format!(
                "{id:width$} {kind:<9} {low_hz:8.2} {high_hz:9.2}  {}",
                strings.join(" ")
            )
            .trim_end()
        )?;
    }
    Ok(())
}

fn list_presets(path: &Path, as_json: bool) -> Result<()> {
    let (presets, mut out) = (
        Font::open(path)
            .with_context(|| path.display().to_string())?
            .presets(),
        stdout().lock(),
    );
    if as_json {
        return Ok(writeln!(
            out,
            "{}",
            serde_json::to_string_pretty(&presets)?
        )?);
    }
    writeln!(out, "bank  program  name")?;
    Ok(presets
        .iter()
        .try_for_each(|it| writeln!(out, "{:4} {:8}  {}", it.bank, it.program, it.name))?)
}
