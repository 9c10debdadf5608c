//! Keeps the output under full scale without distorting it.

use crate::block::{Stereo, TICK};

/// Longer than half a period of the lowest notes, so that the gain does not follow their waveform.
const HOLD_SECONDS: f64 = 0.025;
const RELEASE_SECONDS: f64 = 0.15;

/// A look-ahead peak limiter. It delays the sound by one tick, and has ramped the gain down by the
/// time a loud tick comes out. Sound under the ceiling passes unchanged.
pub struct Limiter {
    ceiling: f32,
    waiting: Stereo,
    /// The highest gain that keeps `waiting` under the ceiling.
    waiting_allows: f32,
    gain: f32,
    hold_ticks: u32,
    ticks_until_release: u32,
    release_per_tick: f32,
}

impl Limiter {
    /// No sample comes out larger: -1 dB, which leaves room for peaks between samples.
    pub const CEILING: f32 = 0.891;

    /// A limiter for `rate` samples a second.
    pub fn new(rate: f64) -> Self {
        let ticks_per_second = rate / TICK as f64;
        Self {
            ceiling: Self::CEILING,
            waiting: Stereo::SILENCE,
            waiting_allows: 1.0,
            gain: 1.0,
            hold_ticks: (HOLD_SECONDS * ticks_per_second).ceil() as u32,
            ticks_until_release: 0,
            release_per_tick: 1.0 - (-1.0 / (RELEASE_SECONDS * ticks_per_second)).exp() as f32,
        }
    }

    /// Keeps later sound under `ceiling`, which must be above 0. It is never higher than [`Self::CEILING`].
    pub fn set_ceiling(&mut self, ceiling: f32) {
        self.ceiling = ceiling.clamp(f32::MIN_POSITIVE, Self::CEILING);
    }

    /// Takes in `sound`, and leaves the tick before it in its place.
    pub fn process(&mut self, sound: &mut Stereo) {
        let allows = self.ceiling / sound.peak().max(self.ceiling);
        let most = allows.min(self.waiting_allows);

        // A peak that all but meets the ceiling holds the gain too, or a steady tone would ripple.
        if most < 1.0 && most <= self.gain * 1.01 {
            self.ticks_until_release = self.hold_ticks;
        }
        let mut gain = self.gain;
        match self.ticks_until_release.checked_sub(1) {
            Some(ticks) => self.ticks_until_release = ticks,
            // Aiming a little above 1 lets the gain arrive there.
            None => gain += (1.001 - gain) * self.release_per_tick,
        }
        gain = gain.min(most);

        std::mem::swap(sound, &mut self.waiting);
        sound.apply_ramp(self.gain, gain);
        (self.gain, self.waiting_allows) = (gain, allows);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::peak;
    use crate::test_signals::{RATE, noise, sine, sine_and_rest};

    fn limit(signal: &[f32]) -> Vec<f32> {
        let mut limiter = Limiter::new(RATE);
        let ticks = signal.as_chunks().0.iter().flat_map(|&left| {
            let mut sound = Stereo {
                left,
                ..Stereo::SILENCE
            };
            limiter.process(&mut sound);
            sound.left
        });
        ticks.skip(TICK).collect()
    }

    #[test]
    fn no_burst_passes_the_ceiling_and_quiet_sound_after_it_is_untouched() {
        let mut signal: Vec<f32> = noise(96_000, 1).iter().map(|sample| sample * 0.5).collect();
        signal[1_000..1_500]
            .iter_mut()
            .for_each(|sample| *sample *= 60.0);

        let output = limit(&signal);
        assert!(peak(&output) <= Limiter::CEILING * 1.0001);
        assert_eq!(output[..800], signal[..800]);
        assert_eq!(output[80_000..90_000], signal[80_000..90_000]);
    }

    #[test]
    fn a_loud_bass_note_is_turned_down_and_not_distorted() {
        let loud: Vec<f32> = sine(41.0, 96_000)
            .iter()
            .map(|sample| sample * 3.0)
            .collect();
        let (amplitude, rest) = sine_and_rest(&limit(&loud)[24_000..], 41.0);
        assert!((amplitude - 0.891).abs() < 0.01);
        assert!(rest < -70.0, "distortion at {rest} dB");
    }
}
