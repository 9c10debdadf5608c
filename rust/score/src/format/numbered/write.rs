//! Writes a piece as numbered notation. Notes that overlap without making a chord go to further parts.

use std::collections::{BTreeMap, BTreeSet};

use tonebrush_messages as messages;

use super::token::{HALVINGS, MIDDLE_C};
use crate::composition::Composition;
use crate::note::{InstrumentId, Note};
use crate::pitch::Pitch;
use crate::scale::Scale;
use crate::units::Beats;

/// Time is counted in 48ths of a beat, which hold both grids.
const BEAT: u64 = 48;
const FINEST: u64 = BEAT / 16;
const FINEST_TRIPLET: u64 = BEAT / 12;
/// A note that is further than this from where it is written has been moved, in beats.
const UNMOVED: f64 = 0.005;
const BARS_PER_LINE: usize = 4;
/// A dense piece would else have thousands of parts, each of them mostly rests.
const MOST_PARTS: usize = 64;
const DEGREE_NAMES: [&str; 12] = [
    "1", "#1", "2", "b3", "3", "4", "#4", "5", "#5", "6", "b7", "7",
];

/// Keys that begin and end together, in beats.
struct Chord {
    keys: BTreeSet<i32>,
    span: [f64; 2],
}

/// A note, a rest or a dash; or, with no length, any other mark.
struct Word {
    name: String,
    is_tied: bool,
    length: u64,
}

/// The text of `piece`, and warnings of what that cannot hold.
pub fn write(piece: &Composition) -> (String, Vec<String>) {
    let mut text = String::new();
    if !piece.title.is_empty() {
        text += &format!("title={}\n", piece.title.replace(['\r', '\n'], " "));
    }
    let is_minor = piece.scale.major_tonic() != piece.scale.tonic;
    let tonic = piece
        .scale
        .letter_of(Pitch(piece.scale.tonic.into()))
        .replace('♯', "#")
        .replace('♭', "b");
    let (digit, metre) = (if is_minor { 6 } else { 1 }, piece.metre);
    text += &format!(
        "{digit}={tonic} {}/{} 4={}\n",
        metre.count,
        metre.unit,
        piece.tempo.opening_bpm()
    );

    let parts = parts_of(piece);
    let mut has_moved = false;
    for (number, (instrument, chords)) in parts.iter().take(MOST_PARTS).enumerate() {
        let tempos = piece
            .tempo
            .changes()
            .skip(1)
            .filter(|change| number == 0 && change.beat < piece.notes.end());
        let tempos: Vec<(f64, f64)> = tempos.map(|change| (change.beat.0, change.bpm)).collect();
        let part = Part::new(piece, chords, &tempos);
        has_moved |= part.has_moved;
        let heading = if number == 0 { "" } else { "\nNextPart\n" };
        text += &format!("{heading}instrument={instrument}\n{}", part.text());
    }

    let any = |is_so: fn(&Note) -> bool| piece.notes.iter().any(|(_, note)| is_so(note));
    let losses = [
        (has_moved, messages::notation_notes_moved()),
        (
            any(|note| !note.bend.is_none() || (note.pitch.0 - note.pitch.0.round()).abs() > 0.01),
            messages::notation_glides_lost(),
        ),
        (
            any(|note| note.instrument.is_drums()),
            messages::notation_drums_lost(),
        ),
        (piece.backing.is_some(), messages::notation_recording_lost()),
        (parts.len() > MOST_PARTS, messages::notation_parts_lost()),
    ];
    let warnings = losses
        .iter()
        .filter(|loss| loss.0)
        .map(|loss| loss.1.to_string());
    (text, warnings.collect())
}

/// The digit of `pitch` in `scale`, with its sharp or flat and its octave marks.
pub fn name(scale: Scale, pitch: Pitch) -> String {
    let semitones = pitch.0.round() as i32 - MIDDLE_C - i32::from(scale.major_tonic());
    let octave = semitones.div_euclid(12);
    let marks = if octave > 0 { "'" } else { "," }.repeat(octave.unsigned_abs() as usize);
    DEGREE_NAMES[semitones.rem_euclid(12) as usize].to_string() + &marks
}

fn parts_of(piece: &Composition) -> Vec<(InstrumentId, Vec<Chord>)> {
    let mut parts = Vec::<(InstrumentId, Vec<Chord>)>::new();
    for note in piece
        .notes
        .in_start_order()
        .into_iter()
        .filter(|note| !note.instrument.is_drums())
    {
        let (key, span) = (note.pitch.0.round() as i32, [note.start.0, note.end().0]);
        let joins = |last: &Chord| {
            (0..2).all(|end| (last.span[end] - span[end]).abs() < UNMOVED)
                && !last.keys.contains(&key)
        };
        let own = parts
            .iter_mut()
            .filter(|part| part.0 == note.instrument)
            .map(|part| &mut part.1);
        let mut own: Vec<&mut Vec<Chord>> = own.collect();
        let chord = Chord {
            keys: [key].into(),
            span,
        };
        if let Some(last) = own
            .iter_mut()
            .filter_map(|chords| chords.last_mut())
            .find(|last| joins(last))
        {
            last.keys.insert(key);
        } else if let Some(free) = own.iter_mut().find(|chords| {
            chords
                .last()
                .is_some_and(|last| last.span[1] < span[0] + 1.0 / 32.0)
        }) {
            free.push(chord);
        } else if parts.len() <= MOST_PARTS {
            parts.push((note.instrument.clone(), vec![chord]));
        }
    }
    parts
}

