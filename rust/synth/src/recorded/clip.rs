//! Where a recording's samples are, and what is known of them without reading them.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};

use tonebrush_dsp::FrameSize;
use tonebrush_score::{Hertz, Pitch, Seconds};

use super::bundled::RecordingInfo;
use super::container::Container;
use super::shape::{Adsr, Shape};
use crate::audio_file::{self, Audio, FLAC_BLOCK_FRAMES, FlacBlocks, ReadError, vorbis};

/// A drum has no period to size its frame by. This suits both a kick's boom and a stick's click.
const DRUM_FRAME_SECONDS: f64 = 0.04;
/// Where a recording is trimmed, it is faded over so many seconds, so that the cut does not click.
const CUT_SECONDS: f64 = 0.003;

/// The first five fields are those of [`RecordingInfo`].
#[derive(Debug)]
pub(crate) struct Clip {
    pub rate: u32,
    pub frames: usize,
    pub hz: Option<f64>,
    pub gain: f32,
    pub sustain: Option<[usize; 2]>,
    /// Only a user's own recording has one.
    pub envelope: Option<Adsr>,
    /// The key that plays it at its own speed if it has no pitch.
    unpitched_root: Pitch,
    origin: Origin,
    /// No other clip has the same.
    serial: u64,
}

/// How a sample is stored in a container.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Encoded {
    /// As 16-bit numbers, low byte first.
    Plain,
    /// As a whole Ogg Vorbis file.
    Vorbis,
}

#[derive(Debug)]
enum Origin {
    Bundled(&'static RecordingInfo, OnceLock<Box<FlacBlocks>>),
    /// These samples of a user's file.
    File(PathBuf, Range<usize>),
    /// These bytes of a larger file.
    Within(Container, Range<u64>, Encoded),
}

impl Clip {
    /// No more is read of a user's file. One that Tonebrush has trimmed is shorter.
    pub(crate) const LONGEST: Seconds = Seconds(10.0);

    fn new(origin: Origin, frames: usize, rate: u32) -> Self {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        Self {
            rate,
            frames,
            hz: None,
            gain: 1.0,
            sustain: None,
            envelope: None,
            unpitched_root: Shape::default().unpitched_root(),
            origin,
            serial: COUNT.fetch_add(1, Ordering::Relaxed),
        }
    }

    pub(super) fn bundled(info: &'static RecordingInfo) -> Self {
        Self {
            hz: info.hz,
            gain: info.gain,
            sustain: info.sustain,
            ..Self::new(
                Origin::Bundled(info, OnceLock::new()),
                info.frames,
                info.rate,
            )
        }
    }

    /// A user's file, which is decoded to be sure that it can be. A sustain with no room to go back and forth in is none.
    pub(crate) fn open(
        path: PathBuf,
        hz: Option<f64>,
        sustain: Option<[usize; 2]>,
    ) -> Result<Self, ReadError> {
        let audio: Audio<i16> = audio_file::read_as(&path, Some(Self::LONGEST))?;
        let shape = Shape::of_file(&path);
        let span = shape.span_in(audio.channels[0].len());
        let sustain = sustain.map(|ends| ends.map(|end| end.saturating_sub(span.start)));
        let frames = span.len();
        let clip = Self {
            hz,
            envelope: Some(shape.envelope),
            unpitched_root: shape.unpitched_root(),
            ..Self::new(Origin::File(path, span), frames, audio.rate.get())
        };
        let has_room = |&[low, high]: &[usize; 2]| {
            high <= frames && high.saturating_sub(low) >= 2 * clip.frame_size().hop()
        };
        Ok(Self {
            sustain: sustain.filter(has_room),
            ..clip
        })
    }

    /// A sample of a SoundFont, unless it is empty or its length cannot be found.
    pub(crate) fn within(
        container: &Container,
        bytes: Range<u64>,
        encoded: Encoded,
        rate: u32,
    ) -> Option<Self> {
        let frames = match encoded {
            Encoded::Plain => (bytes.end - bytes.start) as usize / 2,
            Encoded::Vorbis => {
                let from = bytes.end.saturating_sub(vorbis::LONGEST_PAGE);
                let end = container.read(&(from.max(bytes.start)..bytes.end));
                vorbis::frames_by_end(&end.ok()?)?
            }
        };
        let origin = Origin::Within(container.clone(), bytes, encoded);
        (frames > 0).then(|| Self::new(origin, frames, rate))
    }

    /// The pitch of the note that plays it at its own speed.
    pub(crate) fn natural(&self) -> Hertz {
        self.hz.map_or_else(|| self.unpitched_root.hertz(), Hertz)
    }

    pub(crate) fn frame_size(&self) -> FrameSize {
        Self::frame_size_for(self.hz, self.rate.into())
    }

    /// The vocoder's frame for a recording with the pitch `hz`, or with none.
    pub(crate) fn frame_size_for(hz: Option<f64>, rate: f64) -> FrameSize {
        hz.map_or(FrameSize::at_least(DRUM_FRAME_SECONDS * rate), |hz| {
            FrameSize::for_pitch(hz, rate)
        })
    }

    pub(super) fn serial(&self) -> u64 {
        self.serial
    }

    /// How many samples are read at a time.
    pub(super) fn page_frames(&self) -> usize {
        match self.origin {
            Origin::Bundled(..) => FLAC_BLOCK_FRAMES,
            Origin::File(..) | Origin::Within(..) => self.frames.max(1),
        }
    }

    /// A file that was there when the clip was made, and is no longer, gives silence.
    pub(super) fn read_page(&self, page: usize) -> Box<[i16]> {
        const VALID: &str = "the bundled files are all there, and valid";
        let mut samples = match &self.origin {
            Origin::Bundled(info, blocks) => {
                let file = || tonebrush_assets::recording(&info.file()).expect(VALID);
                let blocks = blocks.get_or_init(|| FlacBlocks::of(file()).expect(VALID).into());
                return blocks.decode(page).expect(VALID).into();
            }
            Origin::File(path, span) => audio_file::read_as(path, Some(Self::LONGEST))
                .map(|audio: Audio<i16>| cut(&audio.channels[0], span, self.rate))
                .unwrap_or_default(),
            Origin::Within(container, span, encoded) => {
                let bytes = container.read(span).unwrap_or_default();
                match encoded {
                    Encoded::Plain => {
                        let pairs = bytes.as_chunks().0.iter();
                        pairs.map(|&pair| i16::from_le_bytes(pair)).collect()
                    }
                    Encoded::Vorbis => vorbis::decode(bytes, self.frames).unwrap_or_default(),
                }
            }
        };
        samples.resize(self.frames, 0);
        samples.into()
    }
}

/// `span` of `samples`, faded at each end that is not their own.
fn cut(samples: &[i16], span: &Range<usize>, rate: u32) -> Vec<i16> {
    let fade = CUT_SECONDS * f64::from(rate);
    let faded = |(place, &sample): (usize, &i16)| {
        let rising = if span.start == 0 {
            fade
        } else {
            (place - span.start) as f64
        };
        let falling = if span.end >= samples.len() {
            fade
        } else {
            (span.end - 1 - place) as f64
        };
        (f64::from(sample) * (rising.min(falling) / fade).min(1.0)) as i16
    };
    let within = samples.iter().enumerate().take(span.end).skip(span.start);
    within.map(faded).collect()
}
