//! Time in a MIDI file that is being written.

use midly::num::u28;
use midly::{MetaMessage, MidiMessage, TrackEvent, TrackEventKind};

use crate::units::Beats;

/// Divides by the resolutions of most files, and is finer than 2 ms at the slowest tempo.
pub(super) const TICKS_PER_BEAT: u16 = 3_840;

/// Ticks from the start of the piece.
pub(super) type Tick = u64;

/// Sorts `events` into a track, each with its distance from the one before.
/// On one tick, notes end before a channel is set up for those that begin.
pub(super) fn track_of(mut events: Vec<(Tick, TrackEventKind<'_>)>) -> Vec<TrackEvent<'_>> {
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

pub(super) fn tick_of(beat: Beats) -> Tick {
    (beat.0 * f64::from(TICKS_PER_BEAT)).round() as Tick
}
