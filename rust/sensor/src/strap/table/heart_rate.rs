//! A heart-rate strap. It reports about once a second, so each beat is learnt of late.

use std::ops::Range;

use uuid::Uuid;

use crate::packet::heart_rate;
use crate::strap::protocol::{Protocol, ProtocolOutput};
use crate::{Sample, Senses, Stream};

/// A beat that the intervals put further back than this follows a loss, and they start afresh.
const LATEST_REPORT: f64 = 1.5;
/// A report that comes this many seconds after the last follows a few that were lost. One that comes sooner was only late.
const SHORT_GAP: Range<f64> = 1.75..5.0;

#[derive(Default)]
pub(super) struct HeartRate {
    last_beat: Option<f64>,
    last_report: f64,
}

impl Protocol for HeartRate {
    fn senses(&self) -> Senses {
        Senses::of(&[Stream::HeartBpm])
    }

    fn receive(&mut self, _: Uuid, bytes: &[u8], now: f64, output: &mut ProtocolOutput) {
        let Ok(measurement) = heart_rate::decode(bytes) else {
            output.dropped += 1;
            return;
        };
        // A strap that cannot sense skin reports a rate of 0 when it is off it.
        let is_worn = measurement.contact.unwrap_or(measurement.bpm > 0);
        output.contact = Some(is_worn);
        if !is_worn {
            return;
        }
        if measurement.bpm > 0 {
            let rate = Sample::new(now, Stream::HeartBpm, [measurement.bpm.into()]);
            output.samples.push(rate);
        }

        let intervals = measurement.intervals.iter().filter(|&&raw| raw > 0);
        let intervals = intervals.map(|&raw| f64::from(raw) / 1_024.0);
        let total: f64 = intervals.clone().sum();
        let waited = now - std::mem::replace(&mut self.last_report, now);
        if let Some(last) = self
            .last_beat
            .as_mut()
            .filter(|_| SHORT_GAP.contains(&waited) && total > 0.0)
        {
            // The last beat of a report lies less than a beat back. Any more than that is beats that were lost.
            let usual = total / intervals.clone().count() as f64;
            *last += ((now - total - *last) / usual).floor().max(0.0) * usual;
        }
        let mut time = self
            .last_beat
            .filter(|last| (0.0..LATEST_REPORT).contains(&(now - total - last)))
            .unwrap_or(now - total);
        for interval in intervals {
            time += interval;
            let beat = self.last_beat.map_or(time, |last| time.max(last));
            output
                .samples
                .push(Sample::new(beat, Stream::RrMs, [interval * 1_000.0]));
            self.last_beat = Some(beat);
        }
    }
}
