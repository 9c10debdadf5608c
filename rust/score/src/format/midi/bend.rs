//! A channel's pitch wheel and tuning, and what they make of a note.

use crate::curve::Curve;
use crate::limits::Range;
use crate::note::Note;
use crate::pitch::Pitch;
use crate::units::Beats;

pub(super) const DATA: u8 = 6;
const FINE_DATA: u8 = 38;
const UNREGISTERED: [u8; 2] = [99, 98];
pub(super) const REGISTERED: [u8; 2] = [101, 100];
/// The number of no parameter.
pub(super) const NO_PARAMETER: u8 = 127;
pub(super) const USUAL_RANGE: u8 = 2;

/// A wheel moves in steps. Those closer together than this are one slide, and any other takes this long.
const SLIDE: Beats = Beats(1.0 / 16.0);
/// Two cents.
const TOLERANCE: f64 = 0.02;

pub(super) struct Wheel {
    /// From -1 to 1.
    pub position: f64,
    parameter: [u8; 2],
    /// The two bytes of each of the registered parameters 0 to 2: range, fine tuning and coarse tuning.
    settings: [[u8; 2]; 3],
}

impl Default for Wheel {
    fn default() -> Self {
        Self {
            position: 0.0,
            parameter: [NO_PARAMETER; 2],
            settings: [[USUAL_RANGE, 0], [64, 0], [64, 0]],
        }
    }
}

impl Wheel {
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
        self.position * (range[0] + range[1] / 100.0) + tuning
    }
}

/// Bends `note`, whose length is known, by where the wheel stood from each beat on. The first is its start.
pub(super) fn apply(note: &mut Note, moves: &[(Beats, f64)]) {
    let point = |beat: Beats, semitones: f64| {
        let within_range = Range::KEY.clamp(note.pitch.0 + semitones) - note.pitch.0;
        ((beat - note.start).0 / note.length.0, within_range)
    };
    // A move at the very end belongs to the next note.
    let moves = &moves[..moves.partition_point(|(beat, _)| *beat < note.end())];
    let mut points = Vec::new();
    for (place, &(beat, semitones)) in moves.iter().enumerate() {
        let next = moves.get(place + 1).map(|next| next.0);
        if next != Some(beat) {
            points.push(point(beat, semitones));
            points.extend(
                next.filter(|&next| next - beat > SLIDE)
                    .map(|next| point(next - SLIDE, semitones)),
            );
        }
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
