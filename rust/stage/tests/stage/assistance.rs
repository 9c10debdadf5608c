//! The help for a weak muscle, for tremor and for twitches. Each test shows the trouble first, without the help.

use std::f64::consts::TAU;
use std::time::Duration;

use tonebrush_stage::{Assistance, Memory, Stage};

use crate::profiles::{calibrate, flex, muscle_strap};
use crate::{Rig, wait_until};

/// The keys that a calibrated muscle plays in `scene` over six seconds of `level`.
fn keys_with(help: fn(&mut Assistance), scene: &str, level: fn(f64) -> f64) -> Vec<f64> {
    let rig = Rig::new(Memory::default());
    let id = rig.seat(muscle_strap, |it| {
        it.scene = scene.into();
        help(&mut it.assistance);
    });
    calibrate(&rig.stage, id, |time| f64::from(time > 5.0 && time < 9.9));
    rig.keys_of(|stage| flex(stage, id, [10.7, 6.0], level))
}

#[test]
fn less_effort_reaches_the_highest_note() {
    let weak = |time| {
        if (1.0..4.0).contains(&time) {
            0.25
        } else {
            0.0
        }
    };
    assert_eq!(keys_with(|_| {}, "melody", weak), [60.0]);
    assert_eq!(keys_with(|it| it.less_effort = 1.0, "melody", weak), [64.0]);
}

#[test]
fn an_effort_that_tremor_breaks_up_is_one_note() {
    let shaking =
        |time: f64| f64::from((1.0..4.0).contains(&time)) * (TAU * 4.0 * time).sin().max(0.0);
    assert!(keys_with(|_| {}, "tune", shaking).len() > 3);
    assert_eq!(keys_with(|it| it.tremor = 0.5, "tune", shaking).len(), 1);
}

#[test]
fn twitches_are_ignored_and_an_effort_is_not() {
    let twitching = |time| {
        f64::from(
            [1.0..1.15, 2.0..2.15, 3.0..4.0]
                .iter()
                .any(|it| it.contains(&time)),
        )
    };
    assert_eq!(keys_with(|_| {}, "tune", twitching).len(), 3);
    assert_eq!(
        keys_with(|it| it.twitches = 0.5, "tune", twitching).len(),
        1
    );
}

#[test]
fn a_switch_that_bounces_plays_once_and_one_that_is_brushed_plays_nothing() {
    let rig = Rig::new(Memory::default());
    let id = rig.seat(Stage::add_switches, |_| {});
    let bounce = |stage: &Stage| {
        [true, false]
            .repeat(3)
            .into_iter()
            .for_each(|it| assert!(stage.press_switch("a", it)))
    };
    assert_eq!(rig.keys_of(bounce).len(), 3);
    rig.choose(id, |it| it.assistance.tremor = 1.0);
    assert_eq!(rig.keys_of(bounce).len(), 1);

    rig.choose(id, |it| {
        (it.assistance.tremor, it.assistance.twitches) = (0.0, 1.0)
    });
    let brush_and_then_hold = |stage: &Stage| {
        bounce(stage);
        std::thread::sleep(Duration::from_millis(700));
        stage.press_switch("a", true);
        wait_until(|| stage.preview(id).unwrap().sounding != 0);
    };
    assert_eq!(rig.keys_of(brush_and_then_hold).len(), 1);
}
