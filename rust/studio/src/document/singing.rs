//! Puts what was sung or clapped into the piece.

use std::sync::Arc;

use tonebrush_compose::Transcription;
use tonebrush_score::{Beats, Draft, History, Note, Pitch};

use super::{Document, PartRef, Trial};
use crate::canvas::{LOWEST_DRUM_ROW, Point};
use crate::error::Refusal;

impl Document {
    /// The part that a tune or a beat would go into.
    pub(crate) fn part_to_sing_in(&self, is_drums: bool) -> PartRef {
        let row = if is_drums { LOWEST_DRUM_ROW } else { 0.0 };
        self.part_to_paint_at(Point {
            beat: Beats(0.0),
            row,
        })
    }

    /// The bar line from which free singing goes into `part`: that of the playhead, or the one after the part's last note if that is later.
    pub(crate) fn place_to_sing_in(&self, part: &PartRef) -> Beats {
        let (bars, place) = (self.piece().bars(), part.place_in(&self.parts()));
        let notes = place
            .into_iter()
            .flat_map(|place| self.notes_of_part(place));
        let after = notes.map(|(_, note, _)| bars.at(note.start).end).max();
        let here = bars
            .numbered(bars.at(self.transport.playhead()).number.max(1))
            .start;
        here.max(after.unwrap_or_default())
    }

    /// Adds `sung` to `part` as one step, tidy. Returns the notes.
    pub(crate) fn add_sung(
        &mut self,
        sung: Transcription,
        part: PartRef,
    ) -> Result<Vec<Note>, Refusal> {
        self.commit();
        let sung = Arc::new(sung);
        self.step_sung(&sung, &part, 1.0, false)?;
        Ok(self.notes_of_sung(&sung, &part, 1.0))
    }

    /// How tidy the notes are that have just been sung, while that can still be changed.
    pub(crate) fn tidiness(&self) -> Option<f64> {
        match self.trial()? {
            Trial::Singing(.., tidiness) => Some(*tidiness),
            _ => None,
        }
    }

    /// Moves the notes that have just been sung between how they were sung, at 0, and how they were meant, at 1. They stay one step.
    pub fn set_tidiness(&mut self, tidiness: f64) -> Result<(), Refusal> {
        self.commit();
        match self.trial().cloned() {
            Some(Trial::Singing(sung, part, _)) => self.step_sung(&sung, &part, tidiness, true),
            _ => Ok(()),
        }
    }

    fn step_sung(
        &mut self,
        sung: &Arc<Transcription>,
        part: &PartRef,
        tidiness: f64,
        replaces: bool,
    ) -> Result<(), Refusal> {
        let trial = Trial::Singing(sung.clone(), part.clone(), tidiness);
        self.try_step(trial, replaces, |document| {
            let mut draft = Draft::new(document.piece());
            for note in document.notes_of_sung(sung, part, tidiness) {
                draft.add_note(note, part.tag);
            }
            // Both of these may replace the arrangement, so the second starts from the first.
            let readying = document.ready_to_paint([part.clone()])?;
            let mut ready = History::new(document.piece().clone());
            ready.perform_all(readying.clone())?;
            Ok([
                readying,
                sung.signature_for(ready.composition()),
                draft.finish(),
            ]
            .concat())
        })
    }

    /// A tune is moved by octaves until as much of it as can lies within the range of its instrument.
    fn notes_of_sung(&self, sung: &Transcription, part: &PartRef, tidiness: f64) -> Vec<Note> {
        let [low, high] = self.orchestra().playing(&part.instrument).range;
        let tidy = sung.notes(1.0, &part.instrument);
        let outside = |shift: f64| {
            tidy.iter()
                .filter(|it| !(low.0..=high.0).contains(&(it.pitch.0 + shift)))
                .count()
        };
        let shifts = [0.0, 12.0, -12.0, 24.0, -24.0, -36.0].into_iter();
        let shift = shifts
            .min_by_key(|&it| outside(it))
            .filter(|_| !sung.is_drums());

        let mut notes = sung.notes(tidiness, &part.instrument);
        for note in &mut notes {
            note.pitch = Pitch(note.pitch.0 + shift.unwrap_or(0.0));
        }
        notes
    }
}
