//! Fingers, switches and MIDI, in each way to play.

use std::sync::mpsc::sync_channel;

use tonebrush_score::{Arrangement, Beats, Chord, Composition, Pitch, Quality};
use tonebrush_stage::{Memory, Music, Stage};

use crate::music::{E_MINOR, notes, piece_of};
use crate::{Rig, wait_until};

fn tap(stage: &Stage, keys: &[&str]) {
    for key in keys {
        assert!(stage.press_switch(key, true) && stage.press_switch(key, false));
    }
}

fn rig() -> Rig {
    Rig::new(Memory::default())
}

#[test]
fn a_switch_and_a_touch_sound_in_the_next_callback() {
    let presses: [fn(&Stage, _); 2] = [
        |stage, _| assert!(stage.press_switch("space", true)),
        |stage, id| stage.touch_card(id, 0, Some([0.5, 0.5])),
    ];
    for press in presses {
        let mut rig = rig();
        let id = rig.seat(Stage::add_switches, |_| {});
        assert!(!rig.sounds());
        press(&rig.stage, id);
        let mut burst = [0.0; 2 * 192];
        rig.mixer.fill(&mut burst);
        assert!(tonebrush_dsp::peak(&burst) > 1e-3);
    }
}

#[test]
fn each_finger_holds_a_note_of_its_own_until_it_lifts() {
    let mut rig = rig();
    let id = rig.seat(Stage::add_pad, |it| it.steps = 10);
    (0..10).for_each(|it| {
        rig.stage
            .touch_card(id, it, Some([0.5, f64::from(it) / 9.0]))
    });
    (1..10).for_each(|finger| rig.stage.touch_card(id, finger, None));
    assert_eq!(rig.stage.trail_of(id).len(), 10);
    assert!(rig.sounds() && rig.stage.preview(id).unwrap().sounding == 1);
    rig.stage.touch_card(id, 0, None);
    assert!(!rig.sounds());
}

#[test]
fn one_switch_starts_with_twinkle_and_in_notes_it_walks_up_and_down() {
    let rig = rig();
    assert!(!rig.stage.press_switch("a", true));
    let id = rig.seat(Stage::add_switches, |_| {});
    assert_eq!(
        rig.keys_of(|it| tap(it, &["a", "b", "a"])),
        [60.0, 60.0, 67.0]
    );
    rig.choose(id, |it| it.scene = "melody".into());
    assert_eq!(
        rig.keys_of(|it| tap(it, &["a"; 6])),
        [60.0, 62.0, 64.0, 62.0, 60.0, 62.0]
    );
}

#[test]
fn switches_that_a_player_has_chosen_are_a_step_each_and_the_rest_are_the_other_player_s() {
    let rig = rig();
    rig.seat(Stage::add_switches, |it| it.octave = 1);
    let id = rig.seat(Stage::add_switches, |it| it.scene = "melody".into());
    rig.stage.learn_switches(id, true);
    tap(&rig.stage, &["red", "green", "red", "blue", "white"]);
    rig.stage.learn_switches(id, false);
    assert_eq!(
        rig.keys_of(|it| tap(it, &["blue", "red", "space", "green", "white"])),
        [64.0, 60.0, 72.0, 62.0, 65.0]
    );

    rig.choose(id, |it| it.scene = "drums".into());
    assert_eq!(
        rig.keys_of(|it| tap(it, &["red", "green", "blue"])),
        [43.0, 38.0, 42.0]
    );
}

#[test]
fn midi_is_read_however_it_is_split_and_each_key_goes_to_the_nearest_in_the_piece_s_key() {
    let rig = rig();
    rig.stage.set_music(Music::of(&Composition {
        scale: E_MINOR,
        ..Composition::default()
    }));
    rig.seat(|stage| stage.add_midi(""), |_| {});
    // A clock within a message, running status, a note ended by velocity 0, and system exclusive.
    let bytes = [
        0x93, 64, 0xF8, 90, 65, 90, 64, 0, 0xF0, 1, 2, 0xF7, 0x90, 71, 127,
    ];
    for size in 1..=4 {
        let keys = rig.keys_of(|stage| {
            bytes
                .chunks(size)
                .for_each(|it| stage.receive_midi("keys", it))
        });
        assert_eq!(keys, [64.0, 66.0, 71.0]);
    }
}

