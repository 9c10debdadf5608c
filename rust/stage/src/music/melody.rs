//! Finds a piece's melody: the top line of the part that most likely carries it.

use tonebrush_score::{Beats, Composition, Note, Part, Pitch, Scale};

/// A part that is named with one of these words has the melody.
const MELODY_WORDS: [&str; 6] = ["melody", "tune", "vocal", "vocals", "voice", "soprano"];
/// A part with less than this share of the notes of the busiest line is only an ornament.
const LEAST_SHARE: f64 = 0.2;
/// Notes that start this close are one chord, as hands play it.
const TOGETHER: Beats = Beats(0.06);
/// In a part with chords, a note this many semitones below the middle of the line is accompaniment that fills a rest.
const DEEPEST: f64 = 14.0;

/// Twinkle, Twinkle, Little Star, in C major.
const TWINKLE_OPENING: [u8; 14] = [60, 60, 67, 67, 69, 69, 67, 65, 65, 64, 64, 62, 62, 60];
const TWINKLE_MIDDLE: [u8; 14] = [67, 67, 65, 65, 64, 64, 62, 67, 67, 65, 65, 64, 64, 62];

/// The pitches of the melody, in order. A piece with none gets Twinkle, on the notes of `key`.
pub(super) fn melody_of(piece: &Composition, key: Scale) -> Vec<Pitch> {
    let parts = piece.parts();
    let mut notes = vec![Vec::new(); parts.len()];
    for (_, note, tags) in piece.notes.iter_tagged() {
        let place = Part::place_of(&parts, note, tags);
        if let Some(place) = place.filter(|_| !piece.is_drums(&note.instrument)) {
            notes[place].push(note);
        }
    }

    let lines = Vec::from_iter(notes.into_iter().map(top_line));
    let most_notes = lines.iter().map(Vec::len).max().unwrap_or(0);
    let candidates = parts.iter().zip(lines).filter(|(_, line)| !line.is_empty());
    let best = candidates.max_by_key(|(part, line)| {
        let is_full = line.len() as f64 >= LEAST_SHARE * most_notes as f64;
        (is_named_as_melody(part), is_full, median(line) as i32)
    });
    best.map_or_else(|| twinkle(key), |(_, line)| line)
}

fn is_named_as_melody(part: &Part) -> bool {
    let mut words = part.name.split(|letter: char| !letter.is_alphabetic());
    words.any(|word| MELODY_WORDS.iter().any(|it| it.eq_ignore_ascii_case(word)))
}

/// The highest note of each chord, without those that move beneath a held one.
fn top_line(mut notes: Vec<&Note>) -> Vec<Pitch> {
    notes.sort_by_key(|note| note.start);
    let mut line: Vec<&Note> = Vec::new();
    for &note in &notes {
        match line.last_mut() {
            Some(last) if note.start - last.start < TOGETHER => {
                *last = if note.pitch > last.pitch { note } else { last };
            }
            // Notes that are played legato overlap a little.
            Some(last) if note.pitch < last.pitch && last.end() > note.beat_at(0.75) => {}
            _ => line.push(note),
        }
    }

    let mut pitches = Vec::from_iter(line.iter().map(|note| note.pitch));
    if !pitches.is_empty() && pitches.len() < notes.len() {
        let lowest = median(&pitches) - DEEPEST;
        pitches.retain(|pitch| pitch.0 >= lowest);
    }
    pitches
}

fn median(pitches: &[Pitch]) -> f64 {
    let mut keys = Vec::from_iter(pitches.iter().map(|pitch| pitch.0));
    keys.sort_by(f64::total_cmp);
    keys[keys.len() / 2]
}

fn twinkle(key: Scale) -> Vec<Pitch> {
    let keys = [TWINKLE_OPENING, TWINKLE_MIDDLE, TWINKLE_OPENING].concat();
    keys.into_iter()
        .map(|it| Pitch((it + key.major_tonic()).into()))
        .collect()
}
