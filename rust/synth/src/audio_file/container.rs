//! Opens a recording of any kind, told by its content, and hands out the packets of its sound.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{Read, Seek};
use std::ops::Range;
use std::path::Path;

use symphonia::core::codecs::audio::AudioCodecParameters;
use symphonia::core::codecs::audio::well_known::{CODEC_ID_AAC, CODEC_ID_MP3, CODEC_ID_OPUS};
use symphonia::core::errors::Error as DecodeError;
use symphonia::core::formats::probe::Probe;
use symphonia::core::formats::{FormatReader, TrackType};
use symphonia::core::io::{MediaSource, MediaSourceStream, ReadOnlySource};
use symphonia::core::meta::{StandardTag, Tag};
use symphonia::core::packet::Packet;
use symphonia::core::units::Duration;
use symphonia::default::formats::{
    AdtsReader, AiffReader, CafReader, FlacReader, IsoMp4Reader, MkvReader, MpaReader, OggReader,
    WavReader,
};
use symphonia::default::meta::{Id3v1Reader, Id3v2Reader};
use tonebrush_messages as messages;

use super::read_error::ReadError;
use super::{mp4_edits, opus, wav_header};
use crate::time::SampleRate;

/// An encoder's padding fills no more packets of an MP3 file than this.
const PADDING_PACKETS: usize = 8;

/// A file whose header has been read.
pub(super) struct Container {
    format: Box<dyn FormatReader>,
    track_id: u32,
    pub codec: AudioCodecParameters,
    pub rate: SampleRate,
    pub promised_frames: Option<u64>,
    /// A packet's length is given in ticks.
    pub frames_per_tick: f64,
    /// Whether its header shows that already.
    pub is_cut_short: bool,
    /// The decoded frames that are heard, in order.
    pub spans: Vec<Range<u64>>,
    pub title: Option<String>,
    /// Whether an MP3 file goes on past its promised end. Files that were joined do, and so may one whose length is a guess.
    pub goes_on: bool,
    ahead: VecDeque<Packet>,
}

impl Container {
    pub(super) fn open(path: &Path) -> Result<Self, ReadError> {
        let (mut file, mut start) = (File::open(path)?, Vec::new());
        file.by_ref().take(8).read_to_end(&mut start)?;
        file.rewind()?;
        let unreadable = |kind: messages::Message| Err(ReadError::Unsupported(kind.static_text()));
        match start[..] {
            [] => return Err(ReadError::Empty),
            [b'#', b'!', b'A', b'M', b'R', ..] => return unreadable(messages::file_kind_amr()),
            [0x30, 0x26, 0xb2, 0x75, ..] => return unreadable(messages::file_kind_wma()),
            _ => {}
        }

        // A probe searches past what it does not know, so it is told of WAV only for a header that is tidied.
        let (mut format, is_cut_short, mut title) = if wav_header::find(&mut file)? {
            let (tidied, mut probe) = (wav_header::tidy(file)?, Probe::default());
            probe.register_format::<WavReader>();
            let format = probed(&probe, Box::new(ReadOnlySource::new(tidied.bytes)))?;
            (format, tidied.is_cut_short, tidied.title)
        } else {
            match probed(&probe_for_all_but_wav(), Box::new(file)) {
                // The reader of AIFF gives up at a codec that it lacks.
                Err(ReadError::WrongKind) if start.starts_with(b"FORM") => {
                    return unreadable(messages::audio_compressed_wav());
                }
                format => (format?, false, None),
            }
        };

        let mut span_in_tag = None;
        for tag in tags_of(&mut *format) {
            match tag.std {
                Some(StandardTag::TrackTitle(text)) if !text.trim().is_empty() => {
                    title = Some(text.to_string())
                }
                _ if tag.raw.key.ends_with("iTunSMPB") => {
                    span_in_tag = mp4_edits::span_in_tag(&tag.raw.value.to_string())
                }
                _ => {}
            }
        }

        let track = format
            .default_track(TrackType::Audio)
            .ok_or(ReadError::Empty)?;
        let codec = track.codec_params.as_ref().and_then(|codec| codec.audio());
        let codec = codec.ok_or(ReadError::Empty)?.clone();
        let is_opus = codec.codec == CODEC_ID_OPUS;
        let rate = if is_opus {
            opus::RATE
        } else {
            codec.sample_rate.unwrap_or(0)
        };

        let mut spans = Vec::new();
        if start.ends_with(b"ftyp") {
            spans = mp4_edits::spans(File::open(path)?, track.id, rate);
            spans.extend(span_in_tag.filter(|_| spans.is_empty()));
        }
        if spans.is_empty() {
            // The decoders of MP3 and Vorbis take their own delay off.
            let delay = match codec.extra_data.as_deref() {
                Some(header) if is_opus => opus::pre_skip(header),
                _ if codec.codec == CODEC_ID_AAC => track.delay.unwrap_or(0).into(),
                _ => 0,
            };
            spans.push(delay..u64::MAX);
        }
        // Most kinds count time in frames, but WebM counts milliseconds.
        let tick = track
            .time_base
            .map(|it| f64::from(it.numer.get()) / f64::from(it.denom.get()));
        let heard_of = |frames: u64| {
            spans
                .iter()
                .map(|it| it.end.min(frames).saturating_sub(it.start))
                .sum()
        };
        Ok(Self {
            track_id: track.id,
            rate: SampleRate::new(rate)?,
            promised_frames: track.num_frames.map(heard_of),
            frames_per_tick: tick.map_or(1.0, |seconds| seconds * f64::from(rate)),
            codec,
            is_cut_short,
            spans,
            title,
            goes_on: false,
            ahead: VecDeque::new(),
            format,
        })
    }

