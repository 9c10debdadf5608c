//! Chords for a melody.

use tonebrush_compose::{Error, fitting_chords, with_found_chords};
use tonebrush_score::{Beats, Chord, Composition, Note, Pitch, Quality, Scale};

use crate::tunes::{self, HAPPY_BIRTHDAY, TWINKLE};

fn harmonised(piece: &Composition) -> Composition {
    piece
        .clone()
        .with_arrangement(with_found_chords(piece).unwrap())
}

fn name_at(piece: &Composition, beat: Beats) -> String {
    piece
        .chord_at(beat)
        .map_or("-".into(), |it| it.name_in(piece.scale))
}

/// The chords of each whole bar, those within one bar joined by a slash.
fn chart(piece: &Composition) -> String {
    let bars = piece.bars();
    let whole = (1..)
        .map(|it| bars.numbered(it))
        .take_while(|bar| bar.start < piece.end());
    let names = whole.map(|bar| {
        let mut names = vec![
            name_at(piece, bar.start),
            name_at(piece, bar.end - Beats(0.1)),
        ];
        names.dedup();
        names.join("/")
    });
    Vec::from_iter(names).join(" ")
}

#[test]
fn traditional_tunes_get_the_chords_of_song_books_and_end_on_a_cadence() {
    let (mut agreed, mut halves) = (0, 0);
    for tune in &tunes::ALL {
        let piece = harmonised(&tune.piece());
        let found = chart(&piece).replace('7', "");
        for (ours, theirs) in found.split(' ').zip(tune.chords.split(' ')) {
            let ends = |bar: &'_ str| {
                [bar.split('/').next(), bar.split('/').next_back()].map(|it| it.map(String::from))
            };
            agreed += ends(ours)
                .iter()
                .zip(ends(theirs))
                .filter(|(a, b)| **a == *b)
                .count();
            halves += 2;
        }
        assert_eq!(
            found.rsplit([' ', '/']).next(),
            tune.chords.rsplit([' ', '/']).next(),
            "{found}"
        );
    }
    println!("Chords: {agreed} of {halves} half bars agree");
    assert!(10 * agreed >= 7 * halves, "{agreed} of {halves}");
}

#[test]
fn happy_birthday_has_its_usual_chords_whatever_key_the_piece_claims() {
    let piece = HAPPY_BIRTHDAY.piece();
    let found = harmonised(&piece);
    assert_eq!(chart(&found), "F C C F F B♭ F/C7 F");
    assert_eq!([0.0, 25.0].map(|it| found.chord_at(Beats(it))), [None; 2]);

    let claiming_c = Composition {
        scale: Scale::C_MAJOR_PENTATONIC,
        ..piece
    };
    assert_eq!(harmonised(&claiming_c).arrangement(), found.arrangement());
}

#[test]
fn the_user_s_chords_are_kept_and_found_ones_follow_a_changed_tune() {
    let piece = harmonised(&TWINKLE.piece());
    let mut arrangement = piece.arrangement().clone();
    let own = Chord::new(Pitch(9.0), Quality::MinorSeventh);
    arrangement.chords.set(Beats(16.0), Some(Some(own)));
    let next = arrangement.chords.next_after(Beats(16.0)).unwrap();
    arrangement.mark_chords(Beats(16.0)..next, false);

    let mut moved = piece.with_arrangement(arrangement);
    moved.notes = moved.notes.map(|note| Note {
        pitch: Pitch(note.pitch.0 + 2.0),
        ..note.clone()
    });
    let again = harmonised(&moved);
    assert_eq!(
        [0.0, 16.0, 47.0].map(|it| name_at(&again, Beats(it))),
        ["D", "Am7", "D"]
    );
    assert_eq!(harmonised(&again), again);
}

#[test]
fn other_choices_hold_the_melody_s_note_and_the_found_one_is_among_them() {
    let piece = harmonised(&HAPPY_BIRTHDAY.piece());
    // Bar 4 rests on F.
    let choices = fitting_chords(&piece, Beats(10.0), 3);
    assert_eq!(
        (choices.len(), Some(choices[0])),
        (3, piece.chord_at(Beats(10.0)))
    );
    assert!(
        choices.iter().all(|it| it.contains(Pitch(65.0))),
        "{choices:?}"
    );
    assert_eq!(fitting_chords(&piece, Beats(400.0), 3), []);
}

#[test]
fn a_piece_with_no_tune_or_no_end_in_sight_is_refused() {
    let with = |instrument, beat| Composition {
        notes: [Note::new(instrument, Beats(beat), Beats(1.0), Pitch(38.0))]
            .into_iter()
            .collect(),
        ..Composition::default()
    };
    assert_eq!(with_found_chords(&with("drums", 0.0)), Err(Error::NoMelody));
    assert_eq!(
        with_found_chords(&with("piano", 8_000.0)),
        Err(Error::TooLong(2_000))
    );
    assert!(with_found_chords(&with("piano", 7_999.0)).is_ok());
}
