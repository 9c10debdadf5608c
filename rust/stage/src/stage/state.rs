//! What a screen shows of a stage.

use std::net::SocketAddr;

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_score::{InstrumentId, Pitch};
use tonebrush_sensor::Senses;
use tonebrush_sensor::feature::Guidance;
use tonebrush_sensor::strap::{Nearby, Trouble};

use super::player::PlayerId;
use crate::scene::Scene;

/// All that changes only now and then.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct StageState {
    /// The one being played.
    pub scene: Scene,
    /// Those that some source can drive.
    pub offered: Vec<Scene>,
    /// The lowest and highest pitch of the scene, or `None` if it plays drums.
    pub compass: Option<[Pitch; 2]>,
    /// What plays the first player's melody.
    pub instrument: InstrumentId,
    /// Whether a heart leads the piece. `None` where there is no such choice.
    pub leads_piece: Option<bool>,
    /// Whether the players are silenced.
    pub is_paused: bool,
    /// How long the take has run, if one is being recorded.
    pub take_seconds: Option<u32>,
    /// Whether some source could be calibrated for the scene.
    pub can_calibrate: bool,
    /// What to do, while a calibration runs.
    pub guidance: Option<Guidance>,
    /// In the order in which they joined.
    pub players: Vec<PlayerState>,
    /// Those who have left, and whose signal of the last take can still be saved.
    pub departed: Vec<PlayerState>,
    /// Whether straps are being looked for.
    pub is_searching: bool,
    /// The straps that have been seen and are not playing.
    pub nearby: Vec<Nearby>,
    /// Why Bluetooth does not work.
    pub trouble: Option<Trouble>,
    /// The way to other programs.
    pub osc: OscState,
}

/// How OSC stands.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct OscState {
    /// Where players may join from, if they may.
    pub listening: Option<SocketAddr>,
    /// Where features are sent, if they are.
    pub sending: Option<SocketAddr>,
    /// Messages that were malformed, unknown, too many, or from a player who found no seat.
    pub dropped: u32,
}

/// One source.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct PlayerState {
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
    pub cause: Option<String>,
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