    /// `None` at the end.
    pub(super) fn next_packet(&mut self) -> Result<Option<Packet>, DecodeError> {
        let next = self.ahead.pop_front();
        let Some(mut packet) = next.map_or_else(|| self.read_packet(), |it| Ok(Some(it)))? else {
            return Ok(None);
        };
        // Symphonia takes everything past the promised end for padding.
        if self.codec.codec == CODEC_ID_MP3 && packet.trim_end > Duration::ZERO {
            while !self.goes_on
                && let Some(later) = self.read_packet()?
            {
                self.ahead.push_back(later);
                self.goes_on = self.ahead.len() > PADDING_PACKETS;
            }
            if self.goes_on {
                packet.trim_end = Duration::ZERO;
            }
        }
        Ok(Some(packet))
    }

    fn read_packet(&mut self) -> Result<Option<Packet>, DecodeError> {
        loop {
            match self.format.next_packet()? {
                Some(packet) if packet.track_id != self.track_id => {}
                packet => return Ok(packet),
            }
        }
    }
}

fn probe_for_all_but_wav() -> Probe {
    let mut probe = Probe::default();
    probe.register_format::<AdtsReader>();
    probe.register_format::<AiffReader>();
    probe.register_format::<CafReader>();
    probe.register_format::<FlacReader>();
    probe.register_format::<IsoMp4Reader>();
    probe.register_format::<MkvReader>();
    probe.register_format::<MpaReader>();
    probe.register_format::<OggReader>();
    probe.register_metadata::<Id3v1Reader>();
    probe.register_metadata::<Id3v2Reader>();
    probe
}

fn probed(probe: &Probe, source: Box<dyn MediaSource>) -> Result<Box<dyn FormatReader>, ReadError> {
    let stream = MediaSourceStream::new(source, Default::default());
    let format = probe.probe(
        &Default::default(),
        stream,
        Default::default(),
        Default::default(),
    );
    format.map_err(|error| match error {
        DecodeError::Unsupported(_) => ReadError::WrongKind,
        other => other.into(),
    })
}

/// The oldest kind of tag comes first.
fn tags_of(format: &mut dyn FormatReader) -> Vec<Tag> {
    let (mut metadata, mut tags) = (format.metadata(), Vec::new());
    while let Some(revision) = metadata.current() {
        let of_tracks = revision.per_track.iter().flat_map(|it| &it.metadata.tags);
        tags.extend(of_tracks.chain(&revision.media.tags).cloned());
        if metadata.pop().is_none() {
            break;
        }
    }
    tags
}
