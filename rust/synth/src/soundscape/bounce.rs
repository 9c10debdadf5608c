//! Renders a soundscape to a file. Memory stays flat whatever the length.

use std::path::Path;

use tonebrush_dsp::{Limiter, Quad, Speakers, TICK};
use tonebrush_score::Seconds;

use super::{Layer, Soundscape, SoundscapeParameters};
use crate::audio_file::{Encoding, WriteError, Writer};
use crate::master::limit;
use crate::time::{Frames, SampleRate};

/// Once the players have gone, what they set off and its echoes have this long to end.
const LONGEST_TAIL: Seconds = Seconds(10.0);
/// The tail has ended after a second below -70 dB.
const QUIET: f32 = 3e-4;

/// A soundscape's file that is being written. If it is dropped unfinished, any old file stays as it was.
pub struct Bounce {
    soundscape: Soundscape,
    limiters: [Limiter; 2],
    writer: Writer,
    rate: SampleRate,
    frames: u64,
}

impl Bounce {
    /// Starts the file that will be at `path`.
    pub fn create(
        path: &Path,
        encoding: Encoding,
        rate: SampleRate,
        speakers: Speakers,
    ) -> Result<Self, WriteError> {
        let writer = Writer::create(path, encoding, rate, speakers as u16)?;
        Ok(Self::new(writer, rate, speakers))
    }

    /// Starts to write into `writer`, which must have that rate and a channel for each speaker.
    pub fn new(writer: Writer, rate: SampleRate, speakers: Speakers) -> Self {
        Self {
            writer,
            soundscape: Soundscape::new(rate, speakers, &SoundscapeParameters::default()),
            limiters: [(); 2].map(|()| Limiter::new(rate.hz())),
            rate,
            frames: 0,
        }
    }

    /// Renders with `parameters` until the file lasts for `time`.
    pub fn write_until(
        &mut self,
        time: Seconds,
        parameters: &SoundscapeParameters,
    ) -> Result<(), WriteError> {
        while self.frames < self.rate.frames_in(time).0 {
            self.write_tick(parameters)?;
        }
        Ok(())
    }

    /// Fades out the winds and lets the other layers ring out, and puts the file in its place. Returns its length.
    pub fn finish(mut self, parameters: &SoundscapeParameters) -> Result<Seconds, WriteError> {
        let mut calm = parameters.clone();
        for player in &mut calm.players {
            [Layer::Wind, Layer::Air]
                .into_iter()
                .for_each(|layer| player.faders[layer as usize].level = 0.0);
        }
        let (end, mut heard) = (
            self.frames + self.rate.frames_in(LONGEST_TAIL).0,
            self.frames,
        );
        while self.frames < end.min(heard + u64::from(self.rate.get())) {
            if self.write_tick(&calm)? > QUIET {
                heard = self.frames;
            }
        }
        self.writer
            .finish()
            .map(|()| self.rate.seconds_of(Frames(self.frames)))
    }

    /// Returns its peak.
    fn write_tick(&mut self, parameters: &SoundscapeParameters) -> Result<f32, WriteError> {
        let (sound, mut samples) = (
            self.soundscape.play(parameters).unwrap_or(Quad::SILENCE),
            [0.0; 4 * TICK],
        );
        let count = limit(&mut self.limiters, sound.pairs())
            .interleave(self.soundscape.speakers, &mut samples);
        self.frames += TICK as u64;
        self.writer.write(&samples[..count])?;
        Ok(tonebrush_dsp::peak(&samples))
    }
}
