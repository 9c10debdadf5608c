//! Real packets and recordings with known answers. Skipped where their folder is absent.

use std::f64::consts::TAU;

use serde_json::{Value, json};
use tonebrush_sensor::Kind;
use tonebrush_sensor::feature::Analysis;
use tonebrush_sensor::packet::polar_control::{Reply, Settings};
use tonebrush_sensor::packet::polar_frame::Frame;
use tonebrush_sensor::packet::wit_motion::{Decoder, Packet};
use tonebrush_sensor::packet::{battery, heart_rate};
use tonebrush_sensor::signal::{Hints, Signal};

use crate::{Opened, f1, hex, real_file};

fn numbers(value: &Value) -> Vec<f64> {
    value.as_array().map_or_else(
        || vec![value.as_f64().unwrap()],
        |all| all.iter().flat_map(numbers).collect(),
    )
}

fn assert_close(found: impl IntoIterator<Item = f64>, expected: Vec<f64>, tolerance: f64) {
    let found: Vec<f64> = found.into_iter().collect();
    assert_eq!(found.len(), expected.len());
    assert!(
        found
            .iter()
            .zip(&expected)
            .all(|(a, b)| (a - b).abs() <= tolerance),
        "{found:?} {expected:?}"
    );
}

fn check_frame(bytes: &[u8], packet: &Value) {
    let (frame, expected) = (Frame::decode(bytes).unwrap(), &packet["expected"]);
    assert!(
        frame
            .stream()
            .name()
            .starts_with(expected["measurement"].as_str().unwrap())
    );
    assert_eq!(
        expected["timestamp_ns"].to_string().trim_matches('"'),
        frame.nanoseconds.to_string()
    );
    assert_eq!(
        json!([frame.packing, frame.samples(1.0).len()]),
        json!([expected["frame_type"], expected["count"]])
    );
    let raw = numbers(&expected["samples_raw"]);
    assert_close(frame.raw.iter().map(|&raw| raw.into()), raw.clone(), 0.0);

    if let Some(scale) = expected["scale"].as_f64() {
        let factor = packet["factor"]
            .as_f64()
            .or(packet["assumed_factor"].as_f64())
            .unwrap_or(1.0);
        let unit = if expected["unit"] == "mg" { 1e-3 } else { 1.0 };
        assert_close(
            frame.samples(factor).flatten(),
            raw.iter().map(|raw| raw * scale * unit).collect(),
            1e-9,
        );
    }
}

fn check_reply(bytes: &[u8], expected: &Value) {
    let reply = Reply::decode(bytes).unwrap();
    let Settings {
        rates,
        resolutions,
        ranges,
        channels,
        ..
    } = Settings::decode(&reply.parameters).unwrap();
    let mut settings = json!({"rate_hz": rates, "resolution_bits": resolutions, "range": ranges, "channels": channels});
    settings
        .as_object_mut()
        .unwrap()
        .retain(|_, values| *values != json!([]));
    let found = json!({
        "op": reply.request, "measurement_type": reply.measurement, "status": reply.status,
        "more": reply.has_more, "settings": settings,
    });
    assert_eq!(&found, expected);
}

fn check_wit_motion(bytes: &[u8], expected: &Value) {
    let (packets, dropped) = Decoder::default().push(bytes);
    assert_eq!(
        json!([packets.len(), dropped]),
        json!([expected["count"], 0])
    );
    for (packet, expected) in packets
        .into_iter()
        .zip(expected["packets"].as_array().unwrap())
    {
        let Packet::Motion(motion) = packet else {
            panic!("{packet:?} is no motion")
        };
        assert_eq!(json!(motion.0), expected["raw"]);
        assert_close(motion.acceleration_g(), numbers(&expected["acc_g"]), 1e-5);
        assert_close(motion.turning_dps(), numbers(&expected["gyro_dps"]), 1e-4);
        assert_close(motion.angles_deg(), numbers(&expected["angle_deg"]), 1e-4);
    }
}

#[test]
fn every_real_packet_decodes_to_its_values() {
    let Some(path) = real_file("packets.json") else {
        return;
    };
    let packets: Vec<Value> = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    assert_eq!(packets.len(), 144);
    for packet in &packets {
        let (bytes, expected) = (hex(packet["hex"].as_str().unwrap()), &packet["expected"]);
        match packet["profile"].as_str().unwrap() {
            "battery" => assert_eq!(expected["percent"], battery(&bytes).unwrap()),
            "heart_rate" => {
                let read = heart_rate::decode(&bytes).unwrap();
                let expected = ["bpm", "contact", "energy_kj", "rr_1024"].map(|key| &expected[key]);
                assert_eq!(
                    json!([read.bpm, read.contact, read.energy_kj, read.intervals]),
                    json!(expected)
                );
            }
            "witmotion" => check_wit_motion(&bytes, expected),
            _ if expected["op"].is_null() => check_frame(&bytes, packet),
            _ => check_reply(&bytes, expected),
        }
    }
}

