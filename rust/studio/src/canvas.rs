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

/// A drum has no scale, so its bend is drawn at the average height of a semitone.
const DRUM_ROWS_PER_SEMITONE: f64 = 7.0 / 12.0;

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
    /// Whether it is no note, but a corner of the curves of the note before it.
    pub is_corner: bool,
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
            is_corner: false,
        }
    }

    /// Itself, then the corners of `note`'s curves from its start to its end, if it has any.
    pub(crate) fn with_corners(self, note: &Note) -> impl Iterator<Item = Self> {
        let [mut bends, mut swells] = [&note.bend, &note.swell]
            .map(|curve| curve.points().iter().map(|point| point.0).peekable());
        let merged = std::iter::from_fn(move || match (bends.peek(), swells.peek()) {
            (Some(bend), Some(swell)) if swell < bend => swells.next(),
            _ => bends.next().or_else(|| swells.next()),
        });
        let end = |share: f64| (!note.bend.is_none() || !note.swell.is_none()).then_some(share);
        let corner = move |share: f64| Self {
            at: Point {
                beat: note.beat_at(share),
                row: row_at(note, share),
            },
            loudness: note.loudness * note.swell.at(share).unwrap_or(1.0),
            is_corner: true,
            ..self
        };
        std::iter::once(self).chain(
            end(0.0)
                .into_iter()
                .chain(merged)
                .chain(end(1.0))
                .map(corner),
        )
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

/// The row that `note` has reached at `share` of its length.
pub(crate) fn row_at(note: &Note, share: f64) -> f64 {
    row_bent_by(note, note.bend.at(share).unwrap_or(0.0))
}

/// The lowest and highest row of `note` between two shares of its length.
pub(crate) fn rows_within(note: &Note, from: f64, to: f64) -> [f64; 2] {
    match note.bend.bounds_within(from, to) {
        Some(bends) => bends.map(|bend| row_bent_by(note, bend)),
        None => [row_of(note); 2],
    }
}

fn row_bent_by(note: &Note, semitones: f64) -> f64 {
    if note.instrument.is_drums() {
        row_of(note) + semitones * DRUM_ROWS_PER_SEMITONE
    } else {
        SCALE.row_of(Pitch(note.pitch.0 + semitones))
    }
}

/// The semitones by which `note` must bend to reach `row`, or as near as it can go.
pub(crate) fn bend_to_row(note: &Note, row: f64) -> f64 {
    let pitch = if note.instrument.is_drums() {
        note.pitch.0 + (row - row_of(note)) / DRUM_ROWS_PER_SEMITONE
    } else {
        SCALE.pitch_at(row).0
    };
    Range::KEY.clamp(pitch) - note.pitch.0
}

/// `note` moved to `row`, or as near as it can go. A glide keeps its shape, and so stays on the scale.
pub(crate) fn on_row(note: &Note, row: f64) -> Note {
    let pitch = if note.instrument.is_drums() {
        Drum::KIT[((row - SCALE.row_of(HOME[0])).round() as usize).min(Drum::KIT.len() - 1)].pitch()
    } else {
        Pitch(Range::KEY.clamp(SCALE.pitch_at(row).0))
    };
    let moved = with_pitch(note, pitch);
    let rows = row_of(&moved) - row_of(note);
    let bend = note
        .bend
        .map(|(share, bend)| (share, bend_to_row(&moved, row_bent_by(note, bend) + rows)));
    Note { bend, ..moved }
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
        let [low, high] = rows_within(note, 0.0, 1.0);
        self.rows = self.rows.start().min(low.floor())..=self.rows.end().max(high.ceil());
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
    // A steep glide is as easy to hit from the side as a level note is from above.
    let [from, to] = [-0.5, 0.5].map(|side| note.share_at(at.beat + Beats(side * reach.beats)));
    let [low, high] = rows_within(note, from, to);
    let up = (low - at.row).max(at.row - high).max(0.0) / reach.rows;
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
