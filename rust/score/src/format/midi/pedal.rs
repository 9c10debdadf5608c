//! Works out the sustain pedal of a channel that is being written, from where its keys came up.
//!
//! The pedal holds every key of a channel, so it is only pressed where each note then ends just
//! where it should. Elsewhere, as after an edit, the keys are held instead, which sounds the same.

use std::collections::BTreeMap;

use super::ticks::Tick;

/// A key that is struck.
#[derive(Clone, Copy)]
pub(super) struct Strike {
    /// The number of the part that plays it.
    pub(super) part: usize,
    pub(super) key: u8,
    pub(super) start: Tick,
    /// When it comes up. It is before `end` only if the pedal is to hold the note.
    pub(super) key_up: Tick,
    pub(super) end: Tick,
}

impl Strike {
    pub(super) fn is_pedalled(&self) -> bool {
        self.key_up < self.end
    }

    /// Whether a pedal for this one would hold `other`, which has none.
    pub(super) fn would_catch(&self, other: &Self) -> bool {
        other.key_up == other.end && self.key_up < other.end && other.end < self.end
    }
}

/// When the pedal goes down and up, and for which part. `strikes` are in order of their start; those
/// that it cannot hold have their keys kept down.
pub(super) fn presses(strikes: &mut [Strike]) -> Vec<(usize, [Tick; 2])> {
    let mut next_of_key = BTreeMap::new();
    let mut by_key_up: Vec<_> = strikes
        .iter_mut()
        .rev()
        .map(|strike| (next_of_key.insert(strike.key, strike.start), strike))
        .collect();
    by_key_up.sort_by_key(|(_, strike)| (strike.key_up, strike.end));

    let (mut presses, mut rest) = (Vec::new(), &mut by_key_up[..]);
    while let Some((_, first)) = rest.first() {
        let (part, down, mut up) = (first.part, first.key_up, first.end);
        let mut count = 1;
        while let Some((_, next)) = rest.get(count).filter(|next| next.1.key_up < up) {
            (up, count) = (up.max(next.end), count + 1);
        }
        let caught;
        (caught, rest) = rest.split_at_mut(count);

        let ends_right = |(struck_again, strike): &(Option<Tick>, &mut Strike)| {
            strike.end == up.min(struck_again.unwrap_or(up))
        };
        if down < up && caught.iter().all(ends_right) {
            presses.push((part, [down, up]));
        } else {
            caught
                .iter_mut()
                .for_each(|(_, strike)| strike.key_up = strike.end);
        }
    }
    presses
}