#[test]
fn a_midi_note_ends_with_the_pedal_with_all_notes_off_and_when_its_device_is_unplugged() {
    let endings: [fn(&Stage); 3] = [
        |stage| stage.receive_midi("keys", &[0xB0, 64, 0]),
        |stage| stage.receive_midi("keys", &[0xB0, 123, 0]),
        |stage| stage.lose_midi("keys"),
    ];
    for end in endings {
        let mut rig = rig();
        rig.seat(|stage| stage.add_midi("keys"), |_| {});
        rig.stage.receive_midi("other", &[0x90, 60, 100]);
        assert!(!rig.sounds());
        rig.stage.receive_midi("keys", &[0xB0, 64, 127]);
        (40..90).for_each(|key| {
            rig.stage
                .receive_midi("keys", &[0x90, key, 60, 0x80, key, 0])
        });
        assert!(rig.sounds());
        end(&rig.stage);
        assert!(!rig.sounds());
    }
}

#[test]
fn what_is_played_is_sent_as_midi_and_closing_ends_it() {
    let (rig, (sender, receiver)) = (rig(), sync_channel(16));
    let drummer = rig.seat(Stage::add_pad, |it| it.scene = "drums".into());
    rig.seat(Stage::add_switches, |_| {});
    rig.stage.send_midi_to(Some(sender));
    rig.stage.touch_card(drummer, 0, Some([0.5, 0.5]));
    let sent = || receiver.recv().map(|it| [it[0], it[1]]).unwrap();
    assert_eq!([sent(), sent()], [[0x99, 38], [0x89, 38]]);
    rig.stage.press_switch("space", true);
    rig.stage.close();
    assert_eq!([sent(), sent()], [[0x91, 60], [0x81, 60]]);
}

#[test]
fn chords_come_in_turn_while_the_piece_stands_still_and_a_finger_strums_them() {
    let rig = rig();
    let id = rig.seat(Stage::add_switches, |it| it.scene = "chords".into());
    let held = rig.keys_of(|it| tap(it, &["a", "a"]));
    assert_eq!(held, [60.0, 64.0, 67.0, 72.0, 65.0, 69.0, 72.0, 77.0]);
    assert_eq!(rig.stage.view().players[0].chord.as_deref(), Some("G"));

    let strum = [0.1, 0.15, 0.7, 0.5].map(|across| Some([across, 0.5]));
    let strummed =
        rig.keys_of(|stage| strum.into_iter().for_each(|it| stage.touch_card(id, 0, it)));
    assert_eq!(strummed, [60.0, 64.0, 67.0, 72.0, 67.0]);
}

#[test]
fn steps_follow_the_chord_that_is_set_or_else_the_one_that_the_bar_s_notes_make() {
    let mut arrangement = Arrangement::default();
    arrangement.chords.set(
        Beats(4.0),
        Some(Some(Chord::new(Pitch(2.0), Quality::Seventh))),
    );
    let piece = piece_of(&[notes(
        "piano",
        &[
            (0.0, 2.0, 53),
            (1.0, 1.0, 69),
            (2.0, 2.0, 72),
            (4.0, 4.0, 60),
        ],
    )]);
    let rig = rig();
    rig.stage.set_music(
        Music::of(&piece.with_arrangement(arrangement)).accompanied(&Default::default()),
    );
    let id = rig.seat(Stage::add_pad, |it| it.follows_chords = true);
    let steps = || Vec::from_iter(rig.stage.preview(id).unwrap().pitches.iter().map(|it| it.0));
    assert_eq!(steps(), [65.0, 69.0, 72.0]);

    rig.engine.seek(Beats(5.0));
    wait_until(|| steps() == [62.0, 66.0, 69.0]);
    let bars = Vec::from_iter(rig.stage.view().bars.iter().map(|it| it.chords.join(" ")));
    assert_eq!(bars, ["F", "D7", "D7", "D7"]);
}
