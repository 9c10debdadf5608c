//! Finds a string's numbers in recordings of it.

use tonebrush_dsp::{BANK_SINES, Partial};
use tonebrush_score::{Body, Harmonic, StringModel, StringNote};

use super::beating;
use super::decay::Decay;

/// No harmonic is looked for above this, or kept at the top if it is this far below the strongest.
const HIGHEST_HZ: f64 = 12_000.0;
const WEAKEST: f64 = 3e-4;
/// The pluck point is read from this many harmonics, since the higher ones are mostly noise.
const TELLING_HARMONICS: usize = 16;
/// These are always kept. The beats of higher harmonics are not heard apart, and take long to fit.
const BEATING_HARMONICS: usize = 12;
/// Half the inharmonicity of a piano's middle strings.
const STIFFEST: f64 = 2e-4;
/// How far the body is smoothed, in its own points.
const SMOOTHING: f64 = 0.6;

/// One recorded note, measured harmonic by harmonic.
#[derive(Clone, Debug)]
pub struct Pluck {
    hz: f64,
    seconds: f64,
    point: f64,
    harmonics: Vec<(Partial, Decay)>,
}

impl Pluck {
    /// Measures `signal`, which begins as a string of pitch `hz` is plucked. `None` if it is silent or too short.
    pub fn measure(signal: &[f32], rate: f64, hz: f64) -> Option<Self> {
        let mut harmonics = Vec::<(Partial, Decay)>::new();
        let mut stretch = 1.0;
        for number in (1..=BANK_SINES).map(|number| number as f64) {
            let expected = number * hz * stretch;
            if expected > HIGHEST_HZ.min(0.45 * rate) {
                break;
            }
            let partial = Partial::near(signal, rate, hz, expected)?;
            partial.levels.iter().find(|level| level.1 > 0.0)?;
            // Stiffness raises each harmonic a little more than the last. Half a step keeps noise from leading far astray.
            stretch = ((stretch + partial.hz / (number * hz)) / 2.0).max(1.0);
            let mut decay = Decay::fit(&partial.levels);
            if harmonics.len() < BEATING_HARMONICS {
                decay = beating::improve(decay, &partial.levels);
            }
            harmonics.push((partial, decay));
        }

        let starts = Vec::from_iter(harmonics.iter().map(start_of));
        let strongest = starts.iter().copied().fold(0.0, f64::max);
        let heard = starts
            .iter()
            .rposition(|&start| start > WEAKEST * strongest)?
            + 1;
        harmonics.truncate(heard.max(BEATING_HARMONICS));
        let point = pluck_point(&starts[..heard.min(TELLING_HARMONICS)]);
        Some(Self {
            hz,
            seconds: signal.len() as f64 / rate,
            point,
            harmonics,
        })
    }

    /// An instrument of this one note, which may be no string's at all. A body cannot be told from one
    /// note, and would make other pitches louder and softer, so it has none. Its harmonics are as much in tune as a string's.
    pub fn alone(&self) -> StringModel {
        let body = Body(vec![0.0]);
        let mut note = self.note(&body);
        for (harmonic, number) in note.harmonics.iter_mut().zip((1..).map(f64::from)) {
            harmonic.ratio = harmonic
                .ratio
                .clamp(number, number * (1.0 + STIFFEST * (number * number - 1.0)));
        }
        StringModel {
            body,
            notes: vec![note],
        }
    }

    /// For each harmonic, its frequency and the decibels by which it is stronger than an ideal string's.
    fn surplus(&self) -> impl Iterator<Item = (f64, f64)> {
        let surplus = |(number, harmonic): (usize, &(Partial, Decay))| {
            (
                harmonic.0.hz,
                20.0 * (start_of(harmonic) / StringNote::ideal(number, self.point)).log10(),
            )
        };
        (1..).zip(&self.harmonics).map(surplus)
    }

    /// In decibels, given `body`.
    fn level(&self, body: &Body) -> f64 {
        let left = self
            .surplus()
            .map(|(hz, surplus)| surplus - 20.0 * body.gain_at(hz).log10());
        left.sum::<f64>() / self.harmonics.len() as f64
    }

    fn note(&self, body: &Body) -> StringNote {
        let level = self.level(body);
        let harmonic =
            |((partial, decay), (hz, surplus)): (&(Partial, Decay), (f64, f64))| Harmonic {
                ratio: hz / self.hz,
                residue: 10_f64.powf((surplus - level) / 20.0) / body.gain_at(hz),
                phase: partial.phase,
                fast_share: decay.amplitudes[0] / decay.amplitudes.iter().sum::<f64>(),
                decays: decay.seconds,
                beat: decay.beat,
            };
        StringNote {
            hz: self.hz,
            seconds: self.seconds,
            pluck: self.point,
            level: 10_f64.powf(level / 20.0),
            harmonics: self
                .harmonics
                .iter()
                .zip(self.surplus())
                .map(harmonic)
                .collect(),
        }
    }

    /// The instrument that made `plucks`, of which there is at least one. Its body is what they have in common.
    pub fn fit(plucks: &[Self]) -> StringModel {
        let mut body = Body(vec![0.0; Body::POINTS]);
        // A note's level depends on the body, and the body on the levels. A few rounds settle both.
        for _ in 0..4 {
            let surplus = |pluck: &Self| {
                let level = pluck.level(&body);
                Vec::from_iter(
                    pluck
                        .surplus()
                        .map(|(hz, surplus)| (Body::place_of(hz), surplus - level)),
                )
            };
            let points: Vec<(f64, f64)> = plucks.iter().flat_map(surplus).collect();
            body = Body(
                (0..Body::POINTS)
                    .map(|place| smoothed(&points, place as f64))
                    .collect(),
            );
        }
        StringModel {
            notes: plucks.iter().map(|pluck| pluck.note(&body)).collect(),
            body,
        }
    }
}

fn start_of((_, decay): &(Partial, Decay)) -> f64 {
    decay.amplitudes.iter().sum()
}

/// A pluck leaves dips among the harmonics, and a body does not. So the point is the one that leaves the rest smoothest.
fn pluck_point(starts: &[f64]) -> f64 {
    let roughness = |point: f64| -> f64 {
        let rest = Vec::from_iter(
            (1..)
                .zip(starts)
                .map(|(number, start)| (start / StringNote::ideal(number, point)).ln()),
        );
        rest.windows(3)
            .map(|run| (run[0] - 2.0 * run[1] + run[2]).abs())
            .sum()
    };
    let tried = (30..=500)
        .map(|step| f64::from(step) / 1e3)
        .map(|point| (point, roughness(point)));
    tried
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map_or(0.5, |best| best.0)
}

/// The mean of the values around `place`. Far from all of them, it is that of the nearest.
fn smoothed(points: &[(f64, f64)], place: f64) -> f64 {
    let square = |point: &(f64, f64)| ((point.0 - place) / SMOOTHING).powi(2);
    let nearest = points.iter().map(square).fold(f64::MAX, f64::min);
    let weight = |point: &(f64, f64)| ((nearest - square(point)) / 2.0).exp();
    points
        .iter()
        .map(|point| weight(point) * point.1)
        .sum::<f64>()
        / points.iter().map(weight).sum::<f64>()
}
