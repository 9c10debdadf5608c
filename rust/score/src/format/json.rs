//! The files of a composition and of an instrument: versioned JSON, described in `docs/file-format.md`.
//!
//! A field that this version does not know is an error, since saving again would drop it.

use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use tonebrush_messages as messages;

use super::error::ReadError;
use super::text;
use crate::backing::Backing;
use crate::composition::{Composition, Metre, check_note_count};
use crate::design::{Design, Designs};
use crate::limits::MAX_NOTES;
use crate::mix::Mix;
use crate::note::{InstrumentId, Note};
use crate::scale::Scale;
use crate::tempo::{TempoChange, TempoMap};

const FORMAT: &str = "tonebrush";
/// Version 2 adds `scale`, `mix`, `backing`, and a note's `bend`, `swell`, `program` and `pedal`, and changes nothing.
/// Version 3 adds `instruments`.
const VERSION: u64 = 3;
const INSTRUMENT_FORMAT: &str = "tonebrush-instrument";
const INSTRUMENT_VERSION: u64 = 1;

/// A parsed number takes many times its text's memory. This is ample for 300 of the largest instruments.
const MAX_INSTRUMENT_NUMBERS: usize = 8_000_000;

/// What every version of the file has, and what must be counted before it is given any memory.
#[derive(Deserialize)]
struct Header<'text> {
    #[serde(borrow)]
    format: Option<&'text RawValue>,
    version: Option<&'text RawValue>,
    notes: Option<&'text RawValue>,
    instruments: Option<&'text RawValue>,
}

impl Header<'_> {
    fn check_counts(&self) -> Result<(), ReadError> {
        if parsed::<Vec<IgnoredAny>>(self.notes).is_some_and(|notes| notes.len() > MAX_NOTES) {
            return Err(ReadError::TooMany(
                MAX_NOTES,
                messages::too_many_notes().static_text(),
            ));
        }
        if self
            .instruments
            .is_some_and(|text| text.get().matches(',').count() > MAX_INSTRUMENT_NUMBERS)
        {
            return Err(ReadError::TooMany(
                MAX_INSTRUMENT_NUMBERS,
                messages::too_many_numbers().static_text(),
            ));
        }
        Ok(())
    }
}

fn parsed<T: DeserializeOwned>(field: Option<&RawValue>) -> Option<T> {
    serde_json::from_str(field?.get()).ok()
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "format")]
    _format: IgnoredAny,
    #[serde(rename = "version")]
    _version: IgnoredAny,
    #[serde(default)]
    title: String,
    #[serde(default)]
    tempo: Vec<TempoChange>,
    #[serde(default)]
    metre: Metre,
    #[serde(default)]
    scale: Scale,
    #[serde(default)]
    mix: Mix,
    backing: Option<Backing>,
    #[serde(default)]
    instruments: Designs,
    notes: Vec<Note>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct InstrumentFile {
    #[serde(rename = "format")]
    _format: IgnoredAny,
    #[serde(rename = "version")]
    _version: IgnoredAny,
    instruments: Designs,
}

/// Reads a JSON file of the format `name`, in any version up to `known`.
pub fn read_versioned<T: DeserializeOwned>(
    text: &str,
    name: &str,
    known: u64,
) -> Result<T, ReadError> {
    let header: Header = serde_json::from_str(text).map_err(damaged)?;
    if parsed::<String>(header.format).is_none_or(|format| !format.eq_ignore_ascii_case(name)) {
        return Err(ReadError::WrongKind(
            messages::file_kind_json().static_text(),
        ));
    }
    match parsed::<u64>(header.version) {
        Some(found) if found > known => Err(ReadError::NewerVersion { found, known }),
        Some(1..) => header
            .check_counts()
            .and_then(|()| serde_json::from_str(text).map_err(damaged)),
        _ => Err(ReadError::Damaged(messages::json_bad_version().into())),
    }
}

/// Reads a file of the library's collection of instruments.
pub(crate) fn read_designs(bytes: &[u8]) -> Result<Designs, ReadError> {
    let file: InstrumentFile = read_versioned(
        &text::decode(bytes).0,
        INSTRUMENT_FORMAT,
        INSTRUMENT_VERSION,
    )?;
    file.instruments.check()?;
    Ok(file.instruments)
}

pub(super) fn read(text: &str) -> Result<Composition, ReadError> {
    let file: File = read_versioned(text, FORMAT, VERSION)?;
    let empty = Composition {
        title: file.title,
        tempo: TempoMap::new(file.tempo)?,
        metre: file.metre,
        scale: file.scale,
        mix: file.mix,
        backing: file.backing,
        instruments: file.instruments,
        ..Composition::default()
    };
    empty.check()?;
    empty.with_notes(file.notes)
}

