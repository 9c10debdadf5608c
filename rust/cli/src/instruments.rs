//! `tonebrush instruments`

use std::io::{Write, stdout};

use anyhow::{Context, Result};
use serde::Serialize;
use tonebrush_score::Pitch;
use tonebrush_synth::Instrument;

#[derive(clap::Args)]
pub struct Options {
    /// Print an array of {"id", "name", "kind", "low_hz", "high_hz", "strings"}
    #[arg(long)]
    json: bool,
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
    let rows = Instrument::ALL.iter().map(|instrument| Row {
        id: instrument.id,
        name: instrument.name,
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
    writeln!(out, "id             kind        low Hz   high Hz  strings")?;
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
                "{id:<14} {kind:<9} {low_hz:8.2} {high_hz:9.2}  {}",
                strings.join(" ")
            )
            .trim_end()
        )?;
    }
    Ok(())
}

/// The instrument with `id`, or an error that lists them all.
pub fn named(id: &str) -> Result<&'static Instrument> {
    Instrument::named(id).with_context(|| {
        let known: Vec<&str> = Instrument::ALL
            .iter()
            .map(|instrument| instrument.id)
            .collect();
        format!(
            "there is no instrument “{id}”; the instruments are {}",
            known.join(", ")
        )
    })
}
