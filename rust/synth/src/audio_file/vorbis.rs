//! Decodes an Ogg Vorbis file that is in memory, as each sample of an SF3 SoundFont is.

use std::borrow::Cow;
use std::io::Cursor;

use symphonia::core::codecs::audio::AudioDecoder;
use symphonia::core::formats::{FormatReader, TrackType};
use symphonia::core::io::MediaSourceStream;
use symphonia::default::codecs::VorbisDecoder;
use symphonia::default::formats::OggReader;
use tonebrush_dsp::to_16_bits;

use super::read_error::ReadError;

/// In bytes: a header, 255 lengths, and 255 segments of 255 bytes.
pub(crate) const LONGEST_PAGE: u64 = 27 + 255 + 255 * 255;
/// Three minutes at 48 kHz. A header that promises more is not believed.
const MOST_FRAMES: u64 = 9_000_000;

/// The length of a file that ends with the bytes `end`, by the count of samples in the header of its last page.
pub(crate) fn frames_by_end(end: &[u8]) -> Option<usize> {
    const ENDS_THE_STREAM: u8 = 4;
    let is_last = |it: &&[u8]| it.starts_with(b"OggS\0") && it[5] & ENDS_THE_STREAM != 0;
    let header = end.windows(14).rev().find(is_last)?;
    let frames = u64::from_le_bytes(*header.last_chunk()?);
    (frames <= MOST_FRAMES).then_some(frames as usize)
}

/// The first channel of `file`, up to about so many `frames`.
pub(crate) fn decode(file: Cow<'static, [u8]>, frames: usize) -> Result<Vec<i16>, ReadError> {
    let stream = MediaSourceStream::new(Box::new(Cursor::new(file)), Default::default());
    let mut reader = OggReader::try_new(stream, Default::default())?;
    let track = reader.default_track(TrackType::Audio);
    let codec = track.and_then(|track| track.codec_params.as_ref()?.audio());
    let mut decoder = VorbisDecoder::try_new(codec.ok_or(ReadError::Empty)?, &Default::default())?;

    let (mut samples, mut channels) = (Vec::with_capacity(frames), Vec::<Vec<f32>>::new());
    while samples.len() < frames
        && let Some(packet) = reader.next_packet()?
    {
        decoder.decode(&packet)?.copy_to_vecs_planar(&mut channels);
        let first = channels.first().ok_or(ReadError::Empty)?;
        let known = samples.len();
        samples.resize(known + first.len(), 0);
        to_16_bits(first, 1.0, &mut samples[known..]);
    }
    Ok(samples)
}
