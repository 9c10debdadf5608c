//! Lays a take into a piece, with each player's notes in a part of their own.

use std::collections::BTreeMap;

use tonebrush_score::{
    Composition, Draft, History, InstrumentId, Operation, OutOfRange, Part, PartId,
};

use super::Take;

impl Take {
    /// `piece` with the take laid over it. Players who have no name of their own are called `name`.
    pub fn over(&self, piece: &Composition, name: &str) -> Result<Composition, OutOfRange> {
        let mut history = History::new(piece.clone());
        history.perform_all(self.operations(piece, 0.0, Some(name)))?;
        Ok(history.composition().clone())
    }

    /// Whether some of its notes are of a player who has a name.
    pub fn has_names(&self) -> bool {
        self.played.iter().any(|it| it.name.is_some())
    }

    /// What adds its notes to `piece`, `delay` seconds later than they say.
    ///
    /// A player's notes go to the part with their name and instrument, which is made if there is none that is unlocked.
    /// Players who have no name are called `unnamed`. Without that, they join any unlocked part with their instrument.
    pub fn operations(
        &self,
        piece: &Composition,
        delay: f64,
        unnamed: Option<&str>,
    ) -> Vec<Operation> {
        let mut arrangement = piece.arrangement().clone();
        let parts = &mut arrangement.parts;
        if self.has_names() || unnamed.is_some() {
            // The piece's own notes would fall to a new part, if theirs were not listed first.
            for unlisted in piece.parts().into_iter().skip(parts.len()) {
                parts.push(Part::new(Part::unused_id(parts), unlisted.instrument));
            }
        }

        let (mut draft, mut tags) = (Draft::new(piece), BTreeMap::new());
        for played in &self.played {
            let (name, instrument) = (
                played.name.as_deref().or(unnamed),
                &played.sound.instrument.id,
            );
            let tag = tags.entry((name, instrument));
            let tag = tag.or_insert_with(|| part_for(name, instrument, parts));
            draft.add_note(played.to_note(&piece.tempo, delay), *tag);
        }
        draft.push(arrangement);
        draft.finish()
    }
}

/// Finds a part among `parts`, or adds it. An instrument that has no listed part needs none for notes with no name.
fn part_for(
    name: Option<&str>,
    instrument: &InstrumentId,
    parts: &mut Vec<Part>,
) -> Option<PartId> {
    let plays = |part: &&Part| part.instrument.is(instrument.as_str());
    if name.is_none() && !parts.iter().any(|part| plays(&part)) {
        return None;
    }
    let suits = |part: &&Part| !part.is_locked && name.is_none_or(|name| part.name == name);
    if let Some(part) = parts.iter().filter(plays).find(suits) {
        return Some(part.id);
    }
    let mut part = Part::new(Part::unused_id(parts), instrument);
    part.name = name.unwrap_or_default().into();
    parts.push(part);
    parts.last().map(|part| part.id)
}
