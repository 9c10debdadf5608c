//! Gives each part of an export a track of its own, with its name.

use std::collections::{BTreeMap, BTreeSet};

use midly::{MetaMessage, MidiMessage, TrackEvent, TrackEventKind};

use super::super::ticks::{Tick, track_of};
use crate::composition::Composition;
use crate::note::{InstrumentId, Note};
use crate::notes::Tags;
use crate::part::Part;

/// A file counts its tracks in 16 bits. Beyond this many, parts share a track for each port.
const MOST_TRACKS: usize = 65_000;
const SHARED: usize = usize::MAX;

#[derive(Default)]
struct Track<'a> {
    events: Vec<(Tick, TrackEventKind<'a>)>,
    channels: BTreeSet<u8>,
}

/// The tracks of the parts, as far as they have been written.
pub(super) struct Tracks<'a> {
    listed: &'a [Part],
    /// The instrument of each part. Those that are not listed follow the others, in the order of their first notes.
    instruments: Vec<&'a InstrumentId>,
    unlisted: BTreeMap<&'a InstrumentId, usize>,
    /// By part and port. Few programs let one track change its port.
    tracks: BTreeMap<(usize, u8), Track<'a>>,
}

impl<'a> Tracks<'a> {
    pub(super) fn new(piece: &'a Composition) -> Self {
        let listed = &piece.arrangement().parts;
        Self {
            listed,
            instruments: listed.iter().map(|part| &part.instrument).collect(),
            unlisted: BTreeMap::new(),
            tracks: BTreeMap::new(),
        }
    }

    /// The number of the part that `note` belongs to.
    pub(super) fn part_of(&mut self, note: &'a Note, tags: Tags) -> usize {
        Part::place_of(self.listed, note, tags).unwrap_or_else(|| {
            *self.unlisted.entry(&note.instrument).or_insert_with(|| {
                self.instruments.push(&note.instrument);
                self.instruments.len() - 1
            })
        })
    }

    /// Adds the messages of one channel, each to the track of its part.
    pub(super) fn add(&mut self, port: u8, channel: u8, messages: Vec<(Tick, usize, MidiMessage)>) {
        for (tick, part, message) in messages {
            let has_room =
                self.tracks.len() < MOST_TRACKS || self.tracks.contains_key(&(part, port));
            let part = if has_room { part } else { SHARED };
            let track = self.tracks.entry((part, port)).or_default();
            track.channels.insert(channel);

            let channel = channel.into();
            let event = TrackEventKind::Midi { channel, message };
            track.events.push((tick, event));
        }
    }

    /// The finished tracks, in the order of their parts.
    pub(super) fn finish(self) -> impl Iterator<Item = Vec<TrackEvent<'a>>> {
        let mut channel_counts = BTreeMap::<usize, usize>::new();
        for (&(part, _), track) in &self.tracks {
            *channel_counts.entry(part).or_default() += track.channels.len();
        }

        self.tracks.into_iter().map(move |((part, port), track)| {
            let name = self.listed.get(part).map(|part| part.name.as_bytes());
            // One instrument's name tells a reader that all of the track's channels are one part.
            let instrument = self.instruments.get(part);
            let instrument = instrument.filter(|_| channel_counts[&part] > 1);
            let heading = [
                name.filter(|it| !it.is_empty()).map(MetaMessage::TrackName),
                instrument.map(|id| MetaMessage::InstrumentName(id.as_str().as_bytes())),
                (port > 0).then(|| MetaMessage::MidiPort(port.into())),
            ];
            let heading = heading.into_iter().flatten();
            let heading = heading.map(|meta| (0, TrackEventKind::Meta(meta)));
            track_of(heading.chain(track.events).collect())
        })
    }
}
