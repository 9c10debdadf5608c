//! Sorts the notes of a MIDI file into parts: one for each track, channel and instrument.

use std::collections::{BTreeMap, BTreeSet};

use tonebrush_messages as messages;

use super::names::Names;
use super::program::instrument_for;
use crate::note::{InstrumentId, Note};
use crate::notes::Tags;
use crate::part::{Part, PartId};
use crate::units::Beats;

/// The notes that a late program has missed all begin within so many beats.
const LATE_PROGRAM: Beats = Beats(1.0);

/// What the notes of one part have in common.
type Key<'a> = (Source, &'a InstrumentId);

/// Where in the file a note was struck.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Source {
    pub track: usize,
    pub port: u8,
    pub channel: u8,
}

/// The parts to list, and the tags of each note.
pub(super) struct Parts {
    pub listed: Vec<Part>,
    pub tags: Vec<Tags>,
    pub warning: Option<String>,
}

/// `sources` and `pans` have an entry for each of `notes`. The tracks of a file that `has_patterns` are no parts.
pub(super) fn sort(
    notes: &[Note],
    sources: &[Source],
    pans: &[f64],
    names: &Names,
    has_patterns: bool,
) -> Parts {
    let leaders = leaders(names);
    let home = |source: &Source| match leaders[source.track] {
        _ if has_patterns => Source {
            track: 0,
            ..*source
        },
        Some(track) => Source {
            track,
            port: 0,
            channel: 0,
        },
        None => *source,
    };
    let keys = sources
        .iter()
        .map(home)
        .zip(notes.iter().map(|note| &note.instrument));

    let found = distinct(keys.clone().zip(notes.iter().map(|note| note.start)));
    let most = Part::COUNT.high as usize;
    let kept = &found[..found.len().min(most)];
    let mut listed = named_parts(kept, Some(names).filter(|_| !has_patterns));
    let part_pans = usual_pans(keys.clone().zip(pans));
    for (part, key) in listed.iter_mut().zip(kept) {
        part.channel.pan = part_pans[key];
    }
    if !says_anything(&listed) {
        listed.clear();
    }

    let ids = BTreeMap::from_iter(kept.iter().zip(listed.iter().map(|part| part.id)));
    let part_of = |key| ids.get(&key).copied();
    Parts {
        tags: keys.map(part_of).map(Tags::of_part).collect(),
        warning: (found.len() > most).then(|| messages::midi_parts_merged(most).into()),
        listed,
    }
}

/// The parts of notes that come in order of their starts, sorted by source and then by first note.
///
/// Sequencers often send a channel's program just after its first note, which then sounds on the piano.
/// Such a note is worth no part of its own, so it is left to the first part with its instrument.
fn distinct<'a>(notes: impl Iterator<Item = (Key<'a>, Beats)>) -> Vec<Key<'a>> {
    let (mut found, mut spans) = (Vec::new(), BTreeMap::new());
    for (key, start) in notes {
        let span = spans.entry(key).or_insert_with(|| {
            found.push(key);
            start..start
        });
        span.end = start;
    }
    found.sort_by_key(|(source, _)| *source);

    let is_stray = |key: &Key<'a>| {
        key.1.is(instrument_for(0)) && spans[key].end - spans[key].start < LATE_PROGRAM
    };
    let by_source = found.chunk_by(|a, b| a.0 == b.0).map(|keys| match keys {
        [first, rest @ ..] if !rest.is_empty() && is_stray(first) => rest,
        _ => keys,
    });
    by_source.flatten().copied().collect()
}

/// A part has one pan: the median of its notes'.
fn usual_pans<'a>(notes: impl Iterator<Item = (Key<'a>, &'a f64)>) -> BTreeMap<Key<'a>, f64> {
    let mut pans = BTreeMap::<Key, Vec<f64>>::new();
    notes.for_each(|(key, &pan)| pans.entry(key).or_default().push(pan));
    let median = |(key, mut pans): (Key<'a>, Vec<f64>)| {
        pans.sort_by(f64::total_cmp);
        (key, (100.0 * pans[pans.len() / 2]).round() / 100.0 + 0.0)
    };
    pans.into_iter().map(median).collect()
}

/// For each track that is played by one named instrument, the first track of its part.
///
/// Such a track has several channels only so that its notes can bend apart. When a port has too few,
/// it goes on in a track with the same names on a later port.
fn leaders(names: &Names) -> Vec<Option<usize>> {
    let mut leaders = Vec::<Option<usize>>::new();
    for (place, track) in names.tracks.iter().enumerate() {
        let continued = place.checked_sub(1).filter(|&before| {
            let before = &names.tracks[before];
            (before.name, &before.instruments) == (track.name, &track.instruments)
                && before.port < track.port
        });
        let leader = continued.and_then(|before| leaders[before]);
        let is_one_instrument = names.tracks.len() > 1 && track.instruments.len() == 1;
        leaders.push(is_one_instrument.then(|| leader.unwrap_or(place)));
    }
    leaders
}

/// Where one track gives its name to several parts, the second and later ones are numbered.
fn named_parts(found: &[Key], names: Option<&Names>) -> Vec<Part> {
    let mut uses = BTreeMap::<(usize, String), usize>::new();
    let part = |(&(source, instrument), id): (&Key, u32)| {
        let name = names.map_or(String::new(), |it| it.of_part(source.track, source.channel));
        let count = uses.entry((source.track, name.clone())).or_default();
        *count += 1;
        let name = match *count {
            2.. if !name.is_empty() => format!("{name} {count}"),
            _ => name,
        };
        Part {
            name,
            ..Part::new(PartId(id), instrument)
        }
    };
    found.iter().zip(1..).map(part).collect()
}

/// Whether a list of `parts` tells more than the instruments of their notes do.
fn says_anything(parts: &[Part]) -> bool {
    let mut instruments = BTreeSet::new();
    let is_plain = |part: &Part| part.name.is_empty() && part.channel.is_usual();
    parts
        .iter()
        .any(|part| !is_plain(part) || !instruments.insert(&part.instrument))
}
