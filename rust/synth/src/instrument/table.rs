//! The instruments that come with Tonebrush.

use tonebrush_score::{InstrumentId, Pitch, Seconds};

use super::{Articulation, Family, Instrument, Source};
use crate::additive;
use crate::fm::{BELLS, Bell};
use crate::string::Fitted;

const KEYS: (Family, Articulation) = (Family::Keys, Articulation::Decaying);
const PLUCKED: (Family, Articulation) = (Family::Plucked, Articulation::Decaying);
const BOWED: (Family, Articulation) = (Family::Bowed, Articulation::Sustained);
const BLOWN: (Family, Articulation) = (Family::Blown, Articulation::Sustained);
const STRUCK: (Family, Articulation) = (Family::Struck, Articulation::Decaying);

impl Instrument {
    /// One that is played from the bundled recordings under `id`, in the middle of the stage.
    pub(super) fn plain(
        id: &'static str,
        name: &str,
        (family, articulation): (Family, Articulation),
        range: [f64; 2],
    ) -> Self {
        Self {
            id: id.into(),
            name: name.into(),
            family,
            articulation,
            range: range.map(Pitch),
            strings: &[],
            design: None,
            problem: None,
            source: Source::Recorded(id),
            release: Seconds(0.25),
            level: 1.0,
            seat: 0.0,
            width: 0.0,
        }
    }
}

pub(super) fn rows() -> [Instrument; 25] {
    let instrument = Instrument::plain;
    [
        Instrument {
            width: 0.4,
            ..instrument("piano", "Piano", KEYS, [21.0, 108.0])
        },
        Instrument {
            strings: &[
                Pitch(40.0),
                Pitch(45.0),
                Pitch(50.0),
                Pitch(55.0),
                Pitch(59.0),
                Pitch(64.0),
            ],
            seat: 0.25,
            width: 0.1,
            ..instrument("guitar", "Guitar", PLUCKED, [38.0, 83.0])
        },
        Instrument {
            strings: &[Pitch(28.0), Pitch(33.0), Pitch(38.0), Pitch(43.0)],
            release: Seconds(0.12),
            level: 0.75,
            ..instrument("bass", "Bass", PLUCKED, [25.0, 73.0])
        },
        Instrument {
            strings: &[Pitch(55.0), Pitch(62.0), Pitch(69.0), Pitch(76.0)],
            seat: -0.35,
            ..instrument("violin", "Violin", BOWED, [55.0, 100.0])
        },
        Instrument {
            seat: 0.35,
            ..instrument("cello", "Cello", BOWED, [36.0, 76.0])
        },
        Instrument {
            release: Seconds(0.15),
            seat: -0.15,
            ..instrument("flute", "Flute", BLOWN, [60.0, 96.0])
        },
        Instrument {
            release: Seconds(0.12),
            seat: 0.15,
            level: 1.12,
            ..instrument("trumpet", "Trumpet", BLOWN, [52.0, 84.0])
        },
        Instrument {
            release: Seconds(0.5),
            seat: -0.2,
            width: 0.25,
            ..instrument("xylophone", "Xylophone", STRUCK, [65.0, 108.0])
        },
        Instrument {
            source: Source::Kit,
            ..instrument(
                InstrumentId::DRUMS,
                "Drums",
                (Family::Struck, Articulation::Drums),
                [35.0, 59.0],
            )
        },
        Instrument {
            source: Source::Additive(additive::SOFT_FLUTE),
            level: 0.78,
            release: Seconds(0.12),
            seat: -0.3,
            ..instrument("soft-flute", "Soft flute", BLOWN, [48.0, 108.0])
        },
        Instrument {
            source: Source::Additive(additive::REEDY_FLUTE),
            level: 0.43,
            release: Seconds(0.12),
            seat: 0.3,
            ..instrument("reedy-flute", "Reedy flute", BLOWN, [36.0, 96.0])
        },
        Instrument {
            source: Source::Additive(additive::LOW_PIANO_1),
            level: 1.3,
            seat: -0.1,
            ..instrument("low-piano-1", "Low piano 1", KEYS, [24.0, 84.0])
        },
        Instrument {
            source: Source::Additive(additive::LOW_PIANO_2),
            level: 1.24,
            seat: 0.1,
            ..instrument("low-piano-2", "Low piano 2", KEYS, [24.0, 84.0])
        },
        Instrument {
            source: Source::Additive(additive::SINE),
            level: 0.21,
            release: Seconds(0.05),
            ..instrument("sine", "Sine", BLOWN, [21.0, 120.0])
        },
        Instrument {
            source: Source::Additive(additive::FITTED_PIANO),
            level: 0.32,
            width: 0.3,
            ..instrument("fitted-piano", "Fitted piano", KEYS, [33.0, 96.0])
        },
        bell("bell-1", "Bell 1", BELLS[0], 0.14),
        bell("bell-2", "Bell 2", BELLS[1], 0.15),
        bell("bell-3", "Bell 3", BELLS[2], 0.12),
        bell("bell-4", "Bell 4", BELLS[3], 0.27),
        bell("bell-5", "Bell 5", BELLS[4], 0.18),
        bell("bell-6", "Bell 6", BELLS[5], 0.23),
        Instrument {
            source: Source::String(Fitted::Guitar),
            seat: -0.25,
            width: 0.1,
            ..instrument("string-guitar", "Model guitar", PLUCKED, [38.0, 83.0])
        },
        Instrument {
            source: Source::String(Fitted::Bass),
            release: Seconds(0.12),
            level: 0.75,
            ..instrument("string-bass", "Model bass", PLUCKED, [25.0, 73.0])
        },
        Instrument {
            source: Source::Pad,
            level: 0.3,
            release: Seconds(0.7),
            width: 0.3,
            ..instrument("pad", "Pad", BLOWN, [36.0, 84.0])
        },
        Instrument {
            source: Source::Wind,
            level: 0.17,
            release: Seconds(0.5),
            width: 0.5,
            ..instrument("wind", "Wind", BLOWN, [43.0, 96.0])
        },
    ]
}

fn bell(id: &'static str, name: &str, bell: Bell, level: f32) -> Instrument {
    Instrument {
        source: Source::Fm(bell),
        level,
        release: Bell::RELEASE,
        width: 0.3,
        ..Instrument::plain(id, name, STRUCK, [40.0, 84.0])
    }
}
