//! The eraser. It takes a note whole, and of a drawing only the ink that it passes over.

use tonebrush_score::{Beats, Composition, Draft, Drawing, Edit, History, OutOfRange};

use crate::canvas::{self, Disc, Grid, Item, Point, Reach};

/// Its radius on ink, in reaches.
const RADIUS: f64 = 0.6;
/// How far beside a note it may pass, in reaches. It also goes along its path in steps of this size.
const SLACK: f64 = 0.25;
const MOST_STEPS: f64 = 1_000.0;
/// What is left of a line goes too if it is smaller than so many reaches, since it would be a crumb that still sounds.
const CRUMB: f64 = 0.25;

pub(crate) struct Erasing {
    last: Point,
    reach: Reach,
}

impl Erasing {
    /// A tap that meets no ink takes the nearest note within the whole reach.
    pub(super) fn begin(
        at: Point,
        reach: Reach,
        grid: &Grid,
        history: &mut History,
    ) -> Result<Self, OutOfRange> {
        let erasing = Self { last: at, reach };
        let slack = if erasing.rub_ink(at, history)? {
            SLACK
        } else {
            1.0
        };
        erasing.take_note(at, slack, grid, history)?;
        Ok(erasing)
    }

    /// A quick finger reports points far apart, so the line between them is erased too.
    pub(super) fn drag(
        &mut self,
        to: Point,
        grid: &Grid,
        history: &mut History,
    ) -> Result<(), OutOfRange> {
        let from = std::mem::replace(&mut self.last, to);
        // Between the drum lane and the pitches lie rows that are out of sight.
        let steps = match canvas::is_in_lane(from.row) == canvas::is_in_lane(to.row) {
            true => (self.reach.between(from, to) / SLACK)
                .ceil()
                .clamp(1.0, MOST_STEPS),
            false => 1.0,
        };
        for share in (1..=steps as u32).map(|step| f64::from(step) / steps) {
            let at = Point {
                beat: from.beat + Beats((to.beat - from.beat).0 * share),
                row: from.row + (to.row - from.row) * share,
            };
            self.rub_ink(at, history)?;
            while self.take_note(at, SLACK, grid, history)? {}
        }
        Ok(())
    }

    /// Returns whether there was one.
    fn take_note(
        &self,
        at: Point,
        slack: f64,
        grid: &Grid,
        history: &mut History,
    ) -> Result<bool, OutOfRange> {
        let piece = history.composition();
        let counts = |note: &_, tags| canvas::is_in_reach(piece, note, tags);
        match canvas::note_at(piece, grid, at, self.reach, slack, counts) {
            Some(id) => history.apply(Edit::Note(id, None)).map(|()| true),
            None => Ok(false),
        }
    }

    /// Returns whether there was any.
    fn rub_ink(&self, at: Point, history: &mut History) -> Result<bool, OutOfRange> {
        let (piece, disc) = (history.composition(), Disc::new(at, self.reach, RADIUS));
        let mut draft = Draft::new(piece);
        for (id, drawing) in
            disc.drawings(piece, |note, tags| canvas::is_in_reach(piece, note, tags))
        {
            let left = drawing.without(piece.scale, |from, to| disc.crossing(from, to));
            let Some((left, (_, note, tags))) = left.zip(Item::Drawing(id).first_note(piece))
            else {
                continue;
            };
            let mut left = left.into_iter().filter(|line| !self.is_crumb(line, piece));
            match left.next() {
                Some(first) => draft.set_drawing(id, first, &note.instrument, tags.part),
                None => draft.remove_drawing(id),
            }
            left.for_each(|line| _ = draft.add_drawing(line, &note.instrument, tags.part));
        }

        let operations = draft.finish();
        let has_rubbed = !operations.is_empty();
        history.perform_all(operations).map(|()| has_rubbed)
    }

    fn is_crumb(&self, line: &Drawing, piece: &Composition) -> bool {
        let [from, to] = Grid::of(piece.scale).around_drawing(line);
        self.reach.between(from, to) < CRUMB
    }
}
