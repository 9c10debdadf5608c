//! Held efforts on muscle-like noise with offset and hum, judged by what is heard live.

use tonebrush_sensor::signal::{Hints, Signal, Writer};
use tonebrush_sensor::{Sample, generated};

use super::*;
use crate::scene::usual_instrument;
use crate::take::Take;

const HOLD: f64 = 3.0;
const REST: f64 = 1.5;
const EVEN: [f64; 5] = [0.2, 0.4, 0.6, 0.8, 1.0];
const DOUBLING: [f64; 5] = [0.0625, 0.125, 0.25, 0.5, 1.0];

fn start_of(hold: usize) -> f64 {
    REST + hold as f64 * (HOLD + REST)
}

fn held(efforts: &[f64], time: f64) -> f64 {
    let is_in = |&hold: &usize| (0.0..HOLD).contains(&(time - start_of(hold)));
    (0..efforts.len())
        .find(is_in)
        .map_or(0.0, |hold| efforts[hold])
}

/// What is heard of a recording: the pitch from each moment on, and the notes that are written.
struct Heard {
    changes: Vec<(f64, Option<Pitch>)>,
    written: Vec<Pitch>,
}

impl Heard {
    fn of(samples: impl Iterator<Item = Sample>, holds: usize) -> Self {
        let file = tempfile::NamedTempFile::new().unwrap();
        let mut writer = Writer::new(std::io::BufWriter::new(file.as_file()), "a test").unwrap();
        for sample in samples.take_while(|sample| sample.time < start_of(holds)) {
            writer.write(&sample).unwrap();
        }
        writer.finish().unwrap();

        let (mut melody, mut cues) = (Melody::new(usual_instrument()), Vec::new());
        let signal = Signal::open(file.path(), Hints::default()).unwrap();
        signal
            .replay(|_, features| {
                features
                    .iter()
                    .for_each(|it| melody.process(0, it, &mut cues))
            })
            .unwrap();

        let mut take = Take::default();
        cues.iter().for_each(|cue| take.write(cue.clone()));
        let change = |cue: &Cue| match &cue.action {
            Action::Hold(_, sound) | Action::Correct(_, sound) => (cue.time, Some(sound.pitch)),
            _ => (cue.time, None),
        };
        Self {
            changes: cues
                .iter()
                .filter(|cue| !matches!(cue.action, Action::Amend(..)))
                .map(change)
                .collect(),
            written: take
                .close(signal.seconds())
                .played()
                .iter()
                .map(|it| it.sound.pitch)
                .collect(),
        }
    }

    fn at(&self, time: f64) -> Option<Pitch> {
        self.changes.iter().rfind(|change| change.0 <= time)?.1
    }

    /// For every 5 ms from `start` to `end`.
    fn between(&self, start: f64, end: f64) -> Vec<Option<Pitch>> {
        (0..((end - start) * 200.0) as u32)
            .map(|step| self.at(start + f64::from(step) / 200.0))
            .collect()
    }

    /// The pitch that is heard longest in a hold, and its share of the hold.
    fn main_pitch(&self, hold: usize) -> (Pitch, f64) {
        let heard = self.between(start_of(hold), start_of(hold) + HOLD);
        let share = |pitch| {
            heard.iter().filter(|&&it| it == Some(pitch)).count() as f64 / heard.len() as f64
        };
        let shares = self
            .changes
            .iter()
            .filter_map(|change| change.1)
            .map(|pitch| (pitch, share(pitch)));
        shares.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap()
    }

    fn delay(&self, hold: usize) -> f64 {
        self.changes
            .iter()
            .find(|change| change.0 >= start_of(hold))
            .unwrap()
            .0
            - start_of(hold)
    }

    fn is_silent_at_rest(&self, holds: usize) -> bool {
        let mut rests =
            (0..=holds).flat_map(|hold| self.between(start_of(hold) - REST + 0.25, start_of(hold)));
        rests.all(|pitch| pitch.is_none())
    }
}

fn muscle(efforts: &[f64], rate: f64, seed: u64) -> Heard {
    let hum_hz = [50.0, 60.0, 49.8, 60.2][seed as usize % 4];
    Heard::of(
        generated::muscle(|time| held(efforts, time), rate, hum_hz, seed),
        efforts.len(),
    )
}

