//! Bars and sections, filling a range, and quantising.

use serde_json::{Value, json};
use tonebrush_score::{Beats, Metre, Mode, Scale, Seconds};
use tonebrush_studio::{CanvasTool, Refusal, Studio, Switch};

use crate::fingers::{KICK, app, tap, touch};
use crate::{notes, state};

fn timeline(studio: &Studio) -> Value {
    serde_json::to_value(studio.editor().document().timeline()).unwrap()
}

fn pitches(studio: &Studio) -> Vec<f64> {
    notes(studio).iter().map(|it| it.2).collect()
}

/// A bar each of C, D, E and F. The second and third are the verse, and the fourth is the chorus.
fn song() -> (Studio, tempfile::TempDir) {
    let (studio, home) = app();
    (0..4).for_each(|bar| _ = tap(&studio, (f64::from(4 * bar) + 0.1, bar.into())));
    studio.edit(|it| it.name_section(2, " Verse ")).unwrap();
    studio.edit(|it| it.name_section(4, "Chorus")).unwrap();
    (studio, home)
}

#[test]
fn sections_are_repeated_and_moved_with_their_notes() {
    let (studio, _home) = song();
    studio.edit(|it| it.repeat_section(4)).unwrap();
    assert_eq!(studio.edit(|it| it.move_section(3, true)).unwrap(), 3);
    assert_eq!(pitches(&studio), [60.0, 65.0, 62.0, 64.0, 65.0]);
    assert_eq!(
        timeline(&studio)["sections"],
        json!([
            {"name": "Chorus", "start": 4.0, "end": 8.0},
            {"name": "Verse", "start": 8.0, "end": 16.0},
            {"name": "Chorus", "start": 16.0, "end": 20.0},
        ])
    );
    assert!(matches!(
        studio.edit(|it| it.move_section(5, true)),
        Err(Refusal::SectionAtTheEdge)
    ));
    assert!(matches!(
        studio.edit(|it| it.repeat_section(1)),
        Err(Refusal::NoSection)
    ));
}

#[test]
fn bars_without_a_name_keep_none_when_a_section_moves_before_them() {
    let (studio, _home) = song();
    assert_eq!(studio.edit(|it| it.move_section(2, false)).unwrap(), 1);
    assert_eq!(pitches(&studio), [62.0, 64.0, 60.0, 65.0]);
    assert_eq!(
        timeline(&studio)["sections"][0],
        json!({"name": "Verse", "start": 0.0, "end": 8.0})
    );
}

#[test]
fn a_last_section_that_ends_in_rests_is_still_whole_after_it_has_moved_there_and_back() {
    let (studio, _home) = song();
    touch(&studio, CanvasTool::Erase, &[(8.3, 2.0)]);
    let before = notes(&studio);
    let bar = studio.edit(|it| it.move_section(2, true)).unwrap();
    studio.edit(|it| it.move_section(bar, false)).unwrap();
    assert_eq!(notes(&studio), before);
}

#[test]
fn changes_at_a_bar_hold_from_there_and_go_when_what_held_before_is_set_again() {
    let (studio, _home) = song();
    let (plain, waltz) = (studio.snapshot(), Metre { count: 3, unit: 4 });
    studio.edit(|it| it.set_metre_at(2, waltz)).unwrap();
    studio
        .edit(|it| {
            it.set_key_at(
                3,
                Scale {
                    tonic: 5,
                    mode: Mode::Major,
                },
            )
        })
        .unwrap();
    studio.edit(|it| it.type_tempo_at(3, "62,5")).unwrap();
    assert_eq!(timeline(&studio)["keys"][0]["beat"], 7.0);
    assert_eq!(
        studio
            .snapshot()
            .tempo
            .seconds_between(Beats(7.0), Beats(8.0)),
        Seconds(0.96)
    );

    // The row of B is B flat in F major.
    tap(&studio, (6.1, 6.0));
    tap(&studio, (7.1, 6.0));
    assert_eq!(pitches(&studio)[2..4], [71.0, 70.0]);
    tap(&studio, (7.1, 5.5));
    assert_eq!(state(&studio)["selection"]["pitch_name"], "B♭4");

    studio.edit(|it| it.remove_tempo_changes_in(3)).unwrap();
    studio.edit(|it| it.set_key_at(3, Scale::C_MAJOR)).unwrap();
    studio
        .edit(|it| it.set_metre_at(2, Metre::default()))
        .unwrap();
    let piece = studio.snapshot();
    assert_eq!(
        (&piece.tempo, piece.arrangement()),
        (&plain.tempo, plain.arrangement())
    );
}

