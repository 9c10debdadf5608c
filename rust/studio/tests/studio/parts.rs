//! Parts: their sounds, their strips, and what the tools may touch.

use serde_json::Value;
use tonebrush_score::{Scale, format};
use tonebrush_studio::{CanvasTool, Contact, Control, Format, Refusal, Studio};

use crate::fingers::{KICK, app, at, frame, tap, touch};
use crate::{REACH, exported, notes, open, state};

/// Places on a new piece's palette.
const PIANO: usize = 0;
const GUITAR: usize = 1;
const DRUMS: usize = 8;
/// A second piano comes right after the first, and moves those two on by one.
const LEFT_HAND: usize = 1;

fn of_parts(studio: &Studio, key: &str) -> Vec<Value> {
    let state = state(studio);
    state["parts"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| it[key].clone())
        .collect()
}

/// C5 in the piano's part, and C4 in a second piano part, which is on the brush.
fn two_hands() -> (Studio, tempfile::TempDir) {
    let (studio, home) = app();
    tap(&studio, (0.1, 7.0));
    studio.editor().tools().add_part("piano").unwrap();
    studio
        .edit(|it| it.rename_part(LEFT_HAND, "Left hand"))
        .unwrap();
    tap(&studio, (0.1, 0.0));
    (studio, home)
}

fn set(studio: &Studio, part: usize, control: Control) {
    studio
        .edit(|it| {
            it.slide_part_control(part, control, 1.0)
                .map(|()| it.commit())
        })
        .unwrap();
}

#[test]
fn two_parts_share_an_instrument_and_each_has_its_own_notes_and_colour() {
    let (studio, home) = two_hands();
    drop(studio);
    let studio = open(home.path());
    let (counts, inks) = (of_parts(&studio, "note_count"), of_parts(&studio, "ink"));
    assert_eq!([&counts[PIANO], &counts[LEFT_HAND]], [1, 1]);
    assert_eq!(of_parts(&studio, "own_name")[LEFT_HAND], "Left hand");
    assert_eq!(inks.iter().filter(|it| **it == inks[LEFT_HAND]).count(), 1);
}

#[test]
fn muting_one_hand_sounds_as_the_other_hand_alone() {
    let (studio, _home) = two_hands();
    let both = exported(&studio, Format::Wav);
    set(&studio, LEFT_HAND, Control::Mute);
    let muted = exported(&studio, Format::Wav);
    studio.edit(|it| it.remove_part(LEFT_HAND)).unwrap();
    let alone = exported(&studio, Format::Wav);
    assert!(muted != both && muted[44..88_000] == alone[44..88_000]);
    assert_eq!(notes(&studio), [(0.0, 1.0, 72.0)]);
}

#[test]
fn a_part_keeps_its_notes_and_its_place_when_it_gets_the_sound_of_another() {
    let (studio, _home) = app();
    tap(&studio, (0.1, 0.0));
    studio.editor().tools().choose_part(GUITAR).unwrap();
    touch(&studio, CanvasTool::Draw, &[(2.0, 2.0), (4.0, 2.0)]);
    tap(&studio, (5.1, 2.0));
    let (before, guitars_ink) = (studio.snapshot(), of_parts(&studio, "ink")[GUITAR].clone());
    studio
        .editor()
        .tools()
        .set_part_sound(PIANO, "guitar")
        .unwrap();

    assert_eq!(of_parts(&studio, "note_count")[..2], [1, 2]);
    assert_eq!(of_parts(&studio, "ink")[GUITAR], guitars_ink);
    assert!(
        studio
            .snapshot()
            .notes
            .iter()
            .all(|(_, it)| it.instrument.is("guitar"))
    );
    assert_eq!(studio.snapshot().notes.drawings().count(), 1);
    assert!(matches!(
        studio.editor().tools().set_part_sound(PIANO, "drums"),
        Err(Refusal::OtherKind)
    ));
    studio.easel().undo();
    assert_eq!(studio.snapshot(), before);
}

#[test]
fn the_brush_stays_on_its_part_when_a_change_of_sound_is_undone() {
    let (studio, _home) = two_hands();
    studio
        .editor()
        .tools()
        .set_part_sound(LEFT_HAND, "cello")
        .unwrap();
    studio.easel().undo();
    let state = state(&studio);
    assert_eq!(
        (&state["brush_part"], &state["settings"]["instrument"]),
        (&LEFT_HAND.into(), &"piano".into())
    );
}

#[test]
fn erase_and_select_reach_no_part_that_is_hidden_locked_or_silenced() {
    let ways: [fn(&Studio); 4] = [
        |studio| {
            studio
                .edit(|it| it.set_part_hidden(LEFT_HAND, true))
                .unwrap()
        },
        |studio| {
            studio
                .edit(|it| it.set_part_locked(LEFT_HAND, true))
                .unwrap()
        },
        |studio| set(studio, LEFT_HAND, Control::Mute),
        |studio| set(studio, PIANO, Control::Solo),
    ];
    for put_out_of_reach in ways {
        let (studio, _home) = two_hands();
        touch(&studio, CanvasTool::Draw, &[(0.0, 3.0), (2.0, 3.0)]);
        put_out_of_reach(&studio);

        studio.easel().select_all();
        assert_eq!(state(&studio)["selected_count"], 1);
        studio.easel().select([]);
        touch(&studio, CanvasTool::Select, &[(3.0, -2.0), (-1.0, 9.0)]);
        assert_eq!(state(&studio)["selected_count"], 1);
        touch(&studio, CanvasTool::Erase, &[(0.4, -2.0), (0.4, 9.0)]);
        assert_eq!(notes(&studio), [(0.0, 1.0, 60.0), (0.0, 2.0, 65.0)]);
    }
}

