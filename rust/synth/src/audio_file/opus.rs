//! Decodes the packets of Opus, for which Symphonia has the containers and no decoder.

use opus_decoder::{OpusDecoder, OpusError, OpusMultistreamDecoder};
use symphonia::core::audio::{AudioBuffer, AudioMut, AudioSpec, Channels, GenericAudioSlice};

use super::read_error::ReadError;

/// Opus is always decoded at this rate, whatever it was made from.
pub(super) const RATE: u32 = 48_000;

pub(super) struct Decoder {
    streams: Streams,
    channels: usize,
    /// What the header asks the samples to be multiplied by.
    gain: f32,
    interleaved: Vec<f32>,
    block: AudioBuffer<f32>,
}

enum Streams {
    One(Box<OpusDecoder>),
    Several(OpusMultistreamDecoder),
}

/// How many frames at the start only warm the decoder up, by a stream's `header`, which RFC 7845 describes.
pub(super) fn pre_skip(header: &[u8]) -> u64 {
    field(header, 10).map_or(0, |it| u16::from_le_bytes(it).into())
}

fn field(header: &[u8], place: usize) -> Option<[u8; 2]> {
    header.get(place..)?.first_chunk().copied()
}

impl Decoder {
    pub(super) fn new(header: &[u8]) -> Result<Self, ReadError> {
        let channels = usize::from(header.get(9).copied().unwrap_or(0));
        let streams = match header.get(18..) {
            Some([1..=255, streams, coupled, mapping @ ..]) => {
                let [streams, coupled] = [*streams, *coupled].map(usize::from);
                let mapping = &mapping[..channels.min(mapping.len())];
                Streams::Several(
                    OpusMultistreamDecoder::new(RATE, channels, streams, coupled, mapping)
                        .map_err(damaged)?,
                )
            }
            _ => Streams::One(OpusDecoder::new(RATE, channels).map_err(damaged)?.into()),
        };
        let decibels = f32::from(field(header, 16).map_or(0, i16::from_le_bytes)) / 256.0;
        let spec = AudioSpec::new(RATE, Channels::Discrete(channels as u16));
        Ok(Self {
            streams,
            channels,
            gain: 10_f32.powf(decibels / 20.0),
            interleaved: vec![0.0; channels * OpusDecoder::MAX_FRAME_SIZE_48K],
            block: AudioBuffer::new(spec, OpusDecoder::MAX_FRAME_SIZE_48K),
        })
    }

    pub(super) fn decode(&mut self, packet: &[u8]) -> Result<(), ReadError> {
        let frames = match &mut self.streams {
            Streams::One(it) => it.decode_float(packet, &mut self.interleaved, false),
            Streams::Several(it) => it.decode_float(packet, &mut self.interleaved, false),
        };
        let frames = frames.map_err(damaged)?;
        let samples = &mut self.interleaved[..frames * self.channels];
        samples.iter_mut().for_each(|it| *it *= self.gain);
        self.block.resize_uninit(frames);
        self.block.copy_from_slice_interleaved(&samples);
        Ok(())
    }

    pub(super) fn last_decoded(&self) -> GenericAudioSlice<'_> {
        GenericAudioSlice::F32(self.block.slice(..))
    }
}

fn damaged(error: OpusError) -> ReadError {
    ReadError::Damaged(error.to_string())
}
