//! Features of generated signals, whose truth is known.

use std::f64::consts::TAU;

use tonebrush_sensor::feature::{Aim, Analysis, Calibration, Control, Feature, TooAlike, Tracker};
use tonebrush_sensor::{Sample, Stream, generated};

use crate::{Opened, f1};

fn until(seconds: f64, samples: impl Iterator<Item = Sample>) -> impl Iterator<Item = Sample> {
    samples.take_while(move |sample| sample.time < seconds)
}

fn track(tracker: &mut Tracker, samples: impl Iterator<Item = Sample>) -> Vec<Feature> {
    let mut features = Vec::new();
    samples.for_each(|sample| tracker.push(&sample, &mut features));
    tracker.finish(&mut features);
    features
}

fn control_at(features: &[Feature], time: f64) -> Control {
    let lead = |feature: &Feature| match feature {
        Feature::Controls(controls) if controls.time >= time => Some(controls.lead()),
        _ => None,
    };
    features.iter().find_map(lead).unwrap()
}

fn analysis(header: &str, samples: impl Iterator<Item = Sample>) -> Analysis {
    let row = |it: Sample| {
        it.values
            .iter()
            .fold(format!("\n{}", it.time), |row, value| {
                format!("{row},{value}")
            })
    };
    Analysis::of(&Opened::new(header.to_owned() + &samples.map(row).collect::<String>()).signal)
        .unwrap()
}

/// Rest, the whole effort for the calibration, rest, half of it, the whole of it.
fn lesson(time: f64) -> f64 {
    match time {
        5.3..10.5 | 16.0..18.0 => 1.0,
        13.0..15.0 => 0.55,
        _ => 0.0,
    }
}

#[test]
fn a_guided_calibration_fits_a_very_small_movement_to_the_whole_range() {
    let level = |value: fn(f64) -> f64| {
        let at = move |time: f64| {
            Sample::new(
                time,
                Stream::Level,
                [value(lesson(time)) + (time * 977.0).sin()],
            )
        };
        Box::new((0..).map(move |place| at(f64::from(place) / 80.0)))
    };
    let sources: [(&str, Box<dyn Iterator<Item = Sample>>); 4] = [
        (
            "a muscle three times its rest",
            Box::new(generated::muscle(|t| 0.023 * lesson(t), 1_000.0, 60.0, 1)),
        ),
        (
            "a tilt of 4 degrees",
            Box::new(generated::motion(
                |t| 70.0 + 4.0 * lesson(t),
                vec![],
                100.0,
                1,
            )),
        ),
        ("an envelope", level(|effort| 2_000.0 + 20.0 * effort)),
        (
            "a sensor whose reading falls",
            level(|effort| 900.0 - 300.0 * effort),
        ),
    ];
    for (name, samples) in sources {
        let mut tracker = Tracker::live(Calibration::default());
        tracker.calibrate(Aim::Effort);
        let features = track(&mut tracker, until(19.0, samples));
        assert_eq!(tracker.take_verdict(), Some(Ok(())), "{name}");

        let [rest, half, whole] = [12.5, 14.5, 17.5].map(|time| control_at(&features, time));
        assert!(
            !rest.is_active && (0.2..0.7).contains(&half.position) && whole.position > 0.85,
            "{name}"
        );

        let stored = serde_json::to_string(tracker.calibration()).unwrap();
        assert_eq!(
            &serde_json::from_str::<Calibration>(&stored).unwrap(),
            tracker.calibration()
        );
    }
}

#[test]
fn a_calibration_with_no_effort_fails_and_changes_nothing() {
    for aim in [Aim::Effort, Aim::Hits] {
        let mut tracker = Tracker::live(Calibration::default());
        tracker.calibrate(aim);
        track(
            &mut tracker,
            until(11.0, generated::motion(|_| 0.0, vec![], 100.0, 1)),
        );
        assert_eq!(
            (tracker.take_verdict(), tracker.calibration()),
            (Some(Err(TooAlike)), &Calibration::default())
        );
    }
}

#[test]
fn a_calibration_with_effort_in_its_rest_fails() {
    let restless = |time: f64| {
        if (2.0..3.5).contains(&time) {
            0.2
        } else {
            0.5 * lesson(time)
        }
    };
    let mut tracker = Tracker::live(Calibration::default());
    tracker.calibrate(Aim::Effort);
    track(
        &mut tracker,
        until(11.0, generated::muscle(restless, 1_000.0, 50.0, 1)),
    );
    assert_eq!(tracker.take_verdict(), Some(Err(TooAlike)));
}

#[test]
fn an_uncalibrated_muscle_is_silent_at_rest_and_plays_from_its_first_effort() {
    let samples = generated::muscle(|time| 0.4 * lesson(time), 730.0, 50.0, 2);
    let features = track(
        &mut Tracker::live(Calibration::default()),
        until(19.0, samples),
    );
    assert!((5..52).all(|tenth| !control_at(&features, f64::from(tenth) / 10.0).is_active));
    let [first, half, whole] = [5.7, 14.5, 17.5].map(|time| control_at(&features, time));
    assert!(first.is_active && half.position < 0.7 && whole.position > 0.85);
}

