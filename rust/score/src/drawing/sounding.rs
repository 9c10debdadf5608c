//! Turns a drawing into the notes that play it.
//!
//! The ink is split wherever it turns back in time, so that each branch is one voice: a circle has
//! two. Where a branch stands upright it is strummed. Elsewhere it steps along the scale, or glides.

use super::{Drawing, InkPoint};
use crate::composition::Composition;
use crate::curve::Curve;
use crate::limits::Range;
use crate::note::{InstrumentId, Note};
use crate::pitch::Pitch;
use crate::units::Beats;

/// Going back by fewer beats than this is the tremble of a hand, and no turn.
const TREMBLE: f64 = 0.15;
/// Ink is upright where it crosses so many rows within [`TREMBLE`].
const UPRIGHT_ROWS: f64 = 2.5;
/// A whole branch is upright if it is narrower than so many beats, and at least so many rows tall.
const NARROW_BEATS: f64 = 0.5;
const NARROW_ROWS: f64 = 1.5;
/// The ink is followed in steps of at most so many rows.
const FINEST_ROWS: f64 = 0.5;

/// The notes of a strum lie at least so many semitones apart, which makes a chord of them and no cluster.
const STRUM_INTERVAL: f64 = 3.0;
/// The beats from each of them to the next, and how long each is held.
const STRUM_DELAY: f64 = 1.0 / 32.0;
const STRUM_LENGTH: Beats = Beats(1.0);
/// Many notes at once would drown a single line of the same ink.
const STRUM_LOUDNESS: f64 = 0.8;

/// With snapping off, a stepping line is still looked at only so many times a beat.
const FREE_CELLS_PER_BEAT: f64 = 8.0;
/// A line that moves by fewer rows than this from cell to cell is level.
const LEVEL_ROWS: f64 = 0.5;
/// It stays on its note until it is this many rows away, so that one drawn between two rows does not trill.
const ROWS_TO_NEXT_NOTE: f64 = 0.65;
const SHORTEST: Beats = Beats(0.25);

/// How closely a glide follows the ink: in semitones, and in shares of its loudness.
const BEND_TOLERANCE: f64 = 0.02;
const SWELL_TOLERANCE: f64 = 0.01;

impl Drawing {
    /// The notes with which `instrument` plays it in `piece`, in start order. There is at least one.
    pub fn notes(&self, instrument: &InstrumentId, piece: &Composition) -> Vec<Note> {
        let path = in_fine_steps(self.path(piece.scale));
        let player = Player {
            drawing: self,
            ends: loose_ends(&path),
            instrument,
            piece,
        };

        let mut notes = Vec::new();
        for branch in branches(&path) {
            for (is_upright, stretch) in stretches(branch) {
                match (is_upright, self.glides) {
                    (true, _) => notes.extend(player.strum(stretch)),
                    (false, true) => notes.extend(player.glide(&forwards(stretch))),
                    (false, false) => notes.extend(player.steps(&forwards(stretch))),
                }
            }
        }
        if notes.is_empty() {
            let dot = |&at: &InkPoint| player.note(player.on_grid(at.beat), SHORTEST, at);
            notes.extend(path.first().map(dot));
        }
        without_doubles(notes)
    }
}

struct Player<'a> {
    drawing: &'a Drawing,
    ends: Vec<InkPoint>,
    instrument: &'a InstrumentId,
    piece: &'a Composition,
}

