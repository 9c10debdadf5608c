use tonebrush_score::{Beats, Composition, Note};

use super::{desk, piece_in, said_by};

fn piece(name: &str) -> Composition {
    piece_in(&desk(), &format!("midi/{name}.mid"))
}

/// The piece once it has been written as MIDI again.
fn exported(name: &str) -> Composition {
    let desk = desk();
    desk.run(&format!("convert midi/{name}.mid -o out.mid"));
    piece_in(&desk, "out.mid")
}

fn first_note(name: &str) -> Note {
    piece(name).notes.in_start_order()[0].clone()
}

#[test]
fn each_extension_of_general_midi_has_its_own_way_to_more_drums() {
    for (name, drums, pianos) in [
        ("drums-gs", 4, 4),
        ("drums-xg", 4, 4),
        ("drums-gm2", 4, 4),
        ("not-drums-gs-bank-127", 0, 4),
    ] {
        let piece = piece(name);
        let count = |id| {
            piece
                .notes
                .iter()
                .filter(|it| it.1.instrument.is(id))
                .count()
        };
        assert_eq!((count("drums"), count("piano")), (drums, pianos), "{name}");
    }
}

#[test]
fn a_pickup_metres_and_names_go_out_again() {
    let pickup = exported("pickup");
    let starts = pickup.notes.in_start_order().into_iter().map(|it| it.start);
    assert!(
        starts
            .map(|it| it > Beats(0.0) && pickup.bars().at(it).start == it)
            .take(5)
            .eq([false, true, false, false, true])
    );

    let bars = exported("metre-changes").bars();
    let metres = bars
        .runs()
        .iter()
        .map(|it| (it.start.0, it.metre.count, it.metre.unit));
    assert!(metres.eq([(0.0, 4, 4), (4.0, 3, 4), (7.0, 6, 8)]));

    let named = exported("track-names");
    assert_eq!(named.title, "Two Boats");
    assert!(
        named
            .parts()
            .iter()
            .map(|it| &it.name)
            .eq(["Right hand", "Left hand"])
    );
}

#[test]
fn a_fade_under_a_note_is_its_swell() {
    for name in ["fade-volume", "fade-expression"] {
        let note = first_note(name);
        let [first, last] = [0.0, 1.0].map(|share| note.swell.at(share).unwrap());
        assert!(
            note.length == Beats(8.0) && first == 1.0 && (last - 0.03).abs() < 0.01,
            "{name}: {last}"
        );
    }
}

#[test]
fn a_channel_is_heard_where_its_pan_puts_it() {
    let (desk, piece) = (desk(), piece("pan"));
    desk.run("render midi/pan.mid --dry --float -o out.wav");
    let (spec, samples) = desk.wav("out.wav");
    for (_, note) in piece.notes.iter() {
        let middle =
            (piece.tempo.seconds_at(note.beat_at(0.8)).0 * f64::from(spec.sample_rate)) as usize;
        let power = |side| {
            samples[2 * middle + side..]
                .iter()
                .step_by(2)
                .take(2_000)
                .map(|it| it * it)
                .sum::<f32>()
        };
        let own = usize::from(note.instrument.is("violin"));
        assert!(power(own) > 1e4 * power(1 - own), "{}", note.instrument);
    }
}

#[test]
fn the_sostenuto_pedal_holds_only_the_keys_that_were_down() {
    let piece = piece("sostenuto");
    let notes = piece.notes.in_start_order().into_iter();
    assert!(
        notes
            .map(|it| (it.pitch.0, it.length.0))
            .eq([(48.0, 6.0), (64.0, 1.0)])
    );
}

#[test]
fn a_member_of_an_mpe_zone_bends_by_48_semitones() {
    let [_, most] = first_note("mpe").bend.bounds().unwrap();
    assert!((most - 12.0).abs() < 0.02, "{most}");
}

#[test]
fn what_other_players_forgive_is_forgiven_with_at_most_one_warning() {
    for (name, warnings) in [
        ("velocity-over-127", 1),
        ("program-over-127", 1),
        ("running-status-after-meta", 0),
    ] {
        let keys = Vec::from_iter(
            piece(name)
                .notes
                .in_start_order()
                .iter()
                .map(|it| it.pitch.0),
        );
        assert_eq!(keys, [60.0, 62.0, 64.0, 67.0], "{name}");
        assert_eq!(
            said_by(&desk(), &format!("notes midi/{name}.mid"))
                .lines()
                .count(),
            warnings,
            "{name}"
        );
    }
    assert_eq!(
        piece("velocity-over-127").notes.in_start_order()[1].loudness,
        1.0
    );
}
