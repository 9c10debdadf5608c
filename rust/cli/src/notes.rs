//! `tonebrush notes`

use std::io::{BufWriter, Write, stdout};
use std::path::PathBuf;

use anyhow::Result;
use serde::Serialize;
use tonebrush_score::Note;

use crate::score_in;

#[derive(clap::Args)]
pub struct Options {
    /// A composition, a MIDI file or numbered notation
    score: PathBuf,
    /// Print an array of {"start", "seconds", "hz", "loudness", "instrument"}
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Row<'a> {
    start: f64,
    seconds: f64,
    hz: f64,
    loudness: f64,
    instrument: &'a str,
}

pub fn run(options: &Options) -> Result<()> {
    let piece = score_in::read(&options.score)?.piece;
    let notes: Vec<&Note> = piece.notes.in_start_order();
    let rows = notes.iter().map(|note| Row {
        start: piece.tempo.seconds_at(note.start).0,
        seconds: piece.tempo.seconds_between(note.start, note.end()).0,
        hz: note.pitch.hertz().0,
        loudness: note.loudness,
        instrument: note.instrument.as_str(),
    });

    let mut out = BufWriter::new(stdout().lock());
    if options.json {
        writeln!(
            out,
            "{}",
            serde_json::to_string_pretty(&rows.collect::<Vec<_>>())?
        )?;
    } else {
        writeln!(
            out,
            "    start  seconds  note        Hz  loudness  instrument"
        )?;
        for (
            Row {
                start,
                seconds,
                hz,
                loudness,
                instrument,
            },
            note,
        ) in rows.zip(&notes)
        {
            let name = note.pitch.to_string();
            writeln!(
                out,
                "{start:9.3} {seconds:8.3}  {name:<4} {hz:9.2} {loudness:9.2}  {instrument}"
            )?;
        }
    }
    Ok(out.flush()?)
}
