//! The open piece: its history, the selected notes, the finger on it, and the brush.
//!
//! Every committed step goes to the engine and to the autosave. A stroke in progress goes to
//! neither, so one that is cancelled was never played back or saved.

mod arranging;
mod backing;
mod cursor;
mod inspector;
mod instruments;
mod mixing;
mod musical;
mod notation;
mod takes;
mod touch;
mod transport;

use std::sync::Arc;

use tonebrush_score::{Beats, Composition, Designs, Edit, History, Note, NoteId, PieceId, Scale};
use tonebrush_synth::Engine;

pub use self::arranging::Aspect;
pub(crate) use self::backing::BackingDetails;
pub use self::backing::BackingField;
pub use self::cursor::Label;
pub use self::inspector::Field;
pub(crate) use self::inspector::NoteDetails;
pub(crate) use self::instruments::OwnDetails;
pub use self::mixing::{Control, Strip};
use self::touch::Finger;
use self::transport::Loop;
use crate::autosave::{Autosave, Slot};
use crate::cabinet::Cabinet;
use crate::canvas::{Grid, Mark, Point, RowLegend};
use crate::deck::Deck;
use crate::error::Error;
use crate::selection::{Group, Selection};
use crate::settings::{RowNames, Settings, Switch};
use crate::shelf::{Example, Key, Opened};

/// The piece that is being worked on.
pub struct Easel {
    /// Where its edits are saved. A new piece or an example has no file there until it is edited.
    slot: Slot,
    /// The example that it is, until it is edited.
    example: Option<&'static Example>,
    history: History,
    /// Goes up with every step and every other piece.
    revision: u64,
    grid: Grid,
    selected: Selection,
    clipboard: Option<Group>,
    /// The own instruments of the piece that those notes were copied from.
    copied_with: Designs,
    cabinet: Cabinet,
    /// Where a keyboard or a screen reader adds a note.
    cursor: Point,
    lap: Loop,
    /// The scale from which the notes are offered to follow.
    painted_in: Option<Scale>,
    finger: Option<Finger>,
    settings: Settings,
    engine: Arc<Engine>,
    autosave: Arc<Autosave>,
    deck: Arc<Deck>,
}

impl Easel {
    /// An easel with an empty piece.
    pub(crate) fn new(
        settings: Settings,
        cabinet: Cabinet,
        engine: Arc<Engine>,
        autosave: Arc<Autosave>,
        deck: Arc<Deck>,
    ) -> Self {
        let mut easel = Self {
            slot: Slot::unused(),
            example: None,
            history: History::default(),
            revision: 0,
            grid: Grid::of(Scale::default()),
            selected: Selection::default(),
            clipboard: None,
            copied_with: Designs::default(),
            cabinet,
            cursor: Point::default(),
            lap: Loop::default(),
            painted_in: None,
            finger: None,
            settings,
            engine,
            autosave,
            deck,
        };
        easel.obey_settings();
        easel.home_cursor();
        easel.prepare_palette();
        easel
    }

    /// Puts another piece on the easel.
    pub(crate) fn take_up(
        &mut self,
        Opened {
            example,
            slot,
            piece,
        }: Opened,
    ) {
        self.end_slide();
        self.engine.pause();
        self.seek(Beats(0.0));
        self.set_loop(Loop::default());

        (self.slot, self.example) = (slot, example);
        self.grid.fit(&piece);
        self.cabinet.meet(&piece.instruments);
        (self.history, self.selected) = (History::new(piece), Selection::default());
        self.home_cursor();
        self.catch_up();
        self.remember_as_open();
    }

    /// Has the app start with this piece next time.
    pub(crate) fn remember_as_open(&mut self) {
        let key = self.example.map_or(Key::Piece(self.id()), Key::Example);
        self.change_settings(|settings| settings.open = Some(key.to_string()));
    }

    pub(crate) fn is_example(&self) -> bool {
        self.example.is_some()
    }

    /// Takes note of instruments and recordings that have come into the library. Returns warnings.
    pub(crate) fn reread_collection(&mut self) -> Vec<String> {
        self.cabinet.reread()
    }

    /// The piece as it stands.
    pub fn piece(&self) -> &Composition {
        self.history.composition()
    }

    pub(crate) fn id(&self) -> PieceId {
        self.slot.id()
    }

    pub(crate) fn history(&self) -> &History {
        &self.history
    }

    pub(crate) fn grid(&self) -> &Grid {
        &self.grid
    }

    pub(crate) fn settings(&self) -> &Settings {
        &self.settings
    }

    pub(crate) fn revision(&self) -> u64 {
        self.revision
    }

    pub(crate) fn selected(&self) -> &Selection {
        &self.selected
    }

    pub(crate) fn can_paste(&self) -> bool {
        self.clipboard.is_some()
    }

    /// The notes to draw between two corners, the lowest and earliest first, in the order to draw
    /// them. It costs in proportion to their number, and allocates nothing.
    pub fn marks(&self, from: Point, to: Point) -> impl Iterator<Item = Mark> {
        let playhead = self.engine.is_playing().then(|| self.engine.playhead());
        let under_finger = self.finger.as_ref().and_then(Finger::note);
        self.notes_between(from, to).flat_map(move |(id, note)| {
            let mark = self.mark_of(id, note);
            let is_played = playhead.is_some_and(|now| (note.start..note.end()).contains(&now));
            let is_sounding = under_finger == Some(id) || (is_played && !mark.is_muted);
            Mark {
                is_sounding,
                ..mark
            }
            .with_corners(note, &self.grid)
        })
    }

