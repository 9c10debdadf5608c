//! Where notes lie on the canvas: rows, the grid, and what a finger has hit.

use std::ops::RangeInclusive;

use serde::Serialize;
use tonebrush_score::{Beats, Drum, Note, NoteId, Notes, Pitch, Range, Scale};
use tonebrush_synth::{Articulation, Instrument};

const SCALE: Scale = Scale::C_MAJOR;
/// The grid that notes snap to.
pub(crate) const CELL: Beats = Beats(0.5);
/// No touch makes a note shorter.
pub(crate) const SHORTEST: Beats = Beats(0.25);
/// A new canvas shows these pitches, and the drums lie on the same rows.
pub(crate) const HOME: [Pitch; 2] = [Pitch(48.0), Pitch(84.0)];
/// The canvas spans a piano's keys, and further only for notes that lie there.
const USUAL_SPAN: [Pitch; 2] = [Pitch(21.0), Pitch(108.0)];

/// A place on the canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    /// From the start of the piece.
    pub beat: Beats,
    /// Upwards; a whole number is the middle of a row.
    pub row: f64,
}

/// Half the size of a touch target at the present zoom.
#[derive(Clone, Copy, Debug)]
pub struct Reach {
    /// Across.
    pub beats: f64,
    /// Up.
    pub rows: f64,
}

/// A note as it is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mark {
    /// Where it starts.
    pub at: Point,
    /// How far it runs.
    pub length: Beats,
    /// From 0 to 1.
    pub loudness: f64,
    /// Its place among the legend's instruments.
    pub instrument: usize,
    /// Its place among the legend's key names, or for a drum, in the kit.
    pub name: usize,
    /// Whether it is the selected note.
    pub is_selected: bool,
    /// Whether it is being heard.
    pub is_sounding: bool,
}

impl Mark {
    pub(crate) fn of(note: &Note) -> Self {
        Self {
            at: Point {
                beat: note.start,
                row: row_of(note),
            },
            length: note.length,
            loudness: note.loudness,
            instrument: Instrument::playing(&note.instrument).index(),
            name: if note.instrument.is_drums() {
                Drum::for_pitch(note.pitch).index()
            } else {
                note.pitch.0.round() as usize
            },
            is_selected: false,
            is_sounding: false,
        }
    }
}

/// What a screen needs in order to label the canvas. It never changes.
#[derive(Debug, Serialize)]
pub struct Legend {
    /// Each row's label from row 0: the letter, and on a tonic the octave too.
    rows: Vec<String>,
    rows_per_octave: usize,
    /// The lowest and highest row of a new canvas. The kit lies on them from the lowest up.
    home_rows: [f64; 2],
    key_names: Vec<String>,
    instruments: Vec<LegendInstrument>,
    cell_beats: f64,
}

#[derive(Debug, Serialize)]
struct LegendInstrument {
    id: &'static str,
    swells: bool,
    is_drums: bool,
}

impl Default for Legend {
    fn default() -> Self {
        let label = |row: usize| {
            let pitch = SCALE.pitch_at(row as f64);
            if row.is_multiple_of(SCALE.rows_per_octave()) {
                pitch.to_string()
            } else {
                pitch.letter().into()
            }
        };
        let describe = |instrument: &Instrument| LegendInstrument {
            id: instrument.id,
            swells: instrument.articulation == Articulation::Sustained,
            is_drums: instrument.articulation == Articulation::Drums,
        };
        Self {
            rows: (0..=SCALE.row_of(Pitch(Range::KEY.high)) as usize)
                .map(label)
                .collect(),
            rows_per_octave: SCALE.rows_per_octave(),
            home_rows: HOME.map(|pitch| SCALE.row_of(pitch)),
            key_names: (0..=Range::KEY.high as u8)
                .map(|key| Pitch(key.into()).to_string())
                .collect(),
            instruments: Instrument::ALL.iter().map(describe).collect(),
            cell_beats: CELL.0,
        }
    }
}

/// The row on which `note` is drawn.
pub(crate) fn row_of(note: &Note) -> f64 {
    if note.instrument.is_drums() {
        SCALE.row_of(HOME[0]) + Drum::for_pitch(note.pitch).index() as f64
    } else {
        SCALE.row_of(note.pitch)
    }
}

/// The row of a note of `pitch` that is no drum.
pub(crate) fn row_of_pitch(pitch: Pitch) -> f64 {
    SCALE.row_of(pitch)
}

