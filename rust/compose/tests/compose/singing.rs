//! Notes from singing, and from claps.

use std::f64::consts::TAU;

use tonebrush_compose::{Error, Listener, Setting, Transcription};
use tonebrush_score::{Beats, Composition, Mode, Scale, Seconds};

use crate::edited;
use crate::singer::{RATE, Random, SINGERS, Sung, in_a_room};
use crate::tunes::{self, HAPPY_BIRTHDAY, TWINKLE};

fn listening_to(samples: &[f32]) -> Listener {
    let mut listener = Listener::new(RATE);
    samples.chunks(1_000).for_each(|block| listener.hear(block));
    listener
}

fn as_piece(heard: &Transcription, tidiness: f64) -> Composition {
    let mut piece = edited(
        &Composition::default(),
        heard.signature_for(&Composition::default()),
    );
    let arrangement = piece.arrangement().clone();
    piece.notes = heard.notes(tidiness, &"piano".into()).into_iter().collect();
    piece.with_arrangement(arrangement)
}

/// The start of each note in beats, and its key.
fn tune_of(piece: &Composition) -> Vec<(f64, f64)> {
    piece
        .notes
        .in_start_order()
        .iter()
        .map(|it| (it.start.0, it.pitch.0))
        .collect()
}

/// The F-measure of what is found in `samples`, where a note is right if its start is within 50 ms and its pitch within 50 cents.
fn f_measure(samples: &[f32], sung: &[Sung]) -> f64 {
    let piece = as_piece(
        &listening_to(samples)
            .tune(Setting::Alone)
            .unwrap()
            .in_recorded_time(),
        0.0,
    );
    let found = Vec::from_iter(
        tune_of(&piece)
            .into_iter()
            .map(|(beat, key)| (piece.tempo.seconds_at(Beats(beat)).0, key)),
    );
    let is_found = |note: &&Sung| {
        found
            .iter()
            .any(|it| (it.0 - note.start).abs() <= 0.05 && (it.1 - note.pitch).abs() <= 0.5)
    };
    2.0 * sung.iter().filter(is_found).count() as f64 / (sung.len() + found.len()) as f64
}

#[test]
fn every_kind_of_voice_is_written_down_in_a_quiet_room_and_in_a_noisy_one() {
    for (name, singer) in SINGERS {
        let mut measures = [0.0; 2];
        for (tune, seed) in tunes::ALL.iter().zip(0..) {
            let (samples, sung) = singer.sing(&tune.piece(), seed);
            for (measure, decibels) in measures.iter_mut().zip([50.0, 20.0]) {
                *measure += f_measure(&in_a_room(&samples, decibels, seed), &sung)
                    / tunes::ALL.len() as f64;
            }
        }
        println!("| {name} | {:.2} | {:.2} |", measures[0], measures[1]);
        assert!(
            measures[0] >= 0.85 && measures[1] >= 0.8,
            "{name}: {measures:?}"
        );
    }
}

#[test]
fn tidy_notes_are_the_tune_that_was_meant_though_the_tempo_wanders_and_the_pitch_sinks() {
    let (mut steps, mut right_times, mut right_intervals, mut right_bars, mut takes) =
        (0, 0, 0, 0, 0);
    for (tune, seed) in tunes::ALL.iter().zip(20..) {
        for (_, singer) in [SINGERS[0], SINGERS[4]] {
            let meant = tune.piece();
            let (samples, _) = singer.sing(&meant, seed);
            let piece = as_piece(
                &listening_to(&in_a_room(&samples, 40.0, seed))
                    .tune(Setting::Alone)
                    .unwrap(),
                1.0,
            );
            let (meant_notes, notes) = (tune_of(&meant), tune_of(&piece));
            // A note that is missed or added may shift the rest, so each step from one note to the next is looked for nearby.
            let moves = |notes: &[(f64, f64)]| {
                Vec::from_iter(
                    notes
                        .windows(2)
                        .map(|it| (it[1].0 - it[0].0, it[1].1 - it[0].1)),
                )
            };
            let (found, slack) = (moves(&notes), notes.len().abs_diff(meant_notes.len()));
            for (place, step) in moves(&meant_notes).iter().enumerate() {
                let near = || {
                    found
                        .iter()
                        .skip(place.saturating_sub(slack))
                        .take(2 * slack + 1)
                };
                right_times += usize::from(near().any(|it| it.0 == step.0));
                right_intervals += usize::from(near().any(|it| it.1 == step.1));
                steps += 1;
            }
            let bars = |it: &Composition| (it.metre, it.arrangement().pickup, it.scale.is_minor());
            (right_bars, takes) = (
                right_bars + usize::from(bars(&piece) == bars(&meant)),
                takes + 1,
            );
        }
    }
    println!(
        "Tidy: of {steps} steps, {right_times} in time and {right_intervals} in pitch. Metre, pickup and mode: {right_bars} of {takes}"
    );
    assert!(10 * right_times >= 9 * steps && 10 * right_intervals >= 9 * steps);
    assert!(4 * right_bars >= 3 * takes);
}

