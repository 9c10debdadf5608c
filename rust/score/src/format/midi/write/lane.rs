//! One channel of an export: which notes can share it, and the messages that play them.

use std::collections::BTreeMap;

use midly::{MetaMessage, MidiMessage, PitchBend, TrackEvent, TrackEventKind};

use super::super::bend::{DATA, NO_PARAMETER, REGISTERED, USUAL_RANGE};
use super::super::channel::{EXPRESSION, PEDAL};
use super::super::pedal::{self, Strike};
use super::super::program::program_for;
use super::super::ticks::{Tick, tick_of, track_of};
use crate::curve::Curve;
use crate::design::Designs;
use crate::note::Note;

/// A curve is sent this often: every 8 ms at 120 beats a minute.
const CURVE_STEP: usize = 60;
/// No note sends a curve more often than this, however long it is.
const MAX_CURVE_STEPS: u64 = 4_096;
/// The widest bend that synthesisers agree on.
const WIDEST_RANGE: f64 = 24.0;

/// A channel, as far as it has been written.
pub(super) struct Lane {
    pub events: Vec<(Tick, MidiMessage)>,
    strikes: Vec<Strike>,
    program: Option<u8>,
    range: u8,
    wheel: i16,
    expression: u8,
    /// The last strike of each key.
    keys: BTreeMap<u8, Strike>,
    /// When all keys are free again, and until when it is one note's own.
    pub busy_until: Tick,
    owned_until: Tick,
}

impl Default for Lane {
    fn default() -> Self {
        Self {
            events: Vec::new(),
            strikes: Vec::new(),
            program: None,
            range: USUAL_RANGE,
            wheel: 0,
            expression: 127,
            keys: BTreeMap::new(),
            busy_until: 0,
            owned_until: 0,
        }
    }
}

/// A note in MIDI's terms.
pub(super) struct Part<'a> {
    pub note: &'a Note,
    pub start: Tick,
    end: Tick,
    key: u8,
    program: u8,
    /// The most semitones by which it leaves its key.
    reach: f64,
}

impl<'a> Part<'a> {
    pub(super) fn of(note: &'a Note, designs: &Designs) -> Self {
        let [least, most] = note
            .bend
            .bounds()
            .unwrap_or_default()
            .map(|bend| note.pitch.0 + bend);
        let reach_from = |key: f64| (most - key).max(key - least);
        let is_wide =
            reach_from(note.pitch.0.round()) > WIDEST_RANGE && !note.instrument.is_drums();
        let key = if is_wide {
            (least + most) / 2.0
        } else {
            note.pitch.0
        }
        .round();
        let start = tick_of(note.start);
        Self {
            note,
            start,
            end: tick_of(note.end()).max(start + 1),
            key: key as u8,
            program: program_for(note, designs),
            reach: reach_from(key),
        }
    }

    fn strike(&self) -> Strike {
        let Self {
            note,
            start,
            end,
            key,
            ..
        } = *self;
        let pedalled_from = note.pedal.filter(|_| !note.instrument.is_drums());
        let key_up = pedalled_from.map_or(end, |share| {
            tick_of(note.beat_at(share)).clamp(start + 1, end)
        });
        Strike {
            key,
            start,
            key_up,
            end,
        }
    }

    fn needs_own_channel(&self) -> bool {
        self.reach > 0.005 || !self.note.swell.is_none()
    }

    /// The ticks at which `curve` is sent, each with its value there.
    fn along(&self, curve: &'a Curve, rest: f64) -> impl Iterator<Item = (Tick, f64)> + use<'a> {
        let (start, length) = (self.start, self.end - self.start);
        let step = CURVE_STEP.max((length / MAX_CURVE_STEPS) as usize);
        let ticks = (0..if curve.is_none() { 1 } else { length }).step_by(step);
        ticks.map(move |tick| {
            (
                start + tick,
                curve.at(tick as f64 / length as f64).unwrap_or(rest),
            )
        })
    }
}

impl Lane {
    pub(super) fn can_share(&self, part: &Part) -> bool {
        let free_from = if part.needs_own_channel() {
            self.busy_until
        } else {
            self.owned_until
        };
        let new = part.strike();
        let clashes = |old: &Strike| {
            old.end > new.start
                && (old.key == new.key || old.would_catch(&new) || new.would_catch(old))
        };
        self.program == Some(part.program)
            && free_from <= part.start
            && !self.keys.values().any(clashes)
    }

