use tonebrush_dsp::{peak, rms};
use tonebrush_score::{Channel, Edit, History, Pitch, TempoMap};

use super::*;

/// At 60 beats a minute, so that a beat is a second.
pub(super) fn piece(notes: &[(&str, f64, f64, f64)]) -> Composition {
    let notes = notes
        .iter()
        .map(|&(id, start, length, key)| Note::new(id, Beats(start), Beats(length), Pitch(key)));
    Composition {
        tempo: TempoMap::steady(60.0).unwrap(),
        notes: notes.collect(),
        ..Composition::default()
    }
}

pub(super) fn renderer(piece: &Composition, from: f64) -> Renderer {
    Renderer::new(
        piece.clone(),
        Default::default(),
        Beats(from),
        SampleRate::USUAL,
        Arc::default(),
    )
}

pub(super) fn left_of(renderer: &mut Renderer, seconds: usize, ticks_per_block: usize) -> Vec<f32> {
    let mut ticks = vec![Buses::SILENCE; seconds * 750];
    ticks
        .chunks_mut(ticks_per_block)
        .for_each(|block| _ = renderer.render(block, |_| {}));
    ticks.iter().flat_map(|tick| tick.notes.left).collect()
}

#[test]
fn a_note_starts_on_its_very_sample() {
    let early = left_of(
        &mut renderer(&piece(&[("piano", 0.0, 0.3, 60.0)]), 0.0),
        1,
        10,
    );
    let late = left_of(
        &mut renderer(&piece(&[("piano", 1_001.0 / 48_000.0, 0.3, 60.0)]), 0.0),
        1,
        10,
    );
    assert!(peak(&early) > 0.05);
    assert_eq!(peak(&late[..1_001]), 0.0);
    assert_eq!(late[1_001..], early[..48_000 - 1_001]);
}

#[test]
fn the_size_of_the_blocks_changes_no_sample() {
    let piece = piece(&[
        ("violin", 0.0133, 1.0, 70.0),
        ("piano", 0.26666, 0.01, 50.0),
        ("drums", 0.5, 0.1, 38.0),
    ]);
    let [small, large] = [1, 250].map(|ticks| left_of(&mut renderer(&piece, 0.0), 2, ticks));
    assert!(small == large);
}

#[test]
fn starting_inside_a_note_fades_into_the_same_sound() {
    let piece = piece(&[("flute", 0.0, 12.0, 72.0)]);
    let whole = left_of(&mut renderer(&piece, 0.0), 11, 50);
    for second in [1, 10] {
        let joined = left_of(&mut renderer(&piece, second as f64), 1, 50);
        assert!(peak(&joined[..16]) < 0.005);
        assert!((rms(&joined) / rms(&whole[second * 48_000..][..48_000]) - 1.0).abs() < 0.05);
    }
}

#[test]
fn an_edit_silences_a_deleted_note_and_sounds_a_new_one_when_it_is_due() {
    let mut history = History::new(piece(&[("cello", 0.0, 9.0, 48.0)]));
    let mut renderer = renderer(history.composition(), 0.0);
    left_of(&mut renderer, 1, 10);

    let (id, note) = history.composition().notes.iter().next().unwrap();
    history
        .apply(Edit::Note(
            id,
            Some(Note {
                start: Beats(1.5),
                ..note.clone()
            }),
        ))
        .unwrap();
    renderer.follow(history.composition().clone());

    let sound = left_of(&mut renderer, 1, 10);
    assert!(
        peak(&sound[..200]) > 0.01,
        "the old note was chopped, not faded"
    );
    assert_eq!(peak(&sound[1_000..24_000]), 0.0);
    assert!(peak(&sound[24_000..]) > 0.05);
}

#[test]
fn closing_the_hi_hat_stops_its_ring() {
    let ring_after = |key: f64| {
        let both = left_of(
            &mut renderer(
                &piece(&[("drums", 0.0, 0.1, 46.0), ("drums", 0.1, 0.1, key)]),
                0.0,
            ),
            1,
            10,
        );
        let second = left_of(
            &mut renderer(&piece(&[("drums", 0.1, 0.1, key)]), 0.0),
            1,
            10,
        );
        both[6_000..] != second[6_000..]
    };
    assert!(!ring_after(42.0));
    assert!(ring_after(36.0));
}

#[test]
fn notes_beyond_the_last_voice_are_counted() {
    let mut renderer = renderer(
        &piece(&vec![("piano", 0.0, 0.01, 60.0); MAX_VOICES + 3]),
        0.0,
    );
    renderer.render(&mut [Buses::SILENCE], |_| {});
    assert_eq!(renderer.left_out(), 3);
}

