//! Picks the recording for a sound, and keeps those in use within a memory budget.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tonebrush_dsp::Vocoder;
use tonebrush_score::{Drum, Hertz, InstrumentId, Note};

use crate::font::velocity_of;
use crate::instrument::{Instrument, Source};
use crate::kit;
use crate::recorded::{BUNDLED, Clip, Recording, RecordingInfo};
use crate::sound::Sound;

/// Holds all the bundled recordings, which take 68 MB, and one preset of a SoundFont.
const USUAL_BUDGET_BYTES: usize = 100 << 20;
/// No more of one SoundFont's preset is read before it is needed.
const READ_AHEAD_BYTES: usize = 32 << 20;

/// The recordings that are in memory. Any thread but the audio callback may use them.
pub struct Recordings {
    budget_bytes: usize,
    /// The least recently used comes first.
    by_use: Mutex<Vec<Arc<Recording>>>,
}

impl Default for Recordings {
    fn default() -> Self {
        Self::with_budget(USUAL_BUDGET_BYTES)
    }
}

impl Recordings {
    /// Recordings that are sounding stay in memory even beyond the budget.
    fn with_budget(budget_bytes: usize) -> Self {
        Self {
            budget_bytes,
            by_use: Mutex::default(),
        }
    }

    /// The recording that plays `sound`, and the sound's frequency at which it runs at its own speed.
    pub(crate) fn for_sound(&self, sound: &Sound) -> (Arc<Recording>, Hertz) {
        let (clip, natural) = match &sound.instrument.source {
            Source::Sampled(clip) => (clip, clip.natural()),
            _ => {
                let ((_, clip), natural) = bundled_for(sound);
                (clip, natural)
            }
        };
        (self.of(clip), natural)
    }

    /// The place in memory of `clip`, which is empty until it is decoded.
    pub(crate) fn of(&self, clip: &Arc<Clip>) -> Arc<Recording> {
        let mut by_use = self.lock();
        let place = by_use
            .iter()
            .rposition(|recording| Arc::ptr_eq(recording.clip(), clip));
        let recording = place.map_or_else(
            || Recording::new(clip.clone()).into(),
            |place| by_use.remove(place),
        );
        by_use.push(recording.clone());
        self.trim(&mut by_use);
        recording
    }

    /// Decodes all that the notes of `instrument` are likely to need.
    pub(crate) fn decode_all(&self, instrument: &Instrument) {
        let clips: Vec<&Arc<Clip>> = match &instrument.source {
            Source::Sampled(clip) => vec![clip],
            Source::Font(preset) => {
                let mut room = READ_AHEAD_BYTES;
                for clip in preset.clips(velocity_of(Note::USUAL_LOUDNESS)) {
                    let recording = self.of(clip);
                    if recording.bytes() == 0 && room > 0 {
                        recording.decode();
                        room = room.saturating_sub(recording.bytes());
                    }
                }
                return;
            }
            _ => bundled_of(instrument).map(|(_, clip)| clip).collect(),
        };
        for clip in clips {
            self.of(clip).decode();
            // The first vocoder of each size plans its transform, which a held note must not wait for.
            Vocoder::new(clip.frame_size());
        }
    }

    /// Drops every recording that is not sounding.
    pub(crate) fn free_idle(&self) {
        self.lock()
            .retain(|recording| Arc::strong_count(recording) > 1);
    }

    /// Drops idle recordings: the least recently used while they take too much, and those of instruments that are gone.
    fn trim(&self, by_use: &mut Vec<Arc<Recording>>) {
        let mut bytes: usize = by_use.iter().map(|recording| recording.bytes()).sum();
        by_use.retain(|recording| {
            let is_wanted = bytes <= self.budget_bytes && Arc::strong_count(recording.clip()) > 1;
            let stays = is_wanted || Arc::strong_count(recording) > 1;
            if !stays {
                bytes = bytes.saturating_sub(recording.bytes());
            }
            stays
        });
    }

    fn lock(&self) -> MutexGuard<'_, Vec<Arc<Recording>>> {
        self.by_use.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

type Bundled = &'static (&'static RecordingInfo, Arc<Clip>);

