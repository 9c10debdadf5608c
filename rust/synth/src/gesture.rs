//! A sound together with how its pitch and its loudness move.

use tonebrush_score::{Channel, Curve, Hertz, Note, Pitch, Seconds, TempoMap};

use crate::instrument::Articulation;
use crate::orchestra::Orchestra;
use crate::sound::{Length, Sound};

/// All that a voice plays. A plain [`Sound`] converts into one that does not move.
#[derive(Clone, Debug)]
pub struct Gesture {
    pub(crate) sound: Sound,
    pub(crate) channel: Channel,
    /// The General MIDI program that its note was imported with, which for a drum names the kit.
    pub(crate) program: Option<u8>,
    /// How often its drum has been hit before, which picks one of that drum's takes.
    pub(crate) take: usize,
    /// As a note's, but in shares of `span`.
    bend: Curve,
    swell: Curve,
    span: Seconds,
}

impl From<Sound> for Gesture {
    fn from(sound: Sound) -> Self {
        Self {
            sound,
            channel: Channel::default(),
            program: None,
            take: 0,
            bend: Curve::NONE,
            swell: Curve::NONE,
            span: Seconds(1.0),
        }
    }
}

impl Gesture {
    /// How `note` is played at `tempo`.
    pub fn of(note: &Note, tempo: &TempoMap, orchestra: &Orchestra) -> Self {
        let (sound, span) = (
            Sound::of(note, tempo, orchestra),
            tempo.seconds_between(note.start, note.end()),
        );
        let in_time =
            |share: f64| tempo.seconds_between(note.start, note.beat_at(share)).0 / span.0;

        // A glide that stays on one recording takes that for its middle, so that neither end is far from it.
        let is_pitched = sound.instrument.articulation != Articulation::Drums;
        let middle = note
            .bend
            .bounds()
            .filter(|_| is_pitched)
            .map_or(0.0, |[least, most]| (least + most) / 2.0);
        let timed = |curve: &Curve, less: f64| {
            // A line that is straight in beats turns a corner in time wherever the tempo changes.
            let corners = tempo.changes().map(|change| note.share_at(change.beat));
            curve
                .with_points_at(corners)
                .map(|(share, value)| (in_time(share), value - less))
        };
        Self {
            sound: Sound {
                pitch: Pitch(sound.pitch.0 + middle),
                ..sound
            },
            channel: Channel::default(),
            program: note.program,
            take: 0,
            bend: timed(&note.bend, middle),
            swell: timed(&note.swell, 0.0),
            span,
        }
    }

    /// The same at the level and the place of `channel`.
    pub fn through(self, channel: Channel) -> Self {
        Self { channel, ..self }
    }

    /// The same, let go after `longest` if it would last longer. Its curves keep their pace.
    pub fn no_longer_than(mut self, longest: Seconds) -> Self {
        if matches!(self.sound.length, Length::Natural(length) | Length::Fit(length) if length > longest)
        {
            self.sound.length = Length::Natural(longest);
        }
        self
    }

    pub(crate) fn moves_in_pitch(&self) -> bool {
        self.sound.sweep_to.is_some() || !self.bend.is_none()
    }

    pub(crate) fn moves_in_loudness(&self) -> bool {
        !self.swell.is_none()
    }

    /// How many semitones lie between the lowest and the highest pitch of its bend.
    pub(crate) fn width_of_bend(&self) -> f64 {
        self.bend.bounds().map_or(0.0, |[least, most]| most - least)
    }

    /// The open pitch of the string that it names, if it can be played on that.
    pub(crate) fn string(&self) -> Option<Pitch> {
        let mut strings = self.sound.instrument.strings_for(self.sound.pitch);
        strings.find(|&open| Some(open) == self.sound.string)
    }

    /// Where its bend has taken it at `time` from its start.
    pub(crate) fn pitch_at(&self, time: Seconds) -> Pitch {
        Pitch(self.sound.pitch.0 + self.bend.at(time.0 / self.span.0).unwrap_or(0.0))
    }

    /// The frequency at `time` from its start.
    pub(crate) fn hertz_at(&self, time: Seconds) -> Hertz {
        match self.bend.at(time.0 / self.span.0) {
            Some(bend) => Pitch(self.sound.pitch.0 + bend).hertz(),
            None => self.sound.hertz_at(time),
        }
    }

    pub(crate) fn loudness_at(&self, time: Seconds) -> f64 {
        self.sound.loudness * self.swell.at(time.0 / self.span.0).unwrap_or(1.0)
    }

    /// How many periods it has gone through at `time`: the integral of [`Self::hertz_at`].
    pub(crate) fn cycles_at(&self, time: Seconds) -> f64 {
        if self.bend.is_none() {
            return self.sound.cycles_at(time);
        }
        let corners = self.bend.points().iter().map(|point| point.0 * self.span.0);
        let (mut cycles, mut from) = (0.0, 0.0);
        for to in corners
            .take_while(|&corner| corner < time.0)
            .chain([time.0])
        {
            // Two-point Gauss quadrature: within a thousandth even over a slide of two octaves.
            let nodes =
                [-1.0, 1.0].map(|side| (from + to) / 2.0 + side * (to - from) / 12_f64.sqrt());
            cycles += nodes
                .map(|node| self.hertz_at(Seconds(node)).0)
                .iter()
                .sum::<f64>()
                * (to - from)
                / 2.0;
            from = to;
        }
        cycles
    }
}
