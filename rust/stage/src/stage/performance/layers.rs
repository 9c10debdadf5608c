//! The piece with what has been recorded over its loop so far, so that each lap can build on the last.

use tonebrush_score::{Composition, Draft, History};

use crate::take::Played;

#[derive(Default)]
pub(super) struct Layers {
    piece: Option<History>,
    /// How many of the take's notes are in it.
    count: usize,
}

impl Layers {
    pub(super) fn has_any(&self) -> bool {
        self.count > 0
    }

    /// Lays over `base` the notes of `played` that have ended `seconds` into the take. Returns the piece if that has changed it.
    ///
    /// They lie behind the playhead by then, so none is heard twice in one lap.
    pub(super) fn add(
        &mut self,
        base: &Composition,
        played: &[Played],
        seconds: f64,
    ) -> Option<&Composition> {
        let new = &played[self.count..];
        let ended = new
            .iter()
            .take_while(|it| it.take_time() + it.seconds <= seconds)
            .count();
        if ended == 0 {
            return None;
        }
        self.count += ended;

        let history = self.piece.get_or_insert_with(|| History::new(base.clone()));
        let mut draft = Draft::new(history.composition());
        for played in &new[..ended] {
            draft.add_note(played.to_note(&base.tempo, 0.0), None);
        }
        // A piece that is full takes no more, and the take still has them.
        history.perform_all(draft.finish()).ok()?;
        history.commit();
        history.forget_steps();
        Some(history.composition())
    }
}
