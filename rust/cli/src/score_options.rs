//! The arguments that name a score and what is to play it.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use tonebrush_score::{
    AudioId, Composition, History, InstrumentId, Note, Operation, Part, Timbre, format,
};
use tonebrush_synth::{Articulation, Font};

use crate::instrument_in::Own;
use crate::midi_on_font::{self, OpenFont};
use crate::score_in::{Score, warn};

/// A score, and what is to play it.
#[derive(clap::Args)]
pub struct Input {
    /// A composition, a MIDI file, MusicXML, ABC or numbered notation
    score: PathBuf,
    /// Play every note but the drums on this
    #[arg(long)]
    instrument: Option<String>,
    /// A SoundFont that plays the whole MIDI file, or that the composition uses. It may be given many times
    #[arg(long, value_name = "FONT")]
    soundfont: Vec<PathBuf>,
}

impl Input {
    pub fn path(&self) -> &Path {
        &self.score
    }

    /// Reads it, and prints its warnings.
    pub fn open(&self) -> Result<Score> {
        let mut score = Score::open(&self.score)?;
        let mut fonts = Vec::new();
        for path in &self.soundfont {
            let font = Font::open(path).with_context(|| path.display().to_string())?;
            let (id, presets) = (score.files.add(path.clone())?, font.presets());
            fonts.push(OpenFont { path, id, presets });
        }
        if !fonts.is_empty() && is_midi(&self.score) {
            score.piece = midi_on_font::played_on(&score.piece, &self.score, &fonts);
        }
        for font in fonts.iter().filter(|font| !plays(&score.piece, &font.id)) {
            warn(
                font.path,
                "nothing in the score is played on it. To play all of it on one preset, give --instrument FONT:PRESET",
            );
        }
        if let Some(own) = self.instrument.as_deref().map(Own::find).transpose()? {
            let instrument = own.instrument();
            ensure!(
                instrument.articulation != Articulation::Drums,
                "drums have no pitches to play a score with"
            );
            if is_midi(&self.score) {
                // Its balance was for the instruments that it names.
                score.piece.mix = Default::default();
            }
            score.piece = played_on(&score.piece, &instrument.id)?;
            score = score.with(own);
        }
        Ok(score.warned(&self.score))
    }
}

fn plays(piece: &Composition, wanted: &AudioId) -> bool {
    let mut designs = piece.instruments.iter();
    designs.any(|(_, it)| matches!(&it.timbre, Timbre::SoundFont { font, .. } if font == wanted))
}

fn is_midi(path: &Path) -> bool {
    let mut start = [0; 12];
    let read = File::open(path).and_then(|mut file| file.read_exact(&mut start));
    read.is_ok() && format::is_midi(&start)
}

/// `piece` with `instrument` playing all but the drums. Each note stays in its part and in its drawing.
fn played_on(piece: &Composition, instrument: &InstrumentId) -> Result<Composition> {
    let mut changed = with_every_part_listed(piece)?;
    changed.notes = changed.notes.map(|note| {
        if piece.is_drums(&note.instrument) {
            return note.clone();
        }
        Note {
            instrument: instrument.clone(),
            string: None,
            program: None,
            ..note.clone()
        }
    });

    let mut arrangement = changed.arrangement().clone();
    for part in &mut arrangement.parts {
        if !piece.is_drums(&part.instrument) {
            part.instrument = instrument.clone();
        }
    }
    Ok(changed.with_arrangement(arrangement))
}

/// Lists the part of each pitched note and tags the note with it, unless the piece lists no parts at all.
/// A note without a tag would go to the first part that has its new instrument.
fn with_every_part_listed(piece: &Composition) -> Result<Composition> {
    let mut arrangement = piece.arrangement().clone();
    let parts = &mut arrangement.parts;
    if parts.is_empty() {
        return Ok(piece.clone());
    }
    for instrument in piece.instruments_named() {
        let is_listed = Part::place_for(parts, instrument.as_str(), None).is_some();
        let has_room = Part::COUNT.admit(parts.len() as f64 + 1.0).is_ok();
        if !is_listed && has_room && !piece.is_drums(instrument) {
            parts.push(Part::new(Part::unused_id(parts), instrument));
        }
    }

    let mut history = History::new(piece.clone());
    for (id, note, mut tags) in piece.notes.iter_tagged() {
        let part = Part::place_of(parts, note, tags).map(|place| parts[place].id);
        if std::mem::replace(&mut tags.part, part) != part {
            history.perform(Operation::Note(id, Some((note.clone(), tags))))?;
        }
    }
    Ok(history.composition().clone().with_arrangement(arrangement))
}
