//! People's profiles: what comes back next week, and what is said of their calibration and their sittings.

use tonebrush_messages::ToMessage;
use tonebrush_sensor::strap::{Nearby, Profile};
use tonebrush_sensor::{Sample, Stream, generated};
use tonebrush_stage::{Memory, PlayerId, SourceKind, Stage, StageError};

use crate::Rig;

pub fn muscle_strap(stage: &Stage) -> Result<PlayerId, StageError> {
    stage.connect(Nearby {
        name: "arm".into(),
        address: "arm".into(),
        profile: Profile::NordicUart,
    })
}

/// A strap's samples of `seconds` from `start`. `level` is given the time since then.
pub fn flex(stage: &Stage, id: PlayerId, [start, seconds]: [f64; 2], level: impl Fn(f64) -> f64) {
    let samples = generated::muscle(level, 1_000.0, 50.0, 1).take((1e3 * seconds) as usize);
    let dated = samples.map(|it| Sample {
        time: start + it.time,
        ..it
    });
    stage.hear(id, &Vec::from_iter(dated));
}

/// Calibrates a player whose effort is `level` at each time of the ten seconds. Returns the id of the fault.
pub fn calibrate(stage: &Stage, id: PlayerId, level: impl Fn(f64) -> f64) -> Option<&'static str> {
    flex(stage, id, [0.0, 0.5], |_| 0.0);
    stage.calibrate_player(id, true);
    flex(stage, id, [0.5, 10.2], level);
    fault_of(stage)
}

fn fault_of(stage: &Stage) -> Option<&'static str> {
    let verdict = stage.view().players[0].verdict.clone().unwrap();
    verdict.fault.map(|it| it.id().unwrap())
}

/// The same stage after a restart.
fn restarted(rig: &Rig) -> Rig {
    let stored = serde_json::to_string(&rig.stage.memory()).unwrap();
    let rig = Rig::new(serde_json::from_str(&stored).unwrap());
    rig.stage.seat_players(&Default::default());
    rig
}

#[test]
fn an_empty_stage_gets_one_player_by_touch_with_three_steps_and_six_fit() {
    let stage = Rig::new(Memory::default()).stage;
    stage.seat_players(&Default::default());
    let first = stage.view().players.remove(0);
    assert_eq!(
        (first.source, &*first.choices.name, first.choices.steps),
        (SourceKind::Touch, "Player 1", 3)
    );

    assert!((1..6).all(|_| stage.add_player(None).is_ok()));
    let refusal = stage.add_player(None).unwrap_err().to_string();
    assert_eq!(refusal, "only 6 can play at once. Remove one first");
}

#[test]
fn a_person_comes_back_with_their_source_calibration_and_choices_whether_or_not_they_were_left_playing()
 {
    let rig = Rig::new(Memory::default());
    let id = rig.seat(muscle_strap, |it| {
        (it.name, it.scene, it.octave) = ("Zoë".into(), "chords".into(), -1)
    });
    assert_eq!(
        calibrate(&rig.stage, id, |time| f64::from(time > 5.0)),
        None
    );
    let choices = rig.stage.view().players.remove(0).choices;

    let assert_is_back = |rig: &Rig| {
        let id = rig.stage.view().players.pop().unwrap().id;
        flex(&rig.stage, id, [0.0, 0.1], |_| 0.0);
        let player = rig.stage.view().players.pop().unwrap();
        assert_eq!(
            (&*player.name, &player.choices, player.wants_calibration),
            ("arm", &choices, false)
        );
    };
    assert_is_back(&restarted(&rig));
    rig.stage.remove(id);
    let later = restarted(&rig);
    assert_eq!(later.stage.view().profiles[0].choices, choices);
    later.stage.add_player(Some("ZOË")).unwrap();
    assert_is_back(&later);
}

#[test]
fn a_second_person_on_the_same_strap_takes_it_over_and_needs_a_calibration_of_their_own() {
    let rig = Rig::new(Memory::default());
    let first = rig.seat(muscle_strap, |_| {});
    calibrate(&rig.stage, first, |time| f64::from(time > 5.0));
    let second = rig.seat(muscle_strap, |_| {});
    flex(&rig.stage, second, [0.0, 0.1], |_| 0.0);
    let view = rig.stage.view();
    assert_eq!((view.players.len(), view.profiles.len()), (1, 1));
    assert!(view.players[0].wants_calibration);
}

#[test]
fn a_strap_from_before_profiles_gets_one_with_its_scene_and_its_ten_steps() {
    let rig = Rig::new(Memory::default());
    muscle_strap(&rig.stage).unwrap();
    rig.stage.choose_scene("glide").unwrap();
    let players = restarted(&restarted(&rig)).stage.view().players;
    assert_eq!(players.len(), 1);
    assert_eq!(
        (
            &*players[0].name,
            &*players[0].choices.scene,
            players[0].choices.steps
        ),
        ("arm", "glide", 10)
    );
}

