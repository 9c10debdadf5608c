//! `tonebrush fit`

use std::io::{Write, stdout};
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use serde::Serialize;
use tonebrush_score::format::EXTENSION;
use tonebrush_score::{Beats, Composition, Note, Pitch, Scale, Timbre};
use tonebrush_synth::making::Sampling;

use crate::convert;
use crate::instrument_in::Own;
use crate::score_in::Score;

#[derive(clap::Args)]
pub struct Options {
    /// A recording of one sound: a voice, a glass, a toy
    audio: PathBuf,
    /// Write the instrument, in a .tonebrush that plays a scale on it. The app opens that, and it is an INSTRUMENT for other commands
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Which instrument to write
    #[arg(long = "as", value_enum, default_value_t = Kind::Recorded, requires = "output")]
    kind: Kind,
    /// What to call it [default: the recording's name]
    #[arg(long, requires = "output")]
    name: Option<String>,
    /// Print {"start", "seconds", "hz", "note", "holds", "additive", "string"}
    #[arg(long)]
    json: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kind {
    /// The recording itself, shifted and stretched
    Recorded,
    /// Its harmonics under its envelope
    Additive,
    /// The plucked string that is most like it
    String,
}

#[derive(Serialize)]
struct Report {
    start: f64,
    seconds: f64,
    hz: Option<f64>,
    note: Option<String>,
    holds: bool,
    additive: Option<Timbre>,
    string: Option<Timbre>,
}

pub fn run(options: &Options) -> Result<()> {
    let name = || options.audio.display().to_string();
    let sampling = Sampling::of(&options.audio).with_context(name)?;
    let (additive, string) = (sampling.additive(), sampling.string());
    let report = Report::of(&sampling, additive.as_ref().ok(), string.as_ref().ok());
    if let Some(output) = &options.output {
        ensure!(
            convert::has_extension(output, EXTENSION),
            "{}: the name must end in .{EXTENSION}",
            output.display()
        );
        let stem = options
            .audio
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy();
        let title = options.name.as_deref().unwrap_or(&stem);
        let own = match options.kind {
            Kind::Recorded => Own::sampled(title, &sampling)?,
            Kind::Additive => Own::of(title, additive.with_context(name)?)?,
            Kind::String => Own::of(title, string.with_context(name)?)?,
        };
        convert::write_score(&scale_on(own), output)?;
    }

    if options.json {
        return Ok(writeln!(
            stdout(),
            "{}",
            serde_json::to_string_pretty(&report)?
        )?);
    }
    report.print()
}

/// A piece of one octave of C major, around the middle of the instrument.
fn scale_on(own: Own) -> Score {
    let instrument = own.instrument();
    let lowest = Pitch((instrument.middle().0 / 12.0).floor() * 12.0);
    let note = |step: u8| {
        Note::new(
            &instrument.id,
            Beats(step.into()),
            Beats(1.0),
            Scale::C_MAJOR.above(lowest, step.into()),
        )
    };
    let piece = Composition {
        title: instrument.name.clone(),
        notes: (0..8).map(note).collect(),
        ..Composition::default()
    };
    Score::from(piece).with(own)
}

impl Report {
    fn of(sampling: &Sampling, additive: Option<&Timbre>, string: Option<&Timbre>) -> Self {
        Self {
            start: sampling.from.0,
            seconds: sampling.length().0,
            hz: sampling.hz.map(|hz| hz.0),
            note: sampling
                .hz
                .and_then(|hz| Pitch::from_hertz(hz).ok())
                .map(|pitch| pitch.to_string()),
            holds: sampling.holds(),
            additive: additive.cloned(),
            string: string.cloned(),
        }
    }

    fn print(&self) -> Result<()> {
        let (mut out, behaviour) = (
            stdout().lock(),
            if self.holds {
                "holds steady"
            } else {
                "dies away"
            },
        );
        writeln!(
            out,
            "sound      {:.3} s from {:.3} s; it {behaviour}",
            self.seconds, self.start
        )?;
        match self.hz.zip(self.note.as_ref()) {
            Some((hz, note)) => writeln!(out, "pitch      {hz:.2} Hz, near {note}")?,
            None => writeln!(out, "pitch      none; middle C plays it as it was recorded")?,
        }
        if let Some(Timbre::Additive {
            harmonics,
            envelope,
        }) = &self.additive
        {
            writeln!(
                out,
                "harmonics  {}",
                Vec::from_iter(harmonics.iter().map(|it| format!("{it:.3}"))).join(" ")
            )?;
            writeln!(
                out,
                "envelope   {}",
                envelope
                    .map(|(seconds, level)| format!("{level:.2} at {seconds:.3} s"))
                    .join(", ")
            )?;
        }
        if let Some(Timbre::String { model }) = &self.string {
            let (note, [fast, slow]) = (&model.notes[0], model.notes[0].harmonics[0].decays);
            writeln!(
                out,
                "string     plucked at {:.3} of its length; its first harmonic's modes decay in {fast:.2} s and {slow:.2} s",
                note.pluck
            )?;
        }
        Ok(())
    }
}
