//! Ink that stays, and what can be done with it.

use std::f64::consts::TAU;

use tonebrush_score::{Beats, Composition, Curve, Note, Pitch, Scale, format};
use tonebrush_studio::{Aspect, CanvasTool, Format, Outcome, ShapeKind, Studio};

use crate::fingers::{app, frame, tap, touch};
use crate::{MIDDLE_C, exported, notes, open, state};

/// A roof from C4 up to G4 and down to E4.
const ROOF: [(f64, f64); 3] = [(1.0, 0.0), (3.0, 4.0), (4.0, 2.0)];

fn draw(studio: &Studio, places: &[(f64, f64)]) {
    assert_eq!(touch(studio, CanvasTool::Draw, places), Outcome::Drew);
}

/// The corners of each drawing, as beats and rows from middle C.
fn ink(studio: &Studio) -> Vec<Vec<(f64, f64)>> {
    let piece = studio.snapshot();
    let rounded = |value: f64| (value * 100.0).round() / 100.0;
    let corners = |(_, drawing): (_, &tonebrush_score::Drawing)| {
        let path = drawing.path(piece.scale);
        path.map(|it| (rounded(it.beat.0), rounded(it.row - MIDDLE_C)))
            .collect()
    };
    piece.notes.drawings().map(corners).collect()
}

fn with_roof_selected() -> (Studio, tempfile::TempDir) {
    let (studio, home) = app();
    draw(&studio, &ROOF);
    assert_eq!(
        touch(&studio, CanvasTool::Select, &[(2.0, 2.0)]),
        Outcome::Touched
    );
    (studio, home)
}

#[test]
fn a_spiral_is_where_the_finger_went_after_a_restart() {
    let turn = |step: u16| {
        let (angle, radius) = (3.0 * TAU * f64::from(step) / 900.0, f64::from(step) / 400.0);
        (4.0 + radius * angle.cos(), 2.0 * radius * angle.sin())
    };
    let finger = Vec::from_iter((0..=900).map(turn));
    let (studio, home) = app();
    draw(&studio, &finger);
    drop(studio);

    // In dp on a new canvas, to the nearest of many points along each stretch.
    let dp = |(beat, row): (f64, f64)| (beat * 56.0, row * 26.5);
    let corners = &ink(&open(home.path()))[0];
    let along = corners.windows(2).flat_map(|it| {
        let (from, to) = (dp(it[0]), dp(it[1]));
        (0..=50)
            .map(move |step| f64::from(step) / 50.0)
            .map(move |it| (from.0 + (to.0 - from.0) * it, from.1 + (to.1 - from.1) * it))
    });
    let along = Vec::from_iter(along);
    for (x, y) in finger.into_iter().map(dp) {
        assert!(along.iter().any(|it| (it.0 - x).hypot(it.1 - y) < 1.0));
    }
    assert!(corners.len() < 200, "{} corners", corners.len());
}

#[test]
fn a_drawing_is_shown_as_ink_and_exported_as_notes() {
    let (studio, _home) = app();
    draw(&studio, &ROOF);
    assert!(
        frame(&studio)
            .iter()
            .all(|shape| shape.kind == ShapeKind::Drawing)
    );
    assert_eq!(
        studio
            .piece_cards()
            .unwrap()
            .iter()
            .filter(|it| it.lines.len() == 1)
            .count(),
        1
    );

    let midi = format::read(&exported(&studio, Format::Midi))
        .unwrap()
        .composition;
    let pitches = midi.notes.in_start_order().into_iter().map(|it| it.pitch.0);
    assert_eq!(Vec::from_iter(pitches), [60.0, 64.0, 65.0, 67.0, 64.0]);
}

#[test]
fn a_drag_from_ink_draws_on_and_a_tap_on_it_selects_it() {
    let (studio, _home) = app();
    draw(&studio, &ROOF);
    draw(&studio, &[(3.0, 4.0), (3.0, 9.0)]);
    assert_eq!(tap(&studio, (2.0, 2.1)), Outcome::Touched);
    assert_eq!(
        (ink(&studio).len(), &state(&studio)["selected_count"]),
        (2, &1.into())
    );
    assert_eq!(
        touch(&studio, CanvasTool::FingerPaint, &[(2.0, 2.1)]),
        Outcome::Added
    );
}

#[test]
fn select_moves_a_drawing_and_its_handles_stretch_it() {
    let (studio, _home) = app();
    draw(&studio, &ROOF);
    let before = notes(&studio);
    assert_eq!(
        touch(
            &studio,
            CanvasTool::Select,
            &[(2.0, 2.0), (3.0, 5.0), (4.1, 9.2)]
        ),
        Outcome::Moved
    );
    assert_eq!(ink(&studio), [[(3.0, 7.0), (5.0, 11.0), (6.0, 9.0)]]);
    assert_eq!(
        notes(&studio),
        Vec::from_iter(before.iter().map(|it| (it.0 + 2.0, it.1, it.2 + 12.0)))
    );

    assert_eq!(
        touch(&studio, CanvasTool::Select, &[(6.2, 9.0), (9.2, 9.0)]),
        Outcome::Resized
    );
    assert_eq!(
        touch(&studio, CanvasTool::Select, &[(6.0, 11.9), (6.0, 15.9)]),
        Outcome::Resized
    );
    assert_eq!(ink(&studio), [[(3.0, 7.0), (7.0, 15.0), (9.0, 11.0)]]);
}

