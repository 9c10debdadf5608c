//! Selecting, and what is done to a selection or to the whole piece.

use tonebrush_score::{Mode, Scale};
use tonebrush_studio::{Aspect, Control, Switch};

use super::*;

/// C, D and E on the first three beats, and a kick under the first.
fn tune() -> (Studio, TempDir) {
    let (studio, home) = new_studio();
    for step in [0.0, 1.0, 2.0] {
        paint(&studio, &[(step + 0.1, step)]);
    }
    studio.easel().choose_instrument("drums").unwrap();
    paint(&studio, &[(0.1, -6.0)]);
    (studio, home)
}

fn keys(studio: &Studio) -> Vec<f64> {
    notes(studio).into_iter().map(|note| note.2).collect()
}

fn selected(studio: &Studio) -> u64 {
    state(studio)["selected_count"].as_u64().unwrap()
}

#[test]
fn a_box_a_lasso_and_taps_select_what_they_are_aimed_at() {
    let (studio, _home) = tune();
    let select = |places: &[(f64, f64)]| {
        stroke(&studio, Tool::Select, places);
        selected(&studio)
    };
    assert_eq!(
        select(&[(5.0, 3.0), (0.9, -9.0)]),
        2,
        "the tail of the C does not count"
    );
    assert_eq!(select(&[(9.0, 9.0)]), 0);
    assert_eq!(
        select(&[(5.0, -6.0), (-1.0, -5.9)]),
        1,
        "a level drag takes its row"
    );
    // Round the C and the E, and under the D.
    let horseshoe = [
        (-1.0, 4.0),
        (-1.0, -1.0),
        (4.0, -1.0),
        (4.0, 4.0),
        (1.9, 4.0),
        (1.9, 0.5),
        (0.9, 0.5),
        (0.9, 4.0),
    ];
    assert_eq!(select(&horseshoe), 2);
    assert_eq!([select(&[(1.3, 1.0)]), select(&[(0.3, 0.0)])], [3, 2]);
    studio.easel().delete().unwrap();
    assert_eq!(keys(&studio), [60.0, 36.0]);
}

#[test]
fn a_selection_moves_as_one_and_stops_as_one_while_its_drums_keep_their_rows() {
    let (studio, _home) = tune();
    studio.easel().select_all();
    assert_eq!(paint(&studio, &[(1.3, 1.0), (5.2, 3.2)]), Outcome::Moved);
    assert_eq!(
        notes(&studio),
        [
            (4.0, 1.0, 64.0),
            (4.0, 0.5, 36.0),
            (5.0, 1.0, 65.0),
            (6.0, 1.0, 67.0)
        ]
    );

    stroke(&studio, Tool::Select, &[(6.0, 0.0), (-20.0, 90.0)]);
    assert_eq!(
        notes(&studio),
        [
            (0.0, 1.0, 105.0),
            (0.0, 0.5, 36.0),
            (1.0, 1.0, 107.0),
            (2.0, 1.0, 108.0)
        ]
    );
    let refusal = studio.easel().nudge(Aspect::Row, true).unwrap_err();
    assert_eq!(refusal.to_string(), "the notes cannot go any higher");
}

#[test]
fn a_selection_is_stretched_by_its_handle_and_by_halves() {
    let (studio, _home) = tune();
    studio.easel().select_all();
    assert_eq!(
        stroke(&studio, Tool::Select, &[(3.2, -2.0), (6.3, -2.0)]),
        Outcome::Resized
    );
    assert_eq!(notes(&studio)[3], (4.0, 2.0, 64.0));
    for _ in 0..2 {
        studio.easel().nudge(Aspect::Stretch, false).unwrap();
    }
    assert_eq!(notes(&studio)[3], (1.0, 0.5, 64.0));
}

#[test]
fn transposing_goes_by_the_scale_by_semitones_or_by_octaves_and_is_refused_whole() {
    let (studio, _home) = tune();
    studio.easel().select_all();
    let nudged = |aspect, is_up| {
        studio.easel().nudge(aspect, is_up).unwrap();
        keys(&studio)
    };
    assert_eq!(nudged(Aspect::Octave, false), [48.0, 36.0, 50.0, 52.0]);
    assert_eq!(nudged(Aspect::Semitone, true), [49.0, 36.0, 51.0, 53.0]);
    assert_eq!(nudged(Aspect::Row, true), [51.0, 36.0, 53.0, 55.0]);

    while studio.easel().nudge(Aspect::Semitone, true).is_ok() {}
    assert_eq!(keys(&studio), [123.0, 36.0, 125.0, 127.0]);
}

#[test]
fn copies_keep_their_place_in_the_bar_and_never_hide_under_their_originals() {
    let (studio, _home) = tune();
    let starts_of_c = || {
        Vec::from_iter(
            notes(&studio)
                .iter()
                .filter(|note| note.2 == 60.0)
                .map(|note| note.0),
        )
    };
    studio.easel().select_all();
    studio.easel().copy();
    studio.easel().duplicate().unwrap();
    studio.easel().paste().unwrap();
    studio.easel().seek(Beats(17.1));
    studio.easel().paste().unwrap();
    assert_eq!(
        (starts_of_c(), selected(&studio)),
        (vec![0.0, 4.0, 8.0, 17.0], 4)
    );

    studio.new_piece();
    studio.easel().paste().unwrap();
    assert_eq!(keys(&studio), [60.0, 36.0, 62.0, 64.0]);
}

