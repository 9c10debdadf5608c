//! A performance written down as ordinary notes.

mod journal;
mod sound;

use std::collections::BTreeMap;

use tonebrush_score::{
    Beats, Composition, Curve, Draft, History, MAX_NOTES, MAX_SECONDS, Note, OutOfRange, Part,
    Pitch, Seconds, TempoChange, TempoMap,
};
use tonebrush_synth::{Length, LiveNote, Sound};

pub(crate) use self::journal::Record;
pub use self::sound::TakenSound;
use crate::cue::{Action, Cue, VoiceId};

/// At this tempo the fixed rhythms of the scenes fall on the canvas's grid.
const BPM: f64 = 120.0;
/// Clear of the longest piece, whatever rounding does on the way to beats.
const LAST_MOMENT: f64 = MAX_SECONDS - 0.01;
/// A note that the end of the longest piece leaves shorter than this is left out.
const SHORTEST: f64 = 0.1;
/// How closely the curves of a slide follow it: in semitones, and in shares of its loudness.
const BEND_TOLERANCE: f64 = 0.02;
const SWELL_TOLERANCE: f64 = 0.004;

/// The tempo of a take that has no piece to go by.
pub(crate) fn plain_tempo() -> TempoMap {
    TempoMap::steady(BPM).expect("the tempo is in range")
}

/// A note that was played.
#[derive(Clone, Debug)]
pub struct Played {
    /// When it began.
    pub start: f64,
    /// How long it lasted.
    pub seconds: f64,
    /// What it was.
    pub sound: Sound,
    bend: Curve,
    swell: Curve,
}

impl Played {
    /// A note that does not slide.
    pub(crate) fn new(start: f64, seconds: f64, sound: Sound) -> Self {
        Self {
            start,
            seconds,
            sound,
            bend: Curve::NONE,
            swell: Curve::NONE,
        }
    }

    /// The same as a note of a piece at `tempo`, `delay` later.
    pub fn to_note(&self, tempo: &TempoMap, delay: f64) -> Note {
        let sound = &self.sound;
        let [start, end] =
            [0.0, self.seconds].map(|time| tempo.beat_at(Seconds(self.start + delay + time)));
        Note {
            loudness: sound.loudness,
            fit: matches!(sound.length, Length::Fit(_)),
            bend: self.bend.clone(),
            swell: self.swell.clone(),
            ..Note::new(&sound.instrument.id, start, end - start, sound.pitch)
        }
    }
}

/// A held note.
struct HeldNote {
    /// Its sound from each moment on. The first entry is its start.
    changes: Vec<(f64, Sound)>,
}

impl HeldNote {
    fn new(start: f64, sound: Sound) -> Self {
        Self {
            changes: vec![(start, sound)],
        }
    }

    fn last(&self) -> (f64, Sound) {
        self.changes[self.changes.len() - 1].clone()
    }

    /// Adds a change, no earlier than the last: two players' packets may arrive out of order.
    fn move_to(&mut self, time: f64, sound: Sound) {
        self.changes.push((time.max(self.last().0), sound));
    }

    fn ended_at(mut self, end: f64) -> Played {
        self.move_to(end, self.last().1);
        let (start, first) = self.changes[0].clone();
        let seconds = (self.last().0 - start).max(LiveNote::SHORTEST.0);
        if self.changes.len() == 2 {
            return Played::new(start, seconds, first);
        }

        let loudness = self
            .changes
            .iter()
            .map(|(_, sound)| sound.loudness)
            .fold(f64::MIN_POSITIVE, f64::max);
        let curve = |value: &dyn Fn(&Sound) -> f64, tolerance, rest| {
            let points = self
                .changes
                .iter()
                .map(|(time, sound)| ((time - start) / seconds, value(sound)));
            Curve::through(&points.collect::<Vec<_>>(), tolerance, rest)
        };
        Played {
            bend: curve(&|sound| sound.pitch.0 - first.pitch.0, BEND_TOLERANCE, 0.0),
            swell: curve(&|sound| sound.loudness / loudness, SWELL_TOLERANCE, 1.0),
            ..Played::new(start, seconds, Sound { loudness, ..first })
        }
    }
}

