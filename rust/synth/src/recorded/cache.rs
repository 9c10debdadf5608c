//! Picks the recording for a sound, and keeps those in use within a memory budget.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tonebrush_score::{Drum, Hertz};

use super::recording::{INDEX, Recording};
use crate::instrument::{Articulation, Instrument};
use crate::kit;
use crate::sound::Sound;

/// Holds every recording's samples, with the spectra of about a dozen.
const USUAL_BUDGET_BYTES: usize = 112 << 20;

/// The bundled recordings. Any thread but the audio callback may use them.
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
            by_use: Mutex::new(
                INDEX
                    .iter()
                    .map(|info| Arc::new(Recording::new(info)))
                    .collect(),
            ),
        }
    }

    /// The recording that plays `sound`, and the sound's frequency at which it runs at its own speed.
    pub(crate) fn for_sound(&self, sound: &Sound) -> (Arc<Recording>, Hertz) {
        let own = || {
            INDEX
                .iter()
                .filter(|info| info.instrument == sound.instrument.id)
        };
        let (info, natural) = if sound.instrument.articulation == Articulation::Drums {
            let piece = kit::piece_for(Drum::for_pitch(sound.pitch));
            let natural = sound.pitch.hertz().0 / (piece.semitones / 12.0).exp2();
            own()
                .find(|info| info.name == piece.recording)
                .map(|info| (info, natural))
        } else {
            // A named string is the recording of that open string, whatever the note.
            let string = sound
                .instrument
                .strings_for(sound.pitch)
                .find(|&open| Some(open) == sound.string);
            let wanted = string.unwrap_or(sound.pitch).hertz().0;
            let distance = |hz: f64| (hz / wanted).ln().abs();
            own()
                .filter_map(|info| Some((info, info.hz?)))
                .min_by(|a, b| distance(a.1).total_cmp(&distance(b.1)))
        }
        .expect("every instrument and drum has a recording");

        let mut by_use = self.lock();
        let place = by_use
            .iter()
            .position(|recording| std::ptr::eq(recording.info(), info));
        let recording = by_use.remove(place.expect("the cache has a place for every recording"));
        by_use.push(recording.clone());
        self.trim(&mut by_use);
        (recording, Hertz(natural))
    }

    /// Every recording of `instrument`.
    pub(crate) fn of(&self, instrument: &Instrument) -> Vec<Arc<Recording>> {
        self.lock()
            .iter()
            .filter(|recording| recording.info().instrument == instrument.id)
            .cloned()
            .collect()
    }

    /// Spectra go first: they are eight times the size of the samples, and as quick to make again.
    fn trim(&self, by_use: &mut [Arc<Recording>]) {
        let mut bytes: usize = by_use.iter().map(|recording| recording.bytes()).sum();
        for forget in [Recording::forget_spectrogram, Recording::forget_samples] {
            for idle in by_use.iter_mut().filter_map(Arc::get_mut) {
                if bytes <= self.budget_bytes {
                    return;
                }
                let before = idle.bytes();
                forget(idle);
                bytes = bytes.saturating_sub(before - idle.bytes());
            }
        }
    }

    fn lock(&self) -> MutexGuard<'_, Vec<Arc<Recording>>> {
        self.by_use.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use tonebrush_score::Pitch;

    use super::*;
    use crate::sound::Length;

    fn sound(id: &str, key: f64) -> Sound {
        Sound::new(Instrument::named(id).unwrap(), Pitch(key), Length::Held)
    }

    #[test]
    fn every_recording_decodes_to_its_listed_length_and_ends_in_silence() {
        for info in INDEX.iter() {
            let recording = Recording::new(info);
            let samples = recording.decode();
            assert_eq!(samples.len(), info.frames, "{}", info.file());
            assert!(
                samples[0].abs() <= 1 && samples[info.frames - 1].abs() <= 1,
                "{}",
                info.file()
            );
        }
    }

    #[test]
    fn a_note_takes_the_nearest_recording_or_that_of_its_string() {
        let recordings = Recordings::default();
        let name = |sound: Sound| recordings.for_sound(&sound).0.info().name.as_str();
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
        let recordings = Recordings::with_budget(12 << 20);
        let (sounding, _) = recordings.for_sound(&sound("piano", 21.0));
        sounding.analyze();
        for key in 30..90 {
            recordings
                .for_sound(&sound("piano", key.into()))
                .0
                .analyze();
        }
        recordings.for_sound(&sound("piano", 21.0));

        assert!(
            recordings
                .lock()
                .iter()
                .map(|recording| recording.bytes())
                .sum::<usize>()
                <= 12 << 20
        );
        assert!(sounding.spectrogram().is_some());
    }
}
