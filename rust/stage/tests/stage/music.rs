//! Playing in a piece's key and time, and playing its melody.

use tonebrush_score::{
    Arrangement, Beats, Composition, Mode, Note, Part, PartId, Pitch, Scale, Seconds, TempoChange,
    TempoMap,
};
use tonebrush_sensor::generated;
use tonebrush_stage::{Memory, Music};

use crate::Rig;
use crate::efforts::{Efforts, keys, play};

pub const E_MINOR: Scale = Scale {
    tonic: 4,
    mode: Mode::Minor,
};

/// A note of `instrument` for each start, length and key.
pub fn notes(instrument: &str, notes: &[(f64, f64, u8)]) -> Vec<Note> {
    let note = |&(start, length, key): &(f64, f64, u8)| {
        Note::new(instrument, Beats(start), Beats(length), Pitch(key.into()))
    };
    notes.iter().map(note).collect()
}

pub fn piece_of(parts: &[Vec<Note>]) -> Composition {
    Composition {
        notes: parts.concat().into_iter().collect(),
        ..Composition::default()
    }
}

/// What so many presses of the pad play of the melody of `piece`.
fn tune_of(piece: &Composition, presses: usize) -> Vec<f64> {
    let stage = Rig::new(Memory::default()).stage;
    stage.add_pad().unwrap();
    stage.choose_scene("tune").unwrap();
    stage.set_music(Music::of(piece));
    stage.start_take();
    for _ in 0..presses {
        for place in [Some([0.5, 0.1]), Some([0.5, 0.9]), None] {
            stage.touch(place);
        }
    }
    keys(stage.stop_take().unwrap().played())
}

#[test]
fn the_melody_is_the_top_line_without_drums_ornaments_or_the_left_hand_and_it_goes_round() {
    let right = [
        (0.0, 2.0, 72),
        (0.02, 2.0, 64),
        (2.0, 1.1, 74),
        (3.0, 1.0, 71),
        (6.0, 1.0, 71),
        (7.0, 1.0, 76),
        (8.0, 1.0, 79),
    ];
    let left = [(0.0, 1.0, 48), (1.0, 1.0, 55), (5.0, 1.0, 43)];
    let piece = piece_of(&[
        notes("piano", &right),
        notes("piano", &left),
        notes("drums", &[(0.0, 1.0, 81), (1.0, 1.0, 81), (2.0, 1.0, 81)]),
        notes("xylophone", &[(3.0, 1.0, 96)]),
        notes("bass", &[(0.0, 1.0, 36), (1.0, 1.0, 38), (2.0, 1.0, 40)]),
    ]);
    assert_eq!(
        tune_of(&piece, 7),
        [72.0, 74.0, 71.0, 71.0, 76.0, 79.0, 72.0]
    );

    let (mut arrangement, mut named) = (Arrangement::default(), Part::new(PartId(1), "bass"));
    named.name = "Tune (low)".into();
    arrangement.parts.push(named);
    assert_eq!(
        tune_of(&piece.with_arrangement(arrangement), 3),
        [36.0, 38.0, 40.0]
    );
}

#[test]
fn the_melody_of_the_app_s_own_twinkle_is_twinkle_and_not_one_of_its_descants() {
    let file = include_bytes!("../../../../assets/examples/twinkle.tonebrush");
    let piece = tonebrush_score::format::read(file).unwrap().composition;
    assert_eq!(
        tune_of(&piece, 7),
        [60.0, 60.0, 67.0, 67.0, 69.0, 69.0, 67.0]
    );
}

#[test]
fn a_piece_without_notes_has_twinkle_in_its_key() {
    let empty = Composition {
        scale: E_MINOR,
        ..Composition::default()
    };
    assert_eq!(tune_of(&empty, 5), [67.0, 67.0, 74.0, 74.0, 76.0]);
}

