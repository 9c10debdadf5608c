//! One clock for the piece and all players, judged by what the speaker plays.

use std::sync::mpsc::sync_channel;

use tonebrush_score::{Beats, Composition, Pitch, TempoChange, TempoMap};
use tonebrush_sensor::generated;
use tonebrush_stage::{Memory, Music, Recording, Stage};
use tonebrush_synth::{Instrument, Length, Sound};

use crate::efforts::signal_of;
use crate::listening::Heard;
use crate::music::{E_MINOR, notes, piece_of};
use crate::{Rig, wait_until};

/// The one note of the accompaniments here, far below the players.
const DRONE: u8 = 52;

fn rig_over(piece: &Composition) -> Rig {
    let rig = Rig::new(Memory::default());
    rig.stage
        .set_music(Music::of(piece).accompanied(&Default::default()));
    rig
}

fn at_120(parts: &[Vec<tonebrush_score::Note>]) -> Composition {
    Composition {
        tempo: TempoMap::steady(120.0).unwrap(),
        ..piece_of(parts)
    }
}

/// Holds the switch from `from` for `seconds` of what is heard.
fn press(rig: &mut Rig, heard: &mut Heard, from: f64, seconds: f64) {
    rig.listen_until(heard, from);
    rig.stage.press_switch("space", true);
    rig.listen_until(heard, from + seconds);
    rig.stage.press_switch("space", false);
}

#[test]
fn a_muscle_a_switch_and_midi_play_in_key_and_on_the_grid_and_their_take_is_what_was_heard() {
    let changes = [(0.0, 90.0), (6.0, 132.0)].map(|(beat, bpm)| TempoChange {
        beat: Beats(beat),
        bpm,
    });
    let piece = Composition {
        scale: E_MINOR,
        tempo: TempoMap::new(changes.into()).unwrap(),
        ..piece_of(&[notes("sine", &[(0.0, 1.0, DRONE), (16.0, 1.0, DRONE)])])
    };
    let efforts = [(0.7..1.9, 0.15), (3.0..4.2, 1.0), (5.6..6.8, 0.5)];
    let level = |time| {
        efforts
            .iter()
            .find(|it| it.0.contains(&time))
            .map_or(0.0, |it| it.1)
    };
    let (muscle, _file) = signal_of(8.0, generated::muscle(level, 1_000.0, 50.0, 1));

    let mut rig = rig_over(&piece);
    rig.seat(
        |stage| stage.add_recording(Recording::new("arm", muscle, None).unwrap()),
        |_| {},
    );
    rig.seat(Stage::add_switches, |it| {
        (it.scene, it.octave) = ("melody".into(), 1)
    });
    rig.seat(|stage| stage.add_midi(""), |_| {});
    rig.set_options(|it| (it.grid, it.has_count_in) = (Some(0.5), false));

    let mut heard = Heard::default();
    rig.listen_until(&mut heard, 0.3);
    rig.stage.start_overdub(None, None);
    for (turn, key) in (0..).zip([89, 92, 95, 97, 99, 88]) {
        let time = 0.9 + 1.13 * f64::from(turn);
        rig.listen_until(&mut heard, time);
        rig.stage.receive_midi("keys", &[0x90, key, 100]);
        press(&mut rig, &mut heard, time + 0.21, 0.4);
        rig.stage.receive_midi("keys", &[0x80, key, 0]);
    }
    rig.listen_until(&mut heard, 9.6);
    let result = rig.stage.stop_take().unwrap().over(&piece, "").unwrap();

    let played = Vec::from_iter(result.notes.iter_tagged().filter(|it| it.2.part.is_some()));
    let mut names = Vec::from_iter(result.parts().into_iter().map(|it| it.name));
    names.sort();
    assert_eq!(played.len(), 3 + 6 + 6);
    assert_eq!(names, ["", "Player 1", "Player 2", "Player 3"]);
    for (_, note, _) in played {
        let cells = 2.0 * note.start.0;
        assert!((cells - cells.round()).abs() < 1e-6, "{note:?}");
    }

    // The export has the take's notes exactly on the grid, and the drone lines the two up.
    let written = Heard::of(result, 0.3);
    let mut count = 0;
    for key in 60..104 {
        let [live, kept] = [&heard, &written].map(|it| {
            let origin = it.notes_at(DRONE)[0][0];
            Vec::from_iter(
                it.notes_at(key)
                    .iter()
                    .map(|note| note.map(|time| time - origin)),
            )
        });
        assert!(
            live.is_empty() || E_MINOR.row_of(Pitch(key.into())).fract() == 0.0,
            "{key} is out of key"
        );
        assert_eq!(live.len(), kept.len(), "key {key}");
        for (live, kept) in live.iter().zip(kept) {
            println!(
                "{key}: starts {:+.1} ms, ends {:+.1} ms",
                1e3 * (live[0] - kept[0]),
                1e3 * (live[1] - kept[1])
            );
            assert!(
                (live[0] - kept[0]).abs() <= 0.002,
                "key {key}: {live:?} and {kept:?}"
            );
            assert!(
                (live[1] - kept[1]).abs() <= 0.25,
                "key {key}: {live:?} and {kept:?}"
            );
            count += 1;
        }
    }
    assert_eq!(count, 15);
}

