//! Sets the mixer for a MIDI file, so that it sounds as its maker heard it.
//!
//! Its velocities were chosen on a synthesiser whose instruments are not equally loud, and which has far more
//! room above one note than Tonebrush has. Without this, the limiter would flatten every full passage.

use std::collections::BTreeMap;

use midly::{MetaMessage, TrackEventKind};

use super::events::Timeline;
use super::general_midi::GENERAL_MIDI;
use crate::arrangement::Arrangement;
use crate::composition::Composition;
use crate::mix::{Channel, Mix};
use crate::note::{InstrumentId, Note};
use crate::tempo::TempoMap;
use crate::units::Seconds;

/// The event that marks a file's notes as balanced on Tonebrush's own instruments. Its first byte is the id that MIDI leaves free for all.
const OWN_MARK: MetaMessage = MetaMessage::SequencerSpecific(b"\x7dTonebrush");
/// A note's power is counted as falling by a factor of e in this time.
const RING: Seconds = Seconds(0.5);
/// So many decibels above one note at full loudness, the limiter begins to be heard.
const ROOM_DECIBELS: f64 = 6.0;

/// The mark for an export of `piece`, unless that still has the balance or the headroom of a foreign file and so needs them again.
pub(super) fn mark_for(piece: &Composition) -> Option<MetaMessage<'static>> {
    let has_foreign_mix =
        piece.mix != Mix::default() && piece.mix == mix_of(piece.instruments_named());
    (!has_foreign_mix && piece.arrangement().master_decibels >= 0.0).then_some(OWN_MARK)
}

/// Whether the file has that mark.
pub(super) fn is_own(timeline: &Timeline) -> bool {
    let mut events = timeline.events.iter();
    events.any(|event| event.kind == TrackEventKind::Meta(OWN_MARK))
}

/// The level of each of `instruments` against the others. Together they stay as loud as they were.
pub(super) fn mix_of<'a>(instruments: impl IntoIterator<Item = &'a InstrumentId>) -> Mix {
    let mut wanted = BTreeMap::new();
    for instrument in instruments {
        wanted.entry(instrument).or_insert_with(|| {
            match GENERAL_MIDI.place_of(instrument.as_str()) {
                Some(program) => GENERAL_MIDI.programs[program].balance_decibels,
                None => GENERAL_MIDI.drums_balance_decibels,
            }
        });
    }
    let mean = wanted.values().sum::<f64>() / wanted.len() as f64;
    wanted
        .into_iter()
        .fold(Mix::default(), |mix, (instrument, decibels)| {
            let level = Channel::LEVEL.clamp(10_f64.powf((decibels - mean) / 40.0));
            let channel = Channel {
                level: (100.0 * level).round() / 100.0,
                ..Channel::default()
            };
            mix.with(instrument.as_str(), channel)
        })
}

/// The master level that leaves room for the fullest moment of `notes`, which are in the order of their starts.
pub(super) fn master_decibels(notes: &[Note], mix: &Mix, tempo: &TempoMap) -> f64 {
    let gains = BTreeMap::from_iter(mix.channels().map(|(id, channel)| (id, channel.gain())));
    let (mut power, mut most, mut then) = (0.0, 0.0_f64, Seconds(0.0));
    for note in notes {
        let now = tempo.seconds_at(note.start);
        let amplitude = note.loudness.powi(2) * gains.get(&note.instrument).unwrap_or(&1.0);
        power = power * ((then - now).0 / RING.0).exp() + amplitude.powi(2);
        (most, then) = (most.max(power), now);
    }
    let excess = (10.0 * most.log10() - ROOM_DECIBELS).round();
    if excess > 0.0 {
        Arrangement::MASTER.clamp(-excess)
    } else {
        0.0
    }
}
