//! Copies of what is selected: pasted, duplicated, or repeated to fill a range. Each action is one step.

use std::ops::Range;

use tonebrush_score::{Beats, Composition, Draft, MAX_NOTES, Note, Operation};

use super::Tools;
use super::group::Group;
use crate::error::{Error, Refusal};

const NO_END: Beats = Beats(f64::INFINITY);

impl Tools<'_> {
    /// Remembers what is selected for [`Self::paste`], in this piece or another.
    pub fn copy(&mut self) {
        if let Some(group) = self.group() {
            let designs = self.document.piece().instruments.clone();
            self.document.instruments_mut().set_clipboard(designs);
            self.state.clipboard = Some(group);
        }
    }

    /// Adds what was copied at the playhead, or further on if it lies there already, and selects it.
    pub fn paste(&mut self) -> Result<(), Refusal> {
        self.cancel_touches();
        let Some(mut group) = self.state.clipboard.clone() else {
            return Ok(());
        };
        group.retag_for(self.document.piece());
        let readying = self.document.ready_to_paint(group.parts())?;

        // Ink begins anywhere, but its notes keep their rhythm only if it moves by whole cells.
        let on_grid = |beat: Beats| Beats(self.document.grid().beat(beat.0, f64::round));
        let start = if group.drawings.is_empty() {
            group.start
        } else {
            on_grid(group.start)
        };
        let mut shift = on_grid(self.document.transport().playhead()) - start;
        while lies_in(self.document.piece(), &group, shift) {
            shift = shift + self.period_of(&group);
        }
        Ok(self.add_copies(readying, &group, [shift], NO_END)?)
    }

    /// Adds a copy of what is selected after it, and selects that.
    pub fn duplicate(&mut self) -> Result<(), Error> {
        self.group().map_or(Ok(()), |group| {
            self.add_copies(Vec::new(), &group, [self.period_of(&group)], NO_END)
        })
    }

    /// Repeats what is selected through all of `span`, in step with where it lies now, and selects the copies.
    pub fn fill(&mut self, span: Range<Beats>) -> Result<(), Refusal> {
        let Some(group) = self.group() else {
            return Ok(());
        };
        let (piece, period) = (self.document.piece(), self.period_of(&group).0);
        let periods_to =
            |beat: Beats| ((beat - Beats::HAIR - group.start).0 / period).ceil() as i64;
        // One copy more than a piece can hold is enough to be told that there would be too many.
        let most = MAX_NOTES / (group.notes.len() + group.drawings.len()) + 1;
        let shifts = (periods_to(span.start)..periods_to(span.end))
            .map(|count| Beats(count as f64 * period));
        let shifts = Vec::from_iter(
            shifts
                .filter(|&shift| !lies_in(piece, &group, shift))
                .take(most),
        );
        if shifts.is_empty() {
            return Err(Refusal::NoRoom);
        }
        Ok(self.add_copies(Vec::new(), &group, shifts, span.end)?)
    }

    /// How much later a repeat of `group` starts. One note repeats at once, and a phrase keeps its place in the bar.
    fn period_of(&self, group: &Group) -> Beats {
        let bar = self.document.piece().bars().at(group.start).metre.bar().0;
        let length = group.length().0;
        let unit = match (group.notes.len(), group.drawings.len()) {
            (1, 0) => length,
            _ if length > bar / 2.0 => bar,
            _ => 1.0,
        };
        // The allowance is for a last note that rings a hair over the line.
        Beats(unit * (length / unit - 0.02).ceil().max(1.0))
    }

    /// Makes the `first` operations, and adds a copy for each of `shifts` in the same step.
    fn add_copies(
        &mut self,
        first: Vec<Operation>,
        group: &Group,
        shifts: impl IntoIterator<Item = Beats>,
        end: Beats,
    ) -> Result<(), Error> {
        let mut draft = Draft::new(self.document.piece());
        let copies = shifts
            .into_iter()
            .flat_map(|shift| group.copy_into(&mut draft, shift, end));
        let copies = Vec::from_iter(copies);
        self.step([first, draft.finish()].concat())?;
        self.state.select(copies, self.document);
        self.canvas().audition();
        Ok(())
    }
}

/// Whether `piece` has all of `group` already, `shift` later.
fn lies_in(piece: &Composition, group: &Group, shift: Beats) -> bool {
    let has_note = |note: &Note| {
        let start = note.start + shift;
        let mut alike = piece
            .notes
            .starting_in(start - Beats::HAIR..start + Beats::HAIR);
        alike.any(|(_, other)| other.pitch == note.pitch && other.instrument == note.instrument)
    };
    let mut drawings = group.drawings.iter().map(|it| it.1.shifted(shift));
    group.notes.iter().all(|it| has_note(&it.1))
        && drawings.all(|copy| {
            piece
                .notes
                .drawings_in(copy.span())
                .any(|(_, other)| *other == copy)
        })
}
