//! How finished a MIDI file sounds. With `TONEBRUSH_PEERS` set, as by `./run bench sound`, FluidSynth is measured too.

mod listening;

use std::ops::RangeBounds;

use ebur128::{EbuR128, Mode};
use tonebrush_dsp::{FrameSize, noise_floor};

use self::listening::{DRUMS, Played, Player, RATE, Sound, highest, midi_file, product};
use super::{Desk, say_skipped};

/// Holds Tonebrush to `target`, and prints a row of the table.
fn check(
    name: &str,
    asked: &str,
    target: impl RangeBounds<f64>,
    midi: &[u8],
    measure: impl Fn(&Sound) -> f64,
) {
    let rounded = |player: Player| (100.0 * measure(&player.play(midi))).round() / 100.0;
    let ours = rounded(Player::Tonebrush);
    if std::env::var_os("TONEBRUSH_PEERS").is_some() {
        println!(
            "\n| {name} | {ours} | {} | {asked} |",
            rounded(Player::FluidSynth)
        );
    }
    assert!(target.contains(&ours), "{name}: {ours}");
}

/// How many of `count` sounds, which begin `apart`, are unlike all before them: by over 1.5 dB on average, in thirds of an octave
/// and quarters of their first second, once their levels are made equal.
fn count_different(sound: &Sound, count: u8, apart: f64) -> f64 {
    let print_of = |number: u8| {
        let starts = [0.0, 0.25, 0.5, 0.75].map(|time| f64::from(number) * apart + time);
        let levels = starts
            .map(|start| sound.bands(start, start + 0.25, 1.0 / 3.0))
            .concat();
        let top = highest(levels.iter().copied());
        Vec::from_iter(levels.iter().map(|level| (level - top).max(-50.0)))
    };
    let distance = |a: &[f64], b: &[f64]| {
        let heard = Vec::from_iter(a.iter().zip(b).filter(|(a, b)| a.max(**b) > -50.0));
        heard.iter().map(|(a, b)| (*a - *b).abs()).sum::<f64>() / heard.len() as f64
    };
    let prints = Vec::from_iter((0..count).map(print_of));
    let is_new = |&place: &usize| {
        prints[..place]
            .iter()
            .all(|it| distance(it, &prints[place]) > 1.5)
    };
    (0..prints.len()).filter(is_new).count() as f64
}

#[test]
fn nearly_every_program_sounds_different() {
    let note = |program| Played {
        start: 4.0 * f64::from(program),
        ..Played::on(program)
    };
    let midi = midi_file((0..128).map(note), 512.0);
    check(
        "Programs that sound different, of 128",
        "120",
        120.0..,
        &midi,
        |it| count_different(it, 128, 4.0),
    );
}

#[test]
fn nearly_every_drum_sounds_different() {
    let hit = |number: u8| Played {
        key: 35 + number,
        start: 5.0 * f64::from(number),
        length: 0.25,
        ..Played::on(DRUMS)
    };
    let midi = midi_file((0..47).map(hit), 235.0);
    check(
        "Drum keys that sound different, of 47",
        "45",
        45.0..,
        &midi,
        |it| count_different(it, 47, 5.0),
    );
}

#[test]
fn the_piano_is_stereo() {
    let note = |octave: u8| Played {
        key: 36 + 12 * octave,
        start: 2.0 * f64::from(octave),
        ..Played::on(0)
    };
    let midi = midi_file((0..5).map(note), 10.0);
    check(
        "Piano: correlation of left and right, highest of five Cs",
        "under 0.8",
        ..0.8,
        &midi,
        |sound| {
            highest([0.0, 2.0, 4.0, 6.0, 8.0].map(|start| {
                let [left, right] = sound.between(start, start + 1.0);
                product(&left, &right) / (product(&left, &left) * product(&right, &right)).sqrt()
            }))
        },
    );
}

#[test]
fn a_loud_trumpet_is_brighter() {
    let notes = [(127, 0.0), (30, 2.0)].map(|(velocity, start)| Played {
        velocity,
        start,
        ..Played::on(56)
    });
    check(
        "Trumpet: spectral centroid, velocity 127 over 30",
        "1.35",
        1.35..,
        &midi_file(notes, 4.0),
        |sound| {
            let centroid = |start: f64| {
                let bins = sound.spectrum(start + 0.1, start + 0.9);
                bins.iter().map(|(hz, power)| hz * power).sum::<f64>()
                    / bins.iter().map(|it| it.1).sum::<f64>()
            };
            centroid(0.0) / centroid(2.0)
        },
    );
}

#[test]
fn no_two_snare_hits_in_a_row_are_the_same() {
    let hits = [0.0, 4.0].map(|start| Played {
        key: 38,
        start,
        ..Played::on(DRUMS)
    });
    check(
        "Two equal snare hits: level of their difference, in dB",
        "above -30",
        -30.0..,
        &midi_file(hits, 8.0),
        |sound| {
            // FluidSynth starts a note up to some milliseconds late.
            let [first, second] = [0.0, 4.0].map(|start| {
                let [left, _] = sound.between(start, start + 0.6);
                Vec::from_iter(
                    left.into_iter()
                        .skip_while(|it| it.abs() < 1e-4)
                        .take(24_000),
                )
            });
            let difference = Vec::from_iter(first.iter().zip(&second).map(|(a, b)| a - b));
            10.0 * (product(&difference, &difference) / product(&first, &first)).log10()
        },
    );
}

