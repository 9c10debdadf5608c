//! Recordings as apps export them, whole or damaged.

mod messages;
mod spelling;

use proptest::collection::vec;
use proptest::prelude::*;
use tonebrush_sensor::feature::Analysis;
use tonebrush_sensor::signal::{Hints, Signal, SignalError, Writer};
use tonebrush_sensor::{Kind, Sample, Stream};

use crate::{Opened, hex};

/// `header`, then forty rows.
fn table(header: &str, row: impl Fn(u32) -> String) -> String {
    (0..40).fold(header.to_owned(), |text, number| {
        format!("{text}{}\n", row(number))
    })
}

fn clean() -> String {
    table("time_s,emg_mV\n", |n| {
        format!(
            "{:.3},{:.2}",
            f64::from(n) / 500.0,
            f64::from(n % 7) * 0.25 - 0.55
        )
    })
}

fn assert_second_sample(opened: &Opened, kind: Kind, rate: f64, values: &[f64]) {
    let (signal, sample) = (&opened.signal, &opened.samples()[1]);
    assert_eq!(signal.kind(), kind);
    assert!(
        (signal.rate() / rate - 1.0).abs() < 1e-3 && (sample.time * rate - 1.0).abs() < 1e-3,
        "{}",
        signal.rate()
    );
    assert_eq!(sample.values.len(), values.len());
    assert!(
        sample
            .values
            .iter()
            .zip(values)
            .all(|(a, b)| (a - b).abs() < 1e-3),
        "{sample:?}"
    );
}

