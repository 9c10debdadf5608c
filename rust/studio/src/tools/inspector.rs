//! The selected note's details, and the changes that its panel makes. Each change is heard.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_score::{Beats, Edit, Note, Pitch, Range, Seconds, format};

use super::{Canvas, Tools};
use crate::canvas::{self, Mark, next_step};
use crate::error::Error;

/// A part of a note that can be typed or stepped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Field {
    /// In hertz or by name; stepped by semitones, or by drums.
    Pitch,
    /// In seconds; stepped along the grid.
    Start,
    /// In seconds; stepped along the grid.
    Length,
}

/// What the panel of one note shows.
#[derive(Debug, Serialize, JsonSchema)]
pub(crate) struct NoteDetails {
    /// Its place among the legend's instruments.
    instrument: usize,
    /// Its place among the legend's key names, or for a drum, in the kit.
    name: usize,
    /// For a drum in the lane, its General MIDI key.
    drum: Option<u8>,
    /// The name of its pitch in the key that holds where it starts.
    pitch_name: String,
    beat: f64,
    row: f64,
    /// The bar that it starts in, its count there, and its length in counts.
    bar: u32,
    count: f64,
    counts: f64,
    hz: f64,
    start_seconds: f64,
    length_seconds: f64,
    loudness: f64,
    fit: bool,
    strings: Vec<StringChoice>,
}

#[derive(Debug, Serialize, JsonSchema)]
struct StringChoice {
    name: String,
    reaches_the_note: bool,
    is_chosen: bool,
}

impl Canvas<'_> {
    /// The selected note's details, if just one is selected.
    pub(crate) fn details(self) -> Option<NoteDetails> {
        let (_, note) = self.state.only_note(self.document)?;
        let (mark, tempo, instrument) = (
            Mark::of(note, self.document.grid(), self.document.orchestra()),
            &self.document.piece().tempo,
            self.document.orchestra().playing(&note.instrument),
        );
        let choice = |&open: &Pitch| StringChoice {
            name: open.to_string(),
            reaches_the_note: instrument
                .strings_for(note.pitch)
                .any(|string| string == open),
            is_chosen: note.string == Some(open),
        };
        let bar = self.document.piece().bars().at(note.start);
        Some(NoteDetails {
            drum: self.drum_of(note),
            pitch_name: self.document.piece().key_at(note.start).name_of(note.pitch),
            bar: bar.number,
            count: bar.count_at(note.start),
            counts: bar.metre.counts_in(note.length),
            instrument: mark.instrument,
            name: mark.name,
            beat: mark.at.beat.0,
            row: mark.at.row,
            hz: note.pitch.hertz().0,
            start_seconds: tempo.seconds_at(note.start).0,
            length_seconds: tempo.seconds_between(note.start, note.end()).0,
            loudness: note.loudness,
            fit: note.fit,
            strings: instrument.strings.iter().map(choice).collect(),
        })
    }
}

impl Tools<'_> {
    /// Sets a field of the selected note from typed text.
    pub fn type_field(&mut self, field: Field, text: &str) -> Result<(), Error> {
        let tempo = self.document.piece().tempo.clone();
        let seconds = |range: Range| -> Result<Seconds, Error> {
            let number =
                format::typed_number(text, "s").ok_or_else(|| Error::NotANumber(text.into()))?;
            Ok(Seconds(range.check(number)?))
        };
        self.change_note(|note| {
            Ok(match field {
                Field::Pitch => canvas::with_pitch(&note, text.parse()?),
                Field::Start => Note {
                    start: tempo.beat_at(seconds(Range::START)?),
                    ..note
                },
                Field::Length => {
                    let end = tempo.beat_at(tempo.seconds_at(note.start) + seconds(Range::LENGTH)?);
                    Note {
                        length: end - note.start,
                        ..note
                    }
                }
            })
        })
    }

    /// Moves a field of the selected note to its next value up or down.
    pub fn step_field(&mut self, field: Field, is_up: bool) -> Result<(), Error> {
        let (grid, next) = (self.document.grid().clone(), |value, size| {
            next_step(value, size, is_up)
        });
        self.change_note(|note| {
            Ok(match field {
                Field::Pitch if grid.is_drum(&note) => {
                    grid.on_row(&note, next(grid.row_of(&note), 1.0))
                }
                Field::Pitch => {
                    canvas::with_pitch(&note, Pitch(Range::KEY.clamp(next(note.pitch.0, 1.0))))
                }
                Field::Start => Note {
                    start: Beats(next(note.start.0, grid.cell().0).max(0.0)),
                    ..note
                },
                Field::Length => Note {
                    length: Beats(next(note.length.0, grid.cell().0))
                        .max(grid.shortest().min(note.length)),
                    ..note
                },
            })
        })
    }

    /// Plays the selected note on the named string, or with no name on whichever suits it.
    pub fn set_string(&mut self, name: Option<&str>) -> Result<(), Error> {
        let orchestra = self.document.orchestra().clone();
        self.change_note(|note| {
            let string = name.map(|name| {
                orchestra
                    .playing(&note.instrument)
                    .string_named(name, note.pitch)
            });
            Ok(Note {
                string: string.transpose()?,
                ..note
            })
        })
    }

    /// Whether the selected note stretches its whole recording to its length.
    pub fn set_fit(&mut self, fit: bool) -> Result<(), Error> {
        self.change_note(|note| Ok(Note { fit, ..note }))
    }

    /// Sets the selected note's loudness as part of the open step.
    pub fn slide_loudness(&mut self, loudness: f64) -> Result<(), Error> {
        self.cancel_touches();
        let Some((id, note)) = self.state.only_note(self.document) else {
            return Ok(());
        };
        let edit = Edit::Note(
            id,
            Some(Note {
                loudness,
                ..note.clone()
            }),
        );
        Ok(self.document.open_step().apply(edit)?)
    }

    fn change_note(
        &mut self,
        change: impl FnOnce(Note) -> Result<Note, Error>,
    ) -> Result<(), Error> {
        self.cancel_touches();
        let Some((id, note)) = self.state.only_note(self.document) else {
            return Ok(());
        };
        self.step_aloud(vec![Edit::Note(id, Some(change(note.clone())?))])
    }
}
