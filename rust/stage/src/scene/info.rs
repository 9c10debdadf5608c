//! The descriptor of a scene.

use std::fmt;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_messages::Message;
use tonebrush_score::Pitch;
use tonebrush_sensor::signal::{Signal, SignalError};

use super::input::{Input, Means};
use super::mapper::Mapper;
use crate::cue::Cue;
use crate::music::Music;
use crate::role::Role;
use crate::route::Route;

/// Where a scene's music comes from.
#[derive(Clone, Copy)]
pub(crate) enum Generator {
    /// Notes, as features arrive.
    Mapper(fn() -> Box<dyn Mapper>),
    /// Notes that are composed beforehand from a whole recording, with the gain of [`crate::SonifySettings`].
    Composer(fn(&Signal, Option<f64>) -> Result<Vec<Cue>, SignalError>),
    /// The wind's soundscape, which the routes steer directly.
    Soundscape,
}

/// What a scene does with a piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PieceUse {
    /// Nothing.
    None,
    /// It plays in the piece's key, in place of the C major that it is written in.
    Key,
    /// It plays along with the piece.
    Accompaniment,
    /// It plays the piece's melody.
    Melody,
    /// It gives the tempo at which the piece is played.
    Tempo,
}

/// What a player's card shows of a scene.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
#[non_exhaustive]
pub enum Face {
    /// Notes, one above the other.
    Steps,
    /// Drums, in the same way.
    Drums,
    /// One large button, with the notes before and after it.
    Button,
    /// The strings of a chord, side by side.
    Strings,
    /// What has been played, drifting off.
    Trail,
    /// The wind's particles.
    Wind,
}

/// The texts and the picture by which a scene is chosen.
pub(super) struct Card {
    pub name: Message,
    pub hint: Message,
    pub icon: &'static str,
}

/// All that is known of one scene, which is a way of playing. It displays as its id.
#[derive(Serialize, JsonSchema)]
pub struct SceneInfo {
    /// Its name in commands and files, such as `air-drum`.
    pub(super) id: &'static str,
    /// Its name on the screen.
    pub(super) name: Message,
    /// A few words on how it is played.
    pub(super) hint: Message,
    /// A sentence that says what it must be played with.
    pub(super) need: Message,
    /// The name of its drawable in the app.
    pub(super) icon: &'static str,
    /// Whether the user chooses the instrument that plays it.
    pub(super) has_instrument_choice: bool,
    /// Whether a take of it is sound, and not notes.
    pub(super) is_sound: bool,
    /// Whether the user chooses among how many steps it picks.
    pub(super) has_steps: bool,
    /// Whether its steps can be the notes of the piece's chord.
    pub(super) can_follow_chords: bool,
    /// Whether it plays a melody, which the user chooses.
    pub(super) has_tune: bool,
    /// What a player's card shows.
    pub(crate) face: Face,
    #[serde(skip)]
    pub(super) piece_use: PieceUse,
    #[serde(skip)]
    pub(crate) input: Input,
    #[serde(skip)]
    pub(crate) generator: Generator,
    /// Those of its built-in preset, one for each of its parameters. The first is its main control.
    #[serde(skip)]
    pub(crate) routes: Vec<Route>,
    /// The lowest and the highest pitch that it plays, for a player in that role. Drums have none.
    #[serde(skip)]
    pub(crate) compass: fn(&Role, &Music) -> Option<[Pitch; 2]>,
}

impl SceneInfo {
    /// Describes a scene of drums that offers no choices. Any other sets further fields over this.
    pub(super) fn new(
        id: &'static str,
        card: Card,
        input: Input,
        generator: Generator,
        routes: Vec<Route>,
    ) -> Self {
        Self {
            id,
            name: card.name,
            hint: card.hint,
            need: input.need(),
            icon: card.icon,
            has_instrument_choice: false,
            is_sound: matches!(generator, Generator::Soundscape),
            has_steps: false,
            can_follow_chords: false,
            has_tune: false,
            face: Face::Trail,
            piece_use: PieceUse::None,
            input,
            generator,
            routes,
            compass: |_, _| None,
        }
    }

    /// Its name in commands and files, such as `air-drum`.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// Its name on the screen.
    pub fn name(&self) -> Message {
        self.name.clone()
    }

    /// What it is played with.
    pub fn input(&self) -> Input {
        self.input
    }

    /// Whether a take of it is sound, and not notes.
    pub fn is_sound(&self) -> bool {
        self.is_sound
    }

    /// Whether the user chooses the instrument that plays it.
    pub fn has_instrument_choice(&self) -> bool {
        self.has_instrument_choice
    }

    /// Whether the user chooses among how many steps it picks.
    pub fn has_steps(&self) -> bool {
        self.has_steps
    }

    /// Whether its steps can be the notes of the piece's chord.
    pub fn can_follow_chords(&self) -> bool {
        self.can_follow_chords
    }

    /// Whether each of its notes is played on purpose, and so can be held back for a grid.
    pub fn can_be_quantised(&self) -> bool {
        matches!(self.piece_use, PieceUse::Accompaniment | PieceUse::Melody)
    }

    /// Whether it tells one finger from another. Any other follows the one that landed last.
    pub(crate) fn has_many_fingers(&self) -> bool {
        !matches!(self.face, Face::Trail | Face::Wind)
    }

    /// What it does with a piece.
    pub fn piece_use(&self) -> PieceUse {
        self.piece_use
    }

    /// Whether a source with `means` can play it.
    pub(crate) fn suits(&self, means: Means) -> bool {
        self.input.is_given_by(means)
    }

    /// The notes that it composes from a whole recording. Most scenes have none.
    pub(crate) fn compose(
        &self,
        signal: &Signal,
        gain: Option<f64>,
    ) -> Result<Vec<Cue>, SignalError> {
        match self.generator {
            Generator::Composer(compose) => compose(signal, gain),
            Generator::Mapper(_) | Generator::Soundscape => Ok(Vec::new()),
        }
    }
}

impl PartialEq for SceneInfo {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for SceneInfo {}

impl fmt::Display for SceneInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id)
    }
}

impl fmt::Debug for SceneInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.id, f)
    }
}
