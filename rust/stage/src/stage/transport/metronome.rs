//! The click, and the count-in. Each click is handed to the engine a little ahead, with its time in the stream.

use tonebrush_score::{Bar, Beats, Drum, Metre, Seconds};
use tonebrush_synth::{Engine, LiveNote};

use crate::music::{Music, downbeat_of, line_from};
use crate::scene::drum;
use crate::stage::piece_clock::PieceClock;
use crate::timebase::Timebase;

/// Several bursts of the stream, and several ticks of the stage.
const AHEAD: f64 = 0.08;
/// A click that is later than this is left out.
const LATEST: f64 = 0.05;
/// Far less than a count, and more than rounding.
const STEP: f64 = 0.002;
/// Of a bar's first count, and of its others.
const LOUDNESS: [f64; 2] = [1.0, 0.7];

/// One click of a count-in.
pub(super) struct Count {
    /// How long before the piece begins.
    pub before: f64,
    is_downbeat: bool,
}

#[derive(Default)]
pub(super) struct Metronome {
    /// The stage's time up to which clicks have been handed over.
    clicked_to: f64,
    /// The clicks of the last count-in, some of which may not have sounded.
    counting: Vec<LiveNote>,
}

impl Metronome {
    /// The next click may be at `time`.
    pub(super) fn begin_at(&mut self, time: f64) {
        self.clicked_to = time - STEP;
    }

    /// Clicks `counts` towards a piece that begins at the stage's `time`, which is the stream's `stream_time`.
    pub(super) fn count_in(
        &mut self,
        counts: &[Count],
        time: f64,
        stream_time: Seconds,
        engine: &Engine,
    ) {
        let strike = |it: &Count| click(it.is_downbeat, stream_time - Seconds(it.before), engine);
        self.counting = counts.iter().map(strike).collect();
        self.begin_at(time);
    }

    pub(super) fn cancel(&mut self) {
        self.counting.drain(..).for_each(LiveNote::cancel);
    }

    /// Hands over the clicks that are due soon after `now`.
    pub(super) fn play(
        &mut self,
        timebase: Timebase,
        clock: PieceClock,
        music: &Music,
        engine: &Engine,
        now: f64,
    ) {
        loop {
            let from = self.clicked_to.max(now - LATEST);
            let beat = music.beat_at(timebase.position_at(from));
            let bar = music.bars().at(beat);
            let count = line_from(bar, beat, count_of(bar.metre));
            let time = timebase.time_of(music.tempo().seconds_at(count), from);
            if time > now + AHEAD {
                return;
            }
            let is_downbeat = count == bar.end || count == downbeat_of(bar);
            click(is_downbeat, clock.stream_time_at(time), engine);
            self.clicked_to = time.max(from) + STEP;
        }
    }
}

/// A bar of counts that leads to `start`, at the tempo there. The earliest comes first.
pub(super) fn count_in_to(start: Beats, music: &Music) -> Vec<Count> {
    let bar @ Bar { metre, .. } = music.bars().at(start);
    let (length, count) = (metre.bar().0, count_of(metre).0);
    let seconds_per_beat = 60.0 / music.tempo().bpm_at(start);
    let into_bar = (start - downbeat_of(bar)).0;

    let counts_in_bar = (length / count).round() as i32;
    let first = ((into_bar - length) / count - Beats::HAIR.0).ceil() as i32;
    let numbered = |number: i32| Count {
        before: (into_bar - f64::from(number) * count) * seconds_per_beat,
        is_downbeat: number % counts_in_bar == 0,
    };
    (first..first + counts_in_bar).map(numbered).collect()
}

/// The length of what a conductor beats. In 6/8, 9/8 and 12/8 that is three eighths.
fn count_of(metre: Metre) -> Beats {
    let is_compound = metre.unit >= 8 && metre.count > 3 && metre.count.is_multiple_of(3);
    Beats(if is_compound { 12.0 } else { 4.0 } / f64::from(metre.unit))
}

fn click(is_downbeat: bool, stream_time: Seconds, engine: &Engine) -> LiveNote {
    engine.strike_at(
        drum(Drum::Stick, LOUDNESS[usize::from(!is_downbeat)]),
        stream_time,
    )
}
