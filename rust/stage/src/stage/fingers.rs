//! The fingers, switches or keys that one player is holding down.
//!
//! It gives each a finger's number, and applies the player's assistance: a press counts only once it has lasted
//! longer than a twitch, and a release only once it has lasted longer than a tremor.

use crate::effort::Assistance;
use crate::press::{Press, Target};
use crate::slot::MAX_FINGERS;

#[derive(Clone, Copy)]
struct Finger {
    /// Its source's number for it.
    id: u32,
    target: Target,
    landed: f64,
    lifted: Option<f64>,
    /// Whether the scene has been told that it is down.
    is_told: bool,
    /// Whether it has changed since then.
    has_moved: bool,
}

#[derive(Default)]
pub(super) struct Fingers {
    fingers: [Option<Finger>; MAX_FINGERS],
    /// Whether the sustain pedal is down, which keeps a key that has been lifted from ending.
    pub is_sustained: bool,
}

/// What has become due.
pub(super) struct Change {
    pub press: Press,
    /// When that finger landed.
    pub landed: f64,
    /// When it was lifted, which is before its note ends under a tremor's help or the pedal.
    pub lifted: Option<f64>,
}

impl Fingers {
    /// A finger lands or moves. One more than there is room for is ignored.
    pub(super) fn press(&mut self, id: u32, target: Target, now: f64) {
        if let Some(finger) = self.find(id) {
            finger.has_moved |= finger.target != target;
            (finger.target, finger.lifted) = (target, None);
        } else if let Some(free) = self.fingers.iter_mut().find(|it| it.is_none()) {
            *free = Some(Finger {
                id,
                target,
                landed: now,
                lifted: None,
                is_told: false,
                has_moved: false,
            });
        }
    }

    pub(super) fn lift(&mut self, id: u32, now: f64) {
        if let Some(finger) = self.find(id) {
            finger.lifted.get_or_insert(now);
        }
    }

    /// Makes way for the key `id` to be struck: ends its last note, or if all fingers are in use, the oldest.
    pub(super) fn make_way_for(&mut self, id: u32) -> Option<Change> {
        let is_full = self.fingers.iter().all(Option::is_some);
        let places = || (0..MAX_FINGERS).filter_map(|place| Some((place, self.fingers[place]?)));
        let oldest = || places().min_by(|a, b| a.1.landed.total_cmp(&b.1.landed));
        let own = places().find(|it| it.1.id == id);
        let (place, finger) = own.or_else(|| oldest().filter(|_| is_full))?;
        self.fingers[place] = None;
        finger.is_told.then(|| finger.change(place, false))
    }

    /// The next change that is due by `now`.
    pub(super) fn next_due(&mut self, assistance: Assistance, now: f64) -> Option<Change> {
        let is_sustained = self.is_sustained;
        self.fingers
            .iter_mut()
            .enumerate()
            .find_map(|(place, entry)| {
                let finger = entry.as_mut()?;
                let has_lasted =
                    finger.lifted.unwrap_or(now) - finger.landed >= assistance.twitch_seconds();
                if has_lasted && (!finger.is_told || finger.has_moved) {
                    (finger.is_told, finger.has_moved) = (true, false);
                    return Some(finger.change(place, true));
                }
                let is_over = |lifted| !is_sustained && now - lifted >= assistance.tremor_seconds();
                let ended = entry.take_if(|it| it.lifted.is_some_and(is_over))?;
                ended.is_told.then(|| ended.change(place, false))
            })
    }

    /// The one that landed last, of those that the scene knows to be down.
    pub(super) fn latest(&self) -> Option<Press> {
        let down = (0..MAX_FINGERS).filter_map(|place| Some((place, self.fingers[place]?)));
        let latest = down
            .filter(|it| it.1.is_told)
            .max_by(|a, b| a.1.landed.total_cmp(&b.1.landed));
        latest.map(|(place, finger)| finger.change(place, true).press)
    }

    fn find(&mut self, id: u32) -> Option<&mut Finger> {
        self.fingers.iter_mut().flatten().find(|it| it.id == id)
    }
}

impl Finger {
    fn change(self, finger: usize, is_down: bool) -> Change {
        let Self {
            target,
            landed,
            lifted,
            ..
        } = self;
        let press = Press {
            finger,
            target,
            is_down,
        };
        Change {
            press,
            landed,
            lifted,
        }
    }
}
