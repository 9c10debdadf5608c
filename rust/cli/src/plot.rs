//! Draws a recording over one time axis: its samples, what was found in them, and the notes that they play.

use std::path::Path;

use anyhow::{Result, ensure};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::text::Alignment;
use tonebrush_score::Pitch;
use tonebrush_sensor::Stream;
use tonebrush_sensor::feature::{Analysis, Feature};
use tonebrush_sensor::signal::Signal;
use tonebrush_stage::{Input, SceneInfo, Take};

use crate::picture::Picture;

const COLUMNS: usize = 1_500;
const LEFT: i32 = 80;
const LANE_HEIGHT: i32 = 200;
const HEADING: i32 = 34;

pub const PAPER: Rgb888 = Rgb888::new(0x12, 0x14, 0x1A);
pub const LANE: Rgb888 = Rgb888::new(0x1B, 0x1E, 0x27);
const SHADE: Rgb888 = Rgb888::new(0x4A, 0x42, 0x2C);
pub const TEXT: Rgb888 = Rgb888::new(0xA3, 0xAA, 0xBB);
const SIGNAL: Rgb888 = Rgb888::new(0x5A, 0xB8, 0xF0);
const FOUND: Rgb888 = Rgb888::new(0xFF, 0xD1, 0x66);
const NOTE: Rgb888 = Rgb888::new(0x57, 0xD9, 0xA3);

pub fn check_name(path: &Path) -> Result<()> {
    let is_png = path
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("png"));
    ensure!(is_png, "{}: the name must end in .png", path.display());
    Ok(())
}

/// The least and the greatest value in each column of pixels.
struct Curve(Vec<Option<[f64; 2]>>);

impl Curve {
    fn new() -> Self {
        Self(vec![None; COLUMNS])
    }

    fn add(&mut self, column: usize, value: f64) {
        let [least, most] = self.0[column].get_or_insert([value; 2]);
        (*least, *most) = (least.min(value), most.max(value));
    }

    fn bounds(&self) -> [f64; 2] {
        let widen = |all: [f64; 2], one: [f64; 2]| [all[0].min(one[0]), all[1].max(one[1])];
        self.0
            .iter()
            .flatten()
            .copied()
            .reduce(widen)
            .unwrap_or([0.0, 1.0])
    }
}

struct Plot {
    picture: Picture,
    seconds: f64,
    /// Of the lane being drawn: its top, and the values at its bottom and its top.
    top: i32,
    bounds: [f64; 2],
}

pub fn write(signal: &Signal, scene: &SceneInfo, take: &Take, path: &Path) -> Result<()> {
    let height = 3 * (HEADING + LANE_HEIGHT) + 50;
    let mut plot = Plot {
        picture: Picture::new(LEFT as u32 + COLUMNS as u32 + 30, height as u32, PAPER),
        seconds: signal.seconds(),
        top: -LANE_HEIGHT,
        bounds: [0.0, 1.0],
    };
    let found = Analysis::of(signal)?;
    let is_heart =
        scene.input() == Input::Heartbeats || !(signal.senses().muscle || signal.senses().tilt);
    let (samples, course) = plot.curves(signal, is_heart)?;
    let (moments, what) = match scene.input() {
        _ if is_heart => (&found.beats, "beats"),
        Input::Hits => (&found.hits, "hits"),
        _ => (&found.steps, "steps"),
    };
    let spans: Vec<[f64; 2]> = moments
        .iter()
        .map(|&time| [time; 2])
        .chain(found.bursts.clone())
        .collect();
    let what = if signal.senses().muscle {
        "bursts"
    } else {
        what
    };

    let title = format!(
        "{}, {} Hz; {} {what} are shaded",
        found.kind,
        found.rate,
        spans.len()
    );
    plot.begin_lane(&title, samples.bounds(), &spans, |value| {
        format!("{value:.3}")
    });
    plot.curve(&samples, SIGNAL);

    let (title, bounds) = match is_heart {
        true => ("beats a minute", course.bounds()),
        false => ("effort or tilt, from rest to the greatest", [0.0, 1.0]),
    };
    plot.begin_lane(title, bounds, &spans, |value| format!("{value:.0}"));
    plot.curve(&course, FOUND);

    plot.notes(scene, take, &spans);
    plot.time_axis();
    plot.picture.write(path)
}

