//! Chords, as a lead sheet names them. They make no sound themselves, and tell players what to play.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::limits::{OutOfRange, Range};
use crate::pitch::Pitch;
use crate::scale::{Mode, Scale};

/// A kind of chord.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Quality {
    /// C E G.
    Major,
    /// C E♭ G.
    Minor,
    /// C E G B♭.
    Seventh,
    /// C E♭ G B♭.
    MinorSeventh,
    /// C E G B.
    MajorSeventh,
    /// C F G.
    Suspended,
    /// C E♭ G♭.
    Diminished,
    /// C E G♯.
    Augmented,
}

impl Quality {
    /// Semitones from the root to each of its notes, and what follows the root's letter in its name.
    fn spelling(self) -> (&'static [u8], &'static str) {
        match self {
            Self::Major => (&[0, 4, 7], ""),
            Self::Minor => (&[0, 3, 7], "m"),
            Self::Seventh => (&[0, 4, 7, 10], "7"),
            Self::MinorSeventh => (&[0, 3, 7, 10], "m7"),
            Self::MajorSeventh => (&[0, 4, 7, 11], "maj7"),
            Self::Suspended => (&[0, 5, 7], "sus4"),
            Self::Diminished => (&[0, 3, 6], "dim"),
            Self::Augmented => (&[0, 4, 8], "aug"),
        }
    }
}

/// A chord, in no particular octave.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Chord {
    /// Semitones above C, from 0 to 11.
    pub root: u8,
    /// Which notes it has.
    pub quality: Quality,
}

impl Chord {
    /// The chord on the key that is nearest to `root`.
    pub fn new(root: Pitch, quality: Quality) -> Self {
        Self {
            root: root.class(),
            quality,
        }
    }

    /// The triad on each step of `key`, from the tonic up. A scale that has not seven steps borrows its major or minor key's.
    pub fn triads_of(key: Scale) -> [Self; 7] {
        let mode = if key.is_minor() {
            Mode::Minor
        } else {
            Mode::Major
        };
        std::array::from_fn(|step| {
            let [root, third, fifth] =
                [0, 2, 4].map(|above| Scale { mode, ..key }.pitch_at((step + above) as f64));
            let quality = match [third, fifth].map(|it| (it.0 - root.0) as u8) {
                [4, _] => Quality::Major,
                [_, 7] => Quality::Minor,
                _ => Quality::Diminished,
            };
            Self::new(root, quality)
        })
    }

    /// Semitones from its root to each of its notes: the root itself, the third, the fifth and perhaps a seventh.
    pub fn intervals(self) -> &'static [u8] {
        self.quality.spelling().0
    }

    /// Its notes upwards without end, from the root that is nearest to `around`.
    pub fn pitches_around(self, around: Pitch) -> impl Iterator<Item = Pitch> + Clone {
        let around = around.0.round();
        let root = around + (f64::from(self.root) - around + 5.0).rem_euclid(12.0) - 5.0;
        let intervals = self.quality.spelling().0;
        (0_u32..).flat_map(move |octave| {
            let pitch = move |&it| Pitch(root + f64::from(12 * octave + u32::from(it)));
            intervals.iter().map(pitch)
        })
    }

    /// Whether the key that is nearest to `pitch` is one of its notes, in any octave.
    pub fn contains(self, pitch: Pitch) -> bool {
        let interval = (pitch.class() + 12 - self.root % 12) % 12;
        self.quality.spelling().0.contains(&interval)
    }

    /// Such as `B♭m7`, with a flat or a sharp as `key` would have it.
    pub fn name_in(self, key: Scale) -> String {
        let letter = key.letter_of(Pitch(self.root.into()));
        format!("{letter}{}", self.quality.spelling().1)
    }

    /// The same kind of chord, so many semitones higher.
    pub fn transposed(self, semitones: i32) -> Self {
        Self::new(
            Pitch(f64::from(self.root) + f64::from(semitones)),
            self.quality,
        )
    }

    /// What it becomes when its tune moves from the key `from` to `to`. A key's own triad stays on its step.
    pub fn carried(self, from: Scale, to: Scale) -> Self {
        match Self::triads_of(from).iter().position(|it| *it == self) {
            Some(step) => Self::triads_of(to)[step],
            None => self.transposed(i32::from(to.tonic) - i32::from(from.tonic)),
        }
    }

    pub(crate) fn check(self) -> Result<(), OutOfRange> {
        Range::new("root of a chord", 0.0, 11.0, "").admit(self.root.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const E_MINOR: Scale = Scale {
        tonic: 4,
        mode: Mode::Minor,
    };

    #[test]
    fn a_key_has_the_triads_that_a_textbook_gives_it() {
        let names = |key| Chord::triads_of(key).map(|it| it.name_in(key)).join(" ");
        assert_eq!(names(Scale::C_MAJOR.transposed(5)), "F Gm Am B♭ C Dm Edim");
        assert_eq!(names(E_MINOR), "Em F♯dim G Am Bm C D");
        assert_eq!(names(Scale::C_MAJOR_PENTATONIC), "C Dm Em F G Am Bdim");
    }

    #[test]
    fn its_notes_rise_from_the_nearest_root() {
        let g7 = Chord::new(Pitch(7.0), Quality::Seventh);
        let keys = Vec::from_iter(g7.pitches_around(Pitch(60.0)).take(5).map(|it| it.0));
        assert_eq!(keys, [55.0, 59.0, 62.0, 65.0, 67.0]);
        assert!(g7.contains(Pitch(77.0)) && !g7.contains(Pitch(60.0)));
    }

    #[test]
    fn a_triad_of_the_key_keeps_its_step_and_any_other_chord_its_kind() {
        let carried = |quality| Chord::new(Pitch(5.0), quality).carried(Scale::C_MAJOR, E_MINOR);
        assert_eq!(carried(Quality::Major).name_in(E_MINOR), "Am");
        assert_eq!(carried(Quality::Seventh).name_in(E_MINOR), "A7");
    }
}
