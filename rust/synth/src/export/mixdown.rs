//! Finishes a piece for release: at a loudness, as a loop without a seam, or part by part.

use std::io;
use std::ops::Range as Span;
use std::sync::Arc;

use ebur128::{EbuR128, Mode};
use tonebrush_dsp::{Limiter, decibels_to_gain, peak};
use tonebrush_messages::{self as messages, Message};
use tonebrush_score::{Beats, Composition, Range, Seconds};

use super::stem::Stem;
use super::{Export, ExportSettings};
use crate::orchestra::Orchestra;
use crate::recording_cache::Recordings;
use crate::renderer::Renderer;
use crate::track::Track;

/// A loop is played for at least this long before the lap that is kept, so that all that rings into its start is there.
const WARM_UP: Seconds = Seconds(12.0);
/// The limiter takes back some of any gain, so the loudness is measured again: so often at most, until it is this near.
const MOST_PASSES: usize = 5;
const NEAR_LU: f64 = 0.2;
/// Beyond so many decibels, more gain only adds noise or crushes the sound.
const MOST_GAIN: f64 = 40.0;

/// A piece and all that is needed to render it, any number of times.
#[derive(Clone)]
pub struct Mixdown {
    piece: Composition,
    orchestra: Orchestra,
    settings: ExportSettings,
    tracks: Vec<Arc<Track>>,
    recordings: Arc<Recordings>,
    looped: Option<Span<Beats>>,
    decibels: f64,
    /// Its length in frames, if that is set.
    frames: Option<usize>,
}

/// What a rendering comes to.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Measurement {
    /// Its loudness by ITU-R BS.1770. That of silence is minus infinity.
    pub lufs: f64,
    /// Its largest sample.
    pub peak: f32,
    /// Its length.
    pub frames: usize,
}

impl Mixdown {
    /// The loudness that can be asked for.
    pub const LOUDNESS: Range = Range {
        name: "loudness",
        low: -40.0,
        high: -6.0,
        unit: " LUFS",
    };

    /// `piece` as it is heard, over the `tracks` that its backings name.
    pub fn new(
        piece: Composition,
        orchestra: Orchestra,
        tracks: Vec<Arc<Track>>,
        settings: ExportSettings,
    ) -> Self {
        Self {
            piece,
            orchestra,
            settings,
            tracks,
            recordings: Arc::default(),
            looped: None,
            decibels: 0.0,
            frames: None,
        }
    }

    /// One lap of `span`, or with `None` of the piece's whole bars. What rings past its end is heard at its start.
    pub fn looping(self, span: Option<Span<Beats>>) -> Self {
        let whole_bars = || {
            // Notes that only hang over a bar line by a beat or less do not get a bar of their own.
            let starts = self.piece.notes.iter().map(|(_, note)| note.start);
            let begun = starts.max().unwrap_or_default() + Beats(0.01);
            let end = (self.piece.end() - Beats(1.0))
                .max(begun)
                .max(self.piece.end_of_backings());
            // The last bar leaves room for the pickup with which the next lap begins.
            let pickup = self.piece.arrangement().pickup;
            Beats(0.0)..self.piece.bars().line_from(end + pickup) - pickup
        };
        Self {
            looped: Some(span.unwrap_or_else(whole_bars)),
            ..self
        }
    }

    /// The same, turned up or down to a loudness of `lufs`, and the loudness that it then has. That falls short
    /// if the piece is silent, or if the limiter takes back all that is added. See [`Self::measure`] for `progress`.
    pub fn at_loudness<E: From<io::Error>>(
        mut self,
        lufs: f64,
        mut progress: impl FnMut(f64) -> Result<(), E>,
    ) -> Result<(Self, f64), E> {
        let mut earlier: Option<(f64, f64)> = None;
        for pass in 1.. {
            // Most pieces take one pass or two, so each has half of what is left.
            let left = 0.5_f64.powi(pass - 1);
            let found = self.measure(|share| progress(1.0 - left * (1.0 - share / 2.0)))?;
            let missing = lufs - found.lufs;
            if missing.abs() <= NEAR_LU || !missing.is_finite() || pass as usize == MOST_PASSES {
                return Ok((self, found.lufs));
            }

            // Until the limiter steps in, a decibel is a loudness unit. After that, the last step shows how much less.
            let is_limited = |peak: f32| peak > 0.99 * Limiter::CEILING;
            let slope = earlier
                .filter(|_| is_limited(found.peak))
                .map_or(1.0, |(decibels, lufs)| {
                    (found.lufs - lufs) / (self.decibels - decibels)
                });
            let added = (missing / slope.clamp(0.25, 1.0)).min(MOST_GAIN - self.decibels);
            earlier = Some((self.decibels, found.lufs));
            self.decibels += added;
            let highest = found.peak * decibels_to_gain(added.max(0.0) as f32);
            if !is_limited(highest) || added == 0.0 {
                return Ok((self, found.lufs + added));
            }
        }
        unreachable!("the last pass returns")
    }

