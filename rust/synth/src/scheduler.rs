//! Hands out a composition's notes in start order. Runs on a render thread, so it may allocate.
//!
//! Only the next few beats are in the heap at a time, so starting anywhere, or starting over after
//! an edit, costs the same however long the piece is.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use tonebrush_score::{Beats, Note, NoteId, Notes};

/// How far ahead notes are queued: time enough to decode their recordings.
const LOOKAHEAD: Beats = Beats(4.0);

pub(crate) struct Scheduler {
    notes: Notes,
    heap: BinaryHeap<Reverse<(Beats, NoteId)>>,
    /// Every note that starts before this has been queued.
    queued_until: Beats,
}

impl Scheduler {
    /// Schedules those of `notes` that start at `from` or later.
    pub(crate) fn new(notes: Notes, from: Beats) -> Self {
        Self {
            notes,
            heap: BinaryHeap::new(),
            queued_until: from,
        }
    }

    /// Queues the notes up to a little past `end`, and shows each to `on_queued`.
    pub(crate) fn look_past(&mut self, end: Beats, mut on_queued: impl FnMut(&Note)) {
        let until = self.queued_until.max(end + LOOKAHEAD);
        for (id, note) in self.notes.starting_in(self.queued_until..until) {
            self.heap.push(Reverse((note.start, id)));
            on_queued(note);
        }
        self.queued_until = until;
    }

    /// Removes and returns the next queued note that starts before `end`.
    pub(crate) fn pop_before(&mut self, end: Beats) -> Option<(NoteId, &Note)> {
        let &Reverse((start, id)) = self.heap.peek()?;
        if start >= end {
            return None;
        }
        self.heap.pop();
        Some((id, self.notes.get(id)?))
    }

    /// Whether every note has been handed out.
    pub(crate) fn is_finished(&self) -> bool {
        self.heap.is_empty()
            && self
                .notes
                .starting_in(self.queued_until..Beats(f64::INFINITY))
                .next()
                .is_none()
    }
}

#[cfg(test)]
mod tests {
    use tonebrush_score::Pitch;

    use super::*;

    #[test]
    fn each_note_comes_once_by_start_and_then_by_age() {
        let places = [
            (9.0, 1.0),
            (2.0, 30.0),
            (2.0, 1.0),
            (0.5, 1.0),
            (1.0, 4.0),
            (40.0, 1.0),
        ];
        let notes = places
            .map(|(start, length)| Note::new("piano", Beats(start), Beats(length), Pitch(60.0)));
        let mut scheduler = Scheduler::new(notes.into_iter().collect(), Beats(1.0));

        let mut order = Vec::new();
        for end in (2..=41).map(|end| Beats(end.into())) {
            assert!(!scheduler.is_finished());
            scheduler.look_past(end, |_| {});
            while let Some((_, note)) = scheduler.pop_before(end) {
                order.push((note.start.0, note.length.0));
            }
        }
        assert_eq!(
            order,
            [(1.0, 4.0), (2.0, 30.0), (2.0, 1.0), (9.0, 1.0), (40.0, 1.0)]
        );
        assert!(scheduler.is_finished());
    }
}
