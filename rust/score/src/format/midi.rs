//! Imports Standard MIDI Files of formats 0, 1 and 2. Every note that is struck is kept.
//! Exports are of format 1.

mod bend;
mod channel;
mod events;
mod pedal;
mod program;
mod ticks;
mod write;

#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use midly::{MetaMessage, TrackEventKind};
use tonebrush_messages as messages;

use self::channel::{Channel, DRUM_CHANNEL};
use self::events::{DEFAULT_BPM, Timeline};
pub use self::program::instrument_for;
pub use self::write::write;
use super::error::ReadError;
use super::reading::Reading;
use super::text;
use crate::composition::Composition;
use crate::limits::Range;
use crate::metre::Metre;
use crate::scale::Scale;
use crate::tempo::{TempoChange, TempoMap};
use crate::units::Beats;

/// One move of the wheel bends every note that sounds, so a small file can ask for any amount of memory.
const MAX_BENDS: usize = 8_000_000;

pub(super) fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(b"MThd") || (bytes.starts_with(b"RIFF") && bytes.get(8..12) == Some(b"RMID"))
}

pub(super) fn read(bytes: &[u8]) -> Result<Reading, ReadError> {
    let timeline = Timeline::parse(bytes)?;
    let mut notes = Vec::new();
    let (mut channels, mut bends) = (BTreeMap::new(), 0);

    for event in &timeline.events {
        if let TrackEventKind::Midi { channel, message } = event.kind {
            let state = channels
                .entry((event.port, channel))
                .or_insert_with(|| Channel::new(channel == DRUM_CHANNEL));
            state.receive(message, event.beat, event.track, &mut notes);
            bends += std::mem::take(&mut state.bend_count);
            if bends > MAX_BENDS {
                return Err(ReadError::TooMany(
                    MAX_BENDS,
                    messages::too_many_bends().static_text(),
                ));
            }
        }
    }
    for channel in channels.values_mut() {
        channel.release_all(timeline.end, &mut notes);
    }

    let mut warnings = Vec::new();
    let tempo = tempo_of(&timeline, &mut warnings)?;
    let empty = Composition {
        title: title_of(&timeline),
        tempo,
        metre: metre_of(&timeline),
        scale: scale_of(&timeline),
        ..Composition::default()
    };
    Ok(Reading {
        composition: empty.with_notes(notes)?,
        warnings,
    })
}

fn tempo_of(timeline: &Timeline, warnings: &mut Vec<String>) -> Result<TempoMap, ReadError> {
    let mut changes = vec![TempoChange {
        beat: Beats(0.0),
        bpm: DEFAULT_BPM,
    }];
    let mut first_fault = None;
    for event in timeline.events.iter().filter(|_| timeline.follows_tempo) {
        if let TrackEventKind::Meta(MetaMessage::Tempo(microseconds)) = event.kind {
            let bpm = 60e6 / f64::from(microseconds.as_int());
            first_fault = first_fault.or(Range::TEMPO.check(bpm).err());
            changes.push(TempoChange {
                beat: event.beat,
                bpm: Range::TEMPO.clamp(bpm),
            });
        }
    }
    if let Some([found, low, high]) = first_fault.map(|fault| fault.numbers()) {
        warnings.push(messages::midi_tempo_clamped(found, low, high).into());
    }
    Ok(TempoMap::new(changes)?)
}

/// The first time signature. One of less than two beats, with another after it, is an upbeat.
fn metre_of(timeline: &Timeline) -> Metre {
    let mut metres = timeline.events.iter().filter_map(|event| match event.kind {
        TrackEventKind::Meta(MetaMessage::TimeSignature(count, log2_unit, ..)) => Metre {
            count,
            unit: 1u8.checked_shl(log2_unit.into())?,
        }
        .check()
        .ok(),
        _ => None,
    });
    let first = metres.next().unwrap_or_default();
    if first.bar() < Beats(2.0) {
        metres.next().unwrap_or(first)
    } else {
        first
    }
}

/// That of the first key signature.
fn scale_of(timeline: &Timeline) -> Scale {
    let mut scales = timeline.events.iter().filter_map(|event| match event.kind {
        TrackEventKind::Meta(MetaMessage::KeySignature(sharps, is_minor)) => {
            Some(Scale::with_signature(sharps, is_minor))
        }
        _ => None,
    });
    scales.next().unwrap_or_default()
}

/// The name of the first track is that of the piece, unless it is one part among several.
fn title_of(timeline: &Timeline) -> String {
    let first_track = || timeline.events.iter().filter(|event| event.track == 0);
    let has_notes = first_track().any(|event| matches!(event.kind, TrackEventKind::Midi { .. }));
    let name = first_track().find_map(|event| match event.kind {
        TrackEventKind::Meta(MetaMessage::TrackName(name)) => Some(name),
        _ => None,
    });

    let name = name
        .filter(|_| timeline.tracks == 1 || !has_notes)
        .unwrap_or_default();
    let name = text::decode(name)
        .0
        .trim_matches(|c: char| c.is_whitespace() || c.is_control())
        .to_owned();
    let is_placeholder =
        ["control track", "tempo track", "conductor", "untitled"].contains(&&*name.to_lowercase());
    if is_placeholder { String::new() } else { name }
}
