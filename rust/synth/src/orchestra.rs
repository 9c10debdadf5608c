//! The instruments that can be played: the bundled ones and the user's own.

use std::path::PathBuf;
use std::sync::Arc;

use tonebrush_messages as messages;
use tonebrush_score::{AudioId, Composition, Design, Designs, InstrumentId};

use crate::instrument::{Instrument, RELEASED_ROWS, Workshop};

/// Finds the instrument that a note names. Cloning it is cheap. The default has none of the user's own.
#[derive(Clone, Debug, Default)]
pub struct Orchestra {
    own: Arc<[Arc<Instrument>]>,
}

impl Orchestra {
    /// The bundled instruments and `designs`, by name. `locate` tells where a file is kept.
    ///
    /// It reads the files of those that this orchestra does not have. One that cannot be read plays on a stand-in.
    pub fn with(&self, designs: &Designs, locate: impl Fn(&AudioId) -> PathBuf) -> Self {
        let mut workshop = Workshop::new(&locate);
        let build = |(id, design): (&InstrumentId, &Arc<Design>)| {
            Arc::new(workshop.build(
                id,
                design,
                self.own.iter().find(|earlier| earlier.id == *id),
            ))
        };
        let mut own = Vec::from_iter(designs.iter().map(build));
        own.sort_by_cached_key(|instrument| instrument.name.to_lowercase());
        Self { own: own.into() }
    }

    /// Every instrument: the first 25 bundled ones, the user's own by name, and then the other bundled
    /// ones. In that order a new row of the table moves no place that a program may count on.
    pub fn all(&self) -> impl Iterator<Item = &Arc<Instrument>> {
        let (released, later) = Instrument::bundled().split_at(RELEASED_ROWS);
        released.iter().chain(&*self.own).chain(later)
    }

    /// The instrument with that id, in any letter case.
    pub fn named(&self, id: &str) -> Option<&Arc<Instrument>> {
        self.all().find(|instrument| instrument.id.is(id))
    }

    /// The instrument with that id, or else the stand-in.
    pub fn playing(&self, id: &InstrumentId) -> &Arc<Instrument> {
        self.named(id.as_str()).unwrap_or(Instrument::stand_in())
    }

    /// The place of that one among [`Self::all`].
    pub fn place_of(&self, id: &InstrumentId) -> usize {
        self.all()
            .position(|instrument| instrument.id.is(id.as_str()))
            .unwrap_or(0)
    }

    /// A warning for each instrument of `piece` that is played by another.
    pub fn warnings_for(&self, piece: &Composition) -> Vec<String> {
        let warning = |id: &InstrumentId| match self.named(id.as_str()) {
            Some(instrument) => instrument.problem.clone(),
            None => {
                Some(messages::orchestra_no_such_instrument(id, &Instrument::stand_in().id).into())
            }
        };
        piece
            .instruments_named()
            .into_iter()
            .filter_map(warning)
            .collect()
    }
}
