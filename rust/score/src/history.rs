//! A composition with its undo and redo.
//!
//! Edits show at once, and gather in an open step until it is committed or cancelled. So a drag
//! of a thousand moves is one step, and a touch that is taken back leaves no trace.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use crate::composition::Composition;
use crate::design::Design;
use crate::edit::{Edit, Target};
use crate::limits::OutOfRange;
use crate::note::{InstrumentId, Note};
use crate::scale::Scale;

const MAX_STEPS: usize = 1_000;

/// A composition that is being edited.
#[derive(Debug, Default)]
pub struct History {
    composition: Composition,
    /// For each part that the open step has changed, the edit that puts it back.
    open: BTreeMap<Target, Edit>,
    undo: VecDeque<Vec<Edit>>,
    redo: Vec<Vec<Edit>>,
}

impl History {
    /// Starts on `composition`, with nothing to undo.
    pub fn new(composition: Composition) -> Self {
        Self {
            composition,
            ..Self::default()
        }
    }

    /// The composition with every edit so far.
    pub fn composition(&self) -> &Composition {
        &self.composition
    }

    /// Makes `edit` as part of the open step, or refuses it and changes nothing.
    pub fn apply(&mut self, edit: Edit) -> Result<(), OutOfRange> {
        edit.check(&self.composition)?;
        let inverse = edit.apply(&mut self.composition);
        self.open.entry(inverse.target()).or_insert(inverse);
        Ok(())
    }

    /// Makes all of `edits` as part of the open step, or none of them.
    pub fn apply_all(&mut self, edits: impl IntoIterator<Item = Edit>) -> Result<(), OutOfRange> {
        // What the open step remembers of an edit that is dropped changes nothing, and is no harm.
        let before = self.composition.clone();
        edits
            .into_iter()
            .try_for_each(|edit| self.apply(edit))
            .inspect_err(|_| self.composition = before)
    }

    /// Gives the composition a copy of an instrument. That is no step: a copy that no note uses is neither heard nor saved.
    pub fn adopt(&mut self, id: &InstrumentId, design: Arc<Design>) {
        self.composition.instruments = self.composition.instruments.with(id, Some(design));
    }

    /// The notes that the open step has changed, as they are now.
    pub fn changed_notes(&self) -> impl Iterator<Item = &Note> {
        self.open.keys().filter_map(|target| match target {
            Target::Note(id) => self.composition.notes.get(*id),
            _ => None,
        })
    }

    /// Closes the open step. Returns whether it changed anything; if not, it is no step.
    pub fn commit(&mut self) -> bool {
        let inverses = std::mem::take(&mut self.open).into_values();
        let step: Vec<Edit> = inverses
            .filter(|edit| !edit.changes_nothing_in(&self.composition))
            .collect();
        if step.is_empty() {
            return false;
        }

        if self.undo.len() == MAX_STEPS {
            self.undo.pop_front();
        }
        self.undo.push_back(step);
        self.redo.clear();
        true
    }

    /// Takes back the open step.
    pub fn cancel(&mut self) {
        for edit in std::mem::take(&mut self.open).into_values() {
            edit.apply(&mut self.composition);
        }
    }

    /// The scale before the last steps, if those did nothing but change it.
    pub fn earlier_scale(&self) -> Option<Scale> {
        let scale_of = |step: &Vec<Edit>| match step[..] {
            [Edit::Scale(scale)] => Some(scale),
            _ => None,
        };
        self.undo.iter().rev().map_while(scale_of).last()
    }

    /// Whether there is a step to undo.
    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    /// Whether there is a step to redo.
    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    /// Cancels the open step, and takes back the last committed one.
    pub fn undo(&mut self) {
        self.cancel();
        if let Some(step) = self.undo.pop_back() {
            self.redo.push(replay(step, &mut self.composition));
        }
    }

    /// Cancels the open step, and makes the last undone one again.
    pub fn redo(&mut self) {
        self.cancel();
        if let Some(step) = self.redo.pop() {
            self.undo.push_back(replay(step, &mut self.composition));
        }
    }
}

fn replay(step: Vec<Edit>, composition: &mut Composition) -> Vec<Edit> {
    step.into_iter()
        .map(|edit| edit.apply(composition))
        .collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::{Beats, Pitch, TempoMap, format};

    fn note_at(start: f64) -> Note {
        Note::new("piano", Beats(start), Beats(1.0), Pitch(60.0 + start / 3.0))
    }

    fn add(history: &mut History, start: f64) {
        history
            .apply(Edit::Note(
                history.composition.notes.unused_id(),
                Some(note_at(start)),
            ))
            .unwrap();
    }

    #[test]
    fn a_cancelled_step_leaves_no_trace_and_keeps_the_redo() {
        let mut history = History::default();
        add(&mut history, 0.0);
        history.commit();
        history.undo();

        add(&mut history, 1.0);
        history.cancel();
        assert!(history.composition.notes.is_empty() && !history.can_undo() && history.can_redo());
    }

    #[test]
    fn a_drag_that_comes_back_is_no_step() {
        let mut history = History::new(Composition {
            notes: [note_at(0.0)].into_iter().collect(),
            ..Default::default()
        });
        let (id, _) = history.composition.notes.iter().next().unwrap();
        for start in [1.0, 2.0, 0.0] {
            history.apply(Edit::Note(id, Some(note_at(start)))).unwrap();
        }
        assert!(!history.commit());
    }

    #[test]
    fn an_edit_that_could_not_be_opened_again_is_refused() {
        let mut history = History::default();
        let id = history.composition.notes.unused_id();
        assert!(history.apply(Edit::Note(id, Some(note_at(-1.0)))).is_err());

        history
            .apply(Edit::Note(
                id,
                Some(Note {
                    start: Beats(10_000.0),
                    ..note_at(0.0)
                }),
            ))
            .unwrap();
        let refusal = history
            .apply(Edit::Tempo(TempoMap::steady(10.0).unwrap()))
            .unwrap_err();
        assert!(
            refusal
                .to_string()
                .starts_with("the length of the piece is 60006 s")
        );
    }

    proptest! {
        #[test]
        fn every_step_can_be_saved_undone_and_redone(
            moves in prop::collection::vec((0..5u8, 0.0..90.0f64, any::<bool>()), 0..40),
        ) {
            let mut history = History::default();
            let mut states = vec![Composition::default()];
            for (kind, value, ends_step) in moves {
                let notes = &history.composition.notes;
                let some_id = notes.iter().nth(value as usize % 5).map_or(notes.unused_id(), |(id, _)| id);
                history.apply(match kind {
                    0 => Edit::Note(notes.unused_id(), Some(note_at(value))),
                    1 => Edit::Note(some_id, Some(Note {
                        bend: crate::Curve::through(&[(0.0, 0.0), (value / 91.0, value / 7.0), (1.0, 1.0)], 0.02, 0.0),
                        ..note_at(value)
                    })),
                    2 => Edit::Note(some_id, None),
                    3 => Edit::Tempo(TempoMap::steady(20.0 + value).unwrap()),
                    _ => Edit::Title(format!("\"{value}\"/🎵")),
                }).unwrap();
                if ends_step && history.commit() {
                    states.push(history.composition.clone());
                }
            }

            for state in states.iter().rev().skip(1) {
                history.undo();
                prop_assert_eq!(&history.composition, state);
            }
            for state in &states[1..] {
                history.redo();
                prop_assert_eq!(&history.composition, state);
                prop_assert_eq!(&format::read(&format::write(state)).unwrap().composition, state);
            }
        }
    }
}
