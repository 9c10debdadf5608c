//! Short sounds that answer a touch. A muted instrument is heard too, or the touch would get no answer.

use std::sync::Arc;

use tonebrush_score::{Channel, Drum, Note, PartId, Pitch, Seconds};
use tonebrush_synth::{Articulation, Engine, Gesture, Instrument, Length, LiveNote, Sound};

use crate::document::Document;

const LONGEST_NOTE: Seconds = Seconds(1.0);
const LONGEST_GLIDE: Seconds = Seconds(3.0);

/// Plays `note`, or its beginning.
pub(super) fn play_note(document: &Document, note: &Note, part: Option<PartId>) -> LiveNote {
    let longest = if note.bend.is_none() {
        LONGEST_NOTE
    } else {
        LONGEST_GLIDE
    };
    let gesture = Gesture::of(note, &document.piece().tempo, document.orchestra());
    strike(document, note, part, gesture.no_longer_than(longest))
}

/// Plays `note` until the result is dropped. A glide plays itself through, since its first pitch would say little.
pub(super) fn hold_note(document: &Document, note: &Note, part: Option<PartId>) -> LiveNote {
    if !note.bend.is_none() {
        return play_note(document, note, part);
    }
    let sound = Sound {
        length: Length::Held,
        ..Sound::of(note, &document.piece().tempo, document.orchestra())
    };
    strike(document, note, part, sound.into())
}

/// Plays a short note from the middle of the range of `instrument`.
pub(crate) fn play_instrument(engine: &Engine, instrument: &Arc<Instrument>) {
    let (pitch, seconds) = match (instrument.articulation, &instrument.design) {
        (Articulation::Drums, _) => (Drum::Snare.pitch(), 0.4),
        (_, Some(design)) if design.timbre.is_kit() => (Drum::Snare.pitch(), 0.4),
        // Whoever made an instrument wants to hear how its note goes on.
        (_, Some(_)) => (instrument.middle(), 1.0),
        (_, None) => {
            let [low, high] = instrument.range;
            (Pitch(((low.0 + high.0) / 24.0).round() * 12.0), 0.4)
        }
    };
    engine.strike(Sound::new(
        instrument,
        pitch,
        Length::Natural(Seconds(seconds)),
    ));
}

/// Starts `gesture` at the level and the pan of the part of `note`.
fn strike(document: &Document, note: &Note, part: Option<PartId>, gesture: Gesture) -> LiveNote {
    let instrument = document.orchestra().playing(&note.instrument);
    let channel = Channel {
        mute: false,
        ..document.piece().heard_in(part, instrument.id.as_str())
    };
    document
        .transport()
        .engine()
        .strike(gesture.through(channel))
}