fn damaged(error: serde_json::Error) -> ReadError {
    ReadError::Damaged(if error.is_eof() {
        messages::json_cut_short(error.line()).into()
    } else {
        error.to_string()
    })
}

/// The file for `composition`, with a line for each note. It has the earliest version that can hold it.
pub fn write(composition: &Composition) -> Vec<u8> {
    let Composition {
        title,
        tempo,
        metre,
        scale,
        mix,
        backing,
        instruments: _,
        notes,
    } = composition;
    let is_plain = |note: &Note| {
        note.bend.is_none()
            && note.swell.is_none()
            && note.program.is_none()
            && note.pedal.is_none()
    };
    let since_version_2 = [
        (*scale != Scale::default()).then(|| ("scale", json(scale))),
        (*mix != Mix::default()).then(|| ("mix", json(mix))),
        backing.as_ref().map(|backing| ("backing", json(backing))),
    ];
    let designs = composition.instruments_used();
    let since_version_3 = (!designs.is_empty()).then(|| ("instruments", lines_of(designs.iter())));
    let version = if since_version_3.is_some() {
        VERSION
    } else if since_version_2.iter().any(Option::is_some)
        || !notes.iter().all(|(_, note)| is_plain(note))
    {
        2
    } else {
        1
    };
    let tempo: Vec<TempoChange> = tempo.changes().collect();
    let notes: Vec<String> = notes
        .iter()
        .map(|(_, note)| format!("\n    {}", json(note)))
        .collect();
    let fields = [
        ("format", json(&FORMAT)),
        ("version", json(&version)),
        ("title", json(title)),
        ("tempo", json(&tempo)),
        ("metre", json(metre)),
    ];
    let added = since_version_2
        .into_iter()
        .chain([since_version_3])
        .flatten();
    file_of(
        fields
            .into_iter()
            .chain(added)
            .chain([("notes", format!("[{}\n  ]", notes.join(",")))]),
    )
}

/// The file for an instrument of the collection.
pub(crate) fn write_design(id: &InstrumentId, design: &Design) -> Vec<u8> {
    file_of([
        ("format", json(&INSTRUMENT_FORMAT)),
        ("version", json(&INSTRUMENT_VERSION)),
        ("instruments", lines_of([(id, design)].into_iter())),
    ])
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("every key is a string, and no serializer is our own")
}

/// An object within a file, with a line for each entry.
fn lines_of(entries: impl Iterator<Item = (impl Serialize, impl Serialize)>) -> String {
    let lines: Vec<String> = entries
        .map(|(key, value)| format!("\n    {}: {}", json(&key), json(&value)))
        .collect();
    format!("{{{}\n  }}", lines.join(","))
}

