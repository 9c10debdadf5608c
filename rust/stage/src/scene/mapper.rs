//! What a scene of notes implements, and the sounds that scenes share.

use std::sync::Arc;

use tonebrush_score::{Drum, InstrumentId, Scale, Seconds};
use tonebrush_sensor::feature::Feature;
use tonebrush_synth::{Instrument, Length, Sound};

use crate::cue::Cue;
use crate::slot::Slot;

/// Maps the players' features to cues. It holds a scene's state while that is played, and reads no clock.
pub(crate) trait Mapper: Send {
    /// Adds to `cues` whatever a feature of the player in `slot` calls for.
    fn process(&mut self, slot: Slot, feature: &Feature, cues: &mut Vec<Cue>);

    /// Gives the key for the notes that the next feature causes.
    fn set_key(&mut self, _key: Scale) {}

    /// For a scene that follows a melody: how many of its notes the player in `slot` has played.
    fn place(&self, _slot: Slot) -> usize {
        0
    }

    /// Changes what [`Self::place`] returns.
    fn set_place(&mut self, _slot: Slot, _place: usize) {}

    /// Adds the cues that are due by `now`, whether or not a feature has come.
    fn advance(&mut self, _now: f64, _cues: &mut Vec<Cue>) {}

    /// Ends every note that the player in `slot` holds, since nothing more comes from them for now.
    fn release(&mut self, _slot: Slot, _now: f64, _cues: &mut Vec<Cue>) {}

    /// The recorded instrument that `slot` plays, so that it can be decoded before the first note.
    fn instrument(&self, _slot: Slot) -> Option<&Arc<Instrument>> {
        None
    }
}

/// The built-in instrument with this id.
pub(super) fn instrument(id: &str) -> &'static Arc<Instrument> {
    Instrument::named(id).unwrap_or(Instrument::stand_in())
}

/// The first player has the `lead`, and each of the others an instrument of their own.
pub(super) fn instrument_at(slot: Slot, lead: &Arc<Instrument>) -> &Arc<Instrument> {
    let others = ["cello", "violin", "trumpet", "flute"].map(instrument);
    let others = others.into_iter().filter(|other| other.id != lead.id);
    std::iter::once(lead)
        .chain(others)
        .nth(slot)
        .unwrap_or(lead)
}

/// One stroke of `drum`.
pub(super) fn drum(drum: Drum, loudness: f64) -> Sound {
    let length = Length::Natural(Seconds(0.125));
    Sound {
        loudness,
        ..Sound::new(instrument(InstrumentId::DRUMS), drum.pitch(), length)
    }
}
