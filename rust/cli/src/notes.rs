//! `tonebrush notes`

use std::io::{BufWriter, Write, stdout};
use std::path::PathBuf;

use anyhow::Result;
use serde::Serialize;
use tonebrush_score::{Composition, Note, Part, Pitch, Tags};

use crate::score_in;

#[derive(clap::Args)]
pub struct Options {
    /// A composition, a MIDI file, MusicXML, ABC or numbered notation
    score: PathBuf,
    /// Print an array of {"start", "seconds", "hz", "loudness", "instrument"}, with "part" where that has a name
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
    #[serde(skip_serializing_if = "str::is_empty")]
    part: &'a str,
    #[serde(skip)]
    pitch: Pitch,
}

impl<'a> Row<'a> {
    fn of(note: &'a Note, tags: Tags, piece: &'a Composition) -> Self {
        let parts = &piece.arrangement().parts;
        Self {
            start: piece.tempo.seconds_at(note.start).0,
            seconds: piece.tempo.seconds_between(note.start, note.end()).0,
            hz: note.pitch.hertz().0,
            loudness: note.loudness,
            instrument: note.instrument.as_str(),
            part: Part::place_of(parts, note, tags).map_or("", |place| &parts[place].name),
            pitch: note.pitch,
        }
    }

    fn text(&self) -> String {
        let Self {
            start,
            seconds,
            hz,
            loudness,
            instrument,
            ..
        } = self;
        let name = self.pitch.to_string();
        // A control character in a name could command the terminal.
        let part = match self.part {
            "" => String::new(),
            part => format!(" ({})", part.replace(char::is_control, " ")),
        };
        format!("{start:9.3} {seconds:8.3}  {name:<4} {hz:9.2} {loudness:9.2}  {instrument}{part}")
    }
}

pub fn run(options: &Options) -> Result<()> {
    let piece = score_in::read(&options.score)?.piece;
    let mut notes = Vec::from_iter(piece.notes.iter_tagged());
    notes.sort_by_key(|(_, note, _)| note.start);
    let row = |(_, note, tags)| Row::of(note, tags, &piece);
    let rows = Vec::from_iter(notes.into_iter().map(row));

    let mut out = BufWriter::new(stdout().lock());
    if options.json {
        writeln!(out, "{}", serde_json::to_string_pretty(&rows)?)?;
    } else {
        writeln!(
            out,
            "    start  seconds  note        Hz  loudness  instrument"
        )?;
        for row in rows {
            writeln!(out, "{}", row.text())?;
        }
    }
    Ok(out.flush()?)
}
