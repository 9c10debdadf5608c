//! The brushes and the eraser.

use tonebrush_studio::{Field, Switch};

use super::*;

#[test]
fn an_upright_stroke_is_a_run_and_no_cluster() {
    let (studio, _home) = new_studio();
    assert_eq!(paint(&studio, &[(1.1, 0.0), (1.1, 3.0)]), Outcome::Drew);
    assert_eq!(
        notes(&studio),
        [
            (1.0, 0.25, 60.0),
            (1.25, 0.25, 62.0),
            (1.5, 0.25, 64.0),
            (1.75, 0.25, 65.0)
        ]
    );
}

#[test]
fn a_run_can_be_painted_leftwards_as_far_as_the_start() {
    let (studio, _home) = new_studio();
    paint(&studio, &[(2.4, 0.0), (-1.6, -4.0)]);
    assert_eq!(
        notes(&studio),
        [(0.0, 1.0, 57.0), (1.0, 1.0, 59.0), (2.0, 0.5, 60.0)]
    );
}

#[test]
fn a_tap_beside_a_note_adds_one_that_stops_short_of_it() {
    let (studio, _home) = new_studio();
    for place in [(1.2, 0.0), (0.7, 0.0), (1.2, 1.0)] {
        assert_eq!(paint(&studio, &[place]), Outcome::Added);
    }
    assert_eq!(
        notes(&studio),
        [(0.5, 0.5, 60.0), (1.0, 1.0, 60.0), (1.0, 1.0, 62.0)]
    );
}

#[test]
fn a_note_off_the_grid_stays_off_it_along_the_axis_that_it_is_not_moved_on() {
    let (studio, _home) = new_studio();
    paint(&studio, &[(1.1, 0.0)]);
    assert_eq!(paint(&studio, &[(1.1, 0.0)]), Outcome::Touched);
    studio.easel().type_field(Field::Pitch, "C#4").unwrap();

    assert_eq!(paint(&studio, &[(1.1, 0.5), (3.2, 0.7)]), Outcome::Moved);
    assert_eq!(notes(&studio), [(3.0, 1.0, 61.0)]);
}

#[test]
fn a_note_stops_at_the_top_of_the_canvas_and_at_its_shortest() {
    let (studio, _home) = new_studio();
    paint(&studio, &[(1.1, 0.0)]);
    assert_eq!(paint(&studio, &[(1.9, 0.0), (-9.0, 0.0)]), Outcome::Resized);
    paint(&studio, &[(1.05, 0.0), (1.05, 500.0)]);
    assert_eq!(notes(&studio), [(1.0, 0.25, 108.0)]);
}

#[test]
fn the_eraser_takes_only_the_nearest_note_when_it_taps() {
    let (studio, _home) = new_studio();
    paint(&studio, &[(1.1, 0.0)]);
    paint(&studio, &[(1.1, 1.0)]);
    assert_eq!(stroke(&studio, Tool::Erase, &[(1.5, 0.6)]), Outcome::Erased);
    assert_eq!(
        stroke(&studio, Tool::Erase, &[(9.0, 0.0)]),
        Outcome::Nothing
    );
    assert_eq!(notes(&studio), [(1.0, 1.0, 60.0)]);
}

/// The key of the only note at each of `beats`.
fn keys_at<const N: usize>(studio: &Studio, beats: [f64; N]) -> [f64; N] {
    let easel = studio.easel();
    let [note] = easel.piece().notes.in_start_order()[..] else {
        panic!("there is not just one note")
    };
    beats.map(|beat| {
        ((note.pitch.0 + note.bend.at(note.share_at(Beats(beat))).unwrap_or(0.0)) * 10.0).round()
            / 10.0
    })
}

#[test]
fn a_snapped_glide_rests_on_the_scale_and_is_the_same_drawn_from_either_end() {
    let mut path = [(1.1, 0.1), (2.0, -0.2), (4.0, 2.2), (4.9, 1.7)];
    for _ in 0..2 {
        let (studio, _home) = new_studio();
        assert_eq!(stroke(&studio, Tool::Glide, &path), Outcome::Drew);
        assert_eq!(notes(&studio), [(1.0, 4.0, 60.0)]);
        assert_eq!(
            keys_at(&studio, [1.0, 2.3, 2.9, 3.1, 4.2, 5.0]),
            [60.0, 60.0, 62.0, 62.0, 64.0, 64.0]
        );
        path.reverse();
    }
}

#[test]
fn a_snapped_glide_slides_through_the_rows_that_it_passes_quickly() {
    let (studio, _home) = new_studio();
    stroke(
        &studio,
        Tool::Glide,
        &[(0.1, 0.0), (1.0, 0.0), (2.0, 4.0), (2.9, 4.0)],
    );
    let keys = keys_at(
        &studio,
        std::array::from_fn::<_, 12, _>(|step| 1.2 + 0.05 * step as f64),
    );
    assert!(keys.is_sorted_by(|a, b| a < b), "{keys:?}");
    assert_eq!(keys_at(&studio, [1.0, 2.0]), [60.0, 67.0]);
}

#[test]
fn a_free_glide_follows_the_finger_and_one_that_turns_back_is_redrawn() {
    let (studio, _home) = new_studio();
    studio.easel().set(Switch::Snap, false);
    stroke(
        &studio,
        Tool::Glide,
        &[(1.0, 0.0), (2.0, 1.0), (3.0, 9.0), (2.01, 1.0), (4.0, 0.0)],
    );
    assert_eq!(
        keys_at(&studio, [1.0, 1.25, 2.0, 3.0, 4.0]),
        [60.0, 60.5, 62.0, 61.0, 60.0]
    );
}

#[test]
fn a_glide_is_held_by_its_curve_and_moves_and_stretches_whole() {
    let (studio, _home) = new_studio();
    stroke(
        &studio,
        Tool::Glide,
        &[(0.1, 0.0), (1.0, 0.0), (2.0, 2.0), (3.9, 2.0)],
    );
    assert_eq!(paint(&studio, &[(3.0, 2.0), (3.0, 3.0)]), Outcome::Moved);
    assert_eq!(keys_at(&studio, [0.5, 3.0]), [62.0, 65.0]);
    assert_eq!(paint(&studio, &[(4.0, 3.0), (8.0, 3.0)]), Outcome::Resized);
    assert_eq!(keys_at(&studio, [1.9, 4.1]), [62.0, 65.0]);
    assert_eq!(
        stroke(&studio, Tool::Erase, &[(7.0, 1.0)]),
        Outcome::Nothing
    );
    assert_eq!(stroke(&studio, Tool::Erase, &[(7.0, 3.0)]), Outcome::Erased);
}

#[test]
fn drums_and_pitched_notes_are_painted_over_each_other() {
    let (studio, _home) = new_studio();
    paint(&studio, &[(0.1, 0.0), (3.9, 0.0)]);
    studio.easel().choose_instrument("drums").unwrap();
    assert_eq!(paint(&studio, &[(2.1, 0.0)]), Outcome::Added);
    assert_eq!(paint(&studio, &[(2.1, 0.0), (6.1, 0.0)]), Outcome::Moved);
    assert_eq!(
        stroke(&studio, Tool::Select, &[(1.1, 0.0)]),
        Outcome::Touched
    );

    studio.easel().select([]);
    studio.easel().choose_instrument("flute").unwrap();
    assert_eq!(paint(&studio, &[(6.1, 0.0)]), Outcome::Added);
}
