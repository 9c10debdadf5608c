//! One bundled recording, decoded and analysed when first needed.

use std::io::Cursor;
use std::sync::{LazyLock, OnceLock};

use include_dir::{Dir, include_dir};
use serde::{Deserialize, Serialize};
use tonebrush_dsp::{FrameSize, Spectrogram};

use crate::audio_file;

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../assets/recordings");
pub(super) static INDEX: LazyLock<Vec<RecordingInfo>> = LazyLock::new(|| {
    serde_json::from_slice(bundled(RecordingInfo::INDEX_FILE)).expect("the bundled index is valid")
});

/// A drum has no period to size its frame by. This suits both a kick's boom and a stick's click.
const DRUM_FRAME_SECONDS: f64 = 0.04;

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

pub(crate) struct Recording {
    info: &'static RecordingInfo,
    samples: OnceLock<Box<[i16]>>,
    spectrogram: OnceLock<Spectrogram>,
}

impl Recording {
    pub(super) fn new(info: &'static RecordingInfo) -> Self {
        Self {
            info,
            samples: OnceLock::new(),
            spectrogram: OnceLock::new(),
        }
    }

    pub(super) fn info(&self) -> &'static RecordingInfo {
        self.info
    }

    pub(crate) fn frame_size(&self) -> FrameSize {
        let rate = f64::from(self.info.rate);
        self.info
            .hz
            .map_or(FrameSize::at_least(DRUM_FRAME_SECONDS * rate), |hz| {
                FrameSize::for_pitch(hz, rate)
            })
    }

    /// Decodes the samples, or waits for the thread that is doing so.
    pub(crate) fn decode(&self) -> &[i16] {
        self.samples.get_or_init(|| {
            let mut audio = audio_file::decode(Cursor::new(bundled(&self.info.file())))
                .expect("the bundled files are valid");
            audio.channels.swap_remove(0).into()
        })
    }

    /// Takes the spectra, or waits for the thread that is doing so.
    pub(crate) fn analyze(&self) {
        self.spectrogram.get_or_init(|| {
            let mut signal = vec![0.0; self.info.frames];
            tonebrush_dsp::widen(&mut signal, self.decode());
            Spectrogram::of(&signal, self.frame_size())
        });
    }

    /// The samples if they are decoded. Never waits.
    pub(super) fn samples(&self) -> &[i16] {
        self.samples.get().map_or(&[], |samples| samples)
    }

    /// The spectra if they are taken. Never waits.
    pub(super) fn spectrogram(&self) -> Option<&Spectrogram> {
        self.spectrogram.get()
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(self.samples()) + self.spectrogram().map_or(0, Spectrogram::bytes)
    }

    pub(super) fn forget_spectrogram(&mut self) {
        self.spectrogram.take();
    }

    pub(super) fn forget_samples(&mut self) {
        self.samples.take();
    }
}
