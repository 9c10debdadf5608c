//! The rows of a scale and the cells of a beat: where a note is drawn, and where a touch puts one.

use std::ops::RangeInclusive;

use tonebrush_score::{
    Beats, Composition, Drawing, Drum, InstrumentId, Mode, Note, Pitch, Range, Scale,
};
use tonebrush_synth::Instrument;

use super::lane::{Lane, is_in_lane};
use super::point::{Point, corners_of};

/// The middle of a new canvas.
const HOME: Pitch = Pitch(66.0);
/// The canvas spans a piano's keys, and further only for notes that lie there.
const USUAL_SPAN: [Pitch; 2] = [Pitch(21.0), Pitch(108.0)];
/// A drum has no scale, so its bend is drawn at the average height of a semitone.
const DRUM_ROWS_PER_SEMITONE: f64 = 7.0 / 12.0;

#[derive(Clone, Debug)]
pub(crate) struct Grid {
    pub scale: Scale,
    pub rows: RangeInclusive<f64>,
    /// Whether touches go to the nearest cell, and in any but the free scale to the nearest row.
    pub snaps: bool,
    pub cells_per_beat: u8,
    /// Without one, the built-in drums lie on the rows of [`Self::home`].
    pub lane: Option<Lane>,
}

impl Grid {
    /// An empty canvas in `scale`.
    pub(crate) fn of(scale: Scale) -> Self {
        Self {
            scale,
            rows: scale.row_of(USUAL_SPAN[0]).floor()..=scale.row_of(USUAL_SPAN[1]).ceil(),
            snaps: true,
            cells_per_beat: 2,
            lane: None,
        }
    }

    /// Takes on the scale of `piece`, and rows enough for its notes.
    pub(crate) fn fit(&mut self, piece: &Composition) {
        (self.scale, self.rows) = (piece.scale, Self::of(piece.scale).rows);
        piece.notes.iter().for_each(|(_, note)| self.take_in(note));
    }

    /// Grows the canvas to hold `note`.
    pub(crate) fn take_in(&mut self, note: &Note) {
        if let Some(lane) = self.lane.as_mut().filter(|it| it.is_kit(&note.instrument)) {
            return lane.take_in(note);
        }
        let [low, high] = self.rows_within(note, 0.0, 1.0);
        self.rows = self.rows.start().min(low.floor())..=self.rows.end().max(high.ceil());
    }

    /// The lowest and highest row that a new canvas shows.
    pub(crate) fn home(&self) -> [f64; 2] {
        let above_the_lowest = (Drum::KIT.len() - 1) as f64;
        let lowest = (self.scale.row_of(HOME) - above_the_lowest / 2.0).round();
        [lowest, lowest + above_the_lowest]
    }

    /// The lowest and highest row that a drum can have.
    pub(crate) fn drum_rows(&self) -> [f64; 2] {
        self.lane.as_ref().map_or_else(|| self.home(), Lane::rows)
    }

    /// Whether the notes of `instrument` lie on the rows of the drums.
    pub(crate) fn is_kit(&self, instrument: &InstrumentId) -> bool {
        self.lane
            .as_ref()
            .map_or(instrument.is_drums(), |lane| lane.is_kit(instrument))
    }

    pub(crate) fn is_drum(&self, note: &Note) -> bool {
        self.is_kit(&note.instrument)
    }

    /// `note` as the key at its start has it, if it is a plain note and rows are snapped to.
    pub(crate) fn in_key(&self, note: Note, piece: &Composition) -> Note {
        match piece.in_key_at(note.start, note.pitch) {
            pitch
                if pitch != note.pitch
                    && self.snaps_to_rows()
                    && note.bend.is_none()
                    && !self.is_drum(&note) =>
            {
                with_pitch(&note, Pitch(Range::KEY.clamp(pitch.0)))
            }
            _ => note,
        }
    }

    pub(crate) fn snaps_to_rows(&self) -> bool {
        self.snaps && self.scale.mode != Mode::Free
    }

