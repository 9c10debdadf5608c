//! Plays the engine as a device would. Every callback here runs under an allocator guard.

use std::time::{Duration, Instant};

use assert_no_alloc::{assert_no_alloc, violation_count};
use tonebrush_dsp::peak;
use tonebrush_score::{Beats, Composition, Note, Pitch, Seconds, TempoMap};
use tonebrush_synth::{
    Engine, Fader, GrainSource, Instrument, Length, Mixer, PlayerParameters, SampleRate, Sound,
    SoundscapeParameters,
};

const CALLBACK_FRAMES: usize = 192;

fn dry_engine() -> (Engine, Mixer) {
    let engine = Engine::new().unwrap();
    engine.set_reverb(false);
    let mixer = engine.connect(SampleRate::USUAL);
    (engine, mixer)
}

/// The left channel of some callbacks.
fn pull(mixer: &mut Mixer, callbacks: usize) -> Vec<f32> {
    let mut out = vec![0.0; 2 * CALLBACK_FRAMES * callbacks];
    assert_no_alloc(|| {
        out.chunks_mut(2 * CALLBACK_FRAMES)
            .for_each(|buffer| mixer.fill(buffer))
    });
    assert_eq!(violation_count(), 0, "the callback allocated or freed");
    out.into_iter().step_by(2).collect()
}

/// Pulls no faster than a device, so that the other threads keep up.
fn pull_until(mixer: &mut Mixer, mut is_done: impl FnMut(&[f32]) -> bool) -> Vec<f32> {
    let (start, mut heard) = (Instant::now(), Vec::new());
    while !is_done(&heard) {
        assert!(
            start.elapsed() < Duration::from_secs(60),
            "it never happened"
        );
        heard.extend(pull(mixer, 1));
        std::thread::sleep(Duration::from_millis(4));
    }
    heard
}

fn held(id: &str, key: f64) -> Sound {
    Sound::new(Instrument::named(id).unwrap(), Pitch(key), Length::Held)
}

/// At 60 beats a minute.
fn piece(notes: &[(&str, f64, f64)]) -> Composition {
    let notes = notes
        .iter()
        .map(|&(id, start, length)| Note::new(id, Beats(start), Beats(length), Pitch(60.0)));
    Composition {
        tempo: TempoMap::steady(60.0).unwrap(),
        notes: notes.collect(),
        ..Composition::default()
    }
}

fn roughest(samples: &[f32]) -> f32 {
    samples
        .windows(3)
        .map(|run| (run[0] - 2.0 * run[1] + run[2]).abs())
        .fold(0.0, f32::max)
}

#[test]
fn a_note_that_is_struck_for_a_later_time_waits_for_its_tick() {
    let onset = |wait: Option<f64>| {
        let (engine, mut mixer) = dry_engine();
        pull(&mut mixer, 10);
        // The stream's time is that of its latest tick, which began 64 frames ago.
        let now = engine.stream_time().seconds.0 + 64.0 / 48e3;
        let _note = engine.strike_at(held("sine", 69.0), Seconds(wait.map_or(0.0, |it| now + it)));
        pull(&mut mixer, 100)
            .iter()
            .position(|it| it.abs() > 1e-4)
            .unwrap() as f64
            / 48e3
    };
    for wait in [0.0, 0.0107, 0.1234, 0.3] {
        let error = onset(Some(wait)) - onset(None) - wait;
        assert!(error.abs() < 0.0007, "{wait}: {error}");
    }
}

#[test]
fn the_guard_sees_an_allocation() {
    assert_no_alloc(|| std::hint::black_box(Box::new(1)));
    assert_eq!(violation_count(), 1);
}

#[test]
fn a_live_note_is_heard_in_the_next_callback() {
    let (engine, mut mixer) = dry_engine();
    assert_eq!(peak(&pull(&mut mixer, 3)), 0.0);
    let _note = engine.strike(held("guitar", 64.0));
    assert!(peak(&pull(&mut mixer, 1)) > 0.001);
}

#[test]
fn dropping_its_handle_ends_a_note_but_never_before_it_is_one() {
    let (engine, mut mixer) = dry_engine();
    drop(engine.strike(held("flute", 72.0)));
    let heard = pull(&mut mixer, 250);
    assert!(peak(&heard[9_600..12_000]) > 0.02);
    assert_eq!(peak(&heard[24_000..]), 0.0);
}

