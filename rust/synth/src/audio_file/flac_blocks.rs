//! Decodes any one block of a mono FLAC file that is in memory. Blocks do not depend on each other.

use std::fmt;
use std::io::Cursor;
use std::sync::{Mutex, PoisonError};

use symphonia::core::codecs::audio::{AudioCodecParameters, AudioDecoder};
use symphonia::core::formats::{FormatReader, TrackType};
use symphonia::core::io::MediaSourceStream;
use symphonia::core::packet::PacketRef;
use symphonia::core::units::{Duration, Timestamp};
use symphonia::default::codecs::FlacDecoder;
use symphonia::default::formats::FlacReader;

use super::flac_note;
use super::read_error::ReadError;

pub(crate) struct FlacBlocks {
    codec: AudioCodecParameters,
    finder: Mutex<Finder>,
}

/// Finds the blocks as far as they are asked for, which is ten times as quick as decoding them.
struct Finder {
    /// Until the last has been found.
    reader: Option<FlacReader<'static>>,
    found: Vec<&'static [u8]>,
    rest: &'static [u8],
}

impl Finder {
    fn block(&mut self, number: usize) -> Result<&'static [u8], ReadError> {
        while self.found.len() <= number {
            let packet = self
                .reader
                .as_mut()
                .ok_or(ReadError::Empty)?
                .next_packet()?;
            let block = packet.and_then(|it| self.rest.split_off(..it.data.len()));
            self.found.push(block.ok_or(ReadError::Empty)?);
            self.reader.take_if(|_| self.rest.is_empty());
        }
        Ok(self.found[number])
    }
}

impl fmt::Debug for FlacBlocks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FlacBlocks").finish_non_exhaustive()
    }
}

impl FlacBlocks {
    pub(crate) fn of(file: &'static [u8]) -> Result<Self, ReadError> {
        let stream = MediaSourceStream::new(Box::new(Cursor::new(file)), Default::default());
        let reader = FlacReader::try_new(stream, Default::default())?;
        let track = reader.default_track(TrackType::Audio);
        let codec = track.and_then(|track| track.codec_params.as_ref()?.audio().cloned());
        Ok(Self {
            codec: codec.ok_or(ReadError::Empty)?,
            finder: Mutex::new(Finder {
                reader: Some(reader),
                found: Vec::new(),
                rest: flac_note::sound_of(file).ok_or(ReadError::Empty)?,
            }),
        })
    }

    pub(crate) fn decode(&self, block: usize) -> Result<Vec<i16>, ReadError> {
        let bytes = self
            .finder
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .block(block)?;
        let mut samples = Vec::new();
        FlacDecoder::try_new(&self.codec, &Default::default())?
            .decode_ref(&PacketRef::new(0, Timestamp::ZERO, Duration::ZERO, bytes))?
            .copy_to_vec_interleaved(&mut samples);
        Ok(samples)
    }
}
