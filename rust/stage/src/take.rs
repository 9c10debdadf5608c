//! A performance written down as ordinary notes.

use std::collections::BTreeMap;
use std::io;

use tonebrush_dsp::{Reverb, TICK};
use tonebrush_score::{
    Beats, Composition, MAX_NOTES, MAX_SECONDS, Note, Pitch, Seconds, TempoChange, TempoMap,
};
use tonebrush_synth::{Engine, Length, Mixer, SampleRate, Sound};

use crate::cue::{Act, Cue, VoiceId, Voices};

/// At this tempo the fixed rhythms of the scenes fall on the canvas's grid.
const BPM: f64 = 120.0;
/// No note is written shorter, and a slide is not cut into shorter ones.
const SHORTEST: f64 = 0.1;
/// A slide becomes a new note when it is this many semitones from the last.
const SLIDE_STEP: f64 = 0.7;

/// A note that was played.
#[derive(Clone, Copy, Debug)]
pub struct Played {
    /// When it began.
    pub start: f64,
    /// How long it lasted.
    pub seconds: f64,
    /// What it was.
    pub sound: Sound,
}

impl Played {
    /// The same as a note of a piece at `tempo`, `delay` later.
    pub fn to_note(self, tempo: &TempoMap, delay: f64) -> Note {
        let Self {
            start,
            seconds,
            sound,
        } = self;
        let [start, end] =
            [start, start + seconds].map(|time| tempo.beat_at(Seconds(time + delay)));
        Note {
            loudness: sound.loudness,
            fit: matches!(sound.length, Length::Fit(_)),
            ..Note::new(sound.instrument.id, start, end - start, sound.pitch)
        }
    }
}

/// A held note. It is written at the key on which it has spent the longest.
struct Open {
    start: f64,
    sound: Sound,
    since: f64,
    /// For each key, the time spent on it, and the loudness summed over that time.
    dwelling: BTreeMap<u8, (f64, f64)>,
}

impl Open {
    fn new(start: f64, sound: Sound) -> Self {
        Self {
            start,
            sound,
            since: start,
            dwelling: BTreeMap::new(),
        }
    }

    fn move_to(&mut self, time: f64, sound: Sound) {
        let spent = (time - std::mem::replace(&mut self.since, time)).max(1e-6);
        let (seconds, loudness) = self
            .dwelling
            .entry(self.sound.pitch.0.round() as u8)
            .or_default();
        (*seconds, *loudness) = (*seconds + spent, *loudness + spent * self.sound.loudness);
        self.sound = sound;
    }

    fn written(&self) -> Sound {
        let longest = self.dwelling.iter().max_by(|a, b| a.1.0.total_cmp(&b.1.0));
        longest.map_or(self.sound, |(&key, &(seconds, loudness))| Sound {
            pitch: Pitch(key.into()),
            loudness: (loudness / seconds).min(1.0),
            ..self.sound
        })
    }
}

/// What has been played since a moment, which is its time 0. It holds no more than a piece can.
#[derive(Default)]
pub struct Take {
    began: f64,
    played: Vec<Played>,
    open: BTreeMap<VoiceId, Open>,
    /// The cues of sliding notes, which notes of one pitch cannot give back.
    slides: Vec<Cue>,
    has_slides: bool,
    heartbeats: Vec<f64>,
    is_cut_short: bool,
}

impl Take {
    pub(crate) fn beginning_at(began: f64) -> Self {
        Self {
            began,
            ..Self::default()
        }
    }

    pub(crate) fn began(&self) -> f64 {
        self.began
    }

    pub(crate) fn write(&mut self, Cue { time, act }: Cue) {
        let time = (time - self.began).max(0.0);
        if time > MAX_SECONDS {
            self.is_cut_short = true;
            return;
        }
        match act {
            Act::Play(sound) => {
                let (Length::Natural(length) | Length::Fit(length)) = sound.length else {
                    return;
                };
                self.add(time, length.0, sound);
            }
            Act::Hold(voice, sound) => self.begin(voice, time, sound),
            Act::Correct(voice, sound) => match self.open.get_mut(&voice) {
                Some(open) => open.move_to(time, sound),
                None => self.begin(voice, time, sound),
            },
            Act::Steer(voice, pitch, loudness) => self.steer(voice, time, pitch, loudness),
            Act::Release(voice) => self.end(voice, time),
            Act::Tempo(_) => self.heartbeats.push(time),
        }
        if matches!(act, Act::Hold(..) | Act::Steer(..) | Act::Release(_)) {
            self.slides.push(Cue { time, act });
        }
    }

