//! Works out the order in which bars are played, from their repeat signs, endings and jumps.

/// No repeat is played more often, and no ending has a higher number.
pub(super) const MOST_PASSES: u32 = 31;

/// The signs at the two ends of a bar, or of any stretch of music with none inside it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Signs {
    pub opens_repeat: bool,
    /// How often its repeat is played in all, if it closes one.
    pub closes_repeat: Option<u32>,
    /// If it is under an ending's bracket, a bit for each pass on which it is played.
    pub endings: u32,
    /// These are at its start.
    pub has_segno: bool,
    pub begins_coda: bool,
    /// These are at its end. The first two count only once the jump has been taken.
    pub has_fine: bool,
    pub goes_to_coda: bool,
    pub jump: Option<Jump>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Jump {
    DaCapo,
    DalSegno,
}

impl Signs {
    /// The bit of [`Self::endings`] for `pass`, which counts from 1.
    pub(super) fn ending(pass: u32) -> u32 {
        1 << pass.min(MOST_PASSES)
    }

    /// The bits for a list such as `1`, `1, 3` or `1-3`.
    pub(super) fn endings_named(list: &str) -> u32 {
        let passes = list.split([',', ' ', '.']).filter_map(|run| {
            let (first, last) = run.split_once('-').unwrap_or((run, run));
            Some(first.parse().ok()?..=last.parse::<u32>().ok()?.min(MOST_PASSES))
        });
        passes.flatten().fold(0, |all, it| all | Self::ending(it))
    }

    /// Those that such words as `Fine`, `D.C. al Coda` or `To Coda` put at the end of a bar.
    pub(super) fn named(words: &str) -> Self {
        let name = words.to_lowercase().replace(['.', ' '], "");
        Self {
            has_fine: name == "fine",
            goes_to_coda: matches!(&*name, "tocoda" | "dacoda"),
            jump: match name.split("al").next() {
                Some("dc" | "dacapo") => Some(Jump::DaCapo),
                _ if name.starts_with("dalsegno") => Some(Jump::DalSegno),
                first => (first == Some("ds")).then_some(Jump::DalSegno),
            },
            ..Self::default()
        }
    }

    pub(super) fn is_in_first_ending(self) -> bool {
        self.endings & Self::ending(1) != 0
    }

    /// All the signs that either has.
    pub(super) fn with(self, other: Self) -> Self {
        Self {
            opens_repeat: self.opens_repeat || other.opens_repeat,
            closes_repeat: self.closes_repeat.or(other.closes_repeat),
            endings: self.endings | other.endings,
            has_segno: self.has_segno || other.has_segno,
            begins_coda: self.begins_coda || other.begins_coda,
            has_fine: self.has_fine || other.has_fine,
            goes_to_coda: self.goes_to_coda || other.goes_to_coda,
            jump: self.jump.or(other.jump),
        }
    }
}

/// One playing of one bar.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Visit {
    pub bar: usize,
    /// Which time through its repeat this is, from 1.
    pub pass: u32,
}

/// The bars that have `signs`, as they are played.
///
/// A repeat that no sign opens begins where the one before it ended. One jump is taken, and after it
/// no repeat is, and only last endings are played, until the place of the jump has been passed.
pub(super) fn order(mut signs: Vec<Signs>) -> impl Iterator<Item = Visit> {
    lengthen_short_brackets(&mut signs);
    let last_passes = last_passes(&signs);
    // A last ending that opens the next repeat is played on each pass of that.
    for bar in signs
        .iter_mut()
        .filter(|it| it.opens_repeat && !it.is_in_first_ending())
    {
        bar.endings = 0;
    }

    let (mut bar, mut start, mut pass) = (0, 0, 1);
    let mut jumped_from = None;
    std::iter::from_fn(move || {
        loop {
            let here = *signs.get(bar)?;
            let has_jumped = jumped_from.is_some_and(|from| bar <= from);
            if here.opens_repeat && bar != start {
                (start, pass) = (bar, 1);
            }
            let heard_as = if has_jumped { last_passes[bar] } else { pass };
            let is_played = here.endings == 0 || here.endings & Signs::ending(heard_as) != 0;
            let visit = is_played.then_some(Visit { bar, pass });

            let passes = match here.closes_repeat {
                Some(_) if here.endings != 0 => last_passes[bar],
                times => times.unwrap_or(1).min(MOST_PASSES),
            };
            let next = signs.get(bar + 1);
            let leaves_repeat = match here.endings {
                0 => here.closes_repeat.is_some(),
                _ => next.is_none_or(|it| it.endings == 0),
            };
            if is_played && !has_jumped && pass < passes {
                (bar, pass) = (start, pass + 1);
            } else if is_played && has_jumped && here.has_fine {
                bar = signs.len();
            } else if is_played && has_jumped && here.goes_to_coda {
                let after_jump = jumped_from.map_or(bar, |from| from + 1);
                let coda = (after_jump..signs.len()).find(|&it| signs[it].begins_coda);
                bar = coda.unwrap_or(after_jump);
                (start, pass) = (bar, 1);
            } else if let (true, None, Some(jump)) = (is_played, jumped_from, here.jump) {
                let segno = signs[..=bar].iter().rposition(|it| it.has_segno);
                jumped_from = Some(bar);
                bar = segno.filter(|_| jump == Jump::DalSegno).unwrap_or(0);
                (start, pass) = (bar, 1);
            } else {
                bar += 1;
                if leaves_repeat {
                    (start, pass) = (bar, 1);
                }
            }
            if visit.is_some() {
                return visit;
            }
        }
    })
}

