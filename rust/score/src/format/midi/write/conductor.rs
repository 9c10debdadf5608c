//! The first track of an export, which has the title, the signatures, the tempos, the sections, the words and our mark.

use midly::{MetaMessage, TrackEvent, TrackEventKind};

use super::super::balance;
use super::super::ticks::{tick_of, track_of};
use crate::bars::Bar;
use crate::composition::Composition;
use crate::metre::Metre;
use crate::units::Beats;

pub(super) fn track(piece: &Composition) -> Vec<TrackEvent<'_>> {
    let (start, bars, arrangement) = (Beats(0.0), piece.bars(), piece.arrangement());
    let title = Some(piece.title.as_bytes()).filter(|title| !title.is_empty());
    let title = title.map(|title| (start, MetaMessage::TrackName(title)));

    let metres = bars.runs().iter().map(|&bar| {
        let Metre { count, unit } = pickup_signature(bar).unwrap_or(bar.metre);
        let signature = MetaMessage::TimeSignature(count, unit.ilog2() as u8, 24, 8);
        (bar.start, signature)
    });
    let later_keys = arrangement.keys.iter().map(|(beat, _)| beat);
    let key_beats = std::iter::once(start).chain(later_keys.filter(|&beat| beat > Beats::HAIR));
    let keys = key_beats.map(|beat| {
        let (sharps, is_minor) = piece.key_at(beat).signature();
        (beat, MetaMessage::KeySignature(sharps, is_minor))
    });
    let tempos = piece.tempo.changes().map(|change| {
        let microseconds = (60e6 / change.bpm).round() as u32;
        (change.beat, MetaMessage::Tempo(microseconds.into()))
    });
    let sections = arrangement.sections.iter();
    let markers = sections.map(|(beat, name)| (beat, MetaMessage::Marker(name.as_bytes())));
    let lyrics = arrangement.words.iter().map(|(beat, syllable)| {
        let lyric = MetaMessage::Lyric(syllable.as_bytes());
        (piece.tempo.swung(beat), lyric)
    });

    let events = title.into_iter().chain(metres).chain(keys).chain(tempos);
    let timed = |(beat, event)| (tick_of(beat), TrackEventKind::Meta(event));
    track_of(
        events
            .chain(markers)
            .chain(lyrics)
            .chain(balance::mark_for(piece).map(|mark| (start, mark)))
            .map(timed)
            .collect(),
    )
}

/// If `bar` is a pickup, the signature of a bar of just its length. One of a third of a beat has none,
/// and is only cut short by the next signature.
fn pickup_signature(bar: Bar) -> Option<Metre> {
    let with_unit = |unit: u8| {
        let count = bar.length().0 * f64::from(unit) / 4.0;
        let metre = Metre {
            count: count.round() as u8,
            unit,
        };
        let is_exact = (metre.bar() - bar.length()).0.abs() < Beats::HAIR.0;
        metre.check().ok().filter(|_| is_exact)
    };
    let mut units = (bar.metre.unit.ilog2()..=6).map(|log2| 1 << log2);
    units.find_map(with_unit).filter(|_| bar.number == 0)
}