impl Player<'_> {
    /// Each cell takes the row at which the ink passes its middle, unless the ink begins, ends or peaks
    /// there: those are the notes that were aimed at. Cells on one row are tied.
    fn steps(&self, line: &[InkPoint]) -> Vec<Note> {
        let cells = match self.drawing.cells_per_beat {
            0 => FREE_CELLS_PER_BEAT,
            count => count.into(),
        };
        let [first, end] = [line[0], line[line.len() - 1]].map(|it| (it.beat.0 * cells).round());

        let (mut notes, mut row, mut before) = (Vec::<Note>::new(), 0.0, f64::INFINITY);
        for cell in (first as u32..end as u32).map(f64::from) {
            let at_end = |is_there: bool, point: InkPoint| {
                (is_there && self.ends.contains(&point)).then_some(point)
            };
            let loose_end =
                at_end(cell == first, line[0]).or(at_end(cell + 1.0 == end, line[line.len() - 1]));
            let [start, end] = [cell, cell + 1.0].map(|line| Beats(line / cells));
            let point = loose_end.unwrap_or_else(|| peak_or_middle(line, start..end));

            let is_level =
                (point.row - std::mem::replace(&mut before, point.row)).abs() < LEVEL_ROWS;
            if !is_level || (point.row - row).abs() >= ROWS_TO_NEXT_NOTE {
                row = point.row.round();
            }
            let note = self.note(start, end - start, InkPoint { row, ..point });
            match notes.last_mut() {
                Some(last) if last.pitch == note.pitch => last.length = end - last.start,
                _ => notes.push(note),
            }
        }
        notes
    }

    /// One note whose pitch and loudness follow the ink, unless the line is too short to be heard.
    fn glide(&self, line: &[InkPoint]) -> Option<Note> {
        let (first, last) = (line[0], line[line.len() - 1]);
        let length = Some(last.beat - first.beat).filter(|&it| it >= SHORTEST)?;
        let pitch_of = |it: &InkPoint| Range::KEY.clamp(self.piece.scale.pitch_at(it.row).0);
        let loudness = line.iter().map(|it| it.loudness).fold(0.001, f64::max);
        let plain = Note::new(self.instrument, first.beat, length, Pitch(pitch_of(&first)));

        let curve = |value: &dyn Fn(&InkPoint) -> f64, tolerance, rest| {
            let points = line.iter().map(|it| (plain.share_at(it.beat), value(it)));
            Curve::through(&Vec::from_iter(points), tolerance, rest)
        };
        Some(Note {
            loudness,
            bend: curve(&|it| pitch_of(it) - plain.pitch.0, BEND_TOLERANCE, 0.0),
            swell: curve(&|it| it.loudness / loudness, SWELL_TOLERANCE, 1.0),
            ..plain
        })
    }

    /// A chord across the rows of `line`, rolled in the direction in which it was drawn.
    fn strum(&self, line: &[InkPoint]) -> Vec<Note> {
        let start = self.on_grid(line[line.len() / 2].beat);
        let mut notes: Vec<Note> = Vec::new();
        for &point in line {
            let softer = InkPoint {
                loudness: point.loudness * STRUM_LOUDNESS,
                ..point
            };
            let delay = Beats(STRUM_DELAY * notes.len() as f64);
            let note = self.note(start + delay, STRUM_LENGTH, softer);
            let is_clear = |other: &Note| (other.pitch.0 - note.pitch.0).abs() >= STRUM_INTERVAL;
            if notes.iter().all(is_clear) {
                notes.push(note);
            }
        }
        notes
    }

    /// A plain note on the row nearest to `at`, in the key that holds at `start`.
    fn note(&self, start: Beats, length: Beats, at: InkPoint) -> Note {
        let on_row = self.piece.scale.pitch_at(at.row.round());
        let pitch = Range::KEY.clamp(self.piece.in_key_at(start, on_row).0);
        Note {
            loudness: (at.loudness * 1e3).round() / 1e3,
            ..Note::new(self.instrument, start, length, Pitch(pitch))
        }
    }

    fn on_grid(&self, beat: Beats) -> Beats {
        match f64::from(self.drawing.cells_per_beat) {
            0.0 => beat,
            cells => Beats((beat.0 * cells).round() / cells),
        }
    }
}

