//! `tonebrush sensor watch`

use std::io::{self, Write, stdout};
use std::path::PathBuf;
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use serde_json::json;
use tonebrush_score::PendingFile;
use tonebrush_sensor::Sample;
use tonebrush_sensor::signal::Writer;
use tonebrush_sensor::strap::{LinkUpdate, Radio, RadioEvent};

use super::duration::duration_of;
use super::search::{CONNECTION_TIMEOUT, Candidate, StrapSearch};
use super::warnings::{OFF_SKIN, printable, warn, warn_of_drops};
use crate::interrupt;

const POLL: Duration = Duration::from_millis(20);

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Options {
    /// Part of a strap's name, or its address
    strap: String,
    /// How long to watch once it is connected [default: until Ctrl-C]
    #[arg(long)]
    seconds: Option<f64>,
    /// Also record it, as a CSV file that the other commands read
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(options: &Options) -> Result<()> {
    let duration = duration_of(options.seconds)?;
    let unwritable = || {
        format!(
            "{}: it cannot be written",
            options.output.clone().unwrap_or_default().display()
        )
    };
    let file = options
        .output
        .as_deref()
        .map(PendingFile::new)
        .transpose()
        .with_context(unwritable)?;

    interrupt::catch();
    let (epoch, (sender, events)) = (Instant::now(), channel());
    let radio = Radio::start(epoch, move |event| drop(sender.send(event)))?;
    radio.search(true);
    let strap = find(&options.strap, &events)?;
    radio.connect(&strap.address);
    radio.search(false);
    await_link(&strap, &events)?;

    let log = file.map(|file| SignalFile::new(file, &strap.name));
    let mut log = log.transpose().with_context(unwritable)?;
    let (mut out, origin) = (stdout().lock(), epoch.elapsed().as_secs_f64());
    let watched = watch(&strap, &events, duration, |mut sample| {
        // A strap's first packet may tell of a time before it was connected.
        sample.time = ((sample.time - origin) * 1e6).round().max(0.0) / 1e6;
        if let Some(log) = &mut log {
            let kept = || format!("{} any further, so it ends here", unwritable());
            log.write(&sample).with_context(kept)?;
        }
        let line =
            json!({"t": sample.time, "stream": sample.stream.name(), "values": sample.values[..]});
        Ok(writeln!(out, "{line}")?)
    });

    // What was recorded is kept, however the watch ended.
    log.map(SignalFile::finish)
        .transpose()
        .with_context(unwritable)?;
    watched
}

/// A recording that is written a row at a time, so that a full disk is noticed at once and costs only that row.
struct SignalFile {
    file: PendingFile,
    /// The row that is being written.
    row: Writer<Vec<u8>>,
    /// The length of the file up to its last whole row.
    whole_bytes: u64,
}

impl SignalFile {
    fn new(file: PendingFile, source: &str) -> io::Result<Self> {
        let mut log = Self {
            file,
            row: Writer::new(Vec::new(), source)?,
            whole_bytes: 0,
        };
        log.flush()?;
        Ok(log)
    }

    fn write(&mut self, sample: &Sample) -> io::Result<()> {
        self.row.write(sample)?;
        self.flush()
    }

    fn flush(&mut self) -> io::Result<()> {
        let row = std::mem::take(self.row.get_mut());
        self.file.file().write_all(&row)?;
        self.whole_bytes += row.len() as u64;
        Ok(())
    }

    fn finish(self) -> io::Result<()> {
        self.file.file().set_len(self.whole_bytes)?;
        self.file.finish()
    }
}

/// The next event, if one comes soon. Trouble with Bluetooth, or Ctrl-C, is an error.
fn next_before_link(events: &Receiver<RadioEvent>) -> Result<Option<RadioEvent>> {
    match events.recv_timeout(POLL).ok() {
        _ if interrupt::is_requested() => bail!("stopped before a strap was connected"),
        Some(RadioEvent::Trouble(Some(trouble))) => bail!(trouble),
        event => Ok(event),
    }
}

fn find(wanted: &str, events: &Receiver<RadioEvent>) -> Result<Candidate> {
    let (mut search, mut nearby) = (StrapSearch::new(wanted), Vec::new());
    loop {
        if let Some(RadioEvent::Nearby(found)) = next_before_link(events)? {
            nearby = Vec::from_iter(found.into_iter().map(|it| Candidate {
                name: it.name,
                address: it.address,
            }));
        }
        if let Some(strap) = search.choose_among(&nearby)? {
            return Ok(strap);
        }
    }
}

fn await_link(strap: &Candidate, events: &Receiver<RadioEvent>) -> Result<()> {
    let (began, mut cause) = (Instant::now(), "it does not answer".to_owned());
    while began.elapsed() < CONNECTION_TIMEOUT {
        match next_before_link(events)? {
            Some(RadioEvent::Link(_, LinkUpdate::Up(..))) => return Ok(()),
            Some(RadioEvent::Link(_, LinkUpdate::Down(latest))) => cause = latest.into(),
            _ => {}
        }
    }
    bail!(
        "{}: it cannot be connected: {cause}",
        printable(&strap.name)
    )
}

fn watch(
    strap: &Candidate,
    events: &Receiver<RadioEvent>,
    duration: Duration,
    mut visit: impl FnMut(Sample) -> Result<()>,
) -> Result<()> {
    let (began, mut dropped, mut is_up) = (Instant::now(), 0_u32, true);
    while began.elapsed() < duration && !interrupt::is_requested() {
        match events.recv_timeout(POLL) {
            Ok(RadioEvent::Trouble(Some(trouble))) => warn(&strap.name, trouble),
            Ok(RadioEvent::Link(_, event)) => match event {
                LinkUpdate::Samples(samples) => samples.into_iter().try_for_each(&mut visit)?,
                LinkUpdate::Dropped(count) => dropped = dropped.saturating_add(count),
                LinkUpdate::Contact(false) => warn(&strap.name, OFF_SKIN),
                LinkUpdate::Up(..) => is_up = true,
                LinkUpdate::Down(cause) if std::mem::take(&mut is_up) => {
                    warn(
                        &strap.name,
                        format!("the link is lost ({cause}), and is being tried again"),
                    );
                }
                _ => {}
            },
            _ => {}
        }
    }
    warn_of_drops(&strap.name, dropped);
    Ok(())
}
