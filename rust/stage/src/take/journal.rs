//! The journal of a take: a file to which its cues are appended as they are played, so that it survives a kill.
//!
//! The first line is `tonebrush-take 1`. Each further line is one [`Record`] as JSON, with its time in
//! seconds from the start of the take:
//!
//! ```text
//! {"hold":{"at":0.5,"voice":0,"note":{"instrument":"sine","pitch":62.0,"loudness":0.8}}}
//! {"steer":{"at":0.6,"voice":0,"pitch":63.5,"loudness":0.7}}
//! {"mark":{"at":0.7}}
//! ```
//!
//! A note may also have a `player`, whom a `name` record names, and a `shift` from its time to its place in the piece.
//! It is `led` if the piece followed a player then.
//!
//! Reading it plays the cues into a new take, so it gives the very notes of the live one.

use std::io::{self, BufRead, BufReader, Read};

use serde::{Deserialize, Serialize};
use tonebrush_messages::{self as messages, Message};
use tonebrush_score::{InstrumentId, MAX_SECONDS, Pitch, Range, Seconds};
use tonebrush_synth::{Length, Orchestra, Sound};

use super::{Placement, Take};
use crate::cue::{Action, Cue};
use crate::slot::{MAX_ON_STAGE, Slot, VoiceId};

const FORMAT: &str = "tonebrush-take";
const VERSION: u64 = 1;

/// Several times the longest record.
const MAX_LINE_BYTES: u64 = 1_024;
/// Three hours of 400 cues a second, and their marks. No more lines are read, which bounds time and memory.
const MAX_LINES: usize = 4_500_000;
/// Far more notes than any scene holds at once.
const MAX_VOICES: VoiceId = 256;

/// One line of a journal. Most are the [`Action`] of the same name.
#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Record {
    /// The take has lasted this long. Notes that are still held when the journal ends, end at its last mark.
    Mark {
        at: f64,
    },
    /// Who plays in a slot.
    Name {
        player: Slot,
        name: String,
    },
    Play {
        at: f64,
        note: StoredNote,
        seconds: f64,
        fit: bool,
    },
    Hold {
        at: f64,
        voice: VoiceId,
        note: StoredNote,
    },
    /// The held note is written as this one instead. It is read, and never written.
    Correct {
        at: f64,
        voice: VoiceId,
        note: StoredNote,
    },
    /// The same for its pitch alone.
    Amend {
        at: f64,
        voice: VoiceId,
        pitch: f64,
    },
    Steer {
        at: f64,
        voice: VoiceId,
        pitch: f64,
        loudness: f64,
    },
    Release {
        at: f64,
        voice: VoiceId,
    },
    Tempo {
        at: f64,
        bpm: f64,
    },
}

/// What a take keeps of a [`Sound`], apart from its length.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct StoredNote {
    instrument: InstrumentId,
    pitch: f64,
    loudness: f64,
    #[serde(default, skip_serializing_if = "is_first")]
    player: Slot,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    shift: Option<f64>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    led: bool,
}

fn is_first(slot: &Slot) -> bool {
    *slot == 0
}

impl StoredNote {
    fn of(sound: &Sound, placement: Placement) -> Self {
        Self {
            player: placement.player,
            shift: placement.shift,
            led: placement.is_led,
            instrument: sound.instrument.id.clone(),
            pitch: sound.pitch.0,
            loudness: sound.loudness,
        }
    }

    fn placement(&self) -> Placement {
        Placement {
            player: self.player % MAX_ON_STAGE,
            shift: self.shift.map(|it| it.clamp(-MAX_SECONDS, MAX_SECONDS)),
            is_led: self.led,
        }
    }

    fn sound(&self, length: Length, orchestra: &Orchestra) -> Sound {
        Sound {
            loudness: Range::LOUDNESS.clamp(self.loudness),
            ..Sound::new(
                orchestra.playing(&self.instrument),
                pitch_in_range(self.pitch),
                length,
            )
        }
    }
}

fn pitch_in_range(pitch: f64) -> Pitch {
    Pitch(Range::KEY.clamp(pitch))
}

impl Record {
    /// The line that opens a journal.
    pub(crate) fn version_line() -> String {
        format!("{FORMAT} {VERSION}\n")
    }

    /// The record of `cue`, unless a take would ignore that.
    pub(crate) fn of(cue: &Cue, placement: Placement) -> Option<Self> {
        let at = cue.time;
        Some(match cue.action {
            Action::Play(ref sound) => {
                let (Length::Natural(length) | Length::Fit(length)) = sound.length else {
                    return None;
                };
                Self::Play {
                    at,
                    note: StoredNote::of(sound, placement),
                    seconds: length.0,
                    fit: matches!(sound.length, Length::Fit(_)),
                }
            }
            Action::Hold(voice, ref sound) => Self::Hold {
                at,
                voice,
                note: StoredNote::of(sound, placement),
            },
            Action::Steer(voice, Pitch(pitch), loudness) => Self::Steer {
                at,
                voice,
                pitch,
                loudness,
            },
            Action::Release(voice) => Self::Release { at, voice },
            Action::Tempo(bpm) => Self::Tempo { at, bpm },
        })
    }