/// The same path, with points added so that no row is jumped over.
fn in_fine_steps(path: impl Iterator<Item = InkPoint> + Clone) -> Vec<InkPoint> {
    let mut points = Vec::from_iter(path.clone().take(1));
    for (from, to) in path.clone().zip(path.skip(1)) {
        let steps = ((to.row - from.row).abs() / FINEST_ROWS).ceil().max(1.0);
        points.extend((1..=steps as u32).map(|step| from.towards(to, f64::from(step) / steps)));
    }
    points
}

/// Splits `path` wherever it turns back in time. The point of a turn is in both branches.
fn branches(path: &[InkPoint]) -> Vec<&[InkPoint]> {
    let (mut branches, mut start, mut furthest) = (Vec::new(), 0, 0);
    // 1 forwards and -1 backwards, once the path has shown which.
    let mut direction = 0.0;
    for (place, point) in path.iter().enumerate() {
        let further = (point.beat - path[furthest].beat).0;
        if direction == 0.0 {
            if further.abs() > TREMBLE {
                (direction, furthest) = (further.signum(), place);
            }
        } else if further * direction >= 0.0 {
            furthest = place;
        } else if further.abs() > TREMBLE {
            branches.push(&path[start..=furthest]);
            (start, furthest, direction) = (furthest, place, -direction);
        }
    }
    branches.extend((start + 1 < path.len()).then(|| &path[start..]));
    branches
}

/// Splits a branch into stretches, and says of each whether it is upright.
fn stretches(branch: &[InkPoint]) -> Vec<(bool, &[InkPoint])> {
    let (beats, rows) = (extent(branch, |it| it.beat.0), extent(branch, |it| it.row));
    if beats < NARROW_BEATS && rows >= NARROW_ROWS {
        return vec![(true, branch)];
    }

    // Whether the step from each point to the next is upright.
    let mut steps = vec![false; branch.len() - 1];
    for (first, from) in branch.iter().enumerate() {
        // Looking further than this could only meet a hand that rests.
        const MOST_POINTS: usize = 256;
        let tall = branch[first..]
            .iter()
            .take(MOST_POINTS)
            .take_while(|it| (it.beat - from.beat).0.abs() <= TREMBLE)
            .position(|it| (it.row - from.row).abs() >= UPRIGHT_ROWS);
        steps[first..first + tall.unwrap_or(0)].fill(true);
    }

    let mut start = 0;
    let stretch = |run: &[bool]| {
        start += run.len();
        (run[0], &branch[start - run.len()..=start])
    };
    steps.chunk_by(|a, b| a == b).map(stretch).collect()
}

fn extent(points: &[InkPoint], value: fn(&InkPoint) -> f64) -> f64 {
    let values = points.iter().map(value);
    values.clone().fold(f64::MIN, f64::max) - values.fold(f64::MAX, f64::min)
}

/// The points of a stretch from the earliest to the latest, without those that tremble backwards.
fn forwards(stretch: &[InkPoint]) -> Vec<InkPoint> {
    let mut line = stretch.to_vec();
    if line[0].beat > line[line.len() - 1].beat {
        line.reverse();
    }
    line.dedup_by(|next, kept| next.beat <= kept.beat);
    line
}

/// Where a line that runs forwards is at `beat`, or its nearer end.
fn point_at(line: &[InkPoint], beat: Beats) -> InkPoint {
    let next = line.partition_point(|point| point.beat <= beat);
    match (line.get(next.wrapping_sub(1)), line.get(next)) {
        (Some(&from), Some(&to)) => {
            from.towards(to, (beat - from.beat).0 / (to.beat - from.beat).0)
        }
        _ => line[next.min(line.len() - 1)],
    }
}