/// A long ending is often drawn with a bracket over only its first bars. It lasts until the repeat sign before the next ending.
fn lengthen_short_brackets(signs: &mut [Signs]) {
    for first in 1..signs.len() {
        let Signs {
            endings,
            closes_repeat,
            ..
        } = signs[first - 1];
        let is_marked =
            |it: &Signs| it.endings != 0 || it.opens_repeat || it.closes_repeat.is_some();
        if endings != 0
            && closes_repeat.is_none()
            && let Some(last) = signs[first..]
                .iter()
                .position(is_marked)
                .map(|it| first + it)
            && let [closing, next, ..] = signs[last..]
            && (closing.endings, closing.opens_repeat) == (0, false)
            && next.endings > endings
        {
            signs[first..=last]
                .iter_mut()
                .for_each(|it| it.endings = endings);
        }
    }
}

/// For each bar, the highest number among the endings that stand together with its own. A lone first ending has an unmarked second.
fn last_passes(signs: &[Signs]) -> Vec<u32> {
    let groups = signs.chunk_by(|a, b| {
        a.endings != 0 && b.endings != 0 && (a.is_in_first_ending() || !b.is_in_first_ending())
    });
    let passes = groups.flat_map(|group| {
        let all = group
            .iter()
            .fold(Signs::ending(2), |all, it| all | it.endings);
        std::iter::repeat_n(all.ilog2(), group.len())
    });
    passes.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A word for each bar: `(` and `)` for a repeat, a digit for an ending, and letters for the rest.
    fn played(bars: &str) -> String {
        let signs_of = |bar: &str| Signs {
            opens_repeat: bar.contains('('),
            closes_repeat: bar
                .contains(')')
                .then(|| 1 + bar.matches(')').count() as u32),
            endings: Signs::endings_named(bar.trim_matches(|it: char| !it.is_ascii_digit())),
            has_segno: bar.contains('S'),
            begins_coda: bar.contains('C'),
            has_fine: bar.contains('F'),
            goes_to_coda: bar.contains('T'),
            jump: match bar {
                _ if bar.contains("dc") => Some(Jump::DaCapo),
                _ => bar.contains("ds").then_some(Jump::DalSegno),
            },
        };
        let visits = order(bars.split(' ').map(signs_of).collect());
        visits.map(|it| it.bar.to_string()).collect()
    }

    #[test]
    fn bars_are_played_as_a_musician_reads_their_signs() {
        for (bars, expected) in [
            (". ( ) .", "012123"),
            (". ) . )", "01012323"),
            ("()) .", "0001"),
            ("( 1 1) 2 . )", "012034545"),
            ("( 1) . )", "0102323"),
            ("( 1,3) 2) 4", "01020103"),
            ("( 1 ) 2 .", "012034"),
            ("( 1) (2 )", "0102323"),
            ("( 1-2) 3", "010102"),
            ("( )F . dc", "01012301"),
            ("( 1) 2F dc", "0102302"),
            (". S T ds C ()", "012312455"),
            ("S T ds . C", "012014"),
            (". dc .", "01012"),
        ] {
            assert_eq!(played(bars), expected, "{bars}");
        }
    }
}
