//! A scale as the canvas shows it: evenly spaced rows, with all other pitches between them.

use crate::pitch::Pitch;

/// The notes of a scale in every octave. Row 0 is the lowest tonic, and each row is one step up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    /// Semitones from the tonic to each step, and last to the octave.
    steps: &'static [f64],
}

impl Scale {
    /// The white keys.
    pub const C_MAJOR: Self = Self {
        steps: &[0.0, 2.0, 4.0, 5.0, 7.0, 9.0, 11.0, 12.0],
    };

    /// C, D, E, G and A, which sound well in any order.
    pub const C_MAJOR_PENTATONIC: Self = Self {
        steps: &[0.0, 2.0, 4.0, 7.0, 9.0, 12.0],
    };

    /// The pitch that lies `steps` rows above `lowest`.
    pub fn above(self, lowest: Pitch, steps: usize) -> Pitch {
        self.pitch_at(self.row_of(lowest) + steps as f64)
    }

    /// How many rows make an octave.
    pub fn rows_per_octave(self) -> usize {
        self.steps.len() - 1
    }

    /// The pitch at `row`, which may lie between two rows.
    pub fn pitch_at(self, row: f64) -> Pitch {
        let rows = self.rows_per_octave() as f64;
        let (octave, step) = (
            row.floor().div_euclid(rows),
            row.floor().rem_euclid(rows) as usize,
        );
        let (below, above) = (self.steps[step], self.steps[step + 1]);
        Pitch(12.0 * octave + below + (row - row.floor()) * (above - below))
    }

    /// The inverse of [`Self::pitch_at`].
    pub fn row_of(self, pitch: Pitch) -> f64 {
        let (octave, semitones) = (pitch.0.div_euclid(12.0), pitch.0.rem_euclid(12.0));
        let step = self.steps[1..self.rows_per_octave()].partition_point(|&step| step <= semitones);
        let (below, above) = (self.steps[step], self.steps[step + 1]);
        octave * self.rows_per_octave() as f64 + step as f64 + (semitones - below) / (above - below)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn white_keys_lie_on_rows_and_black_keys_between() {
        for (key, row) in [
            (60.0, 35.0),
            (61.0, 35.5),
            (64.0, 37.0),
            (65.0, 38.0),
            (71.5, 41.5),
            (72.0, 42.0),
        ] {
            assert_eq!(Scale::C_MAJOR.row_of(Pitch(key)), row);
            assert_eq!(Scale::C_MAJOR.pitch_at(row), Pitch(key));
        }
    }
}
