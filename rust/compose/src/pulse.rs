//! The pulses that a listener taps to in a bar of any metre, and how they are grouped.

use tonebrush_score::{Bar, Beats, Metre};

/// One tap of the foot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pulse {
    pub start: Beats,
    pub length: Beats,
    /// Whether it falls into three, as in 6/8, and not into two.
    pub is_compound: bool,
    /// Its place in its group, from 0, and how many pulses that has: one to four.
    pub place: usize,
    pub group: usize,
}

impl Pulse {
    /// The first of a group is strong, and so is the third of four.
    pub(crate) fn is_strong(self) -> bool {
        self.place == 0 || (self.group, self.place) == (4, 2)
    }
}

/// Those that begin within `bar`. The last may reach past a bar that is cut short.
pub(crate) fn pulses_of(bar: Bar) -> Vec<Pulse> {
    let (lengths, mut pulses) = (lengths_in(bar.metre), Vec::new());
    // A pickup has the last pulses of a whole bar.
    let mut start = match bar.number {
        0 => (bar.end - bar.metre.bar()).min(bar.start),
        _ => bar.start,
    };
    let mut rest = &lengths[..];
    while !rest.is_empty() {
        let group = match rest.len() {
            count @ ..=4 => count,
            count if count % 4 == 0 || count == 7 => 4,
            _ => 3,
        };
        for (place, &(length, is_compound)) in rest[..group].iter().enumerate() {
            pulses.push(Pulse {
                start,
                length,
                is_compound,
                place,
                group,
            });
            start = start + length;
        }
        rest = &rest[group..];
    }
    pulses.retain(|it| (bar.start..bar.end).contains(&(it.start + Beats::HAIR)));
    pulses
}

/// The length of each pulse of a whole bar, and whether it is compound.
fn lengths_in(metre: Metre) -> Vec<(Beats, bool)> {
    let count = usize::from(metre.count);
    let pulse = |counts: f64| (Beats(4.0 * counts / f64::from(metre.unit)), counts == 3.0);
    match (metre.unit, count) {
        // Minims are tapped as crotchets.
        (1 | 2, _) => vec![(Beats(1.0), false); metre.bar().0 as usize],
        (..8, _) | (_, ..=3) => vec![pulse(1.0); count],
        _ if count % 3 == 0 => vec![pulse(3.0); count / 3],
        // An odd count ends in a group of three, as 7/8 is 2 + 2 + 3.
        _ => {
            let mut pulses = vec![pulse(2.0); count / 2 - 1];
            pulses.push(pulse(2.0 + (count % 2) as f64));
            pulses
        }
    }
}

#[cfg(test)]
mod tests {
    use tonebrush_score::{BarMap, Changes};

    use super::*;

    /// Each pulse's start, with a star if it is strong.
    fn taps(count: u8, unit: u8, pickup: f64) -> String {
        let bars = BarMap::new(Metre { count, unit }, Beats(pickup), &Changes::default());
        let tap = |it: Pulse| format!("{}{}", it.start.0, if it.is_strong() { "*" } else { "" });
        Vec::from_iter(pulses_of(bars.at(Beats(0.0))).into_iter().map(tap)).join(" ")
    }

    #[test]
    fn bars_are_tapped_as_musicians_count_them() {
        assert_eq!(taps(4, 4, 0.0), "0* 1 2* 3");
        assert_eq!(taps(3, 4, 0.0), "0* 1 2");
        assert_eq!(taps(2, 2, 0.0), "0* 1 2* 3");
        assert_eq!(taps(5, 4, 0.0), "0* 1 2 3* 4");
        assert_eq!(taps(6, 8, 0.0), "0* 1.5");
        assert_eq!(taps(7, 8, 0.0), "0* 1 2");
        assert_eq!(taps(12, 8, 0.0), "0* 1.5 3* 4.5");
        assert_eq!(taps(4, 4, 2.5), "0.5* 1.5");
    }
}
