//! Writes a Standard MIDI File of format 1: a track for the tempo, and one for each part that has notes.
//!
//! A bend moves a whole channel, so a glide, a swell or a pitch between the keys has one to itself
//! while it sounds. When all fifteen are in use, parts share them, and when all are busy, further
//! notes go to a further port.

mod conductor;
mod lane;
mod midi_note;
mod tracks;

use std::collections::BTreeMap;

use midly::{Format, Header, Smf, Timing};

use self::lane::Lane;
use self::midi_note::MidiNote;
use self::tracks::Tracks;
use super::channel::DRUM_CHANNEL;
use super::ticks::TICKS_PER_BEAT;
use crate::composition::Composition;
use crate::fair_share;

const PITCHED_CHANNELS: usize = 15;
/// Of all curves together. With all else that notes need, a file then has no more events than can be read.
const MOST_CURVE_STEPS: usize = 1_500_000;
const MAX_LANES: usize = 128 * PITCHED_CHANNELS;

/// The MIDI file for `composition`.
pub fn write(composition: &Composition) -> Vec<u8> {
    let mut notes = Vec::from_iter(composition.notes.iter_tagged());
    notes.sort_by_key(|(_, note, _)| note.start);

    let (mut tracks, mut pans) = (Tracks::new(composition), BTreeMap::new());
    let notes = Vec::from_iter(notes.into_iter().map(|(_, note, tags)| {
        let part = tracks.part_of(note, tags);
        let heard = || composition.heard_in(tags.part, note.instrument.as_str());
        let pan = *pans.entry(part).or_insert_with(|| heard().pan);
        MidiNote::of(note, part, pan, composition)
    }));
    let wanted = notes.iter().flat_map(MidiNote::steps_wanted);
    let most_steps = fair_share(wanted.collect(), MOST_CURVE_STEPS) as u64;

    let (mut drums, mut lanes) = (Lane::for_drums(), Vec::<Lane>::new());
    for mut note in notes {
        note.most_steps = note.most_steps.min(most_steps);
        if note.is_drum {
            drums.hit(&note);
        } else {
            let place = place_for(&note, &lanes);
            lanes.resize_with(lanes.len().max(place + 1), Lane::default);
            lanes[place].play(&note);
        }
    }

    for (place, lane) in lanes.into_iter().enumerate() {
        let (port, nth) = (place / PITCHED_CHANNELS, (place % PITCHED_CHANNELS) as u8);
        let channel = nth + u8::from(nth >= DRUM_CHANNEL);
        tracks.add(port as u8, channel, lane.into_messages());
    }
    tracks.add(0, DRUM_CHANNEL, drums.into_messages());

    let timing = Timing::Metrical(TICKS_PER_BEAT.into());
    let mut file = Smf::new(Header::new(Format::Parallel, timing));
    file.tracks.push(conductor::track(composition));
    file.tracks.extend(tracks.finish());

    let mut bytes = Vec::new();
    file.write_std(&mut bytes)
        .expect("a composition's limits are within a MIDI file's");
    bytes
}

/// The first of these that there is: a channel of the note's part that has its program, an unused one
/// of the first port, another part's that has its program, the longest idle, and one of a further port.
fn place_for(note: &MidiNote, lanes: &[Lane]) -> usize {
    let is_own = |lane: &Lane| lane.part == note.part && lane.can_share(note);
    let unused = || Some(lanes.len()).filter(|&count| count < PITCHED_CHANNELS);
    let shared = || lanes.iter().position(|lane| lane.can_share(note));
    let idle = || {
        (0..lanes.len())
            .min_by_key(|&place| lanes[place].busy_until)
            .filter(|&place| lanes[place].is_idle_for(note) || lanes.len() == MAX_LANES)
    };
    let own = lanes.iter().position(is_own);
    own.or_else(unused)
        .or_else(shared)
        .or_else(idle)
        .unwrap_or(lanes.len())
}