#[test]
fn five_held_efforts_give_five_rising_steady_notes_at_once_and_rest_is_silent() {
    let (mut shares, mut delays, mut faults) = (Vec::new(), Vec::new(), Vec::new());
    let mut amended = 0;
    for (seed, efforts) in (0..100).zip([EVEN, DOUBLING].iter().cycle()) {
        let heard = muscle(efforts, 1_000.0, seed);
        let mains: Vec<(Pitch, f64)> = (0..5).map(|hold| heard.main_pitch(hold)).collect();
        shares.extend(mains.iter().map(|main| main.1));
        delays.extend((0..5).map(|hold| heard.delay(hold)));

        let rises = mains.windows(2).all(|pair| pair[0].0 < pair[1].0);
        assert!(
            heard.written.len() == 5 && heard.written.is_sorted_by(|a, b| a < b),
            "seed {seed}: {:?}",
            heard.written
        );
        amended += heard
            .written
            .iter()
            .zip(&mains)
            .filter(|(written, main)| **written != main.0)
            .count();
        assert!(heard.is_silent_at_rest(5), "seed {seed}");
        if !rises {
            faults.push((seed, mains));
        }
    }

    shares.sort_by(f64::total_cmp);
    delays.sort_by(f64::total_cmp);
    let unsteady = shares.partition_point(|&share| share < 0.9);
    println!(
        "steady for {:.3} of a hold at the median and {:.3} at worst; {unsteady} under 0.9",
        shares[250], shares[0]
    );
    println!(
        "delay {:.3} s at the median and {:.3} s at worst",
        delays[250], delays[499]
    );
    println!(
        "{} of 100 runs were not heard as five rising notes; {amended} notes were amended: {faults:?}",
        faults.len()
    );
    // Noise now and then passes for another effort for most of a second, whatever the method.
    assert!(faults.len() <= 2 && unsteady <= 5 && shares[0] > 0.7);
    assert!(delays[499] <= 0.05);
}

#[test]
fn the_same_effort_gives_the_same_note_within_a_step_whatever_came_before() {
    let heard = muscle(&[0.35, 1.0, 0.35, 0.1, 0.35, 1.0, 0.35], 1_000.0, 7);
    let keys = [0, 2, 4, 6].map(|hold| heard.main_pitch(hold).0.0);
    assert!(
        keys.iter().all(|key| (key - keys[0]).abs() <= 2.0),
        "{keys:?}"
    );
}

#[test]
fn other_rates_give_five_rising_notes_too() {
    for rate in [500.0, 2_000.0, 4_000.0] {
        let heard = muscle(&DOUBLING, rate, 3);
        assert!(
            heard.written.len() == 5 && heard.written.is_sorted_by(|a, b| a < b),
            "{rate}"
        );
        assert!(heard.is_silent_at_rest(5), "{rate}");
    }
}

#[test]
fn a_tilt_that_is_reached_and_left_gradually_is_one_note() {
    let eased = |time: f64| {
        (0..30)
            .map(|back| held(&EVEN, time - f64::from(back) / 100.0))
            .sum::<f64>()
            / 30.0
    };
    let heard = Heard::of(
        generated::motion(|time| 12.0 * eased(time), vec![], 50.0, 1),
        5,
    );
    assert!(
        heard.written.len() == 5 && heard.written.is_sorted_by(|a, b| a < b),
        "{:?}",
        heard.written
    );
}

#[test]
fn an_effort_that_changes_without_a_rest_moves_the_note() {
    let stairs = |time: f64| match time - REST {
        2.0..4.0 => 1.0,
        0.0..6.0 => 0.3,
        _ => 0.0,
    };
    let heard = Heard::of(generated::muscle(stairs, 1_000.0, 50.0, 5), 2);
    let [low, high, again] = [1.5, 2.3, 4.45].map(|time| heard.at(REST + time).unwrap().0);
    assert!(
        high >= 74.0 && low <= 67.0 && (again - low).abs() <= 2.0,
        "{:?}",
        heard.changes
    );
    assert_eq!(heard.written.len(), 3);
}

#[test]
fn a_rippling_envelope_that_dies_away_slowly_gives_one_steady_note_for_each_effort() {
    for seed in 0..10 {
        let (mut level, mut last) = (0.0, 1.2);
        let envelope = move |raw: Sample| {
            level += ((raw.values[0] - std::mem::replace(&mut last, raw.values[0])).abs() - level)
                / 65.0;
            Sample::new(raw.time, raw.stream, [3e3 * level])
        };
        let raw = generated::muscle(|time| held(&EVEN, time), 1_000.0, 50.0, seed);
        let heard = Heard::of(raw.map(envelope).skip(300).step_by(10), 5);
        assert!(
            heard.written.len() == 5 && heard.written.is_sorted_by(|a, b| a < b),
            "seed {seed}: {:?}",
            heard.written
        );
    }
}

#[test]
fn a_note_follows_a_large_change_however_rough_the_signal() {
    let mut held = Held {
        step: 9,
        began: 0.0,
        struck: 0.0,
        meant: 9.0,
        steady: (0.0, 0.0),
        away: None,
    };
    let halved = Control {
        is_active: true,
        position: 0.5,
        doubt: 0.3,
        steady_for: 0.8,
    };
    assert_eq!(
        [2.0, 2.1, 2.2].map(|time| held.should_move(time, halved)),
        [false, false, true]
    );
}
