//! Released items that have been superseded. Each forwards to what replaced it.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tonebrush_messages as messages;
use tonebrush_score::{InstrumentId, Pitch};
use tonebrush_sensor::Senses;
use tonebrush_sensor::feature::Guidance;
use tonebrush_sensor::strap::{Nearby, Trouble};
use tonebrush_synth::Instrument;

use crate::error::StageError;
use crate::music::Music;
use crate::preset::Preset;
use crate::role::Role;
use crate::scene::{self, Means, SceneInfo, Unsuited};
use crate::sonify::SonifySettings;
use crate::stage::{Origin, OscState, PlayerId, PlayerView, Stage, Status};

/// One of the seven scenes that were released. [`scenes`](crate::scenes) has every scene.
///
/// A later scene has no variant. Where one `Scene` must be given for it, that is the first which is played
/// with the same [`Input`](crate::Input). Lists of `Scene`s leave it out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Scene {
    /// Effort or tilt picks a step of the scale, and holds it.
    Melody,
    /// One sliding tone.
    Glide,
    /// Four voices in fixed rhythms follow the effort.
    Quartet,
    /// A drum on every heartbeat, or the heart's tempo for a piece.
    Pulse,
    /// A drum for every hit.
    AirDrum,
    /// A note for every block of a recording.
    Blocks,
    /// Turning raises a wind around the room, and steps lift it.
    Wind,
}

impl Scene {
    /// Every variant.
    pub const ALL: [Self; 7] = [
        Self::Melody,
        Self::Glide,
        Self::Quartet,
        Self::Pulse,
        Self::AirDrum,
        Self::Blocks,
        Self::Wind,
    ];

    /// Whether a source with `means` can drive it.
    pub fn suits(self, means: Means) -> bool {
        self.info().suits(means)
    }

    /// As [`Self::suits`], with the reason if it does not.
    pub fn check(self, means: Means) -> Result<(), Unsuited> {
        self.info().check(means)
    }

    /// What plays the melody unless another is chosen.
    pub fn usual_instrument() -> &'static Arc<Instrument> {
        scene::usual_instrument()
    }

    /// The lowest and the highest pitch that it plays for one player, or `None` if it plays drums.
    pub fn compass(self, lead: &Instrument) -> Option<[Pitch; 2]> {
        let (preset, music) = (self.info().built_in_preset(), Music::default());
        (self.info().compass)(
            &Role::shared(0, preset, &Arc::new(lead.clone()), &music),
            &music,
        )
    }

    fn info(self) -> &'static SceneInfo {
        SceneInfo::named(&self.to_string()).expect("a released scene stays in the table")
    }

    fn nearest_to(id: &str) -> Self {
        let input = SceneInfo::named(id).map(SceneInfo::input);
        let alike = || {
            Self::ALL
                .into_iter()
                .find(|it| Some(it.info().input) == input)
        };
        id.parse().ok().or_else(alike).unwrap_or(Self::Melody)
    }
}

/// Its name in commands and files, such as `air-drum`.
impl fmt::Display for Scene {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl FromStr for Scene {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let names = Self::ALL.map(|scene| scene.to_string());
        let place = names.iter().position(|own| own.eq_ignore_ascii_case(name));
        place
            .map(|place| Self::ALL[place])
            .ok_or_else(|| messages::scene_list(names.join(", ")).into())
    }
}

impl Preset {
    /// The scene as it comes. See [`SceneInfo::built_in_preset`].
    pub fn built_in(scene: Scene) -> &'static Arc<Self> {
        scene.info().built_in_preset()
    }

    /// Whose sounds it plays, or the nearest [`Scene`] to that. See [`Self::scene_info`].
    pub fn scene(&self) -> Scene {
        Scene::nearest_to(self.scene_info().id())
    }
}

impl SonifySettings {
    /// The scene as it comes. See [`Self::for_scene`].
    pub fn of(scene: Scene) -> Self {
        Self::for_scene(scene.info())
    }
}

impl Stage {
    /// Changes the scene. See [`Self::choose_scene`].
    pub fn choose(&self, scene: Scene) -> Result<(), StageError> {
        self.choose_scene(scene.info().id())
    }

    /// Adds a strap, and stops the search. See [`Self::connect_nearby`].
    pub fn connect(&self, strap: Nearby) -> Result<PlayerId, StageError> {
        self.add_strap(strap.into())
    }

    /// How things stand. See [`Self::view`].
    pub fn state(&self) -> StageState {
        let view = self.view();
        StageState {
            scene: Scene::nearest_to(&view.scene),
            offered: Scene::ALL
                .into_iter()
                .filter(|it| view.offered.contains(&it.to_string()))
                .collect(),
            compass: view.compass,
            instrument: view.instrument,
            leads_piece: view.leads_piece,
            is_paused: view.is_paused,
            take_seconds: view.take_seconds,
            can_calibrate: view.can_calibrate,
            guidance: view.guidance,
            players: view.players.into_iter().map(player_state).collect(),
            departed: view.departed.into_iter().map(player_state).collect(),
            is_searching: view.is_searching,
            nearby: view.nearby.into_iter().map(|it| it.strap.into()).collect(),
            trouble: view.trouble,
            osc: view.osc,
        }
    }
}

/// A [`StageView`](crate::StageView), in terms of [`Scene`] and [`Nearby`].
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

/// A [`PlayerView`], with its cause in English.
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

fn player_state(view: PlayerView) -> PlayerState {
    PlayerState {
        id: view.id,
        name: view.name,
        origin: view.origin,
        senses: view.senses,
        status: view.status,
        cause: view.cause.map(String::from),
        battery: view.battery,
        rate: view.rate,
        bpm: view.bpm,
        channels: view.channels,
        dropped: view.dropped,
        is_suited: view.is_suited,
        wants_calibration: view.wants_calibration,
        has_signal: view.has_signal,
    }
}