#[test]
fn every_layer_of_the_wind_plays_without_allocating_and_no_bad_number_is_heard() {
    let engine = Engine::new().unwrap();
    let mut mixer = engine.connect(SampleRate::USUAL);
    for round in 1..60 {
        let value = [0.7, f32::NAN, f32::INFINITY, -1e30, 1.0][round as usize % 5];
        let wanted = PlayerParameters {
            faders: [Fader {
                level: value,
                hall: value,
                echo: value,
            }; _],
            hz: 300.0 * value,
            ratio: 1.0 + 0.3 * value,
            direction: 1e4 * value,
            height: value,
            blend: value,
            position: [value; 2],
            counts: [round / 7; 3],
        };
        // Each is a new voice, so the old one must be freed somewhere else.
        engine.set_soundscape(&SoundscapeParameters {
            players: [wanted; _],
            voice: Instrument::named("bell-4").map(GrainSource::of),
        });
        let heard = pull(&mut mixer, 10);
        assert!(
            heard.iter().all(|sample| sample.abs() < 0.9) && (round < 9 || peak(&heard) > 0.02)
        );
    }
    engine.set_soundscape(&SoundscapeParameters::default());
    assert_eq!(peak(&pull(&mut mixer, 1_400)[260_000..]), 0.0);
}

#[test]
fn cancelled_and_stolen_voices_end_without_a_click() {
    let (engine, mut mixer) = dry_engine();
    let cancelled = engine.strike(held("bass", 28.0));
    let _stolen = engine.strike(held("bass", 33.0));
    let mut heard = pull(&mut mixer, 250);
    cancelled.cancel();
    heard.extend(pull(&mut mixer, 10));

    let _newer: Vec<_> = (0..256)
        .map(|_| {
            engine.strike(Sound {
                loudness: 1e-6,
                ..held("flute", 72.0)
            })
        })
        .collect();
    heard.extend(pull(&mut mixer, 10));
    assert!(peak(&heard[48_700..49_900]) > 0.01 && peak(&heard[51_000..]) < 1e-9);
    assert!(roughest(&heard[47_990..]) < 1.5 * roughest(&heard[40_000..47_990]));
}

#[test]
#[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
fn the_callback_allocates_nothing_through_playback_edits_and_a_storm_of_live_notes() {
    let (engine, mut mixer) = dry_engine();
    engine.set_reverb(true);
    engine.follow(&piece(&[("violin", 0.0, 600.0)]));
    engine.play();
    pull_until(&mut mixer, |heard| peak(heard) > 0.01);

    let mut fingers = std::collections::VecDeque::new();
    for round in 0..300 {
        let instrument = &Instrument::bundled()[round % Instrument::bundled().len()];
        let length = [
            Length::Held,
            Length::Fit(Seconds(3.0)),
            Length::Natural(Seconds(9.0)),
        ][round / 9 % 3];
        fingers.push_back(engine.strike(Sound::new(
            instrument,
            Pitch((round * 37 % 128) as f64),
            length,
        )));
        fingers.drain(..fingers.len().saturating_sub(80));
        match round % 50 {
            10 => engine.seek(Beats(round as f64)),
            20 => engine.follow(&piece(&[
                ("cello", 0.0, 600.0),
                ("drums", round as f64, 1.0),
            ])),
            30 => engine.pause(),
            40 => engine.play(),
            _ => {}
        }
        assert!(peak(&pull(&mut mixer, 2)) < 0.9);
    }
    // Long enough for the held notes to pass into the vocoder.
    assert!(peak(&pull(&mut mixer, 2_000)[380_000..]) > 0.01);
}

#[test]
fn playback_starts_with_the_samples_of_the_export_and_returns_to_the_start() {
    let piece = piece(&[("piano", 0.0, 0.3), ("trumpet", 0.01, 0.2)]);
    let mut export = crate::dry_export(piece.clone());
    let exported: Vec<f32> = export
        .next_frames()
        .unwrap()
        .iter()
        .copied()
        .step_by(2)
        .skip_while(|&sample| sample == 0.0)
        .collect();

    let (engine, mut mixer) = dry_engine();
    engine.follow(&piece);
    engine.play();
    let heard = pull_until(&mut mixer, |_| !engine.is_playing());
    let heard: Vec<f32> = heard
        .into_iter()
        .skip_while(|&sample| sample == 0.0)
        .collect();

    // No further than what is sure to be in the ring, however busy this machine is.
    assert_eq!(heard[..500], exported[..500]);
    assert!(heard.len() > 20_000);
    assert_eq!(engine.playhead(), Beats(0.0));
}

#[test]
fn a_new_stream_at_another_rate_takes_playback_up_where_it_was() {
    let (engine, mut mixer) = dry_engine();
    engine.follow(&piece(&[("cello", 0.0, 3_000.0)]));
    engine.seek(Beats(2_000.0));
    engine.play();
    pull_until(&mut mixer, |_| engine.playhead() > Beats(2_000.1));
    let lost_at = engine.playhead();

    let mut mixer = engine.connect(SampleRate::new(44_100).unwrap());
    assert_eq!(engine.playhead(), lost_at);
    pull_until(&mut mixer, |heard| peak(heard) > 0.02);
    assert!(engine.is_playing() && (0.0..0.1).contains(&(engine.playhead() - lost_at).0));
}
