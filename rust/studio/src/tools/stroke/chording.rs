//! A finger with the chord brush: three notes from the one under it upwards, as long as the finger drags.

use tonebrush_score::{Beats, Chord, History, Note, NoteId, Operation, OutOfRange, Pitch, Tags};

use super::painting::tapped;
use crate::canvas::{Grid, Point};
use crate::document::PartRef;

/// Three notes at once are each this much as loud as one alone.
const SOFTER: f64 = 0.8;

pub(crate) struct Chording {
    /// From the lowest up.
    notes: Vec<(NoteId, Note)>,
    tags: Tags,
}

impl Chording {
    pub(super) fn begin(
        at: Point,
        part: &PartRef,
        grid: &Grid,
        history: &mut History,
    ) -> Result<Self, OutOfRange> {
        let piece = history.composition();
        let touched = tapped(at, &part.instrument, grid, piece);
        let triads = Chord::triads_of(piece.key_at(touched.start));
        let on_row = triads
            .into_iter()
            .find(|it| it.root == touched.pitch.class());
        let chord = piece
            .chord_at(touched.start)
            .or(on_row)
            .unwrap_or(triads[0]);

        // The row may be no note of the chord, which then begins just below it or above it.
        let keys = (touched.pitch.0.round() as i32 - 1..).map(|key| Pitch(key.into()));
        let pitches = keys.filter(|&pitch| chord.contains(pitch)).take(3);
        let ids = (piece.notes.unused_id().0..).map(NoteId);
        let note = |pitch| Note {
            pitch,
            loudness: SOFTER * touched.loudness,
            ..touched.clone()
        };
        let chording = Self {
            notes: ids.zip(pitches.map(note)).collect(),
            tags: Tags::of_part(part.tag),
        };
        chording.hold_for(touched.length, history)?;
        Ok(chording)
    }

    pub(super) fn lowest(&self) -> NoteId {
        self.notes[0].0
    }

    /// The notes that sound along with the lowest.
    pub(crate) fn upper(&self) -> impl Iterator<Item = &Note> {
        self.notes[1..].iter().map(|(_, note)| note)
    }

    pub(super) fn drag(
        &self,
        to: Point,
        grid: &Grid,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        let length = Beats(grid.beat(to.beat.0, f64::ceil)) - self.notes[0].1.start;
        self.hold_for(length.max(grid.shortest()), history)
    }

    fn hold_for(&self, length: Beats, history: &mut History) -> Result<(), OutOfRange> {
        let set = |(id, note): &(NoteId, Note)| {
            Operation::Note(
                *id,
                Some((
                    Note {
                        length,
                        ..note.clone()
                    },
                    self.tags,
                )),
            )
        };
        history.perform_all(self.notes.iter().map(set))
    }
}
