//! Notes whose pitch or loudness moves.

use super::*;

#[test]
fn a_sweep_is_a_straight_line_in_hertz() {
    let samples = render(Sound {
        sweep_to: Some(Pitch(81.0)),
        ..natural("trumpet", 69.0, 8.0)
    });
    for (second, hz) in [(2.0, 550.0), (6.0, 770.0)] {
        let cents = mean(&cents_by_phase(
            part(&samples, second - 0.1, second + 0.1),
            hz,
            1.0,
        ));
        assert!(cents.abs() < 10.0, "{cents} cents off at {second} s");
    }
}

#[test]
fn a_glide_follows_its_curve_within_ten_cents_across_a_change_of_tempo() {
    // Up a fifth and down an octave, over 8 beats. The second half goes at half the speed.
    let corners = [(0.1, 0.0), (0.4, 7.0), (0.55, 7.0), (0.9, -5.0)];
    let wanted = |time: f64| {
        let share = if time < 2.0 {
            time / 4.0
        } else {
            0.5 + (time - 2.0) / 8.0
        };
        7.0 * ((share - 0.1) / 0.3).clamp(0.0, 1.0) - 12.0 * ((share - 0.55) / 0.35).clamp(0.0, 1.0)
    };
    // The guitar has died away before the end.
    for (id, seconds) in [("guitar", 4.2), ("violin", 5.7), ("soft-flute", 5.7)] {
        let note = Note {
            bend: Curve::through(&corners, 0.0, 0.0),
            ..Note::new(id, Beats(0.0), Beats(8.0), Pitch(64.0))
        };
        let changes = [(0.0, 120.0), (4.0, 60.0)].map(|(beat, bpm)| TempoChange {
            beat: Beats(beat),
            bpm,
        });
        let piece = Composition {
            notes: [note].into_iter().collect(),
            tempo: TempoMap::new(changes.into()).unwrap(),
            ..Composition::default()
        };
        let mut export = crate::dry_export(piece);
        let mut left = Vec::new();
        while let Some(frames) = export.next_frames() {
            left.extend(frames.iter().step_by(2).map(|&sample| f64::from(sample)));
        }

        // Read at the curve's own pace, the sound would be a steady E4 if it followed exactly.
        let places = std::iter::successors(Some(0.1 * RATE), |place| {
            Some(place + (-wanted(place / RATE) / 12.0).exp2())
        });
        let read = |place: f64| {
            left[place as usize] * (1.0 - place.fract()) + left[place as usize + 1] * place.fract()
        };
        let steady: Vec<f64> = places
            .take_while(|&place| place < seconds * RATE)
            .map(read)
            .collect();
        let cents = cents_by_phase(&steady, hertz(64.0), 1.0);
        let worst = largest(&cents.chunks_exact(200).map(mean).collect::<Vec<_>>());
        println!("{id}: a glide is at worst {worst:.1} cents off, over any 0.4 s");
        assert!(worst < 10.0, "{id}");
    }
}

#[test]
fn a_swell_shapes_the_loudness_and_may_pass_through_silence() {
    let swell = Curve::through(&[(0.2, 1.0), (0.4, 0.0), (0.5, 0.0), (0.7, 0.5)], 0.0, 1.0);
    let note = Note {
        swell,
        ..Note::new("sine", Beats(0.0), Beats(1.0), Pitch(69.0))
    };
    let engine = Engine::new().unwrap();
    engine.set_reverb(false);
    let (mut mixer, mut frames) = (engine.connect(SampleRate::USUAL), vec![0.0; 96_000]);
    engine.strike(Gesture::of(
        &note,
        &TempoMap::steady(60.0).unwrap(),
        &Default::default(),
    ));
    mixer.fill(&mut frames);

    let left: Vec<f64> = frames.into_iter().step_by(2).map(f64::from).collect();
    let [full, silent, half] = [0.1, 0.42, 0.8].map(|from| largest(part(&left, from, from + 0.05)));
    assert!(silent < 1e-6 && (half / full - 0.25).abs() < 0.01);
    assert!(
        largest(&roughness(part(&left, 0.01, 0.95))) < 1.1 * full * (TAU * 440.0 / RATE).powi(2)
    );
}

fn left_of(note: Note) -> Vec<f64> {
    let mut export = crate::dry_export(Composition {
        notes: [note].into_iter().collect(),
        tempo: TempoMap::steady(60.0).unwrap(),
        ..Composition::default()
    });
    let mut left = Vec::new();
    while let Some(frames) = export.next_frames() {
        left.extend(frames.iter().step_by(2).map(|&sample| f64::from(sample)));
    }
    left
}

#[test]
#[cfg_attr(target_arch = "aarch64", ignore = "slow when emulated")]
fn a_wide_glide_has_the_tone_of_a_plain_note_at_both_ends_and_no_gap_or_click_between() {
    // The mean frequency, by the level of the slope against the level itself.
    let brightness = |samples: &[f64]| {
        let slopes = Vec::from_iter(samples.windows(2).map(|it| it[1] - it[0]));
        decibels(&slopes) - decibels(samples)
    };
    // The vibrato of a recorded instrument has dips of its own.
    for (id, low, own_dip) in [
        ("trumpet", 55.0, 4.0),
        ("cello", 43.0, 4.0),
        ("trombone", 46.0, 0.0),
        ("clarinet", 55.0, 0.0),
    ] {
        let note = |key| Note::new(id, Beats(0.0), Beats(4.0), Pitch(key));
        let bend = Curve::through(&[(0.25, 0.0), (0.6, 24.0)], 0.0, 0.0);
        let glide = left_of(Note { bend, ..note(low) });
        for (key, from) in [(low, 0.3), (low + 24.0, 3.2)] {
            let [found, plain] =
                [&glide, &left_of(note(key))].map(|it| brightness(part(it, from, from + 0.6)));
            assert!(
                (found - plain).abs() < 2.0,
                "{id} at {key}: {found} against {plain}"
            );
        }

        let levels = Vec::from_iter(part(&glide, 0.9, 2.6).chunks_exact(960).map(decibels));
        let dip = |it: &[f64]| it[0].min(it[4]) - it[2];
        let deepest = levels.windows(5).map(dip).fold(0.0, f64::max);
        let rough = Vec::from_iter(
            roughness(part(&glide, 0.9, 2.6))
                .chunks_exact(480)
                .map(largest),
        );
        let spike = rough
            .windows(5)
            .map(|it| it[2] / it[0].max(it[4]))
            .fold(0.0, f64::max);
        assert!(
            deepest < own_dip + 1.5 && spike < 2.0,
            "{id}: a dip of {deepest} dB, a spike of {spike}"
        );
    }
}

#[test]
fn a_struck_note_does_not_swell_when_it_glides_down_to_recordings_that_ring_longer() {
    let glide = left_of(Note {
        bend: Curve::through(&[(0.3, 0.0), (0.45, -24.0)], 0.0, 0.0),
        ..Note::new("vibraphone", Beats(0.0), Beats(3.0), Pitch(84.0))
    });
    let levels = Vec::from_iter(part(&glide, 0.5, 3.0).chunks(24_000).map(decibels));
    assert!(levels.windows(2).all(|it| it[1] < it[0]), "{levels:?}");
}
