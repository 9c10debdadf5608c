//! A spectrogram on an axis of pitch, sharp enough to trace a melody by.
//!
//! A bin of a transform is several semitones wide in the bass. So the peaks of each spectrum are
//! found, placed between the bins by a parabola, and drawn as lines of one width at every pitch.

use std::ops::Range;

use rustfft::num_complex::Complex32;

use crate::sample::Sample;
use crate::stft::{FrameSize, Transform};

const COLUMNS_PER_SECOND: f64 = 40.0;
const CELLS_PER_SEMITONE: usize = 4;
/// As MIDI counts keys: a piano's.
const KEYS: Range<usize> = 21..109;
const CELLS: usize = (KEYS.end - KEYS.start) * CELLS_PER_SEMITONE;
/// Low notes need a long frame to be told apart, and high ones a short one to be told in time.
const BANDS: [(Range<f64>, f64); 2] = [(25.0..200.0, 0.16), (200.0..4_400.0, 0.06)];
/// Half the width of a line, in semitones.
const LINE: f64 = 0.6;
/// How far below the loudest peak the picture fades to nothing.
const DEPTH_DECIBELS: f32 = 42.0;
/// Levels are kept in steps of half a decibel from here up.
const FLOOR_DECIBELS: f32 = -120.0;

/// How strongly each pitch sounds at each moment of a recording.
pub struct PitchPicture {
    /// Column after column, each from its lowest pitch up.
    cells: Vec<u8>,
}

impl PitchPicture {
    /// Analyses `channels`, which are equally long. Their powers are added, so that none cancels another.
    pub fn of(channels: &[Vec<impl Sample>], rate: f64) -> Self {
        let frames = channels.first().map_or(0, Vec::len);
        let columns = (frames as f64 / rate * COLUMNS_PER_SECOND) as usize + 1;
        let mut cells = vec![0; columns * CELLS];

        for (band, seconds) in BANDS {
            let size = FrameSize::at_least(seconds * rate);
            let (mut transform, mut spectrum) = (Transform::new(size), size.empty_spectrum());
            let hz_per_bin = rate / size.samples() as f64;
            let last_bin = ((band.end / hz_per_bin) as usize + 2).min(size.bins() - 1);
            let full_scale = (size.samples() as f32 / 4.0).powi(2);
            let mut power = vec![0.0; last_bin + 1];

            for (number, column) in cells.chunks_exact_mut(CELLS).enumerate() {
                power.fill(0.0);
                for channel in channels {
                    let centre = number as f64 / COLUMNS_PER_SECOND * rate;
                    transform.analyze(&channel[..], centre as isize, &mut spectrum);
                    let powers = spectrum.iter().map(Complex32::norm_sqr);
                    power
                        .iter_mut()
                        .zip(powers)
                        .for_each(|(sum, it)| *sum += it / full_scale);
                }
                for (bin, decibels) in peaks(&power) {
                    // The bands overlap a little, lest a note on their border fall between them.
                    if (0.98 * band.start..band.end).contains(&(bin * hz_per_bin)) {
                        draw_line(column, bin * hz_per_bin, decibels);
                    }
                }
            }
        }
        set_contrast(&mut cells);
        Self { cells }
    }

    /// The picture at `seconds` into the recording. Outside it there is none.
    pub fn column(&self, seconds: f64) -> Option<PitchColumn<'_>> {
        let number = (seconds >= 0.0).then_some((seconds * COLUMNS_PER_SECOND + 0.5) as usize)?;
        self.cells.chunks_exact(CELLS).nth(number).map(PitchColumn)
    }
}

/// One moment of a [`PitchPicture`].
#[derive(Clone, Copy)]
pub struct PitchColumn<'a>(&'a [u8]);

impl PitchColumn<'_> {
    /// The strength at `key`, from 0 to 255, which is the recording's loudest.
    pub fn at(self, key: f32) -> u8 {
        let cell = (key - KEYS.start as f32) * CELLS_PER_SEMITONE as f32 + 0.5;
        let found = self.0.get(cell as usize).filter(|_| cell >= 0.0);
        found.copied().unwrap_or(0)
    }
}

/// The place in bins and the level in decibels of each peak of `power`.
fn peaks(power: &[f32]) -> impl Iterator<Item = (f64, f32)> {
    let is_peak = |&(_, near): &(usize, &[f32])| near[1] > near[0] && near[1] >= near[2];
    power
        .windows(3)
        .enumerate()
        .filter(is_peak)
        .map(|(before, near)| {
            let [left, top, right] = [0, 1, 2].map(|i| 10.0 * (near[i] + 1e-20).log10());
            let offset = 0.5 * (right - left) / (2.0 * top - left - right).max(1e-6);
            (
                before as f64 + 1.0 + f64::from(offset),
                top + 0.25 * (right - left) * offset,
            )
        })
}

fn draw_line(column: &mut [u8], hz: f64, decibels: f32) {
    let key = 69.0 + 12.0 * (hz / 440.0).log2();
    let [centre, reach] = [key - KEYS.start as f64, LINE].map(|it| it * CELLS_PER_SEMITONE as f64);
    let cells = column
        .iter_mut()
        .enumerate()
        .take((centre + reach + 1.0) as usize);
    for (place, cell) in cells.skip((centre - reach).ceil() as usize) {
        let fall = DEPTH_DECIBELS * ((place as f64 - centre) / reach).powi(2) as f32;
        *cell = (*cell).max((2.0 * (decibels - fall - FLOOR_DECIBELS)) as u8);
    }
}

/// Squaring the level keeps the noise between the notes from fogging the picture.
fn set_contrast(cells: &mut [u8]) {
    let depth = 2.0 * DEPTH_DECIBELS;
    let loudest = f32::from(cells.iter().copied().max().unwrap_or(0)).max(depth);
    let shades: [u8; 256] = std::array::from_fn(|level| {
        (255.0 * (1.0 - (loudest - level as f32) / depth).max(0.0).powi(2)) as u8
    });
    cells
        .iter_mut()
        .for_each(|cell| *cell = shades[usize::from(*cell)]);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_signals::{RATE, sine};

    #[test]
    fn each_note_of_a_tune_is_one_thin_line_at_its_pitch_however_low() {
        let keys = [33.0, 55.4, 69.0, 100.25];
        let hz = |key: f32| 440.0 * (f64::from(key - 69.0) / 12.0).exp2();
        let left: Vec<f32> = keys.iter().flat_map(|&key| sine(hz(key), 24_000)).collect();
        let right = left.iter().map(|sample| -sample).collect();
        let picture = PitchPicture::of(&[left, right], RATE);

        for (key, middle) in keys.into_iter().zip([0.25, 0.75, 1.25, 1.75]) {
            let column = picture.column(middle).unwrap();
            assert!(column.at(key) > 200, "{key}");
            let elsewhere = (21..109)
                .map(|other| other as f32)
                .filter(|other| (other - key).abs() > 0.7);
            assert!(
                elsewhere.map(|other| column.at(other)).max() < Some(20),
                "{key}"
            );
        }
        assert!(picture.column(-0.1).is_none() && picture.column(2.1).is_none());
    }

    #[test]
    fn silence_is_blank() {
        let picture = PitchPicture::of(&[vec![0i16; 9_000]], RATE);
        assert!(picture.cells.iter().all(|&cell| cell == 0));
    }
}