#[test]
#[rustfmt::skip]
fn each_app_s_export_gives_its_kind_its_rate_and_its_units() {
    let check = |header: &str, row: &dyn Fn(u32) -> String, kind, rate, values: &[f64]| {
        let opened = Opened::new(table(header, row));
        assert_second_sample(&opened, kind, rate, values);
        assert_eq!((opened.samples().len(), opened.signal.warnings()), (40, &[][..]), "{header}");
    };
    let phone = |n: u32| format!("2026-01-05T10:00:{:02}.000", n / 3);
    let nanos = |n: u32| 599_618_164_000_000_000 + u64::from(n) * 8_000_000;

    check("Phone timestamp;sensor timestamp [ns];timestamp [ms];ecg [uV]\n",
        &|n| format!("{};{};{}.0;-{n}", phone(n), nanos(n), 8 * n), Kind::Ecg, 125.0, &[-1.0]);
    check("Phone timestamp;sensor timestamp [ns];X [mg];Y [mg];Z [mg]\n",
        &|n| format!("{};{};10;-20;990", phone(n), nanos(n)), Kind::Motion, 125.0, &[0.01, -0.02, 0.99]);
    check("Phone timestamp;RR-interval [ms]\n", &|n| format!("{};800", phone(n)), Kind::Heart, 1.25, &[800.0]);
    check("Phone timestamp;HR [bpm]\n", &|n| format!("{};71", phone(3 * n)), Kind::Heart, 1.0, &[71.0]);
    check("\"Time (s)\",\"X (m/s^2)\",\"Y (m/s^2)\",\"Z (m/s^2)\"\n",
        &|n| format!("{:E},0.0E0,4.903325E0,9.80665E0", 0.008 + f64::from(n) / 200.0), Kind::Motion, 200.0, &[0.0, 0.5, 1.0]);
    check("time,seconds_elapsed,z,y,x\n",
        &|n| format!("{},{},0.980665,0,-0.0980665", nanos(n), f64::from(n) * 0.008), Kind::Motion, 125.0, &[-0.01, 0.0, 0.1]);
    check("'Elapsed time','MLII','V5'\n'hh:mm:ss.mmm','mV','mV'\n",
        &|n| format!("'0:00.{:03}',-0.145,-0.065", 4 * n), Kind::Ecg, 250.0, &[-145.0]);
    check("   Elapsed time\t    EMG\n      (seconds)\t   (mV)\n",
        &|n| format!("   {:9.3}\t -0.250", f64::from(n) / 1e3), Kind::Emg, 1_000.0, &[-0.25]);
    check("'sample interval','ECG'\n'0.004 sec','mV'\n", &|n| format!("{n},0.5"), Kind::Ecg, 250.0, &[500.0]);
    check(concat!("# OpenSignals Text File Format\n",
        r#"# {"20:16": {"device": "bitalino", "sampling rate": 100, "column": ["nSeq", "I1", "A1", "A2"], "#,
        r#""sensor": ["EDA", "EMGBITREV"], "resolution": [4, 1, 10, 10]}}"#, "\n# EndOfHeader\n"),
        &|n| format!("{}\t0\t9\t768\t", n % 16), Kind::Emg, 100.0, &[0.8176]);
}

#[test]
fn what_is_inferred_is_said() {
    let header = "%OpenBCI Raw EXG Data\n%Number of channels = 2\n%Sample Rate = 250.0 Hz\n";
    let open_bci = Opened::new(table(header, |n| {
        format!("{n}, 1500.0, -250.0, 0.04, 12:00:53.{n:03}")
    }));
    assert_second_sample(&open_bci, Kind::Emg, 250.0, &[1.5, -0.25]);
    assert!(open_bci.signal.warnings()[0].contains("taken to be of the kind “emg”"));

    let bare = Opened::new(table("", |n| {
        format!(
            "{},0.0,0.0,9.80665,{n}",
            2_461_000_000_000 + 10_000_000 * u64::from(n)
        )
    }));
    assert_second_sample(&bare, Kind::Motion, 100.0, &[0.0, 0.0, 1.0]);
    assert!(bare.signal.warnings()[1].contains("taken to be nanoseconds"));
}

#[test]
fn what_cannot_be_told_is_asked_for() {
    let open = |text: &str, kind, rate| Opened::try_new("a.txt", text, Hints { kind, rate });
    let (column, counted) = (
        table("", |n| format!("{}", n % 5)),
        table("", |n| format!("{n},{}", n % 5)),
    );
    assert!(matches!(
        open(&column, None, Some(100.0)),
        Err(SignalError::UnknownKind)
    ));
    assert!(matches!(
        open(&column, Some(Kind::Emg), None),
        Err(SignalError::UnknownRate)
    ));
    assert!(matches!(
        open(&counted, Some(Kind::Emg), None),
        Err(SignalError::UnknownRate)
    ));
    assert!(matches!(
        open(&column, Some(Kind::Motion), Some(100.0)),
        Err(SignalError::Lacks(_))
    ));
    assert!(matches!(
        open(&column, Some(Kind::Emg), Some(0.0)),
        Err(SignalError::Rate { .. })
    ));
    assert!(matches!(
        open("time,emg\n", None, None),
        Err(SignalError::NoSamples)
    ));
    for text in [column, counted] {
        assert_second_sample(
            &open(&text, Some(Kind::Emg), Some(100.0)).unwrap(),
            Kind::Emg,
            100.0,
            &[1.0],
        );
    }
}

#[test]
fn damaged_lines_are_skipped_and_named_and_the_rest_keep_their_times() {
    let mut lines: Vec<String> = clean().lines().map(Into::into).collect();
    lines[5] = "0.008,0.3+\\ED".into();
    lines[12] = "9.022,0.1".into();
    lines[20] = "0.001,0.1".into();
    lines[30] = "0.058,NaN".into();
    let opened = Opened::new(lines.join("\n"));
    assert_eq!(
        opened.signal.warnings(),
        ["lines 6, 13, 21 and 31 are damaged, and were skipped"]
    );

    let mut expected = Opened::new(clean()).samples();
    expected.retain(|sample| ![4.0, 11.0, 19.0, 29.0].contains(&(sample.time * 500.0).round()));
    assert_eq!(opened.samples(), expected);
    assert!((opened.signal.rate() - 500.0).abs() < 1e-6);
}

#[test]
fn a_damaged_first_row_is_named_and_does_not_hide_the_header() {
    let opened = Opened::new(clean().replacen("0.000", "n/a", 1));
    assert_eq!(
        opened.signal.warnings(),
        ["line 2 is damaged, and was skipped"]
    );
    assert_eq!(
        (opened.signal.kind(), opened.samples().len()),
        (Kind::Emg, 39)
    );
}

#[test]
fn a_rate_that_is_logged_seldom_and_across_midnight_gives_every_beat() {
    let clock = |second: u32| {
        format!(
            "{:02}:{:02}:{:02}",
            second / 3_600 % 24,
            second / 60 % 60,
            second % 60
        )
    };
    let opened = Opened::new(table("Phone timestamp;HR [bpm]\n", |n| {
        format!("2026-01-05T{};60", clock(86_300 + 10 * n))
    }));
    assert_eq!(opened.signal.warnings(), [""; 0]);
    assert_eq!(Analysis::of(&opened.signal).unwrap().beats.len(), 391);
}

#[test]
fn a_gap_or_a_clock_that_is_set_back_leaves_the_rate_alone() {
    for (jump, warning) in [
        (5.0, "its samples stop for a while in one place"),
        (-5.0, "its clock is set back in one place"),
    ] {
        let time = |n: u32| 10.0 + f64::from(n) / 100.0 + if n < 20 { 0.0 } else { jump };
        let opened = Opened::new(table("time_s,emg\n", |n| format!("{:.2},1", time(n))));
        assert!((opened.signal.rate() - 100.0).abs() < 1e-6);
        assert_eq!(opened.signal.warnings().last().unwrap(), warning);
    }
}

#[test]
fn a_wfdb_record_is_opened_by_either_of_its_files() {
    let folder = tempfile::tempdir().unwrap();
    let write =
        |name: &str, contents: &[u8]| std::fs::write(folder.path().join(name), contents).unwrap();
    let open = |name: &str| Signal::open(&folder.path().join(name), Hints::default());
    write("r.hea", b"# a comment\nr 2 360 4\nr.dat 212 200 11 1024 0 0 0 MLII\nr.dat 212 200 11 1024 0 0 0 V5\n");
    assert!(
        open("r.hea")
            .err()
            .unwrap()
            .to_string()
            .contains("needs the file “r.dat”")
    );

    // The first signal is 1024, 1224 and -1. The second is always 2047.
    write("r.dat", &hex("00 74 ff  c8 74 ff  ff 7f ff"));
    for name in ["r.hea", "r.dat"] {
        let signal = open(name).unwrap();
        let microvolts: Vec<f64> = signal
            .samples()
            .unwrap()
            .map(|it| it.unwrap().values[0].round())
            .collect();
        assert_eq!(
            (signal.kind(), signal.rate(), microvolts),
            (Kind::Ecg, 360.0, vec![0.0, 1_000.0, -5_125.0])
        );
        assert_eq!(
            signal.warnings(),
            ["it ends after 3 of the 4 samples that its header promises"]
        );
    }
}

#[test]
fn what_a_strap_sent_is_read_back_with_all_its_streams() {
    let mut samples = vec![Sample::new(0.0, Stream::BatteryPercent, [85.0])];
    for time in (0..40).map(|n| f64::from(n) / 64.0) {
        samples.extend([
            Sample::new(time, Stream::AccG, [0.0, 0.5, 1.0]),
            Sample::new(time, Stream::EcgUv, [-7.0]),
        ]);
    }
    let mut writer = Writer::new(Vec::new(), "=EMG,\n1,2").unwrap();
    samples
        .iter()
        .for_each(|sample| writer.write(sample).unwrap());
    let opened = Opened::new(writer.finish().unwrap());

    let senses = opened.signal.senses();
    assert!(
        opened.signal.kind() == Kind::Ecg
            && senses.heart
            && senses.tilt
            && opened.signal.warnings().is_empty()
    );
    let read = opened.samples();
    assert!(read.len() == samples.len() && samples.iter().all(|sample| read.contains(sample)));
}

#[test]
fn each_demonstration_is_of_its_kind_and_shows_what_was_put_in_it() {
    let [emg, ecg, motion, heart] = Kind::ALL.map(|kind| {
        let signal = Signal::demonstration(kind).unwrap();
        assert!(signal.kind() == kind && signal.warnings().is_empty());
        Analysis::of(&signal).unwrap()
    });
    assert_eq!((emg.bursts.len(), motion.hits.len()), (7, 8));
    assert!(ecg.beats.len() > 20 && heart.beats.len() == ecg.beats.len() - 1);
}

proptest! {
    #[test]
    fn no_damage_to_a_file_upsets_the_reader(cuts in vec((any::<u16>(), "[-0-9.,;eE:#\"\n \u{80}-\u{ff}]{0,12}"), 0..12)) {
        let mut bytes = clean().into_bytes();
        for (place, text) in cuts {
            let place = usize::from(place) % bytes.len();
            bytes.splice(place..=place, text.bytes().chain([b'1']));
        }
        if let Ok(opened) = Opened::try_new("emg.csv", bytes, Hints::default()) {
            let samples = opened.samples();
            prop_assert!(samples.iter().all(Sample::is_sound) && samples.is_sorted_by_key(|sample| sample.time));
            prop_assert!(Analysis::of(&opened.signal).is_ok());
        }
    }
}
