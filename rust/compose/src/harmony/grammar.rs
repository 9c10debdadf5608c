//! What songs usually do: which chords a key uses, which follows which, and which notes sit well on a chord.
//!
//! Every score is a logarithm of a likelihood, give or take a constant.

use tonebrush_score::{Chord, Pitch, Quality, Scale};

use crate::key::degree_in;

pub(super) const TRIADS: usize = 24;

/// A major triad as its root, or a minor one as 12 more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Triad(pub usize);

impl Triad {
    pub(super) fn all() -> impl Iterator<Item = Self> {
        (0..TRIADS).map(Self)
    }

    /// The one with the root of `chord`, and its third if it has one.
    pub(super) fn nearest(chord: Chord) -> Self {
        Self(usize::from(chord.root) + if chord.intervals()[1] == 3 { 12 } else { 0 })
    }

    pub(super) fn chord(self) -> Chord {
        let quality = if self.is_minor() {
            Quality::Minor
        } else {
            Quality::Major
        };
        Chord::new(Pitch(self.root().into()), quality)
    }

    fn root(self) -> u8 {
        (self.0 % 12) as u8
    }

    fn is_minor(self) -> bool {
        self.0 >= 12
    }

    /// Semitones from the tonic to its root, and whether it is minor.
    fn role_in(self, key: Scale) -> (usize, bool) {
        (degree_in(key, self.root()), self.is_minor())
    }
}

const MAJOR: bool = false;
const MINOR: bool = true;

/// How usual `triad` is in `key`, for a whole bar.
pub(super) fn usualness(key: Scale, triad: Triad) -> f64 {
    match (key.is_minor(), triad.role_in(key)) {
        (MAJOR, (0, MAJOR)) => 0.0,
        (MAJOR, (7, MAJOR)) => -0.6,
        (MAJOR, (5, MAJOR)) => -0.7,
        (MAJOR, (2, MINOR)) => -1.4,
        (MAJOR, (9, MINOR)) => -1.9,
        (MAJOR, (2 | 10, MAJOR)) => -2.8,
        (MAJOR, (4, MINOR)) => -3.2,
        (MAJOR, (4 | 9, MAJOR)) => -4.0,
        (MINOR, (0, MINOR)) => 0.0,
        (MINOR, (7 | 10, MAJOR)) => -0.7,
        (MINOR, (3, MAJOR) | (5, MINOR)) => -1.1,
        (MINOR, (8, MAJOR) | (7, MINOR)) => -2.0,
        (MINOR, (5, MAJOR)) => -2.8,
        _ => -6.0,
    }
}

/// How well `to` follows `from`, beyond how usual each is.
pub(super) fn progression(key: Scale, from: Triad, to: Triad) -> f64 {
    if from == to {
        return 0.0;
    }
    let falls_a_fifth = (from.root() + 5) % 12 == to.root();
    match (key.is_minor(), from.role_in(key), to.role_in(key)) {
        (_, (7, MAJOR), (0, _)) | (_, (2, _), (7, MAJOR)) => 0.4,
        (_, (0, _), _) | (_, (5 | 10, _), (0, _)) | (_, (5, _), (7, MAJOR)) => 0.0,
        _ if falls_a_fifth => 0.2,
        // A borrowed dominant wants its own tonic, and the key's is seldom left backwards.
        (MAJOR, (2 | 4 | 9, MAJOR), _) => -2.0,
        (_, (7, MAJOR), (2 | 5, _)) | (MAJOR, (2, MINOR), (0, _)) => -1.2,
        _ => -0.5,
    }
}

/// How well a note of the pitch `class` sits on `triad`.
pub(super) fn consonance(key: Scale, triad: Triad, class: u8) -> f64 {
    let is_dominant = triad.role_in(key) == (7, MAJOR);
    match ((class + 12 - triad.root()) % 12, triad.is_minor()) {
        (0 | 7, _) | (4, MAJOR) | (3, MINOR) => 0.0,
        (10, MAJOR) if is_dominant => -0.45,
        (2, _) | (9, MAJOR) | (10 | 5, MINOR) => -1.1,
        (5 | 11, MAJOR) => -1.4,
        (6 | 10, MAJOR) | (8 | 9, MINOR) => -1.7,
        // The other third, and the semitone above the root.
        _ => -3.0,
    }
}

/// Where a chord stands in its song.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    Opening,
    /// At the end of each four bars.
    PhraseEnd,
    /// Just before the last note's chord.
    Cadence,
    Ending,
    Elsewhere,
}

/// Songs open and close on the tonic, come home by the dominant, and rest on either.
pub(super) fn suitability(key: Scale, triad: Triad, place: Place) -> f64 {
    let role = triad.role_in(key);
    let (is_tonic, is_dominant) = (role == (0, key.is_minor()), role == (7, MAJOR));
    match place {
        Place::Opening if is_tonic => 1.5,
        Place::PhraseEnd if is_tonic || is_dominant => 0.6,
        Place::Cadence if is_dominant => 0.8,
        Place::Ending if is_tonic => 3.0,
        _ => 0.0,
    }
}
