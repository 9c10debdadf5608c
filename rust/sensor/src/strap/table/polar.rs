//! A Polar H10 or Verity Sense: a heart-rate strap that also streams what it measures, if asked.
//!
//! It takes one request at a time. A measurement that it refuses, or does not answer for, is done
//! without, so that at worst it plays as any heart-rate strap does.

use std::collections::VecDeque;

use uuid::{Uuid, uuid};

use super::heart_rate::HeartRate;
use crate::packet::polar_control::{
    ALREADY_SO, ASK_SETTINGS, DONE, MEASUREMENT_MASK, Reply, START, STOP, Settings,
};
use crate::packet::polar_frame::{ACCELERATION, ECG, Frame};
use crate::strap::clock::Clock;
use crate::strap::protocol::{Protocol, ProtocolOutput};
use crate::{Sample, Senses};

const CONTROL: Uuid = uuid!("fb005c81-02e7-f387-1cad-8acd2d8df0c8");
const DATA: Uuid = uuid!("fb005c82-02e7-f387-1cad-8acd2d8df0c8");
/// The first byte of the list of measurements, which a read of the control point gives.
const FEATURES: u8 = 0x0F;
const REPLY_TIMEOUT: f64 = 3.0;
const LONGEST_REPLY: usize = 1_024;

struct Measurement {
    number: u8,
    start: Vec<u8>,
    factor: f64,
    clock: Clock,
    was_restarted: bool,
}

pub(super) struct Polar {
    heart: HeartRate,
    measurements: Vec<Measurement>,
    /// The first has been sent if `sent_at` is set.
    requests: VecDeque<Vec<u8>>,
    sent_at: Option<f64>,
    parameters: Vec<u8>,
    has_tilt: bool,
    is_leaving: bool,
}

impl Default for Polar {
    fn default() -> Self {
        Self {
            heart: HeartRate::default(),
            measurements: Vec::new(),
            requests: [ECG, ACCELERATION]
                .map(|number| vec![ASK_SETTINGS, number])
                .into(),
            sent_at: None,
            parameters: Vec::new(),
            has_tilt: true,
            is_leaving: false,
        }
    }
}

impl Protocol for Polar {
    /// Its frames come too late to drum with.
    fn senses(&self) -> Senses {
        Senses {
            tilt: self.has_tilt,
            ..self.heart.senses()
        }
    }

    fn receive(
        &mut self,
        characteristic: Uuid,
        bytes: &[u8],
        now: f64,
        output: &mut ProtocolOutput,
    ) {
        match (characteristic, bytes) {
            (DATA, _) => self.receive_frame(bytes, now, output),
            (CONTROL, [FEATURES, ..]) => {}
            (CONTROL, [ASK_SETTINGS, stopped @ ..]) => self.start_again(stopped),
            (CONTROL, _) => match Reply::decode(bytes) {
                Ok(reply) => self.receive_reply(reply),
                Err(_) => output.dropped += 1,
            },
            _ => self.heart.receive(characteristic, bytes, now, output),
        }
        self.poll(now, output);
    }

    fn poll(&mut self, now: f64, output: &mut ProtocolOutput) {
        if self.sent_at.is_some_and(|sent| now - sent > REPLY_TIMEOUT) {
            self.conclude(None);
        }
        if let (None, Some(request)) = (self.sent_at, self.requests.front()) {
            output.writes.push((CONTROL, request.clone()));
            self.sent_at = Some(now);
        }
    }

    /// An H10 that is left streaming stays on until its battery is flat.
    fn take_leave(&mut self, now: f64, output: &mut ProtocolOutput) {
        self.is_leaving = true;
        self.requests.truncate(self.sent_at.is_some().into());
        let stops = self.measurements.iter().map(|own| vec![STOP, own.number]);
        self.requests.extend(stops);
        self.poll(now, output);
    }

    fn is_busy(&self) -> bool {
        !self.requests.is_empty()
    }
}

impl Polar {
    fn receive_frame(&mut self, bytes: &[u8], now: f64, output: &mut ProtocolOutput) {
        let Ok(frame) = Frame::decode(bytes) else {
            output.dropped += 1;
            return;
        };
        // Until the reply to a start has given the factor, a frame cannot be scaled.
        let is_starting = |request: &Vec<u8>| request[..2] == [START, frame.measurement];
        let is_starting = self.requests.iter().any(is_starting);
        if let Some(own) = self.measurement(frame.measurement).filter(|_| !is_starting) {
            let samples = frame.samples(own.factor);
            let times = own.clock.stamp(samples.len(), now);
            let dated = times.zip(samples);
            output
                .samples
                .extend(dated.map(|(time, values)| Sample::new(time, frame.stream(), values)));
        }
    }

    fn receive_reply(&mut self, reply: Reply) {
        let is_awaited = |request: &Vec<u8>| request[..2] == [reply.request, reply.measurement];
        if self.sent_at.is_some() && self.requests.front().is_some_and(is_awaited) {
            self.parameters.extend(reply.parameters);
            if !reply.has_more || self.parameters.len() > LONGEST_REPLY {
                self.conclude(Some(reply.status));
            }
        }
    }

    /// Ends the request that was sent, with the status of its reply if one came.
    fn conclude(&mut self, status: Option<u8>) {
        self.sent_at = None;
        let settings = Settings::decode(&std::mem::take(&mut self.parameters));
        let Some(&[request, number, ..]) = self.requests.pop_front().as_deref() else {
            return;
        };
        if self.is_leaving || request == STOP {
            return;
        }

        let own = self
            .measurements
            .iter_mut()
            .find(|own| own.number == number);
        match (request, status, own, settings) {
            (ASK_SETTINGS, Some(DONE), _, Ok(settings)) => self.start(number, &settings),
            (START, Some(DONE), Some(own), settings) => {
                let factor = settings.ok().and_then(|settings| settings.factor);
                own.factor = factor
                    .filter(|f| f.is_normal() && f.abs() < 1e3)
                    .map_or(1.0, f64::from);
            }
            // Only a fresh start tells the factor.
            (START, Some(ALREADY_SO), Some(own), _) if !own.was_restarted => {
                own.was_restarted = true;
                self.requests.push_front(own.start.clone());
                self.requests.push_front(vec![STOP, number]);
            }
            _ => self.has_tilt &= number != ACCELERATION,
        }
    }

    fn start(&mut self, number: u8, settings: &Settings) {
        let start = settings.start_request(number);
        self.requests.push_front(start.clone());
        let rate = settings.rates.iter().max().map_or(1, |&rate| rate.max(1));
        self.measurements.push(Measurement {
            number,
            start,
            factor: 1.0,
            clock: Clock::new(rate.into()),
            was_restarted: false,
        });
    }

    /// The strap has itself stopped these measurements.
    fn start_again(&mut self, stopped: &[u8]) {
        for own in &self.measurements {
            let is_stopped = stopped
                .iter()
                .any(|number| number & MEASUREMENT_MASK == own.number);
            if is_stopped && !self.is_leaving && !self.requests.contains(&own.start) {
                self.requests.push_back(own.start.clone());
            }
        }
    }

    fn measurement(&mut self, number: u8) -> Option<&mut Measurement> {
        self.measurements
            .iter_mut()
            .find(|own| own.number == number)
    }
}
