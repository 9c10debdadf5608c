//! The parameters that steer a soundscape.

use std::sync::Arc;

use tonebrush_score::{Pitch, Seconds};

use crate::export::render_alone;
use crate::instrument::{Instrument, Source};
use crate::recording_cache::Recordings;
use crate::sound::{Length, Sound};
use crate::time::SampleRate;

/// How many players a soundscape has.
pub const PLAYERS: usize = 4;

/// The whole state that a soundscape is asked to sound.
#[derive(Clone, Default)]
pub struct SoundscapeParameters {
    /// One for each player.
    pub players: [PlayerParameters; PLAYERS],
    /// What [`Layer::Voice`] cuts its grains from. Without it, that layer is silent.
    pub voice: Option<GrainSource>,
}

/// One of a player's sounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    /// The wind that circles the room.
    Wind,
    /// The wind on all speakers, and the partials that it fades into.
    Air,
    /// One swelling note.
    Pad,
    /// Grains of a recording.
    Voice,
    /// A footstep.
    Step,
}

impl Layer {
    /// Each of them, in the order of their faders.
    pub const ALL: [Self; 5] = [Self::Wind, Self::Air, Self::Pad, Self::Voice, Self::Step];
}

/// A layer's controls in the mixer, each from 0 to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Fader {
    /// The amplitude follows its square.
    pub level: f32,
    /// The share that is sent to the hall.
    pub hall: f32,
    /// And to the echo.
    pub echo: f32,
}

/// How one player sounds. The default is silent. A number that is out of its range, or NaN, is ignored.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PlayerParameters {
    /// For each [`Layer`].
    pub faders: [Fader; Layer::ALL.len()],
    /// Of the lowest resonator, from 20 to 2,000.
    pub hz: f32,
    /// Of each resonator to the one below, from 1.01 to 2.
    pub ratio: f32,
    /// Where the wind comes from, in degrees to the right of the front.
    pub direction: f32,
    /// Which of the air's resonators are strongest, from 0, the lowest, to 1.
    pub height: f32,
    /// From 0, all wind, to 1, all partials.
    pub blend: f32,
    /// Where footsteps fall: to the right and to the front, each from -1 to 1.
    pub position: [f32; 2],
    /// How many of the pad's notes, the voice's phrases and the footsteps there have been. One more starts one.
    pub counts: [u32; 3],
}

/// The samples that grains are cut from, at the usual rate.
#[derive(Clone, Debug)]
pub struct GrainSource(pub(super) Arc<[f32]>);

impl GrainSource {
    const LONGEST: Seconds = Seconds(8.0);

    /// Renders a note of `instrument`. A user's recording keeps its own pitch.
    pub fn of(instrument: &Arc<Instrument>) -> Self {
        let as_made = match &instrument.source {
            Source::Sampled(clip) => Pitch::from_hertz(clip.natural()).ok(),
            _ => None,
        };
        let sound = Sound {
            loudness: 1.0,
            ..Sound::new(
                instrument,
                as_made.unwrap_or(instrument.middle()),
                Length::Held,
            )
        };
        let note = render_alone(sound, &Recordings::default(), SampleRate::USUAL).flatten();
        Self(
            note.take(SampleRate::USUAL.frames_in(Self::LONGEST).0 as usize)
                .collect(),
        )
    }
}
