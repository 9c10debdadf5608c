//! Reads the time signatures and the key signatures of a MIDI file.

use midly::MetaMessage;

use super::events::Timeline;
use crate::arrangement::Changes;
use crate::bars::needed_metres;
use crate::metre::Metre;
use crate::scale::Scale;
use crate::units::Beats;

/// A time signature that is within so many beats of a sixteenth note is meant to be on it.
const SLIP: f64 = 0.03;
/// A whole bar that is shorter than this is hardly ever in a metre of its own.
const SHORTEST_USUAL_BAR: Beats = Beats(2.0);

/// The opening metre, the pickup, and the later metres. A file is in 4/4 until it says otherwise.
pub(super) fn metres(timeline: &Timeline) -> (Metre, Beats, Changes<Metre>) {
    let written = timeline.metas().filter_map(|(event, meta)| match meta {
        MetaMessage::TimeSignature(count, log2_unit, ..) => {
            let unit = 1u8.checked_shl(log2_unit.into())?;
            Some((tidied(event.beat), Metre { count, unit }.check().ok()?))
        }
        _ => None,
    });
    let usual = (Beats(0.0), Metre::default());
    let mut changes = Changes::from_iter(std::iter::once(usual).chain(written));

    let pickup = pickup_of(&changes).unwrap_or_default();
    let opening = changes.at(pickup).map_or(usual.1, |(_, metre)| *metre);
    changes.set(Beats(0.0), None);
    (opening, pickup, needed_metres(opening, pickup, &changes))
}

/// The opening key and the later ones.
///
/// Only one track is followed, since that of a transposing instrument may have signatures of its own.
pub(super) fn keys(timeline: &Timeline) -> (Scale, Changes<Scale>) {
    let mut followed = None;
    let written = timeline.metas().filter_map(|(event, meta)| match meta {
        MetaMessage::KeySignature(sharps, is_minor)
            if *followed.get_or_insert(event.track) == event.track || timeline.has_patterns =>
        {
            Some((event.beat, Scale::with_signature(sharps, is_minor)))
        }
        _ => None,
    });
    let changes = Changes::from_iter(written);
    let opening = changes.iter().next().map(|(_, key)| *key);
    let opening = opening.unwrap_or_default();
    (opening, changes.without_repeats(Some(&opening)))
}

/// The length of the first bar, if that is shorter than the second and a time signature follows it.
///
/// Notation programs give a pickup a signature of its own length. Others write the piece's signature
/// twice. Metres that take turns from the start, such as 3/4 and 4/4, make no pickup.
fn pickup_of(changes: &Changes<Metre>) -> Option<Beats> {
    let mut changes = changes.iter();
    let ((_, first), (length, second)) = (changes.next()?, changes.next()?);
    let comes_back = changes.next().is_some_and(|(_, third)| third == first);

    let is_short = length <= first.bar() && length < second.bar();
    let takes_turns = length == first.bar() && length >= SHORTEST_USUAL_BAR && comes_back;
    (is_short && !takes_turns).then_some(length)
}

fn tidied(beat: Beats) -> Beats {
    let nearest = (beat.0 * 4.0).round() / 4.0;
    if (beat.0 - nearest).abs() < SLIP {
        Beats(nearest)
    } else {
        beat
    }
}
