//! Turns the stage's time into a position in the piece, in that piece's seconds.

use tonebrush_score::Seconds;

use crate::music::Music;

/// A position this close to the end of a loop is its start, whatever rounding has done.
const HAIR: f64 = 1e-6;
/// A note that comes longer than this before the piece begins is not held back for it.
const LONGEST_ANTICIPATION: f64 = 0.25;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Timebase {
    /// The piece stands at this position.
    Still(Seconds),
    /// The piece was at 0 at the time `origin`, on its first way through the loop.
    Running {
        origin: f64,
        looped: Option<[f64; 2]>,
    },
    /// The piece follows a player or a heart. It runs no further than `until`, and keeps no grid.
    Led { origin: f64, until: f64 },
}

impl Timebase {
    /// During a count-in to the start of the piece, it is below 0.
    pub(crate) fn position_at(self, time: f64) -> Seconds {
        Seconds(match self {
            Self::Still(position) => position.0,
            Self::Running {
                origin,
                looped: Some([start, end]),
            } if time - origin >= end - HAIR => {
                start + ((time - origin - start + HAIR) % (end - start) - HAIR).max(0.0)
            }
            Self::Running { origin, .. } => time - origin,
            Self::Led { origin, until } => (time - origin).min(until),
        })
    }

    pub(crate) fn is_still(self) -> bool {
        matches!(self, Self::Still(_))
    }

    /// Whether notes are held back for the grid of `music`.
    pub(crate) fn keeps_grid_of(self, music: &Music) -> bool {
        matches!(self, Self::Running { .. }) && music.is_quantised()
    }

    /// When a note sounds that is played at `time`: then, or on the next line of the grid.
    pub(crate) fn onset_for(self, time: f64, music: &Music) -> f64 {
        let position = self.position_at(time);
        if !self.keeps_grid_of(music) || position.0 < -LONGEST_ANTICIPATION {
            return time;
        }
        self.time_of(music.onset_for(position), time)
    }

    /// When, after `time`, the piece reaches `position` or else comes round to the start of its loop.
    pub(crate) fn time_of(self, position: Seconds, time: f64) -> f64 {
        let end = match self {
            Self::Running {
                looped: Some([_, end]),
                ..
            } => end,
            _ => f64::INFINITY,
        };
        position.0.min(end) + (time - self.position_at(time).0)
    }
}

#[cfg(test)]
mod tests {
    use tonebrush_score::Beats;

    use super::*;

    #[test]
    fn a_loop_comes_round_and_its_last_line_is_its_first() {
        let looping = Timebase::Running {
            origin: 10.0,
            looped: Some([2.0, 4.0]),
        };
        let at = |time| (1e3 * looping.position_at(time).0).round() / 1e3;
        assert_eq!([9.0, 13.5, 14.0, 17.25].map(at), [-1.0, 3.5, 2.0, 3.25]);

        let music = Music::default().quantised(Beats(1.0)).unwrap();
        assert!((looping.onset_for(15.7, &music) - 16.0).abs() < 1e-9);
        assert_eq!(looping.onset_for(9.0, &music), 9.0);
    }
}
