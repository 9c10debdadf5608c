//! The instruments that can be painted with: the user's saved collection, and those of the open piece.
//!
//! Where both have an instrument, the piece's copy is the one that sounds. Editing a piece's
//! instrument also updates the saved copy, unless the two already differed.
//!
//! Nothing here reads a file. An instrument that needs one is built elsewhere, and handed to
//! [`InstrumentStore::add_loaded`] before it is used.

mod controls;
mod loaded;

use std::sync::Arc;

use tonebrush_score::{AudioId, Design, Designs, InstrumentId, Library, Timbre};
use tonebrush_synth::{Engine, Instrument, Orchestra};

pub(crate) use self::controls::Controls;
pub use self::controls::{Change, Knob};
pub(crate) use self::loaded::{Loaded, file_of, levelled};
use crate::canvas::Legend;
use crate::error::Error;
use crate::storage::{Autosave, SettingsStore};

pub(crate) struct InstrumentStore {
    library: Library,
    engine: Arc<Engine>,
    autosave: Arc<Autosave>,
    settings: Arc<SettingsStore>,
    /// The collection.
    saved: Designs,
    /// Those of the open piece, as its last step left them.
    in_piece: Designs,
    /// Those of the piece that the clipboard's notes came from.
    in_clipboard: Designs,
    /// What the orchestra was built from.
    playing: Designs,
    loaded: Loaded,
    orchestra: Orchestra,
    /// Goes up whenever the legend changes.
    legend_revision: u64,
}

impl InstrumentStore {
    /// Starts with the built-in instruments alone.
    pub(crate) fn new(
        library: Library,
        engine: Arc<Engine>,
        autosave: Arc<Autosave>,
        settings: Arc<SettingsStore>,
    ) -> Self {
        Self {
            library,
            engine,
            autosave,
            settings,
            saved: Designs::default(),
            in_piece: Designs::default(),
            in_clipboard: Designs::default(),
            playing: Designs::default(),
            loaded: Loaded::default(),
            orchestra: Orchestra::default(),
            legend_revision: 0,
        }
    }

    pub(crate) fn orchestra(&self) -> &Orchestra {
        &self.orchestra
    }

    pub(crate) fn legend_revision(&self) -> u64 {
        self.legend_revision
    }

    pub(crate) fn saved(&self) -> &Designs {
        &self.saved
    }

    /// The designs of all the user's instruments that can be played.
    pub(crate) fn playing(&self) -> &Designs {
        &self.playing
    }

    /// The recordings and SoundFonts of all that can be played or pasted.
    pub(crate) fn files(&self) -> impl Iterator<Item = &AudioId> {
        let designs = [&self.saved, &self.playing, &self.in_clipboard]
            .into_iter()
            .flat_map(Designs::iter);
        designs.filter_map(|(_, design)| file_of(design))
    }

    pub(crate) fn loaded(&self) -> &Loaded {
        &self.loaded
    }

    pub(crate) fn named(&self, id: &str) -> Result<&Arc<Instrument>, Error> {
        self.orchestra.named(id).ok_or_else(|| Error::Unknown {
            kind: "instrument",
            name: id.into(),
        })
    }

    /// The instrument that the user paints with.
    pub(crate) fn brush(&self) -> &Arc<Instrument> {
        let chosen = self.orchestra.named(&self.settings.get().instrument);
        chosen.unwrap_or(Instrument::stand_in())
    }

    /// The id and the design of the instrument on the brush, if it is the user's own.
    pub(crate) fn own_brush(&self) -> Result<(InstrumentId, Arc<Design>), Error> {
        let brush = self.brush();
        Ok((brush.id.clone(), brush.design.clone().ok_or(Error::NotOwn)?))
    }

    /// The design that a note of `id` needs, under the id as the collection spells it. A pasted note may bring its own.
    pub(crate) fn design_for_note(&self, id: &InstrumentId) -> Option<(InstrumentId, Arc<Design>)> {
        let design = self.playing.get(id).or(self.in_clipboard.get(id))?;
        let spelt = self.orchestra.named(id.as_str()).map_or(id, |it| &it.id);
        Some((spelt.clone(), design.clone()))
    }

