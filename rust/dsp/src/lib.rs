//! Signal processing: numbers in, numbers out. Nothing here knows of notes, files or devices.
//!
//! Streaming processors work on a [`Tick`] at a time. They allocate when they are made and never
//! after, so an audio callback may run them.

mod biquad;
mod block;
mod delay;
mod filter;
mod limiter;
mod low_pass;
mod noise_floor;
mod onset;
mod oscillators;
mod partial;
mod periods;
mod phase_lock;
pub mod pitch;
mod pitch_picture;
mod quantizer;
mod real_fft;
mod resampler;
mod resonators;
mod reverb;
mod sample;
mod simd;
mod sonogram;
mod spectra;
mod stft;
mod stretch;
mod surround;
mod vocoder;

#[cfg(test)]
mod test_signals;

pub use biquad::Biquad;
pub use block::{Pan, Stereo, TICK, Tick, apply_ramp, decibels_to_gain, peak, rms};
pub use filter::Shelf;
pub use limiter::Limiter;
pub use low_pass::LowPass;
pub use noise_floor::noise_floor;
pub use oscillators::{BANK_SINES, FmPair, Sine, SineBank};
pub use partial::Partial;
pub use periods::{Period, Periods};
pub use pitch_picture::{PitchColumn, PitchPicture};
pub use quantizer::Quantizer;
pub use resampler::Resampler;
pub use resonators::{Noise, RESONATORS, Resonators};
pub use reverb::Reverb;
pub use sample::{Sample, Signal, read_ramped, to_16_bits};
pub use simd::add_scaled;
pub use sonogram::Sonogram;
pub use spectra::{Framing, Spectra};
pub use stft::FrameSize;
pub use stretch::{Material, StreamStretcher, Stretcher, Survey, Surveyor};
pub use surround::{Echo, Quad, Speakers, Spot};
pub use vocoder::Vocoder;
