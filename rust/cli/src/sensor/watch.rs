//! `tonebrush sensor watch`

use std::io::{BufWriter, Write, stdout};
use std::path::PathBuf;
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use serde_json::json;
use tonebrush_score::PendingFile;
use tonebrush_sensor::Sample;
use tonebrush_sensor::signal::Writer;
use tonebrush_sensor::strap::{Event, LinkEvent, Nearby, Radio};

use super::{CONNECTION_PATIENCE, OFF_SKIN, Quest, duration_of, printable, warn, warn_of_drops};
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
    let radio = Radio::spawn(epoch, move |event| drop(sender.send(event)))?;
    radio.search(true);
    let strap = find(&options.strap, &events)?;
    radio.connect(&strap.address);
    radio.search(false);
    await_link(&strap, &events)?;

    let writer = file
        .as_ref()
        .map(|file| Writer::new(BufWriter::new(file.file()), &strap.name));
    let mut writer = writer.transpose().with_context(unwritable)?;
    let (mut out, origin) = (stdout().lock(), epoch.elapsed().as_secs_f64());
    let watched = watch(&strap, &events, duration, |mut sample| {
        // A strap's first packet may tell of a time before it was connected.
        sample.time = ((sample.time - origin) * 1e6).round().max(0.0) / 1e6;
        if let Some(writer) = &mut writer {
            writer.write(&sample).with_context(unwritable)?;
        }
        let line =
            json!({"t": sample.time, "stream": sample.stream.name(), "values": sample.values[..]});
        Ok(writeln!(out, "{line}")?)
    });

    // What was recorded is kept, however the watch ended.
    writer
        .map(Writer::finish)
        .transpose()
        .map(drop)
        .with_context(unwritable)?;
    file.map(PendingFile::finish)
        .transpose()
        .with_context(unwritable)?;
    watched
}

/// The next event, if one comes soon. Trouble with Bluetooth, or Ctrl-C, is an error.
fn next_before_link(events: &Receiver<Event>) -> Result<Option<Event>> {
    match events.recv_timeout(POLL).ok() {
        _ if interrupt::is_requested() => bail!("stopped before a strap was connected"),
        Some(Event::Trouble(Some(trouble))) => bail!(trouble),
        event => Ok(event),
    }
}

fn find(wanted: &str, events: &Receiver<Event>) -> Result<Nearby> {
    let (mut quest, mut nearby) = (Quest::new(wanted), Vec::new());
    loop {
        if let Some(Event::Nearby(found)) = next_before_link(events)? {
            nearby = found;
        }
        if let Some(strap) = quest.choose_among(&nearby)? {
            return Ok(strap);
        }
    }
}

fn await_link(strap: &Nearby, events: &Receiver<Event>) -> Result<()> {
    let (began, mut cause) = (Instant::now(), "it does not answer".into());
    while began.elapsed() < CONNECTION_PATIENCE {
        match next_before_link(events)? {
            Some(Event::Link(_, LinkEvent::Up(..))) => return Ok(()),
            Some(Event::Link(_, LinkEvent::Down(latest))) => cause = latest,
            _ => {}
        }
    }
    bail!(
        "{}: it cannot be connected: {cause}",
        printable(&strap.name)
    )
}

fn watch(
    strap: &Nearby,
    events: &Receiver<Event>,
    duration: Duration,
    mut visit: impl FnMut(Sample) -> Result<()>,
) -> Result<()> {
    let (began, mut dropped, mut is_up) = (Instant::now(), 0_u32, true);
    while began.elapsed() < duration && !interrupt::is_requested() {
        match events.recv_timeout(POLL) {
            Ok(Event::Trouble(Some(trouble))) => warn(&strap.name, trouble),
            Ok(Event::Link(_, event)) => match event {
                LinkEvent::Samples(samples) => samples.into_iter().try_for_each(&mut visit)?,
                LinkEvent::Dropped(count) => dropped = dropped.saturating_add(count),
                LinkEvent::Contact(false) => warn(&strap.name, OFF_SKIN),
                LinkEvent::Up(..) => is_up = true,
                LinkEvent::Down(cause) if std::mem::take(&mut is_up) => {
                    warn(
                        &strap.name,
                        format!("the link is lost ({cause}), and is being tried again"),
                    );
                }
                LinkEvent::Down(_) | LinkEvent::Contact(true) => {}
            },
            _ => {}
        }
    }
    warn_of_drops(&strap.name, dropped);
    Ok(())
}
