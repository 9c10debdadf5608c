use std::io::Write;

use serde_json::Value;
use zip::write::SimpleFileOptions;

use super::{desk, said_by};
use crate::Desk;

/// What `sensor analyze` finds, which must be of this kind, rate and length.
fn found(desk: &Desk, words: &str, (kind, rate, seconds): (&str, f64, f64)) -> Value {
    let found: Value =
        serde_json::from_slice(&desk.run(&format!("sensor analyze {words} --json --origin")))
            .unwrap();
    let is_near =
        |key: &str, wanted: f64| (found[key].as_f64().unwrap() / wanted - 1.0).abs() < 0.01;
    assert!(
        found["kind"] == kind && is_near("rate", rate) && is_near("seconds", seconds),
        "{words}: {found}"
    );
    found
}

fn times(found: &Value, key: &str) -> Vec<f64> {
    serde_json::from_value(found[key].clone()).unwrap()
}

/// A burst may end up to 0.2 s late.
fn assert_bursts(found: &Value, wanted: &[[f64; 2]]) {
    let bursts: Vec<[f64; 2]> = serde_json::from_value(found["bursts"].clone()).unwrap();
    let fits = |(it, wanted): (&[f64; 2], &[f64; 2])| {
        (it[0] - wanted[0]).abs() < 0.1 && (-0.05..0.2).contains(&(it[1] - wanted[1]))
    };
    assert!(
        bursts.len() == wanted.len() && bursts.iter().zip(wanted).all(fits),
        "{found}"
    );
}

#[test]
fn a_muscle_is_read_as_its_device_saves_it() {
    let (desk, three) = (desk(), [[2.0, 3.0], [5.0, 6.0], [8.0, 9.0]]);
    for (words, rate, seconds, bursts) in [
        (
            "delsys-trigno.csv",
            1_259.26,
            2.2,
            &[[0.5, 0.9], [1.4, 1.8]][..],
        ),
        ("arduino-stamped.txt --kind emg", 100.0, 10.0, &three),
        (
            "arduino-labelled.txt --signal-rate 100",
            100.0,
            10.0,
            &three,
        ),
        (
            "emg-on-channel-6.csv",
            250.0,
            5.0,
            &[[1.0, 2.0], [3.0, 4.0]],
        ),
    ] {
        assert_bursts(
            &found(&desk, &format!("signals/{words}"), ("emg", rate, seconds)),
            bursts,
        );
    }
}

#[test]
fn an_ecg_is_read_as_its_device_saves_it_under_any_name() {
    let desk = desk();
    let apple = String::from_utf8(desk.read("signals/apple-watch-ecg.csv")).unwrap();
    desk.write(
        "german.csv",
        apple
            .replace("Sample Rate", "Messrate")
            .replace("Unit", "Einheit")
            .replace('.', ","),
    );
    for (name, rate) in [
        ("signals/shimmer-ecg.csv", 128.0),
        ("signals/apple-watch-ecg.csv", 512.5),
        ("german.csv", 512.5),
        ("signals/ecg.edf", 250.0),
    ] {
        desk.write("a.csv", desk.read(name));
        let beats = times(&found(&desk, "a.csv", ("ecg", rate, 10.0)), "beats");
        let is_on_time =
            |(beat, count): (&f64, u8)| (beat - 0.5 - 0.8 * f64::from(count)).abs() < 0.05;
        assert!(
            beats.len() == 12 && beats.iter().zip(0..).all(is_on_time),
            "{name}: {beats:?}"
        );
        assert_eq!(said_by(&desk, "sensor analyze a.csv"), "", "{name}");
    }
}

#[test]
fn the_case_of_a_makers_headings_makes_no_difference() {
    let desk = desk();
    for name in ["signals/delsys-trigno.csv", "signals/shimmer-ecg.csv"] {
        desk.write("upper.csv", desk.read(name).to_ascii_uppercase());
        let [upper, plain] =
            ["upper.csv", name].map(|it| desk.run(&format!("sensor analyze {it} --json")));
        assert_eq!(String::from_utf8(upper), String::from_utf8(plain), "{name}");
    }
}

#[test]
fn trigno_discovers_muscle_at_another_rate_is_told_of_and_can_be_chosen() {
    let heading = "Application:, Trigno Discover\nCollection Length (seconds):, 2\n\
        EMG 1 Time Series (s), EMG 1 (mV), EMG 1 Time Series (s), EMG 1 (mV)\n, 1000 Hz, , 500 Hz\n, 0.001 s, , 0.002 s\n";
    let row = |it: u32| match f64::from(it) / 1e3 {
        time @ ..1.0 => format!("{time}, 0.01, {}, 0.02\n", 2.0 * time),
        time => format!("{time}, 0.01, , \n"),
    };
    let desk = Desk::new();
    desk.write(
        "in.csv",
        heading.to_owned() + &String::from_iter((0..2_000).map(row)),
    );
    assert!(
        said_by(&desk, "sensor analyze in.csv")
            .contains("at another rate than the first are left out")
    );
    assert_eq!(
        found(&desk, "in.csv", ("emg", 1_000.0, 2.0))["played"][0],
        "EMG 1 (mV), column 2"
    );
    assert_eq!(
        found(&desk, "in.csv --channel 2", ("emg", 500.0, 2.0))["played"][0],
        "EMG 1 (mV), column 4"
    );
}

