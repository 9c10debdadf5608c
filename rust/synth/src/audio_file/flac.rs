//! Drives the FLAC encoder a block at a time, so that no more than a block is ever in memory.

use std::io::{Seek, Write};

use flacenc::bitsink::ByteSink;
use flacenc::component::{BitRepr, Stream, StreamInfo};
use flacenc::config::Encoder;
use flacenc::error::{Verified, Verify};
use flacenc::source::{Context, Fill, FrameBuf};
use tonebrush_messages as messages;

use super::write_error::WriteError;
use crate::time::SampleRate;

const BITS: usize = 16;
pub(crate) const BLOCK_FRAMES: usize = 4_096;

pub(super) struct FlacWriter<W> {
    file: W,
    config: Verified<Encoder>,
    info: StreamInfo,
    block: (FrameBuf, Context),
    waiting: Vec<i32>,
}

impl<W: Write + Seek> FlacWriter<W> {
    pub(super) fn new(file: W, rate: SampleRate, channels: usize) -> Result<Self, WriteError> {
        let too_much = |_| WriteError::Format(messages::write_flac_unsuited().into());
        let mut writer = Self {
            file,
            config: Encoder::default()
                .into_verified()
                .map_err(|(_, error)| refused(error))?,
            info: StreamInfo::new(rate.get() as usize, channels, BITS).map_err(too_much)?,
            block: (
                FrameBuf::with_size(channels, BLOCK_FRAMES).map_err(refused)?,
                Context::new(BITS, channels),
            ),
            waiting: Vec::new(),
        };
        writer.write_header()?;
        Ok(writer)
    }

    pub(super) fn write(&mut self, samples: &[i16]) -> Result<(), WriteError> {
        for &sample in samples {
            self.waiting.push(sample.into());
            if self.waiting.len() == BLOCK_FRAMES * self.info.channels() {
                self.write_block()?;
            }
        }
        Ok(())
    }

    /// Writes the last block, then the header again now that it can tell the length and checksum.
    pub(super) fn finish(mut self) -> Result<(), WriteError> {
        if !self.waiting.is_empty() {
            self.write_block()?;
        }
        self.info.set_md5_digest(&self.block.1.md5_digest());
        self.info.set_total_samples(self.block.1.total_samples());
        self.file.rewind()?;
        self.write_header()?;
        Ok(self.file.flush()?)
    }

    fn write_header(&mut self) -> Result<(), WriteError> {
        // A short last block does not count: decoders take unequal sizes for a variable-block stream.
        self.info
            .set_block_sizes(BLOCK_FRAMES, BLOCK_FRAMES)
            .map_err(refused)?;
        self.write_part(&Stream::with_stream_info(self.info.clone()))
    }

    fn write_block(&mut self) -> Result<(), WriteError> {
        self.block
            .fill_interleaved(&self.waiting)
            .map_err(refused)?;
        self.waiting.clear();
        let number = self.block.1.current_frame_number().unwrap_or(0);
        let frame =
            flacenc::encode_fixed_size_frame(&self.config, &self.block.0, number, &self.info)
                .map_err(refused)?;
        self.info.update_frame_info(&frame);
        self.write_part(&frame)
    }

    fn write_part(&mut self, part: &impl BitRepr) -> Result<(), WriteError> {
        let mut bytes = ByteSink::new();
        part.write(&mut bytes).map_err(refused)?;
        Ok(self.file.write_all(bytes.as_slice())?)
    }
}

fn refused(error: impl std::fmt::Display) -> WriteError {
    WriteError::Format(error.to_string())
}
