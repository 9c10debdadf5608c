//! Finds claps and the sounds of beatboxing, and the drum that each is most like.

use super::Heard;
use super::frames::{BAND_EDGES_HZ, BANDS, FRAME, Frame, frames_in};
use crate::drum_keys::{CLAP, CLOSED_HAT, KICK, SNARE};
use crate::statistics::{decibels, max, mean, quantile};

/// A hit raises two bands by this many decibels above all of the time before it. A puff of breath raises only the lowest.
const LEAST_RISE: f64 = 9.0;
const RISE_FRAMES: usize = frames_in(0.025);
const BEFORE: usize = frames_in(0.03);
/// In those bands it is within so many decibels of the band's loudest and of the loudest of all, and this far above the room.
const BAND_RANGE: f64 = 24.0;
const RANGE: f64 = 42.0;
const ABOVE_ROOM: f64 = 12.0;
const CLOSEST: usize = frames_in(0.08);
/// Its colour is that of this much of its start.
const BODY: usize = frames_in(0.06);
/// A kick has most of its power in so many low bands. Every sound of a mouth close to a microphone may
/// have, so a kick is also within this of the loudest there.
const KICK_BANDS: usize = 2;
const KICK_RANGE: f64 = 9.0;
/// A hi-hat's power lies above this on average, leaving those bands out.
const HAT_HZ: f64 = 3_400.0;

/// The mean power in each band.
type Colour = [f64; BANDS];

/// Each one, in order, with a drum's key as its pitch.
pub(super) fn of(frames: &[Frame]) -> Vec<Heard> {
    let mut starts: Vec<usize> = Vec::new();
    for (frame, rise) in rises(frames).into_iter().enumerate() {
        if rise >= LEAST_RISE && starts.last().is_none_or(|last| frame >= last + CLOSEST) {
            starts.push(frame);
        }
    }

    let body = |start: usize| &frames[start..frames.len().min(start + BODY)];
    let colour = |start| {
        std::array::from_fn(|band| mean(body(start).iter().map(|it| it.bands[band].into())))
    };
    let deepest = max(starts.iter().map(|&start| depth_of(&colour(start))));
    let mut hits = Vec::from_iter(starts.iter().map(|&start| Heard {
        start: start as f64 * FRAME,
        end: (start + BODY) as f64 * FRAME,
        pitch: drum_like(&colour(start), deepest).into(),
        decibels: max(body(start).iter().map(|it| it.decibels_in(0..BANDS))),
    }));

    // With no kick among them, they are hands and not a mouth.
    if hits.iter().all(|hit| hit.pitch != f64::from(KICK)) {
        hits.iter_mut().for_each(|hit| hit.pitch = CLAP.into());
    }
    hits
}

/// For each frame, by how much two of its bands stand above their own recent past and above the room.
fn rises(frames: &[Frame]) -> Vec<f64> {
    let loudest = max(frames.iter().map(|it| it.decibels_in(0..BANDS)));
    let mut two_highest = vec![[0.0_f64; 2]; frames.len()];
    for band in 0..BANDS {
        let levels = Vec::from_iter(frames.iter().map(|it| it.decibels_in(band..band + 1)));
        let (room, top) = (
            quantile(levels.iter().copied(), 0.1),
            max(levels.iter().copied()),
        );
        let floor = max([room + ABOVE_ROOM, top - BAND_RANGE, loudest - RANGE]) - LEAST_RISE;
        for (frame, highest) in two_highest.iter_mut().enumerate() {
            let past =
                frame.saturating_sub(RISE_FRAMES + BEFORE)..(frame + 1).saturating_sub(RISE_FRAMES);
            let rise = levels[frame] - max(levels[past].iter().copied()).max(floor);
            *highest = [highest[0].max(rise), highest[1].max(rise.min(highest[0]))];
        }
    }
    two_highest.into_iter().map(|[_, second]| second).collect()
}

fn depth_of(colour: &Colour) -> f64 {
    decibels(colour[..KICK_BANDS].iter().sum())
}

fn drum_like(colour: &Colour, deepest: f64) -> u8 {
    let above: f64 = colour[KICK_BANDS..].iter().sum();
    if depth_of(colour) > decibels(2.0 * above).max(deepest - KICK_RANGE) {
        return KICK;
    }
    let octave = |band: usize| (BAND_EDGES_HZ[band] * BAND_EDGES_HZ[band + 1]).log2() / 2.0;
    let moment: f64 = (KICK_BANDS..BANDS)
        .map(|band| colour[band] * octave(band))
        .sum();
    if (moment / above).exp2() > HAT_HZ {
        CLOSED_HAT
    } else {
        SNARE
    }
}
