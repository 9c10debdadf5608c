//! A composition with its undo and redo.
//!
//! Edits show at once, and gather in an open step until it is committed or cancelled. So a drag
//! of a thousand moves is one step, and a touch that is taken back leaves no trace. Several steps can
//! be open at once, one for each finger.

mod step;

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use self::step::Step;
use crate::arrangement::Arrangement;
use crate::composition::Composition;
use crate::design::Design;
use crate::edit::{Edit, Target};
use crate::limits::OutOfRange;
use crate::note::{InstrumentId, Note};
use crate::operation::Operation;
use crate::scale::Scale;

/// The oldest steps are forgotten beyond either limit. The newest is always kept, whatever its size.
const MAX_STEPS: usize = 1_000;
const MAX_BYTES: usize = 40_000_000;

type Inverses = BTreeMap<Target, Operation>;

/// A composition that is being edited.
#[derive(Debug, Default)]
pub struct History {
    composition: Composition,
    /// For each target that the open step has changed, the operation that puts it back.
    open: Inverses,
    /// The number of the open step, and the other steps that are open.
    open_number: u32,
    set_aside: BTreeMap<u32, Inverses>,
    undo: VecDeque<Step>,
    redo: VecDeque<Step>,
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

    /// The composition without the edits of any open step.
    pub fn committed(&self) -> Composition {
        let mut composition = self.composition.clone();
        for inverse in self
            .set_aside
            .values()
            .chain([&self.open])
            .flat_map(Inverses::values)
        {
            inverse.clone().apply(&mut composition);
        }
        composition
    }

    /// Sets the open step aside, and goes on with the one that has `number`. At first that is 0.
    ///
    /// If one open step changes what another has changed, it takes over all of that other's edits.
    pub fn switch_to(&mut self, number: u32) {
        let left = std::mem::take(&mut self.open);
        self.set_aside
            .extend((!left.is_empty()).then_some((self.open_number, left)));
        self.open = self.set_aside.remove(&number).unwrap_or_default();
        self.open_number = number;
    }

    /// Makes `edit` as part of the open step, or refuses it and changes nothing.
    pub fn apply(&mut self, edit: Edit) -> Result<(), OutOfRange> {
        self.perform(edit)
    }

    /// Makes all of `edits` as part of the open step, or none of them.
    pub fn apply_all(&mut self, edits: impl IntoIterator<Item = Edit>) -> Result<(), OutOfRange> {
        self.perform_all(edits)
    }

    /// As [`Self::apply`], for any operation.
    pub fn perform(&mut self, operation: impl Into<Operation>) -> Result<(), OutOfRange> {
        let operation = operation.into();
        operation.check(&self.composition)?;
        let target = operation.target();
        for other in self
            .set_aside
            .values_mut()
            .filter(|it| it.contains_key(&target))
        {
            self.open.append(other);
        }
        let inverse = operation.apply(&mut self.composition);
        self.open.entry(target).or_insert(inverse);
        Ok(())
    }

    /// As [`Self::apply_all`], for any operations.
    pub fn perform_all(
        &mut self,
        operations: impl IntoIterator<Item = impl Into<Operation>>,
    ) -> Result<(), OutOfRange> {
        // What the open step remembers of an operation that is dropped changes nothing, and is no harm.
        let before = self.composition.clone();
        operations
            .into_iter()
            .try_for_each(|operation| self.perform(operation))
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
        let changes = inverses.filter(|edit| !edit.changes_nothing_in(&self.composition));
        let step = Step::new(changes, &self.composition);
        if step.is_empty() {
            return false;
        }

        self.undo.push_back(step);
        self.redo.clear();
        self.forget_beyond_limits();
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
        self.undo.iter().rev().map_while(Step::only_scale).last()
    }

    /// The edits that undo and redo could make to anything but notes, drawings and the arrangement.
    pub fn stored_edits(&self) -> impl Iterator<Item = &Edit> {
        self.undo.iter().chain(&self.redo).flat_map(Step::edits)
    }

    /// The arrangements that undo and redo could bring back.
    pub fn stored_arrangements(&self) -> impl Iterator<Item = &Arrangement> {
        self.undo
            .iter()
            .chain(&self.redo)
            .filter_map(Step::arrangement)
    }

