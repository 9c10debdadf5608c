//! What a scene of notes implements, and the sounds that scenes share.

use std::sync::Arc;

use tonebrush_score::{Beats, Chord, Drum, InstrumentId, Pitch, Scale, Seconds};
use tonebrush_sensor::feature::Feature;
use tonebrush_synth::{Instrument, Length, Sound};

use crate::cue::Cue;
use crate::music::Music;
use crate::press::{Press, Target};
use crate::role::Role;
use crate::slot::Slot;

/// Who plays, and where in the music their next note will sound.
pub(crate) struct Context<'a> {
    pub slot: Slot,
    pub role: &'a Role,
    pub music: &'a Music,
    pub beat: Beats,
    /// Whether the piece stands still.
    pub is_still: bool,
    /// What caused the feature, unless a sensor did.
    pub press: Option<Press>,
}

impl Context<'_> {
    pub(super) fn key(&self) -> Scale {
        self.music.key_at(self.beat)
    }

    pub(super) fn chord(&self) -> Chord {
        self.music.chord_at(self.beat)
    }

    /// A sensor has only the first.
    pub(super) fn finger(&self) -> usize {
        self.press.map_or(0, |press| press.finger)
    }

    pub(super) fn target(&self) -> Option<Target> {
        self.press.map(|press| press.target)
    }

    /// How hard a MIDI key was struck, or else `usual`.
    pub(super) fn loudness_or(&self, usual: f64) -> f64 {
        match self.target() {
            Some(Target::Key { strength, .. }) => strength,
            _ => usual,
        }
    }

    /// A note of the player's instrument.
    pub(super) fn sound(&self, pitch: Pitch, loudness: f64, length: Length) -> Sound {
        Sound {
            loudness,
            ..Sound::new(&self.role.instrument, pitch, length)
        }
    }
}

/// What a player can play next, and what they are playing.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Preview {
    /// The notes or drums on their card.
    pub pitches: Vec<Pitch>,
    /// The place among those of the one that would sound next.
    pub next: Option<usize>,
    /// A bit for each of them that is sounding. The first has the lowest.
    pub sounding: u32,
    /// The chord that they would play.
    pub chord: Option<Chord>,
    /// Their effort, from 0 to 1.
    pub level: f64,
}

/// Maps the players' features to cues. It holds a scene's state while that is played, and reads no clock.
pub(crate) trait Mapper: Send {
    /// Adds to `cues` whatever a player's feature calls for.
    fn process(&mut self, context: &Context, feature: &Feature, cues: &mut Vec<Cue>);

    /// What the player's card shows, less their effort.
    fn preview(&self, _context: &Context) -> Preview {
        Preview::default()
    }

    /// For a scene that follows a melody: the place in it of the next note of the player in `slot`.
    fn place(&self, _slot: Slot) -> usize {
        0
    }

    /// Changes what [`Self::place`] returns.
    fn set_place(&mut self, _slot: Slot, _place: usize) {}

    /// Adds the cues that are due by `now`, whether or not a feature has come.
    fn advance(&mut self, _now: f64, _cues: &mut Vec<Cue>) {}

    /// Ends every note that the player in `slot` holds, since nothing more comes from them for now.
    fn release(&mut self, _slot: Slot, _now: f64, _cues: &mut Vec<Cue>) {}
}

/// The built-in instrument with this id.
pub(super) fn instrument(id: &str) -> &'static Arc<Instrument> {
    Instrument::named(id).unwrap_or(Instrument::stand_in())
}

/// One stroke of `drum`.
pub(crate) fn drum(drum: Drum, loudness: f64) -> Sound {
    let length = Length::Natural(Seconds(0.125));
    Sound {
        loudness,
        ..Sound::new(instrument(InstrumentId::DRUMS), drum.pitch(), length)
    }
}
