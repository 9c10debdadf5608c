//! The path that a note takes through its recording, so as to last as long as it should.

use tonebrush_dsp::FrameSize;
use tonebrush_score::Seconds;

use crate::instrument::Source;
use crate::recorded::{Clip, Tail};
use crate::sound::{Length, Sound};

/// This much of every recording is never stretched.
const ATTACK_SECONDS: f64 = 0.04;
/// A user's decaying sound that is to outlast its recording plays this share of it at natural speed.
const NATURAL_SHARE: f64 = 0.3;
/// How long such a sound rings under a finger.
const LONGEST_HOLD: Seconds = Seconds(20.0);

/// Maps the samples that a note needs to places in the recording.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum TimeMap {
    /// From start to end at natural speed.
    Unstretched,
    /// At natural speed up to `knee`, then at `speed`.
    Stretched { knee: f64, speed: f64 },
    /// Up to `high`, then back and forth between there and `low` for ever. The speed stays natural,
    /// so a vibrato keeps its rate.
    PingPong { low: f64, high: f64 },
}

impl TimeMap {
    /// `needed_by` gives the samples that the sound will have used up by some time.
    pub(super) fn plan(sound: &Sound, clip: &Clip, needed_by: impl Fn(Seconds) -> f64) -> Self {
        let size = clip.frame_size();
        let (frames, hop) = (clip.frames as f64, size.hop() as f64);
        // No frame that holds any of the attack may be stretched.
        let attack = ATTACK_SECONDS * f64::from(clip.rate) + size.samples() as f64 / 2.0;
        let stretched = |knee: f64, needed: f64| Self::Stretched {
            knee,
            speed: (frames - knee).max(hop) / (needed - knee).max(hop),
        };

        let length = match sound.length {
            Length::Fit(length) => return stretched(attack, needed_by(length)),
            Length::Natural(length) => length,
            Length::Held => LONGEST_HOLD,
        };
        let needed = needed_by(length + sound.instrument.release);
        let dies_away =
            matches!(sound.instrument.source, Source::Recorded(_)) && clip.sustain.is_none();
        let repeated = clip
            .sustain
            .or(dies_away.then(|| Tail::span_in(clip.frames)));
        match (&sound.instrument.source, repeated) {
            (Source::Kit, _) => Self::Unstretched,
            // A clap or a word is over when it is over, however long the finger stays.
            (_, None) if sound.length == Length::Held && clip.hz.is_none() => Self::Unstretched,
            (_, Some([low, high])) if sound.length == Length::Held || needed > high as f64 => {
                let [low, high] = [low, high].map(|place| (place as f64 / hop).round() * hop);
                Self::PingPong { low, high }
            }
            (_, None) if needed_by(length) > frames => {
                stretched(attack.max(NATURAL_SHARE * frames), needed)
            }
            _ => Self::Unstretched,
        }
    }

    /// Where in the recording the note is after `samples`.
    pub(super) fn place(self, samples: f64) -> f64 {
        match self {
            Self::Stretched { knee, speed } if samples > knee => knee + (samples - knee) * speed,
            Self::PingPong { low, high } if samples > high => {
                let span = high - low;
                // A cast is far quicker than `%`, and rounds down just as well.
                let laps = (samples - high) / (2.0 * span);
                low + (samples - high - (laps as u64 as f64 + 0.5) * 2.0 * span).abs()
            }
            _ => samples,
        }
    }

    /// The last sample at which the vocoder's output still equals the recording, if it is needed.
    pub(super) fn handover(self, size: FrameSize) -> Option<usize> {
        match self {
            Self::Unstretched => None,
            Self::Stretched { knee: turn, .. } | Self::PingPong { high: turn, .. } => {
                Some((turn as usize).saturating_sub(size.samples() / 2))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shuttle_turns_at_both_ends() {
        let ping_pong = TimeMap::PingPong {
            low: 2.0,
            high: 5.0,
        };
        let places: Vec<f64> = (0..13).map(|at| ping_pong.place(at.into())).collect();
        assert_eq!(
            places,
            [
                0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 4.0, 3.0, 2.0, 3.0, 4.0, 5.0, 4.0
            ]
        );
    }

    #[test]
    fn a_stretch_leaves_the_attack_alone() {
        let stretched = TimeMap::Stretched {
            knee: 10.0,
            speed: 0.25,
        };
        assert_eq!(
            [4.0, 10.0, 18.0].map(|at| stretched.place(at)),
            [4.0, 10.0, 12.0]
        );
    }
}