#[test]
fn a_piece_that_names_no_key_is_played_in_the_key_of_its_notes() {
    let key_of = |keys: &[u8]| {
        let line = Vec::from_iter(keys.iter().map(|&key| (0.0, 1.0, key)));
        Music::of(&piece_of(&[notes("piano", &line)])).opening_key()
    };
    assert_eq!(key_of(&[64, 66, 67, 69, 71, 72, 71, 74, 64, 52]), E_MINOR);
    assert_eq!(
        key_of(&[65, 67, 69, 70, 72, 65]),
        Scale::C_MAJOR.transposed(5)
    );
    assert_eq!(key_of(&[67, 69, 71, 67]), Scale::C_MAJOR);
    assert_eq!(key_of(&[]), Scale::C_MAJOR);
}

#[test]
fn notes_follow_the_key_as_it_changes_and_lie_on_the_grid_as_the_tempo_does() {
    let mut arrangement = Arrangement::default();
    arrangement
        .keys
        .set(Beats(12.0), Some(Scale::C_MAJOR.transposed(3)));
    let changes = [(0.0, 90.0), (8.0, 132.0)].map(|(beat, bpm)| TempoChange {
        beat: Beats(beat),
        bpm,
    });
    let piece = Composition {
        scale: E_MINOR,
        tempo: TempoMap::new(changes.into()).unwrap(),
        ..piece_of(&[notes("piano", &[(0.0, 60.0, 52)])])
    };
    let music =
        Music::of(&piece.clone().with_arrangement(arrangement)).accompanied(&Default::default());
    let music = music.with_steps(3).unwrap().quantised(Beats(0.5)).unwrap();

    let efforts = Efforts {
        levels: &[0.2, 0.52, 0.2, 0.52, 1.0],
        ..Efforts::EVEN
    };
    let played = efforts.played("melody", &music, 1);
    assert_eq!(keys(&played), [64.0, 66.0, 63.0, 65.0, 67.0]);
    for note in played {
        let cells = 2.0 * piece.tempo.beat_at(Seconds(note.start)).0;
        assert!(
            (cells - cells.round()).abs() < 1e-6 && note.seconds > 1.0,
            "{note:?}"
        );
    }
}

#[test]
fn a_second_effort_before_one_line_of_the_grid_costs_no_note_of_the_tune_and_notes_never_overlap() {
    let spans = [1.05..1.15, 1.5..1.6, 2.05..3.5, 3.8..3.9];
    let efforts = |time: f64| f64::from(spans.iter().any(|it| it.contains(&time)));
    let music = Music::default().quantised(Beats(2.0)).unwrap();
    let played = play(
        "tune",
        &music,
        6.0,
        generated::muscle(efforts, 1_000.0, 50.0, 1),
    );
    assert_eq!(keys(&played), [60.0, 60.0, 67.0]);
    assert_eq!(
        Vec::from_iter(played.iter().map(|it| it.start)),
        [2.0, 3.0, 4.0]
    );
    assert_eq!(played[1].seconds, 1.0);
}

#[test]
fn a_pause_keeps_the_place_in_the_tune_and_a_take_begins_it_again() {
    let stage = Rig::new(Memory::default()).stage;
    let press = || {
        stage.touch(Some([0.5, 0.5]));
        stage.touch(None);
    };
    stage.add_pad().unwrap();
    stage.choose_scene("tune").unwrap();
    press();
    stage.start_take();
    for _ in 0..3 {
        press();
        stage.set_paused(true);
        stage.set_paused(false);
    }
    assert_eq!(
        keys(stage.stop_take().unwrap().played()),
        [60.0, 60.0, 67.0]
    );
}

#[test]
fn the_quartet_plays_in_the_piece_s_key() {
    let music = Music::of(&Composition {
        scale: Scale::C_MAJOR.transposed(1),
        ..Composition::default()
    });
    let mut classes = Vec::from_iter(
        keys(&Efforts::EVEN.played("quartet", &music, 1))
            .iter()
            .map(|key| *key as u8 % 12),
    );
    classes.sort_unstable();
    classes.dedup();
    assert!(
        classes.len() > 3 && classes.iter().all(|it| [1, 3, 5, 8, 10].contains(it)),
        "{classes:?}"
    );
}
