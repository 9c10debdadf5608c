//! Picks the samples that play a note: a recording, or a preset of a SoundFont.

use std::sync::Arc;

use tonebrush_score::{Hertz, InstrumentId, Pitch};

use crate::font::{self, Preset, velocity_of};
use crate::gesture::Gesture;
use crate::instrument::Source;
use crate::kit::{self, KitSound};
use crate::recorded::{Clip, bundled};

pub(crate) enum Samples<'a> {
    Recording(RecordingChoice<'a>),
    Preset(PresetChoice<'a>),
}

pub(crate) struct RecordingChoice<'a> {
    pub clip: &'a Arc<Clip>,
    /// The side channel, if it is stereo.
    pub side: Option<&'a Arc<Clip>>,
    /// What is heard as the key comes up.
    pub key_noise: Option<&'a Arc<Clip>>,
    /// The note's frequency at which the recording runs at its own speed.
    pub natural: Hertz,
}

pub(crate) struct PresetChoice<'a> {
    pub preset: &'a Preset,
    pub key: u8,
    pub velocity: u8,
    /// Set for a drum of the built-in kit.
    pub hit: Option<kit::Hit>,
}

impl<'a> Samples<'a> {
    /// Those that suit `gesture` while it is near `pitch`, unless its instrument is a formula.
    pub(crate) fn of(gesture: &'a Gesture, pitch: Pitch) -> Option<Self> {
        let sound = &gesture.sound;
        let preset = |preset, hit| {
            Self::Preset(PresetChoice {
                preset,
                key: pitch.0.round().min(127.0) as u8,
                velocity: velocity_of(sound.loudness),
                hit,
            })
        };
        Some(match &sound.instrument.source {
            Source::Sampled(clip) => Self::Recording(RecordingChoice::plain(clip)),
            Source::Recorded(folder) => {
                // A named string is the recording of that open string, whatever the note.
                let wanted = gesture.string().unwrap_or(pitch).hertz();
                let entry = bundled::note(folder, wanted, sound.loudness);
                Self::Recording(RecordingChoice {
                    side: entry.side.as_ref(),
                    key_noise: bundled::key_noise(folder, sound.pitch).map(|it| &it.clip),
                    ..RecordingChoice::plain(&entry.clip)
                })
            }
            Source::Kit => match kit::sound_of(gesture) {
                KitSound::Font(kit, hit) => preset(kit, Some(hit)),
                KitSound::Recorded(piece) => {
                    let (name, take) = (piece.recording, gesture.take);
                    let entry = bundled::hit(InstrumentId::DRUMS, name, sound.loudness, take);
                    Self::Recording(RecordingChoice {
                        natural: Pitch(pitch.0 - piece.semitones).hertz(),
                        ..RecordingChoice::plain(&entry.clip)
                    })
                }
            },
            Source::Font(own) => preset(own, None),
            &Source::GeneralMidi { bank, program } => preset(font::bundled(bank, program), None),
            Source::Additive(_)
            | Source::Fm(_)
            | Source::String(_)
            | Source::Pad
            | Source::Wind => {
                return None;
            }
        })
    }

    /// All that it plays.
    pub(crate) fn clips(&self) -> Vec<&'a Arc<Clip>> {
        match *self {
            Self::Recording(RecordingChoice {
                clip,
                side,
                key_noise,
                ..
            }) => [clip].into_iter().chain(side).chain(key_noise).collect(),
            Self::Preset(PresetChoice {
                preset,
                key,
                velocity,
                ..
            }) => preset.layers(key, velocity).map(|it| &it.clip).collect(),
        }
    }
}

impl<'a> RecordingChoice<'a> {
    fn plain(clip: &'a Arc<Clip>) -> Self {
        Self {
            clip,
            side: None,
            key_noise: None,
            natural: clip.natural(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::instrument::Instrument;
    use crate::sound::{Length, Sound};

    #[test]
    fn a_note_takes_the_nearest_recording_or_that_of_its_string() {
        let recorded_key = |string: Option<f64>| {
            let gesture = Gesture::from(Sound {
                string: string.map(Pitch),
                ..Sound::new(
                    Instrument::named("guitar").unwrap(),
                    Pitch(60.3),
                    Length::Held,
                )
            });
            let natural = Samples::of(&gesture, Pitch(60.3)).unwrap().clips()[0].natural();
            Pitch::from_hertz(natural).unwrap().0.round()
        };
        assert_eq!(
            [None, Some(50.0), Some(64.0)].map(recorded_key),
            [60.0, 50.0, 60.0]
        );
    }
}