impl Plot {
    fn curves(&self, signal: &Signal, is_heart: bool) -> Result<(Curve, Curve)> {
        let (mut samples, mut course) = (Curve::new(), Curve::new());
        signal.replay(|sample, features| {
            if let Some(sample) = sample.filter(|sample| sample.stream == signal.main_stream()) {
                let value = match sample.stream {
                    Stream::AccG => sample.values.iter().map(|g| g * g).sum::<f64>().sqrt(),
                    _ => sample.values[0],
                };
                samples.add(self.column(sample.time), value);
            }
            for feature in features {
                match *feature {
                    Feature::Beat {
                        time,
                        bpm: Some(bpm),
                    } if is_heart => course.add(self.column(time), bpm),
                    Feature::Controls(ref now) if !is_heart => {
                        course.add(self.column(now.time), now.lead().position)
                    }
                    _ => {}
                }
            }
        })?;
        Ok((samples, course))
    }

    fn begin_lane(
        &mut self,
        title: &str,
        [low, high]: [f64; 2],
        shaded: &[[f64; 2]],
        name: impl Fn(f64) -> String,
    ) {
        self.top += HEADING + LANE_HEIGHT;
        self.bounds = if high > low {
            [low, high]
        } else {
            [low - 1.0, high + 1.0]
        };
        let (top, bottom) = (self.top, self.top + LANE_HEIGHT);
        self.picture
            .label(title, (LEFT, top - 12), Alignment::Left, TEXT);
        self.picture
            .fill((LEFT, top), (LEFT + COLUMNS as i32, bottom), LANE);
        for &[start, end] in shaded {
            self.picture
                .fill((self.x(start), top), (self.x(end), bottom), SHADE);
        }
        for value in self.bounds {
            self.picture.label(
                &name(value),
                (LEFT - 6, self.y(value)),
                Alignment::Right,
                TEXT,
            );
        }
    }

    /// Each value holds until the next.
    fn curve(&mut self, curve: &Curve, color: Rgb888) {
        let mut last: Option<[f64; 2]> = None;
        for (x, span) in (LEFT..).zip(&curve.0) {
            let Some([least, most]) = span.or(last) else {
                continue;
            };
            let [below, above] = last.replace([least, most]).unwrap_or([least, most]);
            self.picture.fill(
                (x, self.y(least.min(above))),
                (x, self.y(most.max(below))),
                color,
            );
        }
    }

    fn notes(&mut self, scene: &SceneInfo, take: &Take, shaded: &[[f64; 2]]) {
        let keys = || take.played().iter().map(|played| played.sound.pitch.0);
        let bounds =
            [keys().reduce(f64::min), keys().reduce(f64::max)].map(|key| key.unwrap_or(60.0));
        let title = format!("{} notes of the scene {scene}", take.played().len());
        self.begin_lane(&title, bounds, shaded, |key| {
            Pitch(key).to_string().replace('♯', "#")
        });
        for played in take.played() {
            let (left, y) = (self.x(played.start), self.y(played.sound.pitch.0));
            let right = (self.x(played.start + played.seconds) - 1).max(left + 1);
            self.picture.fill((left, y - 3), (right, y + 3), NOTE);
        }
    }

    fn time_axis(&mut self) {
        let decade = 10_f64.powf((self.seconds / 15.0).log10().floor());
        let steps = [1.0, 2.0, 5.0, 10.0].map(|factor| factor * decade);
        let step = steps
            .into_iter()
            .find(|step| self.seconds / step <= 15.0)
            .unwrap_or(self.seconds);
        let bottom = self.top + LANE_HEIGHT;
        for mark in 0..=(self.seconds / step) as u32 {
            let time = f64::from(mark) * step;
            self.picture
                .fill((self.x(time), bottom), (self.x(time), bottom + 5), TEXT);
            self.picture.label(
                &format!("{}", time as f32),
                (self.x(time), bottom + 16),
                Alignment::Center,
                TEXT,
            );
        }
        self.picture.label(
            "seconds",
            (LEFT + COLUMNS as i32 / 2, bottom + 36),
            Alignment::Center,
            TEXT,
        );
    }

    fn column(&self, time: f64) -> usize {
        ((time / self.seconds * COLUMNS as f64) as usize).min(COLUMNS - 1)
    }

    fn x(&self, time: f64) -> i32 {
        LEFT + self.column(time) as i32
    }

    fn y(&self, value: f64) -> i32 {
        const MARGIN: i32 = 8;
        let share = (value - self.bounds[0]) / (self.bounds[1] - self.bounds[0]);
        self.top + LANE_HEIGHT - MARGIN - (share * f64::from(LANE_HEIGHT - 2 * MARGIN)) as i32
    }
}
