//! Conversations with straps, without a radio.

use proptest::collection::vec;
use proptest::prelude::*;
use tonebrush_sensor::feature::{Calibration, Tracker};
use tonebrush_sensor::strap::{Harvest, Profile, Protocol};
use tonebrush_sensor::{Sample, Stream};
use uuid::{Uuid, uuid};

use crate::hex;

const HEART: Uuid = uuid!("00002a37-0000-1000-8000-00805f9b34fb");
const CONTROL: Uuid = uuid!("fb005c81-02e7-f387-1cad-8acd2d8df0c8");
const DATA: Uuid = uuid!("fb005c82-02e7-f387-1cad-8acd2d8df0c8");

struct Talk(Box<dyn Protocol>);

impl Talk {
    fn hear(&mut self, characteristic: Uuid, bytes: &str, now: f64) -> Harvest {
        let mut harvest = Harvest::default();
        self.0
            .receive(characteristic, &hex(bytes), now, &mut harvest);
        harvest
    }

    /// What is written after this reply.
    fn reply(&mut self, bytes: &str) -> Vec<u8> {
        self.hear(CONTROL, bytes, 0.0)
            .writes
            .into_iter()
            .flat_map(|write| write.1)
            .collect()
    }

    fn poll(&mut self, now: f64) -> Vec<u8> {
        let mut harvest = Harvest::default();
        self.0.poll(now, &mut harvest);
        harvest
            .writes
            .into_iter()
            .flat_map(|write| write.1)
            .collect()
    }
}

#[test]
fn a_polar_is_asked_one_thing_at_a_time_and_restarted_to_learn_its_factor() {
    let mut talk = Talk(Profile::PolarPmd.protocol());
    assert_eq!([talk.poll(0.0), talk.poll(1.0)], [hex("0100"), vec![]]);
    assert_eq!(talk.reply("f0010003"), hex("0102"));

    // The settings come in two parts.
    let start = hex("0202 00013400 01011000 02010800 040103");
    assert_eq!(talk.reply("f001020001 00023400 1a00 0101"), hex(""));
    assert_eq!(talk.reply("f001020000 1000 02010800 040103"), start);
    assert_eq!(talk.reply("f0020206"), hex("0302"));
    let frame = "02 0000000000000000 80 0000 0000 0010";
    assert_eq!(talk.hear(DATA, frame, 0.0).samples, []);
    assert_eq!(talk.reply("f003020000"), start);
    assert_eq!(talk.reply("f002020000 0501 00008039"), hex(""));
    assert_eq!(
        talk.hear(DATA, frame, 1.0).samples,
        [Sample::new(1.0, Stream::AccG, [0.0, 0.0, 1.0])]
    );

    // The strap stops the stream by itself.
    assert_eq!(talk.reply("0102"), start);
}

#[test]
fn a_polar_that_never_answers_still_gives_its_heart_rate() {
    let mut talk = Talk(Profile::PolarPmd.protocol());
    assert_eq!(
        [0.0, 4.0, 8.0].map(|now| talk.poll(now)),
        [hex("0100"), hex("0102"), vec![]]
    );
    assert!(talk.0.senses().heart && !talk.0.senses().tilt && !talk.0.is_busy());
    assert_eq!(
        talk.hear(HEART, "003c", 9.0).samples,
        [Sample::new(9.0, Stream::HeartBpm, [60.0])]
    );
}

#[test]
fn beats_are_dated_by_their_intervals_and_not_by_their_packets() {
    let mut talk = Talk(Profile::HeartRate.protocol());
    let mut beats = |bytes, now| -> Vec<f64> {
        let samples = talk.hear(HEART, bytes, now).samples;
        samples
            .iter()
            .filter(|it| it.stream == Stream::RrMs)
            .map(|it| it.time)
            .collect()
    };
    assert_eq!(beats("1050 0003", 10.0), [10.0]);
    assert_eq!(beats("1050 0003", 11.0), [10.75]);
    assert_eq!(beats("1050 0003 0002", 12.1), [11.5, 12.0]);
    assert_eq!(beats("1050 0003", 30.0), [30.0]);
}

#[test]
fn beats_keep_their_times_after_a_report_is_lost_or_late() {
    for lost in 10..20 {
        // A beat every 0.75 s, and a report every second.
        let mut talk = Talk(Profile::HeartRate.protocol());
        for second in (3..30).filter(|&it| it != lost) {
            let (before, latest) = ((second - 1) * 4 / 3, second * 4 / 3);
            let report = format!("1050{}", " 0003".repeat(latest - before));
            let delay = if second == lost + 5 { 0.6 } else { 0.0 };
            let samples = talk.hear(HEART, &report, second as f64 + delay).samples;
            assert_eq!(samples.last().unwrap().time, 0.75 * latest as f64, "{lost}");
        }
    }
}

#[test]
fn unknown_contact_is_not_taken_for_none() {
    let mut talk = Talk(Profile::HeartRate.protocol());
    let contact =
        ["103c", "043c", "0000", "063c"].map(|bytes| talk.hear(HEART, bytes, 0.0).contact);
    assert_eq!(contact, [true, false, false, true].map(Some));
}

fn any_notification() -> impl Strategy<Value = (usize, Vec<u8>, f64)> {
    let starts = [
        "",
        "f0010000 00 00018200",
        "f0020000",
        "00 0000000000000000 00",
        "5561",
        "10",
        "0a 31 0a",
    ];
    let bytes = (0..starts.len(), vec(any::<u8>(), 0..40))
        .prop_map(move |(start, rest)| [hex(starts[start]), rest].concat());
    (0_usize..3, bytes, 0.0..0.7)
}

proptest! {
    #[test]
    fn whatever_a_strap_sends_its_samples_are_sound_and_in_order(notifications in vec(any_notification(), 0..60)) {
        use Profile::*;
        for profile in [PolarPmd, HeartRate, Witmotion, Myoware, MyowareBinary, NordicUart] {
            let (mut protocol, mut harvest, mut now) = (profile.protocol(), Harvest::default(), 0.0);
            for (characteristic, bytes, pause) in &notifications {
                now += pause;
                protocol.poll(now, &mut harvest);
                protocol.receive([HEART, CONTROL, DATA][*characteristic], bytes, now, &mut harvest);
            }

            let mut tracker = Tracker::live(Calibration::default());
            for (place, sample) in harvest.samples.iter().enumerate() {
                let before = harvest.samples[..place].iter().rfind(|it| it.stream == sample.stream);
                prop_assert!(sample.is_sound() && before.is_none_or(|before| before.time <= sample.time + 1e-9));
                tracker.push(sample, &mut Vec::new());
            }
        }
    }
}