#[test]
fn a_drawing_is_flipped_and_copied_within_its_box() {
    let (studio, _home) = with_roof_selected();
    studio.editor().tools().flip_across().unwrap();
    studio.editor().tools().flip_up().unwrap();
    studio.editor().tools().duplicate().unwrap();
    assert_eq!(
        ink(&studio),
        [
            [(4.0, 4.0), (2.0, 0.0), (1.0, 2.0)],
            [(8.0, 4.0), (6.0, 0.0), (5.0, 2.0)]
        ]
    );

    studio.editor().tools().copy();
    studio.new_piece();
    (0..2).for_each(|_| studio.editor().tools().paste().unwrap());
    assert_eq!(
        Vec::from_iter(ink(&studio).iter().map(|it| it[2].0)),
        [0.0, 4.0]
    );
}

#[test]
fn a_drawing_that_is_told_to_glide_is_one_note_along_its_ink() {
    let (studio, _home) = with_roof_selected();
    studio.editor().tools().set_glides(true).unwrap();
    assert_eq!(notes(&studio), [(1.0, 3.0, 60.0)]);
    let bend = studio.snapshot().notes.first().unwrap().bend.clone();
    assert!((bend.at(2.0 / 3.0).unwrap() - 7.0).abs() < 0.05 && bend.at(1.0) == Some(4.0));
    assert_eq!(ink(&studio), [ROOF]);
}

#[test]
fn the_eraser_takes_only_the_ink_that_it_passes_over() {
    let (studio, _home) = app();
    draw(&studio, &[(0.0, 0.0), (8.0, 0.0)]);
    assert_eq!(
        touch(&studio, CanvasTool::Erase, &[(4.0, 3.0), (4.0, -3.0)]),
        Outcome::Erased
    );
    let [left, right] = &ink(&studio)[..] else {
        panic!("{:?}", ink(&studio))
    };
    assert!((3.7..3.8).contains(&left[1].0) && (4.2..4.3).contains(&right[0].0));
    assert_eq!(notes(&studio), [(0.0, 3.5, 60.0), (4.5, 3.5, 60.0)]);

    touch(&studio, CanvasTool::Erase, &[(0.0, 0.1), (8.0, -0.1)]);
    assert!(studio.snapshot().is_empty() && frame(&studio).is_empty());
}

#[test]
fn ink_follows_the_notes_into_another_key() {
    let (studio, _home) = with_roof_selected();
    draw(&studio, &[(5.0, 0.0), (9.0, 4.0)]);
    studio.easel().select_all();
    let (shape, before) = (ink(&studio), notes(&studio));
    studio.easel().nudge(Aspect::Semitone, true).unwrap();

    assert_eq!(state(&studio)["scale"]["tonic"], 1);
    assert_eq!(
        notes(&studio),
        Vec::from_iter(before.iter().map(|it| (it.0, it.1, it.2 + 1.0)))
    );
    // Row 0 is the tonic at or below key 0, which for any tonic but C is an octave further down.
    let an_octave_up =
        |line: &Vec<(f64, f64)>| Vec::from_iter(line.iter().map(|it| (it.0, it.1 + 7.0)));
    assert_eq!(ink(&studio), Vec::from_iter(shape.iter().map(an_octave_up)));
}

#[test]
fn a_frame_stays_small_however_many_bends_are_in_sight() {
    let zigzag = (0..24_000).map(|step| (f64::from(step) / 24_000.0, f64::from(step % 2 * 4 - 2)));
    let bend = Curve::try_from(Vec::from_iter(zigzag)).unwrap();
    let note = |key| Note {
        bend: bend.clone(),
        ..Note::new("piano", Beats(0.0), Beats(50.0), Pitch(key))
    };
    let piece = Composition {
        notes: [50.0, 60.0, 70.0].map(note).into_iter().collect(),
        ..Composition::default()
    };
    let (studio, home) = app();
    std::fs::write(home.path().join("bends"), format::write(&piece)).unwrap();
    studio.import("bends", &home.path().join("bends")).unwrap();

    let shapes = frame(&studio);
    assert!(shapes.len() < 3_100, "{} shapes", shapes.len());
    // What is left still shows how far the notes bend: D4 is a row above C4.
    assert!(
        shapes
            .iter()
            .filter(|it| it.mark.at.row == MIDDLE_C + 1.0)
            .count()
            > 400
    );
}

#[test]
fn a_drawing_keeps_its_tune_when_it_is_only_moved_in_time_copied_or_made_louder() {
    let (studio, _home) = with_roof_selected();
    studio
        .easel()
        .set_scale(Scale::C_MAJOR.transposed(3))
        .unwrap();
    let tune = || Vec::from_iter(notes(&studio).iter().map(|it| it.2));
    let before = tune();
    studio.easel().nudge(Aspect::Time, true).unwrap();
    studio.easel().nudge(Aspect::Loudness, true).unwrap();
    studio.easel().duplicate().unwrap();
    assert_eq!(tune(), before.repeat(2));
}

#[test]
fn a_drag_from_the_edge_of_a_selected_drawing_moves_it_and_a_thumbnail_has_drums_below_it() {
    let (studio, _home) = with_roof_selected();
    assert_eq!(
        touch(&studio, CanvasTool::Select, &[(4.0, 2.0), (5.0, 2.0)]),
        Outcome::Moved
    );

    tap(&studio, (3.1, crate::fingers::HI_HAT));
    let cards = serde_json::to_value(studio.piece_cards().unwrap()).unwrap();
    let (drum, lowest_ink) = (
        &cards[0]["thumbnail"][0][2],
        &cards[0]["lines"][0]["corners"][1],
    );
    assert!(drum.as_f64().unwrap() < lowest_ink.as_f64().unwrap());
}