#[test]
fn a_loop_and_a_new_bar_keep_to_the_lines_after_a_pickup() {
    let (studio, _home) = app();
    studio.edit(|it| it.set_pickup(Beats(1.0))).unwrap();
    tap(&studio, (0.1, 0.0));
    tap(&studio, (1.1, 1.0));
    studio.edit(|it| it.insert_bars(0, 2)).unwrap();
    studio.easel().set_looping(true);
    assert_eq!(notes(&studio), [(0.0, 1.0, 60.0), (9.0, 1.0, 62.0)]);
    assert_eq!(studio.easel().looped(), Some(Beats(0.0)..Beats(13.0)));
    assert!(studio.edit(|it| it.set_pickup(Beats(5.0))).is_err());
}

#[test]
fn a_range_is_filled_in_step_with_the_selection_and_no_further() {
    let (studio, _home) = app();
    for beat in [4.1, 6.1] {
        tap(&studio, (beat, KICK));
    }
    studio.easel().select_all();
    studio
        .editor()
        .tools()
        .fill(Beats(0.0)..Beats(13.0))
        .unwrap();
    let starts = Vec::from_iter(notes(&studio).iter().map(|it| it.0));
    assert_eq!(starts, [0.0, 2.0, 4.0, 6.0, 8.0, 10.0, 12.0]);

    studio.easel().undo();
    studio.easel().select_all();
    let no_room = studio.editor().tools().fill(Beats(4.0)..Beats(8.0));
    assert!(matches!(no_room, Err(Refusal::NoRoom)));
}

#[test]
fn quantising_moves_notes_to_the_grid_and_leaves_ink_where_it_is() {
    let (studio, _home) = app();
    studio.editor().set(Switch::Snap, false);
    touch(&studio, CanvasTool::Notes, &[(0.4, 0.0), (2.1, 0.0)]);
    touch(&studio, CanvasTool::Draw, &[(3.15, 2.0), (4.65, 2.0)]);
    studio.easel().select_all();
    studio.editor().tools().quantise().unwrap();
    assert_eq!(notes(&studio), [(0.5, 1.5, 60.0), (3.0, 1.5, 64.0)]);
    let piece = studio.snapshot();
    assert_eq!(
        piece.notes.drawings().next().unwrap().1.span(),
        Beats(3.15)..Beats(4.65)
    );
}

#[test]
fn a_repeat_takes_its_pickup_into_the_bar_before_it() {
    let (studio, _home) = app();
    studio
        .edit(|it| it.set_metre(Metre { count: 3, unit: 4 }))
        .unwrap();
    studio.edit(|it| it.set_pickup(Beats(1.0))).unwrap();
    for (beat, row) in [(0.1, 4.0), (1.1, 0.0), (4.1, 2.0)] {
        tap(&studio, (beat, row));
    }
    studio.edit(|it| it.name_section(0, "Verse")).unwrap();
    studio.edit(|it| it.repeat_section(0)).unwrap();

    let tune = Vec::from_iter(notes(&studio).iter().map(|it| (it.0, it.2)));
    assert_eq!(tune[3..], [(6.0, 67.0), (7.0, 60.0), (10.0, 64.0)]);
    assert!(studio.snapshot().arrangement().metres.is_empty());
    assert_eq!(
        timeline(&studio)["sections"][1],
        json!({"name": "Verse", "start": 7.0, "end": 13.0})
    );
}
