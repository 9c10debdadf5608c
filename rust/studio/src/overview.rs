//! The whole piece at a glance. Each of these looks at every note, so each works on a snapshot.

use tonebrush_score::{Beats, Composition, Note};
use tonebrush_synth::{Orchestra, PartInks};

use crate::canvas::{Grid, Mark, Point, corners_of};

/// A few rows are not blown up to fill the strip.
const FEWEST_ROWS: f64 = 8.0;

/// The corners of a box around all notes, drawings and the backing, unless there are none.
pub fn extent(piece: &Composition) -> Option<[Point; 2]> {
    extent_with(piece, |_| true)
}

/// The same for a canvas whose drums have a lane of their own.
pub fn extent_of_pitches(piece: &Composition) -> Option<[Point; 2]> {
    extent_with(piece, |note| !piece.is_drums(&note.instrument))
}

fn extent_with(piece: &Composition, has_rows: impl Fn(&Note) -> bool) -> Option<[Point; 2]> {
    let grid = Grid::of(piece.scale);
    let home = grid.home().map(|row| Point {
        beat: Beats(0.0),
        row,
    });
    let notes = grid.around(
        piece
            .notes
            .iter()
            .map(|(_, note)| note)
            .filter(|it| has_rows(it)),
    );
    let drawings = piece
        .notes
        .drawings()
        .map(|(_, it)| grid.around_drawing(it));
    let corners = corners_of(notes.into_iter().chain(drawings).flatten());
    let [from, to] = corners.unwrap_or(home);
    (!piece.is_empty()).then(|| {
        [
            Point {
                beat: Beats(0.0),
                ..from
            },
            Point {
                beat: piece.end().max(to.beat),
                ..to
            },
        ]
    })
}

/// Every note, each with the corners of its curves.
pub fn all_marks(piece: &Composition, orchestra: &Orchestra) -> Vec<Vec<Mark>> {
    let grid = Grid::of(piece.scale);
    let marks_of = |(_, note)| {
        Mark::of(note, &grid, orchestra)
            .with_corners(note, &grid)
            .collect()
    };
    piece.notes.iter().map(marks_of).collect()
}

/// Lines of `width` cells from the top, which span the piece from its start to its end. Each is 0,
/// or one more than the ink of an instrument that plays there. Drums are on the last line.
pub fn overview(piece: &Composition, width: usize, height: usize) -> Vec<u8> {
    let (grid, mut cells) = (Grid::of(piece.scale), vec![0; width * height]);
    let Some([from, to]) = extent_of_pitches(piece).filter(|_| !cells.is_empty()) else {
        return cells;
    };

    let (middle, rows) = (
        (from.row + to.row) / 2.0,
        (to.row - from.row + 1.0).max(FEWEST_ROWS),
    );
    let column = |beat: Beats| ((beat.0 / to.beat.0 * width as f64) as usize).min(width - 1);
    let line =
        |row: f64| (((0.5 - (row - middle) / rows) * height as f64) as usize).min(height - 1);
    let inks = PartInks::of(piece);
    let mut mark =
        |column: usize, line: usize, ink: usize| cells[line * width + column] = ink as u8 + 1;
    for (_, note, tags) in piece
        .notes
        .iter_tagged()
        .filter(|it| it.2.drawing.is_none())
    {
        // The last cell stays free, which keeps a note apart from the next.
        let (first, end) = (column(note.start), column(note.end()));
        let (count, ink) = (
            (end - first).saturating_sub(1).max(1),
            inks.of_note(note, tags),
        );
        for cell in 0..count {
            let row = grid.point_at(note, cell as f64 / count as f64).row;
            let is_drum = piece.is_drums(&note.instrument);
            mark(
                first + cell,
                if is_drum { height - 1 } else { line(row) },
                ink,
            );
        }
    }
    for (id, drawing) in piece.notes.drawings() {
        let ink = piece
            .notes
            .of_drawing(id)
            .next()
            .map_or(0, |it| inks.of_note(it.1, it.2));
        for (from, to) in drawing
            .path(piece.scale)
            .zip(drawing.path(piece.scale).skip(1))
        {
            let steps = column(from.beat)
                .abs_diff(column(to.beat))
                .max(line(from.row).abs_diff(line(to.row)))
                + 1;
            for point in (0..=steps).map(|step| from.towards(to, step as f64 / steps as f64)) {
                mark(column(point.beat), line(point.row), ink);
            }
        }
    }
    cells
}

#[cfg(test)]
mod tests {
    use tonebrush_score::{Curve, Note, Pitch};

    use super::*;

    #[test]
    fn a_rising_glide_rises_across_the_strip() {
        let glide = Note {
            bend: Curve::through(&[(0.0, 0.0), (1.0, 24.0)], 0.01, 0.0),
            ..Note::new("flute", Beats(0.0), Beats(4.0), Pitch(60.0))
        };
        let piece = Composition {
            notes: [glide].into_iter().collect(),
            ..Composition::default()
        };
        let cells = overview(&piece, 7, 3);
        let inked = (0..21).filter(|&cell| cells[cell] > 0);
        assert_eq!(Vec::from_iter(inked), [4, 9, 10, 14, 15]);
    }
}
