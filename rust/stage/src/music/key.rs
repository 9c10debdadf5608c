//! Finds the key to play in, for a piece that does not name one.

use tonebrush_score::{Composition, Mode, Pitch, Scale};

/// A piece that says C major may only have had no key signature. Another key is taken if it holds this much more of its notes.
const BETTER_SHARE: f64 = 0.02;
/// How much the tonic's triad counts beside the whole scale. It tells a major key from its relative minor.
const TRIAD_WEIGHT: f64 = 0.01;

/// The piece's own opening key, or else the major or minor key that fits its notes best.
pub(super) fn opening_key(piece: &Composition) -> Scale {
    let named = piece.scale;
    let may_be_unnamed = named == Scale::C_MAJOR && piece.arrangement().keys.is_empty();
    if !may_be_unnamed && !named.has_every_key() {
        return named;
    }

    let shares = pitch_class_shares(piece);
    let share_of = |key: Scale, rows: &[u8]| -> f64 {
        let class_at = |&row: &u8| pitch_class(key.pitch_at(row.into()));
        rows.iter().map(|row| shares[class_at(row)]).sum()
    };
    let held_by = |key| share_of(key, &[0, 1, 2, 3, 4, 5, 6]);
    let fit = |key| held_by(key) + TRIAD_WEIGHT * share_of(key, &[0, 0, 2, 4]);

    let keys =
        (0..12).flat_map(|tonic| [Mode::Major, Mode::Minor].map(|mode| Scale { tonic, mode }));
    let best = keys.max_by(|&a, &b| fit(a).total_cmp(&fit(b)));
    best.filter(|&key| held_by(key) > held_by(Scale::C_MAJOR) + BETTER_SHARE)
        .unwrap_or(Scale::C_MAJOR)
}

/// For each of the twelve notes from C, its share of the length of all pitched notes.
fn pitch_class_shares(piece: &Composition) -> [f64; 12] {
    let mut lengths = [0.0; 12];
    for (_, note) in piece.notes.iter() {
        if !piece.is_drums(&note.instrument) {
            lengths[pitch_class(note.pitch)] += note.length.0;
        }
    }
    let total = lengths.iter().sum::<f64>().max(f64::MIN_POSITIVE);
    lengths.map(|length| length / total)
}

fn pitch_class(pitch: Pitch) -> usize {
    pitch.class().into()
}