/// `note` moved to `row`, or as near as it can go.
pub(crate) fn on_row(note: &Note, row: f64) -> Note {
    let pitch = if note.instrument.is_drums() {
        Drum::KIT[((row - SCALE.row_of(HOME[0])).round() as usize).min(Drum::KIT.len() - 1)].pitch()
    } else {
        Pitch(Range::KEY.clamp(SCALE.pitch_at(row).0))
    };
    with_pitch(note, pitch)
}

/// `note` at another pitch. It leaves its string if that does not reach there.
pub(crate) fn with_pitch(note: &Note, pitch: Pitch) -> Note {
    let string = Instrument::playing(&note.instrument)
        .strings_for(pitch)
        .find(|&open| Some(open) == note.string);
    Note {
        pitch,
        string,
        ..note.clone()
    }
}

/// The rows of the canvas, and whether touches snap.
#[derive(Clone, Debug)]
pub(crate) struct Grid {
    pub rows: RangeInclusive<f64>,
    pub snaps: bool,
}

impl Grid {
    pub(crate) fn around(notes: &Notes, snaps: bool) -> Self {
        let mut grid = Self {
            rows: SCALE.row_of(USUAL_SPAN[0])..=SCALE.row_of(USUAL_SPAN[1]),
            snaps,
        };
        notes.iter().for_each(|(_, note)| grid.take_in(note));
        grid
    }

    /// Grows the canvas to hold `note`.
    pub(crate) fn take_in(&mut self, note: &Note) {
        let row = row_of(note);
        self.rows = self.rows.start().min(row.floor())..=self.rows.end().max(row.ceil());
    }

    /// The nearest row that a note may take.
    pub(crate) fn row(&self, row: f64) -> f64 {
        let row = if self.snaps { row.round() } else { row };
        row.clamp(*self.rows.start(), *self.rows.end())
    }

    /// `beat` on the grid, with `rounding` to say which way.
    pub(crate) fn beat(&self, beat: f64, rounding: fn(f64) -> f64) -> f64 {
        if self.snaps {
            rounding(beat / CELL.0) * CELL.0
        } else {
            beat
        }
    }
}

/// The note under a finger. Of several, it is the nearest, and then the one drawn on top.
///
/// A note's own row always counts. `slack`, from 0 to 1, is how much of the reach around it does too.
pub(crate) fn note_at(notes: &Notes, at: Point, reach: Reach, slack: f64) -> Option<NoteId> {
    let near = notes.sounding_in(at.beat - Beats(2.0 * reach.beats)..at.beat + Beats(reach.beats));
    let hits = near.filter_map(|(id, note)| Some((id, distance(note, at, reach, slack)?)));
    hits.reduce(|best, next| if next.1 <= best.1 { next } else { best })
        .map(|(id, _)| id)
}

/// How far `at` is from `note`, in reaches, if it is near enough to hit it.
pub(crate) fn distance(note: &Note, at: Point, reach: Reach, slack: f64) -> Option<f64> {
    // However far the canvas is zoomed out, a note is drawn as a dot of about half the reach.
    let end = note.end().0.max(note.start.0 + reach.beats / 2.0);
    let across = (note.start.0 - at.beat.0).max(at.beat.0 - end).max(0.0) / reach.beats;
    let up = (row_of(note) - at.row).abs() / reach.rows;
    (across <= slack && up <= slack.max(0.5 / reach.rows).max(1.0 / 3.0)).then(|| across.hypot(up))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_kit_fills_the_rows_of_a_new_canvas() {
        let drum = Note::new("drums", Beats(0.0), Beats(1.0), Pitch(38.0));
        let key_on = |row| on_row(&drum, row).pitch.0;
        assert_eq!(
            [3.0, 28.0, 29.0, 36.2, 49.0, 60.0].map(key_on),
            [35.0, 35.0, 36.0, 38.0, 52.0, 52.0]
        );
        assert_eq!(row_of(&drum), 36.0);
    }

    #[test]
    fn drums_in_any_letter_case_are_named_as_drums() {
        let mark = Mark::of(&Note::new("Drums", Beats(0.0), Beats(1.0), Pitch(36.0)));
        assert_eq!(
            (Instrument::ALL[mark.instrument].id, mark.name),
            ("drums", 1)
        );
    }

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
    fn the_canvas_grows_for_notes_beyond_a_piano() {
        let notes = [Note::new("bass", Beats(0.0), Beats(1.0), Pitch(1.0))]
            .into_iter()
            .collect();
        assert_eq!(Grid::around(&Notes::default(), true).rows, 12.0..=63.0);
        assert_eq!(Grid::around(&notes, true).rows, 0.0..=63.0);
    }
}