#[test]
fn a_count_in_leads_to_the_piece_and_the_click_goes_on_with_it() {
    let mut rig = rig_over(&at_120(&[notes("drums", &[(0.0, 0.25, 37)])]));
    rig.seat(Stage::add_pad, |_| {});
    let mut heard = Heard::default();
    // The drums are decoded in the background.
    rig.listen_until(&mut heard, 1.0);
    rig.stage.start_overdub(None, None);
    rig.listen_until(&mut heard, 3.3);
    rig.set_options(|it| it.has_click = true);
    rig.listen_until(&mut heard, 4.3);

    // Four are counted in, the piece has the fifth, and the click has the rest.
    let clicks = heard.clicks();
    assert_eq!(clicks.len(), 7, "{clicks:?}");
    for (count, time) in (0..).zip(&clicks[..5]) {
        assert!(
            (time - clicks[0] - 0.5 * f64::from(count)).abs() < 0.002,
            "{clicks:?}"
        );
    }
    assert!((clicks[6] - clicks[0] - 3.0).abs() < 0.1, "{clicks:?}");
    assert!(rig.stage.stop_take().unwrap().played().is_empty());
}

#[test]
fn what_is_recorded_over_a_loop_is_heard_in_the_next_lap_and_kept_within_the_loop() {
    let mut rig = rig_over(&at_120(&[notes("sine", &[(4.0, 1.0, DRONE)])]));
    rig.engine.set_loop(Some(Beats(4.0)..Beats(8.0)));
    rig.seat(Stage::add_switches, |it| {
        (it.scene, it.octave) = ("melody".into(), 1)
    });
    rig.set_options(|it| (it.grid, it.has_count_in) = (Some(1.0), false));
    let mut heard = Heard::default();
    rig.listen_until(&mut heard, 0.3);
    rig.stage.start_overdub(None, None);
    wait_until(|| {
        let until = heard.seconds() + 0.01;
        rig.listen_until(&mut heard, until);
        rig.stage.beat() > Beats(4.0)
    });
    let start = heard.seconds();
    press(&mut rig, &mut heard, start + 0.15, 0.3);
    press(&mut rig, &mut heard, start + 3.15, 0.3);
    rig.listen_until(&mut heard, start + 6.2);

    let first = heard.notes_at(DRONE)[0][0];
    let tenths = |key| {
        Vec::from_iter(
            heard
                .notes_at(key)
                .iter()
                .map(|it| (10.0 * (it[0] - first)).round()),
        )
    };
    assert_eq!(
        (tenths(72), tenths(74)),
        (vec![5.0, 25.0, 45.0], vec![35.0, 55.0])
    );
    let take = rig.stage.stop_take().unwrap();
    let starts = Vec::from_iter(take.played().iter().map(|it| (1e3 * it.start).round()));
    assert_eq!(
        (starts, rig.stage.beat()),
        (vec![2_500.0, 3_500.0], Beats(4.0))
    );
}

