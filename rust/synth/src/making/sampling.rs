//! Turns any recording into an instrument: finds the sound in it, trims that, and measures it.

use std::ops::Range;
use std::path::Path;

use tonebrush_dsp::{Biquad, decibels_to_gain, peak, pitch};
use tonebrush_messages::{self as messages, Message, ToMessage};
use tonebrush_score::{AudioId, Hertz, Seconds, Timbre};

use super::take::{STEP_SECONDS, Take};
use crate::additive::contour_through;
use crate::audio_file::{self, Encoding, ReadError, WriteError, Writer};
use crate::recorded::Shape;
use crate::string::Pluck;
use crate::time::SampleRate;

/// The sound is looked for in this much of a file, and this much of it is kept.
const SEARCHED: Seconds = Seconds(60.0);
const LONGEST_SECONDS: f64 = 8.0;
/// Bounds its memory at a high sample rate.
const MOST_FRAMES: f64 = 400_000.0;
const SHORTEST_SECONDS: f64 = 0.04;
/// Below this lie a table's thumps and the wind on a microphone, and no note.
const RUMBLE_HZ: f64 = 18.0;
/// In decibels below full scale: nothing is heard under the first, and a steady noise under the second is the room.
const SILENT: f32 = -66.0;
const ROOM: f32 = -40.0;
/// A pause of this many steps parts one sound from the next.
const PAUSE_STEPS: usize = 25;
/// A sound is held if it stays within 9 dB of its top for this many steps, and sags by less than 3.5 dB meanwhile.
const HELD_STEPS: usize = 45;
/// Above this a period has too few samples to be measured well.
const HIGHEST_VOICE_HZ: f64 = 1_100.0;
const LOW_STRING_HZ: f64 = 340.0;
const STORED_PEAK: f32 = 0.9;

/// Why a recording gives no instrument. The message is to follow its name.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.to_message())]
pub enum SamplingError {
    /// The file is of no use.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// There is no sound in it.
    Silent,
    /// It is over at once.
    TooShort,
    /// A fit needs harmonics.
    Unpitched,
    /// A fit needs to see them die away.
    NoString,
}

impl ToMessage for SamplingError {
    fn to_message(&self) -> Message {
        match self {
            Self::Read(cause) => cause.to_message(),
            Self::Silent => messages::sampling_silent(),
            Self::TooShort => messages::sampling_too_short(SHORTEST_SECONDS),
            Self::Unpitched => messages::sampling_unpitched(),
            Self::NoString => messages::sampling_no_string(),
        }
    }
}

/// The sound in a recording, trimmed.
pub struct Sampling {
    take: Take,
    rate: SampleRate,
    /// Where it starts in the recording.
    pub from: Seconds,
    /// Its pitch, if it has one.
    pub hz: Option<Hertz>,
    sustain: Option<[usize; 2]>,
}

impl Sampling {
    /// Of the strongest sound in the file at `path`.
    pub fn of(path: &Path) -> Result<Self, SamplingError> {
        let audio = audio_file::read_start(path, Some(SEARCHED))?;
        let mut take = Take::from_strongest_channel(audio.channels, audio.rate.hz());
        let mut filter = Biquad::high_pass(RUMBLE_HZ, take.rate);
        take.samples
            .iter_mut()
            .for_each(|sample| *sample = filter.process((*sample).into()) as f32);

        let levels = take.levels();
        let mut sorted = levels.clone();
        sorted.sort_by(f32::total_cmp);
        let (floor, top) = (sorted[sorted.len() / 10], peak(&levels));
        if top < decibels_to_gain(SILENT) {
            return Err(SamplingError::Silent);
        }
        let sound = strongest_sound(
            &levels,
            (2.5 * floor).clamp(top * decibels_to_gain(-54.0), top / 10.0),
        );
        let is_held = is_held(&levels[sound.clone()]);
        take.keep(
            sound.start.saturating_sub(2) * take.step(),
            sound.end * take.step(),
        );

        let longest = LONGEST_SECONDS.min(MOST_FRAMES / take.rate);
        if is_held {
            take.trim_sustained(longest)
        } else {
            take.trim_struck(longest)
        }
        if heard_seconds(&take) < SHORTEST_SECONDS {
            return Err(SamplingError::TooShort);
        }
        let hz = pitch_of(&take, is_held);
        if hz.is_none() && top < decibels_to_gain(ROOM).min(3.0 * floor) {
            return Err(SamplingError::Silent);
        }

        let is_held = is_held && take.samples.len() >= HELD_STEPS * take.step();
        let steady = is_held.then(|| take.even_out());
        let sustain = steady.map(|it| hz.map_or(it, |hz| take.without_scratches(it, hz)));
        take.fade_ends(is_held);
        take.scale(STORED_PEAK / peak(&take.samples));
        Ok(Self {
            from: Seconds(take.skipped as f64 / take.rate),
            hz: hz.map(|hz| Hertz(rounded(hz))),
            rate: audio.rate,
            take,
            sustain,
        })
    }

    /// Of a file that [`Self::write`] has written, with what its timbre says of it.
    pub fn reopen(
        path: &Path,
        hz: Option<f64>,
        sustain: Option<[usize; 2]>,
    ) -> Result<Self, SamplingError> {
        let audio = audio_file::read_start(path, Some(Seconds(LONGEST_SECONDS)))?;
        let mut take = Take::from_strongest_channel(audio.channels, audio.rate.hz());
        let span = Shape::of_file(path).span_in(take.samples.len());
        take.keep(span.start, span.end);
        let sustain = sustain.map(|ends| ends.map(|end| end.saturating_sub(span.start)));
        Ok(Self {
            take,
            rate: audio.rate,
            from: Seconds(0.0),
            hz: hz.map(Hertz),
            sustain,
        })
    }

