//! A line of ink as it was drawn, in any direction.
//!
//! A drawing makes no sound itself. It is played by ordinary notes that are tagged with it, and that
//! are made anew whenever it changes. Its instrument and its part are those of its notes.

mod sounding;

use std::ops::Range as Span;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::limits::{OutOfRange, Range};
use crate::pitch::Pitch;
use crate::scale::Scale;
use crate::units::Beats;

/// Tells a drawing from the others for as long as its composition is open. Later ones have larger ids.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
pub struct DrawingId(pub u32);

/// A corner of a drawing, as it lies on the rows of a scale. Between two corners the ink is straight.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct InkPoint {
    /// From the start of the piece.
    pub beat: Beats,
    /// As [`Scale::row_of`] counts.
    pub row: f64,
    /// From 0 to 1. It follows the pressure of a stylus.
    pub loudness: f64,
}

impl InkPoint {
    /// A corner at that place.
    pub fn new(beat: Beats, row: f64, loudness: f64) -> Self {
        Self {
            beat,
            row,
            loudness,
        }
    }

    /// The point at `share` of the way to `other`.
    pub fn towards(self, other: Self, share: f64) -> Self {
        let between = |from: f64, to: f64| from + (to - from) * share;
        Self {
            beat: Beats(between(self.beat.0, other.beat.0)),
            row: between(self.row, other.row),
            loudness: between(self.loudness, other.loudness),
        }
    }
}

/// A beat, a pitch and a loudness. A pitch is kept and not a row, so that a change of key changes no sound.
type StoredPoint = (Beats, Pitch, f64);

/// A line of ink. Cloning it is cheap.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "DrawingFile")]
pub struct Drawing {
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    glides: bool,
    cells_per_beat: u8,
    points: Arc<[StoredPoint]>,
    /// The earliest beat and the lowest pitch of its points, and then the latest and the highest.
    #[serde(skip)]
    corners: [(Beats, Pitch); 2],
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct DrawingFile {
    #[serde(default)]
    glides: bool,
    #[serde(default)]
    cells_per_beat: u8,
    points: Vec<StoredPoint>,
}

impl From<DrawingFile> for Drawing {
    fn from(file: DrawingFile) -> Self {
        Self::of_points(file.points.into())
            .gliding(file.glides)
            .snapped_to(file.cells_per_beat)
    }
}

impl Drawing {
    /// How many corners one may have.
    pub const POINTS: Range = Range::new("number of points in a drawing", 2.0, 20_000.0, "");
    const CELLS: Range = Range::new("number of cells in a beat", 0.0, 16.0, "");
    /// Its beats and its semitones, there and back, which bound the work of finding its notes.
    const TRAVEL: Range = Range::new("length of a drawing", 0.0, 200_000.0, "");
    /// The last beat is that of three hours at the highest tempo.
    const BEAT: Range = Range::new("beat", 0.0, 180_000.0, "");

    /// Ink along `path`, which lies on the rows of `scale`. It steps along the scale, and snaps to no beat.
    pub fn new(path: impl IntoIterator<Item = InkPoint>, scale: Scale) -> Self {
        let stored = |it: InkPoint| tidy((it.beat, scale.pitch_at(it.row), it.loudness));
        Self::of_points(path.into_iter().map(stored).collect())
    }

    /// The same ink, which glides from pitch to pitch or else steps along the scale.
    pub fn gliding(self, glides: bool) -> Self {
        Self { glides, ..self }
    }

    /// The same ink, whose notes begin on so many cells in a beat, or with 0 anywhere.
    pub fn snapped_to(self, cells_per_beat: u8) -> Self {
        Self {
            cells_per_beat,
            ..self
        }
    }

    /// Whether it glides, and does not step along the scale.
    pub fn glides(&self) -> bool {
        self.glides
    }

    /// Its corners on the rows of `scale`, in the order in which they were drawn.
    pub fn path(&self, scale: Scale) -> impl ExactSizeIterator<Item = InkPoint> + Clone {
        let on_rows = move |&(beat, pitch, loudness): &StoredPoint| InkPoint {
            beat,
            row: scale.row_of(pitch),
            loudness,
        };
        self.points.iter().map(on_rows)
    }

    /// From its earliest beat to its latest.
    pub fn span(&self) -> Span<Beats> {
        self.corners[0].0..self.corners[1].0
    }

    /// Its lowest and its highest pitch.
    pub fn pitches(&self) -> [Pitch; 2] {
        self.corners.map(|corner| corner.1)
    }

    /// The same with each corner changed, as it lies on the rows of `scale`.
    pub fn map(&self, scale: Scale, change: impl Fn(InkPoint) -> InkPoint) -> Self {
        self.along(self.path(scale).map(change), scale)
    }

    /// The same with each pitch changed.
    pub fn map_pitches(&self, change: impl Fn(Pitch) -> Pitch) -> Self {
        self.map_points(|(beat, pitch, loudness)| (beat, change(pitch), loudness))
    }

    /// The same, so many beats later.
    pub fn shifted(&self, by: Beats) -> Self {
        self.map_points(|(beat, pitch, loudness)| (beat + by, pitch, loudness))
    }