/// One line of chords and rests, on the grid.
struct Part {
    bar: u64,
    /// What begins at each tick: a chord's name, or a rest.
    onsets: BTreeMap<u64, Option<String>>,
    tempos: BTreeMap<u64, f64>,
    /// The ticks at which the beats begin that are divided in three.
    triplets: BTreeSet<u64>,
    has_moved: bool,
}

impl Part {
    fn new(piece: &Composition, chords: &[Chord], tempos: &[(f64, f64)]) -> Self {
        let Beats(bar) = piece.metre.bar();
        let mut part = Self {
            bar: on_grid(bar, FINEST).max(FINEST),
            onsets: BTreeMap::new(),
            tempos: BTreeMap::new(),
            triplets: BTreeSet::new(),
            has_moved: false,
        };
        let edges = chords.iter().flat_map(|chord| chord.span);
        part.find_triplets(edges.chain(tempos.iter().map(|tempo| tempo.0)));
        part.tempos = tempos
            .iter()
            .map(|&(beat, bpm)| (part.tick_of(beat), bpm))
            .collect();

        let mut free_from = 0;
        for Chord { keys, span } in chords {
            let start = part.tick_of(span[0]).max(free_from);
            let step = part.step_at(start);
            free_from = part.tick_of(span[1]).max(start + step);
            part.has_moved |= [start, free_from]
                .iter()
                .zip(span)
                .any(|(&tick, beat)| (tick as f64 / BEAT as f64 - beat).abs() > UNMOVED);
            let name_of = |&key: &i32| name(piece.scale, Pitch(key.into()));
            part.onsets.extend([
                (start, Some(keys.iter().map(name_of).collect())),
                (free_from, None),
            ]);
        }
        part
    }

    /// A beat has triplets if all that happens in it is on their grid, and not all is on the other.
    fn find_triplets(&mut self, edges: impl Iterator<Item = f64>) {
        let mut fits = BTreeMap::<u64, [bool; 2]>::new();
        for beat in edges {
            let is_on = |step| (on_grid(beat, step) as f64 / BEAT as f64 - beat).abs() < UNMOVED;
            let [plain, triple] = fits
                .entry(self.cell_of(on_grid(beat, 1)).0)
                .or_insert([true; 2]);
            (*plain, *triple) = (*plain && is_on(FINEST), *triple && is_on(FINEST_TRIPLET));
        }
        let is_whole = |&cell: &u64| {
            self.cell_of(cell).1 == cell + BEAT && cell.is_multiple_of(FINEST_TRIPLET)
        };
        let cells = fits
            .into_iter()
            .filter(|(_, fit)| *fit == [false, true])
            .map(|(cell, _)| cell);
        self.triplets = cells.filter(is_whole).collect();
    }

    /// The start and the end of the beat that holds `tick`. A bar may end with a part of one.
    fn cell_of(&self, tick: u64) -> (u64, u64) {
        let start = tick - tick % self.bar % BEAT;
        (start, (start + BEAT).min((tick / self.bar + 1) * self.bar))
    }

    fn step_at(&self, tick: u64) -> u64 {
        if self.triplets.contains(&self.cell_of(tick).0) {
            FINEST_TRIPLET
        } else {
            FINEST
        }
    }

    fn tick_of(&self, beat: f64) -> u64 {
        on_grid(beat, self.step_at(on_grid(beat, 1)))
    }

    fn text(&self) -> String {
        let ends = self
            .onsets
            .keys()
            .last()
            .into_iter()
            .copied()
            .chain(self.tempos.keys().last().map(|tick| tick + 1));
        let bars = ends.max().map_or(0, |end| end.div_ceil(self.bar));
        let bars: Vec<String> = (0..bars).map(|bar| self.bar_text(bar * self.bar)).collect();
        bars.chunks(BARS_PER_LINE)
            .map(|line| line.join(" | ") + " |\n")
            .collect()
    }

    fn bar_text(&self, start: u64) -> String {
        let (mut words, mut now) = (Vec::<Word>::new(), start);
        let mark = |name: String| Word {
            name,
            is_tied: false,
            length: 0,
        };
        while now < start + self.bar {
            let (cell, cell_end) = self.cell_of(now);
            let is_triplet = self.triplets.contains(&cell);
            let within = now + 1..cell_end;
            let next = self
                .onsets
                .range(within.clone())
                .map(|onset| *onset.0)
                .chain(self.tempos.range(within).map(|tempo| *tempo.0));
            let until = next.min().unwrap_or(cell_end);

            words.extend(self.tempos.get(&now).map(|bpm| mark(format!("4={bpm}"))));
            words.extend((is_triplet && now == cell).then(|| mark("3[".into())));
            self.add_sound(
                &mut words,
                now,
                (until - now) * if is_triplet { 3 } else { 2 } / 2,
            );
            words.extend((is_triplet && until == cell_end).then(|| mark("]".into())));
            now = until;
        }
        Vec::from_iter(words.iter().map(Word::text)).join(" ")
    }

    /// Adds what sounds at `tick` for `length`, which is a beat and a half at most.
    fn add_sound(&self, words: &mut Vec<Word>, tick: u64, mut length: u64) {
        let (since, name) = self
            .onsets
            .range(..=tick)
            .next_back()
            .map_or((0, None), |(since, name)| (*since, name.as_deref()));
        let mut is_tied = name.is_some() && since < tick;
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

fn on_grid(beat: f64, step: u64) -> u64 {
    (beat * BEAT as f64 / step as f64).round() as u64 * step
}
