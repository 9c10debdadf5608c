//! From a body to numbers that can play music.
//!
//! A [`strap`] or a [`signal`] file gives timed [`Sample`]s, and a [`feature::Tracker`] turns them
//! into effort, beats and hits. Only the radio and [`osc`] read a clock: decoders and features are pure and
//! causal, so a file replays exactly as a strap plays. Every time and span here is in seconds.

mod analysis;
pub mod feature;
pub mod generated;
pub mod osc;
pub mod packet;
mod sample;
pub mod signal;
pub mod strap;
mod tracking;

pub use sample::{Kind, MAX_VALUES, Sample, Senses, Stream, Values};