/// The point within `cell` at which a line that runs forwards turns up or down, or else the one in its middle.
fn peak_or_middle(line: &[InkPoint], cell: std::ops::Range<Beats>) -> InkPoint {
    let half = Beats((cell.end - cell.start).0 / 2.0);
    let middle = point_at(line, cell.start + half);
    let is_peak = |point: &&InkPoint| {
        let [before, after] =
            [point.beat - half, point.beat + half].map(|it| point_at(line, it).row);
        (point.row - before) * (point.row - after) > 0.0
    };
    let [from, to] = [cell.start, cell.end].map(|edge| line.partition_point(|it| it.beat < edge));
    let away = |point: &InkPoint| (point.row - middle.row).abs();
    let peaks = line[from..to].iter().filter(is_peak);
    *peaks
        .max_by(|a, b| away(a).total_cmp(&away(b)))
        .unwrap_or(&middle)
}

/// Where `path` begins and ends, unless it comes back to its beginning as a circle does.
fn loose_ends(path: &[InkPoint]) -> Vec<InkPoint> {
    let ends = path.first().zip(path.last());
    let are_apart = |(first, last): &(&InkPoint, &InkPoint)| {
        (first.beat - last.beat).0.abs() > NARROW_BEATS
            || (first.row - last.row).abs() > NARROW_ROWS
    };
    ends.filter(are_apart)
        .map_or(Vec::new(), |(&first, &last)| vec![first, last])
}

