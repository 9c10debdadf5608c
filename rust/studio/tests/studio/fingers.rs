//! Touches as the app makes them: several at once, over a canvas with a drum lane.

use tempfile::TempDir;
use tonebrush_score::Beats;
use tonebrush_studio::{
    CanvasTool, Contact, LOWEST_DRUM_ROW, Outcome, Point, Shape, ShapeKind, Studio, Window,
};

use crate::{MIDDLE_C, REACH, new_studio, notes, open, state};

/// The rows of the lane, counted from middle C as all rows here are.
pub const KICK: f64 = LOWEST_DRUM_ROW - MIDDLE_C;
pub const HI_HAT: f64 = KICK + 2.0;

pub fn app() -> (Studio, TempDir) {
    let (studio, home) = new_studio();
    studio.editor().add_drum_lane();
    (studio, home)
}

pub fn at((beat, row): (f64, f64)) -> Point {
    Point {
        beat: Beats(beat),
        row: MIDDLE_C + row,
    }
}

/// One finger touches the first place, drags through the rest and leaves.
pub fn touch(studio: &Studio, tool: CanvasTool, places: &[(f64, f64)]) -> Outcome {
    let mut editor = studio.editor();
    let mut tools = editor.tools();
    tools
        .press(0, Contact::new(tool, at(places[0]), REACH))
        .unwrap();
    places[1..]
        .iter()
        .for_each(|&place| tools.drag(0, at(place)));
    tools.lift(0).unwrap()
}

pub fn tap(studio: &Studio, place: (f64, f64)) -> Outcome {
    touch(studio, CanvasTool::Draw, &[place])
}

/// All that a frame shows of the first 64 beats.
pub fn frame(studio: &Studio) -> Vec<Shape> {
    let window = Window::new(at((0.0, -20.0)), at((64.0, 20.0)), [3_584.0, 1_060.0]);
    let (editor, mut shapes) = (studio.editor(), Vec::new());
    editor
        .canvas()
        .drawing_shapes(window, |shape| shapes.push(shape));
    editor.canvas().shapes(window, |shape| shapes.push(shape));
    shapes
}

#[test]
fn each_finger_is_a_step_of_its_own_and_only_a_finished_one_is_saved() {
    let (studio, home) = app();
    for finger in 0..10 {
        let contact = Contact::new(CanvasTool::Notes, at((0.1, finger.into())), REACH);
        studio.editor().tools().press(finger, contact).unwrap();
    }
    studio.editor().tools().drag(3, at((2.9, 3.0)));
    studio.editor().tools().lift(3).unwrap();
    studio.editor().tools().cancel_touch(5);
    studio.editor().tools().lift(0).unwrap();
    assert_eq!(notes(&studio).len(), 9);

    studio.sleep();
    assert_eq!(
        notes(&open(home.path())),
        [(0.0, 1.0, 60.0), (0.0, 3.0, 65.0)]
    );
    studio.easel().undo();
    assert_eq!(notes(&studio), [(0.0, 3.0, 65.0)]);
}

#[test]
fn eight_quick_taps_are_eight_notes_however_they_lie() {
    let along_a_row = |tap: u8| (0.3 + 0.5 * f64::from(tap), 0.0);
    let up_a_column = |tap: u8| (0.3, f64::from(tap));
    let up_a_slope = |tap: u8| (0.3 + 0.4 * f64::from(tap), 0.9 * f64::from(tap));
    for place in [along_a_row, up_a_column, up_a_slope] {
        let (studio, _home) = app();
        for tap in 0..8 {
            let mut contact = Contact::new(CanvasTool::Draw, at(place(tap)), REACH);
            contact.follows_a_tap = true;
            studio.editor().tools().press(0, contact).unwrap();
            assert_eq!(studio.editor().tools().lift(0).unwrap(), Outcome::Added);
        }
        let notes = notes(&studio);
        assert_eq!(notes.len(), 8);
        assert!(
            notes
                .windows(2)
                .all(|it| it[0].2 != it[1].2 || it[0].0 + it[0].1 <= it[1].0)
        );
    }
}

