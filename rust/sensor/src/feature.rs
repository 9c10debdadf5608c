//! What scenes play by: effort, heartbeats, steps, hits and movement.
//!
//! A [`Tracker`] finds these in one source's samples as they come, and an [`Analysis`] lists those of a whole recording.

pub use crate::analysis::Analysis;
pub use crate::tracking::{
    Aim, Calibration, CalibrationFault, Control, Controls, Feature, Guidance, MAX_CHANNELS,
    Movement, Orientation, Quantity, Readings, TooAlike, Tracker,
};
