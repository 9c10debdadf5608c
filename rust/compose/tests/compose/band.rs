//! The band, in every style.

use std::collections::BTreeSet;

use proptest::prelude::*;
use tonebrush_compose::{Style, accompany, dismiss_band, follow_chords};
use tonebrush_score::{
    BandLine, Beats, Chord, Composition, Edit, History, Metre, Mode, Note, NoteId, Part, Pitch,
    Quality, Scale, format,
};
use tonebrush_synth::Instrument;

use crate::edited;
use crate::tunes::{HAPPY_BIRTHDAY, TWINKLE};

fn with_band(piece: &Composition, style: &str) -> Composition {
    edited(
        piece,
        accompany(piece, Style::named(style).unwrap()).unwrap(),
    )
}

fn notes_with_ids(piece: &Composition, line: Option<BandLine>) -> Vec<(NoteId, Note)> {
    let parts = piece.parts();
    let line_of = |place: usize| parts[place].band.as_ref().map(|it| it.line);
    let own = piece
        .notes
        .iter_tagged()
        .filter(|it| Part::place_of(&parts, it.1, it.2).and_then(line_of) == line);
    let mut notes = Vec::from_iter(own.map(|(id, note, _)| (id, note.clone())));
    notes.sort_by_key(|(_, note)| (note.start, note.pitch.0 as i32));
    notes
}

fn notes_of(piece: &Composition, line: BandLine) -> Vec<Note> {
    notes_with_ids(piece, Some(line))
        .into_iter()
        .map(|it| it.1)
        .collect()
}

fn with_chord(piece: &Composition, beat: f64, chord: Chord) -> Composition {
    let mut arrangement = piece.arrangement().clone();
    arrangement.chords.set(Beats(beat), Some(Some(chord)));
    let changed = piece.clone().with_arrangement(arrangement);
    edited(&changed, follow_chords(piece, &changed))
}

/// The counts of a bar that a musician would call strong, from 0.
fn strong_counts(metre: Metre) -> Vec<u8> {
    match (metre.count, metre.unit) {
        (4, 4) => vec![0, 2],
        (2, 2) => vec![0, 1],
        (5 | 6, 4) => vec![0, 3],
        (12, 8) => vec![0, 6],
        _ => vec![0],
    }
}

const QUALITIES: [Quality; 8] = [
    Quality::Major,
    Quality::Minor,
    Quality::Seventh,
    Quality::MinorSeventh,
    Quality::MajorSeventh,
    Quality::Suspended,
    Quality::Diminished,
    Quality::Augmented,
];

proptest! {
    #![proptest_config(ProptestConfig::with_cases(200))]

    #[test]
    fn every_style_stays_in_range_has_chord_tones_on_strong_beats_and_undoes_in_one_step(
        metre in prop_oneof![
            4 => prop::sample::select(Metre::usual().to_vec()),
            1 => (1..14_u8, 0..5_u8).prop_map(|(count, unit)| Metre { count, unit: 1 << unit }),
        ],
        (tonic, is_minor, pickup, swing) in (0..12_u8, any::<bool>(), 0..3_u8, prop::sample::select(vec![0.5, 0.66])),
        steps in prop::collection::vec((0..12_u8, 1..5_u8), 1..50),
        own in prop::collection::vec((0..40_u8, 0..12_u8, 0..8_usize), 0..4),
    ) {
        let scale = Scale { tonic, mode: if is_minor { Mode::Minor } else { Mode::Major } };
        let mut piece = Composition { metre, scale, ..Composition::default() };
        let (mut end, mut arrangement) = (Beats(0.0), piece.arrangement().clone());
        piece.notes = steps.iter().map(|&(step, halves)| {
            let note = Note::new("guitar", end, Beats(f64::from(halves) / 2.0), scale.above(Pitch(60.0 + f64::from(tonic)), step.into()));
            end = note.end();
            note
        }).collect();
        piece.tempo = piece.tempo.with_swing(swing).unwrap();
        arrangement.pickup = Beats(f64::from(pickup) / 2.0 % metre.bar().0);
        for (beat, root, quality) in own {
            arrangement.chords.set(Beats(f64::from(beat) / 2.0), Some(Some(Chord::new(Pitch(root.into()), QUALITIES[quality]))));
        }
        let piece = piece.with_arrangement(arrangement);

        for style in Style::all() {
            let mut history = History::new(piece.clone());
            history.perform_all(accompany(&piece, style).unwrap()).unwrap();
            history.commit();
            let with_band = history.composition().clone();
            prop_assert_eq!(notes_with_ids(&with_band, None), notes_with_ids(&piece, None));
            for (beat, chord) in piece.arrangement().chords.iter() {
                prop_assert_eq!(with_band.chord_at(beat), *chord);
            }

            let pitched = [BandLine::Chords, BandLine::Bass].map(|it| notes_of(&with_band, it)).concat();
            for note in &pitched {
                let [low, high] = Instrument::named(note.instrument.as_str()).unwrap().range;
                prop_assert!((low.0..=high.0).contains(&note.pitch.0), "{}: {note:?}", style.id());
            }
            let (bars, last) = (with_band.bars(), with_band.arrangement().chords.iter().last().unwrap().0);
            for bar in bars.from(Beats(0.0)).take_while(|bar| bar.start <= last).filter(|bar| bar.number > 0) {
                for beat in strong_counts(metre).into_iter().map(|it| bar.start + Beats(4.0 * f64::from(it) / f64::from(metre.unit))) {
                    let Some(chord) = with_band.chord_at(beat) else { continue };
                    let sounding = Vec::from_iter(pitched.iter().filter(|it| (it.start..it.end()).contains(&(beat + Beats(0.005)))));
                    let is_right = !sounding.is_empty() && sounding.iter().all(|it| chord.contains(it.pitch));
                    prop_assert!(is_right, "{} at {beat:?}: {sounding:?} under {chord:?}", style.id());
                }
            }

            // The band knows its own notes again, so it leaves none behind.
            prop_assert_eq!(edited(&with_band, dismiss_band(&with_band)).notes.len(), piece.notes.len());
            history.undo();
            prop_assert_eq!(history.composition(), &piece);
        }
    }
}