#[test]
fn bursts_are_found_through_drift_and_in_envelopes_and_rest_has_none() {
    let raw = || {
        until(
            19.0,
            generated::muscle(|time| 0.1 * lesson(time), 1_000.0, 50.0, 3),
        )
    };
    let with = |it: Sample, value: f64| Sample::new(it.time, it.stream, [value]);
    let drifting =
        raw().map(|it| with(it.clone(), it.values[0] + 2.0 * (0.1 * TAU * it.time).sin()));
    let envelope = raw().step_by(10).map(|it| {
        with(
            it.clone(),
            300.0 + 2_000.0 * lesson(it.time) + 50.0 * it.values[0],
        )
    });

    let slow = (0..950)
        .map(|step| f64::from(step) / 50.0)
        .map(|time| Sample::new(time, Stream::Level, [lesson(time)]));

    for found in [
        analysis("time_s,emg", slow),
        analysis("time_s,emg", drifting),
        analysis("time_s,emg", envelope),
    ] {
        assert_eq!(found.bursts.len(), 3, "{:?}", found.bursts);
        for ([start, end], [began, ended]) in
            found
                .bursts
                .into_iter()
                .zip([[5.3, 10.5], [13.0, 15.0], [16.0, 18.0]])
        {
            assert!(
                (0.0..0.05).contains(&(start - began)) && (-0.02..0.2).contains(&(end - ended)),
                "{start} {end}"
            );
        }
    }
    for rate in [200.0, 250.0, 500.0, 1_000.0, 4_000.0] {
        let rest = until(60.0, generated::muscle(|_| 0.0, rate, 60.0, 4));
        assert!(analysis("time_s,emg", rest).bursts.is_empty(), "{rate}");
    }
}

#[test]
fn each_hit_is_found_once_with_its_strength_and_a_tilt_is_none() {
    let hits: Vec<(f64, f64)> = (0..8)
        .map(|n| (2.0 + 0.3 * f64::from(n), 1.2 + 0.25 * f64::from(n)))
        .collect();
    let samples = generated::motion(
        |time| 60.0 * (time - 5.0).clamp(0.0, 0.5),
        hits.clone(),
        100.0,
        1,
    );
    let features = track(
        &mut Tracker::live(Calibration::default()),
        until(7.0, samples),
    );
    let hit = |feature: &Feature| match *feature {
        Feature::Hit {
            time,
            strength,
            axis,
        } => Some((time, strength, axis)),
        _ => None,
    };
    let found: Vec<_> = features.iter().filter_map(hit).collect();
    assert_eq!(found.len(), hits.len());
    assert!(
        found
            .iter()
            .zip(&hits)
            .all(|(found, hit)| (found.0 - hit.0).abs() <= 0.011 && found.2 == 2)
    );
    assert!(found.is_sorted_by(|a, b| a.1 < b.1));
}

#[test]
fn steps_are_counted_and_standing_still_has_none() {
    let bounce = |time: f64| {
        if time < 20.0 {
            0.25 * (1.8 * TAU * time).sin()
        } else {
            0.0
        }
    };
    let walk = until(40.0, generated::motion(|_| 30.0, vec![], 50.0, 1)).map(|it| {
        Sample::new(
            it.time,
            it.stream,
            it.values.iter().map(|g| g * (1.0 + bounce(it.time))),
        )
    });
    let steps = analysis("time_s,x,y,z", walk).steps;
    assert!(
        (36..=37).contains(&steps.len()) && steps.iter().all(|&time| time < 20.5),
        "{steps:?}"
    );
}

fn beats_at(bpm: impl Fn(f64) -> f64) -> Vec<f64> {
    std::iter::successors(Some(0.4), |&time| Some(time + 60.0 / bpm(time)))
        .take_while(|&time| time < 59.8)
        .collect()
}

fn score(beats: &[f64], rate: f64, change: impl Fn(f64, f64) -> f64) -> f64 {
    let samples = until(60.0, generated::electrocardiogram(beats.into(), rate, 1));
    let changed =
        samples.map(|it| Sample::new(it.time, it.stream, [change(it.time, it.values[0])]));
    f1(&analysis("time_s,ecg_uv", changed).beats, beats)
}

#[test]
fn heartbeats_are_found_at_any_tempo_rate_sign_and_scale() {
    for (bpm, rate, scale) in [
        (35.0, 130.0, 1.0),
        (72.0, 1_000.0, -1e-3),
        (120.0, 100.0, 50.0),
        (195.0, 250.0, -1.0),
    ] {
        assert_eq!(
            score(&beats_at(|_| bpm), rate, |_, uv| scale * uv),
            1.0,
            "{bpm}"
        );
    }
    let uneven = beats_at(|time| 60.0 / (0.75 + 0.35 * (time * 37.0).sin()));
    assert_eq!(score(&uneven, 360.0, |_, uv| uv), 1.0);
}

#[test]
fn heartbeats_are_found_again_after_an_artefact_or_a_change_of_size() {
    let beats = beats_at(|_| 70.0);
    let settling = |time: f64, uv| {
        uv + if (0.8..0.85).contains(&time) {
            30_000.0
        } else {
            0.0
        }
    };
    assert!(score(&beats, 130.0, settling) > 0.97);
    for factor in [0.12, 8.0] {
        assert!(
            score(&beats, 250.0, |time, uv| if time < 30.0 {
                uv
            } else {
                factor * uv
            }) > 0.97,
            "{factor}"
        );
    }
}

#[test]
fn noise_and_a_flat_line_have_no_heartbeats() {
    for gain in [0.0, 1.0] {
        let noise = until(30.0, generated::electrocardiogram(vec![], 250.0, 1));
        let samples =
            noise.map(|it| Sample::new(it.time, it.stream, [500.0 + gain * it.values[0]]));
        assert_eq!(analysis("time_s,ecg_uv", samples).beats, [0.0; 0]);
    }
}
