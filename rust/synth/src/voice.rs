//! One sounding note: an instrument's raw tone, shaped by loudness and by its ending.
//!
//! A voice is pulled a tick at a time, so the same one serves a held finger, playback and export.
//! Making one allocates. Playing one may decode a part of a recording, unless it was made
//! [for real time](Voice::for_real_time).

mod brightness;

use std::sync::Arc;

use tonebrush_dsp::{Pan, TICK, Tick};
use tonebrush_score::{Channel, Hertz, Pitch, Seconds};

use self::brightness::Brightness;
use crate::gesture::Gesture;
use crate::instrument::{Articulation, Source};
use crate::kit::{self, Choke, KitSound};
use crate::recording_cache::Recordings;
use crate::sound::Length;
use crate::time::{Frames, SampleRate};
use crate::tone::{CrossingTone, Cue, Tone};

/// The shortest fade that does not click, even on a bass note.
const QUICK_FADE: Seconds = Seconds(0.012);
/// A steered note covers two thirds of the way in this time, which hides the steps of its control.
const STEERING: Seconds = Seconds(0.015);

/// A fall from 1 to 0 that starts and ends level.
#[derive(Clone, Copy)]
struct Fade {
    start: Frames,
    length: Frames,
}

impl Fade {
    fn gain_at(self, now: Frames) -> f32 {
        if now <= self.start {
            return 1.0;
        }
        let x = ((now.0 - self.start.0) as f32 / self.length.0 as f32).min(1.0);
        (1.0 - x).powi(3) * (1.0 + 3.0 * x)
    }
}

pub(crate) struct Voice {
    gesture: Gesture,
    rate: SampleRate,
    tone: Box<dyn Tone>,
    is_stereo: bool,
    choke: Choke,
    brightness: Brightness,
    pan: Pan,
    /// Since the start of the note.
    now: Frames,
    hertz: Hertz,
    /// What its loudness and its instrument make of it, before any fade.
    amplitude: f32,
    /// Whether its pitch or its loudness can change.
    is_moving: bool,
    gain: f32,
    /// Set for a voice that joins its note part-way, and so must fade in.
    entry: Option<Fade>,
    let_go_at: Option<Frames>,
    release: Option<Fade>,
    cut: Option<Fade>,
    is_over: bool,
}

impl Voice {
    /// A voice that takes up `gesture` when it is `elapsed` old.
    pub(crate) fn new(
        gesture: Gesture,
        recordings: &Arc<Recordings>,
        rate: SampleRate,
        elapsed: Frames,
    ) -> Self {
        let tone = if CrossingTone::suits(&gesture) {
            Box::new(CrossingTone::new(&gesture, recordings, rate, elapsed))
        } else {
            let cue = Cue {
                elapsed: rate.seconds_of(elapsed),
                is_live: false,
                ..live_cue(&gesture, recordings, rate)
            };
            cue.tone()
        };
        Self::with_tone(tone, gesture, rate, elapsed)
    }

    /// A voice for the whole of `gesture` that can be steered, and neither allocates nor waits as it plays.
    pub(crate) fn for_real_time(
        gesture: Gesture,
        recordings: &Recordings,
        rate: SampleRate,
    ) -> Self {
        let tone = live_cue(&gesture, recordings, rate).tone();
        Self::with_tone(tone, gesture, rate, Frames(0))
    }

    fn with_tone(tone: Box<dyn Tone>, gesture: Gesture, rate: SampleRate, elapsed: Frames) -> Self {
        let length = gesture.sound.length;
        let mut voice = Self {
            rate,
            is_stereo: tone.is_stereo(),
            choke: tone.choke(),
            tone,
            brightness: Brightness::of(&gesture.sound, rate),
            pan: pan_of(&gesture, gesture.channel),
            now: elapsed,
            hertz: Hertz::default(),
            amplitude: 0.0,
            is_moving: gesture.moves_in_pitch() || gesture.moves_in_loudness(),
            gesture,
            gain: 0.0,
            entry: None,
            let_go_at: None,
            release: None,
            cut: None,
            is_over: false,
        };

        voice.entry = (elapsed > Frames(0)).then(|| voice.quick_fade(elapsed));
        match length {
            Length::Held => {}
            Length::Natural(length) => voice.release_at(length),
            Length::Fit(length) => {
                let fade = QUICK_FADE.min(Seconds(length.0 / 2.0));
                let start = *voice.let_go_at.insert(rate.frames_in(length - fade));
                voice.release = Some(Fade {
                    start,
                    length: rate.frames_in(fade).max(Frames(1)),
                });
            }
        }
        voice.follow_gesture();
        voice.gain = voice.gain_with(voice.left());
        voice
    }

    pub(crate) fn pan(&self) -> Pan {
        self.pan
    }

    /// Where it would sound in another channel.
    pub(crate) fn pan_in(&self, channel: Channel) -> Pan {
        pan_of(&self.gesture, channel)
    }

    pub(crate) fn instrument(&self) -> &str {
        self.gesture.sound.instrument.id.as_str()
    }

