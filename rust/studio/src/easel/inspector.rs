//! The selected note's details, and the changes that its panel makes. Each change is heard.

use serde::{Deserialize, Serialize};
use tonebrush_score::{Beats, Edit, Note, NoteId, Pitch, Range, Seconds, format};

use super::Easel;
use crate::canvas::{self, Mark};
use crate::error::Error;

/// No more notes are played back at once.
const LARGEST_CHORD: usize = 6;

/// A part of a note that can be typed or stepped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Field {
    /// In hertz or by name; stepped by semitones, or by drums.
    Pitch,
    /// In seconds; stepped along the grid.
    Start,
    /// In seconds; stepped along the grid.
    Length,
}

#[derive(Debug, Serialize)]
pub(crate) struct NoteDetails {
    /// These two are as in a [`Mark`].
    instrument: usize,
    name: usize,
    beat: f64,
    row: f64,
    hz: f64,
    start_seconds: f64,
    length_seconds: f64,
    loudness: f64,
    fit: bool,
    strings: Vec<StringChoice>,
}

#[derive(Debug, Serialize)]
struct StringChoice {
    name: String,
    reaches_the_note: bool,
    is_chosen: bool,
}

impl Easel {
    pub(crate) fn details(&self) -> Option<NoteDetails> {
        let (_, note) = self.selection()?;
        let (mark, tempo, instrument) = (
            Mark::of(&note, &self.grid, self.orchestra()),
            &self.piece().tempo,
            self.orchestra().playing(&note.instrument),
        );
        let choice = |&open: &Pitch| StringChoice {
            name: open.to_string(),
            reaches_the_note: instrument
                .strings_for(note.pitch)
                .any(|string| string == open),
            is_chosen: note.string == Some(open),
        };
        Some(NoteDetails {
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

    /// Sets a field of the selected note from typed text.
    pub fn type_field(&mut self, field: Field, text: &str) -> Result<(), Error> {
        let tempo = self.piece().tempo.clone();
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
        let (grid, next) = (self.grid.clone(), |value, size| {
            next_step(value, size, is_up)
        });
        self.change_note(|note| {
            Ok(match field {
                Field::Pitch if note.instrument.is_drums() => {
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
        let orchestra = self.orchestra().clone();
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

    /// Sets the selected note's loudness as part of a slide.
    pub fn slide_loudness(&mut self, loudness: f64) -> Result<(), Error> {
        self.cancel_touch();
        let Some((id, note)) = self.selection() else {
            return Ok(());
        };
        Ok(self
            .history
            .apply(Edit::Note(id, Some(Note { loudness, ..note })))?)
    }

    /// Plays the selected notes that start first, or their beginning. While the piece plays, several are heard there.
    pub fn audition(&self) {
        let Some([from, _]) = self
            .selected
            .corners()
            .filter(|_| self.selected.len() == 1 || !self.engine.is_playing())
        else {
            return;
        };
        let first = self
            .piece()
            .notes
            .starting_in(from.beat..from.beat + Beats(0.01));
        for (_, note) in first
            .filter(|&(id, _)| self.selected.contains(id))
            .take(LARGEST_CHORD)
        {
            self.hear(note);
        }
    }

    fn selection(&self) -> Option<(NoteId, Note)> {
        self.selected
            .only()
            .and_then(|id| Some((id, self.piece().notes.get(id)?.clone())))
    }

    fn change_note(
        &mut self,
        change: impl FnOnce(Note) -> Result<Note, Error>,
    ) -> Result<(), Error> {
        self.cancel_touch();
        let Some((id, note)) = self.selection() else {
            return Ok(());
        };
        self.step_aloud(vec![Edit::Note(id, Some(change(note)?))])
    }
}

/// The next multiple of `size` above or below `value`.
pub(super) fn next_step(value: f64, size: f64, is_up: bool) -> f64 {
    // The allowance keeps a value that is on a step but for rounding from stepping to itself.
    let steps = value / size;
    size * if is_up {
        (steps + 1e-3).floor() + 1.0
    } else {
        (steps - 1e-3).ceil() - 1.0
    }
}
