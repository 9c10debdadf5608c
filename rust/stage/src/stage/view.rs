//! What a screen shows of a stage.

use std::net::SocketAddr;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_messages::Message;
use tonebrush_score::{InstrumentId, Pitch};
use tonebrush_sensor::Senses;
use tonebrush_sensor::feature::Guidance;
use tonebrush_sensor::strap::{Strap, Trouble};

/// Names a source for as long as it is on the stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
pub struct PlayerId(pub u32);

/// All that a screen shows of a stage, apart from what changes with every frame.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct StageView {
    /// The id of the scene being played.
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

/// One source.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct PlayerView {
    /// What it is known by.
    pub id: PlayerId,
    /// A strap's or a file's name, or a demonstration's kind.
    pub name: String,
    /// What sort of source it is.
    pub origin: Origin,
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
