//! The open piece: its history, the selected note, the finger on it, and the brush.
//!
//! Every committed step goes to the engine and to the autosave. A stroke in progress goes to
//! neither, so one that is cancelled was never played back or saved.

mod inspector;
mod touch;

use std::sync::Arc;

use tonebrush_score::{
    Beats, Composition, Edit, History, Note, NoteId, OutOfRange, PieceId, Range, format,
};
use tonebrush_stage::Played;
use tonebrush_synth::{Engine, Instrument};

pub use self::inspector::Field;
pub(crate) use self::inspector::NoteDetails;
use self::touch::Finger;
use crate::autosave::Autosave;
use crate::canvas::{self, Grid, Mark, Point};
use crate::error::Error;
use crate::settings::{Settings, Switch};
use crate::shelf::{Key, Opened};

/// The piece that is being worked on.
pub struct Easel {
    /// Where its edits are saved. A new piece or an example has no file there until it is edited.
    id: PieceId,
    history: History,
    grid: Grid,
    selected: Option<NoteId>,
    finger: Option<Finger>,
    settings: Settings,
    engine: Arc<Engine>,
    autosave: Arc<Autosave>,
}

impl Easel {
    /// An easel with an empty piece.
    pub(crate) fn new(settings: Settings, engine: Arc<Engine>, autosave: Arc<Autosave>) -> Self {
        let history = History::default();
        let grid = Grid::around(&history.composition().notes, settings.snap);
        let easel = Self {
            id: PieceId::unused(),
            history,
            grid,
            selected: None,
            finger: None,
            settings,
            engine,
            autosave,
        };
        easel.engine.set_reverb(easel.settings.reverb);
        easel.engine.prepare(easel.instrument());
        easel
    }

    /// Puts another piece on the easel.
    pub(crate) fn take_up(&mut self, Opened { key, piece }: Opened) {
        self.cancel_touch();
        self.engine.pause();
        self.engine.seek(Beats(0.0));
        self.engine.follow(&piece);

        self.id = match &key {
            Key::Piece(id) => id.clone(),
            Key::Example(_) => PieceId::unused(),
        };
        (self.grid, self.selected) = (Grid::around(&piece.notes, self.settings.snap), None);
        self.history = History::new(piece);
        self.change_settings(|settings| settings.open = Some(key.to_string()));
    }

    /// The piece as it stands.
    pub fn piece(&self) -> &Composition {
        self.history.composition()
    }

    pub(crate) fn id(&self) -> &PieceId {
        &self.id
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

    /// The notes to draw between two corners, lowest and earliest first, in the order to draw them.
    pub fn marks(&self, from: Point, to: Point) -> impl Iterator<Item = Mark> {
        let playhead = self.engine.is_playing().then(|| self.engine.playhead());
        let under_finger = self.finger.as_ref().and_then(Finger::note);
        let is_in_sight = move |(_, note): &(NoteId, &Note)| {
            let [low, high] = canvas::rows_within(note, 0.0, 1.0);
            low <= to.row && high >= from.row
        };
        let notes = self
            .piece()
            .notes
            .sounding_in(from.beat..to.beat)
            .filter(is_in_sight);
        notes.flat_map(move |(id, note)| {
            let mark = Mark {
                is_selected: self.selected == Some(id),
                is_sounding: under_finger == Some(id)
                    || playhead.is_some_and(|now| (note.start..note.end()).contains(&now)),
                ..Mark::of(note)
            };
            mark.with_corners(note)
        })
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

    /// Sets the opening tempo from typed text. Later changes keep their proportion to it.
    pub fn type_tempo(&mut self, text: &str) -> Result<(), Error> {
        self.slide_tempo(
            format::typed_number(text, "bpm").ok_or_else(|| Error::NotANumber(text.into()))?,
        )?;
        self.end_slide();
        Ok(())
    }

    /// Sets the opening tempo, audibly, as part of a slide.
    pub fn slide_tempo(&mut self, bpm: f64) -> Result<(), Error> {
        self.cancel_touch();
        let tempo = self.piece().tempo.opening_at(Range::TEMPO.check(bpm)?)?;
        self.history.apply(Edit::Tempo(tempo))?;
        self.engine.follow(self.piece());
        Ok(())
    }

    /// Makes all that a slider has done since it was touched one step.
    pub fn end_slide(&mut self) {
        self.cancel_touch();
        self.commit();
    }

    /// Puts an instrument on the brush, and plays a note of it.
    pub fn choose_instrument(&mut self, id: &str) -> Result<(), Error> {
        let instrument = instrument_named(id)?;
        self.change_settings(|settings| settings.instrument = instrument.id.into());
        self.introduce(instrument);
        self.engine.prepare(instrument);
        Ok(())
    }

    /// Turns a setting on or off.
    pub fn set(&mut self, switch: Switch, is_on: bool) {
        self.change_settings(|settings| settings.set(switch, is_on));
        self.grid.snaps = self.settings.snap;
        self.engine.set_reverb(self.settings.reverb);
    }

    /// Remembers how far the first run has come.
    pub fn set_lessons_done(&mut self, count: u32) {
        self.change_settings(|settings| settings.lessons_done = count);
    }

    pub(crate) fn instrument(&self) -> &'static Instrument {
        Instrument::named(&self.settings.instrument).unwrap_or(Instrument::STAND_IN)
    }

    /// Adds `take` from the first empty bar on, as one step. Returns the beat and row at which it opens.
    pub(crate) fn add_take(&mut self, take: &[Played]) -> Result<[f64; 2], Error> {
        self.end_slide();
        let (tempo, bar) = (self.piece().tempo.clone(), self.piece().metre.bar());
        let from = Beats((self.piece().notes.end().0 / bar.0).ceil() * bar.0);
        let delay = tempo.seconds_at(from).0 - take.first().map_or(0.0, |first| first.start);
        let mut notes = take
            .iter()
            .map(|played| played.to_note(&tempo, delay))
            .peekable();
        let row = notes.peek().map_or(0.0, canvas::row_of);

        self.step_by(|history| {
            notes.try_for_each(|note| {
                history.apply(Edit::Note(
                    history.composition().notes.unused_id(),
                    Some(note),
                ))
            })
        })?;
        Ok([from.0, row])
    }

    /// Makes all of `edits` as one step, or none of them.
    fn step(&mut self, edits: Vec<Edit>) -> Result<(), Error> {
        self.step_by(|history| edits.into_iter().try_for_each(|edit| history.apply(edit)))
    }

    fn step_by(
        &mut self,
        edit: impl FnOnce(&mut History) -> Result<(), OutOfRange>,
    ) -> Result<(), Error> {
        self.end_slide();
        if let Err(refusal) = edit(&mut self.history) {
            self.history.cancel();
            return Err(refusal.into());
        }
        self.commit();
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
        let has_changed = self.history.commit();
        if has_changed {
            self.publish();
        }
        has_changed
    }

    fn publish(&mut self) {
        self.engine.follow(self.piece());
        self.autosave.save_piece(&self.id, self.piece());
        let key = Key::Piece(self.id.clone());
        self.change_settings(|settings| settings.open = Some(key.to_string()));
    }

    pub(crate) fn change_settings(&mut self, change: impl FnOnce(&mut Settings)) {
        let before = self.settings.clone();
        change(&mut self.settings);
        if self.settings != before {
            self.autosave.save_settings(&self.settings);
        }
    }
}

fn instrument_named(id: &str) -> Result<&'static Instrument, Error> {
    Instrument::named(id).ok_or_else(|| Error::Unknown {
        kind: "instrument",
        name: id.into(),
    })
}
