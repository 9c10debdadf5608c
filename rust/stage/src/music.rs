//! What the players play in: a piece's keys, chords, tempo and melody, and the grid that times their notes.

mod harmony;
mod key;
mod melody;

use std::sync::Arc;

use tonebrush_score::{
    Bar, BarMap, Beats, Chord, Composition, OutOfRange, Range, Scale, Seconds, TempoMap,
};
use tonebrush_synth::Orchestra;

pub(crate) use self::melody::{Melody, TOGETHER};
use crate::take;

/// A quantised note comes at least this long after its cause, which is time for it to reach the audio callback.
const QUANTISING_LEAD: Seconds = Seconds(0.03);

/// The music that players take part in. The default is ten steps of C major, played freely, with no piece.
#[derive(Clone)]
pub struct Music {
    score: Arc<Score>,
    /// What plays the piece, if that is heard.
    orchestra: Option<Orchestra>,
    steps: usize,
    grid: Option<Beats>,
    is_in_chords: bool,
}

/// A piece, and what has been found in it.
struct Score {
    piece: Composition,
    bars: BarMap,
    opening_key: Scale,
    melody: Melody,
    twinkle: Melody,
    /// The piece without its melody.
    accompaniment: Composition,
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
        Self::with_takes_of(piece, &[])
    }

    /// The same, for a piece whose parts with the names of `players` are their takes. Those are its melody only if it has no other.
    pub fn with_takes_of(piece: &Composition, players: &[String]) -> Self {
        let opening_key = key::opening_key(piece);
        let (melody, accompaniment) = melody::split(piece, players);
        let score = Score {
            piece: piece.clone(),
            bars: piece.bars(),
            opening_key,
            melody,
            twinkle: melody::twinkle(opening_key),
            accompaniment,
        };
        Self {
            score: Arc::new(score),
            orchestra: None,
            steps: Self::USUAL_STEPS,
            grid: None,
            is_in_chords: false,
        }
    }

    /// The same, with so many steps for the players who have no profile.
    pub fn with_steps(self, steps: usize) -> Result<Self, OutOfRange> {
        Self::STEPS.check(steps as f64)?;
        Ok(Self { steps, ..self })
    }

    /// The same, and those players' steps are the notes of the piece's present chord.
    #[must_use]
    pub fn in_chords(self) -> Self {
        Self {
            is_in_chords: true,
            ..self
        }
    }

    /// The same, with each note held back until the next multiple of `grid` in its bar, or the next bar line.
    pub fn quantised(self, grid: Beats) -> Result<Self, OutOfRange> {
        Self::GRID.check(grid.0)?;
        Ok(self.on_grid(Some(grid)))
    }

    /// The same, and the stage plays the piece on its engine, which must have been given `orchestra` too.
    #[must_use]
    pub fn accompanied(self, orchestra: &Orchestra) -> Self {
        Self {
            orchestra: Some(orchestra.clone()),
            ..self
        }
    }

    /// The key in which playing begins.
    pub fn opening_key(&self) -> Scale {
        self.score.opening_key
    }

    pub(crate) fn unaccompanied(self) -> Self {
        let orchestra = None;
        Self { orchestra, ..self }
    }

    pub(crate) fn on_grid(self, grid: Option<Beats>) -> Self {
        let grid = grid.map(|it| Beats(Self::GRID.clamp(it.0)));
        Self { grid, ..self }
    }

    pub(crate) fn steps(&self) -> usize {
        self.steps
    }

    pub(crate) fn is_in_chords(&self) -> bool {
        self.is_in_chords
    }

    pub(crate) fn is_quantised(&self) -> bool {
        self.grid.is_some()
    }

    pub(crate) fn is_accompanied(&self) -> bool {
        self.orchestra.is_some()
    }

    pub(crate) fn orchestra(&self) -> Option<&Orchestra> {
        self.orchestra.as_ref()
    }

    pub(crate) fn piece(&self) -> &Composition {
        &self.score.piece
    }

    /// The piece without its melody.
    pub(crate) fn accompaniment(&self) -> &Composition {
        &self.score.accompaniment
    }

    /// Whether it has nothing to play along with: no note, no recording and no chord.
    pub(crate) fn is_blank(&self) -> bool {
        self.piece().is_empty() && self.piece().arrangement().chords.is_empty()
    }

    /// The piece's own melody, if it has one.
    pub(crate) fn melody(&self) -> Option<&Melody> {
        Some(&self.score.melody).filter(|it| !it.is_empty())
    }

    /// What The tune plays. It is never empty.
    pub(crate) fn tune(&self, wants_twinkle: bool) -> &Melody {
        let own = self.melody().filter(|_| !wants_twinkle);
        own.unwrap_or(&self.score.twinkle)
    }

    pub(crate) fn tempo(&self) -> &TempoMap {
        &self.piece().tempo
    }

    pub(crate) fn bars(&self) -> &BarMap {
        &self.score.bars
    }

    /// The beat at `position`, or the first if that is before the piece.
    pub(crate) fn beat_at(&self, position: Seconds) -> Beats {
        self.tempo().beat_at(Seconds(position.0.max(0.0)))
    }

    /// The key that is heard at `beat`.
    pub(crate) fn key_at(&self, beat: Beats) -> Scale {
        let later = self.piece().arrangement().keys.at(beat);
        let heard = later.filter(|(_, key)| self.is_accompanied() && !key.has_every_key());
        heard.map_or(self.opening_key(), |(_, key)| *key)
    }

    /// The chord that has been set for `beat`, or else the triad of the key that fits the notes of its bar best.
    pub(crate) fn chord_at(&self, beat: Beats) -> Chord {
        let found = || harmony::triad_for(self.piece(), self.bars().at(beat), self.key_at(beat));
        self.piece().chord_at(beat).unwrap_or_else(found)
    }

    /// The chord for a player's `turn` while the piece stands still: each that has been set, or else I, IV, V and I.
    pub(crate) fn chord_in_turn(&self, turn: usize) -> Chord {
        let set = || {
            self.piece()
                .arrangement()
                .chords
                .iter()
                .filter_map(|it| *it.1)
        };
        let cadence = || Chord::triads_of(self.opening_key())[[0, 3, 4, 0][turn % 4]];
        let place = turn.checked_rem(set().count());
        place.and_then(|it| set().nth(it)).unwrap_or_else(cadence)
    }

    /// Where a note sounds that is played at `position`: there, or on the next line of the grid.
    pub(crate) fn onset_for(&self, position: Seconds) -> Seconds {
        self.grid.map_or(position, |grid| {
            let beat = self.beat_at(position + QUANTISING_LEAD);
            self.tempo()
                .seconds_at(line_from(self.bars().at(beat), beat, grid))
        })
    }
}

/// Where the counts of `bar` begin. A pickup has the last counts of a whole bar, so that is before its start.
pub(crate) fn downbeat_of(bar: Bar) -> Beats {
    match bar.number {
        0 => bar.end - bar.metre.bar(),
        _ => bar.start,
    }
}

/// The first multiple of `grid` in `bar` that is not before `beat`, or else the end of the bar.
pub(crate) fn line_from(bar: Bar, beat: Beats, grid: Beats) -> Beats {
    let downbeat = downbeat_of(bar);
    let lines = ((beat - downbeat).0 / grid.0).ceil();
    Beats(downbeat.0 + lines * grid.0).min(bar.end)
}