fn file_of(fields: impl IntoIterator<Item = (&'static str, String)>) -> Vec<u8> {
    let lines: Vec<String> = fields
        .into_iter()
        .map(|(name, value)| format!("  \"{name}\": {value}"))
        .collect();
    format!("{{\n{}\n}}\n", lines.join(",\n")).into_bytes()
}

impl Composition {
    /// Takes on the notes of a file, once all are checked.
    pub(super) fn with_notes(self, notes: Vec<Note>) -> Result<Self, ReadError> {
        check_note_count(notes.len())?;
        for (note, number) in notes.iter().zip(1..) {
            self.check_note(note)
                .map_err(|cause| ReadError::BadNote { number, cause })?;
        }
        Ok(Self {
            notes: notes.into_iter().collect(),
            ..self
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Beats, Pitch, Seconds};

    /// Files of a released version must open for ever: never change this one.
    const SAMPLE: &str = include_str!("../../fixtures/version-1.tonebrush");

    fn refusal(from: &str, to: &str) -> String {
        assert!(SAMPLE.contains(from));
        read(&SAMPLE.replacen(from, to, 1)).unwrap_err().to_string()
    }

    #[test]
    fn a_version_1_file_opens_whole_and_is_written_back_the_same() {
        let piece = read(SAMPLE).unwrap();
        assert_eq!(piece.title, "../Für \"Elise\" 🎵");
        assert_eq!(piece.metre.bar(), Beats(3.0));
        assert_eq!(piece.duration(), Seconds(5.0));
        let guitar = Note::new("guitar", Beats(4.0), Beats(2.0), Pitch(59.25));
        assert_eq!(
            piece.notes.in_start_order()[1],
            &Note {
                loudness: 0.5,
                string: Some(Pitch(55.0)),
                fit: true,
                ..guitar
            }
        );

        assert_eq!(String::from_utf8(write(&piece)).unwrap(), SAMPLE);
    }

    #[test]
    fn a_version_2_file_opens_whole_and_is_written_back_the_same() {
        const SAMPLE: &str = include_str!("../../fixtures/version-2.tonebrush");
        let piece = read(SAMPLE).unwrap();
        let note = piece.notes.first().unwrap();
        assert_eq!(
            (note.bend.at(0.5), note.swell.at(0.5), note.program),
            (Some(-1.25), Some(0.75), Some(41))
        );
        assert_eq!(piece.scale.name_of(piece.scale.pitch_at(26.0)), "F3");
        assert_eq!(
            ["violin", "piano"].map(|id| piece.heard(id).gain()),
            [0.25, 0.0]
        );
        assert_eq!(piece.duration(), Seconds(9.0));
        assert_eq!(String::from_utf8(write(&piece)).unwrap(), SAMPLE);

        let refusal = |from, to| read(&SAMPLE.replacen(from, to, 1)).unwrap_err().to_string();
        assert!(refusal("[0.75,", "[0.1,").contains("must be in order"));
        assert!(refusal("-2.5", "-80").starts_with("in note 1, the bent pitch is"));
        assert!(refusal("[0.0,0.5]", "[0.0,7]").starts_with("in note 1, the swell is 7"));
        assert!(refusal("\"tonic\":2", "\"tonic\":12").starts_with("the tonic is 12"));
        assert!(refusal("0.125", "2").starts_with("in note 1, the pedal's share is 2"));
        assert!(refusal("-0.25", "-3").starts_with("the pan is -3"));
        assert!(refusal("\"speed\":0.75", "\"speed\":0").starts_with("the speed is 0"));
        assert!(refusal("\"to\":4.5", "\"to\":1").starts_with("the end of the recording is 1 s"));
        assert!(refusal("ba78", "../.").contains("64 hexadecimal digits"));
    }

    #[test]
    fn a_version_3_file_opens_whole_and_is_written_back_the_same() {
        const SAMPLE: &str = include_str!("../../fixtures/version-3.tonebrush");
        let mut piece = read(SAMPLE).unwrap();
        assert_eq!(
            piece.instruments.get(&"My-Oboe".into()).unwrap().name,
            "Oboe"
        );
        assert_eq!(
            Vec::from_iter(piece.recordings().into_iter().map(|it| it.1)),
            ["Glass"]
        );
        assert_eq!(String::from_utf8(write(&piece)).unwrap(), SAMPLE);

        piece.notes = piece.notes.in_start_order()[2..3]
            .iter()
            .copied()
            .cloned()
            .collect();
        assert_eq!(
            read(str::from_utf8(&write(&piece)).unwrap())
                .unwrap()
                .instruments
                .iter()
                .len(),
            1
        );
        assert_eq!(piece.recordings(), []);

        let refusal = |from, to| read(&SAMPLE.replacen(from, to, 1)).unwrap_err().to_string();
        assert!(refusal("my-band", "../band").contains("the id “../band” must be"));
        assert!(refusal("my-band", "piano").contains("the id “piano” must be"));
        assert!(refusal("\"ink\":7", "\"ink\":8").starts_with("the ink is 8"));
        assert!(
            refusal("[0.5,0.5]", "[0.05,0.5]").starts_with("the time in the envelope is 0.05 s")
        );
        assert!(refusal("[1.0,0.0,0.5]", "[]").starts_with("the number of harmonics is 0"));
        assert!(refusal("[0.125,", "[0,").starts_with("the decay of a mode is 0"));
        assert!(refusal("[0.0,-3.0]", "[]").starts_with("the number of points of the body is 0"));
        assert!(refusal("\"fm\"", "\"wavetable\"").contains("unknown variant `wavetable`"));
    }

    #[test]
    fn a_newer_file_is_called_newer_whatever_else_it_holds() {
        assert!(
            refusal("\"version\": 1", "\"version\": 4, \"layers\": []")
                .contains("newer Tonebrush (format version 4")
        );
    }

    #[test]
    fn damage_is_named_with_its_place() {
        assert_eq!(
            read(&SAMPLE[..200]).unwrap_err().to_string(),
            "it is damaged: it is cut short at line 8"
        );
        assert!(refusal("\"pitch\":60.0", "\"pitch\":\"high\"").contains("at line 8"));
        assert!(refusal("\"fit\"", "\"fat\"").contains("unknown field `fat`"));
        assert_eq!(
            refusal("59.25", "300"),
            "in note 2, the pitch is 300, but must be from 0 to 127"
        );
        assert!(refusal("\"bpm\":60.0", "\"bpm\":0").starts_with("the tempo is 0 beats a minute"));
        assert!(refusal("\"unit\":8", "\"unit\":0").starts_with("the number in the metre is 0"));
        assert!(refusal("\"tonebrush\"", "7").starts_with("it is some other program's JSON"));
    }
}
