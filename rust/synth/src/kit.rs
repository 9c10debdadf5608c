//! Which recording plays each drum, tuned how, and where it stands.

use tonebrush_score::Drum::{self, *};

pub(crate) struct KitPiece {
    pub recording: &'static str,
    pub semitones: f64,
    /// From -1 (left) to 1 (right), as the audience hears a kit.
    pub pan: f32,
}

pub(crate) fn piece_for(drum: Drum) -> KitPiece {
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
    KitPiece {
        recording,
        semitones,
        pan,
    }
}

/// Whether striking `drum` stops `ringing`, as closing a hi-hat does.
pub(crate) fn chokes(drum: Drum, ringing: Drum) -> bool {
    ringing == OpenHat && matches!(drum, ClosedHat | PedalHat)
}
