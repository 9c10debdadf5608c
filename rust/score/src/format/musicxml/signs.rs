//! What the elements of MusicXML that are no notes mean: signatures, tempos, dynamics, chord symbols and lyrics.

use crate::chord::{Chord, Quality};
use crate::format::staff::Mark;
use crate::format::xml::Element;
use crate::format::{marks, text};
use crate::metre::Metre;
use crate::pitch::Pitch;
use crate::scale::Scale;

/// The values of notes, from a breve down by halves.
const NOTE_TYPES: [&str; 8] = [
    "breve", "whole", "half", "quarter", "eighth", "16th", "32nd", "64th",
];

/// The metre of a `time`. One such as 3+2/8 is added up.
pub(super) fn metre(time: &Element) -> Option<Metre> {
    marks::metre_of(time.find("beats")?.text(), time.value("beat-type")?)
}

/// The key of a `key`, as it is written.
pub(super) fn key(key: &Element) -> Option<Scale> {
    let mode = key.find("mode").map(Element::text);
    let is_minor = matches!(mode, Some("minor" | "aeolian"));
    Some(Scale::with_signature(key.value("fifths")?, is_minor))
}

/// The pitch of a letter in `octave`, with so many semitones added.
pub(super) fn pitch(step: &Element, octave: i8, alter: f64) -> Option<Pitch> {
    let natural = Pitch::from_name(&format!("{}4", step.text()))?;
    Some(Pitch(natural.0 + 12.0 * (f64::from(octave) - 4.0) + alter))
}

/// What a `direction` shows. Its `sound` says what is played, and comes after these.
pub(super) fn shown_by(direction: &Element) -> impl Iterator<Item = Mark> {
    let kinds = direction.all("direction-type").flat_map(Element::children);
    kinds.filter_map(|kind| match kind.name() {
        "metronome" => metronome(kind).map(Mark::Tempo),
        "dynamics" => loudness(kind),
        "rehearsal" => Some(Mark::Section(text::name_from(kind.text()))),
        _ => None,
    })
}

/// What a `dynamics` asks for.
pub(super) fn loudness(dynamics: &Element) -> Option<Mark> {
    marks::loudness_of(dynamics.children().first()?.name()).map(Mark::Loudness)
}

/// In quarter notes a minute. The number may stand among words, as in `c. 80`.
fn metronome(mark: &Element) -> Option<f64> {
    let unit = mark.find("beat-unit")?.text();
    let halvings = NOTE_TYPES.iter().position(|it| *it == unit)?;
    let dot = if mark.has("beat-unit-dot") { 1.5 } else { 1.0 };
    let mut runs = mark
        .find("per-minute")?
        .text()
        .split(|it: char| !it.is_ascii_digit() && it != '.');
    let count: f64 = runs.find_map(|run| run.parse().ok())?;
    Some(count * dot * 8.0 / f64::from(1 << halvings)).filter(|bpm| *bpm > 0.0)
}

/// The chord of a `harmony`, in a part that sounds so many semitones above what is written.
pub(super) fn chord(harmony: &Element, transposition: f64) -> Option<Mark> {
    let quality = match harmony.find("kind").map_or("", Element::text) {
        "none" => return Some(Mark::Chord(None)),
        "minor-seventh" | "minor-ninth" | "minor-11th" | "minor-13th" => Quality::MinorSeventh,
        "major-seventh" | "major-ninth" | "major-11th" | "major-13th" => Quality::MajorSeventh,
        "minor" | "minor-sixth" | "major-minor" => Quality::Minor,
        kind if kind.starts_with("dominant") => Quality::Seventh,
        kind if kind.starts_with("suspended") => Quality::Suspended,
        kind if kind.starts_with("augmented") => Quality::Augmented,
        kind if kind.contains("diminished") => Quality::Diminished,
        _ => Quality::Major,
    };
    let alter = harmony.number("root/root-alter").unwrap_or(0.0);
    let root = pitch(harmony.find("root/root-step")?, 4, alter + transposition)?;
    Some(Mark::Chord(Some(Chord::new(root, quality))))
}

/// The syllable of a `lyric`. Its verse is the number that ends its own, which some programs call `part1verse2`.
pub(super) fn syllable(lyric: &Element) -> Mark {
    let number = lyric.attribute("number").unwrap_or_default();
    let verse = number.rsplit(|it: char| !it.is_ascii_digit()).next();
    let mut text = Vec::from_iter(lyric.all("text").map(Element::text)).join(" ");
    let last = lyric.all("syllabic").last().map(Element::text);
    if !matches!(last, Some("begin" | "middle")) && !text.is_empty() {
        text.push(if lyric.has("end-line") { '\n' } else { ' ' });
    }
    Mark::Syllable(verse.and_then(|it| it.parse().ok()).unwrap_or(1), text)
}
