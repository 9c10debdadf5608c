//! Records a rig's speaker in real time, and finds the sines in a recording.

use std::f64::consts::{PI, TAU};
use std::time::{Duration, Instant};

use tonebrush_score::{Composition, Pitch};
use tonebrush_synth::{Export, ExportSettings, SampleRate};

use crate::Rig;

const RATE: f64 = 48_000.0;
const BLOCK: usize = 480;
/// Long enough to tell a semitone apart above middle C.
const WINDOW: usize = 9_600;
/// The sound is summed in steps of this many frames, which is half a millisecond.
const STEP: usize = 24;
/// Half the level of the softest sine that the tests play is well above this.
const AUDIBLE: f64 = 0.012;

/// The left side of what was heard.
#[derive(Default)]
pub struct Heard(pub Vec<f32>);

impl Rig {
    /// Plays on until `seconds` have been heard. It never catches up after a delay, so a busy machine makes no note late.
    pub fn listen_until(&mut self, heard: &mut Heard, seconds: f64) {
        let mut due = Instant::now();
        while heard.seconds() < seconds {
            let mut block = [0.0; 2 * BLOCK];
            self.mixer.fill(&mut block);
            heard.0.extend(block.into_iter().step_by(2));
            due = due.max(Instant::now() - Duration::from_millis(2)) + Duration::from_millis(10);
            std::thread::sleep(due.saturating_duration_since(Instant::now()));
        }
    }
}

impl Heard {
    /// How `piece` sounds when it is exported, after `delay` seconds of silence.
    pub fn of(piece: Composition, delay: f64) -> Self {
        let settings = ExportSettings {
            rate: SampleRate::USUAL,
            threads: None,
            reverb: false,
        };
        let mut export = Export::new(piece, Default::default(), settings).unwrap();
        let mut left = vec![0.0; (delay * RATE) as usize];
        while let Some(frames) = export.next_frames() {
            left.extend(frames.iter().step_by(2));
        }
        Self(left)
    }

    pub fn seconds(&self) -> f64 {
        self.0.len() as f64 / RATE
    }

    /// When each sine at `key` reaches half its level, and when it falls below that again.
    pub fn notes_at(&self, key: u8) -> Vec<[f64; 2]> {
        let levels = self.levels_at(key);
        let (mut notes, mut start) = (Vec::new(), 0);
        for run in levels.chunk_by(|a, b| (*a > AUDIBLE) == (*b > AUDIBLE)) {
            let half = run.iter().copied().fold(0.0, f64::max) / 2.0;
            if half > AUDIBLE {
                let first = run.iter().position(|&it| it > half).unwrap();
                let last = run.iter().rposition(|&it| it > half).unwrap();
                notes.push([first, last].map(|it| ((start + it) * STEP) as f64 / RATE));
            }
            start += run.len();
        }
        notes
    }

    /// When each sharp sound begins that follows a fifth of a second without one.
    pub fn clicks(&self) -> Vec<f64> {
        let loud = self.0.iter().enumerate().filter(|it| it.1.abs() > 0.01);
        let times = Vec::from_iter(loud.map(|it| it.0 as f64 / RATE));
        times.chunk_by(|a, b| b - a < 0.2).map(|it| it[0]).collect()
    }

    /// The amplitude at `key` around each step, through a Hann window.
    fn levels_at(&self, key: u8) -> Vec<f64> {
        let turn = TAU * Pitch(key.into()).hertz().0 / RATE;
        let sum = |(step, frames): (usize, &[f32])| {
            frames
                .iter()
                .zip(step * STEP..)
                .fold([0.0; 2], |[x, y], (&sample, frame)| {
                    let (sine, cosine) = (turn * frame as f64).sin_cos();
                    [x + f64::from(sample) * cosine, y + f64::from(sample) * sine]
                })
        };
        let length = WINDOW / STEP;
        let margin = || std::iter::repeat_n([0.0; 2], length / 2);
        let sums = Vec::from_iter(
            margin()
                .chain(self.0.chunks(STEP).enumerate().map(sum))
                .chain(margin()),
        );
        let hann =
            Vec::from_iter((0..length).map(|it| (PI * it as f64 / length as f64).sin().powi(2)));
        let level = |window: &[[f64; 2]]| {
            let part = |axis: usize| {
                window
                    .iter()
                    .zip(&hann)
                    .map(|(it, weight)| it[axis] * weight)
                    .sum::<f64>()
            };
            4.0 * part(0).hypot(part(1)) / WINDOW as f64
        };
        sums.windows(length).map(level).collect()
    }
}
