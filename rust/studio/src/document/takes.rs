//! Puts what was played on the stage after the painting.

use tonebrush_messages as messages;
use tonebrush_score::{AudioId, Backing, Beats, Draft, Edit, Part, Pitch, Seconds};
use tonebrush_stage::Played;

use super::Document;
use crate::error::Error;

impl Document {
    /// Adds `take` from the first empty bar on, as one step. Returns the beat and row at which it opens.
    pub(crate) fn add_take(&mut self, take: &[Played]) -> Result<[f64; 2], Error> {
        self.commit();
        let (tempo, from) = (self.piece().tempo.clone(), self.first_empty_bar());
        let delay = tempo.seconds_at(from).0 - take.first().map_or(0.0, |first| first.start);
        let notes = take.iter().map(|played| played.to_note(&tempo, delay));
        let row = notes
            .clone()
            .next()
            .map_or(0.0, |first| self.grid.row_of(&first));

        // What was played must not be refused, so a locked part gets a new one beside it.
        let (mut draft, mut arrangement) =
            (Draft::new(self.piece()), self.piece().arrangement().clone());
        for note in notes {
            let parts = &mut arrangement.parts;
            let mut own = parts
                .iter()
                .filter(|it| it.instrument.is(note.instrument.as_str()))
                .peekable();
            let tag = match (own.peek().is_some(), own.find(|it| !it.is_locked)) {
                (true, None) => {
                    parts.push(Part::new(Part::unused_id(parts), &note.instrument));
                    parts.last().map(|it| it.id)
                }
                (_, open) => open.map(|it| it.id),
            };
            draft.add_note(note, tag);
        }
        draft.push(arrangement);
        self.step(draft.finish())?;
        Ok([from.0, row])
    }

    /// Makes a take of the wind the backing from the first empty bar on, as one step.
    pub(crate) fn add_wind_take(&mut self, audio: AudioId, length: Seconds) -> Result<(), Error> {
        let name = messages::take_wind_name().to_string();
        let backing = Backing::whole(audio, &name, self.first_empty_bar(), length);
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
