//! Keeps the recordings that are in use within a memory budget.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tonebrush_dsp::Vocoder;
use tonebrush_score::{InstrumentId, Note};

use crate::font::{self, Preset, velocity_of};
use crate::instrument::{Instrument, Source};
use crate::recorded::{Clip, Recording, Transpositions, bundled};

/// Holds the usual layer of every bundled recording.
const USUAL_BUDGET_BYTES: usize = 90 << 20;
/// For notes that have been resampled. Playback gets less than an export, since it goes on for as long as the app does.
const EXPORT_TRANSPOSED_BYTES: usize = 64 << 20;
const PLAYBACK_TRANSPOSED_BYTES: usize = 24 << 20;
/// No more of one SoundFont's preset is read before it is needed.
const READ_AHEAD_BYTES: usize = 32 << 20;

/// The recordings that are in memory. Any thread but the audio callback may use them.
pub struct Recordings {
    budget_bytes: usize,
    /// The least recently used comes first.
    by_use: Mutex<Vec<Arc<Recording>>>,
    pub(crate) transpositions: Transpositions,
}

impl Default for Recordings {
    fn default() -> Self {
        Self::with_budget(USUAL_BUDGET_BYTES)
    }
}

impl Recordings {
    pub(crate) fn for_playback() -> Self {
        Self {
            transpositions: Transpositions::with_budget(PLAYBACK_TRANSPOSED_BYTES),
            ..Self::default()
        }
    }

    /// Recordings that are sounding stay in memory even beyond the budget.
    fn with_budget(budget_bytes: usize) -> Self {
        Self {
            budget_bytes,
            by_use: Mutex::default(),
            transpositions: Transpositions::with_budget(EXPORT_TRANSPOSED_BYTES),
        }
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
            Source::Recorded(folder) => bundled::usual_clips(folder).collect(),
            Source::Kit => bundled::usual_clips(InstrumentId::DRUMS).collect(),
            Source::Font(preset) => return self.read_ahead(preset),
            &Source::GeneralMidi { bank, program } => {
                return self.read_ahead(font::bundled(bank, program));
            }
            _ => return,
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
        self.transpositions.free_idle();
    }

    fn read_ahead(&self, preset: &Preset) {
        let mut room = READ_AHEAD_BYTES;
        for clip in preset.clips(velocity_of(Note::USUAL_LOUDNESS)) {
            let recording = self.of(clip);
            if recording.bytes() == 0 && room > 0 {
                recording.decode();
                room = room.saturating_sub(recording.bytes());
            }
        }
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

#[cfg(test)]
mod tests {
    use tonebrush_dsp::Signal;
    use tonebrush_score::Pitch;

    use super::*;

    fn piano(recordings: &Recordings, key: u8) -> Arc<Recording> {
        recordings.of(&bundled::note("piano", Pitch(key.into()).hertz(), 0.75).clip)
    }

    #[test]
    fn only_what_is_read_is_decoded() {
        let recording = piano(&Recordings::default(), 21);
        recording.read(100_000, &mut [0.0; 64]);
        assert_eq!(recording.bytes(), 4_096 * 2);
    }

    #[test]
    fn idle_recordings_make_way_and_sounding_ones_stay() {
        let recordings = Recordings::with_budget(3 << 20);
        let sounding = piano(&recordings, 21);
        sounding.decode();
        (30..90).for_each(|key| piano(&recordings, key).decode());

        assert!(Arc::ptr_eq(&piano(&recordings, 21), &sounding));
        let bytes: usize = recordings.lock().iter().map(|it| it.bytes()).sum();
        assert!((2 << 20..=3 << 20).contains(&bytes));
        assert_eq!(piano(&recordings, 30).bytes(), 0);
        assert_ne!(piano(&recordings, 89).bytes(), 0);
    }
}