#[test]
fn a_calibration_that_fails_says_why() {
    let fault_for = |level: fn(f64) -> f64| {
        let rig = Rig::new(Memory::default());
        calibrate(&rig.stage, rig.seat(muscle_strap, |_| {}), level)
    };
    assert_eq!(fault_for(|_| 0.0), Some("calibration_weak"));
    assert_eq!(
        fault_for(|time| f64::from(time % 2.0 > 1.0)),
        Some("calibration_restless")
    );

    let rig = Rig::new(Memory::default());
    let id = rig.seat(muscle_strap, |_| {});
    let flat = Vec::from_iter(
        (0..1_100).map(|it| Sample::new(f64::from(it) / 100.0, Stream::Level, [512.0])),
    );
    rig.stage.hear(id, &flat[..10]);
    rig.stage.calibrate_player(id, true);
    rig.stage.hear(id, &flat[10..]);
    assert_eq!(fault_of(&rig.stage), Some("calibration_flat"));
}

#[test]
fn a_sitting_counts_the_efforts_with_their_length_and_strength_and_is_kept_once() {
    let rig = Rig::new(Memory::default());
    let id = rig.seat(muscle_strap, |_| {});
    calibrate(&rig.stage, id, |time| f64::from(time > 5.0 && time < 9.9));
    let efforts = [(1.0..2.0, 0.4), (3.0..6.0, 0.8)];
    flex(&rig.stage, id, [10.7, 7.0], |time| {
        efforts
            .iter()
            .find(|it| it.0.contains(&time))
            .map_or(0.0, |it| it.1)
    });
    rig.stage.select(Some(id));
    rig.stage.close();

    let player = restarted(&rig).stage.view().players.remove(0);
    let sitting = player.last_sitting.unwrap();
    assert_eq!((player.sittings, sitting.efforts), (1, 2));
    assert!(
        (sitting.mean_seconds - 2.0).abs() < 0.2 && (sitting.longest_seconds - 3.0).abs() < 0.2,
        "{sitting:?}"
    );
    assert!(
        (0.55..0.8).contains(&sitting.mean_strength.unwrap()),
        "{sitting:?}"
    );
}

#[test]
fn a_sitting_goes_on_after_a_short_break() {
    let rig = Rig::new(Memory::default());
    let id = rig.seat(Stage::add_pad, |_| {});
    for _ in 0..2 {
        rig.stage.open(false);
        rig.stage.touch_card(id, 0, Some([0.5, 0.5]));
        rig.stage.touch_card(id, 0, None);
        rig.stage.close();
    }
    let player = rig.stage.view().players.remove(0);
    assert_eq!(
        (player.sittings, player.last_sitting.unwrap().efforts),
        (1, 2)
    );
}

#[test]
fn a_name_cannot_be_blank_or_another_s_and_someone_forgotten_can_be_brought_back() {
    let rig = Rig::new(Memory::default());
    let [first, second] =
        ["Ann", "Bo"].map(|name| rig.seat(Stage::add_pad, |it| it.name = name.into()));
    let refusal_of = |name: &str| {
        let mut choices = rig.stage.view().players.remove(1).choices;
        choices.name = name.into();
        rig.stage
            .set_choices(second, choices)
            .unwrap_err()
            .to_message()
            .id()
    };
    assert_eq!(
        [" aNN ", " \n"].map(refusal_of),
        [Some("player_name_taken"), Some("player_unnamed")]
    );

    rig.stage.forget_player(first);
    assert!(restarted(&rig).stage.view().profiles.is_empty());
    rig.stage.restore_player().unwrap();
    assert_eq!(rig.stage.view().players[1].choices.name, "Ann");
}

#[test]
fn a_backup_adds_the_people_who_are_missing_and_a_later_version_s_source_costs_only_itself() {
    let rig = Rig::new(Memory::default());
    rig.seat(Stage::add_pad, |it| it.name = "Ann".into());
    let backup = serde_json::json!({"profiles": [
        {"choices": {"name": "ann", "steps": 9}, "sittings": [{"began": 5, "efforts": 7}]},
        {"choices": {"name": "Bo", "steps": 900}, "source": {"thought": 1}, "is_seated": true},
    ]});
    rig.stage
        .add_memory(serde_json::from_value(backup).unwrap());
    rig.stage.add_player(Some("Bo")).unwrap();
    let players = rig.stage.view().players;
    let facts = Vec::from_iter(
        players
            .iter()
            .map(|it| (it.choices.steps, it.sittings, it.source)),
    );
    assert_eq!(
        facts,
        [(3, 1, SourceKind::Touch), (15, 0, SourceKind::Touch)]
    );
}
