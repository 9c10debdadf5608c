//! What the tools remember between one action and the next.

use tonebrush_score::{Beats, Note, NoteId, Pitch, Scale};
use tonebrush_synth::LiveNote;

use super::selection::{Group, Selection};
use super::stroke::{self, Stroke, Tool};
use crate::canvas::Point;
use crate::document::Document;

#[derive(Default)]
pub(crate) struct ToolState {
    pub(super) selection: Selection,
    pub(super) touch: Option<Touch>,
    pub(super) clipboard: Option<Group>,
    /// Where a keyboard or a screen reader adds a note.
    pub(super) cursor: Point,
    /// The document's revision and scale when this last followed it.
    followed: (u64, Scale),
}

/// A finger or a stylus that is on the canvas.
pub(super) struct Touch {
    pub stroke: Stroke,
    pub tool: Tool,
    /// What is selected again if the touch is cancelled.
    pub selection_before: Selection,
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

    /// Drops the selected notes that are gone, and measures the box around the rest.
    pub(super) fn refresh_selection(&mut self, document: &Document) {
        let notes = &document.piece().notes;
        self.selection = Selection::of(self.selection.ids(), notes, document.grid());
    }

    /// The selected note, if there is just one.
    pub(super) fn only_note<'a>(&self, document: &'a Document) -> Option<(NoteId, &'a Note)> {
        let id = self.selection.only()?;
        Some((id, document.piece().notes.get(id)?))
    }

    /// The note that a tap at the cursor would add.
    pub(super) fn note_at_cursor(&self, document: &Document) -> Note {
        let grid = document.grid();
        // A sum of thirds may fall a hair short of its cell.
        let at = Point {
            beat: Beats(grid.beat(self.cursor.beat.0, f64::round)),
            ..self.cursor
        };
        stroke::tapped(
            at,
            document.instruments().brush(),
            grid,
            &document.piece().notes,
        )
    }
}

/// The row nearest to middle C.
fn middle_row(scale: Scale) -> f64 {
    scale.row_of(Pitch(60.0)).round()
}
