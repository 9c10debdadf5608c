//! Writes a Standard MIDI File of format 1: a track for the tempo, and one for each channel in use.
//!
//! A bend moves a whole channel, so a glide, a swell or a pitch between the keys has one to itself
//! while it sounds. When all fifteen are busy, further notes go to a further port.

use std::collections::BTreeMap;

use midly::num::u28;
use midly::{
    Format, Header, MetaMessage, MidiMessage, PitchBend, Smf, Timing, TrackEvent, TrackEventKind,
};

use super::DRUM_CHANNEL;
use super::bend::{DATA, NO_PARAMETER, REGISTERED, USUAL_RANGE};
use super::channel::{EXPRESSION, PEDAL};
use super::pedal::{self, Strike};
use super::program::program_for;
use crate::composition::Composition;
use crate::curve::Curve;
use crate::design::Designs;
use crate::note::Note;
use crate::units::Beats;

/// Divides by the resolutions of most files, and is finer than 2 ms at the slowest tempo.
const TICKS_PER_BEAT: u16 = 3_840;
/// A curve is sent this often: every 8 ms at 120 beats a minute.
const CURVE_STEP: usize = 60;
/// No note sends a curve more often than this, however long it is.
const MAX_CURVE_STEPS: u64 = 4_096;
/// The widest bend that synthesisers agree on.
const WIDEST_RANGE: f64 = 24.0;
const PITCHED_CHANNELS: usize = 15;
const MAX_LANES: usize = 128 * PITCHED_CHANNELS;

pub(super) type Tick = u64;

/// A channel, as far as it has been written.
struct Lane {
    events: Vec<(Tick, MidiMessage)>,
    strikes: Vec<Strike>,
    program: Option<u8>,
    range: u8,
    wheel: i16,
    expression: u8,
    /// The last strike of each key.
    keys: BTreeMap<u8, Strike>,
    /// When all keys are free again, and until when it is one note's own.
    busy_until: Tick,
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
struct Part<'a> {
    note: &'a Note,
    start: Tick,
    end: Tick,
    key: u8,
    program: u8,
    /// The most semitones by which it leaves its key.
    reach: f64,
}

impl<'a> Part<'a> {
    fn of(note: &'a Note, designs: &Designs) -> Self {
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
    fn can_share(&self, part: &Part) -> bool {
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

    fn play(&mut self, part: &Part) {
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

    fn strike(&mut self, part: &Part) {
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

    fn into_track(mut self, port: u8, channel: u8) -> Vec<TrackEvent<'static>> {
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

/// The MIDI file for `composition`.
pub fn write(composition: &Composition) -> Vec<u8> {
    let (mut drums, mut lanes) = (Lane::default(), Vec::<Lane>::new());
    for part in composition
        .notes
        .in_start_order()
        .into_iter()
        .map(|note| Part::of(note, &composition.instruments))
    {
        if part.note.instrument.is_drums() {
            drums.strike(&part);
        } else {
            let place = place_for(&part, &lanes);
            lanes.resize_with(lanes.len().max(place + 1), Lane::default);
            lanes[place].play(&part);
        }
    }

    let mut file = Smf::new(Header::new(
        Format::Parallel,
        Timing::Metrical(TICKS_PER_BEAT.into()),
    ));
    file.tracks.push(conductor(composition));
    for (place, lane) in lanes.into_iter().enumerate() {
        let (port, channel) = (
            (place / PITCHED_CHANNELS) as u8,
            (place % PITCHED_CHANNELS) as u8,
        );
        file.tracks
            .push(lane.into_track(port, channel + u8::from(channel >= DRUM_CHANNEL)));
    }
    file.tracks
        .extend((!drums.events.is_empty()).then(|| drums.into_track(0, DRUM_CHANNEL)));

    let mut bytes = Vec::new();
    file.write_std(&mut bytes)
        .expect("a composition's limits are within a MIDI file's");
    bytes
}

/// A channel that has its program, or else an unused one of the first port, or else the longest idle.
fn place_for(part: &Part, lanes: &[Lane]) -> usize {
    let longest_idle = || (0..lanes.len()).min_by_key(|&place| lanes[place].busy_until);
    let is_taken =
        |&place: &usize| lanes[place].busy_until <= part.start || lanes.len() == MAX_LANES;
    let reused = || {
        longest_idle()
            .filter(|_| lanes.len() >= PITCHED_CHANNELS)
            .filter(is_taken)
    };
    lanes
        .iter()
        .position(|lane| lane.can_share(part))
        .or_else(reused)
        .unwrap_or(lanes.len())
}

fn conductor(composition: &Composition) -> Vec<TrackEvent<'_>> {
    let Composition {
        title,
        metre,
        scale,
        tempo,
        ..
    } = composition;
    let name = (!title.is_empty()).then_some((0, MetaMessage::TrackName(title.as_bytes())));
    let signature = MetaMessage::TimeSignature(metre.count, metre.unit.ilog2() as u8, 24, 8);
    let (sharps, is_minor) = scale.signature();
    let key = MetaMessage::KeySignature(sharps, is_minor);
    let tempos = tempo.changes().map(|change| {
        (
            tick_of(change.beat),
            MetaMessage::Tempo(((60e6 / change.bpm).round() as u32).into()),
        )
    });
    let events = name
        .into_iter()
        .chain([(0, signature), (0, key)])
        .chain(tempos);
    track_of(
        events
            .map(|(tick, event)| (tick, TrackEventKind::Meta(event)))
            .collect(),
    )
}

/// On one tick, notes end before a channel is set up for those that begin.
fn track_of(mut events: Vec<(Tick, TrackEventKind<'_>)>) -> Vec<TrackEvent<'_>> {
    events.sort_by_key(|(tick, kind)| match kind {
        TrackEventKind::Meta(_) => (*tick, 0),
        TrackEventKind::Midi {
            message: MidiMessage::NoteOff { .. },
            ..
        } => (*tick, 1),
        TrackEventKind::Midi {
            message: MidiMessage::NoteOn { .. },
            ..
        } => (*tick, 3),
        _ => (*tick, 2),
    });
    let end = events.last().map_or(0, |last| last.0);
    events.push((end, TrackEventKind::Meta(MetaMessage::EndOfTrack)));

    let (mut track, mut now, longest) = (Vec::new(), 0, u28::max_value());
    for (tick, kind) in events {
        while tick - now > longest.as_int().into() {
            track.push(TrackEvent {
                delta: longest,
                kind: TrackEventKind::Meta(MetaMessage::Text(b"")),
            });
            now += Tick::from(longest.as_int());
        }
        track.push(TrackEvent {
            delta: ((tick - now) as u32).into(),
            kind,
        });
        now = tick;
    }
    track
}

fn tick_of(beat: Beats) -> Tick {
    (beat.0 * f64::from(TICKS_PER_BEAT)).round() as Tick
}
