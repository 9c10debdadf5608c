//! One channel of an export: which notes can share it, and the messages that play them.
//!
//! Each message goes to the track of its part. Players differ in which track they take first within
//! a tick, so no part may rely on what another sends on the same tick.

use std::collections::BTreeMap;

use midly::{MidiMessage, PitchBend};

use super::super::bend::{DATA, NO_PARAMETER, REGISTERED, USUAL_RANGE};
use super::super::channel::{CENTRE, EXPRESSION, PAN, PEDAL};
use super::super::pedal::{self, Strike};
use super::super::ticks::Tick;
use super::midi_note::MidiNote;

/// A value of the channel, such as its program.
struct Setting<T> {
    value: Option<T>,
    /// The tick on which it was last sent, and the part that sent it.
    sent: Option<(Tick, usize)>,
}

impl<T: Copy + PartialEq> Setting<T> {
    fn new(value: Option<T>) -> Self {
        Self { value, sent: None }
    }

    /// Takes on `value`, and returns whether `part` has to send it.
    fn set(&mut self, value: T, tick: Tick, part: usize) -> bool {
        let is_unsure = self.sent.is_some_and(|it| it.0 == tick && it.1 != part);
        let must_send = self.value.replace(value) != Some(value) || is_unsure;
        if must_send {
            self.sent = Some((tick, part));
        }
        must_send
    }
}

/// A channel, as far as it has been written.
pub(super) struct Lane {
    messages: Vec<(Tick, usize, MidiMessage)>,
    strikes: Vec<Strike>,
    /// The part that played on it last.
    pub part: usize,
    program: Setting<u8>,
    range: u8,
    wheel: Setting<i16>,
    expression: Setting<u8>,
    pan: Setting<u8>,
    /// The last strike of each key.
    keys: BTreeMap<u8, Strike>,
    /// When all keys are free again, and until when it is one note's own.
    pub busy_until: Tick,
    owned_until: Tick,
}

impl Default for Lane {
    fn default() -> Self {
        Self {
            messages: Vec::new(),
            strikes: Vec::new(),
            part: 0,
            program: Setting::new(None),
            range: USUAL_RANGE,
            wheel: Setting::new(Some(0)),
            expression: Setting::new(Some(127)),
            pan: Setting::new(Some(CENTRE)),
            keys: BTreeMap::new(),
            busy_until: 0,
            owned_until: 0,
        }
    }
}

impl Lane {
    /// The drum channel, which has the standard kit until it is given another.
    pub(super) fn for_drums() -> Self {
        Self {
            program: Setting::new(Some(0)),
            ..Self::default()
        }
    }

    /// Whether `note` can be played here without a change of program or pan.
    pub(super) fn can_share(&self, note: &MidiNote) -> bool {
        let free_from = if note.needs_own_channel() {
            self.busy_until
        } else {
            self.owned_until
        };
        (self.program.value, self.pan.value) == (Some(note.program), Some(note.pan))
            && free_from <= note.start
            && !self.clashes(note)
    }

    /// Whether all of its notes are over when `note` begins.
    pub(super) fn is_idle_for(&self, note: &MidiNote) -> bool {
        self.busy_until <= note.start && !self.clashes(note)
    }

    /// Plays a note that has a pitch.
    pub(super) fn play(&mut self, note: &MidiNote) {
        self.set_up_for(note);
        self.widen_range(note);
        self.bend(note);
        for (tick, swell) in note.along(&note.note.swell, 1.0) {
            let expression = (127.0 * swell).round() as u8;
            if self.expression.set(expression, tick, note.part) {
                self.control(tick, note.part, EXPRESSION, expression);
            }
        }
        self.strike(note);
        if note.needs_own_channel() {
            self.owned_until = note.end;
        }
    }

    /// Plays a drum, without its curves.
    pub(super) fn hit(&mut self, note: &MidiNote) {
        self.set_up_for(note);
        self.strike(note);
    }

    /// Lets every key go, and returns all messages, each with its tick and its part.
    pub(super) fn into_messages(mut self) -> Vec<(Tick, usize, MidiMessage)> {
        for (part, [down, up]) in pedal::presses(&mut self.strikes) {
            self.control(down, part, PEDAL, 127);
            self.control(up, part, PEDAL, 0);
        }
        for strike in &self.strikes {
            let key = strike.key.into();
            // A silent note-on lets go too, and within its tick it comes after the pedal.
            let message = if strike.is_pedalled() {
                MidiMessage::NoteOn { key, vel: 0.into() }
            } else {
                let vel = 64.into();
                MidiMessage::NoteOff { key, vel }
            };
            self.messages.push((strike.key_up, strike.part, message));
        }
        self.messages
    }

    fn clashes(&self, note: &MidiNote) -> bool {
        let new = note.strike();
        self.keys.values().any(|old| {
            if old.part == new.part {
                old.end > new.start
                    && (old.key == new.key || old.would_catch(&new) || new.would_catch(old))
            } else {
                old.end >= new.start
                    && (old.key == new.key || old.is_pedalled() || new.is_pedalled())
            }
        })
    }

    fn set_up_for(&mut self, note: &MidiNote) {
        if self.program.set(note.program, note.start, note.part) {
            let program = note.program.into();
            let change = MidiMessage::ProgramChange { program };
            self.messages.push((note.start, note.part, change));
        }
        if self.pan.set(note.pan, note.start, note.part) {
            self.control(note.start, note.part, PAN, note.pan);
        }
    }

    fn widen_range(&mut self, note: &MidiNote) {
        if note.reach > self.range.into() {
            self.range = note.reach.ceil().min(127.0) as u8;
            let [high, low] = REGISTERED;
            for (controller, value) in [
                (high, 0),
                (low, 0),
                (DATA, self.range),
                (high, NO_PARAMETER),
                (low, NO_PARAMETER),
            ] {
                self.control(note.start, note.part, controller, value);
            }
        }
    }

    fn bend(&mut self, note: &MidiNote) {
        for (tick, bend) in note.along(&note.note.bend, 0.0) {
            let semitones = if note.needs_own_channel() {
                note.note.pitch.0 + bend - f64::from(note.key)
            } else {
                0.0
            };
            let wheel = (8_192.0 * semitones / f64::from(self.range)).round() as i16;
            if self.wheel.set(wheel, tick, note.part) {
                let bend = PitchBend::from_int(wheel);
                let message = MidiMessage::PitchBend { bend };
                self.messages.push((tick, note.part, message));
            }
        }
    }

    fn strike(&mut self, note: &MidiNote) {
        // A velocity of 0 would end the note.
        let velocity = ((127.0 * note.note.loudness).round() as u8).max(1);
        let (key, vel) = (note.key.into(), velocity.into());
        let message = MidiMessage::NoteOn { key, vel };
        self.messages.push((note.start, note.part, message));

        self.strikes.push(note.strike());
        self.keys.insert(note.key, note.strike());
        self.busy_until = self.busy_until.max(note.end);
        self.part = note.part;
    }

    fn control(&mut self, tick: Tick, part: usize, controller: u8, value: u8) {
        let (controller, value) = (controller.into(), value.into());
        let message = MidiMessage::Controller { controller, value };
        self.messages.push((tick, part, message));
    }
}
