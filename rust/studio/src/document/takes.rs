//! Puts what was played on the stage into the piece.

use tonebrush_score::{Backing, Beats, Edit, Pitch};
use tonebrush_stage::Take;

use super::Document;
use crate::error::Error;

impl Document {
    /// Adds `take` where it was played, or if it has no place, from the first empty bar on. It is one step.
    /// Returns the beat and row at which it opens.
    pub(crate) fn add_take(&mut self, take: &Take) -> Result<[f64; 2], Error> {
        self.commit();
        let (mut piece, first) = (self.piece().clone(), take.played().first());
        let delay = match first.filter(|_| !take.is_placed()) {
            Some(first) => piece.tempo.seconds_at(self.first_empty_bar()).0 - first.start,
            None => 0.0,
        };
        let opening = first.map(|first| first.to_note(&piece.tempo, delay));
        let opening = opening.map_or([0.0; 2], |note| [note.start.0, self.grid.row_of(&note)]);

        // A player's own part is a listed one, so the rest of the palette is listed too, or it would vanish.
        let mut operations = Vec::new();
        if take.has_names() {
            let mut arrangement = piece.arrangement().clone();
            arrangement.parts = self.parts();
            operations = self.listing(arrangement.parts.clone());
            piece = piece.with_arrangement(arrangement);
        }
        operations.extend(take.operations(&piece, delay, None));
        self.step(operations)?;
        Ok(opening)
    }

    /// Makes a take of the wind the backing, as one step.
    pub(crate) fn add_wind_take(&mut self, backing: Backing) -> Result<(), Error> {
        self.step(vec![Edit::Backing(Some(backing))])
    }

    /// The beat at which the backing starts, and a row on which it can be seen.
    pub(crate) fn backing_opening(&self) -> (Beats, f64) {
        (
            self.piece().backing_span().unwrap_or_default().start,
            self.grid.scale.row_of(Pitch(64.0)),
        )
    }

    pub(crate) fn first_empty_bar(&self) -> Beats {
        self.piece().bars().line_from(self.piece().notes.end())
    }
}
