//! The recording under the notes: what its panel shows and changes, and its picture on the canvas.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_dsp::PitchPicture;
use tonebrush_score::{Backing, Beats, Edit, Range, Seconds, format};
use tonebrush_synth::Track;

use super::Document;
use super::recordings::{FoundBeat, RecordingStrip};
use crate::canvas::{Point, next_step};
use crate::error::Error;
use crate::transport::LoadedBacking;
use crate::tuples::Span;

/// The picture is never drawn with more lines than this.
const MOST_LINES: usize = 1_024;
/// A pixel that spans a long time shows the strongest of this many moments in it.
const MOMENTS_PER_PIXEL: usize = 3;
const PERCENT: Range = Range {
    low: 100.0 * Backing::SPEED.low,
    high: 100.0 * Backing::SPEED.high,
    unit: " %",
    ..Backing::SPEED
};

/// A part of the backing that can be typed or stepped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum BackingField {
    /// Where in the piece it is heard, in seconds.
    Start,
    /// Where in the recording that begins, in seconds.
    From,
    /// Where in the recording it ends, in seconds.
    To,
    /// In percent.
    Speed,
    /// In semitones.
    Pitch,
}

/// The recording under the notes, as its panel shows it.
#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "Backing")]
pub(crate) struct BackingDetails {
    name: String,
    /// The beats at which it starts and ends.
    #[schemars(with = "Span")]
    span: [Beats; 2],
    /// In the order of [`BackingField`].
    values: [f64; 5],
    level: f64,
    is_heard: bool,
    has_picture: bool,
    /// All the piece's recordings, and the place of this one among them.
    all: Vec<RecordingStrip>,
    place: usize,
    beat: Option<FoundBeat>,
    #[schemars(skip)]
    problem: Option<String>,
}

impl BackingField {
    const ALL: [Self; 5] = [Self::Start, Self::From, Self::To, Self::Speed, Self::Pitch];

    fn unit_and_step(self) -> (&'static str, f64) {
        match self {
            Self::Start | Self::From | Self::To => ("s", 0.1),
            Self::Speed => ("%", 5.0),
            Self::Pitch => ("", 1.0),
        }
    }
}

impl Document {
    pub(crate) fn backing_details(&self) -> Option<BackingDetails> {
        let (piece, loaded, all) = (
            self.piece(),
            self.loaded_backing()?,
            self.backings_by_name(),
        );
        let (backing, span) = (piece.backing.as_ref()?, piece.backing_span()?);
        Some(BackingDetails {
            name: backing.name.clone(),
            span: [span.start, span.end],
            values: BackingField::ALL.map(|field| self.value_of(field, backing)),
            level: backing.channel.level,
            is_heard: piece.heard_backing()?.gain() > 0.0,
            has_picture: loaded.picture().is_some(),
            all: all
                .iter()
                .map(|it| RecordingStrip {
                    name: it.name.clone(),
                    channel: it.channel,
                })
                .collect(),
            place: all.iter().position(|it| *it == backing)?,
            beat: self.found_beat(),
            problem: loaded.problem().map(ToString::to_string),
        })
    }

    /// Sets a field of the backing from typed text.
    pub fn type_backing(&mut self, field: BackingField, text: &str) -> Result<(), Error> {
        let typed = format::typed_number(text, field.unit_and_step().0)
            .ok_or_else(|| Error::NotANumber(text.into()))?;
        // Seconds are shown to two places, so the end may be typed as a hair past itself.
        self.change_backing(field, |_, range| {
            range.check(if (range.clamp(typed) - typed).abs() < 0.01 {
                range.clamp(typed)
            } else {
                typed
            })
        })
    }

    /// Moves a field of the backing to its next value up or down.
    pub fn step_backing(&mut self, field: BackingField, is_up: bool) -> Result<(), Error> {
        self.change_backing(field, |value, range| {
            Ok(range.clamp(next_step(value, field.unit_and_step().1, is_up)))
        })
    }

    /// Makes `track` the backing from the beat `start` on, as one step. If it is the backing already, it stays where it is.
    pub(crate) fn set_backing(
        &mut self,
        track: Track,
        name: &str,
        start: Beats,
    ) -> Result<(), Error> {
        let known = self
            .piece()
            .backing
            .clone()
            .filter(|backing| backing.audio == *track.id());
        let backing = known.unwrap_or_else(|| track.as_backing(name, start));
        self.commit();
        self.history.apply(Edit::Backing(Some(backing)))?;
        self.transport.backing().set_decoded(track);
        self.commit();
        Ok(())
    }

