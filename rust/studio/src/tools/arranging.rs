//! What can be done to the selected notes as a whole. Each action is one step, or is refused whole.

use schemars::JsonSchema;
use serde::Deserialize;
use tonebrush_score::{Beats, Edit, Note, NoteId, Pitch, Range};

use super::Tools;
use super::selection::Group;
use crate::canvas;
use crate::error::Error;

const LOUDNESS_STEP: f64 = 0.1;
/// A softer note could be neither heard nor found.
const SOFTEST: f64 = 0.05;

/// Something about the selected notes that can go one step up or down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Aspect {
    /// Their row, so that they stay in the scale.
    Row,
    /// Their key.
    Semitone,
    /// Their octave.
    Octave,
    /// Their start, by a cell of the grid.
    Time,
    /// The length of each, by a cell.
    Length,
    /// The time that they take together, which is doubled or halved.
    Stretch,
    /// Their loudness.
    Loudness,
}

impl Tools<'_> {
    /// Remembers the selected notes for [`Self::paste`], in this piece or another.
    pub fn copy(&mut self) {
        if let Some(group) = self.group() {
            let designs = self.document.piece().instruments.clone();
            self.document.instruments_mut().set_clipboard(designs);
            self.state.clipboard = Some(group);
        }
    }

    /// Adds the copied notes at the playhead, or further on if they lie there already, and selects them.
    pub fn paste(&mut self) -> Result<(), Error> {
        self.cancel_touch();
        let Some(group) = self.state.clipboard.clone() else {
            return Ok(());
        };
        let notes = &self.document.piece().notes;
        let is_there = |note: &Note, shift: Beats| {
            let (start, hair) = (note.start + shift, Beats(1e-6));
            let mut alike = notes.starting_in(start - hair..start + hair);
            alike.any(|(_, other)| other.pitch == note.pitch && other.instrument == note.instrument)
        };

        let mut shift = Beats(
            self.document
                .grid()
                .beat(self.document.transport().playhead().0, f64::round),
        ) - group.start;
        while group.notes.iter().all(|(_, note)| is_there(note, shift)) {
            shift = shift + self.period_of(&group);
        }
        self.add_copy(&group, shift)
    }

    /// Adds a copy of the selected notes after them, and selects that.
    pub fn duplicate(&mut self) -> Result<(), Error> {
        self.group().map_or(Ok(()), |group| {
            self.add_copy(&group, self.period_of(&group))
        })
    }

    /// Removes the selected notes.
    pub fn delete(&mut self) -> Result<(), Error> {
        self.cancel_touch();
        self.step(
            self.state
                .selection
                .ids()
                .map(|id| Edit::Note(id, None))
                .collect(),
        )
    }

    /// Moves the selected notes one step up or down in `aspect`. With none, it moves the cursor.
    pub fn nudge(&mut self, aspect: Aspect, is_up: bool) -> Result<(), Error> {
        let (group, sign) = (self.group(), if is_up { 1.0 } else { -1.0 });
        let (grid, cell) = (
            self.document.grid(),
            Beats(sign * self.document.grid().cell().0),
        );
        let rows = match aspect {
            Aspect::Row => sign,
            Aspect::Octave => sign * grid.scale.rows_per_octave() as f64,
            _ => 0.0,
        };
        let beats = if aspect == Aspect::Time {
            cell
        } else {
            Beats(0.0)
        };
        let Some(group) = group else {
            self.move_cursor(beats, rows);
            return Ok(());
        };

        let [down, up] = group.room(grid);
        let edits = match aspect {
            _ if rows > up => return Err(Error::AtTheEdge("higher")),
            _ if rows < down => return Err(Error::AtTheEdge("lower")),
            Aspect::Time if !is_up && group.start == Beats(0.0) => {
                return Err(Error::AtTheEdge("earlier"));
            }
            Aspect::Row | Aspect::Octave | Aspect::Time => group.moved(beats, rows, grid),
            Aspect::Stretch => group.stretched(sign.exp2()),
            Aspect::Semitone => group.edits(|note| {
                let by = if note.instrument.is_drums() {
                    0.0
                } else {
                    sign
                };
                canvas::with_pitch(note, Pitch(note.pitch.0 + by))
            }),
            Aspect::Length => group.edits(|note| Note {
                length: (note.length + cell).max(grid.shortest().min(note.length)),
                ..note.clone()
            }),
            Aspect::Loudness => group.edits(|note| {
                let stepped = (1e3 * (note.loudness + sign * LOUDNESS_STEP)).round() / 1e3;
                Note {
                    loudness: Range::LOUDNESS
                        .clamp(stepped)
                        .max(SOFTEST.min(note.loudness)),
                    ..note.clone()
                }
            }),
        };
        self.step_aloud(edits)
    }

    /// Gives the selected notes to another instrument. They stay on their rows.
    pub fn set_instrument(&mut self, id: &str) -> Result<(), Error> {
        let instrument = self.document.instruments().named(id)?.clone();
        let Some(group) = self.group() else {
            return Ok(());
        };
        self.step_aloud(group.edits(|note| {
            let changed = Note {
                instrument: instrument.id.clone(),
                string: None,
                program: None,
                ..note.clone()
            };
            if !group.follows_pitch(note) || changed.instrument == note.instrument {
                note.clone()
            } else if changed.instrument.is_drums() == note.instrument.is_drums() {
                changed
            } else {
                self.document
                    .grid()
                    .on_row(&changed, self.document.grid().row_of(note))
            }
        }))
    }

    fn group(&mut self) -> Option<Group> {
        self.cancel_touch();
        self.state.selection.group(&self.document.piece().notes)
    }

    /// How much later a repeat of `group` starts. One note repeats at once, and a phrase keeps its place in the bar.
    fn period_of(&self, group: &Group) -> Beats {
        let (length, bar) = (group.length().0, self.document.piece().metre.bar().0);
        let unit = match group.notes.len() {
            1 => length,
            _ if length > bar / 2.0 => bar,
            _ => 1.0,
        };
        // The allowance is for a last note that rings a hair over the line.
        Beats(unit * (length / unit - 0.02).ceil().max(1.0))
    }

    fn add_copy(&mut self, group: &Group, shift: Beats) -> Result<(), Error> {
        let ids = (self.document.piece().notes.unused_id().0..)
            .map(NoteId)
            .take(group.notes.len());
        let copies = group.notes.iter().map(|(_, note)| Note {
            start: (note.start + shift).max(Beats(0.0)),
            ..note.clone()
        });
        self.step(
            ids.clone()
                .zip(copies)
                .map(|(id, note)| Edit::Note(id, Some(note)))
                .collect(),
        )?;
        self.select(ids);
        self.canvas().audition();
        Ok(())
    }
}