#[test]
fn the_piece_waits_for_each_note_of_the_tune_and_leaves_the_tune_to_its_player() {
    let tune = notes("flute", &[(0.0, 2.0, 72), (2.0, 2.0, 76)]);
    let under = notes("sine", &[(0.0, 0.6, 60), (1.0, 0.6, 64), (2.0, 0.6, 67)]);
    let mut rig = rig_over(&at_120(&[tune, under]));
    rig.seat(Stage::add_switches, |it| {
        (it.is_waited_for, it.octave) = (true, 1)
    });
    let mut heard = Heard::default();
    press(&mut rig, &mut heard, 0.3, 0.4);
    press(&mut rig, &mut heard, 2.5, 0.4);
    rig.listen_until(&mut heard, 3.4);

    let start_of = |key| match heard.notes_at(key)[..] {
        [[start, _]] => start,
        ref notes => panic!("key {key} has {notes:?}"),
    };
    assert!(
        (start_of(60) - start_of(84)).abs() < 0.015 && (start_of(67) - start_of(88)).abs() < 0.015
    );
    assert!((start_of(64) - start_of(60) - 0.5).abs() < 0.015 && start_of(67) > 2.5);
    assert!(heard.notes_at(72).is_empty() && heard.notes_at(76).is_empty());
}

#[test]
fn a_running_piece_leaves_its_melody_to_a_player_of_the_tune_unless_it_has_nothing_else() {
    let parts = [
        notes("sine", &[(0.0, 1.0, 72)]),
        notes("bass", &[(0.0, 1.0, 36)]),
    ];
    for (scene, part_count, melody_notes) in [("tune", 2, 0), ("drums", 2, 1), ("tune", 1, 1)] {
        let mut rig = rig_over(&at_120(&parts[..part_count]));
        rig.seat(Stage::add_switches, |it| it.scene = scene.into());
        let mut heard = Heard::default();
        rig.stage.play();
        wait_until(|| {
            let until = heard.seconds() + 0.1;
            rig.listen_until(&mut heard, until);
            !rig.stage.view().is_playing
        });
        assert_eq!(
            (heard.notes_at(72).len(), rig.stage.beat()),
            (melody_notes, Beats(0.0))
        );
    }
}

#[test]
fn nothing_passes_the_ceiling_until_it_is_raised_even_when_the_stage_has_closed() {
    let mut rig = Rig::new(Memory::default());
    rig.seat(|stage| stage.add_midi(""), |_| {});
    rig.set_options(|it| it.ceiling = 20.0);
    let mut next_peak = || {
        let mut frames = vec![0.0; 48_000];
        rig.mixer.fill(&mut frames);
        tonebrush_dsp::peak(&frames)
    };
    (60..76).for_each(|key| rig.stage.receive_midi("", &[0x90, key, 127]));
    assert!((0.08..=0.0892).contains(&next_peak()));
    rig.stage.close();

    let sine = Instrument::named("sine").unwrap();
    let _held = [60.0, 64.0, 67.0].map(|key| {
        rig.engine
            .strike(Sound::new(sine, Pitch(key), Length::Held))
    });
    assert!(next_peak() <= 0.0892);
    rig.stage.set_options(Default::default());
    assert!(next_peak() > 0.2);
}

#[test]
fn the_count_in_is_shown_count_by_count() {
    let (mut rig, mut heard) = (rig_over(&long_piece()), Heard::default());
    rig.seat(Stage::add_pad, |_| {});
    rig.stage.start_overdub(None, None);
    let mut counts = Vec::new();
    while let Some(count) = rig.stage.view().count_in {
        counts.push(count);
        let until = heard.seconds() + 0.02;
        rig.listen_until(&mut heard, until);
    }
    counts.dedup();
    assert_eq!(counts, [1, 2, 3, 4]);
}

