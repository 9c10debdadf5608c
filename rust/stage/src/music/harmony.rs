//! Guesses the chord of a bar for which none has been set.

use tonebrush_score::{Bar, Chord, Composition, Scale};

/// How much each triad of a key is favoured, from the tonic up, as a share of the bar's notes.
/// It decides for the commoner chord where the notes do not.
const FAVOUR: [f64; 7] = [0.12, 0.02, 0.0, 0.08, 0.1, 0.04, -0.2];
/// The same for the triad whose root is the bar's lowest note.
const BASS_FAVOUR: f64 = 0.09;
/// A note that sounds on the bar line counts this many times.
const DOWNBEAT_WEIGHT: f64 = 1.5;
/// No more notes of a bar are looked at, since this runs while players play.
const MOST_NOTES: usize = 500;

/// The triad of `key` that holds the most of what sounds in `bar`. An empty bar gets the tonic's.
pub(super) fn triad_for(piece: &Composition, bar: Bar, key: Scale) -> Chord {
    let sounding = piece.notes.sounding_in(bar.start..bar.end).take(MOST_NOTES);
    let pitched = sounding.filter(|(_, note)| !piece.is_drums(&note.instrument));
    let weighed = Vec::from_iter(pitched.map(|(_, note)| {
        let length = note.end().min(bar.end) - note.start.max(bar.start);
        let weight = if note.start <= bar.start {
            DOWNBEAT_WEIGHT
        } else {
            1.0
        };
        (note.pitch, weight * length.0)
    }));
    let total = weighed
        .iter()
        .map(|it| it.1)
        .sum::<f64>()
        .max(f64::MIN_POSITIVE);
    let lowest = weighed
        .iter()
        .map(|it| it.0)
        .min_by(|a, b| a.0.total_cmp(&b.0));

    let fit = |&(chord, favour): &(Chord, f64)| {
        let held = weighed.iter().filter(|it| chord.contains(it.0));
        let has_bass = lowest.is_some_and(|it| it.class() == chord.root);
        held.map(|it| it.1).sum::<f64>() / total + favour + BASS_FAVOUR * f64::from(has_bass)
    };
    let triads = Chord::triads_of(key);
    let candidates = triads.into_iter().zip(FAVOUR);
    let best = candidates.max_by(|a, b| fit(a).total_cmp(&fit(b)));
    best.map_or(triads[0], |(chord, _)| chord)
}
