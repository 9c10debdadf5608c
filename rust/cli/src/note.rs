//! `tonebrush note`

use anyhow::{Context, Result};
use clap::builder::PossibleValuesParser;
use tonebrush_score::{Hertz, Note, Pitch, Range, Seconds};
use tonebrush_synth::{Envelope, Length, Recordings, SampleRate, Sound, render_alone};

use crate::audio_out::Destination;
use crate::instrument_in::{self, Own};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true, after_help = instrument_in::HELP)]
pub struct Options {
    /// What plays it
    instrument: String,
    /// The pitch. For drums, that of a General MIDI key
    #[arg(long)]
    hz: f64,
    /// How long it is held. A short release follows, except with --fit
    #[arg(long)]
    seconds: f64,
    #[command(flatten)]
    destination: Destination,
    /// Sweep to this pitch, in a straight line in hertz
    #[arg(long)]
    to_hz: Option<f64>,
    /// The string to play it on: a note (G3), a letter (G) or a number from the highest (3)
    #[arg(long)]
    string: Option<String>,
    /// From 0 to 1. Louder notes are brighter too
    #[arg(long, default_value_t = Note::USUAL_LOUDNESS)]
    loudness: f64,
    /// Stretch or squeeze the whole recording to the note's length
    #[arg(long)]
    fit: bool,
    /// Another envelope for an additive instrument
    #[arg(long, value_parser = PossibleValuesParser::new(Envelope::ALL.map(|named| named.0)))]
    envelope: Option<String>,
    /// Samples a second
    #[arg(long, default_value_t = SampleRate::USUAL.get())]
    rate: u32,
}

pub fn run(options: &Options) -> Result<()> {
    let own = Own::find(&options.instrument)?;
    let mut instrument = own.instrument();
    if let Some((_, envelope)) = Envelope::ALL
        .into_iter()
        .find(|named| Some(named.0) == options.envelope.as_deref())
    {
        let changed = instrument.under(envelope);
        let changed = changed.with_context(|| {
            format!(
                "only an additive instrument takes an envelope, and {} is none",
                instrument.id
            )
        })?;
        instrument = changed.into();
    }
    let rate = SampleRate::new(options.rate)?;
    let seconds = Seconds(Range::LENGTH.check(options.seconds)?);
    let pitch_of = |hz: f64| -> Result<Pitch> {
        let below_nyquist = Range {
            name: "pitch at this sample rate",
            high: f64::from(rate.get()) * 0.45,
            ..Range::HERTZ
        };
        let pitch = Pitch::from_hertz(Hertz(hz))?;
        below_nyquist.check(hz)?;
        Ok(pitch)
    };
    let pitch = pitch_of(options.hz)?;
    let sound = Sound {
        instrument: instrument.clone(),
        pitch,
        sweep_to: options.to_hz.map(pitch_of).transpose()?,
        loudness: Range::LOUDNESS.check(options.loudness)?,
        string: options
            .string
            .as_ref()
            .map(|name| instrument.string_named(name, pitch))
            .transpose()?,
        length: if options.fit {
            Length::Fit(seconds)
        } else {
            Length::Natural(seconds)
        },
    };

    // A drum may end early, and a fitted note ends part-way through a tick.
    let held = (seconds.0 * f64::from(rate.get())).round() as usize;
    let (mut out, mut written) = (options.destination.create(rate, 1, seconds)?, 0);
    for tick in render_alone(sound, &Recordings::default(), rate) {
        let wanted = if options.fit {
            tick.len().min(held - written)
        } else {
            tick.len()
        };
        out.write(&tick[..wanted])?;
        written += wanted;
    }
    out.write(&vec![0.0; held.saturating_sub(written)])?;
    out.finish()
}
