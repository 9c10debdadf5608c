//! Finds the tempo, the first beat and the key of a recording, so that a piece can be set to them.

mod features;
mod tapping;
mod tempo;

use tonebrush_score::{Scale, Seconds};

use self::features::{Features, ONSET_STEP};
pub use self::tapping::Taps;
use crate::error::Error;
use crate::key::{all_keys, likeness};
use crate::statistics::{best_by, max, mean};

/// Only so much of a recording is listened to. Its tempo is that of its beginning.
const LONGEST: Seconds = Seconds(240.0);
/// A recording that never passes this level is silent.
const SILENT_PEAK: f32 = 0.000_5;
/// How much the bass, and the first and last chords, add to all that is heard, in choosing a key.
const BASS_WEIGHT: f64 = 0.5;
const ENDS_WEIGHT: f64 = 0.35;

/// How a recording goes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Beat {
    /// Beats a minute.
    pub bpm: f64,
    /// The first beat on which something is heard.
    pub first_beat: Seconds,
    /// A major or a minor key.
    pub key: Scale,
}

impl Beat {
    /// That of a mono recording with so many samples a second, which comes in `blocks` of any size.
    pub fn of(
        rate: f64,
        blocks: impl IntoIterator<Item = impl AsRef<[f32]>>,
    ) -> Result<Self, Error> {
        let (mut features, mut peak, mut heard) = (Features::new(rate), 0.0_f32, 0);
        for block in blocks {
            let block = block.as_ref();
            features.push(block);
            (peak, heard) = (peak.max(tonebrush_dsp::peak(block)), heard + block.len());
            if heard as f64 >= LONGEST.0 * rate {
                break;
            }
        }
        if peak < SILENT_PEAK {
            return Err(Error::Silence);
        }
        features.finish();
        let onsets = features.onsets();
        let period = tempo::period_of(&onsets).ok_or(Error::NoBeat)?;

        // Most recordings that were made to a click have a whole number of beats a minute.
        let bpm = 60.0 / (period * ONSET_STEP);
        let slip = (bpm.round() / bpm - 1.0).abs() * onsets.len() as f64 * ONSET_STEP;
        let bpm = if slip < 0.02 {
            bpm.round()
        } else {
            (100.0 * bpm).round() / 100.0
        };
        let first = tempo::first_beat(&onsets, 60.0 / bpm / ONSET_STEP);
        Ok(Self {
            bpm,
            first_beat: Seconds((1e3 * first * ONSET_STEP).round() / 1e3),
            key: key_of(&features),
        })
    }
}

fn key_of(features: &Features) -> Scale {
    let chromas = features.chromas();
    let total = |it: &features::Chroma| it.all.iter().sum::<f64>();
    let least = 0.1 * max(chromas.iter().map(total));
    let heard = Vec::from_iter(chromas.iter().filter(|it| total(it) > least));
    let ends = heard.iter().take(8).chain(heard.iter().rev().take(16));

    let shares =
        |sums: [f64; 12]| sums.map(|it| it / sums.iter().sum::<f64>().max(f64::MIN_POSITIVE));
    let all = shares(std::array::from_fn(|class| {
        mean(heard.iter().map(|it| it.all[class] / total(it)))
    }));
    let bass = shares(std::array::from_fn(|class| {
        mean(heard.iter().map(|it| it.bass[class] / total(it)))
    }));
    let ends = shares(std::array::from_fn(|class| {
        mean(ends.clone().map(|it| it.all[class] / total(it)))
    }));
    let strengths =
        std::array::from_fn(|it| all[it] + BASS_WEIGHT * bass[it] + ENDS_WEIGHT * ends[it]);
    best_by(all_keys(), |&key| likeness(&strengths, key)).unwrap_or_default()
}
