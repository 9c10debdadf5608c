//! The user's own instruments: the collection that is kept, and with it those of the open piece.
//!
//! Where both have an instrument, the piece's copy is the one that sounds. A change is an edit of
//! that copy, so it can be undone. The collection follows it, unless it has another version, which would be lost.

use std::sync::Arc;

use tonebrush_score::{Design, Designs, InstrumentId, Library, OutOfRange};
use tonebrush_synth::{Engine, Orchestra};

use crate::autosave::Autosave;
use crate::canvas::Legend;

pub(crate) struct Cabinet {
    library: Library,
    engine: Arc<Engine>,
    autosave: Arc<Autosave>,
    kept: Designs,
    /// Those of the open piece, as its last step left them.
    in_piece: Designs,
    /// What the orchestra was built from.
    playing: Designs,
    orchestra: Orchestra,
    /// Goes up whenever the legend changes.
    legend_revision: u64,
}

impl Cabinet {
    /// Reads the collection. Also returns warnings.
    pub(crate) fn open(
        library: Library,
        engine: Arc<Engine>,
        autosave: Arc<Autosave>,
    ) -> (Self, Vec<String>) {
        let mut cabinet = Self {
            library,
            engine,
            autosave,
            kept: Designs::default(),
            in_piece: Designs::default(),
            playing: Designs::default(),
            orchestra: Orchestra::default(),
            legend_revision: 0,
        };
        let warnings = cabinet.reread();
        (cabinet, warnings)
    }

    /// Adds what the library has to the collection. Returns warnings.
    pub(crate) fn reread(&mut self) -> Vec<String> {
        let (stored, warnings) = self.library.designs();
        self.kept = stored.and(&self.kept);
        self.playing = self.kept.and(&self.in_piece);
        self.look_for_files();
        warnings
    }

    pub(crate) fn orchestra(&self) -> &Orchestra {
        &self.orchestra
    }

    pub(crate) fn library(&self) -> &Library {
        &self.library
    }

    pub(crate) fn legend_revision(&self) -> u64 {
        self.legend_revision
    }

    /// All that can be played.
    pub(crate) fn designs(&self) -> &Designs {
        &self.playing
    }

    /// Takes note of a piece's instruments. The collection stays as it is.
    pub(crate) fn meet(&mut self, in_piece: &Designs) {
        self.in_piece = in_piece.clone();
        self.hear(in_piece);
    }

    /// Does to the collection what a step has done to the piece's instruments. Returns those that it changed.
    pub(crate) fn follow(&mut self, in_piece: &Designs) -> Vec<InstrumentId> {
        let both = self.in_piece.and(in_piece);
        let changed = both
            .iter()
            .map(|(id, _)| id.clone())
            .filter(|id| self.in_piece.get(id) != in_piece.get(id));
        let changed = Vec::from_iter(changed);
        for id in &changed {
            if self
                .kept
                .get(id)
                .is_none_or(|kept| Some(kept) == self.in_piece.get(id))
            {
                self.store(id, in_piece.get(id).cloned());
            }
        }
        self.meet(in_piece);
        changed
    }

    /// Adds to the collection, unless it has `id` already.
    pub(crate) fn keep(
        &mut self,
        id: &InstrumentId,
        design: Arc<Design>,
    ) -> Result<(), OutOfRange> {
        if self.kept.get(id).is_none() {
            self.kept.with(id, Some(design.clone())).check()?;
            self.store(id, Some(design));
            self.hear(&self.in_piece.clone());
        }
        Ok(())
    }

    /// Makes the instruments of a piece heard, even in the middle of a step.
    pub(crate) fn hear(&mut self, in_piece: &Designs) {
        let designs = self.kept.and(in_piece);
        if designs != self.playing {
            self.playing = designs;
            self.look_for_files();
        }
    }

    /// Gives those that play on a stand-in another chance.
    pub(crate) fn look_for_files(&mut self) {
        let orchestra = self
            .orchestra
            .with(&self.playing, |file| self.library.audio_path(file));
        self.legend_revision += u64::from(Legend::of(&orchestra) != Legend::of(&self.orchestra));
        self.engine.set_orchestra(&orchestra);
        self.orchestra = orchestra;
    }

    /// `name`, with a number after it if another instrument is called that.
    pub(crate) fn free_name(&self, name: &str) -> String {
        crate::names::first_free(name, |name| {
            self.playing.iter().any(|(_, design)| design.name == name)
        })
    }

    /// The ink that the fewest instruments have.
    pub(crate) fn free_ink(&self) -> u8 {
        let users = |ink: &u8| {
            self.playing
                .iter()
                .filter(|(_, design)| design.ink == *ink)
                .count()
        };
        (0..Design::INKS).min_by_key(users).unwrap_or_default()
    }

    fn store(&mut self, id: &InstrumentId, design: Option<Arc<Design>>) {
        self.kept = self.kept.with(id, design.clone());
        self.autosave.save_design(id, design);
    }
}
