//! Writes a piece as numbered notation. Notes that overlap without making a chord go to further parts.

mod bars;
mod grid;
mod line;
mod voices;

use tonebrush_messages::{self as messages, Message};

use self::bars::Bars;
use self::line::Line;
use self::voices::{MOST_VOICES, Voice};
use super::lines::MAX_TOKENS;
use super::token::MIDDLE_C;
use crate::composition::Composition;
use crate::metre::Metre;
use crate::note::Note;
use crate::pitch::Pitch;
use crate::scale::Scale;
use crate::tempo::TempoMap;
use crate::units::Beats;

/// A quarter of what can be read, and more than anyone will.
const MOST_BYTES: usize = crate::format::MAX_BYTES / 4;
const DEGREE_NAMES: [&str; 12] = [
    "1", "#1", "2", "b3", "3", "4", "#4", "5", "#5", "6", "b7", "7",
];

/// The text of `piece`, and warnings of what that cannot hold.
pub fn write(piece: &Composition) -> (String, Vec<String>) {
    let (bars, voices) = (Bars::of(piece), voices::of(piece));
    let mut text = header(piece, bars.opening_metre());
    // Each voice may need two more tokens, and the header three.
    let (mut has_moved, mut tokens_left) = (false, Some(MAX_TOKENS - 2 * MOST_VOICES - 3));
    for (number, voice) in voices.iter().take(MOST_VOICES).enumerate() {
        if tokens_left.is_none() {
            break;
        }
        let line = Line::new(piece, &bars, &voice.chords, number == 0);
        has_moved |= line.has_moved;
        text += if number == 0 { "" } else { "\nNextPart\n" };
        text += &heading(piece, voice);
        for line in line.lines() {
            let left = tokens_left.and_then(|left| left.checked_sub(line.split(' ').count()));
            tokens_left = left.filter(|_| text.len() + line.len() < MOST_BYTES);
            match tokens_left {
                Some(_) => text += &line,
                None => break,
            }
        }
    }

    let losses = [(has_moved, messages::notation_notes_moved())]
        .into_iter()
        .chain(never_written(piece))
        .chain([
            (bars.is_simplified, messages::notation_bars_lost()),
            (voices.len() > MOST_VOICES, messages::notation_parts_lost()),
            (tokens_left.is_none(), messages::notation_end_lost()),
        ]);
    let warnings = losses.filter(|loss| loss.0).map(|loss| loss.1.to_string());
    (text, warnings.collect())
}

/// The digit of `pitch` in `scale`, with its sharp or flat and its octave marks.
pub fn name(scale: Scale, pitch: Pitch) -> String {
    let semitones = pitch.0.round() as i32 - MIDDLE_C - i32::from(scale.major_tonic());
    let octave = semitones.div_euclid(12);
    let marks = if octave > 0 { "'" } else { "," }.repeat(octave.unsigned_abs() as usize);
    DEGREE_NAMES[semitones.rem_euclid(12) as usize].to_string() + &marks
}

/// What the notation has no marks for, each with whether `piece` has it.
fn never_written(piece: &Composition) -> [(bool, Message); 4] {
    let mut notes = piece.notes.iter().map(|(_, note)| note);
    let glides =
        |note: &Note| !note.bend.is_none() || (note.pitch.0 - note.pitch.0.round()).abs() > 0.01;
    let has_drums = piece.notes.counts().any(|(id, ..)| piece.is_drums(id));
    let swings = piece.tempo.swing() != TempoMap::STRAIGHT;
    [
        (notes.any(glides), messages::notation_glides_lost()),
        (has_drums, messages::notation_drums_lost()),
        (piece.backing.is_some(), messages::notation_recording_lost()),
        (swings, messages::notation_swing_lost()),
    ]
}

fn header(piece: &Composition, metre: Metre) -> String {
    let title = match &*piece.title {
        "" => String::new(),
        title => format!("title={}\n", on_one_line(title)),
    };
    let (key, bpm) = (piece.key_at(Beats(0.0)), piece.tempo.opening_bpm());
    format!("{title}{} {} 4={bpm}\n", key_mark(key), metre_mark(metre))
}

/// The lines above a voice: the name of its part as a comment, and its instrument.
fn heading(piece: &Composition, voice: &Voice) -> String {
    let part = voice.part.map(|place| &piece.arrangement().parts[place]);
    let comment = match part.filter(|part| !part.name.is_empty()) {
        Some(part) => format!("% {}\n", on_one_line(&part.name)),
        None => String::new(),
    };
    match on_one_line(voice.instrument.as_str()).trim() {
        "" => comment,
        id => format!("{comment}instrument={id}\n"),
    }
}

fn key_mark(key: Scale) -> String {
    let digit = if key.major_tonic() == key.tonic { 1 } else { 6 };
    let tonic = key.letter_of(Pitch(key.tonic.into()));
    format!("{digit}={}", tonic.replace('♯', "#").replace('♭', "b"))
}

fn metre_mark(metre: Metre) -> String {
    format!("{}/{}", metre.count, metre.unit)
}

fn on_one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
        .chars()
        .take(1_000)
        .collect()
}
