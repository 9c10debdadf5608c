//! The shapes of one frame of the canvas.
//!
//! A frame has a bounded number of them, whatever the piece. Where there is more in sight than that,
//! it is far more than can be told apart, and some is left out evenly.

use tonebrush_score::{Beats, Drawing, InkPoint, Note, NoteId, Tags};
use tonebrush_synth::PartInks;

use super::Canvas;
use super::stroke::Stroke;
use crate::canvas::{self, Item, Mark, Point, Shape, ShapeKind, Window};

const MOST_NOTES: usize = 10_000;
/// A glide costs about as much to draw as so many plain notes.
const COST_OF_A_GLIDE: usize = 5;
const MOST_GLIDE_CORNERS: usize = 3_000;
const MOST_INK_CORNERS: usize = 50_000;
/// A corner of a drawing is left out if it is within so many of the window's finest steps of the one before it.
const CLOSEST_INK_CORNERS: f64 = 2.0;

impl<'a> Canvas<'a> {
    /// Hands `draw` the drawings of the piece that are in `window`, from the bottom layer up.
    /// They change only with the document's revision, the selection and a stroke that moves or rubs them.
    pub fn drawing_shapes(self, window: Window, mut draw: impl FnMut(Shape)) {
        let piece = self.document.piece();
        let inks = PartInks::of(piece);
        let drawings = Vec::from_iter(self.drawings_in(window, &inks));
        let corners: usize = drawings
            .iter()
            .map(|(_, it)| it.path(piece.scale).len())
            .sum();
        let stride = corners.div_ceil(MOST_INK_CORNERS).max(1);
        // Each drawing keeps its two ends, so there must not be too many of those either.
        let step = (3 * drawings.len()).div_ceil(MOST_INK_CORNERS).max(1);
        for (shape, drawing) in drawings.into_iter().step_by(step) {
            draw_ink(shape, drawing.path(piece.scale), stride, window, &mut draw);
        }
    }

    /// Hands `draw` what lies over those: the notes, the ink under the fingers, and the places where ink is heard.
    pub fn shapes(self, window: Window, mut draw: impl FnMut(Shape)) {
        let inks = PartInks::of(self.document.piece());
        let engine = self.document.transport().engine();
        let playhead = engine.is_playing().then(|| engine.playhead());

        self.draw_notes(window, &inks, playhead, &mut draw);
        self.draw_sketches(window, &inks, &mut draw);
        if let Some(playhead) = playhead {
            self.draw_crossings(window, &inks, playhead, &mut draw);
        }
    }

    fn draw_notes(
        self,
        window: Window,
        inks: &PartInks,
        playhead: Option<Beats>,
        draw: &mut impl FnMut(Shape),
    ) {
        let mut notes = Vec::from_iter(self.free_notes_in(window.from, window.to));
        if self.document.band_style().is_some() {
            // The band lies under the tune that it accompanies.
            notes.sort_by_cached_key(|&(_, note, tags)| {
                !canvas::is_of_band(self.document.piece(), note, tags)
            });
        }
        let glides = notes.iter().filter(|it| !canvas::is_plain(it.1));
        let (cost, mut corners, mut beats) = (
            notes.len() + glides.clone().count() * (COST_OF_A_GLIDE - 1),
            0,
            0.0,
        );
        for (_, note, _) in glides {
            let [from, to] = shares_in(note, window);
            corners += within(note.bend.points(), from, to).len()
                + within(note.swell.points(), from, to).len();
            beats += (to - from) * note.length.0;
        }
        // Each stretch of this length keeps its highest and its lowest corner.
        let stretch = (corners > MOST_GLIDE_CORNERS)
            .then(|| Beats(2.0 * beats / MOST_GLIDE_CORNERS as f64).max(window.finest_beats));

        let stride = cost.div_ceil(MOST_NOTES).max(1) as u64;
        for (id, note, tags) in notes.into_iter().filter(|it| it.0.0.is_multiple_of(stride)) {
            let mut shape = self.shape_of(id, note, tags, inks);
            let is_played = playhead.is_some_and(|now| (note.start..note.end()).contains(&now));
            shape.mark.is_sounding =
                self.state.is_touched(id) || (is_played && !shape.mark.is_muted);
            draw(shape);
            if shape.kind == ShapeKind::Note && !canvas::is_plain(note) {
                self.draw_glide(shape, note, window, stretch, draw);
            }
        }
    }

    /// The corners of the curves of `note` that are in `window`, between one at either end of that.
    fn draw_glide(
        self,
        shape: Shape,
        note: &Note,
        window: Window,
        stretch: Option<Beats>,
        draw: &mut impl FnMut(Shape),
    ) {
        let [from, to] = shares_in(note, window);
        let mut shares = vec![from, to];
        for curve in [&note.bend, &note.swell] {
            let points = within(curve.points(), from, to);
            match stretch {
                Some(stretch) => shares.extend(extremes(points, stretch.0 / note.length.0)),
                None => shares.extend(points.iter().map(|point| point.0)),
            }
        }
        shares.sort_by(f64::total_cmp);
        for share in shares {
            let loudness = note.loudness * note.swell.at(share).unwrap_or(1.0);
            draw(shape.corner(self.document.grid().point_at(note, share), loudness));
        }
    }