#[test]
fn a_held_piano_note_dies_away() {
    let midi = midi_file(
        [Played {
            length: 20.0,
            ..Played::on(0)
        }],
        21.0,
    );
    check(
        "Held middle C on the piano after 12 s, in dB",
        "under -45",
        ..-45.0,
        &midi,
        |sound| sound.decibels(12.0, 12.5) - sound.decibels(0.0, 0.2),
    );
}

#[test]
fn a_held_violin_note_has_no_scratch() {
    let midi = midi_file(
        [Played {
            key: 69,
            length: 20.0,
            ..Played::on(40)
        }],
        21.0,
    );
    check(
        "Violin held for 20 s: peak of the noise between partials over its median, in dB",
        "+6",
        ..=6.0,
        &midi,
        |sound| {
            let levels = noise_floor(
                &sound.between(1.0, 20.0)[0],
                RATE,
                FrameSize::at_least(4_096.0),
            );
            // The first and last frames hold the cuts.
            let mut levels = levels[4..levels.len() - 4].to_vec();
            levels.sort_by(f32::total_cmp);
            (levels[levels.len() - 1] - levels[levels.len() / 2]).into()
        },
    );
}

#[test]
fn an_overture_keeps_its_soft_and_its_loud() {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../../shared/data/midi/pieces/overture-2021.mid"
    );
    let Ok(midi) = std::fs::read(path) else {
        return say_skipped("overture");
    };
    check(
        "Loudness range of `overture-2021.mid`, in LU",
        "9",
        9.0..,
        &midi,
        |sound| {
            let mut meter = EbuR128::new(2, RATE as u32, Mode::LRA).unwrap();
            meter.add_frames_f32(&sound.0).unwrap();
            meter.loudness_range().unwrap()
        },
    );
}

#[test]
fn presets_of_a_real_soundfont_are_within_three_decibels_of_fluidsynth() {
    const APART: f64 = 14.0;
    let presets = [
        ("piano", 0),
        ("strings", 48),
        ("trumpet", 56),
        ("synth bass", 38),
        ("sweep pad", 95),
        ("kit", DRUMS),
    ];
    let notes = presets.iter().zip(0..).flat_map(|(&(_, program), number)| {
        let keys = if program == DRUMS {
            [36, 38, 46, 42, 49]
        } else {
            [43, 55, 60, 67, 76]
        };
        let start = move |place: u8| APART * f64::from(number) + 1.5 * f64::from(place);
        let notes = keys.into_iter().zip([100, 50, 127, 80, 110]).zip(0..);
        notes.map(move |((key, velocity), place)| Played {
            key,
            velocity,
            start: start(place),
            ..Played::on(program)
        })
    });
    let midi = midi_file(notes, APART * presets.len() as f64);
    let sounds =
        [Player::TonebrushWithTheFont, Player::FluidSynth].map(|player| player.play(&midi));

    for ((name, _), number) in presets.into_iter().zip(0..) {
        let (from, to) = (APART * f64::from(number), APART * f64::from(number) + 10.0);
        let level = sounds[0].decibels(from, to) - sounds[1].decibels(from, to);
        let [ours, theirs] = sounds.each_ref().map(|sound| sound.bands(from, to, 1.0));
        // What lies 60 dB under the loudest band is each program's own noise.
        let floor = highest(theirs.iter().copied()) - 60.0;
        let band = highest(
            ours.iter()
                .zip(&theirs)
                .map(|(a, b)| (a.max(floor) - b.max(floor)).abs()),
        );
        println!(
            "\nFluidR3's {name} against FluidSynth: level {level:+.1} dB, worst octave {band:.1} dB"
        );
        assert!(
            level.abs() < 3.0 && band < 3.0,
            "{name}: {level} dB, {ours:.1?} against {theirs:.1?}"
        );
    }
}

#[test]
fn every_program_is_read_as_an_instrument_of_its_own_and_written_back() {
    let (desk, note) = (Desk::new(), |program| Played {
        start: f64::from(program),
        ..Played::on(program)
    });
    desk.write("all.mid", midi_file((0..128).map(note), 128.0));
    desk.run("convert all.mid -o all.tonebrush");
    desk.run("convert all.tonebrush -o again.mid");
    let ids = |rows: Vec<serde_json::Value>, key: &str| {
        Vec::from_iter(rows.iter().map(|it| it[key].to_string()))
    };
    let [mut first, again] =
        ["all", "again"].map(|it| ids(desk.rows(&format!("notes {it}.mid --json")), "instrument"));
    assert_eq!(first, again);

    let listed = ids(desk.rows("instruments --all --json"), "id");
    first.sort();
    first.dedup();
    assert!(first.len() == 128 && first.iter().all(|id| listed.contains(id)));
}
