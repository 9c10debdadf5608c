//! The instruments that can be played: the bundled ones and the user's own.

use std::path::PathBuf;
use std::sync::Arc;

use tonebrush_messages as messages;
use tonebrush_score::{AudioId, Composition, Design, Designs, InstrumentId};

use crate::instrument::{Instrument, InstrumentBuilder, RELEASED_ROWS};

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
        let mut builder = InstrumentBuilder::new(&locate);
        let build = |(id, design): (&InstrumentId, &Arc<Design>)| {
            Arc::new(builder.build(
                id,
                design,
                self.own.iter().find(|earlier| earlier.id == *id),
            ))
        };
        Self::sorted(designs.iter().map(build).collect())
    }

    /// The same as [`Self::with`], but it reads no file. A design that needs one sounds as the
    /// instrument among `loaded` that has its timbre, and plays on a stand-in if none has.
    pub fn with_loaded(&self, designs: &Designs, loaded: &[Arc<Instrument>]) -> Self {
        let mut builder = InstrumentBuilder::new(&|_| PathBuf::new());
        let build = |(id, design): (&InstrumentId, &Arc<Design>)| {
            let has_timbre = |it: &&Arc<Instrument>| {
                it.design
                    .as_ref()
                    .is_some_and(|own| own.timbre == design.timbre)
            };
            Arc::new(match loaded.iter().chain(&*self.own).find(has_timbre) {
                Some(stand_in) if stand_in.problem.is_some() => stand_in.as_own(id, design),
                earlier => builder.build(id, design, earlier),
            })
        };
        Self::sorted(designs.iter().map(build).collect())
    }

    fn sorted(mut own: Vec<Arc<Instrument>>) -> Self {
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
        const MOST_WARNINGS: usize = 10;
        let warning = |id: &InstrumentId| match self.named(id.as_str()) {
            Some(instrument) => instrument.problem.clone(),
            None => {
                Some(messages::orchestra_no_such_instrument(id, &Instrument::stand_in().id).into())
            }
        };
        let mut all = piece.instruments_named().into_iter().filter_map(warning);
        let mut warnings = Vec::from_iter(all.by_ref().take(MOST_WARNINGS));
        let others = all.count();
        warnings.extend((others > 0).then(|| messages::orchestra_more_missing(others).into()));
        warnings
    }
}

#[cfg(test)]
mod tests {
    use tonebrush_messages::{Message, ToMessage};
    use tonebrush_score::Timbre;

    use super::*;

    #[test]
    fn an_own_instrument_keeps_its_name_ink_and_place_while_another_stands_in_for_it() {
        let (id, folder) = (InstrumentId::from("my-cup"), tempfile::tempdir().unwrap());
        let design = Design {
            name: "Piano".into(),
            ink: 2,
            level: 1.0,
            timbre: Timbre::Recorded {
                audio: "0".repeat(64).try_into().unwrap(),
                hz: None,
                sustain: None,
            },
        };
        let designs = Designs::default().with(&id, Some(design.into()));
        let orchestra = Orchestra::default().with(&designs, |_| folder.path().join("missing"));

        let own = orchestra.playing(&id);
        assert_eq!(own.name(), Message::verbatim("Piano"));
        assert_eq!((own.ink(), crate::ink_of(&id, &designs)), (27, 27));
        assert_eq!(orchestra.place_of(&id), 25);
        assert_eq!(
            own.problem.as_ref().unwrap().to_message(),
            messages::stand_in_for_recording("Piano", "piano", messages::stand_in_file_missing())
        );
    }
}