    /// How long it is.
    pub fn length(&self) -> Seconds {
        Seconds(self.take.samples.len() as f64 / self.take.rate)
    }

    /// Whether it holds steady, and so can go on for ever.
    pub fn holds(&self) -> bool {
        self.sustain.is_some()
    }

    /// Writes it as a FLAC file.
    pub fn write(&self, path: &Path) -> Result<(), WriteError> {
        let mut writer = Writer::create(path, Encoding::Flac, self.rate, 1)?;
        writer.write(&self.take.samples)?;
        writer.finish()
    }

    /// The timbre that plays that file, which `audio` names.
    pub fn recorded(&self, audio: AudioId) -> Timbre {
        Timbre::Recorded {
            audio,
            hz: self.hz.map(|hz| hz.0),
            sustain: self.sustain,
        }
    }

    /// The harmonics of its first second, under an envelope that follows its level.
    pub fn additive(&self) -> Result<Timbre, SamplingError> {
        let (Hertz(hz), take) = (self.hz.ok_or(SamplingError::Unpitched)?, &self.take);
        let start = &take.samples[..take.frames_in(1.0).min(take.samples.len())];
        let strengths = pitch::harmonics(start, take.rate, hz, Timbre::HARMONICS);
        let strongest = strengths.iter().copied().fold(f64::MIN_POSITIVE, f64::max);

        // A low note's level swings within each period, so it is taken over whole ones.
        let steps = (2.0 / hz / STEP_SECONDS).ceil() as usize;
        let steps_heard = self
            .sustain
            .map_or(usize::MAX, |[_, end]| end / take.step());
        let levels = take.levels();
        let mut levels = Vec::from_iter(
            levels
                .windows(steps)
                .take(steps_heard)
                .map(|run| f64::from(tonebrush_dsp::rms(run))),
        );
        levels.resize(
            levels.len().max(1) + 1,
            if self.holds() {
                levels.last().copied().unwrap_or(1.0)
            } else {
                0.0
            },
        );
        Ok(Timbre::Additive {
            harmonics: strengths
                .iter()
                .map(|strength| rounded(strength / strongest))
                .collect(),
            envelope: contour_through(&levels, STEP_SECONDS),
        })
    }

    /// The plucked string that is most like it.
    pub fn string(&self) -> Result<Timbre, SamplingError> {
        let Hertz(hz) = self.hz.ok_or(SamplingError::Unpitched)?;
        let pluck = Pluck::measure(&self.take.samples, self.take.rate, hz)
            .ok_or(SamplingError::NoString)?;
        let timbre = Timbre::String {
            model: pluck.alone().into(),
        };
        timbre.check().map_err(|_| SamplingError::NoString)?;
        Ok(timbre)
    }
}

/// Until it has fallen by 30 dB. What follows a click is only the rumble filter's ringing.
fn heard_seconds(take: &Take) -> f64 {
    let floor = peak(&take.samples) * decibels_to_gain(-30.0);
    take.samples
        .iter()
        .rposition(|sample| sample.abs() > floor)
        .unwrap_or(0) as f64
        / take.rate
}

/// A voice and a low string are heard at their periods. Anything else is heard at its first partials, from which a glass's period strays.
fn pitch_of(take: &Take, is_held: bool) -> Option<f64> {
    if let Some(hz) = is_held
        .then(|| pitch::centre(&take.samples, take.rate))
        .flatten()
        .filter(|&hz| hz < HIGHEST_VOICE_HZ)
    {
        return Some(hz);
    }
    let found = pitch::find(&take.samples, take.rate)?;
    let heard = &take.samples[..take.frames_in(heard_seconds(take))];
    let refined =
        (is_held || found >= LOW_STRING_HZ).then(|| pitch::refine(heard, take.rate, found, 3));
    tonebrush_score::Range::HERTZ
        .check(refined.flatten().unwrap_or(found))
        .ok()
}

fn rounded(value: f64) -> f64 {
    (1e3 * value).round() / 1e3
}

/// Of the runs of `levels` above `floor`, the one with the most energy. So the tap on the Stop button is left out.
fn strongest_sound(levels: &[f32], floor: f32) -> Range<usize> {
    let heard = Vec::from_iter((0..levels.len()).filter(|&step| levels[step] > floor));
    let sounds = heard
        .chunk_by(|a, b| b - a < PAUSE_STEPS)
        .map(|run| run[0]..run[run.len() - 1] + 1);
    // Levels and not their squares, which would favour a loud click over a soft note.
    let weight = |sound: &Range<usize>| levels[sound.clone()].iter().sum::<f32>();
    sounds
        .max_by(|a, b| weight(a).total_cmp(&weight(b)))
        .unwrap_or(0..levels.len())
}

/// Whether the loud part of a sound is one steady stretch. Words and knocks have gaps, and a pluck sags.
fn is_held(levels: &[f32]) -> bool {
    let smoothed = Vec::from_iter(levels.windows(5).map(tonebrush_dsp::rms));
    let top = peak(&smoothed);
    let is_loud = |level: &f32| *level > top * decibels_to_gain(-9.0);
    let (Some(first), Some(last)) = (
        smoothed.iter().position(is_loud),
        smoothed.iter().rposition(is_loud),
    ) else {
        return false;
    };
    let body = &smoothed[first..=last];
    let [early, late] = [
        &body[..body.len() / 3],
        &body[body.len() - body.len() / 3..],
    ]
    .map(|third| third.iter().sum::<f32>());
    body.len() >= HELD_STEPS
        && body
            .iter()
            .all(|&level| level > top * decibels_to_gain(-15.0))
        && late > early * decibels_to_gain(-3.5)
}
