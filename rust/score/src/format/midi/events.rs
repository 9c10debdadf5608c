//! Lays the tracks of a MIDI file out on one timeline, and refuses a file that has lost events.

use midly::{Format, MetaMessage, MidiMessage, Timing, TrackEventKind};
use tonebrush_messages as messages;

use super::track::Track;
use crate::format::error::ReadError;
use crate::limits::MAX_NOTES;
use crate::units::Beats;

/// The tempo of a file until it names one.
pub(super) const DEFAULT_BPM: f64 = 120.0;
/// Twenty for each note that a piece may have. In memory an event takes 25 times what it may in a file.
const MAX_EVENTS: usize = 4_000_000;

pub(super) struct Event<'a> {
    pub beat: Beats,
    pub track: usize,
    /// Each port has sixteen channels of its own.
    pub port: u8,
    pub kind: TrackEventKind<'a>,
}

pub(super) struct Timeline<'a> {
    /// In order of time, then of track.
    pub events: Vec<Event<'a>>,
    pub end: Beats,
    pub tracks: usize,
    /// False if the file counts time in film frames, which no tempo changes.
    pub follows_tempo: bool,
    /// Whether its tracks are separate patterns, played one after another, as in format 2.
    pub has_patterns: bool,
    /// Whether a value that was over 127 has been brought into range.
    pub has_excess: bool,
}

impl<'a> Timeline<'a> {
    pub(super) fn parse(bytes: &'a [u8]) -> Result<Self, ReadError> {
        let (header, tracks) =
            midly::parse(check_chunks(bytes)?).map_err(|error| damaged(error.kind().message()))?;
        let ticks_per_beat = match header.timing {
            Timing::Metrical(ticks) => f64::from(ticks.as_int()),
            Timing::Timecode(fps, ticks) => {
                f64::from(fps.as_f32()) * f64::from(ticks) * 60.0 / DEFAULT_BPM
            }
        };
        if ticks_per_beat == 0.0 {
            return Err(damaged(messages::midi_no_beat_length()));
        }

        let follows_tempo = matches!(header.timing, Timing::Metrical(_));
        let mut timeline = Self {
            events: Vec::new(),
            end: Beats(0.0),
            tracks: 0,
            follows_tempo,
            has_patterns: header.format == Format::Sequential,
            has_excess: false,
        };
        let mut notes = 0;
        for (track, events) in tracks.enumerate() {
            let events = events.map_err(|error| damaged(error.kind().message()))?;
            let mut events = Track::new(events.unread());
            let origin = if timeline.has_patterns {
                timeline.end
            } else {
                Beats(0.0)
            };
            let (mut ticks, mut port) = (0u64, 0);

            while !events.is_over() {
                let Some((delta, kind)) = events.next() else {
                    return Err(damaged(messages::midi_bad_event(track + 1, ticks)));
                };
                ticks += u64::from(delta);
                let Some(kind) = kind else {
                    continue;
                };
                let beat = origin + Beats(ticks as f64 / ticks_per_beat);
                timeline.end = timeline.end.max(beat);
                notes += usize::from(
                    matches!(kind, TrackEventKind::Midi { message: MidiMessage::NoteOn { vel, .. }, .. } if vel > 0),
                );
                match kind {
                    _ if notes > MAX_NOTES => {
                        return Err(ReadError::TooMany(
                            MAX_NOTES,
                            messages::too_many_notes().static_text(),
                        ));
                    }
                    _ if timeline.events.len() == MAX_EVENTS => {
                        return Err(ReadError::TooMany(
                            MAX_EVENTS,
                            messages::too_many_events().static_text(),
                        ));
                    }
                    TrackEventKind::Meta(MetaMessage::EndOfTrack) => break,
                    TrackEventKind::Meta(MetaMessage::MidiPort(number)) => port = number.as_int(),
                    kind => timeline.events.push(Event {
                        beat,
                        track,
                        port,
                        kind,
                    }),
                }
            }
            timeline.tracks += 1;
            timeline.has_excess |= events.has_excess;
        }
        timeline.events.sort_by_key(|event| event.beat);
        Ok(timeline)
    }

    /// The events that are no messages to a channel, such as names and signatures.
    pub(super) fn metas(&self) -> impl Iterator<Item = (&Event<'a>, MetaMessage<'a>)> {
        self.events.iter().filter_map(|event| match event.kind {
            TrackEventKind::Meta(meta) => Some((event, meta)),
            _ => None,
        })
    }
}

/// Returns the header and the tracks that it promises, without any wrapper or padding around them.
/// The parser alone would take a file that is cut short for a shorter piece.
fn check_chunks(bytes: &[u8]) -> Result<&[u8], ReadError> {
    let start = bytes
        .windows(4)
        .position(|mark| mark == b"MThd")
        .unwrap_or(bytes.len());
    let file = &bytes[start..];
    let Some(&[high, low]) = file.get(10..12) else {
        return Err(damaged(messages::midi_header_cut_short()));
    };
    let promised = u16::from_be_bytes([high, low]);

    let (mut end, mut found) = (0, 0);
    while end == 0 || found < promised {
        let chunk = &file[end..];
        let length = chunk
            .get(4..)
            .and_then(<[u8]>::first_chunk)
            .map(|&length| u32::from_be_bytes(length) as usize);
        let Some(length) = length.filter(|&length| length <= chunk.len() - 8) else {
            return Err(damaged(if end == 0 {
                messages::midi_header_cut_short()
            } else {
                messages::midi_track_cut_short(found + 1, promised)
            }));
        };
        // The frames in a second are given as a negative byte. With overflow checks, midly panics on the lowest.
        if chunk.starts_with(b"MThd") && chunk.get(12) == Some(&0x80) {
            return Err(damaged(messages::midi_bad_frame_rate()));
        }
        found += u16::from(chunk.starts_with(b"MTrk"));
        end += 8 + length;
    }
    Ok(&file[..end])
}

fn damaged(cause: impl Into<String>) -> ReadError {
    ReadError::Damaged(cause.into())
}