    /// The nearest row that a note may take.
    pub(crate) fn row(&self, row: f64) -> f64 {
        if self.lane.is_some() && is_in_lane(row) {
            let [lowest, highest] = self.drum_rows();
            return row.round().clamp(lowest, highest);
        }
        let row = if self.snaps_to_rows() {
            row.round()
        } else {
            row
        };
        row.clamp(*self.rows.start(), *self.rows.end())
    }

    /// `beat` on the grid, with `rounding` to say which way.
    pub(crate) fn beat(&self, beat: f64, rounding: fn(f64) -> f64) -> f64 {
        let cells = f64::from(self.cells_per_beat);
        if self.snaps {
            rounding(beat * cells) / cells
        } else {
            beat
        }
    }

    /// `beat` moved `by` some beats, onto the grid. If it has hardly moved, it stays off the grid where it was.
    pub(crate) fn shifted(&self, beat: Beats, by: f64) -> Beats {
        if self.snaps && by.abs() < self.cell().0 / 2.0 {
            beat
        } else {
            Beats(self.beat(beat.0 + by, f64::round).max(0.0))
        }
    }

    pub(crate) fn cell(&self) -> Beats {
        Beats(1.0 / f64::from(self.cells_per_beat))
    }

    /// No touch makes a note shorter. Triplets have no quarters.
    pub(crate) fn shortest(&self) -> Beats {
        if self.snaps && self.cells_per_beat == 3 {
            self.cell()
        } else {
            Beats(0.25)
        }
    }

    /// The row on which `note` is drawn.
    pub(crate) fn row_of(&self, note: &Note) -> f64 {
        match &self.lane {
            _ if !self.is_drum(note) => self.scale.row_of(note.pitch),
            Some(lane) => lane.row_of(note),
            None => self.home()[0] + Drum::for_pitch(note.pitch).index() as f64,
        }
    }

    /// Where `note` is at `share` of its length.
    pub(crate) fn point_at(&self, note: &Note, share: f64) -> Point {
        Point {
            beat: note.beat_at(share),
            row: self.row_bent_by(note, note.bend.at(share).unwrap_or(0.0)),
        }
    }

    /// The lowest and highest row of `note` between two shares of its length.
    pub(crate) fn rows_within(&self, note: &Note, from: f64, to: f64) -> [f64; 2] {
        match note.bend.bounds_within(from, to) {
            Some(bends) => bends.map(|bend| self.row_bent_by(note, bend)),
            None => [self.row_of(note); 2],
        }
    }

    /// The corners of a box around `notes`.
    pub(crate) fn around<'a>(
        &self,
        notes: impl IntoIterator<Item = &'a Note>,
    ) -> Option<[Point; 2]> {
        corners_of(notes.into_iter().flat_map(|note| {
            let [low, high] = self.rows_within(note, 0.0, 1.0);
            [(note.start, low), (note.end(), high)].map(|(beat, row)| Point { beat, row })
        }))
    }

    /// The same for a drawing.
    pub(crate) fn around_drawing(&self, drawing: &Drawing) -> [Point; 2] {
        let (span, [low, high]) = (drawing.span(), drawing.pitches());
        [(span.start, low), (span.end, high)].map(|(beat, pitch)| Point {
            beat,
            row: self.scale.row_of(pitch),
        })
    }

    /// The semitones by which `note` must bend to reach `row`, or as near as it can go.
    pub(crate) fn bend_to_row(&self, note: &Note, row: f64) -> f64 {
        let pitch = if self.is_drum(note) {
            note.pitch.0 + (row - self.row_of(note)) / DRUM_ROWS_PER_SEMITONE
        } else {
            self.scale.pitch_at(row).0
        };
        Range::KEY.clamp(pitch) - note.pitch.0
    }

    /// `note` moved to `row`, or as near as it can go. A glide keeps its shape, and so stays on the scale.
    pub(crate) fn on_row(&self, note: &Note, row: f64) -> Note {
        if let Some(lane) = self.lane.as_ref().filter(|_| self.is_drum(note)) {
            return with_pitch(note, lane.pitch_at(row));
        }
        let pitch = if note.instrument.is_drums() {
            Drum::KIT[((row - self.home()[0]).round() as usize).min(Drum::KIT.len() - 1)].pitch()
        } else {
            Pitch(Range::KEY.clamp(self.scale.pitch_at(row).0))
        };
        let moved = with_pitch(note, pitch);
        let rows = self.row_of(&moved) - self.row_of(note);
        let bend = note.bend.map(|(share, bend)| {
            (
                share,
                self.bend_to_row(&moved, self.row_bent_by(note, bend) + rows),
            )
        });
        Note { bend, ..moved }
    }

    fn row_bent_by(&self, note: &Note, semitones: f64) -> f64 {
        match self.lane {
            _ if !self.is_drum(note) => self.scale.row_of(Pitch(note.pitch.0 + semitones)),
            Some(_) => self.row_of(note),
            None => self.row_of(note) + semitones * DRUM_ROWS_PER_SEMITONE,
        }
    }
}