#[test]
fn a_locked_part_refuses_by_name_and_outlasts_clear() {
    let (studio, _home) = two_hands();
    studio
        .edit(|it| it.set_part_locked(LEFT_HAND, true))
        .unwrap();
    let contact = Contact::new(CanvasTool::Draw, at((4.0, 0.0)), REACH);
    let refusal = studio.editor().tools().press(0, contact).unwrap_err();
    assert!(refusal.to_string().starts_with("“Left hand” is locked"));
    assert!(matches!(
        studio.edit(|it| it.delete_bars(1, 1)),
        Err(Refusal::Locked(_))
    ));
    studio.easel().clear().unwrap();
    assert_eq!(notes(&studio), [(0.0, 1.0, 60.0)]);
}

#[test]
fn a_hidden_part_is_not_drawn_until_it_is_painted_in() {
    let (studio, _home) = two_hands();
    studio
        .edit(|it| it.set_part_hidden(LEFT_HAND, true))
        .unwrap();
    assert_eq!(frame(&studio).len(), 1);
    tap(&studio, (4.1, 0.0));
    assert_eq!(frame(&studio).len(), 3);
}

#[test]
fn notes_and_drawings_are_given_to_a_part_of_their_kind() {
    let (studio, _home) = two_hands();
    touch(&studio, CanvasTool::Draw, &[(2.0, 3.0), (4.0, 3.0)]);
    tap(&studio, (0.1, KICK));
    studio.editor().tools().select_part(LEFT_HAND).unwrap();
    assert!(matches!(
        studio.editor().tools().give_to_part(DRUMS + 1),
        Err(Refusal::OtherKind)
    ));
    studio.easel().select_all();
    studio.editor().tools().give_to_part(GUITAR + 1).unwrap();
    assert_eq!(
        of_parts(&studio, "note_count"),
        [0, 0, 3, 0, 0, 0, 0, 0, 0, 1]
    );
    assert_eq!(studio.snapshot().notes.drawings().count(), 1);
}

#[test]
fn painting_and_mixing_alone_leave_a_file_that_earlier_versions_open() {
    let (studio, _home) = app();
    tap(&studio, (0.1, 0.0));
    tap(&studio, (0.1, KICK));
    set(&studio, DRUMS, Control::Mute);
    let file: Value = serde_json::from_slice(&format::write(&studio.snapshot())).unwrap();
    assert_eq!(file["version"], 2);

    studio.edit(|it| it.rename_part(PIANO, "Tune")).unwrap();
    assert!(studio.snapshot().heard("drums").mute);
}

#[test]
fn a_kit_of_a_soundfont_is_a_drum_part_with_every_drum_of_general_midi() {
    let (studio, _home) = app();
    let font = std::path::Path::new("/usr/share/sounds/sf2/FluidR3_GM.sf2");
    let catalogue = studio
        .take_in_sound("FluidR3_GM.sf2", font)
        .unwrap()
        .unwrap();
    let mut offers = catalogue.presets.into_iter();
    studio
        .take_offer(offers.find(|it| it.timbre.is_kit()).unwrap())
        .unwrap();

    let rows = state(&studio)["drum_rows"].as_array().unwrap().clone();
    let clap = rows.iter().position(|key| key == 39).unwrap();
    tap(&studio, (0.1, KICK + clap as f64));
    let piece = studio.snapshot();
    let note = piece.notes.first().unwrap();
    assert_eq!((rows.len(), note.pitch.0), (47, 39.0));
    assert!(piece.is_drums(&note.instrument) && !note.instrument.is_drums());
}

#[test]
fn nothing_that_adds_or_transposes_notes_gets_past_a_lock() {
    let (studio, _home) = two_hands();
    tap(&studio, (0.1, KICK));
    studio
        .edit(|it| it.set_part_locked(DRUMS + 1, true))
        .unwrap();
    studio.edit(|it| it.set_part_locked(PIANO, true)).unwrap();

    studio.editor().tools().add_part("drums").unwrap();
    tap(&studio, (0.1, KICK));
    studio.editor().tools().choose_part(GUITAR + 1).unwrap();
    let typed = studio
        .editor()
        .tools()
        .add_notation("instrument=piano\n1 2 3");
    assert!(matches!(typed, Err(Refusal::Locked(_))), "{typed:?}");
    studio
        .easel()
        .set_scale(Scale::C_MAJOR.transposed(2))
        .unwrap();
    studio.easel().carry_notes().unwrap();
    assert_eq!(
        Vec::from_iter(notes(&studio).iter().map(|it| it.2)),
        [72.0, 62.0, 36.0, 36.0]
    );
}

#[test]
fn what_is_pasted_into_another_piece_is_seen_and_heard_there() {
    let (studio, _home) = two_hands();
    studio.editor().tools().select_part(LEFT_HAND).unwrap();
    studio.easel().copy();
    studio.new_piece();
    studio.editor().tools().add_part("flute").unwrap();
    // The new flute has the id that the left hand had.
    set(&studio, 6, Control::Mute);
    studio.edit(|it| it.set_part_hidden(PIANO, true)).unwrap();

    studio.easel().paste().unwrap();
    assert_eq!(
        Vec::from_iter(frame(&studio).iter().map(|it| it.mark.is_muted)),
        [false]
    );
}