    pub(super) fn play(&mut self, part: &Part) {
        if self.program.replace(part.program) != Some(part.program) {
            self.events.push((
                part.start,
                MidiMessage::ProgramChange {
                    program: part.program.into(),
                },
            ));
        }
        if part.reach > self.range.into() {
            self.range = part.reach.ceil().min(127.0) as u8;
            let [high, low] = REGISTERED;
            for (controller, value) in [
                (high, 0),
                (low, 0),
                (DATA, self.range),
                (high, NO_PARAMETER),
                (low, NO_PARAMETER),
            ] {
                self.control(part.start, controller, value);
            }
        }

        for (tick, bend) in part.along(&part.note.bend, 0.0) {
            let semitones = if part.needs_own_channel() {
                part.note.pitch.0 + bend - f64::from(part.key)
            } else {
                0.0
            };
            let wheel = (8_192.0 * semitones / f64::from(self.range)).round() as i16;
            if std::mem::replace(&mut self.wheel, wheel) != wheel {
                self.events.push((
                    tick,
                    MidiMessage::PitchBend {
                        bend: PitchBend::from_int(wheel),
                    },
                ));
            }
        }
        for (tick, swell) in part.along(&part.note.swell, 1.0) {
            let expression = (127.0 * swell).round() as u8;
            if std::mem::replace(&mut self.expression, expression) != expression {
                self.control(tick, EXPRESSION, expression);
            }
        }
        self.strike(part);
        if part.needs_own_channel() {
            self.owned_until = part.end;
        }
    }

    pub(super) fn strike(&mut self, part: &Part) {
        // A velocity of 0 would end the note.
        let (key, vel) = (
            part.key.into(),
            ((127.0 * part.note.loudness).round() as u8).max(1).into(),
        );
        self.events
            .push((part.start, MidiMessage::NoteOn { key, vel }));
        self.strikes.push(part.strike());
        self.keys.insert(part.key, part.strike());
        self.busy_until = self.busy_until.max(part.end);
    }

    fn control(&mut self, tick: Tick, controller: u8, value: u8) {
        self.events.push((
            tick,
            MidiMessage::Controller {
                controller: controller.into(),
                value: value.into(),
            },
        ));
    }

    fn let_go(&mut self) {
        for [down, up] in pedal::presses(&mut self.strikes) {
            self.control(down, PEDAL, 127);
            self.control(up, PEDAL, 0);
        }
        for strike in &self.strikes {
            let key = strike.key.into();
            // A silent note-on lets go too, and within its tick it comes after the pedal.
            let message = if strike.key_up < strike.end {
                MidiMessage::NoteOn { key, vel: 0.into() }
            } else {
                MidiMessage::NoteOff {
                    key,
                    vel: 64.into(),
                }
            };
            self.events.push((strike.key_up, message));
        }
    }

    pub(super) fn into_track(mut self, port: u8, channel: u8) -> Vec<TrackEvent<'static>> {
        self.let_go();
        let on_port =
            (port > 0).then_some((0, TrackEventKind::Meta(MetaMessage::MidiPort(port.into()))));
        let on_channel = |&(tick, message): &(Tick, _)| {
            (
                tick,
                TrackEventKind::Midi {
                    channel: channel.into(),
                    message,
                },
            )
        };
        track_of(
            on_port
                .into_iter()
                .chain(self.events.iter().map(on_channel))
                .collect(),
        )
    }
}
