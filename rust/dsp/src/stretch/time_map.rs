//! Says which part of the input each part of a stretched output comes from.
//!
//! Around each attack the input runs at its own speed, so that the attack is neither smeared nor
//! heard twice, and it lands where an even stretch would put it. The sound between makes up for it.

use std::collections::BTreeSet;

use crate::onset::Onset;
use crate::stft::FrameSize;

/// Where an output frame comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Place {
    pub input: isize,
    pub in_attack: bool,
}

#[derive(Clone, Copy)]
struct Anchor {
    output: isize,
    input: isize,
}

pub(super) struct TimeMap {
    /// In order. Anchors 1 and 2, 3 and 4 and so on bound the attacks.
    anchors: Vec<Anchor>,
}

impl TimeMap {
    /// Maps `frames` samples onto `factor` times as many. Of attacks that lie too close together
    /// for each to run at its own speed, the strongest is kept.
    pub(super) fn new(frames: usize, factor: f64, mut onsets: Vec<Onset>, size: FrameSize) -> Self {
        let half = size.samples() as isize / 2;
        let (before, after) = (half, half + size.hop() as isize / 2);
        let room = ((before + after + size.hop() as isize) as f64 / factor.min(1.0)) as usize;

        onsets.sort_by(|a, b| b.strength.total_cmp(&a.strength));
        let mut kept = BTreeSet::new();
        for Onset { sample, .. } in onsets {
            let is_alone = kept
                .range(sample.saturating_sub(room)..sample + room)
                .next()
                .is_none();
            if is_alone && sample + room / 2 < frames {
                kept.insert(sample);
            }
        }

        let anchor = |sample: usize, shift: isize| Anchor {
            output: (sample as f64 * factor).round() as isize + shift,
            input: sample as isize + shift,
        };
        let mut anchors: Vec<Anchor> = kept
            .iter()
            .flat_map(|&sample| [anchor(sample, -before), anchor(sample, after)])
            .collect();
        let lead = anchors
            .first()
            .map_or(0, |first| (first.output.min(first.input) - 1).min(0));
        anchors.insert(0, anchor(0, lead));
        anchors.push(anchor(frames, 0));
        Self { anchors }
    }

    /// The input for `output`, moved to the nearest of so many `places` in each `span` since the last anchor.
    /// It never passes the next anchor, or an attack would be heard early.
    pub(super) fn on_grid(&self, output: isize, span: isize, places: isize) -> isize {
        let (input, next) = (self.place_of(output).input, self.next_after(output));
        let Some([from, to]) = next
            .checked_sub(1)
            .and_then(|it| self.anchors[it..].first_chunk())
        else {
            return input;
        };
        let place = ((input - from.input) * places + span / 2) / span;
        (from.input + place * span / places).min(to.input)
    }

    fn next_after(&self, output: isize) -> usize {
        self.anchors.partition_point(|it| it.output <= output)
    }

    /// Beyond both ends the input runs at its own speed.
    pub(super) fn place_of(&self, output: isize) -> Place {
        let next = self.next_after(output);
        let from = self.anchors[next.saturating_sub(1)];
        let (speed, in_attack) = match self.anchors.get(next) {
            Some(to) if next > 0 => (
                (to.input - from.input) as f64 / (to.output - from.output) as f64,
                next.is_multiple_of(2),
            ),
            _ => (1.0, false),
        };
        Place {
            input: from.input + ((output - from.output) as f64 * speed).round() as isize,
            in_attack,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_attack_lands_on_time_and_runs_at_its_own_speed() {
        let onsets = vec![
            Onset {
                sample: 10_000,
                strength: 1.0,
            },
            Onset {
                sample: 10_400,
                strength: 0.5,
            },
        ];
        let map = TimeMap::new(20_000, 4.0, onsets, FrameSize::at_least(1_024.0));

        assert_eq!(
            map.place_of(0),
            Place {
                input: 0,
                in_attack: false
            }
        );
        assert_eq!(
            map.place_of(39_500),
            Place {
                input: 9_500,
                in_attack: true
            }
        );
        assert_eq!(
            map.place_of(40_500),
            Place {
                input: 10_500,
                in_attack: true
            }
        );
        assert_eq!(
            map.place_of(80_000),
            Place {
                input: 20_000,
                in_attack: false
            }
        );
    }
}