#[test]
fn no_two_styles_share_their_rhythms_or_the_sound_of_their_chords() {
    for tune in [TWINKLE, HAPPY_BIRTHDAY] {
        let rhythms = Style::all().iter().map(|style| {
            let piece = with_band(&tune.piece(), style.id());
            let starts =
                |line| BTreeSet::from_iter(notes_of(&piece, line).iter().map(|it| it.start));
            [BandLine::Chords, BandLine::Bass, BandLine::Drums].map(starts)
        });
        assert_eq!(BTreeSet::from_iter(rhythms).len(), Style::all().len());
    }
    let sounds = BTreeSet::from_iter(
        Style::all()
            .iter()
            .map(|it| it.instrument(BandLine::Chords)),
    );
    assert!(sounds.len() == Style::all().len() && sounds.len() >= 8);
}

#[test]
fn a_waltz_waits_for_the_pickup_and_plays_oom_pah_pah_and_everyone_ends_together() {
    let piece = with_band(&HAPPY_BIRTHDAY.piece(), "waltz");
    let starts = |line| {
        let mut starts = Vec::from_iter(notes_of(&piece, line).iter().map(|it| it.start.0));
        starts.dedup();
        starts
    };
    assert_eq!(starts(BandLine::Bass)[..3], [1.0, 4.0, 7.0]);
    assert_eq!(starts(BandLine::Chords)[..4], [2.0, 3.0, 5.0, 6.0]);
    let last = [BandLine::Chords, BandLine::Bass, BandLine::Drums].map(|it| starts(it).pop());
    assert_eq!(last, [Some(22.0); 3]);
    let root = notes_of(&piece, BandLine::Bass).pop().unwrap();
    assert_eq!((root.pitch.class(), root.end()), (5, Beats(25.0)));
}

#[test]
fn no_voice_of_the_chords_leaps_and_each_phrase_ends_with_a_fill() {
    let piece = with_band(&TWINKLE.piece(), "pop");
    let chords = notes_of(&piece, BandLine::Chords);
    assert!(
        chords
            .iter()
            .zip(&chords[3..])
            .all(|(a, b)| (a.pitch.0 - b.pitch.0).abs() <= 5.0)
    );

    let toms = notes_of(&piece, BandLine::Drums)
        .into_iter()
        .filter(|it| [43.0, 50.0].contains(&it.pitch.0));
    let bars = BTreeSet::from_iter(toms.map(|it| piece.bars().at(it.start).number));
    assert_eq!(Vec::from_iter(bars), [4, 8]);
}

#[test]
fn a_part_follows_a_changed_chord_until_it_is_edited_even_after_saving() {
    let saved = format::write(&with_band(&TWINKLE.piece(), "rock"));
    let piece = format::read(saved.as_ref()).unwrap().composition;
    let [e_minor, a_minor] = [4.0, 9.0].map(|it| Chord::new(Pitch(it), Quality::Minor));
    let opening = |piece: &Composition, line| notes_of(piece, line)[0].pitch;

    let followed = with_chord(&piece, 0.0, e_minor);
    assert_eq!(opening(&followed, BandLine::Bass).class(), 4);
    assert!(
        notes_of(&followed, BandLine::Chords)[..3]
            .iter()
            .all(|it| e_minor.contains(it.pitch))
    );

    let (id, _) = notes_with_ids(&followed, Some(BandLine::Bass))[20];
    let touched = edited(&followed, [Edit::Note(id, None)]);
    let later = with_chord(&touched, 0.0, a_minor);
    assert_eq!(
        notes_of(&later, BandLine::Bass),
        notes_of(&touched, BandLine::Bass)
    );
    assert!(
        notes_of(&later, BandLine::Chords)[..3]
            .iter()
            .all(|it| a_minor.contains(it.pitch))
    );

    // Another band does not throw the edited bass away.
    let parts = with_band(&later, "folk").parts();
    let kept = Vec::from_iter(
        parts
            .iter()
            .filter(|it| it.channel.mute)
            .map(|it| (it.instrument.as_str(), it.band.is_some())),
    );
    assert_eq!(kept, [("picked-bass", false)]);
    assert_eq!(parts.iter().filter(|it| it.band.is_some()).count(), 3);
}

#[test]
fn an_empty_piece_gets_the_style_s_own_progression_and_a_beat_fills_just_its_bars() {
    let blues = with_band(&Composition::default(), "blues");
    let roots = Vec::from_iter((0..13).map(|bar| {
        blues
            .chord_at(Beats(4.0 * f64::from(bar)))
            .map_or(-1, |it| it.root.into())
    }));
    assert_eq!(roots, [0, 0, 0, 0, 5, 5, 0, 0, 7, 5, 0, 0, -1]);

    let beat = Style::named("Hip Hop")
        .unwrap()
        .beat(&blues, Beats(8.0)..Beats(72.0), &"drums".into())
        .unwrap();
    let bars = BTreeSet::from_iter(beat.iter().map(|it| blues.bars().at(it.start).number));
    assert_eq!(bars, BTreeSet::from_iter(3..=18));
}
