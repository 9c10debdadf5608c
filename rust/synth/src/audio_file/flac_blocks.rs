//! Decodes any one block of a mono FLAC file that is in memory. Blocks do not depend on each other.

use std::io::Cursor;

use symphonia::core::codecs::audio::{AudioCodecParameters, AudioDecoder};
use symphonia::core::formats::{FormatReader, TrackType};
use symphonia::core::io::MediaSourceStream;
use symphonia::core::packet::PacketRef;
use symphonia::core::units::{Duration, Timestamp};
use symphonia::default::codecs::FlacDecoder;
use symphonia::default::formats::FlacReader;

use super::read_error::ReadError;

#[derive(Debug)]
pub(crate) struct FlacBlocks {
    codec: AudioCodecParameters,
    blocks: Vec<&'static [u8]>,
}

impl FlacBlocks {
    /// Finds the blocks, which is ten times as quick as decoding them. Nothing may follow the last.
    pub(crate) fn of(file: &'static [u8]) -> Result<Self, ReadError> {
        let stream = MediaSourceStream::new(Box::new(Cursor::new(file)), Default::default());
        let mut reader = FlacReader::try_new(stream, Default::default())?;
        let track = reader.default_track(TrackType::Audio);
        let codec = track.and_then(|track| track.codec_params.as_ref()?.audio().cloned());

        let mut lengths = Vec::new();
        while let Some(packet) = reader.next_packet()? {
            lengths.push(packet.data.len());
        }
        let mut rest = &file[file.len() - lengths.iter().sum::<usize>()..];
        Ok(Self {
            codec: codec.ok_or(ReadError::Empty)?,
            blocks: Vec::from_iter(
                lengths
                    .into_iter()
                    .filter_map(|length| rest.split_off(..length)),
            ),
        })
    }

    pub(crate) fn decode(&self, block: usize) -> Result<Vec<i16>, ReadError> {
        let bytes = self.blocks.get(block).ok_or(ReadError::Empty)?;
        let mut samples = Vec::new();
        FlacDecoder::try_new(&self.codec, &Default::default())?
            .decode_ref(&PacketRef::new(0, Timestamp::ZERO, Duration::ZERO, bytes))?
            .copy_to_vec_interleaved(&mut samples);
        Ok(samples)
    }
}
