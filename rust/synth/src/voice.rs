//! One sounding note: an instrument's raw tone, shaped by loudness and by its ending.
//!
//! A voice is pulled a tick at a time, so the same one serves a held finger, playback and export.
//! Making one allocates. Playing one may decode a part of a recording, unless it was made
//! [for real time](Voice::for_real_time).

use tonebrush_dsp::{Pan, Shelf, TICK, Tick, apply_ramp};
use tonebrush_score::{Channel, Hertz, Pitch, Seconds};

use crate::gesture::Gesture;
use crate::instrument::{Articulation, Source};
use crate::recording_cache::Recordings;
use crate::sound::{Length, Sound};
use crate::time::{Frames, SampleRate};
use crate::tone::{
    AdditiveTone, FmTone, FontTone, PadTone, RecordedTone, StringTone, Tone, WindTone,
};

/// The shortest fade that does not click, even on a bass note.
const QUICK_FADE: Seconds = Seconds(0.012);
/// Softer playing dulls what lies above this partial, or above `LOWEST_CORNER_HZ` if that is more.
const CORNER_PARTIAL: f64 = 2.0;
const LOWEST_CORNER_HZ: f64 = 500.0;
/// The gain of those highs at no loudness. At full loudness it is 1.
const DULLEST: f64 = 0.1;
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
    /// Only a recording or a fit of one is dulled: a formula states its own harmonics.
    shelf: Option<Shelf>,
    pan: Pan,
    /// Since the start of the note.
    now: Frames,
    hertz: Hertz,
    loudness: f64,
    is_steered: bool,
    gain: f32,
    /// Set for a voice that joins its note part-way, and so must fade in.
    entry: Option<Fade>,
    release: Option<Fade>,
    cut: Option<Fade>,
    is_over: bool,
}

impl Voice {
    /// A voice that takes up `gesture` when it is `elapsed` old.
    pub(crate) fn new(
        gesture: Gesture,
        recordings: &Recordings,
        rate: SampleRate,
        elapsed: Frames,
    ) -> Self {
        let sound = gesture.sound.clone();
        let corner_hz = (CORNER_PARTIAL * sound.pitch.hertz().0).max(LOWEST_CORNER_HZ);
        let age = rate.seconds_of(elapsed);
        let source = &sound.instrument.source;
        let tone: Box<dyn Tone> = match source {
            Source::Recorded(_) | Source::Kit | Source::Sampled(_) => {
                Box::new(RecordedTone::new(&gesture, recordings, rate, age))
            }
            Source::Font(preset) => {
                Box::new(FontTone::new(preset, &gesture, recordings, rate, age))
            }
            Source::Additive(recipe) => Box::new(AdditiveTone::new(*recipe, &gesture, rate, age)),
            Source::Fm(bell) => Box::new(FmTone::new(*bell, &gesture, rate, age)),
            Source::Pad => Box::new(PadTone::new(rate, age, gesture.cycles_at(age))),
            Source::Wind => Box::new(WindTone::new(&gesture, rate)),
            Source::String(fitted) => {
                Box::new(StringTone::new(fitted.model(), &gesture, rate, age))
            }
        };
        let is_dulled = !matches!(source, Source::Additive(_) | Source::Fm(_) | Source::Pad);
        let shelf = is_dulled.then(|| Shelf::new(corner_hz, rate.hz()));
        let mut voice = Self {
            rate,
            tone,
            shelf,
            pan: pan_of(&sound, gesture.channel),
            now: elapsed,
            hertz: gesture.hertz_at(age),
            loudness: gesture.loudness_at(age),
            gesture,
            is_steered: false,
            gain: 0.0,
            entry: None,
            release: None,
            cut: None,
            is_over: false,
        };

        voice.entry = (elapsed > Frames(0)).then(|| voice.quick_fade(elapsed));
        match sound.length {
            Length::Held => {}
            Length::Natural(length) => voice.release_at(length),
            Length::Fit(length) => {
                let fade = QUICK_FADE.min(Seconds(length.0 / 2.0));
                voice.release = Some(Fade {
                    start: rate.frames_in(length - fade),
                    length: rate.frames_in(fade).max(Frames(1)),
                });
            }
        }
        voice.gain = voice.gain_now();
        voice
    }

    /// A voice for the whole of `gesture` that neither allocates nor waits as it plays.
    pub(crate) fn for_real_time(
        gesture: Gesture,
        recordings: &Recordings,
        rate: SampleRate,
    ) -> Self {
        let voice = Self::new(gesture, recordings, rate, Frames(0));
        voice.tone.load();
        voice
    }

    pub(crate) fn pan(&self) -> Pan {
        self.pan
    }

    /// Where it would sound in another channel.
    pub(crate) fn pan_in(&self, channel: Channel) -> Pan {
        pan_of(&self.gesture.sound, channel)
    }

    pub(crate) fn instrument(&self) -> &str {
        self.gesture.sound.instrument.id.as_str()
    }

    pub(crate) fn is_over(&self) -> bool {
        self.is_over
    }

    pub(crate) fn is_cut(&self) -> bool {
        self.cut.is_some()
    }

    /// Lets the note go when it is `age` old, or now if it is older. Drums ring on.
    pub(crate) fn release_at(&mut self, age: Seconds) {
        let instrument = &self.gesture.sound.instrument;
        if instrument.articulation != Articulation::Drums {
            let start = self.rate.frames_in(age).max(self.now);
            self.release.get_or_insert(Fade {
                start,
                length: self
                    .rate
                    .frames_in(self.tone.release().unwrap_or(instrument.release)),
            });
        }
    }

    /// Lets the note go `delay` from now, if it was to be held for longer.
    pub(crate) fn let_go_in(&mut self, delay: Frames) {
        let then = Frames(self.now.0 + delay.0);
        self.release.take_if(|release| release.start > then);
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
        self.is_steered = true;
    }

    /// Writes the next tick.
    pub(crate) fn play(&mut self, out: &mut Tick) {
        self.now.0 += TICK as u64;
        let age = self.rate.seconds_of(self.now);
        self.loudness = self.gesture.loudness_at(age);
        let hertz = if self.is_steered || self.gesture.moves_in_pitch() {
            self.gesture.hertz_at(age)
        } else {
            self.hertz
        };
        let goes_on = self.tone.play(self.hertz, hertz, out);
        let gain = if goes_on { self.gain_now() } else { 0.0 };

        if let Some(shelf) = &mut self.shelf {
            shelf.process(out, (DULLEST + (1.0 - DULLEST) * self.loudness) as f32);
        }
        apply_ramp(out, self.gain, gain);
        (self.hertz, self.gain) = (hertz, gain);
        self.is_over = !goes_on || self.left() == 0.0;
    }

    fn gain_now(&self) -> f32 {
        let entered = self.entry.map_or(1.0, |fade| 1.0 - fade.gain_at(self.now));
        self.gesture.sound.instrument.level * self.loudness.powi(2) as f32 * entered * self.left()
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

/// The further a channel is turned to one side, the less is left of its notes' own places in the stereo field.
fn pan_of(sound: &Sound, channel: Channel) -> Pan {
    let (own, turn) = (sound.instrument.pan_for(sound.pitch), channel.pan as f32);
    Pan::at(own * (1.0 - turn.abs()) + turn).times(channel.gain() as f32)
}
