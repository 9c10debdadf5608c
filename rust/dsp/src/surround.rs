//! Sound on four speakers around a listener, or folded onto two.

use std::f32::consts::FRAC_PI_2;

use crate::block::{Stereo, TICK, Tick};
use crate::delay::Delay;
use crate::simd::vectorized;

/// How many speakers there are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Speakers {
    /// Left and right.
    #[default]
    Two = 2,
    /// Front left, front right, rear left and rear right, in the order of files and devices.
    Four = 4,
}

/// The speakers from the front left round to the right, by their places in a frame.
const CLOCKWISE: [usize; 4] = [0, 1, 3, 2];

/// A place among the speakers, as a gain for each.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Spot([f32; 4]);

impl Spot {
    /// `degrees` to the right of the front, and `reach` from 0, the middle of the room, to 1, its edge. The powers of the gains sum to one.
    pub fn at(degrees: f32, reach: f32, speakers: Speakers) -> Self {
        let place = ((degrees + 45.0) / 90.0).rem_euclid(4.0);
        let mut powers = [(1.0 - reach) / 4.0; 4];
        let share = (place.fract() * FRAC_PI_2).sin().powi(2);
        powers[CLOCKWISE[place as usize % 4]] += reach * (1.0 - share);
        powers[CLOCKWISE[(place as usize + 1) % 4]] += reach * share;
        if speakers == Speakers::Two {
            // Adding the gains instead would make the sides 3 dB louder than the front.
            powers = [powers[0] + powers[2], powers[1] + powers[3], 0.0, 0.0];
        }
        Self(powers.map(f32::sqrt))
    }

    /// The same place, louder or softer.
    pub fn times(self, gain: f32) -> Self {
        Self(self.0.map(|own| own * gain))
    }
}

/// One tick of four channels. With two speakers, the last two are silent.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quad(pub [Tick; 4]);

impl Quad {
    /// No sound.
    pub const SILENCE: Self = Self([[0.0; TICK]; 4]);

    /// The front pair and the rear pair.
    pub fn pairs(&self) -> [Stereo; 2] {
        [0, 2].map(|first| Stereo {
            left: self.0[first],
            right: self.0[first + 1],
        })
    }

    /// The inverse of [`Self::pairs`].
    pub fn of([front, rear]: [Stereo; 2]) -> Self {
        Self([front.left, front.right, rear.left, rear.right])
    }

    /// Adds a mono tick whose place moves, as a gain does in [`crate::apply_ramp`].
    pub fn add_moving(&mut self, mono: &Tick, from: Spot, to: Spot) {
        (0..4).for_each(|channel| {
            add_ramped(&mut self.0[channel], mono, from.0[channel], to.0[channel])
        });
    }

    /// Adds another tick whose gain moves.
    pub fn add(&mut self, other: &Self, from: f32, to: f32) {
        (0..4).for_each(|channel| add_ramped(&mut self.0[channel], &other.0[channel], from, to));
    }

    /// Writes its frames to the start of `out`, and returns how many samples those are.
    pub fn interleave(&self, speakers: Speakers, out: &mut [f32; 4 * TICK]) -> usize {
        let count = speakers as usize;
        for (channel, tick) in self.0.iter().take(count).enumerate() {
            tick.iter()
                .enumerate()
                .for_each(|(frame, &sample)| out[frame * count + channel] = sample);
        }
        count * TICK
    }
}

fn add_ramped(sum: &mut Tick, source: &Tick, from: f32, to: f32) {
    if from != 0.0 || to != 0.0 {
        let slope = (to - from) / TICK as f32;
        vectorized(
            #[inline(always)]
            || (0..TICK).for_each(|i| sum[i] += source[i] * (from + slope * i as i32 as f32)),
        );
    }
}

/// A delay whose echoes go round the speakers, each duller than the last.
pub struct Echo {
    lines: [Delay; 4],
    speakers: Speakers,
    last: [f32; 4],
}

impl Echo {
    const SECONDS: f64 = 0.36;
    const FEEDBACK: f32 = 0.45;
    /// How long it takes to fall by 70 dB.
    pub const TAIL_SECONDS: f64 = 4.0;

    /// A silent one at `rate` samples a second.
    pub fn new(rate: f64, speakers: Speakers) -> Self {
        Self {
            lines: std::array::from_fn(|_| Delay::new((Self::SECONDS * rate) as usize)),
            speakers,
            last: [0.0; 4],
        }
    }

    /// Takes in `send`, and returns the echoes that are due.
    pub fn process(&mut self, send: &Quad) -> Quad {
        let (due, count) = (
            Quad(self.lines.each_ref().map(Delay::read)),
            self.speakers as usize,
        );
        for place in 0..count {
            let (from, to) = (CLOCKWISE[place], CLOCKWISE[(place + 1) % count]);
            self.lines[to].write(std::array::from_fn(|i| {
                let before = std::mem::replace(&mut self.last[from], due.0[from][i]);
                send.0[from][i] + Self::FEEDBACK * (before + due.0[from][i]) / 2.0
            }));
        }
        due
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn power_is_level_all_round_and_each_speaker_has_its_corner() {
        for speakers in [Speakers::Two, Speakers::Four] {
            for (degrees, reach) in (-400..400).map(|it| (it as f32 * 0.9, (it & 3) as f32 / 3.0)) {
                assert!(
                    (Spot::at(degrees, reach, speakers)
                        .0
                        .map(|gain| gain * gain)
                        .iter()
                        .sum::<f32>()
                        - 1.0)
                        .abs()
                        < 1e-5
                );
            }
        }
        for (channel, degrees) in [-45.0, 45.0, -135.0, 135.0].into_iter().enumerate() {
            assert_eq!(Spot::at(degrees, 1.0, Speakers::Four).0[channel], 1.0);
            assert_eq!(Spot::at(degrees, 1.0, Speakers::Two).0[channel % 2], 1.0);
        }
    }

    #[test]
    fn echoes_go_round_to_the_right() {
        let (mut echo, mut send) = (Echo::new(64.0 / 0.36 + 0.1, Speakers::Four), Quad::SILENCE);
        send.0[0][0] = 1.0;
        echo.process(&send);
        let loudest = [0; 4].map(|_| {
            echo.process(&Quad::SILENCE)
                .0
                .iter()
                .position(|tick| tick[0] > 0.0)
        });
        assert_eq!(loudest, [1, 3, 2, 0].map(Some));
    }
}
