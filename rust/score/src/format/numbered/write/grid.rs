//! The grids that notes are written on. Time is counted in ticks of a 48th of a beat, which hold both.

pub(super) const BEAT: u64 = 48;
pub(super) const FINEST: u64 = BEAT / 16;
pub(super) const FINEST_TRIPLET: u64 = BEAT / 12;
/// A note that is further than this from where it is written has been moved, in beats.
pub(super) const UNMOVED: f64 = 0.005;

/// The tick that is nearest to `beat` among the multiples of `step`.
pub(super) fn on_grid(beat: f64, step: u64) -> u64 {
    (beat * BEAT as f64 / step as f64).round() as u64 * step
}

pub(super) fn is_on_grid(beat: f64, step: u64) -> bool {
    (on_grid(beat, step) as f64 / BEAT as f64 - beat).abs() < UNMOVED
}
