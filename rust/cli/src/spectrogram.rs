//! `tonebrush spectrogram`

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::text::Alignment;
use tonebrush_dsp::{FrameSize, Sonogram};
use tonebrush_score::Range;
use tonebrush_score::format::{self, ReadError};
use tonebrush_synth::audio_file::Blocks;
use tonebrush_synth::{Export, ExportSettings, SampleRate};

use crate::picture::Picture;
use crate::plot::{self, PAPER, TEXT};
use crate::score_in;

const COLUMNS: usize = 1_400;
const LINES: usize = 700;
const LEFT: i32 = 70;
const TOP: i32 = 36;
/// How far below the strongest cell the colours end.
const DEPTH_DECIBELS: f64 = 90.0;
const LOWEST_LOG_HZ: f64 = 25.0;
/// From silence to the strongest, ever lighter, so that it reads in grey too.
const COLOURS: [[f64; 3]; 6] = [
    [0.0, 0.0, 6.0],
    [38.0, 20.0, 96.0],
    [128.0, 36.0, 128.0],
    [222.0, 78.0, 92.0],
    [252.0, 166.0, 70.0],
    [255.0, 250.0, 205.0],
];

#[derive(clap::Args)]
pub struct Options {
    /// A recording, or a score, which is rendered dry
    #[arg(value_name = "AUDIO_OR_SCORE")]
    input: PathBuf,
    /// The picture to write
    #[arg(short, long, value_name = "OUT.png")]
    output: PathBuf,
    /// The highest frequency shown [default: half the sample rate]
    #[arg(long)]
    max_hz: Option<f64>,
    /// Space the octaves evenly, and not the hertz
    #[arg(long)]
    log: bool,
}

/// The frequencies that are shown.
struct Axis {
    top_hz: f64,
    is_log: bool,
}

impl Axis {
    fn hz_at(&self, height: f64) -> f64 {
        if self.is_log {
            LOWEST_LOG_HZ * (self.top_hz / LOWEST_LOG_HZ).powf(height)
        } else {
            self.top_hz * height
        }
    }

    /// Each with its height from 0 to 1.
    fn ticks(&self) -> Vec<(f64, f64)> {
        if !self.is_log {
            return ticks_to(self.top_hz)
                .map(|hz| (hz, hz / self.top_hz))
                .collect();
        }
        let round =
            (1..6).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10_f64.powi(power)));
        let shown = round.filter(|hz| (LOWEST_LOG_HZ..=self.top_hz).contains(hz));
        shown
            .map(|hz| (hz, (hz / LOWEST_LOG_HZ).log(self.top_hz / LOWEST_LOG_HZ)))
            .collect()
    }
}

pub fn run(options: &Options) -> Result<()> {
    plot::check_name(&options.output)?;
    let analysis = |rate: SampleRate, seconds: f64| -> Result<_> {
        let rate = f64::from(rate.get());
        let shown = Range {
            name: "highest frequency",
            low: 100.0,
            high: rate / 2.0,
            unit: " Hz",
        };
        let axis = Axis {
            top_hz: shown.check(options.max_hz.unwrap_or(shown.high))?,
            is_log: options.log,
        };
        // The fewer hertz a line holds, the longer a frame must be to fill it.
        let frame = if options.log {
            0.08 * rate
        } else {
            (0.5 * rate * LINES as f64 / axis.top_hz).min(0.08 * rate)
        };
        let sonogram = Sonogram::new(
            FrameSize::at_least(frame),
            (seconds * rate) as usize,
            COLUMNS,
        );
        Ok((sonogram, axis, rate))
    };
    let (sonogram, axis, rate) = listen(&options.input, analysis)?;
    let title = options
        .input
        .file_name()
        .unwrap_or_default()
        .to_string_lossy();
    draw(&title, sonogram, &axis, rate).write(&options.output)
}

type Analysis = (Sonogram, Axis, f64);

/// Gives the sound of a recording or a score to what `begin` makes for its rate and its seconds.
fn listen(path: &Path, begin: impl Fn(SampleRate, f64) -> Result<Analysis>) -> Result<Analysis> {
    if let Err(ReadError::Recording(_) | ReadError::WrongKind(_) | ReadError::TooLarge) =
        format::read_file(path)
    {
        // It is read once for its length, which a header may not tell truly.
        let mut frames = 0;
        let rate = each_block(path, |block| frames += block[0].len())?;
        let mut analysis = begin(rate, frames as f64 / f64::from(rate.get()))?;
        each_block(path, |block| {
            let sum = |frame: usize| block.iter().map(|channel| channel[frame]).sum::<f32>();
            analysis
                .0
                .extend((0..block[0].len()).map(|frame| sum(frame) / block.len() as f32));
        })?;
        return Ok(analysis);
    }

    let score = score_in::read(path)?;
    ensure!(
        !score.piece.is_empty(),
        "{}: it holds no notes",
        path.display()
    );
    let settings = ExportSettings {
        rate: SampleRate::USUAL,
        threads: None,
        reverb: false,
    };
    let mut analysis = begin(settings.rate, score.piece.duration().0)?;
    let mut export =
        Export::new(score.piece.clone(), score.orchestra(), settings)?.over_all(&score.tracks()?);
    while let Some(frames) = export.next_frames() {
        analysis.0.extend(
            frames
                .as_chunks()
                .0
                .iter()
                .map(|[left, right]| (left + right) / 2.0),
        );
    }
    Ok(analysis)
}