#[test]
fn a_touch_beside_a_selected_note_is_no_touch_of_that_note() {
    for (place, added) in [
        ((1.5, 0.8), (1.5, 1.0, 62.0)),
        ((2.1, 0.0), (2.0, 1.0, 60.0)),
        ((2.0, -0.7), (2.0, 1.0, 59.0)),
    ] {
        let (studio, _home) = app();
        tap(&studio, (1.1, 0.0));
        assert_eq!(tap(&studio, (1.2, 0.0)), Outcome::Touched);
        assert_eq!(tap(&studio, place), Outcome::Added);
        assert_eq!(notes(&studio), [(1.0, 1.0, 60.0), added]);
    }
}

#[test]
fn only_the_handle_of_a_selected_note_stretches_it() {
    let (studio, _home) = app();
    tap(&studio, (1.1, 0.0));
    assert_eq!(
        touch(&studio, CanvasTool::Notes, &[(2.1, 0.0), (3.9, 0.0)]),
        Outcome::Drew
    );
    studio.easel().undo();
    assert_eq!(
        touch(&studio, CanvasTool::Notes, &[(1.95, 0.0), (3.95, 0.0)]),
        Outcome::Moved
    );
    assert_eq!(
        touch(&studio, CanvasTool::Notes, &[(4.1, 0.0), (5.1, 0.0)]),
        Outcome::Resized
    );
    assert_eq!(notes(&studio), [(3.0, 2.0, 60.0)]);
}

#[test]
fn a_drag_in_the_lane_paints_one_hit_in_each_cell_whatever_is_on_the_brush() {
    let (studio, _home) = app();
    tap(&studio, (1.1, HI_HAT));
    touch(
        &studio,
        CanvasTool::Draw,
        &[(0.1, HI_HAT), (1.9, HI_HAT - 0.6), (0.6, HI_HAT)],
    );
    tap(&studio, (0.1, KICK));
    let hat = |start| (start, 0.5, 42.0);
    assert_eq!(
        notes(&studio),
        [hat(0.0), (0.0, 0.5, 36.0), hat(0.5), hat(1.0), hat(1.5)]
    );
    assert!(
        frame(&studio)
            .iter()
            .all(|shape| shape.kind == ShapeKind::Hit)
    );
    assert_eq!(state(&studio)["settings"]["instrument"], "piano");
}

#[test]
fn with_drums_on_the_brush_the_lane_has_the_whole_kit_and_the_pitches_keep_their_part() {
    let (studio, _home) = app();
    let rows = || state(&studio)["drum_rows"].as_array().unwrap().len();
    studio.easel().choose_instrument("flute").unwrap();
    studio.easel().choose_instrument("drums").unwrap();
    assert_eq!(rows(), 47);
    tap(&studio, (0.1, KICK + 4.0));
    tap(&studio, (1.1, 7.0));

    let piece = studio.snapshot();
    let played = piece
        .notes
        .iter()
        .map(|(_, it)| (it.instrument.as_str(), it.pitch.0));
    assert_eq!(Vec::from_iter(played), [("drums", 49.0), ("flute", 72.0)]);
    studio.easel().choose_instrument("flute").unwrap();
    assert_eq!(
        state(&studio)["drum_rows"],
        serde_json::json!([36, 38, 42, 49])
    );
}

#[test]
fn a_box_across_the_lane_takes_nothing_that_is_scrolled_out_of_sight() {
    let (studio, _home) = app();
    for row in [2.0, -10.0, HI_HAT, KICK] {
        tap(&studio, (1.1, row));
    }
    let mut contact = Contact::new(CanvasTool::Select, at((0.2, 4.0)), REACH);
    contact.seam = [MIDDLE_C - 3.5, LOWEST_DRUM_ROW + 2.5];
    let mut editor = studio.editor();
    editor.tools().press(0, contact).unwrap();
    editor.tools().drag(0, at((4.0, HI_HAT)));
    editor.tools().lift(0).unwrap();
    editor.tools().delete().unwrap();
    drop(editor);
    assert_eq!(notes(&studio), [(1.0, 1.0, 43.0), (1.0, 0.5, 36.0)]);
}
