//! Any run of all that a user can do to a piece.

use proptest::prelude::*;
use tonebrush_score::{Composition, Metre, Mode, Scale, format};
use tonebrush_studio::{Aspect, BackingField, Control, Error, Field, Switch};

use super::*;

/// Which action, and numbers for it to use as it likes.
type Action = (u8, usize, Vec<(f64, f64)>);

fn act(studio: &Studio, audio: &Path, (kind, choice, places): &Action) -> Result<(), Error> {
    fn pick<T: Copy>(options: &[T], choice: usize) -> T {
        options[choice % options.len()]
    }
    use {Aspect::*, Mode::*};
    let (choice, (x, y)) = (*choice, places[0]);
    let instrument = pick(&["piano", "guitar", "drums", "sine"], choice);
    match kind {
        0..=7 => {
            stroke(
                studio,
                pick(
                    &[
                        Tool::Notes,
                        Tool::Notes,
                        Tool::Glide,
                        Tool::Select,
                        Tool::Erase,
                        Tool::Backing,
                    ],
                    choice,
                ),
                places,
            );
            return Ok(());
        }
        8 => return studio.add_backing("hum.wav", audio),
        _ => {}
    }

    let mut easel = studio.easel();
    match kind {
        9..=11 => easel.select_all(),
        12..=15 => easel.nudge(
            pick(
                &[Row, Semitone, Octave, Time, Length, Stretch, Loudness],
                choice,
            ),
            y > 0.0,
        )?,
        16 => easel.copy(),
        17 => easel.paste()?,
        18 => easel.duplicate()?,
        19 => easel.delete()?,
        20 => easel.set_instrument(instrument)?,
        21 => easel.choose_instrument(instrument)?,
        22 | 23 => easel.set_scale(Scale {
            tonic: choice as u8 % 12,
            mode: pick(
                &[
                    Major,
                    Minor,
                    MajorPentatonic,
                    MinorPentatonic,
                    Blues,
                    Chromatic,
                    Free,
                ],
                choice,
            ),
        })?,
        24 | 25 => easel.carry_notes()?,
        26 => easel.set_metre(Metre {
            count: choice as u8 % 9,
            unit: 4,
        })?,
        27 => easel.slide_tempo(x * 31.7)?,
        28 => easel.slide_control(
            Some(instrument).filter(|_| x > 2.0),
            pick(
                &[Control::Level, Control::Pan, Control::Mute, Control::Solo],
                choice / 4,
            ),
            y / 7.0,
        )?,
        29 => easel.type_backing(
            pick(
                &[
                    BackingField::Start,
                    BackingField::From,
                    BackingField::To,
                    BackingField::Pitch,
                ],
                choice,
            ),
            &(x / 9.0).to_string(),
        )?,
        30 => easel.step_backing(BackingField::Speed, y > 0.0)?,
        31 => easel.remove_backing()?,
        32 => easel.set(Switch::Snap, y > 0.0),
        33 => easel.set_cells_per_beat(choice as u8 % 5),
        34 => easel.add_at_cursor()?,
        35 => easel.visit_next(y > 0.0)?,
        36 => easel.step_field(
            pick(&[Field::Pitch, Field::Start, Field::Length], choice),
            y > 0.0,
        )?,
        37 => easel.rename(&format!("=\"{x}\"/🎵"))?,
        _ => easel.clear()?,
    }
    easel.end_slide();
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(128))]

    #[test]
    fn every_edit_survives_a_save_and_all_of_them_undone_give_the_piece_as_it_was(
        actions in prop::collection::vec((0..39u8, 0..840usize, prop::collection::vec((-1.0..9.0, -9.0..9.0), 1..5)), 1..60),
    ) {
        let (studio, home) = new_studio();
        let audio = home.path().join("hum.wav");
        recording(&audio, &[220.0]);
        studio.open_piece("example/puddles").unwrap();

        let mut states: Vec<Composition> = vec![studio.snapshot()];
        for action in actions.iter().take_while(|_| studio.snapshot().notes.len() < 2_000) {
            let (before, is_done) = (state(&studio)["revision"].clone(), act(&studio, &audio, action).is_ok());
            let piece = studio.snapshot();
            if state(&studio)["revision"] == before {
                prop_assert_eq!(&piece, states.last().unwrap());
            } else {
                prop_assert!(is_done, "a refusal changed the piece");
                prop_assert_eq!(&format::read(&format::write(&piece)).unwrap().composition, &piece);
                states.push(piece);
            }
        }

        for earlier in states.iter().rev().skip(1) {
            studio.easel().undo();
            prop_assert_eq!(&studio.snapshot(), earlier);
        }
        prop_assert_eq!(&state(&studio)["can_undo"], false);
        states.iter().for_each(|_| studio.easel().redo());
        drop(studio);
        prop_assert_eq!(&open(home.path()).snapshot(), states.last().unwrap());
    }
}