/// Shows `visit` the channels of each block of the recording at `path`, and returns its rate.
fn each_block(path: &Path, mut visit: impl FnMut(&[Vec<f32>])) -> Result<SampleRate> {
    let name = || path.display().to_string();
    let (mut blocks, mut block) = (Blocks::open(path).with_context(name)?, Vec::new());
    while blocks.read(&mut block).with_context(name)? {
        visit(&block);
    }
    Ok(blocks.rate())
}

fn draw(title: &str, sonogram: Sonogram, axis: &Axis, rate: f64) -> Picture {
    let seconds = sonogram.frames() as f64 / rate;
    let columns = sonogram.finish();
    let peak = columns
        .iter()
        .flatten()
        .fold(1e-6_f32, |peak, &level| peak.max(level));
    let top = (2.0 * f64::from(peak).log10()).ceil() * 10.0;
    let (right, bottom) = (LEFT + COLUMNS as i32, TOP + LINES as i32);
    let mut picture = Picture::new(right as u32 + 110, bottom as u32 + 50, PAPER);

    for (x, levels) in (LEFT..).zip(&columns) {
        let bin_at = |line: usize| {
            (2.0 * axis.hz_at(line as f64 / LINES as f64) / rate * (levels.len() - 1) as f64)
                .round() as usize
        };
        for (y, line) in (TOP..bottom).rev().zip(0..) {
            let bins = &levels[bin_at(line)..bin_at(line + 1).max(bin_at(line) + 1)];
            let decibels = 20.0 * f64::from(bins.iter().copied().fold(0.0, f32::max)).log10();
            picture.fill(
                (x, y),
                (x, y),
                colour_of(1.0 + (decibels - top) / DEPTH_DECIBELS),
            );
        }
    }

    let y_at = |height: f64| bottom - 1 - (height * (LINES - 1) as f64).round() as i32;
    for (hz, height) in axis.ticks() {
        picture.fill((LEFT - 5, y_at(height)), (LEFT - 1, y_at(height)), TEXT);
        picture.label(
            &hz.to_string(),
            (LEFT - 9, y_at(height)),
            Alignment::Right,
            TEXT,
        );
    }
    for time in ticks_to(seconds) {
        let x = LEFT + (time / seconds * (COLUMNS - 1) as f64).round() as i32;
        picture.fill((x, bottom), (x, bottom + 4), TEXT);
        picture.label(&time.to_string(), (x, bottom + 14), Alignment::Center, TEXT);
    }
    for height in (0..LINES).map(|line| line as f64 / (LINES - 1) as f64) {
        picture.fill(
            (right + 20, y_at(height)),
            (right + 36, y_at(height)),
            colour_of(height),
        );
    }
    for down in ticks_to(DEPTH_DECIBELS) {
        picture.label(
            &(top - down).to_string(),
            (right + 44, y_at(1.0 - down / DEPTH_DECIBELS)),
            Alignment::Left,
            TEXT,
        );
    }
    picture.label("Frequency (Hz)", (8, 16), Alignment::Left, TEXT);
    picture.label(title, ((LEFT + right) / 2, 16), Alignment::Center, TEXT);
    picture.label("Level (dBFS)", (right + 102, 16), Alignment::Right, TEXT);
    picture.label(
        "Time (s)",
        ((LEFT + right) / 2, bottom + 36),
        Alignment::Center,
        TEXT,
    );
    picture
}

/// About ten round numbers from 0 to `most`.
fn ticks_to(most: f64) -> impl Iterator<Item = f64> {
    let power = 10_f64.powf((most / 12.0).log10().floor());
    let digit = [1.0, 2.0, 5.0]
        .into_iter()
        .find(|digit| most / (digit * power) <= 12.0);
    let step = digit.unwrap_or(10.0) * power;
    (0..=(most / step + 1e-9) as u32)
        .map(move |count| (f64::from(count) * step * 1e9).round() / 1e9)
}

fn colour_of(strength: f64) -> Rgb888 {
    let place = strength.clamp(0.0, 1.0) * (COLOURS.len() - 1) as f64;
    let [below, above] = [place.floor(), place.ceil()].map(|stop| COLOURS[stop as usize]);
    let [red, green, blue] =
        [0, 1, 2].map(|part| (below[part] + place.fract() * (above[part] - below[part])) as u8);
    Rgb888::new(red, green, blue)
}
