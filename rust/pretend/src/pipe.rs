//! The pretend straps as lines of text, for tests that put them behind another Bluetooth stack than BlueZ.
//!
//! Fields are parted by tabs, and bytes are written in hexadecimal with a space between them.

use std::io::{self, Write};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

use crate::firmware::hex;
use crate::straps::Strap;

const POLL: Duration = Duration::from_millis(5);

fn straps() -> impl Iterator<Item = Strap> {
    Strap::one_of_each()
        .into_iter()
        .chain([Strap::myoware_binary()])
}

/// Prints a line for each strap: its name, its battery's percentage, the services that it advertises, and then
/// for each characteristic its service, its UUID and its flags.
pub fn describe_straps() -> Result<()> {
    let mut out = io::stdout().lock();
    for strap in straps() {
        let advertised = strap.advertised.join(" ");
        write!(out, "{}\t{}\t{advertised}", strap.name, strap.battery)?;
        for it in strap.characteristics {
            write!(out, "\t{} {} {}", it.service, it.uuid, it.flags.join(" "))?;
        }
        writeln!(out)?;
    }
    Ok(())
}

/// Is the strap `name` for one connection, which lasts until standard input ends. Each line that comes in is
/// the bytes of a write. Each line that goes out is a notification: a characteristic's UUID, and bytes.
pub fn connect_strap(name: &str) -> Result<()> {
    let strap = straps().find(|strap| strap.name == name);
    let mut firmware = strap.context("there is no such strap")?.firmware;
    let (sender, writes) = channel();
    std::thread::spawn(move || {
        let mut lines = io::stdin().lines().map_while(Result::ok);
        lines.try_for_each(|line| sender.send(hex(&line)))
    });

    let (began, mut out) = (Instant::now(), io::stdout().lock());
    loop {
        let answer = match writes.recv_timeout(POLL) {
            Ok(request) => firmware.receive(&request),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => return Ok(()),
        };
        let due = firmware.run_until(began.elapsed().as_secs_f64());
        for (uuid, bytes) in answer.into_iter().chain(due) {
            let bytes = Vec::from_iter(bytes.iter().map(|byte| format!("{byte:02x}")));
            writeln!(out, "{uuid}\t{}", bytes.join(" "))?;
        }
    }
}
