//! Follows the keys, the pedal, the wheel and the volume of one MIDI channel, and writes down its notes.

use std::collections::{BTreeMap, VecDeque};

use midly::MidiMessage;

use super::bend::{self, Wheel};
use super::program::instrument_for;
use crate::note::{InstrumentId, Note};
use crate::pitch::Pitch;
use crate::units::Beats;

/// Channel 10, as musicians count.
pub(super) const DRUM_CHANNEL: u8 = 9;

const VOLUME: u8 = 7;
pub(super) const EXPRESSION: u8 = 11;
pub(super) const PEDAL: u8 = 64;
const ALL_SOUND_OFF: u8 = 120;
const RESET_CONTROLLERS: u8 = 121;
const ALL_NOTES_OFF: u8 = 123;
const DEFAULT_VOLUME: f64 = 100.0;
/// Given to a note that is let go as it is struck, as drum machines write them. A drum rings out anyway.
const SHORTEST: Beats = Beats(1.0 / 512.0);

/// Bounds the memory of a file that holds notes without end and moves the wheel under them.
const MAX_BENT_NOTES: usize = 32;

/// A note that has begun.
struct Struck {
    /// Its place among the notes.
    index: usize,
    track: usize,
    velocity: f64,
    /// Where the wheel has stood since then, in semitones.
    bends: Vec<(Beats, f64)>,
    /// When the pedal took over from the key.
    key_up: Option<Beats>,
}

pub(super) struct Channel {
    is_drums: bool,
    instrument: InstrumentId,
    /// The program of the drum channel, unless that is the standard kit.
    kit: Option<u8>,
    wheel: Wheel,
    volume: f64,
    expression: f64,
    is_pedal_down: bool,
    /// By key, the oldest first.
    held: BTreeMap<u8, VecDeque<Struck>>,
    pedalled: BTreeMap<u8, Vec<Struck>>,
    /// How often a note has been bent, since this was last taken.
    pub bend_count: usize,
}

impl Channel {
    pub(super) fn new(is_drums: bool) -> Self {
        Self {
            is_drums,
            instrument: if is_drums {
                InstrumentId::DRUMS
            } else {
                instrument_for(0)
            }
            .into(),
            kit: None,
            wheel: Wheel::default(),
            volume: 1.0,
            expression: 1.0,
            is_pedal_down: false,
            held: BTreeMap::new(),
            pedalled: BTreeMap::new(),
            bend_count: 0,
        }
    }

    pub(super) fn receive(
        &mut self,
        message: MidiMessage,
        now: Beats,
        track: usize,
        notes: &mut Vec<Note>,
    ) {
        match message {
            MidiMessage::NoteOn { key, vel } if vel > 0 => {
                end_all(
                    self.pedalled.remove(&key.as_int()).into_iter().flatten(),
                    now,
                    notes,
                );
                let struck = Struck {
                    index: notes.len(),
                    track,
                    velocity: f64::from(vel.as_int()) / 127.0,
                    bends: Vec::from_iter((!self.is_drums).then(|| (now, self.wheel.semitones()))),
                    key_up: None,
                };
                let note = Note::new(
                    self.instrument.clone(),
                    now,
                    SHORTEST,
                    Pitch(key.as_int().into()),
                );
                notes.push(Note {
                    loudness: self.loudness_of(&struck),
                    program: self.kit,
                    ..note
                });
                self.held.entry(key.as_int()).or_default().push_back(struck);
            }
            MidiMessage::NoteOn { key, .. } | MidiMessage::NoteOff { key, .. } => {
                let held = self.held.entry(key.as_int()).or_default();
                let own = held
                    .iter()
                    .position(|struck| struck.track == track)
                    .unwrap_or(0);
                if let Some(struck) = held.remove(own) {
                    self.let_go(key.as_int(), struck, now, notes);
                }
            }
            MidiMessage::ProgramChange { program } if self.is_drums => {
                self.kit = Some(program.as_int()).filter(|&kit| kit != 0);
            }
            MidiMessage::ProgramChange { program } => {
                self.instrument = instrument_for(program.as_int()).into();
            }
            MidiMessage::PitchBend { bend } => {
                self.turn_wheel(now, |wheel| wheel.position = bend.as_f64())
            }
            MidiMessage::Controller { controller, value } => {
                self.control(controller.as_int(), value.as_int(), now, notes)
            }
            _ => {}
        }
    }

    /// Ends every note that still sounds.
    pub(super) fn release_all(&mut self, now: Beats, notes: &mut [Note]) {
        end_all(
            std::mem::take(&mut self.held).into_values().flatten(),
            now,
            notes,
        );
        end_all(
            std::mem::take(&mut self.pedalled).into_values().flatten(),
            now,
            notes,
        );
    }

    fn control(&mut self, controller: u8, value: u8, now: Beats, notes: &mut [Note]) {
        match controller {
            VOLUME => self.volume = f64::from(value) / DEFAULT_VOLUME,
            EXPRESSION => self.expression = f64::from(value) / 127.0,
            PEDAL => self.is_pedal_down = value >= 64 && !self.is_drums,
            RESET_CONTROLLERS => {
                (self.expression, self.is_pedal_down) = (1.0, false);
                self.turn_wheel(now, |wheel| wheel.position = 0.0);
            }
            ALL_SOUND_OFF => self.release_all(now, notes),
            ALL_NOTES_OFF => {
                for (key, held) in std::mem::take(&mut self.held) {
                    held.into_iter()
                        .for_each(|struck| self.let_go(key, struck, now, notes));
                }
            }
            _ => return self.turn_wheel(now, |wheel| wheel.control(controller, value)),
        }

        if !self.is_pedal_down {
            end_all(
                std::mem::take(&mut self.pedalled).into_values().flatten(),
                now,
                notes,
            );
        }
        // A note has one loudness: the most that it swells to.
        for struck in self.held.values().filter_map(VecDeque::back) {
            notes[struck.index].loudness =
                notes[struck.index].loudness.max(self.loudness_of(struck));
        }
    }

    fn turn_wheel(&mut self, now: Beats, turn: impl FnOnce(&mut Wheel)) {
        let before = self.wheel.semitones();
        turn(&mut self.wheel);
        let semitones = self.wheel.semitones();
        if semitones != before && !self.is_drums {
            let sounding = self
                .held
                .values_mut()
                .flatten()
                .chain(self.pedalled.values_mut().flatten());
            for struck in sounding.take(MAX_BENT_NOTES) {
                struck.bends.push((now, semitones));
                self.bend_count += 1;
            }
        }
    }

    fn let_go(&mut self, key: u8, struck: Struck, now: Beats, notes: &mut [Note]) {
        if self.is_pedal_down {
            let key_up = Some(now);
            self.pedalled
                .entry(key)
                .or_default()
                .push(Struck { key_up, ..struck });
        } else {
            end_all([struck], now, notes);
        }
    }

    fn loudness_of(&self, struck: &Struck) -> f64 {
        ((struck.velocity * self.volume * self.expression).min(1.0) * 1_000.0).round() / 1_000.0
    }
}

fn end_all(ended: impl IntoIterator<Item = Struck>, now: Beats, notes: &mut [Note]) {
    for struck in ended {
        let note = &mut notes[struck.index];
        note.length = (now - note.start).max(SHORTEST);
        let pedalled_from = struck.key_up.filter(|&key_up| key_up < now);
        note.pedal = pedalled_from.map(|key_up| note.share_at(key_up));
        bend::apply(note, &struck.bends);
    }
}
