//! Writes a Standard MIDI File of format 1: a track for the tempo, and one for each channel in use.
//!
//! A bend moves a whole channel, so a glide, a swell or a pitch between the keys has one to itself
//! while it sounds. When all fifteen are busy, further notes go to a further port.

mod lane;

use midly::{Format, Header, MetaMessage, Smf, Timing, TrackEvent, TrackEventKind};

use self::lane::{Lane, Part};
use super::channel::DRUM_CHANNEL;
use super::ticks::{TICKS_PER_BEAT, tick_of, track_of};
use crate::composition::Composition;

const PITCHED_CHANNELS: usize = 15;
const MAX_LANES: usize = 128 * PITCHED_CHANNELS;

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
