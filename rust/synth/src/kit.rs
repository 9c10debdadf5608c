//! The built-in kit: which recording plays each drum, tuned how, and where it stands.
//! The bundled SoundFont has the percussion that was not recorded, and the kits that sound quite different.

use std::collections::BTreeMap;

use tonebrush_score::Drum::{self, *};
use tonebrush_score::{PartId, Pitch};

use crate::font::{self, KIT_BANK, Preset};
use crate::gesture::Gesture;

/// The programs of the electronic kit, the drum machine, the brushes and the orchestra's percussion.
const OTHER_KITS: [u8; 4] = [24, 25, 40, 48];
/// Brings the SoundFont's drums to the level of the recorded ones.
const FONT_LEVEL: f32 = 0.85;
/// The SoundFont has one take of each drum, so its hits are tuned apart by so many cents in turn.
const CENTS_BY_TAKE: [f64; 4] = [0.0, 11.0, -8.0, 5.0];
/// The choke group of the hi-hat, here and in the SoundFont.
const HI_HAT: u16 = 1;

/// What plays one drum.
pub(crate) enum KitSound {
    Recorded(KitPiece),
    Font(&'static Preset, Hit),
}

/// How a drum of the SoundFont is played. It rings out, however short its note.
#[derive(Clone, Copy)]
pub(crate) struct Hit {
    pub level: f32,
    pub cents: f64,
}

/// The sounds of one group stop each other, as closing a hi-hat stops its ring. Group 0 is none.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Choke {
    pub stops: u16,
    pub is_stopped_by: u16,
}

/// Counts the hits of each drum in each part, so that no hit has the take of the one before it.
#[derive(Default)]
pub(crate) struct Takes(BTreeMap<(Option<PartId>, u8), usize>);

impl Takes {
    /// How often the drum of `pitch` has been hit before.
    pub(crate) fn next(&mut self, part: Option<PartId>, pitch: Pitch) -> usize {
        let count = self.0.entry((part, pitch.0.round() as u8)).or_default();
        std::mem::replace(count, *count + 1)
    }
}

pub(crate) struct KitPiece {
    pub recording: &'static str,
    pub semitones: f64,
    /// From -1 (left) to 1 (right), as the audience hears a kit.
    pub pan: f32,
    pub choke: Choke,
}

/// What plays `gesture`. A key that names no drum gets the recording that is most like it.
pub(crate) fn sound_of(gesture: &Gesture) -> KitSound {
    let (pitch, drum) = (gesture.sound.pitch, Drum::for_pitch(gesture.sound.pitch));
    let other_kit = gesture.program.filter(|it| OTHER_KITS.contains(it));
    if other_kit.is_some() || drum.pitch().0 != pitch.0.round() {
        let kit = font::bundled(KIT_BANK, other_kit.unwrap_or(0).into());
        if kit.has_key(pitch.0.round() as u8) {
            let cents = CENTS_BY_TAKE[gesture.take % CENTS_BY_TAKE.len()];
            let level = FONT_LEVEL;
            return KitSound::Font(kit, Hit { level, cents });
        }
    }
    KitSound::Recorded(piece_for(drum))
}

fn piece_for(drum: Drum) -> KitPiece {
    let (recording, semitones, pan) = match drum {
        DeepKick => ("kick", -2.0, 0.0),
        Kick => ("kick", 0.0, 0.0),
        Tom1 => ("low-tom", -3.0, -0.4),
        Tom2 => ("low-tom", 0.0, -0.3),
        Tom3 => ("low-tom", 3.0, -0.2),
        Tom4 => ("high-tom", -2.0, 0.0),
        Tom5 => ("high-tom", 0.0, 0.1),
        Tom6 => ("high-tom", 3.0, 0.2),
        Snare => ("snare", 0.0, 0.1),
        TightSnare => ("snare", 3.0, 0.1),
        Stick => ("stick", 0.0, 0.1),
        PedalHat => ("pedal-hat", 0.0, 0.35),
        ClosedHat => ("closed-hat", 0.0, 0.35),
        OpenHat => ("open-hat", 0.0, 0.35),
        Ride => ("ride", 0.0, -0.35),
        HighRide => ("ride", 2.0, -0.25),
        Bell => ("bell", 0.0, -0.35),
        HighBell => ("bell", 5.0, -0.15),
        Crash => ("crash", 0.0, 0.3),
        HighCrash => ("crash", 2.0, -0.3),
        Splash => ("splash", 0.0, 0.15),
        China => ("china", 0.0, -0.45),
    };
    let group_if = |is_in_it: bool| if is_in_it { HI_HAT } else { 0 };
    KitPiece {
        recording,
        semitones,
        pan,
        choke: Choke {
            stops: group_if(matches!(drum, ClosedHat | PedalHat)),
            is_stopped_by: group_if(drum == OpenHat),
        },
    }
}
