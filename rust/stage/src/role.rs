//! How one player plays.

use std::sync::Arc;

use tonebrush_score::{Pitch, Scale};
use tonebrush_synth::Instrument;

use crate::music::Music;
use crate::preset::Preset;
use crate::scene::SceneInfo;
use crate::slot::Slot;

/// What those who have chosen no instrument play, after the first.
const OTHER_INSTRUMENTS: [&str; 6] = ["cello", "violin", "trumpet", "flute", "piano", "guitar"];

/// A player's choices, with the instrument and the preset that they name.
#[derive(Clone, Debug)]
pub(crate) struct Role {
    pub preset: Arc<Preset>,
    pub instrument: Arc<Instrument>,
    pub steps: usize,
    pub octave: i8,
    pub follows_chords: bool,
    pub plays_twinkle: bool,
    pub is_waited_for: bool,
}

impl Role {
    /// That of a player without a profile. The first has the `lead`, and each of the others an instrument of their own.
    pub(crate) fn shared(
        slot: Slot,
        preset: &Arc<Preset>,
        lead: &Arc<Instrument>,
        music: &Music,
    ) -> Self {
        let others = OTHER_INSTRUMENTS.into_iter().filter_map(Instrument::named);
        let mut others = others.filter(|it| it.id != lead.id);
        let other = slot.checked_sub(1).and_then(|place| others.nth(place));
        Self {
            preset: preset.clone(),
            instrument: other.unwrap_or(lead).clone(),
            steps: music.steps(),
            octave: 0,
            follows_chords: music.is_in_chords(),
            plays_twinkle: false,
            is_waited_for: false,
        }
    }

    pub(crate) fn scene(&self) -> &'static SceneInfo {
        self.preset.scene_info()
    }

    /// Whether a note that is held in this role would be the same in `other`.
    pub(crate) fn sounds_like(&self, other: &Self) -> bool {
        let numbers = |it: &Self| (it.steps, it.octave, it.follows_chords, it.plays_twinkle);
        self.scene() == other.scene()
            && Arc::ptr_eq(&self.instrument, &other.instrument)
            && numbers(self) == numbers(other)
    }

    /// `pitch`, moved by the player's octaves.
    pub(crate) fn moved(&self, pitch: Pitch) -> Pitch {
        Pitch(pitch.0 + 12.0 * f64::from(self.octave))
    }

    /// Where their range begins: the first tonic at or above middle C, or above the nearest C that leaves the instrument room.
    pub(crate) fn tonic_in(&self, key: Scale) -> Pitch {
        let [low, high] = self.instrument.range;
        let tonics = [60.0, 48.0, 72.0, 36.0].map(|c| c + f64::from(key.tonic));
        let fits = |tonic: &f64| low.0 <= *tonic && tonic + 24.0 <= high.0;
        self.moved(Pitch(tonics.into_iter().find(fits).unwrap_or(tonics[0])))
    }
}
