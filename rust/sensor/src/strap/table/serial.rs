//! Muscle sensors on microcontrollers, which send bare numbers at whatever rate their loop runs.

use uuid::Uuid;

use crate::packet::{Garbled, serial};
use crate::strap::clock::Clock;
use crate::strap::protocol::{Protocol, ProtocolOutput};
use crate::{Sample, Senses, Stream, Values};

/// Only a first guess: the clock measures the rate.
const USUAL_HZ: f64 = 200.0;

/// How one sample is told from the next.
pub(super) enum Framing {
    /// Text, with a line end after each.
    Lines,
    /// Text, with each in a notification of its own.
    Notification,
    /// A notification for each, with a byte for each of one or four sensors.
    Bytes,
}

pub(super) struct Serial {
    framing: Framing,
    lines: serial::Decoder,
    clock: Clock,
}

impl Serial {
    pub(super) fn new(framing: Framing) -> Self {
        Self {
            framing,
            lines: serial::Decoder::default(),
            clock: Clock::new(USUAL_HZ),
        }
    }
}

impl Protocol for Serial {
    fn senses(&self) -> Senses {
        Senses::of(&[Stream::Level])
    }

    fn receive(&mut self, _: Uuid, bytes: &[u8], now: f64, output: &mut ProtocolOutput) {
        let one = |sample: Result<Values, Garbled>| sample.map_or((vec![], 1), |it| (vec![it], 0));
        let (samples, dropped) = match (&self.framing, bytes.len()) {
            (Framing::Lines, _) => self.lines.push(bytes),
            (Framing::Notification, _) => one(serial::numbers(bytes)),
            (Framing::Bytes, 1 | 4) => one(Ok(bytes.iter().copied().map(f64::from).collect())),
            (Framing::Bytes, _) => one(Err(Garbled)),
        };
        output.dropped += dropped;

        let dated = self.clock.stamp(samples.len(), now).zip(samples);
        output
            .samples
            .extend(dated.map(|(time, values)| Sample::new(time, Stream::Level, values)));
    }
}