fn bundled_of(instrument: &Instrument) -> impl Iterator<Item = Bundled> + use<> {
    let folder = match instrument.source {
        Source::Recorded(folder) => Some(folder),
        Source::Kit => Some(InstrumentId::DRUMS),
        _ => None,
    };
    BUNDLED
        .iter()
        .filter(move |(info, _)| Some(&*info.instrument) == folder)
}

fn bundled_for(sound: &Sound) -> (Bundled, Hertz) {
    let mut own = bundled_of(&sound.instrument);
    if matches!(sound.instrument.source, Source::Kit) {
        let piece = kit::piece_for(Drum::for_pitch(sound.pitch));
        let natural = Hertz(sound.pitch.hertz().0 / (piece.semitones / 12.0).exp2());
        own.find(|(info, _)| info.name == piece.recording)
            .map(|found| (found, natural))
    } else {
        // A named string is the recording of that open string, whatever the note.
        let string = sound
            .instrument
            .strings_for(sound.pitch)
            .find(|&open| Some(open) == sound.string);
        let wanted = string.unwrap_or(sound.pitch).hertz();
        let distance = |hz: Hertz| (hz.0 / wanted.0).ln().abs();
        own.map(|found| (found, found.1.natural()))
            .min_by(|a, b| distance(a.1).total_cmp(&distance(b.1)))
    }
    .expect("every instrument and drum has a recording")
}

#[cfg(test)]
mod tests {
    use tonebrush_dsp::{Signal, peak};
    use tonebrush_score::Pitch;

    use super::*;
    use crate::audio_file;
    use crate::sound::Length;

    fn sound(id: &str, key: f64) -> Sound {
        Sound::new(Instrument::named(id).unwrap(), Pitch(key), Length::Held)
    }

    #[test]
    fn every_recording_is_in_pages_what_it_is_as_a_whole_file_and_ends_in_silence() {
        let folder =
            std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../assets/recordings");
        for (info, clip) in BUNDLED.iter() {
            let mut whole = audio_file::read(&folder.join(info.file()))
                .unwrap()
                .channels
                .remove(0);
            assert_eq!(whole.len(), info.frames, "{}", info.file());
            assert!(
                peak(&[whole[0], whole[info.frames - 1]]) <= 1.0 / 32_768.0,
                "{}",
                info.file()
            );

            whole.extend([0.0; 10_000]);
            let (recording, mut paged) = (Recording::new(clip.clone()), vec![1.0; whole.len()]);
            for (number, out) in paged.chunks_mut(9_001).enumerate().rev() {
                recording.read(number * 9_001, out);
            }
            assert!(paged == whole, "{}", info.file());
        }
    }

    #[test]
    fn only_what_is_read_is_decoded() {
        let (recording, _) = Recordings::default().for_sound(&sound("piano", 21.0));
        recording.read(100_000, &mut [0.0; 64]);
        assert_eq!(recording.bytes(), 4_096 * 2);
    }

    #[test]
    fn a_note_takes_the_nearest_recording_or_that_of_its_string() {
        let name = |sound: Sound| bundled_for(&sound).0.0.name.as_str();
        assert_eq!(name(sound("guitar", 60.3)), "C4");
        assert_eq!(
            name(Sound {
                string: Some(Pitch(50.0)),
                ..sound("guitar", 60.3)
            }),
            "D3"
        );
        assert_eq!(
            name(Sound {
                string: Some(Pitch(64.0)),
                ..sound("guitar", 60.3)
            }),
            "C4"
        );
        assert_eq!(name(sound("drums", 38.0)), "snare");
    }

    #[test]
    fn idle_recordings_make_way_and_sounding_ones_stay() {
        let recordings = Recordings::with_budget(3 << 20);
        let recording_of = |key: u8| recordings.for_sound(&sound("piano", key.into())).0;
        let sounding = recording_of(21);
        sounding.decode();
        (30..90).for_each(|key| recording_of(key).decode());

        assert!(Arc::ptr_eq(&recording_of(21), &sounding));
        let bytes: usize = recordings.lock().iter().map(|it| it.bytes()).sum();
        assert!((2 << 20..=3 << 20).contains(&bytes));
        assert_eq!(recording_of(30).bytes(), 0);
        assert_ne!(recording_of(89).bytes(), 0);
    }
}