    /// What to tell the user if the loudness that was `reached` is audibly off the one that was `wanted`.
    pub fn shortfall(wanted: f64, reached: f64) -> Option<Message> {
        match (wanted - reached).abs() {
            ..1.0 => None,
            ..f64::INFINITY => Some(messages::export_loudness_missed(
                format!("{reached:.1}"),
                wanted,
            )),
            _ => Some(messages::export_loudness_of_silence()),
        }
    }

    /// Renders it and keeps nothing. `progress` is told the share that is done, and can stop it with an error.
    pub fn measure<E: From<io::Error>>(
        &self,
        mut progress: impl FnMut(f64) -> Result<(), E>,
    ) -> Result<Measurement, E> {
        let meter = EbuR128::new(2, self.settings.rate.get(), Mode::I | Mode::HISTOGRAM);
        let (mut meter, mut export) = (meter.map_err(io::Error::other)?, self.export()?);
        let (mut highest, mut frames) = (0.0_f32, 0);
        while let Some(samples) = export.next_frames() {
            meter.add_frames_f32(samples).map_err(io::Error::other)?;
            (highest, frames) = (highest.max(peak(samples)), frames + samples.len() / 2);
            progress(export.share_done())?;
        }
        Ok(Measurement {
            lufs: meter.loudness_global().map_err(io::Error::other)?,
            peak: highest,
            frames,
        })
    }

    /// One for each part that is heard, and one for the backing. Each is `frames` long, and they add up to the
    /// whole wherever that stays under the limiter.
    pub fn stems(&self, frames: usize) -> impl Iterator<Item = (Stem, Self)> {
        Stem::all_of(&self.piece, &self.orchestra)
            .into_iter()
            .map(move |stem| {
                let alone = Self {
                    piece: stem.alone_in(&self.piece),
                    frames: Some(frames),
                    ..self.clone()
                };
                (stem, alone)
            })
    }

    /// How many [`Self::stems`] it has.
    pub fn stem_count(&self) -> usize {
        Stem::all_of(&self.piece, &self.orchestra).len()
    }

    /// About how long it is.
    pub fn duration(&self) -> Seconds {
        let lap = |span: &Span<Beats>| self.piece.tempo.seconds_between(span.start, span.end);
        self.looped.as_ref().map_or(self.piece.duration(), lap)
    }

    /// Starts to render it.
    pub fn export(&self) -> io::Result<Export> {
        let (rate, from) = (
            self.settings.rate,
            self.looped.as_ref().map_or(Beats(0.0), |it| it.start),
        );
        let (piece, orchestra) = (self.piece.clone(), self.orchestra.clone());
        let mut renderer = Renderer::new(piece, orchestra, from, rate, self.recordings.clone());
        renderer.set_loop(self.looped.clone());
        renderer.set_tracks(&self.tracks);

        let lap = self.looped.as_ref().map(|span| {
            let frames_at = |beat| rate.frames_in(self.piece.tempo.seconds_at(beat)).0 as usize;
            let frames = frames_at(span.end)
                .saturating_sub(frames_at(span.start))
                .max(1);
            let skipped = (rate.frames_in(WARM_UP).0 as usize).next_multiple_of(frames);
            skipped..skipped + frames
        });
        let mut export =
            Export::of(renderer, self.piece.duration(), self.settings).map_err(io::Error::other)?;
        export.gain = decibels_to_gain(self.decibels as f32);
        export.window = lap.or(self.frames.map(|frames| 0..frames));
        Ok(export)
    }
}