    fn draw_sketches(self, window: Window, inks: &PartInks, draw: &mut impl FnMut(Shape)) {
        for touch in self.state.touches.values() {
            if let Stroke::Sketching(sketch) = &touch.stroke
                && !sketch.is_a_tap()
            {
                let (id, note, tags) = sketch.note();
                let shape = self.shape_of(id, note, tags, inks);
                let ink = Shape {
                    kind: ShapeKind::Drawing,
                    ..shape
                };
                draw_ink(ink, sketch.path().into_iter(), 1, window, draw);
                draw(crossing(shape, sketch.tip()));
            }
        }
    }

    fn draw_crossings(
        self,
        mut window: Window,
        inks: &PartInks,
        playhead: Beats,
        draw: &mut impl FnMut(Shape),
    ) {
        /// More than these would only make the playhead a bright line.
        const MOST: usize = 64;
        (window.from.beat, window.to.beat) = (playhead, playhead);
        let scale = self.document.piece().scale;
        let heard = self
            .drawings_in(window, inks)
            .filter(|it| !it.0.mark.is_muted);
        let crossings = heard.flat_map(|(shape, drawing)| {
            let stretches = drawing.path(scale).zip(drawing.path(scale).skip(1));
            stretches
                .filter(move |(from, to)| (from.beat <= playhead) != (to.beat <= playhead))
                .map(move |(from, to)| {
                    from.towards(to, (playhead - from.beat).0 / (to.beat - from.beat).0)
                })
                .map(move |point| crossing(shape, point))
        });
        crossings.take(MOST).for_each(draw);
    }

    /// The drawings in `window` that are not hidden, each with the shape that begins it.
    fn drawings_in(
        self,
        window: Window,
        inks: &PartInks,
    ) -> impl Iterator<Item = (Shape, &'a Drawing)> {
        let piece = self.document.piece();
        let drawings = piece.notes.drawings_in(window.from.beat..window.to.beat);
        drawings.filter_map(move |(id, drawing)| {
            let [low, high] = drawing.pitches().map(|pitch| piece.scale.row_of(pitch));
            let (id, note, tags) = Item::Drawing(id).first_note(piece)?;
            let is_in_sight =
                low <= window.to.row && high >= window.from.row && !self.is_hidden(note, tags);
            is_in_sight.then(|| {
                let shape = self.shape_of(id, note, tags, inks);
                (
                    Shape {
                        kind: ShapeKind::Drawing,
                        ..shape
                    },
                    drawing,
                )
            })
        })
    }

    fn shape_of(self, id: NoteId, note: &Note, tags: Tags, inks: &PartInks) -> Shape {
        let mut shape = Shape::note(self.mark_of(id, note, tags), inks.of_note(note, tags));
        if canvas::is_in_lane(shape.mark.at.row) {
            (shape.kind, shape.mark.name) = (ShapeKind::Hit, canvas::drum_key_of(note).into());
        }
        shape
    }
}

/// Draws `shape`, and then both ends of `path` and every `stride`th corner between them that can be told from the last.
fn draw_ink(
    shape: Shape,
    path: impl ExactSizeIterator<Item = InkPoint>,
    stride: usize,
    window: Window,
    draw: &mut impl FnMut(Shape),
) {
    draw(shape);
    let (count, mut last) = (path.len(), None::<InkPoint>);
    for (place, point) in path.enumerate() {
        let is_apart = last.is_none_or(|last| {
            let across = (point.beat - last.beat).0 / window.finest_beats.0;
            across.hypot((point.row - last.row) / window.finest_rows) >= CLOSEST_INK_CORNERS
        });
        if place + 1 == count || (place.is_multiple_of(stride) && is_apart) {
            draw(shape.corner(point.into(), point.loudness));
            last = Some(point);
        }
    }
}

fn crossing(shape: Shape, point: InkPoint) -> Shape {
    let mark = Mark {
        at: Point::from(point),
        loudness: point.loudness,
        ..shape.mark
    };
    Shape {
        mark,
        kind: ShapeKind::Crossing,
        ..shape
    }
}

/// The shares of its length between which `note` is in `window`.
fn shares_in(note: &Note, window: Window) -> [f64; 2] {
    [window.from, window.to].map(|edge| note.share_at(edge.beat).clamp(0.0, 1.0))
}

/// The points of a curve that lie between two shares.
fn within(points: &[(f64, f64)], from: f64, to: f64) -> &[(f64, f64)] {
    let later = &points[points.partition_point(|point| point.0 <= from)..];
    &later[..later.partition_point(|point| point.0 < to)]
}

/// The shares of the least and the greatest point in each `stretch` of a curve.
fn extremes(points: &[(f64, f64)], stretch: f64) -> impl Iterator<Item = f64> {
    let by_value = |a: &&(f64, f64), b: &&(f64, f64)| a.1.total_cmp(&b.1);
    let stretches = points.chunk_by(move |a, b| (a.0 / stretch) as u64 == (b.0 / stretch) as u64);
    stretches
        .flat_map(move |points| {
            [
                points.iter().min_by(by_value),
                points.iter().max_by(by_value),
            ]
        })
        .flatten()
        .map(|point| point.0)
}