#[test]
fn a_new_scale_moves_no_note_until_asked_and_then_from_the_scale_they_were_painted_in() {
    let (studio, _home) = tune();
    for (tonic, mode) in [(0, Mode::Blues), (2, Mode::Blues), (2, Mode::Minor)] {
        studio.easel().set_scale(Scale { tonic, mode }).unwrap();
    }
    assert_eq!(keys(&studio), [60.0, 36.0, 62.0, 64.0]);
    assert_eq!(state(&studio)["offers_to_carry"], true);

    studio.easel().carry_notes().unwrap();
    assert_eq!(keys(&studio), [62.0, 36.0, 64.0, 65.0]);
    assert_eq!(state(&studio)["offers_to_carry"], false);
}

#[test]
fn the_free_scale_snaps_time_alone_and_triplets_fill_their_beat() {
    let (studio, _home) = new_studio();
    studio
        .easel()
        .set_scale(Scale {
            tonic: 0,
            mode: Mode::Free,
        })
        .unwrap();
    studio.easel().set_cells_per_beat(3);
    paint(&studio, &[(1.7, 60.25 - MIDDLE_C)]);
    studio.easel().set(Switch::Snap, false);
    paint(&studio, &[(4.7, 70.0 - MIDDLE_C)]);
    assert_eq!(
        notes(&studio),
        [(5.0 / 3.0, 1.0 / 3.0, 60.25), (4.7, 1.0, 70.0)]
    );
}

#[test]
fn notes_are_added_found_and_moved_without_a_finger() {
    let (studio, _home) = new_studio();
    let mut easel = studio.easel();
    for _ in 0..3 {
        easel.add_at_cursor().unwrap();
        easel.nudge(Aspect::Row, true).unwrap();
    }
    for _ in 0..2 {
        easel.visit_next(false).unwrap();
    }
    easel.nudge(Aspect::Octave, true).unwrap();
    easel.visit_next(true).unwrap();
    assert_eq!(
        easel.visit_next(true).unwrap_err().to_string(),
        "there are no more notes that way"
    );
    easel.nudge(Aspect::Length, true).unwrap();
    drop(easel);
    assert_eq!(
        notes(&studio),
        [(0.0, 1.0, 60.0), (1.0, 1.0, 74.0), (2.0, 1.5, 64.0)]
    );
}

#[test]
fn a_loop_takes_whole_bars_and_one_of_no_length_is_off() {
    let (studio, _home) = tune();
    let mut easel = studio.easel();
    easel.set_looping(true);
    assert_eq!(easel.looped(), Some(Beats(0.0)..Beats(4.0)));
    easel.draw_loop(Beats(8.3), Beats(5.4), Beats(0.43));
    easel.set_looping(false);
    easel.set_looping(true);
    assert_eq!(
        (easel.looped(), studio.engine().playhead()),
        (Some(Beats(5.5)..Beats(8.0)), Beats(5.5))
    );
    easel.draw_loop(Beats(2.0), Beats(2.1), Beats(0.43));
    assert_eq!(easel.looped(), None);
}

#[test]
fn a_frame_allocates_nothing() {
    let (studio, _home) = tune();
    stroke(&studio, Tool::Glide, &[(4.1, 0.0), (6.0, 3.0)]);
    studio.easel().select_all();
    for _ in 0..400 {
        studio.easel().duplicate().unwrap();
    }
    studio
        .easel()
        .slide_control(Some("drums"), Control::Mute, 1.0)
        .unwrap();

    let [from, to] = [(800.0, 0.0), (816.0, 70.0)].map(|(beat, row)| Point {
        beat: Beats(beat),
        row,
    });
    let muted = assert_no_alloc::assert_no_alloc(|| {
        studio
            .easel()
            .marks(from, to)
            .filter(|mark| mark.is_muted && !mark.is_corner)
            .count()
    });
    assert_eq!((muted, assert_no_alloc::violation_count()), (4, 0));
}

#[test]
fn the_offer_to_move_notes_follows_undo_and_never_starts_from_a_key_that_they_were_not_in() {
    let (studio, _home) = new_studio();
    let choose = |tonic| {
        studio
            .easel()
            .set_scale(Scale {
                tonic,
                mode: Mode::Major,
            })
            .unwrap()
    };
    let is_offered = || state(&studio)["offers_to_carry"] == true;
    paint(&studio, &[(0.1, 0.0), (2.1, 2.0)]);
    choose(4);
    studio.easel().carry_notes().unwrap();
    studio.easel().undo();
    assert!(is_offered());
    choose(0);
    assert!(!is_offered());

    choose(4);
    studio.easel().rename("Between the rows").unwrap();
    choose(0);
    assert!(!is_offered());
}

#[test]
fn a_loop_of_the_whole_piece_grows_with_it_and_a_drawn_one_does_not() {
    let (studio, _home) = new_studio();
    paint(&studio, &[(0.1, 0.0)]);
    studio.easel().set_looping(true);
    paint(&studio, &[(9.1, 0.0)]);
    assert_eq!(studio.easel().looped(), Some(Beats(0.0)..Beats(12.0)));

    studio
        .easel()
        .draw_loop(Beats(0.0), Beats(12.0), Beats(0.0));
    paint(&studio, &[(13.1, 0.0)]);
    assert_eq!(studio.easel().looped(), Some(Beats(0.0)..Beats(12.0)));
}
