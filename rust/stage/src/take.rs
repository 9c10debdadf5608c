//! A performance written down as ordinary notes.

mod journal;
mod parts;
mod sound;

use std::collections::BTreeMap;
use std::sync::Arc;

use tonebrush_score::{
    Beats, Composition, Curve, MAX_NOTES, MAX_SECONDS, Note, Pitch, Seconds, TempoChange, TempoMap,
};
use tonebrush_synth::{Length, LiveNote, Sound};

pub(crate) use self::journal::Record;
pub use self::sound::TakenSound;
use crate::cue::{Action, Cue};
use crate::slot::{Slot, VoiceId};

/// At this tempo the fixed rhythms of the scenes fall on the canvas's grid.
const BPM: f64 = 120.0;
/// Clear of the longest piece, whatever rounding does on the way to beats.
const LAST_MOMENT: f64 = MAX_SECONDS - 0.01;
/// A note that the end of the longest piece leaves shorter than this is left out.
const SHORTEST: f64 = 0.1;
/// A note that comes no longer than this before the piece begins is meant for its first beat.
const EARLIEST: f64 = -0.25;
/// How closely the curves of a slide follow it: in semitones, and in shares of its loudness.
const BEND_TOLERANCE: f64 = 0.02;
const SWELL_TOLERANCE: f64 = 0.004;

/// The tempo of a take that has no piece to go by.
pub(crate) fn plain_tempo() -> TempoMap {
    TempoMap::steady(BPM).expect("the tempo is in range")
}

/// Who played a note, and where in the piece.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Placement {
    pub player: Slot,
    /// From its time in the take to its time in the piece, if it was played over one.
    pub shift: Option<f64>,
    /// Whether the piece was following a player, so that its time ran slower or faster than the take's.
    pub is_led: bool,
}

/// A note that was played.
#[derive(Clone, Debug)]
pub struct Played {
    /// When it began: in the piece if it was played over one, and else in the take.
    pub start: f64,
    /// How long it lasted.
    pub seconds: f64,
    /// What it was.
    pub sound: Sound,
    bend: Curve,
    swell: Curve,
    placement: Placement,
    /// Its player's, if they have a profile.
    name: Option<Arc<str>>,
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
            placement: Placement::default(),
            name: None,
        }
    }

    /// When it began in the take, whatever the piece did meanwhile.
    pub(crate) fn take_time(&self) -> f64 {
        self.start - self.placement.shift.unwrap_or(0.0)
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
    placement: Placement,
}

impl HeldNote {
    fn new(start: f64, sound: Sound, placement: Placement) -> Self {
        Self {
            placement,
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
    pub(crate) start: Option<Beats>,
    played: Vec<Played>,
    open: BTreeMap<VoiceId, HeldNote>,
    /// For each voice, the place among `played` of its last held note.
    last_held: BTreeMap<VoiceId, usize>,
    heartbeats: Vec<f64>,
    /// Who is in each slot now, if they have a profile.
    names: BTreeMap<Slot, Arc<str>>,
    is_cut_short: bool,
}

impl Take {
    /// Writes down a cue, whose time counts from the start of the take.
    pub(crate) fn write(&mut self, Cue { time, action }: Cue, placement: Placement) {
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
                self.add(Played::new(time, length.0, sound), placement);
            }
            Action::Hold(voice, sound) => self.begin(voice, time, sound, placement),
            Action::Steer(voice, pitch, loudness) => self.steer(voice, time, pitch, loudness),
            Action::Release(voice) => self.end(voice, time),
            Action::Tempo(_) => self.heartbeats.push(time),
        }
    }

    /// Says who plays in `slot`. Returns whether that is new.
    pub(crate) fn name(&mut self, slot: Slot, name: &str) -> bool {
        self.names.insert(slot, name.into()).as_deref() != Some(name)
    }

    /// Ends the notes that are still held `now` seconds into the take.
    pub(crate) fn close(mut self, now: f64) -> Self {
        let now = now.min(MAX_SECONDS);
        for voice in self.open.keys().copied().collect::<Vec<_>>() {
            self.end(voice, now.max(0.0));
        }
        self.played.sort_by(|a, b| a.start.total_cmp(&b.start));
        self
    }

    /// Its notes, in the order of their starts.
    pub fn played(&self) -> &[Played] {
        &self.played
    }

    /// Where in the piece it began, if it was played over one and was not interrupted.
    pub fn start(&self) -> Option<Beats> {
        self.start
    }

    /// Whether it was played over a piece, so that its notes have their places in that.
    pub fn is_placed(&self) -> bool {
        self.played.iter().any(|it| it.placement.shift.is_some())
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

    fn begin(&mut self, voice: VoiceId, time: f64, sound: Sound, placement: Placement) {
        self.end(voice, time);
        if let Some(last) = self
            .last_held
            .remove(&voice)
            .and_then(|place| self.played.get_mut(place))
        {
            // A release that was quantised may lie after the next note, and so may the end of a note that the piece waited for.
            let in_the_piece = time + placement.shift.unwrap_or(0.0) - last.start;
            let gaps = [time - last.take_time()]
                .into_iter()
                .chain((placement.is_led && in_the_piece > 0.0).then_some(in_the_piece));
            let gap = gaps.fold(f64::MAX, f64::min);
            last.seconds = last.seconds.min(gap.max(LiveNote::SHORTEST.0));
        }
        self.open
            .insert(voice, HeldNote::new(time, sound, placement));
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
            let (place, placement) = (self.played.len(), open.placement);
            self.add(open.ended_at(time), placement);
            self.last_held
                .extend((self.played.len() > place).then_some((voice, place)));
        }
    }

    fn add(&mut self, mut played: Played, placement: Placement) {
        let start = played.start + placement.shift.unwrap_or(0.0);
        if start < EARLIEST {
            // Of a note in the count-in, only what sounds on into the piece is kept.
            played.seconds += start;
            if played.seconds < SHORTEST {
                return;
            }
        }
        played.placement = Placement {
            shift: placement.shift.map(|_| start.max(0.0) - played.start),
            ..placement
        };
        played.name = self.names.get(&placement.player).cloned();
        played.start = start.max(0.0);
        played.seconds = played.seconds.min(LAST_MOMENT - played.start);
        if self.played.len() < MAX_NOTES && played.seconds >= SHORTEST {
            self.played.push(played);
        } else {
            self.is_cut_short = true;
        }
    }
}