/// Records over a long piece with no count-in, and returns once its clock runs.
fn start_take(rig: &mut Rig, heard: &mut Heard, grid: Option<f64>) {
    rig.set_options(|it| (it.grid, it.has_count_in) = (grid, false));
    rig.stage.start_overdub(None, None);
    wait_until(|| {
        let until = heard.seconds() + 0.01;
        rig.listen_until(heard, until);
        rig.stage.beat() > Beats(0.0)
    });
}

fn long_piece() -> Composition {
    at_120(&[
        notes("flute", &[(0.0, 64.0, 72)]),
        notes("sine", &[(0.0, 64.0, DRONE)]),
    ])
}

#[test]
fn a_later_lap_does_not_cut_short_a_note_of_an_earlier_one() {
    let (mut rig, mut heard) = (rig_over(&long_piece()), Heard::default());
    rig.engine.set_loop(Some(Beats(0.0)..Beats(4.0)));
    rig.seat(Stage::add_switches, |it| it.scene = "melody".into());
    start_take(&mut rig, &mut heard, None);
    let start = heard.seconds();
    press(&mut rig, &mut heard, start + 0.2, 1.4);
    press(&mut rig, &mut heard, start + 2.6, 0.2);
    assert!(rig.stage.stop_take().unwrap().played()[0].seconds > 1.2);
}

#[test]
fn a_take_runs_on_when_the_piece_stops_waiting() {
    let (mut rig, mut heard) = (rig_over(&long_piece()), Heard::default());
    let id = rig.seat(Stage::add_switches, |it| it.is_waited_for = true);
    rig.stage.start_overdub(None, None);
    rig.choose(id, |it| it.is_waited_for = false);
    wait_until(|| {
        let until = heard.seconds() + 0.05;
        rig.listen_until(&mut heard, until);
        rig.stage.beat() > Beats(1.0)
    });
    assert!(rig.stage.view().is_playing);
}

#[test]
fn two_drummers_on_one_line_both_sound_and_each_keeps_their_name_when_another_takes_their_place() {
    let (mut rig, mut heard) = (rig_over(&long_piece()), Heard::default());
    let drummer = |rig: &Rig, name: &str| {
        rig.seat(Stage::add_pad, |it| {
            (it.name, it.scene) = (name.into(), "drums".into())
        })
    };
    let players = ["Left", "Right"].map(|name| drummer(&rig, name));
    start_take(&mut rig, &mut heard, Some(4.0));
    players
        .iter()
        .for_each(|&id| rig.stage.touch_card(id, 0, Some([0.5, 0.5])));
    rig.stage.remove(players[0]);
    drummer(&rig, "Late");

    let piece = rig
        .stage
        .stop_take()
        .unwrap()
        .over(&long_piece(), "")
        .unwrap();
    let names = Vec::from_iter(piece.parts().into_iter().map(|it| it.name));
    assert_eq!(names[2..], ["Left", "Right"]);
}

#[test]
fn a_note_whose_line_never_comes_is_not_left_on_in_midi() {
    let (mut rig, mut heard) = (rig_over(&long_piece()), Heard::default());
    let (sender, receiver) = sync_channel(16);
    rig.seat(Stage::add_switches, |it| it.scene = "melody".into());
    rig.stage.send_midi_to(Some(sender));
    start_take(&mut rig, &mut heard, Some(2.0));
    rig.stage.press_switch("space", true);
    rig.stage.stop_take();
    rig.stage.press_switch("space", false);
    let until = heard.seconds() + 1.3;
    rig.listen_until(&mut heard, until);

    let ons = receiver
        .try_iter()
        .map(|it| if it[0] == 0x90 { 1 } else { -1 });
    assert_eq!(ons.sum::<i32>(), 0);
}