fn real_signal(name: &str) -> Option<Signal> {
    Some(Signal::open(&real_file(&format!("signals/{name}"))?, Hints::default()).unwrap())
}

#[test]
fn every_real_recording_gives_its_kind_rate_and_length() {
    for (name, kind, rate, seconds) in [
        ("emgdb/emg_healthy.txt", Kind::Emg, 4_000.0, 12.715),
        ("emgdb/emg_healthy.hea", Kind::Emg, 4_000.0, 12.715),
        ("emgdb/emg_myopathy.txt", Kind::Emg, 4_000.0, 27.604),
        ("mitdb/100_mlii_first120s.csv", Kind::Ecg, 360.0, 120.0),
        ("opensignals/ecg_sample.txt", Kind::Ecg, 200.0, 11.85),
        ("opensignals/emg_gesture_1_1.txt", Kind::Emg, 1_000.0, 6.6),
        (
            "openbci/v6-blinks-jawClench-alpha_first30s.txt",
            Kind::Emg,
            250.0,
            30.0,
        ),
    ] {
        let Some(signal) = real_signal(name) else {
            return;
        };
        assert_eq!(signal.kind(), kind, "{name}");
        assert_close(
            [signal.rate() / rate, signal.seconds() / seconds],
            vec![1.0; 2],
            1e-4,
        );
        assert!(kind == Kind::Ecg || signal.has_effort(), "{name}");
    }
}

#[test]
fn the_text_and_the_wfdb_of_one_recording_agree_but_for_the_damaged_lines() {
    let Some(text) = real_signal("emgdb/emg_healthy.txt") else {
        return;
    };
    let packed = real_signal("emgdb/emg_healthy.dat").unwrap();
    assert_eq!(
        text.warnings()[1],
        "lines 639 and 41464 are damaged, and were skipped"
    );
    let values = |signal: &Signal| {
        signal
            .samples()
            .unwrap()
            .map(|it| it.unwrap().values[0])
            .collect::<Vec<_>>()
    };
    let mut expected = values(&packed);
    expected.remove(41_463);
    expected.remove(638);
    assert_close(values(&text), expected, 1e-4);
}

#[test]
fn the_beats_of_mit_bih_100_are_found_also_upside_down_and_with_hum_and_drift() {
    let Some(signal) = real_signal("mitdb/100_mlii_first120s.csv") else {
        return;
    };
    let labels =
        std::fs::read_to_string(real_file("signals/mitdb/100_beats_first120s.csv").unwrap())
            .unwrap();
    let truth: Vec<f64> = labels
        .lines()
        .skip(1)
        .map(|line| line.split(',').nth(1).unwrap().parse().unwrap())
        .collect();

    for (sign, hum_hz, microvolts) in [
        (1.0, 0.0, 0.0),
        (-1.0, 0.0, 0.0),
        (1.0, 50.0, 1_000.0),
        (-1.0, 60.2, 1_000.0),
    ] {
        let row = |sample: tonebrush_sensor::Sample| {
            let noise =
                (TAU * hum_hz * sample.time + 1.0).sin() + 3.0 * (TAU * 0.4 * sample.time).sin();
            format!(
                "{},{}\n",
                sample.time,
                sign * sample.values[0] + microvolts * noise
            )
        };
        let rows: String = signal
            .samples()
            .unwrap()
            .map(|sample| row(sample.unwrap()))
            .collect();
        let score = f1(
            &Analysis::of(&Opened::new(format!("time_s,ecg_uv\n{rows}")).signal)
                .unwrap()
                .beats,
            &truth,
        );
        println!("sign {sign}, hum at {hum_hz} Hz: F1 {score}");
        assert!(score >= 0.995);
    }
}

#[test]
fn the_steps_of_real_walks_are_counted_within_three_in_a_hundred() {
    for (name, truth) in [
        ("user1_armband_1506423438471", 335.0),
        ("user2_frontpocket_1506422217391", 343.0),
    ] {
        let Some(signal) = real_signal(&format!("steps/{name}.csv")) else {
            return;
        };
        assert_close(
            [Analysis::of(&signal).unwrap().steps.len() as f64],
            vec![truth],
            0.03 * truth,
        );
    }
}
