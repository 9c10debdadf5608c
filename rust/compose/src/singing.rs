//! Turns singing, humming, whistling, one instrument or claps into notes.
//!
//! ```text
//! samples -> frames -> contour -> syllables -> notes -> rhythm and tuning -> transcription
//!                  \-> hits ---------------------------/
//! ```

mod contour;
mod frames;
mod hits;
mod notes;
mod rhythm;
mod syllables;
mod transcription;
mod tuning;
mod verdict;

use tonebrush_score::{Pitch, Seconds};

use self::frames::{FRAME, Frames};
pub use self::transcription::{Setting, Transcription};
use crate::error::Error;
use crate::statistics::median;

/// Live ink is drawn for so many frames at a time, and only of a pitch that is this clear and this loud.
const INK_FRAMES: usize = 4;
const INK_CLARITY: f32 = 0.8;
const INK_DECIBELS: f64 = -60.0;

/// A note or a hit as it was made, in seconds from the start of the recording.
#[derive(Clone, Copy, Debug)]
struct Heard {
    start: f64,
    end: f64,
    /// In semitones, or a drum's key.
    pitch: f64,
    decibels: f64,
}

/// Listens to one mono recording, as it is made or all at once. It keeps 20 kB for each second, and no samples.
pub struct Listener(Frames);

impl Listener {
    /// How long each point of [`Self::ink`] lasts.
    pub const INK_STEP: Seconds = Seconds(INK_FRAMES as f64 * FRAME);

    /// For so many samples a second.
    pub fn new(rate: f64) -> Self {
        Self(Frames::new(rate))
    }

    /// Takes the next samples, in blocks of any size.
    pub fn hear(&mut self, samples: &[f32]) {
        self.0.push(samples);
    }

    /// The pitch at each step so far from number `first` on, where there is one. It is a first guess, to draw while someone sings.
    pub fn ink(&self, first: usize) -> impl Iterator<Item = Option<Pitch>> {
        let frames = self
            .0
            .so_far()
            .get(first * INK_FRAMES..)
            .unwrap_or_default();
        frames.chunks_exact(INK_FRAMES).map(|frames| {
            let loud = frames.iter().filter(|it| it.decibels() > INK_DECIBELS);
            let best = loud.filter_map(|it| it.candidates.first());
            let clear = Vec::from_iter(
                best.filter(|it| it.clarity > INK_CLARITY)
                    .map(|it| it.pitch.into()),
            );
            (2 * clear.len() > INK_FRAMES).then(|| Pitch(median(clear)))
        })
    }

    /// Ends the recording, and finds its tune.
    pub fn tune(&mut self, setting: Setting) -> Result<Transcription, Error> {
        let frames = self.0.finish();
        let contour = contour::of(frames);
        let notes = notes::of(frames, &contour);
        verdict::check(frames, &contour, &notes)?;
        Ok(Transcription::of_tune(&notes, setting))
    }

    /// Ends the recording, and finds its claps or beatboxing.
    pub fn drums(&mut self, setting: Setting) -> Result<Transcription, Error> {
        let frames = self.0.finish();
        verdict::check_level(frames)?;
        match &hits::of(frames)[..] {
            [] => Err(Error::NoHits),
            hits => Ok(Transcription::of_drums(hits, setting)),
        }
    }
}
