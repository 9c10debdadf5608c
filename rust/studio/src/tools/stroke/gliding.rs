//! The Glide brush on empty canvas: one note whose pitch follows the finger, and whose loudness a stylus.
//!
//! A note has one pitch at a time, so a finger that turns back takes back what it passes over.

use tonebrush_score::{Beats, Curve, Edit, History, Note, NoteId, OutOfRange, Pitch};

use super::painting::{LEFTWARDS_FROM, apply_loudness, tap_at};
use crate::canvas::{Grid, Point};
use crate::document::PartRef;

/// With snapping on, a finger within this share of a row from its middle is on its note, and
/// rests there if it stays for so many beats. Rows that it passes sooner are part of one slide.
const RESTING: f64 = 0.25;
const LEAST_REST: f64 = 1.0 / 3.0;
/// The path between two touches is followed in steps of so many rows, so that no rest is jumped over.
const FINEST_ROWS: f64 = 0.0625;
/// A leap straight up takes this many beats for each row, since no instrument jumps without a click.
const BEATS_PER_ROW: f64 = 0.004;
/// How closely the curves follow the finger: in semitones, and in shares of the loudness.
const BEND_TOLERANCE: f64 = 0.02;
const SWELL_TOLERANCE: f64 = 0.01;

#[derive(Clone, Copy)]
struct Dab {
    /// The beat, times the stroke's direction, so that it always grows.
    along: f64,
    row: f64,
    loudness: f64,
}

pub(crate) struct Gliding {
    id: NoteId,
    /// What a tap makes.
    tapped: Note,
    origin: Point,
    /// 1 to the right and -1 to the left, once the finger has shown which.
    direction: Option<f64>,
    dabs: Vec<Dab>,
    /// Under the finger now.
    row: f64,
    loudness: f64,
}

impl Gliding {
    pub(super) fn begin(
        at: Point,
        part: &PartRef,
        grid: &Grid,
        history: &mut History,
    ) -> Result<Self, OutOfRange> {
        let (id, tapped) = tap_at(at, part, grid, history)?;
        let origin = Point {
            beat: at.beat.max(Beats(0.0)),
            row: grid.row(at.row),
        };
        Ok(Self {
            id,
            origin,
            direction: None,
            dabs: Vec::new(),
            row: origin.row,
            loudness: tapped.loudness,
            tapped,
        })
    }

    pub(super) fn note(&self) -> NoteId {
        self.id
    }

    pub(super) fn is_a_tap(&self) -> bool {
        self.direction.is_none()
    }

    /// The pitch and the loudness under the finger.
    pub(super) fn sounding(&self, grid: &Grid) -> (Pitch, f64) {
        // Whether the finger will stay is not known yet, so it is heard to rest on every row.
        let between = (self.row - self.row.floor() - RESTING) / (1.0 - 2.0 * RESTING);
        let row = if grid.snaps_to_rows() {
            self.row.floor() + eased(between)
        } else {
            self.row
        };
        let bend = grid.bend_to_row(&self.tapped, row);
        (Pitch(self.tapped.pitch.0 + bend), self.loudness)
    }

    pub(super) fn set_loudness(
        &mut self,
        loudness: f64,
        is_first: bool,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        self.loudness = loudness;
        if self.is_a_tap() {
            apply_loudness(self.id, &mut self.tapped, loudness, is_first, history)?;
        }
        Ok(())
    }

    pub(super) fn drag(
        &mut self,
        to: Point,
        grid: &Grid,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        self.row = to.row.clamp(*grid.rows.start(), *grid.rows.end());
        let moved = (to.beat - self.origin.beat).0;
        let Some(direction) = self
            .direction
            .or((moved.abs() >= LEFTWARDS_FROM.0).then(|| moved.signum()))
        else {
            return Ok(());
        };
        if self.direction.replace(direction).is_none() {
            let (along, loudness) = (direction * self.origin.beat.0, self.tapped.loudness);
            self.dabs.push(Dab {
                along,
                row: self.origin.row,
                loudness,
            });
        }

        self.reach(direction * to.beat.0.max(0.0));
        history.apply(Edit::Note(self.id, Some(self.painted(direction, grid))))
    }