    /// The lines that are left when some of it is rubbed out, or `None` if nothing is.
    ///
    /// For the straight stretch between two corners, `rubbed` gives the shares of the way between
    /// which the ink goes. They may reach beyond 0 and 1.
    pub fn without(
        &self,
        scale: Scale,
        rubbed: impl Fn(InkPoint, InkPoint) -> Option<Span<f64>>,
    ) -> Option<Vec<Self>> {
        let (mut lines, mut line) = (Vec::new(), Vec::from_iter(self.path(scale).take(1)));
        for (from, to) in self.path(scale).zip(self.path(scale).skip(1)) {
            match rubbed(from, to).filter(|gap| gap.start < 1.0 && gap.end > 0.0) {
                Some(gap) => {
                    line.extend((gap.start > 0.0).then(|| from.towards(to, gap.start)));
                    lines.push(std::mem::take(&mut line));
                    if gap.end < 1.0 {
                        line.extend([from.towards(to, gap.end), to]);
                    }
                }
                None if line.is_empty() => line.extend([from, to]),
                None => line.push(to),
            }
        }
        if lines.is_empty() {
            return None;
        }

        let left = lines.into_iter().chain([line]).filter(|it| it.len() > 1);
        Some(left.map(|line| self.along(line, scale)).collect())
    }

    /// The lines of it that lie within `span`.
    pub(crate) fn within(&self, scale: Scale, span: &Span<Beats>) -> Vec<Self> {
        let keep = |drawing: &Self, edge: Beats, is_gone: fn(Beats, Beats) -> bool| {
            let rubbed = |from: InkPoint, to: InkPoint| {
                let crossing = (edge - from.beat).0 / (to.beat - from.beat).0;
                match (is_gone(from.beat, edge), is_gone(to.beat, edge)) {
                    (true, true) => Some(0.0..1.0),
                    (true, false) => Some(0.0..crossing),
                    (false, true) => Some(crossing..1.0),
                    (false, false) => None,
                }
            };
            let left = drawing.without(scale, rubbed);
            left.unwrap_or_else(|| vec![drawing.clone()])
        };
        keep(self, span.start, |beat, start| beat < start)
            .iter()
            .flat_map(|line| keep(line, span.end, |beat, end| beat >= end))
            .collect()
    }

    pub(crate) fn check(&self) -> Result<(), OutOfRange> {
        Self::POINTS.admit(self.points.len() as f64)?;
        Self::CELLS.admit(self.cells_per_beat.into())?;
        let steps = self.points.windows(2);
        Self::TRAVEL.admit(
            steps
                .map(|it| (it[1].0 - it[0].0).0.abs() + (it[1].1.0 - it[0].1.0).abs())
                .sum(),
        )?;
        self.points.iter().try_for_each(|&(beat, pitch, loudness)| {
            Self::BEAT.admit(beat.0)?;
            Range::KEY.admit(pitch.0)?;
            Range::LOUDNESS.admit(loudness)
        })
    }

    /// About how much memory it holds.
    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&*self.points)
    }

    fn of_points(points: Arc<[StoredPoint]>) -> Self {
        let corner = |pick: fn(f64, f64) -> f64| {
            let places = points.iter().map(|it| (it.0.0, it.1.0));
            let corner = places.reduce(|a, b| (pick(a.0, b.0), pick(a.1, b.1)));
            let (beat, pitch) = corner.unwrap_or_default();
            (Beats(beat), Pitch(pitch))
        };
        Self {
            glides: false,
            cells_per_beat: 0,
            corners: [corner(f64::min), corner(f64::max)],
            points,
        }
    }

    /// Other ink that sounds in the same way.
    fn along(&self, path: impl IntoIterator<Item = InkPoint>, scale: Scale) -> Self {
        Self::new(path, scale)
            .gliding(self.glides)
            .snapped_to(self.cells_per_beat)
    }

    fn map_points(&self, change: impl Fn(StoredPoint) -> StoredPoint) -> Self {
        Self::of_points(self.points.iter().map(|&it| tidy(change(it))).collect())
            .gliding(self.glides)
            .snapped_to(self.cells_per_beat)
    }
}

/// Keeps a point on the canvas, and its numbers short. A step of either is far finer than a pixel.
fn tidy((beat, pitch, loudness): StoredPoint) -> StoredPoint {
    let rounded = |value: f64, per_unit: f64| (value * per_unit).round() / per_unit + 0.0;
    (
        Beats(rounded(beat.0.max(0.0), 1e4)),
        Pitch(rounded(Range::KEY.clamp(pitch.0), 1e3)),
        rounded(Range::LOUDNESS.clamp(loudness), 1e3),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    const SCALE: Scale = Scale::C_MAJOR;

    fn drawn(corners: &[(f64, f64)]) -> Drawing {
        let point = |&(beat, row): &(f64, f64)| InkPoint::new(Beats(beat), row, 0.75);
        Drawing::new(corners.iter().map(point), SCALE)
    }

    #[test]
    fn rubbing_out_the_middle_of_a_line_leaves_its_ends() {
        let line = drawn(&[(0.0, 35.0), (4.0, 35.0), (8.0, 35.0)]);
        let first_stretch = |from: InkPoint, _| (from.beat == Beats(0.0)).then_some(0.25..0.5);
        assert_eq!(
            line.without(SCALE, first_stretch).unwrap(),
            [
                drawn(&[(0.0, 35.0), (1.0, 35.0)]),
                drawn(&[(2.0, 35.0), (4.0, 35.0), (8.0, 35.0)])
            ]
        );
        assert_eq!(line.without(SCALE, |_, _| Some(1.5..2.0)), None);
        assert_eq!(line.without(SCALE, |_, _| Some(-1.0..2.0)), Some(vec![]));
    }

    #[test]
    fn a_span_cuts_a_line_that_turns_back_into_two() {
        let arrow = drawn(&[(0.0, 35.0), (8.0, 39.0), (0.0, 43.0)]);
        assert_eq!(
            arrow.within(SCALE, &(Beats(2.0)..Beats(4.0))),
            [
                drawn(&[(2.0, 36.0), (4.0, 37.0)]),
                drawn(&[(4.0, 41.0), (2.0, 42.0)])
            ]
        );
    }
}
