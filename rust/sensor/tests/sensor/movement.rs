//! What a whole body does: activity, heading, position and height.

use tonebrush_sensor::feature::{Calibration, Feature, Movement, Orientation, Tracker};
use tonebrush_sensor::generated::dancer;
use tonebrush_sensor::signal::{Hints, Signal};
use tonebrush_sensor::{Sample, Stream};

/// Roll, pitch and yaw of a sensor in a hand, on an arm, in a pocket and upside down in a bag.
const WORN: [[f64; 3]; 4] = [
    [0.0; 3],
    [80.0, 10.0, 0.0],
    [0.0, 90.0, 30.0],
    [170.0, -35.0, 0.0],
];

fn movements_and_steps(samples: impl IntoIterator<Item = Sample>) -> (Vec<Movement>, usize) {
    let (mut tracker, mut features) = (Tracker::live(Calibration::default()), Vec::new());
    samples
        .into_iter()
        .for_each(|sample| tracker.push(&sample, &mut features));
    let movement = |feature: &Feature| {
        if let Feature::Movement(movement) = feature {
            Some(*movement)
        } else {
            None
        }
    };
    (
        features.iter().filter_map(movement).collect(),
        features
            .iter()
            .filter(|it| matches!(it, Feature::Step(_)))
            .count(),
    )
}

fn danced(
    seconds: f64,
    steps: impl Fn(f64) -> f64,
    heading: impl Fn(f64) -> f64,
    worn: [f64; 3],
) -> impl Iterator<Item = Sample> {
    dancer(steps, heading, Orientation::from_angles(worn), 100.0, 1)
        .take_while(move |sample| sample.time < seconds)
}

fn at(movements: &[Movement], time: f64) -> Movement {
    *movements
        .iter()
        .find(|movement| movement.time >= time)
        .unwrap()
}

#[test]
fn the_heading_and_the_steps_are_the_same_however_the_sensor_is_worn() {
    for worn in WORN {
        let (movements, steps) =
            movements_and_steps(danced(20.0, |_| 2.0, |t| 45.0 * t.clamp(0.0, 10.0), worn));
        assert!((39..=40).contains(&steps), "{worn:?}: {steps} steps");
        for (time, heading, turning) in [(2.0, 90.0, 45.0), (6.0, -90.0, 45.0), (19.0, 90.0, 0.0)] {
            let found = at(&movements, time);
            assert!(
                (found.heading - heading).abs() < 2.0 && (found.turning - turning).abs() < 1.0,
                "{worn:?}: {found:?}"
            );
        }
        let (found, up) = (
            at(&movements, 19.0).orientation.gravity(),
            Orientation::from_angles(worn).gravity(),
        );
        assert!((0..3).all(|axis| (found[axis] - up[axis]).abs() < 0.01));
    }
}

#[test]
fn steps_are_counted_where_gravity_has_been_taken_out() {
    for (worn, pace, counts) in WORN
        .into_iter()
        .flat_map(|worn| [(worn, 2.0, 59..=61), (worn, 0.0, 0..=0)])
    {
        let gravity = Orientation::from_angles(worn).gravity();
        let weightless = danced(30.0, move |_| pace, |_| 0.0, worn)
            .filter(|it| it.stream == Stream::AccG)
            .map(|it| {
                Sample::new(
                    it.time,
                    it.stream,
                    [0, 1, 2].map(|axis| it.values[axis] - gravity[axis]),
                )
            });
        let (_, steps) = movements_and_steps(weightless);
        assert!(counts.contains(&steps), "{worn:?}: {steps} steps");
    }
}

#[test]
fn a_runner_s_steps_are_counted_with_gravity_and_without_and_in_a_pocket() {
    for (worn, pace) in WORN.into_iter().zip([2.6, 3.0, 3.4].into_iter().cycle()) {
        // In a pocket, one leg is felt less than half as much as the other.
        for (gravity, legs) in [(1.0, [1.0, 1.0]), (0.0, [1.0, 1.0]), (1.0, [1.35, 0.65])] {
            // A foot pushes for 60 % of each step, and for the rest the runner is weightless.
            let push = |time: f64| {
                let (leg, phase) = (legs[(pace * time) as usize % 2], (pace * time).fract());
                2.62 * leg * (std::f64::consts::PI * (phase / 0.6).min(1.0)).sin()
            };
            let up = Orientation::from_angles(worn).gravity();
            let sample = |time: f64| {
                Sample::new(
                    time,
                    Stream::AccG,
                    up.map(|share| share * (push(time) - 1.0 + gravity)),
                )
            };
            let (_, steps) =
                movements_and_steps((0..6_000).map(|place| sample(f64::from(place) / 100.0)));
            assert!(
                (steps as f64 / (60.0 * pace) - 1.0).abs() < 0.03,
                "{pace}, {gravity}, {legs:?}: {steps}"
            );
        }
    }
}