    /// Fills `pixels`, which are lines of `width` from the top, with the strength of the recordings'
    /// sound between two corners of the canvas. Allocates nothing.
    pub fn draw_backing(&self, pixels: &mut [u8], width: usize, from: Point, to: Point) {
        pixels.fill(0);
        for backing in self.piece().backings() {
            let loaded = self.transport.backing().find(&backing.audio);
            if let Some(picture) = loaded.as_ref().and_then(|it| it.picture()) {
                self.draw_picture(backing, picture, pixels, width, [from, to]);
            }
        }
    }

    /// The backing, as far as it is loaded.
    pub(crate) fn loaded_backing(&self) -> Option<Arc<LoadedBacking>> {
        self.transport
            .backing()
            .find(&self.piece().backing.as_ref()?.audio)
    }

    fn draw_picture(
        &self,
        backing: &Backing,
        picture: &PitchPicture,
        pixels: &mut [u8],
        width: usize,
        [from, to]: [Point; 2],
    ) {
        let piece = self.piece();
        let (height, mut keys) = (pixels.len() / width.max(1), [0.0; MOST_LINES]);
        for (line, key) in keys.iter_mut().take(height).enumerate() {
            let row = to.row + (from.row - to.row) * (line as f64 + 0.5) / height as f64;
            *key = (piece.scale.pitch_at(row).0 - backing.semitones) as f32;
        }
        for moment in 0..width * MOMENTS_PER_PIXEL {
            let share = (moment as f64 + 0.5) / (width * MOMENTS_PER_PIXEL) as f64;
            let beat = from.beat + Beats((to.beat - from.beat).0 * share);
            let time = backing.from
                + Seconds(piece.tempo.seconds_between(backing.start, beat).0 * backing.speed);
            if let Some(column) = picture
                .column(time.0)
                .filter(|_| (backing.from..backing.to).contains(&time))
            {
                let down = pixels
                    .iter_mut()
                    .skip(moment / MOMENTS_PER_PIXEL)
                    .step_by(width);
                down.zip(keys)
                    .for_each(|(pixel, key)| *pixel = column.at(key).max(*pixel));
            }
        }
    }

    /// How long the whole recording is, as far as is known.
    pub(crate) fn length_of_recording(&self) -> Seconds {
        let loaded = self.loaded_backing();
        let decoded = loaded.and_then(|it| Some(it.track()?.length()));
        let heard = self.piece().backing.as_ref().map(|backing| backing.to);
        decoded.max(heard).unwrap_or_default()
    }

    fn value_of(&self, field: BackingField, backing: &Backing) -> f64 {
        match field {
            BackingField::Start => self.piece().tempo.seconds_at(backing.start).0,
            BackingField::From => backing.from.0,
            BackingField::To => backing.to.0,
            BackingField::Speed => 100.0 * backing.speed,
            BackingField::Pitch => backing.semitones,
        }
    }

    /// `change` is given the field's value and the values that it may take.
    fn change_backing(
        &mut self,
        field: BackingField,
        change: impl FnOnce(f64, Range) -> Result<f64, tonebrush_score::OutOfRange>,
    ) -> Result<(), Error> {
        let Some(mut backing) = self.piece().backing.clone() else {
            return Ok(());
        };
        let part = |name, low: Seconds, high: Seconds| Range {
            name,
            low: low.0,
            high: high.0.max(low.0),
            unit: " s",
        };
        let range = match field {
            BackingField::Start => Range::START,
            BackingField::From => part("beginning", Seconds(0.0), backing.to - Backing::SHORTEST),
            BackingField::To => part(
                "end",
                backing.from + Backing::SHORTEST,
                self.length_of_recording(),
            ),
            BackingField::Speed => PERCENT,
            BackingField::Pitch => Backing::SEMITONES,
        };

        let value = change(self.value_of(field, &backing), range)?;
        match field {
            BackingField::Start => backing.start = self.piece().tempo.beat_at(Seconds(value)),
            BackingField::From => backing.from = Seconds(value),
            BackingField::To => backing.to = Seconds(value),
            BackingField::Speed => backing.speed = value / 100.0,
            BackingField::Pitch => backing.semitones = value,
        }
        self.step(vec![Edit::Backing(Some(backing))])
    }
}