    fn notes_between(&self, from: Point, to: Point) -> impl Iterator<Item = (NoteId, &Note)> {
        self.piece()
            .notes
            .sounding_in(from.beat..to.beat)
            .filter(move |(_, note)| {
                let [low, high] = self.grid.rows_within(note, 0.0, 1.0);
                low <= to.row && high >= from.row
            })
    }

    fn mark_of(&self, id: NoteId, note: &Note) -> Mark {
        Mark {
            is_selected: self.selected.contains(id),
            is_muted: self
                .piece()
                .heard(self.orchestra().playing(&note.instrument).id.as_str())
                .mute,
            ..Mark::of(note, &self.grid, self.orchestra())
        }
    }

    /// Takes back the last step.
    pub fn undo(&mut self) {
        self.travel(History::can_undo, History::undo);
    }

    /// Makes the last undone step again.
    pub fn redo(&mut self) {
        self.travel(History::can_redo, History::redo);
    }

    /// Removes every note, as one step.
    pub fn clear(&mut self) -> Result<(), Error> {
        self.cancel_touch();
        self.step(
            self.piece()
                .notes
                .iter()
                .map(|(id, _)| Edit::Note(id, None))
                .collect(),
        )
    }

    /// Names the piece.
    pub fn rename(&mut self, title: &str) -> Result<(), Error> {
        self.step(vec![Edit::Title(title.into())])
    }

    /// Makes all that a slider has done since it was touched one step.
    pub fn end_slide(&mut self) {
        self.cancel_touch();
        self.commit();
    }

    /// Chooses what the rows are called.
    pub fn set_row_names(&mut self, names: RowNames) {
        self.change_settings(|settings| settings.row_names = names);
    }

    /// The labels of its rows and notes.
    pub fn row_legend(&self) -> RowLegend {
        RowLegend::named(self.piece().scale, self.settings.row_names)
    }

    /// Turns a setting on or off.
    pub fn set(&mut self, switch: Switch, is_on: bool) {
        self.change_settings(|settings| settings.set(switch, is_on));
        self.obey_settings();
    }

    /// Snaps to this many cells in a beat, from 1 to 4.
    pub fn set_cells_per_beat(&mut self, count: u8) {
        self.change_settings(|settings| {
            (settings.snap, settings.cells_per_beat) = (true, count.clamp(1, 4))
        });
        self.obey_settings();
    }

    /// Remembers how far the first run has come.
    pub fn set_lessons_done(&mut self, count: u32) {
        self.change_settings(|settings| settings.lessons_done = count);
    }

    /// Makes all of `edits` as one step, or none of them.
    fn step(&mut self, edits: Vec<Edit>) -> Result<(), Error> {
        self.end_slide();
        self.history.apply_all(edits)?;
        self.commit();
        Ok(())
    }

    /// The same, and plays what has become of the selected notes.
    fn step_aloud(&mut self, edits: Vec<Edit>) -> Result<(), Error> {
        self.step(edits)?;
        self.audition();
        Ok(())
    }

    /// Makes `edit`, audibly, as part of a step that [`Self::end_slide`] closes.
    fn slide(&mut self, edit: Edit) -> Result<(), Error> {
        self.history.apply(edit)?;
        self.engine.follow(self.piece());
        Ok(())
    }

    fn travel(&mut self, can_go: fn(&History) -> bool, go: fn(&mut History)) {
        self.end_slide();
        if can_go(&self.history) {
            go(&mut self.history);
            self.publish();
        }
    }

    fn commit(&mut self) -> bool {
        self.history
            .changed_notes()
            .for_each(|note| self.grid.take_in(note));
        self.adopt_for_step();
        let has_changed = self.history.commit();
        if has_changed {
            self.publish();
        }
        has_changed
    }

    /// Brings all that depends on the piece up to date with it.
    fn catch_up(&mut self) {
        let piece = self.history.composition();
        if self.grid.scale != piece.scale {
            self.grid.fit(piece);
            self.home_cursor();
        }
        let piece = self.history.composition();
        self.engine.follow(piece);
        self.deck
            .want(piece.backing.as_ref().map(|backing| &backing.audio));
        (self.revision, self.painted_in) = (self.revision + 1, self.scale_left_behind());
        self.grow_loop();
        self.refresh_selection();
    }

    fn refresh_selection(&mut self) {
        self.selected = Selection::of(self.selected.ids(), &self.piece().notes, &self.grid);
    }

    fn obey_settings(&mut self) {
        self.grid.snaps = self.settings.snap;
        self.grid.cells_per_beat = self.settings.cells_per_beat.clamp(1, 4);
        self.engine.set_reverb(self.settings.reverb);
    }

    fn publish(&mut self) {
        let changed = self.cabinet.follow(&self.history.composition().instruments);
        self.catch_up();
        // Work on an instrument that has no notes puts no empty piece, and no copy of an example, in the library.
        if !changed.is_empty()
            && changed
                .iter()
                .all(|id| self.piece().instruments_used().get(id).is_none())
        {
            return;
        }
        self.autosave.save_piece(&self.slot, self.piece());
        self.example = None;
        self.remember_as_open();
    }

    pub(crate) fn change_settings(&mut self, change: impl FnOnce(&mut Settings)) {
        let before = self.settings.clone();
        change(&mut self.settings);
        if self.settings != before {
            self.autosave.save_settings(&self.settings);
        }
    }
}