    /// Takes instruments whose files have been read, and lets any that played on a stand-in be heard.
    pub(crate) fn add_loaded(&mut self, loaded: Loaded) {
        self.loaded.extend(loaded);
        self.rebuild();
    }

    /// Adds the instruments that were found on the disk to the collection. Its own versions stay.
    pub(crate) fn add_stored(&mut self, stored: &Designs) {
        self.saved = stored.and(&self.saved);
        self.preview(&self.in_piece.clone());
    }

    pub(crate) fn set_clipboard(&mut self, designs: Designs) {
        self.in_clipboard = designs;
    }

    /// Plays the instruments of a piece. The collection stays as it is.
    pub(crate) fn set_piece(&mut self, in_piece: &Designs) {
        self.in_piece = in_piece.clone();
        self.preview(in_piece);
    }

    /// Plays the instruments of a piece in the middle of a step.
    pub(crate) fn preview(&mut self, in_piece: &Designs) {
        let designs = self.saved.and(in_piece);
        if designs != self.playing {
            self.playing = designs;
            self.rebuild();
        }
    }

    /// The instruments that a step has changed, if it has left the piece with `after`.
    pub(crate) fn changed_in(&self, after: &Designs) -> Vec<InstrumentId> {
        let both = self.in_piece.and(after);
        let ids = both.iter().map(|(id, _)| id.clone());
        ids.filter(|id| self.in_piece.get(id) != after.get(id))
            .collect()
    }

    /// Makes the same changes to the collection, except where its copy already differed from the piece's.
    pub(crate) fn copy_to_collection(&mut self, changed: &[InstrumentId], after: &Designs) {
        for id in changed {
            let saved = self.saved.get(id);
            if saved.is_none() || saved == self.in_piece.get(id) {
                self.store(id, after.get(id).cloned());
            }
        }
    }

    /// Adds to the collection, unless it has `id` already.
    pub(crate) fn save(&mut self, id: &InstrumentId, design: Arc<Design>) -> Result<(), Error> {
        if self.saved.get(id).is_none() {
            self.saved.with(id, Some(design.clone())).check()?;
            self.store(id, Some(design));
            self.preview(&self.in_piece.clone());
        }
        Ok(())
    }

    /// Takes an instrument whose file has been deleted out of the collection.
    pub(crate) fn forget(&mut self, id: &InstrumentId) {
        self.saved = self.saved.with(id, None);
        self.preview(&self.in_piece.clone());
    }

    /// `design` with a name that no other instrument has, and the ink that the fewest have.
    pub(crate) fn with_unique_name_and_ink(&self, design: Design) -> Design {
        let others = || self.playing.iter().map(|(_, other)| other);
        let users = |ink: &u8| others().filter(|other| other.ink == *ink).count();
        Design {
            name: crate::names::first_free(&design.name, |name| others().any(|it| it.name == name)),
            ink: (0..Design::INKS).min_by_key(users).unwrap_or_default(),
            ..design
        }
    }

    /// A design of a synthetic `timbre`, as loud as the other instruments.
    pub(crate) fn levelled(&self, name: &str, timbre: Timbre) -> Result<Design, Error> {
        levelled(&self.library, name, timbre)
    }

    /// Has the palette's instruments decoded, so that no touch waits for one.
    /// The brush comes first, and again last in case the others have crowded it out of memory.
    pub(crate) fn prepare_palette(&self) {
        let (brush, palette) = ([self.brush()], self.settings.get().palette.clone());
        let others = palette.iter().filter_map(|id| self.orchestra.named(id));
        for instrument in brush.into_iter().chain(others).chain(brush) {
            self.engine.prepare(instrument);
        }
    }

    fn rebuild(&mut self) {
        let orchestra = self
            .orchestra
            .with_loaded(&self.playing, self.loaded.instruments());
        self.legend_revision += u64::from(Legend::of(&orchestra) != Legend::of(&self.orchestra));
        self.engine.set_orchestra(&orchestra);
        self.orchestra = orchestra;
    }

    fn store(&mut self, id: &InstrumentId, design: Option<Arc<Design>>) {
        self.saved = self.saved.with(id, design.clone());
        self.autosave.save_design(id, design);
    }
}