#[test]
fn happy_birthday_comes_back_with_its_key_its_metre_and_its_pickup() {
    let meant = HAPPY_BIRTHDAY.piece();
    let heard = listening_to(&SINGERS[0].1.sing(&meant, 1).0)
        .tune(Setting::Alone)
        .unwrap();
    let piece = as_piece(&heard, 1.0);
    assert_eq!(tune_of(&piece), tune_of(&meant));
    assert_eq!(
        (piece.scale, piece.metre, piece.arrangement().pickup),
        (meant.scale, meant.metre, Beats(1.0))
    );
    assert!((piece.tempo.opening_bpm() - 108.0).abs() <= 3.0);

    let [sung, halfway, tidy] = [0.0, 0.5, 1.0].map(|it| tune_of(&as_piece(&heard, it))[9]);
    assert!(sung != tidy && (2.0 * halfway.0 - sung.0 - tidy.0).abs() < 1e-3);
    assert!((2.0 * halfway.1 - sung.1 - tidy.1).abs() < 1e-3);
}

#[test]
fn free_singing_goes_into_the_time_and_the_key_of_a_piece() {
    let piece = Composition {
        scale: Scale {
            tonic: 2,
            mode: Mode::Major,
        },
        ..Composition::default()
    };
    let meant = TWINKLE.piece();
    let heard = listening_to(&SINGERS[0].1.sing(&meant, 2).0)
        .tune(Setting::Into(&piece, Beats(8.0)))
        .unwrap();
    let moved = Vec::from_iter(
        tune_of(&meant)
            .into_iter()
            .map(|(beat, key)| (beat + 8.0, key + 2.0)),
    );
    assert_eq!(tune_of(&as_piece(&heard, 1.0)), moved);
    assert_eq!(heard.signature_for(&piece), []);
}

#[test]
fn singing_along_lands_on_the_piece_s_beats_though_it_is_late_and_flat() {
    let (piece, mut random) = (TWINKLE.piece(), Random(3));
    let seconds = |beat| piece.tempo.seconds_at(beat).0 + 0.09;
    let sung = Vec::from_iter(piece.notes.in_start_order().iter().map(|note| Sung {
        start: seconds(note.start) + 0.03 * random.next(),
        end: seconds(note.end()) - 0.1,
        pitch: note.pitch.0 - 0.6,
    }));
    let heard = listening_to(&SINGERS[0].1.voice(&sung, &mut random))
        .tune(Setting::Over(&piece, Seconds(0.0)));
    assert_eq!(tune_of(&as_piece(&heard.unwrap(), 1.0)), tune_of(&piece));
}

#[test]
fn ink_follows_the_voice_within_a_twentieth_of_a_second() {
    let note = Sung {
        start: 0.5,
        end: 1.5,
        pitch: 64.0,
    };
    let samples = SINGERS[0].1.voice(&[note], &mut Random(4));
    let ink = Vec::from_iter(listening_to(&samples[..RATE as usize]).ink(0));
    assert!(
        ink.len() as f64 * Listener::INK_STEP.0 > 0.95,
        "{}",
        ink.len()
    );
    assert!(ink[..24].iter().all(Option::is_none));
    assert!(
        ink[33..]
            .iter()
            .all(|it| (it.unwrap().0 - 64.0).abs() < 0.5)
    );
}

