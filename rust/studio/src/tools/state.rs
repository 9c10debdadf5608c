//! What the tools remember between one action and the next.

use std::collections::BTreeMap;

use tonebrush_score::{Beats, Note, NoteId, Pitch, Scale};
use tonebrush_synth::LiveNote;

use super::group::Group;
use super::selection::Selection;
use super::stroke::{self, Stroke};
use super::touch::Contact;
use crate::canvas::{self, Item, Point};
use crate::document::Document;

#[derive(Default)]
pub(crate) struct ToolState {
    pub(super) selection: Selection,
    /// By the number of their pointer.
    pub(super) touches: BTreeMap<u8, Touch>,
    /// The note that the last touch added, if that was a tap.
    pub(super) just_added: Option<NoteId>,
    pub(super) clipboard: Option<Group>,
    /// Where a keyboard or a screen reader adds a note.
    pub(super) cursor: Point,
    /// The document's revision and scale when this last followed it.
    followed: (u64, Scale),
}

/// A finger or a stylus that is on the canvas.
pub(super) struct Touch {
    pub contact: Contact,
    pub stroke: Stroke,
    /// What is selected again if the touch is cancelled.
    pub selection_before: Selection,
    /// Whether it has gone too far to be a tap.
    pub has_moved: bool,
    /// Whether it has reported a pressure, as only a stylus does.
    pub has_pressure: bool,
    /// The note that is heard under it, and the pitch at which that was struck.
    pub sounding: Option<(NoteId, Pitch, LiveNote)>,
}

impl ToolState {
    pub(crate) fn new(document: &Document) -> Self {
        let mut state = Self::default();
        state.reset(document);
        state
    }

    /// Starts afresh on a piece that has just been opened. The clipboard stays.
    pub(crate) fn reset(&mut self, document: &Document) {
        self.selection = Selection::default();
        self.cursor = Point {
            beat: Beats(0.0),
            row: middle_row(document.piece().scale),
        };
        self.followed = (document.revision(), document.piece().scale);
    }

    /// Catches up with the document's steps.
    pub(super) fn follow(&mut self, document: &Document) {
        let now = (document.revision(), document.piece().scale);
        let (revision, scale) = std::mem::replace(&mut self.followed, now);
        if scale != now.1 {
            self.cursor.row = middle_row(now.1);
        }
        if revision != now.0 {
            self.refresh_selection(document);
        }
    }

    pub(super) fn select(&mut self, items: impl IntoIterator<Item = Item>, document: &Document) {
        self.selection = Selection::of(items, document.piece(), document.grid());
    }

    /// Drops from the selection what is gone, hidden or locked, and measures the box around the rest.
    pub(super) fn refresh_selection(&mut self, document: &Document) {
        self.selection = Selection::of(self.selection.items(), document.piece(), document.grid());
    }

    /// Whether a finger is on the note `id`.
    pub(super) fn is_touched(&self, id: NoteId) -> bool {
        self.touches
            .values()
            .any(|touch| touch.stroke.note_id() == Some(id))
    }

    /// The selected note, if there is just one.
    pub(super) fn only_note<'a>(&self, document: &'a Document) -> Option<(NoteId, &'a Note)> {
        let id = self.selection.only_note()?;
        Some((id, document.piece().notes.get(id)?))
    }

    /// The note that a tap at the cursor would add.
    pub(super) fn note_at_cursor(&self, document: &Document) -> Note {
        let grid = document.grid();
        let brush = document.brush().instrument;
        // The cursor goes with the brush into the drum lane, and out of it.
        let row = match (
            grid.lane.is_some() && grid.is_kit(&brush),
            canvas::is_in_lane(self.cursor.row),
        ) {
            (true, false) => grid.drum_rows()[0],
            (false, true) => middle_row(grid.scale),
            _ => self.cursor.row,
        };
        // A sum of thirds may fall a hair short of its cell.
        let beat = Beats(grid.beat(self.cursor.beat.0, f64::round));
        stroke::tapped(Point { beat, row }, &brush, grid, document.piece())
    }
}

/// The row nearest to middle C.
fn middle_row(scale: Scale) -> f64 {
    scale.row_of(Pitch(60.0)).round()
}
