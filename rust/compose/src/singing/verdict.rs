//! Says why a recording holds no tune. It errs towards a tune, since a poor one can be mended and a refusal cannot.

use super::contour::Contour;
use super::frames::{BANDS, Frame, frames_in, loud_level};
use super::{Heard, hits};
use crate::error::Error;
use crate::statistics::{max, mean, median};

/// A recording that never passes this level is silent.
const SILENT_DECIBELS: f64 = -66.0;
/// Only the frames within this of the loud level are judged.
const LOUD_RANGE: f64 = 12.0;
/// The clarity of their middle one is below the first of these for noise, and below the second for several voices.
const NOISY: f64 = 0.45;
const MIXED: f64 = 0.78;
/// A note is held if it is long, or if most of it and at least so many frames lie this near to its pitch.
const LONG_FRAMES: usize = frames_in(0.3);
const STEADY_FRAMES: usize = frames_in(0.075);
const STEADY_SEMITONES: f64 = 0.25;
/// In speech, less than this share of the voice is on held notes: the first where the pitch is this clear, and else the second.
const LEAST_HELD: [f64; 2] = [0.3, 0.45];
const CLEAR: f64 = 0.92;
/// It takes this much voice to tell.
const LEAST_SPEECH_SECONDS: f64 = 1.0;

/// A hit falls by this much within a fifth of a second.
const DYING_DECIBELS: f64 = 18.0;

pub(super) fn check_level(frames: &[Frame]) -> Result<(), Error> {
    match max(frames.iter().map(|it| it.decibels_in(0..BANDS))) < SILENT_DECIBELS {
        true => Err(Error::Silence),
        false => Ok(()),
    }
}

pub(super) fn check(frames: &[Frame], contour: &Contour, notes: &[Heard]) -> Result<(), Error> {
    check_level(frames)?;
    let least = loud_level(frames) - LOUD_RANGE;
    let loud = || (0..frames.len()).filter(|&it| frames[it].decibels() > least);
    let clearest = |it: usize| max(frames[it].candidates.iter().map(|it| it.clarity.into()));
    let clarity = median(loud().map(clearest));
    let is_rootless = |it: usize| contour[it].is_some_and(|it| !it.has_fundamental);
    let rootless_share = mean(loud().map(|it| is_rootless(it).into()));

    let sung: f64 = notes.iter().map(|note| note.end - note.start).sum();
    let held: f64 = notes
        .iter()
        .filter(|it| is_held(it, contour))
        .map(|it| it.end - it.start)
        .sum();
    let least_held = LEAST_HELD[usize::from(clarity < CLEAR)];
    let is_percussive = || clarity < MIXED && is_mostly_hits(frames);
    match () {
        () if is_percussive() => Err(Error::OnlyHits),
        () if notes.is_empty() || clarity < NOISY => Err(Error::Noise),
        () if clarity < MIXED || rootless_share > 0.5 => Err(Error::SeveralVoices),
        () if sung > LEAST_SPEECH_SECONDS && held < least_held * sung => Err(Error::Speech),
        () => Ok(()),
    }
}

fn is_held(note: &Heard, contour: &Contour) -> bool {
    let frames = &contour[frames_in(note.start)..frames_in(note.end)];
    let misses = Vec::from_iter(
        frames
            .iter()
            .flatten()
            .map(|it| f64::from(it.pitch) - note.pitch),
    );
    let near = misses
        .iter()
        .filter(|it| it.abs() < STEADY_SEMITONES)
        .count();
    misses.len() >= LONG_FRAMES || (2 * near > misses.len() && near >= STEADY_FRAMES)
}

/// Whether there are hits, and the sound soon dies away after them.
fn is_mostly_hits(frames: &[Frame]) -> bool {
    let later = |hit: &Heard| {
        let tail = frames
            .iter()
            .skip(frames_in(hit.start + 0.06))
            .take(frames_in(0.15));
        hit.decibels + max(tail.map(|it| -it.decibels_in(0..BANDS)))
    };
    median(hits::of(frames).iter().map(later)) > DYING_DECIBELS
}
