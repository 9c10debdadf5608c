//! Chooses the instrument to paint with, and adds the user's own to the palette.

use std::sync::Arc;

use tonebrush_score::{Design, InstrumentId};

use super::{Tools, audition};
use crate::document::{Document, PartRef};
use crate::error::Error;

impl Tools<'_> {
    /// Puts an instrument on the brush, and plays a note of it.
    pub fn choose_instrument(&mut self, id: &str) -> Result<(), Error> {
        let mut part = PartRef::of_instrument(&self.document.instruments().named(id)?.id);
        let brush = self.document.brush();
        part.tag = brush.tag.filter(|_| brush.instrument == part.instrument);
        self.put_on_brush(&part);
        Ok(())
    }

    pub(super) fn put_on_brush(&mut self, part: &PartRef) {
        // A name that is half typed is committed, but the strokes that other fingers are making go on.
        if self.state.touches.is_empty() {
            self.edit(Document::commit);
        }
        self.document.set_brush(part);
        // The rows of the drum lane go with the brush.
        self.state.refresh_selection(self.document);

        let (engine, instrument) = (
            self.document.transport().engine(),
            self.document.instruments().brush(),
        );
        audition::play_instrument(engine, instrument);
        engine.prepare(instrument);
    }

    /// Puts an instrument on the palette of every piece that lists no parts, or takes it off. One that came with a piece joins the collection.
    pub fn keep_on_palette(&mut self, id: &str, is_kept: bool) -> Result<(), Error> {
        let instrument = self.document.instruments().named(id)?.clone();
        if !is_kept {
            self.document
                .settings()
                .change(|settings| settings.palette.remove(instrument.id.as_str()));
            return Ok(());
        }

        if let Some(design) = instrument.design.clone() {
            self.document
                .instruments_mut()
                .save(&instrument.id, design)?;
        }
        self.document
            .settings()
            .change(|settings| settings.palette.insert(instrument.id.to_string()));
        self.document.transport().engine().prepare(&instrument);
        Ok(())
    }

    /// Adds a synthetic instrument for the user to edit. It is a copy of the one on the brush if that
    /// is of the same kind as the built-in `model`, and otherwise a copy of `model`.
    pub fn add_synthetic(&mut self, model: &str, name: &str) -> Result<(), Error> {
        let instruments = self.document.instruments();
        let (model, brush) = (instruments.named(model)?, instruments.brush());
        let original = if brush.kind() == model.kind() {
            brush
        } else {
            model
        };
        let design = instruments.levelled(name, original.likeness().ok_or(Error::NotOwn)?)?;
        let design = instruments.with_unique_name_and_ink(design);
        self.add_instrument(&Design::unused_id(name), design.into())
    }

    /// Adds an instrument to the collection, and puts it on the palette and the brush. If the collection has that id, its own version stays.
    pub(crate) fn add_instrument(
        &mut self,
        id: &InstrumentId,
        design: Arc<Design>,
    ) -> Result<(), Error> {
        self.document.instruments_mut().save(id, design)?;
        self.keep_on_palette(id.as_str(), true)?;
        self.choose_instrument(id.as_str())
    }
}
