//! Raises a quiet microphone's level without ever clipping it.

use tonebrush_dsp::{Limiter, Stereo, TICK};
use tonebrush_synth::SampleRate;

/// A fixed gain, and a limiter for a shout. It holds back up to two ticks, and begins with one of silence.
pub(super) struct Preamp {
    gain: f32,
    limiter: Limiter,
    /// What has come in since the last whole tick.
    waiting: Vec<f32>,
}

impl Preamp {
    pub(super) fn new(decibels: f32, rate: SampleRate) -> Self {
        Self {
            gain: 10f32.powf(decibels / 20.0),
            limiter: Limiter::new(rate.get().into()),
            waiting: Vec::new(),
        }
    }

    /// Takes mono samples, and returns those that are ready.
    pub(super) fn process(&mut self, samples: &[f32]) -> Vec<f32> {
        self.waiting.extend(samples.iter().map(|it| it * self.gain));
        let limit = |&left: &[f32; TICK]| {
            let mut tick = Stereo {
                left,
                ..Stereo::SILENCE
            };
            self.limiter.process(&mut tick);
            tick.left
        };
        let ready = Vec::from_iter(self.waiting.as_chunks().0.iter().flat_map(limit));
        self.waiting.drain(..ready.len());
        ready
    }
}

#[cfg(test)]
mod tests {
    use tonebrush_dsp::peak;

    use super::*;

    fn peak_after_20_decibels(amplitude: f32) -> f32 {
        let tone = Vec::from_iter((0..9_600).map(|it| amplitude * (it as f32 * 0.05).sin()));
        let mut preamp = Preamp::new(20.0, SampleRate::USUAL);
        let raised = Vec::from_iter(tone.chunks(441).flat_map(|it| preamp.process(it)));
        assert_eq!(raised.len(), tone.len());
        peak(&raised)
    }

    #[test]
    fn a_quiet_voice_is_raised_and_a_shout_stays_under_full_scale() {
        assert!((peak_after_20_decibels(0.03) - 0.3).abs() < 0.001);
        assert!((0.85..0.9).contains(&peak_after_20_decibels(0.9)));
    }
}
