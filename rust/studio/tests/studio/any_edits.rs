//! Any run of edits to drawings, parts and bars can be saved, undone and redone.

use proptest::prelude::*;
use tonebrush_score::{Beats, Composition, Metre, Mode, Scale, format};
use tonebrush_studio::{Aspect, CanvasTool, Contact, Control, Document, Editor, Point};

use crate::REACH;
use crate::fingers::{KICK, app, at};

/// What to do, a small number to do it with, and the places of a stroke.
type Action = (u8, u8, Vec<(f64, f64)>);

const KINDS: u8 = 32;
const TOOLS: [CanvasTool; 6] = [
    CanvasTool::Draw,
    CanvasTool::Draw,
    CanvasTool::FingerPaint,
    CanvasTool::Notes,
    CanvasTool::Select,
    CanvasTool::Erase,
];

/// Two fingers go over the same places in opposite directions. The second may be cancelled.
fn stroke(editor: &mut Editor, number: usize, places: &[Point]) {
    let mut tools = editor.tools();
    let fingers = [0, 1].into_iter().take(1 + number % 2);
    let place = |finger: u8, step: usize| {
        places[if finger == 0 {
            step
        } else {
            places.len() - 1 - step
        }]
    };
    for finger in fingers.clone() {
        let tool = TOOLS[(number / 2 + usize::from(finger)) % TOOLS.len()];
        tools
            .press(finger, Contact::new(tool, place(finger, 0), REACH))
            .ok();
    }
    for step in 1..places.len() {
        fingers
            .clone()
            .for_each(|finger| tools.drag(finger, place(finger, step)));
    }
    if number.is_multiple_of(3) {
        tools.cancel_touch(1);
    }
    fingers.for_each(|finger| drop(tools.lift(finger)));
}

/// A refusal is as good as any other result, so long as it changes nothing.
fn act(editor: &mut Editor, (kind, number, places): &Action) {
    let (small, is_up) = (usize::from(*number), number % 2 == 0);
    let (part, bar) = (small % 3, u32::from(number % 5));
    let instrument = ["piano", "guitar", "drums", "flute"][small % 4];
    let metre = Metre::usual()[small % 8];
    let key = Scale {
        tonic: *number,
        mode: [Mode::Minor, Mode::MajorPentatonic][small % 2],
    };
    let aspects = [
        Aspect::Row,
        Aspect::Semitone,
        Aspect::Time,
        Aspect::Length,
        Aspect::Stretch,
        Aspect::Loudness,
    ];
    match kind {
        0..=5 => stroke(
            editor,
            small,
            &Vec::from_iter(places.iter().copied().map(at)),
        ),
        6 => stroke(
            editor,
            small,
            &Vec::from_iter(places.iter().map(|it| at((it.0, KICK + it.1 / 4.0)))),
        ),
        7 | 8 => editor.tools().select_all(),
        9 => drop(editor.tools().nudge(aspects[small / 2], is_up)),
        10 if is_up => drop(editor.tools().flip_up()),
        10 => drop(editor.tools().flip_across()),
        11 if is_up => drop(editor.tools().heighten(1.5)),
        11 => drop(editor.tools().quantise()),
        12 => drop(editor.tools().set_glides(is_up)),
        13 => drop(editor.tools().fill(Beats(0.0)..Beats(24.0))),
        14 if is_up => editor.tools().copy(),
        14 => drop(editor.tools().paste()),
        15 => drop(editor.tools().give_to_part(part)),
        16 => drop(editor.tools().add_part(instrument)),
        17 => drop(editor.tools().choose_part(small)),
        18 => drop(editor.tools().set_part_sound(part, instrument)),
        19 if is_up => drop(editor.edit(|it| it.set_part_hidden(part, small < 8))),
        19 => drop(editor.edit(|it| it.set_part_locked(part, small < 4))),
        20 if is_up => drop(editor.edit(|it| it.rename_part(part, "\"Left\" ✋"))),
        20 => drop(editor.edit(|it| it.remove_part(part))),
        21 => drop(
            editor.edit(|it| it.slide_part_control(part, Control::Level, f64::from(*number) / 8.0)),
        ),
        22 if is_up => drop(editor.edit(|it| it.set_pickup(Beats(f64::from(*number) / 4.0)))),
        22 => drop(editor.edit(|it| it.slide_swing(0.5 + f64::from(*number) / 48.0))),
        23 => drop(editor.edit(|it| it.set_metre_at(bar, metre))),
        24 => drop(editor.edit(|it| {
            it.set_key_at(bar, key)
                .and_then(|()| it.transpose_to_scale())
        })),
        25 => drop(editor.edit(|it| it.type_tempo_at(bar, &format!("9{number}.5")))),
        26 => drop(editor.edit(|it| it.insert_bars(bar, 1))),
        27 => drop(editor.edit(|it| it.delete_bars(bar, 2))),
        28 | 29 => drop(editor.edit(|it| it.name_section(bar, instrument))),
        30 => drop(editor.edit(|it| it.repeat_section(bar))),
        _ => drop(editor.edit(|it| it.move_section(bar, is_up))),
    }
    editor.edit(Document::commit);
}

/// The piece after `step` has been taken so many times.
fn after_all(editor: &mut Editor, step: fn(&mut Document), times: usize) -> Composition {
    (0..times).for_each(|_| editor.edit(step));
    editor.document().piece().clone()
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(150))]

    #[test]
    fn any_run_of_edits_survives_saving_and_undoes_to_where_it_began(
        actions in prop::collection::vec((0..KINDS, 0..12u8, prop::collection::vec((0.0..12.0, -4.0..8.0), 1..6)), 1..40),
    ) {
        let (studio, _home) = app();
        let mut editor = studio.editor();
        for action in &actions {
            act(&mut editor, action);
            let piece = editor.document().piece();
            prop_assert_eq!(&format::read(&format::write(piece)).unwrap().composition, piece);
        }

        // No action makes more than two steps.
        let (edited, most_steps) = (editor.document().piece().clone(), 2 * actions.len());
        prop_assert_eq!(after_all(&mut editor, Document::undo, most_steps), Composition::default());
        prop_assert_eq!(after_all(&mut editor, Document::redo, most_steps), edited);
    }
}
