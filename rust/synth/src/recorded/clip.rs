//! Where a recording's samples are, and what is known of them without reading them.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock, OnceLock};

use include_dir::{Dir, include_dir};
use serde::{Deserialize, Serialize};
use tonebrush_dsp::FrameSize;
use tonebrush_score::{Hertz, Pitch, Seconds};

use crate::audio_file::{self, Audio, FLAC_BLOCK_FRAMES, FlacBlocks, ReadError};

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../assets/recordings");
static INDEX: LazyLock<Vec<RecordingInfo>> = LazyLock::new(|| {
    serde_json::from_slice(bundled(RecordingInfo::INDEX_FILE)).expect("the bundled index is valid")
});
/// Each row of the index, with its clip.
pub(crate) static BUNDLED: LazyLock<Vec<(&RecordingInfo, Arc<Clip>)>> = LazyLock::new(|| {
    INDEX
        .iter()
        .map(|info| (info, Clip::bundled(info).into()))
        .collect()
});

/// A drum has no period to size its frame by. This suits both a kick's boom and a stick's click.
const DRUM_FRAME_SECONDS: f64 = 0.04;
/// No more is read of a user's file. One that Tonebrush has trimmed is shorter.
const LONGEST: Seconds = Seconds(10.0);

/// A row of the recordings' index.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RecordingInfo {
    /// The instrument's id.
    pub instrument: String,
    /// The nearest note, or the drum.
    pub name: String,
    /// Samples a second.
    pub rate: u32,
    /// Its length in samples.
    pub frames: usize,
    /// Its measured pitch. A drum has none.
    pub hz: Option<f64>,
    /// Brings it to the level of the others.
    pub gain: f32,
    /// The samples between which a bowed or blown note holds steady.
    pub sustain: Option<[usize; 2]>,
}

impl RecordingInfo {
    /// The index's name in the recordings' folder.
    pub const INDEX_FILE: &str = "index.json";

    /// The recording's path in that folder: mono, 16-bit FLAC.
    pub fn file(&self) -> String {
        format!("{}/{}.flac", self.instrument, self.name)
    }
}

fn bundled(path: &str) -> &'static [u8] {
    FILES
        .get_file(path)
        .expect("every file of the index is bundled")
        .contents()
}

/// The fields are those of [`RecordingInfo`].
#[derive(Debug)]
pub(crate) struct Clip {
    pub rate: u32,
    pub frames: usize,
    pub hz: Option<f64>,
    pub gain: f32,
    pub sustain: Option<[usize; 2]>,
    origin: Origin,
}

#[derive(Debug)]
enum Origin {
    Bundled(&'static [u8], OnceLock<Box<FlacBlocks>>),
    File(PathBuf),
    /// Plain 16-bit samples, from this byte of a larger file on.
    Within(Arc<Path>, u64),
}

impl Clip {
    fn bundled(info: &RecordingInfo) -> Self {
        let &RecordingInfo {
            rate,
            frames,
            hz,
            gain,
            sustain,
            ..
        } = info;
        Self {
            rate,
            frames,
            hz,
            gain,
            sustain,
            origin: Origin::Bundled(bundled(&info.file()), OnceLock::new()),
        }
    }

    /// A user's file, which is decoded to be sure that it can be. A sustain with no room to go back and forth in is none.
    pub(crate) fn open(
        path: PathBuf,
        hz: Option<f64>,
        sustain: Option<[usize; 2]>,
    ) -> Result<Self, ReadError> {
        let audio: Audio<i16> = audio_file::read_as(&path, Some(LONGEST))?;
        let (rate, frames) = (audio.rate.get(), audio.channels[0].len());
        let clip = Self {
            rate,
            frames,
            hz,
            gain: 1.0,
            sustain,
            origin: Origin::File(path),
        };
        let has_room = |&[low, high]: &[usize; 2]| {
            high <= frames && high.saturating_sub(low) >= 2 * clip.frame_size().hop()
        };
        Ok(Self {
            sustain: sustain.filter(has_room),
            ..clip
        })
    }

    /// A sample of a SoundFont.
    pub(crate) fn within(file: Arc<Path>, offset: u64, frames: usize, rate: u32) -> Self {
        Self {
            rate,
            frames,
            hz: None,
            gain: 1.0,
            sustain: None,
            origin: Origin::Within(file, offset),
        }
    }

    /// The pitch of the note that plays it at its own speed.
    pub(crate) fn natural(&self) -> Hertz {
        self.hz.map_or(Pitch(60.0).hertz(), Hertz)
    }

    pub(crate) fn frame_size(&self) -> FrameSize {
        let rate = f64::from(self.rate);
        self.hz
            .map_or(FrameSize::at_least(DRUM_FRAME_SECONDS * rate), |hz| {
                FrameSize::for_pitch(hz, rate)
            })
    }

    /// How many samples are read at a time.
    pub(super) fn page_frames(&self) -> usize {
        match self.origin {
            Origin::Bundled(..) => FLAC_BLOCK_FRAMES,
            Origin::File(_) | Origin::Within(..) => self.frames.max(1),
        }
    }

    /// A file that was there when the clip was made, and is no longer, gives silence.
    pub(super) fn read_page(&self, page: usize) -> Box<[i16]> {
        const VALID: &str = "the bundled files are valid";
        let mut samples = match &self.origin {
            Origin::Bundled(file, blocks) => {
                let blocks = blocks.get_or_init(|| FlacBlocks::of(file).expect(VALID).into());
                return blocks.decode(page).expect(VALID).into();
            }
            Origin::File(path) => audio_file::read_as(path, Some(LONGEST))
                .map(|mut audio: Audio<i16>| audio.channels.swap_remove(0))
                .unwrap_or_default(),
            Origin::Within(path, offset) => {
                plain_samples(path, *offset, self.frames).unwrap_or_default()
            }
        };
        samples.resize(self.frames, 0);
        samples.into()
    }
}

fn plain_samples(path: &Path, offset: u64, count: usize) -> io::Result<Vec<i16>> {
    let (mut file, mut bytes) = (File::open(path)?, vec![[0; 2]; count]);
    file.seek(SeekFrom::Start(offset))?;
    file.read_exact(bytes.as_flattened_mut())?;
    Ok(bytes.into_iter().map(i16::from_le_bytes).collect())
}
