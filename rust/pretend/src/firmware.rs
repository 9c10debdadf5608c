//! What each pretend strap sends, and how it answers. Each connection starts its signal afresh.

use tonebrush_sensor::generated::{DEMONSTRATION_SECONDS, demonstration};
use tonebrush_sensor::{Kind, Sample};

use crate::gatt::{HEART, POLAR_CONTROL, POLAR_DATA, WIT_DATA};

type Notification = (&'static str, Vec<u8>);

/// Notifications with the times at which they are due. They go round.
struct Feed {
    packets: Vec<(f64, Notification)>,
    sent: usize,
    is_on: bool,
}

/// A request, the answer to it if there is one, and the feeds that it switches on or off.
struct Rule {
    request: Vec<u8>,
    answer: Option<Notification>,
    switches: Vec<(usize, bool)>,
}

#[derive(Default)]
pub(crate) struct Firmware {
    feeds: Vec<Feed>,
    rules: Vec<Rule>,
    /// Whether it answers as a Polar does to a start of what is running, and to what it does not know.
    is_polar: bool,
}

impl Firmware {
    /// What is switched on stays on, as on a strap whose link has dropped.
    pub(crate) fn restart(&mut self) {
        self.feeds.iter_mut().for_each(|feed| feed.sent = 0);
    }

    pub(crate) fn run_until(&mut self, now: f64) -> Vec<Notification> {
        let mut due = Vec::new();
        for feed in &mut self.feeds {
            loop {
                let (round, place) = (
                    feed.sent / feed.packets.len(),
                    feed.sent % feed.packets.len(),
                );
                let (time, packet) = &feed.packets[place];
                if round as f64 * DEMONSTRATION_SECONDS + time > now {
                    break;
                }
                due.extend(feed.is_on.then(|| packet.clone()));
                feed.sent += 1;
            }
        }
        due
    }

    pub(crate) fn receive(&mut self, request: &[u8]) -> Option<Notification> {
        let refusal = |status| {
            Some((
                POLAR_CONTROL.uuid,
                vec![0xF0, *request.first()?, *request.get(1)?, status],
            ))
        };
        let Some(rule) = self.rules.iter().find(|rule| rule.request == request) else {
            return refusal(3).filter(|_| self.is_polar);
        };
        for &(feed, is_on) in &rule.switches {
            if std::mem::replace(&mut self.feeds[feed].is_on, is_on) && is_on && self.is_polar {
                return refusal(6);
            }
        }
        rule.answer.clone()
    }

    fn feed(
        mut self,
        uuid: &'static str,
        is_on: bool,
        packets: impl Iterator<Item = (f64, Vec<u8>)>,
    ) -> Self {
        let packets = packets.map(|(time, bytes)| (time, (uuid, bytes))).collect();
        self.feeds.push(Feed {
            packets,
            sent: 0,
            is_on,
        });
        self
    }

    fn rule(
        mut self,
        request: &str,
        answer: Option<(&'static str, &str)>,
        switches: &[(usize, bool)],
    ) -> Self {
        let answer = answer.map(|(uuid, answer)| (uuid, hex(answer)));
        self.rules.push(Rule {
            request: hex(request),
            answer,
            switches: switches.into(),
        });
        self
    }

    fn polar_rule(self, request: &str, answer: &str, switches: &[(usize, bool)]) -> Self {
        Self {
            is_polar: true,
            ..self.rule(request, Some((POLAR_CONTROL.uuid, answer)), switches)
        }
    }
}

pub(crate) fn hex(text: &str) -> Vec<u8> {
    text.split(' ')
        .map(|byte| u8::from_str_radix(byte, 16).expect("it is hexadecimal"))
        .collect()
}

/// A packet for each `count` samples, which is due when the last of them has been taken.
fn packed(
    samples: &[Sample],
    count: usize,
    pack: impl Fn(&[Sample]) -> Vec<u8>,
) -> impl Iterator<Item = (f64, Vec<u8>)> {
    samples
        .chunks(count)
        .map(move |chunk| (chunk[chunk.len() - 1].time, pack(chunk)))
}

/// The demonstration of motion at `rate`, with each sample standing until the next.
fn motion_at(rate: f64) -> Vec<Sample> {
    let original = demonstration(Kind::Motion);
    let at = |time: f64| Sample {
        time,
        ..original[original.partition_point(|it| it.time <= time) - 1].clone()
    };
    (0..(rate * DEMONSTRATION_SECONDS) as u32)
        .map(|place| at(f64::from(place) / rate))
        .collect()
}

fn words(sample: &Sample, per_unit: f64) -> impl Iterator<Item = i16> {
    sample
        .values
        .iter()
        .map(move |value| (value * per_unit).round() as i16)
}

/// Once a second: the rate, skin contact, and the intervals since the last report.
pub(crate) fn heart_rate() -> Firmware {
    let beats = demonstration(Kind::Heart);
    let report = |second: u8| {
        let now = f64::from(second);
        let latest = beats
            .iter()
            .filter(|beat| (now - 1.0..now).contains(&beat.time));
        let bpm = latest
            .clone()
            .next_back()
            .map_or(65.0, |beat| 60_000.0 / beat.values[0]);
        let intervals = latest
            .flat_map(|beat| words(beat, 1.024))
            .flat_map(i16::to_le_bytes);
        (
            now,
            [0x16, bpm.round() as u8]
                .into_iter()
                .chain(intervals)
                .collect(),
        )
    };
    Firmware::default().feed(
        HEART.uuid,
        true,
        (1..=DEMONSTRATION_SECONDS as u8).map(report),
    )
}

fn polar_frame(
    measurement: u8,
    packing: u8,
    chunk: &[Sample],
    body: impl IntoIterator<Item = u8>,
) -> Vec<u8> {
    let nanoseconds = (chunk[chunk.len() - 1].time * 1e9) as u64 + 599_618_164_000_000_000;
    [measurement]
        .into_iter()
        .chain(nanoseconds.to_le_bytes())
        .chain([packing])
        .chain(body)
        .collect()
}

pub(crate) fn polar_h10() -> Firmware {
    let ecg = |chunk: &[Sample]| {
        let three_bytes =
            |sample: &Sample| (sample.values[0] as i32).to_le_bytes().into_iter().take(3);
        polar_frame(0, 0, chunk, chunk.iter().flat_map(three_bytes))
    };
    let motion = |chunk: &[Sample]| {
        polar_frame(
            2,
            1,
            chunk,
            chunk
                .iter()
                .flat_map(|it| words(it, 1_000.0))
                .flat_map(i16::to_le_bytes),
        )
    };
    let offered =
        "f0 01 02 00 00 00 04 19 00 32 00 64 00 c8 00 01 01 10 00 02 03 02 00 04 00 08 00";
    heart_rate()
        .feed(
            POLAR_DATA.uuid,
            false,
            packed(&demonstration(Kind::Ecg), 73, ecg),
        )
        .feed(
            POLAR_DATA.uuid,
            false,
            packed(&motion_at(200.0), 36, motion),
        )
        .polar_rule("01 00", "f0 01 00 00 00 00 01 82 00 01 01 0e 00", &[])
        .polar_rule("01 02", offered, &[])
        .polar_rule(
            "02 00 00 01 82 00 01 01 0e 00",
            "f0 02 00 00 00 00",
            &[(1, true)],
        )
        .polar_rule(
            "02 02 00 01 c8 00 01 01 10 00 02 01 08 00",
            "f0 02 02 00 00 01",
            &[(2, true)],
        )
        .polar_rule("03 00", "f0 03 00 00 00", &[(1, false)])
        .polar_rule("03 02", "f0 03 02 00 00", &[(2, false)])
}

/// It has no ECG, and compresses its motion in units of 0.000244 g.
pub(crate) fn verity_sense() -> Firmware {
    let compress = |chunk: &[Sample]| {
        let raw: Vec<i16> = chunk
            .iter()
            .flat_map(|it| words(it, 1.0 / 0.000_244))
            .collect();
        let steps = raw
            .windows(4)
            .map(|run| run[3] - run[0])
            .flat_map(i16::to_le_bytes);
        let first = raw[..3].iter().copied().flat_map(i16::to_le_bytes);
        polar_frame(
            2,
            0x80,
            chunk,
            first.chain([16, chunk.len() as u8 - 1]).chain(steps),
        )
    };
    let start = "02 02 00 01 34 00 01 01 10 00 02 01 08 00 04 01 03";
    heart_rate()
        .feed(
            POLAR_DATA.uuid,
            false,
            packed(&motion_at(52.0), 36, compress),
        )
        .polar_rule(
            "01 02",
            "f0 01 02 00 00 00 01 34 00 01 01 10 00 02 01 08 00 04 01 03",
            &[],
        )
        .polar_rule(start, "f0 02 02 00 00 05 01 40 da 7f 39", &[(1, true)])
        .polar_rule("03 02", "f0 03 02 00 00", &[(1, false)])
}

/// At 10 Hz until it is told otherwise. Its cell holds 3.88 V.
pub(crate) fn wit_motion() -> Firmware {
    let pack = |chunk: &[Sample]| {
        let packet = |it| [0x6155].into_iter().chain(words(it, 2_048.0)).chain([0; 6]);
        chunk
            .iter()
            .flat_map(packet)
            .flat_map(i16::to_le_bytes)
            .collect()
    };
    let voltage = "55 71 64 00 84 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00";
    Firmware::default()
        .feed(WIT_DATA.uuid, true, packed(&motion_at(10.0), 1, pack))
        .feed(WIT_DATA.uuid, false, packed(&motion_at(100.0), 4, pack))
        .rule("ff aa 03 09 00", None, &[(0, false), (1, true)])
        .rule("ff aa 27 64 00", Some((WIT_DATA.uuid, voltage)), &[])
}

/// The demonstration of a muscle as a sensor's envelope output gives it, a hundred times a second.
fn envelope_readings() -> Vec<Sample> {
    let mut level = 0.0;
    let smooth = |raw: &[Sample]| {
        let swing = raw
            .windows(2)
            .map(|pair| (pair[1].values[0] - pair[0].values[0]).abs());
        level += 0.15 * (swing.sum::<f64>() * 700.0 - level);
        Sample::new(raw[0].time, raw[0].stream, [level.round()])
    };
    demonstration(Kind::Emg).chunks(10).map(smooth).collect()
}

/// One reading at a time, as a single byte.
pub(crate) fn binary_envelope(uuid: &'static str) -> Firmware {
    let pack = |chunk: &[Sample]| vec![(chunk[0].values[0] / 4.0) as u8];
    Firmware::default().feed(uuid, true, packed(&envelope_readings(), 1, pack))
}

/// Each reading followed by `line_end`, and `count` of them at a time.
pub(crate) fn envelope(uuid: &'static str, line_end: &'static str, count: usize) -> Firmware {
    let print = |chunk: &[Sample]| {
        chunk
            .iter()
            .flat_map(|it| format!("{:.2}{line_end}", it.values[0]).into_bytes())
            .collect()
    };
    Firmware::default().feed(
        uuid,
        true,
        packed(&envelope_readings(), count, print).flat_map(in_twenties),
    )
}

pub(crate) fn raw_muscle(uuid: &'static str) -> Firmware {
    let print = |chunk: &[Sample]| {
        chunk
            .iter()
            .flat_map(|it| format!("{:.0}\n", 800.0 * it.values[0]).into_bytes())
            .collect()
    };
    Firmware::default().feed(
        uuid,
        true,
        packed(&demonstration(Kind::Emg), 15, print).flat_map(in_twenties),
    )
}

/// Cut wherever twenty bytes end, as at the smallest MTU.
fn in_twenties((time, bytes): (f64, Vec<u8>)) -> Vec<(f64, Vec<u8>)> {
    bytes
        .chunks(20)
        .map(|piece| (time, piece.to_vec()))
        .collect()
}
