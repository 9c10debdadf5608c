//! What the players play in: a piece's keys, tempo and melody, how many steps they have, and the grid that times their notes.

mod key;
mod melody;

use std::sync::Arc;

use tonebrush_score::{Beats, Composition, OutOfRange, Pitch, Range, Scale, Seconds, TempoMap};

use crate::take;

/// A quantised note comes at least this long after its cause, which is time for it to reach the audio callback.
const QUANTISING_LEAD: Seconds = Seconds(0.03);

/// The music that players take part in. The default is ten steps of C major, played freely, with no piece.
#[derive(Clone, Debug)]
pub struct Music {
    piece: Arc<Composition>,
    opening_key: Scale,
    melody: Arc<[Pitch]>,
    steps: usize,
    grid: Option<Beats>,
    is_accompanied: bool,
}

impl Default for Music {
    fn default() -> Self {
        Self::of(&Composition {
            tempo: take::plain_tempo(),
            ..Composition::default()
        })
    }
}

impl Music {
    /// How many steps an effort may pick among.
    pub const STEPS: Range = Range {
        name: "number of steps",
        low: 2.0,
        high: 15.0,
        unit: "",
    };
    /// An octave and a third.
    pub const USUAL_STEPS: usize = 10;
    /// The grids to which notes can be quantised.
    pub const GRID: Range = Range {
        name: "grid",
        low: 0.0625,
        high: 16.0,
        unit: " beats",
    };

    /// In the keys and the tempo of `piece`, which is not itself heard. This reads all of its notes.
    pub fn of(piece: &Composition) -> Self {
        let opening_key = key::opening_key(piece);
        Self {
            opening_key,
            melody: melody::melody_of(piece, opening_key).into(),
            piece: Arc::new(piece.clone()),
            steps: Self::USUAL_STEPS,
            grid: None,
            is_accompanied: false,
        }
    }

    /// The same, with so many steps of the scale for an effort to pick among.
    pub fn with_steps(self, steps: usize) -> Result<Self, OutOfRange> {
        Self::STEPS.check(steps as f64)?;
        Ok(Self { steps, ..self })
    }

    /// The same, with each note held back until the next multiple of `grid` in its bar, or the next bar line.
    pub fn quantised(self, grid: Beats) -> Result<Self, OutOfRange> {
        Self::GRID.check(grid.0)?;
        let grid = Some(grid);
        Ok(Self { grid, ..self })
    }

    /// The same, and a take plays the piece from its start. The stage's engine must be following that piece.
    #[must_use]
    pub fn accompanied(self) -> Self {
        let is_accompanied = !self.piece.is_empty();
        Self {
            is_accompanied,
            ..self
        }
    }

    /// The key in which playing begins.
    pub fn opening_key(&self) -> Scale {
        self.opening_key
    }

    pub(crate) fn steps(&self) -> usize {
        self.steps
    }

    pub(crate) fn melody(&self) -> &Arc<[Pitch]> {
        &self.melody
    }

    pub(crate) fn tempo(&self) -> &TempoMap {
        &self.piece.tempo
    }

    pub(crate) fn is_accompanied(&self) -> bool {
        self.is_accompanied
    }

    pub(crate) fn is_quantised(&self) -> bool {
        self.grid.is_some()
    }

    /// The key that is heard `time` into the piece.
    pub(crate) fn key_at(&self, time: Seconds) -> Scale {
        let later = self.piece.arrangement().keys.at(self.tempo().beat_at(time));
        let heard = later.filter(|(_, key)| self.is_accompanied && !key.has_every_key());
        heard.map_or(self.opening_key, |(_, key)| *key)
    }

    /// When a note sounds that is played `time` into the piece: then, or on the next line of the grid.
    pub(crate) fn onset_for(&self, time: Seconds) -> Seconds {
        let Some(grid) = self.grid else {
            return time;
        };
        let beat = self
            .tempo()
            .beat_at(Seconds((time + QUANTISING_LEAD).0.max(0.0)));
        let bar = self.piece.bars().at(beat);
        // A pickup has the last counts of a whole bar, so its lines are counted from where that would begin.
        let downbeat = if bar.number == 0 {
            bar.end - bar.metre.bar()
        } else {
            bar.start
        };
        let line = downbeat.0 + ((beat - downbeat).0 / grid.0).ceil() * grid.0;
        self.tempo().seconds_at(Beats(line).min(bar.end))
    }
}