/// A boom, a slap or a hiss at each of `hits`, which are seconds and General MIDI keys.
fn beatboxing(hits: &[(f64, u8)]) -> Vec<f32> {
    let (mut random, mut samples) = (
        Random(5),
        vec![0.0; ((hits[hits.len() - 1].0 + 1.0) * RATE) as usize],
    );
    for &(start, key) in hits {
        let (mut smooth, mut last) = (0.0, 0.0);
        for (frame, sample) in samples[(start * RATE) as usize..]
            .iter_mut()
            .take(4_000)
            .enumerate()
        {
            let (time, noise) = (frame as f64 / RATE, random.next());
            smooth += 0.3 * (noise - smooth);
            *sample += match key {
                36 => (0.6 * (TAU * 90.0 * time).sin() + 0.1 * smooth) * (-time / 0.04).exp(),
                42 => 0.1 * (noise - std::mem::replace(&mut last, noise)) * (-time / 0.02).exp(),
                _ => 0.8 * smooth * (-time / 0.03).exp(),
            } as f32;
        }
    }
    in_a_room(&samples, 25.0, 6)
}

#[test]
fn beatboxing_becomes_a_kick_a_snare_and_a_hi_hat_and_hands_become_claps() {
    let bar = [36, 42, 38, 42, 36, 36, 38, 42];
    let hits = Vec::from_iter((0..24).map(|it| (0.4 + 0.3 * it as f64, bar[it % 8])));
    let piece = as_piece(
        &listening_to(&beatboxing(&hits))
            .drums(Setting::Alone)
            .unwrap(),
        1.0,
    );
    assert_eq!(
        tune_of(&piece),
        Vec::from_iter((0..24).map(|it| (it as f64 / 2.0, bar[it % 8].into())))
    );
    assert_eq!(piece.tempo.opening_bpm(), 100.0);

    let claps = beatboxing(&[0.5, 1.1, 1.7, 2.0, 2.3, 2.9].map(|it| (it, 39)));
    let piece = as_piece(&listening_to(&claps).drums(Setting::Alone).unwrap(), 1.0);
    assert_eq!(
        tune_of(&piece),
        [0.0, 1.0, 2.0, 2.5, 3.0, 4.0].map(|it| (it, 39.0))
    );
    assert_eq!(
        listening_to(&claps).tune(Setting::Alone).err(),
        Some(Error::OnlyHits)
    );
}

#[test]
fn what_holds_no_tune_is_named_for_what_it_is() {
    let verdict = |samples: &[f32]| listening_to(samples).tune(Setting::Alone).err();
    let mut random = Random(7);
    let noise = Vec::from_iter((0..60_000).map(|_| 0.1 * random.next() as f32));
    assert_eq!(verdict(&[]), Some(Error::Silence));
    assert_eq!(verdict(&[0.0; 30_000]), Some(Error::Silence));
    assert_eq!(verdict(&noise), Some(Error::Noise));
    assert_eq!(
        listening_to(&noise[..]).drums(Setting::Alone).err(),
        Some(Error::NoHits)
    );

    let mut choir = vec![0.0; 200_000];
    for (shift, seed) in [(0.0, 1), (-8.0, 2), (-5.0, 3)] {
        let (voice, _) = crate::singer::Singer {
            shift,
            ..SINGERS[0].1
        }
        .sing(&TWINKLE.piece(), seed);
        choir.iter_mut().zip(voice).for_each(|(sum, it)| *sum += it);
    }
    assert_eq!(verdict(&choir), Some(Error::SeveralVoices));

    // In speech the pitch slides through every syllable.
    let mut phase = 0.0;
    let speech = (0..100_000).map(|frame| {
        let syllables = f64::from(frame) / RATE * 4.3;
        phase +=
            130.0 * (0.3 * (1.7 * syllables.floor()).sin() - 0.3 * syllables.fract()).exp2() / RATE;
        let buzz: f64 = (1..8)
            .map(|it| (TAU * phase * f64::from(it)).sin() / f64::from(it))
            .sum();
        (0.1 * buzz * (TAU * syllables / 2.0).sin().abs().powi(2)) as f32
    });
    assert_eq!(verdict(&Vec::from_iter(speech)), Some(Error::Speech));
}
