//! The text in a MIDI file: its title, the names of its tracks, and its markers.
//!
//! A file does not say how its text is encoded. One name is too short to tell, so the guess is made from all of them.

use std::collections::BTreeMap;

use encoding_rs::Encoding;
use midly::{MetaMessage, MidiMessage, TrackEventKind};

use super::events::Timeline;
use crate::arrangement::Changes;
use crate::format::text;

/// In characters. One track's name may be copied to many parts.
const LONGEST_NAME: usize = 200;
/// What programs call the first track of a piece that has no title.
const PLACEHOLDERS: [&str; 4] = ["control track", "tempo track", "conductor", "untitled"];

/// What a track says about itself.
#[derive(Default)]
pub(super) struct TrackText<'a> {
    pub name: Option<&'a [u8]>,
    pub instruments: Vec<&'a [u8]>,
    pub port: u8,
    has_notes: bool,
    /// The channel that its next text is about.
    prefix: Option<u8>,
    channel_names: BTreeMap<u8, &'a [u8]>,
}

pub(super) struct Names<'a> {
    pub tracks: Vec<TrackText<'a>>,
    /// That of all text which is not Unicode.
    encoding: &'static Encoding,
}

impl<'a> Names<'a> {
    pub(super) fn of(timeline: &Timeline<'a>) -> Self {
        let mut tracks = Vec::from_iter((0..timeline.tracks).map(|_| TrackText::default()));
        for event in &timeline.events {
            tracks[event.track].port = event.port;
            tracks[event.track].take(event.kind);
        }
        Self {
            tracks,
            encoding: legacy_encoding(timeline),
        }
    }

    /// The name of the first track is that of the piece, unless it is one part among several.
    pub(super) fn title(&self) -> String {
        let first = self.tracks.first();
        let first = first.filter(|track| self.tracks.len() == 1 || !track.has_notes);
        let title = self.decode(first.and_then(|track| track.name).unwrap_or_default());
        if PLACEHOLDERS.contains(&&*title.to_lowercase()) {
            String::new()
        } else {
            title
        }
    }

    /// The name of what `track` plays on `channel`, or an empty one.
    /// A lone track is named after the piece, but may name each of its channels.
    pub(super) fn of_part(&self, track: usize, channel: u8) -> String {
        let TrackText {
            name,
            channel_names,
            ..
        } = &self.tracks[track];
        let name = match self.tracks.len() {
            1 => channel_names.get(&channel).copied(),
            _ => *name,
        };
        // LilyPond writes “staff:voice”, and either may be empty.
        let name = self.decode_name(name.unwrap_or_default());
        name.trim_matches(':').into()
    }

    /// The markers, and in a file of patterns the name of each pattern.
    pub(super) fn sections(&self, timeline: &Timeline) -> Changes<String> {
        let names = timeline.metas().filter_map(|(event, meta)| match meta {
            MetaMessage::Marker(name) => Some((event.beat, name)),
            MetaMessage::TrackName(name) if timeline.has_patterns => Some((event.beat, name)),
            _ => None,
        });
        // An empty marker only ends a section, so it is of no use where none has begun.
        let mut is_in_section = false;
        names
            .map(|(beat, name)| (beat, self.decode_name(name)))
            .filter(|(_, name)| {
                std::mem::replace(&mut is_in_section, !name.is_empty()) || !name.is_empty()
            })
            .collect()
    }

    fn decode_name(&self, bytes: &[u8]) -> String {
        self.decode(bytes).chars().take(LONGEST_NAME).collect()
    }

    /// Many programs end a text with a zero, or pad it with zeros or spaces.
    pub(super) fn text_of(&self, bytes: &[u8]) -> String {
        let (text, ..) = unicode_of(bytes).unwrap_or(self.encoding).decode(bytes);
        text.split('\0').next().unwrap_or_default().into()
    }

    /// The same on one line, with no space around it.
    pub(super) fn decode(&self, bytes: &[u8]) -> String {
        let text = self.text_of(bytes).replace(char::is_control, " ");
        text.trim().into()
    }
}

impl<'a> TrackText<'a> {
    fn take(&mut self, event: TrackEventKind<'a>) {
        match event {
            TrackEventKind::Meta(MetaMessage::MidiChannel(channel)) => {
                self.prefix = Some(channel.as_int());
            }
            TrackEventKind::Meta(MetaMessage::TrackName(name)) if self.name.is_none() => {
                self.name = Some(name);
            }
            TrackEventKind::Meta(MetaMessage::TrackName(name)) => self.name_channel(name),
            TrackEventKind::Meta(MetaMessage::InstrumentName(name)) => {
                self.instruments.push(name);
                self.name_channel(name);
            }
            TrackEventKind::Midi { message, .. } => {
                self.prefix = None;
                self.has_notes |= matches!(message, MidiMessage::NoteOn { .. });
            }
            _ => {}
        }
    }

    fn name_channel(&mut self, name: &'a [u8]) {
        if let Some(channel) = self.prefix {
            self.channel_names.entry(channel).or_insert(name);
        }
    }
}

/// The form of Unicode that `bytes` are in, if they are in one.
fn unicode_of(bytes: &[u8]) -> Option<&'static Encoding> {
    let before_zero = bytes.split(|&byte| byte == 0).next().unwrap_or_default();
    match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => Some(encoding_rs::UTF_16LE),
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => Some(encoding_rs::UTF_16BE),
        _ => str::from_utf8(before_zero).ok().map(|_| encoding_rs::UTF_8),
    }
}

fn legacy_encoding(timeline: &Timeline) -> &'static Encoding {
    let mut sample = Vec::new();
    for (_, meta) in timeline.metas() {
        if let MetaMessage::TrackName(text)
        | MetaMessage::InstrumentName(text)
        | MetaMessage::Marker(text)
        | MetaMessage::Text(text)
        | MetaMessage::Copyright(text)
        | MetaMessage::Lyric(text) = meta
            && unicode_of(text).is_none()
        {
            sample.extend(text.iter().take_while(|&&byte| byte != 0));
            sample.push(b'\n');
        }
    }
    text::guess(&sample)
}
