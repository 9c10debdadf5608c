//! Decodes a WAV, FLAC, MP3, Ogg Vorbis or M4A file, told apart by content.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

use symphonia::core::audio::conv::ConvertibleSample;
use symphonia::core::errors::Error as DecodeError;
use symphonia::core::formats::TrackType;
use symphonia::core::io::{MediaSource, MediaSourceStream, ReadOnlySource};
use tonebrush_score::{OutOfRange, Seconds};

use super::wav_header;
use crate::time::SampleRate;

/// 30 minutes of stereo at 48 kHz, which is 691 MB once decoded.
pub(super) const MAX_SAMPLES: usize = 30 * 60 * 2 * 48_000;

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

/// Why a recording cannot be read. The message is to follow the file's name.
#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    /// The system would not hand it over.
    #[error("it cannot be read: {0}")]
    Io(io::Error),
    /// It is something else.
    #[error("it is not a WAV, FLAC, MP3, Ogg Vorbis or M4A recording")]
    WrongKind,
    /// It is a variant that the decoder lacks.
    #[error("it is a kind of recording that cannot be read ({0}). Save it as a plain WAV file")]
    Unsupported(&'static str),
    /// It breaks the rules of its format.
    #[error("it is damaged: {0}")]
    Damaged(String),
    /// It holds no sound.
    #[error("it holds no sound")]
    Empty,
    /// It is past the limit.
    #[error("it is longer than the limit, which is 30 minutes of stereo at 48 kHz")]
    TooLong,
    /// Its rate cannot be played.
    #[error(transparent)]
    Rate(#[from] OutOfRange),
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::UnexpectedEof => Self::Damaged("it is cut short".into()),
            _ => Self::Io(error),
        }
    }
}

impl From<DecodeError> for ReadError {
    fn from(error: DecodeError) -> Self {
        match error {
            DecodeError::Unsupported(what) if what.ends_with("audio codec") => {
                Self::Unsupported("its codec is one such as Opus or AMR")
            }
            DecodeError::Unsupported(what) => Self::Unsupported(what),
            DecodeError::IoError(error) => error.into(),
            other => Self::Damaged(other.to_string()),
        }
    }
}

/// Reads the recording at `path`.
pub fn read(path: &Path) -> Result<Audio, ReadError> {
    read_start(path, None)
}

/// The same, but little more than the `wanted` time if that is given.
pub(crate) fn read_start(path: &Path, wanted: Option<Seconds>) -> Result<Audio, ReadError> {
    let audio: Audio = read_as(path, wanted)?;

    // Float files may go past full scale, but not so far that their spectra would overflow.
    let is_unreal = |sample: &f32| sample.is_nan() || sample.abs() > 1e6;
    match audio
        .channels
        .iter()
        .find_map(|channel| channel.iter().position(is_unreal))
    {
        Some(frame) => Err(ReadError::Damaged(format!(
            "frame {frame} is not a usable number"
        ))),
        None => Ok(audio),
    }
}

/// The same in any kind of sample, and unchecked.
pub(crate) fn read_as<Sample: ConvertibleSample>(
    path: &Path,
    wanted: Option<Seconds>,
) -> Result<Audio<Sample>, ReadError> {
    let (mut file, mut start) = (File::open(path)?, Vec::new());
    file.by_ref().take(12).read_to_end(&mut start)?;
    file.rewind()?;
    if !wav_header::is_wav(&start) {
        return decode(file, wanted);
    }
    let wav_header::Tidied {
        bytes,
        is_cut_short,
    } = wav_header::tidy(file)?;
    Ok(Audio {
        is_cut_short,
        ..decode(ReadOnlySource::new(bytes), wanted)?
    })
}

fn decode<Sample: ConvertibleSample>(
    source: impl MediaSource + 'static,
    wanted: Option<Seconds>,
) -> Result<Audio<Sample>, ReadError> {
    let stream = MediaSourceStream::new(Box::new(source), Default::default());
    let mut format = symphonia::default::get_probe()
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
    let (track_id, promised_frames) = (track.id, track.num_frames);
    let codec = track
        .codec_params
        .as_ref()
        .and_then(|codec| codec.audio())
        .ok_or(ReadError::Empty)?;
    let rate = SampleRate::new(codec.sample_rate.unwrap_or(0))?;
    let mut decoder =
        symphonia::default::get_codecs().make_audio_decoder(codec, &Default::default())?;

    let (mut channels, mut planes) = (Vec::<Vec<Sample>>::new(), Vec::new());
    let mut met_the_end = false;
    loop {
        let packet = match format.next_packet() {
            Ok(Some(packet)) if packet.track_id == track_id => packet,
            Ok(Some(_)) => continue,
            Ok(None) => break,
            Err(DecodeError::IoError(error)) if error.kind() == io::ErrorKind::UnexpectedEof => {
                met_the_end = true;
                break;
            }
            Err(error) => return Err(error.into()),
        };

        decoder.decode(&packet)?.copy_to_vecs_planar(&mut planes);
        if channels.is_empty() {
            channels.resize(planes.len(), Vec::new());
        } else if channels.len() != planes.len() {
            return Err(ReadError::Damaged(
                "its number of channels changes part-way".into(),
            ));
        }
        channels
            .iter_mut()
            .zip(&planes)
            .for_each(|(channel, plane)| channel.extend_from_slice(plane));
        if channels.iter().map(Vec::len).sum::<usize>() > MAX_SAMPLES {
            return Err(ReadError::TooLong);
        }
        let frames = channels.first().map_or(0, Vec::len) as u64;
        if wanted.is_some_and(|wanted| frames >= rate.frames_in(wanted).0) {
            break;
        }
    }

    channels.iter_mut().for_each(Vec::shrink_to_fit);
    let frames = channels
        .first()
        .map(Vec::len)
        .filter(|&frames| frames > 0)
        .ok_or(ReadError::Empty)?;
    let is_cut_short =
        met_the_end && promised_frames.is_some_and(|promised| promised > frames as u64);
    Ok(Audio {
        rate,
        channels,
        is_cut_short,
    })
}
