//! Streams samples into an MP3 file, whose first frame tells players its exact length.

use std::io::{Seek, Write};

use rusty_mp3::{Mp3Encoder, Mp3EncoderConfig};
use tonebrush_messages as messages;

use super::write_error::WriteError;
use crate::time::SampleRate;

/// 1.2 MB a minute: small enough for any messenger.
const KILOBITS_PER_SECOND: u32 = 160;

pub(super) struct Mp3Writer<W> {
    encoder: Mp3Encoder,
    file: W,
    rate: SampleRate,
    channels: u16,
}

impl<W: Write + Seek> Mp3Writer<W> {
    pub(super) fn new(file: W, rate: SampleRate, channels: u16) -> Result<Self, WriteError> {
        if channels > 2 || rusty_mp3::encoder_header(rate.get(), channels, 0).is_err() {
            return Err(WriteError::Format(messages::write_mp3_unsuited().into()));
        }
        let encoder = Mp3Encoder::new(Mp3EncoderConfig {
            bitrate_kbps: KILOBITS_PER_SECOND,
            vbr_quality: None,
        });
        Ok(Self {
            encoder,
            file,
            rate,
            channels,
        })
    }

    pub(super) fn write(&mut self, samples: &[f32]) -> Result<(), WriteError> {
        self.encoder
            .push_pcm_f32(samples, self.channels, self.rate.get())
            .map_err(|error| WriteError::Format(error.to_string()))?;
        self.write_packets()
    }

    pub(super) fn finish(mut self) -> Result<(), WriteError> {
        self.encoder.finish();
        self.write_packets()?;
        self.file.rewind()?;
        self.file
            .write_all(self.encoder.lame_tag_frame().unwrap_or_default())?;
        Ok(self.file.flush()?)
    }

    fn write_packets(&mut self) -> Result<(), WriteError> {
        while let Ok(packet) = self.encoder.next_packet() {
            self.file.write_all(&packet)?;
        }
        Ok(())
    }
}
