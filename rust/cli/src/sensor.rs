//! `tonebrush sensor`

mod analyze;
mod osc;
mod play;
mod scan;
mod watch;

use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use tonebrush_score::Range;
use tonebrush_sensor::strap::Nearby;

/// How long a strap is looked for.
const SEARCH_PATIENCE: Duration = Duration::from_secs(10);
/// How long others are given to appear after a strap's name has matched.
const SECOND_LOOK: Duration = Duration::from_millis(300);
/// How long a strap that has been found may take to send.
const CONNECTION_PATIENCE: Duration = Duration::from_secs(20);

#[derive(clap::Subcommand)]
pub enum Command {
    /// Lists the straps nearby
    Scan(scan::Options),
    /// Prints what a strap sends, or records it
    Watch(watch::Options),
    /// Plays live, from straps or a recording
    Play(Box<play::Options>),
    /// Finds the bursts, heartbeats, steps and hits in a recording
    Analyze(analyze::Options),
}

pub fn run(command: &Command) -> Result<()> {
    match command {
        Command::Scan(options) => scan::run(options),
        Command::Watch(options) => watch::run(options),
        Command::Play(options) => play::run(options),
        Command::Analyze(options) => analyze::run(options),
    }
}

/// How long `--seconds` says. Without it, until Ctrl-C.
fn duration_of(seconds: Option<f64>) -> Result<Duration> {
    let range = Range {
        name: "time",
        low: 0.0,
        high: 86_400.0,
        unit: " s",
    };
    let seconds = seconds.map(|seconds| range.check(seconds)).transpose()?;
    Ok(seconds.map_or(Duration::MAX, Duration::from_secs_f64))
}

/// The search for the strap that a user has named.
struct Quest<'a> {
    wanted: &'a str,
    began: Instant,
    matched_at: Option<Instant>,
}

impl<'a> Quest<'a> {
    fn new(wanted: &'a str) -> Self {
        Self {
            wanted,
            began: Instant::now(),
            matched_at: None,
        }
    }

    /// The strap, or `None` while it is too soon to say. A whole name or address beats a part of a name.
    fn choose_among(&mut self, nearby: &[Nearby]) -> Result<Option<Nearby>> {
        let wanted = self.wanted.to_lowercase();
        let is_its_address =
            |strap: &&Nearby| strap.address.to_lowercase() == wanted.replace('-', ":");
        if let Some(strap) = nearby.iter().find(is_its_address) {
            return Ok(Some(strap.clone()));
        }

        let named = |test: &dyn Fn(String) -> bool| -> Vec<&Nearby> {
            nearby
                .iter()
                .filter(|strap| test(strap.name.to_lowercase()))
                .collect()
        };
        let mut matches = named(&|name| name == wanted);
        if matches.is_empty() {
            matches = named(&|name| name.contains(&wanted));
        }
        match matches[..] {
            [] if self.began.elapsed() < SEARCH_PATIENCE => Ok(None),
            [] => bail!(
                "no strap “{}” was found. Put it on or switch it on, and close any other app that uses it. Nearby: {}",
                self.wanted,
                list(nearby.iter())
            ),
            _ if self.matched_at.get_or_insert_with(Instant::now).elapsed() < SECOND_LOOK => {
                Ok(None)
            }
            [only] => Ok(Some(only.clone())),
            _ => bail!(
                "“{}” could be {}. Give its address",
                self.wanted,
                list(matches.into_iter())
            ),
        }
    }
}

fn list<'a>(straps: impl Iterator<Item = &'a Nearby>) -> String {
    let names: Vec<String> = straps
        .map(|strap| format!("{} ({})", printable(&strap.name), strap.address))
        .collect();
    if names.is_empty() {
        "none".into()
    } else {
        names.join(", ")
    }
}

/// Anyone nearby can choose a name, and it must not steer the terminal.
fn printable(name: &str) -> String {
    name.replace(char::is_control, " ")
}

fn warn(strap: &str, warning: impl std::fmt::Display) {
    eprintln!("warning: {}: {warning}", printable(strap));
}

fn warn_of_drops(strap: &str, count: u32) {
    match count {
        0 => {}
        1 => warn(strap, "1 packet was short or garbled, and was dropped"),
        _ => warn(
            strap,
            format!("{count} packets were short or garbled, and were dropped"),
        ),
    }
}

const OFF_SKIN: &str = "it is not touching skin. Moisten its pads, and tighten it";
