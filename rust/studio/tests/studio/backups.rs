//! A backup holds the settings and the calibrations, and restoring it replaces no choice.

use serde_json::{Value, json};
use tonebrush_studio::RowNames;

use super::*;

/// Every setting in it differs from the usual one, and it has two calibrations.
const SETTINGS: &str = include_str!("../../fixtures/settings-1.json");

fn restore_into(studio: &Studio, home: &Path) -> Value {
    let old_home = tempdir().unwrap();
    fs::write(old_home.path().join("settings.json"), SETTINGS).unwrap();
    let backup = old_home.path().join("backup.zip");
    open(old_home.path())
        .export(Format::Backup, &backup)
        .unwrap();

    studio.import("backup.zip", &backup).unwrap();
    studio.sleep();
    serde_json::from_slice(&fs::read(home.join("settings.json")).unwrap()).unwrap()
}

#[test]
fn a_new_device_gets_every_setting_and_calibration_but_not_the_open_piece() {
    let (studio, home) = new_studio();
    let mut expected: Value = SETTINGS.parse().unwrap();
    expected["open"] = Value::Null;
    assert_eq!(restore_into(&studio, home.path()), expected);
    assert!(studio.take_notices()[1].starts_with("its settings and calibrations are restored"));

    // Snapping is off at once, and not only after a restart.
    paint(&studio, &[(0.3, 0.0)]);
    assert_eq!(notes(&studio)[0].0, 0.3);
}

#[test]
fn what_was_chosen_on_this_device_stays_and_a_running_stage_gets_the_calibrations() {
    let (studio, home) = new_studio();
    studio.editor().set_row_names(RowNames::Numbers);
    studio
        .editor()
        .tools()
        .keep_on_palette("sine", true)
        .unwrap();
    studio.open_stage().unwrap();

    let settings = restore_into(&studio, home.path());
    assert_eq!(
        [&settings["row_names"], &settings["patterns"]],
        [&json!("NUMBERS"), &json!(true)]
    );
    let palette = settings["palette"].as_array().unwrap();
    assert!(
        ["sine", "my-gong", "piano"]
            .iter()
            .all(|id| palette.contains(&json!(id)))
    );
    let expected: Value = SETTINGS.parse().unwrap();
    assert_eq!(
        settings["stage"]["calibrations"],
        expected["stage"]["calibrations"]
    );
}
