//! Play, the playhead and the loop. None of them is part of the piece. Any thread may call.

mod backing_loader;

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard};

use tonebrush_score::{Beats, Composition, Library, MAX_SECONDS, Seconds};
use tonebrush_synth::Engine;

pub(crate) use self::backing_loader::{BackingLoader, LoadedBacking};
use crate::sync::lock;

/// An empty canvas loops this many bars, to be painted into.
const BARS_OF_AN_EMPTY_LOOP: u32 = 4;

/// Plays the open piece.
pub struct Transport {
    engine: Arc<Engine>,
    backing: Arc<BackingLoader>,
    timeline: Mutex<Timeline>,
}

#[derive(Default)]
struct Timeline {
    /// As its last step left it.
    piece: Composition,
    is_looping: bool,
    loop_span: Range<Beats>,
    loop_source: LoopSource,
}

/// Where the span of the loop came from.
#[derive(Clone, Copy, Default, PartialEq)]
enum LoopSource {
    /// It is the whole piece, and grows with it.
    #[default]
    Piece,
    Selection,
    /// The user drew it, so it is kept while the loop is off.
    Ruler,
}

impl Transport {
    pub(crate) fn new(engine: Arc<Engine>, library: Library) -> Self {
        Self {
            backing: BackingLoader::new(library, engine.clone()),
            engine,
            timeline: Mutex::default(),
        }
    }

    /// Plays from the playhead, or from the start of the loop or of the piece if nothing lies ahead there.
    pub fn play(&self) {
        let timeline = self.timeline();
        let span = timeline.looped();
        let span = span.unwrap_or(Beats(0.0)..timeline.piece.end());
        if self.playhead() >= span.end {
            self.engine.seek(span.start);
        }
        self.engine.play();
    }

    /// Stops, and leaves the playhead where it is.
    pub fn pause(&self) {
        self.engine.pause();
    }

    /// The beat that is being heard.
    pub fn playhead(&self) -> Beats {
        self.engine.playhead()
    }

    /// The beats that repeat, if the loop is on.
    pub fn looped(&self) -> Option<Range<Beats>> {
        self.timeline().looped()
    }

    /// Brings the playhead to the start of the loop, if it is outside.
    pub fn enter_loop(&self) {
        if let Some(span) = self.looped().filter(|it| !it.contains(&self.playhead())) {
            self.engine.seek(span.start);
        }
    }

    pub(crate) fn engine(&self) -> &Engine {
        &self.engine
    }

    pub(crate) fn backing(&self) -> &Arc<BackingLoader> {
        &self.backing
    }

    /// The nearest beat that a piece can reach.
    pub(crate) fn reachable(&self, beat: Beats) -> Beats {
        let last = self.timeline().piece.tempo.beat_at(Seconds(MAX_SECONDS));
        beat.clamp(Beats(0.0), last)
    }

    /// Stops at the start, with no loop.
    pub(crate) fn rewind(&self) {
        self.engine.pause();
        self.engine.seek(Beats(0.0));
        self.change(|timeline| *timeline = Timeline::default());
    }

    /// Plays `piece` from now on. A loop of the whole piece takes in what has been added after it.
    pub(crate) fn follow(&self, piece: &Composition) {
        self.engine.follow(piece);
        self.backing
            .load(piece.backings().map(|backing| &backing.audio));
        self.change(|timeline| {
            timeline.piece = piece.clone();
            if timeline.loop_source == LoopSource::Piece {
                let whole = timeline.in_bars(Beats(0.0)..piece.end());
                timeline.loop_span.end = timeline.loop_span.end.max(whole.end);
            }
        });
    }

    /// Turns the loop on or off. It takes the bars of `selected`, or else the span that was drawn last, or else the whole piece.
    pub(crate) fn set_looping(&self, is_on: bool, selected: Option<Range<Beats>>) {
        self.change(|timeline| {
            let piece = &timeline.piece;
            let whole = match piece.is_empty() {
                true => piece.bars().numbered(BARS_OF_AN_EMPTY_LOOP).end,
                false => piece.end(),
            };
            (timeline.loop_source, timeline.loop_span) = match (selected, timeline.loop_source) {
                (Some(span), _) => (LoopSource::Selection, timeline.in_bars(span)),
                (None, LoopSource::Ruler) => (LoopSource::Ruler, timeline.loop_span.clone()),
                (None, _) => (LoopSource::Piece, timeline.in_bars(Beats(0.0)..whole)),
            };
            timeline.is_looping = is_on;
        });
        self.enter_loop();
    }

    /// Loops a span that the user has drawn, or with `None` turns the loop off.
    pub(crate) fn set_drawn_loop(&self, span: Option<Range<Beats>>) {
        self.change(|timeline| {
            timeline.is_looping = span.is_some();
            (timeline.loop_source, timeline.loop_span) = match span {
                Some(span) => (LoopSource::Ruler, span),
                None => Default::default(),
            };
        });
    }

    /// Makes a change, and tells the engine if the loop is no longer the same.
    fn change(&self, change: impl FnOnce(&mut Timeline)) {
        let mut timeline = self.timeline();
        let before = timeline.looped();
        change(&mut timeline);
        if timeline.looped() != before {
            self.engine.set_loop(timeline.looped());
        }
    }

    fn timeline(&self) -> MutexGuard<'_, Timeline> {
        lock(&self.timeline)
    }
}

impl Timeline {
    fn looped(&self) -> Option<Range<Beats>> {
        self.is_looping.then(|| self.loop_span.clone())
    }

    /// The whole bars that `span` lies in.
    fn in_bars(&self, span: Range<Beats>) -> Range<Beats> {
        self.piece.bars().around(span)
    }
}
