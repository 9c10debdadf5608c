//! A note as it is drawn.

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_score::{Beats, Drum, Note};
use tonebrush_synth::Orchestra;

use super::grid::Grid;
use super::point::Point;

/// A note, or a corner of one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, JsonSchema)]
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
    /// Whether it is one of the selected notes.
    pub is_selected: bool,
    /// Whether it is being heard.
    pub is_sounding: bool,
    /// Whether the mix silences it.
    pub is_muted: bool,
    /// Whether it is no note, but a corner of the curves of the note before it.
    pub is_corner: bool,
}

impl Mark {
    pub(crate) fn of(note: &Note, grid: &Grid, orchestra: &Orchestra) -> Self {
        Self {
            at: Point {
                beat: note.start,
                row: grid.row_of(note),
            },
            length: note.length,
            loudness: note.loudness,
            instrument: orchestra.place_of(&note.instrument),
            name: if note.instrument.is_drums() {
                Drum::for_pitch(note.pitch).index()
            } else {
                note.pitch.0.round() as usize
            },
            ..Self::default()
        }
    }

    /// Itself, then the corners of `note`'s curves from its start to its end, if it has any.
    pub(crate) fn with_corners(self, note: &Note, grid: &Grid) -> impl Iterator<Item = Self> {
        let [mut bends, mut swells] = [&note.bend, &note.swell]
            .map(|curve| curve.points().iter().map(|point| point.0).peekable());
        let merged = std::iter::from_fn(move || match (bends.peek(), swells.peek()) {
            (Some(bend), Some(swell)) if swell < bend => swells.next(),
            _ => bends.next().or_else(|| swells.next()),
        });
        let end = |share: f64| (!note.bend.is_none() || !note.swell.is_none()).then_some(share);
        let corner = move |share: f64| Self {
            at: grid.point_at(note, share),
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

#[cfg(test)]
mod tests {
    use tonebrush_score::{Pitch, Scale};

    use super::*;

    #[test]
    fn drums_in_any_letter_case_are_named_as_drums() {
        let drum = Note::new("Drums", Beats(0.0), Beats(1.0), Pitch(36.0));
        let mark = Mark::of(&drum, &Grid::of(Scale::C_MAJOR), &Orchestra::default());
        assert_eq!(
            (
                tonebrush_synth::Instrument::built_in()[mark.instrument]
                    .id
                    .as_str(),
                mark.name
            ),
            ("drums", 1)
        );
    }
}
