//! The notes and drawings that are selected.

use std::collections::BTreeSet;

use tonebrush_score::{Composition, NoteId};

use super::group::Group;
use crate::canvas::{self, Grid, Item, Point, corners_of};

/// Some notes and drawings of the piece, and the box around them.
#[derive(Clone, Debug, Default)]
pub(crate) struct Selection {
    items: BTreeSet<Item>,
    corners: Option<[Point; 2]>,
}

impl Selection {
    /// Those of `items` that are in `piece` and can be edited. A note of a drawing stands for that drawing.
    pub(crate) fn of(
        items: impl IntoIterator<Item = Item>,
        piece: &Composition,
        grid: &Grid,
    ) -> Self {
        let found = items.into_iter().filter_map(|item| item.first_note(piece));
        let items: BTreeSet<Item> = found
            .filter(|&(_, note, tags)| canvas::is_editable(piece, note, tags))
            .map(|(id, _, tags)| Item::of(id, tags))
            .collect();
        let boxes = items.iter().filter_map(|&item| match item {
            Item::Note(id) => grid.around(piece.notes.get(id)),
            Item::Drawing(id) => piece.notes.drawing(id).map(|it| grid.around_drawing(it)),
        });
        Self {
            corners: corners_of(boxes.flatten()),
            items,
        }
    }

    pub(crate) fn items(&self) -> impl Iterator<Item = Item> {
        self.items.iter().copied()
    }

    pub(crate) fn len(&self) -> usize {
        self.items.len()
    }

    pub(crate) fn contains(&self, item: Item) -> bool {
        self.items.contains(&item)
    }

    /// The item, if there is just one.
    pub(crate) fn only(&self) -> Option<Item> {
        self.items().next().filter(|_| self.len() == 1)
    }

    /// The note, if there is just one and nothing else.
    pub(crate) fn only_note(&self) -> Option<NoteId> {
        match self.only()? {
            Item::Note(id) => Some(id),
            Item::Drawing(_) => None,
        }
    }

    /// The latest of its drawings, if it has any.
    pub(crate) fn last_drawing(&self) -> Option<Item> {
        self.items
            .last()
            .copied()
            .filter(|it| matches!(it, Item::Drawing(_)))
    }

    pub(crate) fn corners(&self) -> Option<[Point; 2]> {
        self.corners
    }

    /// What it holds as that is now, unless it is empty.
    pub(crate) fn group(&self, piece: &Composition, grid: &Grid) -> Option<Group> {
        Some(Group::new(self.items(), self.corners?, piece, grid))
    }
}
