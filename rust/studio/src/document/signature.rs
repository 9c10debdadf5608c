//! What holds for the whole piece: its tempo, its metre and its scale.

use tonebrush_score::{Edit, Metre, Note, Pitch, Range, Scale, format};

use super::Document;
use crate::canvas;
use crate::error::Error;

impl Document {
    /// Sets the opening tempo from typed text. Later changes keep their proportion to it.
    pub fn type_tempo(&mut self, text: &str) -> Result<(), Error> {
        self.slide_tempo(
            format::typed_number(text, "bpm").ok_or_else(|| Error::NotANumber(text.into()))?,
        )?;
        self.commit();
        Ok(())
    }

    /// Sets the opening tempo, audibly, as part of the open step.
    pub fn slide_tempo(&mut self, bpm: f64) -> Result<(), Error> {
        self.slide(Edit::Tempo(
            self.piece().tempo.opening_at(Range::TEMPO.check(bpm)?)?,
        ))
    }

    /// Moves the bar lines.
    pub fn set_metre(&mut self, metre: Metre) -> Result<(), Error> {
        self.step(vec![Edit::Metre(metre)])
    }

    /// Changes the rows. No note changes its sound until [`Self::transpose_to_scale`] is asked for.
    pub fn set_scale(&mut self, scale: Scale) -> Result<(), Error> {
        self.step(vec![Edit::Scale(scale)])
    }

    /// The scale before the last key change, if the notes are in it and would change by being transposed to the new one.
    pub(super) fn scale_to_transpose_from(&self) -> Option<Scale> {
        let (from, to) = (self.history.earlier_scale()?, self.piece().scale);
        let notes = || {
            self.piece()
                .notes
                .iter()
                .map(|(_, note)| note)
                .filter(|note| !note.instrument.is_drums())
        };
        let strays = |scale: Scale| {
            notes()
                .filter(|note| scale.row_of(note.pitch).fract() != 0.0)
                .count()
        };
        // Notes that suit the new scale better than the old one were never in the old one.
        let are_in_old_scale = !to.has_every_key() && from != to && strays(from) <= strays(to);
        (are_in_old_scale && notes().any(|note| transposed(note, from, to) != *note))
            .then_some(from)
    }

    /// Whether the scale has just changed under notes that could follow it.
    pub(crate) fn can_transpose_to_scale(&self) -> bool {
        self.previous_scale.is_some()
    }

    /// Moves the notes from the scale that they were painted in to the new one, as one step.
    pub fn transpose_to_scale(&mut self) -> Result<(), Error> {
        let (Some(from), to) = (self.previous_scale, self.piece().scale) else {
            return Ok(());
        };
        let notes = self.piece().notes.iter();
        self.step(
            notes
                .map(|(id, note)| Edit::Note(id, Some(transposed(note, from, to))))
                .collect(),
        )
    }
}

/// A glide is transposed point by point. A plain note that lay between the rows lands on one.
fn transposed(note: &Note, from: Scale, to: Scale) -> Note {
    if note.instrument.is_drums() {
        return note.clone();
    }
    let carry = |key: f64| Range::KEY.clamp(from.carry_to(to, Pitch(key)).0);
    let row = to.row_of(Pitch(carry(note.pitch.0))).round();
    let pitch = Pitch(Range::KEY.clamp(to.pitch_at(row).0));
    Note {
        bend: note
            .bend
            .map(|(share, bend)| (share, carry(note.pitch.0 + bend) - pitch.0)),
        ..canvas::with_pitch(note, pitch)
    }
}
