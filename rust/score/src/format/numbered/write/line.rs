//! Writes one part: a line of chords and rests on the grid, with the marks between them.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::super::sound::HALVINGS;
use super::bars::{Bars, GridBar};
use super::grid::{BEAT, FINEST, FINEST_TRIPLET, UNMOVED, is_on_grid, on_grid};
use super::voices::Chord;
use super::{key_mark, metre_mark, name};
use crate::composition::Composition;
use crate::pitch::Pitch;
use crate::scale::Scale;
use crate::units::Beats;

const BARS_PER_LINE: usize = 4;
/// So many empty bars or more are written as one mark.
const LONG_REST: u64 = 8;

/// A note, a rest or a dash; or, with no length, any other mark.
struct Word {
    name: String,
    is_tied: bool,
    length: u64,
}

/// One voice, on the grid.
pub(super) struct Line<'a> {
    bars: &'a Bars,
    /// What begins at each tick: the keys of a chord, or a rest.
    onsets: BTreeMap<u64, Option<&'a BTreeSet<i32>>>,
    /// How what sounds is written from each tick on. A change of key renames a chord that is held.
    names: BTreeMap<u64, Option<String>>,
    tempos: BTreeMap<u64, f64>,
    /// The key from each tick on. The one at tick 0 is in the header.
    keys: BTreeMap<u64, Scale>,
    /// The ticks at which the beats begin that are divided in three.
    triplets: BTreeSet<u64>,
    /// The tick after the last thing that it has to say.
    end: u64,
    pub has_moved: bool,
}

impl<'a> Line<'a> {
    /// The first line of a piece has its tempos, and goes on with rests until every change is written.
    pub(super) fn new(
        piece: &Composition,
        bars: &'a Bars,
        chords: &'a [Chord],
        is_first: bool,
    ) -> Self {
        let mut line = Self {
            bars,
            onsets: BTreeMap::new(),
            names: BTreeMap::new(),
            tempos: BTreeMap::new(),
            keys: BTreeMap::new(),
            triplets: BTreeSet::new(),
            end: 0,
            has_moved: false,
        };
        let end = piece.notes.end();
        let tempos = piece.tempo.changes().skip(1);
        let tempos = Vec::from_iter(tempos.filter(|change| is_first && change.beat < end));
        let edges = chords.iter().flat_map(|chord| chord.span);
        line.find_triplets(edges.chain(tempos.iter().map(|change| change.beat.0)));

        let tempos = tempos.iter().map(|it| (line.tick_of(it.beat.0), it.bpm));
        line.tempos = tempos.collect();
        let keys = piece.arrangement().keys.iter().filter(|it| it.0 < end);
        let keys = keys.map(|(beat, &key)| (line.tick_of(beat.0), key));
        line.keys = keys.chain([(0, piece.key_at(Beats(0.0)))]).collect();

        line.add_chords(chords);
        let renamings = line.onsets.keys().chain(line.keys.keys());
        line.names = renamings.map(|&tick| (tick, line.spell(tick))).collect();
        if is_first {
            line.end = line.end.max(line.last_change() + 1);
        }
        line
    }

    /// Its text, a line at a time.
    pub(super) fn lines(&self) -> impl Iterator<Item = String> {
        let mut now = 0;
        let mut bars = std::iter::from_fn(move || {
            let bar = Some(self.bars.at(now)).filter(|_| now < self.end)?;
            let rests = Some(self.empty_bars_from(bar)).filter(|&count| count >= LONG_REST);
            now = bar.start + rests.unwrap_or(1) * (bar.end - bar.start);
            Some(rests.map_or_else(|| self.bar_text(bar), |count| format!("R*{count}")))
        });
        std::iter::from_fn(move || {
            let line = Vec::from_iter(bars.by_ref().take(BARS_PER_LINE));
            (!line.is_empty()).then(|| line.join(" | ") + " |\n")
        })
    }

    /// How many bars in a row have nothing to say. The first bar of all is written out, since it shows the pickup.
    fn empty_bars_from(&self, bar: GridBar) -> u64 {
        let sounding = self
            .onsets
            .range(..=bar.start)
            .next_back()
            .is_some_and(|it| it.1.is_some());
        if sounding || !bar.is_whole || bar.start == 0 || self.changes_at(bar.start).count() > 0 {
            return 0;
        }
        let metre = self.bars.metres.range(bar.start..).next().map(|it| *it.0);
        let next = [self.next_event_in(bar.start + 1..u64::MAX), metre]
            .into_iter()
            .flatten();
        (next.fold(self.end, u64::min) - bar.start) / (bar.end - bar.start)
    }

    fn add_chords(&mut self, chords: &'a [Chord]) {
        for Chord { keys, span } in chords {
            let start = self.tick_of(span[0]).max(self.end);
            self.end = self.tick_of(span[1]).max(start + self.step_at(start));
            self.has_moved |= [start, self.end]
                .iter()
                .zip(span)
                .any(|(&tick, beat)| (tick as f64 / BEAT as f64 - beat).abs() > UNMOVED);
            self.onsets.extend([(start, Some(keys)), (self.end, None)]);
        }
    }

    /// The tick of the last change of tempo, key or metre.
    fn last_change(&self) -> u64 {
        let ticks = self.tempos.keys().chain(self.keys.keys());
        ticks
            .chain(self.bars.metres.keys())
            .fold(0, |a, &b| a.max(b))
    }

