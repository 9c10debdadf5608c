//! Finds the beats of notes that were made freely, in a tempo that may wander, or lays them on the beats of a piece.

use tonebrush_score::{Beats, Composition, Metre, Seconds};

use crate::pulse::pulses_of;
use crate::statistics::{best_by, median};
use crate::viterbi::Viterbi;

/// Notes are put on semiquavers.
const CELL: f64 = 0.25;
/// The tempos that are tried: from the slowest, each this much faster than the one before.
const SLOWEST: f64 = 56.0;
const TEMPO_RATIO: f64 = 1.035;
const TEMPOS: usize = 38;
/// People sing near this tempo, within so many octaves.
const USUAL_BPM: f64 = 104.0;
const TEMPO_SPREAD: f64 = 0.42;
/// What it costs to move to the next tempo between two notes.
const TEMPO_STEP: f64 = 1.2;
/// The time between two notes misses by so many seconds, and by this share of itself.
const TIMING: [f64; 2] = [0.025, 0.06];
/// Most tunes begin on the bar line, by this score, or else no more than so many cells before it.
const ON_THE_BAR_LINE: f64 = 1.5;
const SHORT_PICKUP: usize = 4;
/// How much it counts that the tempo is a usual one, at the first note and at each other.
const OPENING_TEMPO: f64 = 3.0;
const EACH_TEMPO: f64 = 0.25;
/// How much it counts that a long note is on a strong beat, and that the last one is.
const ACCENT: f64 = 3.0;
const ENDING: f64 = 1.5;
/// Tunes repeat their rhythms by whole bars. Each note that does so counts this much for the metre.
const REPETITION: f64 = 0.7;

/// A metre that is looked for: how likely it is, and how likely a note is on each cell of its bar.
struct Grid {
    metre: Metre,
    odds: f64,
    chances: Vec<f64>,
}

impl Grid {
    fn of(metre: Metre, odds: f64) -> Self {
        let bar = Composition {
            metre,
            ..Composition::default()
        }
        .bars()
        .numbered(1);
        let (pulses, cells) = (
            pulses_of(bar),
            (bar.length().0 / CELL).round().max(1.0) as usize,
        );
        let chance = |cell: usize| match pulses.iter().find(|it| it.start.0 == cell as f64 * CELL) {
            _ if cell == 0 => 0.93,
            Some(pulse) if pulse.is_strong() || pulse.is_compound => 0.8,
            Some(_) => 0.62,
            None if cell % 2 == 1 => 0.03,
            // The last quaver of three is far likelier than the middle one.
            None if pulses[0].is_compound => {
                if cell % 6 == 4 {
                    0.65
                } else {
                    0.3
                }
            }
            None => 0.25,
        };
        Self {
            metre,
            odds,
            chances: (0..cells).map(chance).collect(),
        }
    }
}

/// Where some notes lie in bars.
pub(super) struct Rhythm {
    pub metre: Metre,
    /// Of each note, from the bar line before the first.
    pub beats: Vec<f64>,
    /// The steady tempo in which they take as long as they did.
    pub bpm: f64,
}

/// The rhythm of notes that begin at `starts` seconds, of which there is at least one, in `metre` or else in the likeliest.
pub(super) fn find(starts: &[f64], metre: Option<Metre>, may_have_pickup: bool) -> Rhythm {
    let grids = match metre.filter(|it| it.bar().0 <= 16.0) {
        Some(metre) => vec![Grid::of(metre, 1.0)],
        None => [(4, 4, 1.0), (3, 4, 0.3), (6, 8, 0.05)]
            .map(|(count, unit, odds)| Grid::of(Metre { count, unit }, odds))
            .into(),
    };
    let fits = grids
        .iter()
        .map(|grid| (grid.metre, fit(starts, grid, may_have_pickup)));
    let (metre, (_, beats)) = best_by(fits, |(_, (score, _))| *score).expect("there is a grid");

    let tempos = starts
        .iter()
        .zip(&beats)
        .zip(starts.iter().zip(&beats).skip(starts.len().div_ceil(3)));
    let bpm = median(tempos.map(|(from, to)| 60.0 * (to.1 - from.1) / (to.0 - from.0)));
    let bpm = if starts.len() < 2 {
        USUAL_BPM
    } else {
        bpm.round().clamp(30.0, 300.0)
    };
    Rhythm { metre, beats, bpm }
}

