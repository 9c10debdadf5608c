//! The playhead and the loop. Neither is part of the piece.

use std::ops::Range;

use tonebrush_score::{Beats, MAX_SECONDS, Seconds};

use super::Easel;

/// An empty canvas loops this many bars, to be painted into.
const BARS_OF_AN_EMPTY_LOOP: f64 = 4.0;

#[derive(Default)]
pub(super) struct Loop {
    is_on: bool,
    span: Range<Beats>,
    origin: Origin,
}

/// Where the span of the loop came from.
#[derive(Clone, Copy, Default, PartialEq)]
enum Origin {
    /// It is the whole piece, and grows with it.
    #[default]
    Piece,
    Selection,
    /// The user drew it, so it is kept while the loop is off.
    Ruler,
}

impl Easel {
    /// Plays from the playhead, or from the start of the loop or of the piece if nothing lies ahead there.
    pub fn play(&self) {
        let playhead = self.engine.playhead();
        let span = self.looped().unwrap_or(Beats(0.0)..self.piece().end());
        if playhead >= span.end {
            self.engine.seek(span.start);
        }
        self.engine.play();
    }

    /// Moves the playhead and the cursor, to the grid and as far as a piece can reach.
    pub fn seek(&mut self, to: Beats) {
        self.cursor.beat = self.within_reach(Beats(self.grid.beat(to.0, f64::round)));
        self.engine.seek(self.cursor.beat);
    }

    /// The beats that repeat, if the loop is on.
    pub fn looped(&self) -> Option<Range<Beats>> {
        Some(self.lap.span.clone()).filter(|_| self.lap.is_on)
    }

    /// Turns the loop on or off. It takes the bars of several selected notes, or else the span that
    /// was drawn last, or else the whole piece.
    pub fn set_looping(&mut self, is_on: bool) {
        let bar = self.piece().metre.bar().0;
        let (origin, span) = match self.selected.corners().filter(|_| self.selected.len() > 1) {
            Some([from, to]) => (Origin::Selection, self.in_bars(from.beat..to.beat)),
            None if self.lap.origin == Origin::Ruler => (Origin::Ruler, self.lap.span.clone()),
            None if self.piece().is_empty() => (
                Origin::Piece,
                Beats(0.0)..Beats(BARS_OF_AN_EMPTY_LOOP * bar),
            ),
            None => (Origin::Piece, self.in_bars(Beats(0.0)..self.piece().end())),
        };
        self.set_loop(Loop {
            is_on,
            span,
            origin,
        });
        self.enter_loop();
    }

    /// Takes in what has been added after a loop of the whole piece.
    pub(super) fn grow_loop(&mut self) {
        let span = self.in_bars(Beats(0.0)..self.piece().end());
        if self.lap.is_on && self.lap.origin == Origin::Piece && span.end > self.lap.span.end {
            self.set_loop(Loop { span, ..self.lap });
        }
    }

    fn in_bars(&self, span: Range<Beats>) -> Range<Beats> {
        let bar = self.piece().metre.bar().0;
        Beats((span.start.0 / bar).floor() * bar)..Beats((span.end.0 / bar - 1e-6).ceil() * bar)
    }

    /// Loops between two beats, in either order. An end within `reach` of a bar line goes to it, and
    /// any other to the grid. With no length, the loop is off.
    pub fn draw_loop(&mut self, from: Beats, to: Beats, reach: Beats) {
        let bar = self.piece().metre.bar().0;
        let [start, end] = [from.min(to), from.max(to)].map(|Beats(beat)| {
            let line = (beat / bar).round() * bar;
            let is_near = self.grid.snaps && (line - beat).abs() <= reach.0;
            self.within_reach(Beats(if is_near {
                line
            } else {
                self.grid.beat(beat, f64::round)
            }))
        });
        let is_on = end - start >= self.grid.shortest();
        self.set_loop(Loop {
            is_on,
            origin: if is_on { Origin::Ruler } else { Origin::Piece },
            span: start..end,
        });
    }

    /// Brings the playhead to the start of the loop, if it is outside.
    pub fn enter_loop(&mut self) {
        if let Some(span) = self
            .looped()
            .filter(|span| !span.contains(&self.engine.playhead()))
        {
            self.engine.seek(span.start);
        }
    }

    pub(super) fn set_loop(&mut self, lap: Loop) {
        self.lap = lap;
        self.engine.set_loop(self.looped());
    }

    fn within_reach(&self, beat: Beats) -> Beats {
        beat.clamp(Beats(0.0), self.piece().tempo.beat_at(Seconds(MAX_SECONDS)))
    }
}