#[test]
fn polars_apps_give_their_heartbeats() {
    let desk = desk();
    let beats = times(
        &found(&desk, "signals/polar-ppi.txt", ("heart", 1.175, 51.1)),
        "beats",
    );
    let last = &beats[beats.len() - 2..];
    assert!(
        matches!(beats.len(), 60 | 61) && (0.78..0.92).contains(&(last[1] - last[0])),
        "{beats:?}"
    );
    let beats = times(
        &found(&desk, "signals/polar-flow.csv", ("heart", 1.0, 120.5)),
        "beats",
    );
    assert!((235..=245).contains(&beats.len()), "{}", beats.len());
}

#[test]
fn witmotion_is_read_in_chinese_and_one_device_at_a_time() {
    let desk = desk();
    for (name, rate) in [("chinese", 50.0), ("two-devices", 25.0)] {
        let found = found(
            &desk,
            &format!("signals/witmotion-{name}.txt"),
            ("motion", rate, 10.0),
        );
        assert_eq!(
            (times(&found, "steps").len(), times(&found, "hits").len()),
            (20, 0),
            "{name}"
        );
    }
    assert!(
        said_by(&desk, "sensor analyze signals/witmotion-two-devices.txt")
            .contains("only those of WT901BLE68(00:00:00:00:00:01)")
    );
}

#[test]
fn a_sensor_that_will_not_do_is_refused_as_what_it_is() {
    let desk = desk();
    let gyroscope = String::from_utf8(desk.read("signals/phyphox/Gyroscope.csv")).unwrap();
    desk.write("dps.csv", gyroscope.replace("rad/s", "dps"));
    desk.write("field.csv", gyroscope.replace("rad/s", "µT"));
    for (name, cause) in [
        (
            "signals/sensor-logger/Gyroscope.csv",
            "a gyroscope, which will not do alone",
        ),
        ("signals/phyphox/Gyroscope.csv", "a gyroscope"),
        ("dps.csv --kind motion", "a gyroscope"),
        ("signals/sensor-logger/Magnetometer.csv", "a magnetometer"),
        ("signals/polar-magnetometer.txt", "a magnetometer"),
        ("field.csv", "a magnetometer"),
        ("signals/motion-without-z.csv", "no column for z"),
    ] {
        let said = said_by(&desk, &format!("sensor analyze {name}"));
        assert!(
            said.starts_with("error") && said.contains(cause),
            "{name}: {said}"
        );
    }
}

#[test]
fn a_channel_is_chosen_by_its_name_or_its_number() {
    let desk = desk();
    for channel in ["2", "acc.x"] {
        let found = found(
            &desk,
            &format!("signals/delsys-trigno.csv --channel {channel}"),
            ("motion", 148.15, 2.2),
        );
        assert_eq!(
            (&found["maker"], &found["unit"], &found["played"][0]),
            (&"Delsys".into(), &"g".into(), &"Sensor 1: ACC.X 1".into())
        );
    }
    assert_bursts(
        &found(
            &desk,
            "signals/emg-on-channel-6.csv --channel 5",
            ("emg", 250.0, 5.0),
        ),
        &[],
    );
    let said = said_by(&desk, "sensor analyze signals/shimmer-ecg.csv --channel V5");
    assert!(
        said.contains("“V5” does not pick out one of its channels, which are: 1 ECG_LA-RA"),
        "{said}"
    );
}

#[test]
fn a_phones_archive_gives_its_accelerometer() {
    let desk = desk();
    let step = |row: i32| {
        format!(
            "0,{},{},0,0\n",
            f64::from(row) / 50.0,
            9.8 + 3.0 * (f64::from(row) / 4.0).sin()
        )
    };
    let walk = "time,seconds_elapsed,z,y,x\n".to_owned() + &String::from_iter((0..500).map(step));
    let mut archive = zip::ZipWriter::new(std::fs::File::create(desk.path("walk.zip")).unwrap());
    for (name, bytes) in [
        (
            "Gyroscope.csv",
            desk.read("signals/sensor-logger/Gyroscope.csv"),
        ),
        ("Metadata.csv", "version,platform\n3,android\n".into()),
        ("TotalAcceleration.csv", walk.into()),
    ] {
        archive
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(&bytes).unwrap();
    }
    archive.finish().unwrap();
    let found = found(&desk, "walk.zip", ("motion", 50.0, 10.0));
    assert_eq!(found["channels"], Value::from(["TotalAcceleration.csv"]));
    assert!((19..=20).contains(&times(&found, "steps").len()), "{found}");
}
