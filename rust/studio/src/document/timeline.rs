//! What the screen shows of the bars: the ruler's lines and signs, and the panel of one bar.

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_score::{Beats, Composition, Metre, Pitch, Scale};

use super::Document;
use super::chords::{self, ChordSign};

/// The ruler is given no more signs of each kind. A file may change its tempo many times a beat.
const MOST_SIGNS: usize = 1_000;
/// A long song has half as many.
const MOST_SYLLABLES: usize = 2_000;

/// The bars of the piece, and all that changes along them. Each list is in order.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Timeline {
    /// There is at least one. A run lasts until the next, which may cut its last bar short.
    runs: Vec<BarRun>,
    /// These two leave out what the piece opens with.
    keys: Vec<KeySign>,
    tempos: Vec<TempoSign>,
    sections: Vec<Section>,
    chords: Vec<ChordSign>,
    words: Vec<Syllable>,
}

/// Bars in one metre.
#[derive(Debug, Serialize, JsonSchema)]
struct BarRun {
    /// The number of its first bar. A pickup is bar 0.
    number: u32,
    start: Beats,
    metre: Metre,
    /// The length of a whole bar.
    bar_beats: Beats,
}

/// A key, and the beat from which it holds.
#[derive(Debug, Serialize, JsonSchema)]
struct KeySign {
    beat: Beats,
    scale: Scale,
    /// The name of its tonic.
    tonic: &'static str,
}

#[derive(Debug, Serialize, JsonSchema)]
struct TempoSign {
    beat: Beats,
    bpm: f64,
}

#[derive(Debug, Serialize, JsonSchema)]
struct Section {
    name: String,
    start: Beats,
    end: Beats,
}

/// It ends with a hyphen if its word goes on.
#[derive(Debug, Serialize, JsonSchema)]
struct Syllable {
    beat: Beats,
    text: String,
}

/// What the panel of one bar shows.
#[derive(Debug, Serialize, JsonSchema)]
pub struct BarDetails {
    /// A pickup is bar 0.
    number: u32,
    start: Beats,
    end: Beats,
    /// These three hold at its start.
    metre: Metre,
    key: KeySign,
    bpm: f64,
    /// Whether the tempo changes within it.
    changes_tempo: bool,
    /// The section that it is in.
    section: Option<Section>,
}

impl Document {
    /// It changes only with the piece's revision and its tempo.
    pub fn timeline(&self) -> Timeline {
        let (piece, arrangement) = (self.piece(), self.piece().arrangement());
        let run = |bar: &tonebrush_score::Bar| BarRun {
            number: bar.number,
            start: bar.start,
            metre: bar.metre,
            bar_beats: bar.metre.bar(),
        };
        let tempos = piece.tempo.changes().skip(1).map(|it| TempoSign {
            beat: it.beat,
            bpm: it.bpm,
        });
        let sections = arrangement.sections.iter().take(MOST_SIGNS);
        Timeline {
            runs: piece.bars().runs().iter().map(run).collect(),
            keys: thinned(arrangement.keys.iter().map(|(beat, _)| key_at(piece, beat))),
            tempos: thinned(tempos),
            chords: chords::signs_of(piece).collect(),
            words: arrangement
                .words
                .iter()
                .take(MOST_SYLLABLES)
                .map(syllable)
                .collect(),
            sections: sections
                .filter_map(|(beat, _)| section_at(piece, beat))
                .collect(),
        }
    }

    /// Those of the bar with that number.
    pub fn bar_details(&self, number: u32) -> BarDetails {
        let piece = self.piece();
        let bar = piece.bars().numbered(number);
        let mut changes = piece.tempo.changes().skip(1);
        BarDetails {
            number: bar.number,
            start: bar.start,
            end: bar.end,
            metre: bar.metre,
            key: key_at(piece, bar.start),
            bpm: piece.tempo.bpm_at(bar.start),
            changes_tempo: changes
                .any(|it| (bar.start..bar.end).contains(&(it.beat + Beats::HAIR))),
            section: section_at(piece, bar.start),
        }
    }
}

fn key_at(piece: &Composition, beat: Beats) -> KeySign {
    let scale = piece.key_at(beat);
    KeySign {
        beat,
        scale,
        tonic: scale.letter_of(Pitch(scale.tonic.into())),
    }
}

fn section_at(piece: &Composition, beat: Beats) -> Option<Section> {
    let (name, span) = piece.section_at(beat)?;
    Some(Section {
        name: name.into(),
        start: span.start,
        end: span.end,
    })
}

fn syllable((beat, text): (Beats, &String)) -> Syllable {
    let hyphen = if text.ends_with([' ', '\n', '-']) {
        ""
    } else {
        "-"
    };
    Syllable {
        beat,
        text: format!("{}{hyphen}", text.trim_end()),
    }
}

fn thinned<T>(signs: impl Iterator<Item = T>) -> Vec<T> {
    let signs = Vec::from_iter(signs);
    let step = signs.len().div_ceil(MOST_SIGNS).max(1);
    signs.into_iter().step_by(step).collect()
}
