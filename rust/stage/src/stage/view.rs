//! What a screen shows of a stage.

use std::net::SocketAddr;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_messages::Message;
use tonebrush_score::{Beats, InstrumentId, Pitch, Scale};
use tonebrush_sensor::Senses;
use tonebrush_sensor::feature::Guidance;
use tonebrush_sensor::strap::{Strap, Trouble};

use super::options::Options;
use crate::profile::{Choices, Sitting};

/// Names a player for as long as they are on the stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
pub struct PlayerId(pub u32);

/// All that a screen shows of a stage, apart from what changes with every frame.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct StageView {
    /// The id of the scene that the selected player plays, or else that of the players who have no profile.
    pub scene: String,
    /// The ids of the scenes that some source can play.
    pub offered: Vec<String>,
    /// The lowest and highest pitch of the scene, or `None` if it plays drums.
    pub compass: Option<[Pitch; 2]>,
    /// Among how many steps of the scale an effort picks.
    pub steps: usize,
    /// What plays the first player's melody.
    pub instrument: InstrumentId,
    /// Whether a heart leads the piece. `None` where there is no such choice.
    pub leads_piece: Option<bool>,
    /// Whether the players are silenced.
    pub is_paused: bool,
    /// How long the take has run, if one is being recorded.
    pub take_seconds: Option<u32>,
    /// Which count, from 1, is sounding while a take is counted in.
    pub count_in: Option<usize>,
    /// Why the take that is being recorded is not reaching the disk. The music goes on, and so do its notes in memory.
    pub take_failure: Option<Message>,
    /// Whether some source could be calibrated for the scene.
    pub can_calibrate: bool,
    /// What to do, while a calibration runs.
    pub guidance: Option<Guidance>,
    /// In the order in which they joined.
    pub players: Vec<PlayerView>,
    /// Those who have left, and whose signal of the last take can still be saved.
    pub departed: Vec<PlayerView>,
    /// Whether straps are being looked for.
    pub is_searching: bool,
    /// The straps that have been seen and are not playing.
    pub nearby: Vec<NearbyStrap>,
    /// Why Bluetooth does not work.
    pub trouble: Option<Trouble>,
    /// The connection to other programs.
    pub osc: OscState,
    /// The player who is being set up, if one is.
    pub selected: Option<PlayerId>,
    /// The people who are remembered, and are not on the stage.
    pub profiles: Vec<ProfileView>,
    /// How the players keep time, and how loud they may be.
    pub options: Options,
    /// Whether the piece is running.
    pub is_playing: bool,
    /// Whether the piece has a melody for The tune.
    pub has_melody: bool,
    /// The key that is being played in.
    pub key: Scale,
    /// The name of its tonic.
    pub tonic: &'static str,
    /// The page of bars that the playhead is on.
    pub bars: Vec<BarView>,
}

/// One bar of the piece, as players see it.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct BarView {
    /// Its bar line.
    pub start: Beats,
    /// The next bar line.
    pub end: Beats,
    /// How many counts it has.
    pub counts: u32,
    /// The names of its chords. They are guessed if none has been set, and a blank piece has none.
    pub chords: Vec<String>,
}

/// A person who can be brought back to the stage.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct ProfileView {
    /// As they were left.
    pub choices: Choices,
    /// What they play with.
    pub source: SourceKind,
}

/// How a calibration went.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Verdict {
    /// Why it must be tried again. With none, the player is ready.
    pub fault: Option<Message>,
}

/// What a player plays with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
#[non_exhaustive]
pub enum SourceKind {
    /// Fingers on their card.
    Touch,
    /// Switches, keys, or a game controller's buttons.
    Switches,
    /// A MIDI keyboard or pad.
    Midi,
    /// A strap, over Bluetooth.
    Strap,
    /// The device's own motion.
    Tablet,
    /// A file.
    Recording,
    /// A generated signal.
    Demonstration,
    /// Another program, by OSC.
    Remote,
}

