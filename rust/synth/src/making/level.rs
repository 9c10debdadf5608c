//! Brings a new instrument to the loudness of the built-in ones.

use std::path::PathBuf;
use std::sync::Arc;

use ebur128::{EbuR128, Mode};
use tonebrush_dsp::peak;
use tonebrush_messages as messages;
use tonebrush_score::{AudioId, Design, Note, Pitch, Seconds, Timbre};

use crate::export::render_mid_and_side;
use crate::instrument::{Instrument, InstrumentBuilder};
use crate::recording_cache::Recordings;
use crate::sound::{Length, Sound};
use crate::time::SampleRate;

/// What the loudest moment of a built-in instrument's note measures, in LUFS.
const USUAL_LUFS: f64 = -21.0;
/// A click is not turned up until it peaks higher than this at full loudness.
const HIGHEST_PEAK: f64 = 0.95;
/// -100 dB.
const SILENT: f64 = 1e-5;
/// Long enough for the meter, which looks at 0.4 s.
const MOMENT: f64 = 0.5;
/// A sampled sound has been at its loudest by then.
const SLOWEST_SWELL: f64 = 4.0;

/// A design of `timbre` that is as loud as the others, or why its file is of no use. `locate` tells where that is.
pub fn design_of(
    name: &str,
    ink: u8,
    timbre: Timbre,
    locate: impl Fn(&AudioId) -> PathBuf,
) -> Result<Design, String> {
    let instrument =
        Arc::new(InstrumentBuilder::new(&locate).build_unnamed(&with_early_peak(&timbre))?);
    let (seconds, steps): (f64, &[f64]) = match &timbre {
        Timbre::Additive { .. } => (2.0 * MOMENT, &[0.0]),
        Timbre::Fm { .. } | Timbre::String { .. } => (MOMENT, &[0.0]),
        // Held, so that it is not stretched.
        Timbre::Recorded { .. } => (2.0 * SLOWEST_SWELL, &[0.0]),
        // Its samples differ from key to key.
        Timbre::SoundFont { .. } => (SLOWEST_SWELL, &[-7.0, 0.0, 7.0]),
    };

    let middle = (instrument.range[0].0 + instrument.range[1].0) / 2.0;
    let notes = Vec::from_iter(
        steps
            .iter()
            .map(|step| measure(&instrument, Pitch(middle + step), Seconds(seconds))),
    );
    let power = notes.iter().map(|note| note.0).sum::<f64>() / notes.len() as f64;
    let highest =
        notes.iter().map(|note| note.1).fold(0.0, f64::max) / Note::USUAL_LOUDNESS.powi(2);
    if highest < SILENT && matches!(timbre, Timbre::SoundFont { .. }) {
        return Err(messages::soundfont_silent().into());
    }
    let level = (10_f64.powf(USUAL_LUFS / 10.0) / power)
        .sqrt()
        .min(HIGHEST_PEAK / highest);
    Ok(Design {
        name: name.into(),
        ink,
        level: (1e4 * Design::LEVEL.clamp(level)).round() / 1e4,
        timbre,
    })
}

/// Moves the peak of an additive envelope to within [`MOMENT`] of its start.
/// The level is measured on every move of a finger in the editor, which cannot wait for a slow swell.
fn with_early_peak(timbre: &Timbre) -> Timbre {
    let mut timbre = timbre.clone();
    if let Timbre::Additive { envelope, .. } = &mut timbre {
        let highest = envelope.iter().min_by(|a, b| b.1.total_cmp(&a.1));
        let early = highest.map_or(0.0, |corner| (corner.0 - MOMENT).max(0.0));
        envelope
            .iter_mut()
            .for_each(|corner| corner.0 = Timbre::CORNER.clamp(corner.0 - early));
    }
    timbre
}

/// The loudest moment of a held note as a power (ITU-R BS.1770), and its largest sample.
fn measure(instrument: &Arc<Instrument>, pitch: Pitch, length: Seconds) -> (f64, f64) {
    let rate = SampleRate::USUAL;
    let sound = Sound::new(instrument, pitch, Length::Held);
    let ticks = render_mid_and_side(sound, &Recordings::default(), rate);
    // Left and right together have the power of mid and side together.
    let frames = ticks.flat_map(|[mid, side]| mid.into_iter().zip(side).map(<[f32; 2]>::from));
    let samples = Vec::from_iter(frames.take(rate.frames_in(length).0 as usize).flatten());

    let mut meter = EbuR128::new(2, rate.get(), Mode::M)
        .expect("two channels at the usual rate can be metered");
    let lufs = samples
        .chunks(2 * rate.get() as usize / 10)
        .filter_map(|tenth| {
            meter
                .add_frames_f32(tenth)
                .and_then(|()| meter.loudness_momentary())
                .ok()
        });
    (
        10_f64.powf(lufs.fold(f64::NEG_INFINITY, f64::max) / 10.0),
        peak(&samples).into(),
    )
}
