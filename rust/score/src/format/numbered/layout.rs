//! Finds the pickup and the later metres, keys and chords of a piece from what its parts say.

use crate::arrangement::{Arrangement, Changes};
use crate::bars::needed_metres;
use crate::chord::Chord;
use crate::metre::Metre;
use crate::scale::Scale;
use crate::units::Beats;

/// What one part says about bars and keys.
#[derive(Default)]
pub(super) struct Layout {
    pub metres: Vec<(Beats, Metre)>,
    pub keys: Vec<(Beats, Scale)>,
    pub chords: Vec<(Beats, Option<Chord>)>,
    /// The ends of its first two bars.
    bar_lines: Vec<Beats>,
    end: Beats,
}

impl Layout {
    pub(super) fn add_bar_line(&mut self, beat: Beats) {
        if self.bar_lines.len() < 2 && beat > self.bar_lines.last().copied().unwrap_or_default() {
            self.bar_lines.push(beat);
        }
    }

    /// The finished layout, unless the part is empty. What is set before its first note or after its last is no change.
    pub(super) fn ending_at(mut self, end: Beats) -> Option<Self> {
        let is_within = |beat: Beats| Beats(0.0) < beat && beat < end;
        self.metres.retain(|change| is_within(change.0));
        self.keys.retain(|change| is_within(change.0));
        (end > Beats(0.0)).then_some(Self { end, ..self })
    }

    /// Goes on with the same part of the next movement.
    pub(super) fn append(&mut self, later: Self) {
        self.metres.extend(later.metres);
        self.keys.extend(later.keys);
        self.chords.extend(later.chords);
    }

    /// The length of its first bar, if another follows.
    fn first_bar(&self) -> Option<Beats> {
        self.bar_lines.first().copied().filter(|&it| it < self.end)
    }

    /// Its first bar if that is short. Without a metre, only a whole second bar of 4/4 shows that it is.
    fn pickup(&self, metre: Option<Metre>) -> Option<Beats> {
        let (first, bar) = (self.first_bar()?, metre.unwrap_or_default().bar());
        let second = self.bar_lines.get(1).copied().unwrap_or(self.end) - first;
        let is_metre_known = metre.is_some() || (second - bar).0.abs() < Beats::HAIR.0;
        (is_metre_known && first < bar - Beats::HAIR).then_some(first)
    }
}

/// The arrangement of a piece that opens in `scale` and `metre`. Each kind of change is taken from the first part that has any.
pub(super) fn arrange(
    parts: &[Layout],
    scale: Scale,
    metre: Option<Metre>,
    named_pickup: Option<Beats>,
) -> Arrangement {
    let opening = metre.unwrap_or_default();
    let barred = parts.iter().find(|part| part.first_bar().is_some());
    let pickup = barred.and_then(|part| part.pickup(metre));
    let named_pickup = named_pickup.filter(|&length| length < opening.bar());
    let pickup = pickup.or(named_pickup).unwrap_or_default();

    let mut metres = parts
        .iter()
        .map(|part| needed_metres(opening, pickup, &Changes::from_iter(part.metres.clone())));
    let mut keys = parts
        .iter()
        .map(|part| Changes::from_iter(part.keys.clone()).without_repeats(Some(&scale)));
    let with_chords = parts.iter().find(|part| !part.chords.is_empty());
    Arrangement {
        pickup,
        chords: with_chords
            .iter()
            .flat_map(|it| it.chords.clone())
            .collect(),
        metres: metres.find(|it| !it.is_empty()).unwrap_or_default(),
        keys: keys.find(|it| !it.is_empty()).unwrap_or_default(),
        ..Arrangement::default()
    }
}
