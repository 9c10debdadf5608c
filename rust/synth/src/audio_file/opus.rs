//! Decodes the packets of Opus, for which Symphonia has the containers and no decoder.

use opus_pure::{MAX_PACKET_SAMPLES, OpusMSDecoder};
use symphonia::core::audio::{AudioBuffer, AudioMut, AudioSpec, Channels, GenericAudioSlice};
use tonebrush_messages as messages;

use super::read_error::ReadError;

/// Opus is always decoded at this rate, whatever it was made from.
pub(super) const RATE: u32 = 48_000;

pub(super) struct Decoder {
    streams: OpusMSDecoder,
    channels: usize,
    /// What the header asks the samples to be multiplied by.
    gain: f32,
    interleaved: Vec<f32>,
    block: AudioBuffer<f32>,
}

/// How many frames at the start only warm the decoder up, by a stream's `header`, which RFC 7845 describes.
pub(super) fn pre_skip(header: &[u8]) -> u64 {
    field(header, 10).into()
}

/// MP4 has a header of version 0, whose numbers are big-endian.
fn field(header: &[u8], place: usize) -> u16 {
    match (
        header.get(8),
        header.get(place..).and_then(<[u8]>::first_chunk),
    ) {
        (Some(0), Some(&bytes)) => u16::from_be_bytes(bytes),
        (_, bytes) => bytes.copied().map_or(0, u16::from_le_bytes),
    }
}

impl Decoder {
    /// Of more than two channels, only the usual layouts for surround sound can be decoded.
    pub(super) fn new(header: &[u8]) -> Result<Self, ReadError> {
        let [channels, family] = [9, 18].map(|place| header.get(place).copied().unwrap_or(0));
        let channels = usize::from(channels);
        let unusual = || ReadError::Unsupported(messages::audio_unusual_opus().static_text());
        let streams = OpusMSDecoder::new(RATE as i32, channels, family).map_err(|_| unusual())?;
        let layout = streams.layout();
        if family != 0
            && header.get(19..21)
                != Some(&[layout.nb_streams as u8, layout.nb_coupled_streams as u8])
        {
            return Err(unusual());
        }

        let decibels = f32::from(field(header, 16).cast_signed()) / 256.0;
        let spec = AudioSpec::new(RATE, Channels::Discrete(channels as u16));
        Ok(Self {
            streams,
            channels,
            gain: 10_f32.powf(decibels / 20.0),
            interleaved: vec![0.0; channels * MAX_PACKET_SAMPLES],
            block: AudioBuffer::new(spec, MAX_PACKET_SAMPLES),
        })
    }

    pub(super) fn decode(&mut self, packet: &[u8]) -> Result<(), ReadError> {
        let frames = self
            .streams
            .decode(packet, MAX_PACKET_SAMPLES, &mut self.interleaved);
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

fn damaged(error: opus_pure::Error) -> ReadError {
    ReadError::Damaged(error.to_string())
}
