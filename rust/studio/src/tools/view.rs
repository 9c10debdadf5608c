//! The open piece as the screen draws it and a screen reader speaks of it.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_score::{Beats, Note, NoteId};
use tonebrush_synth::Instrument;

use super::audition;
use super::state::ToolState;
use super::stroke::Stroke;
use crate::canvas::{Legend, Mark, Point, RowLegend};
use crate::document::Document;

/// A screen reader is given no more notes at a time. Zooming in or scrolling reaches the rest.
const MOST_LABELS: usize = 300;
/// No more selected notes are played back at once.
const LARGEST_CHORD: usize = 6;

/// A note as it is spoken of.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Label {
    /// The note that would be added at the cursor has none.
    id: Option<NoteId>,
    #[serde(flatten)]
    mark: Mark,
    bar: u32,
    count: f64,
    /// Its length, in the metre's unit.
    counts: f64,
    /// For a glide, the key on which it ends.
    glides_to: Option<usize>,
}

/// The open piece with the selection and the stroke, to be looked at.
#[derive(Clone, Copy)]
pub struct Canvas<'a> {
    pub(super) document: &'a Document,
    pub(super) state: &'a ToolState,
}

impl<'a> Canvas<'a> {
    pub(crate) fn new(document: &'a Document, state: &'a ToolState) -> Self {
        Self { document, state }
    }

    /// The notes to draw between two corners, the lowest and earliest first, in the order to draw
    /// them. It costs in proportion to their number, and allocates nothing.
    pub fn marks(self, from: Point, to: Point) -> impl Iterator<Item = Mark> + use<'a> {
        let engine = self.document.transport().engine();
        let playhead = engine.is_playing().then(|| engine.playhead());
        let touched = self.state.touch.as_ref().and_then(|it| it.stroke.note());
        self.notes_between(from, to).flat_map(move |(id, note)| {
            let mark = self.mark_of(id, note);
            let is_played = playhead.is_some_and(|now| (note.start..note.end()).contains(&now));
            let is_sounding = touched == Some(id) || (is_played && !mark.is_muted);
            Mark {
                is_sounding,
                ..mark
            }
            .with_corners(note, self.document.grid())
        })
    }

    /// The corners of the lasso that is being drawn.
    pub fn lasso(self) -> &'a [Point] {
        match self.state.touch.as_ref().map(|touch| &touch.stroke) {
            Some(Stroke::Lassoing(lasso)) => lasso.outline(),
            _ => &[],
        }
    }

    /// The notes between two corners, by time and then from the lowest up.
    pub fn labels(self, from: Point, to: Point) -> Vec<Label> {
        let mut notes = Vec::from_iter(self.notes_between(from, to));
        notes.sort_by(|&a, &b| {
            let order = self.reading_order(a).partial_cmp(&self.reading_order(b));
            order.expect("rows are numbers")
        });
        notes.truncate(MOST_LABELS);
        let label = |(id, note)| self.label(Some(id), note, self.mark_of(id, note));
        notes.into_iter().map(label).collect()
    }

    /// The names and colours of the instruments.
    pub fn legend(self) -> Legend {
        Legend::of(self.document.orchestra())
    }

    /// The labels of the rows and the notes.
    pub fn row_legend(self) -> RowLegend {
        let names = self.document.settings().get().row_names;
        RowLegend::named(self.document.piece().scale, names)
    }

    /// The instrument that the user paints with.
    pub fn brush(self) -> &'a Arc<Instrument> {
        self.document.instruments().brush()
    }

    /// Plays a note of the instrument on the brush.
    pub fn audition_brush(self) {
        audition::play_instrument(self.document.transport().engine(), self.brush());
    }

    /// Plays the selected notes that start first, or their beginning. While the piece plays, several are heard there instead.
    pub fn audition(self) {
        let selection = &self.state.selection;
        let is_wanted = selection.len() == 1 || !self.document.transport().engine().is_playing();
        let Some([from, _]) = selection.corners().filter(|_| is_wanted) else {
            return;
        };
        let notes = &self.document.piece().notes;
        let first = notes.starting_in(from.beat..from.beat + Beats(0.01));
        for (_, note) in first
            .filter(|&(id, _)| selection.contains(id))
            .take(LARGEST_CHORD)
        {
            audition::play_note(self.document, note);
        }
    }

    pub(crate) fn selected_count(self) -> usize {
        self.state.selection.len()
    }

    pub(crate) fn selected_corners(self) -> Option<[Point; 2]> {
        self.state.selection.corners()
    }

    pub(crate) fn can_paste(self) -> bool {
        self.state.clipboard.is_some()
    }

    /// The note that would be added at the cursor.
    pub(crate) fn cursor_label(self) -> Label {
        let note = self.state.note_at_cursor(self.document);
        let mark = Mark::of(&note, self.document.grid(), self.document.orchestra());
        self.label(None, &note, mark)
    }

    /// Sorts notes by time, and then from the lowest up.
    pub(super) fn reading_order(self, (id, note): (NoteId, &Note)) -> (Beats, f64, NoteId) {
        (note.start, self.document.grid().row_of(note), id)
    }

    fn notes_between(self, from: Point, to: Point) -> impl Iterator<Item = (NoteId, &'a Note)> {
        let notes = self.document.piece().notes.sounding_in(from.beat..to.beat);
        notes.filter(move |(_, note)| {
            let [low, high] = self.document.grid().rows_within(note, 0.0, 1.0);
            low <= to.row && high >= from.row
        })
    }

    fn mark_of(self, id: NoteId, note: &Note) -> Mark {
        let orchestra = self.document.orchestra();
        let instrument = orchestra.playing(&note.instrument);
        Mark {
            is_selected: self.state.selection.contains(id),
            is_muted: self.document.piece().heard(instrument.id.as_str()).mute,
            ..Mark::of(note, self.document.grid(), orchestra)
        }
    }

    fn label(self, id: Option<NoteId>, note: &Note, mark: Mark) -> Label {
        let metre = self.document.piece().metre;
        let (bar, count) = metre.place_of(note.start);
        let bend = note.bend.at(1.0).filter(|_| !note.instrument.is_drums());
        Label {
            id,
            mark,
            bar,
            count,
            counts: metre.counts_in(note.length),
            glides_to: bend.map(|bend| (note.pitch.0 + bend).round() as usize),
        }
    }
}
