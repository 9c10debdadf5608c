//! Restoring one memory into another.

use serde_json::{Value, json};
use tonebrush_sensor::Kind;
use tonebrush_sensor::feature::Calibration;
use tonebrush_sensor::signal::Signal;
use tonebrush_stage::Preset;

use super::*;

fn memory(stored: Value) -> Memory {
    serde_json::from_value(stored).unwrap()
}

fn straps(addresses: &[&str], kind: &str) -> Value {
    addresses
        .iter()
        .map(|it| json!({"name": it, "address": it, "profile": kind}))
        .collect()
}

fn calibration() -> Calibration {
    Signal::demonstration(Kind::Emg)
        .unwrap()
        .tracker()
        .calibration()
        .clone()
}

#[test]
fn a_memory_keeps_what_it_has_and_takes_what_it_lacks() {
    let (blank, measured) = (Calibration::default(), calibration());
    let own = memory(json!({
        "straps": straps(&["a", "b"], "myoware"), "calibrations": {"a": measured},
        "scene": "glide", "presets": {"glide": "own"},
    }));
    let other = memory(json!({
        "straps": straps(&["b", "c", "d", "e"], "myoware"), "calibrations": {"a": blank, "c": measured},
        "scene": "pulse", "presets": {"glide": "other", "pulse": "other"}, "instrument": "cello", "own_beat": true,
    }));
    let merged = memory(json!({
        "straps": straps(&["a", "b", "c", "d"], "myoware"), "calibrations": {"a": measured, "c": measured},
        "scene": "glide", "presets": {"glide": "own", "pulse": "other"}, "instrument": "cello",
    }));
    assert_eq!(Memory::default().or(other.clone()), other);
    assert_eq!(own.or(other), merged);
}

#[test]
fn a_running_stage_uses_a_restored_memory_at_once() {
    let mut preset = Preset::clone(Preset::built_in(Scene::Glide));
    preset.name = "Mine".into();
    let backup = memory(json!({
        "straps": straps(&["arm"], "myoware"), "calibrations": {"arm": calibration()},
        "scene": "glide", "presets": {"glide": preset.write()}, "instrument": "cello",
    }));

    let unused = Rig::new(Memory::default());
    unused.stage.add_memory(backup.clone());
    assert_eq!(
        (unused.stage.memory(), &*unused.stage.preset()),
        (backup.clone(), &preset)
    );

    let playing = Rig::new(Memory::default());
    let arm = playing.connect("arm", Profile::Myoware).unwrap();
    let wants_calibration = || {
        playing
            .stage
            .hear(arm, &[Sample::new(0.0, Stream::Level, [1.0])]);
        playing.stage.view().players[0].wants_calibration
    };
    assert!(wants_calibration());
    playing.stage.add_memory(backup);
    assert!(!wants_calibration());
    assert_eq!(playing.stage.scene().id(), "melody");
}

#[test]
fn a_strap_of_an_unknown_kind_does_not_cost_the_calibrations() {
    let calibrations = json!({"a": calibration()});
    assert_eq!(
        memory(json!({"straps": straps(&["a"], "later"), "calibrations": calibrations})),
        memory(json!({"calibrations": calibrations}))
    );
}