    /// Appends its line to `bytes`.
    pub(crate) fn append_to(&self, bytes: &mut Vec<u8>) {
        serde_json::to_writer(&mut *bytes, self).expect("a record is plain data");
        bytes.push(b'\n');
    }

    /// Its cue, with every number brought into range. Not every record has one, nor a voice that cannot exist.
    fn into_cue(self, orchestra: &Orchestra) -> Option<(Cue, Placement)> {
        let placement = match &self {
            Self::Play { note, .. } | Self::Hold { note, .. } => note.placement(),
            _ => Placement::default(),
        };
        let checked = |voice: VoiceId| (voice < MAX_VOICES).then_some(voice);
        let held = |note: StoredNote| note.sound(Length::Held, orchestra);
        let (time, action) = match self {
            Self::Mark { .. } | Self::Name { .. } | Self::Correct { .. } | Self::Amend { .. } => {
                return None;
            }
            Self::Play {
                at,
                note,
                seconds,
                fit,
            } => {
                let length = if fit { Length::Fit } else { Length::Natural };
                let length = length(Seconds(seconds.clamp(0.0, MAX_SECONDS)));
                (at, Action::Play(note.sound(length, orchestra)))
            }
            Self::Hold { at, voice, note } => (at, Action::Hold(checked(voice)?, held(note))),
            Self::Steer {
                at,
                voice,
                pitch,
                loudness,
            } => {
                let loudness = Range::LOUDNESS.clamp(loudness);
                (at, Action::Steer(voice, pitch_in_range(pitch), loudness))
            }
            Self::Release { at, voice } => (at, Action::Release(voice)),
            Self::Tempo { at, bpm } => (at, Action::Tempo(bpm)),
        };
        Some((Cue { time, action }, placement))
    }
}

impl Take {
    /// Reads the take from a journal that [`Stage::start_journaled_take`](crate::Stage::start_journaled_take) wrote.
    ///
    /// The journal may end anywhere. A record that is torn or damaged is skipped, and a journal that ends within
    /// its first line is an empty take. A later version, or another kind of file, is [`io::ErrorKind::InvalidData`].
    /// Notes of an instrument that `orchestra` lacks go to its stand-in.
    pub fn recover(journal: impl Read, orchestra: &Orchestra) -> io::Result<Self> {
        let (mut journal, mut line) = (BufReader::new(journal), Vec::new());
        let (mut take, mut end) = (Self::default(), 0.0_f64);

        read_line(&mut journal, &mut line)?;
        check_version(&line)
            .map_err(|cause| io::Error::new(io::ErrorKind::InvalidData, cause.to_string()))?;

        for _ in 0..MAX_LINES {
            if !read_line(&mut journal, &mut line)? {
                return Ok(take.close(end));
            }
            match serde_json::from_slice(&line) {
                Ok(Record::Mark { at }) => end = end.max(at),
                Ok(Record::Name { player, name }) => {
                    take.name(player % MAX_ON_STAGE, &name);
                }
                Ok(Record::Correct { voice, note, .. }) => {
                    take.amend(voice, |sound| *sound = note.sound(Length::Held, orchestra));
                }
                Ok(Record::Amend { voice, pitch, .. }) => {
                    take.amend(voice, |sound| sound.pitch = pitch_in_range(pitch));
                }
                Ok(record) => record
                    .into_cue(orchestra)
                    .into_iter()
                    .for_each(|(cue, placement)| take.write(cue, placement)),
                Err(_) => {}
            }
        }
        take.is_cut_short = true;
        Ok(take.close(end))
    }
}

/// Reads the next line, or the next piece of an overlong one. Returns false at the end.
fn read_line(journal: &mut impl BufRead, line: &mut Vec<u8>) -> io::Result<bool> {
    line.clear();
    Ok(journal.take(MAX_LINE_BYTES).read_until(b'\n', line)? > 0)
}

/// Accepts this version's first line, or any beginning of it.
fn check_version(line: &[u8]) -> Result<(), Message> {
    // After a power cut, a file may hold zeros where its data never arrived.
    let written = line.split(|&byte| byte == 0).next().unwrap_or_default();
    if Record::version_line().as_bytes().starts_with(written) {
        return Ok(());
    }
    let text = String::from_utf8_lossy(written);
    match text
        .strip_prefix(FORMAT)
        .map(|rest| rest.trim().parse::<u64>())
    {
        Some(Ok(version)) if version > VERSION => Err(messages::take_journal_newer()),
        _ => Err(messages::take_journal_foreign()),
    }
}

#[cfg(test)]
mod tests;