/// Joins plain notes that overlap on one pitch, as where two branches meet. Returns all in start order.
fn without_doubles(mut notes: Vec<Note>) -> Vec<Note> {
    let is_plain = |note: &Note| note.bend.is_none() && note.swell.is_none();
    notes.sort_by(|a, b| a.pitch.0.total_cmp(&b.pitch.0).then(a.start.cmp(&b.start)));
    notes.dedup_by(|next, kept| {
        let is_double = is_plain(next)
            && is_plain(kept)
            && next.pitch == kept.pitch
            && next.start + Beats::HAIR < kept.end();
        if is_double {
            kept.length = kept.length.max(next.end() - kept.start);
        }
        is_double
    });
    notes.sort_by_key(|note| note.start);
    notes
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;
    use crate::scale::{Mode, Scale};

    /// The row of middle C in C major.
    const C4: f64 = 35.0;

    fn drawn(corners: impl IntoIterator<Item = (f64, f64)>) -> Drawing {
        let point = |(beat, row)| InkPoint::new(Beats(beat), C4 + row, 0.75);
        Drawing::new(corners.into_iter().map(point), Scale::C_MAJOR).snapped_to(2)
    }

    fn notes_of(drawing: &Drawing) -> Vec<Note> {
        drawing.notes(&"piano".into(), &Composition::default())
    }

    fn tune(notes: &[Note]) -> Vec<(f64, f64, f64)> {
        let brief = |it: &Note| (it.start.0, it.length.0, it.pitch.0);
        notes.iter().map(brief).collect()
    }

    fn sounding_at(notes: &[Note], beat: f64) -> Vec<f64> {
        let held = notes
            .iter()
            .filter(|it| (it.start.0..it.end().0).contains(&beat));
        let pitch = |it: &Note| it.pitch.0 + it.bend.at(it.share_at(Beats(beat))).unwrap_or(0.0);
        let mut pitches = Vec::from_iter(held.map(pitch));
        pitches.sort_by(f64::total_cmp);
        pitches
    }

    #[test]
    fn a_slope_is_the_same_run_whichever_way_it_was_drawn() {
        let run = [(0.0, 1.0, 60.0), (1.0, 1.0, 62.0), (2.0, 1.0, 64.0)];
        assert_eq!(tune(&notes_of(&drawn([(0.0, -0.45), (3.0, 2.45)]))), run);
        assert_eq!(tune(&notes_of(&drawn([(3.0, 2.45), (0.0, -0.45)]))), run);
    }

    #[test]
    fn a_steep_line_sounds_the_notes_on_which_it_begins_peaks_and_ends() {
        let notes = notes_of(&drawn([(0.0, 0.0), (1.1, 7.0), (2.5, 2.0)]));
        let pitches = Vec::from_iter(notes.iter().map(|it| it.pitch.0));
        assert_eq!(pitches, [60.0, 69.0, 72.0, 69.0, 64.0]);
    }

    #[test]
    fn a_circle_is_two_voices_wherever_it_was_begun() {
        for (glides, begun) in [(false, 0.0), (false, 1.0), (true, 0.0), (true, 4.0)] {
            let angles = (0..=90).map(|step| begun + TAU * f64::from(step) / 90.0);
            let circle = drawn(angles.map(|it| (4.0 + 2.0 * it.cos(), 4.0 + 4.0 * it.sin())));
            let notes = notes_of(&circle.gliding(glides));

            for beat in [2.3, 2.8, 3.3, 4.2, 4.7, 5.2, 5.7] {
                assert_eq!(sounding_at(&notes, beat).len(), 2, "at beat {beat}");
            }
            let middle = sounding_at(&notes, 4.05);
            assert!((middle[0] - 60.0).abs() < 0.1 && (middle[1] - 74.0).abs() < 0.1);
            assert!(sounding_at(&notes, 1.9).is_empty() && sounding_at(&notes, 6.1).is_empty());
        }
    }

    #[test]
    fn an_unsteady_upright_line_is_a_strum_in_the_direction_that_it_was_drawn() {
        let wobble = |step: u8| (2.05 + 0.06 * f64::from(step).sin(), f64::from(step) / 4.0);
        let pitches = |notes: Vec<Note>| Vec::from_iter(notes.iter().map(|it| it.pitch.0));
        let upwards = notes_of(&drawn((0..=24).map(wobble)));
        assert_eq!(upwards[0].start, Beats(2.0));
        assert!(upwards[3].start < Beats(2.125));
        assert_eq!(pitches(upwards), [60.0, 64.0, 67.0, 71.0]);
        assert_eq!(
            pitches(notes_of(&drawn((0..=24).rev().map(wobble)))),
            [71.0, 67.0, 64.0, 60.0]
        );
    }

    #[test]
    fn a_square_is_two_held_notes_between_two_strums() {
        let notes = notes_of(&drawn([
            (1.0, 0.0),
            (1.0, 4.0),
            (5.0, 4.0),
            (5.0, 0.0),
            (1.0, 0.0),
        ]));
        assert_eq!(sounding_at(&notes, 1.2), [60.0, 64.0, 67.0]);
        assert_eq!(sounding_at(&notes, 3.0), [60.0, 67.0]);
        assert_eq!(sounding_at(&notes, 5.2), [60.0, 64.0, 67.0]);
    }

    #[test]
    fn a_line_that_wavers_between_two_rows_is_one_note() {
        let waver = |step: u8| {
            (
                f64::from(step) / 4.0,
                0.45 + 0.15 * (-f64::from(step)).sin(),
            )
        };
        assert_eq!(
            tune(&notes_of(&drawn((0..=16).map(waver)))),
            [(0.0, 4.0, 60.0)]
        );
    }

    #[test]
    fn the_smallest_scribble_is_heard() {
        for glides in [false, true] {
            let notes = notes_of(&drawn([(1.02, 0.0), (1.1, 0.3)]).gliding(glides));
            assert_eq!(tune(&notes), [(1.0, 0.25, 60.0)]);
        }
    }

    #[test]
    fn a_line_steps_along_the_key_that_holds_where_it_lies() {
        let g_major = Scale {
            tonic: 7,
            mode: Mode::Major,
        };
        let mut arrangement = crate::Arrangement::default();
        arrangement.keys.set(Beats(4.0), Some(g_major));
        let piece = Composition::default().with_arrangement(arrangement);
        let notes = drawn([(2.0, 3.0), (6.0, 3.0)]).notes(&"piano".into(), &piece);
        assert_eq!(tune(&notes), [(2.0, 2.0, 65.0), (4.0, 2.0, 66.0)]);
    }
}
