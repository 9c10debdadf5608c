//! What holds for the whole piece: its tempo and swing, and the metre and the scale that it opens in.

use tonebrush_score::{Draft, Edit, Metre, Note, Pitch, Range, Scale, Tags, format};

use super::Document;
use crate::canvas;
use crate::error::Error;

impl Document {
    /// Sets the opening tempo from typed text. Later changes keep their proportion to it.
    pub fn type_tempo(&mut self, text: &str) -> Result<(), Error> {
        self.slide_tempo(typed_tempo(text)?)?;
        self.commit();
        Ok(())
    }

    /// Sets the opening tempo, audibly, as part of the open step.
    pub fn slide_tempo(&mut self, bpm: f64) -> Result<(), Error> {
        let tempo = self.piece().tempo.opening_at(Range::TEMPO.check(bpm)?)?;
        self.slide([Edit::Tempo(tempo)])
    }

    /// Sets the share of each beat that its first half takes, audibly, as part of the open step.
    pub fn slide_swing(&mut self, swing: f64) -> Result<(), Error> {
        self.slide([Edit::Tempo(self.piece().tempo.clone().with_swing(swing)?)])
    }

    /// Sets the opening metre, which moves the bar lines.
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
                .iter_tagged()
                .filter(|it| self.follows_opening_key(it.1, it.2))
                .map(|it| it.1)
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

    /// Moves the notes and the chords from the scale that they were painted in to the new one, as one step.
    pub fn transpose_to_scale(&mut self) -> Result<(), Error> {
        let (Some(from), to) = (self.previous_scale, self.piece().scale) else {
            return Ok(());
        };
        let piece = self.piece();
        let mut draft = Draft::new(piece);
        for (id, note, tags) in piece.notes.iter_tagged() {
            if tags.drawing.is_none() && self.follows_opening_key(note, tags) {
                draft.set_note(id, transposed(note, from, to), tags.part);
            }
        }
        for (id, drawing) in piece.notes.drawings() {
            let first = piece.notes.of_drawing(id).next();
            if let Some((_, note, tags)) = first.filter(|it| self.follows_opening_key(it.1, it.2)) {
                let carried = drawing.map_pitches(|pitch| from.carry_to(to, pitch));
                draft.set_drawing(id, carried, &note.instrument, tags.part);
            }
        }
        let mut arrangement = piece.arrangement().clone();
        arrangement.chords = arrangement.chords.map(|beat, chord| {
            let is_in_opening_key = arrangement.keys.at(beat).is_none();
            chord.map(|it| {
                if is_in_opening_key {
                    it.carried(from, to)
                } else {
                    it
                }
            })
        });
        draft.push(arrangement);
        self.step(draft.finish())
    }

    /// Whether `note` has a pitch, comes before any change of key, and is not locked.
    fn follows_opening_key(&self, note: &Note, tags: Tags) -> bool {
        let change = self.piece().arrangement().keys.at(note.start);
        let is_locked =
            canvas::part_of(self.piece(), note, tags).is_some_and(|part| part.is_locked);
        !self.grid.is_drum(note) && change.is_none() && !is_locked
    }
}

/// The tempo that `text` names, with or without its unit.
pub(super) fn typed_tempo(text: &str) -> Result<f64, Error> {
    let bpm = format::typed_number(text, "bpm").ok_or_else(|| Error::NotANumber(text.into()))?;
    Ok(Range::TEMPO.check(bpm)?)
}

/// A glide is transposed point by point. A plain note that lay between the rows lands on one.
fn transposed(note: &Note, from: Scale, to: Scale) -> Note {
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