    /// Gives up every step of undo and redo.
    pub fn forget_steps(&mut self) {
        self.undo.clear();
        self.redo.clear();
    }

    /// Whether there is a step to undo.
    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    /// Whether there is a step to redo.
    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    /// Cancels every open step, and takes back the last committed one.
    pub fn undo(&mut self) {
        self.cancel_all();
        if let Some(step) = self.undo.pop_back() {
            self.redo.push_back(step.replay(&mut self.composition));
            self.forget_beyond_limits();
        }
    }

    /// Cancels every open step, and makes the last undone one again.
    pub fn redo(&mut self) {
        self.cancel_all();
        if let Some(step) = self.redo.pop_back() {
            self.undo.push_back(step.replay(&mut self.composition));
            self.forget_beyond_limits();
        }
    }

    fn cancel_all(&mut self) {
        self.open
            .extend(std::mem::take(&mut self.set_aside).into_values().flatten());
        self.cancel();
    }

    /// Forgets the steps that are furthest from the present: first those to undo, then those to redo.
    fn forget_beyond_limits(&mut self) {
        let mut bytes: usize = self.undo.iter().chain(&self.redo).map(Step::bytes).sum();
        for steps in [&mut self.undo, &mut self.redo] {
            while steps.len() > MAX_STEPS || (steps.len() > 1 && bytes > MAX_BYTES) {
                bytes -= steps.pop_front().map_or(0, |step| step.bytes());
            }
        }
    }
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
    fn steps_that_are_open_together_end_each_by_itself() {
        let mut history = History::default();
        for finger in 1..=3 {
            history.switch_to(finger);
            add(&mut history, finger.into());
        }
        let starts =
            |piece: &Composition| Vec::from_iter(piece.notes.iter().map(|it| it.1.start.0));

        history.switch_to(2);
        history.commit();
        assert_eq!(starts(history.composition()), [1.0, 2.0, 3.0]);
        assert_eq!(starts(&history.committed()), [2.0]);
        history.switch_to(1);
        history.cancel();
        history.switch_to(3);
        history.commit();
        history.undo();
        assert_eq!(starts(history.composition()), [2.0]);
    }

    #[test]
    fn a_step_that_changes_the_note_of_another_takes_that_step_over() {
        let mut history = History::default();
        let id = history.composition.notes.unused_id();
        add(&mut history, 0.0);
        history.switch_to(1);
        history.apply(Edit::Note(id, Some(note_at(4.0)))).unwrap();
        history.commit();

        history.switch_to(0);
        assert!(!history.commit());
        history.undo();
        assert!(history.composition.notes.is_empty());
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

    #[test]
    fn the_oldest_steps_go_when_the_history_is_too_large_but_the_newest_stays() {
        let mut history = History::default();
        let title = |letter: &str, bytes| Edit::Title(letter.repeat(bytes));
        for edit in [
            title("a", MAX_BYTES / 2),
            title("b", MAX_BYTES + 1),
            title("c", 1),
        ] {
            history.apply(edit).unwrap();
            history.commit();
        }
        history.undo();
        assert!(history.composition.title.starts_with('b') && !history.can_undo());
    }

    proptest! {
        #[test]
        fn moving_many_notes_by_any_amounts_is_undone_and_redone_exactly(
            places in prop::collection::vec((0.0..500.0f64, 0.0..2.0f64, any::<bool>()), 1..700),
        ) {
            let notes = places.iter().map(|&(start, ..)| Note { start: Beats(start), ..note_at(0.0) });
            let before = Composition { notes: notes.collect(), ..Default::default() };
            let mut history = History::new(before.clone());
            for ((id, note), &(_, factor, is_moved)) in before.notes.iter().zip(&places) {
                let moved = Note { start: Beats(note.start.0 * factor), ..note.clone() };
                history.apply_all(is_moved.then_some(Edit::Note(id, Some(moved)))).unwrap();
            }
            history.commit();

            let after = history.composition.clone();
            history.undo();
            prop_assert_eq!(&history.composition, &before);
            history.redo();
            prop_assert_eq!(&history.composition, &after);
        }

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