    fn reach(&mut self, along: f64) {
        let kept = self
            .dabs
            .partition_point(|dab| dab.along + BEATS_PER_ROW * (dab.row - self.row).abs() < along);
        self.dabs.truncate(kept.max(1));

        let last = self.dabs[self.dabs.len() - 1];
        let rows = (self.row - last.row).abs();
        let along = along.max(last.along + BEATS_PER_ROW * rows.max(FINEST_ROWS));
        let steps = (rows / FINEST_ROWS).ceil().max(1.0);
        for share in (1..=steps as u32).map(|step| f64::from(step) / steps) {
            let between = |from: f64, to: f64| from + (to - from) * share;
            self.dabs.push(Dab {
                along: between(last.along, along),
                row: between(last.row, self.row),
                loudness: between(last.loudness, self.loudness),
            });
        }
    }

    fn painted(&self, direction: f64, grid: &Grid) -> Note {
        // With snapping on, it begins and ends on the grid and on a note of the scale.
        let (first, last) = (self.dabs[0], self.dabs[self.dabs.len() - 1]);
        let from = grid.beat(first.along, f64::floor);
        let to = grid
            .beat(last.along + BEATS_PER_ROW, f64::ceil)
            .max(from + grid.shortest().0);
        let ending = Dab {
            along: to,
            row: grid.row(last.row),
            ..last
        };
        let mut dabs: Vec<Dab> = self.dabs.iter().copied().chain([ending]).collect();
        if grid.snaps_to_rows() {
            settle(&mut dabs);
        }
        if direction < 0.0 {
            dabs.reverse();
        }

        let start = Beats((direction * from).min(direction * to).max(0.0) + 0.0);
        let plain = Note {
            start,
            length: Beats(to - from),
            ..self.tapped.clone()
        };
        let plain = if plain.instrument.is_drums() {
            plain
        } else {
            grid.on_row(&plain, dabs[0].row)
        };
        let loudness = dabs
            .iter()
            .map(|dab| dab.loudness)
            .fold(f64::MIN_POSITIVE, f64::max);
        let curve = |value: &dyn Fn(&Dab) -> f64, tolerance, rest| {
            let point = |dab: &Dab| (plain.share_at(Beats(direction * dab.along)), value(dab));
            Curve::through(&dabs.iter().map(point).collect::<Vec<_>>(), tolerance, rest)
        };
        Note {
            loudness,
            bend: curve(
                &|dab| grid.bend_to_row(&plain, dab.row),
                BEND_TOLERANCE,
                0.0,
            ),
            swell: curve(&|dab| dab.loudness / loudness, SWELL_TOLERANCE, 1.0),
            ..plain
        }
    }
}

/// Puts `dabs` on the rows where they rest or turn, and on an S from each of those to the next.
/// The first and the last are on rows already.
fn settle(dabs: &mut [Dab]) {
    // The first and the last dab of each visit to a row, and the row.
    let mut visits: Vec<(usize, usize, f64)> = Vec::new();
    for (place, dab) in dabs.iter().enumerate() {
        match visits.last_mut() {
            _ if (dab.row - dab.row.round()).abs() > RESTING => {}
            Some((_, last, row)) if *row == dab.row.round() => *last = place,
            _ => visits.push((place, place, dab.row.round())),
        }
    }
    let is_rest = |&(number, &(first, last, row)): &(usize, &(usize, usize, f64))| {
        let passes = visits
            .get(number.wrapping_sub(1))
            .zip(visits.get(number + 1));
        let passes = passes.is_some_and(|(before, after)| (row - before.2) * (after.2 - row) > 0.0);
        !passes || dabs[last].along - dabs[first].along >= LEAST_REST
    };
    let rests: Vec<_> = visits
        .iter()
        .enumerate()
        .filter(is_rest)
        .map(|(_, &visit)| visit)
        .collect();

    for &(first, last, row) in &rests {
        dabs[first..=last].iter_mut().for_each(|dab| dab.row = row);
    }
    for pair in rests.windows(2) {
        let (from, to) = (dabs[pair[0].1], dabs[pair[1].0]);
        for dab in &mut dabs[pair[0].1 + 1..pair[1].0] {
            dab.row = from.row
                + (to.row - from.row) * eased((dab.along - from.along) / (to.along - from.along));
        }
    }
}

/// From 0 to 1, level at both ends and beyond them.
fn eased(share: f64) -> f64 {
    let share = share.clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}
