//! Changes to the piece's copies of the user's own instruments. Each is an edit, so it can be undone.

use std::collections::BTreeSet;

use tonebrush_score::{Design, Edit, InstrumentId, Timbre};

use super::Document;
use crate::error::Error;
use crate::instruments::Change;

impl Document {
    /// Changes the user's own instrument that is on the brush, as part of the open step.
    pub fn slide_instrument(&mut self, change: Change) -> Result<(), Error> {
        let (id, before) = self.instruments.own_brush()?;
        let mut design = Design::clone(&before);
        change.apply_to(&mut design);
        design.check()?;
        if design.timbre != before.timbre {
            design.level = self
                .instruments
                .levelled(&design.name, design.timbre.clone())?
                .level;
        }

        self.copy_in_instrument(&id);
        self.slide([Edit::Instrument(id, Some(design.into()))])?;
        self.instruments
            .preview(&self.history.composition().instruments);
        Ok(())
    }

    /// Gives the user's own instrument `id` a `timbre` whose file has been loaded, as one step.
    pub(crate) fn set_timbre(
        &mut self,
        id: &InstrumentId,
        timbre: Timbre,
        level: f64,
    ) -> Result<(), Error> {
        self.commit();
        let (id, before) = self.instruments.design_for_note(id).ok_or(Error::NotOwn)?;
        let design = Design {
            timbre,
            level,
            ..Design::clone(&before)
        };
        self.copy_in_instrument(&id);
        self.step(vec![Edit::Instrument(id, Some(design.into()))])
    }

    /// Takes the user's own instrument that is on the brush out of the collection, as one step. Other pieces keep their copies.
    /// Its parts, which must be empty, are removed in a step before that.
    pub fn delete_instrument(&mut self) -> Result<(), Error> {
        self.commit();
        let (id, design) = self.instruments.own_brush()?;
        if self
            .piece()
            .instruments_named()
            .iter()
            .any(|it| it.is(id.as_str()))
        {
            return Err(Error::InUse(design.name.clone()));
        }
        let mut arrangement = self.piece().arrangement().clone();
        arrangement
            .parts
            .retain(|part| !part.instrument.is(id.as_str()));
        self.step(vec![arrangement])?;

        self.copy_in_instrument(&id);
        self.step(vec![Edit::Instrument(id, None)])
    }

    /// Gives the piece its own copy of each instrument that its parts and the notes of the open step need.
    pub(super) fn copy_in_instruments_of_step(&mut self) {
        let of_notes = self.history.changed_notes().map(|note| &note.instrument);
        let of_parts = self
            .piece()
            .arrangement()
            .parts
            .iter()
            .map(|part| &part.instrument);
        for id in BTreeSet::from_iter(of_notes.chain(of_parts).cloned()) {
            self.copy_in_instrument(&id);
        }
    }

    fn copy_in_instrument(&mut self, id: &InstrumentId) {
        if self.piece().instruments.get(id).is_none()
            && let Some((id, design)) = self.instruments.design_for_note(id)
        {
            self.history.adopt(&id, design);
            self.instruments
                .set_piece(&self.history.composition().instruments);
        }
    }
}
