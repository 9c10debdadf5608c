//! A note in MIDI's terms: ticks, a key and a program. Swing is written into the ticks.

use super::super::channel::CENTRE;
use super::super::pedal::Strike;
use super::super::program::{kit_for, program_for};
use super::super::ticks::{Tick, tick_of};
use crate::composition::Composition;
use crate::curve::Curve;
use crate::note::Note;

/// A curve is sent this often: every 8 ms at 120 beats a minute.
const CURVE_STEP: usize = 60;
/// No note sends a curve more often than this, however long it is.
const MAX_CURVE_STEPS: u64 = 4_096;
/// The widest bend that synthesisers agree on.
const WIDEST_RANGE: f64 = 24.0;

pub(super) struct MidiNote<'a> {
    pub note: &'a Note,
    /// The number of its part, whose track it goes to.
    pub part: usize,
    pub is_drum: bool,
    pub start: Tick,
    key_up: Tick,
    pub end: Tick,
    pub key: u8,
    pub program: u8,
    pub pan: u8,
    /// The most semitones by which it leaves its key.
    pub reach: f64,
    /// How often each of its curves may be sent.
    pub most_steps: u64,
}

impl<'a> MidiNote<'a> {
    pub(super) fn of(note: &'a Note, part: usize, pan: f64, piece: &Composition) -> Self {
        let is_drum = piece.is_drums(&note.instrument);
        let bends = note.bend.bounds().unwrap_or_default();
        let [least, most] = bends.map(|bend| note.pitch.0 + bend);
        let reach_from = |key: f64| (most - key).max(key - least);
        let key = match note.pitch.0.round() {
            key if is_drum || reach_from(key) <= WIDEST_RANGE => key,
            _ => ((least + most) / 2.0).round(),
        };

        let tick = |beat| tick_of(piece.tempo.swung(beat));
        let start = tick(note.start);
        let end = tick(note.end()).max(start + 1);
        let pedalled_from = note.pedal.filter(|_| !is_drum);
        let key_up = pedalled_from.map_or(end, |share| tick(note.beat_at(share)));
        Self {
            note,
            part,
            is_drum,
            start,
            key_up: key_up.clamp(start + 1, end),
            end,
            key: key as u8,
            program: if is_drum {
                kit_for(note, &piece.instruments)
            } else {
                program_for(note, &piece.instruments)
            },
            pan: (f64::from(CENTRE) + 63.0 * pan).round() as u8,
            reach: reach_from(key),
            most_steps: MAX_CURVE_STEPS,
        }
    }

    pub(super) fn strike(&self) -> Strike {
        Strike {
            part: self.part,
            key: self.key,
            start: self.start,
            key_up: self.key_up,
            end: self.end,
        }
    }

    pub(super) fn needs_own_channel(&self) -> bool {
        self.reach > 0.005 || !self.note.swell.is_none()
    }

    /// How often each of its curves would be sent.
    pub(super) fn steps_wanted(&self) -> impl Iterator<Item = usize> {
        let steps = (self.end - self.start)
            .div_ceil(CURVE_STEP as u64)
            .min(self.most_steps);
        let curves = [&self.note.bend, &self.note.swell].into_iter();
        curves
            .filter(|it| !it.is_none())
            .map(move |_| steps as usize)
    }

    /// The ticks at which `curve` is sent, each with its value there.
    pub(super) fn along(
        &self,
        curve: &'a Curve,
        rest: f64,
    ) -> impl Iterator<Item = (Tick, f64)> + use<'a> {
        let (start, length) = (self.start, self.end - self.start);
        let step = CURVE_STEP.max(length.div_ceil(self.most_steps) as usize);
        let ticks = (0..if curve.is_none() { 1 } else { length }).step_by(step);
        ticks.map(move |tick| {
            (
                start + tick,
                curve.at(tick as f64 / length as f64).unwrap_or(rest),
            )
        })
    }
}
