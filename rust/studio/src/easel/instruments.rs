//! The instrument on the brush, and making, changing and deleting the user's own.

use std::sync::Arc;

use serde::Serialize;
use tonebrush_score::{Design, Edit, InstrumentId, Timbre};
use tonebrush_synth::{Instrument, Orchestra};

use super::Easel;
use crate::canvas::Legend;
use crate::editor::{Change, Controls};
use crate::error::Error;

/// The user's own instrument that is on the brush.
#[derive(Debug, Serialize)]
pub(crate) struct OwnDetails {
    /// Says so if another stands in for it.
    problem: Option<String>,
    #[serde(flatten)]
    controls: Controls,
}

impl Easel {
    /// The instruments that can be painted with.
    pub fn orchestra(&self) -> &Orchestra {
        self.cabinet.orchestra()
    }

    /// What the screen needs in order to show them.
    pub fn legend(&self) -> Legend {
        Legend::of(self.orchestra())
    }

    /// The one on the brush.
    pub fn instrument(&self) -> &Arc<Instrument> {
        self.orchestra()
            .named(&self.settings.instrument)
            .unwrap_or(Instrument::stand_in())
    }

    /// Puts an instrument on the brush, and plays a note of it.
    pub fn choose_instrument(&mut self, id: &str) -> Result<(), Error> {
        let instrument = self.instrument_named(id)?;
        // A name may be half typed. A stroke that another finger is making goes on.
        if self.finger.is_none() {
            self.end_slide();
        }
        self.change_settings(|settings| settings.instrument = instrument.id.to_string());
        self.introduce(&instrument);
        self.engine.prepare(&instrument);
        Ok(())
    }

    /// Gets the instrument on the brush ready, and then the others at hand, so that no touch waits for one.
    /// The brush comes last too, in case those have crowded it out of memory.
    pub(super) fn prepare_palette(&self) {
        let brush = [self.instrument()];
        let at_hand = self
            .settings
            .palette
            .iter()
            .filter_map(|id| self.orchestra().named(id));
        for instrument in brush.into_iter().chain(at_hand).chain(brush) {
            self.engine.prepare(instrument);
        }
    }

    /// Keeps an instrument at hand, or leaves it to be found among the rest. One that came with a piece joins the collection.
    pub fn keep_on_palette(&mut self, id: &str, is_kept: bool) -> Result<(), Error> {
        let instrument = self.instrument_named(id)?;
        if let Some(design) = instrument.design.clone().filter(|_| is_kept) {
            self.cabinet.keep(&instrument.id, design)?;
        }
        self.change_settings(|settings| {
            if is_kept {
                settings.palette.insert(instrument.id.to_string());
            } else {
                settings.palette.remove(instrument.id.as_str());
            }
        });
        if is_kept {
            self.engine.prepare(&instrument);
        }
        Ok(())
    }

    /// Adds an instrument to be changed: a copy of that on the brush if it is of the same kind as the built-in `model`, or else of that.
    pub fn add_likeness(&mut self, model: &str, name: &str) -> Result<(), Error> {
        let model = self.instrument_named(model)?;
        let nearest = Some(self.instrument())
            .filter(|brush| brush.kind() == model.kind())
            .unwrap_or(&model);
        let timbre = nearest.likeness().ok_or(Error::NotOwn)?;
        self.add_instrument(self.levelled(name, 0, timbre)?)
    }

    /// Adds `design` to the collection, with a name and an ink of its own, and puts it on the palette and the brush.
    pub(crate) fn add_instrument(&mut self, design: Design) -> Result<(), Error> {
        let (id, name, ink) = (
            Design::unused_id(&design.name),
            self.cabinet.free_name(&design.name),
            self.cabinet.free_ink(),
        );
        self.add_instrument_as(
            &id,
            Design {
                name,
                ink,
                ..design
            }
            .into(),
        )
    }

    /// The same for one that has its id, name and ink. If the collection has that id, its own version stays.
    pub(crate) fn add_instrument_as(
        &mut self,
        id: &InstrumentId,
        design: Arc<Design>,
    ) -> Result<(), Error> {
        self.cabinet.keep(id, design)?;
        self.keep_on_palette(id.as_str(), true)?;
        self.choose_instrument(id.as_str())
    }

    /// Changes the user's own instrument that is on the brush, as part of a slide.
    pub fn slide_instrument(&mut self, change: Change) -> Result<(), Error> {
        self.cancel_touch();
        let (id, before) = self.own()?;
        let mut design = Design::clone(&before);
        change.make_to(&mut design);
        design.check()?;
        if design.timbre != before.timbre {
            design = self.levelled(&design.name, design.ink, design.timbre)?;
        }
        self.adopt(&id);
        self.slide(Edit::Instrument(id, Some(design.into())))?;
        self.cabinet.hear(&self.history.composition().instruments);
        Ok(())
    }

    /// Plays a note of the instrument on the brush.
    pub fn hear_instrument(&self) {
        self.introduce(self.instrument());
    }

    /// Takes the user's own instrument that is on the brush out of the collection, as one step. Other pieces keep their copies.
    pub fn delete_instrument(&mut self) -> Result<(), Error> {
        self.end_slide();
        let (id, design) = self.own()?;
        if self.piece().instruments_used().get(&id).is_some() {
            return Err(Error::InUse(design.name.clone()));
        }
        self.adopt(&id);
        self.step(vec![Edit::Instrument(id, None)])
    }

    /// Gives instruments that play on a stand-in another chance to find their files.
    pub(crate) fn look_for_files(&mut self) {
        self.cabinet.look_for_files();
    }

    pub(crate) fn legend_revision(&self) -> u64 {
        self.cabinet.legend_revision()
    }

    pub(crate) fn own_details(&self) -> Option<OwnDetails> {
        let brush = self.instrument();
        Some(OwnDetails {
            controls: Controls::of(&brush.design.as_ref()?.timbre),
            problem: brush.problem.clone(),
        })
    }

    /// The id and the design of the instrument on the brush, if it is the user's own.
    pub(crate) fn own(&self) -> Result<(InstrumentId, Arc<Design>), Error> {
        let brush = self.instrument();
        Ok((brush.id.clone(), brush.design.clone().ok_or(Error::NotOwn)?))
    }

    pub(super) fn instrument_named(&self, id: &str) -> Result<Arc<Instrument>, Error> {
        self.orchestra()
            .named(id)
            .cloned()
            .ok_or_else(|| Error::Unknown {
                kind: "instrument",
                name: id.into(),
            })
    }

    /// Gives the piece its own copy of each instrument that the notes of the open step need.
    pub(super) fn adopt_for_step(&mut self) {
        let ids = self
            .history
            .changed_notes()
            .map(|note| note.instrument.clone());
        std::collections::BTreeSet::from_iter(ids)
            .iter()
            .for_each(|id| self.adopt(id));
    }

    /// Copied notes may be of an instrument that only their piece has.
    fn adopt(&mut self, id: &InstrumentId) {
        let design = self.cabinet.designs().get(id).or(self.copied_with.get(id));
        let id = self
            .orchestra()
            .named(id.as_str())
            .map_or(id, |instrument| &instrument.id)
            .clone();
        if let Some(design) = design
            .cloned()
            .filter(|_| self.piece().instruments.get(&id).is_none())
        {
            self.history.adopt(&id, design);
            self.cabinet.meet(&self.history.composition().instruments);
        }
    }

    fn levelled(&self, name: &str, ink: u8, timbre: Timbre) -> Result<Design, Error> {
        crate::studio::levelled(self.cabinet.library(), name, timbre)
            .map(|design| Design { ink, ..design })
    }
}