#[test]
fn standing_still_is_no_step_and_no_activity_and_a_biased_gyroscope_does_not_turn_it() {
    let biased = |mut sample: Sample| {
        sample.values[2] += if sample.stream == Stream::GyroDps {
            0.8
        } else {
            0.0
        };
        sample
    };
    let (movements, steps) =
        movements_and_steps(danced(300.0, |_| 0.0, |_| 0.0, WORN[0]).map(biased));
    assert_eq!(steps, 0);
    assert!(movements.iter().all(|it| it.activity < 0.02
        && it.state == 0
        && it.heading.abs() < 4.0
        && it.height == 0.0));
}

#[test]
fn faster_turns_go_through_the_four_states() {
    for (state, degrees_a_second) in [8.0, 45.0, 130.0, 300.0].into_iter().enumerate() {
        let (movements, _) =
            movements_and_steps(danced(4.0, |_| 0.0, move |t| degrees_a_second * t, WORN[1]));
        assert!(
            movements[200..]
                .iter()
                .all(|it| usize::from(it.state) == state),
            "{degrees_a_second}"
        );
    }
}

#[test]
fn steps_lift_a_player_and_take_them_out_of_the_area_and_both_wear_off() {
    let (movements, _) = movements_and_steps(danced(
        30.0,
        |t| if (1.0..7.0).contains(&t) { 2.0 } else { 0.0 },
        |t| 90.0 * t.clamp(0.0, 1.0),
        WORN[2],
    ));
    let [early, out, later] = [3.0, 7.0, 29.0].map(|time| at(&movements, time));
    assert!(
        (early.position[0] - 0.55).abs() < 0.03 && early.position[1].abs() < 0.03 && !early.is_away,
        "{early:?}"
    );
    assert!(
        out.is_away && out.height > early.height && early.height > 0.3,
        "{out:?}"
    );
    assert!(!later.is_away && later.height < 0.01);
}

#[test]
fn a_frozen_sensor_a_wild_reading_and_a_jump_in_time_are_no_movement() {
    let mut samples = Vec::from_iter(danced(2.0, |_| 0.0, |t| 90.0 * t, WORN[0]));
    let last = samples[samples.len() - 2..].to_vec();
    samples.extend((200..800).flat_map(|place| {
        last.iter().map(move |it| Sample {
            time: f64::from(place) / 100.0,
            ..it.clone()
        })
    }));
    let (frozen, _) = movements_and_steps(samples);
    assert!(
        at(&frozen, 7.0).activity < 0.01 && at(&frozen, 7.0).heading == at(&frozen, 2.5).heading
    );

    let spoilt = |mut sample: Sample| {
        match (sample.time * 100.0).round() as u32 {
            100 => sample.values[0] = f64::NAN,
            200 => sample.values[1] = 1e14,
            700..800 => sample.time += 5_000.0,
            _ => {}
        }
        sample
    };
    let (movements, _) = movements_and_steps(danced(9.0, |_| 0.0, |_| 0.0, WORN[0]).map(spoilt));
    assert!(
        movements
            .iter()
            .all(|it| (0.0..=1.0).contains(&it.activity) && it.heading.is_finite())
    );
    assert!(movements[650..].iter().all(|it| it.activity < 0.02));
}

#[test]
fn a_table_turns_by_its_angles_or_its_gyroscope_in_degrees_or_radians() {
    let row = |t: f64| -> [String; 4] {
        let yaw = (180.0 - 60.0 * t).rem_euclid(360.0) - 180.0;
        [
            format!("0,0,1,0,0,{yaw}"),
            format!("{},0,0", yaw.to_radians()),
            "0,0,-60,0,0,9.81".into(),
            format!("0,0,1,0,0,{}", -60_f64.to_radians()),
        ]
    };
    let headers = [
        "ax,ay,az,roll,pitch,yaw",
        "Yaw (rad),Pitch (rad),Roll (rad)",
        "gyro_x_dps,gyro_y_dps,gyro_z_dps,acc_x,acc_y,acc_z",
        "ax,ay,az,wx (rad/s),wy (rad/s),wz (rad/s)",
    ];
    for (place, header) in headers.iter().enumerate() {
        let rows: String = (0..500)
            .map(|step| f64::from(step) / 100.0)
            .map(|t| format!("{t},{}\n", row(t)[place]))
            .collect();
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, format!("time_s,{header}\n{rows}")).unwrap();
        let signal = Signal::open(file.path(), Hints::default()).unwrap();
        let (movements, _) = movements_and_steps(signal.samples().unwrap().map(Result::unwrap));
        assert!(
            (signal.rate() - 100.0).abs() < 0.01
                && (at(&movements, 4.0).heading + 120.0).abs() < 1.0,
            "{header}"
        );
    }
}

#[test]
fn a_yaw_that_is_left_out_is_no_damage_and_one_that_is_no_number_is() {
    let yaws = ["0", "1", "", "NaN", "north", "5", "6"];
    let rows = (0..)
        .zip(yaws)
        .map(|(step, yaw)| format!("0.0{step},0,0,1,0,0,{yaw}\n"));
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(
        &file,
        "time_s,ax,ay,az,roll,pitch,yaw\n".to_owned() + &String::from_iter(rows),
    )
    .unwrap();
    let signal = Signal::open(file.path(), Hints::default()).unwrap();
    assert_eq!(signal.warnings(), ["line 6 is damaged, and was skipped"]);
}