#[test]
fn a_loop_sounds_as_its_bars_would_if_they_were_written_out() {
    let bar = |at: f64| {
        [
            ("piano", at, 0.3, 60.0),
            ("timpani", at + 0.4, 0.1, 48.0),
            ("violin", at + 0.5, 0.2001, 70.0),
        ]
    };
    let lap = 33_605.0 / 48_000.0;
    let written_out = left_of(
        &mut renderer(&piece(&[0.0, lap, 2.0 * lap].map(bar).concat()), 0.0),
        2,
        20,
    );

    // What starts on the loop's end is not part of it.
    let mut looping = renderer(
        &piece(&[&bar(0.0)[..], &[("trumpet", lap, 1.0, 70.0)]].concat()),
        0.0,
    );
    looping.set_loop(Some(Beats(0.0)..Beats(lap)));
    assert_eq!(looping.beat_after(33_605 + 4_800), Beats(0.1));
    assert!(left_of(&mut looping, 2, 20) == written_out && !looping.is_finished());
}

#[test]
fn a_loop_lets_go_of_a_long_note_and_plays_what_is_added_behind_the_playhead() {
    let mut history = History::new(piece(&[("flute", 0.9, 60.0, 72.0)]));
    let mut renderer = renderer(history.composition(), 0.0);
    renderer.set_loop(Some(Beats(0.0)..Beats(1.0)));
    left_of(&mut renderer, 1, 7);
    assert_eq!(peak(&left_of(&mut renderer, 1, 7)[9_600..43_000]), 0.0);

    let note = Note::new("piano", Beats(0.5), Beats(0.1), Pitch(60.0));
    history.apply(Edit::Note(NoteId(1), Some(note))).unwrap();
    renderer.follow(history.composition().clone());
    let sound = left_of(&mut renderer, 1, 7);
    assert!(peak(&sound[9_600..24_000]) == 0.0 && peak(&sound[24_000..26_000]) > 0.05);
}

#[test]
fn a_loop_of_no_length_is_no_loop() {
    let mut renderer = renderer(&piece(&[("piano", 0.0, 0.1, 60.0)]), 0.0);
    renderer.set_loop(Some(Beats(0.5)..Beats(0.5)));
    left_of(&mut renderer, 1, 20);
    assert!(renderer.is_finished());
}

#[test]
fn level_pan_mute_and_solo_act_on_their_instrument_alone() {
    let duet = piece(&[("cello", 0.0, 1.0, 48.0), ("sine", 0.0, 1.0, 72.0)]);
    let left_with = |id: &str, channel: Channel| {
        let mix = duet.mix.with(id, channel);
        left_of(
            &mut renderer(
                &Composition {
                    mix,
                    ..duet.clone()
                },
                0.0,
            ),
            1,
            50,
        )
    };
    let (usual, sine) = (
        Channel::default(),
        left_of(
            &mut renderer(&piece(&[("sine", 0.0, 1.0, 72.0)]), 0.0),
            1,
            50,
        ),
    );
    let differs_by =
        |sound: Vec<f32>| peak(&Vec::from_iter(sound.iter().zip(&sine).map(|(a, b)| a - b)));

    assert!(differs_by(left_with("cello", usual)) > 0.05);
    assert_eq!(
        differs_by(left_with(
            "Cello",
            Channel {
                mute: true,
                ..usual
            }
        )),
        0.0
    );
    assert_eq!(
        differs_by(left_with(
            "sine",
            Channel {
                solo: true,
                ..usual
            }
        )),
        0.0
    );
    assert!(differs_by(left_with("cello", Channel { pan: 1.0, ..usual })) < 1e-6);
    let halved = left_with(
        "sine",
        Channel {
            solo: true,
            level: 0.5,
            ..usual
        },
    );
    assert!((rms(&halved) / rms(&sine) - 0.25).abs() < 1e-4);
}

#[test]
fn muting_a_note_that_sounds_makes_no_click() {
    let mut piece = piece(&[("sine", 0.0, 9.0, 48.3)]);
    let mut renderer = renderer(&piece, 0.0);
    let mut sound = left_of(&mut renderer, 1, 10);
    piece.mix = piece.mix.with(
        "sine",
        Channel {
            mute: true,
            ..Channel::default()
        },
    );
    renderer.follow(piece);
    sound.extend(left_of(&mut renderer, 1, 10));

    let steepest = |part: &[f32]| {
        peak(&Vec::from_iter(
            part.windows(2).map(|pair| pair[1] - pair[0]),
        ))
    };
    assert!(steepest(&sound[47_000..]) < 1.1 * steepest(&sound[40_000..47_000]));
    assert_eq!(peak(&sound[50_000..]), 0.0);
}

#[test]
fn the_levels_are_those_of_each_part_and_of_the_whole() {
    let mut renderer = renderer(
        &piece(&[("cello", 0.0, 0.5, 48.0), ("sine", 0.0, 2.0, 72.0)]),
        0.0,
    );
    renderer.limit_voices(99);
    let sound = left_of(&mut renderer, 1, 25);
    let (levels, heard) = (renderer.take_levels(), peak(&sound[48_000 - 25 * TICK..]));
    assert_eq!((levels.parts[0], levels.backing), (0.0, 0.0));
    assert!((levels.parts[1] - heard).abs() < 1e-4 && (levels.master - heard).abs() < 1e-4);
}