/// A strap that could be connected.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct NearbyStrap {
    /// The name that it advertises, or else its address.
    pub name: String,
    /// What tells it from every other.
    pub address: String,
    /// What it senses, in a few words.
    pub senses: Message,
    #[serde(skip)]
    pub(crate) strap: Strap,
}

impl NearbyStrap {
    pub(super) fn of(strap: &Strap) -> Self {
        Self {
            name: strap.name.clone(),
            address: strap.address.clone(),
            senses: strap.kind.description(),
            strap: strap.clone(),
        }
    }
}

/// The state of OSC.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct OscState {
    /// Where players may join from, if they may.
    pub listening: Option<SocketAddr>,
    /// Where features are sent, if they are.
    pub sending: Option<SocketAddr>,
    /// Messages that were malformed, unknown, too many, or from a player who found no slot.
    pub dropped: u32,
}

/// One player, and their source.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct PlayerView {
    /// What it is known by.
    pub id: PlayerId,
    /// A strap's or a file's name, or a demonstration's kind.
    pub name: String,
    /// The nearest [`Origin`] to [`Self::source`].
    #[serde(skip)]
    pub origin: Origin,
    /// What they play with.
    pub source: SourceKind,
    /// How they play. A player without a profile has no name.
    pub choices: Choices,
    /// The ids of the scenes that they can play, in the app's order.
    pub offered: Vec<String>,
    /// The lowest and highest pitch that they play, or `None` for drums.
    pub compass: Option<[Pitch; 2]>,
    /// The name of the chord that they would play, if they play chords.
    pub chord: Option<String>,
    /// How many switches are theirs. With none, they have all that are nobody else's.
    pub switches: usize,
    /// Whether each switch that is pressed becomes theirs.
    pub is_learning: bool,
    /// Whether their source can be calibrated for their scene.
    pub can_calibrate: bool,
    /// What they should do, while they are being calibrated.
    pub guidance: Option<Guidance>,
    /// How that went, until it is dismissed.
    pub verdict: Option<Verdict>,
    /// How many sittings of theirs are remembered.
    pub sittings: usize,
    /// The latest of those, which may still be going on.
    pub last_sitting: Option<Sitting>,
    /// What it can play by.
    pub senses: Senses,
    /// How it is doing.
    pub status: Status,
    /// Why its link is down, or why its recording stopped short.
    pub cause: Option<Message>,
    /// In percent.
    pub battery: Option<u8>,
    /// Samples a second of the stream that is traced, to two digits.
    pub rate: Option<u32>,
    /// Heartbeats a minute.
    pub bpm: Option<u32>,
    /// How many controls it gives.
    pub channels: usize,
    /// Packets that were short or garbled.
    pub dropped: u32,
    /// Whether the scene can be played by it.
    pub is_suited: bool,
    /// Whether it could be calibrated for the scene, and has not been.
    pub wants_calibration: bool,
    /// Whether what it sent during the last take can be saved.
    pub has_signal: bool,
}

/// A sort of source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Origin {
    /// Over Bluetooth.
    Strap,
    /// The device's own motion.
    Tablet,
    /// A finger.
    Pad,
    /// A file.
    Recording,
    /// A generated signal.
    Demonstration,
    /// Another program, by OSC.
    Remote,
}

/// How a source is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Status {
    /// It has sent nothing yet.
    Seeking,
    /// All is well.
    Playing,
    /// It is connected, but not on skin.
    OffSkin,
    /// It has stopped sending, and is waited for.
    Lost,
    /// It is a recording, and is over.
    Ended,
}

/// Something that has happened to the source of this name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE", tag = "kind", content = "name")]
pub enum Notice {
    /// Its calibration went well.
    Calibrated(String),
    /// Its effort could not be told from rest, or it was lost meanwhile.
    NotCalibrated(String),
}

/// What changes with every frame of a screen.
#[derive(Clone, Debug, Default)]
pub struct Vitals {
    /// From 0 to 1: one for each control, or the last hit as it fades.
    pub meters: Vec<f32>,
    /// The least and the greatest value in each step of the latest stretch, oldest first, from -1 to 1.
    pub trace: Vec<[f32; 2]>,
}
