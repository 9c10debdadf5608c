//! The ways in which instruments are grouped.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How an instrument's sound goes on once it has begun.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Articulation {
    /// Plucked or struck: it dies away.
    Decaying,
    /// Bowed or blown: it holds for as long as the note does.
    Sustained,
    /// A kit of drums: each rings to its end, however short the note.
    Drums,
}

/// The group that an instrument is listed under.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Family {
    /// The user's own.
    Own,
    /// Pianos.
    Keys,
    /// Guitars and basses.
    Plucked,
    /// Violin and cello.
    Bowed,
    /// Flutes, brass, voices and other held tones.
    Blown,
    /// Bars, bells and drums.
    Struck,
}
