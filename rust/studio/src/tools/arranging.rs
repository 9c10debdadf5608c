//! What can be done to the selected notes and drawings as a whole. Each action is one step, or is refused whole.

use schemars::JsonSchema;
use serde::Deserialize;
use tonebrush_score::{
    Beats, Chord, Composition, Draft, Drawing, Edit, InkPoint, InstrumentId, Note, Operation, Part,
    Pitch, Range,
};

use super::Tools;
use super::group::Group;
use crate::canvas::{self, Grid};
use crate::error::Error;

/// Fewer notes than these are no tune yet, and one of them may simply be wanted a semitone higher.
const NOTES_OF_A_TUNE: usize = 5;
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
    /// Removes what is selected.
    pub fn delete(&mut self) -> Result<(), Error> {
        self.change_group(|group, piece, _| group.removed(piece))
    }

    /// Has what is selected run backwards.
    pub fn flip_across(&mut self) -> Result<(), Error> {
        self.change_group(|group, piece, _| group.flipped_across(piece))
    }

    /// Turns what is selected upside down.
    pub fn flip_up(&mut self) -> Result<(), Error> {
        self.change_group(Group::flipped_up)
    }

    /// Makes what is selected `factor` times as tall, from its lowest row up.
    pub fn heighten(&mut self, factor: f64) -> Result<(), Error> {
        self.change_group(|group, piece, grid| group.heightened(factor, piece, grid))
    }

    /// Has the selected drawings glide, or step along the scale.
    pub fn set_glides(&mut self, glides: bool) -> Result<(), Error> {
        self.change_group(|group, piece, _| {
            group.changed(piece, Note::clone, |it| it.clone().gliding(glides))
        })
    }

    /// Moves the start and the end of each selected note to the nearest cell, whether or not touches snap.
    /// Ink stays where it is, and its notes go onto the cells.
    pub fn quantise(&mut self) -> Result<(), Error> {
        self.change_group(|group, piece, grid| {
            let cells = f64::from(grid.cells_per_beat);
            let nearest = |beat: Beats| (beat.0 * cells).round();
            let note = |note: &Note| Note {
                start: Beats(nearest(note.start) / cells),
                length: Beats((nearest(note.end()) - nearest(note.start)).max(1.0) / cells),
                ..note.clone()
            };
            group.changed(piece, note, |it| it.clone().snapped_to(grid.cells_per_beat))
        })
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

        let (piece, [down, up]) = (self.document.piece(), group.room(grid));
        let edits = match aspect {
            _ if rows > up => return Err(Error::AtTheEdge("higher")),
            _ if rows < down => return Err(Error::AtTheEdge("lower")),
            Aspect::Time if !is_up && group.start == Beats(0.0) => {
                return Err(Error::AtTheEdge("earlier"));
            }
            Aspect::Row | Aspect::Octave | Aspect::Time => group.moved(beats, rows, piece, grid),
            Aspect::Stretch => group.stretched(sign.exp2(), piece),
            Aspect::Semitone => transposed(&group, sign, piece, grid),
            Aspect::Length => lengthened(&group, cell, piece, grid),
            Aspect::Loudness => louder(&group, sign * LOUDNESS_STEP, piece),
        };
        self.step_aloud(edits)
    }

    fn change_group(
        &mut self,
        change: impl FnOnce(&Group, &Composition, &Grid) -> Vec<Operation>,
    ) -> Result<(), Error> {
        let Some(group) = self.group() else {
            return Ok(());
        };
        self.step_aloud(change(&group, self.document.piece(), self.document.grid()))
    }
}

/// If the group is the whole tune, its keys and chords go along, so that the rows still name its notes.
fn transposed(group: &Group, semitones: f64, piece: &Composition, grid: &Grid) -> Vec<Operation> {
    let higher = |pitch: Pitch| Pitch(pitch.0 + semitones);
    let note = |note: &Note| canvas::with_pitch(note, higher(note.pitch));
    // A band follows the chords, so the tune can be whole without it.
    let parts = &piece.arrangement().parts;
    let is_of_band = |instrument: &InstrumentId, tag| {
        Part::place_for(parts, instrument.as_str(), tag).is_some_and(|it| parts[it].band.is_some())
    };
    let (mut draft, mut count) = (Draft::new(piece), 0);
    for (id, old, part) in group.notes.iter().filter(|it| !grid.is_drum(&it.1)) {
        draft.set_note(*id, note(old), *part);
        count += usize::from(!is_of_band(&old.instrument, *part));
    }
    for (id, drawing, part) in &group.drawings {
        draft.change_drawing(*id, drawing.map_pitches(higher), note, part.tag);
        count += piece.notes.of_drawing(*id).count();
    }

    let pitched = piece
        .notes
        .counts()
        .filter(|it| !grid.is_kit(it.0) && !is_of_band(it.0, it.1));
    if count >= NOTES_OF_A_TUNE && count == pitched.map(|it| it.2).sum::<usize>() {
        let mut arrangement = piece.arrangement().clone();
        arrangement.keys = arrangement
            .keys
            .map(|_, it| it.transposed(semitones as i32));
        let chord = |chord: Chord| chord.transposed(semitones as i32);
        arrangement.chords = arrangement.chords.map(|_, it| it.map(chord));
        draft.push(arrangement);
        draft.push(Edit::Scale(piece.scale.transposed(semitones as i32)));
    }
    draft.finish()
}

fn lengthened(group: &Group, by: Beats, piece: &Composition, grid: &Grid) -> Vec<Operation> {
    let longer = |length: Beats| (length + by).max(grid.shortest().min(length));
    let drawing = |drawing: &Drawing| {
        let span = drawing.span();
        let length = (span.end - span.start).max(Beats::HAIR);
        let beat = |it: InkPoint| {
            span.start + Beats((it.beat - span.start).0 * longer(length).0 / length.0)
        };
        drawing.map(piece.scale, |it| {
            InkPoint::new(beat(it), it.row, it.loudness)
        })
    };
    group.changed(
        piece,
        |it| Note {
            length: longer(it.length),
            ..it.clone()
        },
        drawing,
    )
}

fn louder(group: &Group, by: f64, piece: &Composition) -> Vec<Operation> {
    let louder = |loudness: f64| {
        let stepped = (1e3 * (loudness + by)).round() / 1e3;
        Range::LOUDNESS.clamp(stepped).max(SOFTEST.min(loudness))
    };
    let point = |it: InkPoint| InkPoint::new(it.beat, it.row, louder(it.loudness));
    let note = |it: &Note| Note {
        loudness: louder(it.loudness),
        ..it.clone()
    };
    group.carried(piece, note, |it| it.map(piece.scale, point))
}
