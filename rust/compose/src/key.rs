//! Which key some pitches are in.

use tonebrush_score::{Mode, Scale};

/// The share of a folk tune's notes on each semitone above its tonic, in major and in minor. These are close
/// to Temperley's counts in the Essen collection, with more room for the notes outside the scale.
const SHARES: [[f64; 12]; 2] = [
    [
        0.184, 0.003, 0.155, 0.004, 0.191, 0.109, 0.007, 0.214, 0.003, 0.078, 0.007, 0.055,
    ],
    [
        0.192, 0.005, 0.149, 0.169, 0.003, 0.134, 0.003, 0.191, 0.038, 0.016, 0.073, 0.027,
    ],
];
/// How strongly each semitone above the tonic is heard in a recording of a whole band, overtones and all.
const STRENGTHS: [[f64; 12]; 2] = [
    [
        1.0, 0.1, 0.55, 0.1, 0.7, 0.5, 0.12, 0.9, 0.1, 0.48, 0.12, 0.42,
    ],
    [
        1.0, 0.12, 0.52, 0.68, 0.12, 0.5, 0.1, 0.9, 0.36, 0.14, 0.42, 0.22,
    ],
];
/// Most songs are in major.
const MINOR_ODDS: f64 = 0.4;

/// The twelve major keys, and then the twelve minor ones.
pub(crate) fn all_keys() -> impl Iterator<Item = Scale> + Clone {
    let of_mode = |mode| (0..12).map(move |tonic| Scale { tonic, mode });
    of_mode(Mode::Major).chain(of_mode(Mode::Minor))
}

/// Semitones from the tonic of `key` up to a pitch class.
pub(crate) fn degree_in(key: Scale, class: u8) -> usize {
    usize::from(class + 12 - key.tonic) % 12
}

/// The share of a tune's notes that lie `degree` semitones above its tonic.
pub(crate) fn share_of(degree: usize, is_minor: bool) -> f64 {
    SHARES[usize::from(is_minor)][degree]
}

/// The logarithm of how likely a tune is to be in this mode, and to end on `degree`.
pub(crate) fn ending_score(degree: usize, is_minor: bool) -> f64 {
    let share: f64 = match (degree, is_minor) {
        (0, _) => 0.75,
        (7, _) | (4, false) | (3, true) => 0.07,
        _ => 0.02,
    };
    (share * if is_minor { MINOR_ODDS } else { 1.0 }).ln()
}

/// How well the `strengths` of the twelve pitch classes in a recording suit `key`: their correlation with its own, times a constant.
pub(crate) fn likeness(strengths: &[f64; 12], key: Scale) -> f64 {
    let profile = STRENGTHS[usize::from(key.is_minor())];
    let mean = profile.iter().sum::<f64>() / 12.0;
    let centred = profile.map(|it| it - mean);
    let product = |class: u8| strengths[usize::from(class)] * centred[degree_in(key, class)];
    (0..12).map(product).sum::<f64>() / centred.iter().map(|it| it * it).sum::<f64>().sqrt()
}
