//! `tonebrush chords`

use std::io::{Write, stdout};
use std::path::PathBuf;

use anyhow::{Context, Result};
use serde::Serialize;
use tonebrush_score::{Composition, Quality};

use crate::score_in;

#[derive(clap::Args)]
pub struct Options {
    /// A composition, a MIDI file, MusicXML, ABC or numbered notation
    score: PathBuf,
    /// Print an array of {"start", "seconds", "root", "quality", "name", "bar"}
    #[arg(long)]
    json: bool,
    /// Find chords for the bars that have none of their own, even if others have
    #[arg(long)]
    fill: bool,
}

#[derive(Serialize)]
struct Row {
    start: f64,
    seconds: f64,
    root: u8,
    quality: &'static str,
    name: String,
    bar: u32,
}

pub fn run(options: &Options) -> Result<()> {
    let mut piece = score_in::read(&options.score)?.piece;
    if options.fill || piece.arrangement().chords.iter().all(|it| it.1.is_none()) {
        let found = tonebrush_compose::with_found_chords(&piece);
        piece = piece.with_arrangement(found.with_context(|| options.score.display().to_string())?);
    }

    let (rows, mut out) = (rows_of(&piece), stdout().lock());
    if options.json {
        writeln!(out, "{}", serde_json::to_string_pretty(&rows)?)?;
    } else {
        writeln!(out, "  bar     start  seconds  chord")?;
        for Row {
            bar,
            start,
            seconds,
            name,
            ..
        } in rows
        {
            writeln!(out, "{bar:5} {start:9.3} {seconds:8.3}  {name}")?;
        }
    }
    Ok(())
}

/// One for each change of chord. The last lasts to the end of the piece's last bar.
fn rows_of(piece: &Composition) -> Vec<Row> {
    let (bars, mut signs) = (
        piece.bars(),
        Vec::from_iter(piece.arrangement().chords.iter()),
    );
    signs.dedup_by_key(|sign| *sign.1);
    let rows = signs
        .iter()
        .enumerate()
        .filter_map(|(place, &(beat, chord))| {
            let (chord, last_line) = (
                (*chord)?,
                bars.line_from(piece.end()).max(bars.at(beat).end),
            );
            let end = signs.get(place + 1).map_or(last_line, |next| next.0);
            Some(Row {
                start: piece.tempo.seconds_at(beat).0,
                seconds: piece.tempo.seconds_between(beat, end).0,
                root: chord.root,
                quality: word_for(chord.quality),
                name: chord.name_in(piece.key_at(beat)),
                bar: bars.at(beat).number,
            })
        });
    rows.collect()
}

/// Each begins with its triad, so that a script need know only `major` and `minor`.
fn word_for(quality: Quality) -> &'static str {
    match quality {
        Quality::Major => "major",
        Quality::Seventh => "major-minor-seventh",
        Quality::MajorSeventh => "major-seventh",
        Quality::Minor => "minor",
        Quality::MinorSeventh => "minor-seventh",
        Quality::Suspended => "suspended",
        Quality::Diminished => "diminished",
        Quality::Augmented => "augmented",
        _ => "other",
    }
}
