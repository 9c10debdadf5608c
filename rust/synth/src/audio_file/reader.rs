//! Decodes a WAV, FLAC, MP3, Ogg Vorbis or M4A file, told apart by content.

use std::fs::File;
use std::io;
use std::path::Path;

use symphonia::core::audio::GenericAudioBufferRef;
use symphonia::core::audio::conv::ConvertibleSample;
use symphonia::core::codecs::audio::well_known::CODEC_ID_MP3;
use symphonia::core::codecs::audio::{AudioCodecParameters, AudioDecoder};
use symphonia::core::errors::Error as DecodeError;
use symphonia::core::formats::probe::Probe;
use symphonia::core::formats::{FormatReader, TrackType};
use symphonia::core::io::{MediaSource, MediaSourceStream, ReadOnlySource};
use symphonia::default::formats::{
    AdtsReader, FlacReader, IsoMp4Reader, MpaReader, OggReader, WavReader,
};
use symphonia::default::meta::Id3v2Reader;
use tonebrush_score::{MAX_AUDIO_BYTES, Seconds};

use super::blocks::{Blocks, check_samples};
use super::read_error::ReadError;
use super::wav_header;
use crate::time::SampleRate;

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
    let mut opened = Opened::at(path)?;
    let channels = opened
        .codec
        .channels
        .as_ref()
        .map_or(1, |channels| channels.count());
    let check = |frames| check_frames::<Sample>(frames, channels, opened.rate);
    match opened.promised_frames {
        // An MP3 file's length may be a guess from its first frames, so its packets are counted.
        Some(frames) if check(frames).is_ok() || opened.codec.codec != CODEC_ID_MP3 => {
            check(frames)?
        }
        _ => {
            let mut frames = 0u64;
            while let Ok(Some(packet)) = opened.format.next_packet() {
                if packet.track_id == opened.track_id {
                    frames = frames.saturating_add(packet.dur.get());
                    check(frames)?;
                }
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

/// A file whose header has been read.
struct Opened {
    format: Box<dyn FormatReader>,
    track_id: u32,
    codec: AudioCodecParameters,
    rate: SampleRate,
    promised_frames: Option<u64>,
    /// Whether that is known already.
    is_cut_short: bool,
}

impl Opened {
    fn at(path: &Path) -> Result<Self, ReadError> {
        let (mut file, mut probe) = (File::open(path)?, Probe::default());
        if file.metadata()?.len() == 0 {
            return Err(ReadError::Empty);
        }
        // A probe searches past what it does not know, so it is told of WAV only for a header that is tidied.
        let (source, is_cut_short): (Box<dyn MediaSource>, _) = if wav_header::find(&mut file)? {
            let tidied = wav_header::tidy(file)?;
            probe.register_format::<WavReader>();
            (
                Box::new(ReadOnlySource::new(tidied.bytes)),
                tidied.is_cut_short,
            )
        } else {
            probe.register_format::<AdtsReader>();
            probe.register_format::<FlacReader>();
            probe.register_format::<IsoMp4Reader>();
            probe.register_format::<MpaReader>();
            probe.register_format::<OggReader>();
            probe.register_metadata::<Id3v2Reader>();
            (Box::new(file), false)
        };

        let stream = MediaSourceStream::new(source, Default::default());
        let format = probe
            .probe(
                &Default::default(),
                stream,
                Default::default(),
                Default::default(),
            )
            .map_err(|error| match error {
                DecodeError::Unsupported(_) => ReadError::WrongKind,
                other => other.into(),
            })?;
        let track = format
            .default_track(TrackType::Audio)
            .ok_or(ReadError::Empty)?;
        let codec = track
            .codec_params
            .as_ref()
            .and_then(|codec| codec.audio())
            .ok_or(ReadError::Empty)?;
        Ok(Self {
            track_id: track.id,
            rate: SampleRate::new(codec.sample_rate.unwrap_or(0))?,
            codec: codec.clone(),
            promised_frames: track.num_frames,
            is_cut_short,
            format,
        })
    }
}

/// Decodes a recording a block at a time. Memory stays flat, so it may be longer than [`read`] allows.
pub struct Reader {
    opened: Opened,
    decoder: Box<dyn AudioDecoder>,
    /// Whether the file has ended where more was expected.
    met_the_end: bool,
}

impl Reader {
    /// Reads the header of the recording at `path`.
    pub fn open(path: &Path) -> Result<Self, ReadError> {
        let opened = Opened::at(path)?;
        let codecs = symphonia::default::get_codecs();
        Ok(Self {
            decoder: codecs.make_audio_decoder(&opened.codec, &Default::default())?,
            opened,
            met_the_end: false,
        })
    }

    /// Replaces `samples` with the next frames, their channels interleaved. Returns false at the end.
    pub fn read_block(&mut self, samples: &mut Vec<f32>) -> Result<bool, ReadError> {
        let block = self.next_block()?;
        Ok(block
            .map(|block| block.copy_to_vec_interleaved(samples))
            .is_some())
    }

    pub(super) fn rate(&self) -> SampleRate {
        self.opened.rate
    }

    pub(super) fn promised_frames(&self) -> Option<u64> {
        self.opened.promised_frames
    }

    /// Whether the file has ended too soon, if so many `frames` are all that it gave.
    pub(super) fn is_cut_short_at(&self, frames: u64) -> bool {
        let lacks_some = self.promised_frames().is_some_and(|it| it > frames);
        self.opened.is_cut_short || (self.met_the_end && lacks_some)
    }

    pub(super) fn next_block(&mut self) -> Result<Option<GenericAudioBufferRef<'_>>, ReadError> {
        loop {
            match self.opened.format.next_packet() {
                Ok(Some(packet)) if packet.track_id == self.opened.track_id => {
                    return Ok(Some(self.decoder.decode(&packet)?));
                }
                Ok(Some(_)) => {}
                Ok(None) => return Ok(None),
                Err(DecodeError::IoError(error))
                    if error.kind() == io::ErrorKind::UnexpectedEof =>
                {
                    self.met_the_end = true;
                    return Ok(None);
                }
                Err(error) => return Err(error.into()),
            }
        }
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
