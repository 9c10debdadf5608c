//! The drum kit. A drum note's pitch is its General MIDI key, which names a sound and no frequency.

use crate::pitch::Pitch;

/// A sound of the kit. Each has its General MIDI key as its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names are the documentation")]
pub enum Drum {
    DeepKick = 35,
    Kick = 36,
    Stick = 37,
    Snare = 38,
    TightSnare = 40,
    Tom1 = 41,
    ClosedHat = 42,
    Tom2 = 43,
    PedalHat = 44,
    Tom3 = 45,
    OpenHat = 46,
    Tom4 = 47,
    Tom5 = 48,
    Crash = 49,
    Tom6 = 50,
    Ride = 51,
    China = 52,
    Bell = 53,
    Splash = 55,
    HighBell = 56,
    HighCrash = 57,
    HighRide = 59,
}

use Drum::*;

impl Drum {
    /// The whole kit, from the deepest sound to the brightest.
    pub const KIT: [Self; 22] = [
        DeepKick, Kick, Tom1, Tom2, Tom3, Tom4, Tom5, Tom6, Snare, TightSnare, Stick, PedalHat,
        ClosedHat, OpenHat, Ride, HighRide, Bell, HighBell, Crash, HighCrash, Splash, China,
    ];

    /// The sound for any key. Percussion that the kit lacks gets the sound most like it.
    pub fn for_pitch(pitch: Pitch) -> Self {
        let key = pitch.0.round();
        Self::KIT
            .into_iter()
            .find(|drum| drum.pitch().0 == key)
            .unwrap_or(match key as u8 {
                // Hand clap
                39 => TightSnare,
                // Tambourine, cabasa, maracas, guiros, shaker, sleigh bells
                54 | 69 | 70 | 73 | 74 | 82 | 83 => ClosedHat,
                // High bongo, conga and timbale, cuicas
                60 | 62 | 65 | 78 | 79 => Tom6,
                // Low bongo, open conga, low timbale
                61 | 63 | 66 => Tom5,
                // Low conga
                64 => Tom4,
                // Agogos, whistles, triangles, bell tree
                67 | 68 | 71 | 72 | 80 | 81 | 84 => HighBell,
                // Surdos
                86 | 87 => Tom1,
                // Clicks, claves, wood blocks, castanets, and keys with no meaning
                _ => Stick,
            })
    }

    /// The pitch of a note that plays this sound.
    pub fn pitch(self) -> Pitch {
        Pitch(f64::from(self as u8))
    }

    /// Its place in [`Self::KIT`].
    pub fn index(self) -> usize {
        Self::KIT
            .iter()
            .position(|&drum| drum == self)
            .expect("the kit holds every drum")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn general_midi_keys_name_their_drums() {
        assert_eq!(
            [36.0, 38.0, 42.0, 70.0].map(|key| Drum::for_pitch(Pitch(key))),
            [Kick, Snare, ClosedHat, ClosedHat]
        );
        assert!(
            Drum::KIT
                .iter()
                .all(|&drum| Drum::for_pitch(drum.pitch()) == drum)
        );
    }
}
