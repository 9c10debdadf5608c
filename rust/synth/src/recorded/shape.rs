//! How a user has trimmed a recording of their own, and the envelope that they have given it.
//!
//! It is kept inside the recording's file, so it travels wherever that does, and the samples stay as they were recorded.

use std::fs::File;
use std::io::Read;
use std::ops::Range;
use std::path::Path;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_score::Pitch;

use crate::audio_file::flac_note;

/// The blocks of a file that Tonebrush has written lie within so many bytes of its start.
const HEADER_BYTES: u64 = 1 << 16;

/// A sampler's envelope. Times are in seconds.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Adsr {
    /// The rise from silence to the full level.
    pub attack: f64,
    /// The fall from there to the sustain.
    pub decay: f64,
    /// The level from then on, from 0 to 1.
    pub sustain: f64,
    /// The fade once the note is let go.
    pub release: f64,
}

/// It changes nothing of a recording.
impl Default for Adsr {
    fn default() -> Self {
        Self {
            attack: 0.0,
            decay: 0.3,
            sustain: 1.0,
            release: 0.25,
        }
    }
}

impl Adsr {
    const LONGEST: f64 = 8.0;
    /// Nothing ends faster without a click.
    const QUICKEST: f64 = 0.012;

    /// The same with each number within its range.
    pub(crate) fn clamped(self) -> Self {
        Self {
            attack: self.attack.clamp(0.0, Self::LONGEST),
            decay: self.decay.clamp(Self::QUICKEST, Self::LONGEST),
            sustain: self.sustain.clamp(0.0, 1.0),
            release: self.release.clamp(Self::QUICKEST, Self::LONGEST),
        }
    }

    /// The level of a note that is still held at `age`.
    pub(crate) fn at(self, age: f64) -> f32 {
        let decayed = ((age - self.attack) / self.decay).min(1.0);
        let level = if age < self.attack {
            age / self.attack
        } else {
            1.0 - decayed * (1.0 - self.sustain)
        };
        level as f32
    }
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Shape {
    /// The samples between which it is played, if not all.
    pub trim: Option<[usize; 2]>,
    /// The loop as it was set. What the trim leaves of it is played, so a wider trim brings it back.
    #[serde(rename = "loop", skip_serializing_if = "Option::is_none")]
    pub looped: Option<[usize; 2]>,
    pub envelope: Adsr,
    /// The key that plays a recording without a pitch at its own speed, if that is not middle C.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub root: Option<u8>,
}

impl Shape {
    /// That of the recording at `path`. One that has none, or none that can be read, is played as it is.
    pub(crate) fn of_file(path: &Path) -> Self {
        let mut start = Vec::new();
        let read = File::open(path).and_then(|it| it.take(HEADER_BYTES).read_to_end(&mut start));
        let note = read.ok().and_then(|_| flac_note::of(&start));
        let shape: Option<Self> = note.and_then(|it| serde_json::from_slice(it).ok());
        let shape = shape.unwrap_or_default();
        Self {
            envelope: shape.envelope.clamped(),
            root: shape.root.filter(|&key| key < 128),
            ..shape
        }
    }

    /// The FLAC `file` with this as its shape, unless it is some other kind of file.
    pub(crate) fn stored_in(self, file: &[u8]) -> Option<Vec<u8>> {
        flac_note::replaced(file, &serde_json::to_vec(&self).ok()?)
    }

    /// The key that plays a recording without a pitch at its own speed.
    pub(crate) fn unpitched_root(self) -> Pitch {
        Pitch(self.root.unwrap_or(60).into())
    }

    /// What is played of so many `frames`. It is never empty.
    pub(crate) fn span_in(self, frames: usize) -> Range<usize> {
        let trimmed = self.trim.map(|[from, to]| from..to.min(frames));
        trimmed.filter(|span| !span.is_empty()).unwrap_or(0..frames)
    }
}