    /// Whether [`Self::play`] writes a side channel.
    pub(crate) fn is_stereo(&self) -> bool {
        self.is_stereo
    }

    /// Whether its start silences `other`, as closing a hi-hat does.
    pub(crate) fn stops(&self, other: &Self) -> bool {
        self.choke.stops != 0
            && self.choke.stops == other.choke.is_stopped_by
            && self.instrument() == other.instrument()
    }

    pub(crate) fn is_over(&self) -> bool {
        self.is_over
    }

    pub(crate) fn is_cut(&self) -> bool {
        self.cut.is_some()
    }

    /// Lets the note go when it is `age` old, or now if it is older, unless its end is set already. Drums ring on.
    pub(crate) fn release_at(&mut self, age: Seconds) {
        if self.let_go_at.is_some() {
            return;
        }
        let start = *self
            .let_go_at
            .insert(self.rate.frames_in(age).max(self.now));
        self.tone.let_go(self.rate.seconds_of(start));

        let instrument = &self.gesture.sound.instrument;
        if instrument.articulation != Articulation::Drums && !self.tone.has_own_release() {
            let length = self.rate.frames_in(instrument.release);
            self.release = Some(Fade { start, length });
        }
    }

    /// Lets the note go `delay` from now, if it was to be held for longer.
    pub(crate) fn let_go_in(&mut self, delay: Frames) {
        let then = Frames(self.now.0 + delay.0);
        self.let_go_at.take_if(|planned| *planned > then);
        self.release_at(self.rate.seconds_of(then));
    }

    /// Silences the voice as fast as can be done without a click, starting `delay` from now.
    pub(crate) fn cut_in(&mut self, delay: Frames) {
        let fade = self.quick_fade(Frames(self.now.0 + delay.0));
        self.cut.get_or_insert(fade);
    }

    /// Moves a tick's worth of the way to `pitch` and `loudness`.
    pub(crate) fn steer(&mut self, pitch: Pitch, loudness: f64) {
        let share = (TICK as f64 / self.rate.hz() / STEERING.0).min(1.0);
        let sound = &mut self.gesture.sound;
        sound.pitch.0 += share * (pitch.0 - sound.pitch.0);
        sound.loudness += share * (loudness - sound.loudness);
        self.is_moving = true;
    }

    /// Writes the next tick. `side` is left as it is unless the voice is stereo.
    pub(crate) fn play(&mut self, mid: &mut Tick, side: &mut Tick) {
        self.now.0 += TICK as u64;
        let from = self.hertz;
        if self.is_moving {
            self.follow_gesture();
        }
        let goes_on = self.tone.play(from, self.hertz, mid);
        let left = if goes_on { self.left() } else { 0.0 };
        let ramp = [self.gain, self.gain_with(left)];

        self.brightness.process(0, mid, ramp);
        if self.is_stereo {
            self.tone.play_side(from, self.hertz, side);
            self.brightness.process(1, side, ramp);
        }
        (self.gain, self.is_over) = (ramp[1], left == 0.0);
    }

    /// Takes the pitch and the loudness that its gesture has by now.
    fn follow_gesture(&mut self) {
        let age = self.rate.seconds_of(self.now);
        let loudness = self.gesture.loudness_at(age);
        self.hertz = self.gesture.hertz_at(age);
        self.amplitude = self.gesture.sound.instrument.level * loudness.powi(2) as f32;
        self.brightness.follow(loudness);
    }

    /// Its gain now, of which its endings have `left` this share.
    fn gain_with(&self, left: f32) -> f32 {
        let entered = self.entry.map_or(1.0, |fade| 1.0 - fade.gain_at(self.now));
        self.amplitude * entered * left
    }

    /// What its endings leave of the note, from 1 to 0.
    fn left(&self) -> f32 {
        let left = |fade: Option<Fade>| fade.map_or(1.0, |fade| fade.gain_at(self.now));
        left(self.release) * left(self.cut)
    }

    fn quick_fade(&self, start: Frames) -> Fade {
        Fade {
            start,
            length: self.rate.frames_in(QUICK_FADE),
        }
    }
}

fn live_cue<'a>(gesture: &'a Gesture, recordings: &'a Recordings, rate: SampleRate) -> Cue<'a> {
    Cue {
        gesture,
        recordings,
        rate,
        elapsed: Seconds(0.0),
        pitch: gesture.sound.pitch,
        is_live: true,
    }
}

/// The further a channel is turned to one side, the less is left of its notes' own places in the stereo field.
fn pan_of(gesture: &Gesture, channel: Channel) -> Pan {
    let sound = &gesture.sound;
    let is_kit = matches!(sound.instrument.source, Source::Kit);
    let own = match is_kit.then(|| kit::sound_of(gesture)) {
        Some(KitSound::Recorded(piece)) => piece.pan,
        _ => sound.instrument.pan_for(sound.pitch),
    };
    let turn = channel.pan as f32;
    Pan::at(own * (1.0 - turn.abs()) + turn).times(channel.gain() as f32)
}