/// The score of the best way to lay `starts` on `grid`, and their beats. A state is a tempo and a cell of the bar.
fn fit(starts: &[f64], grid: &Grid, may_have_pickup: bool) -> (f64, Vec<f64>) {
    let cells = grid.chances.len();
    let bpm_of = |tempo: usize| SLOWEST * TEMPO_RATIO.powi(tempo as i32);
    let cell_seconds = |tempo| 60.0 * CELL / bpm_of(tempo);
    // In 6/8 the pulse is longer than a beat.
    let usual = if grid.metre.unit == 8 {
        1.3 * USUAL_BPM
    } else {
        USUAL_BPM
    };
    let usualness = |tempo| -0.5 * ((bpm_of(tempo) / usual).log2() / TEMPO_SPREAD).powi(2);

    // Scores are taken against a bar with no notes, and each cell that passes then costs what it does there.
    let struck = Vec::from_iter(grid.chances.iter().map(|it| (it / (1.0 - it)).ln()));
    let passed = grid.chances.iter().map(|it| (1.0 - it).ln()).sum::<f64>() / cells as f64;
    let opening = |state: usize| {
        let cell = state % cells;
        let place = match cells - cell {
            _ if cell == 0 => ON_THE_BAR_LINE,
            _ if !may_have_pickup => f64::NEG_INFINITY,
            ..=SHORT_PICKUP => grid.chances[cell].ln(),
            _ => grid.chances[cell].ln() - ON_THE_BAR_LINE,
        };
        place + OPENING_TEMPO * usualness(state / cells)
    };

    let mut viterbi = Viterbi::new((0..TEMPOS * cells).map(opening));
    for pair in starts.windows(2) {
        let seconds = pair[1] - pair[0];
        let spread = TIMING[0] + TIMING[1] * seconds;
        let lengths = Vec::from_iter((0..TEMPOS).map(|tempo| {
            let (exact, reach) = (
                seconds / cell_seconds(tempo),
                (4.0 * spread / cell_seconds(tempo)).min(cells as f64 / 2.0),
            );
            let lengths =
                ((exact - reach).floor() as usize).max(1)..=(exact + reach).ceil() as usize;
            Vec::from_iter(lengths.map(|length| {
                let miss = (length as f64 - exact) * cell_seconds(tempo) / spread;
                // A singer who takes a breath may miss by far, so the cost grows ever more slowly.
                (
                    length,
                    passed * length.min(2 * cells) as f64 - 4.0 * (1.0 + miss * miss / 7.0).ln(),
                )
            }))
        }));
        let ways_to = |state: usize| {
            let (tempo, cell) = (state / cells, state % cells);
            lengths[tempo].iter().flat_map(move |&(length, score)| {
                let from = (cell + cells - length % cells) % cells;
                // Long notes like strong beats.
                let weight = (length as f64 / 4.0).log2().clamp(-1.0, 1.5)
                    * (grid.chances[from].min(0.83) - 0.65)
                    * ACCENT;
                let tempos = tempo.saturating_sub(1)..TEMPOS.min(tempo + 2);
                tempos.map(move |it| {
                    (
                        it * cells + from,
                        score + weight - TEMPO_STEP * it.abs_diff(tempo) as f64,
                    )
                })
            })
        };
        viterbi.step(TEMPOS * cells, ways_to, |state| {
            struck[state % cells] + EACH_TEMPO * usualness(state / cells)
        });
    }
    viterbi.step(
        TEMPOS * cells,
        |state| [(state, 0.0)],
        |state| ENDING * grid.chances[state % cells].ln() - struck[state % cells],
    );

    let path = viterbi.path();
    let mut reached = vec![path[0] % cells];
    for (states, times) in path.windows(2).zip(starts.windows(2)) {
        let within_bar = (states[1] % cells + cells - states[0] % cells) % cells;
        let exact = (times[1] - times[0]) / cell_seconds(states[1] / cells);
        let bars = ((exact - within_bar as f64) / cells as f64).round() as usize;
        reached.push(reached[reached.len() - 1] + (within_bar + bars * cells).max(1));
    }
    let score = viterbi.best().1 + grid.odds.ln() + REPETITION * repeats(&reached, cells) as f64;
    (
        score,
        reached.into_iter().map(|cell| cell as f64 * CELL).collect(),
    )
}

/// How many of the notes at `starts` come again with the same length, one, two or four bars later. All are in cells.
fn repeats(starts: &[usize], bar: usize) -> usize {
    let after = |bars: usize| {
        let comes_again = |pair: &&[usize]| {
            let later = starts.binary_search(&(pair[0] + bars * bar));
            later.is_ok_and(|place| starts.get(place + 1) == Some(&(pair[1] + bars * bar)))
        };
        starts.windows(2).filter(comes_again).count()
    };
    after(1).max(after(2)).max(after(4))
}

/// The beats of notes that were made along with `piece`, at `starts` seconds of its own time. Each is later than the one before.
pub(super) fn lay_on(piece: &Composition, starts: &[f64]) -> Vec<f64> {
    let miss_of = |start: f64, beat: f64| start - piece.tempo.seconds_at(Beats(beat)).0;
    let beat_at = |start: f64| piece.tempo.beat_at(Seconds(start.max(0.0))).0;
    // Whoever is always a little late, by their own doing or the device's, means the beat all the same.
    let near_quavers = |lateness: f64| {
        let miss = |&start: &f64| {
            miss_of(
                start - lateness,
                (2.0 * beat_at(start - lateness)).round() / 2.0,
            )
        };
        starts
            .iter()
            .map(miss)
            .map(|it| (-(it / 0.04).powi(2)).exp())
            .sum::<f64>()
    };
    let latenesses = (-5..=12).map(|it| 0.01 * f64::from(it));
    let lateness = best_by(latenesses, |&it| near_quavers(it) - it.abs()).unwrap_or(0.0);

    let mut beats: Vec<f64> = Vec::new();
    for start in starts.iter().map(|it| it - lateness) {
        let earliest = beats.last().map_or(0.0, |it| it + CELL);
        let nearest = (beat_at(start) / CELL).round() * CELL;
        let score = |&beat: &f64| {
            let liking = if beat.fract() == 0.0 {
                0.0
            } else if (2.0 * beat).fract() == 0.0 {
                -0.7
            } else {
                -2.5
            };
            liking - 0.5 * (miss_of(start, beat) / 0.05).powi(2)
        };
        let choices = [-CELL, 0.0, CELL].map(|it| (nearest + it).max(earliest));
        beats.extend(best_by(choices, score));
    }
    beats
}
