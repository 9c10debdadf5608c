//! What the tools do with parts: choose one to paint in, add one, select its notes, and give notes to it.

use tonebrush_score::{Draft, Note};

use super::Tools;
use crate::canvas::Item;
use crate::document::{Document, PartRef};
use crate::error::{Error, Refusal};

impl Tools<'_> {
    /// Puts the part at `place` on the brush, and plays a note of it.
    pub fn choose_part(&mut self, place: usize) -> Result<(), Refusal> {
        let part = self.document.part_at(place)?;
        self.put_on_brush(&part);
        Ok(())
    }

    /// Adds a part for the instrument `id`, as one step, and puts it on the brush.
    pub fn add_part(&mut self, id: &str) -> Result<(), Refusal> {
        let place = self.edit(|document| document.add_part(id))?;
        self.choose_part(place)
    }

    /// Has the instrument `id` play the part at `place`, as one step, and plays a note of it.
    pub fn set_part_sound(&mut self, place: usize, id: &str) -> Result<(), Refusal> {
        self.edit(|document| document.set_part_sound(place, id))?;
        self.choose_part(place)
    }

    /// Selects all notes and drawings of the part at `place`.
    pub fn select_part(&mut self, place: usize) -> Result<(), Refusal> {
        self.cancel_touches();
        let part = self.document.part_at(place)?;
        self.document.refuse_if_locked(&part)?;
        let notes = self.document.notes_of_part(place);
        let items = Vec::from_iter(notes.map(|(id, _, tags)| Item::of(id, tags)));
        self.state.select(items, self.document);
        Ok(())
    }

    /// Gives what is selected to the part at `place`, as one step. Drums go only to drums, and pitches only to pitches.
    pub fn give_to_part(&mut self, place: usize) -> Result<(), Refusal> {
        self.edit(Document::commit);
        let part = self.document.part_at(place)?;
        let Some(group) = self.group() else {
            return Ok(());
        };
        let (piece, grid) = (self.document.piece(), self.document.grid());
        let is_kit = grid.is_kit(&part.instrument);
        if group
            .parts()
            .all(|it| grid.is_kit(&it.instrument) != is_kit)
        {
            return Err(Refusal::OtherKind);
        }

        let mut draft = Draft::new(piece);
        for (id, note, _) in group
            .notes
            .iter()
            .filter(|it| grid.is_drum(&it.1) == is_kit)
        {
            draft.set_note(*id, part.playing(note), part.tag);
        }
        for (id, drawing, _) in group.drawings.iter().filter(|_| !is_kit) {
            draft.change_drawing(*id, drawing.clone(), |note| part.playing(note), part.tag);
        }
        let operations = [
            self.document.ready_to_paint([part.clone()])?,
            draft.finish(),
        ]
        .concat();
        Ok(self.step_aloud(operations)?)
    }

    /// Gives what is selected to another instrument, unless the part of that is locked. It stays on its rows.
    pub fn set_instrument(&mut self, id: &str) -> Result<(), Error> {
        let part = PartRef::of_instrument(&self.document.instruments().named(id)?.id);
        let is_locked = self.document.refuse_if_locked(&part).is_err();
        let Some(group) = self.group().filter(|_| !is_locked) else {
            return Ok(());
        };
        let grid = self.document.grid();
        let given = |note: &Note| match part.playing(note) {
            changed if grid.is_drum(&changed) == grid.is_drum(note) => changed,
            changed => grid.on_row(&changed, grid.row_of(note)),
        };

        let mut draft = Draft::new(self.document.piece());
        for (id, note, _) in &group.notes {
            if group.follows_pitch(note, grid) && note.instrument != part.instrument {
                draft.set_note(*id, given(note), None);
            }
        }
        for (id, drawing, _) in group
            .drawings
            .iter()
            .filter(|_| !grid.is_kit(&part.instrument))
        {
            draft.change_drawing(*id, drawing.clone(), given, None);
        }
        self.step_aloud(draft.finish())
    }
}