/// Whether `note` keeps its pitch and its loudness.
pub(crate) fn is_plain(note: &Note) -> bool {
    note.bend.is_none() && note.swell.is_none()
}

/// `note` at another pitch. It leaves its string if that does not reach there.
pub(crate) fn with_pitch(note: &Note, pitch: Pitch) -> Note {
    let strings = Instrument::named(note.instrument.as_str()).map(|it| it.strings_for(pitch));
    let string = strings.and_then(|mut strings| strings.find(|&open| Some(open) == note.string));
    Note {
        pitch,
        string,
        ..note.clone()
    }
}

/// The next multiple of `size` above or below `value`.
pub(crate) fn next_step(value: f64, size: f64, is_up: bool) -> f64 {
    // The allowance keeps a value that is on a step but for rounding from stepping to itself.
    let steps = value / size;
    size * if is_up {
        (steps + 1e-3).floor() + 1.0
    } else {
        (steps - 1e-3).ceil() - 1.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_note_moved_below_its_string_leaves_it() {
        let on_g = Note {
            string: Some(Pitch(55.0)),
            ..Note::new("guitar", Beats(0.0), Beats(1.0), Pitch(60.0))
        };
        assert_eq!(
            [55.0, 54.0].map(|key| with_pitch(&on_g, Pitch(key)).string),
            [Some(Pitch(55.0)), None]
        );
    }

    #[test]
    fn the_kit_fills_the_rows_of_a_new_canvas() {
        let grid = Grid::of(Scale::C_MAJOR);
        let drum = Note::new("drums", Beats(0.0), Beats(1.0), Pitch(38.0));
        let key_on = |row| grid.on_row(&drum, row).pitch.0;
        assert_eq!(
            [3.0, 28.0, 29.0, 36.2, 49.0, 60.0].map(key_on),
            [35.0, 35.0, 36.0, 38.0, 52.0, 52.0]
        );
        assert_eq!(grid.row_of(&drum), 36.0);
    }

    #[test]
    fn the_kit_lies_within_the_canvas_of_the_sparsest_scale_in_every_key() {
        for tonic in 0..12 {
            let grid = Grid::of(Scale {
                tonic,
                mode: Mode::MinorPentatonic,
            });
            assert!(grid.home().iter().all(|row| grid.rows.contains(row)));
        }
    }

    #[test]
    fn the_canvas_grows_for_notes_beyond_a_piano() {
        let mut grid = Grid::of(Scale::C_MAJOR);
        assert_eq!(grid.rows, 12.0..=63.0);
        grid.take_in(&Note::new("bass", Beats(0.0), Beats(1.0), Pitch(1.0)));
        assert_eq!(grid.rows, 0.0..=63.0);
    }
}