/// What has been played since a moment, which is its time 0. It holds no more than a piece can.
#[derive(Default)]
pub struct Take {
    /// Its sound, if that was asked for.
    pub sound: Option<TakenSound>,
    played: Vec<Played>,
    open: BTreeMap<VoiceId, HeldNote>,
    /// For each voice, the place among `played` of its last held note.
    last_held: BTreeMap<VoiceId, usize>,
    heartbeats: Vec<f64>,
    is_cut_short: bool,
}

impl Take {
    /// Writes down a cue, whose time counts from the start of the take.
    pub(crate) fn write(&mut self, Cue { time, action }: Cue) {
        let time = time.max(0.0);
        if time > MAX_SECONDS {
            self.is_cut_short = true;
            return;
        }
        match action {
            Action::Play(sound) => {
                let (Length::Natural(length) | Length::Fit(length)) = sound.length else {
                    return;
                };
                self.add(Played::new(time, length.0, sound));
            }
            Action::Hold(voice, sound) => self.begin(voice, time, sound),
            Action::Steer(voice, pitch, loudness) => self.steer(voice, time, pitch, loudness),
            Action::Release(voice) => self.end(voice, time),
            Action::Tempo(_) => self.heartbeats.push(time),
        }
    }

    /// Ends the notes that are still held `now` seconds into the take.
    pub(crate) fn close(mut self, now: f64) -> Self {
        let now = now.min(MAX_SECONDS);
        for voice in self.open.keys().copied().collect::<Vec<_>>() {
            self.write(Cue {
                time: now,
                action: Action::Release(voice),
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
        let tempo = plain_tempo();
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

    /// `piece` with the take laid over it from its start. Each player's notes are a new part, called `name`.
    pub fn over(&self, piece: &Composition, name: &str) -> Result<Composition, OutOfRange> {
        let mut arrangement = piece.arrangement().clone();
        let parts = &mut arrangement.parts;
        // The piece's own notes would fall to the new part, if theirs were not listed first.
        for unlisted in piece.parts().into_iter().skip(parts.len()) {
            parts.push(Part::new(Part::unused_id(parts), unlisted.instrument));
        }

        let (mut draft, mut new_parts) = (Draft::new(piece), BTreeMap::new());
        for played in &self.played {
            let instrument = &played.sound.instrument.id;
            let id = new_parts.entry(instrument).or_insert_with(|| {
                let mut part = Part::new(Part::unused_id(parts), instrument);
                part.name = name.into();
                parts.push(part);
                parts[parts.len() - 1].id
            });
            draft.add_note(played.to_note(&piece.tempo, 0.0), Some(*id));
        }
        draft.push(arrangement);
        let mut history = History::new(piece.clone());
        history.perform_all(draft.finish())?;
        Ok(history.composition().clone())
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

    fn begin(&mut self, voice: VoiceId, time: f64, sound: Sound) {
        self.end(voice, time);
        // A release that was quantised may lie after the next note, which cuts it short.
        if let Some(last) = self
            .last_held
            .remove(&voice)
            .and_then(|place| self.played.get_mut(place))
        {
            last.seconds = last
                .seconds
                .min((time - last.start).max(LiveNote::SHORTEST.0));
        }
        self.open.insert(voice, HeldNote::new(time, sound));
    }

    fn steer(&mut self, voice: VoiceId, time: f64, pitch: Pitch, loudness: f64) {
        if let Some(open) = self.open.get_mut(&voice) {
            open.move_to(
                time,
                Sound {
                    pitch,
                    loudness,
                    ..open.last().1
                },
            );
        }
    }

    /// Gives a voice's held note another sound from its start. No scene asks for that, but a journal may.
    fn amend(&mut self, voice: VoiceId, change: impl FnOnce(&mut Sound)) {
        if let Some(open) = self.open.get_mut(&voice) {
            change(&mut open.changes[0].1);
        }
    }

    fn end(&mut self, voice: VoiceId, time: f64) {
        if let Some(open) = self.open.remove(&voice) {
            let place = self.played.len();
            self.add(open.ended_at(time));
            self.last_held
                .extend((self.played.len() > place).then_some((voice, place)));
        }
    }

    fn add(&mut self, mut played: Played) {
        played.seconds = played.seconds.min(LAST_MOMENT - played.start);
        if self.played.len() < MAX_NOTES && played.seconds >= SHORTEST {
            self.played.push(played);
        } else {
            self.is_cut_short = true;
        }
    }
}
