//! Builds an instrument from a user's design.

use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::PathBuf;
use std::sync::Arc;

use tonebrush_messages::{self as messages, Message, ToMessage};
use tonebrush_score::format::instrument_for_program;
use tonebrush_score::{AudioId, Design, Hertz, InstrumentId, Pitch, Seconds, Timbre};

use super::{Articulation, Family, Instrument, Source};
use crate::additive::Recipe;
use crate::audio_file::ReadError;
use crate::fm::Bell;
use crate::font::{Font, FontError, KIT_BANK};
use crate::recorded::Clip;
use crate::string::Fitted;

/// The range of a recorded note reaches this many semitones to either side of its pitch.
const REACH: f64 = 18.0;
/// A kit that stands in for another lets each drum ring this long.
const KIT_RELEASE: Seconds = Seconds(2.0);

/// Builds a user's instruments. It reads each SoundFont once, however many of its presets are built.
pub(crate) struct InstrumentBuilder<'a> {
    locate: &'a dyn Fn(&AudioId) -> PathBuf,
    fonts: BTreeMap<PathBuf, Result<Font, FontError>>,
}

impl Instrument {
    /// The same sound as the user's own instrument `id`.
    pub(crate) fn as_own(&self, id: &InstrumentId, design: &Arc<Design>) -> Self {
        Self {
            id: id.clone(),
            name: design.name.clone(),
            family: Family::Own,
            design: Some(design.clone()),
            strings: &[],
            ..self.clone()
        }
    }
}

impl<'a> InstrumentBuilder<'a> {
    pub(crate) fn new(locate: &'a dyn Fn(&AudioId) -> PathBuf) -> Self {
        Self {
            locate,
            fonts: BTreeMap::new(),
        }
    }

    /// If `earlier` has the same timbre, no file is read and what was decoded for it goes on being used.
    pub(crate) fn build(
        &mut self,
        id: &InstrumentId,
        design: &Arc<Design>,
        earlier: Option<&Arc<Instrument>>,
    ) -> Instrument {
        let is_alike = |earlier: &&Arc<Instrument>| {
            earlier.problem.is_none()
                && earlier
                    .design
                    .as_ref()
                    .is_some_and(|it| it.timbre == design.timbre)
        };
        let built = match earlier.filter(is_alike) {
            Some(earlier) => Ok(Instrument::clone(earlier)),
            None => self.build_unnamed(&design.timbre),
        };
        let instrument = match built {
            Ok(instrument) => Instrument {
                level: design.level as f32,
                ..instrument
            },
            Err(cause) => stand_in_for(design, &cause),
        };
        instrument.as_own(id, design)
    }

    /// Builds an instrument that has no name or level yet, or says why its file cannot be used.
    pub(crate) fn build_unnamed(&mut self, timbre: &Timbre) -> Result<Instrument, Message> {
        let plain = |holds: bool, source, range| {
            let articulation = if holds {
                Articulation::Sustained
            } else {
                Articulation::Decaying
            };
            Instrument::unnamed(source, articulation, range)
        };
        let around = |hz: f64| {
            let key = Pitch::from_hertz(Hertz(hz))
                .map_or(60.0, |pitch| pitch.0.round().clamp(30.0, 100.0));
            [key - REACH, key + REACH]
        };
        Ok(match timbre {
            Timbre::Recorded { audio, hz, sustain } => {
                let clip =
                    Clip::open((self.locate)(audio), *hz, *sustain).map_err(
                        |error| match error {
                            ReadError::Io(error) if error.kind() == ErrorKind::NotFound => {
                                messages::stand_in_file_missing()
                            }
                            other => other.to_message(),
                        },
                    )?;
                let (holds, range) = (clip.sustain.is_some(), around(clip.natural().0));
                Instrument {
                    release: Seconds(clip.envelope.unwrap_or_default().release),
                    ..plain(holds, Source::Sampled(clip.into()), range)
                }
            }
            Timbre::Additive {
                harmonics,
                envelope,
            } => Instrument {
                release: Seconds(0.12),
                ..plain(
                    envelope[envelope.len() - 1].1 > 0.0,
                    Source::Additive(Recipe::drawn(harmonics, envelope)),
                    [36.0, 84.0],
                )
            },
            &Timbre::Fm {
                ratio,
                depth,
                decay,
            } => Instrument {
                release: Bell::RELEASE,
                ..plain(
                    false,
                    Source::Fm(Bell::new(ratio, depth, decay)),
                    [36.0, 84.0],
                )
            },
            Timbre::String { model } => plain(
                false,
                Source::String(Fitted::Own(model.clone())),
                around(model.notes[0].hz),
            ),
            Timbre::SoundFont {
                font,
                bank,
                program,
                ..
            } => {
                let font = self
                    .fonts
                    .entry((self.locate)(font))
                    .or_insert_with_key(|path| Font::open(path));
                let font = font.as_ref().map_err(|error| match error {
                    FontError::Io(error) if error.kind() == ErrorKind::NotFound => {
                        messages::stand_in_file_missing()
                    }
                    other => other.to_message(),
                })?;
                let preset = font
                    .preset(*bank, *program)
                    .map_err(|error| error.to_message())?;
                let (holds, range) = (preset.holds(), preset.range());
                plain(holds, Source::Font(preset.into()), range)
            }
        })
    }
}

/// The bundled instrument that is most like `design`, with a `problem` that says why it plays instead.
fn stand_in_for(design: &Design, cause: &Message) -> Instrument {
    let nearest = match design.timbre {
        Timbre::SoundFont { bank: KIT_BANK, .. } => Instrument::named(InstrumentId::DRUMS),
        Timbre::SoundFont { program, .. } => {
            Instrument::named(instrument_for_program(u8::try_from(program).unwrap_or(0)))
        }
        _ => None,
    };
    let mut other = Instrument::clone(nearest.unwrap_or(Instrument::stand_in()));
    if other.articulation == Articulation::Drums {
        // Its notes lie on the canvas by pitch, as the preset's would.
        (other.articulation, other.release) = (Articulation::Decaying, KIT_RELEASE);
    }

    let problem = match &design.timbre {
        Timbre::SoundFont { file, .. } => {
            messages::stand_in_for_soundfont(&design.name, &other.id, file, cause)
        }
        _ => messages::stand_in_for_recording(&design.name, &other.id, cause),
    };
    other.problem = Some(problem.into());
    other
}
