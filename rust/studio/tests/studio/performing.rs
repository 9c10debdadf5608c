//! Playing over the open piece: its chords, where takes go, and what is remembered.

use std::time::Duration;

use tonebrush_score::{Beats, Chord, Mode, Pitch, Quality, Scale};
use tonebrush_sensor::Kind;
use tonebrush_stage::PlayerId;
use tonebrush_studio::{Studio, Taping};

use crate::takes::record_hum;
use crate::{new_studio, open, paint};

fn first_player(studio: &Studio) -> PlayerId {
    studio.stage().unwrap().view().players[0].id
}

/// Each chord's beat and name.
fn chords(studio: &Studio) -> Vec<(f64, String)> {
    let piece = studio.snapshot();
    let name = |chord: &Option<Chord>| chord.map(|it| it.name_in(piece.scale)).unwrap_or_default();
    piece
        .arrangement()
        .chords
        .iter()
        .map(|(beat, it)| (beat.0, name(it)))
        .collect()
}

fn set_chord(studio: &Studio, beat: f64, root: Option<f64>) {
    let chord = root.map(|root| Chord::new(Pitch(root), Quality::Major));
    studio.edit(|it| it.set_chord(Beats(beat), chord)).unwrap();
}

/// Records one touch over the piece, with no count-in.
fn overdub_a_note(studio: &Studio) {
    let (stage, id) = (studio.stage().unwrap(), first_player(studio));
    let mut options = stage.view().options;
    options.has_count_in = false;
    stage.set_options(options);
    studio.start_overdub().unwrap();
    stage.touch_card(id, 0, Some([0.5, 1.0]));
    stage.touch_card(id, 0, None);
}

fn record_wind(studio: &Studio) {
    studio.start_overdub().unwrap();
    std::thread::sleep(Duration::from_millis(300));
    studio.stop_take().unwrap().unwrap();
}

fn open_with_wind(studio: &Studio) {
    studio.open_perform().unwrap();
    studio.stage().unwrap().select(Some(first_player(studio)));
    studio.add_demonstration(Kind::Motion).unwrap();
    studio.stage().unwrap().choose_scene("wind").unwrap();
}

#[test]
fn chords_are_saved_and_go_along_with_their_bars_and_their_key() {
    let (studio, home) = new_studio();
    paint(&studio, &[(0.1, 2.0)]);
    for (beat, root) in [
        (0.0, Some(0.0)),
        (2.0, Some(0.0)),
        (4.0, Some(5.0)),
        (8.0, None),
    ] {
        set_chord(&studio, beat, root);
    }
    // A new bar takes the chord of the one that it is put before.
    studio.edit(|it| it.insert_bars(2, 1)).unwrap();
    let (tonic, mode) = (4, Mode::Minor);
    studio
        .edit(|it| it.set_scale(Scale { tonic, mode }))
        .unwrap();
    studio.edit(|it| it.transpose_to_scale()).unwrap();
    drop(studio);
    assert_eq!(
        chords(&open(home.path())),
        [
            (0.0, "Em".into()),
            (4.0, "Am".into()),
            (12.0, String::new())
        ]
    );
}

#[test]
fn takes_go_where_they_were_played_into_the_player_s_own_part_and_leave_the_palette() {
    let (studio, _home) = new_studio();
    paint(&studio, &[(9.1, 0.0)]);
    let palette = crate::state(&studio)["parts"].as_array().unwrap().len();
    studio.editor().tools().seek(Beats(5.0));
    studio.open_perform().unwrap();
    for _ in 0..2 {
        while studio.stage().unwrap().beat() == Beats(0.0) {
            std::thread::yield_now();
        }
        overdub_a_note(&studio);
        assert_eq!(studio.stop_take().unwrap().unwrap().opening[0], 4.0);
        studio.stage_update().unwrap();
    }

    let piece = studio.snapshot();
    let own = piece.parts().pop().unwrap();
    let count = piece
        .notes
        .iter_tagged()
        .filter(|it| it.2.part == Some(own.id))
        .count();
    assert_eq!(
        (&*own.name, count, piece.parts().len()),
        ("Player 1", 2, palette + 1)
    );
    studio.edit(|it| it.undo());
    assert_eq!(studio.snapshot().notes.len(), 2);
}

#[test]
fn an_interrupted_take_comes_back_in_its_place_and_its_part() {
    let (studio, home) = new_studio();
    paint(&studio, &[(9.1, 0.0)]);
    studio.sleep();
    studio.open_perform().unwrap();
    overdub_a_note(&studio);
    let journal = std::fs::read_dir(home.path().join("takes"))
        .unwrap()
        .next()
        .unwrap()
        .unwrap()
        .path();
    while !std::fs::read_to_string(&journal)
        .unwrap()
        .contains("release")
    {
        std::thread::sleep(Duration::from_millis(20));
    }
    std::fs::copy(&journal, journal.with_file_name("killed@0.notes")).unwrap();
    studio.stop_take().unwrap();
    studio.edit(|it| it.undo());

    let key = &studio.interrupted_takes()[0].key;
    assert_eq!(
        studio
            .keep_interrupted_take(key, "")
            .unwrap()
            .unwrap()
            .opening[0],
        0.0
    );
    assert_eq!(studio.snapshot().parts().pop().unwrap().name, "Player 1");
}

#[test]
fn a_take_of_the_wind_is_mixed_into_the_recording_that_is_there_and_notes_can_be_laid_over_it() {
    let (studio, _home) = new_studio();
    record_hum(&studio, Taping::Backing, 1);
    studio.finish_microphone_take("Me").unwrap();
    let (key, before) = (
        crate::state(&studio)["key"].clone(),
        studio.snapshot().backing.unwrap(),
    );
    open_with_wind(&studio);
    record_wind(&studio);

    let mixed = studio.snapshot().backing.unwrap();
    assert_eq!(
        (&crate::state(&studio)["key"], mixed.start, &*mixed.name),
        (&key, Beats(0.0), "Me")
    );
    assert!(mixed.audio != before.audio && mixed.length() >= before.length());

    studio.stage().unwrap().add_pad().unwrap();
    studio.stage_update().unwrap();
    overdub_a_note(&studio);
    assert_eq!(studio.stop_take().unwrap().unwrap().opening[0], 0.0);
    (0..2).for_each(|_| studio.edit(|it| it.undo()));
    assert_eq!(studio.snapshot().backing, Some(before));
}

#[test]
fn a_saved_preset_of_the_wind_brings_back_its_voice() {
    let (studio, _home) = new_studio();
    open_with_wind(&studio);
    studio.set_voice(Some("cello")).unwrap();
    studio.save_preset("Low").unwrap();
    studio.set_voice(Some("flute")).unwrap();
    studio
        .load_preset(Some(&studio.preset_cards()[0].key))
        .unwrap();
    assert_eq!(crate::state(&studio)["settings"]["voice"], "cello");
}