    /// Ends the notes that are still held at `now`.
    pub(crate) fn close(mut self, now: f64) -> Self {
        let now = now.min(self.began + MAX_SECONDS);
        for voice in self.open.keys().copied().collect::<Vec<_>>() {
            self.write(Cue {
                time: now,
                act: Act::Release(voice),
            });
        }
        self.played.sort_by(|a, b| a.start.total_cmp(&b.start));
        self
    }

    /// Its notes, in the order of their starts.
    pub fn played(&self) -> &[Played] {
        &self.played
    }

    /// Whether more was played than a piece can hold.
    pub fn is_cut_short(&self) -> bool {
        self.is_cut_short
    }

    /// Its notes as a piece of their own.
    pub fn composition(&self) -> Composition {
        let tempo = TempoMap::steady(BPM).expect("the tempo is in range");
        Composition {
            notes: self
                .played
                .iter()
                .map(|played| played.to_note(&tempo, 0.0))
                .collect(),
            tempo,
            ..Composition::default()
        }
    }

    /// A tempo with one beat for each heartbeat, if it has heartbeats. A missed one makes no pause.
    pub fn heart_tempo(&self) -> Option<TempoMap> {
        let rates = self
            .heartbeats
            .windows(2)
            .map(|pair| 60.0 / (pair[1] - pair[0]));
        let plausible = rates.filter(|bpm| (25.0..=250.0).contains(bpm));
        let change = |(beat, bpm): (u32, f64)| TempoChange {
            beat: Beats(beat.into()),
            bpm,
        };
        let changes: Vec<TempoChange> = (0..).zip(plausible).map(change).collect();
        (!changes.is_empty()).then(|| TempoMap::new(changes).ok())?
    }

    /// Its sound as it was heard, if it has slides. Otherwise its composition sounds the same.
    pub fn replay(&self, rate: SampleRate, reverb: bool) -> io::Result<Option<Replay<'_>>> {
        let Some(last) = self.slides.last().filter(|_| self.has_slides) else {
            return Ok(None);
        };
        let engine = Engine::new()?;
        engine.set_reverb(reverb);
        Ok(Some(Replay {
            mixer: engine.connect(rate),
            engine,
            voices: Voices::default(),
            cues: &self.slides,
            now: 0.0,
            end: last.time + if reverb { Reverb::TAIL_SECONDS } else { 0.3 },
            tick_seconds: TICK as f64 / f64::from(rate.get()),
            frames: vec![0.0; 256 * 2 * TICK],
        }))
    }

    fn begin(&mut self, voice: VoiceId, time: f64, sound: Sound) {
        self.end(voice, time);
        self.open.insert(voice, Open::new(time, sound));
    }

    fn steer(&mut self, voice: VoiceId, time: f64, pitch: Pitch, loudness: f64) {
        let Some(open) = self.open.get_mut(&voice) else {
            return;
        };
        self.has_slides = true;
        let sound = Sound {
            pitch,
            loudness,
            ..open.sound
        };
        open.move_to(time, sound);
        if time - open.start >= SHORTEST && (pitch.0 - open.written().pitch.0).abs() > SLIDE_STEP {
            self.begin(voice, time, sound);
        }
    }

    fn end(&mut self, voice: VoiceId, time: f64) {
        if let Some(mut open) = self.open.remove(&voice) {
            open.move_to(time, open.sound);
            self.add(open.start, time - open.start, open.written());
        }
    }

    fn add(&mut self, start: f64, seconds: f64, sound: Sound) {
        let seconds = seconds.max(SHORTEST).min(MAX_SECONDS - start - 0.01);
        if self.played.len() < MAX_NOTES && seconds >= SHORTEST {
            self.played.push(Played {
                start,
                seconds,
                sound,
            });
        } else {
            self.is_cut_short = true;
        }
    }
}

/// A take's slides, played again through the live voices as fast as the processor goes.
pub struct Replay<'a> {
    engine: Engine,
    mixer: Mixer,
    voices: Voices,
    cues: &'a [Cue],
    now: f64,
    end: f64,
    tick_seconds: f64,
    frames: Vec<f32>,
}

impl Replay<'_> {
    /// The next frames, left and right interleaved, or `None` after the last.
    pub fn next_frames(&mut self) -> Option<&[f32]> {
        let mut filled = 0;
        while self.now < self.end && filled < self.frames.len() {
            while let Some((cue, later)) = self.cues.split_first()
                && cue.time <= self.now
            {
                self.voices.perform(cue.act, &self.engine);
                self.cues = later;
            }
            self.mixer.fill(&mut self.frames[filled..][..2 * TICK]);
            (filled, self.now) = (filled + 2 * TICK, self.now + self.tick_seconds);
        }
        (filled > 0).then(|| &self.frames[..filled])
    }
}
