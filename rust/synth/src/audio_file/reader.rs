//! Decodes a recording, and keeps it within the limits.

use std::io;
use std::path::Path;

use symphonia::core::audio::GenericAudioSlice;
use symphonia::core::audio::conv::ConvertibleSample;
use symphonia::core::codecs::audio::AudioDecoder;
use symphonia::core::codecs::audio::well_known::{CODEC_ID_MP3, CODEC_ID_OPUS};
use symphonia::core::errors::Error as DecodeError;
use tonebrush_messages as messages;
use tonebrush_score::{MAX_AUDIO_BYTES, Seconds};

use super::blocks::{Blocks, check_samples};
use super::container::Container;
use super::opus;
use super::read_error::{ReadError, guarded};
use crate::time::SampleRate;

/// The tag between two MP3 files may hold bytes that look like packets. More in a row than this are sound of another kind.
const MOST_STRAY_PACKETS: usize = 64;
/// Half an hour, and what an encoder or a microphone's last buffer may add to that.
const LONGEST: Seconds = Seconds(30.0 * 60.0 + 1.0);
/// That much stereo as floats at 48 kHz, or with 16 bits at 96 kHz.
const MAX_DECODED_BYTES: u64 = LONGEST.0 as u64 * 2 * 48_000 * 4;

/// A whole recording.
#[derive(Debug)]
pub struct Audio<Sample = f32> {
    /// Its frames a second.
    pub rate: SampleRate,
    /// One or more, equally long.
    pub channels: Vec<Vec<Sample>>,
    /// Whether the file ends before its header says that it does.
    pub is_cut_short: bool,
}

/// Reads the recording at `path`.
pub fn read(path: &Path) -> Result<Audio, ReadError> {
    read_start(path, None)
}

/// The same, but little more than the `wanted` time if that is given.
pub(crate) fn read_start(path: &Path, wanted: Option<Seconds>) -> Result<Audio, ReadError> {
    let audio: Audio = read_as(path, wanted)?;
    check_samples(&audio.channels, 0)?;
    Ok(audio)
}

/// Refuses a recording that is past a limit, without decoding any of it.
pub(super) fn check_size<Sample>(path: &Path) -> Result<(), ReadError> {
    let mut container = guarded(|| Container::open(path))?;
    let (codec, rate) = (&container.codec, container.rate);
    let channels = codec.channels.as_ref().map_or(1, |it| it.count());
    let check = |frames| check_frames::<Sample>(frames, channels, rate);
    match container.promised_frames {
        // An MP3 file's length may be a guess, or that of only its first part, so its packets are counted.
        Some(frames) if codec.codec != CODEC_ID_MP3 => check(frames)?,
        _ => {
            let mut frames = 0u64;
            while let Ok(Some(packet)) = guarded(|| Ok(container.next_packet()?)) {
                frames = frames.saturating_add(
                    (packet.dur.get() as f64 * container.frames_per_tick).round() as u64,
                );
                check(frames)?;
            }
        }
    }
    (path.metadata()?.len() <= MAX_AUDIO_BYTES)
        .then_some(())
        .ok_or(ReadError::TooLarge)
}

pub(super) fn check_frames<Sample>(
    frames: u64,
    channels: usize,
    rate: SampleRate,
) -> Result<(), ReadError> {
    if frames > rate.frames_in(LONGEST).0 {
        Err(ReadError::TooLong)
    } else if frames * (channels * size_of::<Sample>()) as u64 > MAX_DECODED_BYTES {
        Err(ReadError::TooLarge)
    } else {
        Ok(())
    }
}

/// The title that the tags of the recording at `path` give it, on one line.
pub(crate) fn title_of(path: &Path) -> Option<String> {
    let title = guarded(|| Container::open(path)).ok()?.title?;
    let title = title.replace(char::is_control, " ");
    Some(title.trim().chars().take(200).collect::<String>()).filter(|it| !it.is_empty())
}

enum Decoder {
    Symphonia(Box<dyn AudioDecoder>),
    Opus(Box<opus::Decoder>),
}

/// Decodes a recording a block at a time. Memory stays flat, so it may be longer than [`read`] allows.
pub struct Reader {
    container: Container,
    decoder: Decoder,
    /// How many frames have been decoded, heard or not.
    decoded: u64,
    /// Whether the file has ended where more was expected.
    met_the_end: bool,
}

impl Reader {
    /// Reads the header of the recording at `path`.
    pub fn open(path: &Path) -> Result<Self, ReadError> {
        guarded(|| Self::of(Container::open(path)?))
    }

