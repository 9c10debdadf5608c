//! The recordings that come with Tonebrush, by instrument, velocity layer and take.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use serde::{Deserialize, Serialize};
use tonebrush_score::{Hertz, Pitch};

use super::clip::Clip;

/// A note is played from the soft layer below the first loudness, and from the loud one above the second.
const LAYER_BOUNDS: [f64; 2] = [0.47, 0.82];
/// The noise of a key that comes up is recorded as `release-1` for this key, and as the next for each so many semitones higher.
const LOWEST_KEY_NOISE: f64 = 28.0;
const KEY_NOISE_SPACING: f64 = 14.4;

static INDEX: LazyLock<Vec<RecordingInfo>> = LazyLock::new(|| {
    let index = tonebrush_assets::recording(RecordingInfo::INDEX_FILE);
    serde_json::from_slice(index.unwrap_or_default()).expect("the bundled index is valid")
});

static BY_INSTRUMENT: LazyLock<BTreeMap<&str, Vec<Entry>>> = LazyLock::new(|| {
    let mut entries = BTreeMap::<_, Vec<Entry>>::new();
    for info in INDEX.iter() {
        let (own, clip) = (
            entries.entry(&*info.instrument).or_default(),
            Arc::new(Clip::bundled(info)),
        );
        match own.last_mut().filter(|_| info.name.ends_with(".side")) {
            Some(mid) => mid.side = Some(clip),
            None => own.push(Entry::new(&info.name, clip)),
        }
    }
    entries
});

/// A row of the recordings' index.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RecordingInfo {
    /// The instrument's id.
    pub instrument: String,
    /// The nearest note, or the drum. After it may come `.soft` or `.loud` for a velocity layer, `.2` and
    /// so on for a further take, and `.side` for the side channel of a stereo recording.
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

/// How hard the instrument was played.
#[derive(Clone, Copy, PartialEq)]
enum Layer {
    Soft,
    Usual,
    Loud,
}

impl Layer {
    fn of(loudness: f64) -> Self {
        match loudness {
            soft if soft < LAYER_BOUNDS[0] => Self::Soft,
            loud if loud > LAYER_BOUNDS[1] => Self::Loud,
            _ => Self::Usual,
        }
    }
}

/// One take of one note or drum.
pub(crate) struct Entry {
    /// The nearest note, or the drum.
    pub sound: &'static str,
    layer: Layer,
    pub clip: Arc<Clip>,
    /// In the index it follows its mid channel.
    pub side: Option<Arc<Clip>>,
}

impl Entry {
    fn new(name: &'static str, clip: Arc<Clip>) -> Self {
        let mut words = name.split('.');
        Self {
            sound: words.next().unwrap_or(name),
            layer: match words.next() {
                Some("soft") => Layer::Soft,
                Some("loud") => Layer::Loud,
                _ => Layer::Usual,
            },
            clip,
            side: None,
        }
    }
}

/// The recording of `instrument` at `loudness` that is nearest to `pitch`.
pub(crate) fn note(instrument: &str, pitch: Hertz, loudness: f64) -> &'static Entry {
    let ratio = |entry: &Entry| {
        let ratio = entry.clip.natural().0 / pitch.0;
        ratio.max(1.0 / ratio)
    };
    in_layer(instrument, loudness, |entry| entry.clip.hz.is_some())
        .min_by(|a, b| ratio(a).total_cmp(&ratio(b)))
        .expect("every recorded instrument has notes")
}

/// The recording of the unpitched `sound` at `loudness`. Its takes come in turn as `take` counts up.
pub(crate) fn hit(instrument: &str, sound: &str, loudness: f64, take: usize) -> &'static Entry {
    let takes = Vec::from_iter(in_layer(instrument, loudness, |it| it.sound == sound));
    takes[take % takes.len()]
}

/// The noise that `instrument` makes as the key of `pitch` comes up, if it makes any.
pub(crate) fn key_noise(instrument: &str, pitch: Pitch) -> Option<&'static Entry> {
    let is_noise = |entry: &&Entry| entry.sound.starts_with("release-");
    let place = ((pitch.0 - LOWEST_KEY_NOISE) / KEY_NOISE_SPACING).round() as usize;
    let noises = of(instrument).iter().filter(is_noise);
    noises.take(place.saturating_add(1)).last()
}

/// Whether `instrument` was recorded at more than one loudness.
pub(crate) fn has_layers(instrument: &str) -> bool {
    of(instrument).iter().any(|it| it.layer != Layer::Usual)
}

/// The clips of `instrument` that a note of the usual loudness may play.
pub(crate) fn usual_clips(instrument: &str) -> impl Iterator<Item = &'static Arc<Clip>> + use<> {
    let usual = of(instrument).iter().filter(|it| it.layer == Layer::Usual);
    usual.flat_map(|entry| [&entry.clip].into_iter().chain(&entry.side))
}

fn of(instrument: &str) -> &'static [Entry] {
    BY_INSTRUMENT.get(instrument).map_or(&[], Vec::as_slice)
}

/// The wanted entries in the layer for `loudness`, or in the usual layer if that has none.
fn in_layer(
    instrument: &str,
    loudness: f64,
    is_wanted: impl Fn(&&Entry) -> bool + Clone,
) -> impl Iterator<Item = &'static Entry> {
    let wanted = of(instrument).iter().filter(is_wanted);
    let layer = Some(Layer::of(loudness))
        .filter(|&layer| wanted.clone().any(|entry| entry.layer == layer))
        .unwrap_or(Layer::Usual);
    wanted.filter(move |entry| entry.layer == layer)
}

#[cfg(test)]
mod tests {
    use tonebrush_dsp::{Signal, peak};

    use super::*;
    use crate::audio_file;
    use crate::recorded::Recording;

    #[test]
    #[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
    fn every_recording_is_in_pages_what_it_is_as_a_whole_file_and_ends_in_silence() {
        let folder =
            std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../assets/recordings");
        for info in INDEX.iter() {
            let file = info.file();
            let mut whole = audio_file::read(&folder.join(&file)).unwrap().channels;
            let mut whole = whole.remove(0);
            assert_eq!(whole.len(), info.frames, "{file}");
            let ends = peak(&[whole[0], whole[info.frames - 1]]);
            assert!(ends <= 1.0 / 32_768.0, "{file}");

            whole.extend([0.0; 10_000]);
            let recording = Recording::new(Clip::bundled(info).into());
            let mut paged = vec![1.0; whole.len()];
            for (number, out) in paged.chunks_mut(9_001).enumerate().rev() {
                recording.read(number * 9_001, out);
            }
            assert!(paged == whole, "{file}");
        }
    }

    #[test]
    fn every_side_channel_follows_its_mid() {
        for pair in INDEX.windows(2) {
            let mid = pair[1].name.strip_suffix(".side");
            assert!(mid.is_none_or(|it| it == pair[0].name), "{}", pair[1].name);
        }
    }

    #[test]
    fn a_loudness_without_a_layer_of_its_own_takes_the_usual_one() {
        let layer = |sound, loudness| hit("drums", sound, loudness, 0).layer;
        assert!(
            [0.3, 0.75, 1.0].map(|it| layer("snare", it))
                == [Layer::Soft, Layer::Usual, Layer::Loud]
        );
        assert!(layer("splash", 0.3) == Layer::Usual && layer("kick", 1.0) == Layer::Usual);
    }
}