    /// A beat has triplets if all that happens in it is on their grid, and not all is on the other.
    fn find_triplets(&mut self, edges: impl Iterator<Item = f64>) {
        let mut fits = BTreeMap::<u64, [bool; 2]>::new();
        for beat in edges {
            let is_on = |step| is_on_grid(beat, step);
            let [plain, triple] = fits
                .entry(self.bars.cell_of(on_grid(beat, 1)).0)
                .or_insert([true; 2]);
            (*plain, *triple) = (*plain && is_on(FINEST), *triple && is_on(FINEST_TRIPLET));
        }
        let is_whole = |&cell: &u64| {
            self.bars.cell_of(cell).1 == cell + BEAT && cell.is_multiple_of(FINEST_TRIPLET)
        };
        let cells = fits
            .into_iter()
            .filter(|(_, fit)| *fit == [false, true])
            .map(|(cell, _)| cell);
        self.triplets = cells.filter(is_whole).collect();
    }

    fn step_at(&self, tick: u64) -> u64 {
        if self.triplets.contains(&self.bars.cell_of(tick).0) {
            FINEST_TRIPLET
        } else {
            FINEST
        }
    }

    fn tick_of(&self, beat: f64) -> u64 {
        on_grid(beat, self.step_at(on_grid(beat, 1)))
    }

    fn bar_text(&self, bar: GridBar) -> String {
        let (mut words, mut now) = (Vec::<Word>::new(), bar.start);
        while now < bar.end {
            let (cell, cell_end) = bar.cell_of(now);
            let is_triplet = self.triplets.contains(&cell);
            let until = self.next_event_in(now + 1..cell_end).unwrap_or(cell_end);
            let written_length = (until - now) * if is_triplet { 3 } else { 2 } / 2;

            words.extend(self.changes_at(now).map(Word::mark));
            words.extend((is_triplet && now == cell).then(|| Word::mark("3[".into())));
            self.add_sound(&mut words, now, written_length);
            words.extend((is_triplet && until == cell_end).then(|| Word::mark("]".into())));
            now = until;
        }
        Vec::from_iter(words.iter().map(Word::text)).join(" ")
    }

    /// The first of `ticks` at which a chord, a rest, a tempo or a key begins.
    fn next_event_in(&self, ticks: Range<u64>) -> Option<u64> {
        let firsts = [
            self.onsets.range(ticks.clone()).next().map(|it| *it.0),
            self.tempos.range(ticks.clone()).next().map(|it| *it.0),
            self.keys.range(ticks).next().map(|it| *it.0),
        ];
        firsts.into_iter().flatten().min()
    }

    /// The marks of the key, the metre and the tempo that take over at `tick`.
    fn changes_at(&self, tick: u64) -> impl Iterator<Item = String> {
        let key = self.keys.get(&tick).filter(|_| tick > 0);
        let marks = [
            key.copied().map(key_mark),
            self.bars.metres.get(&tick).copied().map(metre_mark),
            self.tempos.get(&tick).map(|bpm| format!("4={bpm}")),
        ];
        marks.into_iter().flatten()
    }

    /// The digits of the chord that sounds at `tick`, in the key that holds there.
    fn spell(&self, tick: u64) -> Option<String> {
        let chord = (*self.onsets.range(..=tick).next_back()?.1)?;
        let (_, &scale) = self.keys.range(..=tick).next_back()?;
        let name_of = |&key: &i32| name(scale, Pitch(key.into()));
        Some(chord.iter().map(name_of).collect())
    }

    /// Adds what sounds at `tick` for `length`, which is a beat and a half at most.
    fn add_sound(&self, words: &mut Vec<Word>, tick: u64, mut length: u64) {
        let name = self.names.range(..=tick).next_back();
        let name = name.and_then(|(_, name)| name.as_deref());
        let mut is_tied = name.is_some() && !self.onsets.contains_key(&tick);
        while length > 0 {
            let plain = (FINEST << (length / FINEST).ilog2()).min(BEAT);
            let taken = if 2 * length == 3 * plain {
                length
            } else {
                plain
            };
            let whole_before = words
                .last_mut()
                .filter(|last| is_tied && last.length == BEAT);
            match whole_before {
                Some(_) if taken == BEAT => words.push(Word {
                    name: "-".into(),
                    is_tied: false,
                    length: BEAT,
                }),
                Some(last) if taken == BEAT / 2 && last.name != "-" => last.length += taken,
                _ => words.push(Word {
                    name: name.unwrap_or("0").into(),
                    is_tied,
                    length: taken,
                }),
            }
            (length, is_tied) = (length - taken, name.is_some());
        }
    }
}

impl Word {
    fn mark(name: String) -> Self {
        Self {
            name,
            is_tied: false,
            length: 0,
        }
    }

    fn text(&self) -> String {
        let Self {
            name,
            is_tied,
            length,
        } = self;
        if *length == 0 {
            return name.clone();
        }
        let plain = FINEST << (length / FINEST).ilog2();
        let halving = (BEAT / plain)
            .ilog2()
            .checked_sub(1)
            .map(|place| HALVINGS[place as usize]);
        let (tie, dot) = (
            if *is_tied { "~ " } else { "" },
            if *length > plain { "." } else { "" },
        );
        format!("{tie}{}{name}{dot}", String::from_iter(halving))
    }
}
