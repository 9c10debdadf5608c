//! A channel's pitch wheel and tuning, and what they make of a note.

use midly::MidiMessage;

use crate::curve::Curve;
use crate::limits::Range;
use crate::note::Note;
use crate::pitch::Pitch;

pub(super) const DATA: u8 = 6;
const FINE_DATA: u8 = 38;
const UNREGISTERED: [u8; 2] = [99, 98];
pub(super) const REGISTERED: [u8; 2] = [101, 100];
/// The number of no parameter.
pub(super) const NO_PARAMETER: u8 = 127;
pub(super) const USUAL_RANGE: u8 = 2;

/// The registered parameter that sets how many members an MPE zone has.
const ZONE: [u8; 2] = [0, 6];
/// Two cents.
const TOLERANCE: f64 = 0.02;

pub(super) struct Wheel {
    /// From -1 to 1.
    pub position: f64,
    /// The semitones that the manager of the channel's MPE zone adds.
    pub of_manager: f64,
    parameter: [u8; 2],
    /// The two bytes of each of the registered parameters 0 to 2: range, fine tuning and coarse tuning.
    settings: [[u8; 2]; 3],
}

impl Default for Wheel {
    fn default() -> Self {
        Self {
            position: 0.0,
            of_manager: 0.0,
            parameter: [NO_PARAMETER; 2],
            settings: [[USUAL_RANGE, 0], [64, 0], [64, 0]],
        }
    }
}

impl Wheel {
    /// Whether `controller` chooses or sets a parameter.
    pub(super) fn takes(controller: u8) -> bool {
        [[DATA, FINE_DATA], UNREGISTERED, REGISTERED]
            .as_flattened()
            .contains(&controller)
    }

    /// In semitones and cents.
    pub(super) fn range(&self) -> [u8; 2] {
        self.settings[0]
    }

    pub(super) fn set_range(&mut self, range: [u8; 2]) {
        self.settings[0] = range;
    }

    /// The number of members, if `message` sets up an MPE zone.
    pub(super) fn zone_set_by(&self, message: MidiMessage) -> Option<u8> {
        let MidiMessage::Controller { controller, value } = message else {
            return None;
        };
        (controller == DATA && self.parameter == ZONE).then_some(value.as_int())
    }

    pub(super) fn control(&mut self, controller: u8, value: u8) {
        if let Some(half) = REGISTERED.iter().position(|&own| own == controller) {
            self.parameter[half] = value;
        } else if UNREGISTERED.contains(&controller) {
            self.parameter = [NO_PARAMETER; 2];
        } else if let [0, number @ 0..=2] = self.parameter {
            let setting = &mut self.settings[usize::from(number)];
            match controller {
                DATA => *setting = [value, 0],
                FINE_DATA => setting[1] = value,
                _ => {}
            }
        }
    }

    /// How far it moves the channel's notes.
    pub(super) fn semitones(&self) -> f64 {
        let [range, fine, coarse] = self.settings.map(|setting| setting.map(f64::from));
        let tuning = (128.0 * fine[0] + fine[1]) / 8_192.0 - 1.0 + coarse[0] - 64.0;
        self.position * (range[0] + range[1] / 100.0) + tuning + self.of_manager
    }
}

/// Bends `note` through `points`, which are each a share of its length and semitones.
pub(super) fn apply(note: &mut Note, mut points: Vec<(f64, f64)>) {
    for (_, semitones) in &mut points {
        *semitones = Range::KEY.clamp(note.pitch.0 + *semitones) - note.pitch.0;
    }
    note.bend = Curve::through(&points, TOLERANCE, 0.0);
    // A note that is only a little out of tune is no glide. One that is bent further keeps its key.
    if let Some([least, most]) = note.bend.bounds()
        && most - least <= TOLERANCE
        && most.abs() < 0.5
    {
        (note.pitch, note.bend) = (Pitch(note.pitch.0 + most), Curve::NONE);
    }
}