    fn of(container: Container) -> Result<Self, ReadError> {
        let codec = &container.codec;
        let decoder = if codec.codec == CODEC_ID_OPUS {
            let header = codec.extra_data.as_deref().unwrap_or_default();
            Decoder::Opus(opus::Decoder::new(header)?.into())
        } else {
            let codecs = symphonia::default::get_codecs();
            Decoder::Symphonia(codecs.make_audio_decoder(codec, &Default::default())?)
        };
        Ok(Self {
            container,
            decoder,
            decoded: 0,
            met_the_end: false,
        })
    }

    /// Replaces `samples` with the next frames, their channels interleaved. Returns false at the end.
    pub fn read_block(&mut self, samples: &mut Vec<f32>) -> Result<bool, ReadError> {
        self.with_next_block(|block| block.copy_to_vec_interleaved(samples))
    }

    pub(super) fn rate(&self) -> SampleRate {
        self.container.rate
    }

    pub(super) fn promised_frames(&self) -> Option<u64> {
        self.container.promised_frames
    }

    /// Whether the file has ended too soon, if so many `frames` are all that it gave.
    pub(super) fn is_cut_short_at(&self, frames: u64) -> bool {
        let lacks_some = self.promised_frames().is_some_and(|it| it > frames);
        self.container.is_cut_short || (self.met_the_end && lacks_some)
    }

    /// Shows `take` the next frames that are heard. Returns false at the end.
    pub(super) fn with_next_block(
        &mut self,
        take: impl FnOnce(GenericAudioSlice),
    ) -> Result<bool, ReadError> {
        while let Some(frames) = guarded(|| self.decode_packet())? {
            let (start, spans) = (self.decoded, &self.container.spans);
            self.decoded += frames as u64;
            let Some(span) = spans.get(spans.partition_point(|it| it.end <= start)) else {
                break;
            };
            let [from, to] =
                [span.start, span.end].map(|it| (it.clamp(start, self.decoded) - start) as usize);
            if from < to {
                match &self.decoder {
                    Decoder::Symphonia(it) => take(it.last_decoded().slice(from..to)),
                    Decoder::Opus(it) => take(it.last_decoded().slice(from..to)),
                }
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Returns how many frames it has, or `None` at the end.
    fn decode_packet(&mut self) -> Result<Option<usize>, ReadError> {
        for _ in 0..MOST_STRAY_PACKETS {
            let packet = match self.container.next_packet() {
                Ok(Some(packet)) => packet,
                Ok(None) => return Ok(None),
                Err(DecodeError::IoError(error))
                    if error.kind() == io::ErrorKind::UnexpectedEof =>
                {
                    self.met_the_end = true;
                    return Ok(None);
                }
                Err(error) => return Err(error.into()),
            };
            match &mut self.decoder {
                Decoder::Opus(decoder) => {
                    decoder.decode(&packet.data)?;
                    let padding = packet.trim_end.get() as usize;
                    return Ok(Some(
                        decoder.last_decoded().frames().saturating_sub(padding),
                    ));
                }
                Decoder::Symphonia(decoder) => match decoder.decode(&packet) {
                    Err(_) if self.container.goes_on => {}
                    block => return Ok(Some(block?.frames())),
                },
            }
        }
        Err(ReadError::Damaged(messages::audio_format_changes().into()))
    }
}

/// As [`read_start`], in any kind of sample, and with the samples unchecked.
pub(crate) fn read_as<Sample: ConvertibleSample>(
    path: &Path,
    wanted: Option<Seconds>,
) -> Result<Audio<Sample>, ReadError> {
    if wanted.is_none() {
        check_size::<Sample>(path)?;
    }
    let mut blocks = Blocks::of_any_length(path)?;
    let (rate, mut channels, mut block) = (blocks.rate(), Vec::<Vec<Sample>>::new(), Vec::new());
    while blocks.read_as(&mut block)? {
        channels.resize(block.len(), Vec::new());
        channels
            .iter_mut()
            .zip(&block)
            .for_each(|(channel, samples)| channel.extend_from_slice(samples));
        let frames = channels.first().map_or(0, Vec::len) as u64;
        if wanted.is_some_and(|wanted| frames >= rate.frames_in(wanted).0) {
            break;
        }
    }

    channels.iter_mut().for_each(Vec::shrink_to_fit);
    Ok(Audio {
        rate,
        channels,
        is_cut_short: blocks.is_cut_short(),
    })
}
