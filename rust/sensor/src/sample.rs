//! What every source gives.

use std::fmt;
use std::str::FromStr;

use arrayvec::ArrayVec;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The most numbers in one sample. Further channels are left out.
pub const MAX_VALUES: usize = 8;

/// The numbers of one sample.
pub type Values = ArrayVec<f64, MAX_VALUES>;

/// What the numbers of a sample mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    /// Heartbeats a minute.
    HeartBpm,
    /// Milliseconds since the beat before. The sample's time is that of its beat.
    RrMs,
    /// An electrocardiogram, in microvolts.
    EcgUv,
    /// Acceleration along x, y and z, in g.
    AccG,
    /// Turning about x, y and z, in degrees a second.
    GyroDps,
    /// Roll, pitch and yaw, in degrees.
    AngleDeg,
    /// Channels of muscle signal, raw or as an envelope. In millivolts, where the unit is known.
    Level,
    /// The battery's charge.
    BatteryPercent,
}

impl Stream {
    /// Every stream.
    pub const ALL: [Self; 8] = [
        Self::HeartBpm,
        Self::RrMs,
        Self::EcgUv,
        Self::AccG,
        Self::GyroDps,
        Self::AngleDeg,
        Self::Level,
        Self::BatteryPercent,
    ];

    /// Its name in files and commands.
    pub fn name(self) -> &'static str {
        match self {
            Self::HeartBpm => "heart_bpm",
            Self::RrMs => "rr_ms",
            Self::EcgUv => "ecg_uv",
            Self::AccG => "acc_g",
            Self::GyroDps => "gyro_dps",
            Self::AngleDeg => "angle_deg",
            Self::Level => "level",
            Self::BatteryPercent => "battery_percent",
        }
    }

    /// How many numbers a sample needs.
    pub(crate) fn least_values(self) -> usize {
        match self {
            Self::AccG | Self::GyroDps | Self::AngleDeg => 3,
            _ => 1,
        }
    }
}

/// One reading of one stream.
#[derive(Clone, Debug, PartialEq)]
pub struct Sample {
    /// When it was taken. Within a stream, times never go back.
    pub time: f64,
    /// What it is of.
    pub stream: Stream,
    /// All finite.
    pub values: Values,
}

impl Sample {
    /// A sample of the first [`MAX_VALUES`] of `values`.
    pub fn new(time: f64, stream: Stream, values: impl IntoIterator<Item = f64>) -> Self {
        Self {
            time,
            stream,
            values: values.into_iter().take(MAX_VALUES).collect(),
        }
    }

    /// Whether it has the numbers that its stream needs, and none that would overflow when squared.
    pub fn is_sound(&self) -> bool {
        self.time.is_finite()
            && self.values.len() >= self.stream.least_values()
            && self.values.iter().all(|value| value.abs() < 1e15)
    }
}

/// What a recording is of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// A muscle's voltage, or its envelope.
    Emg,
    /// The heart's voltage.
    Ecg,
    /// A heart rate, or the intervals between beats.
    Heart,
    /// Acceleration.
    Motion,
}

impl Kind {
    /// Every kind. A recording of several is taken for the first of them.
    pub const ALL: [Self; 4] = [Self::Emg, Self::Ecg, Self::Motion, Self::Heart];

    /// The streams that it may be made of, the more exact first.
    pub fn streams(self) -> &'static [Stream] {
        match self {
            Self::Emg => &[Stream::Level],
            Self::Ecg => &[Stream::EcgUv],
            Self::Heart => &[Stream::RrMs, Stream::HeartBpm],
            Self::Motion => &[Stream::AccG],
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Emg => "emg",
            Self::Ecg => "ecg",
            Self::Heart => "heart",
            Self::Motion => "motion",
        })
    }
}

impl FromStr for Kind {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Self::ALL
            .into_iter()
            .find(|kind| kind.to_string().eq_ignore_ascii_case(name))
            .ok_or("the kinds are emg, ecg, heart and motion")
    }
}

/// What a source can play by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, JsonSchema)]
pub struct Senses {
    /// The effort of a muscle.
    pub muscle: bool,
    /// Heartbeats.
    pub heart: bool,
    /// How far it is tilted.
    pub tilt: bool,
    /// Hits, soon enough to drum with.
    pub hits: bool,
}

impl Senses {
    /// What `streams` give, if they arrive without delay.
    pub fn of(streams: &[Stream]) -> Self {
        let has = |kind: Kind| kind.streams().iter().any(|own| streams.contains(own));
        Self {
            muscle: has(Kind::Emg),
            heart: has(Kind::Ecg) || has(Kind::Heart),
            tilt: has(Kind::Motion),
            hits: has(Kind::Motion),
        }
    }
}
