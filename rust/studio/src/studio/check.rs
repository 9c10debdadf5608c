//! Tries the speaker and Bluetooth, for someone who wants to know how well a device does.

use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use schemars::JsonSchema;
use serde::Serialize;
use tonebrush_device::{Status, StreamDetails};
use tonebrush_messages::{Message, ToMessage};
use tonebrush_score::{Channel, Pitch};
use tonebrush_sensor::strap::{Radio, RadioEvent};
use tonebrush_synth::{Gesture, Length, LiveNote, Sound};

use super::Studio;
use crate::error::Error;
use crate::sync::lock;

/// The keys of a C major chord, as many as two hands can hold.
const TEN_FINGERS: [f64; 10] = [48.0, 52.0, 55.0, 60.0, 64.0, 67.0, 72.0, 76.0, 79.0, 84.0];
const NOTE: Duration = Duration::from_millis(600);
const CHORD: Duration = Duration::from_secs(2);
const GAP: Duration = Duration::from_millis(200);
/// Long enough for a strap to advertise a few times.
const SCAN: Duration = Duration::from_secs(6);

/// How the speaker did.
#[derive(Debug, Serialize, JsonSchema)]
pub struct SpeakerCheck {
    /// Why there is no sound.
    problem: Option<Message>,
    /// What the system granted, if it says.
    stream: Option<StreamCheck>,
    /// From the callback to the listener, if the system says.
    latency_milliseconds: Option<u32>,
}

/// What the system granted the stream.
#[derive(Debug, Serialize, JsonSchema)]
struct StreamCheck {
    rate: u32,
    channels: u32,
    burst_frames: u32,
    buffer_frames: u32,
    is_low_latency: bool,
    is_exclusive: bool,
    /// How many there were during the check.
    new_underruns: u32,
    /// How many there have been since the stream was opened.
    underruns: u32,
}

/// What a scan found.
#[derive(Debug, Default, Serialize, JsonSchema)]
pub struct StrapCheck {
    /// Why it could not scan.
    problem: Option<Message>,
    /// The id of each strap's kind. Names and addresses are left out, since this may be shared.
    kinds: Vec<String>,
}

impl Studio {
    /// Plays a note on the left, a note on the right, and ten notes at once. Returns when they have ended.
    pub fn check_speaker(&self) -> SpeakerCheck {
        let supervisor = self.output.supervisor();
        let underruns_before = supervisor.details().map_or(0, |it| it.underruns);
        self.transport.pause();
        let stopped = self.begin_check();
        let sounds: [(&[f64], _, _); 3] = [
            (&[72.0], -1.0, NOTE),
            (&[79.0], 1.0, NOTE),
            (&TEN_FINGERS, 0.0, CHORD),
        ];
        for (keys, pan, length) in sounds {
            let held = self.hold_violins(keys, pan);
            waits_out(&stopped, length);
            drop(held);
            if !waits_out(&stopped, GAP) {
                break;
            }
        }

        let check = |details: StreamDetails| StreamCheck {
            rate: details.rate,
            channels: details.channels,
            burst_frames: details.burst_frames,
            buffer_frames: details.buffer_frames,
            is_low_latency: details.is_low_latency,
            is_exclusive: details.is_exclusive,
            new_underruns: details.underruns.saturating_sub(underruns_before),
            underruns: details.underruns,
        };
        SpeakerCheck {
            problem: match supervisor.status() {
                Status::Unavailable(cause) => Some(cause.to_message()),
                _ => None,
            },
            stream: supervisor.details().map(check),
            latency_milliseconds: supervisor.latency().map(|it| it.as_millis() as u32),
        }
    }

    /// Scans for straps, and connects none. Returns after some seconds.
    pub fn check_straps(&self) -> Result<StrapCheck, Error> {
        let (sender, events) = channel();
        let radio = Radio::start(Instant::now(), move |event| drop(sender.send(event)))?;
        radio.search(true);
        waits_out(&self.begin_check(), SCAN);
        drop(radio);

        let mut check = StrapCheck::default();
        for event in events.try_iter() {
            match event {
                RadioEvent::Trouble(trouble) => check.problem = trouble.map(|it| it.to_message()),
                RadioEvent::Nearby(straps) => {
                    check.kinds = straps.iter().map(|it| it.kind.id().into()).collect();
                }
                _ => {}
            }
        }
        Ok(check)
    }

    /// Makes a check that is running return at once. What it has found by then means nothing.
    pub fn stop_check(&self) {
        lock(&self.check).take();
    }

    /// Returns a channel that closes when the check is to stop.
    fn begin_check(&self) -> Receiver<()> {
        let (running, stopped) = channel();
        *lock(&self.check) = Some(running);
        stopped
    }

    /// A held violin is the dearest sound that a finger can make, since the vocoder stretches it.
    fn hold_violins(&self, keys: &[f64], pan: f64) -> Vec<LiveNote> {
        let violin = self.orchestra().playing(&"violin".into()).clone();
        // The level is squared, so each of ten notes has a tenth of the power of one.
        let level = (keys.len() as f64).powf(-0.25);
        let strike = |&key: &f64| {
            let sound = Sound::new(&violin, Pitch(key), Length::Held);
            self.engine().strike(Gesture::from(sound).through(Channel {
                level,
                pan,
                ..Channel::default()
            }))
        };
        keys.iter().map(strike).collect()
    }
}

/// Waits for `time`, and returns false if the check is stopped before that.
fn waits_out(stopped: &Receiver<()>, time: Duration) -> bool {
    stopped.recv_timeout(time) == Err(RecvTimeoutError::Timeout)
}
