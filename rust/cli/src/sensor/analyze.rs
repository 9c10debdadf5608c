//! `tonebrush sensor analyze`

use std::io::{Write, stdout};
use std::path::PathBuf;

use anyhow::{Context, Result};
use tonebrush_sensor::Kind;
use tonebrush_sensor::feature::Analysis;
use tonebrush_sensor::signal::Findings;
use tonebrush_stage::{SceneInfo, SonifySettings, sonify};

use crate::plot;
use crate::signal_in::SignalOptions;

#[derive(clap::Args)]
pub struct Options {
    /// A recording of a sensor, or a generated one: demo:emg, demo:ecg, demo:heart or demo:motion
    signal: PathBuf,
    #[command(flatten)]
    hints: SignalOptions,
    /// Print {"kind", "rate", "seconds", "beats", "steps", "bursts", "hits"}, with times in seconds
    #[arg(long)]
    json: bool,
    /// With --json, add where that was found: {"maker", "unit", "played", "channels"}
    #[arg(long, requires = "json")]
    origin: bool,
    /// Draw the signal, what was found in it, and the notes that it would play
    #[arg(long, value_name = "OUT.png")]
    plot: Option<PathBuf>,
}

#[derive(serde::Serialize)]
struct Report<'a> {
    #[serde(flatten)]
    found: &'a Analysis,
    #[serde(flatten)]
    findings: Option<&'a Findings>,
}

pub fn run(options: &Options) -> Result<()> {
    let name = || options.signal.display().to_string();
    options.plot.as_deref().map(plot::check_name).transpose()?;
    let signal = options.hints.read(&options.signal, None)?;
    let found = Analysis::of(&signal).with_context(name)?;

    if let Some(path) = &options.plot {
        let is_heart = matches!(found.kind, Kind::Ecg | Kind::Heart);
        let id = if is_heart { "pulse" } else { "melody" };
        let scene = SceneInfo::named(id).context("the scene is missing")?;
        let settings = SonifySettings::for_scene(scene);
        plot::write(
            &signal,
            scene,
            &sonify(&signal, &settings).with_context(name)?,
            path,
        )?;
    }

    let (mut out, findings) = (stdout().lock(), signal.findings());
    if options.json {
        let findings = options.origin.then_some(findings);
        return Ok(writeln!(
            out,
            "{}",
            serde_json::to_string(&Report {
                found: &found,
                findings
            })?
        )?);
    }
    writeln!(
        out,
        "kind     {}\nrate     {} Hz\nseconds  {}",
        found.kind, found.rate, found.seconds
    )?;
    for (label, value) in [("from", findings.maker), ("unit", findings.unit)] {
        value
            .map(|it| writeln!(out, "{label:8} {it}"))
            .transpose()?;
    }
    for (name, number) in findings.channels.iter().zip(1..) {
        let mark = if findings.played.contains(name) {
            " (played)"
        } else {
            ""
        };
        writeln!(out, "channel  {number} {name}{mark}")?;
    }
    if let [first, .., last] = found.beats[..] {
        let bpm = 60.0 * (found.beats.len() - 1) as f64 / (last - first);
        writeln!(out, "beats    {} ({bpm:.0} a minute)", found.beats.len())?;
    } else if signal.senses().heart {
        writeln!(out, "beats    {}", found.beats.len())?;
    }
    if signal.senses().muscle {
        writeln!(out, "bursts   {}", found.bursts.len())?;
    }
    if signal.senses().hits {
        writeln!(
            out,
            "steps    {}\nhits     {}",
            found.steps.len(),
            found.hits.len()
        )?;
    }
    Ok(())
}
